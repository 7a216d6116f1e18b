# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Solve a monotonic equation between two limits, by Chandrupatla's bracketing method (1997).

It needs no derivative, so it serves sums, tables and branches alike. Where the limits do not
enclose the target, or the function jumps over it, the result is NaN.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from .signature import Values

_MOST_STEPS = 200
_WIDTH = 1e-14
"""The relative width of bracket at which a search ends."""
_AT_LIMIT = 1e-12
"""A limit is the root if the function misses the target there by this share of it, or less."""
_JUMP = 1e-7
"""A miss of more than this share at the end of a search is a jump, not a root."""


def solve(
    function: Callable[..., Values],
    target: Values,
    low: Values,
    high: Values,
    *args: Values,
    logarithmic: bool = False,
    pick: bool = True,
) -> Values:
    """The x at which `function(x, *args)` equals `target`.

    `logarithmic` says that both are positive, and compares their logarithms.
    With `pick`, elements that are done are left out of later steps.
    """
    size = 1.0 if logarithmic else abs(target)
    goal = np.log(target) if logarithmic else target

    def miss(x: Values, goal: Values, *args: Values) -> Values:
        value = function(x, *args)
        return (np.log(value) if logarithmic else value) - goal

    low, high = np.add(low, 0.0), np.add(high, 0.0)
    a, b, fa, fb = np.broadcast_arrays(low, high, miss(low, goal, *args), miss(high, goal, *args))
    nearer, farther = np.minimum(abs(fa), abs(fb)), np.maximum(abs(fa), abs(fb))
    at_limit = nearer <= _AT_LIMIT * size
    result = np.where(at_limit, np.where(abs(fa) <= abs(fb), a, b), np.nan)
    allowed = _JUMP * np.maximum(size, nearer) + _AT_LIMIT * np.nan_to_num(farther, posinf=0)
    active = (np.sign(fa) * np.sign(fb) < 0) & ~at_limit
    places = np.arange(result.size).reshape(result.shape)
    others = [goal, *args]
    share: Values = np.where(np.isfinite(farther), np.clip(fa / (fa - fb), 0.1, 0.9), 0.5)

    for _ in range(_MOST_STEPS):
        count = np.count_nonzero(active)
        if not count:
            break
        if pick and count < 0.6 * active.size:
            kept, shape = active.ravel().nonzero()[0], active.shape
            a, b, fa, fb, share, allowed, places, *others = (
                np.broadcast_to(x, shape).take(kept) if np.ndim(x) else x
                for x in (a, b, fa, fb, share, allowed, places, *others)
            )
            active = np.ones(count, bool)
        x = a + share * (b - a)
        fx = miss(x, *others)
        same = (fx < 0) == (fa < 0)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        b, fb = np.where(same, b, a), np.where(same, fb, fa)
        a, fa = x, fx
        least = _WIDTH * abs(a) / abs(b - a)
        done = active & np.logical_not(
            (least < 0.5) & (abs(fa) > 2e-16 * np.minimum(abs(others[0]), 1))
        )
        if np.count_nonzero(done):
            best = np.where(abs(fb) < abs(fa), b, a)
            sound = np.minimum(abs(fa), abs(fb)) <= allowed
            result.reshape(-1)[places[done]] = np.where(sound, best, np.nan)[done]
            active = active & ~done
        smooth, step = _interpolated(a, b, c, fa, fb, fc)
        share = np.minimum(np.maximum(np.where(smooth, step, 0.5), least), 1 - least)
    return result


def _interpolated(
    a: Values, b: Values, c: Values, fa: Values, fb: Values, fc: Values
) -> tuple[Values, Values]:
    """Whether inverse quadratic interpolation is safe, and its share of the way from a to b."""
    ab, cb = fa - fb, fc - fb
    xi, phi = (a - b) / (c - b), ab / cb
    smooth = (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)
    return smooth, fa / cb * (fc / ab + (c - a) / (b - a) * fb / (fc - fa))


def solve_one(
    function: Callable[..., float],
    target: float,
    low: float,
    high: float,
    *args: Values,
    logarithmic: bool = False,
) -> float:
    """`solve` for the scalar path. It raises in every hard case, which `solve` then takes."""
    goal = math.log(target) if logarithmic else target
    size = 1.0 if logarithmic else abs(target)

    def miss(x: float) -> float:
        value = function(x, *args)
        return (math.log(value) if logarithmic else value) - goal

    a, b, fa, fb = low, high, miss(low), miss(high)
    if fa * fb < 0 and min(abs(fa), abs(fb)) > _AT_LIMIT * size:
        share = min(max(fa / (fa - fb), 0.1), 0.9)
        for _ in range(_MOST_STEPS):
            x = a + share * (b - a)
            fx = miss(x)
            if (fx < 0) == (fa < 0):
                c, fc = a, fa
            else:
                c, fc, b, fb = b, fb, a, fa
            a, fa = x, fx
            least = _WIDTH * abs(a) / abs(b - a)
            if not (least < 0.5 and abs(fa) > 2e-16 * min(abs(goal), 1)):
                if min(abs(fa), abs(fb)) <= _JUMP * size:
                    return b if abs(fb) < abs(fa) else a
                break
            smooth, step = _interpolated(a, b, c, fa, fb, fc) if fc != fa else (False, 0.5)
            share = min(max(step if smooth else 0.5, least), 1 - least)
    raise ArithmeticError("no plain root")
