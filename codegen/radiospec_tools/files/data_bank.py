"""A row of units under the header, and the fenced profile of ITU-R Study Group 3's data bank."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import replace

from ..errors import UsageError
from ..units import DATUM, is_familiar
from .table import Row, Table

_UNIT = re.compile(r"\[.*\]|\(.*\)")
_FROM_THE_RECEIVER = re.compile(r"First Point TX or RX:\W*R", re.IGNORECASE)


def unwrapped(table: Table) -> Table:
    """`table` with its units in its header, and only the rows of values."""
    head, header = list(itertools.islice(table.rows, 2)), table.header
    units = [cell.strip() for cell in head[0][1]] if head else []
    if any(map(_is_unit, units)) and all(map(_may_be_unit, units)):
        pairs = itertools.zip_longest(header, units, fillvalue="")
        header, head = [_with_unit(name, unit) for name, unit in pairs], head[1:]
    rows: Iterator[Row] = itertools.chain(head, table.rows)
    if head and _starts(head[0], "{begin of profile}"):
        if any(map(_FROM_THE_RECEIVER.match, table.title)):
            raise UsageError(
                f"{table.name} starts at the receiver, and a profile is read from the transmitter: "
                "change its 'First Point TX or RX' to T, and take tx to mean that first point"
            )
        rows = _fenced(table.name, itertools.islice(rows, 1, None))
    return replace(table, header=header, rows=rows)


def _is_unit(cell: str) -> bool:
    """A letter alone may be a polarisation, or the name of a site."""
    unit = DATUM.sub("", cell).strip("[]() ")
    plain = len(cell) > 1 or cell in ("m", "%", "°")
    return plain and not re.match(r"[-+.\d]", unit) and is_familiar(unit)


def _may_be_unit(cell: str) -> bool:
    known = re.fullmatch(r"(?i)-?|#? ?units?:?|text|[HV]/[HV]|N.*/km", cell)
    return bool(known or _UNIT.fullmatch(cell) or _is_unit(cell) or cell in ("W", "K", "s"))


def _with_unit(name: str, unit: str) -> str:
    if re.fullmatch(r"(?i)[-\[\]()]*|#? ?units?:?|text|\W?[HV]/[HV]\W?", unit):
        return name
    if name.strip().endswith((f"({unit.strip('[]()')})", f"[{unit.strip('[]()')}]")):
        return name
    return f"{name} {unit if _UNIT.fullmatch(unit) else f'[{unit}]'}".strip()


def _starts(row: Row, words: str) -> bool:
    return "".join(row[1]).strip().casefold().startswith(words)


def _fenced(name: str, rows: Iterator[Row]) -> Iterator[Row]:
    stated, count = "", 0
    for row in rows:
        if _starts(row, "{end of profile}"):
            if stated and stated != str(count):
                raise UsageError(f"{name} says that it has {stated} points, but has {count}")
            return
        if _starts(row, "number of points"):
            stated = "".join(row[1][1:]).strip()
        elif "".join(row[1]).strip():
            count += 1
            yield row
    raise UsageError(f"{name} has no {{End of Profile}}: it seems cut short")
