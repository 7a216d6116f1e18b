# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Solve a monotonic equation between two limits.

Secant steps settle most elements cheaply. The rest go to Chandrupatla's bracketing method (1997),
which always converges. Neither needs a derivative, so they serve sums, tables and branches alike.
Where the limits do not enclose the target, or the function jumps over it, the result is NaN.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ..natures import nature
from ..signature import Values
from .closures import contents, with_contents

_SECANT_STEPS, _MOST_STEPS = 12, 200
_LAST_STEP = 1e-11
"""A secant step of this relative size leaves a far smaller error."""
_WIDTH = 1e-14
"""The relative width of bracket at which a search ends."""
_AT_LIMIT = 1e-12
"""A limit is the root if the function misses the target there by this share of it, or less."""
_JUMP = 1e-7
"""A miss of more than this share at the end of a search is a jump, not a root."""
_LEAST_CUTS, _CUTS_AT_ONCE = 4, 1024
"""How many parts `_cut` makes of each bracket at the least, and of all brackets together."""

Miss = Callable[..., Values]


@nature("search", cost=math.inf)
def solve(
    function: Callable[..., Values],
    target: Values,
    low: Values,
    high: Values,
    logarithms: bool = False,
    jumps: bool = False,
    along: Sequence[str] = (),
) -> Values:
    """The x at which `function(x)` equals `target`.

    `logarithms` says that both sides are logarithms, so that a miss is relative as it stands.
    With `jumps`, the place where the function steps over the target is its root.
    `along` names the arrays around `function` that have an axis first, which it runs along.
    """

    def difference(x: Values, target: Values, *args: Values) -> Values:
        return with_contents(function, args)(x) - target

    miss: Miss = difference
    others, names = [target, *contents(function)], ("", *function.__code__.co_freevars)
    low, high = np.add(low, 0.0), np.add(high, 0.0)
    # The function's values at the limits may not yet vary with all that it takes.
    shapes = (np.shape(x)[name in along :] for name, x in zip(names, others, strict=True))
    shape, pick = np.broadcast_shapes(low.shape, high.shape, *shapes), not along
    fa, fb = (np.broadcast_to(miss(x, *others), shape) for x in (low, high))
    if not jumps and np.count_nonzero(np.isnan(fa) != np.isnan(fb)):
        # Undefined at one limit: count that as beyond the target, and search the rest.
        beyond = np.where(np.isnan(fa) != np.isnan(fb), -np.sign(np.fmax(fa, fb)) * np.inf, np.nan)
        fa, fb = np.where(np.isnan(fa), beyond, fa), np.where(np.isnan(fb), beyond, fb)
        miss, others = _filled(miss), [beyond, *others]
    size = 1.0 if logarithms else abs(target)
    nearer = np.minimum(abs(fa), abs(fb))
    at_limit = (nearer <= _AT_LIMIT * size) & (nearer < np.inf)
    active = ((fa < 0) != (fb < 0)) & (nearer > _AT_LIMIT * size)
    result = np.full(active.shape, np.nan)
    if np.count_nonzero(at_limit):
        np.copyto(result, np.where(abs(fa) <= abs(fb), low, high), where=at_limit)
    if np.count_nonzero(active):
        active = _secant(miss, (low, high, fa, fb), others, _JUMP * size, active, result, pick)
    if np.count_nonzero(active):
        farther = np.nan_to_num(np.maximum(abs(fa), abs(fb)), posinf=0)
        allowed = np.inf if jumps else _JUMP * np.maximum(size, nearer) + _AT_LIMIT * farther
        if jumps and pick and np.count_nonzero(active) * _LEAST_CUTS <= _CUTS_AT_ONCE:
            _cut(miss, (low, high, fa, fb), others, active, result)
        else:
            _bracket(miss, (low, high, fa, fb), others, allowed, active, result, pick)
    return result


def _filled(miss: Miss) -> Miss:
    def filled(x: Values, beyond: Values, *others: Values) -> Values:
        value = miss(x, *others)
        return np.where(np.isnan(value), beyond, value)

    return filled


def _secant(
    miss: Miss,
    ends: Sequence[Values],
    others: Sequence[Values],
    allowed: Values,
    active: Values,
    result: Values,
    pick: bool,
) -> Values:
    """Fill `result` where secant steps converge, and give the mask of what they leave."""
    before, x, f_before, fx = ends
    low, high = np.minimum(before, x), np.maximum(before, x)
    enough = np.count_nonzero(active) // 32 if pick else 0
    for turn in range(_SECANT_STEPS):
        gap = x - before
        step = fx * gap / (fx - f_before)
        if turn > 2 or np.ndim(x) == 0 < turn:
            scale = abs(x)
            done = active & (abs(step) <= _LAST_STEP * scale)
            if np.count_nonzero(done):
                done &= (abs(gap) <= 1e-3 * scale) & (abs(fx) <= allowed)
                np.putmask(result, done, x - step)
                active = active & ~done
                if np.count_nonzero(active) <= enough:
                    break
        before, f_before, x = x, fx, np.fmin(np.fmax(x - step, low), high)
        fx = miss(x, *others)
        if turn <= 2 and np.count_nonzero(exact := active & (fx == 0)):
            np.putmask(result, exact, np.broadcast_to(x, result.shape))
            active = active & ~exact
            if not np.count_nonzero(active):
                break
    return active


def _bracket(
    miss: Miss,
    ends: Sequence[Values],
    others: Sequence[Values],
    allowed: Values,
    active: Values,
    result: Values,
    pick: bool,
) -> None:
    a, b, fa, fb = np.broadcast_arrays(*ends)
    places = np.arange(result.size).reshape(result.shape)
    share: Values = 0.5
    for _ in range(_MOST_STEPS):
        count = np.count_nonzero(active)
        if not count:
            break
        if pick and count < 0.6 * active.size:
            kept, shape = active.nonzero(), active.shape
            a, b, fa, fb, share, allowed, places, *others = (
                np.broadcast_to(x, shape)[kept] if np.ndim(x) else x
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
        done = active & np.logical_not((least < 0.5) & (abs(fa) > 0))
        if np.count_nonzero(done):
            best = np.where(abs(fb) < abs(fa), b, a)
            sound = np.minimum(abs(fa), abs(fb)) <= allowed
            result.reshape(-1)[places[done]] = np.where(sound, best, np.nan)[done]
            active = active & ~done
        smooth, step = _interpolated(a, b, c, fa, fb, fc)
        share = np.minimum(np.maximum(np.where(smooth, step, 0.5), least), 1 - least)


def _cut(
    miss: Miss, ends: Sequence[Values], others: Sequence[Values], active: Values, result: Values
) -> None:
    """Close in on a few jumps. No interpolation helps there, and a call costs about the same for
    a thousand places as for one, so each call cuts every bracket into many parts."""
    a, b, fa = (np.broadcast_to(x, active.shape)[active][:, None] for x in ends[:3])
    cuts = _CUTS_AT_ONCE // len(a)
    shares, rows = np.arange(cuts + 1) / cuts, np.arange(len(a))
    others = [
        np.broadcast_to(x, active.shape)[active].repeat(cuts - 1) if np.ndim(x) else x
        for x in others
    ]
    for _ in range(_MOST_STEPS):
        if not np.count_nonzero(abs(b - a) > _WIDTH * abs(a)):
            break
        x = a + shares * (b - a)
        fx = miss(x[:, 1:-1].ravel(), *others).reshape(len(a), -1)
        x[np.isnan(fx).any(axis=1)] = np.nan
        before = np.count_nonzero((fx < 0) == (fa < 0), axis=1)
        a, b = x[rows, before, None], x[rows, before + 1, None]
    result[active] = a[:, 0]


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
    logarithms: bool = False,
    jumps: bool = False,
) -> float:
    """`solve` for the scalar path. It raises in every hard case, which `solve` then takes."""
    size = 1.0 if logarithms else abs(target)
    a, b, fa, fb = low, high, function(low) - target, function(high) - target
    if fa * fb < 0 and abs(fa) > _AT_LIMIT * size < abs(fb):
        before, f_before, x, fx = a, fa, b, fb
        for turn in range(_MOST_STEPS):
            step = fx * (x - before) / (fx - f_before) if fx != f_before else b - a
            if abs(step) <= _LAST_STEP * abs(x) and (fx == 0 or abs(x - before) <= 1e-3 * abs(x)):
                if abs(fx) <= _JUMP * size:
                    return x - step
                break
            before, f_before, x = x, fx, x - step
            if (x - a) * (x - b) >= 0 or (turn > _SECANT_STEPS and turn % 2):
                x = (a + b) / 2
            fx = function(x) - target
            if (fx < 0) == (fa < 0):
                a = x
            else:
                b = x
            if jumps and abs(b - a) <= _WIDTH * abs(x):
                return x
    raise ArithmeticError("no plain root")
