"""The unit of each part of a formula, and the conversions that follow from them."""

from __future__ import annotations

from fractions import Fraction
from functools import cache

from .constructs import REDUCTIONS
from .definitions import Step
from .quantities import Quantity
from .tree import COMPARISONS, Expr, Node, Number, literal
from .units import DB, ONE, RAD, Conversion, Unit, UnitError, conversion, level, parse

TRUTH = Unit(roots=(("truth", Fraction(1)),), text="a condition")
TRIGONOMETRIC = ("sin", "cos", "tan")
_KEEPS = ("Abs", "re", "im", "conjugate", "floor", "ceiling", "extrapolated", "first", "last")
_ALIKE = ("Min", "Max", "mod", "following", "preceding")
_FITS_ANY = ("infinity", "refuse", "no_result")


class Misfit(UnitError):
    """A unit error that names the part of the formula at fault."""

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
        if isinstance(expr, Quantity):
            return declared(expr)
        if isinstance(expr, Number):
            return parse(expr.unit) if expr.unit or expr.value else None
        assert isinstance(expr, Node)
        return _of_node(expr)
    except Misfit:
        raise
    except UnitError as error:
        raise Misfit(expr, error) from None


def _alike(parts: tuple[Expr, ...], *more: Unit) -> Unit | None:
    units = [*more, *(unit for part in parts if (unit := unit_of(part)) is not None)]
    for other in units[1:]:
        if other != units[0]:
            raise UnitError(f"{units[0]} and {other} do not match{advice(other, units[0])}")
    return units[0] if units else None


def advice(have: Unit, want: Unit) -> str:
    try:
        conversion(have, want)
    except UnitError:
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
        raise UnitError(
            f"{op} needs {want}, but `{expr}` is in {unit}"
            + (fix or "; divide by a constant with that unit, or declare the formula empirical")
        )


def _sum(expr: Node) -> Unit | None:
    a, b = (unit_of(arg) for arg in expr.args)
    if a is None or b is None or not (a.in_decibels and b.in_decibels):
        return _alike(expr.args)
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
    return _linear(base) ** power


def _of_node(expr: Node) -> Unit | None:
    op, args, data = expr.op, expr.args, expr.data
    match op:
        case "+" | "-":
            return _sum(expr)
        case "*" | "/":
            return _linear(args[0]) * _linear(args[1]) ** (1 if op == "*" else -1)
        case "**":
            return _power(*args)
        case "sqrt" | "decaying_sqrt":
            return _linear(args[0]) ** Fraction(1, 2)
        case "neg":
            unit = unit_of(args[0])
            return level(unit.reference**-1) if unit and unit.reference else unit
        case "decibels":
            return level(_linear(args[0]) ** Fraction(data, 10))
        case "from_decibels":
            unit = unit_of(args[0]) or DB
            if not unit.in_decibels:
                raise UnitError(f"from_decibels needs decibels, not {unit}")
            return (unit.reference or ONE) ** Fraction(10, data)
        case "fitted":
            check_fitted(args[0])
            return parse(data)
        case "convert":
            conversion_of(expr)
            return parse(data)
        case "at":
            for quantity in expr.bound:
                conversion_of(expr, quantity)
            return unit_of(args[0])
        case "ref" | "lookup":
            return declared(data[1])
        case "interpolate":
            _alike(args, declared(data[2]))
            return declared(data[1])
        case "grid":
            _alike(args, ONE)
            return declared(data.holds)
        case "choice":
            return declared(data[0])
        case "Piecewise":
            _alike(args[1::2], TRUTH)
            return _alike(args[::2])
        case "and" | "or" | "not" | "otherwise":
            return _alike(args, TRUTH)
        case "given" | "sign" | "arg" | "atan2":
            _alike(args)
            return {"given": TRUTH, "sign": ONE}.get(op, RAD)
        case "at_minimum":
            unit_of(args[1])
            return unit_of(args[0])
        case "Product":
            _plain(args[0], "a product")
            return ONE
        case "Sum":
            return _linear(args[0])
        case "Integral":
            return _linear(args[0]) * (_limits(expr, args[1:]) or ONE)
        case "root":
            _alike(args[:2])
            return _limits(expr, args[2:])
        case "recurrence":
            for state, step, start in zip(data.states, args, args[expr.bodies :], strict=False):
                _alike((step, start), declared(state))
            return None
        case "state":
            assert isinstance(args[0], Node)
            unit_of(args[0])
            return declared(args[0].data.states[data])
        case _ if op in COMPARISONS:
            _alike(args)
            return TRUTH
        case _ if op in (*_KEEPS, *_ALIKE, *REDUCTIONS, *_FITS_ANY):
            return _alike(args)
    for arg in args:
        _plain(arg, op, *([RAD] if op in TRIGONOMETRIC else []))
    return RAD if op in ("asin", "acos", "atan") else ONE


def _is_bare(expr: Expr) -> bool:
    """Whether `expr` is a number with no unit, which as a value for a quantity takes its unit."""
    return literal(expr) is not None and not any(
        isinstance(part, Number) and part.unit for part in expr.walk()
    )


def _limits(expr: Node, limits: tuple[Expr, ...]) -> Unit | None:
    return _alike(tuple(x for x in limits if not _is_bare(x)), declared(expr.bound[0]))


def check_fitted(expr: Expr) -> None:
    """What can be checked in an empirical formula: angles, conversions and like terms."""
    if not isinstance(expr, Node) or expr.op in (*TRIGONOMETRIC, "convert", "interpolate"):
        unit_of(expr)
    elif expr.op == "at":
        for quantity in expr.bound:
            conversion_of(expr, quantity)
        check_fitted(expr.args[0])
    else:
        if expr.op in ("+", "-", "Min", "Max", *COMPARISONS) and all(map(_is_named, expr.args)):
            units = [unit_of(arg) or ONE for arg in expr.args]
            if units[0].roots == units[1].roots:
                unit_of(expr)
        for arg in expr.args:
            check_fitted(arg)


def _is_named(expr: Expr) -> bool:
    return isinstance(expr, Quantity) or (isinstance(expr, Node) and expr.op == "ref")


def conversion_of(place: Node | Step, quantity: Quantity | None = None) -> Conversion | None:
    """The conversion made by convert(), for a quantity set by .at(), or by a step."""
    if isinstance(place, Step):
        value, target = place.formula, declared(place.result)
        if not place.converts:
            return None
    elif quantity is None:
        value, target = place.args[0], parse(place.data)
    else:
        value, target = place.args[1 + place.bound.index(quantity)], declared(quantity)
    if _is_bare(value) and not (isinstance(place, Node) and place.op == "convert"):
        return None
    source = unit_of(value) or target
    change = conversion(source, target)
    implicit = isinstance(place, Step) or quantity is not None
    if implicit and source.roots != target.roots:
        raise UnitError(f"`{value}` is in {source}, not in {target}{advice(source, target)}")
    return change
