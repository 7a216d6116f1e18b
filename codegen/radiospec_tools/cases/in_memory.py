"""`calc` for Python: a table's values are read as the cells of a workbook are."""

import itertools
import os
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import Any

import numpy as np

from ..catalogue import Function, find
from ..errors import UsageError, advising, suggestion
from ..files import data_bank
from ..files.table import HEADER_WITHIN, Table, opened
from ..files.workbook import Typed
from ..files.writers import distinct
from ..values import native, read_flag
from . import derived
from .columns import input_named, options_of, scorer
from .job import Job


@advising()
def calculate(function: Callable[..., Any] | str, table: Any, **inputs: Any) -> Any:
    """The table's columns, then the results, `calc_status` and `calc_notes` of each row.

    `function` is a generated function or its dotted name. A DataFrame gives a DataFrame with the
    same index; a mapping of columns, or the path of a CSV file or a workbook, gives a dict.
    `inputs` hold for every row. A row with an error is marked, and has no results.

    The keywords `columns`, `decimal`, `sheet` and `encoding` are the command's flags, unless the
    function has an input of that name. `columns` maps an input to "HEADER" or "HEADER:UNIT".
    """
    found = find(function) if isinstance(function, str) else Function.of(function)
    randomness = {"rng": inputs.pop("rng", None)} if found.entry["random"] else {}
    accepted, reading = derived.accepted(found), ("columns", "decimal", "sheet", "encoding")
    own = {quantity.name for quantity in accepted}
    options = options_of(accepted, *(None if k in own else inputs.pop(k, None) for k in reading))
    given = [(input_named(name, accepted), x) for name, x in inputs.items() if x is not None]
    if len(fixed := {name: _fixed(found, name, x) for name, x in given}) < len(given):
        raise TypeError("the polarisation is given twice, under two of its names")
    if isinstance(table, str | os.PathLike):
        with opened(os.fspath(table), scorer(accepted, options.mapped), options) as wrapped:
            source = data_bank.unwrapped(wrapped)
            job, rows = Job(found, fixed, source), [r for part in source.chunks() for r in part]
        results = job.run(rows, randomness)
        names = enumerate(distinct(source.header, []))
        out: Any = {name: np.array([str(row[i]) for _, row in rows], object) for i, name in names}
    else:
        keys, data = _columns(table)
        first = zip(*(_sample(column) for column in data), strict=True)
        head = Table("the table", options, [*map(str, keys)], enumerate(map(list, first), 1))
        job = Job(found, fixed, data_bank.unwrapped(head))
        read = {i: _cells(data[i]) for c in job.cells.columns.values() for i in c.indices}
        texts = [read.get(index, [""] * len(column)) for index, column in enumerate(data)]
        rows = list(enumerate(map(list, zip(*texts, strict=True)), 1))
        results = job.run(rows, randomness)
        out = dict(table) if isinstance(table, Mapping) else table.copy()
        for index, before in read.items():
            cells = [row[index] for _, row in rows]
            if cells != before:  # blanks were filled with derived values
                merged = zip(data[index], before, cells, strict=True)
                out[keys[index]] = [x if a is b else getattr(b, "value", b) for x, a, b in merged]
    for field in job.fields(split_complex=False)[1]:
        out[field.name] = column = field.of(results)
        if field.quantity and field.quantity.kind == "flag" and not field.quantity.axis:
            flags = [native(field.quantity, value) for value in column]
            out[field.name] = np.array(flags, object if np.isnan(column).any() else bool)
    return out


def _columns(table: Any) -> tuple[list[Any], list[Any]]:
    if not hasattr(table, "items") or not (isinstance(table, Mapping) or hasattr(table, "columns")):
        raise TypeError(f"expected a DataFrame, a mapping of columns or a path, not {table!r:.60}")
    for key, column in (items := list(table.items())):
        if isinstance(column, str | Mapping) or not np.iterable(column):
            raise TypeError(f"the column {key!r} must hold a value for each row")
    if len({len(column) for _, column in items}) != 1:
        lengths = ", ".join(f"{key!r} has {len(column)}" for key, column in items)
        raise UsageError(f"the table needs columns of one length, but {lengths or 'has none'}")
    return [key for key, _ in items], [column for _, column in items]


def _fixed(function: Function, name: str, value: Any) -> Any:
    known = {quantity.name: quantity for quantity in derived.accepted(function)}
    if name not in known:
        raise TypeError(f"{function} has no input {name}{suggestion(name, known)}")
    if np.iterable(value) and not isinstance(value, str) and not known[name].axis:
        raise TypeError(f"{name} holds for every row: give one value, or make it a column")
    return read_flag(known[name], _cell(value), name)


def _unit(value: Any) -> Any:
    """That of a pint, astropy or xarray value, or None."""
    unit = getattr(value, "unit", None)
    return getattr(value, "units", None) if unit is None else unit


def _sample(values: Any) -> list[str]:
    """The first cells of any column, though it holds what no input could be."""
    unit = _unit(values)
    return [
        _cell(value, unit) if isinstance(value, str | Real) else ""
        for value in itertools.islice(values, HEADER_WITHIN)
    ]


def _cells(values: Any) -> list[str]:
    unit = _unit(values)
    return [_cell(value, unit) for value in values]


def _cell(value: Any, unit: Any = None) -> str:
    """A value as text that keeps every digit, and its unit. What is missing is blank."""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, Decimal | Fraction):
        value = float(value)
    if isinstance(value, float | int) and unit is None:
        return Typed(value) if value == value else ""
    if np.iterable(value):
        return Typed(";".join(_cell(item, _unit(value) or unit) for item in value))
    unit = unit if (own := _unit(value)) is None else own
    number = np.asarray(getattr(value, "magnitude", value)).item()
    if np.ma.is_masked(value) or str(number) in ("None", "nan", "(nan+0j)", "<NA>"):
        return ""
    return Typed(number if unit is None else f"{number}{str(unit).replace(' ', '') or 'fraction'}")
