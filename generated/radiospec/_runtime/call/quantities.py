# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Convert a value that carries a unit, with the library that it came from."""

from __future__ import annotations

import re
import sys
import unicodedata
import warnings
from typing import Any

import numpy as np

from .places import at_index

_LEVELS = {"dBW": "W", "dBm": "mW", "dBHz": "Hz", "dBK": "K", "dB/K": "1/K"}
_DECIBELS = ("decibel", "delta_decibel")
_FIELD = re.compile(r"\w?(V|A|Pa)( ?/ ?\w?m)?")
"""The units whose square goes as power, so that a level of them is 20 log."""

_PREFIXES = {
    "tera": "T", "giga": "G", "mega": "M", "kilo": "k", "hecto": "h", "centi": "c", "milli": "m",
    "micro": "u", "nano": "n",
}  # fmt: skip
_NAMES = {
    "meter": "m", "metre": "m", "micron": "um", "second": "s", "sec": "s", "hour": "h", "hr": "h",
    "hertz": "Hz", "gram": "g", "watt": "W", "volt": "V", "ampere": "A", "joule": "J", "ohm": "ohm",
    "siemens": "S", "kelvin": "K", "celsius": "degC", "pascal": "Pa", "bar": "bar", "bit": "bit",
    "bps": "bit/s", "degree": "deg", "radian": "rad", "steradian": "sr", "decibel": "dB",
    "percent": "%", "pct": "%", "dimensionless": "1", "unitless": "1",
}  # fmt: skip
_SAME = {"mb": "hPa", "mbar": "hPa", "dBi": "dB"}
_REWRITES = (
    ("μ", "u"), ("Ω", "ohm"), ("−", "-"), (r"\*\*", "^"), (r"[{}]", ""), (r"[ _]per[ _]", "/"),
    (r"(?i)(°|deg(rees?)?)[ _]?(C|Celsius)$", "degC"), (r"(?i)(°|deg(rees?)?)[ _]?K(elvin)?$", "K"),
    (r"(?i)(°|deg(rees?)?)[ _]?(N|E|north|east)?$", "deg"), (r"(?i)\bN[-_ ]?units?", "Nunit"),
    (r"^dB ?\((.*)\)$", r"dB\1"),
)  # fmt: skip


def carries_unit(value: Any) -> bool:
    return getattr(value, "unit", None) is not None or getattr(value, "units", None) is not None


def magnitude(value: Any, unit: str, subject: str) -> Any:
    """The numbers of `value` in `unit`. `subject` names the parameter in an error."""
    is_pint = hasattr(value, "m_as")
    have = getattr(value, "units" if is_pint else "unit", None)
    if have is None:
        have = getattr(value, "units", None) or value.dtype.units
    refusal = (
        f"{subject} is in {unit or 'no unit'}, and cannot take a value in {str(have) or 'no unit'}"
    )
    astropy = sys.modules.get("astropy.units")
    is_astropy = astropy and isinstance(have, astropy.UnitBase | astropy.FunctionUnitBase)
    if not (is_pint or is_astropy):
        raise TypeError(f"{refusal} as a {type(value).__name__}: pass numbers, pint or astropy")
    spelled = re.sub(r"\bdBi\b", "dB", unit)
    reference = _LEVELS.get(unit) or (unit[3:-1] if re.fullmatch(r"dB\(.*\)", unit) else None)
    try:
        with np.errstate(all="ignore"):
            convert = _from_pint if is_pint else _from_astropy
            numbers, is_level = convert(value, reference or spelled, reference is not None)
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise TypeError(refusal) from error
    if reference is None:
        return numbers
    levels = numbers if is_level else _level(numbers, reference, subject)
    return 2 * levels if _FIELD.fullmatch(reference) else levels


def _level(numbers: Any, unit: str, subject: str) -> Any:
    """10 log. What is not above 0 has no level, and must not pass for a missing value."""
    if hasattr(numbers, "map_blocks"):
        return numbers.map_blocks(_lazy_level, dtype=float)
    if np.any(bad := np.ma.filled(numbers <= 0, False)):
        index = np.unravel_index(np.argmax(bad), np.shape(bad))
        where = at_index(index, subject.rpartition(" ")[2])
        raise ValueError(
            f"{subject} is a level, so a value in {unit} must be above 0, but is "
            f"{np.asarray(numbers, float)[index]:g} {unit}{where}"
        )
    with np.errstate(all="ignore"):
        return 10 * np.log10(numbers if np.ndim(numbers) else np.asanyarray(numbers, float))


def _lazy_level(block: Any) -> Any:
    """Minus infinity where there is no level, which the function refuses with its index."""
    with np.errstate(all="ignore"):
        return 10 * np.log10(np.maximum(np.ma.filled(block.astype(float), np.nan), 0))


def _wide(numbers: Any) -> Any:
    """In double precision, so that a conversion does not round in single."""
    narrow = getattr(numbers, "dtype", None) in (np.float32, np.float16)
    return numbers.astype(float) if narrow else numbers


def _from_pint(value: Any, unit: str, as_level: bool) -> tuple[Any, bool]:
    make, numbers = type(value), _wide(value.magnitude)
    have, want = make(1, value.units), make(1, unit)
    in_decibels = [any(name in _DECIBELS for name, _ in q.unit_items()) for q in (have, want)]
    if in_decibels[0] != in_decibels[1]:
        raise ValueError("a ratio and a number of decibels are different things")
    if in_decibels[0]:
        # pint cannot convert dB/m to dB/km, so convert what stands beside the decibel.
        have, want = (
            make(1, "*".join(f"{n}**{p}" for n, p in q.unit_items() if n not in _DECIBELS))
            for q in (have, want)
        )
    # pint counts angles and bits as plain numbers; its root units do not.
    if have.to_root_units().units != want.to_root_units().units:
        raise ValueError("the dimensions differ")
    converted = make(numbers, have.units).m_as(want.units)
    return converted, False


def _from_astropy(value: Any, unit: str, as_level: bool) -> tuple[Any, bool]:
    """The numbers in `unit`, or 10 log of them if they came as a level and may stay one."""
    units = sys.modules["astropy.units"]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", units.UnitsWarning)
        target = units.Unit(unit.replace("degC", "deg_C"))
    if (value.unit == units.dB) != (target == units.dB):
        raise ValueError("a ratio and a number of decibels are different things")
    numbers = _wide(np.asarray(getattr(value, "unmasked", value)))
    if isinstance(value.unit, units.DecibelUnit) and _FIELD.fullmatch(unit):
        numbers = numbers / 2  # astropy takes every decibel as 10 log
    is_level = as_level and isinstance(value.unit, units.FunctionUnitBase)
    plain = value.unit.to(units.dB(target) if is_level else target, numbers, units.temperature())
    return np.ma.array(plain, mask=value.mask) if hasattr(value, "mask") else plain, is_level


def _symbol(word: re.Match[str]) -> str:
    """The symbol for a unit's name. Letter case counts where it could tell milli from mega."""
    name = word[0].lower()
    prefix = next((p for p in _PREFIXES if name.startswith(p) and name != "micron"), "")
    rest = name.removeprefix(prefix)
    known = _NAMES.get(rest) or _NAMES.get(rest.removesuffix("s"))
    symbol = _PREFIXES.get(prefix, "") + known if known else word[0]
    symbol = _SAME.get(symbol, symbol)
    return symbol.lower() if len(symbol) > 1 and symbol[0] in "GTHKDhkd" else symbol


def same_spelling(label: str, unit: str) -> bool:
    """Whether a unit given as text, as in xarray's attributes, is plainly `unit`."""

    def normal(text: str) -> str:
        text = unicodedata.normalize("NFKC", text.replace("º", "°")).strip()
        for pattern, plain in _REWRITES:
            text = re.sub(pattern, plain, text)
        text = re.sub(r"[A-Za-z]+", _symbol, text)
        text = re.sub(r"(?:^|[\s.*·])([A-Za-z]+)\^?-(\d)", r"/\1\2", text)
        return re.sub(r"[\^\s]|(?<![\d.])1(?![\d.])", "", text)

    return normal(label) == normal(unit)
