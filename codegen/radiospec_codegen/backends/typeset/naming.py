"""How one module's document refers to definitions, tables and symbols."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable

from ...language.definitions import Definition, Ref
from ...language.quantities import Quantity
from ...language.tables import Grid, Lookup, Table
from ...language.tree import Expr
from ...model.library import Library, Module, edition_of
from .blocks import Inline, Link, code
from .boxes import Box, Fence, Script, Symbol, Target, words
from .formulas import Printer, Source, is_compound


def anchor(item: Definition | Table | Grid) -> str:
    return item.name if isinstance(item, Definition) else f"table-{item.name}"


def slug(text: str) -> str:
    return re.sub(r"[^A-Za-z0-9.]+", "-", text).strip("-")


def ambiguous(owner: Definition, formulas: Iterable[Expr]) -> set[str]:
    """The symbols that have more than one source in these formulas of a definition."""
    own = (*owner.inputs, *(step.result for step in owner.steps))
    sources: set[tuple[str, Source]] = {(q.symbol, None) for q in own}
    for part in (part for formula in formulas for part in formula.walk()):
        sources.update((q.symbol, None) for q in part.bound)
        if isinstance(part, Ref | Lookup):
            sources.add((part.quantity.symbol, part.source))
    return {symbol for symbol, count in Counter(s for s, _ in sources).items() if count > 1}


class Names:
    """Citations and links, as read from `module`."""

    def __init__(self, library: Library, module: Module) -> None:
        self.library, self.module = library, module
        self._homes = {other.edition: other.name for other in library.modules}
        self._namesakes: dict[str, list[Quantity]] = {}

    def symbol_anchor(self, definition: Definition, quantity: Quantity) -> str:
        """The row of a quantity in a definition's table of symbols."""
        name = f"{definition.name}-{quantity.key}"
        known = self._namesakes.setdefault(name, [])
        known += [] if quantity in known else [quantity]
        return f"{name}-{place + 1}" if (place := known.index(quantity)) else name

    def home(self, item: Definition | Table | Grid) -> str:
        edition = edition_of(item)
        return self._homes.get(edition, "") if edition else ""

    def target(self, item: Definition | Table | Grid) -> Target | None:
        item = self.module.own(item) if isinstance(item, Definition) else item
        return Target(self.home(item), anchor(item)) if self.home(item) else None

    def label(self, definition: Definition) -> str:
        """The number of a definition, or failing that its name."""
        own = self.module.own(definition)
        if own.numbers and not own.is_procedure:
            return f"{self.module.cite(own)} {own.part}".strip()
        return (
            own.name if self.home(own) in ("", self.module.name) else f"{self.home(own)}.{own.name}"
        )

    def mark(self, source: Definition | Table | Grid) -> str:
        """What is written on a symbol to say where its value comes from."""
        if not isinstance(source, Definition):
            return source.name.upper()
        label = self.label(source)
        # A series and a number, such as B.12, identify a document without its publisher.
        return re.sub(r"^\S+ (?=[A-Z]+\.\d)", "", label) if "(" in label else source.name

    def link(self, item: Definition | Table | Grid) -> Inline:
        if not isinstance(item, Definition):
            return Link(code(item.name.upper()), self.target(item))
        label = self.label(item)
        return Link(label if "(" in label else code(label), self.target(item))

    def printer(self, owner: Definition, formulas: Iterable[Expr], linked: bool = True) -> Printer:
        """A printer that marks a symbol with its source where it could mean two things."""
        twins = ambiguous(owner, formulas)

        def name(quantity: Quantity, source: Source) -> Box:
            here = Target(self.module.name, self.symbol_anchor(owner, quantity)) if linked else None
            target = here if source is None else self.target(source) or here
            symbol = Symbol(quantity.symbol, quantity.description, target)
            if source is not None and quantity.symbol in twins:
                mark = words(self.mark(source))
                return Script(
                    Fence("[", symbol, "]") if is_compound(quantity) else symbol, above=mark
                )
            return symbol

        return Printer(name)
