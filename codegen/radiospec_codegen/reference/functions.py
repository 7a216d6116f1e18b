"""Operations, integrals and roots in mpmath."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence
from typing import Any

from ..operations.record import Operation


class NoResult(Exception):
    """Inputs for which the generated function gives NaN."""


_INTEGRAL_DIGITS = 16


def strict(mp: Any, record: Operation) -> Callable[..., Any]:
    """An operation that raises `NoResult` where generated code gives NaN."""
    function = record.function(mp, record.mpmath)

    def call(*args: Any) -> Any:
        try:
            value = function(*args)
        except (ArithmeticError, ValueError) as error:
            raise NoResult(str(error)) from None
        if type(value) is mp.mpc and mp.mpc not in map(type, args):
            raise NoResult("a real function was taken outside its domain")
        if value != value:
            raise NoResult("an undefined operation")
        return value

    return call if record.gives in ("real", "as given") else function


def centres(mp: Any, turning: Callable[[Any], list[Any]], low: Any, high: Any) -> list[Any]:
    """Breaks around the zeros of those of the values `turning(x)` that are linear in x."""
    least, most = sorted((low, high))
    step = (most - least) / 4 if mp.isfinite(most - least) else mp.one
    start = least if mp.isfinite(least) else min(most, 0) - 4
    found = set()
    for a, b, c in zip(*(turning(start + n * step) for n in (1, 2, 3)), strict=False):
        if a != c and not (a.imag or c.imag) and abs(a - 2 * b + c) < 1e-9 * abs(c - a):
            width = 2 * step / (c - a).real
            centre = start + 2 * step - b.real * width
            if least < centre < most:
                found |= {mp.mpf(float(centre + n * width)) for n in (-30, 0, 30)}
    inside = sorted((x for x in found if least < x < most), reverse=low > high)
    return inside if len(inside) < 25 else []


def integral(mp: Any, integrand: Callable[[Any], Any], limits: Sequence[Any]) -> Any:
    """Good to about 14 digits, not 50: a double integral would otherwise take minutes."""
    pieces = [(low, high) for low, high in itertools.pairwise(limits) if low != high]
    with mp.workdps(_INTEGRAL_DIGITS):
        return mp.fsum(_piece(mp, integrand, +low, +high) for low, high in pieces)


def _piece(mp: Any, integrand: Callable[[Any], Any], low: Any, high: Any) -> Any:
    blur = 4 * mp.eps

    def inside(x: Any) -> Any:
        try:
            return integrand(x) if min(low, high) < x < max(low, high) else mp.zero
        except NoResult:
            # A node may round past the end at which the integrand stops being defined.
            if any(mp.isfinite(end) and abs(x - end) <= blur * abs(end) for end in (low, high)):
                return mp.zero
            raise

    # mpmath's tolerance is absolute, so bring the integral near to one first.
    rough = mp.quad(lambda x: abs(inside(x)), [low, high], method="gauss-legendre", maxdegree=2)
    scale = rough or 1
    coarse = 10 * mp.eps * abs(high / (high - low)) if mp.isfinite(high) else 0
    for method, degree in (("gauss-legendre", 5), ("tanh-sinh", 10)):
        value, error = mp.quad(
            lambda x: inside(x) / scale, [low, high], method=method, maxdegree=degree, error=True
        )
        if error <= (1e-14 + coarse) * max(1, abs(value)):
            return value * scale
    raise NoResult("the integral does not converge")


def root(
    mp: Any,
    function: Callable[[Any], Any],
    target: Any,
    low: Any,
    high: Any,
    *,
    jumps: bool = False,
) -> Any:
    """By Ridders' method, which generated code does not use."""

    undefined = None

    def miss(x: Any) -> Any:
        try:
            value = function(x)
        except NoResult:
            return undefined
        if not mp.isfinite(value):
            return 2 * mp.sign(value)
        return (value - target) / ((abs(value) + abs(target)) / 2 if target else 1)

    ends = [miss(low), miss(high)]
    if None in ends and jumps:
        raise NoResult("the function is undefined at a limit")
    if None in ends:
        # Undefined at one limit: count that as beyond the target, and search the rest.
        known = ends[ends[0] is None]
        if known is None:
            raise NoResult("the function is undefined at both limits")
        undefined = -2 * mp.sign(known) or 2
        ends = [undefined if end is None else end for end in ends]
    for limit, missed in zip((low, high), ends, strict=True):
        if abs(missed) <= (1e-12 if target else 0):
            return limit
    if ends[0] * ends[1] > 0:
        raise NoResult("the limits enclose no root")
    tolerance = mp.mpf(10) ** -min(mp.dps - 3, 25)

    def defined_miss(x: Any) -> Any:
        if (missed := miss(x)) is None:
            raise NoResult("the function is undefined between the limits")
        return missed

    x, missed = _ridders(mp, defined_miss, (low, ends[0]), (high, ends[1]), tolerance)
    if not jumps and abs(missed) > 1e-7 * (1 if target else max(map(abs, ends))):
        raise NoResult("the function jumps over the target")
    return x


def _ridders(
    mp: Any, miss: Callable[[Any], Any], a: tuple[Any, Any], b: tuple[Any, Any], tolerance: Any
) -> tuple[Any, Any]:
    """A place and its miss. mpmath's own version keeps one end, so it converges only linearly."""
    for _ in range(200):
        middle = (a[0] + b[0]) / 2
        centre = middle, miss(middle)
        if not centre[1]:
            return centre
        lean = mp.sign(a[1]) * centre[1] / mp.sqrt(centre[1] ** 2 - a[1] * b[1])
        x = middle + (middle - a[0]) * lean
        best = x, miss(x)
        if abs(best[1]) <= tolerance:
            return best
        a, b = next(end for end in (centre, a, b) if end[1] * best[1] < 0), best
        if abs(a[0] - b[0]) <= tolerance * abs(x):
            break
    return min(a, b, key=lambda end: abs(end[1]))
