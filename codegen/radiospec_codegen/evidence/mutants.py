"""Mutants: the mistakes made in copying a formula. One formula always gives the same ones."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..checks import coverage
from ..checks.dimensions import check_step
from ..checks.fingerprint import of_step
from ..language import nodes
from ..language.definitions import Definition, Ref, Step
from ..language.origin import Location
from ..language.quantities import Axis, Quantity
from ..language.tables import Lookup
from ..language.tree import Apply, Expr, Node, Number, node
from ..language.units import UnitError

KINDS = ("digit", "sign", "swap", "logarithm", "prefix")

_PREFIXED = re.compile(r"\b([pnuµmchkMGT]?)(m|s|g|Hz|W|V|A|J|S|F|H|Pa|rad|bit|ohm)\b")
_NEIGHBOURS = {
    "p": "n", "n": "u", "u": "n", "µ": "n", "m": "", "c": "m",
    "h": "k", "k": "", "M": "G", "G": "M", "T": "G",
}  # fmt: skip
_LONGEST_QUOTE = 60

Path = tuple[int, ...]


@dataclass(frozen=True)
class Mutant:
    """`steps` replace their keys. Only a calculation that reaches one of `sites` can differ."""

    kind: str
    text: str
    location: Location
    steps: Mapping[Step, Step]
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

    def key(self, step: Step) -> Hashable:
        """Equal for the places that one piece of an author's text fills, through a variable."""
        if _symbol(self) is None:
            return self.part
        return (step, 0) if self.parent is None else (self.parent, self.path[-1])


_Change = tuple[str, str, Mapping[_Place, Expr]]


def mutants_in(definition: Definition, steps: Sequence[Step] | None = None) -> Iterator[Mutant]:
    """Every mutant in these steps, or in all, but for those that provably change nothing."""
    steps = definition.steps if steps is None else steps
    marks = {step: of_step(step, deep=True) for step in steps}
    made: set[Hashable] = set()
    seen: set[Hashable] = {frozenset()}
    for step in steps:
        for kind, text, parts in _changes(definition, step):
            edits = {place.key(step): part for place, part in parts.items()}
            if (label := (kind, frozenset(edits))) in made:
                continue
            made.add(label)
            edited = {s: new for s in steps if (new := _edited(s, edits)) is not s}
            if any(new.formula.free.keys() - old.formula.free for old, new in edited.items()):
                continue  # a swap has carried a running variable out of its sum
            refused = any(_is_refused(definition, new) for new in edited.values())
            difference = _difference(edited, marks)
            # A wrong unit changes the meaning even where it leaves the figures alone.
            if difference not in seen or (refused and kind == "prefix"):
                seen.add(difference)
                sites = tuple(place.site for place in parts)
                yield Mutant(kind, text, step.location, edited, sites, refused)


def _changes(definition: Definition, step: Step) -> Iterator[_Change]:
    places = list(_places(step.formula, (), None, None))
    for place in places:
        yield from _local(place)
    yield from _swaps(places)
    # A formula whose units are proved has the same value in any units that it accepts.
    ops = {place.part.op for place in places}
    reads_figures = definition.empirical or not ops.isdisjoint(("fitted", "floor", "ceiling"))
    for change in _wrong_scales(places):
        edits = {place.key(step): part for place, part in change[2].items()}
        if reads_figures or _is_refused(definition, _edited(step, edits)):
            yield change


def _difference(edited: Mapping[Step, Step], marks: Mapping[Step, int]) -> Hashable:
    """Equal for two mutants that come to the same; an empty set for one that comes to nothing."""
    try:
        changed = {step: of_step(new, deep=True) for step, new in edited.items()}
    except UnitError:
        return object()
    return frozenset(item for item in changed.items() if item[1] != marks[item[0]])


def _edited(step: Step, edits: Mapping[Hashable, Expr]) -> Step:
    """`step` itself if no edit touches it."""

    def edited(part: Expr, slot: Hashable) -> Expr:
        if slot in edits or part in edits:
            return edits[slot if slot in edits else part]
        if not isinstance(part, Node):
            return part
        args = tuple(edited(arg, (part, index)) for index, arg in enumerate(part.args))
        return part if args == part.args else part.with_args(args)

    formula = edited(step.formula, (step, 0))
    return step if formula is step.formula else dataclasses.replace(step, formula=formula)


def _is_refused(definition: Definition, step: Step) -> bool:
    try:
        check_step(step, definition.empirical)
    except UnitError:
        return True
    parts = step.formula.walk()
    return any(isinstance(p, nodes.Cases) and coverage.gap(p) for p in parts)


def _places(part: Expr, path: Path, parent: Node | None, scope: Path | None) -> Iterator[_Place]:
    yield _Place(path, part, parent, scope)
    if not isinstance(part, Node):
        return
    # The limits of a root and the breaks of an integral guide the numerics, not the value.
    count = len(part.args)
    skipped = {"root": range(2, count), "Integral": range(2, count - 1)}.get(part.op, ())
    is_on_axis = isinstance(part, nodes.Along | nodes.Reduction) and isinstance(part.over, Axis)
    for index, arg in enumerate(part.args):
        binds = (part.bound and index < part.bodies) or is_on_axis
        if index not in skipped:
            inner = (*path, index) if part.op != "recurrence" else path
            yield from _places(arg, (*path, index), part, inner if binds else scope)


def _quoted(expr: Expr) -> str:
    text = str(expr)
    return f"`{text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + '...'}`"


def _around(place: _Place) -> str:
    return "" if place.parent is None else f" in {_quoted(place.parent)}"


def _local(place: _Place) -> Iterator[_Change]:
    """The mutants that touch one part."""
    part = place.part
    if isinstance(part, Number):
        if not part.silent:
            text = with_last_digit_changed(part.text)
            wrong = Number(text, part.unit, part.symbol)
            yield "digit", f"{text} for {part.text}{_around(place)}", {place: wrong}
        if unit := with_wrong_prefix(part.unit):
            wrong = Number(part.text, unit, part.symbol, part.silent)
            yield "prefix", f"{part.text} {unit} for {part.text} {part.unit}", {place: wrong}
    elif isinstance(part, Apply) and part.record.mutant:
        kind, other = part.record.mutant
        where = f"before {_quoted(part.args[1])}" if part.args[1:] else f"in {_quoted(part)}"
        if other:
            yield kind, f"{other} for {part.op} {where}", {place: node(other, *part.args)}
        else:
            yield kind, f"no minus {where}", {place: part.args[0]}
    elif isinstance(part, nodes.Decibels | nodes.FromDecibels):
        factor = 20 if part.factor == 10 else 10
        text = f"{factor} for {part.factor} in {_quoted(part)}"
        yield "digit", text, {place: dataclasses.replace(part, factor=factor)}
    elif isinstance(part, nodes.Convert | nodes.Fitted) and (unit := with_wrong_prefix(part.unit)):
        text = f"{unit} for {part.unit} in {_quoted(part)}"
        yield "prefix", text, {place: dataclasses.replace(part, unit=unit)}


def with_last_digit_changed(text: str) -> str:
    """The smallest change of a digit: the last one written, raised by one, or a 9 lowered."""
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
    is_called = parent is not None and parent.op == "at" and place.path[-1] == 0
    part = part.quantity if isinstance(part, Ref | Lookup) and not is_called else part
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
            parts = {place: nodes.Convert((place.part,), unit) for place in where}
            yield "prefix", f"`{quantity}` in {unit} for {quantity.unit}", parts
