"""Inputs for a definition, sampled from its declared ranges."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any

from ..language.definitions import Definition
from ..language.origin import DeclarationError
from ..language.quantities import Axis, Quantity
from ..language.ranges import Range

Draw = Callable[[], float]
"""Gives a number from 0 to 1."""

_LONGEST_AXIS = 4
_UNIT_DRAWS = {"normal": Range(-4, 4), "uniform": Range(0.001, 0.999)}


def span(definition: Definition, quantity: Quantity, asked: Range | None = None) -> Range:
    """The finite range to sample a quantity from: where typical and valid values meet."""
    if asked is None and isinstance(definition.sampled.get(quantity), Range):
        asked = definition.sampled[quantity]
    result = quantity.domain
    typical = quantity.typical or _UNIT_DRAWS.get(quantity.kind)
    for limit in (asked, definition.valid.get(quantity), typical):
        finite = math.isfinite(result.high - result.low)
        if limit is not None and not (finite and asked is not None and limit is not asked):
            result = result.meet(limit) or result
    if not math.isfinite(result.high - result.low):
        raise DeclarationError(
            f"{quantity!r} needs typical=(low, high), for examples and tests", quantity.location
        )
    return result


def within(limits: Range, fraction: float) -> float:
    """The point a `fraction` of the way through a range: on a log scale if it spans decades."""
    edge = 1e-6
    fraction = min(max(fraction, edge * limits.low_open), 1 - edge * limits.high_open)
    if limits.low > 0 and limits.high > 30 * limits.low:
        value = limits.low * (limits.high / limits.low) ** fraction
    else:
        value = limits.low + fraction * (limits.high - limits.low)
    return min(max(value, limits.low), limits.high)


def sample(
    definition: Definition, draw: Draw, when: Mapping[Quantity, Any] | None = None, digits: int = 9
) -> dict[Quantity, Any]:
    """A value for each input. `when` may fix one or give it another range.

    A formula in `when` or in the definition's `sampled` is returned as it is, to be evaluated.
    """
    lengths: dict[Axis, int] = {}
    fixed = {**definition.sampled, **(when or {})}
    for quantity, value in fixed.items():
        if quantity.axis is not None and isinstance(value, list):
            lengths[quantity.axis] = len(value)
    point = {}
    for quantity in definition.inputs:
        asked = fixed.get(quantity)
        if quantity in fixed and not isinstance(asked, Range):
            point[quantity] = asked
        elif quantity.axis is None:
            point[quantity] = _one(definition, quantity, asked, draw, digits)
        else:
            if quantity.axis not in lengths:
                lengths[quantity.axis] = 1 + round(draw() * (_LONGEST_AXIS - 1))
            count = range(lengths[quantity.axis])
            values = [_one(definition, quantity, asked, draw, digits) for _ in count]
            point[quantity] = sorted(values) if quantity.ascending else values
    return point


def _one(
    definition: Definition, quantity: Quantity, asked: Range | None, draw: Draw, digits: int
) -> Any:
    if quantity.kind == "option":
        return quantity.choices[min(int(draw() * len(quantity.choices)), len(quantity.choices) - 1)]
    limits = span(definition, quantity, asked)
    exact = within(limits, draw())
    if quantity.kind == "integer":
        return min(max(round(exact), math.ceil(limits.low)), math.floor(limits.high))
    rounded = float(f"{exact:.{digits}g}")
    value = rounded if rounded in limits else exact
    if quantity.kind == "complex":
        # The range is that of the real part; the imaginary part is zero or negative, as for a loss.
        return complex(value, -float(f"{abs(value) * draw() ** 3:.{digits}g}"))
    return value
