"""The one place that works out the inputs that the user did not give.

An input's `fallbacks` in the catalogue are routes: generated functions to run in turn. Each row
that lacks the input takes the first route for which it has what the user must supply.
"""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..catalogue import Function, Quantity
from ..errors import UsageError
from .computing import Chunk, compute, is_missing

Route = tuple[Function, ...]
# A length that is given may differ from that between the sites by what rounding explains.
_LENGTH, _SHARE, _SLACK_KM = "distance_km", 0.05, 0.1


def _routes(function: Function, quantity: Quantity) -> list[Route]:
    """An input with a default keeps it, and no function is used to work out its own input."""
    if quantity.optional and not quantity.may_be_left_out:
        return []
    return [
        tuple(function.package.functions(m)[name] for m, name in (n.split(".") for n in names))
        for names in quantity.fallbacks
        if str(function) not in names
    ]


def _needs(route: Route) -> dict[str, Quantity]:
    """The inputs of a route that none of its own functions gives."""
    needs, made = dict[str, Quantity](), set[str]()
    for function in route:
        needs |= {q.name: q for q in function.inputs if q.name not in made and not q.optional}
        made |= {q.name for q in function.outputs}
    return needs


def accepted(function: Function) -> list[Quantity]:
    """What the user may supply: the function's inputs, and those that some are derived from."""
    own, found, serves = {q.name for q in function.inputs}, {}, dict[str, dict[str, None]]()
    for quantity in function.inputs:
        for route in _routes(function, quantity):
            for name, need in _needs(route).items():
                found[name] = need
                serves.setdefault(name, {})[quantity.name] = None
    return function.inputs + [
        replace(q, description=f"{q.description}; to derive {', '.join(serves[name])}")
        for name, q in found.items()
        if name not in own
    ]


def lacking(function: Function, supplied: Collection[str]) -> list[Quantity]:
    """The required inputs that are neither supplied nor to be derived."""
    return [
        q
        for q in function.inputs
        if not (q.optional or q.name in supplied)
        and not any(_needs(route).keys() <= {*supplied} for route in _routes(function, q))
    ]


def _require(function: Function, supplied: Collection[str]) -> None:
    """Refuse to go on without an input, and say what it could be derived from."""
    lacking = [q for q in function.inputs if not q.optional and q.name not in supplied]
    width = max((len(function.label(q.name)) for q in lacking), default=0)
    lines, sources = [f"{function} also needs"], dict[str, list[str]]()
    for quantity in lacking:
        lines.append(f"  {function.label(quantity.name):{width}}  {quantity.description}")
        if ways := [" ".join(map(function.label, _needs(r))) for r in _routes(function, quantity)]:
            sources.setdefault(", or from ".join(ways), []).append(quantity.name)
    lines += [f"{', '.join(names)} can be derived from {ways}" for ways, names in sources.items()]
    if lacking:
        raise UsageError("\n".join(lines))


class Plan:
    """What is derived for a function, given the names supplied. No input may then be lacking."""

    def __init__(
        self, function: Function, fixed: Collection[str], columns: Collection[str] = ()
    ) -> None:
        self.function, supplied = function, {*fixed, *columns}
        self.routes: dict[Quantity, list[Route]] = {}
        self._between: Route = ()
        for q in function.inputs:
            routes = [route for route in _routes(function, q) if _needs(route).keys() <= supplied]
            if routes and q.name == _LENGTH and q.name in supplied:
                self._between = routes[0]
            if routes and q.name not in fixed and supplied.issuperset(q.derived_beside):
                self.routes[q] = routes
        _require(function, supplied | {quantity.name for quantity in self.routes})
        self.added = [quantity for quantity in self.routes if quantity.name not in supplied]
        """The inputs that the user gives for no row."""
        self.reads = {name for rs in self.routes.values() for r in rs for name in _needs(r)}
        self.reads |= {name for quantity in self.routes for name in quantity.derived_beside}
        self.reads |= _needs(self._between).keys()
        self._helpers = self.reads - {quantity.name for quantity in function.inputs}

    def fill(self, chunk: Chunk) -> dict[str, Any]:
        """Put derived values in the chunk's blanks. Gives the mask of those rows for each input."""
        names = {*self.reads, *(quantity.name for quantity in self.routes)}
        given = {name: _column(chunk, name) for name in names}
        missing = {name: is_missing(column) for name, column in given.items()}
        blanks = [
            np.all([missing[q.name], *(~missing[name] for name in q.derived_beside)], axis=0)
            for q in self.routes
        ]
        self._drop_diagnostics(chunk, np.any([np.zeros(chunk.count, bool), *blanks], axis=0))
        if self._between:
            self._compare_length(chunk, given)
        filled = {}
        for (quantity, routes), blank in zip(self.routes.items(), blanks, strict=True):
            name, todo = quantity.name, blank & ~chunk.rows_with("error")
            values = chunk.columns[name] = given[name].copy()
            for route in routes:
                lacking = np.any([missing[need] for need in _needs(route)], axis=0)
                if (rows := np.flatnonzero(todo & ~lacking)).size:
                    values[rows] = self._follow(route, quantity, given, rows, chunk)
                    todo[rows] = False
            if not quantity.may_be_left_out:
                chunk.report("missing", f"{name} is missing, and cannot be derived", [name], todo)
            else:
                chunk.report("ok", f"{name} cannot be derived, and is left out", [name], todo)
            filled[name] = blank & ~is_missing(values)
            if quantity not in self.added:
                chunk.report("ok", f"{name} is derived", [name], filled[name])
        return filled

    def _compare_length(self, chunk: Chunk, given: Mapping[str, Any]) -> None:
        sites = Chunk(chunk.count, {}, {name: given[name] for name in _needs(self._between)})
        between = compute(self._between[0], sites, {})[_LENGTH]
        apart = abs(_column(chunk, _LENGTH) - between) > _SHARE * between + _SLACK_KM
        said = f"{_LENGTH} disagrees with the distance between the sites by more than {_SHARE:.0%}"
        chunk.report("warning", f"{said}: leave it out to use theirs", [_LENGTH], apart)

    def _drop_diagnostics(self, chunk: Chunk, in_need: Any) -> None:
        """A blank may yet be filled, and a helper's cell matters only in a row that needs it."""
        diagnostics, chunk.diagnostics = chunk.diagnostics, []
        fillable = {quantity.name for quantity in self.routes}
        for status, text, inputs, rows in diagnostics:
            if status == "error":
                aside = inputs and self._helpers.issuperset(inputs)
                chunk.report(status, text, inputs, rows & in_need if aside else rows)
            elif not {*inputs} & (fillable | self._helpers):
                chunk.report(status, text, inputs, rows)

    def _follow(
        self, route: Route, quantity: Quantity, given: Mapping[str, Any], rows: Any, chunk: Chunk
    ) -> Any:
        """The quantity in these rows of the chunk, which takes over the diagnostics on the way."""
        part = Chunk(len(rows), {}, {name: given[name][rows] for name in _needs(route)})
        try:
            for function in route:
                part.columns |= compute(function, part, {})
        except FileNotFoundError as error:
            if not quantity.may_be_left_out:
                label = self.function.label(quantity.name)
                raise UsageError(f"give {label}, or let it be derived: {error}") from None
            chunk.report("warning", f"{quantity.name} is left out: {error}", [], rows)
            return np.nan
        for status, text, inputs, mask in part.diagnostics:
            chunk.report(status, text, inputs, rows[mask])
        return part.columns[quantity.name]


def _column(chunk: Chunk, name: str) -> Any:
    if name in chunk.columns:
        return chunk.columns[name]
    value = chunk.fixed.get(name, np.nan)
    return np.full(chunk.count, value, object if isinstance(value, str) else None)


def completed(function: Function, chunk: Chunk) -> list[str]:
    """Derive the inputs that the chunk lacks, and give their names."""
    plan = Plan(function, chunk.fixed, chunk.columns)
    plan.fill(chunk)
    return [quantity.name for quantity in plan.added]
