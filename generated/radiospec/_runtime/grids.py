# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Read the grids that a user has stored."""

from __future__ import annotations

from .signature import Values


def grid_node(name: str, row: Values, column: Values) -> Values:
    """The value at a node of the named grid; NaN where the row or the column is NaN."""
    raise FileNotFoundError(f"the grid {name} is not stored")
