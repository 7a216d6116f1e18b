"""Recognise a declared property that only holds a definition to itself."""

from __future__ import annotations

import graphlib
from collections.abc import Iterable
from functools import cache

from ..language.definitions import Definition
from ..language.evidence import Property
from ..language.quantities import Quantity
from ..language.tree import COMPARISONS, Expr, Node
from ..language.units import UnitError
from ..model.library import uses
from .fingerprint import fingerprint, of_step


def named_in(formulas: Iterable[Expr]) -> set[Definition]:
    """The definitions that these formulas name, and all that those rest on."""
    parts = (part for formula in formulas for part in formula.walk())
    named = {part.data[0] for part in parts if isinstance(part, Node) and part.op == "ref"}
    return named.union(*map(uses, named))


@cache
def agrees_with_itself(definition: Definition, check: Property) -> bool:
    """Whether the check restates the formula, or undoes the search that the formula makes."""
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
    if not (isinstance(value, Node) and value.op in COMPARISONS):
        return False
    # Either the two sides are the same, or one is a difference that is zero by construction.
    sides = [fingerprint(side, known) for side in value.args]
    gaps = (s.args[0] for s in value.args if isinstance(s, Node) and s.op == "Abs")
    return sides[0] == sides[1] or any(fingerprint(gap, known) == 0 for gap in gaps)


def _is_round_trip(definition: Definition, value: Expr) -> bool:
    parts = (part for step in definition.steps for part in step.formula.walk())
    searched = [p.args[0] for p in parts if isinstance(p, Node) and p.op == "root"]
    solved = {
        part.data[0]
        for body in searched
        for part in body.walk()
        if isinstance(part, Node) and part.op == "ref"
    }
    puts_back = any(output in value.free for output in definition.outputs)
    searches = any(isinstance(part, Node) and part.op == "root" for part in value.walk())
    return (puts_back or searches) and not solved.isdisjoint(named_in([value]))
