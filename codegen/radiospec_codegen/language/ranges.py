"""Intervals: domains, validity ranges and typical values."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .origin import DeclarationError


@dataclass(frozen=True)
class Range:
    """An interval of finite numbers. An edge belongs to it unless marked open."""

    low: float = -math.inf
    high: float = math.inf
    low_open: bool = False
    high_open: bool = False

    def __post_init__(self) -> None:
        if not self.low <= self.high:
            raise DeclarationError(f"the range from {self.low} to {self.high} is empty")

    def __contains__(self, value: float) -> bool:
        above_low = value > self.low if self.low_open else value >= self.low
        below_high = value < self.high if self.high_open else value <= self.high
        return above_low and below_high and -math.inf < value < math.inf

    def meet(self, other: Range) -> Range | None:
        """What both ranges hold, or None if they share nothing."""
        low, low_open = max((self.low, self.low_open), (other.low, other.low_open))
        high, high_closed = min((self.high, not self.high_open), (other.high, not other.high_open))
        if low > high or (low == high and (low_open or not high_closed)):
            return None
        return Range(low, high, low_open, not high_closed)

    def __str__(self) -> str:
        low, high = f"{self.low:.12g}", f"{self.high:.12g}"
        words = []
        if self.low > -math.inf:
            words.append(f"above {low}" if self.low_open else f"at least {low}")
        if self.high < math.inf:
            words.append(f"below {high}" if self.high_open else f"at most {high}")
        if len(words) == 2 and not (self.low_open or self.high_open):
            return f"{low} to {high}"
        return " and ".join(words) or "any finite number"


def between(low: float, high: float, *, low_open: bool = False, high_open: bool = False) -> Range:
    return Range(float(low), float(high), low_open, high_open)


def at_least(low: float) -> Range:
    return Range(low=float(low))


def above(low: float) -> Range:
    return Range(low=float(low), low_open=True)


def at_most(high: float) -> Range:
    return Range(high=float(high))


def below(high: float) -> Range:
    return Range(high=float(high), high_open=True)


real = Range()
positive = above(0)
non_negative = at_least(0)
non_positive = at_most(0)
