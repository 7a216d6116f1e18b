"""Lower look-ups in tables and grids."""

from __future__ import annotations

from ..language.quantities import Quantity
from ..language.tables import GridNode, Interpolation, Lookup, Table
from .guards import Guard, Value
from .lowering import Construct, Fuser, Scope
from .nodes import Op


def matching_rows(table: Table, keys: dict[Quantity, Op]) -> list[int]:
    """The rows that agree with those of the keys that are constants."""
    rows = list(range(len(table.rows)))
    for key, op in keys.items():
        if (value := op.value) is not None:
            spans = table.spans(key)
            rows = [n for n in rows if (low := spans[n][0]) is None or low <= value]
            rows = [n for n in rows if (high := spans[n][1]) is None or value <= high]
    return rows


def _tabulated(table: Table, column: Quantity) -> str:
    advice = f". {table.otherwise.rstrip('.')}" if table.otherwise else ""
    if table.covers:
        opening = f"these inputs are not tabulated in {table.name.upper()}"
        return f"{opening}. It is for: {table.covers.rstrip('.')}{advice}"
    entries = []
    for row, cell in zip(table.rows, table.cells(column), strict=True):
        if cell is not None:
            words = []
            for key, (low, high) in table.keys.items():
                edges = " to ".join(dict.fromkeys([row[low] or "any", row[high] or "any"]))
                words += [edges if key.choices else f"{key.key} {edges}"] * (edges != "any")
            entries.append(", ".join(words))
    listed = "; ".join(dict.fromkeys(entries))
    return f"no {column.key} is tabulated for these inputs. It is for: {listed}{advice}"


def _lookup(fuser: Fuser, expr: Lookup, scope: Scope) -> Value:
    g, table, column = fuser.g, expr.source, expr.quantity
    keys = [scope(key) for key in table.keys]
    ops = [key.op for key in keys]
    rows = matching_rows(table, dict(zip(table.keys, ops, strict=True)))
    if all(op.value is not None for op in ops):
        cell = g.const(table.cells(column)[rows[0]] if rows else None)
    else:
        cell = g.make("cell", [g.make("row", ops, table)], (table, column))
    known = [g.negate(g.call("isnan", op)) for op in ops]
    empty = g.join("and", g.call("isnan", cell), *known)
    guard = Guard("untabulated", _tabulated(table, column), table.source)
    return fuser.value(cell, *keys, {guard: empty})


def _interpolate(fuser: Fuser, expr: Interpolation, scope: Scope) -> Value:
    g, table, x = fuser.g, expr.source, expr.x
    place = fuser.lower(expr.args[0], scope)
    xs = [cell for cell in table.cells(x) if cell is not None]
    beyond = g.join(
        "or", g.compare("<", place.op, g.const(xs[0])), g.compare(">", place.op, g.const(xs[-1]))
    )
    text = f"{x.key} is tabulated from {float(xs[0]):g} to {float(xs[-1]):g} only"
    guard = Guard("untabulated", text, table.source)
    return fuser.value(
        g.make("interpolate", [place.op], (table, expr.y, x)), place, {guard: beyond}
    )


def _grid(fuser: Fuser, expr: GridNode, scope: Scope) -> Value:
    parts = [fuser.lower(arg, scope) for arg in expr.args]
    return fuser.value(fuser.g.make("grid", [part.op for part in parts], expr.source), *parts)


CONSTRUCTS: dict[type, Construct] = {Lookup: _lookup, Interpolation: _interpolate, GridNode: _grid}
