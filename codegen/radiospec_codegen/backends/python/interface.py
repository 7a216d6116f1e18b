"""The parts of a generated function that face its caller: parameters, checks and signature."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...graph.guards import INNER_STEP
from ...graph.nodes import Op
from ...graph.program import Program, Test
from ...language.quantities import Quantity
from ...language.ranges import Range, real
from .constants import Constants, number, sequence
from .expressions import NOT, SUM, Code

_PYTHON_TYPES = {"complex": "complex", "flag": "bool"}
_VAST = 1e308
_GIVE_FLOATS = ("const", "div", "exp", "expm1", "ln", "log1p", "log10", "sqrt")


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


def scalar_names(program: Program) -> dict[Quantity, str]:
    """What scalar code calls each input. The parameter itself is kept for the array path."""
    return {
        q: f"{q.key}_code" if q.choices else f"{q.key}_or_nan" if program.is_optional(q) else q.key
        for q in program.definition.inputs
    }


def _inside(name: str, limits: Range) -> str:
    """A literal costs less than `math.inf`, and the few floats beyond it take the array path."""
    low, high = max(limits.low, -_VAST), min(limits.high, _VAST)
    below = "<" if limits.low_open or low == -_VAST else "<="
    above = "<" if limits.high_open or high == _VAST else "<="
    return f"{number(low)} {below} {name} {above} {number(high)}"


def _is_plain(program: Program, quantity: Quantity) -> str:
    """The test that an input is a plain number, or a short list of them, within all its ranges."""
    name, limits = quantity.key, quantity.domain
    for valid in program.valid[quantity]:
        if (narrowed := limits.meet(valid)) is None:
            return f"{name} is NotImplemented"  # no value is valid for all of the method's parts
        limits = narrowed
    if quantity.axis:
        like = next(q for q in program.definition.inputs if q.axis is quantity.axis)
        edges = (
            "" if quantity.kind == "complex" else f", {number(limits.low)}, {number(limits.high)}"
        )
        same = f" and len({name}) == len({like.key})" * (like is not quantity)
        return f"rt.is_short_list({name}{edges}){same}"
    if quantity.kind == "complex":
        return f"type({name}) in rt.NUMBER and cmath.isfinite({name})"
    kind = "is int" if quantity.kind == "integer" else "in _REAL"
    return f"type({name}) {kind} and {_inside(name, limits)}"


def scalar_entry(program: Program, constants: Constants) -> tuple[str, list[str]]:
    """The test that all inputs are plain numbers needing no remark, and what then comes first."""
    tests, lines = [], []
    for quantity, local in scalar_names(program).items():
        name = quantity.key
        if quantity.choices:
            codes = {choice: float(code) for code, choice in enumerate(quantity.choices)}
            table = constants.named(f"{name}_codes", repr(codes))
            test, value = f"type({name}) is str and {name} in {table}", f"{table}[{name}]"
        else:
            test, value = _is_plain(program, quantity), name
        if program.is_optional(quantity):
            test, value = f"{name} is None or ({test})", f"math.nan if {name} is None else {value}"
        tests.append(f"({test})")
        lines += [f"{local} = {value}"] * (local != name)
    return " and ".join(tests), lines


def repeats_input(op: Op, output: Quantity) -> bool:
    """Whether a result is an input that has been checked against no wider a domain."""
    return op.kind == "input" and op.bounds.inside(output.domain)


def _is_float(op: Op) -> bool:
    """Whether scalar code gives a float even where the caller passed whole numbers."""
    op = op.bare
    if op.kind == "select":
        return all(map(_is_float, op.args[1:]))
    if op.kind in ("add", "mul"):
        # A factor of -1 is written as a sign.
        return op.type == "real" and any(_is_float(arg) for arg in op.args if arg.value != -1)
    return op.type == "real" and op.kind in _GIVE_FLOATS


def scalar_exit(program: Program, roots: Sequence[Op], results: list[Code]) -> tuple[str, str]:
    """The test that the results need no remark, and what is then returned."""
    outputs = program.definition.outputs
    trips = list(
        zip(program.tests, (code.at(NOT) for code in results[len(outputs) :]), strict=True)
    )
    tripped = dict.fromkeys(code for test, code in trips if test.guard.severity != "absent")
    tests, values = [f"not ({' or '.join(tripped)})"] if tripped else [], []
    unbounded: list[str] = []
    for place, (quantity, code) in enumerate(zip(outputs, results, strict=False)):
        is_ready = python_type(quantity) == "float" and _is_float(roots[place])
        value = code.text if is_ready else f"{python_type(quantity)}({code.text})"
        if quantity.kind == "complex":
            sound = f"cmath.isfinite({code.text})"
        else:
            closed = Range(quantity.domain.low, quantity.domain.high)
            sound = _inside(code.at(SUM), closed)
            op = program.results[place]
            if repeats_input(op, quantity):
                sound = ""
            elif closed == real and quantity.kind != "flag" and not op.may_be_absent:
                unbounded.append(code.at(SUM))
                sound = ""
        absences = (c for t, c in trips if t.guard.severity == "absent" and place in t.outputs)
        if absent := " or ".join(absences):
            sound = sound and f"({sound} or {absent})"
            value = f"{'False' if quantity.kind == 'flag' else 'math.nan'} if {absent} else {value}"
        tests += [sound] if sound and quantity.kind != "flag" else []
        values.append(value)
    tests += [f"math.isfinite({' + '.join(unbounded)})"] if unbounded else []
    record = record_name(program)
    returned = f"tuple.__new__({record}, {sequence(values)})" if record else values[0]
    return " and ".join(tests), returned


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
