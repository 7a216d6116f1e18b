"""Open a CSV file, a workbook or standard input, and find the header."""

import contextlib
import io
import itertools
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import IO

from ..errors import UsageError, warn
from . import text, tracks, workbook

Row = tuple[int, list[str]]
Score = Callable[[Sequence[str]], int]
"""How many of the wanted columns a row would name if it were the header."""

HEADER_WITHIN = 100
_DELIMITERS = ";,\t|"
_NUMBER = re.compile(r"\s*[-+]?\d*[.,]?\d+([eE][-+]?\d+)?\s*")
_WORD = re.compile(r'"[^"]*"|\S+(?: ?[(\[][^)\]]*[)\]])?')
_CHUNK_ROWS, _CHUNK_CHARACTERS = 8192, 2_000_000
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an .xls workbook, or one with a password",
    b"\x1f\x8b": "compressed",
    b"%PDF-": "a PDF",
}


@dataclass(frozen=True)
class Options:
    """How to read a table. `mapped` gives inputs a HEADER[:UNIT], or no column if that is empty.

    `note` is told of each thing that is assumed, with a hint of the flag that would state it.
    """

    mapped: Mapping[str, str] = field(default_factory=dict)
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    note: Callable[..., None] = warn


@dataclass
class Table:
    """`length` is the number of its last row, if that is known. A workbook has no `delimiter`."""

    name: str
    options: Options
    header: list[str]
    rows: Iterator[Row]
    length: int | None = None
    delimiter: str | None = ","
    encoding: str = "utf-8"
    newline: str = "\n"
    title: list[str] = field(default_factory=list)

    @cached_property
    def first_rows(self) -> list[Row]:
        head = list(itertools.islice(self.rows, HEADER_WITHIN))
        self.rows = itertools.chain(head, self.rows)
        return head

    def sample(self, index: int) -> list[str]:
        """A column's first cells that are not blank."""
        cells = (row[index].strip() for _, row in self.first_rows if index < len(row))
        return [cell for cell in cells if cell]

    def chunks(self) -> Iterator[list[Row]]:
        """The rows that are not blank, a few at a time, none shorter than the header."""
        chunk, size, width = [], 0, len(self.header)
        for number, cells in self.rows:
            joined = "".join(cells)
            if width and not joined.strip(" \t\r\n\xa0\x1a"):
                continue
            if len(cells) != width:
                beyond = "".join(cells[width:]).strip()
                cells = cells if beyond else cells[:width] + [""] * (width - len(cells))
            chunk.append((number, cells))
            size += len(joined) + 8 * len(cells)
            if len(chunk) == _CHUNK_ROWS or size > _CHUNK_CHARACTERS:
                yield chunk
                chunk, size = [], 0
        if chunk:
            yield chunk


@contextlib.contextmanager
def opened(path: str, score: Score, options: Options) -> Iterator[Table]:
    """The table at `path`, which is "-" for standard input."""
    name = "standard input" if path == "-" else path
    with contextlib.ExitStack() as stack:
        raw: IO[bytes] = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
        start = raw.read(8)
        for magic, kind in _OTHER_FORMATS.items():
            if start.startswith(magic):
                raise UsageError(f"{name} is {kind}: save it as CSV or as .xlsx")
        if path == "-" or not raw.seekable():
            raw = _copied(name, start, raw, stack.enter_context(tempfile.TemporaryFile()))
        if points := tracks.points(name, raw):
            yield Table(name, replace(options, decimal="."), tracks.HEADER, enumerate(points, 1))
        elif start.startswith(workbook.MAGIC):
            sheets = stack.enter_context(workbook.sheets(name, raw))
            yield _from_workbook(name, sheets, score, options)
        else:
            encoding, length = text.inspect(name, raw, options.encoding, options.note)
            raw.seek(0)
            lines = stack.enter_context(io.TextIOWrapper(raw, encoding, newline=""))
            yield replace(_from_text(name, lines, score, options), length=length, encoding=encoding)


def _copied(name: str, start: bytes, stream: IO[bytes], copy: IO[bytes]) -> IO[bytes]:
    copy.write(start)
    if start.startswith(workbook.MAGIC):
        copy.write(stream.read(workbook.LARGEST_FILE))
    else:
        text.copy_lines(name, stream, copy)
    return copy


def _header(rows: Sequence[Sequence[str]], score: Score) -> tuple[tuple[int, bool, int], int]:
    """How good the likeliest header is, and its index.

    It is the first row that names most inputs; among those, one as wide as most rows are.
    """
    widths = [sum(bool(cell.strip()) for cell in cells) for cells in rows]
    lengths = Counter(len(cells) for cells, width in zip(rows, widths, strict=True) if width)
    usual = max(lengths, key=lambda length: (lengths[length], length), default=0)
    merits = [
        (score(cells), len(cells) == usual > 1, width) if width else (-1, False, 0)
        for cells, width in zip(rows, widths, strict=True)
    ]
    best = max(merits, default=(-1, False, 0))
    if best[0] == 0:
        # With no name to go by, the fullest row is as likely to be data.
        best = next(m for m in merits if m[:2] == best[:2] and 2 * m[2] > best[2])
    return best, merits.index(best) if merits else 0


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def _is_data(cells: Sequence[str]) -> bool:
    return 2 * sum(map(is_number, cells)) > sum(bool(cell.strip()) for cell in cells)


def _words(line: str) -> list[str]:
    """The cells of a line in columns of spaces."""
    return [word.strip('"') for word in _WORD.findall(line.lstrip("#"))]


def _headed(table: Table, index: int, above: str, named: int) -> Table:
    """Tell of a title. A first row of numbers, which has `named` no input, is no header."""
    if not named and _is_data(table.header):
        table.rows = itertools.chain([(index + 1, table.header)], table.rows)
        table.header = [f"column_{n + 1}" for n in range(len(table.header))]
    if above.strip():
        said = f"the header is row {index + 1}, and the rows above it are not read"
        table.options.note(f"{table.name}: {said}")
    return table


def _from_text(name: str, lines: Iterator[str], score: Score, options: Options) -> Table:
    head = [line.lstrip("\ufeff") for line in itertools.islice(lines, HEADER_WITHIN)]
    trials = []
    for delimiter in _DELIMITERS:
        records, starts = [], [0]
        reader = text.reader(head, delimiter, spaced=True, strict=False)
        with contextlib.suppress(UsageError):
            for _, cells in text.rows(name, reader, 1):
                records.append(cells)
                starts.append(reader.line_num)
        merit, index = _header(records, score)
        numbers = sum(map(is_number, records[index])) if records and not merit[0] else 0
        trials.append((merit, numbers, delimiter, index, starts[index]))
    merit, numbers, delimiter, index, start = max(trials, key=lambda trial: trial[:2])
    if merit[0] < 0:
        raise UsageError(f"{name} has no header in its first {HEADER_WITHIN} rows: it seems empty")
    split = [_words(line) for line in head]
    (named, is_even, width), at = _header(split, score)
    only_numbers = not merit[0] and numbers < width == sum(map(is_number, split[at]))
    if is_even and (only_numbers or (named > merit[0] and not merit[1])):
        body = enumerate(map(_words, itertools.chain(head[at + 1 :], lines)), at + 2)
        table = Table(name, options, split[at], _even(name, body, width), None, "\t")
        table.title = head[:at]
        return _headed(table, at, "".join(table.title), named)
    spaced = any(re.search(rf'{re.escape(delimiter)} +"', line) for line in head[start:])
    reader = text.reader(itertools.chain(head[start:], lines), delimiter, spaced, strict=True)
    rows = text.rows(name, reader, index + 1)
    header = next(rows)[1]
    newline = "\r\n" if head[start].endswith("\r\n") else "\n"
    # One column has no delimiter to find. It is read with ";" so that 12,5 stays one cell.
    shown = delimiter if len(header) > 1 else ""
    table = Table(name, options, header, rows, delimiter=shown, newline=newline, title=head[:start])
    return _headed(table, index, "".join(table.title).replace(delimiter, ""), merit[0])


def _even(name: str, rows: Iterator[Row], width: int) -> Iterator[Row]:
    """Between spaces, nothing shows which cell of a short row is blank."""
    for number, cells in rows:
        if 0 < len(cells) < width:
            raise UsageError(f"{name}, row {number}: {len(cells)} cells under {width} headers")
        yield number, cells


def _from_workbook(name: str, sheets: Sequence, score: Score, options: Options) -> Table:
    if (wanted := options.sheet) is None:
        chosen = [sheet for sheet in sheets if sheet.sheet_state == "visible"]
    else:
        chosen = [s for s in sheets if s.title.strip().casefold() == wanted.strip().casefold()]
        if not chosen:
            titles = ", ".join(repr(sheet.title) for sheet in sheets)
            raise UsageError(f"{name} has no sheet {wanted!r}; it has {titles}")
    found = []
    for sheet in chosen:
        length, rows = sheet.max_row, workbook.rows(name, sheet)
        head = list(itertools.islice(rows, HEADER_WITHIN))
        merit, index = _header([cells for _, cells in head], score)
        if merit[0] >= 0:
            width = max(len(cells) for _, cells in head[index:])
            header = head[index][1] + [""] * (width - len(head[index][1]))
            body = itertools.chain(head[index + 1 :], rows)
            table = Table(name, options, header, body, length, None)
            above = "".join(cell for _, cells in head[:index] for cell in cells)
            found.append((merit[0], sheet.title, table, index, above))
    if not found:
        raise UsageError(f"{name} has no header in its first {HEADER_WITHIN} rows: it seems empty")
    best = [item for item in found if item[0] == max(item[0] for item in found)]
    if len(best) > 1:
        listed = ", ".join(repr(title) for _, title, *_ in best)
        raise UsageError(f"{name}: choose among the sheets {listed}", " with --sheet")
    named, title, table, index, above = best[0]
    if len(found) > 1:
        options.note(f"{name}: the sheet {title!r} is read", "; --sheet chooses another")
    return _headed(table, index, above, named)
