"""The unit of each part of a formula, and the conversions that follow from them."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cache
from typing import assert_never

from . import nodes, temperatures
from .nodes import Step
from .tables import GridNode, Interpolation, Lookup
from .tree import Apply, At, Choice, Expr, Number, Quantity, literal, unknown
from .units import DB, ONE, RAD, Conversion, Heat, Unit, UnitError, conversion, level, parse

TRUTH = Unit(roots=(("truth", Fraction(1)),), text="a condition")


class _LocatedError(UnitError):
    """A unit error that names the part of the formula where it lies."""

    def __init__(self, part: Expr, problem: object) -> None:
        super().__init__(f"in `{part}`: {problem}")


def declared(quantity: Quantity) -> Unit:
    if quantity.kind == "option":
        return Unit(roots=((repr(quantity.choices), Fraction(1)),), text=f"a {quantity.name}")
    return TRUTH if quantity.kind == "flag" else parse(quantity.unit)


@cache
def unit_of(expr: Expr) -> Unit | None:
    """The unit that `expr` has without any trust; None for what fits any unit, such as 0."""
    try:
        return _unit(expr)
    except _LocatedError:
        raise
    except UnitError as error:
        raise _LocatedError(expr, error) from None


def _alike(parts: tuple[Expr, ...], *more: Unit) -> Unit | None:
    units = [*more, *(unit for part in parts if (unit := unit_of(part)) is not None)]
    for first, other in itertools.combinations(units, 2):
        if other != first or temperatures.clash(first, other):
            raise _mismatch(first, other)
    return units[0].counted(temperatures.either(units)) if units else None


def _mismatch(first: Unit, other: Unit) -> UnitError:
    return UnitError(f"{first} and {other} do not match{advice(other, first)}")


def advice(have: Unit, want: Unit) -> str:
    try:
        conversion(have, want, shifts=True)
    except UnitError as error:
        if have.is_temperature and want.is_temperature:
            return f"; {error}"
        if [root for root, _ in (have / want).roots] == ["radian"]:
            return '; an angle is no plain number: multiply or divide by unit("rad")' + (
                ', and convert(..., "rad") other angles' if (have / want).scale else ""
            )
        if ONE in (have, want) and (have.in_decibels or want.in_decibels):
            return (
                "; write decibels(x) for 10*log10(x) and from_decibels(L) for 10**(L/10), "
                "or give a constant its unit with const()"
            )
        return "; give a constant its unit with const()" if ONE in (have, want) else ""
    return f'; write convert(..., "{want.text}")'


def _linear(expr: Expr) -> Unit:
    unit = unit_of(expr) or ONE
    if unit.reference is not None or unit == TRUTH:
        raise UnitError(f"`{expr}` is {unit}, which cannot be multiplied or divided")
    return unit


def _plain(expr: Expr, op: str, *also: Unit) -> None:
    unit = unit_of(expr) or ONE
    if unit not in (ONE, *also):
        want = also[0] if also else ONE
        fix = advice(unit, want) if unit.roots == want.roots or unit.text == "%" else ""
        other = "write decibels(x) for 10*log10(x), " if op == "log10" else ""
        other = "write from_decibels(L) for 10**(L/10), " if unit.in_decibels else other
        trust = "or declare the formula empirical"
        raise UnitError(
            f"{op} needs {want}, but `{expr}` is in {unit}"
            + (fix or f"; divide by a constant with that unit, {other}{trust}")
        )


def _sum(expr: Apply) -> Unit | None:
    a, b = (unit_of(arg) for arg in expr.args)
    if a is None or b is None:
        return a or (b and (b if expr.op == "+" else b.counted(temperatures.scaled(b.heat, -1))))
    if not (a.in_decibels and b.in_decibels):
        if a != b:
            raise _mismatch(a, b)
        return temperatures.added(expr, a, b)
    left, right = a.reference or ONE, b.reference or ONE
    if left.roots and left.roots == right.roots:
        if expr.op == "+":
            raise UnitError(
                f"{a} and {b} are both levels and cannot be added; "
                "add the powers with from_decibels(), or make one a gain in dB"
            )
        _alike(expr.args)
    return level(left * right if expr.op == "+" else left / right)


def _power(base: Expr, exponent: Expr) -> Unit:
    _plain(exponent, "an exponent")
    power = literal(exponent)
    if power is None:
        _plain(base, "a power with a varying exponent")
        return ONE
    return temperatures.raised(_linear(base), power)


def _of_operation(expr: Apply) -> Unit | None:
    """The unit rules that records name."""
    args, rule = expr.args, expr.record.unit
    match rule:
        case "plain" | "of angle" | "to angle":
            for arg in args:
                _plain(arg, expr.op, *([RAD] if rule == "of angle" else []))
            return RAD if rule == "to angle" else ONE
        case "alike":
            return _alike(args)
        case "logic":
            return _alike(args, TRUTH)
        case "direction" | "sign" | "comparison":
            _alike(args)
            return {"direction": RAD, "sign": ONE, "comparison": TRUTH}[rule]
        case "sum":
            return _sum(expr)
        case "product":
            return temperatures.multiplied(expr, _linear(args[0]), _linear(args[1]))
        case "power":
            return _power(*args)
        case "root":
            return temperatures.raised(_linear(args[0]), Fraction(1, 2))
        case "negation":
            unit = unit_of(args[0])
            if unit and unit.reference:
                return level(unit.reference**-1)
            sign = 1 if isinstance(args[0], Number) else -1  # -40 °C is a reading
            return unit and unit.counted(temperatures.scaled(unit.heat, sign))
    assert_never(rule)


def _unit(expr: Expr) -> Unit | None:
    args = expr.args
    match expr:
        case Quantity():
            return declared(expr)
        case Number():
            return parse(expr.unit) if expr.unit or expr.value else None
        case Apply():
            return _of_operation(expr)
        case nodes.Decibels():
            if _linear(args[0]).heat.is_reading:
                raise temperatures.NotAbsoluteError
            return level(_linear(args[0]) ** Fraction(expr.factor, 10))
        case nodes.FromDecibels():
            unit = unit_of(args[0]) or DB
            if not unit.in_decibels:
                raise UnitError(f"from_decibels needs decibels, not {unit}")
            return (unit.reference or ONE) ** Fraction(10, expr.factor)
        case nodes.Fitted():
            check_fitted(args[0])
            return parse(expr.unit)
        case nodes.Convert():
            conversion_of(expr)
            return temperatures.kept(unit_of(args[0]), parse(expr.unit))
        case At():
            settings_of(expr)
            return unit_of(args[0])
        case nodes.Result() if any(s.result is expr.quantity for s in differences(expr.steps)):
            return declared(expr.quantity).counted(Heat())
        case nodes.Result() | Lookup():
            return declared(expr.quantity)
        case Interpolation():
            _alike(args, declared(expr.x))
            return declared(expr.y)
        case GridNode():
            _alike(args, ONE)
            return declared(expr.source.holds)
        case Choice():
            return declared(expr.option)
        case nodes.Cases():
            _alike(args[1::2], TRUTH)
            return _alike(args[::2])
        case nodes.Given():
            _alike(args)
            return TRUTH
        case nodes.Along(op="at_minimum"):
            unit_of(args[1])
            return unit_of(args[0])
        case nodes.Reduction(op="Product"):
            _plain(args[0], "a product")
            return ONE
        case nodes.Reduction(op="Sum"):
            return _linear(args[0]).counted(temperatures.scaled(_linear(args[0]).heat, None))
        case nodes.Reduction() | nodes.Along() | nodes.Extrapolated() | nodes.Refusal():
            return _alike(args)
        case nodes.Integration():
            width = (_limits(expr, args[1:]) or ONE).counted(Heat())
            return temperatures.multiplied(expr, _linear(args[0]), width)
        case nodes.Root():
            _alike(args[:2])
            return _limits(expr, args[2:])
        case nodes.Recurrence():
            for state, step, start in zip(expr.states, expr.steps, expr.starts, strict=True):
                _alike((step, start), declared(state))
            return None
        case nodes.State():
            unit_of(expr.run)
            return declared(expr.quantity)
    raise unknown(expr, "the unit check")


def differences(steps: tuple[Step, ...]) -> Iterator[Step]:
    """The steps that give a difference of readings to a quantity in the unit of a reading."""
    for step in steps:
        with suppress(UnitError):  # it is empirical
            unit = unit_of(step.formula) if declared(step.result).heat.zero else None
            if unit and unit.heat.zero and unit.heat.weight == 0:
                yield step


def is_bare(expr: Expr) -> bool:
    """Whether `expr` is a number with no unit, which as a value for a quantity takes its unit."""
    return literal(expr) is not None and not any(
        isinstance(part, Number) and part.unit for part in expr.walk()
    )


def _limits(expr: Expr, limits: tuple[Expr, ...]) -> Unit | None:
    return _alike(tuple(x for x in limits if not is_bare(x)), declared(expr.bound[0]))


def check_fitted(expr: Expr) -> None:
    """What can be checked in an empirical formula: angles, conversions and like terms."""
    rule = expr.record.unit if isinstance(expr, Apply) else None
    if not expr.op or rule == "of angle" or isinstance(expr, nodes.Convert | Interpolation):
        unit_of(expr)
    elif isinstance(expr, At):
        settings_of(expr)
        check_fitted(expr.args[0])
    else:
        compares = rule in ("sum", "comparison") or expr.op in ("Min", "Max")
        if compares and all(isinstance(arg, Quantity | nodes.Result) for arg in expr.args):
            units = [unit_of(arg) or ONE for arg in expr.args]
            if units[0].roots == units[1].roots:
                unit_of(expr)
        for a, b in itertools.combinations(dict.fromkeys(_like_terms(expr)), 2):
            if a.roots == b.roots and a != b and not a.in_decibels:
                raise _LocatedError(expr, _mismatch(a, b))
        for arg in expr.args:
            check_fitted(arg)


def _like_terms(expr: Expr) -> Iterator[Unit]:
    """The units of all that is added, compared or chosen here with no fitted coefficient."""
    rule = expr.record.unit if isinstance(expr, Apply) else None
    if rule in ("sum", "comparison", "alike", "negation", "direction") or expr.op == "Piecewise":
        for arg in expr.args if rule else expr.args[::2]:
            yield from _like_terms(arg)
    elif _is_unscaled(expr):
        with suppress(UnitError):
            yield unit_of(expr) or ONE


def _is_unscaled(expr: Expr) -> bool:
    """Whether `expr` has no plain factor, which might stand for a conversion."""
    if isinstance(expr, Apply):
        parts = expr.args[:1] if expr.op == "**" else expr.args
        return bool(parts) and all(map(_is_unscaled, parts))
    with suppress(UnitError):
        return unit_of(expr) not in (None, ONE)
    return False


def conversion_of(place: nodes.Convert | Step) -> Conversion | None:
    """The conversion made by convert(), or by a step."""
    if isinstance(place, Step):
        return _implied(place.formula, place.result) if place.converts else None
    target = parse(place.unit)
    return conversion(unit_of(place.args[0]) or target, target, shifts=True)


def settings_of(at: At) -> list[tuple[Quantity, Expr, Conversion | None]]:
    """Each quantity that .at() sets, its value, and the conversion from one to the other."""
    return [(quantity, value, _implied(value, quantity)) for quantity, value in at.settings]


def _implied(value: Expr, quantity: Quantity) -> Conversion | None:
    target = declared(quantity)
    source = target if is_bare(value) else unit_of(value) or target
    change = conversion(source, target, shifts=True)
    if source.roots != target.roots:
        raise UnitError(f"`{value}` is in {source}, not in {target}{advice(source, target)}")
    return change
