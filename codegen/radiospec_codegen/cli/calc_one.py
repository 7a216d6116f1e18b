"""`calc` without a file: one result, for people or as JSON."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import derived, flags
from .catalogue import Function
from .computing import STATUSES, Chunk, Remark, compute
from .errors import UsageError
from .values import as_json, as_typed, brief, native


def _shown(value: Any) -> str:
    if isinstance(value, np.ndarray):
        return ", ".join(map(_shown, value.tolist()))
    return str(value).lower() if isinstance(value, bool) else f"{value:.7g}"


def _sentence(remark: Remark, chunk: Chunk) -> str:
    values = (f"{name} = {brief(as_typed(chunk.value(name, 0)))}" for name in remark.inputs)
    return f"{remark.text} [{', '.join(values)}]" if remark.inputs else remark.text


def _text(function: Function, results: Mapping[str, Any]) -> str:
    """A budget prints itself; other results get a line each."""
    if function.entry["ledger"]:
        return str(function.package.runtime.Method.of(function.code).pack([*results.values()]))
    return "\n".join(f"{name} = {_shown(value)}" for name, value in results.items())


def run(args: argparse.Namespace, fixed: Mapping[str, Any]) -> int:
    function: Function = args.function
    plan = derived.Plan(function, fixed)
    filled = [quantity.name for quantity in plan.added]
    flags.require(args, [*fixed, *filled], derived.advice(function, [*fixed, *filled]))
    chunk = Chunk(1, fixed)
    plan.fill(chunk)
    columns = compute(function, chunk, flags.randomness(args))
    results = {q.name: native(q, columns[q.name][0]) for q in function.outputs}
    errors = [_sentence(remark, chunk) for remark in chunk.remarks if remark.status == "error"]
    if errors:
        raise UsageError("\n".join(errors))
    notes = [_sentence(remark, chunk) for remark in chunk.remarks]
    for note in notes:
        print(f"warning: {note}", file=sys.stderr)
    if args.json:
        inputs = {q.name: q.default for q in function.inputs}
        inputs |= {name: chunk.value(name, 0) for name in [*fixed, *filled]}
        report = {
            "function": str(function),
            "inputs": {name: as_json(value) for name, value in inputs.items()},
            "results": {name: as_json(value) for name, value in results.items()},
            "status": max((r.status for r in chunk.remarks), key=STATUSES.index, default="ok"),
            "notes": notes,
        }
        print(json.dumps(report, indent=2))
    else:
        for name in filled:
            print(f"{name} = {_shown(chunk.value(name, 0))} (derived)")
        print(_text(function, results))
    return int(all(np.isnan(value).all() for value in results.values()))
