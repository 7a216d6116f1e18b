"""Which branches of a kernel run only where they are taken, and what a kernel costs and holds."""

from __future__ import annotations

from collections.abc import Container, Sequence

from ...graph.nodes import Op
from ...operations import PRIMITIVES
from ...runtime.natures import FINDING, picking_cost
from .expressions import may_lose_axis
from .schedule import Schedule, Scope, schedule

_SIZES = {"bool": 1, "real": 8, "complex": 16}
_SKIPPING = 16
"""A branch that costs more than this is worth skipping when no element takes it."""


def runs_along_axis(scope: Scope) -> bool:
    return any(op.runs_along_axis for op in scope.everything())


def reads_map(scope: Scope) -> bool:
    return any(
        op.data.reads_map if op.kind == "call" else op.kind == "grid" for op in scope.everything()
    )


def _cost(op: Op) -> float:
    if op.kind == "call":
        return op.data.cost
    each = 1 if op.type == "bool" else PRIMITIVES[op.kind].cost
    return max(len(op.args) - 1, 1) if each == 1 else each


def cost(scope: Scope) -> float:
    return sum(map(_cost, scope.everything()))


def taken(scope: Scope) -> list[Op]:
    """The arrays that a scope takes from around it."""
    own = dict.fromkeys(scope.everything())
    return list(dict.fromkeys(x for op in own for x in op.args if x.inputs and x not in own))


def is_worth_picking(scope: Scope) -> bool:
    """Whether it is quicker to pick out half of the elements than to compute them all."""
    whole = cost(scope)
    return FINDING + picking_cost(whole, min(len(taken(scope)), 10)) / 2 < whole


def width(plan: Schedule, named: Container[Op]) -> int:
    """About how many arrays of a block's size the code holds at once."""

    def held(scope: Scope) -> int:
        inner = (held(child) + len(child.bound) for child in scope.children.values())
        return sum(_SIZES[op.type] for op in scope.ops if op in named) + max(inner, default=0)

    searches = any(op.kind in ("root", "integral") for op in plan.place)
    called = max((op.data.width for op in plan.place if op.kind == "call"), default=6)
    return held(plan.top) // _SIZES["real"] + called + (24 if searches else 0)


def planned(roots: Sequence[Op]) -> Schedule:
    """A costly branch is computed apart. So is one that reads a map, which may be missing."""
    trial = schedule(roots, lambda op, slot: True)

    def is_lazy(op: Op, slot: int) -> bool:
        scope = trial.inner(op, slot)
        if scope is None or runs_along_axis(scope) or may_lose_axis(op):
            return False
        return reads_map(scope) or cost(scope) > _SKIPPING

    return schedule(roots, is_lazy)
