"""The graph of operations. Asking twice for the same operation gives the same node."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal

from ..language.quantities import Axis, Quantity
from ..operations import PRIMITIVES
from ..operations.bounds import Bounds
from ..operations.operators import OPPOSITES

Type = Literal["real", "complex", "bool"]
COMPARISONS = tuple(OPPOSITES)
ALONG_AXIS = ("Sum", "Product", "Maximum", "Minimum", "at_minimum", "first", "last")
ON_AXIS = (*ALONG_AXIS, "following", "preceding", "element", "along")


class GraphError(Exception):
    """A formula that cannot be computed as it stands."""


@dataclass(frozen=True)
class Label:
    """The name of an intermediate value, and the equation that gives it."""

    name: str
    comment: str = ""


@dataclass(frozen=True, eq=False)
class Loop:
    """What a loop runs over: `rows` of constants, or else the axis of its last argument."""

    name: str
    rows: tuple[tuple[Fraction | None, ...], ...] = ()
    axis: Axis | None = None
    reverse: bool = False


@dataclass(frozen=True)
class Result:
    """Which result of a call is meant, and what is known of it."""

    key: tuple[Quantity, Hashable]
    type: Type
    axis: Axis | None
    bounds: Bounds
    may_be_nan: bool


@dataclass(eq=False, repr=False)
class Op:
    """One operation. A binder sets the variables `bound` within its first `bodies` arguments."""

    kind: str
    args: tuple[Op, ...] = ()
    data: Any = None
    bound: tuple[Op, ...] = ()
    bodies: int = 0
    type: Type = "real"
    axis: Axis | None = None
    bounds: Bounds = field(default_factory=Bounds)
    variables: frozenset[Op] = frozenset()
    inputs: frozenset[Quantity] = frozenset()
    may_be_nan: bool = False
    """NaN can arise here from inputs that are in their domains."""
    counts: bool = False
    """Set for an input or a variable that takes only whole numbers."""

    @property
    def bare(self) -> Op:
        """This operation without its names."""
        return self.args[0].bare if self.kind == "named" else self

    @property
    def value(self) -> Fraction | None:
        return self.data if self.kind == "const" else None

    @property
    def runs_along_axis(self) -> bool:
        if self.kind == "call":
            return any(quantity.axis for quantity in self.data.definition.inputs)
        return self.kind in (*ON_AXIS, "any") or (self.kind == "loop" and bool(self.data.axis))

    def __repr__(self) -> str:
        return f"{self.kind}{'' if self.data is None else [self.data]}{self.args or ''}"


class Graph:
    def __init__(self) -> None:
        self._known: dict[tuple[Any, ...], Op] = {}
        self.true = self._leaf("literal", "True", type="bool")
        self.false = self._leaf("literal", "False", type="bool")
        self.j = self._leaf("literal", "1j", type="complex")
        self.nan = self._leaf("literal", "nan", may_be_nan=True)
        self.infinity = self._leaf("literal", "inf", bounds=Bounds(0.0, positive=True))
        self.minus_infinity = self._leaf("literal", "-inf", bounds=Bounds(high=0.0))

    def _leaf(self, kind: str, data: Any, **facts: Any) -> Op:
        if (kind, data) not in self._known:
            self._known[kind, data] = Op(kind, data=data, **facts)
        return self._known[kind, data]

    def const(self, value: Fraction | int | None) -> Op:
        if value is None:
            return self.nan
        value = Fraction(value)
        if value.denominator > 10**40:
            # Products such as ln 10 / ln 10 come back to a simple number.
            simple = value.limit_denominator(10**12)
            value = simple if abs(simple - value) < abs(value) / 10**45 else value
        return self._leaf("const", value, bounds=Bounds(float(value), float(value), value > 0))

    def input(self, quantity: Quantity, optional: bool) -> Op:
        return self._leaf(
            "input",
            quantity,
            type="complex" if quantity.kind == "complex" else "real",
            axis=quantity.axis,
            bounds=Bounds() if quantity.kind == "complex" else Bounds.of(quantity.domain),
            inputs=frozenset([quantity]),
            may_be_nan=optional,
            counts=quantity.kind == "integer",
        )

    def variable(self, name: str, bounds: Bounds | None = None, type: Type = "real") -> Op:
        """A new variable for a binder."""
        op = Op("variable", data=name, type=type, bounds=bounds or Bounds())
        op.variables = frozenset([op])
        return op

    def make(
        self,
        kind: str,
        args: Sequence[Op],
        data: Any = None,
        bound: tuple[Op, ...] = (),
        bodies: int = 0,
    ) -> Op:
        """The operation exactly as asked. `Algebra` simplifies as it builds."""
        key = (kind, tuple(args), data, bound)
        if key not in self._known:
            self._known[key] = _described(Op(kind, tuple(args), data, bound, bodies))
        return self._known[key]


def _described(op: Op) -> Op:
    kind, args, record = op.kind, op.args, PRIMITIVES[op.kind]
    op.variables = frozenset().union(*(arg.variables for arg in args)) - set(op.bound)
    op.inputs = frozenset().union(*(arg.inputs for arg in args))
    if kind == "result":
        op.type, op.axis, op.bounds = op.data.type, op.data.axis, op.data.bounds
        op.may_be_nan = op.data.may_be_nan
    if kind in ("call", "result"):
        return op
    axes = list({arg.axis: None for arg in args if arg.axis is not None})
    if len(axes) > 1:
        raise GraphError(f"values along {axes[0].name} and along {axes[1].name} are mixed")
    reduces = kind in (*ALONG_AXIS, "element", "any") or (kind == "loop" and op.data.axis)
    op.axis = axes[0] if axes and not reduces else None

    values = args[1:] if kind == "select" else args[:1] if kind in ("carry", *ON_AXIS) else args
    if record.real_only and any(v.type == "complex" for v in values):
        raise GraphError(f"{kind} takes real numbers only")
    if record.gives != "as given":
        op.type = record.gives
    elif kind in ("named", "select", *ON_AXIS) and values[0].type == "bool":
        op.type = "bool"
    elif kind == "state":
        op.type = args[0].bound[op.data].type
    elif any(v.type == "complex" for v in values):
        op.type = "complex"
    if op.type == "real":
        op.bounds = record.bounds(*(arg.bounds for arg in args))
    if kind == "cell":
        table, column = op.data
        if cells := [float(cell) for cell in table.cells(column) if cell is not None]:
            op.bounds = Bounds(min(cells), max(cells), min(cells) > 0)
    if kind == "in_domain" and op.data[0] and op.bounds.low == 0:
        op.bounds = Bounds(0.0, op.bounds.high, positive=True)
    if op.type != "bool":
        is_partial = record.nan(*args) if callable(record.nan) else record.nan
        op.may_be_nan = is_partial or any(a.may_be_nan for a in args)
    return op


def ordered(
    roots: Iterable[Op], args: Callable[[Op], Iterable[Op]] = lambda op: op.args
) -> list[Op]:
    """All that the roots need, each after its arguments."""
    done: dict[Op, None] = {}
    for root in roots:
        stack = [(root, iter(args(root)))]
        while stack:
            for arg in stack[-1][1]:
                if arg not in done:
                    stack.append((arg, iter(args(arg))))
                    break
            else:
                done[stack.pop()[0]] = None
    return list(done)


def rebuilt(roots: Sequence[Op], build: Callable[[Op, list[Op]], Op]) -> list[Op]:
    """The roots, with `build(op, new arguments)` in place of every operation."""
    new: dict[Op, Op] = {}
    for op in ordered(roots):
        new[op] = build(op, [new[arg] for arg in op.args])
    return [new[root] for root in roots]
