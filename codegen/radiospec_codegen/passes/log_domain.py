"""Compute a product of powers as one exponential of a sum of logarithms."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from ..graph.algebra import LN10, Algebra, split
from ..graph.nodes import Label, Op, ordered


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    def rule(op: Op) -> Op:
        match op.kind:
            case "pow":
                return _power(g, op)
            case "mul":
                return _product(g, op)
            case "exp":
                return g.call("exp", combined(g, op.args))
            case "ln" | "log10" if op.type == "real" and _has_exponential(op.args[0]):
                return g.scaled(1 if op.kind == "ln" else 1 / LN10, logarithm(g, op.args[0]))
            case "named" if (exponent := exponent_of(op)) is not None:
                # The equation's comment goes to its logarithm, which may be all that is needed.
                exponent = g.named(exponent, Label(f"ln_{op.data.name}", op.data.comment))
                return g.named(g.call("exp", exponent), Label(op.data.name))
            case "<" | "<=" | ">" | ">=" if (op.args[1].value or 0) > 0 and exponent_of(op.args[0]):
                return g.compare(op.kind, logarithm(g, op.args[0]), g.call("ln", op.args[1]))
        return op

    roots = g.rewrite(roots, rule)
    taken = {op.args[0] for op in ordered(roots) if op.kind == "ln"}

    def share(op: Op) -> Op:
        shared = op.kind == "log10" and op.args[0] in taken
        return g.scaled(1 / LN10, g.call("ln", op.args[0])) if shared else op

    return g.rewrite(roots, share)


def exponent_of(op: Op) -> Op | None:
    """u, if `op` is exp(u)."""
    op = op.bare
    return op.args[0] if op.kind == "exp" else None


def _has_exponential(op: Op) -> bool:
    scale, factors = split(op.bare)
    plain = [f for f in factors if not (exponent_of(f) and f.type == "real")]
    return scale > 0 and len(plain) < min(2, len(factors)) and all(f.bounds.low >= 0 for f in plain)


def logarithm(g: Algebra, op: Op) -> Op:
    """ln `op`, without taking the logarithm of an exponential."""
    if not _has_exponential(op):
        return g.call("ln", op)
    scale, factors = split(op.bare)
    terms = [exponent_of(factor) or _ln(g, factor) for factor in factors]
    return combined(g, [*terms, g.call("ln", g.const(scale))])


def _ln(g: Algebra, op: Op) -> Op:
    if op.kind == "pow" and op.args[1].value == -1:
        return g.scaled(-1, g.call("ln", op.args[0]))
    return g.call("ln", op)


def combined(g: Algebra, terms: Sequence[Op]) -> Op:
    """A sum with like terms collected, and brackets opened where that costs no multiplication."""
    weights: dict[tuple[Op, ...], Fraction] = {}

    def gather(term: Op, outer: Fraction) -> None:
        scale, factors = split(term)
        scale *= outer
        inner = factors[0].args if len(factors) == 1 and factors[0].kind == "add" else ()
        if inner and (abs(scale) == 1 or all(p.value or abs(split(p)[0]) != 1 for p in inner)):
            for part in inner:
                gather(part, scale)
        else:
            weights[factors] = weights.get(factors, 0) + scale

    for term in terms:
        gather(term, Fraction(1))
    return g.add(*(g.mul(g.const(weight), *factors) for factors, weight in weights.items()))


def _power(g: Algebra, op: Op) -> Op:
    base, power = op.args
    if base.type != "real":
        return op
    if power.value is not None:
        # A negative base gives NaN either way, and a zero base the same 0 or infinity.
        worth_it = power.value.denominator > 2 or (power.value == -1 and base.kind == "exp")
    else:
        worth_it = base.bounds.positive or (base.bounds.low >= 0 and power.bounds.nonzero)
    if not worth_it:
        return op
    return g.call("exp", combined(g, [g.mul(power, logarithm(g, base))]))


def _product(g: Algebra, op: Op) -> Op:
    exponents = [u for factor in op.args if (u := exponent_of(factor)) and u.type == "real"]
    if len(exponents) < 2 or all(f.kind == "named" for f in op.args if exponent_of(f)):
        return op
    others = [factor for factor in op.args if exponent_of(factor) not in exponents]
    return g.mul(*others, g.call("exp", combined(g, exponents)))
