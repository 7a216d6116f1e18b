"""Gather the factors that do not change inside a loop, so that they can be computed outside it."""

from __future__ import annotations

from collections.abc import Sequence

from .algebra import Algebra
from .graph import Op, rebuilt


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    def build(op: Op, args: list[Op]) -> Op:
        if op.kind == "mul":
            fixed = [arg for arg in args if arg.variables < op.variables]
            if 1 < len(fixed) < len(args):
                args = [g.make("mul", fixed), *(arg for arg in args if arg not in fixed)]
        return g.make(op.kind, args, op.data, op.bound, op.bodies) if args else op

    return rebuilt(roots, build)
