"""Declare what formulas are about: quantities, options, flags and axes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal

from .origin import DeclarationError
from .ranges import Range, real
from .tree import Axis, Quantity


def axis(name: str, index: str = "i") -> Axis:
    """Declare an axis. `index` is the LaTeX of its counter."""
    return Axis(name, index)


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
    plausible: Sequence[tuple[Range, str]] = (),
) -> Quantity:
    """Declare a quantity.

    `domain` is where it means anything; `hint` is added to the error for a value outside it.
    An input outside a `plausible` range gets a warning, with the likely mistake beside that range.
    Tests and examples sample from `typical`. `aliases` are words that stand for values.
    `synonyms` are other names for its flag and its column, which imply its unit.
    A quantity of kind "normal" or "uniform" is sampled from the caller's random generator.
    """
    span = None if typical is None else Range(float(typical[0]), float(typical[1]))
    for limits, _ in plausible:
        if kind == "complex":
            raise DeclarationError(f"{name} is complex, so it has no plausible range")
        if span and limits.meet(span) != span:
            raise DeclarationError(f"the typical values of {name} must be plausible: {limits}")
    return Quantity(
        symbol, name, unit, description, domain, span, kind, axis, ascending,
        aliases=dict(aliases or {}), synonyms=tuple(synonyms), hint=hint, suffix=suffix,
        plausible=tuple(plausible),
    )  # fmt: skip


def option(
    symbol: str, name: str, description: str, choices: Sequence[str], *, axis: Axis | None = None
) -> Quantity:
    """Declare a choice among names. Callers may give them in any letter case."""
    return Quantity(symbol, name, "", description, kind="option", axis=axis, choices=tuple(choices))


def flag(symbol: str, name: str, description: str) -> Quantity:
    """Declare a result that is true or false. Its formula is a condition."""
    return Quantity(symbol, name, "", description, kind="flag")
