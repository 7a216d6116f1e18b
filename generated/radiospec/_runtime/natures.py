# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""What the engines must know of an operation, and the one model of what operations cost."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal, NamedTuple, TypeVar

from .operations import OPERATIONS

FUNCTION = 4
"""The cost of an elementary function for each element, where a product costs 1."""
BLENDING, FINDING, TAKING, PUTTING = 6, 4, 4, 6
"""The costs of merging two branches, and of picking out the elements that take one."""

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


def nature_of(function: Callable[..., Any]) -> Nature:
    """That of a helper, or else of the compiler's record for one of numpy's functions."""
    cost, math = OPERATIONS.get(function.__name__, (FUNCTION, None))
    return getattr(function, "nature", None) or Nature(cost=cost, math=math)


def picking_cost(cost: float, arrays: int) -> float:
    """For each element that is picked out of so many arrays, for a branch of this cost."""
    return cost + TAKING * arrays + PUTTING
