"""Interval arithmetic: what is certain about a value, given the domains of the inputs."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

INF = math.inf


@dataclass(frozen=True)
class Bounds:
    """Limits on a value that is not NaN. `positive` also rules out a zero at `low`."""

    low: float = -INF
    high: float = INF
    positive: bool = False

    @classmethod
    def of(cls, domain: Any) -> Bounds:
        return cls(domain.low, domain.high, domain.low > 0 or (domain.low == 0 and domain.low_open))

    def inside(self, domain: Any) -> bool:
        strict = domain.low_open and not (domain.low == 0 and self.positive)
        above = self.low > domain.low if strict else self.low >= domain.low
        return above and (self.high < domain.high if domain.high_open else self.high <= domain.high)

    @property
    def nonzero(self) -> bool:
        return self.positive or self.high < 0


def _span(values: Sequence[float], positive: bool = False) -> Bounds:
    if any(map(math.isnan, values)):
        return Bounds()
    return Bounds(min(values), max(values), positive or min(values) > 0)


def add(a: Bounds, b: Bounds) -> Bounds:
    low = a.low + b.low
    return _span([low, a.high + b.high], low >= 0 and (a.positive or b.positive))


def mul(a: Bounds, b: Bounds) -> Bounds:
    corners = [x * y if x and y else 0.0 for x in (a.low, a.high) for y in (b.low, b.high)]
    return _span(corners, a.positive and b.positive)


def exp(x: float) -> float:
    return INF if x > 709 else math.exp(x)


def ln(x: float) -> float:
    return math.log(x) if x > 0 else -INF


def absolute(a: Bounds) -> Bounds:
    return Bounds(max(a.low, -a.high, 0.0), max(-a.low, a.high), a.nonzero)


def power(base: Bounds, by: Bounds) -> Bounds:
    if base.low < 0:
        fixed = by.low == by.high
        if fixed and by.low % 2 == 0:
            base = absolute(base)
        elif fixed and by.low % 1 != 0:
            base = Bounds(0.0, max(base.high, 0.0))
        else:
            return Bounds()
    exponent = mul(Bounds(ln(base.low), ln(base.high)), by)
    return _span([exp(exponent.low), exp(exponent.high)], base.positive)


def unbounded(*_: Bounds) -> Bounds:
    return Bounds()


def same(x: Bounds, *_: Bounds) -> Bounds:
    return x


def either(a: Bounds, b: Bounds, *_: Bounds) -> Bounds:
    return _span([a.low, a.high, b.low, b.high], a.positive and b.positive)


def fixed(low: float, high: float) -> Callable[[Bounds], Bounds]:
    return lambda _: Bounds(low, high)


def rising(function: Callable[[float], float]) -> Callable[[Bounds], Bounds]:
    return lambda x: _span([function(x.low), function(x.high)])
