"""The inputs along an axis, from a table with one row for each layer or point."""

import os
import re
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..catalogue import Function, shipped
from ..errors import UsageError, advising
from ..files import data_bank
from ..files.table import Options, Row, opened
from . import profiles
from .cells import Cells
from .columns import advice, listed, match, options_of, require_units, scorer

MOST_ROWS = 1_000_000
_TOTAL = re.compile(r"(?i)\s*((grand |sub)?totals?|sum(me|ma)?|average|mean)\W*")


@advising()
def read_profile(
    path: str | os.PathLike[str],
    *,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> dict[str, NDArray[np.float64]]:
    """The `profile_` inputs in a table, a GPX or KML file, or one of Study Group 3's data bank.

    The keywords are the command's flags. `columns` maps an input to "HEADER" or "HEADER:UNIT".
    """
    function = shipped("p530_19", "path_clearance")
    known = [q for q in function.inputs if q.axis] + profiles.coordinates(function)
    options = options_of(known, columns, decimal, sheet, encoding)
    return {name: np.array(v) for name, v in read(function, os.fspath(path), options).items()}


def read(
    function: Function, path: str, options: Options, fixed: Collection[str] = (), whole: bool = True
) -> dict[str, list[Any]]:
    """With `whole`, the file must hold each required input along an axis that is not `fixed`."""
    quantities = [quantity for quantity in function.inputs if quantity.axis]
    place = profiles.coordinates(function)
    with opened(path, scorer([*quantities, *place], options.mapped, True), options) as wrapped:
        table = data_bank.unwrapped(wrapped)
        found = match(table, quantities, fixed, along=True)
        given = {*fixed, *(column.quantity.name for column in found)}
        if profiles.DISTANCE not in given and len(pair := match(table, place, ())) == 2:
            found, given = found + pair, {*given, profiles.DISTANCE}
        lacking = [q for q in quantities if not q.optional and q.name not in given]
        if not found or (lacking and whole):
            wanted = lacking or quantities
            raise UsageError(
                f"{table.name} has no column for {', '.join(q.name for q in wanted)}. Its columns "
                f"are {listed(table)}",
                advice(table, found, wanted),
            )
        require_units(table, found)
        values, rows = _values(function, cells := Cells(table, found))
    if not rows:
        raise UsageError(f"{table.name} has a header and no rows")
    if place and place[0].name in values:
        values[profiles.DISTANCE] = profiles.distances(
            table.name, *(values.pop(q.name) for q in place)
        )
    profiles.check(cells, values, lambda index, name: cells.locate(rows[index], [name]))
    return values


def _values(function: Function, cells: Cells) -> tuple[dict[str, list[Any]], list[Row]]:
    table, every = cells.table, list[Row]()
    domains = {spec.name: spec.domain for spec in function.method.inputs}
    values: dict[str, list[Any]] = {name: [] for name in cells.columns}
    for rows in table.chunks():
        if cover := cells.columns.get(profiles.COVER):
            for _, row in rows:  # Planners fill it in only where something stands.
                row[cover.index] = row[cover.index] if row[cover.index].strip() else "0"
        chunk = cells.read(rows, {}, lists=False)
        totals = [any(map(_TOTAL.fullmatch, row)) for _, row in rows]
        chunk.report("error", "this seems to be a total of the others: delete the row", (), totals)
        # The library would blame the whole list. Here the row is still known.
        for name, column in chunk.columns.items():
            if column.dtype == float and name in domains:
                outside = (column < domains[name].low) | (column > domains[name].high)
                chunk.report("error", f"{name} must be {domains[name].text}", [name], outside)
            values[name] += column.tolist()
        if faults := [found for found in chunk.diagnostics if found.status != "ok"]:
            first = min(faults, key=lambda found: np.argmax(found.rows))
            where = cells.locate(rows[int(np.argmax(first.rows))], first.inputs)
            raise UsageError(f"{where}: {first.text}")
        every += rows
        if len(every) > MOST_ROWS:
            raise UsageError(f"{table.name} has more than {MOST_ROWS} rows, the limit")
    return values, every
