"""Two ways to compute a definition that checks can use alike: generated code, or as written."""

from __future__ import annotations

import contextlib
import importlib
import itertools
import os
import sys
import tempfile
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from ..building import python_files, write_tree
from ..language.definitions import Definition
from ..language.quantities import Quantity
from ..language.tables import Grid
from ..model.library import Library, Module
from ..reference.evaluation import Reference, Refused
from ..reference.functions import NoResult
from ..runtime.numerics.grids import store_folder

Point = Mapping[Quantity, Any]
Nodes = Mapping[Grid, Mapping[tuple[int, int], float]]
Results = dict[Quantity, Any]
Evaluator = Callable[[Point], Results]
"""Gives each result: a number, a list along an axis, or None. May raise `Refused`."""

_builds = itertools.count()


class WithNodes(dict[Quantity, Any]):
    """A point, with a few nodes that stand in for the grids that each user supplies."""

    def __init__(self, point: Point, nodes: Nodes) -> None:
        super().__init__(point)
        self.nodes = nodes

    def node(self, name: str, row: int, column: int) -> float:
        for grid, values in self.nodes.items():
            if grid.name == name and 0 <= row < grid.shape[0] and 0 <= column < grid.shape[1]:
                return values.get((row, column), 0)
        raise NoResult(f"the grid {name} has no node ({row}, {column}) at hand")


def as_written(definition: Definition, reference: Reference) -> Evaluator:
    def evaluate(point: Point) -> Results:
        usual = reference.grids
        if isinstance(point, WithNodes):
            reference.grids = point.node
        try:
            return {q: _plain(v) for q, v in reference(definition, point).items()}
        finally:
            reference.grids = usual

    return evaluate


def _plain(value: Any) -> Any:
    if isinstance(value, list | np.ndarray):
        return [_plain(item) for item in value]
    if value is None or isinstance(value, bool | np.bool_):
        return value if value is None else bool(value)
    number = complex(value)
    return None if number != number else number if number.imag else number.real


def as_generated(
    definition: Definition, function: Callable[..., Any], arrays: bool = False
) -> Evaluator:
    """With `arrays` each input is passed as an array of one, so that the numpy kernel runs."""

    def evaluate(point: Point) -> Results:
        values = {
            q.key: np.array([value]) if arrays and value is not None else value
            for q, value in point.items()
        }
        called = function
        if drawn := [q for q in definition.inputs if q.is_drawn]:
            called = _with_draws(function, {q.key: values.pop(q.key) for q in drawn})
            values["size"] = 1 if arrays else None  # the draws may be the only inputs
        try:
            with warnings.catch_warnings(), _own_store(point):
                warnings.simplefilter("ignore", UserWarning)
                warnings.simplefilter("error", RuntimeWarning)
                result = called(**values)
        except (ValueError, FileNotFoundError) as error:
            raise Refused(str(error)) from None
        fields = result if len(definition.outputs) > 1 else [result]
        return {
            q: _plain(field[0] if np.ndim(field) > (q.axis is not None) else field)
            for q, field in zip(definition.outputs, fields, strict=True)
        }

    return evaluate


@contextlib.contextmanager
def _own_store(point: Point) -> Iterator[None]:
    """Let generated code find the point's nodes, if it has any, in place of the user's grids."""
    if not isinstance(point, WithNodes):
        yield
        return
    with contextlib.ExitStack() as stack:
        name, scratch = "RADIOSPEC_DATA", tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        stack.callback(os.environ.update, {name: os.environ[name]} if name in os.environ else {})
        stack.callback(os.environ.pop, name, None)
        os.environ[name] = stack.enter_context(scratch)
        store = Path(store_folder())
        store.mkdir(parents=True)
        for grid, values in point.nodes.items():
            matrix = np.lib.format.open_memmap(store / f"{grid.name}.npy", "w+", "<f8", grid.shape)
            for place, value in values.items():
                matrix[place] = value
            matrix.flush()
        yield


def _with_draws(function: Callable[..., Any], draws: dict[str, Any]) -> Callable[..., Any]:
    """`function` with a generator that gives the chosen draws, in the order of the inputs."""
    remaining = iter(draws.values())

    def draw(self: object, shape: tuple[int, ...]) -> Any:
        return np.broadcast_to(next(remaining), shape)

    chosen = type("Chosen", (np.random.Generator,), {"standard_normal": draw, "random": draw})
    return lambda **values: function(**values, rng=chosen(np.random.PCG64(0)))


@contextlib.contextmanager
def compiled(library: Library, modules: Sequence[Module]) -> Iterator[ModuleType]:
    """The package generated from the declarations as they are now, built in a scratch folder."""
    name = f"_{library.name}_build_{next(_builds)}"
    with tempfile.TemporaryDirectory() as scratch:
        write_tree(Path(scratch, name), python_files(library, modules))
        sys.path.insert(0, scratch)
        try:
            yield importlib.import_module(name)
        finally:
            sys.path.remove(scratch)
            for loaded in [key for key in sys.modules if key.partition(".")[0] == name]:
                del sys.modules[loaded]
