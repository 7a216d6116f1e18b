"""Evaluate a definition as written, with mpmath. No rewrite touches it, so it judges them all."""

from __future__ import annotations

import contextlib
import operator
from collections.abc import Callable, Generator, Mapping, Sequence
from fractions import Fraction
from functools import partial
from typing import Any

import mpmath

from ..language.constructs import REDUCTIONS, Count
from ..language.definitions import Definition, Step
from ..language.quantities import Axis, Quantity
from ..language.ranges import Range
from ..language.tables import Table
from ..language.tree import Expr, Node, Number
from ..language.unit_flow import conversion_of
from ..language.units import Conversion
from .functions import NoResult, functions, integral, root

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
        self.grids, self.functions = grids, functions(self.mp)
        self.lengths: dict[Axis, int] = {}
        self.places: dict[Axis, int] = {}
        self._read: set[Axis] = set()
        self._numbers: dict[Fraction, Any] = {}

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
        with contextlib.closing(self._each_place(axis)) as places:
            return [one() for _ in places]

    def scope(self, inputs: Mapping[Quantity, Any]) -> Scope:
        values = {q: self._read_input(q, value) for q, value in inputs.items()}
        self.lengths, self.places = {}, {}
        for quantity, value in values.items():
            if quantity.axis is not None:
                length = len(value) if isinstance(value, list) else 1
                self.lengths[quantity.axis] = max(self.lengths.get(quantity.axis, 1), length)

        def scope(quantity: Quantity) -> Any:
            value = values[quantity]
            if isinstance(value, list) and quantity.axis is not None:
                self._read.add(quantity.axis)
                value = value[self.places[quantity.axis] % len(value)]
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

    def exact(self, value: Fraction | None) -> Any:
        if value is None:
            return None
        if value not in self._numbers:
            self._numbers[value] = self.mp.mpf(value.numerator) / value.denominator
        return self._numbers[value]

    def _each_place(self, axis: Axis, reverse: bool = False) -> Generator[int, None, None]:
        before, was_read = self.places, axis in self._read
        try:
            for place in range(self.lengths[axis])[:: -1 if reverse else 1]:
                self.places = {**before, axis: place}
                yield place
        finally:
            self.places = before
            self._read -= set() if was_read else {axis}

    def _once(self, compute: Callable[[], Any]) -> Callable[[], Any]:
        """`compute`, run when first needed; again for each place only if it reads an axis."""
        known: dict[Any, tuple[Any, set[Axis]]] = {}

        def value() -> Any:
            key = () if () in known else tuple(self.places.items())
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
        axes = [axis for axis in axes if axis not in self.places]
        if axes:
            with contextlib.closing(self._each_place(axes[0])) as places:
                return any(self._anywhere(test, quantities) for _ in places)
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
                if is_open or abs(value - edge) > 1e-15 * (abs(edge) or 1):
                    raise NoResult(f"{value} is not {limits}")
                return self.mp.mpf(edge)
        return value

    def step(self, definition: Definition, step: Step, scope: Scope) -> Any:
        return self._converted(self.value(step.formula, scope), conversion_of(step))

    def _converted(self, value: Any, change: Conversion | None) -> Any:
        if change is None:
            return value
        factor = self.exact(change.factor)
        return value + 10 * self.mp.log10(factor) if change.in_decibels else value * factor

    def value(self, expr: Expr, scope: Scope) -> Any:
        if isinstance(expr, Quantity):
            return scope(expr)
        if isinstance(expr, Number):
            return self.exact(expr.value)
        assert isinstance(expr, Node)
        if expr.op in self.functions:
            return self.functions[expr.op](*[self.value(arg, scope) for arg in expr.args])
        name = "reduction" if expr.op in REDUCTIONS else expr.op.lower()
        return getattr(self, f"on_{name}")(expr, scope)

    def on_ref(self, expr: Node, scope: Scope) -> Any:
        definition, output = expr.data
        return self.enter(definition, scope)(output)

    def on_at(self, expr: Node, scope: Scope) -> Any:
        def given(quantity: Quantity, value: Expr) -> Callable[[], Any]:
            change = conversion_of(expr, quantity)
            return self._once(lambda: self._converted(self.value(value, scope), change))

        values = {q: given(q, value) for q, value in zip(expr.bound, expr.args[1:], strict=True)}
        return self.value(expr.args[0], self._binding(scope, values))

    def on_convert(self, expr: Node, scope: Scope) -> Any:
        return self._converted(self.value(expr.args[0], scope), conversion_of(expr))

    def on_decibels(self, expr: Node, scope: Scope) -> Any:
        return expr.data * self.functions["log10"](self.value(expr.args[0], scope))

    def on_from_decibels(self, expr: Node, scope: Scope) -> Any:
        return self.functions["**"](10, self.value(expr.args[0], scope) / expr.data)

    def on_choice(self, expr: Node, scope: Scope) -> Any:
        return self.mp.mpf(expr.data[0].choices.index(expr.data[1]))

    def on_piecewise(self, expr: Node, scope: Scope) -> Any:
        return self.value(expr.args[2 * self.branch(expr, scope)], scope)

    def branch(self, expr: Node, scope: Scope) -> int:
        """Which piece of a Piecewise applies."""
        for place, test in enumerate(expr.args[1::2]):
            if self.value(test, scope):
                return place
        raise NoResult("no branch applies")

    def on_and(self, expr: Node, scope: Scope) -> bool:
        return all(self.value(arg, scope) for arg in expr.args)

    def on_or(self, expr: Node, scope: Scope) -> bool:
        return any(self.value(arg, scope) for arg in expr.args)

    def on_given(self, expr: Node, scope: Scope) -> bool:
        try:
            self.value(expr.args[0], scope)
        except (NoResult, Untabulated):
            return False
        return True

    def on_refuse(self, expr: Node, scope: Scope) -> Any:
        raise Refused(expr.data)

    def on_no_result(self, expr: Node, scope: Scope) -> Any:
        raise NoResult(expr.data)

    def _rows(self, table: Table, scope: Scope) -> list[int]:
        rows = list(range(len(table.rows)))
        for key in table.keys:
            value, spans = float(scope(key)), table.spans(key)
            rows = [n for n in rows if (low := spans[n][0]) is None or float(low) <= value]
            rows = [n for n in rows if (high := spans[n][1]) is None or value <= float(high)]
        return rows

    def on_lookup(self, expr: Node, scope: Scope) -> Any:
        table, column = expr.data
        cells = [table.cells(column)[n] for n in self._rows(table, scope)]
        if not cells or cells[0] is None:
            raise Untabulated(f"no {column!r} is tabulated")
        return self.exact(cells[0])

    def on_interpolate(self, expr: Node, scope: Scope) -> Any:
        ys, xs = ([self.exact(cell) for cell in expr.data[0].cells(q)] for q in expr.data[1:])
        x = self.value(expr.args[0], scope)
        for x0, x1, y0, y1 in zip(xs, xs[1:], ys, ys[1:], strict=False):
            if float(x0) <= float(x) <= float(x1):
                return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        raise Untabulated(f"{x} is beyond the table")

    def on_grid(self, expr: Node, scope: Scope) -> Any:
        if self.grids is None:
            raise NoResult(f"the grid {expr.data.name} is not at hand")
        row, column = (int(self.value(arg, scope)) for arg in expr.args)
        return self.mp.mpf(self.grids(expr.data.name, row, column))

    def _turns(
        self, over: Axis | Table | Count, scope: Scope, reverse: bool = False
    ) -> Generator[Scope, None, None]:
        """The scope of each turn of a sum or a recurrence."""
        order = -1 if reverse else 1
        if isinstance(over, Axis):
            with contextlib.closing(self._each_place(over, reverse)) as places:
                yield from (scope for _ in places)
        elif isinstance(over, Count):
            for n in range(over.first, over.last + 1)[::order]:
                yield self._with(scope, {over.counter: self.mp.mpf(n)})
        else:
            for n in self._rows(over, scope)[::order]:
                yield self._with(scope, {q: self.exact(over.cells(q)[n]) for q in over.columns})

    def _terms(self, term: Expr, over: Axis | Table | Count, scope: Scope) -> list[Any]:
        with contextlib.closing(self._turns(over, scope)) as turns:
            return [self.value(term, inner) for inner in turns]

    def on_reduction(self, expr: Node, scope: Scope) -> Any:
        combine = dict(zip(REDUCTIONS, (self.mp.fsum, self.mp.fprod, max, min), strict=True))
        return combine[expr.op](self._terms(expr.args[0], expr.data, scope))

    def _at_place(self, expr: Node, scope: Scope, place: int) -> Any:
        before, was_read = self.places, expr.data in self._read
        self.places = {**before, expr.data: place}
        try:
            return self.value(expr.args[0], scope)
        finally:
            self.places = before
            self._read -= set() if was_read else {expr.data}

    def on_at_minimum(self, expr: Node, scope: Scope) -> Any:
        terms = self._terms(expr.args[1], expr.data, scope)
        return self._at_place(expr, scope, terms.index(min(terms)))

    def on_first(self, expr: Node, scope: Scope) -> Any:
        return self._at_place(expr, scope, 0)

    def on_last(self, expr: Node, scope: Scope) -> Any:
        return self._at_place(expr, scope, self.lengths[expr.data] - 1)

    def on_following(self, expr: Node, scope: Scope) -> Any:
        self._read.add(expr.data)
        place = self.places[expr.data] + (1 if expr.op == "following" else -1)
        if 0 <= place < self.lengths[expr.data]:
            return self._at_place(expr, scope, place)
        return self.value(expr.args[1], scope)

    on_preceding = on_following

    def on_state(self, expr: Node, scope: Scope) -> Any:
        return self.value(expr.args[0], scope)[expr.data]

    def on_recurrence(self, expr: Node, scope: Scope) -> list[Any]:
        run, steps = expr.data, expr.args[: expr.bodies]
        values = [self.value(start, scope) for start in expr.args[expr.bodies :]]
        with contextlib.closing(self._turns(run.over, scope, run.reverse)) as turns:
            for turn in turns:
                inner = self._with(turn, dict(zip(run.states, values, strict=True)))
                values = [self.value(step, inner) for step in steps]
        return values

    def _of_variable(self, expr: Node, scope: Scope) -> tuple[Callable[[Any], Any], list[Any]]:
        def body(x: Any) -> Any:
            return self.value(expr.args[0], self._with(scope, {expr.bound[0]: x}))

        return body, [self.value(arg, scope) for arg in expr.args[1:]]

    def on_integral(self, expr: Node, scope: Scope) -> Any:
        return integral(self.mp, *self._of_variable(expr, scope))

    def on_root(self, expr: Node, scope: Scope) -> Any:
        body, outer = self._of_variable(expr, scope)
        return root(self.mp, body, *outer, jumps=expr.data.jumps)
