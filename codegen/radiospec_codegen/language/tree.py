"""The formula as written: a small immutable tree that keeps order, grouping and digits."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

from .origin import DeclarationError, spelling

if TYPE_CHECKING:
    from .quantities import Quantity

Operand: TypeAlias = "Term | int | float | str"
COMPARISONS = ("<", "<=", ">", ">=", "==")
_MOST_DIGITS = 12


def _operator(op: str, swapped: bool = False) -> Callable[[Term, Operand], Node]:
    def apply(self: Term, other: Operand) -> Node:
        return node(op, other, self) if swapped else node(op, self, other)

    return apply


class Term:
    """Anything that may stand in a formula."""

    __add__, __radd__ = _operator("+"), _operator("+", True)
    __sub__, __rsub__ = _operator("-"), _operator("-", True)
    __mul__, __rmul__ = _operator("*"), _operator("*", True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", True)
    __pow__, __rpow__ = _operator("**"), _operator("**", True)
    __lt__, __le__ = _operator("<"), _operator("<=")
    __gt__, __ge__ = _operator(">"), _operator(">=")
    __and__, __or__ = _operator("and"), _operator("or")

    def __neg__(self) -> Node:
        return node("neg", self)

    def __invert__(self) -> Node:
        return node("not", self)

    def __bool__(self) -> bool:
        raise DeclarationError(
            "a formula has no truth value: write (a < x) & (x < b) for a < x < b, "
            "and use Piecewise, Min and Max in place of if, min and max"
        )

    def as_expr(self) -> Expr:
        raise NotImplementedError

    def at(self, values: Mapping[Quantity, Operand]) -> Node:
        """This term with other values put in for some of its quantities."""
        body = self.as_expr()
        for quantity in values:
            if quantity not in body.free:
                known = ", ".join(q.key for q in body.free) or "nothing"
                raise DeclarationError(f"cannot set {quantity!r} here: the term takes {known}")
        given = (quantity.operand(value) for quantity, value in values.items())
        return Node("at", (body, *given), bound=tuple(values))


class Expr(Term):
    """A leaf or a node of the tree."""

    args: tuple[Expr, ...] = ()

    def as_expr(self) -> Expr:
        return self

    @cached_property
    def free(self) -> dict[Quantity, None]:
        """The quantities that this needs from outside, in order of appearance."""
        return {}

    def walk(self) -> Iterator[Expr]:
        """Every part as written. It does not enter the equations that are referred to."""
        yield self
        for arg in self.args:
            yield from arg.walk()

    def rewrite(self, change: Callable[[Expr], Expr]) -> Expr:
        """A copy with `change` applied to every part, leaves first."""
        return change(self)

    def __str__(self) -> str:
        from .text import plain

        return plain(self)


class Number(Expr):
    """An exact decimal, with the digits it was written with and perhaps a unit or a symbol."""

    def __init__(self, text: str, unit: str = "", symbol: str = "", silent: bool = False) -> None:
        try:
            self.value = Fraction(Decimal(text))
        except (InvalidOperation, ValueError, OverflowError):
            raise DeclarationError(
                f"undeclared symbol {text!r}: declare it with quantity()"
            ) from None
        self.text, self.unit, self.symbol, self.silent = text, unit, symbol, silent


class Node(Expr):
    """An operation on `args`. Quantities in `bound` get their values here, in the bodies.

    The bodies are the first `bodies` arguments; the others are read outside the binding.
    """

    def __init__(
        self,
        op: str,
        args: tuple[Expr, ...] = (),
        data: Any = None,
        bound: tuple[Quantity, ...] = (),
        bodies: int = 1,
        needs: tuple[Quantity, ...] = (),
    ) -> None:
        self.op, self.args, self.data = op, args, data
        self.bound, self.bodies, self.needs = bound, bodies, needs

    @cached_property
    def free(self) -> dict[Quantity, None]:
        found = dict.fromkeys(self.needs)
        for place, arg in enumerate(self.args):
            hidden = self.bound if place < self.bodies else ()
            found.update({q: None for q in arg.free if q not in hidden})
        return found

    def with_args(self, args: tuple[Expr, ...]) -> Node:
        return Node(self.op, args, self.data, self.bound, self.bodies, self.needs)

    def rewrite(self, change: Callable[[Expr], Expr]) -> Expr:
        return change(self.with_args(tuple(arg.rewrite(change) for arg in self.args)))


def expression(value: object) -> Expr:
    """Whatever an author put in a formula, as a tree."""
    if isinstance(value, Term):
        return value.as_expr()
    if isinstance(value, bool):
        raise DeclarationError(f"a formula holds a bare {value}: write equal(a, b), not a == b")
    if isinstance(value, float):
        if len(Decimal(repr(value)).normalize().as_tuple().digits) > _MOST_DIGITS:
            raise DeclarationError(
                f"Python has already rounded {value!r}: write number(1) / 3 for 1 / 3, "
                "or give a long constant as a string"
            )
        value = spelling(value)
    if isinstance(value, int | str):
        text = str(value)
        return node("neg", Number(text[1:])) if text.startswith("-") else Number(text)
    if isinstance(value, complex):
        raise DeclarationError(f"write {value!r} with the language's j, as in 7 - j * 0.85")
    raise DeclarationError(f"undeclared symbol {value!r}: declare it with quantity()")


def node(op: str, *args: Operand, data: Any = None) -> Node:
    return Node(op, tuple(expression(arg) for arg in args), data)


def literal(expr: Expr) -> Fraction | None:
    """The value of a sub-expression made of numbers and + - * / alone."""
    if isinstance(expr, Number):
        return expr.value
    if not isinstance(expr, Node) or expr.op not in ("neg", "+", "-", "*", "/"):
        return None
    values = [value for arg in expr.args if (value := literal(arg)) is not None]
    if len(values) < len(expr.args):
        return None
    if expr.op == "neg":
        return -values[0]
    a, b = values
    return {"+": a + b, "-": a - b, "*": a * b, "/": a / b if b else None}[expr.op]
