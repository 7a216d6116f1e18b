"""Tell whether two formulas are one and the same but for rearrangement.

Arithmetic is done exactly, modulo a large prime, on arbitrary values of the symbols. Every other
operation scrambles its arguments. So equal fingerprints mean equal formulas, whatever their
thresholds and branches; unequal ones prove nothing, since sqrt(x)**2 and x differ here.
"""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from fractions import Fraction

from ..language import nodes
from ..language.definitions import Ref, Step
from ..language.quantities import Quantity
from ..language.tree import Apply, At, Expr, Node, Number, Unprinted, literal
from ..language.unit_flow import conversion_of, settings_of
from ..language.units import Conversion

_PRIME = 2**127 - 1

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
    return (value * _exact(change.factor) + _exact(change.offset)) % _PRIME


def of_step(step: Step, known: Known | None = None, deep: bool = False) -> int:
    return _converted(fingerprint(step.formula, known, deep), conversion_of(step))


def _of_state(expr: nodes.State, known: Known, deep: bool) -> int:
    """The last value of one state of a recurrence, which only some of the others bear on."""
    run, needed = expr.run, [expr.index]
    for index in needed:
        feeding = (n for n, state in enumerate(run.states) if state in run.args[index].free)
        needed += [n for n in feeding if n not in needed]
    kept = [*needed, *(run.bodies + index for index in needed)]
    args = tuple(arg if n in kept else Number("0") for n, arg in enumerate(run.args))
    return _scrambled(expr.index, fingerprint(run.with_args(args), known, deep))


def _applied(expr: Apply, args: list[int]) -> int:
    record = expr.record
    if record.is_arithmetic and record.exact and (expr.op != "/" or args[1]):
        return _exact(record.exact(*map(Fraction, args)))
    power = literal(expr.args[1]) if record.unit == "power" else None
    if power is not None and power.denominator == 1:
        return _power(args[0], int(power))
    if record.symmetry in ("even", "odd"):
        size = min(args[0], _PRIME - args[0])
        turns = record.symmetry == "odd" and size != args[0]
        return _scrambled(expr.op, [size]) * (-1 if turns else 1) % _PRIME
    return _scrambled(expr.op, sorted(args) if record.symmetry == "unordered" else args)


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
    if isinstance(expr, nodes.State):
        return _of_state(expr, known, deep)
    if isinstance(expr, At):
        given = {q: _converted(fingerprint(x, known, deep), c) for q, x, c in settings_of(expr)}
        return fingerprint(expr.args[0], {**known, **given}, deep)
    inner = {q: value for q, value in known.items() if q not in expr.bound} if expr.bound else known
    args = [
        fingerprint(x, inner if n < expr.bodies else known, deep) for n, x in enumerate(expr.args)
    ]
    match expr:
        case Apply():
            return _applied(expr, args)
        case Unprinted():
            return args[0]
        case nodes.Convert():
            return _converted(args[0], conversion_of(expr))
        case nodes.Decibels():
            return expr.factor * _scrambled("log10", args) % _PRIME
        case nodes.FromDecibels():
            return _scrambled("**", [10, args[0] * _power(expr.factor, -1) % _PRIME])
        case Ref() if deep and not expr.source.is_procedure:
            return of_step(expr.steps[0], known, deep)
    # Any other node equals only one with the same details, which holds whatever it computes.
    details = expr.bound if isinstance(expr, nodes.Root) else expr.details
    return _scrambled(expr.op, args, hash(details), [fingerprint(q, known) for q in expr.needs])
