"""The slips that people make in copying a formula. One formula always gives the same slips."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..checks import coverage
from ..checks.dimensions import check_formula
from ..checks.fingerprint import of_step
from ..language.definitions import Definition, Step
from ..language.quantities import Axis, Quantity
from ..language.tree import Expr, Node, Number
from ..language.unit_flow import conversion_of
from ..language.units import UnitError

KINDS = ("digit", "sign", "swap", "logarithm", "prefix")

_PREFIXED = re.compile(r"\b([pnuµmchkMGT]?)(m|s|g|Hz|W|V|A|J|S|F|H|Pa|rad|bit|ohm)\b")
_NEIGHBOURS = {
    "p": "n", "n": "u", "u": "n", "µ": "n", "m": "", "c": "m",
    "h": "k", "k": "", "M": "G", "G": "M", "T": "G",
}  # fmt: skip
_OPPOSITES = {"+": "-", "-": "+", "ln": "log10", "log10": "ln"}
_LONGEST_QUOTE = 60

Path = tuple[int, ...]


@dataclass(frozen=True)
class Slip:
    """`mutant` stands in for a step. Only a calculation that reaches one of `sites` can differ."""

    kind: str
    text: str
    mutant: Step
    sites: tuple[Expr, ...]
    refused: bool
    """Whether the compiler would refuse it, for its units or for a gap between its branches."""


@dataclass(frozen=True)
class _Place:
    """A part of a formula. `scope` leads to the innermost sum, integral or the like around it."""

    path: Path
    part: Expr
    parent: Node | None
    scope: Path | None

    @property
    def site(self) -> Expr:
        """The smallest operation that holds the part."""
        return self.part if isinstance(self.part, Node) or self.parent is None else self.parent


_Change = tuple[str, str, Mapping[_Place, Expr]]


def slips_in(definition: Definition, step: Step) -> Iterator[Slip]:
    """Every slip in one step, but for those that are provably the same formula."""
    places = list(_places(step.formula, (), None, None))
    seen = {of_step(step)}
    changes = [change for place in places for change in _local(place)]
    for kind, text, parts in (*changes, *_swaps(places), *_wrong_scales(places)):
        formula = step.formula
        for place, part in parts.items():
            formula = _replaced(formula, place.path, part)
        mutant = dataclasses.replace(step, formula=formula)
        refused = _is_refused(definition, mutant)
        try:
            mark = of_step(mutant)
        except UnitError:
            mark = None
        # A wrong unit changes the meaning even where it leaves the figures alone.
        if mark not in seen or (refused and kind == "prefix"):
            seen |= set() if mark is None else {mark}
            yield Slip(kind, text, mutant, tuple(place.site for place in parts), refused)


def _is_refused(definition: Definition, step: Step) -> bool:
    try:
        if step.converts:
            conversion_of(step)
        else:
            check_formula(step.formula, step.result, definition.empirical)
    except UnitError:
        return True
    parts = step.formula.walk()
    return any(isinstance(p, Node) and p.op == "Piecewise" and coverage.gap(p) for p in parts)


def _places(part: Expr, path: Path, parent: Node | None, scope: Path | None) -> Iterator[_Place]:
    yield _Place(path, part, parent, scope)
    if not isinstance(part, Node):
        return
    # The limits of a search and the breaks of an integral guide the numerics, not the value.
    count = len(part.args)
    skipped = {"root": range(2, count), "Integral": range(2, count - 1)}.get(part.op, ())
    for index, arg in enumerate(part.args):
        binds = (part.bound and index < part.bodies) or isinstance(part.data, Axis)
        if index not in skipped:
            inner = (*path, index) if part.op != "recurrence" else path
            yield from _places(arg, (*path, index), part, inner if binds else scope)


def _replaced(expr: Expr, path: Path, part: Expr) -> Expr:
    if not path:
        return part
    assert isinstance(expr, Node)
    args = list(expr.args)
    args[path[0]] = _replaced(args[path[0]], path[1:], part)
    return expr.with_args(tuple(args))


def _quoted(expr: Expr) -> str:
    text = str(expr)
    return f"`{text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + '...'}`"


def _around(place: _Place) -> str:
    return "" if place.parent is None else f" in {_quoted(place.parent)}"


def _local(place: _Place) -> Iterator[_Change]:
    """The slips that touch one part."""
    part = place.part
    if isinstance(part, Number):
        if not part.silent:
            text = with_last_digit_changed(part.text)
            wrong = Number(text, part.unit, part.symbol)
            yield "digit", f"{text} for {part.text}{_around(place)}", {place: wrong}
        if unit := with_wrong_prefix(part.unit):
            wrong = Number(part.text, unit, part.symbol, part.silent)
            yield "prefix", f"{part.text} {unit} for {part.text} {part.unit}", {place: wrong}
    elif isinstance(part, Node):
        op, within = part.op, f" in {_quoted(part)}"
        if op in ("+", "-"):
            text = f"{_OPPOSITES[op]} for {op} before {_quoted(part.args[1])}"
            yield "sign", text, {place: Node(_OPPOSITES[op], part.args)}
        elif op == "neg":
            yield "sign", f"no minus{within}", {place: part.args[0]}
        elif op in _OPPOSITES:
            text = f"{_OPPOSITES[op]} for {op}{within}"
            yield "logarithm", text, {place: Node(_OPPOSITES[op], part.args)}
        elif op in ("decibels", "from_decibels"):
            factor = 20 if part.data == 10 else 10
            yield "digit", f"{factor} for {part.data}{within}", {place: Node(op, part.args, factor)}
        elif op in ("convert", "fitted") and (unit := with_wrong_prefix(part.data)):
            yield "prefix", f"{unit} for {part.data}{within}", {place: Node(op, part.args, unit)}


def with_last_digit_changed(text: str) -> str:
    """The smallest slip of a digit: the last one written, raised by one, or a 9 lowered."""
    digits, mark, exponent = text.lower().partition("e")
    digits = digits.rstrip(".")
    last = int(digits[-1])
    return f"{digits[:-1]}{8 if last == 9 else last + 1}{mark}{exponent}"


def with_wrong_prefix(unit: str) -> str:
    """`unit` with a neighbour of its first prefix; empty if no part of it takes a prefix."""
    if unit in ("dBW", "dBm"):
        return "dBW" if unit == "dBm" else "dBm"

    def wrong(match: re.Match[str]) -> str:
        prefix, name = match.groups()
        return _NEIGHBOURS.get(prefix, "k" if name in ("m", "g", "Hz", "bit") else "m") + name

    changed = _PREFIXED.sub(wrong, unit, count=1)
    return "" if changed == unit else changed


def _symbol(place: _Place) -> Quantity | None:
    """The quantity that a part stands for, if it is printed as one symbol with a number in it."""
    part, parent = place.part, place.parent
    if isinstance(part, Node):
        is_called = parent is not None and parent.op == "at" and place.path[-1] == 0
        part = part.data[1] if part.op in ("ref", "lookup") and not is_called else part
    is_key = parent is not None and parent.op in ("lookup", "given")
    numeric = isinstance(part, Quantity) and part.kind not in ("option", "flag")
    return part if isinstance(part, Quantity) and numeric and not is_key else None


def _swaps(places: list[_Place]) -> Iterator[_Change]:
    """Each symbol changes places with the next other one in its unit, or else simply the next."""
    symbols = [(place, q) for place in places if (q := _symbol(place)) is not None]
    for index, (place, quantity) in enumerate(symbols):
        later = [
            (other, q)
            for other, q in symbols[index + 1 :]
            if other.scope == place.scope and str(other.part) != str(place.part)
        ]
        alike = [(other, q) for other, q in later if q.unit == quantity.unit]
        for other, _ in (alike or later)[:1]:
            text = f"{_quoted(place.part)}{_around(place)} swapped with the next `{other.part}`"
            yield "swap", text, {place: other.part, other: place.part}


def _wrong_scales(places: list[_Place]) -> Iterator[_Change]:
    """The formula takes a quantity in another unit than it should: metres, say, for kilometres."""
    found: dict[Quantity, list[_Place]] = {}
    for place in places:
        if (quantity := _symbol(place)) is not None:
            found.setdefault(quantity, []).append(place)
    for quantity, where in found.items():
        if unit := with_wrong_prefix(quantity.unit):
            parts = {place: Node("convert", (place.part,), unit) for place in where}
            yield "prefix", f"`{quantity}` in {unit} for {quantity.unit}", parts
