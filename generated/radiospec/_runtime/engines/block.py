# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Check, compute and store one block of a call."""

from __future__ import annotations

from collections.abc import Callable, Container, Sequence

import numpy as np

from ..call.findings import Finding, cautions, domain_finding, out_of_domain
from ..numerics.branches import lies_between, within
from ..signature import Input, Method, Output, Values

Note = Callable[[Finding, Values], None]
"""Takes a finding and the mask of the block's elements that it is about."""

Kernel = Callable[[Sequence[Values], Sequence[Values]], Sequence[Values]]
"""Takes a block of each input, and arrays in which it may compute its results."""

_NAN, _NOWHERE = np.float64("nan"), np.False_


def prepared(spec: Input, x: Values) -> Values:
    """An input as a kernel takes it."""
    if x is None:
        return _NAN
    if x.dtype != spec.dtype or (x.ndim and not x.flags.c_contiguous):
        return x.astype(spec.dtype, order="C")
    return x


def compute(
    method: Method,
    kernel: Kernel,
    block: Sequence[Values],
    outs: Sequence[Values],
    note: Note,
    zeros: Container[int],
) -> None:
    """Fill `outs` from one block of each input. Call it with numpy's warnings off."""
    missing, args = _NOWHERE, []
    for spec, x in zip(method.inputs, block, strict=True):
        if x is None:
            args.append(_NAN)
            continue
        x = prepared(spec, x)
        if not (lies_between(x, spec.low, spec.high) if spec.is_real else _is_ordinary(spec, x)):
            missing = missing | _inspect(spec, x, note)
        args.append(x)

    computed = kernel(args, outs)
    blank = [missing] * len(outs)
    for guard, tripped in zip(method.guards, computed[len(outs) :], strict=True):
        if np.count_nonzero(tripped) if type(tripped) is np.ndarray else tripped:
            tripped = tripped & ~missing
            if guard.severity != "absent":
                note(Finding(guard.severity, guard.text, tuple(guard.inputs)), tripped)
            for place in range(len(outs)) if guard.severity == "error" else guard.outputs:
                blank[place] = blank[place] | tripped

    for place, output in enumerate(method.outputs):
        value, out, hidden = computed[place], outs[place], blank[place]
        if hidden is not np.True_:
            sound = not output.needs_check or _is_sound(output, value)
            if not sound:
                value = _vetted(method, output, value, hidden, note)
            if value is not out and not (sound and place in zeros):
                out[...] = value
        if hidden is not _NOWHERE:
            nothing = False if output.kind == "flag" else np.nan
            np.copyto(out, nothing, where=hidden if hidden.ndim else True)


def _is_ordinary(spec: Input, x: Values) -> bool:
    """Whether all of a whole or complex `x` is present, in its domain and valid."""
    if spec.kind == "complex":
        return lies_between(x.view(float), spec.low, spec.high) if x.ndim else np.isfinite(x)
    return lies_between(x, spec.low, spec.high) and not np.count_nonzero(np.floor(x) != x)


def _inspect(spec: Input, x: Values, note: Note) -> Values:
    """Note what is wrong with an input, and give the mask of elements that get no result."""

    def anywhere(mask: Values) -> Values:
        return mask.any(axis=0) if spec.axis else mask

    bad = anywhere(out_of_domain(spec, x))
    note(domain_finding(spec), bad)
    for limits, text in cautions(spec):
        outside = anywhere((x < limits.low) | (x > limits.high)) & ~bad
        note(Finding("warning", text, (spec.name,)), outside)
    unusable = bad | anywhere(np.isnan(x))
    return unusable if unusable.any() else _NOWHERE


def _is_sound(output: Output, value: Values) -> bool:
    if output.kind == "complex":
        return not np.count_nonzero(np.isnan(value))
    return lies_between(value, *output.domain.edges)


def _vetted(method: Method, output: Output, value: Values, hidden: Values, note: Note) -> Values:
    """`value`, with NaN and a finding wherever it is undefined or outside its own domain."""
    names = tuple(spec.name for spec in method.inputs)

    def tell(text: str, mask: Values) -> None:
        mask = mask.any(axis=0) if output.axis and np.ndim(mask) else mask
        note(Finding("no_result", f"{output.name} is NaN: {text}", names), mask & ~hidden)

    undefined = np.isnan(value)
    tell("; or ".join(output.reasons) or "the formula has no value there", undefined)
    if output.kind == "complex":
        return value
    kept = within(value, *output.domain.edges)
    tell(f"the method gives a value that is not {output.domain.text}", np.isnan(kept) & ~undefined)
    return kept
