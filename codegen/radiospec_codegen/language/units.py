"""Units. pint gives dimension and scale; decibels and percent are kinds of their own."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field, replace
from decimal import Context
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

_OWN = (
    "decibel_step = [decibel_step]",
    "percent_point = [percent_point]",
    "N_unit = [refractivity]",
)
_LEVELS = {"dBW": "W", "dBm": "mW", "dBHz": "Hz", "dBK": "K", "dB/K": "1/K"}
_PERCENT, _DECIBEL, _RADIAN = "percent_point", "decibel_step", "radian"


class UnitError(Exception):
    """Units that do not fit. The checker adds where."""


class Heat(NamedTuple):
    """How a unit with a temperature in it is counted. The default is that of a difference.

    `zero` is the zero, in K, of the scale of the readings in it, and `weight` their count: 1 for a
    reading or a mean, 0 for a difference, None if unknown. `absolute` is set for kelvins; their
    weight is None once they may be a difference. `relabels` is set for a unit such as K/degC.
    """

    zero: Fraction = Fraction(0)
    weight: Fraction | None = Fraction(0)
    absolute: bool = False
    relabels: bool = False

    @property
    def is_reading(self) -> bool:
        return bool(self.zero) and self.weight != 0


@dataclass(frozen=True)
class Unit:
    """`scale` times a product of root units. A level such as dBW also has a `reference`.

    `scale` is a product of powers of primes or of larger numbers, so roots stay exact.
    """

    scale: tuple[tuple[int, Fraction], ...] = ()
    roots: tuple[tuple[str, Fraction], ...] = ()
    reference: Unit | None = None
    text: str = field(default="", compare=False)
    heat: Heat = field(default=Heat(), compare=False)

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

    def counted(self, heat: Heat) -> Unit:
        """The same unit, counted in another way if it has a temperature in it."""
        return replace(self, heat=heat if "kelvin" in dict(self.roots) else Heat())

    @property
    def is_temperature(self) -> bool:
        return self.roots == (("kelvin", 1),)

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
    if name.startswith("delta_"):  # pint defines these through a float
        factor = Fraction(factor).limit_denominator(1000)
    roots = tuple((base, Fraction(power)) for base, power in root._units.items())
    return Unit(_factored(Fraction(factor)), _merged(roots), text=name)


def _heat(names: list[str], whole: Unit) -> Heat:
    """pint has already made a difference of each reading within a compound unit."""
    thermal = [name for name in names if "kelvin" in dict(_named(name).roots)]
    steps = [name for name in thermal if name.startswith("delta_")]
    if steps or not thermal:
        return Heat(relabels=len(steps) < len(thermal) and "kelvin" not in dict(whole.roots))
    zero = _registry().Quantity(Fraction(0), thermal[0]).m_as("K") if whole.is_temperature else 0
    return Heat(Fraction(zero), Fraction(1), absolute=not zero and "kelvin" in dict(whole.roots))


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
        written = registry.parse_units(spelled.replace("℃", "°C").replace("℉", "°F"))
        # One name at a time: pint would round the scale of a fractional power.
        parts = (_named(name) ** Fraction(power) for name, power in written._units.items())
        whole = math.prod(parts, start=ONE)
        return Unit(whole.scale, whole.roots, text=text, heat=_heat(list(written._units), whole))
    except Exception:  # pint's parser raises many unrelated types
        raise UnitError(f"{text!r} is no known unit") from None


@dataclass(frozen=True)
class Conversion:
    """Multiply by `factor` and add `offset`; between levels, add the factor in decibels."""

    factor: Fraction
    in_decibels: bool = False
    offset: Fraction = Fraction(0)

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


def conversion(source: Unit, target: Unit, *, shifts: bool = False) -> Conversion | None:
    """How to go from one unit to another; None if they are the same.

    Only a caller that says it `shifts` is given a conversion with an offset.
    """
    refusal = UnitError(f"{source} cannot be converted to {target}")
    levels = source.reference is not None, target.reference is not None
    if levels[0] != levels[1]:
        raise refusal
    ratio = (source.reference or source) / (target.reference or target)
    roots = dict(ratio.roots)
    scale = _merged(ratio.scale, (_HUNDREDTH ** roots.pop(_PERCENT, 0)).scale)
    if roots or (_shift(source, target) and not shifts):
        raise refusal
    offset = _shift(source, target) / _size(target.scale)
    return Conversion(_size(scale), levels[0], offset) if offset or source != target else None


def _size(scale: tuple[tuple[int, Fraction], ...]) -> Fraction:
    """Exact, but for a root, which has 60 digits."""
    digits = Context(60)
    parts = (
        Fraction(
            digits.power(base, digits.divide(*n.as_integer_ratio()))
            if n % 1
            else Fraction(base) ** n
        )
        for base, n in scale
    )
    return math.prod(parts, start=Fraction(1))


def _shift(source: Unit, target: Unit) -> Fraction:
    """The kelvins between the zeros of two scales; none for a difference."""
    have, want = source.heat, target.heat
    if not (have.is_reading or (have.absolute and want.is_reading)):
        return Fraction(0)
    if have.zero == want.zero or (have.weight is None and not (want.zero or want.absolute)):
        return Fraction(0)
    if have.weight != 1 or not (want.zero or want.absolute):
        raise UnitError(
            f"this value in {source} may not be the kind of temperature that {target} is: convert "
            "each reading before the arithmetic, and give a difference a unit such as delta_degC"
        )
    return have.zero - want.zero
