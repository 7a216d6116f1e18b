"""Which values reach an operation that jumps, such as floor, where their last bit counts."""

from collections.abc import Sequence

from ..operations import PRIMITIVES
from .nodes import Op, ordered

KEEPS_WHOLE = ("add", "mul", "named", "Abs", "Min", "Max", "mod", "select", "carry", "in_domain")
PLAIN = (*KEEPS_WHOLE, "pow", "sqrt", "ln", "log10")
"""The operations that can give an exact result, so that their arguments must be exact too."""


def values(op: Op) -> Sequence[Op]:
    """The arguments that a result is made of, without those that only choose or check it."""
    return {"select": op.args[1:], "carry": op.args[:1], "in_domain": op.args[:1]}.get(
        op.kind, op.args
    )


def rounded_in(roots: Sequence[Op]) -> set[Op]:
    rounded = set[Op]()
    for op in reversed(ordered(roots)):
        if op.args and (PRIMITIVES[op.kind].jumps or (op in rounded and op.kind in PLAIN)):
            rounded.update(values(op))
    return rounded
