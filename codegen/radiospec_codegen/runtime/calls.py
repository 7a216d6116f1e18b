"""The array path of every generated function."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from .call.arguments import Arguments
from .call.findings import Finding, Tally, report
from .engines import block
from .engines.plans import plan
from .engines.workers import run_all
from .numerics import memory
from .numerics.grids import with_one_copy
from .numerics.tiles import Tile, cut, tiles
from .signature import Method, Values

_PLAIN = frozenset({float, int, complex, str, list, tuple, type(None), np.ndarray, np.float64})
Record = Callable[[Finding, Tile, Values], None]


def evaluate(method: Method, *values: Any) -> Any:
    """Check the inputs, compute, and tell the caller of anything amiss."""
    # A function that draws at random is also given a generator and a size.
    values, (rng, size) = values[: len(method.passed)], values[len(method.passed) :] or (None, None)
    if _PLAIN.issuperset(map(type, values)):
        return method.pack(_results(method, values, rng, size))
    from .call import containers

    return method.pack(
        containers.results(method, values, lambda held: _results(method, held, rng, size))
    )


def _results(method: Method, values: Sequence[Any], rng: Any, size: Any) -> list[Any]:
    call = Arguments(method, values, rng, size)
    entries: list[tuple[Finding, Tally]] = []

    def record(finding: Finding, tile: Tile, mask: Values) -> None:
        index = np.unravel_index(np.argmax(mask), mask.shape) if mask.size else (0,) * mask.ndim
        first = tuple(part.start + int(n) for part, n in zip(tile, index, strict=True))
        entries.append((finding, Tally(first, int(np.count_nonzero(mask)))))

    results = with_one_copy(_compute, call, record)
    if entries:
        found: dict[Finding, Tally] = {}
        for finding, tally in sorted(entries, key=lambda entry: (entry[1].first, entry[0])):
            first, before = found.get(finding, (tally.first, 0))
            found[finding] = Tally(first, before + tally.elements)
        report(call, found)
    return [result if result.ndim else result.item() for result in results]


def diagnose(
    function: Callable[..., Any], values: Mapping[str, Any]
) -> tuple[dict[str, Values], dict[Finding, Values]]:
    """Each result, and the mask of the elements that each finding is about. It does not warn.

    An element with an error gets NaN. Input of the wrong type or shape still raises.
    """
    call = Arguments.of(function, values)
    masks: dict[Finding, Values] = {}

    def record(finding: Finding, tile: Tile, mask: Values) -> None:
        if finding not in masks:
            masks.setdefault(finding, np.zeros(call.shape, bool))  # another thread may be first
        masks[finding][tile] |= mask

    results = with_one_copy(_compute, call, record)
    names = [output.name for output in call.method.outputs]
    return dict(zip(names, results, strict=True)), dict(sorted(masks.items()))


def _compute(call: Arguments, record: Record) -> list[Values]:
    method, shape = call.method, call.shape
    kernel, most, zeros = plan(call)
    shapes = [(*shape, call.lengths[o.axis]) if o.axis else shape for o in method.outputs]
    results = memory.results(shapes, [output.dtype for output in method.outputs], zeros)
    views: list[Values] = [
        np.moveaxis(result, -1, 0) if output.axis else result
        for output, result in zip(method.outputs, results, strict=True)
    ]

    def run(tile: Tile, arrays: list[Values], outs: list[Values]) -> None:
        def note(finding: Finding, mask: Values) -> None:
            if np.any(mask):
                extent = outs[0].shape[outs[0].ndim - len(shape) :]
                if all(extent) or finding.severity == "domain":
                    record(finding, tile, np.broadcast_to(mask, extent))

        block.compute(method, kernel, arrays, outs, note, zeros)

    def run_tile(tile: Tile) -> None:
        inputs = zip(call.arrays, method.inputs, strict=True)
        arrays = [cut(array, tile, spec.axis is not None) for array, spec in inputs]
        with memory.small_buffers() if len(shape) > 1 else contextlib.nullcontext():
            run(tile, arrays, [view[..., *tile] for view in views])

    if math.prod(shape) > most:
        memory.keep_freed_memory()
        run_all(run_tile, tiles(shape, most))
    else:
        with np.errstate(all="ignore"):
            run((slice(0, None),) * len(shape), call.arrays, views)
    return results
