"""Turn a loop that only adds a term for each row into a sum, whose rows can be taken together."""

from __future__ import annotations

from collections.abc import Sequence

from ..graph.algebra import Algebra
from ..graph.nodes import Op, ordered, rebuilt


def term_of(state: Op) -> Op | None:
    """What is added for each row, if `state` is the result of a loop that does nothing else."""
    if state.kind != "state":
        return None
    loop = state.args[0]
    total, body = loop.bound[0], loop.args[0]
    if loop.bodies != 1 or loop.args[1].value != 0 or body.kind != "add" or len(body.args) != 2:
        return None
    return body.args[1] if body.args[0] is total and total not in body.args[1].variables else None


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    def build(op: Op, args: list[Op]) -> Op:
        op = g.make(op.kind, args, op.data, op.bound, op.bodies) if args else op
        if (term := term_of(op)) is None or (loop := op.args[0]).data.axis:
            return op
        inside = (part for part in ordered([term]) if not part.variables.isdisjoint(loop.bound))
        if any(part.runs_along_axis for part in inside):
            return op
        return g.make("row_sum", [term], loop.data, loop.bound[1:], 1)

    return rebuilt(roots, build)
