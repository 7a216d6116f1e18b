"""Evaluate a definition as written, and keep each step with its values put in."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..language import definitions, nodes
from ..language.definitions import Definition, Ref
from ..language.quantities import Axis, Quantity
from ..language.tables import Grid, GridNode, Interpolation, Lookup, Table
from ..language.tree import Apply, At, Choice, Expr, Node, Number, Unprinted, shown, unknown
from ..language.unit_flow import conversion_of
from ..model.library import Module
from ..reference.evaluation import Reference, Scope
from ..reference.functions import NoResult
from .filling import as_tree, combined, converted, native

MOST_PLACES, _MOST_TERMS = 4, 8


class Branch(NamedTuple):
    """The case that applied: its condition, and the tests that decided it with their values."""

    condition: Expr
    tests: tuple[Expr, ...]

    def __str__(self) -> str:
        tests = "; ".join(map(str, self.tests))
        if str(self.condition) == "otherwise":
            return f"otherwise, since none of these holds: {tests}"
        return tests if tests == str(self.condition) else f"{self.condition}, since {tests}"


@dataclass(frozen=True, eq=False)
class Step:
    """One formula at one set of values.

    `number` cites it. `formula`, `filled` and each of `branches` give their text with `str`.
    `value` is None where there is none, and `remark` then says why.
    """

    number: str
    name: str
    unit: str
    formula: Expr
    filled: Expr | None
    value: Any
    branches: tuple[Branch, ...]
    remark: str
    quantity: Quantity = field(repr=False)
    definition: Definition = field(repr=False)


class _Part(NamedTuple):
    value: Any
    filled: Expr


class Tracer(Reference):
    """Loops are evaluated quietly. A root is then shown by the formula at the value found."""

    def __init__(self, module: Module, node: Callable[[Grid, int, int], float]) -> None:
        super().__init__()
        self.module, self._node = module, node
        self.shortened: dict[Axis, int] = {}
        self._steps: dict[Any, Step] = {}
        self._looped: dict[definitions.Step, Definition] = {}
        self._quiet = False
        self._parts: list[_Part] = []
        self._branches: list[Branch] = []

    @property
    def steps(self) -> list[Step]:
        return list(self._steps.values())

    @contextlib.contextmanager
    def _quietly(self) -> Iterator[None]:
        before, self._quiet = self._quiet, True
        try:
            yield
        finally:
            self._quiet = before

    def _once(self, compute: Callable[[], Any]) -> Callable[[], Any]:
        # A value is computed when first needed, but belongs where it is written: a step outside
        # a loop is shown even if the loop asks for it, and is no part of the formula that does.
        quiet, branches = self._quiet, self._branches

        def as_declared() -> Any:
            outer = self._quiet, self._parts, self._branches
            self._quiet, self._parts, self._branches = quiet, [], branches
            try:
                return compute()
            finally:
                self._quiet, self._parts, self._branches = outer

        return super()._once(as_declared)

    def step(self, definition: Definition, step: definitions.Step, scope: Scope) -> Any:
        if self._quiet:
            self._looped[step] = definition
            return super().step(definition, step, scope)
        outer, self._parts, self._branches = (self._parts, self._branches), [], []
        try:
            value = super().step(definition, step, scope)
        except NoResult as reason:
            self._record(definition, step, None, None, f"no result: {reason}")
            raise
        else:
            filled = converted(self._parts[-1].filled, conversion_of(step))
            self._record(definition, step, filled, native(value, step.result), self._index())
            return value
        finally:
            self._parts, self._branches = outer

    def _index(self) -> str:
        axes = (axis for axis in self.indexes if axis in self._read)
        return ", ".join(f"{a.name}: {self.indexes[a] + 1} of {self.lengths[a]}" for a in axes)

    def _record(
        self,
        definition: Definition,
        step: definitions.Step,
        filled: Expr | None,
        value: Any,
        remark: str,
    ) -> None:
        late = [a for a, index in self.indexes.items() if a in self._read and index >= MOST_PLACES]
        self.shortened.update({axis: self.lengths[axis] for axis in late})
        if late or _passes_on(step):
            return
        own = self.module.own(definition)
        number = self.module.cite(own) if own.numbers and step.result in own.outputs else ""
        made = Step(
            number, step.result.key, step.result.unit, step.formula, filled, value,
            tuple(self._branches), remark, step.result, definition,
        )  # fmt: skip
        self._steps.setdefault((step, str(filled), remark, value), made)

    def _list_looped(self) -> None:
        """Give, without values, the formulas that only a loop has used."""
        looped, self._looped = self._looped, {}
        branches, self._branches = self._branches, []
        for step, definition in reversed(looped.items()):
            if not any(key[0] is step for key in self._steps):
                self._record(definition, step, None, None, "used at many values in what follows")
        self._branches = branches

    def value(self, expr: Expr, scope: Scope) -> Any:
        if self._quiet:
            return super().value(expr, scope)
        outer, self._parts = self._parts, []
        try:
            value = super().value(expr, scope)
            outer.append(_Part(value, self._filled(expr, value, self._parts)))
        finally:
            self._parts = outer
        return value

    def _filled(self, expr: Expr, value: Any, parts: list[_Part]) -> Expr:
        inner = tuple(part.filled for part in parts)
        match expr:
            case Number():  # by its digits, not its name
                return Number(expr.text, expr.unit, silent=expr.silent)
            case Quantity():
                return as_tree(value, expr)
            case Ref() | Lookup():
                return as_tree(value, expr.quantity)
            case At() | nodes.Cases():
                return inner[-1]
            case nodes.Convert():
                return converted(inner[-1], conversion_of(expr))
            case nodes.Given() | Choice() | nodes.Recurrence():
                return expr
            case Apply() if len(inner) < len(expr.args):  # the first part of a connective decided
                return inner[0]
            case Apply() | Unprinted() | nodes.Decibels() | nodes.FromDecibels():
                return expr.with_args(inner)
            case nodes.Reduction() if 0 < len(parts) <= _MOST_TERMS:
                return combined(expr.record.pairwise, [as_tree(part.value) for part in parts])
            case nodes.Reduction() | nodes.Along() | nodes.State() | nodes.Integration():
                return as_tree(value)
            case nodes.Root() | Interpolation() | GridNode():
                return as_tree(value)
        raise unknown(expr, "explain")

    def branch(self, expr: Node, scope: Scope) -> int:
        index = super().branch(expr, scope)
        if not self._quiet:
            condition = expr.args[2 * index + 1]
            tried = [part.filled for part in self._parts]
            tests = tried[:-1] if str(condition) == "otherwise" else tried[-1:]
            taken = Branch(condition, tuple(tests))
            if str(taken) not in map(str, self._branches):
                self._branches.append(taken)
        return index

    def on_gridnode(self, expr: GridNode, scope: Scope) -> Any:
        value = self._node(expr.source, *(int(self.value(arg, scope)) for arg in expr.args))
        if math.isnan(value):
            raise NoResult(f"the grid {expr.source.name} has no value there")
        return self.mp.mpf(value)

    def _looping(self, rule: Callable[[Any, Scope], Any], expr: Node, scope: Scope) -> Any:
        if self._quiet:
            return rule(expr, scope)
        with self._quietly():
            value = rule(expr, scope)
        self._list_looped()
        return value

    def on_reduction(self, expr: nodes.Reduction, scope: Scope) -> Any:
        over, evaluate = expr.over, super().on_reduction
        turns = 0
        if isinstance(over, nodes.Count):
            turns = over.last - over.first + 1
        elif isinstance(over, Table):
            turns = len(self._rows(over, scope))
        is_long = turns > _MOST_TERMS
        return self._looping(evaluate, expr, scope) if is_long else evaluate(expr, scope)

    def on_recurrence(self, expr: nodes.Recurrence, scope: Scope) -> Any:
        if isinstance(expr.over, Axis):
            return super().on_recurrence(expr, scope)
        return self._looping(super().on_recurrence, expr, scope)

    def on_integration(self, expr: Node, scope: Scope) -> Any:
        return self._looping(super().on_integration, expr, scope)

    def on_root(self, expr: nodes.Root, scope: Scope) -> Any:
        if self._quiet:
            return super().on_root(expr, scope)
        looped = dict(self._looped)
        try:
            with self._quietly():
                found = super().on_root(expr, scope)
        except NoResult:
            raise NoResult(expr.reason) from None
        finally:
            self._looped = looped
        self.value(expr.args[0], self._with(scope, {expr.bound[0]: found}))
        return found


def _passes_on(step: definitions.Step) -> bool:
    """Whether a step only takes over a result, whose own formula is shown already."""
    expr = shown(step.formula)
    while isinstance(expr, At):
        expr = shown(expr.args[0])
    return isinstance(expr, Ref) and expr.quantity is step.result and step.converts
