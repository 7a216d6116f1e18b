# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""How a call is computed: in which blocks, and by the kernel itself or by a tape of it."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..call.arguments import Arguments
from ..numerics.tiles import BLOCK, WORKING_BYTES, block_size, extents
from ..signature import Method, Values
from .block import Kernel, prepared

if TYPE_CHECKING:
    from .tape import Kind, Tape

TAPED_FROM = 250_000
"""A call of fewer elements saves less by a tape than its recording takes."""
_LEAST_BLOCKS = 12
"""Larger blocks hand the interpreter's lock over less often, but threads need some to share."""
_SPARE = 4
"""The arrays that checks and helpers hold beside those of a tape."""

_last: dict[Method, tuple[Any, Tape]] = {}


class Plan(NamedTuple):
    """`zeros` has the places of the results that the kernel gives as 0 throughout."""

    kernel: Kernel
    block: int
    zeros: frozenset[int] = frozenset()


def plan(call: Arguments) -> Plan:
    """It depends on the inputs alone, never on earlier calls or on the thread count."""
    method, size = call.method, math.prod(call.shape)
    length, most = max(call.lengths.values(), default=1), size
    if size > 1000 or call.lengths:
        on_grid = all(np.size(array) < size for array in call.arrays)
        most = block_size(method.width, length, on_grid)
    if size * length >= TAPED_FROM and size > most:
        # Recording enters every branch, even one that needs a missing map and that nothing takes.
        with contextlib.suppress(OSError, ZeroDivisionError), np.errstate(all="ignore"):
            return taped(call, most)
    return Plan(lambda args, outs: method.listed(method.kernel(*args)), most)


def taped(call: Arguments, most: int) -> Plan:
    """`most` is the block of the kernel itself, which a search or an integral still needs."""
    method, args = call.method, []
    for spec, array in zip(method.inputs, call.arrays, strict=True):
        shape, first = np.shape(array), spec.axis is not None
        sample = shape[:first] + tuple(int(length == 1) for length in shape[first:])
        args.append(np.empty(sample, spec.dtype) if 0 in sample else prepared(spec, array))
    tape = _tape(method, args, len(call.shape))
    if tape.cost < math.inf:
        most = _block(call.shape, _held(call, args, tape))
    return Plan(tape, most, tape.zeros)


def _tape(method: Method, args: Sequence[Values], ndim: int) -> Tape:
    """A method's last tape serves again if the same inputs vary and the others are unchanged."""
    from .recording import record

    key = [(x.shape, x.tobytes()) for x in args]
    if (last := _last.get(method)) and last[0] == key:
        return last[1]
    tape = record(method, args, ndim)
    # The caller may change an array, and a map may be replaced.
    if not tape.reads_map and not any(x.ndim and x.size for x in args):
        _last[method] = (key, tape)
    return tape


def _held(call: Arguments, args: Sequence[Values], tape: Tape) -> list[Kind]:
    """The arrays that a block needs beside views of the inputs and results."""
    whole: Kind = ((0,) * len(call.shape), np.dtype(float))
    kinds = [whole, *tape.held]
    is_flat = len(call.shape) == 1
    for x, array in zip(args, call.arrays, strict=True):
        if not x.size and not (is_flat and _is_ready(array, x)):
            kinds.append((x.shape, x.dtype))
    for output in call.method.outputs:
        if output.axis or not is_flat:
            axis = (call.lengths[output.axis],) if output.axis else ()
            kinds.append(((*axis, *whole[0]), np.dtype(output.dtype)))
    return kinds


def _is_ready(array: Values, sample: Values) -> bool:
    return array.ndim == 1 and array.dtype == sample.dtype and array.flags.c_contiguous


def _block(shape: tuple[int, ...], kinds: Sequence[Kind]) -> int:
    def taken(most: int) -> int:
        block = extents(shape, most)
        sizes = [
            dtype.itemsize * math.prod(n or block[axis] for axis, n in enumerate(form, -len(form)))
            for form, dtype in kinds
        ]
        return sum(sizes) + _SPARE * max(sizes)

    most = min(max(math.prod(shape) // _LEAST_BLOCKS, BLOCK), 3 * BLOCK)
    while most > 1 and taken(most) > WORKING_BYTES:
        most = most * 7 // 8
    return most
