"""Tell readings in °C or °F from their differences and from kelvins, through arithmetic."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from .tree import Expr, Quantity, literal
from .units import Heat, Unit, UnitError, parse


class NotAbsoluteError(UnitError):
    def __str__(self) -> str:
        return (
            'a reading in °C or °F does not count from absolute zero: write convert(..., "K"), '
            "give a difference a unit such as delta_degC, or declare the formula empirical"
        )


def clash(a: Unit, b: Unit) -> bool:
    return (a.heat.is_reading and b.heat.absolute) or (b.heat.is_reading and a.heat.absolute)


def fits(have: Unit, want: Unit) -> bool:
    """Whether a value can be a result in `want` as it stands. A difference may be in degC."""
    is_reading = have.heat.is_reading and have.heat.weight == 1
    return have == want and not clash(have, want) and not (is_reading and not want.heat.zero)


def either(units: Sequence[Unit]) -> Heat:
    """What is compared with a difference is a difference."""
    heats = [unit.heat for unit in units]
    steps = [heat for heat in heats if heat.weight == 0]
    alike = len(set(heats)) == 1
    return steps[0] if steps else heats[0] if alike else heats[0]._replace(weight=None)


def kept(source: Unit | None, target: Unit) -> Unit:
    """The unit after a conversion, which leaves a difference a difference."""
    if source is None or source.heat.weight == 1 or target.heat.weight == 0:
        return target
    weight = source.heat.weight
    return target.counted(target.heat._replace(weight=weight) if weight != 0 else source.heat)


def scaled(heat: Heat, factor: Fraction | int | None) -> Heat:
    if not heat.is_reading:
        return heat
    return heat._replace(weight=None if factor is None else heat.weight and heat.weight * factor)


def raised(unit: Unit, power: Fraction) -> Unit:
    return (unit**power).counted(scaled(unit.heat, 1 if power == 1 else None))


def _is_ice_point(term: Expr, unit: Unit) -> bool:
    """Whether a term is the 273.15 K, or the 459.67 °R, of a conversion that is written out."""
    value, point = literal(term), {parse("K"): 273, parse("degR"): 460}.get(unit)
    return bool(value and point and unit.heat.absolute and abs(value - point) < 0.5)


def added(expr: Expr, a: Unit, b: Unit) -> Unit:
    """Kelvins that are added to a reading, or taken from it, are a difference."""
    sign, (x, y) = 1 if expr.op == "+" else -1, (a.heat, b.heat)
    if a.is_temperature:
        for term, own, other in zip(expr.args, (a, b), (b, a), strict=True):
            if sign == 1 and other.heat.is_reading and _is_ice_point(term, own):
                return own
        if sign == -1 and x.absolute and _is_ice_point(expr.args[1], b):
            return a.counted(Heat())
    if clash(a, b) and (not a.is_temperature or (sign == -1 and x.absolute)):
        raise NotAbsoluteError
    if not (x.is_reading or y.is_reading):
        unsure = sign == -1 and y.absolute
        surest = max(x, y, key=lambda heat: (heat.absolute, heat.weight == 1))
        return a.counted(y._replace(weight=None) if unsure else surest)
    m, n = (heat.weight if heat.is_reading else Fraction(0) for heat in (x, y))
    unit = a if x.is_reading else b
    weight = None if m is None or n is None else m + sign * n
    return unit.counted(Heat(unit.heat.zero, weight))


def multiplied(expr: Expr, a: Unit, b: Unit) -> Unit:
    """A reading may be multiplied by what is per degree, but not by what is per kelvin."""
    divides, (x, y) = expr.op == "/", (a.heat, b.heat)
    unit = a / b if divides else a * b
    if x.relabels or y.relabels:
        return unit.counted(Heat())
    is_ratio = divides and all(isinstance(arg, Quantity) for arg in expr.args)
    if clash(a, b) or (is_ratio and x.is_reading and y.is_reading):
        raise NotAbsoluteError
    if not (x.is_reading or y.is_reading):
        # A difference of readings stays one, whatever it is multiplied by.
        return unit.counted(max(x, y, key=lambda heat: (heat.zero, heat.absolute)))
    own, factor = (a, literal(expr.args[1])) if x.is_reading else (b, literal(expr.args[0]))
    factor = (1 / factor if divides else factor) if factor and unit == own else None
    return unit.counted(scaled(own.heat, factor))
