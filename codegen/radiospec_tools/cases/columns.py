"""Decide which column gives which input, and in what unit."""

import contextlib
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from typing import Any

from ..catalogue import Quantity
from ..errors import UsageError, suggestion
from ..files.table import Options, Score, Table, is_number
from ..files.workbook import Unsaved
from ..units import (
    DATUM,
    AmbiguousUnit,
    BadValue,
    Convert,
    UnitMismatch,
    converter,
    is_familiar,
    unchanged,
    without_datum,
)
from . import companions
from .headers import (
    BRACKETED,
    claim,
    fits,
    is_near,
    is_plain,
    key,
    likely_unit,
    other_claim,
    other_names,
    stated_unit,
    tidy,
)

_LONGEST_NAME = 200
_STEEPEST_ANTENNA_DEG = 30


@dataclass
class Column:
    """`convert` takes a cell's number, if the cell names no unit, to the input's unit.

    The cells of the `parts` complete its text. The values of `plus` are added to its own.
    """

    quantity: Quantity
    index: int
    header: str
    convert: Convert = unchanged
    parts: dict[str, int] = field(default_factory=dict)
    plus: "Column | None" = None
    lacks_unit: bool = False

    @property
    def indices(self) -> list[int]:
        return [self.index, *self.parts.values(), *(self.plus.indices if self.plus else ())]

    def text(self, cells: Sequence[str]) -> str:
        own, more = cells[self.index], {kind: cells[i].strip() for kind, i in self.parts.items()}
        if isinstance(own, Unsaved) or not any(more.values()) or not own.strip():
            return own
        if "unit" in more and not re.fullmatch(r"[-+\d.,\seE'’]+", own):
            return own
        if more.get("seconds") and not more.get("minutes"):
            more["minutes"] = "?"
        return type(own)(" ".join(filter(None, [own.strip(), *more.values()])))


def flag(name: str, header: str, unit: str = "") -> str:
    """The flag that takes an input from a column, quoted for a shell."""
    quoted = re.sub(r'["$`\\]', r"\\\g<0>", header)
    return f'--column "{name}={quoted}{":" * bool(unit)}{unit}"'


def input_named(name: str, quantities: Sequence[Quantity]) -> str:
    """The input that a flag or a keyword means: a polarisation goes by that name too."""
    if name in ("polarisation", "polarization") and all(q.name != name for q in quantities):
        return next((q.name for q in quantities if q.is_polarisation), name)
    return name


def options_of(
    quantities: Sequence[Quantity],
    columns: Mapping[str, str] | None,
    decimal: str | None,
    sheet: str | None,
    encoding: str | None,
) -> Options:
    """How to read a table, from the keywords of a call."""
    mapped = {input_named(name, quantities): text or "" for name, text in (columns or {}).items()}
    for name in mapped.keys() - (names := {quantity.name for quantity in quantities}):
        raise UsageError(f"columns: there is no input {name}{suggestion(name, names)}")
    marks = {None: None, "point": ".", "comma": ",", ".": ".", ",": ","}
    if decimal not in marks:
        raise UsageError(f'decimal must be "point" or "comma", not {decimal!r}')
    return Options(mapped, marks[decimal], encoding, sheet)


def _indices(headers: Sequence[str], wanted: str) -> list[int]:
    """The columns of that name: as typed, or in any spelling, or with a unit in brackets."""
    labels = (parts[1] if (parts := BRACKETED.fullmatch(tidy(h))) else h for h in headers)
    for names, name in (
        (map(tidy, headers), tidy(wanted)),
        (map(key, headers), key(wanted)),
        (map(key, labels), key(wanted)),
    ):
        if name and (found := [index for index, other in enumerate(names) if other == name]):
            return found
    return []


def _split(headers: Sequence[str], mapping: str) -> tuple[list[int], str]:
    """The columns that HEADER[:UNIT] could mean, and the unit. A header may hold a colon."""
    wanted, colon, unit = mapping.rpartition(":")
    if not colon or tidy(mapping).casefold() in (tidy(h).casefold() for h in headers):
        wanted, unit = mapping, ""
    return _indices(headers, wanted), unit.strip()


def _terms(headers: Sequence[str], mapping: str) -> list[str]:
    """The two sides of GROUND+MAST, or else the mapping alone. A header may hold a plus."""
    if tidy(mapping) not in map(tidy, headers):
        for sign in re.finditer(r"\+", mapping):
            sides = [mapping[: sign.start()].strip(), mapping[sign.end() :].strip()]
            if all(_split(headers, side)[0] for side in sides):
                return sides
    return [mapping]


def scorer(quantities: Sequence[Quantity], mapped: Mapping[str, str], along: bool = False) -> Score:
    known = (name for q in quantities for name in (q.stem, *q.synonyms, *other_names(q, along)))
    stems = tuple(map(key, known))

    def score(cells: Sequence[str]) -> int:
        names = [cell for cell in cells if len(cell) <= _LONGEST_NAME]
        likely = [name for name in names if key(name).startswith(stems)]
        return sum(
            bool(_split(names, _terms(names, mapped[q.name])[0])[0])
            if mapped.get(q.name)
            else any({claim(n, q), other_claim(n, q, along)} != {None} for n in likely)
            for q in quantities
        )

    return score


def listed(table: Table) -> str:
    names = [repr(tidy(header)[:40]) for header in table.header if header.strip()]
    return ", ".join(names[:30]) + (", ..." if len(names) > 30 else "")


def match(
    table: Table, quantities: Sequence[Quantity], fixed: Collection[str], along: bool = False
) -> list[Column]:
    """The columns that give inputs. Those in `fixed` have a value already."""
    mapped = table.options.mapped
    found = [_summed(table, q, mapped[q.name]) for q in quantities if mapped.get(q.name)]
    names = {key(quantity.name) for quantity in quantities}
    # A site's "Latitude S1" must be taken before it is read as a latitude in seconds.
    for quantity in sorted(quantities, key=lambda q: not (q.hemispheres and "_" in q.stem)):
        if quantity.name not in mapped:
            others = names - {key(quantity.name)}
            free = {i: h for i, h in _unused(table, found).items() if key(h) not in others}
            found += _found(table, free, quantity, quantity.name in fixed, along)
    for column in found:
        if (name := column.quantity.name) in fixed:
            raise UsageError(
                f"{name} is given twice, for every row and by the column {column.header!r} of "
                f"{table.name}",
                f": drop the flag, or set the column aside with --column {name}=",
            )
    settled = {*fixed, *mapped, *(column.quantity.name for column in found)}
    for quantity in quantities:
        # Trees and buildings may have a column each.
        is_open = quantity.name not in settled or (along and quantity.stem == "profile_cover")
        if quantity.optional and is_open:
            for header in _near(table, found, quantity)[:3]:
                table.options.note(
                    f"{table.name}: the column {header!r} is not taken for {quantity.name}",
                    f"; {_taking(header, quantity)} takes it",
                )
    return found


def _unused(table: Table, found: Sequence[Column]) -> dict[int, str]:
    taken = {index for column in found for index in column.indices}
    return {i: tidy(h) for i, h in enumerate(table.header) if i not in taken and h.strip()}


def _near(table: Table, found: Sequence[Column], quantity: Quantity) -> list[str]:
    """The unused columns that might give it. Any height in a profile might be its cover."""
    return [
        header
        for header in _unused(table, found).values()
        if is_near(header, quantity)
        or (quantity.stem == "profile_cover" and found and re.fullmatch(r"column_\d+", header))
        or (quantity.stem == "profile_cover" and re.search("(?i)height", header))
    ]


def _taking(header: str, quantity: Quantity) -> str:
    """The flag for a column. It never guesses the unit."""
    is_usual = not quantity.unit or quantity.aliases or quantity.hemispheres
    known = is_usual or stated_unit(header, quantity) or likely_unit(header, quantity)
    return flag(quantity.name, header, "" if known else "UNIT")


def advice(table: Table, found: Sequence[Column], lacking: Sequence[Quantity]) -> str:
    """One line of flags for the inputs that have no column, and the columns that have no unit."""
    flags, sums = [flag(c.quantity.name, c.header, "UNIT") for c in found if c.lacks_unit], ""
    for quantity in lacking:
        near = [header for header in _near(table, found, quantity) if is_plain(header, quantity)]
        flags.append(_taking(near[0] if len(near) == 1 else "HEADER", quantity))
        if quantity.stem in ("tx_altitude", "rx_altitude") and not near:
            sums = "\nAn antenna's altitude is above sea level: GROUND+MAST adds two columns"
    unit = ", with the file's own unit for UNIT" * any(":UNIT" in text for text in flags)
    return f"\nIf the file has them, name the columns{unit}: {' '.join(flags)}{sums}"


def require_units(table: Table, found: Sequence[Column]) -> None:
    """Name at once every column of bare numbers that has no unit."""
    if bare := [column.header for column in found if column.lacks_unit]:
        said = ", and ".join(f"the column {header!r} names no unit" for header in bare)
        flags = " ".join(flag(c.quantity.name, c.header, "UNIT") for c in found if c.lacks_unit)
        raise UsageError(f"{table.name}: {said}", f". Put the file's own unit for UNIT in {flags}")


def _no_code(convert: Convert, value: Any) -> Any:
    if value in (1, 2, 3, 4):
        raise BadValue("this seems to be a code: write H, V or C, or the angle with its unit")
    return convert(value)


def _completed(table: Table, column: Column) -> Column:
    quantity, index = column.quantity, column.index
    if quantity.hemispheres:
        column.parts = companions.of_coordinate(table, index, quantity)
        if column.parts.keys() - {"hemisphere"} and not companions.is_whole(table.header[index]):
            said = f"{table.name}: the column {column.header!r} is only a part of {quantity.name}"
            raise UsageError(said, f"; name its degrees, in {flag(quantity.name, 'HEADER')}")
    elif quantity.is_polarisation and not re.search("(?i)deg|°|rad|tilt|angle", column.header):
        if ":" not in table.options.mapped.get(quantity.name, ""):
            column.convert = partial(_no_code, column.convert)
    elif quantity.unit and (units := companions.unit_column(table, index, quantity)) is not None:
        column.parts, column.lacks_unit = {"unit": units}, False
    return column


def _found(
    table: Table, free: Mapping[int, str], quantity: Quantity, is_fixed: bool, along: bool
) -> list[Column]:
    """The column under its own name, or else under another. A flag overrules only the latter."""
    other = {i: u for i, h in free.items() if (u := other_claim(h, quantity, along)) is not None}
    own = {i: u for i, h in free.items() if (u := claim(h, quantity)) is not None}
    if quantity.hemispheres:
        parts = {
            part
            for index in [*own, *other]
            if companions.is_whole(table.header[index])
            for part in companions.of_coordinate(table, index, quantity).values()
        }
        own, other = ({i: u for i, u in c.items() if i not in parts} for c in (own, other))
    if quantity.is_polarisation:
        own = {i: u for i, u in own.items() if "rad" in u or not _is_antennas(table, i, quantity)}
    is_open = not is_fixed and all(unit and not fits(unit, quantity) for unit in own.values())
    if is_open and (both := companions.ground_and_mast(table, quantity)):
        table.options.note(f"{table.name}: {quantity.name} is taken to be {both}")
        return [_summed(table, quantity, both)]
    if quantity.optional:  # "Clutter" may be a class, and no height
        other = {i: u for i, u in other.items() if u or all(map(is_number, table.sample(i)))}
    found = _named(table, own, quantity, is_fixed)
    if not found and not is_fixed:
        found = _named(table, other, quantity, is_fixed)
    elif not quantity.hemispheres:
        for index in other.keys() - own.keys():
            said = f"{quantity.name} is given, so the column {free[index]!r} is not read"
            table.options.note(f"{table.name}: {said}")
    return [_completed(table, column) for column in found]


def _is_antennas(table: Table, index: int, quantity: Quantity) -> bool:
    """Whether a column of tilts holds the antenna's, which is small, and not the wave's."""
    cells, header = table.sample(index), tidy(table.header[index])
    sizes = [abs(float(cell.replace(",", "."))) for cell in cells if is_number(cell)]
    is_steep = any(_STEEPEST_ANTENNA_DEG <= size <= 180 for size in sizes)
    is_exact = header == quantity.name
    if any(re.match("(?i)[hvc]", cell) for cell in cells) or (is_exact and is_steep):
        return False
    aimed = any(re.search("azimuth|bearing", key(other)) for other in table.header)
    is_slight = not is_steep and (aimed and any(sizes) if is_exact else aimed or any(sizes))
    if found := is_slight or any(is_near(other, quantity) for other in table.header if other):
        said = f"the column {header!r} seems to be the antenna's tilt, not the polarisation's"
        table.options.note(f"{table.name}: {said}, and is not read")
    return found


def _named(
    table: Table, claims: Mapping[int, str], quantity: Quantity, is_fixed: bool
) -> list[Column]:
    """The one column among those that claim the quantity, each in its unit."""
    headers = table.header
    exact = {p: unit for p, unit in claims.items() if key(headers[p]) == key(quantity.name)}
    found, unfit = [], []
    for index, unit in (exact or claims).items():
        header = tidy(headers[index])
        try:
            if unit:
                convert = unchanged if quantity.choices else converter(unit, quantity)
                found.append(Column(quantity, index, header, convert))
        except UnitMismatch as error:
            # "elevation_m" is plainly another quantity than an elevation in degrees.
            is_other = is_familiar(unit, quantity) and not isinstance(error, AmbiguousUnit)
            hint = f". Put the file's own unit for UNIT in {flag(quantity.name, header, 'UNIT')}"
            if DATUM.search(header) and "altitude" in quantity.stem:
                hint = f"; {flag(quantity.name, 'GROUND+MAST')} adds two columns"
            elif stated_unit(header, quantity) and not isinstance(error, AmbiguousUnit):
                hint = f"; {flag(quantity.name, header)} takes it"
            unfit.append((f"{table.name}, column {header!r}: {error}", hint, is_other))
    if not found and not is_fixed:
        for problem, hint, is_other in unfit:
            if not (is_other and quantity.optional):
                raise UsageError(problem, hint)
            table.options.note(f"{problem}, so it is not taken for {quantity.name}", hint)
        bare = {index: tidy(headers[index]) for index, unit in claims.items() if not unit}
        found = [_without_unit(table, Column(quantity, p, h)) for p, h in bare.items()]
    if len(found) > 1:
        raise UsageError(
            f"{table.name}: {' and '.join(repr(column.header) for column in found)} could each "
            f"be {quantity.name}: rename one",
            f", or choose with --column {quantity.name}=HEADER",
        )
    return found


def _without_unit(table: Table, column: Column) -> Column:
    """A header without a unit will do for aliases and for cells that name their own."""

    def refuse(value: Any) -> Any:
        require_units(table, [replace(column, lacks_unit=True)])

    if column.quantity.unit:
        column.convert = refuse
        column.lacks_unit = any(map(is_number, table.sample(column.index)))
    return column


def _assumption(table: Table, header: str, quantity: Quantity, unit: str) -> Convert:
    """Take numbers to be in `unit`, and say so at the first."""
    said = f"the unit of the column {header!r} is taken to be {unit}"
    hint = f"; {flag(quantity.name, header, 'UNIT')} states it"
    convert, tell_once = converter(unit, quantity), cache(table.options.note)

    def assume(value: Any) -> Any:
        tell_once(said, hint)
        return convert(value)

    return assume


def _summed(table: Table, quantity: Quantity, mapping: str) -> Column:
    first, *more = _terms(table.header, mapping)
    if not more:
        return _completed(table, _mapped(table, quantity, mapping))
    if quantity.unit != "m":
        raise UsageError(f"{quantity.name}={mapping}: only heights in two columns can be added")
    height, unit = replace(quantity, stem="height"), _split(table.header, more[0])[1]
    indices, own = _split(table.header, first)
    header = table.header[indices[0]]
    if unit and not (own or stated_unit(header, height) or likely_unit(header, height)):
        first += f":{unit}"
    ground, mast = (_completed(table, _mapped(table, height, term)) for term in (first, *more))
    return replace(ground, quantity=quantity, plus=mast)


def _mapped(table: Table, quantity: Quantity, mapping: str) -> Column:
    typed = f"--column {quantity.name}={mapping}"
    indices, unit = _split(table.header, mapping)
    if len(indices) > 1:
        raise UsageError(f"{typed}: {table.name} has {len(indices)} columns of that name")
    if not indices:
        near = suggestion(mapping.partition(":")[0], map(tidy, table.header))
        raise UsageError(
            f"{typed}: {table.name} has no such column{near or f'; it has {listed(table)}'}"
        )
    header = tidy(table.header[indices[0]])
    column = Column(quantity, indices[0], header)
    if quantity.choices:
        return column
    try:
        without_datum(header, quantity)
    except UnitMismatch as error:
        adding = "; GROUND+MAST adds two columns" * ("altitude" in quantity.stem)
        raise UsageError(f"{typed}: {error}{adding}") from None
    stated, likely = stated_unit(header, quantity), likely_unit(header, quantity)
    bracketed = parts[2] if (parts := BRACKETED.fullmatch(header)) and not likely else ""
    try:
        if own := unit or stated or bracketed or claim(header, quantity):
            column.convert = converter(own, quantity)
        elif quantity.hemispheres and not likely:
            return column
        elif assumed := likely or quantity.unit:
            column.convert = _assumption(table, header, quantity, assumed)
    except UnitMismatch as error:
        # Brackets may list the aliases, as in "Polarisation (H/V)".
        if unit or not quantity.aliases:
            hint = f". Put the file's own unit for UNIT in {flag(quantity.name, header, 'UNIT')}"
            raise UsageError(f"{typed}: {error}", hint) from None
        return _without_unit(table, column)
    with contextlib.suppress(BadValue):
        if unit and stated and converter(stated, quantity)(2.0) != column.convert(2.0):
            table.options.note(f"the column {header!r} is read in {unit}, against its header")
    return column
