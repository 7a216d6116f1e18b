"""The statements of a numpy kernel, and which of its branches run only where they are taken."""

from __future__ import annotations

from collections.abc import Sequence

from ...passes.graph import ON_AXIS, Op
from .constants import sequence
from .expressions import ArrayPrinter, may_lose_axis
from .schedule import Schedule, Scope, schedule
from .statements import Body

_CHEAP = ("add", "mul", "div", "square", "Abs", "Min", "Max", "and", "or", "not", "isnan", "state")
_COSTS = {"root": 500, "integral": 500, "loop": 100, "besselj": 200, "sin": 15, "cos": 15}
_SIZES = {"bool": 1, "real": 8, "complex": 16}
_PICKING, _PICKING_EACH = 10, 3
"""The cost of picking elements out, and for each array that is picked from. A product costs 1."""


def _runs_along_axis(scope: Scope) -> bool:
    return any(
        op.kind in (*ON_AXIS, "any") or (op.kind == "loop" and op.data.axis)
        for op in scope.everything()
    )


def _cost(scope: Scope) -> int:
    cheap = (op for op in scope.everything() if op.kind in _CHEAP or op.type == "bool")
    dear = (op for op in scope.everything() if op.kind not in _CHEAP and op.type != "bool")
    return sum(max(len(op.args) - 1, 1) for op in cheap) + sum(
        _COSTS.get(op.kind, 4) for op in dear
    )


class ArrayBody(Body):
    printer_type = ArrayPrinter
    integrator = "integrate"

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
        """A branch is computed apart only if it costs more than picking out its elements."""
        trial = super().schedule(roots)

        def is_lazy(op: Op, slot: int) -> bool:
            scope = trial.inner(op, slot)
            if scope is None or _runs_along_axis(scope) or may_lose_axis(op):
                return False
            own = set(scope.everything())
            picked = {arg for op in own for arg in op.args if arg.inputs and arg not in own}
            return _cost(scope) > _PICKING + _PICKING_EACH * min(len(picked), 10)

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
        return [*lines, f"{self.name(op)} = rt.choose({', '.join(parts)})"]

    def start(self, text: str, op: Op) -> str:
        return f"np.float64({text})" if op.kind == "const" else text

    def solver(self, op: Op, arguments: str) -> str:
        if _runs_along_axis(self.inside(op, 0)):
            arguments += f", along={sum(a.axis is not None for a in self.captured(op, 0).values())}"
        return f"rt.solve({arguments})"
