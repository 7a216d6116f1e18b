"""Units, ranges and counts as a reader expects them."""

from __future__ import annotations

import re
from typing import Any

from ...language.quantities import Quantity
from ...language.ranges import Range, real

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SPELLED = {"N_unit": "N-units", "degC": "°C", "um": "µm", "urad": "µrad", "ohm": "Ω"}


def unit_text(unit: str) -> str:
    """A declared unit for print: g/m**3 as g/m³."""
    text = re.sub(r"\w+", lambda word: _SPELLED.get(word[0], word[0]), unit).replace("**", "^")
    text = re.sub(r"\^(-?\d+)(?![\d.])", lambda power: power[1].translate(_RAISED), text)
    return re.sub(r"\s*\*\s*", "·", text)


def range_text(limits: Range | str) -> str:
    return re.sub(r"(?<!e)-", "−", str(limits))


def allowed(quantity: Quantity) -> str:
    """The values that mean anything, and those that are plausible; empty if all are."""
    if quantity.choices:
        return ", ".join(quantity.choices)
    kinds = {"integer": "whole", "complex": "complex", "flag": "true or false"}
    kind = "sampled at random" if quantity.is_drawn else kinds.get(quantity.kind, "")
    limits = "" if quantity.domain == real else range_text(quantity.domain)
    usual = " and ".join(range_text(span) for span, _ in quantity.plausible)
    return ", ".join(filter(None, [kind, limits, usual and f"plausibly {usual}"]))


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def error_text(error: float) -> str:
    """A measured relative error. An infinite one stands for a failed comparison."""
    return "FAILED" if error == float("inf") else f"{error:.0e}" if error else "0"


def sentence(text: str) -> str:
    """`text` with a full stop."""
    return text if not text or text.rstrip()[-1:] in ".?!" else f"{text}."


def value_text(value: Any, digits: int = 7) -> str:
    """A number, a name, a truth or a list of them. The middle of a long list is left out."""
    if isinstance(value, list | tuple):
        items = [value_text(item, digits) for item in value]
        return ", ".join(items if len(items) <= 12 else [*items[:6], "...", *items[-2:]])
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, complex):
        return f"{value.real:.{digits}g}{value.imag:+.{digits}g}j"
    return (
        "no value" if value is None else value if isinstance(value, str) else f"{value:.{digits}g}"
    )
