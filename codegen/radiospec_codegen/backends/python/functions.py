"""Assemble what the templates need to write one function."""

from __future__ import annotations

import re
import textwrap

from ...graph.guards import Guard
from ...graph.outlining import Kernel
from ...language.ledger import Line
from ...language.quantities import Quantity
from ...passes import pipeline
from ..examples import example_of
from . import interface, placement
from .constants import Constants
from .docstrings import docstring
from .parts import parts
from .statements import Body


def _ledger_line(line: Line) -> str:
    field = ("", "") if line.quantity is None else (line.quantity.key, line.quantity.unit)
    return repr((line.role, line.label, *field))


def _titles(kernel: Kernel) -> list[str]:
    """A name for each thing that a kernel gives: its results, then the conditions of guards."""
    outputs, tests = kernel.definition.outputs, kernel.program.tests
    guards = {
        n + len(outputs): (test.guard, outputs[test.outputs[0]]) for n, test in enumerate(tests)
    }
    for (output, identity), place in kernel.places.items():
        lowered = kernel.program.guards[outputs.index(output)]
        guards.setdefault(
            place, (next((x for x in lowered if x.identity == identity), Guard("warning")), output)
        )
    titles = [q.key for q in outputs]
    for guard, output in (guards[place] for place in range(len(outputs), len(kernel.roots))):
        words = re.findall(r"[a-z]\w{3,}", guard.text.lower()) or ["lacks", output.key]
        title = textwrap.shorten(" ".join(words[:3]), 26, placeholder="") or words[0]
        repeats = sum(known.startswith(title) for known in titles)
        titles.append(f"{title} {repeats + 1}" if repeats else title)
    return titles


class Function:
    """Making one completes its kernel, which those that call it then read."""

    def __init__(self, kernel: Kernel, constants: Constants) -> None:
        program = self.program = kernel.program
        definition = self.definition = program.definition
        self.kernel, self.name, self.example = kernel, definition.name, example_of(definition)
        self.doc = docstring(kernel.module, program, self.example)
        self.record = interface.record_name(program)
        self.is_random = interface.is_random(program)
        self.passed = interface.passed(program)
        self.ledger = [_ledger_line(line) for line in definition.ledger]
        roots = pipeline.optimised(program, pipeline.PASSES, kernel.roots)
        body = Body(program.graph, roots, definition.inputs, constants)
        kernel.titles, kernel.width = _titles(kernel), placement.width(body.plan, body.names)
        kernel.cost, kernel.reads_map = (
            placement.cost(body.plan.top),
            placement.reads_map(body.plan.top),
        )
        returned = {title: x.text for title, x in zip(kernel.titles, body.results, strict=True)}
        inputs, results = [q.key for q in definition.inputs], len(definition.outputs)
        self.parts = parts(f"_{self.name}", inputs, body.statements, returned, results)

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
