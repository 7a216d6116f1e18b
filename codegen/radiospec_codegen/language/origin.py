"""Where in an author's file something was written, and errors that point there."""

from __future__ import annotations

import linecache
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from types import FrameType

_LITERAL = re.compile(r"(?<![\w.\"'])(\d[\d_]*\.?\d*(?:[eE][-+]?\d+)?)(?![\w.\"'])")
_INSIDE = (__package__, "radiospec_codegen.operations")


@dataclass(frozen=True)
class Location:
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    def beside(self, relative: str) -> Path:
        return Path(self.file).parent / relative


class DeclarationError(Exception):
    """An error in an equation file. The text starts with the file and line."""

    def __init__(self, message: str, location: Location | None = None) -> None:
        self.location = location or here()
        super().__init__(f"{self.location}: {message}")


def author_frame() -> FrameType:
    """The nearest caller outside the language."""
    frame = sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__package__") in _INSIDE:
        frame = frame.f_back
    return frame


def here() -> Location:
    frame = author_frame()
    return Location(frame.f_code.co_filename, frame.f_lineno)


def spelling(value: float) -> str:
    """A float literal as the author typed it: Python itself forgets the zero of 0.30."""
    at = here()
    for line in range(at.line, at.line + 4):
        for text in _LITERAL.findall(linecache.getline(at.file, line).partition("#")[0]):
            if not text.isdigit() and float(text) == abs(value):
                return ("-" if value < 0 else "") + text.replace("_", "")
    return repr(value)
