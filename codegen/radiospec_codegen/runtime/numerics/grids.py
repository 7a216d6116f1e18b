"""Read the grids that a user has stored. docs/maps.md describes the stored form."""

from __future__ import annotations

import os
import sys
import threading
from collections.abc import Callable
from contextvars import ContextVar

import numpy as np

from ..natures import nature
from ..signature import Values

FORMAT = 1
"""The version of the stored form. Each version has a folder of its own."""

_held: ContextVar[dict[Grid, Values] | None] = ContextVar("grids", default=None)
_opening = threading.Lock()
"""numpy reads a file's header with `ast`, which fails in Python 3.11 if two threads use it."""


def with_one_copy(work: Callable[..., Values], *args: Values) -> Values:
    """`work(*args)`, in which each grid stays as it was first read, even if it is replaced."""
    token = _held.set({})
    try:
        return work(*args)
    finally:
        _held.reset(token)


def data_folder() -> str:
    """The user's data folder: RADIOSPEC_DATA, or the platform's usual place."""
    if chosen := os.environ.get("RADIOSPEC_DATA"):
        return os.path.expanduser(chosen)
    variable, usual = {
        "win32": ("LOCALAPPDATA", "~/AppData/Local"),
        "darwin": ("XDG_DATA_HOME", "~/Library/Application Support"),
    }.get(sys.platform, ("XDG_DATA_HOME", "~/.local/share"))
    base = os.environ.get(variable, "")
    return os.path.join(base if os.path.isabs(base) else os.path.expanduser(usual), "radiospec")


def store_folder() -> str:
    return os.path.join(data_folder(), "maps", f"v{FORMAT}")


class Grid:
    """A matrix in the store. `file` and `source` tell a user who lacks it what to get."""

    def __init__(self, name: str, shape: tuple[int, int], file: str, source: str) -> None:
        self.name, self.shape, self.file, self.source = name, shape, file, source
        self._open: tuple[object, Values] = (None, None)

    @property
    def path(self) -> str:
        return os.path.join(store_folder(), f"{self.name}.npy")

    def values(self) -> Values:
        """All nodes, mapped into memory."""
        if (held := _held.get()) is None:
            return self._stored()
        # Another thread of the call may be first.
        return held[self] if self in held else held.setdefault(self, self._stored())

    def _stored(self) -> Values:
        """What the store holds now. A file that has been replaced is mapped anew."""
        path = self.path
        try:
            status = os.stat(path)
        except FileNotFoundError:
            raise FileNotFoundError(
                f"the map {self.file} of {self.source} is not in {store_folder()}. Download it "
                "(`radiospec maps` says where), then run `radiospec maps add PATH`"
            ) from None
        identity = (path, status.st_ino, status.st_size, status.st_mtime_ns)
        opened = self._open
        if opened[0] != identity:
            with _opening:
                opened = self._open = (identity, self._mapped(path))
        return opened[1]

    def _mapped(self, path: str) -> Values:
        try:
            values = np.lib.format.open_memmap(path, mode="r")
        except (ValueError, EOFError):
            values = None
        if values is None or values.shape != self.shape or values.dtype != "<f8":
            raise OSError(f"{path} is damaged: store {self.file} again with `radiospec maps add`")
        return np.asarray(values)

    @nature("map", gives=float)
    def node(self, row: Values, column: Values) -> Values:
        """The value at a node; NaN where the row or the column is NaN or beyond the grid."""
        values, (rows, columns) = self.values(), self.shape
        inside = (row >= 0) & (row < rows) & (column >= 0) & (column < columns)
        if not isinstance(inside, np.ndarray):
            return values[int(row), int(column)] if inside else np.float64("nan")
        if inside.all():
            return values[np.asarray(row, np.intp), np.asarray(column, np.intp)]
        found = self.node(np.where(inside, row, 0), np.where(inside, column, 0))
        return np.where(inside, found, np.nan)


node = Grid.node
