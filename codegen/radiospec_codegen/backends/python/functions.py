"""Assemble what the templates need to write one function."""

from __future__ import annotations

from dataclasses import dataclass

from ...graph.nodes import ordered
from ...graph.program import Program
from ...language.ledger import Line
from ...language.quantities import Quantity
from ...model.library import Module
from ...passes import axis_loops, pipeline
from ..examples import Example
from . import interface
from .array_body import ArrayBody
from .constants import Constants, sequence, string
from .docstrings import docstring
from .scalar_body import ScalarBody


@dataclass(frozen=True)
class ScalarPath:
    entry: str
    lines: list[str]
    exit: str
    returned: str


def _ledger_line(line: Line) -> str:
    field = ("", "") if line.quantity is None else (line.quantity.key, line.quantity.unit)
    return sequence(map(string, (line.role, line.label, *field)))


class Function:
    def __init__(
        self, module: Module, program: Program, example: Example, constants: Constants
    ) -> None:
        definition = self.definition = program.definition
        self.program, self.name = program, definition.name
        self.full_name = f"{module.name}.{definition.name}"
        self.doc = docstring(module, program, example)
        self.record = interface.record_name(program)
        self.is_random = interface.is_random(program)
        self.passed = interface.passed(program)
        self.scalar = self._scalar_path(constants)
        roots = pipeline.optimised(program, pipeline.ARRAY)
        self.kernel = ArrayBody(
            program.graph, roots, {q: q.key for q in definition.inputs}, constants
        )
        self.returned = sequence(code.text for code in self.kernel.results)
        self.inputs = interface.input_specs(program)
        self.outputs = interface.output_specs(program)
        self.guards = [interface.guard_spec(program, test) for test in program.tests]
        self.ledger = [_ledger_line(line) for line in definition.ledger]

    def _scalar_path(self, constants: Constants) -> ScalarPath | None:
        program = self.program
        listed = [q for q in self.definition.inputs if q.axis]
        if self.is_random or not self.passed or any(q.axis for q in self.definition.outputs):
            return None
        if any(q.kind not in ("real", "complex") or program.is_optional(q) for q in listed):
            return None
        for op in ordered(program.roots):
            if op.kind in axis_loops.UNSUPPORTED or (op.kind == "integral" and not op.data):
                return None
        entry, opening = interface.scalar_entry(program, constants)
        roots = pipeline.optimised(program, pipeline.SCALAR)
        body = ScalarBody(program.graph, roots, interface.scalar_names(program), constants)
        return ScalarPath(
            entry, opening + body.lines, *interface.scalar_exit(program, roots, body.results)
        )

    def parameters(self, types: str = "any") -> str:
        """The parameter list; for a stub, with the types of a "scalar" or an "array" call."""
        listed = [
            f"{q.key}: {self._type(q, types)}{interface.default_of(self.program, q)}"
            for q in self.passed
        ]
        if self.is_random:
            sizes = "None" if types == "scalar" else "int | tuple[int, ...] | None"
            listed += ["rng: np.random.Generator", f"size: {sizes} = None"]
        return ", ".join(["*", *listed]) if listed else ""

    def _type(self, quantity: Quantity, types: str) -> str:
        if types == "any":
            return "rt.Values"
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
