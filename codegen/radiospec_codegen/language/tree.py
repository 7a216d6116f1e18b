"""The formula as written: a small immutable tree that keeps order, grouping and digits."""

from __future__ import annotations

import keyword
import re
import sys
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from functools import cache, cached_property
from typing import Any, Literal, Self, TypeAlias, dataclass_transform

from ..operations import OPERATIONS, UnknownOperation
from ..operations.record import ATOM, Operation, Unary
from .origin import DeclarationError, Location, here, spelling
from .ranges import Range, real

Operand: TypeAlias = "Term | int | float | str"
Kind = Literal["real", "integer", "complex", "option", "flag", "normal", "uniform"]
_SPELLED = {"%": "percent", "N_unit": "n", "degC": "celsius", "µ": "u", "1/": "/", "/": "_per_"}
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
        return At((body, *given), tuple(values))


class Expr(Term):
    """A leaf or a node of the tree.

    The quantities `bound` get their values here, in the first `bodies` arguments. `needs` are
    read besides the arguments. A part of lower `rank` than its place needs brackets.
    """

    op: str = ""
    args: tuple[Expr, ...] = ()
    bound: tuple[Quantity, ...] = ()
    bodies: int = 1
    needs: tuple[Quantity, ...] = ()
    rank: int = ATOM
    depth = 0

    def as_expr(self) -> Expr:
        return self

    @cached_property
    def free(self) -> dict[Quantity, None]:
        """The quantities that this needs from outside, in order of appearance."""
        found = dict.fromkeys(self.needs)
        for index, arg in enumerate(self.args):
            hidden = self.bound if index < self.bodies else ()
            found.update({q: None for q in arg.free if q not in hidden})
        return found

    def walk(self) -> Iterator[Expr]:
        """Every part as written. It does not enter the equations that are referred to."""
        stack = [self]
        while stack:
            yield (part := stack.pop())
            stack += reversed(part.args)

    def rewrite(self, change: Callable[[Expr], Expr]) -> Expr:
        """A copy with `change` applied to every part, leaves first."""
        return change(self)

    def __format__(self, least: str) -> str:
        """Plain text; `f"{x:5}"` is in brackets if the rank of x is below 5."""
        return f"({self})" if least.isdigit() and shown(self).rank < int(least) else str(self)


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

    def __str__(self) -> str:
        return _plain_symbol(self.symbol) or self.text


@dataclass(frozen=True, eq=False)
class Axis:
    """What the last axis of an array counts: hops, layers, points."""

    name: str
    index: str


@dataclass(eq=False, repr=False)
class Quantity(Expr):
    symbol: str
    name: str
    unit: str
    description: str
    domain: Range = real
    typical: Range | None = None
    kind: Kind = "real"
    axis: Axis | None = None
    ascending: bool = False
    choices: tuple[str, ...] = ()
    aliases: Mapping[str, float] = field(default_factory=dict)
    synonyms: tuple[str, ...] = ()
    hint: str = ""
    suffix: str | None = None
    location: Location = field(default_factory=here)
    plausible: tuple[tuple[Range, str], ...] = ()

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_]*", self.key) or keyword.iskeyword(self.key):
            raise DeclarationError(f"{self.key!r} cannot name a parameter: use lower_snake_case")

    @cached_property
    def key(self) -> str:
        """The name in Python: it ends in the unit."""
        suffix = self.unit if self.suffix is None else self.suffix
        for mark, word in _SPELLED.items():
            suffix = suffix.replace(mark, word)
        suffix = re.sub(r"[^a-z0-9]+", "_", re.sub(r"\^|\*\*", "", suffix.lower())).strip("_")
        return f"{self.name}_{suffix}" if suffix else self.name

    @cached_property
    def free(self) -> dict[Quantity, None]:
        return {self: None}

    @property
    def is_drawn(self) -> bool:
        return self.kind in ("normal", "uniform")

    @cached_property
    def sympy(self) -> Any:
        """The symbol that stands for this quantity in `.expr`. It assumes only the domain."""
        import sympy

        if self.kind == "complex":
            return sympy.Symbol(self.key)
        if self.domain.low < 0:
            return sympy.Symbol(self.key, real=True)
        if self.domain.low == 0 and not self.domain.low_open:
            return sympy.Symbol(self.key, nonnegative=True)
        return sympy.Symbol(self.key, positive=True)

    def __str__(self) -> str:
        return _plain_symbol(self.symbol)

    def __repr__(self) -> str:
        return self.key

    def operand(self, value: Operand) -> Expr:
        """A value for this quantity, as a tree. An option takes the name of a choice."""
        if self.kind != "option" or isinstance(value, Term):
            return expression(value)
        if value not in self.choices:
            raise DeclarationError(f"{value!r} is no {self.name}: choose from {self.choices}")
        return Choice((), self, str(value))

    def is_(self, choice: str) -> Node:
        """The condition that this option has the named value."""
        return node("==", self, self.operand(choice))


@dataclass_transform(eq_default=False, field_specifiers=(field,))
class _Fields:
    """Makes each subclass a dataclass whose instances are equal only to themselves."""

    def __init_subclass__(cls) -> None:
        dataclass(eq=False, repr=False)(cls)


class Node(Expr, _Fields):
    """An operation on `args`. Each kind is a subclass, with `plain` as its form in plain text."""

    args: tuple[Expr, ...] = field()
    plain = "{node.op}({all})"

    @property
    def details(self) -> tuple[object, ...]:
        """What tells it from another node with the same arguments."""
        return (type(self), *(getattr(self, item.name) for item in fields(self)[1:]))

    def with_args(self, args: tuple[Expr, ...]) -> Self:
        return replace(self, args=args)

    def rewrite(self, change: Callable[[Expr], Expr]) -> Expr:
        return change(self.with_args(tuple(arg.rewrite(change) for arg in self.args)))

    def _written(self) -> str:
        return self.plain.format(*self.args, node=self, all=", ".join(map(str, self.args)))

    @cached_property
    def _text(self) -> str:
        return self._written() if shown(self) is self else str(shown(self))

    def __str__(self) -> str:
        return self._text


class Apply(Node):
    """An operator, a function or a constant, of which its record tells everything."""

    record: Operation

    def __post_init__(self) -> None:
        self.op, self.rank, self.plain = self.record.name, self.record.rank, self.record.plain


class At(Node):
    """The first argument, with the others put in for the quantities `bound`."""

    bound: tuple[Quantity, ...] = field()
    op = "at"

    @property
    def settings(self) -> list[tuple[Quantity, Expr]]:
        return list(zip(self.bound, self.args[1:], strict=True))

    def _written(self) -> str:
        return f"{self.args[0]:8}({', '.join(f'{q} = {value}' for q, value in self.settings)})"


class Choice(Node):
    option: Quantity
    name: str
    op, plain = "choice", "{node.name}"

    @property
    def index(self) -> int:
        return self.option.choices.index(self.name)


class Unprinted(Node):
    """Has the value of its argument, and is printed as that alone."""


def unknown(expr: Expr, stage: str) -> UnknownOperation:
    return UnknownOperation(f"{stage} has no rule for {type(expr).__name__}")


@cache
def _plain_symbol(latex: str) -> str:
    text = re.sub(r"\\(?:mathrm|mathit|text|operatorname|var)(?![a-z]*\})|\\[,;! ]", "", latex)
    return re.sub(r"[\\{} ]", "", text)


def shown(expr: Expr) -> Expr:
    """`expr` without the wrappers and unit factors that are not printed."""
    silent = [isinstance(arg, Number) and arg.silent for arg in expr.args]
    if isinstance(expr, Unprinted) or (expr.op in ("*", "/") and silent[1]):
        return shown(expr.args[0])
    return shown(expr.args[1]) if expr.op == "*" and silent[0] else expr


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


def trees(*values: Operand) -> tuple[Expr, ...]:
    return tuple(map(expression, values))


def node(op: str, *args: Operand) -> Apply:
    made = Apply(trees(*args), OPERATIONS[op])
    # A long sum is a deep tree, and each stage takes a few frames for each level.
    made.depth = 1 + max((arg.depth for arg in made.args), default=0)
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 20 * made.depth))
    if made.depth % 50 == 0:  # these recurse through C, whose limit is fixed
        _ = made.free, str(made)
    return made


Unary.build = node


def literal(expr: Expr) -> Fraction | None:
    """The value of a sub-expression made of numbers and + - * / alone."""
    if isinstance(expr, Number):
        return expr.value
    if not (isinstance(expr, Apply) and expr.record.is_arithmetic and expr.record.exact):
        return None
    values = [literal(arg) for arg in expr.args]
    return (
        None if None in values or (expr.op == "/" and not values[1]) else expr.record.exact(*values)
    )
