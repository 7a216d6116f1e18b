"""What the words of one header say: which quantity it names, and in what unit."""

import difflib
import re
import unicodedata
from functools import lru_cache

from ..catalogue import Quantity
from ..units import DATUM, AmbiguousUnit, UnitMismatch, converter, is_familiar

BRACKETED = re.compile(r"(.*?)\s*[(\[]\s*(.*?)\s*[)\]]", re.DOTALL)
ENDS = {"tx": "tx a s1 1 site_a from start", "rx": "rx b s2 2 site_b to end"}
_POLARISATION = "polarisation polarization pol polar polarity"
_OTHER_NAMES = {
    "latitude": "lat latitude",
    "longitude": "lon long lng longitude",
    "tilt": " ".join(f"{w} antenna_{w} {w}_tilt {w}_angle" for w in _POLARISATION.split()),
    "polarisation": _POLARISATION,
}
PROFILE_NAMES = {
    "profile_distance": "distance dist d range chainage cumulative_distance distance_from_start",
    "profile_altitude": " ".join(
        f"{word} ground_{word} terrain_{word}"
        for word in ("altitude", "alt", "elevation", "elev", "ele", "height", "h", "z")
    )
    + " ground terrain ground_level",
    "profile_cover": " ".join(
        f"{word} {word}s {word}_height"
        for word in "cover obstruction obstacle clutter tree canopy vegetation building".split()  # noqa: SIM905
    ),
}
_NEAR = {"distance": "length|len|dist|range", "frequency": "freq|f", "tilt": "pol(ar.*)?"}


@lru_cache(maxsize=4096)
def tidy(header: str) -> str:
    seen = "".join(c for c in header if unicodedata.category(c) != "Cf")
    return " ".join(unicodedata.normalize("NFC", seen).split()).lstrip("# ").strip("'")


@lru_cache(maxsize=4096)
def key(header: str) -> str:
    return re.sub(r"[^\w%°]|_", "", tidy(header).casefold())


def words(header: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", tidy(header))
    return re.findall(r"[^\W_]+|[°'′\"″]", spaced.casefold())


def _after(name: str, header: str) -> str | None:
    """What follows `name` in a header, in any letter case and with any separators."""
    found = re.match(r"[\s_.-]*".join(name.split("_")), header, re.IGNORECASE)
    if not found:
        return None
    rest = header[found.end() :]
    in_a_word = rest[:1].isalnum() and not (rest[0].isupper() and found[0][-1].islower())
    return None if in_a_word else re.sub(r"(?i)^[\s_,:/.-]*(in[\s_]+)?", "", rest)


def _unit_of(rest: str, quantity: Quantity) -> str | None:
    """The unit that the end of a header names. Outside brackets only a familiar one counts."""
    datum = "".join(f" {found[0]}" for found in DATUM.finditer(rest))
    rest = re.sub(r"\(\s*\)", "", DATUM.sub("", rest)).strip(" _,") if datum else rest
    if (parts := BRACKETED.fullmatch(rest)) and not parts[1]:
        return parts[2] + datum
    rest = rest.lower() if rest.isupper() and rest != "MW" else rest
    return rest + datum if is_familiar(rest, quantity) else None


def claim(header: str, quantity: Quantity) -> str | None:
    """The unit in which a header offers a quantity: "" for none, None if it does not."""
    header = tidy(header)
    megawatts = "MW" in header and "mW" in quantity.unit
    if key(header) == key(quantity.name) and not megawatts:
        return quantity.unit or "1"
    for synonym in quantity.synonyms:
        rest = _after(synonym, header)
        if rest is not None and (
            unit := _unit_of(rest, quantity) if rest else quantity.unit or "1"
        ):
            return unit
    if (rest := _after(quantity.stem, header)) is None:
        return None
    if quantity.name != quantity.stem and (more := _after(quantity.name, header)):
        # As in "distance_km (km)". Two different units come out as one that fits nothing.
        unit = _unit_of(more, quantity) if more[0] in "([" else None
        if unit or not DATUM.search(more):
            return unit and (quantity.unit if key(unit) == key(quantity.unit) else rest)
    return _unit_of(rest, quantity) if rest else ""


@lru_cache(maxsize=1024)
def other_names(quantity: Quantity, along: bool = False) -> tuple[str, ...]:
    """What planners call it. Those of a profile hold only in a table `along` one."""
    end, _, stem = quantity.stem.partition("_")
    if quantity.hemispheres and end in ENDS:
        pairs = [(e, name) for e in ENDS[end].split() for name in _OTHER_NAMES[stem].split()]
        return tuple(name for a, b in pairs for name in (f"{a}_{b}", f"{b}_{a}"))
    if quantity.is_polarisation or quantity.hemispheres or quantity.choices:
        return tuple(_OTHER_NAMES.get(quantity.stem.removeprefix("hop_"), "").split())
    return tuple(PROFILE_NAMES.get(quantity.stem, "").split()) if along else ()


def other_claim(header: str, quantity: Quantity, along: bool = False) -> str | None:
    """As `claim`, by one of its other names."""
    for name in other_names(quantity, along):
        if (rest := _after(name, tidy(header))) is None:
            continue
        rest = "" if quantity.hemispheres and rest.lower() == "d" else rest
        if not rest or (quantity.is_polarisation and re.fullmatch(r"(?i)\W*[HV]\W[HV].*", rest)):
            return "" if quantity.stem in PROFILE_NAMES else quantity.unit or "1"
        if (unit := _unit_of(rest, quantity)) and fits(unit, quantity):
            return unit
    return None


def fits(unit: str, quantity: Quantity) -> bool:
    try:
        converter(unit, quantity)
    except UnitMismatch as error:
        return isinstance(error, AmbiguousUnit)
    return True


def stated_unit(header: str, quantity: Quantity) -> str | None:
    """A unit of the quantity in brackets, anywhere in the header."""
    inside = re.findall(r"[(\[]\s*(.+?)\s*[)\]](?![)\]])", header)
    last = inside[-1:] if header.endswith((")", "]")) else []
    likely = (u for u in inside if u in last or is_familiar(DATUM.sub("", u), quantity))
    return next((unit for unit in likely if fits(unit, quantity)), None)


def likely_unit(header: str, quantity: Quantity) -> str | None:
    """A unit of the quantity among the words of a header such as length_m or freq_mhz_a."""
    gaps = re.finditer(r"[\s_,/]+|(?<=[a-z])(?=[A-Z%])", header)
    first, *inner = re.split(r"[\s_,()\[\]]+", header)
    inner = [word for word in [*inner, first * (len(first) > 1)] if word.lower() not in ("in", "")]
    units = (_unit_of(text, quantity) for text in [*(header[g.end() :] for g in gaps), *inner])
    return next((unit for unit in units if unit and fits(unit, quantity)), None)


def is_plain(header: str, quantity: Quantity) -> bool:
    """Whether it says no more than the quantity, as "Feeder length" does."""
    usual = f"{quantity.name} {' '.join(ENDS.values())} path link hop centre center carrier antenna"
    known = [*re.split("[ _]", usual), *filter(None, [_NEAR.get(quantity.stem)])]
    more = words(DATUM.sub("", header))
    more = [w for w in more if not (re.fullmatch("|".join(known), w) or is_familiar(w, quantity))]
    return not more or bool(difflib.get_close_matches(key(header), [key(quantity.name)], 1, 0.85))


def is_near(header: str, quantity: Quantity) -> bool:
    """Whether a column might give the quantity, though its header does not say so."""
    found, stem = words(header), quantity.stem.removeprefix("profile_")
    if stem == "cover":
        names = other_names(quantity, along=True)
        if {*found} & {*names} and not {*found} & {"code", "type", "class", "category"}:
            return True
    if stem[:2] in ENDS and stem[2:3] == "_":
        ground = "altitude" in stem and {*found} & {"ground", "terrain", "site", "agl"}
        if ground or not {*found} & {*ENDS[stem[:2]].split()}:
            return False
        stem = stem[3:]
    if stem in _NEAR and any(re.fullmatch(_NEAR[stem], word) for word in found):
        return True
    if quantity.is_polarisation:
        return False
    alike = difflib.SequenceMatcher(None, key(header), key(quantity.name)).ratio() >= 0.85
    return alike or {*stem.split("_")} <= {*found} or (stem == "k_factor" and found == ["k"])
