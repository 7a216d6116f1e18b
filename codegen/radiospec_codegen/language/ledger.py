"""How a procedure's results are laid out as a budget of gains and losses."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from .quantities import Quantity

Role = Literal["heading", "add", "subtract", "total", "note"]


@dataclass(frozen=True)
class Line:
    role: Role
    label: str
    quantity: Quantity | None = None


def line(role: Role, label: str, quantity: Quantity | None = None) -> Line:
    """One line of a budget. Its quantity must be among the procedure's outputs."""
    return Line(role, label, quantity)
