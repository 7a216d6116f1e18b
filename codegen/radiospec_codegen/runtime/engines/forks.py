"""Compute each branch of a choice on no element of a block, on those that take it, or on all."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..natures import BLENDING, FINDING, picking_cost
from ..numerics.branches import blend
from ..signature import Values
from .tape import Kind, Shape, Tape, kind_of
from .tracing import CHOICE, Traced

Scope = tuple[tuple[int, int], ...]
"""The branches that a step lies in, outermost first: the id of each choice, and which operand."""


class Side:
    """A branch: the steps that only it needs, if any, and which operands of the fork they read.

    Below a share `pick_below` of a block, the elements that take the branch are picked out.
    """

    def __init__(
        self, steps: list[Traced], value: Values, operands: list[Values], shape: Shape | None
    ) -> None:
        """Adds to the fork's `operands`. `shape` is that of both its test and its result."""
        own = {id(step) for step in steps}
        args = {id(x): x for step in steps for x in step.args if id(x) not in own}.values()
        inputs = [x for x in args if type(x) is Traced] if steps else [value]
        self.operands = slice(len(operands), len(operands) + len(inputs))
        operands += inputs
        self.tape = Tape(inputs, steps, [value]) if steps else None
        self.cost = cost = self.tape.cost if self.tape else 0
        self.held: list[Kind] = [*self.tape.held, *map(kind_of, inputs)] if self.tape else []
        # On a grid, picking would undo the sharing along its axes.
        shapes = {getattr(x, "shape", ()) for x in (*args, value)}
        if shape is None or shapes - {(), shape} or not all(s.is_elementwise for s in steps):
            self.pick_below = 0.0
        elif cost == math.inf:
            self.pick_below = 1.0
        else:
            self.pick_below = (cost + BLENDING - FINDING) / picking_cost(cost, len(inputs))

    def whole(self, operands: Sequence[Values], *outs: Values) -> Values:
        own = operands[self.operands]
        return self.tape(own, outs)[0] if self.tape else own[0]

    def picked(self, operands: Sequence[Values], taken: Values) -> tuple[Values, Values]:
        places, own = taken.ravel().nonzero()[0], operands[self.operands]
        own = [x.take(places) if getattr(x, "ndim", 0) else x for x in own]
        return places, self.tape(own)[0] if self.tape else own[0]


class Fork:
    def __init__(self, if_true: Side, if_false: Side) -> None:
        self.if_true, self.if_false = if_true, if_false

    def __call__(self, test: Values, *operands: Values) -> None:
        a, b, out = self.if_true, self.if_false, operands[-1]
        share, picked = int(np.count_nonzero(test)) / test.size, []
        if picks_a := 0 < share < a.pick_below:
            picked.append(a.picked(operands, test))
        if picks_b := 0 < 1 - share < b.pick_below:
            picked.append(b.picked(operands, ~test))
        whole_a, whole_b = share > 0 and not picks_a, share < 1 and not picks_b
        if whole_a and whole_b:
            value = blend(test, a.whole(operands), b.whole(operands), out)
        else:
            value = (a if whole_a else b).whole(operands, out) if whole_a or whole_b else out
        if value is not out:
            out[...] = value
        for places, value in picked:
            out.reshape(-1)[places] = value


def forked(steps: Sequence[Traced], results: Sequence[Values]) -> list[Traced]:
    """The steps that the results need, with those that serve one branch alone inside its fork."""
    scopes = _scopes(steps, results)
    inside: dict[Scope, list[Traced]] = {}
    for step in steps:
        if (scope := scopes.get(id(step))) is None:
            continue
        inside.setdefault(scope, []).append(step)
        if step.function is CHOICE:
            test, operands = step.args[0], list[Values]()
            shape = test.shape if test.shape == step.shape else None
            a, b = (
                Side(inside.pop((*scope, (id(step), slot)), []), step.args[slot], operands, shape)
                for slot in (1, 2)
            )
            step.function, step.args = Fork(a, b), (test, *operands)
            step.cost = BLENDING + a.cost + b.cost
            step.held = [*max(a.held, b.held, key=len), *[kind_of(step)] * 3]
            # What a branch holds fixed along an axis, or computes along it, cannot be picked from.
            step.is_elementwise = bool(a.pick_below and b.pick_below)
    return inside.get((), [])


def _scopes(steps: Sequence[Traced], results: Sequence[Values]) -> dict[int, Scope]:
    """For the id of each step that is needed, the innermost scope that holds all of its uses."""
    scopes: dict[int, Scope] = {id(result): () for result in results}
    for step in reversed(steps):
        if (scope := scopes.get(id(step))) is None:
            continue
        for slot, arg in enumerate(step.args):
            if type(arg) is Traced:
                use = (*scope, (id(step), slot)) if slot and step.function is CHOICE else scope
                known = scopes.get(id(arg), use)
                while use[: len(known)] != known:
                    known = known[:-1]
                scopes[id(arg)] = known
    return scopes
