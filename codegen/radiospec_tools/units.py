"""Units as people write them in flags, headers and cells. pint is loaded only to convert."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from .catalogue import Quantity

Convert = Callable[[Any], Any]

# Headers come in any letter case, so these are known in any.
_ANY_CASE = (
    "Hz kHz MHz GHz THz W kW uW dB dBi dBW dBm dBHz dBK K Pa hPa kPa mbar "
    "m km cm mm um nm s ms us ns h rad mrad urad deg degC degF N_unit"
)
_ALSO_FAMILIAR = (
    "% mi mile miles nmi ft feet foot in inch yd metre metres meter meters kilometre kilometres "
    "kilometer kilometers micron radian radians arcmin arcsec sec min hours kelvin bar atm psi "
    "g kg l j kj v mv kv bit bps kbps mbps gbps kbit mbit gbit"
)
_SPELLINGS = {
    **{unit.lower(): unit for unit in _ANY_CASE.split()},
    **dict.fromkeys(["percent", "pct"], "%"),
    **dict.fromkeys(["degree", "degrees"], "deg"),
    **dict.fromkeys(["celsius", "c"], "degC"),
    **dict.fromkeys(["fahrenheit", "f"], "degF"),
    "hr": "h",
    "mb": "mbar",
    "fraction": "1",
}
# Letter case, which is often mistyped, would change these by a factor of 1e9 or more.
_AMBIGUOUS = {
    "mw": "mW or MW",
    "Mw": "mW or MW",
    "mHz": "MHz or millihertz",
    "Mm": "mm or megametre",
    "NM": "nm or nmi",
}
DATUM = re.compile(
    r"(?i)(?<![a-z])(?:(?P<sea>a\.?m\.?s\.?l|a\.?s\.?l|msl|n\.?p\.?m|aod"
    r"|above[ _](?:mean[ _])?sea(?:[ _]level)?)|a\.?g\.?l|n\.?p\.?t|above[ _]ground(?:[ _]level)?)"
    r"(?![a-z])\.?"
)
_DEGREES = re.compile(r"(?i)(?:wgs.?84|dd|dec(?:imal)?|deg(?:rees?)?|[°º ,._])*(.*)")
_COMPASS = {"NORTH": "N", "SOUTH": "S", "EAST": "E", "WEST": "W"}
_TO_KELVIN = {"K": (1.0, 0.0), "degC": (1.0, 273.15), "degF": (5 / 9, 459.67)}
_PLAUSIBLE = re.compile(r"(?:[A-Za-z_%/*(). ]|(?<![\d.])\^-?\d(?:\.\d)?(?![\d^.]|\*\*)|^1\b){1,40}")


class BadValue(Exception):
    """The text says why a value cannot be read."""


class UnitMismatch(BadValue):
    """The text is no unit, or not one of this quantity."""


class AmbiguousUnit(UnitMismatch):
    """The text could be either of two units of this quantity."""


def unchanged(value: Any) -> Any:
    return value


def _spelled(text: str, ours: str) -> str:
    """`text` as the compiler spells units."""
    text = unicodedata.normalize("NFKC", text.replace("º", "°")).strip()
    text = text.replace("μ", "u").replace("−", "-").replace("·", "*").replace("**", "^")
    text = re.sub(r"(?i)(?:°|\bdeg(?:rees?)?[ _])\s*([CF])\b", r"deg\1", text).replace("°", "deg")
    text = re.sub(r"(?i)^db[ (]*([um]?)v(/m|_per_m)\)?$", lambda m: f"dB({m[1].lower()}V/m)", text)
    text = re.sub(r"(?<=[a-z])\.$", "", text)
    if ours == "bit/s" and (rate := re.fullmatch(r"([kKmMgG]?)(?:b/s|(?i:bps|bits?/s))", text)):
        return f"{rate[1].upper().replace('K', 'k')}bit/s"
    text = re.sub(r"(?i)(?:^|[ _]+)per[ _]+|\s*/\s*", "/", text)
    text = re.sub(r"(?<=[A-Za-z])(-?\d)\b", r"^\1", re.sub("^/", "1/", text))
    if "N_unit" in ours:
        text = re.sub(r"(?i)\bN(?:[-_ ]?units?)?\b", "N_unit", text)
    own = re.findall(r"[A-Za-z_]+", ours)

    def word(match: re.Match[str]) -> str:
        if match[0] in own or match[0] in ("mW", "MW", *_AMBIGUOUS):
            return match[0]
        return _SPELLINGS.get(match[0].lower(), match[0])

    return re.sub(r"[A-Za-z_]+", word, text)


def is_familiar(text: str, quantity: Quantity | None = None) -> bool:
    """Whether `text` is surely meant as a unit. pint also knows link, point, hand and rod."""
    unit = quantity.unit if quantity else ""
    words = re.findall(r"[^\W\d]+|%", _spelled(text, unit))
    known = f"{_ANY_CASE} {_ALSO_FAMILIAR} {' '.join(_AMBIGUOUS)} {unit} {_spelled(unit, unit)}"
    familiar = set(re.findall(r"[^\W\d]+|%", known.lower()))
    return text.lower() == "fraction" or (bool(words) and {w.lower() for w in words} <= familiar)


def without_datum(text: str, quantity: Quantity) -> str:
    """`text` without "above sea level" or "above ground", which must suit the quantity."""
    for found in DATUM.finditer(text):
        if re.search(
            "antenna_h|above_surface|cover" if found["sea"] else "altitude", quantity.stem
        ):
            level = "the ground" if found["sea"] else "sea level"
            raise UnitMismatch(f"{quantity.name} is above {level}, which {found[0]!r} is not")
    return DATUM.sub("", text).strip(" ,_")


def southward(value: Any) -> Any:
    """A coordinate under a header that counts it to the south or west."""
    if np.any(value < 0):
        raise BadValue("a negative number to the south or west could be either side")
    return -value


def _unmarked(value: Any) -> Any:
    raise BadValue("write degrees, minutes and seconds apart, as in 52 10 30 N")


@lru_cache(maxsize=1024)
def converter(text: str, quantity: Quantity) -> Convert:
    """What takes numbers in the unit `text` to the quantity's unit."""
    text = without_datum(text, quantity)
    if quantity.hemispheres and (parts := _DEGREES.fullmatch(text)):
        north, south = tuple(quantity.hemispheres)
        ways = {"": unchanged, north: unchanged, south: southward, "DMS": _unmarked}
        if way := ways.get(_COMPASS.get(parts[1].upper(), parts[1].upper())):
            return way
    if text.lower() == "nm" and (quantity.unit == "km" or "distance" in quantity.stem):
        raise AmbiguousUnit(f"{text!r} is ambiguous: write nmi for nautical miles, or nanometre")
    ours = _spelled(quantity.unit, quantity.unit) or "1"
    theirs = _spelled(text, quantity.unit)
    if theirs == ours or text == quantity.unit or (ours == "1" and theirs in ("-", "")):
        return unchanged
    low = quantity.domain.get("low")
    is_reading = ours == "degC" or (low is not None and low >= 0)
    if theirs in _TO_KELVIN and ours in _TO_KELVIN and is_reading:
        (scale, zero), (our_scale, our_zero) = _TO_KELVIN[theirs], _TO_KELVIN[ours]
        return lambda value: (value + zero) * scale / our_scale - our_zero
    words = re.findall(r"[A-Za-z_]+", theirs)
    vague = next((word for word in words if word in _AMBIGUOUS and word not in ours), None)
    trial = theirs.replace(vague, _AMBIGUOUS[vague].split()[0]) if vague else theirs
    # pint would scale degF like a difference, and would evaluate any arithmetic.
    if "degF" not in words:
        for spelling in dict.fromkeys([trial, text, trial.lower()]):
            if _PLAUSIBLE.fullmatch(spelling) and (convert := _by_pint(spelling, quantity.unit)):
                if vague:
                    raise AmbiguousUnit(f"{vague!r} is ambiguous: write {_AMBIGUOUS[vague]}")
                return convert
    raise UnitMismatch(f"{text!r} cannot be converted to {quantity.unit or 'a plain number'}")


def _by_pint(theirs: str, ours: str) -> Convert | None:
    from radiospec_codegen.language.units import UnitError, conversion, parse

    try:
        source, target = parse("" if theirs == "1" else theirs), parse(ours)
        found = conversion(source.reference or source, target.reference or target)
    except UnitError:
        return None
    factor = found.factor if found else 1
    # Dividing by 1000 rounds once; multiplying by 0.001 rounds twice.
    exact = max(factor.numerator, factor.denominator) < 2**53
    up, down = (float(factor.numerator), float(factor.denominator)) if exact else (float(factor), 1)
    # The level of a field is that of its square.
    decade = 20 if re.search(r"dB\(.?[VA](/.?m)?\)", f"{theirs} {ours}") else 10
    gain = decade * np.log10(float(factor))

    def convert(value: Any) -> Any:
        with np.errstate(all="ignore"):
            if source.reference and target.reference:
                return value + gain
            if source.reference:
                return np.power(10.0, (value + gain) / decade)
            if target.reference:
                # A negative power has no level. It must be refused as 0 is, not go missing.
                return decade * np.log10(np.maximum(value, 0)) + gain
            return value * up / down

    return convert if found or bool(source.reference) != bool(target.reference) else unchanged
