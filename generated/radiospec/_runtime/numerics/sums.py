# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Sum a term over the rows of a table."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ..natures import nature
from ..signature import Values
from .closures import contents
from .memory import small_buffers

_AT_ONCE = 16_000
"""The most elements in a term for several rows."""
_LEAST_ROWS = 4


@nature("sum")
def sum_rows(term: Callable[..., Values], rows: Sequence[Sequence[float]]) -> Values:
    """The sum of `term(*row)`.

    On small arrays the time goes to calling numpy, so the term is computed for many rows at once.
    """
    shape = np.broadcast_shapes(*{getattr(x, "shape", ()) for x in contents(term)})
    most = _AT_ONCE // max(math.prod(shape), 1)
    if most < _LEAST_ROWS:
        return row_by_row(term, rows)
    step = math.ceil(len(rows) / math.ceil(len(rows) / most))
    columns = np.array(rows).T.reshape((-1, len(rows)) + (1,) * len(shape)).copy()
    total: Values = np.float64(0.0)
    with small_buffers():
        for start in range(0, len(rows), step):
            cells = columns[:, start : start + step]
            terms, whole = term(*cells), (cells.shape[1], *shape)
            if np.shape(terms) != whole:
                terms = np.broadcast_to(terms, whole)
            total = total + terms.sum(axis=0)
    return total


def row_by_row(term: Callable[..., Values], rows: Sequence[Sequence[float]]) -> Values:
    total = term(*map(np.float64, rows[0]))
    for row in rows[1:]:
        total = total + term(*map(np.float64, row))
    return total
