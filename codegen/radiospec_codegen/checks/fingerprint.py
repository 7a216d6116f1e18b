"""Tell whether two formulas are one and the same but for rearrangement.

Arithmetic is done exactly, modulo a large prime, on arbitrary values of the symbols. Every other
operation scrambles its arguments. So equal fingerprints mean equal formulas, whatever their
thresholds and branches; unequal ones prove nothing, since sqrt(x)**2 and x differ here.
"""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from fractions import Fraction

from ..language.definitions import Step
from ..language.quantities import Quantity
from ..language.tree import Expr, Node, Number, literal
from ..language.unit_flow import conversion_of
from ..language.units import Conversion

_PRIME = 2**127 - 1
_EVEN = ("Abs", "cos", "cosh")
_ODD = ("sin", "tan", "asin", "atan", "sinh", "tanh", "asinh", "erf", "sign")
_UNORDERED = ("Min", "Max", "and", "or", "==")
_LOGARITHMS = ("ln", "log10")

Known = Mapping[Quantity, int]


def _scrambled(*parts: object) -> int:
    return int.from_bytes(hashlib.blake2b(repr(parts).encode(), digest_size=16).digest()) % _PRIME


def _power(base: int, exponent: int) -> int:
    return pow(base, exponent, _PRIME) if base or exponent >= 0 else _scrambled("infinity")


def _exact(value: Fraction) -> int:
    return value.numerator * _power(value.denominator, -1) % _PRIME


def _converted(value: int, change: Conversion | None) -> int:
    if change is None:
        return value
    if change.in_decibels:
        larger = max(change.factor, 1 / change.factor)
        return (value + _scrambled(larger) * (1 if change.factor > 1 else -1)) % _PRIME
    return value * _exact(change.factor) % _PRIME


def of_step(step: Step, known: Known | None = None, deep: bool = False) -> int:
    return _converted(fingerprint(step.formula, known, deep), conversion_of(step))


def _of_state(expr: Node, known: Known, deep: bool) -> int:
    """The last value of one state of a recurrence, which only some of the others bear on."""
    run = expr.args[0]
    assert isinstance(run, Node)
    needed = [expr.data]
    for place in needed:
        feeding = (n for n, state in enumerate(run.data.states) if state in run.args[place].free)
        needed += [n for n in feeding if n not in needed]
    kept = [*needed, *(run.bodies + place for place in needed)]
    args = tuple(arg if n in kept else Number("0") for n, arg in enumerate(run.args))
    return _scrambled(expr.data, fingerprint(run.with_args(args), known, deep))


def fingerprint(expr: Expr, known: Known | None = None, deep: bool = False) -> int:
    """`known` has the fingerprints of quantities that stand for formulas. May raise `UnitError`.

    With `deep`, an equation that is named counts as its formula; else as an unknown function.
    """
    known = known or {}
    if isinstance(expr, Quantity):
        return known[expr] if expr in known else _scrambled(id(expr))
    if isinstance(expr, Number):
        return _exact(expr.value)
    assert isinstance(expr, Node)
    if expr.op == "state":
        return _of_state(expr, known, deep)
    op, bodies = expr.op, expr.bodies if expr.bound else 0
    args = [fingerprint(arg, known, deep) for arg in expr.args[bodies:]]
    match op:
        case "+" | "-":
            return (args[0] + (args[1] if op == "+" else -args[1])) % _PRIME
        case "*" | "/":
            return args[0] * _power(args[1], 1 if op == "*" else -1) % _PRIME
        case "neg":
            return -args[0] % _PRIME
        case "**" if (power := literal(expr.args[1])) is not None and power.denominator == 1:
            return _power(args[0], int(power))
        case "fitted" | "extrapolated":
            return args[0]
        case "convert":
            return _converted(args[0], conversion_of(expr))
        case "decibels":
            return expr.data * _scrambled("log10", args[0]) % _PRIME
        case "from_decibels":
            return _scrambled("**", [10, args[0] * _power(expr.data, -1) % _PRIME], None, [])
        case "ref" if deep and not expr.data[0].is_procedure:
            return of_step(expr.data[0].steps[0], known, deep)
        case "at":
            values = zip(expr.bound, args, strict=True)
            given = {q: _converted(value, conversion_of(expr, q)) for q, value in values}
            return fingerprint(expr.args[0], {**known, **given}, deep)
        case _ if op in _LOGARITHMS:
            return _scrambled(op, args[0])
        case _ if op in _EVEN or op in _ODD:
            size = min(args[0], _PRIME - args[0])
            return _scrambled(op, size) * (-1 if op in _ODD and size != args[0] else 1) % _PRIME
    inner = {q: value for q, value in known.items() if q not in expr.bound}
    args += [fingerprint(arg, inner, deep) for arg in expr.args[:bodies]]
    needs = [fingerprint(q, known) for q in expr.needs] + [id(q) for q in expr.bound]
    data = None if expr.data is None or op == "root" else hash(expr.data)
    return _scrambled(op, sorted(args) if op in _UNORDERED else args, data, needs)
