"""Keep digits where a formula subtracts from one: expm1, log1p and the half-angle sine."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from ..graph.algebra import LN10, Algebra, split
from ..graph.nodes import Op


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    def rule(op: Op) -> Op:
        if op.kind == "add":
            return _difference(g, op)
        if (
            op.kind in ("ln", "log10")
            and op.type == "real"
            and (excess := _over_one(g, op.args[0]))
        ):
            near = g.scaled(1 if op.kind == "ln" else 1 / LN10, g.call("log1p", excess))
            terms = split(op.args[0].bare)[1][0].args
            is_safe = len(terms) == 2 or all(term.bounds.low >= 0 for term in terms)
            return near if is_safe else _where_small(g, excess, near, op)
        return op

    return g.rewrite(roots, rule)


def _where_small(g: Algebra, excess: Op, near: Op, written: Op) -> Op:
    """Where the 1 may cancel against another term, the order as written is the better one."""
    return g.select(g.compare("<", g.call("Abs", excess), g.const(Fraction(1, 2))), near, written)


def _over_one(g: Algebra, op: Op) -> Op | None:
    """x, if `op` is 1 + x, or (100 + y)/100 and the like."""
    scale, factors = split(op.bare)
    if len(factors) != 1 or factors[0].kind != "add":
        return None
    terms = factors[0].args
    if scale * sum(term.value or 0 for term in terms) != 1:
        return None
    return g.scaled(scale, g.add(*(term for term in terms if term.value is None)))


def _less_one(g: Algebra, op: Op) -> Op | None:
    """op - 1, computed without the subtraction."""
    if op.type != "real":
        return None
    if op.kind == "exp":
        return g.call("expm1", op.args[0])
    if op.kind == "pow" and (op.args[0].value or 0) > 0:
        return g.call("expm1", g.mul(g.call("ln", op.args[0]), op.args[1]))
    if op.kind == "cos":
        return g.scaled(-2, g.pow(g.call("sin", g.scaled(Fraction(1, 2), op.args[0])), g.const(2)))
    return None


def _difference(g: Algebra, op: Op) -> Op:
    constant = sum(term.value or 0 for term in op.args)
    for term in op.args:
        scale, factors = split(term)
        if scale == -constant and len(factors) == 1 and (less := _less_one(g, factors[0].bare)):
            others = list(op.args)
            others[place := others.index(term)] = g.scaled(scale, less)
            near = g.add(*(other for other in others if other.value is None))
            is_safe = place < 2 or all(other.value is None for other in op.args[:place])
            return near if is_safe else _where_small(g, less, near, op)
    return op
