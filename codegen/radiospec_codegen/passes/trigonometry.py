"""Get sines and cosines from a tangent, which numpy vectorises where it does not the others.

With t = tan(x/2), sin x = 2t/(1 + t²) and cos x = (1 - t²)/(1 + t²). The error is that of
changing x in its last bit.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from .algebra import Algebra
from .graph import Op


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    one = g.const(1)

    def rule(op: Op) -> Op:
        if op.kind not in ("sin", "cos") or op.type != "real":
            return op
        t = g.call("tan", g.scaled(Fraction(1, 2), op.args[0]))
        square = g.call("square", t)
        over = g.scaled(2, t) if op.kind == "sin" else g.sub(one, square)
        return g.make("div", (over, g.add(one, square)))

    return g.rewrite(roots, rule)
