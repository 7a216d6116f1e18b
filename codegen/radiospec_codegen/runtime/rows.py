"""Find the row of a table that some keys select."""

from __future__ import annotations

import numpy as np

from .signature import Values


class Rows:
    """For each row, each key's least and greatest value. The first row that matches is taken.

    Where none does the row is -1, and every column has a NaN there.
    """

    def __init__(self, *rows: tuple[tuple[float, float], ...]) -> None:
        self.rows = rows
        # Keys that are the edges of some row, as every name and whole number is, need no search.
        self._known: dict[tuple[float, ...], int] = {}
        for row in rows:
            lows = tuple(low for low, _ in row)
            self._known[lows] = self.find_one(*lows)

    def find(self, *keys: Values) -> Values:
        if not any(map(np.ndim, keys)):
            return self.find_one(*map(float, keys))
        found: Values = np.intp(-1)
        for place in reversed(range(len(self.rows))):
            match: Values = np.True_
            for key, (low, high) in zip(keys, self.rows[place], strict=True):
                if low > -np.inf or high < np.inf:
                    match = match & (key == low if low == high else (low <= key) & (key <= high))
            if np.count_nonzero(match):
                found = np.where(match, place, found)
        return found

    def find_one(self, *keys: float) -> int:
        if keys in self._known:
            return self._known[keys]
        for place, row in enumerate(self.rows):
            for key, (low, high) in zip(keys, row, strict=True):
                if not low <= key <= high and (low > -np.inf or high < np.inf):
                    break
            else:
                return place
        return -1


row = Rows.find
