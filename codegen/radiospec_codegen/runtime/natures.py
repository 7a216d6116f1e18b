"""What the engines must know of an operation, and the one model of what operations cost."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeVar

FUNCTION = 4
"""The cost of an elementary function for each element, where a product costs 1."""
BLENDING, FINDING, TAKING, PUTTING = 6, 4, 4, 6
"""The costs of merging two branches, and of picking out the elements that take one."""

_OPERATORS = {
    "add": "{0} + {1}", "subtract": "{0} - {1}", "negative": "-{0}",
    "multiply": "{0} * {1}", "divide": "{0} / {1}",
    "equal": "{0} == {1}", "not_equal": "{0} != {1}",
    "less": "{0} < {1}", "less_equal": "{0} <= {1}", "logical_and": None,
    "greater": "{0} > {1}", "greater_equal": "{0} >= {1}", "logical_or": None,
}  # fmt: skip
"""The ufuncs behind Python's own operators, each of which costs 1."""

Role = Literal["plain", "compound", "choice", "sum", "search", "integral", "spread", "map"]
F = TypeVar("F", bound=Callable[..., Any])


class Nature(NamedTuple):
    """`role` says how an engine takes a helper that is more than a step on single elements.

    `math` is its form for plain numbers, if it has one. `gives` is the type of a result whose shape
    cannot be told from a sample.
    """

    role: Role = "plain"
    cost: float = FUNCTION
    math: str | Callable[..., str] | None = None
    along_axis: bool = False
    gives: Any = None


def nature(role: Role = "plain", **facts: Any) -> Callable[[F], F]:
    """State the nature of a helper beside it."""

    def marked(helper: F) -> F:
        vars(helper)["nature"] = Nature(role, **facts)
        return helper

    return marked


@cache
def _recorded() -> dict[str, Nature]:
    """The build writes what its records say of each ufunc."""
    records = json.loads(Path(__file__).with_name("operations.json").read_bytes())
    operators = {name: Nature(cost=1, math=form) for name, form in _OPERATORS.items()}
    return {name: Nature(**facts) for name, facts in records.items()} | operators


def nature_of(function: Callable[..., Any]) -> Nature:
    return getattr(function, "nature", None) or _recorded().get(function.__name__, Nature())


def picking_cost(cost: float, arrays: int) -> float:
    """For each element that is picked out of so many arrays, for a branch of this cost."""
    return cost + TAKING * arrays + PUTTING
