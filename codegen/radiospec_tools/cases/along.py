"""The inputs along an axis, from a table with one row for each layer or point."""

import os
from collections.abc import Collection
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..catalogue import Function, find
from ..errors import UsageError
from ..files import data_bank
from ..files.table import Options, opened
from . import columns
from .cells import Cells

MOST_ROWS = 1_000_000


def read_profile(path: str | os.PathLike[str]) -> dict[str, NDArray[np.float64]]:
    """The `profile_` inputs in a CSV file, a workbook or a file of Study Group 3's data bank."""
    values = read(find("radiospec.p530_19.path_clearance"), os.fspath(path), Options())
    return {name: np.array(column) for name, column in values.items()}


def read(
    function: Function, path: str, options: Options, fixed: Collection[str] = (), whole: bool = True
) -> dict[str, list[Any]]:
    """With `whole`, the file must hold each required input along an axis that is not `fixed`."""
    quantities = [quantity for quantity in function.inputs if quantity.axis]
    domains = {spec.name: spec.domain for spec in function.method.inputs}
    with opened(path, columns.scorer(quantities, options.mapped), options) as wrapped:
        table = data_bank.unwrapped(wrapped)
        cells = Cells(table, columns.match(table, quantities, fixed))
        given = {*fixed, *cells.columns}
        lacking = [q for q in quantities if not q.optional and q.name not in given]
        if not cells.columns or (lacking and whole):
            wanted = lacking or quantities
            flags = " ".join(f'--column "{q.name}=HEADER:{q.unit or 1}"' for q in wanted)
            raise UsageError(
                f"{table.name} has no column for {', '.join(q.name for q in wanted)}. Its columns "
                f"are {columns.listed(table)}",
                f": name them, each with the file's unit, as in {flags}",
            )
        values: dict[str, list[Any]] = {name: [] for name in cells.columns}
        for rows in table.chunks():
            chunk = cells.read(rows, {}, lists=False)
            # The library would blame the whole list. Here the row is still known.
            for name, column in chunk.columns.items():
                if column.dtype == float:
                    outside = (column < domains[name].low) | (column > domains[name].high)
                    chunk.report("error", f"{name} must be {domains[name].text}", [name], outside)
                values[name] += column.tolist()
            if chunk.diagnostics:
                first = min(chunk.diagnostics, key=lambda found: np.argmax(found.rows))
                row = rows[int(np.argmax(first.rows))]
                raise UsageError(f"{cells.locate(row, first.inputs)}: {first.text}")
            if len(values[name]) > MOST_ROWS:
                raise UsageError(f"{table.name} has more than {MOST_ROWS} rows, the limit")
    if not any(values.values()):
        raise UsageError(f"{table.name} has a header and no rows")
    return values
