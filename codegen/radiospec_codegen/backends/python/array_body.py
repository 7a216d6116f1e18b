"""The statements of a numpy kernel, and which of its branches run only where they are taken."""

from __future__ import annotations

from collections.abc import Sequence

from ...graph.nodes import Op
from ...operations import PRIMITIVES
from .constants import number, sequence
from .expressions import ArrayPrinter, may_lose_axis
from .schedule import Schedule, Scope, schedule
from .statements import Body

_SIZES = {"bool": 1, "real": 8, "complex": 16}
_PICKING, _PICKING_EACH = 10, 3
"""The cost of picking elements out, and for each array that is picked from. A product costs 1."""
_SKIPPING = 16
"""A branch that costs more than this is worth skipping when no element takes it."""


def _runs_along_axis(scope: Scope) -> bool:
    return any(op.runs_along_axis for op in scope.everything())


def _cost(scope: Scope) -> int:
    costs = (
        (op, 1 if op.type == "bool" else PRIMITIVES[op.kind].cost) for op in scope.everything()
    )
    return sum(max(len(op.args) - 1, 1) if cost == 1 else cost for op, cost in costs)


def _is_worth_picking(scope: Scope) -> bool:
    own = set(scope.everything())
    picked = {arg for op in own for arg in op.args if arg.inputs and arg not in own}
    return _cost(scope) > _PICKING + _PICKING_EACH * min(len(picked), 10)


class ArrayBody(Body):
    printer_type = ArrayPrinter
    integrator = "integrate"
    reads_twice = tuple(name for name, r in PRIMITIVES.items() if str(r.numpy).count("{0}") > 1)

    @property
    def width(self) -> int:
        """About how many arrays of a block's size the code holds at once."""

        def held(scope: Scope) -> int:
            own = sum(_SIZES[op.type] for op in scope.ops if op in self.names)
            return own + max(
                (held(inner) + len(inner.bound) for inner in scope.children.values()), default=0
            )

        searches = any(op.kind in ("root", "integral") for op in self.plan.place)
        return held(self.plan.top) // _SIZES["real"] + (30 if searches else 6)

    def schedule(self, roots: Sequence[Op]) -> Schedule:
        """A costly branch is computed apart. So is one that reads a map, which may be missing."""
        trial = super().schedule(roots)

        def is_lazy(op: Op, slot: int) -> bool:
            scope = trial.inner(op, slot)
            if scope is None or _runs_along_axis(scope) or may_lose_axis(op):
                return False
            reads_map = any(inner.kind == "grid" for inner in scope.everything())
            return reads_map or _cost(scope) > _SKIPPING or _is_worth_picking(scope)

        return schedule(roots, is_lazy)

    def is_branching(self, op: Op) -> bool:
        return any(self.plan.inner(op, slot) for slot in (1, 2))

    def branch(self, op: Op) -> list[str]:
        lines, parts = [], [self.operand(op.args[0]).text]
        for slot, suffix in ((1, "if_so"), (2, "otherwise")):
            if self.plan.inner(op, slot):
                definition, name, captured = self.function(op, slot, suffix)
                lines += definition
                parts.append(sequence([name, *captured]))
            else:
                parts.append(self.operand(op.args[slot]).text)
        apart = filter(None, (self.plan.inner(op, slot) for slot in (1, 2)))
        helper = "choose" if any(map(_is_worth_picking, apart)) else "where"
        return [*lines, f"{self.name(op)} = rt.{helper}({', '.join(parts)})"]

    def search(self, op: Op) -> list[str]:
        if op.kind != "row_sum":
            return super().search(op)
        used = [place for place, v in enumerate(op.bound) if v in self.plan.users] or [0]
        rows = sequence(sequence(number(row[place]) for place in used) for row in op.data.rows)
        lines, name, captured = self.function(op, 0, "term", [op.bound[place] for place in used])
        arguments = ", ".join([name, self.constants.named(op.data.name, rows), *captured])
        return [*lines, f"{self.name(op)} = rt.sum_rows({arguments})"]

    def start(self, text: str, op: Op) -> str:
        return f"np.float64({text})" if op.kind == "const" else text

    def solver(self, op: Op, arguments: str) -> str:
        if _runs_along_axis(self.inside(op, 0)):
            arguments += f", along={sum(a.axis is not None for a in self.captured(op, 0).values())}"
        return f"rt.solve({arguments})"
