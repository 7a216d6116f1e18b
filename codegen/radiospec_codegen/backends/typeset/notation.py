"""The key to the notation that a document uses."""

from __future__ import annotations

from collections.abc import Collection

from ...language.constructs import Piecewise, given, otherwise
from ...language.quantities import Axis, Quantity
from ...language.tree import Node
from .blocks import Block, Heading, Inline, Maths, Tabular
from .boxes import Script, Symbol, words
from .formulas import Printer

_X, _Y = (Quantity(name, name, "", "") for name in "xy")
_AXIS = Axis("places", "i")
_KEY = {
    "convert": (Node("convert", (_X,), "km"), "x, expressed in that unit."),
    "at": ((_X * _Y).at({_X: 0}), "A formula or a result, with another value put in."),
    "given": (
        Piecewise((_X, given(_X)), (_Y, otherwise)),
        "x if it has a value: an optional input that is given, a filled cell, a root. Else y.",
    ),
    "ln": (Node("ln", (_X,)), "The natural logarithm."),
    "decaying_sqrt": (Node("decaying_sqrt", (_X,)), "The square root that takes −1 to −j."),
    "conjugate": (Node("conjugate", (_X,)), "The complex conjugate."),
    "mod": (Node("mod", (_X, _Y)), "The remainder of x over y, with the sign of y."),
    "atan2": (Node("atan2", (_Y, _X)), "The angle of the point (x, y), from −π to π."),
    "besselj": (Node("besselj", (_Y, _X)), "The Bessel function of the first kind, of order y."),
    "normal_quantile": (
        Node("normal_quantile", (_X,)),
        "The inverse of the standard normal distribution function.",
    ),
    "fresnel_c": (Node("fresnel_c", (_X,)), "The Fresnel cosine integral."),
    "fresnel_s": (Node("fresnel_s", (_X,)), "The Fresnel sine integral."),
    "first": (Node("first", (_X,)), "x at the first place of its list."),
    "last": (Node("last", (_X,)), "x at the last place of its list."),
    "following": (Node("following", (_X, _Y)), "x at the next place, and y after the last."),
    "preceding": (Node("preceding", (_X, _Y)), "x at the place before, and y before the first."),
    "at_minimum": (Node("at_minimum", (_X, _Y), _AXIS), "x at the first place where y is least."),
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
