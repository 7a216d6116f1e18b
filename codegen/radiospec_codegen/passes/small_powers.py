"""Compute small whole and half powers by multiplying, which is far cheaper than `pow`."""

from __future__ import annotations

from collections.abc import Sequence

from ..graph.algebra import Algebra
from ..graph.nodes import Op

_LARGEST = 8


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    def whole(base: Op, n: int) -> Op:
        if n < 2:
            return base if n else g.const(1)
        even = g.call("square", whole(base, n // 2))
        return g.mul(even, base) if n % 2 else even

    def rule(op: Op) -> Op:
        power = op.args[1].value if op.kind == "pow" else None
        if power is None or power == -1 or power.denominator > 2 or abs(power) > _LARGEST:
            return op
        base = op.args[0]
        size = whole(base, int(abs(power)))
        if power.denominator == 2:
            size = g.mul(size, g.call("sqrt", base))
        return size if power > 0 else g.pow(size, g.const(-1))

    return g.rewrite(roots, rule)
