"""Tables read from CSV files beside the equations, and grids that users supply."""

from __future__ import annotations

import csv
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from pathlib import Path

from .origin import DeclarationError, Location, here
from .quantities import Quantity
from .sections import Declaration, declare
from .tree import Node, Operand, trees


def read_rows(path: Path, needed: Sequence[str], at: Location) -> list[dict[str, str]]:
    """The rows of a UTF-8, comma-separated file that has the `needed` columns."""
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            lines = [[cell.strip() for cell in line] for line in csv.reader(file, strict=True)]
    except (OSError, UnicodeError, csv.Error) as error:
        raise DeclarationError(f"cannot read {path} as CSV in UTF-8: {error}", at) from None
    header, *rows = [line for line in lines if any(line)] or [[]]
    for name in needed:
        if header.count(name) != 1:
            raise DeclarationError(
                f"{path} needs one column {name!r}, between commas; its header is {header}", at
            )
    for row in rows:
        if len(row) != len(header):
            raise DeclarationError(f"{path}: the row {row} does not have {len(header)} cells", at)
    if not rows:
        raise DeclarationError(f"{path} has no rows", at)
    return [dict(zip(header, row, strict=True)) for row in rows]


@dataclass(eq=False, kw_only=True)
class Table(Declaration):
    """Rows of printed figures. `table[q]` is column q in the row that the keys select."""

    name: str
    title: str
    source: str
    rows: list[dict[str, str]]
    columns: dict[Quantity, str]
    keys: dict[Quantity, tuple[str, str]]
    covers: str = ""
    otherwise: str = ""
    doubts: tuple[str, ...] = ()
    index: str = "i"
    _cells: dict[str, list[Fraction | None]] = field(default_factory=dict, repr=False)

    def __getitem__(self, column: Quantity) -> Node:
        if column not in self.columns or not self.keys:
            raise DeclarationError(f"table {self.name} needs keys and a column {column!r}")
        return Lookup(tuple(self.keys), self, column)

    def cells(self, quantity: Quantity, header: str = "") -> list[Fraction | None]:
        """A column's exact values: None for an empty cell, the choice's place for an option."""
        header = header or self.columns[quantity]
        if header not in self._cells:
            self._cells[header] = [self._parse(quantity, header, row[header]) for row in self.rows]
        return self._cells[header]

    def spans(self, key: Quantity) -> list[tuple[Fraction | None, Fraction | None]]:
        """Each row's least and greatest value of a key. None sets no limit."""
        low, high = self.keys[key]
        return list(zip(self.cells(key, low), self.cells(key, high), strict=True))

    def is_numeric(self, header: str) -> bool:
        """Whether each cell of a column is a number or empty."""
        number = r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?"
        return all(re.fullmatch(number, row[header]) for row in self.rows if row[header])

    def _parse(self, quantity: Quantity, header: str, text: str) -> Fraction | None:
        try:
            if quantity.kind == "option" and text:
                return Fraction(quantity.choices.index(text))
            return Fraction(Decimal(text)) if text else None
        except (InvalidOperation, ValueError, OverflowError):
            expected = f"one of {quantity.choices}" if quantity.choices else "a number"
            raise DeclarationError(
                f"table {self.name}, column {header}: {text!r} is not {expected}", self.location
            ) from None


class Lookup(Node):
    source: Table
    quantity: Quantity
    op, plain = "lookup", "{node.quantity} from {node.source.name}"


class Interpolation(Node):
    source: Table
    y: Quantity
    x: Quantity
    op = "interpolate"


def table(
    name: str,
    path: str,
    *,
    title: str,
    source: str,
    columns: Mapping[Quantity, str] | None = None,
    keys: Mapping[Quantity, str | tuple[str, str]] | None = None,
    covers: str = "",
    otherwise: str = "",
    doubts: Sequence[str] = (),
    index: str = "i",
) -> Table:
    """Declare the table in the CSV file at `path`, which is relative to the equation file.

    `columns` and `keys` map quantities to headers. A key with two headers is a band that holds
    its edges; an empty key cell matches anything; the first matching row wins. When nothing is
    tabulated, the error lists every row, or says what the table `covers` if that is given;
    `otherwise` then tells the caller what to do.
    """
    at = here()
    spans = {q: (h, h) if isinstance(h, str) else h for q, h in (keys or {}).items()}
    needed = [*(columns or {}).values(), *(header for pair in spans.values() for header in pair)]
    result = Table(
        name=name, title=title, source=source, rows=read_rows(at.beside(path), needed, at),
        columns=dict(columns or {}), keys=spans, covers=covers, otherwise=otherwise,
        doubts=tuple(doubts), index=index,
    )  # fmt: skip
    for quantity in result.columns:
        result.cells(quantity)
    for quantity in result.keys:
        result.spans(quantity)
    return declare(result)


def interpolate(source: Table, y: Quantity, x: Quantity, value: Operand) -> Node:
    """Column `y`, linear between the rows, where column `x` equals `value`."""
    xs = [cell for cell in source.cells(x) if cell is not None]
    if None in source.cells(y) or len(xs) < len(source.rows) or xs != sorted(set(xs)):
        raise DeclarationError(f"table {source.name} needs full columns and a rising {x!r}")
    return Interpolation(trees(value), source, y, x)


@dataclass(eq=False, kw_only=True)
class Grid(Declaration):
    """A matrix that each user supplies. `grid[row, column]` is a node, counted from 0."""

    name: str
    holds: Quantity
    shape: tuple[int, int]
    files: tuple[str, ...]
    source: str
    about: Mapping[str, object]

    def __getitem__(self, place: tuple[Operand, Operand]) -> Node:
        return GridNode(trees(*place), self)


class GridNode(Node):
    source: Grid
    op, plain = "grid", "{node.source.name}[{0}, {1}]"


def grid(
    name: str,
    holds: Quantity,
    shape: tuple[int, int],
    *,
    files: Sequence[str],
    source: str,
    **about: object,
) -> Grid:
    """Declare a grid, the names its file goes by, and further facts for the catalogue."""
    return declare(
        Grid(name=name, holds=holds, shape=shape, files=tuple(files), source=source, about=about)
    )
