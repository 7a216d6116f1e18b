"""Lower what runs a variable: sums, recurrences, integrals and roots."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction

from ..language.nodes import Along, Count, Integration, Recurrence, Reduction, Root, State
from ..language.quantities import Axis, Quantity
from ..language.tables import Table
from ..operations.bounds import Bounds
from .guards import Guard, Guards, Value
from .lowering import Construct, Fuser, Scope, bind
from .lowering_tables import matching_rows
from .nodes import ON_AXIS, GraphError, Loop, Op, ordered, rebuilt

Rows = list[tuple[Fraction | None, ...]]
_MOST_UNROLLED = 12


def _spanning(fuser: Fuser, axis: Axis) -> Op:
    """An input that has the length of the axis."""
    for op in fuser.inputs.values():
        if op.axis is axis:
            return op
    raise GraphError(f"no input runs along {axis.name}")


def _along(fuser: Fuser, expr: Along | Reduction, scope: Scope) -> Value:
    assert isinstance(expr.over, Axis)
    g, like = fuser.g, _spanning(fuser, expr.over)
    parts = [fuser.lower(arg, scope) for arg in expr.args]
    op = g.make(expr.op, [*(part.op for part in parts), like])
    return fuser.value(op, *(_anywhere(fuser, part.guards) for part in parts))


def _anywhere(fuser: Fuser, guards: Guards) -> Guards:
    return {guard: fuser.g.call("any", test) for guard, test in guards.items()}


def _invariant(fuser: Fuser, guards: Guards, variables: Sequence[Op]) -> Guards:
    """The guards that do not vary inside a binder. The others can only explain a NaN."""
    kept = {}
    for guard, test in guards.items():
        if test.variables.isdisjoint(variables):
            kept[guard] = test
        elif guard.severity != "warning" and guard.text:
            kept[Guard("reason", guard.text)] = fuser.g.true
    return kept


def _each_case(
    fuser: Fuser,
    source: Table | Count,
    scope: Scope,
    build: Callable[[tuple[Quantity, ...], Rows, Scope], Value],
) -> Value:
    """`build(quantities, rows, scope)`, once for each choice of the table's options."""
    g = fuser.g
    if isinstance(source, Count):
        counts: Rows = [(Fraction(n),) for n in range(source.first, source.last + 1)]
        return build((source.counter,), counts, scope)
    keys = {key: scope(key).op for key in source.keys}
    key = next((key for key, op in keys.items() if op.value is None), None)
    if key is None:
        cells = [source.cells(q) for q in source.columns]
        rows = [tuple(column[n] for column in cells) for n in matching_rows(source, keys)]
        if not rows:
            raise GraphError(f"no row of table {source.name} matches")
        return build(tuple(source.columns), rows, scope)
    if not key.choices:
        raise GraphError(f"rows of table {source.name} can be run over by option, not by {key!r}")
    *cases, result = (
        _each_case(fuser, source, bind(scope, {key: Value(g.const(code))}), build)
        for code in range(len(key.choices))
    )
    for code, case in reversed(list(enumerate(cases))):
        result = fuser.select(Value(g.compare("==", keys[key], g.const(code))), case, result)
    return result


def _row_variables(fuser: Fuser, quantities: Sequence[Quantity], rows: Rows) -> dict[Quantity, Op]:
    variables = {}
    for quantity, column in zip(quantities, zip(*rows, strict=True), strict=True):
        known = [float(cell) for cell in column if cell is not None] or [0.0]
        variable = fuser.g.variable(quantity.key, Bounds(min(known), max(known), min(known) > 0))
        variable.may_be_nan = None in column
        variable.counts = all(cell % 1 == 0 for cell in known)
        variables[quantity] = variable
    return variables


def _with(scope: Scope, variables: dict[Quantity, Op]) -> Scope:
    return bind(scope, {quantity: Value(op) for quantity, op in variables.items()})


def _name(source: Table | Count) -> str:
    return source.name if isinstance(source, Table) else f"{source.counter.name}_values"


def _reduction(fuser: Fuser, expr: Reduction, scope: Scope) -> Value:
    if isinstance(source := expr.over, Axis):
        return _along(fuser, expr, scope)
    g, combine = fuser.g, expr.record.pairwise

    def build(quantities: tuple[Quantity, ...], rows: Rows, scope: Scope) -> Value:
        if len(rows) <= _MOST_UNROLLED:
            each = (dict(zip(quantities, map(g.const, row), strict=True)) for row in rows)
            terms = [fuser.lower(expr.args[0], _with(scope, row)) for row in each]
            total = g.call(combine, *(term.op for term in terms)) if terms[1:] else terms[0].op
            return fuser.value(total, *terms)
        row = _row_variables(fuser, quantities, rows)
        columns = zip(quantities, zip(*rows, strict=True), strict=True)
        same = {q: g.const(column[0]) for q, column in columns if len(set(column)) == 1}
        term = fuser.lower(expr.args[0], _with(scope, {**row, **same}))
        state = g.variable("total", type=term.op.type)
        args = (g.call(combine, state, term.op), g.neutral(combine))
        bound = (state, *row.values())
        loop = g.make("loop", args, Loop(_name(source), tuple(rows)), bound, 1)
        return Value(g.make("state", [loop], 0), _invariant(fuser, term.guards, bound))

    return _each_case(fuser, source, scope, build)


def _state(fuser: Fuser, expr: State, scope: Scope) -> Value:
    g, run, source = fuser.g, expr.run, expr.run.over

    def build(quantities: tuple[Quantity, ...], rows: Rows, scope: Scope) -> Value:
        key = (run, tuple(rows), *((scope(q).op, *scope(q).guards.items()) for q in run.free))
        if key not in fuser.loops:
            fuser.loops[key] = _recurrence(fuser, run, quantities, rows, scope)
        return Value(g.make("state", [fuser.loops[key].op], expr.index), fuser.loops[key].guards)

    return (
        build((), [], scope)
        if isinstance(source, Axis)
        else _each_case(fuser, source, scope, build)
    )


def _recurrence(
    fuser: Fuser, run: Recurrence, quantities: tuple[Quantity, ...], rows: Rows, scope: Scope
) -> Value:
    g, source = fuser.g, run.over
    states = {
        q: g.variable(q.key, type="complex" if q.kind == "complex" else "real") for q in run.states
    }
    row = _row_variables(fuser, quantities, rows) if rows else {}
    steps = [fuser.lower(e, _with(scope, {**states, **row})) for e in run.steps]
    starts = [fuser.lower(e, scope) for e in run.starts]
    for (quantity, state), step in zip(states.items(), steps, strict=True):
        if step.op.type == "complex" and state.type != "complex":
            raise GraphError(f'the state {quantity!r} must be declared kind="complex"')
    bound = (*states.values(), *row.values())
    bodies, outer = [step.op for step in steps], [start.op for start in starts]
    guards = [_invariant(fuser, step.guards, bound) for step in steps]
    if isinstance(source, Axis):
        index = g.variable("place")
        bodies = _one_place(fuser, bodies, bound, index)
        bound, outer = (*bound, index), [*outer, _spanning(fuser, source)]
        guards = [_anywhere(fuser, group) for group in guards]
        data = Loop(source.name, axis=source, reverse=run.reverse)
    else:
        data = Loop(_name(source), tuple(rows[::-1] if run.reverse else rows))
    return fuser.value(
        g.make("loop", [*bodies, *outer], data, bound, len(bodies)), *guards, *starts
    )


def _one_place(fuser: Fuser, bodies: list[Op], states: Sequence[Op], index: Op) -> list[Op]:
    """The bodies at one place on the axis. What needs no state is still computed all at once."""
    g = fuser.g

    def at_place(op: Op) -> Op:
        return g.make("element", [op, index]) if op.axis is not None else op

    def build(op: Op, args: list[Op]) -> Op:
        if op.variables.isdisjoint(states):
            return op
        if op.kind in ON_AXIS:
            raise GraphError("the step of a recurrence cannot run along an axis with its state")
        return g.remake(op, [at_place(arg) for arg in args])

    return [at_place(body) for body in rebuilt(bodies, build)]


def _over_limits(
    fuser: Fuser, expr: Integration | Root, scope: Scope, first_limit: int
) -> tuple[Op, Value, list[Value]]:
    """The variable, the body and the other arguments of an integral or a root."""
    outer = [fuser.lower(arg, scope) for arg in expr.args[1:]]
    limits = [value.op.bounds for value in outer[first_limit:]]
    bounds = Bounds(
        min(b.low for b in limits), max(b.high for b in limits), all(b.positive for b in limits)
    )
    variable = fuser.g.variable(expr.bound[0].key, bounds)
    return variable, fuser.lower(expr.args[0], _with(scope, {expr.bound[0]: variable})), outer


def _integral(fuser: Fuser, expr: Integration, scope: Scope) -> Value:
    g = fuser.g
    variable, body, limits = _over_limits(fuser, expr, scope, 0)
    if any(op.kind in ON_AXIS and variable in op.variables for op in ordered([body.op])):
        raise GraphError("an integrand cannot run along an axis: sum the integrals instead")
    op = g.make("integral", [body.op, *(v.op for v in limits)], expr.points, (variable,), 1)
    reason = {} if expr.points else {Guard("reason", "an integral must converge"): g.true}
    return fuser.value(op, _invariant(fuser, body.guards, [variable]), *limits, reason)


def _root(fuser: Fuser, expr: Root, scope: Scope) -> Value:
    g = fuser.g
    variable, body, outer = _over_limits(fuser, expr, scope, 1)
    options = ("jumps",) * expr.jumps
    op = g.make("root", [body.op, *(v.op for v in outer)], options, (variable,), 1)
    at_root = fuser.lower(expr.args[0], _with(scope, {expr.bound[0]: op})).guards
    return fuser.value(op, {Guard("reason", expr.reason): g.true}, at_root, *outer)


CONSTRUCTS: dict[type, Construct] = {
    Reduction: _reduction,
    Along: _along,
    State: _state,
    Integration: _integral,
    Root: _root,
}
