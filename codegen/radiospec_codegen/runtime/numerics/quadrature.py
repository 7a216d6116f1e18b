"""Definite integrals over whole blocks at once."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from functools import cache

import numpy as np

from ..natures import nature
from ..signature import Values
from .closures import contents
from .tiles import BLOCK

_LEVELS = range(3, 12)
_AGREEMENT = 1e-10
"""How near two levels must be. Each level about squares the error of the one before."""
_REACH = 4.0
_LAST_BLIND = 8
"""Up to this level, two that have both seen nothing of the integrand do not count as agreeing."""


@nature("integral", cost=math.inf)
def integrate(function: Callable[..., Values], *limits: Values, points: int = 0) -> Values:
    """The integral of `function(x)` through the limits; NaN if it does not converge.

    It uses the tanh-sinh rule, which bears singular ends, or Gauss-Legendre with `points` nodes.
    """
    shape = np.broadcast_shapes(*map(np.shape, (*limits, *contents(function))))
    total: Values = np.zeros(shape)[()]
    if len(limits) == 2 and np.all(np.isinf(limits[0]) & np.isinf(limits[1])):
        limits = (limits[0], 0.0, limits[1])
    for low, high in itertools.pairwise(limits):
        if points:
            total = total + _sums(function, low, high, shape, *_gauss(points))[0]
        elif np.any(low != high):
            total = total + _refined(function, low, high, shape)
    return total


def integrate_one(function: Callable[..., Values], *limits: float, points: int) -> Values:
    """`integrate` with a fixed number of points, for the scalar path."""
    if any(map(math.isinf, limits)):
        raise OverflowError("an endless range takes the array path")
    shares, _, weights = (part.tolist() for part in _gauss(points))
    return sum(
        (high - low) * weight * function(low + (high - low) * share)
        for low, high in itertools.pairwise(limits)
        for share, weight in zip(shares, weights, strict=True)
    )


def _refined(
    function: Callable[..., Values],
    low: Values,
    high: Values,
    shape: tuple[int, ...],
) -> Values:
    result: Values = np.nan
    pending: Values = np.True_
    estimate = mass = np.float64(0)
    # Floats are coarse on a very short interval, and no level can do better than they allow.
    coarse = np.nan_to_num(1e-14 * abs(np.divide(high, np.subtract(high, low))), posinf=1)
    agreement = _AGREEMENT + coarse
    for level in _LEVELS:
        added, added_mass = _sums(function, low, high, shape, *_tanh_sinh(level))
        before, estimate, mass = estimate, estimate / 2 + added, mass / 2 + added_mass
        if level > _LEVELS[0]:
            settled = pending & np.logical_not(abs(estimate - before) > agreement * mass + 1e-300)
            settled = settled & ~((mass < 1e-290) & (low != high) & (level < _LAST_BLIND))
            result, pending = np.where(settled, estimate, result), pending & ~settled
            if not pending.any():
                break
    return result


def _sums(
    function: Callable[..., Values],
    low: Values,
    high: Values,
    shape: tuple[int, ...],
    shares: Values,
    rests: Values,
    weights: Values,
) -> tuple[Values, Values]:
    """The weighted sum of the integrand, and of its size, a few nodes at a time."""
    total = mass = np.float64(0)
    endless, width = np.isinf(low) | np.isinf(high), np.subtract(high, low)
    step = max(BLOCK // max(math.prod(shape), 1), 1)
    for start in range(0, len(shares), step):
        share, rest, weight = (
            part[start : start + step].reshape((-1,) + (1,) * len(shape))
            for part in (shares, rests, weights)
        )
        x, scale = np.where(share < 0.5, low + width * share, high - width * rest), width
        if endless.any():
            reach = np.sign(width) * share / rest
            x = np.where(endless, np.where(np.isinf(low), high - reach, low + reach), x)
            scale = np.where(endless, np.sign(width) * rest**-2, width)
        # A node that rounds onto an end has no weight to speak of, and may be singular.
        terms = np.where((x == low) | (x == high), 0.0, function(x) * (weight * scale))
        total, mass = total + terms.sum(axis=0), mass + abs(terms).sum(axis=0)
    return total, mass


@cache
def _tanh_sinh(level: int) -> tuple[Values, Values, Values]:
    """The nodes that a level adds on (0, 1), their distances from 1, and their weights."""
    step, count = 2.0**-level, int(_REACH * 2**level)
    places = np.arange(-count, count + 1)
    t = step * (places if level == _LEVELS[0] else places[places % 2 == 1])
    share, rest = (1 / (1 + np.exp(sign * np.pi * np.sinh(t))) for sign in (-1, 1))
    return share, rest, step * np.pi * np.cosh(t) * share * rest


@cache
def _gauss(points: int) -> tuple[Values, Values, Values]:
    nodes, weights = np.polynomial.legendre.leggauss(points)
    return (1 + nodes) / 2, (1 - nodes) / 2, weights / 2
