# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""What the tracers of both engines share: Python's operators, and a memory of their steps."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np

from ..signature import Values


def _operator(ufunc: np.ufunc, reflected: bool = False) -> Callable[..., Values]:
    if reflected:
        return lambda self, other: self.trace.ufunc(ufunc, other, self)
    return lambda self, *other: self.trace.ufunc(ufunc, self, *other)


def _reduction(ufunc: np.ufunc) -> Callable[..., Values]:
    return lambda self, axis: self.reduced(ufunc)


class Operators:
    """A tracer has a `trace` that takes each ufunc, and can be `reduced` along its axis by one."""

    __slots__ = ()
    trace: Any

    __add__, __radd__ = _operator(np.add), _operator(np.add, True)
    __sub__, __rsub__ = _operator(np.subtract), _operator(np.subtract, True)
    __mul__, __rmul__ = _operator(np.multiply), _operator(np.multiply, True)
    __truediv__, __rtruediv__ = _operator(np.divide), _operator(np.divide, True)
    __and__, __rand__ = _operator(np.logical_and), _operator(np.logical_and, True)
    __or__, __ror__ = _operator(np.logical_or), _operator(np.logical_or, True)
    __lt__, __le__ = _operator(np.less), _operator(np.less_equal)
    __gt__, __ge__ = _operator(np.greater), _operator(np.greater_equal)
    __eq__, __ne__ = _operator(np.equal), _operator(np.not_equal)
    __neg__, __abs__ = _operator(np.negative), _operator(np.absolute)
    sum, prod, max, min = map(_reduction, (np.add, np.multiply, np.maximum, np.minimum))

    def __bool__(self) -> bool:
        raise TypeError("a kernel may not branch on a value")


def _identity(x: Values) -> Hashable:
    """Equal for two operands only if they are alike in every bit."""
    return repr(x) if isinstance(x, float | complex | np.generic) else id(x)


class Memory:
    """Kernels that call one another repeat steps, and a trace takes each of them once."""

    def __init__(self) -> None:
        self.known: dict[Hashable, tuple[Values, Sequence[Values]]] = {}

    def once(
        self, operation: Hashable, args: Sequence[Values], make: Callable[[], Values]
    ) -> Values:
        key = (operation, *map(_identity, args))
        if key not in self.known:
            self.known[key] = make(), args  # the key holds the ids of `args`
        return self.known[key][0]
