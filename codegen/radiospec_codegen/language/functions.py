"""Constants, unit operations, and the functions whose parameters have names of their own."""

from __future__ import annotations

from .nodes import Convert, Decibels, Fitted, FromDecibels
from .origin import DeclarationError
from .tree import Expr, Node, Number, Operand, expression, node, trees

pi, j, infinity = node("pi"), node("j"), node("infinity")


def number(value: float | str) -> Expr:
    """An exact number, to stop Python from computing first: `number(4) / 3`."""
    return expression(value)


def const(value: float | str, unit: str, symbol: str = "") -> Expr:
    """A number that carries a unit. With a LaTeX `symbol` it is printed by that name."""
    written = expression(value)
    magnitude = written.args[0] if written.args else written
    if not isinstance(magnitude, Number):
        raise DeclarationError("const() takes a number")
    if symbol and magnitude is not written:  # the symbol stands for the sign too
        return Number(f"-{magnitude.text}", unit, symbol)
    constant = Number(magnitude.text, unit, symbol)
    return constant if magnitude is written else -constant


def unit(name: str) -> Expr:
    """A factor of one that carries a unit and is not printed: `x / r * unit("rad")`."""
    return Number("1", name, silent=True)


def convert(value: Operand, to: str) -> Node:
    """The same amount in another unit. "" is a plain ratio."""
    return Convert(trees(value), to)


def fitted(value: Operand, unit: str) -> Node:
    """An empirical part of a formula: it is taken on trust to be in `unit`."""
    return Fitted(trees(value), unit)


def decibels(ratio: Operand, factor: int = 10) -> Node:
    """`factor`·log10 of a ratio, in dB. A power in W gives dBW, and so on."""
    return Decibels(trees(ratio), factor)


def from_decibels(level: Operand, factor: int = 10) -> Node:
    """10 to the power `level`/`factor`. dB gives a ratio, dBW gives W, and so on."""
    return FromDecibels(trees(level), factor)


def equal(a: Operand, b: Operand) -> Node:
    return node("==", a, b)


def Min(first: Operand, second: Operand, *more: Operand) -> Node:
    return node("Min", first, second, *more)


def Max(first: Operand, second: Operand, *more: Operand) -> Node:
    return node("Max", first, second, *more)


def atan2(y: Operand, x: Operand) -> Node:
    return node("atan2", y, x)


def mod(value: Operand, period: Operand) -> Node:
    """The remainder, with the sign of `period`."""
    return node("mod", value, period)


def besselj(order: Operand, x: Operand) -> Node:
    """The Bessel function of the first kind."""
    return node("besselj", order, x)


def decaying_sqrt(z: Operand) -> Node:
    """The complex square root that takes a negative number to -j, not +j, times its size."""
    return node("decaying_sqrt", z)
