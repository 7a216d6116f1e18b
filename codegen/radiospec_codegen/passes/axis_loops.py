"""For scalar code, turn what runs along an axis into plain loops, as few as will do."""

from __future__ import annotations

from collections.abc import Sequence

from ..graph.algebra import Algebra
from ..graph.nodes import Loop, Op, ordered, rebuilt
from ..operations import PRIMITIVES
from ..operations.record import Reducer

_COMBINE = {r.name: r.pairwise for r in PRIMITIVES.values() if isinstance(r, Reducer)} | {
    "any": "or"
}
UNSUPPORTED = ("at_minimum", "first", "last", "following", "preceding")


def run(g: Algebra, roots: Sequence[Op]) -> list[Op]:
    roots, made = list(roots), set[Loop]()

    def is_pending(op: Op) -> bool:
        return op.kind in _COMBINE or (op.kind == "loop" and op.data.axis and op.data not in made)

    while pending := [op for op in ordered(roots) if is_pending(op)]:
        # One loop takes all that are ready and alike, so that they share their terms.
        ready = [op for op in pending if not any(map(is_pending, ordered(op.args)))]
        lead = next((op for op in ready if op.kind == "loop"), ready[0])
        reverse = lead.kind == "loop" and lead.data.reverse
        group = [
            op
            for op in ready
            if (op.args[-1].axis, op.variables) == (lead.args[-1].axis, lead.variables)
            and (op.kind != "loop" or op.data.reverse == reverse)
        ]
        loop, places = _merged(g, group, reverse)
        made.add(loop.data)

        def build(op: Op, args: list[Op], loop: Op = loop, places: dict[Op, int] = places) -> Op:
            if op.kind == "state" and op.args[0] in places:
                return g.make("state", [loop], places[op.args[0]] + op.data)
            if op in places and op.kind != "loop":
                return g.make("state", [loop], places[op])
            return g.remake(op, args)

        roots = rebuilt(roots, build)
    return roots


def _merged(g: Algebra, group: Sequence[Op], reverse: bool) -> tuple[Op, dict[Op, int]]:
    """One loop for the group, and the place of each member's first state in it."""
    index = g.variable("place")
    states, bodies, outer, places, indexes = list[Op](), list[Op](), list[Op](), {}, set()
    for op in group:
        places[op] = len(states)
        if op.kind == "loop":
            states += op.bound[: op.bodies]
            bodies += op.args[: op.bodies]
            outer += op.args[op.bodies : -1]
            indexes.add(op.bound[-1])
        else:
            states.append(g.variable("found" if op.type == "bool" else "total", type=op.type))
            bodies.append(g.make(_COMBINE[op.kind], [states[-1], op.args[0]]))
            outer.append(g.neutral(_COMBINE[op.kind]))

    def at_place(op: Op, args: list[Op]) -> Op:
        if op.kind == "input" and op.axis is not None:
            return g.make("element", [op, index])
        if op.kind == "element" and op.args[1] in indexes:
            return args[0]
        return g.remake(op, args) if op.axis is not None or op.variables else op

    like = next(op for op in ordered([group[0].args[-1]]) if op.kind == "input" and op.axis)
    assert like.axis is not None
    data = Loop(like.axis.name, axis=like.axis, reverse=reverse)
    args = [*rebuilt(bodies, at_place), *outer, like]
    return g.make("loop", args, data, (*states, index), len(states)), places
