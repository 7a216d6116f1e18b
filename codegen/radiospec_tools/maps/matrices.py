"""Read a matrix of numbers from text, whatever separates them."""

import codecs
import re
from typing import Any

import numpy as np

_LINE_END = re.compile(r"\r\n|\r|\n")
_PADDING = ' \t,;"\x1a'


class NoMatrix(Exception):
    """The text says what is wrong, to follow the file's name."""


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if b"\0" in data:
        raise NoMatrix("is not text in UTF-8, or in UTF-16 with a byte-order mark")
    return data.decode("utf-8-sig", "replace")


def _split(line: str, separator: str | None) -> list[str]:
    return line.rstrip(_PADDING).split(separator)


def _number(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return float("nan")


def read_matrix(data: bytes, shape: tuple[int, int]) -> Any:
    """The finite numbers of a text that has a line for each row, and no header."""
    text = _decoded(data).replace('"', "").replace("\N{MINUS SIGN}", "-")
    rows, columns = shape
    lines = [(n, line) for n, line in enumerate(_LINE_END.split(text), 1) if line.strip(_PADDING)]
    if not lines:
        raise NoMatrix("is empty")
    sample = lines[len(lines) // 2][1]
    counts = {mark: len(_split(sample, mark)) for mark in (";", ",", None)}
    separator = min(counts, key=lambda mark: abs(counts[mark] - columns))
    if (len(lines), counts[separator]) != shape:
        header = len(lines) > rows and counts[separator] == columns
        raise NoMatrix(
            f"has {len(lines)} lines of {counts[separator]} values, not {rows} of {columns}"
            + ("; remove any title, header or footer" if header else "")
        )
    decimal_comma = separator != "," and "." not in text
    matrix = np.empty(shape)
    for row, (number, line) in zip(matrix, lines, strict=True):
        cells = _split(line.replace(",", ".") if decimal_comma else line, separator)
        if len(cells) != columns:
            raise NoMatrix(f"has {len(cells)} values in line {number}, not {columns}")
        row[:] = [*map(_number, cells)]
        if not np.isfinite(row).all():
            index = int(np.argmin(np.isfinite(row)))
            raise NoMatrix(
                f"has {cells[index].strip()[:30]!r} as value {index + 1} of line {number}, "
                "which is no finite number"
            )
    return matrix
