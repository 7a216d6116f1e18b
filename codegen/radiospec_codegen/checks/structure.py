"""Undeclared symbols, cycles, dead steps and names or numbers used twice."""

from __future__ import annotations

import graphlib
import keyword
from collections.abc import Iterator

from ..language.definitions import Definition
from ..language.evidence import Property, Values
from ..language.origin import DeclarationError, Location
from ..language.quantities import Quantity
from ..language.tables import Table
from ..language.tree import Expr
from ..model.library import Module


def conditions(definition: Definition) -> list[Expr]:
    return [test.as_expr() for test, _ in (*definition.requires, *definition.valid_if)]


def errors_in(definition: Definition) -> Iterator[DeclarationError]:
    def error(problem: str, at: Location = definition.location) -> DeclarationError:
        return DeclarationError(f"{definition!r}: {problem}", at)

    needs: dict[Quantity, dict[Quantity, None]] = {}
    for step in definition.steps:
        if step.result in needs:
            yield error(f"two steps give {step.result!r}", step.location)
        needs[step.result] = step.formula.free
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as cycle:
        yield error("a cycle: " + " needs ".join(q.key for q in reversed(cycle.args[1])))
        return
    for quantity in definition.inputs:
        if quantity in needs:
            yield error(f"{quantity!r} is an input, but a step gives it too")
    known = {*definition.inputs, *needs}
    aside = [q for test in conditions(definition) for q in test.free] + list(definition.valid)
    aside += definition.computed_as.free if definition.computed_as is not None else ()
    wanted = [*definition.outputs, *aside]
    for quantity in dict.fromkeys([*wanted, *(q for free in needs.values() for q in free)]):
        if quantity not in known:
            twin = next((q for q in known if q.key == quantity.key), None)
            hint = f"; the {twin!r} of {twin.location} is another quantity" if twin else ""
            yield error(
                f"undeclared symbol {quantity!r} ({quantity.location}): "
                f"it is no input and no step gives it{hint}"
            )
    for quantity in wanted:
        wanted.extend(q for q in needs.get(quantity, ()) if q not in wanted)
    for quantity in (*definition.inputs, *needs):
        if quantity not in wanted:
            yield error(f"{quantity!r} has no bearing on any result")
    for group in (definition.inputs, definition.outputs):
        keys = [q.key for q in group]
        for key in sorted({key for key in keys if keys.count(key) > 1}):
            yield error(f"two quantities are named {key}")
    if any(q.is_drawn for q in definition.inputs):
        for key in sorted({q.key for q in definition.inputs} & {"rng", "size"}):
            yield error(f"a function that draws at random has its own {key}: rename the quantity")
    for quantity in (*definition.defaults, *definition.example, *definition.sampled):
        if quantity not in definition.inputs:
            yield error(f"{quantity!r} is given a value but is no input")
    for quantity in definition.plot or ():
        if quantity not in (*definition.inputs, *definition.outputs) or quantity.axis is not None:
            yield error(f"the plot names {quantity!r}, which is no single input or result")
    for line in definition.ledger:
        if line.quantity is not None and line.quantity not in definition.outputs:
            yield error(f"the budget table shows {line.quantity!r}, which is no output")
    for check in definition.all_checks:
        for problem in _check_problems(definition, check):
            yield error(problem, check.location)


def _check_problems(definition: Definition, check: object) -> Iterator[str]:
    assert isinstance(check, Values | Property)
    general = isinstance(check, Property) and check.kind == "holds"
    if check.output not in (None, *definition.outputs):
        yield f"{check.output!r} is no result"
    elif check.output is None and len(definition.outputs) > 1 and not general:
        yield "say which result the check is about, with output="
    if isinstance(check, Values):
        named = list(check.cases[0][0])
        for quantity in definition.inputs:
            if quantity not in named and quantity not in definition.defaults:
                yield f"the check gives no value for {quantity!r}"
    else:
        named = [*check.when, *([check.variable] if check.variable is not None else [])]
        free = check.value.free if check.value is not None else ()
        named += [q for q in free if q not in definition.outputs]
    for quantity in named:
        if quantity not in definition.inputs:
            yield f"the check names {quantity!r}, which is no input"


def clashes_in(module: Module) -> Iterator[DeclarationError]:
    seen: dict[str, Location] = {}
    items: list[Definition | Table] = [*module.definitions, *module.all(Table)]
    for item in items:
        if not item.name.isidentifier() or keyword.iskeyword(item.name) or item.name[0] == "_":
            yield DeclarationError(f"{item.name!r} cannot be a public name", item.location)
        labels = [f"the name {item.name.upper() if isinstance(item, Table) else item.name}"]
        if isinstance(item, Definition):
            labels += [f"the number ({number}) {item.part}".strip() for number in item.numbers]
            if any(file.name == item.name for file in module.files):
                yield DeclarationError(f"a file is named {item.name} too", item.location)
        for label in labels:
            if label in seen:
                advice = "; if the source prints two formulas under it, give each a part="
                problem = f"{label} is already used at {seen[label]}"
                problem += advice if "number" in label else ""
                yield DeclarationError(problem, item.location)
            seen.setdefault(label, item.location)
