"""What to plot, and the values that the generated function gives for it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..backends.examples import contains, example_of
from ..backends.python.introspection import runtime_of
from ..language.definitions import Definition
from ..language.origin import DeclarationError
from ..language.quantities import Quantity
from ..language.ranges import Range
from ..model.sampling import span, within

_POINTS, _FEW_POINTS = 241, 49
MOST_CURVES = 10


@dataclass(frozen=True)
class Sweep:
    """`output` against `swept`, with a curve for each of the `members` of `family`."""

    definition: Definition
    output: Quantity
    swept: Quantity
    limits: tuple[float, float]
    fixed: Mapping[Quantity, Any]
    family: Quantity | None = None
    members: Sequence[Any] = (None,)
    log_x: bool | None = None
    extra: Mapping[str, Any] = field(default_factory=dict)
    """Keywords of the call that are no inputs, such as `rng`."""

    @property
    def is_logarithmic(self) -> bool:
        low, high = self.limits
        wide = low > 0 and high >= 100 * low and not self.swept.unit.startswith("dB")
        return wide if self.log_x is None else self.log_x


@dataclass(frozen=True)
class Curve:
    """`y` is NaN where there is no result, and `warned` true where a call would warn."""

    member: Any
    x: Any
    y: Any
    warned: Any
    findings: list[Any]


def can_be_swept(quantity: Quantity) -> bool:
    return quantity.kind in ("real", "integer") and quantity.axis is None


def results_of(definition: Definition) -> list[Quantity]:
    """The results that can be plotted, with the bottom line of a budget first."""
    lines = (line.quantity for line in definition.ledger if line.role == "total")
    totals = [q for q in lines if q is not None and q.unit.startswith("dB")]
    ordered = dict.fromkeys([*totals[::-1], *definition.outputs])
    return [q for q in ordered if q.axis is None and q.kind != "flag"]


def _places(sweep: Sweep) -> Any:
    count = _FEW_POINTS if contains(sweep.definition, "Integral") else _POINTS
    x = (np.geomspace if sweep.is_logarithmic else np.linspace)(*sweep.limits, count)
    return np.unique(np.round(x)) if sweep.swept.kind == "integer" else x


def curves(sweep: Sweep, function: Callable[..., Any]) -> list[Curve]:
    runtime = runtime_of(function)
    x, found = _places(sweep), []
    for member in sweep.members:
        values = {**sweep.fixed, sweep.swept: x}
        values.update({} if sweep.family is None else {sweep.family: member})
        keywords = {q.key: value for q, value in values.items()}
        results, masks = runtime.diagnose(function, {**keywords, **sweep.extra})
        y = results[sweep.output.key]
        warned = np.zeros(x.shape, bool)
        for finding, mask in masks.items():
            warned |= mask & (finding.severity == "warning")
        found.append(Curve(member, x, np.abs(y) if np.iscomplexobj(y) else y, warned, list(masks)))
    return found


def _span(definition: Definition, quantity: Quantity) -> Range | None:
    try:
        return span(definition, quantity)
    except DeclarationError:
        return None


def _is_narrow(definition: Definition, quantity: Quantity) -> bool:
    limits = _span(definition, quantity)
    return limits is None or 0 < limits.high < 1.2 * limits.low


def _members(definition: Definition, quantity: Quantity, example: Any) -> list[Any]:
    """Up to five choices of an option, or the example's value with two round ones."""
    if quantity.choices:
        return sorted(
            [*dict.fromkeys([example, *quantity.choices])][:5], key=quantity.choices.index
        )
    if not can_be_swept(quantity) or (limits := _span(definition, quantity)) is None:
        return []
    near = [example / 2, example * 2] if example and not quantity.unit.startswith("dB") else []
    spread = [float(f"{within(limits, share):.1g}") for share in (0.2, 0.8, 0.5)]
    whole = quantity.kind == "integer"
    others = (round(v) if whole else v for v in (*near, *spread) if v in limits)
    return sorted(list(dict.fromkeys([example, *others]))[:3])


def _varies(values: Any) -> bool:
    finite = values[np.isfinite(values)]
    return finite.size > values.size / 4 and np.ptp(finite) > 1e-6 * np.abs(finite).max()


def _candidates(definition: Definition) -> Iterator[Sweep]:
    given = {**definition.defaults, **example_of(definition).inputs}
    fixed = {q: given[q] for q in definition.inputs if given[q] is not None}
    asked = definition.plot or ()
    inputs = [q for q in asked if q in definition.inputs]
    inputs = inputs or sorted(filter(can_be_swept, fixed), key=lambda q: _is_narrow(definition, q))
    for output in [q for q in asked if q in definition.outputs] or results_of(definition)[:1]:
        for swept in filter(can_be_swept, inputs):
            if (limits := _span(definition, swept)) is not None and limits.low < limits.high:
                # An open edge is not a value: step inside it.
                inward = (limits.high - limits.low) / 1000
                edges = (
                    limits.low + inward * limits.low_open,
                    limits.high - inward * limits.high_open,
                )
                rest = {q: value for q, value in fixed.items() if q is not swept}
                yield Sweep(definition, output, swept, edges, rest)


def standard(definition: Definition, function: Callable[..., Any]) -> Sweep | None:
    """The plot that `plot=` asks for. Else the first input that moves the result is swept, and
    an option or the next such input makes the family."""
    if contains(definition, "grid") or any(q.is_drawn for q in definition.inputs):
        return None
    sweep = next((s for s in _candidates(definition) if _varies(curves(s, function)[0].y)), None)
    if sweep is None:
        return None
    others = sorted(sweep.fixed, key=lambda q: not q.choices)
    for family in [q for q in definition.plot or others if q in sweep.fixed and q.axis is None]:
        rest = {q: value for q, value in sweep.fixed.items() if q is not family}
        members = _members(definition, family, sweep.fixed[family])
        several = replace(sweep, fixed=rest, family=family, members=members)
        drawn = [curve for curve in curves(several, function) if _varies(curve.y)]
        if drawn[1:] and not np.allclose(drawn[0].y, drawn[-1].y, 1e-2, 0, equal_nan=True):
            return replace(several, members=[curve.member for curve in drawn])
    return sweep


def valid_between(function: Callable[..., Any], quantity: Quantity) -> tuple[float, float]:
    """Where all the ranges of validity of an input meet."""
    spec = next(
        s for s in runtime_of(function).Method.of(function).inputs if s.name == quantity.key
    )
    lows, highs = zip((-np.inf, np.inf), *(limits.edges for limits in spec.valid), strict=True)
    return max(lows), min(highs)
