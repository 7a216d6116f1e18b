"""Build operations with constants folded and neutral terms dropped."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import mpmath

from ..operations import PRIMITIVES
from ..operations.operators import OPPOSITES
from ..operations.record import Function
from .nodes import Graph, Label, Op, rebuilt

_mp = mpmath.MPContext()
_mp.dps = 60


def _fraction(number: Any) -> Fraction:
    return Fraction(*map(int, mpmath.libmp.to_rational(number._mpf_)))


PI, LN10 = _fraction(+_mp.pi), _fraction(+_mp.ln10)


def split(op: Op) -> tuple[Fraction, tuple[Op, ...]]:
    """A term's constant coefficient and its other factors."""
    factors = op.args if op.kind == "mul" else (op,)
    if (value := factors[0].value) is not None:
        return value, factors[1:]
    return Fraction(1), factors


def _is_within(coefficient: Fraction, decades: int) -> bool:
    return Fraction(1, 10**decades) <= abs(coefficient) <= 10**decades


class Algebra(Graph):
    @property
    def pi(self) -> Op:
        return self.const(PI)

    def build(self, kind: str, args: Sequence[Op], data: Any = None) -> Op:
        """Any operation that binds no variable."""
        match kind:
            case "add":
                return self.add(*args)
            case "mul":
                return self.mul(*args)
            case "pow":
                return self.pow(*args)
            case "and" | "or":
                return self.join(kind, *args)
            case "select":
                return self.select(*args)
            case "named":
                return self.named(args[0], data)
            case "carry" if len(args) == 1:
                return args[0]
            case "isnan" if not args[0].may_be_nan or args[0] is self.nan:
                return self.true if args[0] is self.nan else self.false
            case "not" if args[0] in (self.true, self.false):
                return self.negate(args[0])
            case "any" if args[0].axis is None:
                return args[0]
        return self._folded(kind, args) or self.make(kind, args, data)

    def call(self, kind: str, *args: Op) -> Op:
        return self.build(kind, args)

    def remake(self, op: Op, args: Sequence[Op]) -> Op:
        """`op` on other arguments."""
        if tuple(args) == op.args:
            return op
        if op.bound:
            return self.make(op.kind, args, op.data, op.bound, op.bodies)
        return self.build(op.kind, args, op.data)

    def rewrite(self, roots: Sequence[Op], rule: Callable[[Op], Op]) -> list[Op]:
        """The roots with `rule` applied to every operation, arguments first."""
        return rebuilt(roots, lambda op, args: rule(self.remake(op, args)))

    def _folded(self, kind: str, args: Sequence[Op]) -> Op | None:
        values = [value for arg in args if (value := arg.value) is not None]
        if len(values) < len(args):
            return None
        record = PRIMITIVES[kind]
        if record.exact:
            result = record.exact(*values)
            return (
                (self.true if result else self.false)
                if record.gives == "bool"
                else self.const(result)
            )
        if not record.folds or (kind == "pow" and values[0] == 0):
            return None
        try:
            numbers = (_mp.mpf(v.numerator) / v.denominator for v in values)
            result = record.function(_mp, record.mpmath)(*numbers)
        except ValueError:  # a pole
            return None
        if not isinstance(result, _mp.mpf) or not abs(result) < 1e300:
            return None
        of_angle = isinstance(record, Function) and record.unit == "of angle"
        vanishes = abs(result) < (1e-45 * min(abs(float(values[0])), 1.0) if of_angle else 1e-320)
        return self.const(0 if vanishes else _fraction(result))

    def neutral(self, kind: str) -> Op:
        """Where a loop that combines its terms by `kind` starts."""
        extremes = {"Min": self.infinity, "Max": self.minus_infinity}
        return {"add": self.const(0), "mul": self.const(1), **extremes}[kind]

    def named(self, op: Op, label: Label) -> Op:
        return self.make("named", [op], label) if op.args else op

    def add(self, *terms: Op) -> Op:
        """A sum in the order given. A bracketed sum stays whole: its terms may cancel."""
        if terms and terms[0].kind == "add":
            terms = (*terms[0].args, *terms[1:])
        total, kept = Fraction(0), list[Op]()
        for term in terms:
            # In 1 - p + 1e-20 the small constant must wait until the large one has cancelled.
            if term.value is None or (kept and 0 < abs(term.value) * 10**5 < abs(total)):
                kept.append(term)
            else:
                total += term.value
        if total or not kept:
            place = next((n for n, term in enumerate(terms) if term.value is not None), 0)
            kept.insert(place, self.const(total))
        return kept[0] if len(kept) == 1 else self.make("add", kept)

    def mul(self, *factors: Op) -> Op:
        coefficient, kept = Fraction(1), list[Op]()
        for factor in factors:
            part, others = split(factor)
            merges = kept and {abs(part), abs(coefficient)}.isdisjoint((0, 1))
            if merges and not _is_within(coefficient * part, 100):
                # Constants that are gathered without end leave the other factors out of range.
                scaled = self.make("mul", [self.const(coefficient), *kept])
                coefficient, kept = Fraction(1), [self.named(scaled, Label("scaled"))]
            coefficient *= part
            kept.extend(others)
        constant = self.const(coefficient)
        if coefficient == 0 or not kept:
            return constant
        if constant.value != 1:
            kept.insert(0, constant)
        return kept[0] if len(kept) == 1 else self.make("mul", kept)

    def scaled(self, factor: Fraction | int, op: Op) -> Op:
        return self.mul(self.const(factor), op)

    def sub(self, a: Op, b: Op) -> Op:
        return self.add(a, self.scaled(-1, b))

    def div(self, a: Op, b: Op) -> Op:
        return self.mul(a, self.pow(b, self.const(-1)))

    def pow(self, base: Op, power: Op) -> Op:
        n = power.value
        if n == 1 or n == 0:
            return base if n else self.const(1)
        if n == Fraction(1, 2):
            return self.call("sqrt", base)
        if n == 2 and base.bare.kind == "sqrt" and base.bare.args[0].bounds.low >= 0:
            return base.bare.args[0]
        if n is not None and n.denominator == 1 and abs(n) < 100:
            coefficient, others = split(base)
            # The constant in (J/J_c)^30 is what keeps the power within the range of a float.
            decades = 40 if others and n != -1 else 300
            if coefficient not in (0, 1) and _is_within(coefficient ** int(n), decades):
                rest = self.pow(self.mul(*others), power) if others else self.const(1)
                return self.scaled(coefficient ** int(n), rest)
        return self._folded("pow", (base, power)) or self.make("pow", (base, power))

    def compare(self, kind: str, a: Op, b: Op) -> Op:
        return self.build(kind, (a, b))

    def join(self, kind: str, *parts: Op) -> Op:
        """ "and" or "or" of conditions."""
        neutral, decisive = (self.true, self.false) if kind == "and" else (self.false, self.true)
        flat = (p for part in parts for p in (part.args if part.kind == kind else (part,)))
        kept = [part for part in dict.fromkeys(flat) if part is not neutral]
        # x or (c and x) is x.
        kept = [p for p in kept if p.kind not in ("and", "or") or not set(p.args) & set(kept)]
        kept += [decisive for part in kept if part.kind == "not" and part.args[0] in kept]
        if decisive in kept or not kept:
            return decisive if kept else neutral
        return kept[0] if len(kept) == 1 else self.make(kind, kept)

    def negate(self, test: Op) -> Op:
        """The opposite condition. A comparison with NaN is false both ways."""
        test = test.bare
        if test.kind in OPPOSITES:
            return self.compare(OPPOSITES[test.kind], *test.args)
        if test.kind in ("and", "or"):
            return self.join("or" if test.kind == "and" else "and", *map(self.negate, test.args))
        if test.kind == "literal":
            return self.false if test is self.true else self.true
        return test.args[0] if test.kind == "not" else self.make("not", [test])

    def select(self, test: Op, a: Op, b: Op) -> Op:
        if test is self.true or a is b:
            return a
        return b if test is self.false else self.make("select", (test, a, b))
