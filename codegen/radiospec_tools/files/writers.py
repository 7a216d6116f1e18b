"""Write rows and their results as CSV, JSON or a workbook."""

import codecs
import contextlib
import csv
import io
import json
import math
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

import numpy as np

from ..catalogue import Quantity
from ..errors import UsageError
from ..values import as_json, native
from .table import Table
from .workbook import MOST_ROWS, Typed

# What a spreadsheet would evaluate. A signed number is only a number.
_FORMULA = re.compile(r"\0(?:[\t\r]|\s*[=@]|\s*[-+](?![\d.,]*(?:\d[eE][-+]?\d+)?\s*%?\s*\0))")
_LONGEST_CELL = 32_767


@dataclass
class Field:
    """A column that we add: a result, a part of a complex one, or text."""

    name: str
    source: str
    quantity: Quantity | None = None
    part: str = ""

    def of(self, results: Mapping[str, Any]) -> Any:
        """This field's values, from a column for each result."""
        column = results[self.source]
        if not self.part:
            return column
        if column.dtype != object:
            return np.where(np.isnan(column), np.nan, getattr(column, self.part))
        items = (item if np.isnan(item).all() else getattr(item, self.part) for item in column)
        return np.fromiter((np.real(item) if np.ndim(item) else item for item in items), object)


def _as_text(field: Field, column: Any, mark: str) -> list[str]:
    if field.quantity is None:
        return list(column)
    if field.quantity.axis:
        lists = (np.atleast_1d(item) for item in column)
        texts = ["" if np.isnan(v).all() else f"[{' '.join(map(repr, v.tolist()))}]" for v in lists]
    elif field.quantity.kind == "flag":
        texts = [{1: "true", 0: "false"}.get(value, "") for value in column.tolist()]
    else:
        texts = [repr(value) if value == value else "" for value in column.tolist()]
    return texts if mark == "." else [text.replace(".", mark) for text in texts]


def _inert(rows: Sequence[list[str]]) -> Sequence[list[str]]:
    """The rows, with an apostrophe before each cell that would be a formula."""
    if not _FORMULA.search("\0" + "\0".join(map("\0".join, rows)) + "\0"):
        return rows
    return [[f"'{c}" if _FORMULA.match(f"\0{c}\0") else c for c in cells] for cells in rows]


class Writer:
    """Takes the user's `header` and our `fields`, then rows and a column for each field."""

    def __init__(self, out: IO[bytes], header: list[str], fields: Sequence[Field]) -> None:
        self.out, self.header, self.fields = out, header, fields
        self.names = [*header, *(field.name for field in fields)]

    def write(self, rows: Sequence[list[str]], columns: Sequence[Any], mark: str) -> None:
        raise NotImplementedError

    @contextlib.contextmanager
    def opened(self) -> Iterator[None]:
        yield


class Csv(Writer):
    """`delimiter` is empty if the input had none. `title` is the lines above the header."""

    delimiter, encoding, newline = ",", "utf-8", "\n"
    title: Sequence[str] = ()
    _is_for_excel = _needs_mark = _from_workbook = False
    _encoder: codecs.IncrementalEncoder | None = None

    def imitate(self, table: Table, path: Path | None, in_place: bool) -> None:
        """Write what the program that saved the table will open."""
        self.delimiter = "\t" if path and path.suffix.lower() == ".tsv" else table.delimiter or ""
        if in_place:
            self.encoding, self.newline, self.title = table.encoding, table.newline, table.title
        elif path and (table.encoding != "utf-8" or table.delimiter is None):
            self.encoding = "utf-8-sig"
        else:
            self._is_for_excel = path is not None
        self._from_workbook = table.delimiter is None

    def write(self, rows: Sequence[list[str]], columns: Sequence[Any], mark: str) -> None:
        texts = [_as_text(*item, mark) for item in zip(self.fields, columns, strict=True)]
        if self._from_workbook and mark != ".":
            rows = [[_with_mark(cell, mark) for cell in cells] for cells in rows]
        added = map(list, zip(*texts, strict=True))
        lines = [cells + more for cells, more in zip(_inert(rows), added, strict=True)]
        text = io.StringIO()
        if self._encoder is None:
            self._encoder = codecs.getincrementalencoder(self.encoding)("replace")
            self.delimiter = self.delimiter or (";" if mark == "," else ",")
            text.writelines(self.title)
            lines.insert(0, _inert([self.names])[0])
        # csv quotes only the line ends that it writes itself.
        stray = self.newline == "\n" and "\r" in "".join(map("".join, lines))
        quoting = csv.QUOTE_ALL if stray else csv.QUOTE_MINIMAL
        style: dict[str, Any] = {"delimiter": self.delimiter, "quoting": quoting}
        csv.writer(text, lineterminator=self.newline, **style).writerows(lines)
        self._needs_mark |= not text.getvalue().isascii()
        self.out.write(self._encoder.encode(text.getvalue()))

    @contextlib.contextmanager
    def opened(self) -> Iterator[None]:
        with contextlib.ExitStack() as stack:
            out = self.out
            if self._is_for_excel:
                self.out = stack.enter_context(tempfile.TemporaryFile())
            yield
            if self._encoder is None:
                self.write([], [np.empty(0)] * len(self.fields), ".")
            if self._is_for_excel:
                # With no byte-order mark, Excel reads UTF-8 as a code page, and "ID" as SYLK.
                out.write(codecs.BOM_UTF8 * (self._needs_mark or self.names[0].startswith("ID")))
                self.out.seek(0)
                shutil.copyfileobj(self.out, out)


def _with_mark(cell: str, mark: str) -> str:
    return cell.replace(".", mark) if isinstance(getattr(cell, "value", 0), float) else cell


def unused(name: str, taken: Sequence[str]) -> str:
    """`name`, or it with the first number that sets it apart from those taken."""
    known = {other.strip().casefold() for other in taken}
    tries = (name, *(f"{name}_{n}" for n in range(2, len(known) + 3)))
    return next(other for other in tries if other.strip().casefold() not in known)


def distinct(header: Sequence[str], taken: Sequence[str]) -> list[str]:
    """A key for each column, though its name is blank, repeated or taken."""
    keys, known, last = [], {name.strip().casefold() for name in taken}, dict[str, int]()
    for number, name in enumerate(header, 1):
        key = name = name.strip() or f"column_{number}"
        while key.casefold() in known:
            last[name] = last.get(name, 1) + 1
            key = f"{name}_{last[name]}"
        keys.append(key)
        known.add(key.casefold())
    return keys


class Json(Writer):
    _separator = ""

    def write(self, rows: Sequence[list[str]], columns: Sequence[Any], mark: str) -> None:
        values = [
            [as_json(native(field.quantity, item)) for item in column] if field.quantity else column
            for field, column in zip(self.fields, columns, strict=True)
        ]
        for cells, added in zip(rows, zip(*values, strict=True), strict=True):
            entry = json.dumps(dict(zip(self.names, [*cells, *added], strict=True)))
            self.out.write(f"{self._separator}\n{entry}".encode())
            self._separator = ","

    @contextlib.contextmanager
    def opened(self) -> Iterator[None]:
        ours = self.names[len(self.header) :]
        self.names = distinct(self.header, ours) + ours
        self.out.write(b"[")
        yield
        self.out.write(b"\n]\n")


class Workbook(Writer):
    _count = 1

    def _cell(self, value: Any) -> Any:
        from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

        if isinstance(value, Typed):
            cell = WriteOnlyCell(self._sheet, value.value)
            cell.number_format = value.number_format
            return cell
        if not isinstance(value, str):
            return value if math.isfinite(value) else as_json(value)
        # Only what a workbook gives back digit for digit becomes a number: 007 stays text.
        if re.fullmatch(r"-?(0|[1-9]\d{0,14})(\.\d*[1-9])?", value, re.ASCII) and len(value) < 17:
            return float(value)
        if len(value) > _LONGEST_CELL:
            raise UsageError(f"a workbook's cell holds only {_LONGEST_CELL} characters: write CSV")
        cell = WriteOnlyCell(self._sheet, ILLEGAL_CHARACTERS_RE.sub("\ufffd", value))
        cell.data_type = "s"
        return cell if value else None

    def write(self, rows: Sequence[list[str]], columns: Sequence[Any], mark: str) -> None:
        self._count += len(rows)
        if self._count > MOST_ROWS:
            raise UsageError(f"a workbook holds only {MOST_ROWS} rows: write CSV")
        values = [
            [native(field.quantity, item) for item in column]
            if field.quantity and not field.quantity.axis
            else _as_text(field, column, ".")
            for field, column in zip(self.fields, columns, strict=True)
        ]
        for cells, added in zip(rows, zip(*values, strict=True), strict=True):
            self._sheet.append([self._cell(value) for value in (*cells, *added)])

    @contextlib.contextmanager
    def opened(self) -> Iterator[None]:
        import openpyxl

        book = openpyxl.Workbook(write_only=True)
        self._sheet = book.create_sheet("Results")
        self._sheet.append([self._cell(name) for name in self.names])
        try:
            yield
        except BaseException:
            self._sheet.close()
            raise
        book.save(self.out)


def chosen(path: Path | None, is_json: bool) -> type[Writer]:
    suffix = path.suffix.lower() if path else ""
    if suffix in (".xls", ".xlsm", ".ods") or (is_json and suffix == ".xlsx"):
        raise UsageError(f"{path} cannot be written: name a .csv, .xlsx or .json file")
    return Json if is_json else {".json": Json, ".xlsx": Workbook}.get(suffix, Csv)
