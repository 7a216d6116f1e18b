"""Assemble what the templates need to write one function."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from ...graph.nodes import Op, ordered
from ...graph.outlining import Unit
from ...graph.program import Program
from ...language.definitions import Definition
from ...language.ledger import Line
from ...language.quantities import Quantity
from ...passes import axis_loops, pipeline
from ..examples import example_of
from . import interface
from .array_body import ArrayBody
from .constants import Constants, sequence, string
from .docstrings import docstring
from .scalar_body import ScalarBody
from .statements import Body


@dataclass(frozen=True)
class ScalarPath:
    entry: str
    lines: list[str]
    exit: str
    returned: str


def _ledger_line(line: Line) -> str:
    field = ("", "") if line.quantity is None else (line.quantity.key, line.quantity.unit)
    return sequence(map(string, (line.role, line.label, *field)))


def _has_scalar_form(definition: Definition, roots: Sequence[Op]) -> bool:
    listed = [q for q in definition.inputs if q.axis]
    if any(q.axis for q in definition.outputs) or any(q.is_drawn for q in definition.inputs):
        return False
    if any(
        q.kind not in ("real", "complex") or definition.defaults.get(q, 0) is None for q in listed
    ):
        return False
    return not any(
        op.kind in axis_loops.UNSUPPORTED
        or (op.kind == "integral" and not op.data)
        or (op.kind == "call" and not op.data.has_scalar_form)
        for op in ordered(roots)
    )


def _titles(program: Program) -> list[str]:
    """A name for each thing that the kernel gives: the results, then the tests of the guards."""
    outputs = program.definition.outputs
    titles = [q.key for q in outputs]
    for test in program.tests:
        about = test.guard.text or outputs[test.outputs[0]].key
        title = textwrap.shorten(f"{test.guard.severity}: {about}", 56, placeholder="...")
        repeats = sum(known.startswith(title) for known in titles)
        titles.append(f"{title} ({repeats + 1})" if repeats else title)
    return titles


class Function:
    """`shared` has the bodies that other functions call, by the ends of their names."""

    def __init__(self, unit: Unit, constants: Constants) -> None:
        program = self.program = unit.program
        definition = self.definition = program.definition
        self.name, self.example = definition.name, example_of(definition)
        self.doc = docstring(unit.routine.module, program, self.example)
        self.record = interface.record_name(program)
        self.is_random = interface.is_random(program)
        self.passed = interface.passed(program)
        self.ledger = [_ledger_line(line) for line in definition.ledger]
        names = {q: q.key for q in definition.inputs}
        self.shared: dict[str, Body] = {}
        if values := unit.values:
            routine, g = unit.routine, values.graph
            body = ArrayBody(g, pipeline.optimised(values, pipeline.ARRAY), names, constants)
            self.shared["array"] = body
            routine.cost, routine.width, routine.reads_map = body.cost, body.width, body.reads_map
            routine.has_scalar_form = _has_scalar_form(definition, values.results)
            if routine.has_scalar_form:
                roots = pipeline.optimised(values, pipeline.SCALAR)
                self.shared["scalar"] = ScalarBody(g, roots, names, constants)
        self.scalar = self._scalar_path(unit.kernel, constants)
        roots = pipeline.optimised(program, pipeline.ARRAY, unit.kernel)
        self.kernel = ArrayBody(program.graph, roots, names, constants)
        self.returned = dict(zip(_titles(program), self.kernel.results, strict=True))

    def _scalar_path(self, roots: list[Op], constants: Constants) -> ScalarPath | None:
        program = self.program
        if not self.passed or not _has_scalar_form(self.definition, roots):
            return None
        entry, opening = interface.scalar_entry(program, constants)
        roots = pipeline.optimised(program, pipeline.SCALAR, roots)
        body = ScalarBody(program.graph, roots, interface.scalar_names(program), constants)
        return ScalarPath(
            entry, opening + body.lines, *interface.scalar_exit(program, roots, body.results)
        )

    def parameters(self, types: str = "array") -> str:
        """The parameter list, with the types of a "scalar" or an "array" call."""
        listed = [
            f"{q.key}: {self._type(q, types)}{interface.default_of(self.program, q)}"
            for q in self.passed
        ]
        if self.is_random:
            sizes = "None" if types == "scalar" else "int | tuple[int, ...] | None"
            listed += ["rng: np.random.Generator", f"size: {sizes} = None"]
        return ", ".join(["*", *listed]) if listed else ""

    def _type(self, quantity: Quantity, types: str) -> str:
        single = "str" if quantity.choices else interface.python_type(quantity)
        if types == "scalar":
            text = f"{single} | Sequence[{single}]" if quantity.axis else single
        else:
            text = "ArrayLike"
        return f"{text} | None" if self.program.is_optional(quantity) else text

    def result_type(self, types: str) -> str:
        first = self.definition.outputs[0]
        dtype = {"complex": "np.complex128", "flag": "np.bool_"}.get(first.kind, "np.float64")
        if self.record:
            return f"{self.record}[{'float' if types == 'scalar' else 'NDArray[np.float64]'}]"
        if types == "scalar" and not first.axis:
            return interface.python_type(first)
        return f"NDArray[{dtype}]"

    @property
    def any_result_type(self) -> str:
        return " | ".join(dict.fromkeys(map(self.result_type, ("scalar", "array"))))
