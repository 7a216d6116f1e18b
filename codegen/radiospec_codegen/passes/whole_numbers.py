"""Keep exact what is computed from whole numbers, or is rounded to one.

7·k/10 is 63 for k = 90, but 0.7·k is not; and 10^3 is not exp(3 ln 10). Such parts become
operations that no later pass rewrites.
"""

from __future__ import annotations

from collections.abc import Sequence

from ..graph.algebra import LN10, Algebra, split
from ..graph.nodes import Op, ordered, rebuilt
from ..graph.rounding import KEEPS_WHOLE, rounded_in, values


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    whole, rational, rounded = set[Op](), set[Op](), rounded_in(roots)
    for op in ordered(roots):
        if op.counts or op.kind in ("floor", "ceiling") or (op.kind == "const" and not op.data % 1):
            whole.add(op)
        elif op.kind in (*KEEPS_WHOLE, "pow") and whole.issuperset(values(op)):
            (whole if op.kind != "pow" or op.args[1].bounds.low >= 0 else rational).add(op)
        is_closed = op.kind in KEEPS_WHOLE or (op.kind == "pow" and op.args[1] in whole)
        if op in whole or op.value is not None or (is_closed and rational.issuperset(values(op))):
            rational.add(op)

    def build(old: Op, args: list[Op]) -> Op:
        op = g.remake(old, args)
        if op.type != "real":
            return op
        if op.kind == "mul" and (old in rounded or old in rational):
            return _quotient(g, op)
        if op.kind == "pow" and (op.args[1].value is None or op.args[1].data.denominator > 2):
            return g.make("power", op.args) if old in rounded or old.args[-1] in whole else op
        return g.make("lg", op.args) if op.kind == "log10" and old in rounded else op

    return rebuilt(roots, build)


def _quotient(g: Algebra, op: Op) -> Op:
    """A product with one division, at its end."""
    scale, factors = split(op)
    if len(factors) == 1 and factors[0].kind == "ln":
        for kind, ln in (("lg", LN10), ("log2", g.call("ln", g.const(2)).data)):
            if (count := g.const(scale * ln)).data.denominator == 1:
                return g.mul(count, g.make(kind, factors[0].args))
    under = [x.args[0] for x in factors if x.kind == "pow" and x.args[1].value == -1]
    over = [x for x in factors if not (x.kind == "pow" and x.args[1].value == -1)]
    top, bottom = scale.as_integer_ratio()
    if float(scale) == scale or max(abs(top), bottom) >= 2**53:
        over.insert(0, g.const(scale))
    elif float(1 / scale) == 1 / scale:
        over, under = [g.const(top // abs(top)), *over], [g.const(1 / abs(scale)), *under]
    else:
        over, under = [g.const(top), *over], [g.const(bottom), *under]
    return g.make("div", (g.mul(*over), g.mul(*under))) if under else op
