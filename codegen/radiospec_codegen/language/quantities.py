"""Named things that formulas are about: quantities, options, flags and axes."""

from __future__ import annotations

import keyword
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from .origin import DeclarationError, Location, here
from .ranges import Range, real
from .tree import Expr, Node, Operand, Term, expression, node

Kind = Literal["real", "integer", "complex", "option", "flag", "normal", "uniform"]
_SPELLED = {"%": "percent", "N_unit": "n", "degC": "celsius", "µ": "u", "1/": "/", "/": "_per_"}


@dataclass(frozen=True, eq=False)
class Axis:
    """What the last axis of an array counts: hops, layers, points."""

    name: str
    index: str


def axis(name: str, index: str = "i") -> Axis:
    """Declare an axis. `index` is the LaTeX of its counter."""
    return Axis(name, index)


@dataclass(eq=False, repr=False)
class Quantity(Expr):
    symbol: str
    name: str
    unit: str
    description: str
    domain: Range = real
    typical: Range | None = None
    kind: Kind = "real"
    axis: Axis | None = None
    ascending: bool = False
    choices: tuple[str, ...] = ()
    aliases: Mapping[str, float] = field(default_factory=dict)
    synonyms: tuple[str, ...] = ()
    hint: str = ""
    suffix: str | None = None
    location: Location = field(default_factory=here)

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_]*", self.key) or keyword.iskeyword(self.key):
            raise DeclarationError(f"{self.key!r} cannot name a parameter: use lower_snake_case")

    @cached_property
    def key(self) -> str:
        """The name in Python: it ends in the unit."""
        suffix = self.unit if self.suffix is None else self.suffix
        for mark, word in _SPELLED.items():
            suffix = suffix.replace(mark, word)
        suffix = re.sub(r"[^a-z0-9]+", "_", re.sub(r"\^|\*\*", "", suffix.lower())).strip("_")
        return f"{self.name}_{suffix}" if suffix else self.name

    @cached_property
    def free(self) -> dict[Quantity, None]:
        return {self: None}

    @property
    def is_drawn(self) -> bool:
        return self.kind in ("normal", "uniform")

    @property
    def sympy(self) -> Any:
        """The symbol that stands for this quantity in `.expr`."""
        from .symbolic import symbol

        return symbol(self)

    def __repr__(self) -> str:
        return self.key

    def operand(self, value: Operand) -> Expr:
        """A value for this quantity, as a tree. An option takes the name of a choice."""
        if self.kind != "option" or isinstance(value, Term):
            return expression(value)
        if value not in self.choices:
            raise DeclarationError(f"{value!r} is no {self.name}: choose from {self.choices}")
        return Node("choice", data=(self, value))

    def is_(self, choice: str) -> Node:
        """The condition that this option has the named value."""
        return node("==", self, self.operand(choice))


def quantity(
    symbol: str,
    name: str,
    unit: str,
    description: str,
    *,
    domain: Range = real,
    typical: tuple[float, float] | None = None,
    kind: Literal["real", "integer", "complex", "normal", "uniform"] = "real",
    axis: Axis | None = None,
    ascending: bool = False,
    aliases: Mapping[str, float] | None = None,
    synonyms: Sequence[str] = (),
    hint: str = "",
    suffix: str | None = None,
) -> Quantity:
    """Declare a quantity.

    `domain` is where it means anything; `hint` is added to the error for a value outside it.
    Tests and examples draw from `typical`. `aliases` are words that the command takes for values.
    `synonyms` are other names for its flag and its column, which imply its unit.
    A quantity of kind "normal" or "uniform" is drawn from the caller's random generator.
    """
    span = None if typical is None else Range(float(typical[0]), float(typical[1]))
    return Quantity(
        symbol, name, unit, description, domain, span, kind, axis, ascending,
        aliases=dict(aliases or {}), synonyms=tuple(synonyms), hint=hint, suffix=suffix,
    )  # fmt: skip


def option(
    symbol: str, name: str, description: str, choices: Sequence[str], *, axis: Axis | None = None
) -> Quantity:
    """Declare a choice among names. Callers may give them in any letter case."""
    return Quantity(symbol, name, "", description, kind="option", axis=axis, choices=tuple(choices))


def flag(symbol: str, name: str, description: str) -> Quantity:
    """Declare a result that is true or false. Its formula is a condition."""
    return Quantity(symbol, name, "", description, kind="flag")
