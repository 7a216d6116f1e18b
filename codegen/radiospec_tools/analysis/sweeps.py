"""What to plot, and the values that the generated function gives for it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from radiospec_codegen.backends.examples import contains, example_of
from radiospec_codegen.language.definitions import Definition
from radiospec_codegen.language.origin import DeclarationError
from radiospec_codegen.language.ranges import Range
from radiospec_codegen.model.sampling import span, within

from ..cases import derived
from ..cases.computing import Chunk, compute
from ..catalogue import Function, Quantity

_POINTS, _FEW_POINTS = 241, 49
MOST_CURVES = 10


class Curve(NamedTuple):
    """`y` is NaN where there is no result, and `warned` true where a call would warn."""

    member: Any
    x: Any
    y: Any
    warned: Any
    diagnostics: list[str]


@dataclass(frozen=True)
class Sweep:
    """`output` against `swept`, with a curve for each of the `members` of the input `family`."""

    function: Function
    definition: Definition
    output: Quantity
    swept: Quantity
    limits: tuple[float, float]
    fixed: Mapping[str, Any]
    family: str | None = None
    members: Sequence[Any] = (None,)
    log_x: bool | None = None
    randomness: Mapping[str, Any] = field(default_factory=dict)

    @property
    def is_logarithmic(self) -> bool:
        low, high = self.limits
        wide = low > 0 and high >= 100 * low and not self.swept.unit.startswith("dB")
        return wide if self.log_x is None else self.log_x

    def curves(self) -> list[Curve]:
        count = _FEW_POINTS if contains(self.definition, "Integral") else _POINTS
        x = (np.geomspace if self.is_logarithmic else np.linspace)(*self.limits, count)
        x, found = np.unique(np.round(x)) if self.swept.kind == "integer" else x, []
        for member in self.members:
            fixed = {**self.fixed, self.family: member} if self.family else self.fixed
            chunk = Chunk(len(x), fixed, {self.swept.name: x})
            derived.completed(self.function, chunk)
            y = compute(self.function, chunk, self.randomness)[self.output.name]
            y, texts = np.abs(y) if np.iscomplexobj(y) else y, [d.text for d in chunk.diagnostics]
            found.append(Curve(member, x, y, chunk.rows_with("warning"), texts))
        return found


def can_be_swept(quantity: Quantity) -> bool:
    return quantity.kind in ("real", "integer") and quantity.axis is None


def results_of(function: Function, definition: Definition) -> dict[str, Quantity]:
    """The results that can be plotted, with the bottom line of a budget first."""
    outputs = {q.name: q for q in function.outputs}
    lines = (line.quantity for line in definition.ledger if line.role == "total")
    totals = [outputs[q.key] for q in lines if q is not None and q.unit.startswith("dB")]
    ordered = [*totals[::-1], *outputs.values()]
    return {q.name: q for q in ordered if not q.axis and q.kind != "flag"}


def _span(definition: Definition, quantity: Quantity) -> Range | None:
    """The range over which an input is sampled, if it is one real number and has such a range."""
    declared = next(q for q in definition.inputs if q.key == quantity.name)
    try:
        return span(definition, declared) if can_be_swept(quantity) else None
    except DeclarationError:
        return None


def _members(quantity: Quantity, example: Any, limits: Range | None) -> list[Any]:
    """Up to five choices of an option, or the example's value with two round ones."""
    if choices := quantity.choices:
        return sorted([*dict.fromkeys([example, *choices])][:5], key=choices.index)
    if limits is None:
        return []
    near = [example / 2, example * 2] if example and not quantity.unit.startswith("dB") else []
    spread = [float(f"{within(limits, fraction):.1g}") for fraction in (0.2, 0.8, 0.5)]
    whole = quantity.kind == "integer"
    others = (round(v) if whole else v for v in (*near, *spread) if v in limits)
    return sorted(list(dict.fromkeys([example, *others]))[:3])


def _varies(values: Any) -> bool:
    finite = values[np.isfinite(values)]
    return finite.size > values.size / 4 and np.ptp(finite) > 1e-6 * np.abs(finite).max()


def _asked(definition: Definition, quantities: Sequence[Quantity]) -> list[Quantity]:
    """Those of `quantities` that `plot=` names, in its order."""
    return [q for asked in definition.plot or () for q in quantities if q.name == asked.key]


def _candidates(function: Function, definition: Definition) -> Iterator[Sweep]:
    given = {**definition.defaults, **example_of(definition).inputs}
    fixed = {q.key: given[q] for q in definition.inputs if given[q] is not None}
    spans = {q: r for q in function.inputs if (r := _span(definition, q)) and r.low < r.high}
    wide_first = sorted(spans, key=lambda q: 0 < spans[q].high < 1.2 * spans[q].low)
    inputs = _asked(definition, function.inputs) or [q for q in wide_first if q.name in fixed]
    outputs = _asked(definition, function.outputs)
    for output in outputs or [*results_of(function, definition).values()][:1]:
        for swept, limits in ((q, spans[q]) for q in inputs if q in spans):
            # An open edge is not a value: step inside it.
            inward = (limits.high - limits.low) / 1000
            edges = (limits.low + inward * limits.low_open, limits.high - inward * limits.high_open)
            rest = {name: value for name, value in fixed.items() if name != swept.name}
            yield Sweep(function, definition, output, swept, edges, rest)


def standard(function: Function, definition: Definition) -> Sweep | None:
    """The plot that `plot=` asks for. Else the first input that moves the result is swept, and
    an option or the next such input makes the family."""
    if contains(definition, "grid") or function.entry["random"]:
        return None
    sweep = next((s for s in _candidates(function, definition) if _varies(s.curves()[0].y)), None)
    if sweep is None:
        return None
    others = [q for q in function.inputs if q.name in sweep.fixed and not q.axis]
    options_first = sorted(others, key=lambda q: not q.choices)
    for family in _asked(definition, others) if definition.plot else options_first:
        rest = dict(sweep.fixed)
        members = _members(family, rest.pop(family.name), _span(definition, family))
        several = replace(sweep, fixed=rest, family=family.name, members=members)
        drawn = [curve for curve in several.curves() if _varies(curve.y)]
        if drawn[1:] and not np.allclose(drawn[0].y, drawn[-1].y, 1e-2, 0, equal_nan=True):
            return replace(several, members=[curve.member for curve in drawn])
    return sweep
