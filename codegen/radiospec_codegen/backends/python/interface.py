"""The parts of a generated function that face its caller: parameters and messages."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...graph.guards import INNER_STEP
from ...graph.nodes import Op
from ...graph.program import Program, Test
from ...language.quantities import Quantity

_PYTHON_TYPES = {"complex": "complex", "flag": "bool"}


def python_type(quantity: Quantity) -> str:
    return _PYTHON_TYPES.get(quantity.kind, "float")


def passed(program: Program) -> list[Quantity]:
    """The inputs that the caller gives, as against those that are drawn at random."""
    return [q for q in program.definition.inputs if not q.is_drawn]


def is_random(program: Program) -> bool:
    return any(q.is_drawn for q in program.definition.inputs)


def record_name(program: Program) -> str | None:
    if len(program.definition.outputs) == 1:
        return None
    return program.definition.name.title().replace("_", "") + "Result"


def default_of(program: Program, quantity: Quantity) -> str:
    """ " = value" for a parameter that has a default."""
    defaults = program.definition.defaults
    if quantity not in defaults:
        return ""
    value: Any = defaults[quantity]
    return f" = {float(value) if quantity.kind == 'real' and value is not None else value!r}"


def repeats_input(op: Op, output: Quantity) -> bool:
    """Whether a result is an input that has been checked against no wider a domain."""
    return op.kind == "input" and op.bounds.inside(output.domain)


def told(reasons: Sequence[str]) -> list[str]:
    """Which reason holds is not known, so a list of inner steps must not bury the author's own."""
    distinct = list(dict.fromkeys(reasons))
    declared = [text for text in distinct if not text.endswith(INNER_STEP)]
    if declared and declared != distinct:
        return [*declared, "(rarely) an inner step has no value"]
    return distinct


def guard_text(test: Test) -> str:
    text = test.guard.text.rstrip(".")
    return f"{text} ({test.guard.source})" if test.guard.source else text


def notices(program: Program, openings: Mapping[str, str]) -> list[str]:
    """A sentence for each guard whose severity has an opening."""
    tests = (test for test in program.tests if test.guard.severity in openings)
    return list(dict.fromkeys(f"{openings[t.guard.severity]}: {guard_text(t)}." for t in tests))
