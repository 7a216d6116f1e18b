"""The boxes of a formula as LaTeX."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence

from ..typeset.boxes import Box, Fence, Fraction, Row, Script, Stack, Symbol, Token, is_tall
from .text import MATHS, escaped, symbol

_BUILT_IN = {
    "exp", "ln", "log", "sin", "cos", "tan", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh",
    "min", "max", "arg",
}  # fmt: skip
_SPACES = {"thin": r"\,", "quad": r"\quad ", "list": r"\, "}


def _token(token: Token, text: Callable[[str], str]) -> str:
    spelled = MATHS.get(token.text, token.text)
    match token.kind:
        case "space":
            return _SPACES[token.text]
        case "words":
            return rf"\text{{{text(token.text)}}}"
        case "function" | "large" if token.text in _BUILT_IN:
            return f"\\{token.text} "
        case "function":
            return rf"\operatorname{{{text(token.text)}}}"
        case "operator":
            return f" {spelled} "
    return f"{spelled} " if spelled.startswith("\\") else spelled


def _spaces_itself(box: Box) -> bool:
    """Whether TeX puts a thin space before this, as it does for a function's name."""
    while isinstance(box, Row | Script):
        box = box.items[0] if isinstance(box, Row) else box.base
    if isinstance(box, Fence):
        return box.opening != "√" and is_tall(box)
    return isinstance(box, Token) and box.kind in ("function", "large")


def _without_double_spaces(items: Sequence[Box]) -> Iterator[Box]:
    for item, after in itertools.pairwise(items):
        if not (isinstance(item, Token) and item.text == "thin" and _spaces_itself(after)):
            yield item
    yield items[-1]


def latex(box: Box, text: Callable[[str], str] = escaped) -> str:
    """The formula in maths mode. `text` escapes the words in it."""

    def of(box: Box) -> str:
        match box:
            case Token():
                return _token(box, text)
            case Symbol(written):
                return f"{symbol(written)} " if "\\" in written else symbol(written)
            case Row(items):
                # A line that starts with an operator would set it as a sign.
                opening = "{}" if getattr(items[0], "kind", "") == "operator" else ""
                return opening + "".join(map(of, _without_double_spaces(items)))
            case Fraction(top, bottom):
                return rf"\frac{{{of(top).strip()}}}{{{of(bottom).strip()}}}"
            case Script(base, below, above):
                body = of(base).strip()
                body = (
                    f"{{{body}}}" if isinstance(base, Symbol | Script | Row) and body[1:] else body
                )
                scripts = (("_", below), ("^", above))
                return body + "".join(f"{at}{{{of(s).strip()}}}" for at, s in scripts if s)
            case Fence("√", inner):
                return rf"\sqrt{{{of(inner).strip()}}}"
            case Fence(opening, inner, closing):
                left, right = (MATHS.get(mark, mark) for mark in (opening, closing))
                if opening in ("(", "[") and not is_tall(inner):
                    return f"{left}{of(inner).strip()}{right}"
                return rf"\left{left or '.'} {of(inner).strip()} \right{right or '.'} "
        assert isinstance(box, Stack)
        start, gap = ("", " & ") if box.chain else ("&", " && ")
        rows = (start + gap.join(map(of, cells)) for cells in box.rows)
        return r"\begin{aligned} " + r" \\ ".join(rows) + r" \end{aligned}"

    return " ".join(of(box).split())
