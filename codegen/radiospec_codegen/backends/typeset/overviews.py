"""The documents that span a whole library: its front page, and all its errata."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ...checks.evidence_summary import evidence_of
from ...language.evidence import Erratum
from ...model.library import Library, Module, bracketed
from ...ordering import natural
from .blocks import Block, Document, Heading, Inline, Link, Paragraph, Tabular, code, prose
from .boxes import Target
from .chapters import notice
from .formulas import Printer
from .naming import Names
from .notes import erratum_note

_ABOUT_ERRATA = (
    "The library computes the corrected form. Where a printed form is shown, a test confirms that "
    "it fails the check that is named and that the corrected form passes. An error seen only in a "
    "translation may not be in the English text, and a suspected one is not established."
)


def in_order(modules: Iterable[Module]) -> list[Module]:
    return sorted(modules, key=lambda module: natural(module.name))


def front_page(library: Library, modules: Sequence[Module]) -> Document:
    rows: list[list[Inline]] = [
        [
            Link(module.edition.citation, Target(module.name)),
            module.edition.title,
            code(module.name),
            str(len(module.definitions)),
            str(sum(evidence_of(definition).unverified for definition in module.definitions)),
        ]
        for module in modules
    ]
    header = ["Source", "Subject", "Module", "Functions", "Unverified"]
    preface: list[Block] = [Paragraph(notice(library)), Tabular(header, rows, frozenset({3, 4}))]
    return Document("index", library.name, "The specification", preface, [])


def _errata_of(library: Library, module: Module) -> Iterator[Block]:
    names = Names(library, module)
    for definition in module.definitions:
        if definition.errata:
            yield Heading(2, bracketed(definition.numbers), definition.name)
            yield Paragraph(Link(prose(definition.summary), names.target(definition)))
        for item in definition.errata:
            printer = names.printer(definition, [step.formula for step in definition.steps], False)
            yield erratum_note(item, definition, printer)


def _errata_in_text(module: Module) -> Iterator[Block]:
    listed = {item for definition in module.definitions for item in definition.errata}
    opened = None
    for item in module.all(Erratum):
        if item not in listed:
            if (section := item.section) is not None and section is not opened:
                opened = section
                number = f" {section.number}" if section.number else ""
                yield Paragraph(f"In the section{number}, “{section.title}”:")
            yield erratum_note(item, None, Printer())


def errata(library: Library, modules: Sequence[Module]) -> Document:
    body: list[Block] = []
    for module in in_order(modules):
        if found := [*_errata_in_text(module), *_errata_of(library, module)]:
            body += [Heading(1, "", module.edition.citation, [module.name]), *found]
    preface = [
        Paragraph(_ABOUT_ERRATA if body else "None is recorded."),
        Paragraph(notice(library)),
    ]
    return Document("errata", "Errata", "Faults found in the sources.", preface, body)
