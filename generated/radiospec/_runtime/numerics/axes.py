# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Operations along an axis. Inside a kernel that axis is the first, so all else broadcasts."""

from __future__ import annotations

import numpy as np

from ..natures import nature
from ..signature import Values


@nature("spread", along_axis=True)
def along(value: Values, like: Values) -> Values:
    """`value` with the whole axis that `like` has, even where it is the same at every place."""
    shape = np.broadcast_shapes(np.shape(value), (len(like),) + (1,) * (like.ndim - 1))
    return value if np.shape(value) == shape else np.broadcast_to(value, shape)


@nature("choice", along_axis=True)
def spread_where(test: Values, if_true: Values, if_false: Values) -> Values:
    """A choice that has the axis of either branch, whichever is taken."""
    return np.where(test, if_true, if_false)


@nature(along_axis=True)
def at_minimum(value: Values, of: Values, like: Values) -> Values:
    value, of = np.broadcast_arrays(along(value, like), of)
    place = np.argmin(of, axis=0, keepdims=True)
    found = np.take_along_axis(value, place, axis=0)[0]
    return np.where(np.isnan(of).any(axis=0), np.nan, found)


@nature(along_axis=True)
def following(value: Values, end: Values, like: Values) -> Values:
    value, end = np.broadcast_arrays(along(value, like), end)
    return np.concatenate([value[1:], end[-1:]])


@nature(along_axis=True)
def preceding(value: Values, start: Values, like: Values) -> Values:
    value, start = np.broadcast_arrays(along(value, like), start)
    return np.concatenate([start[:1], value[:-1]])
