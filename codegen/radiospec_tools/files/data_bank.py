"""A row of units under the header, and the fenced profile of ITU-R Study Group 3's data bank."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import replace

from ..errors import UsageError
from .table import Row, Table

_UNIT = re.compile(r"\[.*\]|\(.*\)")
_FROM_THE_RECEIVER = re.compile(r"First Point TX or RX:\W*R", re.IGNORECASE)


def unwrapped(table: Table) -> Table:
    """`table` with its units in its header, and only the rows of values."""
    head, header = list(itertools.islice(table.rows, 2)), table.header
    units = [cell.strip() for cell in head[0][1]] if head else []
    if any(map(_is_unit, units)) and all(_UNIT.fullmatch(unit) for unit in units if unit):
        pairs = itertools.zip_longest(header, units, fillvalue="")
        header, head = [f"{name} {unit}".strip() for name, unit in pairs], head[1:]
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
    """A number may stand in brackets too, as a complex one does when Python writes it."""
    return bool(re.match(r"[\[(][^\d+.-]", cell))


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
