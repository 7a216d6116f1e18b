"""Undo the outer operations of a root's equation, and solve it outright if a polynomial is left."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from ..graph.algebra import LN10, Algebra
from ..graph.nodes import Op, rebuilt
from . import log_domain


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    return g.rewrite(roots, lambda op: _simplified(g, op) if op.kind == "root" else op)


def _simplified(g: Algebra, op: Op) -> Op:
    (x,), (body, target, low, high) = op.bound, op.args
    # What does not depend on x is kept out of the rewriting, since others share it.
    fixed: dict[Op, Op] = {}

    def hidden(part: Op) -> Op:
        if x in part.variables or not part.args or not part.variables <= op.variables:
            return part
        return fixed.setdefault(part, g.variable("fixed", part.bounds, part.type))

    masked = rebuilt(
        [body], lambda part, args: g.remake(part, args) if x in part.variables else hidden(part)
    )
    inner, goal, in_logarithms = undone(g, log_domain.run(g, masked)[0], target, x)
    solution = goal if inner is x else _quadratic(g, inner, goal, x, g.mul(low, high))
    options = tuple(sorted({*op.data, "logarithms"}))
    if solution is not None:
        result = g.make("within", (solution, low, high), (False, False))
    elif in_logarithms:
        result = g.make("root", (inner, goal, low, high), options, op.bound, 1)
    elif body.bounds.low >= 0 and target.bounds.positive:
        logarithms = (g.call("ln", body), g.call("ln", target), low, high)
        return g.make("root", logarithms, options, op.bound, 1)
    else:
        return op
    shown = {variable: part for part, variable in fixed.items()}
    return g.rewrite([result], lambda part: shown.get(part, part))[0]


def _quadratic(g: Algebra, body: Op, target: Op, x: Op, limits_product: Op) -> Op | None:
    """x, where `body` is of the first or second degree in ln x."""
    coefficients = _polynomial(g, body, x) if x.bounds.positive else None
    if coefficients is None or not 2 <= len(coefficients) <= 3:
        return None
    *leading, constant = coefficients
    rest = g.sub(target, constant)
    if len(leading) == 1:
        return g.call("exp", g.div(rest, leading[0]))
    # The value is monotonic between the limits, so they lie on one side of the vertex.
    a, half = leading[0], g.scaled(Fraction(1, 2), leading[1])
    middle = g.scaled(Fraction(1, 2), g.call("ln", limits_product))
    side = g.call("sign", g.add(g.mul(a, middle), half))
    reach = g.mul(side, g.call("sqrt", g.add(g.pow(half, g.const(2)), g.mul(a, rest))))
    # Of the two forms of that root, take the one that does not cancel. The first bears a = 0.
    forms = g.div(rest, g.add(half, reach)), g.div(g.sub(reach, half), a)
    return g.call("exp", g.select(g.compare(">", g.mul(side, half), g.const(0)), *forms))


def undone(g: Algebra, body: Op, target: Op, x: Op) -> tuple[Op, Op, bool]:
    """Move to the other side every operation that holds x in only one argument.

    The flag says that the two sides are now logarithms, so that their difference is relative.
    """
    in_logarithms = False
    while True:
        named, body = body, body.bare
        varying = [arg for arg in body.args if x in arg.variables]
        fixed = [arg for arg in body.args if x not in arg.variables]
        if len(varying) != 1:
            return named, target, in_logarithms
        match body.kind:
            case "add":
                target = g.sub(target, g.add(*fixed))
            case "mul":
                target = g.div(target, g.mul(*fixed))
            case "exp" | "expm1":
                target = g.call("ln" if body.kind == "exp" else "log1p", target)
            case "ln" | "log10":
                target = g.call("exp", g.scaled(1 if body.kind == "ln" else LN10, target))
            case "in_domain":
                target = g.make("in_domain", (target, *fixed), body.data)
            case "pow" if body.args[1].value == -1:
                target = g.div(g.const(1), target)
            case _:
                return named, target, in_logarithms
        if body.kind in ("exp", "ln", "log10", "pow"):
            in_logarithms = body.kind == "exp"
        body = varying[0]


def _polynomial(g: Algebra, body: Op, x: Op) -> list[Op] | None:
    """The coefficients, highest first, of `body` as a polynomial in ln x."""
    import sympy

    u, fixed = sympy.Symbol("u"), dict[Op, Any]()

    def forth(op: Op) -> Any:
        if x not in op.variables:
            return fixed.setdefault(op, sympy.Symbol(f"c{len(fixed):04}"))
        op = op.bare
        if op.kind in ("ln", "log10") and op.args[0] is x:
            return u if op.kind == "ln" else u * forth(g.const(1 / LN10))
        if op.kind == "pow" and op.args[1].value == 2:
            return forth(op.args[0]) ** 2
        if op.kind not in ("add", "mul"):
            raise sympy.PolynomialError(op.kind)
        return (sympy.Add if op.kind == "add" else sympy.Mul)(*map(forth, op.args))

    def back(expr: Any) -> Op:
        if expr.is_Rational:
            return g.const(Fraction(expr.p, expr.q))
        if expr.is_Symbol:
            return next(op for op, symbol in fixed.items() if symbol == expr)
        return g.call(
            "add" if expr.is_Add else "mul" if expr.is_Mul else "pow", *map(back, expr.args)
        )

    try:
        return [back(c) for c in sympy.Poly(forth(body), u).all_coeffs()]
    except sympy.PolynomialError:
        return None
