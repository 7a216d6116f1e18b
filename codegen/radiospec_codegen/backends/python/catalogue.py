"""What is known of a module's functions, as JSON. The runtime and the command both read it."""

from __future__ import annotations

import json
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from ...graph.program import Program, Test
from ...language.definitions import Definition
from ...language.fallbacks import Fallback
from ...language.quantities import Quantity
from ...language.ranges import Range
from ...language.tables import Grid
from ...model.library import Module, doubts_of, uses
from .docstrings import citation
from .functions import Function
from .interface import guard_text, notices, passed, repeats_input, told

_NOTICES = {"error": "Error", "no_result": "No result", "warning": "Warning"}


def _range(limits: Range) -> dict[str, Any]:
    edges = {"low": limits.low, "high": limits.high}
    opens = {"low_open": limits.low_open, "high_open": limits.high_open}
    return {
        "text": str(limits),
        **{name: edge if math.isfinite(edge) else None for name, edge in edges.items()},
        **{name: True for name, is_open in opens.items() if is_open},
    }


def _quantity(quantity: Quantity) -> dict[str, Any]:
    extras = {
        "axis": quantity.axis and quantity.axis.name,
        "choices": quantity.choices,
        "aliases": quantity.aliases,
        "synonyms": quantity.synonyms,
        "hint": quantity.hint,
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


def _fallbacks(module: Module, quantity: Quantity) -> list[list[str]]:
    """The ways to work out an input, each as the full names of the functions to run."""
    chains = (item.chain for item in module.all(Fallback) if item.quantity is quantity)
    return [[f"{part.module.split('.')[-2]}.{part.name}" for part in chain] for chain in chains]


def _beside(module: Module, quantity: Quantity, definition: Definition) -> list[str]:
    """The inputs without which an optional one is not worked out."""
    wanted = {q for item in module.all(Fallback) if item.quantity is quantity for q in item.beside}
    return [q.key for q in definition.inputs if q in wanted]


def _guard(program: Program, test: Test, title: str) -> dict[str, Any]:
    severity = "error" if test.guard.severity == "untabulated" else test.guard.severity
    involved = test.guard.range_of[:1] if test.guard.range_of else test.op.inputs
    text = guard_text(test)
    return {
        "name": title,
        "severity": severity,
        "text": f"the result is NaN: {text}" if severity == "no_result" else text,
        "inputs": [q.key for q in passed(program) if q in set(involved)],
        "outputs": test.outputs if severity in ("no_result", "absent") else (),
    }


def _function(module: Module, function: Function) -> dict[str, Any]:
    program, example, definition = function.program, function.example, function.definition
    inputs, draws, parts = [], [], (definition, *uses(definition))
    titles = function.kernel.titles[len(definition.outputs) :]
    results = zip(definition.outputs, program.results, program.reasons, strict=True)
    for place, (quantity, valid) in enumerate(program.valid.items()):
        entry = _quantity(quantity)
        entry["valid"] = [{**_range(limits), "source": source} for limits, source in valid.items()]
        if quantity.plausible:
            entry["plausible"] = [{**_range(x), "mistake": text} for x, text in quantity.plausible]
        for key, values in (("default", definition.defaults), ("example", example.inputs)):
            entry.update({key: values[quantity]} if quantity in values else {})
        if ways := _fallbacks(module, quantity):
            entry["fallbacks"] = ways
        if "default" in entry and (beside := _beside(module, quantity, definition)):
            entry["derived_beside"] = beside
        if quantity.is_drawn:
            draws.append({**entry, "place": place})
        else:
            inputs.append(entry)
    return {
        "module": module.name,
        "name": definition.name,
        "equations": module.numbers_in(definition),
        "procedure": definition.is_procedure,
        **({"featured": definition.featured} if definition.featured else {}),
        "random": bool(draws),
        "summary": definition.summary,
        "source": citation(module, definition),
        "formulas": _formulas(module, definition),
        "conditions": notices(program, _NOTICES),
        "ledger": bool(definition.ledger),
        "doubts": list(dict.fromkeys(text for part in parts for text in doubts_of(part))),
        "errata": [f"{e.note} ({e.certainty})" for part in parts for e in part.errata],
        "inputs": inputs,
        "outputs": [
            {**_quantity(q), "reasons": told(reasons), "is_input": repeats_input(op, q)}
            for q, op, reasons in results
        ],
        "draws": draws,
        "guards": [_guard(program, *pair) for pair in zip(program.tests, titles, strict=False)],
        "record": function.record,
        "width": function.kernel.width,
    }


def _grid(grid: Grid) -> dict[str, Any]:
    facts = {"name": grid.name, "shape": grid.shape, "files": grid.files, "source": grid.source}
    return {**facts, "holds": _quantity(grid.holds), **grid.about}


def _plain(value: object) -> object:
    return _quantity(value) if isinstance(value, Quantity) else str(value).strip("()")


def catalogue(module: Module, functions: Sequence[Function]) -> str:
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
    lines = (json.dumps(_function(module, function), default=_plain) for function in functions)
    return head + ', "functions": [\n' + ",\n".join(lines) + "\n]}\n"
