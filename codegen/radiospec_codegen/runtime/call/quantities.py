"""Convert a value that carries a unit, with the library that it came from."""

from __future__ import annotations

import re
import sys
import warnings
from typing import Any

import numpy as np

_LEVELS = {"dBW": "W", "dBm": "mW", "dBHz": "Hz", "dBK": "K", "dB/K": "1/K"}
_DECIBELS = ("decibel", "delta_decibel")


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
            numbers = convert(value, reference or spelled, reference is not None)
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise TypeError(refusal) from error
    return numbers


def _wide(numbers: Any) -> Any:
    """In double precision, so that a conversion does not round in single."""
    narrow = getattr(numbers, "dtype", None) in (np.float32, np.float16)
    return numbers.astype(float) if narrow else numbers


def _from_pint(value: Any, unit: str, is_level: bool) -> Any:
    make, numbers = type(value), _wide(value.magnitude)
    have, want = make(1.0, value.units), make(1.0, unit)
    in_decibels = [any(name in _DECIBELS for name, _ in q.unit_items()) for q in (have, want)]
    if in_decibels[0] != in_decibels[1]:
        raise ValueError("a ratio and a number of decibels are different things")
    if in_decibels[0]:
        # pint cannot convert dB/m to dB/km, so convert what stands beside the decibel.
        have, want = (
            make(1.0, "*".join(f"{n}**{p}" for n, p in q.unit_items() if n not in _DECIBELS))
            for q in (have, want)
        )
    # pint counts angles and bits as plain numbers; its root units do not.
    if have.to_root_units().units != want.to_root_units().units:
        raise ValueError("the dimensions differ")
    converted = make(numbers, have.units).m_as(want.units)
    return 10 * np.log10(converted) if is_level else converted


def _from_astropy(value: Any, unit: str, is_level: bool) -> Any:
    units = sys.modules["astropy.units"]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", units.UnitsWarning)
        target = units.Unit(unit.replace("degC", "deg_C"))
    if (value.unit == units.dB) != (target == units.dB):
        raise ValueError("a ratio and a number of decibels are different things")
    numbers = _wide(np.asarray(getattr(value, "unmasked", value)))
    converted = value.unit.to(
        units.dB(target) if is_level else target, numbers, units.temperature()
    )
    return np.ma.array(converted, mask=value.mask) if hasattr(value, "mask") else converted


def same_spelling(label: str, unit: str) -> bool:
    """Whether a unit given as text, as in xarray's attributes, is plainly `unit`."""

    def normal(text: str) -> str:
        text = re.sub(r"degrees?(_north|_east)?|°", "deg", text.strip()).replace("percent", "%")
        text = re.sub(r"\s(\w+?)\^?-(\d)", r"/\1\2", text.replace("**", "^").replace("hr", "h"))
        return re.sub(r"[\^\s]|(?<![\d.])1$", "", text)

    return normal(label) == normal(unit)
