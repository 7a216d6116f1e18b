"""A module's functions as JSON, so that the command can list and run them without the compiler."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any

from ...language.quantities import Quantity
from ...language.ranges import Range
from ...language.tables import Grid
from ...model.library import Module, doubts_of
from ...passes.program import Program
from ..examples import Example
from .docstrings import citation, formulas


def _range(limits: Range) -> dict[str, Any]:
    edges = {"low": limits.low, "high": limits.high}
    return {"text": str(limits), **{k: v if math.isfinite(v) else None for k, v in edges.items()}}


def _quantity(quantity: Quantity) -> dict[str, Any]:
    extras = {
        "axis": quantity.axis and quantity.axis.name,
        "choices": quantity.choices,
        "aliases": quantity.aliases,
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


def _function(module: Module, program: Program, example: Example) -> dict[str, Any]:
    definition = program.definition
    inputs = []
    for quantity, valid in program.valid.items():
        entry = _quantity(quantity)
        entry["valid"] = [{**_range(limits), "source": source} for limits, source in valid.items()]
        for key, values in (("default", definition.defaults), ("example", example.inputs)):
            entry.update({key: values[quantity]} if quantity in values else {})
        inputs += [] if quantity.is_drawn else [entry]
    return {
        "module": module.name,
        "name": definition.name,
        "equations": module.numbers_in(definition),
        "procedure": definition.is_procedure,
        "random": len(inputs) < len(definition.inputs),
        "summary": definition.summary,
        "source": citation(module, definition),
        "formulas": formulas(module, definition),
        "doubts": doubts_of(definition),
        "errata": [item.note for item in definition.errata],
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
