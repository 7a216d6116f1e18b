"""What is said beside a formula: its ranges, errata and checks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

from ...checks.evidence_summary import evidence_of
from ...language.definitions import Definition
from ...language.evidence import Erratum, Property, Values
from ...language.quantities import Quantity
from ...language.ranges import Range
from ...language.tree import Term
from .blocks import Formula, Inline, Maths, Note, Paragraph, joined, prose
from .boxes import row, width
from .formulas import EQUALS, Printer
from .wording import counted, error_text, range_text, sentence, unit_text

_LONGEST_INLINE = 32.0
CERTAINTIES = {
    "official text": "seen in the official text",
    "translation only": "seen in a translation only",
    "suspected": "suspected",
}


def conditions(definition: Definition, printer: Printer) -> Iterator[Note]:
    for label, tests, otherwise in (
        ("Requires", definition.requires, "Otherwise it raises ValueError"),
        ("Valid if", definition.valid_if, "Otherwise it warns"),
    ):
        for test, reason in tests:
            box, said = printer(test.as_expr()), f"{otherwise}: {sentence(reason)}"
            if width(box) < _LONGEST_INLINE:
                yield Note("fact", label, [Maths(box), f". {said}"])
            else:
                yield Note("fact", label, f"The condition below holds. {said}", [Formula(box)])


def erratum_note(item: Erratum, definition: Definition | None, printer: Printer) -> Note:
    more: list[Paragraph | Formula] = []
    if item.printed is not None:
        result = None if definition is None else definition.outputs[0]
        printed = (
            printer(item.printed) if result is None else printer.equation(result, item.printed)
        )
        more += [Paragraph("As printed:"), Formula(printed)]
        if definition is not None:
            step = definition.steps[-1]
            corrected = printer.equation(step.result, step.formula)
            more += [Paragraph("As corrected:"), Formula(corrected)]
        more.append(Paragraph(["The printed form fails ", _failed(item, definition, printer), "."]))
    certainty = CERTAINTIES.get(item.certainty, item.certainty)
    return Note("erratum", f"Erratum, {certainty}", prose(item.note), more)


def _failed(item: Erratum, definition: Definition | None, printer: Printer) -> Inline:
    if isinstance(item.fails, Values):
        values = counted(len(item.fails.cases), f"{item.fails.origin} value")
        return f"a check of {values} ({item.fails.source})"
    if isinstance(item.fails, Property) and definition is not None:
        return ["this check: ", _property(item.fails, definition, printer)]
    return "the check of units" if item.fails == "units" else "a check"


def _fixed(quantity: Quantity, value: Any, printer: Printer) -> Inline:
    symbol = printer.symbol(quantity)
    if isinstance(value, Term):
        return Maths(row(symbol, EQUALS, printer(value.as_expr())))
    if isinstance(value, Range):
        text = f" {range_text(value)}"
    else:
        text = " absent" if value is None else f" = {value}".replace(" -", " −")
    return [Maths(symbol), f"{text} {'' if value is None else unit_text(quantity.unit)}".rstrip()]


def _property(check: Property, definition: Definition, printer: Printer) -> Inline:
    result = Maths(printer.symbol(definition.outputs[0] if check.output is None else check.output))
    value: Inline = "" if check.value is None else Maths(printer(check.value))
    variable: Inline = "" if check.variable is None else Maths(printer.symbol(check.variable))
    statements: dict[str, list[Inline]] = {
        "limit": [result, " tends to ", value],
        "identity": [result, " equals ", value],
        "increasing": [result, " never falls as ", variable, " grows"],
        "decreasing": [result, " never rises as ", variable, " grows"],
        "continuous": [result, " is continuous where ", variable, " passes ", value],
    }
    when = joined(_fixed(q, fixed, printer) for q, fixed in check.when.items())
    note = f" ({check.note.rstrip('.')})" if check.note else ""
    return [statements.get(check.kind, value), [" for ", when] if when else "", note]


def checked(definition: Definition, printer: Printer, worst: float | None) -> Note:
    """All the evidence for a definition, in one paragraph."""
    evidence = evidence_of(definition)
    proved = f"Dimensions{' of its own steps' if definition.is_procedure else ''} proved"
    facts: list[Inline] = [
        "Empirical: its units are taken on trust" if evidence.empirical else proved
    ]
    values: Counter[tuple[str, str]] = Counter()
    for check in definition.all_checks:
        if isinstance(check, Values):
            values[check.origin, check.source] += len(check.cases)
    facts += [
        f"{counted(n, f'{origin} value')} ({source})" for (origin, source), n in values.items()
    ]
    facts += [
        _property(check, definition, printer)
        for check in definition.all_checks
        if isinstance(check, Property)
    ]
    if evidence.unverified:
        facts.append("unverified: it has no check of its own")
    if worst is not None:
        facts.append(f"worst relative error against 50 digits: {error_text(worst)}")
    return Note("fact", "Checked", [joined(facts, "; "), "."])
