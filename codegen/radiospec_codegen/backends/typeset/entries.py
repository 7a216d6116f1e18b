"""The entry of one equation or procedure in the specification."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from ...language.definitions import Definition, Ref, Step
from ...language.nodes import Count
from ...language.quantities import Quantity
from ...language.tree import At, Expr, shown
from ...model.library import bracketed, source_of
from . import notes
from .annotations import Annotations
from .blocks import (
    Anchor,
    Block,
    Formula,
    Heading,
    Inline,
    Link,
    Maths,
    Note,
    Paragraph,
    Steps,
    Styled,
    Tabular,
    caveats,
    code,
    joined,
    prose,
)
from .boxes import Symbol, Target, row
from .formulas import EQUALS, Printer, Source, numeral
from .naming import Names, anchor, slug
from .wording import allowed, range_text, sentence, unit_text

_SIGNS = {"add": "+", "subtract": "−", "total": "="}


def _call(step: Step) -> tuple[Definition, list[tuple[Quantity, Expr]]] | None:
    """The definition that a step merely applies, and the values that it sets for it."""
    expr = shown(step.formula)
    expr, settings = (shown(expr.args[0]), expr.settings) if isinstance(expr, At) else (expr, [])
    return (
        (expr.source, settings) if isinstance(expr, Ref) and expr.quantity is step.result else None
    )


def _call_key(step: Step) -> object:
    """Equal for the steps that take over the several results of one call."""
    call = _call(step)
    return (call[0], [(q, str(value)) for q, value in call[1]], step.note) if call else step


class Entry:
    def __init__(self, names: Names, definition: Definition, annotated: Annotations) -> None:
        self.names, self.definition, self.annotated = names, definition, annotated
        written = [step.formula for step in definition.steps]
        self.printer: Printer = names.printer(definition, written)
        self._recurrences = 0

    def blocks(self, numbers: Sequence[str]) -> list[Block]:
        """`numbers` are those of the source that are to lead here."""
        definition, module, annotated = self.definition, self.names.module, self.annotated
        number = f"{bracketed(definition.numbers)} {definition.part}".strip()
        anchors = [anchor(definition), *(f"eq-{slug(n)}" for n in numbers)]
        about = [q.description for q in definition.outputs] + [definition.summary]
        body = list(self._body())
        others = list(self._notes())
        # Checks name quantities that the table of symbols has no need of.
        aside = self.names.printer(definition, [], linked=False)
        path = f"{self.names.library.name}.{module.name}.{definition.name}"
        return [
            Heading(2, number, definition.name, anchors, " ".join(dict.fromkeys(about))),
            Paragraph(prose(definition.summary)),
            *body,
            *self._budget_table(),
            self._symbols(),
            Note("fact", "Python", code(f"{path}({', '.join(self._parameters())})")),
            *self._constants(),
            *others,
            notes.checked(definition, aside, annotated.worst_errors.get(definition)),
            *([annotated.figures[definition]] if definition in annotated.figures else []),
        ]

    def _parameters(self) -> list[str]:
        inputs, defaults = self.definition.inputs, self.definition.defaults
        named = [
            q.key + (f"={defaults[q]!r}" if q in defaults else "") for q in inputs if not q.is_drawn
        ]
        return [*named, "rng", "size=None"] if len(named) < len(inputs) else named

    def _formula(self, result: Quantity, expr: Expr, number: str = "") -> list[Paragraph | Formula]:
        blocks: list[Paragraph | Formula] = [Formula(self.printer.equation(result, expr), number)]
        while self._recurrences < len(self.printer.recurrences):
            run = self.printer.recurrences[self._recurrences]
            over, label = run.over, "end" + "′" * self._recurrences
            self._recurrences += 1
            turns: Inline = (
                [Maths(self.printer.symbol(over.counter)), f" from {over.first} to {over.last}"]
                if isinstance(over, Count)
                else f"each of the {over.name}"
            )
            order = ", last first" if run.reverse else ""
            said = [f"“{label}” marks the value after this step has been made for ", turns, order]
            blocks += [Paragraph([said, ":"]), Formula(self.printer.recurrence(run))]
        return blocks

    def _body(self) -> Iterator[Block]:
        definition = self.definition
        if not definition.is_procedure:
            number = bracketed(definition.numbers)
            yield from self._formula(definition.outputs[0], definition.formula, number)
            return
        groups = itertools.groupby(definition.steps, _call_key)
        yield Steps([self._step(list(steps)) for _, steps in groups])

    def _step(self, steps: list[Step]) -> list[Paragraph | Formula]:
        first, call = steps[0], _call(steps[0])
        note = f" {sentence(first.note)}" if first.note else ""
        what = first.result.description.rstrip(".")
        if call is None:
            return [Paragraph(f"{what}.{note}"), *self._formula(first.result, first.formula)]
        results = joined(Maths(self.printer.symbol(step.result)) for step in steps)
        settings = [Maths(row(self.printer.symbol(q), EQUALS, self.printer(v))) for q, v in call[1]]
        said = [f"{what}: " if len(steps) == 1 else "", results, " from ", self.names.link(call[0])]
        if call[0].is_procedure and (numbers := self.names.module.numbers_in(call[0])):
            said.append(f", by {bracketed(numbers)}")
        return [Paragraph([said, [", with ", joined(settings)] if settings else "", f".{note}"])]

    def _budget_table(self) -> Iterator[Tabular]:
        rows: list[list[Inline]] = [
            ["", Styled("strong", line.label), "", ""]
            if line.quantity is None
            else [
                _SIGNS.get(line.role, ""),
                line.label,
                Maths(self.printer.symbol(line.quantity)),
                unit_text(line.quantity.unit),
            ]
            for line in self.definition.ledger
        ]
        if rows:
            yield Tabular(["", "Budget", "Symbol", "Unit"], rows, wide=False)

    def _symbols(self) -> Tabular:
        definition = self.definition
        sources: dict[Quantity, list[Source]] = {}
        mentions = [(q, None) for q in (*definition.outputs, *definition.inputs)]
        for quantity, source in (*mentions, *self.printer.mentions):
            sources.setdefault(quantity, []).extend([] if source is None else [source])
        rows = [self._symbol(quantity, found) for quantity, found in sources.items()]
        header = ["Symbol", "Meaning", "Unit", "Domain", "Valid"]
        kept = [n for n in range(len(header)) if n < 2 or any(cells[n] for cells in rows)]
        return Tabular([header[n] for n in kept], [[cells[n] for n in kept] for cells in rows])

    def _symbol(self, quantity: Quantity, sources: list[Source]) -> list[Inline]:
        definition = self.definition
        meaning: list[Inline] = [quantity.description.rstrip(".")]
        if quantity.axis is not None:
            meaning.append(f"; one for each of the {quantity.axis.name}")
        if sources:
            meaning += ["; from ", joined(self.names.link(s) for s in sources if s is not None)]
        if quantity in definition.outputs:
            meaning += [
                " (result",
                [" ", code(quantity.key)] if definition.outputs[1:] else "",
                ")",
            ]
        elif quantity in definition.inputs and not quantity.is_drawn:
            meaning += [": ", code(quantity.key)]
        ranges = (
            self.annotated.valid.get((definition.name, quantity.key))
            if quantity in definition.inputs
            else None
        )
        ranges = ranges or [str(limits) for q, limits in definition.valid.items() if q is quantity]
        symbol: Inline = [
            Anchor(self.names.symbol_anchor(definition, quantity)),
            Maths(Symbol(quantity.symbol)),
        ]
        valid = "; ".join(map(range_text, ranges))
        return [symbol, meaning, unit_text(quantity.unit), allowed(quantity), valid]

    def _constants(self) -> Iterator[Note]:
        facts: list[Inline] = [
            [Maths(row(Symbol(symbol), EQUALS, numeral(text)) if symbol else numeral(text)),
             f" {unit_text(unit)}".rstrip()]
            for symbol, text, unit in self.printer.constants
        ]  # fmt: skip
        if facts:
            yield Note("fact", "Constants", [joined(facts, "; "), "."])

    def _notes(self) -> Iterator[Block]:
        definition, names = self.definition, self.names
        if (source := definition.reuses) is not None:
            target = Target(names.home(source), anchor(source)) if names.home(source) else None
            cited = f"{source_of(source)} {bracketed(source.numbers)}".strip() or source.name
            changed = "" if source.steps is definition.steps else ", with this edition's parts"
            yield Note("fact", "Same as", [Link(cited, target), f"{changed}."])
        if definition.inverts is not None:
            yield Note("fact", "Inverse of", [names.link(definition.inverts), "."])
        yield from notes.conditions(definition, self.printer)
        if definition.computed_as is not None:
            form = self._formula(definition.outputs[0], definition.computed_as)
            yield Note("fact", "Computed as", "The code uses this equivalent form.", form)
        if (limit := definition.conditioning) is not None:
            bound = f"{limit.relative:g} relative"
            bound += f" or {limit.absolute:g} absolute" if limit.absolute else ""
            yield Note("fact", "Rounding", f"Held to {bound}: {sentence(limit.why)}")
        yield from caveats(definition.doubts)
        for item in definition.errata:
            yield notes.erratum_note(item, definition, self.printer)
