"""What lies beyond arithmetic: branches, sums, recurrences, integrals and roots."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

from ..operations import PRIMITIVES
from ..operations.record import Reducer
from . import nodes
from .nodes import Along, Count
from .origin import DeclarationError
from .tables import Table
from .tree import Axis, Node, Operand, Quantity, Term, node, trees

otherwise = node("otherwise")
Over: TypeAlias = Axis | Table | tuple[Quantity, int, int]


def Piecewise(*pieces: tuple[Operand, Term]) -> Node:
    """The first value whose condition holds. The conditions must leave no gap."""
    return nodes.Cases(trees(*(part for piece in pieces for part in piece)))


def refuse(reason: str) -> Node:
    """A branch that raises `ValueError` with this reason."""
    return nodes.Refusal((), "refuse", reason)


def no_result(reason: str) -> Node:
    """A branch that gives NaN and a `NoResultWarning` with this reason."""
    return nodes.Refusal((), "no_result", reason)


def given(value: Operand) -> Node:
    """The condition that an optional input was passed, a cell is filled or a root exists."""
    return nodes.Given(trees(value))


def extrapolated(value: Operand) -> Node:
    """`value`, deliberately used beyond its validity ranges: they raise no warning here."""
    return nodes.Extrapolated(trees(value))


def _range(over: Over) -> Axis | Table | Count:
    if isinstance(over, Axis | Table):
        return over
    counter, first, last = over
    if not (isinstance(first, int) and isinstance(last, int) and first <= last):
        raise DeclarationError("a count runs between two fixed whole numbers, the lesser first")
    return Count(counter, first, last)


def _reduction(op: str) -> Callable[..., Node]:
    def reduce(term: Operand, over: Over) -> Node:
        """Combine `term` along an axis, over the matching rows of a table, or over a count."""
        record = PRIMITIVES[op]
        assert isinstance(record, Reducer)
        return nodes.Reduction(trees(term), _range(over), record)

    return reduce


Sum, Product, Maximum, Minimum = map(_reduction, ("Sum", "Product", "Maximum", "Minimum"))


def at_minimum(value: Operand, of: Operand, over: Axis) -> Node:
    """`value` at the first place on the axis where `of` is least."""
    return Along(trees(value, of), "at_minimum", over)


def first(value: Operand, over: Axis) -> Node:
    return Along(trees(value), "first", over)


def last(value: Operand, over: Axis) -> Node:
    return Along(trees(value), "last", over)


def following(value: Operand, over: Axis, end: Operand) -> Node:
    """`value` at the next place on the axis, and `end` after the last."""
    return Along(trees(value, end), "following", over)


def preceding(value: Operand, over: Axis, start: Operand) -> Node:
    """`value` at the place before on the axis, and `start` before the first."""
    return Along(trees(value, start), "preceding", over)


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
    run = nodes.Recurrence(
        trees(*step.values(), *start.values()), _range(over), tuple(start), reverse
    )
    return {state: nodes.State((run,), state) for state in start}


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
    return nodes.Integration(trees(integrand, low, *breaks, high), (variable,), points)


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
    args = trees(value, equals, low, high)
    if variable in args[1].free:  # an implicit law
        args = trees(args[0] - args[1], 0, low, high)
    if variable not in args[0].free:
        raise DeclarationError(f"{args[0]} does not depend on {variable!r}")
    reason = reason or f"no {variable.key} from {args[2]} to {args[3]} gives that value"
    return nodes.Root(args, (variable,), reason, jumps)
