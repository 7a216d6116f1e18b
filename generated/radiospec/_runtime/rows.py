# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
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

    def find(self, *keys: Values) -> Values:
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
        for place, row in enumerate(self.rows):
            for key, (low, high) in zip(keys, row, strict=True):
                if not low <= key <= high:
                    break
            else:
                return place
        return -1
