"""The columns that complete another: minutes, seconds, a hemisphere, a unit or a mast."""

import re

from ..catalogue import Quantity
from ..files.table import Table
from ..units import is_familiar
from .headers import ENDS, fits, key, stated_unit, words

_PARTS = {
    "degrees": r"°|d|dd|deg\w*|grad\w*",
    "minutes": r"['′]|m|mm|(arc)?mins?|(arc)?minut\w*",
    "seconds": r'["″]|s|ss|(arc)?se[ck]s?|(arc)?se[ckg][ou]nd\w*',
    "hemisphere": r"ns|ew|we|dir|direction|hem\w*|h|ref|sign|cardinal",
}


def _part(header: str) -> tuple[list[str], str]:
    """The words that name a coordinate, and which part of it the column holds."""
    found = " ".join(words(re.sub(r"(?<!')'\s*$", "′", header.replace("''", '"'))))
    found = re.sub(r"\b(n s|e w|w e|north south|east west)\b", "ns", found)
    names = re.sub(rf"(lat|long?)(itude)?({'|'.join(_PARTS.values())})\b", r"\1 \3", found).split()
    kinds = {w: k for w in names for k, pattern in _PARTS.items() if re.fullmatch(pattern, w)}
    base = [re.sub(r"^(lat|lon)(itude|g|gitude)$", r"\1", w) for w in names if w not in kinds]
    return base, next(iter(kinds.values()), "")


def is_whole(header: str) -> bool:
    return _part(header)[1] in ("", "degrees")


def of_coordinate(table: Table, index: int, quantity: Quantity) -> dict[str, int]:
    """Its other parts: the columns of the same name, or those of no name that follow it."""
    parts = [_part(header) if header else ([], "") for header in table.header]
    (base, own), found, last = parts[index], dict[str, int](), index
    if not own and (base, "degrees") in parts:  # It stands beside its parts.
        return {}
    whole = [bool(re.fullmatch(r"\D*\d+([.,]0*)?\D*", cell)) for cell in table.sample(index)]
    is_split = any(whole) or not whole
    for other, (name, kind) in enumerate(parts):
        follows = other == last + 1 and not name and all(whole)
        if follows and not table.header[other].strip() and table.sample(other):
            kind = "seconds" if "minutes" in found else "minutes"
        if is_split and kind in ("minutes", "seconds") and (name == base or follows):
            is_part = other != index and ([*base, "max"], "") not in parts
            if is_part and not _are_sides(table, other, quantity):
                last = found.setdefault(kind, other)
    sides = [
        (-len(name), abs(other - last - 0.1), other)
        for other, (name, kind) in enumerate(parts)
        if other != index and {*name} <= {*base} and (name == base or kind or other == last + 1)
        if (name, kind) == (base, "hemisphere") or _are_sides(table, other, quantity)
    ]
    found = dict(sorted(found.items()))
    return found | {"hemisphere": min(sides)[2]} if sides else found


def _are_sides(table: Table, index: int, quantity: Quantity) -> bool:
    side = rf"(?i)[{quantity.hemispheres}](orth|outh|ast|est)?"
    return any(re.fullmatch(side, cell) for cell in table.sample(index))


def unit_column(table: Table, index: int, quantity: Quantity) -> int | None:
    """A column of its units that is named after it, or that follows it."""
    names = (key(table.header[index]), key(quantity.stem))
    for other, header in enumerate(table.header):
        rest = re.sub("units?(of)?|uom|type", "", key(header))
        named = rest != key(header) and len(rest) > 2 and any(n.startswith(rest) for n in names)
        if other != index and (named or (other == index + 1 and not rest)):
            cells = table.sample(other)
            cells = [cell for cell in cells if len(cell) > 1 or "type" not in key(header)]
            if any(is_familiar(cell, quantity) and fits(cell, quantity) for cell in cells):
                return other
    return None


def ground_and_mast(table: Table, quantity: Quantity) -> str:
    """GROUND+MAST for an antenna's altitude, if one column plainly is each."""
    end, _, stem = quantity.stem.partition("_")
    if stem != "altitude" or end not in ENDS:
        return ""
    own = [h for h in table.header if {*words(h)} & {*ENDS[end].split()} - {"to", "from", "a"}]
    own = [h for h in own if stated_unit(h, quantity) or words(h)[-1] in ("m", "ft", "agl")]
    masts = [h for h in own if re.search("mastheight|mast(m|ft)$|ant(enna)?height|agl", key(h))]
    masts = [h for h in masts if not re.search("[am]sl|sea", key(h))]
    grounds = [h for h in own if re.search("(?<!above)ground|terrain|siteelev", key(h))]
    return f"{grounds[0]}+{masts[0]}" if len(grounds) == len(masts) == 1 else ""
