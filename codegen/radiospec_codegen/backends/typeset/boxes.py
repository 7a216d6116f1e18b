"""The layout of a formula, and how it breaks into lines. Widths are estimates, in em."""

from __future__ import annotations

import re
import textwrap
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal, TypeAlias

Kind = Literal["number", "letter", "function", "sign", "operator", "large", "words", "space"]
_SCRIPT, _INDENT = 0.72, 2.0


@dataclass(frozen=True)
class Target:
    """Where a link leads: a module's document, and a place in it."""

    module: str
    anchor: str = ""


@dataclass(frozen=True)
class Token:
    """A "sign" is set close and an "operator" spaced. If it `breaks`, a line may start with it."""

    kind: Kind
    text: str
    breaks: bool = False


@dataclass(frozen=True)
class Symbol:
    """A quantity's symbol, in the author's own LaTeX."""

    latex: str
    meaning: str = ""
    target: Target | None = None


@dataclass(frozen=True)
class Row:
    items: tuple[Box, ...]


@dataclass(frozen=True)
class Fraction:
    top: Box
    bottom: Box


@dataclass(frozen=True)
class Script:
    base: Box
    below: Box | None = None
    above: Box | None = None


@dataclass(frozen=True)
class Fence:
    """Brackets that grow with `inner`. Either may be empty; an opening "√" is a root sign."""

    opening: str
    inner: Box
    closing: str = ""


@dataclass(frozen=True)
class Stack:
    """Rows of cells, aligned on the left. In a `chain`, each row goes on from its first cell."""

    rows: tuple[tuple[Box, ...], ...]
    chain: bool = False


Box: TypeAlias = Token | Symbol | Row | Fraction | Script | Fence | Stack
THIN, QUAD = Token("space", "thin"), Token("space", "quad")


def row(*items: Box) -> Row:
    return Row(items)


def words(text: str) -> Token:
    return Token("words", text)


@cache
def text_width(text: str) -> float:
    """A little more than the width of `text` in Computer Modern."""
    narrow, wide = sum(c in " .,:;'()[]fijlrt-" for c in text), sum(c in "mwMW%" for c in text)
    capitals = sum(not c.isascii() or c.isupper() or c in "+=<>&#@" for c in text)
    return 0.53 * len(text) - 0.18 * narrow + 0.3 * wide + 0.24 * capitals


@cache
def _symbol_width(latex: str) -> float:
    bare = re.sub(r"\\(?:math[a-z]+|text[a-z]*|operatorname|bar|hat|overline|tilde)", "", latex)
    main, *scripts = re.split(r"[_^]", re.sub(r"[{}]", "", re.sub(r"\\[a-zA-Z]+", "x", bare)))
    return 0.1 + text_width(main) + _SCRIPT * 1.1 * sum(map(text_width, scripts))


def width(box: Box | None) -> float:
    match box:
        case Token("space", text):
            return 1.0 if text == "quad" else 0.17
        case Token(kind, text):
            return text_width(text) + {"operator": 0.5, "large": 0.8}.get(kind, 0)
        case Symbol(latex):
            return _symbol_width(latex)
        case Row(items):
            return sum(map(width, items))
        case Fraction(top, bottom):
            return 0.3 + max(width(top), width(bottom))
        case Script(base, below, above):
            return width(base) + _SCRIPT * max(width(below), width(above))
        case Fence(_, inner):
            return 1.2 + width(inner)
        case Stack(rows):
            return sum(1 + max(map(width, column)) for column in zip(*rows, strict=True)) - 1
    return 0.0


def is_tall(box: Box | None) -> bool:
    match box:
        case Row(items):
            return any(map(is_tall, items))
        case Script(base, _, above):
            return is_tall(base) or is_tall(above)
        case Fence(_, inner):
            return is_tall(inner)
    return isinstance(box, Fraction | Stack) or getattr(box, "kind", "") == "large"


def fitted(box: Box, room: float) -> Box:
    """`box`, broken into lines no wider than `room` where that can be done."""
    first, *rest = _lines(box, room)
    return Stack(((first,), *((row(QUAD, QUAD, line),) for line in rest))) if rest else first


def chained(left: Box, sides: list[Box], room: float) -> Stack:
    """`left`, then each side on a line of its own, with their signs of equality aligned."""
    rows: list[tuple[Box, Box]] = []
    for side in sides:
        first, *rest = _lines(side, room - width(left) - 1.5)
        rows += [(THIN if rows else left, first), *((THIN, row(QUAD, QUAD, x)) for x in rest)]
    return Stack(tuple(rows), chain=True)


def _lines(box: Box, room: float) -> list[Box]:
    if width(box) <= room:
        return [box]
    room = max(room, 8.0)
    match box:
        case Row(items):
            return _row_lines(items, room)
        case Token("words", text):
            lines = textwrap.wrap(text, int(2 * room), break_long_words=False)
            return [words(f"{line} ") for line in lines] if lines[1:] else [box]
        case Fraction(top, bottom):
            return [Fraction(fitted(top, room), fitted(bottom, room))]
        case Fence(_, inner):
            return [replace(box, inner=fitted(inner, room - 2))]
        case Script(base, _, above) if above is not None and width(above) > width(base):
            return [replace(box, above=fitted(above, (room - width(base)) / _SCRIPT))]
        case Script(base):
            return [replace(box, base=fitted(base, room - width(box) + width(base)))]
        case Stack(rows, False):
            return [_narrowed(rows, room)]
    return [box]


def _narrowed(rows: tuple[tuple[Box, ...], ...], room: float) -> Stack:
    """Cases that are too wide: the values are broken, or each condition goes under its value."""
    beside = max(sum(map(width, cells[1:])) for cells in rows) + 1
    if beside < 0.35 * room:
        return Stack(tuple((fitted(cells[0], room - beside), *cells[1:]) for cells in rows))
    lines: list[Box] = []
    for first, *rest in rows:
        lines += [fitted(first, room), *(row(QUAD, QUAD, fitted(c, room - _INDENT)) for c in rest)]
    return Stack(tuple((line,) for line in lines))


def _cut(items: tuple[Box, ...], widest: int) -> int:
    """Where to part a row with no operator to break at: on the fuller side of its widest item."""
    before, after = width(Row(items[:widest])), width(Row(items[widest + 1 :]))
    return 0 if not before + after else widest if before >= after else widest + 1


def _row_lines(items: tuple[Box, ...], room: float) -> list[Box]:
    starts = [n for n, item in enumerate(items) if not n or getattr(item, "breaks", False)]
    if len(starts) == 1:
        place = max(range(len(items)), key=lambda n: width(items[n]))
        others = width(Row(items)) - width(items[place])
        if others > room / 3 and (cut := _cut(items, place)):
            return [*_lines(Row(items[:cut]), room), *_lines(Row(items[cut:]), room - _INDENT)]
        parts = _lines(items[place], room - others)
        parts[0] = row(*items[:place], parts[0])
        parts[-1] = row(parts[-1], *items[place + 1 :])
        return parts
    lines: list[Box] = []
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        chunk = items[start:end]
        if lines and width(lines[-1]) + width(Row(chunk)) <= room - _INDENT * (len(lines) > 1):
            lines[-1] = row(lines[-1], *chunk)
            continue
        taken = width(lines[-1]) if lines else room
        if taken < room / 4 and width(Row(chunk)) > room:  # it must break anyway: start it here
            first, *rest = _lines(Row(chunk), room - max(taken, _INDENT))
            lines[-1:] = [row(lines[-1], first), *rest]
            continue
        if lines and getattr(chunk[0], "text", "") == "thin":
            chunk = (Token("operator", "×"), *chunk[1:])  # a product that goes on must say so
        lines += _lines(Row(chunk), room - _INDENT * bool(lines))
    return lines
