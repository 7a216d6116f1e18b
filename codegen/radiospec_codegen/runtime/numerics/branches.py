"""Choosing between values without losing a NaN or computing what is not needed."""

from __future__ import annotations

import math

import numpy as np

from ..natures import nature
from ..signature import Values
from .closures import contents, with_contents

_SLACK = 1e-12
_FEW = 2000
_ZERO_AND_ONE = {np.float64(0).tobytes(), np.float64(1).tobytes()}


@nature("choice")
def where(test: Values, if_true: Values, if_false: Values) -> Values:
    """`np.where`, except that a branch may be a function of no arguments.

    Such a branch is computed for all elements, unless none takes it.
    """
    if type(test) is not np.ndarray:
        return computed(if_true if test else if_false)
    if callable(if_true) or callable(if_false):
        taken = np.count_nonzero(test)
        if taken == 0 or taken == test.size:
            return _spread(computed(if_true if taken else if_false), test)
        if_true, if_false = computed(if_true), computed(if_false)
    size = test.size
    if size < _FEW or not size // 16 < np.count_nonzero(test) < size - size // 16:
        return np.where(test, if_true, if_false)
    return blend(test, if_true, if_false)


def blend(test: Values, if_true: Values, if_false: Values, out: Values = None) -> Values:
    """`np.where`, which on a mixed mask loses most of its time to mispredicted jumps.

    Choosing between the bit patterns with integer arithmetic gives the same values without them.
    `out` is used where it helps, and may be an operand.
    """
    a, b = np.asarray(if_true), np.asarray(if_false)
    if a.dtype == b.dtype == bool and a.ndim and b.ndim:
        return (test & a) | (~test & b)
    if not a.dtype == b.dtype == np.float64:
        return np.where(test, a, b)
    if out is not None and a.ndim == b.ndim == 0 and {a.tobytes(), b.tobytes()} == _ZERO_AND_ONE:
        out[...] = test if a else ~test
        return out
    a, b = a.view(np.int64), b.view(np.int64)
    bits = a ^ b
    bits = np.multiply(bits, test, bits if bits.shape == test.shape else None)
    if out is None:
        return np.bitwise_xor(bits, b, bits).view(np.float64)
    np.bitwise_xor(bits, b, out.view(np.int64))
    return out


@nature("choice")
def choose(test: Values, if_true: Values, if_false: Values) -> Values:
    """`where`, but a branch that is a function is computed only for the elements that take it."""
    if type(test) is not np.ndarray:
        return computed(if_true if test else if_false)
    taken = np.count_nonzero(test)
    if taken == 0 or taken == test.size:
        return _spread(computed(if_true if taken else if_false), test)
    arrays = [x for b in (if_true, if_false) for x in (contents(b) if callable(b) else (b,))]
    if any(type(x) is np.ndarray and x.shape not in ((), test.shape) for x in arrays):
        # On a broadcast grid, picking elements would undo the sharing along its axes.
        return where(test, computed(if_true), computed(if_false))
    parts, base = [], None
    for branch, is_taken in ((if_true, True), (if_false, False)):
        if callable(branch):
            places = (test if is_taken else ~test).ravel().nonzero()[0]
            picked = (x.take(places) if getattr(x, "ndim", 0) else x for x in contents(branch))
            parts.append((places, with_contents(branch, picked)()))
        else:
            base = branch
    values = [value for _, value in parts] + [base] * (base is not None)
    result = np.empty(test.shape, np.result_type(*values))
    if base is not None:
        result[...] = base
    for places, value in parts:
        result.reshape(-1)[places] = value
    return result


def _spread(value: Values, test: Values) -> Values:
    if value.shape == test.shape:
        return value
    return np.broadcast_to(value, np.broadcast_shapes(value.shape, test.shape))


def computed(branch: Values) -> Values:
    """The value of a branch, for all elements."""
    if callable(branch):
        branch = branch()
    return np.asarray(branch)[()] if type(branch) in (float, bool) else branch


def _carry_form(value: Values, *compared: Values) -> str:
    unknown = " or ".join(f"{{{n}}} != {{{n}}}" for n in range(1, len(compared) + 1))
    return f"nan if {unknown} else {{0}}"


@nature(cost=2, math=_carry_form, gives="as given")
def carry(value: Values, *compared: Values) -> Values:
    """`value`, but NaN wherever a condition that chose it was about a NaN."""
    for x in compared:
        unknown = np.isnan(x)
        if np.count_nonzero(unknown):
            value = np.where(unknown, np.nan, value)
    return value


def lies_between(x: Values, low: float, high: float) -> bool:
    """Whether all of `x` lies from `low` to `high`. A NaN does not."""
    if type(x) is not np.ndarray:
        return low <= x <= high
    if not x.size:
        return True
    # argmin finds the first NaN too, and costs less to call than min.
    return low <= x.item(x.argmin()) and (high == math.inf or x.item(x.argmax()) <= high)


def _within_form(x: Values, *edges: Values, low_open: bool = False, high_open: bool = False) -> str:
    low, high = (isinstance(edge, float) and math.isinf(edge) for edge in edges)
    above = "" if low and not low_open else f"{{1}} {'<' if low_open else '<='} "
    below = "" if high and not high_open else f" {'<' if high_open else '<='} {{2}}"
    return f"{{0}} if {above}{{0}}{below} else snap({{0}}, {{1}}, {{2}}, {low_open}, {high_open})"


@nature(cost=2, math=_within_form, gives=float)
def within(
    x: Values, low: Values, high: Values, low_open: bool = False, high_open: bool = False
) -> Values:
    """`x` where it lies between the limits, else NaN. Rounding past a closed edge is undone."""
    if type(low) is type(high) is float:
        lowest = math.nextafter(low, math.inf) if low_open else low
        highest = math.nextafter(high, -math.inf) if high_open else high
        if lies_between(x, lowest, highest) or (not np.ndim(x) and x != x):
            return x
    inside = (x > low if low_open else x >= low) & (x < high if high_open else x <= high)
    if np.count_nonzero(inside) == np.size(inside):
        return x
    for limit, is_open in ((low, low_open), (high, high_open)):
        if not is_open and (np.ndim(limit) or math.isfinite(limit)):
            slack = _SLACK * np.where(limit == 0, 0.1, abs(limit))
            near = np.logical_not(inside) & (abs(x - limit) <= slack)
            x, inside = np.where(near, limit, x), inside | near
    return np.where(inside, x, np.nan)


def snap(x: float, low: float, high: float, low_open: bool, high_open: bool) -> float:
    """`within` for a plain number that is not between the limits."""
    if x != x:
        return x
    with np.errstate(all="ignore"):
        return float(within(np.float64(x), low, high, low_open, high_open))
