"""Take out of a loop, an integrand or a search the factors that do not change inside it."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from .algebra import Algebra
from .graph import Label, Op, ordered, rebuilt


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
        loop = op.args[0] if op.kind == "state" else op
        if op.kind != "state" or loop.bodies != 1 or loop.args[1].value != 0:
            return op
        total, (body, *outer) = loop.bound[0], loop.args
        if body.kind != "add" or body.args[0] is not total or len(body.args) != 2:
            return op
        fixed, term = _factored(g, body.args[1], loop.bound)
        if not fixed or total in term.variables:
            return op
        loop = g.remake(loop, [g.add(total, term), *outer])
        return g.mul(*fixed, g.make("state", [loop], 0))

    return g.rewrite(roots, rule)


def _factored(g: Algebra, op: Op, variables: Sequence[Op]) -> tuple[list[Op], Op]:
    """The factors of `op` that hold none of the variables, and what is left."""
    if op.variables.isdisjoint(variables):
        return [op], g.const(1)
    if op.kind == "mul":
        parts = [_factored(g, arg, variables) for arg in op.args]
        return [f for fixed, _ in parts for f in fixed], g.mul(*(rest for _, rest in parts))
    if op.kind == "named":
        fixed, rest = _factored(g, op.args[0], variables)
        if fixed:
            remark = op.data.comment and f"{op.data.comment}, less the factors common to all terms"
            return fixed, g.named(rest, Label(f"{op.data.name}_part", remark))
    return [], op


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
            args = [*numbers, *([g.make("mul", fixed)] if fixed[1:] else fixed), *varying]
        elif op.kind == "add":
            # Only a leading run is gathered: the order of a sum decides what cancels.
            count = next(n for n, arg in enumerate(args) if depth(arg) == depth(op))
            args = [g.make("add", args[:count]), *args[count:]] if count > 1 else args
        return g.make(op.kind, args, op.data, op.bound, op.bodies) if args else op

    return rebuilt(roots, build)
