"""Decide which column gives which input, and in what unit."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from ..catalogue import Quantity
from ..errors import UsageError, suggestion
from ..files.table import Score, Table
from ..units import AmbiguousUnit, Convert, UnitMismatch, converter, is_familiar, unchanged

_LONGEST_NAME = 200
_BRACKETED = re.compile(r"(.*?)\s*[(\[]\s*(.*?)\s*[)\]]", re.DOTALL)


@dataclass
class Column:
    """`convert` takes a cell's number, if the cell names no unit, to the input's unit."""

    quantity: Quantity
    index: int
    header: str
    convert: Convert = unchanged


@lru_cache(maxsize=4096)
def _tidy(header: str) -> str:
    seen = "".join(c for c in header if unicodedata.category(c) != "Cf")
    return " ".join(unicodedata.normalize("NFC", seen).split()).lstrip("# ").strip("'")


@lru_cache(maxsize=4096)
def _key(header: str) -> str:
    return re.sub(r"[^\w%°]|_", "", _tidy(header).casefold())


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
    if (parts := _BRACKETED.fullmatch(rest)) and not parts[1]:
        return parts[2]
    rest = rest.lower() if rest.isupper() and rest != "MW" else rest
    return rest if is_familiar(rest, quantity) else None


def _claim(header: str, quantity: Quantity) -> str | None:
    """The unit in which a header offers a quantity: "" for none, None if it does not."""
    header = _tidy(header)
    megawatts = "MW" in header and "mW" in quantity.unit
    if _key(header) == _key(quantity.name) and not megawatts:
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
        return unit and (quantity.unit if _key(unit) == _key(quantity.unit) else rest)
    return _unit_of(rest, quantity) if rest else ""


def _indices(headers: Sequence[str], wanted: str) -> list[int]:
    """The columns of that name: as typed, or in any spelling, or with a unit in brackets."""
    labels = (parts[1] if (parts := _BRACKETED.fullmatch(_tidy(h))) else h for h in headers)
    for names, name in (
        (map(_tidy, headers), _tidy(wanted)),
        (map(_key, headers), _key(wanted)),
        (map(_key, labels), _key(wanted)),
    ):
        if name and (found := [index for index, other in enumerate(names) if other == name]):
            return found
    return []


def _split(headers: Sequence[str], mapping: str) -> tuple[list[int], str]:
    """The columns that HEADER[:UNIT] could mean, and the unit. A header may hold a colon."""
    wanted, colon, unit = mapping.rpartition(":")
    if not colon or _tidy(mapping).casefold() in (_tidy(h).casefold() for h in headers):
        wanted, unit = mapping, ""
    return _indices(headers, wanted), unit.strip()


def scorer(quantities: Sequence[Quantity], mapped: Mapping[str, str]) -> Score:
    stems = tuple(_key(name) for q in quantities for name in (q.stem, *q.synonyms))

    def score(cells: Sequence[str]) -> int:
        names = [cell for cell in cells if len(cell) <= _LONGEST_NAME]
        likely = [name for name in names if _key(name).startswith(stems)]
        return sum(
            bool(_split(names, mapped[q.name])[0])
            if mapped.get(q.name)
            else any(_claim(name, q) is not None for name in likely)
            for q in quantities
        )

    return score


def listed(table: Table) -> str:
    names = [repr(_tidy(header)[:40]) for header in table.header if header.strip()]
    return ", ".join(names[:30]) + (", ..." if len(names) > 30 else "")


def match(table: Table, quantities: Sequence[Quantity], fixed: Collection[str]) -> list[Column]:
    """The columns that give inputs. Those in `fixed` have a value already."""
    mapped = table.options.mapped
    found = [_mapped(table, q, mapped[q.name]) for q in quantities if mapped.get(q.name)]
    names = {_key(quantity.name) for quantity in quantities}
    for quantity in quantities:
        if quantity.name not in mapped:
            taken = {column.index for column in found}
            others = names - {_key(quantity.name)}
            free = {
                index: header
                for index, header in enumerate(table.header)
                if index not in taken and _key(header) not in others
            }
            found += _named(table, free, quantity, quantity.name in fixed)
    for column in found:
        if (name := column.quantity.name) in fixed:
            raise UsageError(
                f"{name} is given twice, for every row and by the column {column.header!r} of "
                f"{table.name}",
                f": drop the flag, or set the column aside with --column {name}=",
            )
    settled = {*fixed, *mapped, *(column.quantity.name for column in found)}
    _note_misspelt(table, found, [q for q in quantities if q.optional and q.name not in settled])
    return found


def _note_misspelt(table: Table, found: Sequence[Column], defaulted: Sequence[Quantity]) -> None:
    """A misspelt header would otherwise leave an input at its default, unnoticed."""
    taken = {column.index for column in found}
    free = {_key(h): _tidy(h) for index, h in enumerate(table.header) if index not in taken}
    for quantity in defaulted:
        for near in difflib.get_close_matches(_key(quantity.name), free, n=1, cutoff=0.85):
            table.options.note(
                f"{table.name}: the column {free[near]!r} is not taken for {quantity.name}",
                f'; --column "{quantity.name}={free[near]}" takes it',
            )


def _named(
    table: Table, headers: Mapping[int, str], quantity: Quantity, is_fixed: bool
) -> list[Column]:
    """The column whose header names the quantity, if there is one."""
    claims = {p: unit for p, h in headers.items() if (unit := _claim(h, quantity)) is not None}
    exact = {p: unit for p, unit in claims.items() if _key(headers[p]) == _key(quantity.name)}
    found, unfit = [], []
    for index, unit in (exact or claims).items():
        header = _tidy(headers[index])
        try:
            if unit:
                convert = unchanged if quantity.choices else converter(unit, quantity)
                found.append(Column(quantity, index, header, convert))
        except UnitMismatch as error:
            # "elevation_m" is plainly another quantity than an elevation in degrees.
            is_other = is_familiar(unit, quantity) and not isinstance(error, AmbiguousUnit)
            unfit.append((f"{table.name}, column {header!r}: {error}", is_other))
    if not found and not is_fixed:
        for problem, is_other in unfit:
            hint = f"; --column {quantity.name}=HEADER:UNIT names a column and its unit"
            if not (is_other and quantity.optional):
                raise UsageError(problem, hint)
            table.options.note(f"{problem}, so it is not taken for {quantity.name}", hint)
        bare = {index: _tidy(headers[index]) for index, unit in claims.items() if not unit}
        found = [Column(quantity, p, h, _refusal(table, h, quantity)) for p, h in bare.items()]
    if len(found) > 1:
        raise UsageError(
            f"{table.name}: {' and '.join(repr(column.header) for column in found)} could each "
            f"be {quantity.name}: rename one",
            f", or choose with --column {quantity.name}=HEADER",
        )
    return found


def _refusal(table: Table, header: str, quantity: Quantity) -> Convert:
    """A header without a unit will do for aliases and for cells that name their own."""

    def refuse(value: Any) -> Any:
        raise UsageError(
            f"{table.name}: the column {header!r} names no unit",
            f'. State the file\'s unit, as in --column "{quantity.name}={header}:{quantity.unit}"',
        )

    return refuse if quantity.unit else unchanged


def _assumption(table: Table, header: str, quantity: Quantity, unit: str) -> Convert:
    """Take numbers to be in `unit`, and say so at the first."""
    said = f"the unit of the column {header!r} is taken to be {unit}"
    hint = f'; --column "{quantity.name}={header}:UNIT" states it'
    convert, tell_once = converter(unit, quantity), cache(table.options.note)

    def assume(value: Any) -> Any:
        tell_once(said, hint)
        return convert(value)

    return assume


def _mapped(table: Table, quantity: Quantity, mapping: str) -> Column:
    flag = f"--column {quantity.name}={mapping}"
    indices, unit = _split(table.header, mapping)
    if len(indices) > 1:
        raise UsageError(f"{flag}: {table.name} has {len(indices)} columns of that name")
    if not indices:
        near = suggestion(mapping.partition(":")[0], map(_tidy, table.header))
        raise UsageError(
            f"{flag}: {table.name} has no such column{near or f'; it has {listed(table)}'}"
        )
    header = _tidy(table.header[indices[0]])
    column = Column(quantity, indices[0], header)
    bracketed = parts[2] if (parts := _BRACKETED.fullmatch(header)) else ""
    try:
        if quantity.choices:
            return column
        if unit or bracketed:
            column.convert = converter(unit or bracketed, quantity)
        elif own := _claim(header, quantity):
            column.convert = converter(own, quantity)
        elif assumed := _ending(header, quantity) or quantity.unit:
            column.convert = _assumption(table, header, quantity, assumed)
    except UnitMismatch as error:
        # Brackets may list the aliases, as in "Polarisation (H/V)".
        if unit or not quantity.aliases:
            advice = f"state the file's unit, as in {header}:{quantity.unit or 1}"
            raise UsageError(f"{flag}: {error}; {advice}") from None
        column.convert = _refusal(table, header, quantity)
    return column


def _ending(header: str, quantity: Quantity) -> str | None:
    """The unit of the quantity that a header such as length_m ends in."""
    for gap in re.finditer(r"[\s_,/]+|(?<=[a-z])(?=[A-Z%])", header):
        if unit := _unit_of(header[gap.end() :], quantity):
            try:
                converter(unit, quantity)
            except AmbiguousUnit:
                raise
            except UnitMismatch:
                continue
            return unit
    return None
