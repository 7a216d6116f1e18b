"""Definitions as sympy expressions, for users to differentiate, solve and print."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import Any

import sympy
from sympy.codegen.cfunctions import log10
from sympy.functions.elementary.piecewise import ExprCondPair

from . import nodes
from .nodes import Count, Step
from .tables import GridNode, Interpolation, Lookup, Table
from .tree import Apply, At, Axis, Choice, Expr, Number, Quantity, Unprinted, unknown
from .unit_flow import conversion_of, settings_of
from .units import Conversion

Scope = Callable[[Quantity], Any]
_MOST_BRANCHINGS = 2


def to_sympy(steps: tuple[Step, ...], outputs: tuple[Quantity, ...]) -> Any:
    """With many branches the expression is left unevaluated: sympy would take hours to tidy it."""
    scope = _enter(steps, lambda quantity: quantity.sympy)
    with sympy.evaluate(_branchings(steps) <= _MOST_BRANCHINGS):
        results = tuple(map(scope, outputs))
    return results if len(results) > 1 else results[0]


@cache
def _branchings(steps: tuple[Step, ...]) -> int:
    return sum(
        _branchings(p.steps) if isinstance(p, nodes.Result) else isinstance(p, nodes.Cases | Lookup)
        for step in steps
        for p in step.formula.walk()
    )


def _exact(value: Fraction | None) -> Any:
    return sympy.nan if value is None else sympy.Rational(value)


def _converted(value: Any, change: Conversion | None) -> Any:
    if change is None:
        return value
    if change.in_decibels:
        return value + 10 * log10(_exact(change.factor))
    turns = sympy.Rational(change.without_pi)
    return value * turns * sympy.pi**change.pi_power + _exact(change.offset)


def _enter(written: tuple[Step, ...], outer: Scope) -> Scope:
    steps = {step.result: step for step in written}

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


def _reduce(expr: nodes.Reduction, scope: Scope) -> Any:
    source, term = expr.over, expr.args[0]
    combine = expr.record.function(sympy, expr.record.sympy)
    if isinstance(source, Axis):
        return sympy.Function(f"{expr.op}_over_{source.name}")(_lower(term, scope))
    if isinstance(source, Count):
        counts = range(source.first, source.last + 1)
        terms = [_lower(term, _bind(scope, {source.counter: sympy.Integer(n)})) for n in counts]
        return combine(*terms)
    terms, neutral = [], combine()
    for row in range(len(source.rows)):
        inner = _bind(scope, {q: _exact(source.cells(q)[row]) for q in source.columns})
        value, test = _lower(term, inner), _matches(source, row, scope)
        if test is not sympy.false:
            terms.append(
                value if test is sympy.true else _piecewise([(value, test), (neutral, True)])
            )
    return combine(*terms)


def _piecewise(pieces: list[tuple[Any, Any]]) -> Any:
    pieces = [piece for piece in pieces if piece[1] is not sympy.false]
    if not pieces or pieces[0][1] is sympy.true:
        return pieces[0][0] if pieces else sympy.nan
    # sympy multiplies out every branch within a condition, which takes exponential time.
    pairs = (sympy.Basic.__new__(ExprCondPair, *map(sympy.sympify, piece)) for piece in pieces)
    return sympy.Basic.__new__(sympy.Piecewise, *pairs)


def _lower(expr: Expr, scope: Scope) -> Any:
    match expr:
        case Quantity():
            return scope(expr)
        case Number():
            return _exact(expr.value)
        case nodes.Reduction():
            return _reduce(expr, scope)
        case At():
            values = {q: _converted(_lower(x, scope), change) for q, x, change in settings_of(expr)}
            return _lower(expr.args[0], _bind(scope, values))
    bound = {q: q.sympy for q in expr.bound}
    inner = _bind(scope, bound)
    args = [_lower(a, inner if n < expr.bodies else scope) for n, a in enumerate(expr.args)]
    match expr:
        case Apply():
            return expr.record.function(sympy, expr.record.sympy)(*args)
        case nodes.Result():
            return _enter(expr.steps, scope)(expr.quantity)
        case Unprinted():
            return args[0]
        case Choice():
            return sympy.Integer(expr.index)
        case nodes.Convert():
            return _converted(args[0], conversion_of(expr))
        case nodes.Decibels():
            return expr.factor * log10(args[0])
        case nodes.FromDecibels():
            return 10 ** (args[0] / expr.factor)
        case nodes.Cases():
            return _piecewise(list(zip(args[::2], args[1::2], strict=True)))
        case nodes.Refusal():
            return sympy.nan
        case nodes.Given():
            return sympy.Eq(sympy.Function("given")(*args), 1)
        case Lookup():
            cells = enumerate(expr.source.cells(expr.quantity))
            pieces = [(_exact(cell), _matches(expr.source, n, scope)) for n, cell in cells]
            return _piecewise([*pieces, (sympy.nan, True)])
        case Interpolation():
            ys, xs = ([_exact(cell) for cell in expr.source.cells(q)] for q in (expr.y, expr.x))
            x = sympy.Dummy()
            return sympy.interpolating_spline(1, x, xs, ys).subs(x, args[0])
        case nodes.Integration():
            return sympy.Integral(args[0], (*bound.values(), args[1], args[-1]))
        case nodes.Root():
            residual = sympy.Lambda(*bound.values(), args[0] - args[1])
            return sympy.Function("root")(residual, *args[2:])
        case nodes.Recurrence():
            step = sympy.Lambda(tuple(bound.values()), sympy.Tuple(*args[: expr.bodies]))
            return sympy.Function("recurrence")(step, *args[expr.bodies :])
        case nodes.State():
            return sympy.Function("state")(args[0], expr.index)
        case GridNode():
            return sympy.Function(expr.source.name)(*args)
        case nodes.Along():
            return sympy.Function(expr.op)(*args)
    raise unknown(expr, "the sympy form")
