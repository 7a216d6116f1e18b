"""A module's functions as JSON, so that the command can list and run them without the compiler."""

from __future__ import annotations

import json
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from ...graph.program import Program
from ...language.definitions import Definition
from ...language.fallbacks import Fallback
from ...language.quantities import Quantity
from ...language.ranges import Range
from ...language.tables import Grid
from ...model.library import Module, doubts_of, uses
from ..examples import Example
from .docstrings import citation
from .interface import guard_text

_NOTICES = {"error": "Error", "no_result": "No result", "warning": "Warning"}


def _range(limits: Range) -> dict[str, Any]:
    edges = {"low": limits.low, "high": limits.high}
    return {"text": str(limits), **{k: v if math.isfinite(v) else None for k, v in edges.items()}}


def _quantity(quantity: Quantity) -> dict[str, Any]:
    extras = {
        "axis": quantity.axis and quantity.axis.name,
        "choices": quantity.choices,
        "aliases": quantity.aliases,
        "synonyms": quantity.synonyms,
    }
    return {
        "name": quantity.key,
        "stem": quantity.name,
        "unit": quantity.unit,
        "symbol": str(quantity),
        "description": quantity.description,
        "kind": quantity.kind,
        "domain": _range(quantity.domain),
        **{key: value for key, value in extras.items() if value},
    }


def _formulas(module: Module, definition: Definition) -> list[str]:
    """Every formula that a definition rests on, each after those that it uses."""
    steps = {
        (module.own(part), str(step.result), str(step.formula)): step
        for part in (*uses(definition), definition)
        for step in part.steps
        if str(step.result) != str(step.formula)
    }
    counts = Counter(symbol for symbol, _ in {key[1:] for key in steps})
    shared = {symbol for symbol, count in counts.items() if count > 1}
    lines = []
    for (part, symbol, _), step in steps.items():
        number = "" if part.is_procedure else module.cite(part)
        unnumbered = step.result in part.outputs and (part.is_procedure or not part.numbers)
        name = f"[{part.name}]" if unnumbered and symbol in shared else ""
        lines.append(f"{number} {symbol}{name} = {module.tagged(step.formula, shared)}".strip())
    return list(dict.fromkeys(lines))


def _conditions(program: Program) -> list[str]:
    lines = (
        f"{_NOTICES[test.guard.severity]}: {guard_text(test)}."
        for test in program.tests
        if test.guard.severity in _NOTICES
    )
    return list(dict.fromkeys(lines))


def _fallbacks(module: Module, quantity: Quantity) -> list[list[str]]:
    """The ways to work out an input, each as the full names of the functions to run."""
    chains = (item.chain for item in module.all(Fallback) if item.quantity is quantity)
    return [[f"{part.module.split('.')[-2]}.{part.name}" for part in chain] for chain in chains]


def _beside(module: Module, quantity: Quantity, definition: Definition) -> list[str]:
    """The inputs without which an optional one is not worked out."""
    wanted = {q for item in module.all(Fallback) if item.quantity is quantity for q in item.beside}
    return [q.key for q in definition.inputs if q in wanted]


def _function(module: Module, program: Program, example: Example) -> dict[str, Any]:
    definition = program.definition
    inputs, parts = [], (definition, *uses(definition))
    for quantity, valid in program.valid.items():
        entry = _quantity(quantity)
        entry["valid"] = [{**_range(limits), "source": source} for limits, source in valid.items()]
        for key, values in (("default", definition.defaults), ("example", example.inputs)):
            entry.update({key: values[quantity]} if quantity in values else {})
        if ways := _fallbacks(module, quantity):
            entry["fallbacks"] = ways
        if "default" in entry and (beside := _beside(module, quantity, definition)):
            entry["derived_beside"] = beside
        inputs += [] if quantity.is_drawn else [entry]
    return {
        "module": module.name,
        "name": definition.name,
        "equations": module.numbers_in(definition),
        "procedure": definition.is_procedure,
        **({"featured": definition.featured} if definition.featured else {}),
        "random": len(inputs) < len(definition.inputs),
        "summary": definition.summary,
        "source": citation(module, definition),
        "formulas": _formulas(module, definition),
        "conditions": _conditions(program),
        "ledger": bool(definition.ledger),
        "doubts": list(dict.fromkeys(text for part in parts for text in doubts_of(part))),
        "errata": [f"{e.note} ({e.certainty})" for part in parts for e in part.errata],
        "inputs": inputs,
        "outputs": [_quantity(quantity) for quantity in definition.outputs],
    }


def _grid(grid: Grid) -> dict[str, Any]:
    facts = {"name": grid.name, "shape": grid.shape, "files": grid.files, "source": grid.source}
    return {**facts, "holds": _quantity(grid.holds), **grid.about}


def _plain(value: object) -> object:
    return _quantity(value) if isinstance(value, Quantity) else str(value).strip("()")


def catalogue(module: Module, entries: Sequence[tuple[Program, Example]]) -> str:
    """One line for each function, so that a change to one shows as one line of a diff."""
    edition = module.edition
    parts: Mapping[str, Any] = {
        "module": module.name,
        "citation": edition.citation,
        "title": edition.title,
        "doubts": edition.doubts,
        "grids": [_grid(grid) for grid in module.all(Grid)],
    }
    head = json.dumps(parts, default=_plain)[:-1]
    lines = (json.dumps(_function(module, *entry), default=_plain) for entry in entries)
    return head + ', "functions": [\n' + ",\n".join(lines) + "\n]}\n"
