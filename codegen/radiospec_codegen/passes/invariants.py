"""Take out of a loop, an integrand or root finding the factors that do not change inside it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import chain

from ..graph.algebra import Algebra
from ..graph.nodes import Label, Op, ordered, rebuilt
from .row_sums import term_of


def depths(roots: Sequence[Op]) -> Callable[[Op], int]:
    """For an operation under the roots, how many binders deep its innermost variable is."""
    known: dict[Op, int] = {}

    def depth(op: Op) -> int:
        return max((known[variable] for variable in op.variables), default=0)

    for op in reversed(ordered(roots)):
        known.update(dict.fromkeys(op.bound, depth(op) + 1))
    return depth


def out_of_sums(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    """The sum of c·x is c times the sum of x."""

    def rule(op: Op) -> Op:
        if (term := term_of(op)) is None:
            return op
        loop = op.args[0]
        fixed, numbers, rest = _factored(g, term, loop.bound)
        if not fixed:
            return op
        loop = g.remake(loop, [g.add(loop.bound[0], g.mul(*numbers, rest)), *loop.args[1:]])
        return g.mul(*fixed, g.make("state", [loop], 0))

    return g.rewrite(roots, rule)


def _factored(g: Algebra, op: Op, variables: Sequence[Op]) -> tuple[list[Op], list[Op], Op]:
    """The factors that hold none of the variables, those that hold nothing else, and the rest."""
    if op.variables.isdisjoint(variables):
        return [op], [], g.const(1)
    if not op.inputs and op.variables.issubset(variables) and op.kind != "mul":
        return [], [op], g.const(1)
    if op.kind == "mul":
        fixed, numbers, rests = zip(*(_factored(g, arg, variables) for arg in op.args), strict=True)
        return [*chain(*fixed)], [*chain(*numbers)], g.mul(*rests)
    if op.kind == "named":
        common, own, rest = _factored(g, op.args[0], variables)
        if common:
            comment = op.data.comment and f"{op.data.comment}, less the factors applied below"
            return common, own, g.named(rest, Label(f"{op.data.name}_part", comment))
    return [], [], op


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    """Order each product: plain numbers first, then what is fixed, gathered to be computed once."""
    depth = depths(roots)
    cells = {v for op in ordered(roots) if op.kind == "loop" for v in op.bound[op.bodies :]}

    def build(op: Op, args: list[Op]) -> Op:
        if op.kind == "mul" and op.variables:
            numbers = [arg for arg in args if not arg.inputs and arg.variables <= cells]
            fixed = [a for a in args if a not in numbers and depth(a) < depth(op)]
            varying = [a for a in args if a not in numbers and a not in fixed]
            if len(numbers) == 1 and numbers[0].value is not None and fixed:
                numbers, fixed = [], [*numbers, *fixed]
            groups = [[g.make("mul", part)] if part[1:] else part for part in (numbers, fixed)]
            args = [*groups[0], *groups[1], *varying] if varying else [*numbers, *groups[1]]
        elif op.kind == "add":
            # Only a leading run is gathered: the order of a sum decides what cancels.
            count = next(n for n, arg in enumerate(args) if depth(arg) == depth(op))
            args = [g.make("add", args[:count]), *args[count:]] if count > 1 else args
        return g.make(op.kind, args, op.data, op.bound, op.bodies) if args else op

    return rebuilt(roots, build)
