"""The results of the release that were wrong, with their values now. Nothing else may change."""

from typing import Any, NamedTuple


class Correction(NamedTuple):
    """`name` is a function or a table, as `module.name`. CHANGELOG.md must name it in the same way.

    `value` is as in `data/`: None is NaN, and a complex number has `real` and `imag`. `place` is
    which of the function's recorded calls, or which row of the table, counted from 0.
    """

    name: str
    field: str
    value: Any
    place: int = 0


CORRECTED: list[Correction] = []
