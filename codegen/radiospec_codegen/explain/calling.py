"""Call a generated function, then work the same case through its declaration."""

import copy
import warnings
from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np

from ..backends.python.introspection import runtime_of
from ..evidence.trials import error_of, pairs
from ..language.definitions import Definition
from ..language.quantities import Quantity
from ..language.tables import Grid
from ..model.library import Library, Module
from ..model.loading import load
from ..project import equations_of, module_of
from ..reference.evaluation import Refused
from .explanation import Explanation
from .filling import native
from .tracing import MOST_PLACES, Tracer

_REBUILD = "if the equations have changed, run `radiospec build`"


def explain(function: Callable[..., Any], /, **inputs: Any) -> Explanation:
    """The worked calculation of `function(**inputs)`, for one case.

    `function` is any generated function, of radiospec or of your own equations. The call raises
    and warns as that function does, and its value is the explanation's `result`.
    """
    return worked(*declaration_of(function), function, inputs, stacklevel=3)


@cache
def _library(package: Path) -> Library:
    return load(equations_of(package))


def declaration_of(function: Callable[..., Any]) -> tuple[Library, Module, Definition]:
    """What a generated function was built from."""
    folder = module_of(function)
    library, name = _library(folder.parent), f"{folder.name}.{function.__name__}"
    try:
        module, definition = library.find(name)
    except KeyError:
        raise ValueError(f"{library.source} does not declare {name}; {_REBUILD}") from None
    built = runtime_of(function).Method.of(function)
    if [s.name for s in (*built.inputs, *built.outputs)] != [
        q.key for q in (*definition.inputs, *definition.outputs)
    ]:
        raise ValueError(f"{name} is declared with other inputs or results; {_REBUILD}")
    return library, module, definition


def _plain(value: Any) -> Any:
    """A numpy value as Python's, with None for NaN."""
    value = np.asarray(value).tolist()
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return None if value != value else value


def _each(convert: Callable[[Any, Quantity], Any], values: Mapping[Quantity, Any]) -> Any:
    """`values`, each converted; those in a list one by one."""

    def converted(value: Any, q: Quantity) -> Any:
        return [converted(v, q) for v in value] if isinstance(value, list) else convert(value, q)

    return {quantity: converted(value, quantity) for quantity, value in values.items()}


def _typed(value: Any, quantity: Quantity) -> Any:
    """The decimal that the caller typed: as a double, 0.1 would be above a threshold of 0.1."""
    return repr(value) if isinstance(value, float) and not quantity.choices else value


def _case(definition: Definition, function: Callable[..., Any], given: Mapping[str, Any]) -> Any:
    """The inputs as the library reads them: in their own units, with defaults and draws."""
    runtime = runtime_of(function)
    # A package that release 0.1.0 built has the class only in its submodule.
    arguments = getattr(runtime, "Arguments", None) or runtime.arguments.Arguments
    call = arguments.of(function, {**given, "rng": copy.deepcopy(given.get("rng"))})
    if call.shape:
        raise ValueError(
            f"{call.method.name}: explain works through one case, but the inputs have the shape "
            f"{call.shape}: pick one element"
        )
    return dict(zip(definition.inputs, map(_plain, call.arrays), strict=True))


def _differs(definition: Definition, quantity: Quantity, traced: Any, built: Any) -> bool:
    limit = definition.conditioning
    relative = max(1e-7, limit.relative if limit else 0)
    floor = max(1e-9 if quantity.unit.startswith("dB") else 1e-290, limit.absolute if limit else 0)
    if quantity.kind == "flag":  # the library has no NaN for a flag
        return any(bool(a) != bool(b) for a, b in pairs(traced, built))
    return any(error_of(a, b, relative, floor) > 1 for a, b in pairs(traced, built))


def _node(runtime: Any, grid: Grid, row: int, column: int) -> float:
    return float(runtime.Grid(grid.name, grid.shape, grid.files[0], grid.source).node(row, column))


def worked(
    library: Library,
    module: Module,
    definition: Definition,
    function: Callable[..., Any],
    given: Mapping[str, Any],
    stacklevel: int = 2,
) -> Explanation:
    runtime, before = runtime_of(function), {**given, "rng": copy.deepcopy(given.get("rng"))}
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = function(**given)
    point = _case(definition, function, before)
    for warning in caught:
        warnings.warn(warning.message, stacklevel=stacklevel)
    # A review must see these even if the caller has silenced the warning.
    fields, diagnostics = runtime.diagnose(function, before)
    notes = [diagnostic.text for diagnostic in diagnostics]
    results = {q: _plain(fields[q.key]) for q in definition.outputs}

    tracer = Tracer(module, partial(_node, runtime))
    try:
        traced = tracer(definition, _each(_typed, point))
    except Refused:
        traced = dict.fromkeys(results)
    traced = _each(native, {q: traced[q] for q in results})
    if wrong := [q.key for q in results if _differs(definition, q, traced[q], results[q])]:
        notes.append(
            f"the steps do not give the library's {', '.join(wrong)}: rounding may decide a "
            f"threshold or spoil the result at these inputs; {_REBUILD}"
        )
        warnings.warn(f"{module.name}.{definition.name}: {notes[-1]}", stacklevel=stacklevel)
    remarks = [
        f"Steps are shown for the first {MOST_PLACES} of the {length} {axis.name}."
        for axis, length in tracer.shortened.items()
    ]
    inputs = _each(native, point)
    return Explanation(
        result, tuple(tracer.steps), tuple(notes), library, module, definition, inputs, results,
        tuple(remarks),
    )  # fmt: skip
