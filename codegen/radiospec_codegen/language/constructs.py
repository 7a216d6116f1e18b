"""What lies beyond arithmetic: branches, sums, recurrences, integrals and roots."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from .origin import DeclarationError
from .quantities import Axis, Quantity
from .tables import Table
from .tree import Node, Operand, Term, expression, node

otherwise = Node("otherwise")
REDUCTIONS = ("Sum", "Product", "Maximum", "Minimum")


@dataclass(frozen=True)
class Count:
    """A whole number that runs from `first` to `last`, both included."""

    counter: Quantity
    first: int
    last: int


Over: TypeAlias = Axis | Table | tuple[Quantity, int, int]


def Piecewise(*pieces: tuple[Operand, Term]) -> Node:
    """The first value whose condition holds. The conditions must leave no gap."""
    return node("Piecewise", *(part for piece in pieces for part in piece))


def refuse(reason: str) -> Node:
    """A branch that raises `ValueError` with this reason."""
    return Node("refuse", data=reason)


def no_result(reason: str) -> Node:
    """A branch that gives NaN and a `NoResultWarning` with this reason."""
    return Node("no_result", data=reason)


def given(value: Operand) -> Node:
    """The condition that an optional input was passed, a cell is filled or a root exists."""
    return node("given", value)


def extrapolated(value: Operand) -> Node:
    """`value`, deliberately used beyond its validity ranges: they raise no warning here."""
    return node("extrapolated", value)


def _range(over: Over) -> tuple[Axis | Table | Count, tuple[Quantity, ...], tuple[Quantity, ...]]:
    """What is run over, the quantities that it sets, and those that it needs."""
    if isinstance(over, Axis):
        return over, (), ()
    if isinstance(over, Table):
        return over, tuple(over.columns), tuple(over.keys)
    counter, first, last = over
    if not (isinstance(first, int) and isinstance(last, int) and first <= last):
        raise DeclarationError("a count runs between two fixed whole numbers, the lesser first")
    return Count(counter, first, last), (counter,), ()


def _reduction(op: str) -> Callable[..., Node]:
    def reduce(term: Operand, over: Over) -> Node:
        """Combine `term` along an axis, over the matching rows of a table, or over a count."""
        source, bound, needs = _range(over)
        return Node(op, (expression(term),), source, bound, needs=needs)

    return reduce


Sum, Product, Maximum, Minimum = map(_reduction, REDUCTIONS)


def at_minimum(value: Operand, of: Operand, over: Axis) -> Node:
    """`value` at the first place on the axis where `of` is least."""
    return node("at_minimum", value, of, data=over)


def first(value: Operand, over: Axis) -> Node:
    return node("first", value, data=over)


def last(value: Operand, over: Axis) -> Node:
    return node("last", value, data=over)


def following(value: Operand, over: Axis, end: Operand) -> Node:
    """`value` at the next place on the axis, and `end` after the last."""
    return node("following", value, end, data=over)


def preceding(value: Operand, over: Axis, start: Operand) -> Node:
    """`value` at the place before on the axis, and `start` before the first."""
    return node("preceding", value, start, data=over)


@dataclass(frozen=True)
class Run:
    over: Axis | Table | Count
    states: tuple[Quantity, ...]
    reverse: bool


def recurrence(
    over: Over,
    *,
    start: Mapping[Quantity, Operand],
    step: Mapping[Quantity, Operand],
    reverse: bool = False,
) -> dict[Quantity, Node]:
    """Run `step` from `start`, and give each state's last value.

    In `step` a state stands for its value before the step; all states move at once.
    """
    if list(start) != list(step):
        raise DeclarationError("start and step must name the same quantities in the same order")
    source, bound, needs = _range(over)
    states = tuple(start)
    args = tuple(expression(value) for value in (*step.values(), *start.values()))
    run = Node("recurrence", args, Run(source, states, reverse), states + bound, len(states), needs)
    return {state: Node("state", (run,), place) for place, state in enumerate(states)}


def Integral(
    integrand: Operand,
    limits: tuple[Quantity, Operand, Operand],
    *,
    breaks: Sequence[Operand] = (),
    points: int | None = None,
) -> Node:
    """A definite integral; the upper limit may be `infinity`.

    `breaks` are the places, in rising order, where the integrand has a corner. With `points`,
    generated code uses that many Gauss-Legendre nodes a piece instead of refining to convergence.
    """
    variable, low, high = limits
    args = tuple(map(expression, (integrand, low, *breaks, high)))
    return Node("Integral", args, points, (variable,))


@dataclass(frozen=True)
class Search:
    reason: str
    jumps: bool


def root(
    value: Operand,
    equals: Operand,
    limits: tuple[Quantity, Operand, Operand],
    *,
    reason: str = "",
    jumps: bool = False,
) -> Node:
    """The variable, between the limits, at which a monotonic `value` reaches `equals`.

    Where there is none the result is NaN, with a warning that gives `reason`. With `jumps`, the
    place where `value` steps over `equals` counts as reaching it.
    """
    variable, low, high = limits
    args = tuple(map(expression, (value, equals, low, high)))
    if variable not in args[0].free:
        raise DeclarationError(f"{args[0]} does not depend on {variable!r}")
    reason = reason or f"no {variable.key} from {args[2]} to {args[3]} gives that value"
    return Node("root", args, Search(reason, jumps), (variable,))
