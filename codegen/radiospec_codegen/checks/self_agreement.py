"""Recognise a declared property that only holds a definition to itself."""

from __future__ import annotations

import graphlib
from collections.abc import Iterable
from functools import cache

from ..language.definitions import Definition, Ref
from ..language.evidence import Property
from ..language.nodes import Root
from ..language.quantities import Quantity
from ..language.tree import Apply, Expr
from ..language.units import UnitError
from ..model.library import uses
from .fingerprint import fingerprint, of_step


def named_in(formulas: Iterable[Expr]) -> set[Definition]:
    """The definitions that these formulas name, and all that those rest on."""
    parts = (part for formula in formulas for part in formula.walk())
    named = {part.source for part in parts if isinstance(part, Ref)}
    return named.union(*map(uses, named))


@cache
def agrees_with_itself(definition: Definition, check: Property) -> bool:
    """Whether the check restates the formula, or undoes the root finding in the formula."""
    if check.value is None or check.kind == "continuous":
        return False
    try:
        return _restates(definition, check, check.value) or _is_round_trip(definition, check.value)
    except UnitError:
        return False


def _restates(definition: Definition, check: Property, value: Expr) -> bool:
    steps = {step.result: step for step in definition.steps}
    order = graphlib.TopologicalSorter({q: step.formula.free for q, step in steps.items()})
    known: dict[Quantity, int] = {}
    for quantity in order.static_order():
        if quantity in steps:
            known[quantity] = of_step(steps[quantity], known)
    if check.kind != "holds":
        output = definition.outputs[0] if check.output is None else check.output
        return fingerprint(value, known) == known.get(output)
    if not (isinstance(value, Apply) and value.record.unit == "comparison"):
        return False
    # Either the two sides are the same, or one is a difference that is zero by construction.
    sides = [fingerprint(side, known) for side in value.args]
    gaps = (s.args[0] for s in value.args if s.op == "Abs")
    return sides[0] == sides[1] or any(fingerprint(gap, known) == 0 for gap in gaps)


def _is_round_trip(definition: Definition, value: Expr) -> bool:
    searched = (part for root in definition.parts(Root) for part in root.args[0].walk())
    solved = {part.source for part in searched if isinstance(part, Ref)}
    puts_back = any(output in value.free for output in definition.outputs)
    searches = any(isinstance(part, Root) for part in value.walk())
    return (puts_back or searches) and not solved.isdisjoint(named_in([value]))
