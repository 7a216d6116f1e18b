# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Make a tape of a kernel, which meanwhile calls recording forms of numpy's and our functions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from types import FunctionType
from typing import Any

import numpy as np

from ..natures import nature_of
from ..numerics.branches import computed
from ..numerics.closures import contents, traced, with_contents
from ..numerics.sums import row_by_row
from ..signature import Method, Values
from .forks import forked
from .tape import Tape
from .tracing import CHOICE, Trace, Traced, cost_of, sample_of, spanning


def record(method: Method, args: Sequence[Values], ndim: int) -> Tape:
    """An empty argument is the sample of one that varies between blocks.

    `ndim` is that of the call.
    """
    trace, roles = Trace(ndim), set[str]()
    inputs = [x if x.size else Traced(trace, x) for x in args]

    def wrap(function: Callable[..., Values]) -> Callable[..., Values]:
        roles.add(role := nature_of(function).role)
        # A ufunc hands itself to `Traced.__array_ufunc__`, and a compound is all ufuncs.
        if role == "compound" or getattr(function, "nout", 0) == 1:
            return function
        return partial(_recorded, trace, function)

    results = method.listed(traced(method.kernel, wrap)(*inputs))
    tape = Tape(inputs, forked(trace.steps, results), results)
    tape.reads_map = "map" in roles
    return tape


def _varies(x: Values) -> bool:
    return type(x) is Traced or (type(x) is FunctionType and any(map(_varies, contents(x))))


def _recorded(trace: Trace, function: Any, *args: Values, **options: Any) -> Values:
    nature = nature_of(function)
    if not any(map(_varies, args)):
        return function(*args, **options)
    if nature.role == "choice" and not nature.along_axis:
        return _choice(trace, *args)
    if nature.role == "sum":
        return row_by_row(*args)
    if nature.role == "spread" and function(*map(sample_of, args)) is sample_of(args[0]):
        return args[0]
    if getattr(function, "nout", 1) > 1:
        return [trace.call(lambda x, n=n: function(x)[n], *args) for n in range(function.nout)]
    held = [x for arg in args for x in (contents(arg) if type(arg) is FunctionType else [arg])]
    operation = (getattr(args[0], "__code__", function), *options.items())
    return trace.once(operation, held, lambda: _step(trace, function, args, options))


def _step(trace: Trace, function: Any, args: Sequence[Values], options: dict[str, Any]) -> Traced:
    nature = nature_of(function)
    helper: Callable[..., Values] = partial(function, **options)
    sample = None
    if nature.role == "map":
        # The grid is no operand: its shape would be taken for that of an array.
        helper, args = partial(function, args[0]), args[1:]
    elif nature.role in ("search", "integral"):
        body, outer, count = args[0], args[1:], len(args) - 1
        helper = lambda *xs: function(with_contents(body, xs[count:]), *xs[:count], **options)  # noqa: E731
        args = (*outer, *contents(body))
        if nature.role == "integral":
            term = body(Traced(trace, spanning(float, *args)))  # for its type alone
            sample = spanning(np.result_type(sample_of(term), 0.0), *args)
    if nature.gives:
        as_given = nature.gives == "as given"
        sample = spanning(
            np.result_type(sample_of(args[0]), 0.0) if as_given else nature.gives, *args
        )
    step = trace.call(helper, *args, sample=sample)
    step.is_elementwise = not (nature.along_axis or options.keys() & {"axis", "along"})
    step.cost = cost_of(function)
    return step


def _choice(trace: Trace, test: Values, *branches: Values) -> Values:
    if not getattr(test, "shape", ()):
        return computed(branches[0 if test else 1])
    values = list(map(computed, branches))
    sample = spanning(np.result_type(*map(sample_of, values)), test, *values)
    return trace.once(CHOICE, (test, *values), lambda: trace.step(sample, CHOICE, test, *values))
