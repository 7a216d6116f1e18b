"""Private: one record for each operation, which every stage of the compiler reads."""

from . import functions, operators, primitives  # noqa: F401  (each enters its records)
from .record import OPERATIONS, PRIMITIVES, UnknownOperation

__all__ = ["OPERATIONS", "PRIMITIVES", "UnknownOperation"]
