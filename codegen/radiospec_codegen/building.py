"""From a folder of equations to a folder of output, which changes whole or not at all."""

import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from .atomic import staged
from .backends.python import package
from .checks import static
from .model.library import Library, Module

MARKER = ".generated"
_RUFF = ("--isolated", "--no-cache", "--quiet", "--line-length=100", "--target-version=py311")


class BuildError(Exception):
    """The text says what is wrong, and where."""


def require_sound(library: Library) -> None:
    if errors := static.errors(library):
        raise BuildError("\n".join(map(str, errors)))


def python_files(library: Library, modules: Sequence[Module]) -> dict[str, str]:
    """The generated package, not yet formatted."""
    return package.shared_files(library) | package.module_files(library, modules)


def write_tree(folder: Path, files: Mapping[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8", newline="\n")


def _read_tree(folder: Path) -> dict[str, str]:
    paths = (p for p in sorted(folder.rglob("*")) if p.is_file() and "__pycache__" not in p.parts)
    return {p.relative_to(folder).as_posix(): p.read_text("utf-8", "replace") for p in paths}


def formatted(files: Mapping[str, str]) -> dict[str, str]:
    with tempfile.TemporaryDirectory() as scratch:
        write_tree(Path(scratch), files)
        for action in (("check", "--fix-only", "--select=F401,I,RUF022"), ("format",)):
            command = [sys.executable, "-m", "ruff", *action, *_RUFF, "."]
            done = subprocess.run(command, cwd=scratch, capture_output=True, text=True, check=False)
            if done.returncode:
                raise BuildError(f"ruff could not format the code:\n{done.stdout}{done.stderr}")
        return _read_tree(Path(scratch))


def stale(out: Path, folders: Mapping[str, Mapping[str, str]]) -> list[Path]:
    """The files in `out` that a build would write, change or delete."""
    found = []
    for name, files in folders.items():
        present = _read_tree(out / name)
        found += [
            out / name / p for p in sorted({*files, *present}) if files.get(p) != present.get(p)
        ]
    return found


def install(out: Path, folders: Mapping[str, Mapping[str, str]]) -> None:
    """Replace the folders in `out`. On any failure the old ones are put back."""
    for name, files in folders.items():
        present = _read_tree(out / name)
        if (out / name).is_file() or (present and present.get(MARKER) != files[MARKER]):
            raise BuildError(
                f"{out / name} was not built from these equations, and a build would replace it: "
                "move it, or choose another folder with --out"
            )
    out.mkdir(parents=True, exist_ok=True)
    with staged(*(out / name for name in folders)) as drafts:
        for draft, files in zip(drafts, folders.values(), strict=True):
            write_tree(draft, files)
