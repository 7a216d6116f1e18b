"""Fuse a definition, and all that it refers to, into one graph."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any, cast

from ..language import nodes
from ..language.definitions import Definition, Ref, Step
from ..language.quantities import Quantity
from ..language.tree import Apply, At, Choice, Expr, Number, unknown
from ..language.unit_flow import conversion_of, settings_of
from ..language.units import Conversion
from ..model.library import Module, source_of
from ..runtime.call.findings import invalid_text
from .algebra import Algebra
from .guards import (
    INNER_STEP,
    Guard,
    Guards,
    Severity,
    Value,
    branched,
    edge,
    merged,
    outside,
    past_zero,
)
from .nodes import COMPARISONS, Label, Op

Scope = Callable[[Quantity], Value]
Construct = Callable[["Fuser", Any, Scope], Value]


@dataclass(frozen=True)
class Site:
    """A use of a definition: which result, or which guard of it, for which values of its inputs."""

    definition: Definition
    output: Quantity
    given: Mapping[Quantity, Op]
    guard: Guard | None = None


def bind(scope: Scope, values: Mapping[Quantity, Value]) -> Scope:
    return lambda quantity: values[quantity] if quantity in values else scope(quantity)


class Fuser:
    """Lowers written formulas. `constructs` lower the operations that are not plain arithmetic."""

    def __init__(
        self,
        module: Module | None,
        constructs: Mapping[type, Construct],
        inputs: Mapping[Quantity, bool],
    ) -> None:
        self.g = Algebra()
        self.module, self.constructs = module, constructs
        self.inputs = {q: self.g.input(q, optional) for q, optional in inputs.items()}
        self._domains = {op: quantity.domain for quantity, op in self.inputs.items()}
        self.loops: dict[tuple[Any, ...], Value] = {}
        self.sites: dict[Op, Site] = {}
        self._calls: dict[tuple[Any, ...], dict[Quantity, Value]] = {}

    def value(self, op: Op, *parts: Value | Guards) -> Value:
        """`op`, under all the guards of `parts`."""
        return Value(op, merged(self.g, (p.guards if isinstance(p, Value) else p for p in parts)))

    def call(self, definition: Definition, scope: Scope) -> dict[Quantity, Value]:
        """The results of a definition whose inputs are found in `scope`."""
        given = {q: self._in_domain(q, scope(q)) for q in definition.inputs}
        key = (definition, *((v.op, *v.guards.items()) for v in given.values()))
        if key not in self._calls:
            self._calls[key] = self._marked(definition, given, self._results(definition, given))
        return self._calls[key]

    def _marked(
        self, definition: Definition, given: dict[Quantity, Value], results: dict[Quantity, Value]
    ) -> dict[Quantity, Value]:
        """Enter the sites of the results, and of the conditions that are the definition's alone."""
        ops, marked = {q: value.op for q, value in given.items()}, {}
        for output, value in results.items():
            if value.op.kind == "named" and value.op not in ops.values():
                self.sites.setdefault(value.op, Site(definition, output, ops))
        inherited = [guard.identity for value in given.values() for guard in value.guards]
        for output, value in results.items():
            guards = dict(value.guards)
            counts = Counter([*inherited, *(guard.identity for guard in guards)])
            for guard, trip in value.guards.items():
                if trip.args and counts[guard.identity] == 1:
                    guards[guard] = self.g.named(trip, Label(""))
                    self.sites.setdefault(guards[guard], Site(definition, output, ops, guard))
            marked[output] = Value(value.op, guards)
        return marked

    def _results(
        self, definition: Definition, given: dict[Quantity, Value]
    ) -> dict[Quantity, Value]:
        steps = {step.result: step for step in definition.steps}

        @cache
        def scope(quantity: Quantity) -> Value:
            if quantity in given:
                return given[quantity]
            return self._step(definition, steps[quantity], scope)

        guards = self._own_guards(definition, scope)
        return {q: self.value(scope(q).op, guards, scope(q)) for q in definition.outputs}

    def _step(self, definition: Definition, step: Step, scope: Scope) -> Value:
        formula = step.formula if definition.computed_as is None else definition.computed_as
        value = self.converted(self.lower(formula, scope), conversion_of(step))
        name = step.result.key if definition.is_procedure else definition.name
        label = Label(name, self.module.statement(definition, step) if self.module else "")
        return Value(self.g.named(value.op, label), value.guards)

    def _own_guards(self, definition: Definition, scope: Scope) -> Guards:
        g = self.g
        source = source_of(self.module.own(definition) if self.module else definition)
        found: list[Guards] = []
        for quantity, limits in definition.valid.items():
            op = scope(quantity).op
            direct = (op.data, limits) if op.kind == "input" else None
            text = invalid_text((direct[0] if direct else quantity).key, str(limits), quantity.unit)
            guard = Guard("warning", text, source, direct, (definition, quantity))
            found.append({guard: outside(g, op, limits)})
        conditions = [("error", *x) for x in definition.requires]
        conditions += [("warning", *x) for x in definition.valid_if]
        for place, (severity, test, text) in enumerate(conditions):
            guard = Guard(cast(Severity, severity), text, source, origin=(definition, place))
            found.append({guard: self._broken(test.as_expr(), scope)})
        return merged(g, found)

    def _broken(self, test: Expr, scope: Scope) -> Op:
        return self.g.negate(self.lower(test, scope).op)

    def _in_domain(self, quantity: Quantity, value: Value) -> Value:
        """`value`, or NaN where it is no value of `quantity`, as a direct call would refuse it."""
        domain, g = quantity.domain, self.g
        is_checked = self._domains.get(value.op) == domain
        if is_checked or value.op.type != "real" or value.op.bounds.inside(domain):
            return value
        checked = g.select(past_zero(g, value.op, domain), g.nan, value.op)
        args = (checked, edge(g, domain.low), edge(g, domain.high))
        op = g.make("in_domain", args, (domain.low_open, domain.high_open))
        self._domains[op] = domain
        reason = Guard("reason", f"{quantity.key} must be {domain} {INNER_STEP}")
        return self.value(op, value, {reason: g.true})

    def converted(self, value: Value, change: Conversion | None) -> Value:
        if change is None:
            return value
        g = self.g
        if change.in_decibels:
            offset = g.scaled(10, g.call("log10", g.const(change.factor)))
            return Value(g.add(value.op, offset), value.guards)
        if change.offset.denominator % 3 == 0:  # (F - 32)·5/9 is exact where it can be
            shifted = g.add(value.op, g.const(change.offset / change.factor))
            return Value(g.scaled(change.factor, shifted), value.guards)
        op = g.scaled(change.factor, value.op)
        return Value(g.add(op, g.const(change.offset)) if change.offset else op, value.guards)

    def select(self, test: Value, taken: Value, passed: Value) -> Value:
        """One of two values; NaN if the condition itself rests on a NaN."""
        g, later = self.g, passed.op
        doubtful = _doubtful(g, test.op)
        if later.kind == "carry" and {*later.args[1:]} <= {*doubtful}:
            later = later.args[0]
        op = g.call("carry", g.select(test.op, taken.op, later), *doubtful)
        return self.value(op, test, branched(g, test.op, taken.guards, passed.guards))

    def lower(self, expr: Expr, scope: Scope) -> Value:
        g = self.g
        match expr:
            case Quantity():
                return scope(expr)
            case Number():
                return Value(g.const(expr.value))
            case At():
                values = {
                    q: self.converted(self.lower(x, scope), c) for q, x, c in settings_of(expr)
                }
                return self.lower(expr.args[0], bind(scope, values))
            case _ if type(expr) in self.constructs:
                return self._construct(expr, scope)
        parts = [self.lower(arg, scope) for arg in expr.args]
        ops = [part.op for part in parts]
        match expr:
            case Apply(op="and" | "or"):
                reached = ops[0] if expr.op == "and" else g.negate(ops[0])
                later = branched(g, reached, parts[1].guards, {})
                return self.value(g.join(expr.op, *ops), parts[0], later)
            case Apply():
                lowered = expr.record.lowered
                return self.value(lowered(g, *ops) if lowered else g.call(expr.op, *ops), *parts)
            case Ref():
                return self.call(expr.source, scope)[expr.quantity]
            case Choice():
                return Value(g.const(expr.index))
            case nodes.Convert():
                return self.converted(parts[0], conversion_of(expr))
            case nodes.Fitted():
                return self.value(ops[0], *parts)
            case nodes.Extrapolated():
                return parts[0].without("warning")
            case nodes.Decibels():
                return self.value(g.scaled(expr.factor, g.call("log10", *ops)), *parts)
            case nodes.FromDecibels():
                return self.value(
                    g.pow(g.const(10), g.scaled(Fraction(1, expr.factor), *ops)), *parts
                )
            case nodes.Given():
                present = g.negate(g.call("isnan", *ops))
                return Value(present, parts[0].without("absent", "untabulated", "reason").guards)
            case nodes.Refusal():
                guard = Guard("error" if expr.op == "refuse" else "no_result", expr.reason)
                return Value(g.nan, {guard: g.true})
            case nodes.Cases():
                result = parts[-2]
                for value, test in zip(parts[-4::-2], parts[-3::-2], strict=True):
                    result = self.select(test, value, result)
                return result
        raise unknown(expr, "lowering")

    def _construct(self, expr: Expr, scope: Scope) -> Value:
        """A binder makes new variables, so one that is written twice is lowered once."""
        key = (expr, *((scope(q).op, *scope(q).guards.items()) for q in expr.free))
        if key not in self.loops:
            self.loops[key] = self.constructs[type(expr)](self, expr, scope)
        return self.loops[key]


def _doubtful(g: Algebra, test: Op) -> list[Op]:
    """The compared values that may be NaN, each only where earlier parts leave the test open."""
    test = test.bare
    if test.kind in COMPARISONS:
        return [arg for arg in test.args if arg.may_be_nan]
    parts = test.args if test.kind in ("and", "or", "not") else ()
    found: dict[Op, None] = {}
    for place, part in enumerate(parts):
        earlier = parts[:place] if test.kind == "and" else map(g.negate, parts[:place])
        reached = g.join("and", *earlier)
        for op in _doubtful(g, part):
            found.setdefault(op if op in found else g.select(reached, op, g.const(0)))
    return list(found)
