"""Arithmetic, comparisons, logic and the named constants."""

import operator
from typing import Any

from .bounds import Bounds, unbounded
from .functions import tamed
from .record import Function, Operation, Primitive, Typeset

OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
INLINE: dict[str, Any] = {"cost": 1, "math": None, "numpy": None}
"""The facts of a cheap operation whose code the back end lays out itself."""


def _infix(name: str, rank: int, space: str = " ") -> dict[str, Any]:
    plain = f"{{0:{rank}}}{space}{name}{space}{{1:{rank + 1}}}"
    return {"arguments": "xy", "rank": rank, "plain": plain}


def _comparison(name: str, exact: Any, sign: str, **facts: Any) -> None:
    facts |= {**_infix(name, 3), **INLINE, "typeset": Typeset("relation", sign)}
    facts["real_only"] = name != "=="
    Function(name, unbounded, "comparison", gives="bool", exact=exact, **facts)


def _connective(name: str, exact: Any, rank: int) -> None:
    facts = {**_infix(name, rank), **INLINE, "typeset": Typeset("connective"), "gives": "bool"}
    Function(
        name, unbounded, "logic", exact=exact, sympy=name.title(), symmetry="unordered", **facts
    )


def _extreme(name: str, exact: Any, sure: Any, beyond: str) -> None:
    def limits(*xs: Bounds) -> Bounds:
        positive = sure(x.positive for x in xs)
        return Bounds(exact(x.low for x in xs), exact(x.high for x in xs), positive)

    Function(
        name, limits, "alike", arguments="xy", exact=exact, symmetry="unordered", cost=1,
        ufunc=f"{name.lower()}imum", real_only=True,
        math=f"{{1}} if {{1}} {beyond} {{0}} or {{1}} != {{1}} else {{0}}",
        sympy=lambda sp, *xs: getattr(sp, name)(*xs, evaluate=False),
        typeset=Typeset("call", name.lower()),
    )  # fmt: skip


def _constant(name: str, unit: Any, letter: str, sympy: str, lowered: Any, **facts: Any) -> None:
    Operation(
        name, unit, arguments="", plain=name, sympy=lambda sp: getattr(sp, sympy), lowered=lowered,
        typeset=Typeset("letter" if letter else "words", letter), **facts,
    )  # fmt: skip


def _power(mp: Any, base: Any, exponent: Any) -> Any:
    exponent = tamed(mp, exponent)
    return mp.inf if not base and exponent.real < 0 else mp.power(base, exponent)


# fmt: off
Operation(
    "+", "sum", **_infix("+", 4), exact=operator.add, mutant=("sign", "-"),
    lowered=lambda g, x, y: g.add(x, y), typeset=Typeset("sum"),
)
Operation(
    "-", "sum", **_infix("-", 4), exact=operator.sub, mutant=("sign", "+"),
    lowered=lambda g, x, y: g.sub(x, y), typeset=Typeset("sum", "−"),
)
Operation(
    "*", "product", **_infix("*", 5, ""), exact=operator.mul,
    lowered=lambda g, x, y: g.mul(x, y), typeset=Typeset("product"),
)
Operation(
    "/", "product", **_infix("/", 5, ""), exact=operator.truediv,
    mpmath=lambda mp, x, y: x / y if y else x * mp.inf,
    lowered=lambda g, x, y: g.div(x, y), typeset=Typeset("product"),
)
Operation(
    "**", "power", arguments="xy", plain="{0:8}^{1:8}", rank=7, extreme=True, mpmath=_power,
    sympy=lambda _, x, y: x**y, lowered=lambda g, x, y: g.pow(x, y), typeset=Typeset("power"),
)
Operation(
    "neg", "negation", plain="-{0:5}", rank=5, exact=operator.neg, mutant=("sign", ""),
    lowered=lambda g, x: g.scaled(-1, x), typeset=Typeset("negation", "−"),
)
Function(
    "not", unbounded, "logic", gives="bool", cost=1, exact=operator.not_, sympy="Not",
    ufunc="logical_not", math="not {0}", lowered=lambda g, x: g.negate(x), typeset=Typeset("not"),
)
# fmt: on
_connective("and", operator.and_, 2)
_connective("or", operator.or_, 1)
_comparison("<", operator.lt, "<", sympy="Lt")
_comparison("<=", operator.le, "≤", sympy="Le")
_comparison(">", operator.gt, ">", sympy="Gt")
_comparison(">=", operator.ge, "≥", sympy="Ge")
_comparison("==", operator.eq, "=", sympy="Eq", symmetry="unordered")
Primitive("!=", unbounded, gives="bool", exact=operator.ne, **INLINE)
_extreme("Min", min, all, "<")
_extreme("Max", max, any, ">")
_constant("pi", "plain", "π", "pi", lambda g: g.pi, mpmath=lambda mp: +mp.pi)
_constant("j", "plain", "j", "I", lambda g: g.j, mpmath=lambda mp: mp.mpc(0, 1), gives="complex")
_constant("infinity", "alike", "∞", "oo", lambda g: g.infinity, mpmath=lambda mp: mp.inf)
_constant("otherwise", "logic", "", "true", lambda g: g.true, exact=lambda: True)
_constant("true", "logic", "", "true", lambda g: g.true, exact=lambda: True)
_constant("false", "logic", "", "false", lambda g: g.false, exact=lambda: False)
