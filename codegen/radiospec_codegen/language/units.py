"""Units. pint gives dimension and scale; decibels and percent are kinds of their own."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from typing import Any

_OWN = (
    "decibel_step = [decibel_step]",
    "percent_point = [percent_point]",
    "celsius_reading = [celsius_reading]",
    "N_unit = [refractivity]",
)
_LEVELS = {"dBW": "W", "dBm": "mW", "dBHz": "Hz", "dBK": "K", "dB/K": "1/K"}
_PERCENT, _DECIBEL, _RADIAN = "percent_point", "decibel_step", "radian"


class UnitError(Exception):
    """Units that do not fit. The checker adds where."""


@dataclass(frozen=True)
class Unit:
    """`scale` times a product of root units. A level such as dBW also has a `reference`.

    `scale` is a product of powers of primes or of larger numbers, so roots stay exact.
    """

    scale: tuple[tuple[int, Fraction], ...] = ()
    roots: tuple[tuple[str, Fraction], ...] = ()
    reference: Unit | None = None
    text: str = field(default="", compare=False)

    def __mul__(self, other: Unit) -> Unit:
        if ONE in (self, other):
            return other if self == ONE else self
        text = f"{self}*{other}"
        return Unit(_merged(self.scale, other.scale), _merged(self.roots, other.roots), text=text)

    def __truediv__(self, other: Unit) -> Unit:
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> Unit:
        if power in (0, 1) or self == ONE:
            return self if power else ONE
        name = str(self) if re.fullmatch(r"[\w%]+", str(self)) else f"({self})"
        scale = tuple((base, n * power) for base, n in self.scale)
        return Unit(scale, tuple((r, n * power) for r, n in self.roots), text=f"{name}^{power}")

    def __str__(self) -> str:
        return "a plain number" if self == ONE else self.text

    @property
    def in_decibels(self) -> bool:
        return self.roots == DB.roots and not self.scale


ONE = Unit()
DB = Unit(roots=((_DECIBEL, Fraction(1)),), text="dB")
RAD = Unit(roots=((_RADIAN, Fraction(1)),), text="rad")


def _merged(*products: tuple[tuple[Any, Fraction], ...]) -> tuple[tuple[Any, Fraction], ...]:
    powers: dict[Any, Fraction] = {}
    for base, power in sum(products, ()):
        powers[base] = powers.get(base, 0) + power
    return tuple(sorted(item for item in powers.items() if item[1]))


def _factored(value: Fraction) -> tuple[tuple[int, Fraction], ...]:
    found = []
    for whole, direction in ((value.numerator, 1), (value.denominator, -1)):
        for prime in (2, 3, 5):
            while whole % prime == 0:
                whole //= prime
                found.append((prime, Fraction(direction)))
        if whole > 1:
            found.append((whole, Fraction(direction)))
    return _merged(tuple(found))


_HUNDREDTH = Unit(_factored(Fraction(1, 100)), text="0.01")


def level(reference: Unit) -> Unit:
    """Decibels relative to `reference`."""
    if reference == ONE:
        return DB
    names = (name for name, text in _LEVELS.items() if parse(text) == reference)
    return Unit(roots=DB.roots, reference=reference, text=next(names, f"dB({reference})"))


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(non_int_type=Fraction)
    for definition in _OWN:
        registry.define(definition)
    return registry


def _named(name: str) -> Unit:
    factor, root = _registry().get_root_units(name)
    roots = tuple((base, Fraction(power)) for base, power in root._units.items())
    return Unit(_factored(Fraction(factor)), _merged(roots), text=name)


@cache
def parse(text: str) -> Unit:
    if not text:
        return ONE
    if text in _LEVELS or (text.startswith("dB(") and text.endswith(")")):
        return Unit((), DB.roots, parse(_LEVELS.get(text) or text[3:-1]), text)
    spelled = re.sub(r"\b(dBi?|decibel)\b", _DECIBEL, re.sub(r"%|\bpercent\b", _PERCENT, text))
    if re.search(r"\bdB", spelled):
        raise UnitError(f"{text!r} is no known decibel unit: write a level as in dB(W/Hz)")
    registry = _registry()  # a pint that does not load is no fault of the unit
    try:
        written = registry.parse_units(spelled.replace("degC", "celsius_reading"))
        # One name at a time: pint would round the scale of a fractional power.
        parts = (_named(name) ** Fraction(power) for name, power in written._units.items())
        whole = math.prod(parts, start=ONE)
        return Unit(whole.scale, whole.roots, text=text)
    except Exception:  # pint's parser raises many unrelated types
        raise UnitError(f"{text!r} is no known unit") from None


@dataclass(frozen=True)
class Conversion:
    """Multiply by `factor`; between levels, add it in decibels."""

    factor: Fraction
    in_decibels: bool = False

    @property
    def pi_power(self) -> int:
        """How often the factor holds π, as it does between degrees and radians."""
        sizes = {n: (self.factor / _pi() ** n).denominator for n in (0, 1, -1, 2, -2)}
        return min(sizes, key=lambda n: sizes[n] * (self.factor / _pi() ** n).numerator)

    @property
    def without_pi(self) -> Fraction:
        return self.factor / _pi() ** self.pi_power


@cache
def _pi() -> Fraction:
    return Fraction(_registry().get_root_units("pi")[0])


def conversion(source: Unit, target: Unit) -> Conversion | None:
    """How to go from one unit to another; None if they are the same."""
    if source == target:
        return None
    refusal = UnitError(f"{source} cannot be converted to {target}")
    levels = source.reference is not None, target.reference is not None
    if levels[0] != levels[1]:
        raise refusal
    ratio = (source.reference or source) / (target.reference or target)
    roots = dict(ratio.roots)
    scale = _merged(ratio.scale, (_HUNDREDTH ** roots.pop(_PERCENT, 0)).scale)
    if roots or any(power.denominator > 1 for _, power in scale):
        raise refusal
    factor = math.prod((Fraction(base) ** int(power) for base, power in scale), start=Fraction(1))
    return Conversion(factor, levels[0])
