"""`--along FILE`: the inputs along an axis, from a table with one row for each place on it."""

from __future__ import annotations

import argparse
from collections.abc import Collection
from typing import Any

import numpy as np

from ..errors import UsageError
from . import columns, data_bank
from .cells import Cells
from .table import opened

MOST_ROWS = 1_000_000


def read(args: argparse.Namespace, fixed: Collection[str]) -> dict[str, list[Any]]:
    function = args.function
    quantities = [quantity for quantity in function.inputs if quantity.axis]
    mapped = columns.mappings(args.column, args.quantities)
    others = sorted(mapped.keys() - {quantity.name for quantity in quantities})
    if others and not getattr(args, "file", None):
        raise UsageError(f"{others[0]} has one value, which --along cannot give: use its flag")
    specs = {s.name: s for s in function.package.runtime.Method.of(function.code).inputs}
    with opened(args.along, columns.scorer(quantities, mapped), args) as whole:
        table = data_bank.unwrapped(whole)
        found = columns.match(table, quantities, mapped, fixed)
        given = {*fixed, *(column.quantity.name for column in found)}
        lacking = [q for q in quantities if not q.optional and q.name not in given]
        if not found or (lacking and not getattr(args, "file", None)):
            wanted = lacking or quantities
            flags = " ".join(f'--column "{q.name}=HEADER:{q.unit or 1}"' for q in wanted)
            raise UsageError(
                f"{table.name} has no column for {', '.join(q.name for q in wanted)}. Its columns "
                f"are {columns.listed(table)}: name them, each with the file's unit, as in {flags}"
            )
        cells = Cells(table, found, args.decimal)
        values: dict[str, list[Any]] = {name: [] for name in cells.columns}
        count = 0
        for rows in table.chunks():
            chunk = cells.read(rows, {}, lists=False)
            # The library would blame the whole list. Here the row is still known.
            for name, column in chunk.columns.items():
                if column.dtype == float:
                    domain = specs[name].domain
                    outside = (column < domain.low) | (column > domain.high)
                    chunk.remark("error", f"{name} must be {domain.text}", [name], outside)
                values[name] += column.tolist()
            if chunk.remarks:
                remark = min(chunk.remarks, key=lambda remark: np.argmax(remark.rows))
                row = rows[int(np.argmax(remark.rows))]
                raise UsageError(f"{cells.place(row, remark.inputs)}: {remark.text}")
            if (count := count + len(rows)) > MOST_ROWS:
                raise UsageError(f"{table.name} has more than {MOST_ROWS} rows, the limit")
    if not count:
        raise UsageError(f"{table.name} has a header and no rows")
    return values
