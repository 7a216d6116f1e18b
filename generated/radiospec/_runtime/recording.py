# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Make a tape of a kernel, which meanwhile calls recording stand-ins for `np` and `rt`."""

from __future__ import annotations

import builtins
import math
import types
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from . import axes, elementary
from .branches import computed
from .forks import forked
from .signature import Kernel, Values
from .sums import row_by_row
from .tape import Tape
from .tracing import CHOICE, Trace, Traced, sample_of, spanning

_NARROWING = {"within": float, "carry": None, "row": np.intp}
"""Helpers whose result may have fewer dimensions than their operands, and its type if fixed."""


def record(kernel: Kernel, args: Sequence[Values], ndim: int) -> Tape:
    """An empty argument is the sample of one that varies between blocks.

    `ndim` is that of the call.
    """
    trace = Trace(ndim)
    inputs = [x if x.size else Traced(trace, x) for x in args]
    runtime = _Module(kernel.__globals__["rt"])
    results = [*_rebound(kernel, {"np": _Module(np), "rt": runtime})(*inputs).values()]
    tape = Tape(inputs, forked(trace.steps, results), results)
    tape.reads_map = "node" in vars(runtime)
    return tape


def _rebound(function: Any, modules: Mapping[str, _Module]) -> Callable[..., Any]:
    """A copy of a generated function that uses `modules`, as do those that it calls."""

    class Names(dict[str, Any]):
        def __missing__(self, name: str) -> Any:
            found = function.__globals__[name]
            is_routine = type(found) is types.FunctionType
            return self.setdefault(name, _rebound(found, modules) if is_routine else found)

    return types.FunctionType(function.__code__, Names(modules, __builtins__=builtins))


class _Module:
    """A module whose functions are recorded when they are given a `Traced`."""

    def __init__(self, module: Any) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._module, name)
        if name == "special":
            found = _Module(found)
        elif callable(found) and not _records_itself(found):
            found = _recorded(name, found)
        setattr(self, name, found)
        return found


def _records_itself(function: Callable[..., Values]) -> bool:
    """A ufunc hands itself to `Traced.__array_ufunc__`, and an elementary form is all ufuncs."""
    if type(function) is np.ufunc:
        return function.nout == 1
    return getattr(function, "__module__", "") == elementary.__name__


def _trace_of(values: Sequence[Any]) -> Trace | None:
    for x in values:
        if type(x) is Traced:
            return x.trace
        if type(x) is tuple and (trace := _trace_of(x)):
            return trace
    return None


def _recorded(name: str, function: Callable[..., Values]) -> Callable[..., Values]:
    is_on_axis = name == "any" or getattr(function, "__module__", "") == axes.__name__

    def recorded(*args: Values, **options: Any) -> Values:
        trace = _trace_of(args)
        if trace is None:
            return function(*args, **options)
        if name in ("where", "choose"):
            return _choice(trace, *args)
        if name == "sum_rows":
            return row_by_row(*args)
        if name == "integrate":
            return _integral(trace, function, *args, **options)
        if name == "node":
            # The grid is no operand: its shape would be taken for that of an array.
            grid, *place = args
            return trace.call(partial(function, grid), *place, sample=spanning(float, *place))
        if name == "fresnel":
            return [trace.call(lambda x, n=n: function(x)[n], *args) for n in (0, 1)]
        if name == "along" and function(*map(sample_of, args)) is sample_of(args[0]):
            return args[0]
        sample = None
        if name in _NARROWING:
            sample = spanning(_NARROWING[name] or np.result_type(sample_of(args[0]), 0.0), *args)
        step = trace.call(lambda *xs: function(*xs, **options), *args, sample=sample)
        step.is_elementwise = not is_on_axis and "along" not in options
        step.cost = {"solve": math.inf, "within": 2, "carry": 2, "cell": 4}.get(name, step.cost)
        return step

    return recorded


def _integral(
    trace: Trace,
    integrate: Callable[..., Values],
    integrand: Callable[..., Values],
    limits: Sequence[Values],
    *args: Values,
    **options: Any,
) -> Traced:
    count, sample = len(limits), spanning(float, *limits, *args)
    term = integrand(Traced(trace, sample), *args)  # for its type alone
    step = trace.call(
        lambda *xs: integrate(integrand, xs[:count], *xs[count:], **options),
        *limits,
        *args,
        sample=sample.astype(np.result_type(sample_of(term), 0.0)),
    )
    step.cost = math.inf
    return step


def _choice(trace: Trace, test: Values, *branches: Values) -> Values:
    if not getattr(test, "shape", ()):
        return computed(branches[0 if test else 1])
    values = list(map(computed, branches))
    sample = spanning(np.result_type(*map(sample_of, values)), test, *values)
    return trace.step(sample, CHOICE, test, *values)
