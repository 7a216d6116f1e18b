"""Open a CSV file, a workbook or standard input, and find the header."""

from __future__ import annotations

import argparse
import contextlib
import io
import itertools
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO

from ..errors import UsageError, note
from . import text, workbook

Row = tuple[int, list[str]]
Score = Callable[[Sequence[str]], int]
"""How many of the wanted columns a row would name if it were the header."""

HEADER_WITHIN = 100
_DELIMITERS = ";,\t|"
_CHUNK_ROWS, _CHUNK_CHARACTERS = 8192, 2_000_000
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an .xls workbook, or one with a password",
    b"\x1f\x8b": "compressed",
    b"%PDF-": "a PDF",
}


@dataclass
class Table:
    """`length` is the number of its last row, if that is known. A workbook has no `delimiter`."""

    name: str
    header: list[str]
    rows: Iterator[Row]
    length: int | None = None
    delimiter: str | None = ","
    encoding: str = "utf-8"
    newline: str = "\n"
    title: list[str] = field(default_factory=list)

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


def add_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading a file")
    group.add_argument(
        "--column", action="append", default=[], metavar="INPUT=HEADER[:UNIT]",
        help="take an input from a column of another name, in the unit that the file uses",
    )  # fmt: skip
    group.add_argument(
        "--decimal", type=lambda word: {"point": ".", "comma": ","}.get(word, word),
        choices=[".", ","], metavar="point|comma", help="the decimal mark, where it is in doubt",
    )  # fmt: skip
    group.add_argument("--encoding", metavar="NAME", help="the code page, such as cp1250")
    group.add_argument("--sheet", metavar="NAME", help="which sheet of a workbook")


@contextlib.contextmanager
def opened(path: str, score: Score, args: argparse.Namespace) -> Iterator[Table]:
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
        if start.startswith(workbook.MAGIC):
            sheets = stack.enter_context(workbook.sheets(name, raw))
            yield _from_workbook(name, sheets, score, args.sheet)
        else:
            found = text.inspect(name, raw, args.encoding)
            raw.seek(0)
            lines = stack.enter_context(io.TextIOWrapper(raw, found.encoding, newline=""))
            yield _from_text(name, lines, found, score)


def _copied(name: str, start: bytes, stream: IO[bytes], copy: IO[bytes]) -> IO[bytes]:
    copy.write(start)
    if start.startswith(workbook.MAGIC):
        copy.write(stream.read(workbook.LARGEST_FILE))
    else:
        text.copy_lines(name, stream, copy)
    return copy


def _header(rows: Sequence[Sequence[str]], score: Score) -> tuple[tuple[int, bool, int], int]:
    """How good the likeliest header is, and its place.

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


def _note_title(name: str, place: int, above: str) -> None:
    if above.strip():
        note(f"{name}: the header is row {place + 1}, and the rows above it are not read")


def _from_text(name: str, lines: Iterator[str], found: text.Text, score: Score) -> Table:
    head = [line.lstrip("\ufeff") for line in itertools.islice(lines, HEADER_WITHIN)]
    trials = []
    for delimiter in _DELIMITERS:
        records, starts = [], [0]
        reader = text.reader(head, delimiter, spaced=True, strict=False)
        with contextlib.suppress(UsageError):
            for _, cells in text.rows(name, reader, 1):
                records.append(cells)
                starts.append(reader.line_num)
        merit, place = _header(records, score)
        trials.append((merit, delimiter, place, starts[place]))
    merit, delimiter, place, start = max(trials, key=lambda trial: trial[0])
    if merit[0] < 0:
        raise UsageError(f"{name} has no header in its first {HEADER_WITHIN} rows: it seems empty")
    spaced = any(re.search(rf'{re.escape(delimiter)} +"', line) for line in head[start:])
    reader = text.reader(itertools.chain(head[start:], lines), delimiter, spaced, strict=True)
    rows = text.rows(name, reader, place + 1)
    header = next(rows)[1]
    _note_title(name, place, "".join(head[:start]).replace(delimiter, ""))
    newline = "\r\n" if head[start].endswith("\r\n") else "\n"
    # One column has no delimiter to find. It is read with ";" so that 12,5 stays one cell.
    shown = delimiter if len(header) > 1 else ""
    return Table(name, header, rows, found.lines, shown, found.encoding, newline, head[:start])


def _from_workbook(name: str, sheets: Sequence, score: Score, wanted: str | None) -> Table:
    titles = ", ".join(repr(sheet.title) for sheet in sheets)
    if wanted is None:
        chosen = [sheet for sheet in sheets if sheet.sheet_state == "visible"]
    else:
        chosen = [s for s in sheets if s.title.strip().casefold() == wanted.strip().casefold()]
        if not chosen:
            raise UsageError(f"{name} has no sheet {wanted!r}; it has {titles}")
    found = []
    for sheet in chosen:
        length, rows = sheet.max_row, workbook.rows(name, sheet)
        head = list(itertools.islice(rows, HEADER_WITHIN))
        merit, place = _header([cells for _, cells in head], score)
        if merit[0] >= 0:
            width = max(len(cells) for _, cells in head[place:])
            header = head[place][1] + [""] * (width - len(head[place][1]))
            table = Table(name, header, itertools.chain(head[place + 1 :], rows), length, None)
            above = "".join(cell for _, cells in head[:place] for cell in cells)
            found.append((merit[0], sheet.title, table, place, above))
    if not found:
        raise UsageError(f"{name} has no header in its first {HEADER_WITHIN} rows: it seems empty")
    best = [item for item in found if item[0] == max(item[0] for item in found)]
    if len(best) > 1:
        listed = ", ".join(repr(title) for _, title, *_ in best)
        raise UsageError(f"{name}: choose among the sheets {listed} with --sheet")
    _, title, table, place, above = best[0]
    if len(found) > 1:
        note(f"{name}: the sheet {title!r} is read; --sheet chooses another")
    _note_title(name, place, above)
    return table
