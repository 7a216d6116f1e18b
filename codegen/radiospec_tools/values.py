"""One value to and from text: a number with or without a unit, an alias, a choice or a list."""

import math
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from .catalogue import Quantity
from .errors import UsageError, suggestion
from .units import BadValue, Convert, converter, unchanged

_DIGITS = r"[0-9](?:[0-9.,]|['’ \u00a0\u202f\u2009](?=[0-9]{3}(?![0-9])))*|[.,][0-9]+"
_SIZE = rf"(?:{_DIGITS})(?:[eE][-+]?[0-9]+)?"
NUMBER = re.compile(rf"([-+]?(?:{_SIZE}))\s*(.*)", re.DOTALL)
_COMPLEX = re.compile(rf"(?:([-+]?(?:{_SIZE}))(?=[-+]))?([-+]?)(?:({_SIZE})[ij]|[ij]({_SIZE})?)")

# Dashes and full-width forms. Unicode's own folding would also make 102 of 10².
_TO_ASCII = {ord("−"): "-", ord("–"): "-", **{0xFEE0 + n: chr(n) for n in range(0x21, 0x7F)}}


def spelling(name: str) -> str:
    """`name` without its letter case and its choice of separators."""
    return "_".join(re.findall(r"[^\W_]+", name.casefold()))


def plain_number(text: str) -> float:
    """A number as a flag has it: with a decimal point and no grouping."""
    try:
        return float(text)
    except ValueError:
        raise BadValue("write a number with a decimal point and no separators") from None


def read_one(
    quantity: Quantity,
    text: str,
    number: Callable[[str], float] = plain_number,
    bare: Convert = unchanged,
) -> Any:
    """The value in the quantity's unit. `bare` converts a number that names no unit."""
    text = text.strip().translate(_TO_ASCII)
    if quantity.choices:
        return _choice(quantity, text)
    for alias, value in quantity.aliases.items():
        if alias.casefold() == text.casefold():
            return float(value)
    if quantity.kind == "complex" and (parts := _COMPLEX.fullmatch(re.sub(r"[\s()]", "", text))):
        imaginary = number(parts[2] + (parts[3] or parts[4] or "1"))
        return bare(complex(number(parts[1] or "0"), imaginary))
    parts = NUMBER.fullmatch(text)
    if not parts or (parts[2] and not re.search(r"[^\W\d]|[%°]", parts[2])):
        aliases = f" or one of {', '.join(quantity.aliases)}" if quantity.aliases else ""
        example = ", such as 7-0.2j" if quantity.kind == "complex" else ""
        raise BadValue(f"expected a number{aliases}{example}")
    return float((converter(parts[2], quantity) if parts[2] else bare)(number(parts[1])))


def _choice(quantity: Quantity, text: str) -> str:
    for choice in quantity.choices:
        if spelling(choice) == spelling(text):
            return choice
    near = suggestion(text.casefold(), quantity.choices)
    raise BadValue(f"expected one of {', '.join(quantity.choices)}{near}")


def _read_list(quantity: Quantity, text: str, separators: str) -> list[Any]:
    """Several values. A unit that only the last one has is the unit of all."""
    items = re.split(separators, text.strip().strip("[]"))
    units = [parts[2] if (parts := NUMBER.fullmatch(item.strip())) else "" for item in items]
    if units[-1] and not any(units[:-1]) and quantity.kind != "complex" and not quantity.choices:
        items = [f"{item} {units[-1]}" for item in items[:-1]] + items[-1:]
    return [read_one(quantity, item) for item in items]


def read_flag(quantity: Quantity, text: str, label: str, several: bool = False) -> Any:
    """The value of an input that holds for every row. `several` reads A,B,C or FROM:TO."""
    try:
        if several or quantity.axis:
            return _read_list(quantity, text, r"[,;:]|\.\." if several else "[,;]")
        return read_one(quantity, text)
    except BadValue as error:
        raise UsageError(f"{label} {brief(text)!r}: {error}") from None


def as_typed(value: Any) -> str:
    """A value as a flag would give it."""
    if isinstance(value, str):
        return value
    if isinstance(value, complex | float | int):
        return f"{value:.12g}"
    return ",".join(map(as_typed, value))


def as_json(value: Any) -> Any:
    """JSON has no NaN, no infinity and no complex numbers."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, list):
        return [as_json(item) for item in value]
    if isinstance(value, complex):
        parts = {"real": as_json(value.real), "imag": as_json(value.imag)}
        return None if value != value else parts
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else str(value)
    return value


def native(quantity: Quantity, value: Any) -> Any:
    """One row's result as the library would return it."""
    value = value.item() if isinstance(value, np.generic) else value
    is_flag = quantity.kind == "flag" and isinstance(value, float) and not math.isnan(value)
    return bool(value) if is_flag else value


def brief(text: str) -> str:
    return text if len(text) <= 60 else text[:57] + "..."
