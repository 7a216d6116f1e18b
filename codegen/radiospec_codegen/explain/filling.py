"""Numbers as parts of a formula, so that one with values put in prints like any other."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from functools import reduce
from typing import Any

from ..language.functions import decibels, infinity, j, pi
from ..language.quantities import Quantity
from ..language.tree import Expr, expression, node
from ..language.units import Conversion

DIGITS = 7


def native(value: Any, quantity: Quantity) -> Any:
    """An mpmath number as the float, the complex number or the name that it stands for."""
    if value is None or isinstance(value, bool):
        return value
    if quantity.choices:
        return quantity.choices[int(value)]
    return complex(value) if quantity.kind == "complex" else float(value.real)


def as_tree(value: Any, quantity: Quantity | None = None) -> Expr:
    if isinstance(value, bool):
        return node(str(value).lower())
    if quantity is not None and quantity.choices:
        return quantity.operand(native(value, quantity))
    number = complex(value)
    if number.imag:
        sign = "+" if number.imag > 0 else "-"
        return node(sign, as_tree(number.real), j * as_tree(abs(number.imag)))
    if abs(number.real) == float("inf"):
        return infinity if number.real > 0 else -infinity
    return expression(f"{number.real + 0.0:.{DIGITS}g}")


def converted(value: Expr, change: Conversion | None) -> Expr:
    """`value` with the factor of a change of unit written out."""
    if change is None:
        return value
    if change.in_decibels:
        return value + decibels(as_tree(float(change.factor)))
    if change.offset:
        scaled, size = (
            converted(value, Conversion(change.factor)),
            as_tree(float(abs(change.offset))),
        )
        return scaled + size if change.offset > 0 else scaled - size
    if change.pi_power:
        factor = pi if abs(change.pi_power) == 1 else pi**2
        value = value * factor if change.pi_power > 0 else value / factor
    ratio = change.without_pi
    if ratio == 1:
        return value
    if ratio.numerator == 1:
        return value / as_tree(float(ratio.denominator))
    return value * as_tree(float(ratio))


def combined(op: str, terms: Sequence[Expr]) -> Expr:
    """A sum, a product or an extreme, written out term by term."""
    if op in ("Max", "Min") and terms[1:]:
        return node(op, *terms)
    return reduce(_plus if op == "add" else operator.mul, terms)


def _plus(a: Expr, b: Expr) -> Expr:
    return a - b.args[0] if b.op == "neg" else a + b
