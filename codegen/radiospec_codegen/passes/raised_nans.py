"""For scalar code, stop propagating NaN where `math` would have raised instead of giving one."""

from __future__ import annotations

from collections.abc import Sequence

from ..graph.algebra import Algebra
from ..graph.nodes import Op


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    def rule(op: Op) -> Op:
        if op.kind != "carry":
            return op
        return g.call("carry", op.args[0], *(arg for arg in op.args[1:] if arg.may_be_absent))

    return g.rewrite(roots, rule)
