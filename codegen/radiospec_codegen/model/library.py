"""A library: its modules, their files, and how each definition is cited."""

from __future__ import annotations

import sys
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import TypeVar

from ..language.definitions import Definition, Ref, Step
from ..language.sections import DECLARED, Declaration, Edition
from ..language.tree import Expr, Number
from ..ordering import natural

D = TypeVar("D", bound=Declaration)


@dataclass(frozen=True, eq=False)
class File:
    """One equation file."""

    name: str
    doc: str
    declarations: tuple[Declaration, ...]

    def all(self, kind: type[D]) -> list[D]:
        return [item for item in self.declarations if isinstance(item, kind)]


@dataclass(frozen=True, eq=False)
class Module:
    """One edition."""

    name: str
    edition: Edition
    files: tuple[File, ...]

    def all(self, kind: type[D]) -> list[D]:
        return [item for file in self.files for item in file.all(kind)]

    @cached_property
    def definitions(self) -> list[Definition]:
        return self.all(Definition)

    @cached_property
    def _reused(self) -> dict[Definition, Definition]:
        found: dict[Definition, Definition] = {}
        for definition in self.definitions:
            origin = definition
            while origin.reuses is not None and origin.reuses.steps is origin.steps:
                origin = origin.reuses
                found.setdefault(origin, definition)
        return found

    def own(self, definition: Definition) -> Definition:
        """This edition's declaration of `definition`, where it has reused it."""
        return self._reused.get(definition, definition)

    def cite(self, definition: Definition) -> str:
        """A short citation as read from this module: "(12)", or "Design note 3 (1)"."""
        definition = self.own(definition)
        edition = edition_of(definition)
        prefix = "" if edition is None or edition is self.edition else edition.citation
        return f"{prefix} {bracketed(definition.numbers)}".strip()

    @cache  # noqa: B019  (a module lasts as long as its declarations do)
    def statement(self, definition: Definition, step: Step) -> str:
        """A step as a line of text under its number; empty if it only names another definition."""
        formula = step.formula
        cited = self.tagged(formula, [str(step.result)], numbered=True)
        if not definition.is_procedure:
            text = f"{self.cite(definition)} {step.result} = {cited}".strip()
            other = definition.computed_as
            return text if other is None else f"{text}, computed as {other}"
        return "" if isinstance(formula, Ref) else f"{step.result} = {cited}"

    def tagged(self, formula: Expr, symbols: Collection[str], numbered: bool = False) -> Expr:
        """`formula`, with the number or else the name of the definition behind each of `symbols`.

        With `numbered`, every numbered definition gets its number.
        """

        def tag(part: Expr) -> Expr:
            if isinstance(part, Ref):
                own = self.own(part.source)
                if str(part) in symbols or (numbered and own.numbers):
                    return Number("0", symbol=f"{part}[{(*own.numbers, own.name)[0]}]")
            return part

        return formula.rewrite(tag)

    def numbers_in(self, definition: Definition) -> list[str]:
        """This edition's numbers for `definition` and, in a procedure, for all that it uses."""
        parts = [definition, *(uses(definition) if not definition.numbers else ())]
        mine = (own for part in parts if edition_of(own := self.own(part)) is self.edition)
        return sorted({number for own in mine for number in own.numbers}, key=natural)


@dataclass(frozen=True, eq=False)
class Library:
    """All the modules of one source folder. `name` is the package that is generated."""

    name: str
    doc: str
    source: Path
    modules: tuple[Module, ...]
    notice: str = ""

    def __iter__(self) -> Iterator[tuple[Module, Definition]]:
        return ((module, item) for module in self.modules for item in module.definitions)

    def find(self, dotted: str) -> tuple[Module, Definition]:
        """The definition called `module.name`."""
        for module, definition in self:
            if f"{module.name}.{definition.name}" == dotted:
                return module, definition
        raise KeyError(dotted)


def bracketed(numbers: tuple[str, ...] | list[str]) -> str:
    """Numbers in brackets, with runs shortened: (4), (6), (12) to (18)."""
    runs: list[list[str]] = []
    for number in numbers:
        before = runs[-1][-1] if runs else ""
        if before.isdigit() and number == str(int(before) + 1):
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(
        f"({run[0]}) to ({run[-1]})" if len(run) > 2 else ", ".join(f"({n})" for n in run)
        for run in runs
    )


def edition_of(item: Declaration) -> Edition | None:
    package = sys.modules.get(item.module.rpartition(".")[0])
    return next((d for d in getattr(package, DECLARED, ()) if isinstance(d, Edition)), None)


def source_of(item: Declaration) -> str:
    """Edition and section, as in "Design note 3 §2.3.1"."""
    edition = edition_of(item)
    number = item.section.number if item.section else ""
    section = f"§{number}" if number and number[0].isdigit() else number or ""
    return f"{edition.citation if edition else ''} {section}".strip()


def uses(definition: Definition) -> list[Definition]:
    """Every definition that this one rests on, each after those that it uses in turn."""
    found: dict[Definition, None] = {}

    def visit(current: Definition) -> None:
        for part in current.parts(Ref):
            if part.source not in found:
                visit(part.source)
                found[part.source] = None

    visit(definition)
    return list(found)


def doubts_of(definition: Definition) -> list[str]:
    """What is uncertain about a definition itself and about its section."""
    return [*(definition.section.doubts if definition.section else ()), *definition.doubts]
