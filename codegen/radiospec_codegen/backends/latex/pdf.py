"""Run pdflatex."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path

_FLAGS = ("-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape")
_MOST_RUNS = 4
_MISSING = (
    "a PDF needs pdflatex, which is not on the PATH. Install TeX Live: "
    "`apt-get install texlive-latex-base` on Debian or Ubuntu, BasicTeX on macOS, MiKTeX on "
    "Windows. The LaTeX sources and --html need no TeX"
)


class TexError(Exception):
    """TeX is missing, or stopped. The text says what to do, or quotes the log."""


def pdflatex() -> str:
    if (program := shutil.which("pdflatex")) is None:
        raise TexError(_MISSING)
    return program


def typeset(name: str, files: Mapping[str, bytes]) -> tuple[bytes, str]:
    """The PDF and the log of NAME.tex, which is among `files` with its figures."""
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "figures").mkdir()
        for path, content in files.items():
            if path == f"{name}.tex" or path.startswith(f"figures/{name}-"):
                Path(scratch, path).write_bytes(content)
        log = _run(Path(scratch, f"{name}.tex"))
        return Path(scratch, f"{name}.pdf").read_bytes(), log


def _run(source: Path) -> str:
    # With these the same source gives the same bytes.
    variables = {**os.environ, "SOURCE_DATE_EPOCH": "0", "FORCE_SOURCE_DATE": "1"}
    contents, before = source.with_suffix(".toc"), b"unknown"
    for _ in range(_MOST_RUNS):
        done = subprocess.run(
            [pdflatex(), *_FLAGS, source.name], cwd=source.parent, env=variables, check=False,
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        )  # fmt: skip
        log = done.stdout.decode("utf-8", "replace")
        if done.returncode:
            error = re.search(r"^!.*", log, re.MULTILINE | re.DOTALL)
            quoted = "\n".join(error[0].splitlines()[:8]) if error else log[-800:]
            raise TexError(
                f"pdflatex stopped in {source.name}; is each symbol valid LaTeX?\n{quoted}"
            )
        after = contents.read_bytes() if contents.exists() else b""
        if after == before or not contents.exists():
            break
        before = after
    return source.with_suffix(".log").read_text("utf-8", "replace")
