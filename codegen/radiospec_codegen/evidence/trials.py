"""Try one check at one point. A trial says whether the point counted, and raises if it fails."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ..backends.examples import resolved
from ..language.definitions import Definition
from ..language.evidence import Check, Conditioning, Property, Values
from ..language.quantities import Quantity
from ..language.tree import Term
from ..model.sampling import Draw, sample, span
from ..reference.evaluation import Reference, Refused
from .evaluators import Evaluator, Point, Results, WithNodes, as_written

_NEAR, _FAR = 1e-12, 1e12
_EXACT, _APPROACHED = 1e-9, 1e-6
_NUMBER = re.compile(r"[-+]?[\d.]+(?:[eE][-+]?\d+)?")
_WELL_CONDITIONED = Conditioning("")


class Failure(AssertionError):
    def __init__(self, problem: str, point: Point) -> None:
        inputs = ", ".join(f"{q.key}={value!r}" for q, value in point.items())
        super().__init__(f"{problem} at {inputs}" if inputs else problem)


class Untried(Failure):
    """A check that could not be made. It fails, but says nothing against the formula."""


def pairs(got: Any, expected: Any) -> Iterator[tuple[Any, Any]]:
    """Values side by side, place by place where either lies along an axis."""
    length = max((len(side) for side in (got, expected) if isinstance(side, list)), default=1)
    sides = (side if isinstance(side, list) else [side] * length for side in (got, expected))
    return zip(*sides, strict=True)


def error_of(got: Any, expected: Any, relative: float, absolute: float) -> float:
    """The error as a share of what is allowed: above one is a miss."""
    if got is None or expected is None:
        return 0.0 if got is expected else math.inf
    if got == expected:
        return 0.0
    allowed = max(relative * abs(expected), absolute)
    return abs(got - expected) / allowed if 0 < allowed < math.inf else math.inf


def _floor(quantity: Quantity, relative: float) -> float:
    """An error in decibels is a relative error already, so a result near 0 dB is held to it."""
    return relative if quantity.unit.startswith("dB") and "/km" not in quantity.unit else 0.0


def _output(definition: Definition, check: Check) -> Quantity:
    return definition.outputs[0] if check.output is None else check.output


def _parsed(quantity: Quantity, value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_parsed(quantity, item) for item in value]
    if not isinstance(value, str) or quantity.choices:
        return value
    try:
        if quantity.kind == "flag":
            return {"true": True, "false": False}[value.lower()]
        return {"complex": complex, "integer": int}.get(quantity.kind, float)(value)
    except (KeyError, ValueError):
        raise Untried(f"the check gives {value!r}, which is no value of {quantity!r}", {}) from None


def try_values(definition: Definition, check: Values, evaluate: Evaluator) -> int:
    """Try every case, and give their number."""
    output = _output(definition, check)
    for inputs, printed in check.cases:
        point = {q: _parsed(q, value) for q, value in inputs.items()}
        try:
            result = evaluate(WithNodes(point, check.nodes) if check.nodes else point)[output]
        except Refused as error:
            raise Failure(f"refused ({error})", point) from None
        if isinstance(result, list) and isinstance(printed, list) and len(result) != len(printed):
            raise Untried(f"{output!r} has {len(result)} values, not {len(printed)}", point)
        for got, text in pairs(result, printed):
            expected, relative, absolute = _parsed(output, text), check.relative, check.absolute
            if relative is None and absolute is None:
                steps = [10.0 ** int(Decimal(n).as_tuple().exponent) for n in _NUMBER.findall(text)]
                absolute = check.last_digit * math.hypot(*steps) * (1 + 1e-9)
            if error_of(got, expected, relative or 0.0, absolute or 0.0) > 1:
                raise Failure(f"{output!r} is {got}, not {text} ({check.source})", point)
    return len(check.cases)


class Trials:
    """Trials of one definition at points that `draw` chooses."""

    def __init__(self, definition: Definition, evaluate: Evaluator, reference: Reference) -> None:
        self.definition, self.evaluate, self.reference = definition, evaluate, reference

    def point(self, draw: Draw, when: Point | None = None) -> dict[Quantity, Any] | None:
        fixed = {q: _parsed(q, value) for q, value in (when or {}).items()}
        return resolved(self.reference, sample(self.definition, draw, fixed))

    def results(self, point: Point | None, evaluate: Evaluator | None = None) -> Results | None:
        try:
            return None if point is None else (evaluate or self.evaluate)(point)
        except Refused:
            return None

    def accuracy(self, draw: Draw, *others: Evaluator) -> float | None:
        """The worst relative error of the evaluators against the formula as written."""
        point = self.point(draw)
        if point is None:
            return None
        exact = self.results(point, as_written(self.definition, self.reference))
        limit, worst = self.definition.conditioning or _WELL_CONDITIONED, None
        for evaluate in (self.evaluate, *others):
            results = self.results(point, evaluate)
            if (results is None) != (exact is None):
                raise Failure(f"the code gives {results}, the written form {exact}", point)
            for quantity in results or ():
                assert results and exact
                absolute = max(limit.absolute, _floor(quantity, limit.relative), 1e-290)
                for got, expected in pairs(results[quantity], exact[quantity]):
                    error = error_of(got, expected, limit.relative, absolute)
                    if error > 1:
                        raise Failure(f"{quantity!r} is {got}, but {expected} as written", point)
                    if expected is not None:
                        worst = max(worst or 0.0, error * limit.relative)
        return worst

    def round_trip(self, draw: Draw, forward: Evaluator) -> bool:
        """An inverse gives back what its source was given, and the source what the inverse was."""
        source, unknown = self.definition.inverts, self.definition.outputs[0]
        assert source is not None
        target = self.definition.inputs[0]
        limit = max(_EXACT, 100 * (self.definition.conditioning or _WELL_CONDITIONED).relative)
        asked = self.point(draw)
        found = (self.results(asked) or {}).get(unknown)
        if asked is None or found is None:
            return False
        rest = {q: value for q, value in asked.items() if q in source.inputs}
        back = (self.results({**rest, unknown: found}, forward) or {}).get(target)
        if error_of(back, asked[target], limit, _floor(target, limit)) > 1:
            raise Failure(f"{unknown!r} = {found} gives back {back}", asked)
        again = (self.results({**asked, target: back}) or {}).get(unknown)
        if error_of(again, found, _APPROACHED, _floor(unknown, _APPROACHED)) > 1:
            raise Failure(f"{back} gives {again}, not {found}", asked)
        return True

    def property(self, check: Property, draw: Draw) -> bool:
        when, approached = dict(check.when), False
        for quantity, value in check.when.items() if check.kind == "limit" else ():
            when[quantity] = self._approach(quantity, value)
            approached |= when[quantity] is not value
        point = self.point(draw, when)
        if point is None:
            return False
        if check.kind == "continuous":
            return self._continuous(check, point)
        results = self.results(point)
        if results is None:
            return False
        if check.kind in ("increasing", "decreasing"):
            return self._monotonic(check, point, results, draw)
        assert check.value is not None
        output = _output(self.definition, check)
        axes = [q.axis for q in (*self.definition.outputs, *self.definition.inputs) if q.axis]
        axis = next(iter(axes), None) if check.kind == "holds" else output.axis
        try:
            expected = self.reference.formula(check.value, {**point, **results}, axis)
        except Refused:
            return False
        if check.kind == "holds":
            truths = [truth for truth, _ in pairs(expected, None) if truth is not None]
            if not all(truths):
                raise Failure(f"`{check.value}` is false, with {results}", point)
            return bool(truths)
        return self._agree(
            check, results[output], expected, point, _APPROACHED if approached else _EXACT
        )

    def _agree(self, check: Property, result: Any, wanted: Any, point: Point, usual: float) -> bool:
        output, counted = _output(self.definition, check), False
        relative = usual if check.relative is None else check.relative
        for got, expected in pairs(result, wanted):
            if expected is None:
                continue
            expected = complex(expected)
            near_zero = usual if expected == 0 and check.kind == "limit" else _floor(output, usual)
            absolute = near_zero if check.absolute is None else check.absolute
            if error_of(got, expected, relative, absolute) > 1:
                shown = expected if expected.imag else expected.real
                raise Failure(f"{output!r} is {got}, not {shown} ({check.kind})", point)
            counted = True
        return counted

    @staticmethod
    def _approach(quantity: Quantity, value: Any) -> Any:
        """`value`, or a point very near it if it lies just outside the domain."""
        if isinstance(value, Term):
            ops = [getattr(part, "op", "") for part in value.as_expr().walk()]
            return {("infinity",): _FAR, ("neg", "infinity"): -_FAR}.get(tuple(ops), value)
        if isinstance(value, int | float) and value not in quantity.domain:
            inward = 1 if value <= quantity.domain.low else -1
            return value + inward * _NEAR * (abs(value) or 1)
        return value

    def _monotonic(self, check: Property, point: Point, results: Results, draw: Draw) -> bool:
        variable, output = check.variable, _output(self.definition, check)
        assert variable is not None
        other = self.point(
            draw, {**point, variable: check.when.get(variable, span(self.definition, variable))}
        )
        moved = (self.results(other) or {}).get(output)
        if other is None or moved is None or results[output] is None:
            return False
        rises = (other[variable] > point[variable]) == (check.kind == "increasing")
        for after, before in pairs(moved, results[output]):
            if after is None or before is None:
                return False
            slack = max(
                (check.relative or 1e-11) * abs(before), check.absolute or _floor(output, 1e-11)
            )
            if (after < before - slack) if rises else (after > before + slack):
                problem = f"{output!r} goes from {before} to {after} as {variable!r} goes to"
                raise Failure(f"{problem} {other[variable]}", point)
        return other[variable] != point[variable]

    def _continuous(self, check: Property, point: Point) -> bool:
        variable, output = check.variable, _output(self.definition, check)
        assert variable is not None
        joint = resolved(self.reference, {**point, variable: check.value})
        if joint is None:
            return False
        step = 1e-10 * (abs(joint[variable]) or 1)
        sides = [self.results({**joint, variable: joint[variable] + s}) for s in (-step, step)]
        if sides[0] is None or sides[1] is None:
            return False
        return self._agree(check, sides[0][output], sides[1][output], joint, _APPROACHED)
