# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Find the row of a table that some keys select."""

from __future__ import annotations

import numpy as np

from ..natures import nature
from ..signature import Values

_REMEMBERED = 1000


def _find_form(rows: Rows, *keys: Values) -> str:
    listed = ", ".join(f"{{{place + 1}}}" for place in range(len(keys)))
    return f"{{0}}.find_one({listed})"


class Rows:
    """For each row, each key's least and greatest value. The first row that matches is taken.

    Where none does the row is -1, and every column has a NaN there.
    """

    def __init__(self, *rows: tuple[tuple[float, float], ...]) -> None:
        self.rows = rows
        self._known: dict[tuple[float, ...], int] = {}

    @nature(math=_find_form, gives=np.intp)
    def find(self, *keys: Values) -> Values:
        if np.ndarray not in map(type, keys):
            return self.find_one(*map(float, keys))
        found: Values = np.intp(-1)
        for place in reversed(range(len(self.rows))):
            match: Values = np.True_
            for key, (low, high) in zip(keys, self.rows[place], strict=True):
                if low > -np.inf or high < np.inf:
                    match = match & (key == low if low == high else (low <= key) & (key <= high))
            if np.count_nonzero(match):
                found = np.where(match, place, found)
        # A key that decided nothing still has its shape: it may run along an axis.
        shape = np.broadcast_shapes(*map(np.shape, keys))
        return found if found.shape == shape else np.full(shape, found)

    def find_one(self, *keys: float) -> int:
        if (place := self._known.get(keys)) is None:
            place = self._search(keys)
            # Names and whole numbers come again and again.
            if len(self._known) < _REMEMBERED and all(key % 1 == 0 for key in keys):
                self._known[keys] = place
        return place

    def _search(self, keys: tuple[float, ...]) -> int:
        for place, row in enumerate(self.rows):
            for key, (low, high) in zip(keys, row, strict=True):
                if not low <= key <= high and (low > -np.inf or high < np.inf):
                    break
            else:
                return place
        return -1


row = Rows.find


@nature(math="{0}[{1}]")
def cell(column: tuple[float, ...], place: Values) -> Values:
    return np.float64(column[place]) if type(place) is int else np.take(column, place)
