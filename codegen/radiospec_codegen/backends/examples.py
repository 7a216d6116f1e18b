"""One worked call of each definition, for its documentation."""

from __future__ import annotations

import random
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..language.definitions import Definition, Step
from ..language.origin import DeclarationError
from ..language.quantities import Quantity
from ..language.tree import Node, Term
from ..model.library import uses
from ..model.sampling import sample
from ..reference.evaluation import Reference, Refused, Scope

_TRIES = 30
_MOST_STEPS = 700


@dataclass(frozen=True)
class Example:
    inputs: dict[Quantity, Any]
    shown: tuple[Quantity, str] | None
    """A result and its first five digits."""


def contains(definition: Definition, *ops: str) -> bool:
    """Whether one of these operations is written in the definition or in any that it uses."""
    return any(p.op in ops for used in (definition, *uses(definition)) for p in used.parts(Node))


def resolved(reference: Reference, point: Mapping[Quantity, Any]) -> dict[Quantity, Any] | None:
    """`point` with each formula in it evaluated from the rest; None if one has no value."""
    values = {q: value for q, value in point.items() if not isinstance(value, Term)}
    pending = {q: value.as_expr() for q, value in point.items() if isinstance(value, Term)}
    while pending:
        quantity = next((q for q, e in pending.items() if e.free.keys() <= values.keys()), None)
        if quantity is None:
            raise DeclarationError(f"the values for {list(pending)} rest on each other")
        expr = pending.pop(quantity)
        try:
            value = reference.formula(expr, values, quantity.axis)
        except Refused:
            return None
        items = value if isinstance(value, list) else [value]
        if any(item is None for item in items):
            return None
        plain = [(complex if quantity.kind == "complex" else float)(item) for item in items]
        values[quantity] = plain if isinstance(value, list) else plain[0]
    return {q: values[q] for q in point}


class _TooSlow(Exception):
    pass


class _Brief(Reference):
    """Gives up on a long calculation, such as the root of a sum, so that a build stays quick."""

    steps_left = _MOST_STEPS

    def step(self, definition: Definition, step: Step, scope: Scope) -> Any:
        self.steps_left -= 1
        if self.steps_left < 0:
            raise _TooSlow
        return super().step(definition, step, scope)


@cache
def example_of(definition: Definition) -> Example:
    """The declared example, filled in from defaults and the middle of each range."""
    reference, generator = Reference(20), random.Random(0)
    given = {**definition.defaults, **definition.example}
    for attempt in range(_TRIES):
        draw = generator.random if attempt else lambda: generator.uniform(0.35, 0.65)
        point = resolved(reference, sample(definition, draw, given, digits=2))
        if point is None:
            continue
        inputs = {q: v for q, v in point.items() if q in definition.example or q not in given}
        if contains(definition, "grid", "Integral"):
            return Example(inputs, None)
        try:
            results = _Brief(20)(definition, point)
        except _TooSlow:
            return Example(inputs, None)
        except Refused:
            continue
        if any(value is not None for value in results.values()):
            numbers = {q: v for q, v in results.items() if q.kind == "real" and not q.axis}
            shown = [(q, f"{float(v):.5g}") for q, v in numbers.items() if v and abs(v) > 1e-40]
            return Example(inputs, shown[0] if shown else None)
    raise DeclarationError(
        f"{definition!r}: no typical inputs give a result; add example= or sampled=",
        definition.location,
    )
