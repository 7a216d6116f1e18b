"""Merge the two range tests around an expensive branch that lies between two constant ones.

Only its own elements are then gathered, in one step rather than two.
"""

from __future__ import annotations

from collections.abc import Sequence

from ..graph.algebra import Algebra
from ..graph.nodes import COMPARISONS, Op


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    def rule(op: Op) -> Op:
        if op.kind != "select" or op.args[1].args or op.args[2].kind != "select":
            return op
        (test, before, _), (inner, middle, after) = op.args, op.args[2].args
        is_cheap = inner.kind in COMPARISONS and all(
            x in test.args or not x.args for x in inner.args
        )
        if after.args or not middle.args or not is_cheap:
            return op
        return g.select(g.join("and", g.negate(test), inner), middle, g.select(test, before, after))

    return g.rewrite(roots, rule)
