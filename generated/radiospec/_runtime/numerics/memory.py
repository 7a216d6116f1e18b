# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Keep page faults and copies, which can cost more than the arithmetic, out of calls."""

from __future__ import annotations

import contextlib
import math
import sys
from collections.abc import Container, Iterator, Sequence
from functools import cache

import numpy as np

from ..signature import Values

_HUGE_PAGE = 2 << 20
_KEPT = 16 << 20
_BUFFERED = 512


@cache
def keep_freed_memory() -> None:
    """Stop glibc from handing each block's arrays back to the kernel, only to fault them in again.

    It keeps up to twice the largest allocation that it has seen freed. This one is never touched.
    """
    np.empty(_KEPT, np.uint8)


@contextlib.contextmanager
def small_buffers() -> Iterator[None]:
    """Stop numpy from copying rows of some hundreds of elements to broadcast against them."""
    before = np.setbufsize(_BUFFERED)
    try:
        yield
    finally:
        np.setbufsize(before)


def results(
    shapes: Sequence[tuple[int, ...]], dtypes: Sequence[type], zeros: Container[int] = ()
) -> list[Values]:
    """An array for each result: empty, or of zeros if its place is in `zeros`.

    Many large ones are more than malloc keeps, and on its heap each starts and ends in small
    pages. In a mapping of its own, a result is all huge pages.
    """
    size = math.prod(shapes[0]) * 8
    is_many = _HUGE_PAGE <= size <= 2 * _KEPT < size * len(shapes)
    return [
        (_mapped if is_many else np.zeros if place in zeros else np.empty)(shape, dtype)
        for place, (shape, dtype) in enumerate(zip(shapes, dtypes, strict=True))
    ]


def _mapped(shape: tuple[int, ...], dtype: type) -> Values:
    """An array of zeros, which takes no memory until it is written to."""
    if sys.platform == "linux" and dtype is not bool:
        import mmap

        pages = math.ceil(math.prod(shape) * np.dtype(dtype).itemsize / _HUGE_PAGE)
        with contextlib.suppress(OSError):
            buffer = mmap.mmap(-1, pages * _HUGE_PAGE, mmap.MAP_PRIVATE | mmap.MAP_ANONYMOUS)
            buffer.madvise(mmap.MADV_HUGEPAGE)
            return np.ndarray(shape, dtype, buffer)
    return np.zeros(shape, dtype)
