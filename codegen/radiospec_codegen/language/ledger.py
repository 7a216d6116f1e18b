"""How a procedure's results are laid out as a budget of gains and losses."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, get_args

from .origin import DeclarationError
from .quantities import Quantity

Role = Literal["heading", "add", "subtract", "total", "note"]


@dataclass(frozen=True)
class Line:
    role: Role
    label: str
    quantity: Quantity | None = None


def line(role: Role, label: str, quantity: Quantity | None = None) -> Line:
    """One line of a budget. Its quantity must be among the procedure's outputs.

    A heading starts a new sum. A total is the sum of the lines added and subtracted since then,
    and the sum runs on past it. A note takes no part.
    """
    if role not in get_args(Role):
        raise DeclarationError(f"{role!r} is no role of a line: choose from {get_args(Role)}")
    if (role == "heading") != (quantity is None):
        raise DeclarationError(f"{label!r}: a heading shows no quantity, and every other line one")
    if quantity is not None and (quantity.axis is not None or quantity.kind == "complex"):
        raise DeclarationError(
            f"{label!r}: a line shows one real number, which {quantity!r} is not"
        )
    return Line(role, label, quantity)
