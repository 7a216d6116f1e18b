"""A worked calculation, as text and as a document."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..backends import markdown
from ..backends.html import site
from ..backends.latex import documents
from ..backends.python.docstrings import citation
from ..backends.typeset.blocks import (
    Block,
    Document,
    Formula,
    Heading,
    Inline,
    Maths,
    Note,
    Paragraph,
    Steps,
    Styled,
    Tabular,
    code,
    joined,
    prose,
)
from ..backends.typeset.boxes import Box, Symbol, chained, row, width, words
from ..backends.typeset.chapters import notice
from ..backends.typeset.formulas import EQUALS, Printer
from ..backends.typeset.naming import Names, ambiguous
from ..backends.typeset.wording import sentence, unit_text, value_text
from ..language.definitions import Definition, Ref
from ..language.quantities import Quantity
from ..language.tables import Lookup
from ..language.tree import Expr
from ..model.library import Library, Module, doubts_of
from .filling import as_tree
from .tracing import Branch, Step

_ROOM, _COLUMNS = 40.0, 100


def _amount(value: Any, quantity: Quantity) -> str:
    return f"{value_text(value)} {'' if value is None else quantity.unit}".rstrip()


def _sides(step: Step) -> list[Expr]:
    """The formula, then with values put in, unless that adds nothing."""
    value = "" if step.value is None or step.quantity.choices else str(as_tree(step.value))
    repeats = step.filled is None or str(step.filled) in (str(step.formula), value)
    return [step.formula] if repeats or step.filled is None else [step.formula, step.filled]


def _wrapped(text: str, indent: int, hanging: int) -> str:
    return textwrap.fill(
        text, _COLUMNS, initial_indent=" " * indent, subsequent_indent=" " * hanging,
        break_long_words=False, break_on_hyphens=False,
    ).replace("\xa0", " ")  # fmt: skip


@dataclass(frozen=True, eq=False, repr=False)
class Explanation:
    """`result` is what the function returned, and `warnings` what it had to say of the inputs.

    It prints as text, and a notebook shows it typeset.
    """

    result: Any
    steps: tuple[Step, ...]
    warnings: tuple[str, ...]
    _library: Library
    _module: Module
    _definition: Definition
    _inputs: Mapping[Quantity, Any]
    _results: Mapping[Quantity, Any]
    _remarks: tuple[str, ...]

    def text(self) -> str:
        definition = self._definition
        lines = [self._name, _wrapped(definition.summary, 0, 0), _wrapped(self._source, 0, 4)]
        lines += ["", "Inputs"] if self._inputs else []
        for q, value in self._inputs.items():
            lines.append(_wrapped(f"{q} = {_amount(value, q)}  ({q.key})", 2, 6))
        lines += ["", "Steps"]
        for count, step in enumerate(self.steps, 1):
            lines += self._step_lines(count, step)
        lines += [*(f"  {remark}" for remark in self._remarks), "", "Result"]
        lines += [f"  {q.key} = {_amount(value, q)}" for q, value in self._results.items()]
        notes = [_wrapped(f"{note.label}: {note.content}", 0, 4) for note in self._notes()]
        return "\n".join([*lines, "", *notes] if notes else lines) + "\n"

    def markdown(self) -> str:
        return markdown.render(self._document())

    def latex(self) -> str:
        """A whole document, for pdflatex."""
        return documents.render(self._document(), contents=False)

    def html(self) -> str:
        """A page that needs no other file."""
        return site.page(self._document())

    def __repr__(self) -> str:
        return self.text().rstrip()

    def _repr_markdown_(self) -> str:
        return self.markdown()

    @property
    def _name(self) -> str:
        return f"{self._module.name}.{self._definition.name}"

    @property
    def _source(self) -> str:
        return f"Source: {citation(self._module, self._definition)}"

    def _as_text(self, step: Step) -> Expr:
        """The formula, with the source of each symbol that could mean two things."""
        names, twins = (
            Names(self._library, self._module),
            ambiguous(step.definition, [step.formula]),
        )

        def marked(part: Expr) -> Expr:
            if not isinstance(part, Ref | Lookup):
                return part
            source, quantity = part.source, part.quantity
            if quantity.symbol not in twins:
                return quantity
            label = names.mark(source).replace(" ", "\xa0")
            return replace(quantity, symbol=f"{quantity.symbol}[{label}]")

        return step.formula.rewrite(marked)

    def _step_lines(self, count: int, step: Step) -> list[str]:
        title = f"{step.number} {step.quantity.description.rstrip('.')}".strip()
        title += f" [{step.remark}]" if step.remark else ""
        lines = [_wrapped(f"{count:3}. {title}", 0, 5)]
        symbol, formula, filled = str(step.quantity), self._as_text(step), _sides(step)[1:]
        indent = 6 + len(symbol)
        lines.append(_wrapped(f"{symbol} = {formula}", 5, indent + 4))
        lines += [_wrapped(f"branch: {branch}", indent, indent + 4) for branch in step.branches]
        lines += [_wrapped(f"= {side}", indent, indent + 4) for side in filled]
        if step.value is not None:
            lines.append(f"{'':{indent}}= {_amount(step.value, step.quantity)}")
        return lines

    def _notes(self) -> Iterator[Note]:
        for text in self.warnings:
            yield Note("erratum", "Warning", sentence(text))
        used = dict.fromkeys([*(step.definition for step in self.steps), self._definition])
        owned = [self._module.own(definition) for definition in used]
        caveats = [*self._module.edition.doubts, *(text for d in owned for text in doubts_of(d))]
        for text in dict.fromkeys(caveats):
            yield Note("caveat", "Caveat", text)
        for item in dict.fromkeys(item for definition in owned for item in definition.errata):
            yield Note("erratum", f"Erratum ({item.certainty})", item.note)

    @staticmethod
    def _table(values: Mapping[Quantity, Any]) -> Tabular:
        rows: list[list[Inline]] = [
            [
                Maths(Symbol(q.symbol)),
                [q.description.rstrip("."), ": ", code(q.key)],
                re.sub(r"(?<![a-z])-", "−", value_text(value)),
                unit_text(q.unit),
            ]
            for q, value in values.items()
        ]
        return Tabular(["Symbol", "Meaning", "Value", "Unit"], rows, frozenset({2}))

    @staticmethod
    def _branch(branch: Branch, printer: Printer) -> Paragraph:
        tests = joined((Maths(printer(test)) for test in branch.tests), "; ")
        if str(branch.condition) == "otherwise":
            return Paragraph(["Branch: otherwise, since none of these holds: ", tests, "."])
        since = [", since ", tests] if str(branch.tests[0]) != str(branch.condition) else ""
        return Paragraph(["Branch: ", Maths(printer(branch.condition)), since, "."])

    def _step_blocks(self, step: Step) -> list[Paragraph | Formula]:
        names = Names(self._library, self._module)
        printer = names.printer(step.definition, [step.formula], linked=False)
        symbol, unit = printer.symbol(step.quantity), unit_text(step.unit)
        sides: list[Box] = [printer(side) for side in _sides(step)]
        if step.value is not None:
            value = words(step.value) if step.quantity.choices else printer(as_tree(step.value))
            sides.append(row(value, words(f" {unit}")) if unit else value)
        whole: Box = row(symbol, *(part for side in sides for part in (EQUALS, side)))
        if width(whole) > _ROOM:
            whole = chained(symbol, [row(EQUALS, side) for side in sides], _ROOM)
        title: Inline = [
            [Styled("strong", step.number), " "] if step.number else "",
            step.quantity.description.rstrip(".") + (f" ({step.remark})." if step.remark else "."),
        ]
        branches = [self._branch(branch, printer) for branch in step.branches]
        recurrences = [Formula(printer.recurrence(run)) for run in printer.recurrences]
        return [Paragraph(title), *branches, Formula(whole), *recurrences]

    def _document(self) -> Document:
        body: list[Block] = []
        if self._inputs:
            body += [Heading(1, "", "Inputs"), self._table(self._inputs)]
        if self.steps:
            body += [Heading(1, "", "Steps"), Steps([self._step_blocks(s) for s in self.steps])]
        body += map(Paragraph, self._remarks)
        body += [Heading(1, "", "Result"), self._table(self._results)]
        body += [replace(note, content=prose(str(note.content))) for note in self._notes()]
        body.append(Note("fact", "Origin", notice(self._library)))
        preface = [Paragraph(prose(self._definition.summary)), Paragraph(f"{self._source}.")]
        return Document("explanation", self._name, "A worked calculation", preface, body)
