"""Read the sheets of an .xlsx workbook as rows of text."""

import contextlib
import datetime
import html
import os
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import IO, Any

from ..errors import UsageError

MAGIC = b"PK\x03\x04"
LARGEST_FILE, LARGEST_UNPACKED = 25_000_000, 200_000_000
MOST_ROWS = 1_048_576


class Typed(str):
    """The text of a cell that holds a number, a date or a truth value, which is `value`."""

    value: Any
    number_format: str


class Unsaved(str):
    """The text of a formula whose value the workbook does not hold."""


def _unsaved(sheet: Any) -> dict[str, str]:
    """Such formulas by cell. openpyxl gives them as blanks, or as the 0 that a script left."""
    with sheet._get_source() as source:
        xml = source.read()
    if not re.search(rb"[<:]f[ >]", xml):
        return {}
    stale = re.search(rb'fullCalcOnLoad="(1|true)"', sheet.parent._archive.read("xl/workbook.xml"))
    cells = re.findall(
        r"<c ([^>]*)>\s*<f\b[^>]*>(?:([^<]*)</f>)?\s*(?:<v ?/>|<v>(0?)</v>)?\s*</c>",
        re.sub(r"<(/?)\w+:", r"<\1", xml.decode("utf-8", "replace")),
    )
    return {
        place[1]: Unsaved(f"={html.unescape(formula)}")
        for tag, formula, zero in cells
        if (place := re.search(r'\br="(\w+)"', tag)) and (stale if zero else 't="str"' not in tag)
    }


def too_large(name: str) -> UsageError:
    return UsageError(
        f"{name} is over the limit for a workbook, {LARGEST_FILE // 10**6} MB, or "
        f"{LARGEST_UNPACKED // 10**6} MB unpacked: save it as CSV, which has no limit"
    )


@contextlib.contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except UsageError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl raise many unrelated types
        raise UsageError(f"{name} cannot be read as an .xlsx workbook ({error})") from None


@contextlib.contextmanager
def sheets(name: str, raw: IO[bytes]) -> Iterator[list[Any]]:
    if raw.seek(0, os.SEEK_END) > LARGEST_FILE:
        raise too_large(name)
    with _reading(name), zipfile.ZipFile(raw) as archive:
        if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
            raise too_large(name)
    import openpyxl

    with warnings.catch_warnings():
        # It warns of styles and extensions that it drops, which do not bear on the values.
        warnings.filterwarnings("ignore", module="openpyxl")
        with _reading(name):
            book = openpyxl.load_workbook(raw, read_only=True, data_only=True, keep_links=False)
        with contextlib.closing(book):
            yield book.worksheets


def rows(name: str, sheet: Any) -> Iterator[tuple[int, list[str]]]:
    # Some programs state a wrong size, and openpyxl would cut the sheet to it.
    sheet.reset_dimensions()
    with _reading(name):
        unsaved = _unsaved(sheet)
        for number, cells in enumerate(sheet.iter_rows(), 1):
            if number > MOST_ROWS:
                raise UsageError(f"{name} has more rows than a workbook can, {MOST_ROWS}")
            texts = [_text(cell) for cell in cells]
            if unsaved:
                places = (getattr(cell, "coordinate", "") for cell in cells)
                texts = [unsaved.get(*pair) for pair in zip(places, texts, strict=True)]
            while texts and not texts[-1]:
                texts.pop()
            yield number, texts


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    style = cell.number_format or "General"
    if isinstance(value, bool):
        text = Typed(str(value).upper())
    elif isinstance(value, datetime.datetime):
        text = Typed(value.isoformat(" ").removesuffix(" 00:00:00"))
    elif isinstance(value, int | float) and "%" in re.sub(r'"[^"]*"|[\\_*].', "", style):
        # The cell shows 0.01% and holds 0.0001.
        text = Typed(f"{value * 100:.15g}%")
    elif isinstance(value, int) and re.fullmatch("0+", style):
        text = Typed(str(value).zfill(len(style)))
    else:
        text = Typed(value)
    text.value, text.number_format = value, style
    return text
