"""Docstrings in the numpy style."""

from __future__ import annotations

import textwrap
from typing import Any

from ...graph.guards import INNER_STEP
from ...graph.program import Program
from ...language.definitions import Definition, Ref
from ...language.quantities import Quantity
from ...language.ranges import real
from ...model.library import Module, bracketed, doubts_of, source_of
from ..examples import Example
from .interface import default_of, is_random, notices, passed, python_type, record_name

_WIDTH = 92
_NOTICES = {"error": "Raises ValueError", "no_result": "Gives NaN and warns", "warning": "Warns"}


def escaped(text: str) -> str:
    """`text` as it must stand between triple quotes."""
    return text.replace("\\", "\\\\").replace('"', '\\"')


def wrapped(text: str, indent: str = "", hanging: str = "") -> list[str]:
    return textwrap.wrap(
        escaped(text), _WIDTH, initial_indent=indent, subsequent_indent=indent + hanging,
        break_on_hyphens=False, break_long_words=False,
    )  # fmt: skip


def citation(module: Module, definition: Definition) -> str:
    """As in "Design note 3 §2.3.2, (12) to (18)"."""
    return ", ".join(
        filter(None, [source_of(definition), bracketed(module.numbers_in(definition))])
    )


def formulas(module: Module, definition: Definition) -> list[str]:
    """The equations that a definition names, and its own."""
    named = [part.source for part in definition.parts(Ref)]
    return [
        module.statement(part, part.steps[0])
        for part in dict.fromkeys([*named, definition])
        if not part.is_procedure
    ]


def _described(quantity: Quantity, *more: str) -> list[str]:
    facts = [f"{quantity.description.rstrip('.')} ({quantity})"]
    facts[0] += f", in {quantity.unit}." if quantity.unit else "."
    facts += [f"One of {', '.join(map(repr, quantity.choices))}."] * bool(quantity.choices)
    facts += [f"The last axis counts {quantity.axis.name}."] if quantity.axis else []
    return wrapped(" ".join([*facts, *more]), "    ")


def _parameters(program: Program) -> list[str]:
    lines = []
    for quantity in passed(program):
        kind = {"option": "str", "integer": "int"}.get(quantity.kind, python_type(quantity))
        default = (
            default_of(program, quantity)
            .replace(" =", ", default")
            .replace("default None", "optional")
        )
        ranges = [f"Must be {quantity.domain}."] * (quantity.domain != real)
        ranges += [
            f"Valid: {limits} ({source})." for limits, source in program.valid[quantity].items()
        ]
        lines += [
            f"{quantity.key} : {kind} or array_like{escaped(default)}",
            *_described(quantity, *ranges),
        ]
    if is_random(program):
        lines += ["rng : numpy.random.Generator", "    The source of the random draws."]
        lines += [
            "size : int or tuple of int, optional",
            "    A shape that the inputs broadcast to.",
        ]
    return lines


def _returns(program: Program) -> list[str]:
    lines = []
    for quantity in program.definition.outputs:
        kinds = "ndarray" if quantity.axis else f"{python_type(quantity)} or ndarray"
        lines += [f"{quantity.key} : {kinds}", *_described(quantity)]
    return lines


def _notes(module: Module, program: Program) -> list[str]:
    definition = program.definition
    lines = wrapped(f"Source: {citation(module, definition)}.")
    lines += wrapped(f"The results are the fields of a {record_name(program)}.") * (
        len(definition.outputs) > 1
    )
    if printed := formulas(module, definition):
        lines += ["", *(line for text in printed for line in wrapped(text, "    ", "    "))]
    remarks = notices(program, _NOTICES)
    remarks += [
        f"Gives NaN and warns: {text}."
        for texts in program.reasons
        for text in texts
        if not text.endswith(INNER_STEP)
    ]
    remarks += [f"Caveat: {text}" for text in doubts_of(definition)]
    remarks += [f"Erratum ({item.certainty}): {item.note}" for item in definition.errata]
    if remarks:
        lines += [
            "",
            *(line for text in dict.fromkeys(remarks) for line in wrapped(f"- {text}", "", "  ")),
        ]
    return lines


def _shown(value: Any) -> str:
    return repr(
        int(value)
        if isinstance(value, float) and value.is_integer() and abs(value) < 1e6
        else value
    )


def _example(program: Program, example: Example) -> list[str]:
    definition = program.definition
    arguments = [
        f"{q.key}={_shown(value)}" for q, value in example.inputs.items() if not q.is_drawn
    ]
    arguments += ["rng=np.random.default_rng(1)"] * is_random(program)
    listed = ", ".join(argument.replace(" ", "\0") for argument in arguments)
    rows = (
        row.replace("\0", " ")
        for row in textwrap.wrap(listed, 84, break_long_words=False, break_on_hyphens=False)
    )
    lines = [
        f">>> result = {definition.name}(",
        *(f"...     {escaped(row)}" for row in rows),
        "... )",
    ]
    if len(whole := f"{lines[0]}{escaped(', '.join(arguments))})") <= _WIDTH:
        lines = [whole]
    if example.shown is not None and not is_random(program):
        quantity, text = example.shown
        field = f"result.{quantity.key}" if record_name(program) else "result"
        lines += [f">>> print(f'{{{field}:.5g}}')", text]
    return lines


def docstring(module: Module, program: Program, example: Example) -> list[str]:
    summary, _, rest = program.definition.summary.partition(". ")
    lines = wrapped(summary.rstrip(".") + ".") + (["", *wrapped(rest)] if rest else [])
    sections = {
        "Parameters": _parameters(program),
        "Returns": _returns(program),
        "Notes": _notes(module, program),
        "Examples": _example(program, example),
    }
    for title, body in sections.items():
        lines += ["", title, "-" * len(title), *body] if body else []
    return lines
