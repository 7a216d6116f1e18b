"""One value to and from text: a number with or without a unit, an alias, a choice or a list."""

import math
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from .catalogue import Quantity
from .errors import UsageError, suggestion, warn
from .units import BadValue, Convert, converter, southward, unchanged

_DIGITS = r"[0-9](?:[0-9.,]|['’ \u00a0\u202f\u2009](?=[0-9]{3}(?![0-9])))*|[.,][0-9]+"
_SIZE = rf"(?:{_DIGITS})(?:[eE][-+]?[0-9]+)?"
NUMBER = re.compile(rf"([-+]?(?:{_SIZE}))\s*(.*)", re.DOTALL)
_COMPLEX = re.compile(rf"(?:([-+]?(?:{_SIZE}))(?=[-+]))?([-+]?)(?:({_SIZE})[ij]|[ij]({_SIZE})?)")

# Dashes and full-width forms. Unicode's own folding would also make 102 of 10².
_TO_ASCII = {ord("−"): "-", ord("–"): "-", **{0xFEE0 + n: chr(n) for n in range(0x21, 0x7F)}}
_POLARISATIONS = {
    "H": "hor|horiz|hpol|hh|linearhorizontal",
    "V": "ver|vert|vpol|vv|linearvertical",
    "C": "[rl]hcp?|c[rl]|circ|s[rl]?|slant(ed|45)?|(right|left)(hand)?circular",
}
_BOTH = re.compile(
    r"d|dual(pol.*)?|both|xpic|ccdp|h(orizontal)?(and)?v(ertical)?|v(ertical)?(and)?h(orizontal)?"
)
BOTH_NOTE = "both polarisations count as H, which rain attenuates more"
_PART = r"(\d+(?:[.,]\d+)?)"
_DEGREE = r"\s*(?:°|D|DEG|DEGREES?)"
_SEXAGESIMAL = re.compile(
    rf"{_PART}(?:(?:{_DEGREE}\s*|\s*[:_-]\s*|\s+){_PART}"
    rf"(?:(?:\s*[':_M-]\s*|\s+){_PART}\s*\"?|\s*['M])?|{_DEGREE})?"
)
# With five digits, 11030E could be 110°30' or 1°10'30". A GPS writes the first, with decimals.
_PACKED = re.compile(r"(?![1-9]\d{4}(?:[.,]\d\d?)?$)(\d{2,3}?)(\d\d)(\d\d)?([.,]\d+)?")
_SIGNS = str.maketrans("º˚′’´‘″”“", "°°''''\"\"\"")


def spelling(name: str) -> str:
    """`name` without its letter case and its choice of separators."""
    return "_".join(re.findall(r"[^\W_]+", name.casefold()))


def plain_number(text: str) -> float:
    """A number as a flag has it: with a decimal point and no grouping."""
    try:
        return float(text)
    except ValueError:
        raise BadValue("write a number with a decimal point and no separators") from None


def is_both(quantity: Quantity, text: str) -> bool:
    """Whether `text` says that a link uses both polarisations."""
    return quantity.is_polarisation and bool(_BOTH.fullmatch(spelling(text).replace("_", "")))


def _coordinate(quantity: Quantity, text: str, bare: Convert) -> float | None:
    """Degrees, with any minutes and seconds, and a hemisphere before, within or after them."""
    if re.fullmatch(rf"[-+]?{_PART}", text):
        return float(bare(float(text.replace(",", "."))))
    if re.fullmatch(r"[-+]?\d(([.,]\d+)?(e[-+]?|E[-+])|[.,]\d+E)\d+", text):
        return None
    if re.fullmatch(r"[^NSEW]*\d[Mm]\s*[\d.,]+S", text):
        raise BadValue("S could be seconds or south: write it as in 52 10 30 S")
    text = re.sub(r"(?<=\d)(m\s*[\d.,]+)s", r"\1 ", text).upper().translate(_SIGNS)
    text = re.sub("(NOR|SOU)TH|(EA|WE)ST", lambda word: word[0][0], text).replace("''", '"')
    letters = re.findall("(?<![A-Z])[NSEW](?![A-Z])", text)
    digits = re.sub("(?<![A-Z])[NSEW](?![A-Z])", " ", text).lstrip("+- ").strip()
    if letters and (packed := _PACKED.fullmatch(digits)):
        digits = " ".join(filter(None, packed.groups()[:3])) + (packed[4] or "")
    if not (found := _SEXAGESIMAL.fullmatch(digits)):
        return None
    parts = [float(part.replace(",", ".")) for part in found.groups() if part]
    if any(part % 1 for part in parts[:-1]) or max(parts[1:], default=0) > 60 or 60 in parts[1:-1]:
        raise BadValue("minutes and seconds must be below 60, and only the last have decimals")
    (north, south), minus = tuple(quantity.hemispheres), bool(re.match(r"[NSEW\s]*-", text))
    if letters not in ([], [north], [south]) or (minus and letters == [north]):
        raise BadValue(f"expected one hemisphere, {north} or {south}, that agrees with the sign")
    size = sum(part / 60**place for place, part in enumerate(parts))
    if size > 360 or (size > 180 and letters == [south]):
        raise BadValue("write degrees, minutes and seconds apart, as in 52 10 30 N")
    is_south = letters == [south] if letters else minus != (bare is southward)
    return -size if is_south else size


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
    if quantity.is_polarisation:
        for alias, words in _POLARISATIONS.items():
            if re.fullmatch(words, spelling(text).replace("_", "")) or is_both(quantity, text):
                return float(quantity.aliases[alias])
    if quantity.hemispheres and (degrees := _coordinate(quantity, text, bare)) is not None:
        return degrees
    ratio = re.fullmatch(r"(\d+) ?/ ?([1-9]\d*)", text)
    if ratio and not quantity.unit and quantity.kind == "real":
        return float(bare(float(ratio[1]) / float(ratio[2])))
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


def read_flag(
    quantity: Quantity,
    text: str,
    label: str,
    several: bool = False,
    note: Callable[[str], None] = warn,
) -> Any:
    """The value of an input that holds for every row. `several` reads A,B,C or FROM:TO."""
    if any(is_both(quantity, item) for item in re.split("[,;]", text)):
        note(BOTH_NOTE)
    try:
        if (several or quantity.axis) and re.search(r"\d,\d", text) and "." not in text:
            if re.search(r";|\d,0\d", text):
                raise BadValue("write decimals with a point, and commas between the values")
            in_pairs = text.count(",") == 1 or (text.count(",") % 2 and text[-1].isalpha())
            if quantity.axis and (in_pairs or ", " in text):
                count = f"{text.count(',') + 1} {quantity.axis}"
                note(f"{label} {brief(text)!r} is read as {count}: a decimal takes a point")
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
