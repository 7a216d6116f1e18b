"""Write each product that has reciprocals as one division. No algebra may follow it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ..graph.algebra import Algebra
from ..graph.nodes import Op, ordered, rebuilt
from .invariants import depths


def _is_reciprocal(op: Op) -> bool:
    return op.kind == "pow" and op.args[1].value == -1


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    depth = depths(roots)
    uses = Counter(arg for op in ordered(roots) for arg in op.args)

    def divides(op: Op) -> bool:
        # A complex division costs several products, so one that is shared is done once.
        return _is_reciprocal(op) and (op.type == "real" or uses[op] == 1)

    def product(factors: list[Op]) -> Op:
        return g.make("mul", factors) if factors[1:] else factors[0] if factors else g.const(1)

    def build(op: Op, args: list[Op]) -> Op:
        if _is_reciprocal(op):
            return g.make("div", (g.const(1), args[0]))
        if op.kind == "mul":
            # A reciprocal that a loop does not change is better taken once, outside it.
            inverted = [divides(arg) and depth(arg) == depth(op) for arg in op.args]
            if any(inverted):
                over = [arg for arg, under in zip(args, inverted, strict=True) if not under]
                under = [arg.args[1] for arg, under in zip(args, inverted, strict=True) if under]
                return g.make("div", (product(over), product(under)))
        return g.make(op.kind, args, op.data, op.bound, op.bodies) if args else op

    return rebuilt(roots, build)
