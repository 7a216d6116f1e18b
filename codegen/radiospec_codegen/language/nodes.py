"""The constructs that carry data or bind variables, each as a kind of node."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from ..operations.record import Reducer
from .origin import Location, here
from .tables import Table
from .tree import Axis, Expr, Node, Quantity, Unprinted


@dataclass(frozen=True, eq=False)
class Step:
    """`result` takes the value of `formula`: in a procedure, converted to its unit."""

    result: Quantity
    formula: Expr
    note: str = ""
    converts: bool = True
    location: Location = field(default_factory=here)


@dataclass(frozen=True)
class Count:
    """A whole number that runs from `first` to `last`, both included."""

    counter: Quantity
    first: int
    last: int

    @property
    def name(self) -> str:
        return f"{self.counter} = {self.first} to {self.last}"


class Result(Node):
    """The `quantity` that `steps` give. The subclass `Ref` adds the definition that has them."""

    quantity: Quantity
    steps: tuple[Step, ...]
    op, plain = "ref", "{node.quantity}"


class Convert(Node):
    unit: str
    op = "convert"

    def _written(self) -> str:
        return f"({self.args[0]} in {self.unit})" if self.unit else f"({self.args[0]} as a ratio)"


class Fitted(Unprinted):
    unit: str
    op = "fitted"


class Extrapolated(Unprinted):
    op = "extrapolated"


class Decibels(Node):
    factor: int
    op, plain, rank = "decibels", "{node.factor}*log10({0})", 5


class FromDecibels(Node):
    factor: int
    op, plain, rank = "from_decibels", "10^({0:5}/{node.factor})", 7


class Cases(Node):
    """The arguments are each value in turn, followed by its condition."""

    op, rank = "Piecewise", 0

    @property
    def pieces(self) -> list[tuple[Expr, Expr]]:
        return list(zip(self.args[::2], self.args[1::2], strict=True))

    def _written(self) -> str:
        return "; ".join(
            f"{value:1} {test}" if test.op == "otherwise" else f"{value:1} if {test}"
            for value, test in self.pieces
        )


class Given(Node):
    op = "given"


class Refusal(Node):
    op: Literal["refuse", "no_result"] = field()
    reason: str

    def _written(self) -> str:
        return self.op.replace("_", " ")


class Along(Node):
    """The first argument at another place on an axis."""

    op: Literal["at_minimum", "first", "last", "following", "preceding"] = field()
    over: Axis


class _Loop(Node):
    """Runs over an axis, over a count, or over the rows of a table, whose columns it sets."""

    over: Axis | Table | Count

    def __post_init__(self) -> None:
        if isinstance(self.over, Table):
            self.bound, self.needs = tuple(self.over.columns), tuple(self.over.keys)
        elif isinstance(self.over, Count):
            self.bound = (self.over.counter,)


class Reduction(_Loop):
    record: Reducer
    plain = "{node.op}({0}, over {node.over.name})"

    def __post_init__(self) -> None:
        super().__post_init__()
        self.op = self.record.name


class Recurrence(_Loop):
    """The arguments are the step of each state, and then the start of each."""

    states: tuple[Quantity, ...]
    reverse: bool
    op, plain = "recurrence", "the recurrence over {node.over.name}"

    def __post_init__(self) -> None:
        super().__post_init__()
        self.bound, self.bodies = self.states + self.bound, len(self.states)
        self.steps, self.starts = self.args[: self.bodies], self.args[self.bodies :]


class State(Node):
    """The last value of one state of the recurrence that is its argument."""

    quantity: Quantity
    op, plain = "state", "last {node.quantity} of {0}"

    def __post_init__(self) -> None:
        assert isinstance(self.args[0], Recurrence)
        self.run: Recurrence = self.args[0]
        self.index = self.run.states.index(self.quantity)


class Integration(Node):
    """The arguments are the integrand, the lower limit, any breaks and the upper limit."""

    bound: tuple[Quantity] = field()
    points: int | None
    op = "Integral"

    def _written(self) -> str:
        return f"Integral({self.args[0]}, {self.bound[0]} = {self.args[1]} to {self.args[-1]})"


class Root(Node):
    """The arguments are the value, its target and the two limits."""

    bound: tuple[Quantity] = field()
    reason: str
    jumps: bool
    op, plain = "root", "the {node.bound[0]} at which {0} is {1}"
