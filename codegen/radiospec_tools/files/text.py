"""Decode a text file, and split it into rows."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from typing import IO, Any

from ..errors import UsageError

LONGEST_LINE = 1_000_000
"""In characters. It also bounds a quoted cell that runs over several lines."""
BLOCK = 1 << 16
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_UNDECODED = re.compile("[\udc80-\udcff]")
_BEYOND_ASCII = re.compile("[^\x00-\x7f\udc80-\udcff]")


def too_long(name: str) -> UsageError:
    return UsageError(f"{name} has a line of more than {LONGEST_LINE} characters, the limit")


def copy_lines(name: str, source: IO[bytes], target: IO[bytes]) -> None:
    """Copy a stream, but give up on one that has no line ends."""
    run = 0
    while block := source.read(BLOCK):
        end = max(block.rfind(b"\n"), block.rfind(b"\r"))
        run = run + len(block) if end < 0 else len(block) - end
        if run > 4 * LONGEST_LINE:
            raise too_long(name)
        target.write(block)


def _marked(start: bytes) -> str | None:
    """The encoding that the first bytes give away. UTF-16 has a zero beside each ASCII byte."""
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def inspect(
    name: str, raw: IO[bytes], stated: str | None, note: Callable[..., None]
) -> tuple[str, int]:
    """The encoding and the number of lines. The byte that tells the encoding may be the last."""
    raw.seek(0)
    marked = _marked(raw.read(4096))
    encoding = marked or stated or "utf-8"
    try:
        "".encode(encoding)
    except (LookupError, UnicodeError):
        raise UsageError(f"--encoding {encoding} is not known; try cp1252 or utf-8") from None
    lines, stray, has_more_than_ascii = _scan(name, raw, encoding)
    if stray and not (marked or stated or has_more_than_ascii):
        first, encoding = stray, "cp1252"
        lines, stray, _ = _scan(name, raw, encoding)
        if not stray:
            note(
                f"{name}, line {first}, is not UTF-8, so the file is read as Windows-1252",
                "; if its letters come out wrong, name the code page with --encoding",
            )
    if stray:
        raise UsageError(
            f"{name}, line {stray}: this is not {encoding} text",
            "; name the file's code page, as in --encoding cp1250, or save it as UTF-8",
        )
    return encoding, lines


def _scan(name: str, raw: IO[bytes], encoding: str) -> tuple[int, int, bool]:
    """The number of lines, the first that cannot be decoded or 0, and if any is not ASCII."""
    raw.seek(0)
    text = io.TextIOWrapper(raw, encoding, errors="surrogateescape")
    lines, run, stray, beyond = 0, 0, 0, False
    try:
        while block := text.read(BLOCK):
            if "\0" in block:
                raise UsageError(f"{name} is not text: save it as CSV or as .xlsx")
            if run + len(block.partition("\n")[0]) > LONGEST_LINE:
                raise too_long(name)
            run = len(block.rpartition("\n")[2]) + (0 if "\n" in block else run)
            if not block.isascii():
                beyond = beyond or bool(_BEYOND_ASCII.search(block))
                if not stray and (found := _UNDECODED.search(block)):
                    stray = lines + block.count("\n", 0, found.start()) + 1
            lines += block.count("\n")
    except UnicodeError:
        raise UsageError(f"{name} is cut short, or is not {encoding} text") from None
    finally:
        text.detach()
    return lines + bool(run), stray, beyond


def reader(lines: Iterable[str], delimiter: str, spaced: bool, strict: bool) -> Any:
    """`spaced` is for files with a space after each delimiter, and so before a quote."""
    csv.field_size_limit(LONGEST_LINE)
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=spaced, strict=strict)


def rows(name: str, records: Iterable[list[str]], first: int) -> Iterator[tuple[int, list[str]]]:
    """Each record with the number that a spreadsheet would give its row."""
    number = first
    try:
        for cells in records:
            yield number, cells
            number += 1
    except csv.Error as error:
        raise UsageError(
            f'{name}, row {number}: a cell opens with " and is not closed properly ({error})'
        ) from None
