"""Interval arithmetic: what is certain about a value, given the domains of the inputs."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce

from ..language.ranges import Range

INF = math.inf


@dataclass(frozen=True)
class Bounds:
    """Limits on a value that is not NaN. `positive` also rules out a zero at `low`."""

    low: float = -INF
    high: float = INF
    positive: bool = False

    @classmethod
    def of(cls, domain: Range) -> Bounds:
        return cls(domain.low, domain.high, domain.low > 0 or (domain.low == 0 and domain.low_open))

    def inside(self, domain: Range) -> bool:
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


def _add(a: Bounds, b: Bounds) -> Bounds:
    low = a.low + b.low
    return _span([low, a.high + b.high], low >= 0 and (a.positive or b.positive))


def _mul(a: Bounds, b: Bounds) -> Bounds:
    corners = [x * y if x and y else 0.0 for x in (a.low, a.high) for y in (b.low, b.high)]
    return _span(corners, a.positive and b.positive)


def _exp(x: float) -> float:
    return INF if x > 709 else math.exp(x)


def _ln(x: float) -> float:
    return math.log(x) if x > 0 else -INF


def _abs(a: Bounds) -> Bounds:
    return Bounds(max(a.low, -a.high, 0.0), max(-a.low, a.high), a.nonzero)


def _pow(base: Bounds, power: Bounds) -> Bounds:
    if base.low < 0:
        fixed = power.low == power.high
        if fixed and power.low % 2 == 0:
            base = _abs(base)
        elif fixed and power.low % 1 != 0:
            base = Bounds(0.0, max(base.high, 0.0))
        else:
            return Bounds()
    exponent = _mul(Bounds(_ln(base.low), _ln(base.high)), power)
    return _span([_exp(exponent.low), _exp(exponent.high)], base.positive)


_RISING: dict[str, Callable[[float], float]] = {
    "ln": _ln,
    "log10": lambda x: _ln(x) / math.log(10),
    "log1p": lambda x: _ln(1 + x),
    "expm1": lambda x: _exp(x) - 1,
    "tanh": math.tanh,
    "atan": math.atan,
    "erf": math.erf,
    "floor": lambda x: math.floor(x) if math.isfinite(x) else x,
    "ceiling": lambda x: math.ceil(x) if math.isfinite(x) else x,
}
_FIXED = {
    "sin": Bounds(-1, 1), "cos": Bounds(-1, 1), "sign": Bounds(-1, 1), "erfc": Bounds(0, 2),
    "acos": Bounds(0, math.pi), "asin": Bounds(-math.pi / 2, math.pi / 2),
}  # fmt: skip
_SAME = ("named", "along", "carry", "element", "first", "last", "at_minimum", "Maximum", "Minimum")


def bounds_of(kind: str, args: Sequence[Bounds]) -> Bounds:
    """The bounds of a real operation on values with the given bounds."""
    match kind:
        case "add":
            return reduce(_add, args)
        case "mul":
            return reduce(_mul, args)
        case "pow":
            return _pow(*args)
        case "div":
            return _mul(args[0], _pow(args[1], Bounds(-1, -1)))
        case "square":
            return _mul(_abs(args[0]), _abs(args[0]))
        case "sqrt":
            return _pow(args[0], Bounds(0.5, 0.5))
        case "exp":
            return Bounds(_exp(args[0].low), _exp(args[0].high), True)
        case "Abs":
            return _abs(args[0])
        case "Min" | "Max":
            pick, sure = (min, all) if kind == "Min" else (max, any)
            positive = sure(a.positive for a in args)
            return Bounds(pick(a.low for a in args), pick(a.high for a in args), positive)
        case "select" | "following" | "preceding":
            a, b = args[1:] if kind == "select" else args[:2]
            return _span([a.low, a.high, b.low, b.high], a.positive and b.positive)
        case "in_domain":
            x, low, high = args
            return Bounds(max(x.low, low.low), min(x.high, high.high), x.positive or low.positive)
        case "within" | "root":
            return Bounds(args[-2].low, args[-1].high, args[-2].positive)
        case "Sum" if args[0].low >= 0:
            return Bounds(args[0].low, INF, args[0].positive)
        case _ if kind in _RISING:
            return _span([_RISING[kind](args[0].low), _RISING[kind](args[0].high)])
    return args[0] if kind in _SAME else _FIXED.get(kind, Bounds())
