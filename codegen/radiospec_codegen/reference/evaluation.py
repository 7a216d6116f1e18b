"""Evaluate a definition as written, with mpmath. No rewrite touches it, so it judges them all."""

from __future__ import annotations

import contextlib
import operator
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache, partial
from typing import Any

import mpmath

from ..language import nodes
from ..language.definitions import Definition, Ref, Step
from ..language.nodes import Count
from ..language.quantities import Axis, Quantity
from ..language.ranges import Range
from ..language.tables import GridNode, Interpolation, Lookup, Table
from ..language.tree import Apply, At, Choice, Expr, Node, Number, unknown
from ..language.unit_flow import conversion_of, settings_of
from ..language.units import Conversion
from ..operations import OPERATIONS
from .functions import NoResult, centres, integral, root, strict

Scope = Callable[[Quantity], Any]


class Refused(Exception):
    """Inputs for which the generated function raises `ValueError`."""


class Untabulated(Refused):
    pass


class Absent(NoResult):
    """An optional input was left out."""


class Reference:
    """Evaluates to `digits` digits. `grids` gives the node (name, row, column) of a grid."""

    def __init__(
        self, digits: int = 50, grids: Callable[[str, int, int], float] | None = None
    ) -> None:
        self.mp = mpmath.MPContext()
        self.mp.dps = digits
        self.grids = grids
        self.functions = {name: strict(self.mp, record) for name, record in OPERATIONS.items()}
        self.lengths: dict[Axis, int] = {}
        self.indexes: dict[Axis, int] = {}
        self._read: set[Axis] = set()
        self._scale = 1.0
        self.exact = cache(self._exact)

    def __call__(
        self, definition: Definition, inputs: Mapping[Quantity, Any]
    ) -> dict[Quantity, Any]:
        """Each result: None where there is none, a list along an axis. May raise `Refused`."""
        scope = self.enter(definition, self.scope({**definition.defaults, **inputs}), direct=True)
        return {q: self.result(q, scope) for q in definition.outputs}

    def formula(self, expr: Expr, values: Mapping[Quantity, Any], axis: Axis | None = None) -> Any:
        """The value of any formula, or None; with an `axis`, a list of them."""
        scope = self.scope(values)
        return self._listed(axis, lambda: self.value(expr, scope))

    def result(self, quantity: Quantity, scope: Scope) -> Any:
        closed = Range(quantity.domain.low, quantity.domain.high)
        return self._listed(quantity.axis, lambda: self._within(scope(quantity), closed))

    def _listed(self, axis: Axis | None, compute: Callable[[], Any]) -> Any:
        def one() -> Any:
            with contextlib.suppress(NoResult):
                return compute()

        if axis is None:
            return one()
        with contextlib.closing(self._each_index(axis)) as indexes:
            return [one() for _ in indexes]

    def scope(self, inputs: Mapping[Quantity, Any]) -> Scope:
        values = {q: self._read_input(q, value) for q, value in inputs.items()}
        self.lengths, self.indexes = {}, {}
        # What passes for rounding at zero shrinks with the inputs, where they are very small.
        tiny = (abs(x) for x in values.values() if isinstance(x, self.mp.mpf) and 0 < abs(x) < 1e-9)
        self._scale = max(tiny, default=1.0)
        for quantity, value in values.items():
            if quantity.axis is not None:
                length = len(value) if isinstance(value, list) else 1
                self.lengths[quantity.axis] = max(self.lengths.get(quantity.axis, 1), length)

        def scope(quantity: Quantity) -> Any:
            value = values[quantity]
            if isinstance(value, list) and quantity.axis is not None:
                self._read.add(quantity.axis)
                value = value[self.indexes[quantity.axis] % len(value)]
            if value is None:
                raise Absent(quantity.key)
            return value

        return scope

    def _read_input(self, quantity: Quantity, value: Any) -> Any:
        if isinstance(value, list | tuple):
            return [self._read_input(quantity, item) for item in value]
        if value is None or isinstance(value, bool):
            return value
        if quantity.choices and isinstance(value, str):
            return self.mp.mpf(quantity.choices.index(value))
        if quantity.kind == "complex":
            return self.mp.mpc(self.mp.mpmathify(value))
        return self.mp.mpf(value)

    def _exact(self, value: Fraction | None) -> Any:
        return None if value is None else self.mp.mpf(value.numerator) / value.denominator

    @contextlib.contextmanager
    def _at_index(self, axis: Axis, index: int) -> Iterator[None]:
        before, was_read = self.indexes, axis in self._read
        self.indexes = {**before, axis: index}
        try:
            yield
        finally:
            self.indexes = before
            self._read -= set() if was_read else {axis}

    def _each_index(self, axis: Axis, reverse: bool = False) -> Generator[int, None, None]:
        with self._at_index(axis, 0):
            for index in range(self.lengths[axis])[:: -1 if reverse else 1]:
                self.indexes = {**self.indexes, axis: index}
                yield index

    def _once(self, compute: Callable[[], Any]) -> Callable[[], Any]:
        """`compute`, run when first needed; again for each index only if it reads an axis."""
        known: dict[Any, tuple[Any, set[Axis]]] = {}

        def value() -> Any:
            key = () if () in known else tuple(self.indexes.items())
            if key not in known:
                outer, self._read = self._read, set()
                try:
                    result = compute()
                finally:
                    read, self._read = self._read, outer | self._read
                key = key if read else ()
                known[key] = result, read
            self._read |= known[key][1]
            return known[key][0]

        return value

    def _binding(self, outer: Scope, values: Mapping[Quantity, Callable[[], Any]]) -> Scope:
        return lambda quantity: values[quantity]() if quantity in values else outer(quantity)

    def _with(self, outer: Scope, values: Mapping[Quantity, Any]) -> Scope:
        def scope(quantity: Quantity) -> Any:
            if quantity not in values:
                return outer(quantity)
            if values[quantity] is None:
                raise NoResult(f"{quantity!r} has an empty cell")
            return values[quantity]

        return scope

    def enter(self, definition: Definition, outer: Scope, direct: bool = False) -> Scope:
        """The scope inside a definition. A `direct` call refuses inputs outside their domains."""

        def given(quantity: Quantity) -> Callable[[], Any]:
            return self._once(lambda: self._within(outer(quantity), quantity.domain))

        def computed(step: Step) -> Callable[[], Any]:
            return self._once(lambda: self.step(definition, step, scope))

        values = {q: given(q) for q in definition.inputs}
        values.update({step.result: computed(step) for step in definition.steps})
        scope = self._binding(outer, values)
        for quantity in definition.inputs if direct else ():
            if self._anywhere(partial(self._is_outside, quantity, scope), [quantity]):
                raise Refused(f"{quantity!r} must be {quantity.domain}")
        for test, reason in definition.requires:
            if self._anywhere(partial(self.value, ~test, scope), definition.inputs):
                raise Refused(reason)
        return scope

    @staticmethod
    def _is_outside(quantity: Quantity, scope: Scope) -> bool:
        try:
            scope(quantity)
        except NoResult as error:
            return not isinstance(error, Absent)
        return False

    def _anywhere(self, test: Callable[[], bool], quantities: Sequence[Quantity]) -> bool:
        axes = [q.axis for q in quantities if q.axis and q.axis in self.lengths]
        axes = [axis for axis in axes if axis not in self.indexes]
        if axes:
            with contextlib.closing(self._each_index(axes[0])) as indexes:
                return any(self._anywhere(test, quantities) for _ in indexes)
        try:
            return test()
        except NoResult:
            return False

    def _within(self, value: Any, limits: Range) -> Any:
        if not isinstance(value, self.mp.mpf):
            return value
        for edge, is_open, past in (
            (limits.low, limits.low_open, operator.lt),
            (limits.high, limits.high_open, operator.gt),
        ):
            if past(value, edge) or (is_open and value == edge):
                # An edge such as 0.1 is held as a float, so allow for that rounding.
                if is_open or abs(value - edge) > 1e-15 * (abs(edge) or self._scale):
                    raise NoResult(f"{value} is not {limits}")
                return self.mp.mpf(edge)
        return value

    def step(self, definition: Definition, step: Step, scope: Scope) -> Any:
        return self._converted(self.value(step.formula, scope), conversion_of(step))

    def _converted(self, value: Any, change: Conversion | None) -> Any:
        if change is None:
            return value
        factor = self.exact(change.factor)
        if change.in_decibels:
            return value + 10 * self.mp.log10(factor)
        return value * factor + self.exact(change.offset)

    def value(self, expr: Expr, scope: Scope) -> Any:
        if isinstance(expr, Quantity):
            return scope(expr)
        if isinstance(expr, Number):
            return self.exact(expr.value)
        if isinstance(expr, Apply) and expr.op not in ("and", "or"):
            return self.functions[expr.op](*[self.value(arg, scope) for arg in expr.args])
        if rule := getattr(self, f"on_{type(expr).__name__.lower()}", None):
            return rule(expr, scope)
        raise unknown(expr, "the reference")

    def on_apply(self, expr: Apply, scope: Scope) -> bool:
        """A connective, whose second part is evaluated only if the first leaves it open."""
        return (all if expr.op == "and" else any)(self.value(arg, scope) for arg in expr.args)

    def on_ref(self, expr: Ref, scope: Scope) -> Any:
        return self.enter(expr.source, scope)(expr.quantity)

    def on_at(self, expr: At, scope: Scope) -> Any:
        def given(value: Expr, change: Conversion | None) -> Callable[[], Any]:
            return self._once(lambda: self._converted(self.value(value, scope), change))

        values = {q: given(value, change) for q, value, change in settings_of(expr)}
        return self.value(expr.args[0], self._binding(scope, values))

    def on_fitted(self, expr: Node, scope: Scope) -> Any:
        return self.value(expr.args[0], scope)

    on_extrapolated = on_fitted

    def on_convert(self, expr: nodes.Convert, scope: Scope) -> Any:
        return self._converted(self.value(expr.args[0], scope), conversion_of(expr))

    def on_decibels(self, expr: nodes.Decibels, scope: Scope) -> Any:
        return expr.factor * self.functions["log10"](self.value(expr.args[0], scope))

    def on_fromdecibels(self, expr: nodes.FromDecibels, scope: Scope) -> Any:
        return self.functions["**"](10, self.value(expr.args[0], scope) / expr.factor)

    def on_choice(self, expr: Choice, scope: Scope) -> Any:
        return self.mp.mpf(expr.index)

    def on_cases(self, expr: Node, scope: Scope) -> Any:
        return self.value(expr.args[2 * self.branch(expr, scope)], scope)

    def branch(self, expr: Node, scope: Scope) -> int:
        """Which piece of a Piecewise applies."""
        for index, test in enumerate(expr.args[1::2]):
            if self.value(test, scope):
                return index
        raise NoResult("no branch applies")

    def on_given(self, expr: Node, scope: Scope) -> bool:
        try:
            self.value(expr.args[0], scope)
        except (NoResult, Untabulated):
            return False
        return True

    def on_refusal(self, expr: nodes.Refusal, scope: Scope) -> Any:
        raise (Refused if expr.op == "refuse" else NoResult)(expr.reason)

    def _rows(self, table: Table, scope: Scope) -> list[int]:
        rows = list(range(len(table.rows)))
        for key in table.keys:
            value, spans = float(scope(key)), table.spans(key)
            rows = [n for n in rows if (low := spans[n][0]) is None or float(low) <= value]
            rows = [n for n in rows if (high := spans[n][1]) is None or value <= float(high)]
        return rows

    def on_lookup(self, expr: Lookup, scope: Scope) -> Any:
        table, column = expr.source, expr.quantity
        cells = [table.cells(column)[n] for n in self._rows(table, scope)]
        if not cells or cells[0] is None:
            raise Untabulated(f"no {column!r} is tabulated")
        return self.exact(cells[0])

    def on_interpolation(self, expr: Interpolation, scope: Scope) -> Any:
        ys, xs = ([self.exact(cell) for cell in expr.source.cells(q)] for q in (expr.y, expr.x))
        x = self.value(expr.args[0], scope)
        for x0, x1, y0, y1 in zip(xs, xs[1:], ys, ys[1:], strict=False):
            if float(x0) <= float(x) <= float(x1):
                return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        raise Untabulated(f"{x} is beyond the table")

    def on_gridnode(self, expr: GridNode, scope: Scope) -> Any:
        if self.grids is None:
            raise NoResult(f"the grid {expr.source.name} is not at hand")
        row, column = (int(self.value(arg, scope)) for arg in expr.args)
        return self.mp.mpf(self.grids(expr.source.name, row, column))

    def _turns(
        self, over: Axis | Table | Count, scope: Scope, reverse: bool = False
    ) -> Generator[Scope, None, None]:
        """The scope of each turn of a sum or a recurrence."""
        order = -1 if reverse else 1
        if isinstance(over, Axis):
            with contextlib.closing(self._each_index(over, reverse)) as indexes:
                yield from (scope for _ in indexes)
        elif isinstance(over, Count):
            for n in range(over.first, over.last + 1)[::order]:
                yield self._with(scope, {over.counter: self.mp.mpf(n)})
        else:
            for n in self._rows(over, scope)[::order]:
                yield self._with(scope, {q: self.exact(over.cells(q)[n]) for q in over.columns})

    def _terms(self, term: Expr, over: Axis | Table | Count, scope: Scope) -> list[Any]:
        with contextlib.closing(self._turns(over, scope)) as turns:
            return [self.value(term, inner) for inner in turns]

    def on_reduction(self, expr: nodes.Reduction, scope: Scope) -> Any:
        combine = expr.record.function(self.mp, expr.record.mpmath)
        return combine(self._terms(expr.args[0], expr.over, scope))

    def on_along(self, expr: nodes.Along, scope: Scope) -> Any:
        axis, length = expr.over, self.lengths[expr.over]
        if expr.op == "at_minimum":
            terms = self._terms(expr.args[1], axis, scope)
            index = terms.index(min(terms))
        elif expr.op in ("first", "last"):
            index = 0 if expr.op == "first" else length - 1
        else:
            self._read.add(axis)
            index = self.indexes[axis] + {"following": 1, "preceding": -1}[expr.op]
            if not 0 <= index < length:
                return self.value(expr.args[1], scope)
        with self._at_index(axis, index):
            return self.value(expr.args[0], scope)

    def on_state(self, expr: nodes.State, scope: Scope) -> Any:
        return self.value(expr.run, scope)[expr.index]

    def on_recurrence(self, expr: nodes.Recurrence, scope: Scope) -> list[Any]:
        values = [self.value(start, scope) for start in expr.starts]
        with contextlib.closing(self._turns(expr.over, scope, expr.reverse)) as turns:
            for turn in turns:
                inner = self._with(turn, dict(zip(expr.states, values, strict=True)))
                values = [self.value(step, inner) for step in expr.steps]
        return values

    def _of_variable(self, expr: Node, scope: Scope) -> tuple[Callable[[Any], Any], list[Any]]:
        def body(x: Any) -> Any:
            return self.value(expr.args[0], self._with(scope, {expr.bound[0]: x}))

        return body, [self.value(arg, scope) for arg in expr.args[1:]]

    def on_integration(self, expr: nodes.Integration, scope: Scope) -> Any:
        body, limits = self._of_variable(expr, scope)
        if len(limits) == 2 and not expr.points:
            limits[1:1] = centres(self.mp, partial(self._turning, body), *limits)
        return integral(self.mp, body, limits)

    def _turning(self, body: Callable[[Any], Any], x: Any) -> list[Any]:
        """The values that `body(x)` squares, takes in size or compares: it turns at their zeros."""
        seen, functions = [], self.functions

        def watched(name: str, *args: Any) -> Any:
            if name != "**" or args[1] in (2, 4, 6, 8):
                seen.append(args[0] - args[1] if name[0] in "<>" else args[0])
            return functions[name](*args)

        names = ("**", "Abs", "cosh", "<", "<=", ">", ">=")
        self.functions = functions | {name: partial(watched, name) for name in names}
        try:
            with contextlib.suppress(NoResult):
                body(x)
        finally:
            self.functions = functions
        return seen

    def on_root(self, expr: nodes.Root, scope: Scope) -> Any:
        body, outer = self._of_variable(expr, scope)
        return root(self.mp, body, *outer, jumps=expr.jumps)
