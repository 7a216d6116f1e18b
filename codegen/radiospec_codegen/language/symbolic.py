"""Definitions as sympy expressions, for users to differentiate, solve and print."""

from __future__ import annotations

import operator
from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from typing import Any

import sympy
from sympy.codegen.cfunctions import log10
from sympy.functions.elementary.piecewise import ExprCondPair

from .constructs import REDUCTIONS, Count
from .definitions import Definition
from .quantities import Axis, Quantity
from .tables import Table
from .tree import Expr, Node, Number
from .unit_flow import conversion_of
from .units import Conversion

Scope = Callable[[Quantity], Any]
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "**": operator.pow, "neg": operator.neg,
    "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq,
    "and": sympy.And, "or": sympy.Or, "not": sympy.Not,
    "Min": partial(sympy.Min, evaluate=False), "Max": partial(sympy.Max, evaluate=False),
    "ln": sympy.log, "log10": log10, "mod": sympy.Mod,
    "fresnel_c": sympy.fresnelc, "fresnel_s": sympy.fresnels,
    "normal_quantile": lambda p: sympy.sqrt(2) * sympy.erfinv(2 * p - 1),
    "decaying_sqrt": lambda z: sympy.conjugate(sympy.sqrt(sympy.conjugate(z))),
    "pi": lambda: sympy.pi, "j": lambda: sympy.I, "infinity": lambda: sympy.oo,
    "otherwise": lambda: sympy.true, "refuse": lambda: sympy.nan, "no_result": lambda: sympy.nan,
    "fitted": lambda x: x, "extrapolated": lambda x: x,
    "given": lambda x: sympy.Eq(sympy.Function("given")(x), 1),
}  # fmt: skip
_COMBINE = dict(zip(REDUCTIONS, (sympy.Add, sympy.Mul, sympy.Max, sympy.Min), strict=True))
_MOST_BRANCHINGS = 2
_OPAQUE = ("at_minimum", "first", "last", "following", "preceding")


@cache
def symbol(quantity: Quantity) -> Any:
    """A symbol that assumes only what the domain enforces."""
    domain = quantity.domain
    if quantity.kind == "complex":
        return sympy.Symbol(quantity.key)
    if domain.low > 0 or (domain.low == 0 and domain.low_open):
        return sympy.Symbol(quantity.key, positive=True)
    if domain.low == 0:
        return sympy.Symbol(quantity.key, nonnegative=True)
    return sympy.Symbol(quantity.key, real=True)


def to_sympy(definition: Definition) -> Any:
    """With many branches the expression is left unevaluated: sympy would take hours to tidy it."""
    scope = _enter(definition, symbol)
    with sympy.evaluate(_branchings(definition) <= _MOST_BRANCHINGS):
        results = tuple(scope(output) for output in definition.outputs)
    return results if len(results) > 1 else results[0]


@cache
def _branchings(definition: Definition) -> int:
    parts = (p for step in definition.steps for p in step.formula.walk() if isinstance(p, Node))
    return sum(
        _branchings(p.data[0]) if p.op == "ref" else p.op in ("Piecewise", "lookup") for p in parts
    )


def _exact(value: Fraction | None) -> Any:
    return sympy.nan if value is None else sympy.Rational(value)


def _converted(value: Any, change: Conversion | None) -> Any:
    if change is None:
        return value
    if change.in_decibels:
        return value + 10 * log10(_exact(change.factor))
    turns = sympy.Rational(change.without_pi)
    return value * turns * sympy.pi**change.pi_power


def _enter(definition: Definition, outer: Scope) -> Scope:
    steps = {step.result: step for step in definition.steps}

    @cache
    def scope(quantity: Quantity) -> Any:
        step = steps.get(quantity)
        if step is None:
            return outer(quantity)
        return _converted(_lower(step.formula, scope), conversion_of(step))

    return scope


def _bind(scope: Scope, values: dict[Quantity, Any]) -> Scope:
    return lambda quantity: values[quantity] if quantity in values else scope(quantity)


def _matches(source: Table, row: int, scope: Scope) -> Any:
    tests = []
    for key in source.keys:
        low, high = source.spans(key)[row]
        tests += [scope(key) >= _exact(low)] if low is not None else []
        tests += [scope(key) <= _exact(high)] if high is not None else []
    return sympy.And(*tests) if tests else sympy.true


def _reduce(expr: Node, scope: Scope) -> Any:
    source, term = expr.data, expr.args[0]
    if isinstance(source, Axis):
        return sympy.Function(f"{expr.op}_over_{source.name}")(_lower(term, scope))
    if isinstance(source, Count):
        counts = range(source.first, source.last + 1)
        terms = [_lower(term, _bind(scope, {source.counter: sympy.Integer(n)})) for n in counts]
        return _COMBINE[expr.op](*terms)
    terms, neutral = [], _COMBINE[expr.op]()
    for row in range(len(source.rows)):
        inner = _bind(scope, {q: _exact(source.cells(q)[row]) for q in source.columns})
        value, test = _lower(term, inner), _matches(source, row, scope)
        if test is not sympy.false:
            terms.append(
                value if test is sympy.true else _piecewise([(value, test), (neutral, True)])
            )
    return _COMBINE[expr.op](*terms)


def _piecewise(pieces: list[tuple[Any, Any]]) -> Any:
    pieces = [piece for piece in pieces if piece[1] is not sympy.false]
    if not pieces or pieces[0][1] is sympy.true:
        return pieces[0][0] if pieces else sympy.nan
    # sympy multiplies out every branch within a condition, which takes exponential time.
    pairs = (sympy.Basic.__new__(ExprCondPair, *map(sympy.sympify, piece)) for piece in pieces)
    return sympy.Basic.__new__(sympy.Piecewise, *pairs)


def _lower(expr: Expr, scope: Scope) -> Any:
    if isinstance(expr, Quantity):
        return scope(expr)
    if isinstance(expr, Number):
        return _exact(expr.value)
    assert isinstance(expr, Node)
    op, data = expr.op, expr.data
    if op in REDUCTIONS:
        return _reduce(expr, scope)
    if op == "at":
        values = {
            q: _converted(_lower(value, scope), conversion_of(expr, q))
            for q, value in zip(expr.bound, expr.args[1:], strict=True)
        }
        return _lower(expr.args[0], _bind(scope, values))
    inner = _bind(scope, {q: symbol(q) for q in expr.bound})
    args = [_lower(a, inner if n < expr.bodies else scope) for n, a in enumerate(expr.args)]
    match op:
        case "ref":
            return _enter(data[0], scope)(data[1])
        case "choice":
            return sympy.Integer(data[0].choices.index(data[1]))
        case "convert":
            return _converted(args[0], conversion_of(expr))
        case "decibels":
            return data * log10(args[0])
        case "from_decibels":
            return 10 ** (args[0] / data)
        case "Piecewise":
            return _piecewise(list(zip(args[::2], args[1::2], strict=True)))
        case "lookup":
            cells = enumerate(data[0].cells(data[1]))
            pieces = [(_exact(cell), _matches(data[0], n, scope)) for n, cell in cells]
            return _piecewise([*pieces, (sympy.nan, True)])
        case "interpolate":
            ys, xs = ([_exact(cell) for cell in data[0].cells(q)] for q in data[1:])
            x = sympy.Dummy()
            return sympy.interpolating_spline(1, x, xs, ys).subs(x, args[0])
        case "Integral":
            return sympy.Integral(args[0], (symbol(expr.bound[0]), args[1], args[-1]))
        case "root":
            residual = sympy.Lambda(symbol(expr.bound[0]), args[0] - args[1])
            return sympy.Function("root")(residual, *args[2:])
        case "recurrence":
            step = sympy.Lambda(tuple(map(symbol, expr.bound)), sympy.Tuple(*args[: expr.bodies]))
            return sympy.Function("recurrence")(step, *args[expr.bodies :])
        case "state":
            return sympy.Function("state")(args[0], data)
        case "grid":
            return sympy.Function(data.name)(*args)
        case _ if op in _OPAQUE:
            return sympy.Function(op)(*args)
    return (_OPERATIONS.get(op) or getattr(sympy, op))(*args)
