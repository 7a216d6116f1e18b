"""Make the cosine of 90 degrees zero: subtract in degrees, before π is rounded."""

from __future__ import annotations

from collections.abc import Sequence

from ..graph.algebra import PI, Algebra, split
from ..graph.nodes import Op


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    def rule(op: Op) -> Op:
        if op.kind != "cos" or op.type != "real":
            return op
        scale, factors = split(op.args[0].bare)
        right_angle = PI / 2 / abs(scale)
        whole = round(right_angle)
        if not factors or not 0 < whole < 2**53 or abs(right_angle / whole - 1) > 1e-40:
            return op
        angle = g.mul(*factors)
        size = angle if angle.bounds.low >= 0 else g.call("Abs", angle)
        return g.call("sin", g.scaled(abs(scale), g.sub(g.const(whole), size)))

    return g.rewrite(roots, rule)
