"""Break an integral where its integrand may peak or step, so that no narrow part is missed.

Such a place is the zero of what is squared, taken in size or compared. Nodes crowd at a break.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..graph.algebra import Algebra
from ..graph.nodes import COMPARISONS, Op, ordered
from .closed_form import undone


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    def rule(op: Op) -> Op:
        # An author who gives breaks or a number of points has seen to it.
        if op.kind != "integral" or op.data or len(op.args) > 3:
            return op
        (body, low, high), breaks = op.args, list[Op]()
        rises = high is g.infinity or low.bounds.high <= high.bounds.low
        least, most = (low, high) if rises else (g.call(m, low, high) for m in ("Min", "Max"))
        for place in dict.fromkeys(_centres(g, body, op)):
            if place.bounds.high <= least.bounds.low or place.bounds.low >= most.bounds.high:
                continue
            exists = g.compare("<", g.call("Abs", place), g.infinity)
            new = g.call(
                "Max", g.select(exists, place, g.const(0)) if place.may_be_nan else place, least
            )
            new = new if most is g.infinity else g.call("Min", new, most)
            for n, known in enumerate(breaks):
                breaks[n], new = g.call("Min", known, new), g.call("Max", known, new)
            breaks.append(new)
        pairs = zip(breaks, reversed(breaks), strict=True)
        breaks = [g.select(g.true if rises else g.compare("<", low, high), *x) for x in pairs]
        return g.remake(op, [body, low, *breaks, high])

    return g.rewrite(roots, rule)


def _centres(g: Algebra, body: Op, integral: Op) -> Iterator[Op]:
    (x,) = integral.bound
    for op in ordered([body]):
        if x not in op.variables or any(arg.type != "real" for arg in op.args):
            continue
        if op.kind in COMPARISONS:
            sides = [g.sub(*op.args)]
        elif op.kind in ("Abs", "cosh") or (op.kind == "pow" and (op.args[1].value or 1) % 2 == 0):
            sides = [op.args[0]]
        else:
            sides = [arg for arg in op.args if op.kind == "mul" and op.args.count(arg) > 1]
        for side in sides:
            inner, place, _ = undone(g, side, g.const(0), x)
            is_fixed = place.variables <= integral.variables and place.axis in (None, integral.axis)
            if inner.bare is x and is_fixed and place not in integral.args:
                yield place
