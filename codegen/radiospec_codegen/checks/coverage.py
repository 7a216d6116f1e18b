"""Prove that the conditions of each Piecewise leave no gap."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Hashable, Iterator
from fractions import Fraction

from ..language.definitions import Definition
from ..language.nodes import Cases
from ..language.origin import DeclarationError
from ..language.quantities import Quantity
from ..language.tree import Apply, Choice, Expr, Node, Number, literal

Case = dict[Hashable, Fraction]


def _shape(expr: Expr) -> Hashable:
    """Equal for two parts that were written alike."""
    if isinstance(expr, Node):
        return (*expr.details, *map(_shape, expr.args))
    return expr.value if isinstance(expr, Number) else expr


def _constant(expr: Expr) -> Fraction | None:
    return Fraction(expr.index) if isinstance(expr, Choice) else literal(expr)


class _Subjects:
    """The subjects that conditions test, each with the values at which some test turns."""

    def __init__(self) -> None:
        self.subjects: dict[Hashable, tuple[Expr, set[Fraction]]] = {}

    def test(self, expr: Expr) -> Callable[[Case], bool]:
        record = expr.record if isinstance(expr, Apply) else None
        if record is None or record.unit not in ("logic", "comparison"):
            key = self._subject(expr, Fraction(0))
            return lambda case: case[key] > 0
        decide = record.exact
        assert decide is not None
        if record.unit == "logic":
            parts = [self.test(arg) for arg in expr.args]
            return lambda case: decide(*(part(case) for part in parts))
        (left, right), side = expr.args, 1
        if _constant(left) is not None or _shape(right - left) in self.subjects:
            left, right, side = right, left, -1
        edge = _constant(right)
        key = self._subject(left if edge is not None else left - right, edge or Fraction(0))
        return lambda case: decide(side * (case[key] - (edge or 0)), 0)

    def _subject(self, expr: Expr, edge: Fraction) -> Hashable:
        key = _shape(expr)
        self.subjects.setdefault(key, (expr, set()))[1].add(edge)
        return key

    def __iter__(self) -> Iterator[Case]:
        choices = [_points(*subject) for subject in self.subjects.values()]
        return (dict(zip(self.subjects, c, strict=True)) for c in itertools.product(*choices))

    def describe(self, case: Case) -> str:
        words = []
        for key, (subject, _) in self.subjects.items():
            names = subject.choices if isinstance(subject, Quantity) else ()
            value = names[int(case[key])] if names else f"{float(case[key]):g}"
            words.append(f"{subject} = {value}")
        return " and ".join(words)


def _points(subject: Expr, edges: set[Fraction]) -> list[Fraction]:
    """Each edge, and a value in each stretch that the edges bound."""
    if isinstance(subject, Quantity):
        if subject.choices:
            return [Fraction(n) for n in range(len(subject.choices))]
        ends = (subject.domain.low, subject.domain.high)
        edges = edges | {Fraction(repr(end)) for end in ends if abs(end) != float("inf")}
    cuts = sorted(edges)
    points = [cuts[0] - 1, *cuts, *((a + b) / 2 for a, b in itertools.pairwise(cuts)), cuts[-1] + 1]
    if not isinstance(subject, Quantity):
        return points
    if subject.kind == "integer":
        points = [Fraction(whole) for p in points for whole in (p // 1, -(-p // 1))]
    return [p for p in points if float(p) in subject.domain]


def gap(piecewise: Cases) -> str | None:
    """A case that no condition covers, if there is one."""
    if piecewise.args[-1].op == "otherwise":
        return None
    cases = _Subjects()
    tests = [cases.test(condition) for condition in piecewise.args[1::2]]
    return next((cases.describe(c) for c in cases if not any(test(c) for test in tests)), None)


def errors_in(definition: Definition) -> Iterator[DeclarationError]:
    formulas = [(step.formula, step.location) for step in definition.steps]
    if definition.computed_as is not None:
        formulas.append((definition.computed_as, definition.location))
    for formula, at in formulas:
        for part in formula.walk():
            if isinstance(part, Cases) and (case := gap(part)):
                yield DeclarationError(
                    f"{definition!r}: `{part}` has a gap: no branch covers {case}; "
                    "widen a condition, or end with `otherwise`",
                    at,
                )
