"""The key to the notation that a document uses."""

from __future__ import annotations

from collections.abc import Collection

from ...language import (
    Piecewise,
    at_minimum,
    convert,
    first,
    following,
    given,
    last,
    otherwise,
    preceding,
)
from ...language.quantities import Axis, Quantity
from ...language.tree import node
from ...operations import OPERATIONS
from .blocks import Block, Heading, Inline, Maths, Tabular
from .boxes import Script, Symbol, words
from .formulas import Printer

_X, _Y = (Quantity(name, name, "", "") for name in "xy")
_AXIS = Axis("places", "i")
_KEY = {
    "convert": (convert(_X, "km"), "x, expressed in that unit."),
    "at": ((_X * _Y).at({_X: 0}), "A formula or a result, with another value put in."),
    "given": (
        Piecewise((_X, given(_X)), (_Y, otherwise)),
        "x if it has a value: an optional input that is given, a filled cell, a root. Else y.",
    ),
    **{
        name: (node(name, *({"x": _X, "y": _Y}[letter] for letter in r.arguments)), r.meaning)
        for name, r in OPERATIONS.items()
        if r.meaning
    },
    "first": (first(_X, _AXIS), "x at the first place of its list."),
    "last": (last(_X, _AXIS), "x at the last place of its list."),
    "following": (following(_X, _AXIS, _Y), "x at the next place, and y after the last."),
    "preceding": (preceding(_X, _AXIS, _Y), "x at the place before, and y before the first."),
    "at_minimum": (at_minimum(_X, _Y, _AXIS), "x at the first place where y is least."),
}


def notation(operations: Collection[str]) -> list[Block]:
    general: list[tuple[Inline, Inline]] = [
        ("Domain", "Where a quantity means anything. An input outside it is an error."),
        ("Valid", "Where the source vouches for the method. Outside it, the function warns."),
        ("Cases", "The first case whose condition holds applies."),
        (
            Maths(Script(Symbol("x"), above=words("(7)"))),
            "x as that equation, function or table gives it, if the symbol has several sources.",
        ),
    ]
    used = [(Maths(Printer()(expr)), said) for op, (expr, said) in _KEY.items() if op in operations]
    return [
        Heading(1, "", "Notation", ["notation-key"]),
        Tabular(["Written", "Meaning"], [*general, *used]),
    ]
