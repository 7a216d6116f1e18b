"""Units, ranges and counts as a reader expects them."""

from __future__ import annotations

import re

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
    """The values that mean anything; empty if all do."""
    if quantity.choices:
        return ", ".join(quantity.choices)
    kinds = {"integer": "whole", "complex": "complex", "flag": "true or false"}
    kind = "drawn at random" if quantity.is_drawn else kinds.get(quantity.kind, "")
    limits = "" if quantity.domain == real else range_text(quantity.domain)
    return ", ".join(filter(None, [kind, limits]))


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def sentence(text: str) -> str:
    """`text` with a full stop."""
    return text if not text or text.rstrip()[-1:] in ".?!" else f"{text}."
