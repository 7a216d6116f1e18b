"""Editions and their sections, and the record of what each file declares."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from .origin import Location, author_frame, here

DECLARED = "__declarations__"


def _module() -> str:
    return str(author_frame().f_globals["__name__"])


@dataclass(eq=False, kw_only=True)
class Declaration:
    location: Location = field(default_factory=here, repr=False)
    module: str = field(default_factory=_module, repr=False)
    section: Section | None = field(default=None, repr=False)


@dataclass(eq=False, kw_only=True)
class Edition(Declaration):
    citation: str
    title: str
    about: str
    doubts: tuple[str, ...]


@dataclass(eq=False, kw_only=True)
class Section(Declaration):
    number: str
    title: str
    about: str
    doubts: tuple[str, ...]


D = TypeVar("D", bound=Declaration)


def declare(item: D) -> D:
    """Record `item` in the author's file, under the section that was opened last."""
    declared = author_frame().f_globals.setdefault(DECLARED, [])
    item.section = next((s for s in reversed(declared) if isinstance(s, Section)), None)
    declared.append(item)
    return item


def edition(citation: str, title: str, about: str = "", *, doubts: Sequence[str] = ()) -> Edition:
    """Make the package whose `__init__.py` calls this into a module of the library."""
    return declare(Edition(citation=citation, title=title, about=about, doubts=tuple(doubts)))


def section(number: str, title: str, about: str = "", *, doubts: Sequence[str] = ()) -> Section:
    """Open a section: what follows in this file belongs to it."""
    return declare(Section(number=number, title=title, about=about, doubts=tuple(doubts)))
