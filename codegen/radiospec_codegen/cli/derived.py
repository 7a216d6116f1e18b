"""The one place where `calc` works out inputs that the user did not give.

An input's `fallbacks` in the catalogue are routes: generated functions to run in turn. Each row
that lacks the input takes the first route for which it has what the user must supply.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from .catalogue import Function, Package, Quantity
from .computing import Chunk, compute, is_missing, may_be_left_out
from .errors import UsageError

Route = tuple[Function, ...]


@cache
def _functions(package: Package, module: str) -> dict[str, Function]:
    return {str(function): function for function in package.functions(module)}


def _routes(function: Function, quantity: Quantity) -> list[Route]:
    """An input with a default keeps it, and no function is used to work out its own input."""
    if quantity.optional and not may_be_left_out(quantity):
        return []
    return [
        tuple(_functions(function.package, name.partition(".")[0])[name] for name in names)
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


def helpers(function: Function) -> list[Quantity]:
    """What the user may supply, as flags or columns, besides the function's own inputs."""
    own, found, serves = {q.name for q in function.inputs}, {}, dict[str, dict[str, None]]()
    for quantity in function.inputs:
        for route in _routes(function, quantity):
            for name, need in _needs(route).items():
                found[name] = need
                serves.setdefault(name, {})[quantity.name] = None
    return [
        replace(q, description=f"{q.description}; to derive {', '.join(serves[name])}")
        for name, q in found.items()
        if name not in own
    ]


def advice(function: Function, supplied: Collection[str]) -> str:
    """Lines that say from what the inputs that are still lacking could be derived."""
    wanted: dict[str, list[str]] = {}
    for quantity in function.inputs:
        routes = _routes(function, quantity)
        if routes and not quantity.optional and quantity.name not in supplied:
            ways = (" ".join(q.flag for q in _needs(route).values()) for route in routes)
            wanted.setdefault(", or from ".join(ways), []).append(quantity.name)
    return "".join(f"\n{', '.join(names)} can be derived from {k}" for k, names in wanted.items())


class Plan:
    """What can be derived for one function, given the names of its flags and columns."""

    def __init__(
        self, function: Function, fixed: Collection[str], columns: Collection[str] = ()
    ) -> None:
        supplied = {*fixed, *columns}
        self.routes: dict[Quantity, list[Route]] = {}
        for quantity in function.inputs:
            routes = [r for r in _routes(function, quantity) if _needs(r).keys() <= supplied]
            if (
                routes
                and quantity.name not in fixed
                and supplied.issuperset(quantity.derived_beside)
            ):
                self.routes[quantity] = routes
        self.added = [quantity for quantity in self.routes if quantity.name not in supplied]
        """The inputs that the user gives for no row."""
        self.reads = {name for rs in self.routes.values() for r in rs for name in _needs(r)}
        self.reads |= {name for quantity in self.routes for name in quantity.derived_beside}
        self._helpers = self.reads - {quantity.name for quantity in function.inputs}

    def fill(self, chunk: Chunk) -> dict[str, Any]:
        """Put derived values in the chunk's blanks. Gives the mask of those rows for each input."""
        names = {*self.reads, *(quantity.name for quantity in self.routes)}
        given = {name: _column(chunk, name) for name in names}
        blanks = [
            np.all(
                [is_missing(given[q.name]), *(~is_missing(given[x]) for x in q.derived_beside)],
                axis=0,
            )
            for q in self.routes
        ]
        self._drop_remarks(chunk, np.any([np.zeros(chunk.count, bool), *blanks], axis=0))
        filled = {}
        for (quantity, routes), blank in zip(self.routes.items(), blanks, strict=True):
            name, todo = quantity.name, blank & ~chunk.rows_with("error")
            values = chunk.columns[name] = given[name].copy()
            for route in routes:
                lacking = np.any([is_missing(given[need]) for need in _needs(route)], axis=0)
                if (rows := np.flatnonzero(todo & ~lacking)).size:
                    values[rows] = _follow(route, quantity, given, rows, chunk)
                    todo[rows] = False
            if not may_be_left_out(quantity):
                chunk.remark("missing", f"{name} is missing, and cannot be derived", [name], todo)
            else:
                chunk.remark("ok", f"{name} cannot be derived, and is left out", [name], todo)
            filled[name] = blank & ~is_missing(values)
            if quantity not in self.added:
                chunk.remark("ok", f"{name} is derived", [name], filled[name])
        return filled

    def _drop_remarks(self, chunk: Chunk, in_need: Any) -> None:
        """A blank may yet be filled, and a helper's cell matters only in a row that needs it."""
        remarks, chunk.remarks = chunk.remarks, []
        fillable = {quantity.name for quantity in self.routes}
        for status, text, inputs, rows in remarks:
            if status == "error":
                aside = inputs and self._helpers.issuperset(inputs)
                chunk.remark(status, text, inputs, rows & in_need if aside else rows)
            elif not {*inputs} & (fillable | self._helpers):
                chunk.remark(status, text, inputs, rows)


def _column(chunk: Chunk, name: str) -> Any:
    if name in chunk.columns:
        return chunk.columns[name]
    value = chunk.fixed.get(name, np.nan)
    return np.full(chunk.count, value, object if isinstance(value, str) else None)


def _follow(
    route: Route, quantity: Quantity, given: Mapping[str, Any], rows: Any, chunk: Chunk
) -> Any:
    """The quantity in these rows of the chunk, which takes over what is found on the way."""
    part = Chunk(len(rows), {}, {name: given[name][rows] for name in _needs(route)})
    try:
        for function in route:
            part.columns |= compute(function, part, {})
    except FileNotFoundError as error:
        if not may_be_left_out(quantity):
            raise UsageError(f"give {quantity.flag}, or let it be derived: {error}") from None
        chunk.remark("warning", f"{quantity.name} is left out: {error}", [], rows)
        return np.nan
    for remark in part.remarks:
        chunk.remark(remark.status, remark.text, remark.inputs, rows[remark.rows])
    return part.columns[quantity.name]
