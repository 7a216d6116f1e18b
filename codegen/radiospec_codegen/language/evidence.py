"""Checks that sit beside an equation, and errata."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, overload

from .origin import DeclarationError, Location, here
from .quantities import Quantity
from .sections import Declaration, declare
from .tables import Grid, read_rows
from .tree import Expr, Operand, Term, expression

Origin = Literal["published", "outside", "computed"]
When = Mapping[Quantity, Any]


@dataclass(eq=False, kw_only=True)
class Check:
    """`output` says which result of a procedure is meant, if it has several."""

    output: Quantity | None = None
    relative: float | None = None
    absolute: float | None = None
    location: Location = field(default_factory=here)


@dataclass(eq=False, kw_only=True)
class Values(Check):
    """Expected values. With no tolerance, each holds to `last_digit` of its last printed digit.

    `nodes` stand in for grids that each user supplies: values by row and column, 0 elsewhere.
    """

    origin: Origin
    cases: list[tuple[dict[Quantity, Any], Any]]
    source: str
    last_digit: float = 0.5
    nodes: Mapping[Grid, Mapping[tuple[int, int], float]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for grid, values in self.nodes.items():
            for place in values:
                if not all(0 <= n < size for n, size in zip(place, grid.shape, strict=True)):
                    raise DeclarationError(f"{grid.name} has no node {place}", self.location)


@dataclass(eq=False, kw_only=True)
class Property(Check):
    """A statement about all inputs. `when` fixes some of them, or gives them another range."""

    kind: Literal["limit", "identity", "holds", "increasing", "decreasing", "continuous"]
    value: Expr | None = None
    variable: Quantity | None = None
    when: When = field(default_factory=dict)
    note: str = ""


def _values(origin: Origin) -> Callable[..., Values]:
    def make(value: Any, inputs: When, *, source: str, **tolerance: Any) -> Values:
        """Expect `value` at `inputs`. It is a string, or a list of them for an axis."""
        if not all(isinstance(v, str) for v in (value if isinstance(value, list) else [value])):
            raise DeclarationError("give an expected value as a string, so that it keeps its zeros")
        return Values(origin=origin, cases=[(dict(inputs), value)], source=source, **tolerance)

    return make


published, outside, computed = _values("published"), _values("outside"), _values("computed")


@overload
def from_file(
    origin: Origin,
    path: str,
    *,
    inputs: Mapping[Quantity, str | tuple[str, str]],
    result: str | tuple[str, str],
    source: str,
    fixed: When | None = None,
    where: Mapping[str, str] | None = None,
    **tolerance: Any,
) -> Values: ...
@overload
def from_file(
    origin: Origin,
    path: str,
    *,
    inputs: Sequence[Quantity],
    result: Sequence[Quantity],
    source: str,
    fixed: When | None = None,
    where: Mapping[str, str] | None = None,
    **tolerance: Any,
) -> list[Values]: ...
def from_file(
    origin: Origin,
    path: str,
    *,
    inputs: Any,
    result: Any,
    source: str,
    fixed: When | None = None,
    where: Mapping[str, str] | None = None,
    **tolerance: Any,
) -> Values | list[Values]:
    """Expected values in the rows of a CSV file that match `where`.

    Two headers give a real and an imaginary part. A cell for an axis is a space-separated list.

    If `inputs` and `result` are lists of quantities, each column is headed by the Python name of
    one of them, and each result in a row is a check of its own. An empty cell leaves an input
    out, or a result unchecked. A name that an input and a result both have means the input.
    """
    if not isinstance(inputs, Mapping):
        return [
            Values(origin=origin, cases=[case], source=source, output=output, **tolerance)
            for output, case in _named_cases(path, inputs, result, fixed or {}, where or {})
        ]

    def cell(row: dict[str, str], header: str | tuple[str, str], many: bool) -> Any:
        if isinstance(header, str):
            return row[header].split() if many else row[header]
        parts = zip(row[header[0]].split(), row[header[1]].split(), strict=True)
        numbers = [f"{re}{'' if im[0] in '+-' else '+'}{im}j" for re, im in parts]
        return numbers if many else numbers[0]

    at = here()
    headers = [(h,) if isinstance(h, str) else h for h in (*inputs.values(), result)]
    rows = read_rows(at.beside(path), [*sum(headers, ()), *(where or {})], at)
    cases = [
        (
            {**(fixed or {}), **{q: cell(row, h, q.axis is not None) for q, h in inputs.items()}},
            cell(row, result, False),
        )
        for row in rows
        if all(row[header] == text for header, text in (where or {}).items())
    ]
    if not cases:
        raise DeclarationError(f"no row of {path} matches {where}")
    return Values(origin=origin, cases=cases, source=source, **tolerance)


def _named_cases(
    path: str,
    inputs: Sequence[Quantity],
    results: Sequence[Quantity],
    fixed: When,
    where: Mapping[str, str],
) -> list[tuple[Quantity, tuple[dict[Quantity, Any], Any]]]:
    """Each result and its case, from a file whose headers are the names of quantities."""

    def cells(row: dict[str, str], quantities: Sequence[Quantity]) -> dict[Quantity, Any]:
        filled = (q for q in quantities if row.get(q.key))
        return {q: row[q.key] if q.axis is None else row[q.key].split() for q in filled}

    at = here()
    headers = list(read_rows(at.beside(path), [], at)[0])
    rows = read_rows(at.beside(path), [*headers, *where], at)
    results = [q for q in results if all(q.key != other.key for other in inputs)]
    names = [*(q.key for q in (*inputs, *results)), *where]
    for header in headers:
        if names.count(header) != 1:
            raise DeclarationError(f"the column {header!r} of {path} must name one input or result")
    found = [
        (output, ({**fixed, **cells(row, inputs)}, expected))
        for row in rows
        if all(row[header] == text for header, text in where.items())
        for output, expected in cells(row, results).items()
    ]
    if not found:
        raise DeclarationError(f"no row of {path} gives a result to check")
    return found


def tends_to(value: Operand, when: When, **options: Any) -> Property:
    """A limiting case. A point outside the domain, such as `infinity`, is approached."""
    return Property(kind="limit", value=expression(value), when=when, **options)


def equals(value: Operand, **options: Any) -> Property:
    """An identity with a formula that was arrived at in another way."""
    return Property(kind="identity", value=expression(value), **options)


def holds(condition: Term, **options: Any) -> Property:
    """A condition on inputs and results, such as a bound."""
    return Property(kind="holds", value=expression(condition), **options)


def increasing(variable: Quantity, **options: Any) -> Property:
    """The result never falls as `variable` grows."""
    return Property(kind="increasing", variable=variable, **options)


def decreasing(variable: Quantity, **options: Any) -> Property:
    """The result never rises as `variable` grows."""
    return Property(kind="decreasing", variable=variable, **options)


def continuous(variable: Quantity, at: Operand, **options: Any) -> Property:
    """The result does not jump where `variable` passes `at`."""
    return Property(kind="continuous", variable=variable, value=expression(at), **options)


@dataclass(frozen=True)
class Conditioning:
    """Why, and by how much, double precision may miss the 50-digit value."""

    why: str
    relative: float = 1e-11
    absolute: float = 0.0


def conditioning(why: str, *, relative: float = 1e-11, absolute: float = 0.0) -> Conditioning:
    return Conditioning(why, relative, absolute)


Certainty = Literal["official text", "translation only", "suspected"]


@dataclass(eq=False, kw_only=True)
class Erratum(Declaration):
    note: str
    certainty: Certainty
    printed: Expr | None
    fails: Check | Literal["units"] | None


def erratum(
    note: str,
    *,
    certainty: Certainty,
    printed: Operand | None = None,
    fails: Check | Literal["units"] | None = None,
) -> Erratum:
    """An error in the source.

    With a `printed` formula, that must fail the check `fails` (or "units"), which the corrected
    one passes. Without one, `fails` holds a printed figure that the equation must not reproduce.
    An erratum that no equation lists belongs to its section.
    """
    if printed is not None and fails is None:
        raise DeclarationError("a printed form needs a check that it fails")
    written = None if printed is None else expression(printed)
    return declare(Erratum(note=note, certainty=certainty, printed=written, fails=fails))
