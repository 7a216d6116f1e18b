"""Write files whole, and into a folder without harming what else is there."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path

from .errors import UsageError

_RECORD = ".radiospec-files"
"""A line for each file that was written: its SHA-256 and its path."""


def write_whole(path: Path, content: bytes) -> None:
    """`path` has either its old content or all of the new."""
    if path.is_dir():
        raise UsageError(f"{path} is a folder: name a file")
    if not path.parent.is_dir():
        raise UsageError(f"cannot write {path}: there is no folder {path.parent}")
    if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
        path.write_bytes(content)
        return
    target = path.resolve()
    partial = target.with_name(f".{target.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(target)
    except OSError as error:
        raise UsageError(f"cannot write {path}: {error.strerror}") from None
    finally:
        partial.unlink(missing_ok=True)


def _line(name: str, content: bytes) -> str:
    return f"{hashlib.sha256(content).hexdigest()}  {name}"


def publish(folder: Path, files: Mapping[str, bytes]) -> None:
    """Add `files` to a folder. A file is replaced only if it is as an earlier run left it."""
    record = folder / _RECORD
    ours = set(record.read_text("utf-8", "replace").splitlines()) if record.is_file() else set()
    new = {_line(name, content) for name, content in files.items()}
    known = ours | new
    theirs = [
        path
        for name in files
        if os.path.lexists(path := folder / name)
        and not (path.is_file() and _line(name, path.read_bytes()) in known)
    ]
    if theirs:
        listed = "".join(f"\n  {path}" for path in theirs[:10])
        raise UsageError(
            "nothing was written, because these files were not made by this command, or have been "
            f"changed since; move them, or choose another folder with --out:{listed}"
        )
    for name in files:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
    # Old and new are both on record until the end, so that a run that is cut short can be repeated.
    write_whole(record, "\n".join(sorted(known)).encode())
    for name, content in files.items():
        write_whole(folder / name, content)
    kept = {line for line in ours if line.partition("  ")[2] not in files}
    write_whole(record, "\n".join(sorted(kept | new)).encode())
