# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Replay a trace on block after block, in place, through a few arrays that stay in cache."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any, TypeAlias

import numpy as np

from ..signature import Values
from .tracing import Traced, is_zero

Shape: TypeAlias = tuple[int, ...]
Kind: TypeAlias = tuple[Shape, "np.dtype[Any]"]
"""The shape and type of a sample. Values of one kind can take turns in one array."""

# numpy wants the output of these by name.
_BY_NAME = {
    np.minimum: lambda a, b, out: np.minimum(a, b, out=out),
    np.maximum: lambda a, b, out: np.maximum(a, b, out=out),
}


def kind_of(value: Traced) -> Kind:
    return value.shape, value.sample.dtype


def _last_reads(steps: Sequence[Traced], kept: Sequence[Values]) -> list[list[Traced]]:
    """For each step, the values that it is the last to read, apart from those that are `kept`."""
    read, spent = set(map(id, kept)), list[list[Traced]]()
    for step in reversed(steps):
        spent.append([])
        for arg in step.args:
            if type(arg) is Traced and id(arg) not in read:
                read.add(id(arg))
                spent[-1].append(arg)
    return spent[::-1]


class Tape:
    """Gives `results` from arrays for the `inputs`. Any number of threads may call it at once.

    Every step must bear an output that is also one of its operands.
    """

    def __init__(
        self, inputs: Sequence[Values], steps: Sequence[Traced], results: Sequence[Values]
    ) -> None:
        self.cost, self.reads_map = sum(step.cost for step in steps), False
        self._scratch: list[tuple[int, Kind]] = []
        self._stored: list[tuple[int, int, Kind]] = []
        self._steps: list[tuple[Callable[..., Any], Callable[..., Any]]] = []
        self._values: list[Values] = [None] * len(inputs)
        places = {id(x): place for place, x in enumerate(inputs) if type(x) is Traced}

        def new(value: Values = None) -> int:
            self._values.append(value)
            return len(self._values) - 1

        returned = [id(result) for result in results]
        # A result that is given twice needs an array of its own: the caller may change the others.
        alone = {key: place for place, key in enumerate(returned) if returned.count(key) == 1}
        free: dict[Kind, list[int]] = {}
        for step, spent in zip(steps, _last_reads(steps, [*inputs, *results]), strict=True):
            function, kind = step.function, kind_of(step)
            is_ufunc = type(function) is np.ufunc
            operands = [
                places[id(x)] if type(x) is Traced else new(np.asarray(x) if is_ufunc else x)
                for x in step.args
            ]
            # The first operand is freed last, and so is the one that the step writes over.
            for arg in reversed(spent):
                free.setdefault(kind_of(arg), []).append(places[id(arg)])
            if id(step) in alone:
                self._stored.append((alone[id(step)], out := new(), kind))
            elif free.get(kind):
                out = free[kind].pop()
            else:
                self._scratch.append((out := new(), kind))
            places[id(step)] = out
            self._steps.append((_BY_NAME.get(function, function), itemgetter(*operands, out)))
        self._results = [places[id(x)] if type(x) is Traced else new(x) for x in results]
        samples = {place: x.sample for place, x in enumerate(inputs) if type(x) is Traced}
        self._shapes = {shape: _finder(shape, samples) for shape in {step.shape for step in steps}}
        nested = max((step.held for step in steps), key=len, default=())
        self.held: list[Kind] = [*(kind for _, kind in self._scratch), *nested]
        """The most arrays that a call holds beside its inputs and results."""

    @property
    def zeros(self) -> frozenset[int]:
        """The places of the results that are 0 in all blocks."""
        return frozenset(n for n, place in enumerate(self._results) if is_zero(self._values[place]))

    def __call__(self, args: Sequence[Values], outs: Sequence[Values] = ()) -> list[Values]:
        """The results. Each is computed in its array of `outs`, if that has its shape and type."""
        values = self._values.copy()
        values[: len(args)] = args
        shapes = {shape: find(args) for shape, find in self._shapes.items()}
        for place, (sample, dtype) in self._scratch:
            values[place] = np.empty(shapes[sample], dtype)
        for result, place, (sample, dtype) in self._stored:
            shape = shapes[sample]
            out: Values = outs[result] if result < len(outs) else None
            fits = out is not None and out.shape == shape and out.dtype == dtype
            values[place] = out if fits and out.flags.c_contiguous else np.empty(shape, dtype)
        for function, operands in self._steps:
            function(*operands(values))
        return [values[place] for place in self._results]


def _finder(shape: Shape, samples: dict[int, Values]) -> Callable[[Sequence[Values]], Shape]:
    """How to tell from a call's arguments the true shape of a sample."""
    like = next((place for place, sample in samples.items() if sample.shape == shape), None)
    if like is not None:
        return lambda args: args[like].shape
    sources = {
        axis: place
        for place, sample in samples.items()
        for axis in range(-sample.ndim, 0)
        if not sample.shape[axis]
    }
    return lambda args: tuple(
        length or args[sources[axis]].shape[axis] for axis, length in enumerate(shape, -len(shape))
    )
