# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Cut a broadcast shape into blocks that fit the processor's cache."""

from __future__ import annotations

import itertools
import math

from ..signature import Values

BLOCK = 32_000
"""Elements in a block: enough to hide the cost of calling numpy, few enough to stay in cache."""

WORKING_BYTES = 12_000_000
_ROWS = 16
Tile = tuple[slice, ...]


def block_size(width: int, axis_length: int, on_grid: bool) -> int:
    """The most elements in a block of a kernel that holds `width` arrays.

    On a grid most of those arrays are small, and are computed again for each block.
    """
    allowed = WORKING_BYTES // (8 * width * axis_length)
    return max(allowed if on_grid else min(allowed, 2 * BLOCK // (1 + axis_length)), 1)


def extents(shape: tuple[int, ...], most: int) -> list[int]:
    """The shape of a block of at most `most` elements.

    It has whole rows if it can hold a few, and is then one stretch of memory. Otherwise it still
    spans several, so that what varies only along a row is not computed again for each of them.
    """
    steps: list[int] = []
    for axis in reversed(range(len(shape))):
        room = max(most // math.prod(steps), 1)
        if not steps:
            room = max(room // min(math.prod(shape[:axis]), _ROWS), 1)
        steps.insert(0, math.ceil(shape[axis] / math.ceil(shape[axis] / room)))
    return steps


def tiles(shape: tuple[int, ...], most: int) -> list[Tile]:
    """Blocks of at most `most` elements. They depend on nothing else, such as the thread count."""
    steps = extents(shape, most)
    cuts = (
        [slice(start, start + step) for start in range(0, length, step)]
        for length, step in zip(shape, steps, strict=True)
    )
    return list(itertools.product(*cuts))


def cut(array: Values, tile: Tile, axis_first: bool) -> Values:
    """The part of `array` that broadcasts to `tile`. A dimension of length one stays."""
    if array is None or not array.ndim:
        return array
    if array.ndim == 1 and not axis_first:
        return array[tile[-1]] if array.size > 1 else array
    shape = array.shape[axis_first:]
    parts = zip(tile[len(tile) - len(shape) :], shape, strict=True)
    return array[..., *(part if length > 1 else slice(None) for part, length in parts)]
