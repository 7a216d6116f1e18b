"""Write files into a folder without harming what else is there."""

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path

from ..errors import UsageError
from .destination import write_whole

_RECORD = ".radiospec-files"
"""A line for each file that was written: its SHA-256 and its path."""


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
