"""Turn the cells of a chunk of rows into columns of values."""

import contextlib
import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from ..errors import UsageError
from ..files.decimals import HINT, AmbiguousNumber, Decimals
from ..files.table import Row, Table
from ..files.workbook import Typed, Unsaved
from ..units import BadValue
from ..values import BOTH_NOTE, brief, is_both, plain_number, read_one, spelling
from .columns import Column
from .computing import Chunk, is_missing

_MISSING = {"", "nan", "na", "n/a", "#n/a", "null"}
_PLAIN = {mark: re.compile(rf"[0-9eE+\- \n{mark}]*") for mark in ".,"}
_EDGES = " \t\r\n\xa0\u202f\u200b\u200e\u200f\ufeff"
_ROWS_TO_LEARN_FROM = 200


def _names(text: str, choices: Sequence[str]) -> list[str]:
    """The names between spaces. Words that together spell one choice stay together."""
    known, words, names = set(map(spelling, choices)), text.split() or [""], []
    while words:
        counts = range(min(len(words), 1 + max(name.count("_") for name in known)), 1, -1)
        count = next((n for n in counts if spelling(" ".join(words[:n])) in known), 1)
        names.append(" ".join(words[:count]))
        del words[:count]
    return names


def _texts(column: Column, rows: Sequence[Row]) -> list[str]:
    if column.parts:
        return [column.text(cells) for _, cells in rows]
    return [cells[column.index] for _, cells in rows]


class Cells:
    """Reads the input columns of one table."""

    def __init__(self, table: Table, columns: Sequence[Column]) -> None:
        self.table, self.columns = table, {column.quantity.name: column for column in columns}
        self.decimals = Decimals(table.options.decimal, table.delimiter)
        self.cut_short = False
        self._is_first, self._tell = True, cache(table.options.note)

    def read(self, rows: Sequence[Row], fixed: Mapping[str, Any], lists: bool = True) -> Chunk:
        """With `lists`, a cell of an input along an axis holds all its values."""
        chunk, width = Chunk(len(rows), fixed), len(self.table.header)
        texts = {name: _texts(column, rows) for name, column in self.columns.items()}
        wide = [index for index, (_, cells) in enumerate(rows) if len(cells) > width]
        self.cut_short |= bool(wide)
        for index in wide:
            beyond = brief(", ".join(rows[index][1][width:]))
            text = f"more cells than the header's {width}, ending in {beyond!r}"
            chunk.report("error", f"{text}: quote a cell that holds the delimiter", (), index)
            for cells in texts.values():
                cells[index] = ""
        self._learn(rows, texts, lists)
        for name, column in self.columns.items():
            as_list = lists and column.quantity.axis is not None
            values = None if as_list else self._all_plain(column, texts[name])
            if values is None:
                values = self._one_by_one(column, texts[name], as_list, rows, chunk)
            if column.plus:
                more = _texts(column.plus, rows)
                self.decimals.learn("\n".join(cell for cell in more if type(cell) is str))
                values = values + self._one_by_one(column.plus, more, False, rows, chunk)
            kinds = {*texts[name]} if column.quantity.is_polarisation else ()
            if both := {cell for cell in kinds if is_both(column.quantity, cell)}:
                chunk.report("ok", BOTH_NOTE, (), [cell in both for cell in texts[name]])
                self._tell(BOTH_NOTE)
            chunk.columns[name] = values
        if self.decimals.has_assumed_thousands:
            said = "commas in numbers are read as thousands, since its decimals have points"
            self._tell(f"{self.table.name}: {said}", HINT)
        bad = chunk.rows_with("error")
        for name, column in self.columns.items():
            blank = is_missing(chunk.columns[name]) & ~bad
            if column.quantity.may_be_left_out and lists:
                chunk.report("ok", f"{name} is blank, and left out", (name,), blank)
            else:
                chunk.report("missing", f"{name} is missing", (name,), blank)
        return chunk

    def _learn(self, rows: Sequence[Row], texts: Mapping[str, list[str]], lists: bool) -> None:
        for name, column in self.columns.items():
            typed = (cell for cell in texts[name] if type(cell) is str)
            self.decimals.learn("\n".join(typed), "." if lists and column.quantity.axis else ".,")
        if self._is_first:
            inputs = {column.index for column in self.columns.values()}
            self.decimals.learn_from_others(
                cell
                for _, cells in rows[:_ROWS_TO_LEARN_FROM]
                for index, cell in enumerate(cells)
                if index not in inputs and type(cell) is str
            )
        self._is_first = False
        self.decimals.confirm(self.table.name)

    def _all_plain(self, column: Column, cells: list[str]) -> Any:
        """The values of a column of nothing but bare numbers, at once; else None."""
        joined = "\n".join(cells)
        mark = "," if "," in joined else "."
        if column.quantity.choices or column.quantity.aliases or not _PLAIN[mark].fullmatch(joined):
            return None
        if column.quantity.hemispheres and "e" in joined.lower():  # 2E30 is 2°30' east
            return None
        if mark in joined and not all(isinstance(cell, Typed) for cell in cells):
            if not self.decimals.is_decimal(mark):
                return None
            if re.search(rf"(?<![\d])[1-9]\d{{0,2}}[{mark}]\d{{3}}(?![\deE])", joined):
                self.decimals.rely_on(mark)
        with contextlib.suppress(ValueError, BadValue):
            texts = [cell.replace(",", ".") for cell in cells] if mark == "," else cells
            return column.convert(np.array([*map(float, texts)]))
        return None

    def _one_by_one(
        self, column: Column, cells: list[str], as_list: bool, rows: Sequence[Row], chunk: Chunk
    ) -> Any:
        quantity = column.quantity
        kind = complex if quantity.kind == "complex" else float
        values = np.empty(len(cells), object if as_list or quantity.choices else kind)
        known: dict[tuple[type, str], Any] = {}
        errors: dict[str, list[int]] = {}
        for index, cell in enumerate(cells):
            if (key := (type(cell), cell)) not in known:
                try:
                    known[key] = self._value(column, cell, as_list)
                except BadValue as error:
                    known[key] = error
                except AmbiguousNumber as error:
                    where = self.locate(rows[index], [quantity.name])
                    raise UsageError(f"{where}: {error}", HINT) from None
            value = known[key]
            if isinstance(value, BadValue):
                errors.setdefault(str(value), []).append(index)
                value = np.nan
            values[index] = value
        for text, indices in errors.items():
            chunk.report("error", text, [quantity.name], indices)
        return values

    def _value(self, column: Column, cell: str, as_list: bool) -> Any:
        quantity = column.quantity
        number = plain_number if isinstance(cell, Typed) else self.decimals.number
        if isinstance(cell, Unsaved):
            raise BadValue("the formula has no saved value: open the workbook and save it again")
        # A leading apostrophe is how a spreadsheet, and our own output, marks text.
        text = cell.strip(_EDGES).removeprefix("'")
        words = map(spelling, [*quantity.choices, *quantity.aliases])
        if text.casefold() in _MISSING and spelling(text) not in words:
            return np.nan
        if not as_list:
            return read_one(quantity, text, number, column.convert)
        if quantity.choices:
            parts = re.split("[,;|]", text.strip("[] "))
            items = [name for part in parts for name in _names(part, quantity.choices)]
        else:
            parts = re.split(r",\s+|\s*[;|]\s*|\s+", text.strip("[] "))
            items = [item for part in parts for item in self._at_commas(part)]
        values = [read_one(quantity, item, number, column.convert) for item in items]
        return np.array(values, object if quantity.choices else None)

    def _at_commas(self, text: str) -> list[str]:
        if "," not in text or "." in text or self.decimals.stated == ".":
            return text.split(",")
        if self.decimals.rely_on(","):
            return [text]
        if re.search(r",\d+,", text):
            return text.split(",")
        raise AmbiguousNumber(f"{text!r} could be one number or two")

    def cited(self, row: Row, names: Sequence[str]) -> str:
        """The columns behind these inputs, with what the row has in them."""
        columns = [self.columns[name] for name in names if name in self.columns]
        columns += [column.plus for column in columns if column.plus]
        return ", ".join(f"column {c.header!r} = {brief(c.text(row[1]))!r}" for c in columns)

    def locate(self, row: Row, names: Sequence[str]) -> str:
        return ", ".join(filter(None, [self.table.name, f"row {row[0]}", self.cited(row, names)]))
