"""How a call is computed: in which blocks, and by the kernel itself or by a tape of it."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .arguments import Arguments
from .block import Kernel, prepared
from .signature import Method, Values
from .tiles import BLOCK, WORKING_BYTES, block_size, extents

if TYPE_CHECKING:
    from .tape import Kind, Tape

TAPED_FROM = 250_000
"""A call of fewer elements saves less by a tape than its recording takes."""
_CACHED_BYTES = 4_000_000
"""A block grows beyond the usual size while all that it touches fits in this."""
_LEAST_BLOCKS = 12
"""A block grows only while there are this many for threads to share."""
_SPARE = 3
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
    return Plan(lambda args, outs: method.kernel(*args), most)


def taped(call: Arguments, most: int) -> Plan:
    """`most` is the block of the kernel itself, which a search or an integral still needs."""
    method, args = call.method, []
    for spec, array in zip(method.inputs, call.arrays, strict=True):
        shape, first = np.shape(array), spec.axis is not None
        sample = shape[:first] + tuple(int(length == 1) for length in shape[first:])
        args.append(np.empty(sample, spec.dtype) if 0 in sample else prepared(spec, array))
    tape = _tape(method, args, len(call.shape))
    fixed = enumerate(tape.fixed[: len(method.outputs)])
    zeros = frozenset(n for n, x in fixed if isinstance(x, float) and x.hex() == "0x0.0p+0")
    if tape.cost < math.inf:
        whole = ((0,) * len(call.shape), np.dtype(float))
        along = [((call.lengths[o.axis], *whole[0]), whole[1]) for o in method.outputs if o.axis]
        spare = [max([whole, *tape.held], key=lambda kind: len(kind[0]))] * _SPARE
        given = [(x.shape, x.dtype) for x in args if not x.size]
        results = [*along, *[whole] * len(method.outputs)]
        most = _block(call.shape, [*tape.held, *given, *spare, *results])
    return Plan(tape, most, zeros)


def _tape(method: Method, args: Sequence[Values], ndim: int) -> Tape:
    """A method's last tape serves again if the same inputs vary and the others are unchanged."""
    from .recording import record

    key = [(x.shape, x.tobytes()) for x in args]
    if (last := _last.get(method)) and last[0] == key:
        return last[1]
    tape = record(method.kernel, args, ndim)
    # The caller may change an array, and a map may be replaced.
    if not tape.reads_map and not any(x.ndim and x.size for x in args):
        _last[method] = (key, tape)
    return tape


def _block(shape: tuple[int, ...], kinds: Sequence[Kind]) -> int:
    def taken(most: int) -> int:
        block = extents(shape, most)
        return sum(
            dtype.itemsize
            * math.prod(n or block[axis] for axis, n in enumerate(sizes, -len(sizes)))
            for sizes, dtype in kinds
        )

    most = BLOCK
    largest = min(4 * BLOCK, math.prod(shape) // _LEAST_BLOCKS)
    while 2 * most <= largest and taken(2 * most) <= _CACHED_BYTES:
        most *= 2
    while most > 1 and taken(most) > WORKING_BYTES:
        most = most * 3 // 4
    return most
