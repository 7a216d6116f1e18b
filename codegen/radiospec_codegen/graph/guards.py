"""Conditions that travel with a value: what the caller must be told when they hold."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from ..language.definitions import Definition
from ..language.quantities import Quantity
from ..language.ranges import Range
from ..operations import PRIMITIVES
from ..operations.bounds import Bounds
from .algebra import Algebra
from .nodes import Op, ordered, rebuilt

Severity = Literal["error", "untabulated", "no_result", "absent", "warning", "reason"]
INNER_STEP = "along the way"
"""Ends each reason that the compiler adds for the domain of an intermediate value."""


@dataclass(frozen=True)
class Guard:
    """A "reason" is never tested: it only explains a NaN that turns up."""

    severity: Severity
    text: str = ""
    source: str = ""
    range_of: tuple[Quantity, Range] | None = None
    """Set where the guard is the validity range of one of the caller's own inputs."""
    origin: tuple[Definition, Hashable] | None = None
    """Which condition of which definition it is, if its wording depends on where that is used."""

    @property
    def identity(self) -> Hashable:
        return self.origin or self


Guards = Mapping[Guard, Op]


@dataclass(frozen=True, eq=False)
class Value:
    """An operation, and for each guard on it the condition under which that guard is tripped."""

    op: Op
    guards: Guards = field(default_factory=dict)

    def without(self, *severities: Severity) -> Value:
        kept = {g: test for g, test in self.guards.items() if g.severity not in severities}
        return Value(self.op, kept)


def merged(g: Algebra, groups: Iterable[Guards]) -> Guards:
    result: dict[Guard, Op] = {}
    for guards in groups:
        for guard, test in guards.items():
            known = result.get(guard, test)
            result[guard] = test if known is test else g.join("or", known, test)
    return {guard: test for guard, test in result.items() if test is not g.false}


def branched(g: Algebra, test: Op, taken: Guards, passed: Guards) -> Guards:
    """The guards of two branches, each applying only where its branch is taken."""

    def only(condition: Op, own: Guards, other: Guards) -> Guards:
        if condition is g.false:
            return {}
        return {
            guard: trip
            if guard.severity == "reason" or other.get(guard) is trip
            else g.join("and", condition, trip)
            for guard, trip in own.items()
        }

    return merged(g, [only(test, taken, passed), only(g.negate(test), passed, taken)])


def outside(g: Algebra, op: Op, limits: Range) -> Op:
    """The condition that `op` lies outside a range."""
    tests = []
    if not op.bounds.inside(Range(limits.low, low_open=limits.low_open)):
        tests.append(g.compare("<=" if limits.low_open else "<", op, edge(g, limits.low)))
    if not op.bounds.inside(Range(high=limits.high, high_open=limits.high_open)):
        tests.append(g.compare(">=" if limits.high_open else ">", op, edge(g, limits.high)))
    return g.join("or", *tests)


def past_zero(g: Algebra, op: Op, domain: Range) -> Op:
    """The condition that a small quantity lies beyond a closed edge at 0 by more than rounding.

    The run time takes 1e-13 for rounding, which is right only for terms of about 1.
    """
    side = -1 if (domain.low, domain.low_open) == (0, False) else int(domain.high == 0)
    if op.type != "real" or not side or (op.bounds.low >= 0 if side < 0 else op.bounds.high <= 0):
        return g.false

    def terms(part: Op, sizes: list[Op]) -> Op:
        if part.kind in ("add", "mul", "named", "carry"):
            return g.call(part.kind, *sizes) if part.kind in ("add", "mul") else sizes[0]
        if part.kind == "select":
            return g.select(part.args[0], *sizes[1:])
        if part is g.nan or part.type != "real":
            return g.const(0)
        return part if part.bounds.low >= 0 else g.call("Abs", part)

    (size,) = rebuilt([op], terms)
    typical: dict[Op, Bounds] = {}
    for part in ordered([size]):
        typical[part] = part.bounds
        if part.kind == "input" and (span := part.data.typical):
            typical[part] = Bounds.of(span)
        elif part.args and part.type == "real" and not part.bound:
            typical[part] = PRIMITIVES[part.kind].bounds(*(typical[arg] for arg in part.args))
        if math.isinf(typical[part].high - typical[part].low):
            typical[part] = Bounds(1, 1)  # nothing is known of its scale
    if not typical[size].high < 1e-4:
        return g.false
    return g.compare(">", g.scaled(side, op), g.scaled(Fraction(1, 10**13), size))


def edge(g: Algebra, limit: float) -> Op:
    if abs(limit) == float("inf"):
        return g.infinity if limit > 0 else g.minus_infinity
    return g.const(Fraction(repr(limit)))
