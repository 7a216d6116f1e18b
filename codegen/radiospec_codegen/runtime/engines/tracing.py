"""Run a kernel on stand-ins for its arrays, and note the numpy calls that it would make.

What does not vary between blocks is computed on the way. Only simplifications that change no bit
of a result are made here; all others belong to the compiler.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ..natures import FUNCTION, nature_of
from ..numerics.elementary import VECTORISED
from ..signature import Values
from .operators import Memory, Operators

CHOICE: Any = object()
"""The function of a step that takes a test and two branches."""

_ARITHMETIC = (np.add, np.subtract, np.multiply, np.divide)
_LOGICAL: dict[np.ufunc, np.ufunc] = {np.bitwise_and: np.logical_and, np.bitwise_or: np.logical_or}
_SCALAR_LOOPS = 1 if VECTORISED else 6
"""How much more an elementary function costs where numpy takes one element at a time."""


def cost_of(function: Callable[..., Values]) -> float:
    cost = nature_of(function).cost
    return cost * _SCALAR_LOOPS if cost >= FUNCTION else cost


class Traced(Operators):
    """An array to come, which `function(*args, out)` will give.

    `sample` has its type and its shape, with a length of 0 wherever blocks differ in length.
    `cost` is for each element, where a product costs 1; it is infinite where it is not known.
    `held` has the kinds of the arrays that `function` holds while it runs.
    """

    __slots__ = ("args", "cost", "function", "held", "is_elementwise", "sample", "shape", "trace")

    def __init__(self, trace: Trace, sample: Values, function: Any = None, args: Any = ()) -> None:
        self.trace, self.sample, self.function, self.args = trace, sample, function, args
        self.shape, self.is_elementwise = sample.shape, True
        self.cost = cost_of(function) if type(function) is np.ufunc else 1
        self.held: Any = ()

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *args: Values) -> Values:
        return self.trace.ufunc(_LOGICAL.get(ufunc, ufunc), *args)

    def __getitem__(self, place: int) -> Traced:
        return self.trace.once(place, [self], lambda: self._along_axis(lambda x: x[place]))

    def reduced(self, ufunc: np.ufunc) -> Traced:
        return self._along_axis(ufunc.reduce)

    def _along_axis(self, function: Callable[..., Values]) -> Traced:
        step = self.trace.call(function, self)
        step.is_elementwise = False
        return step

    def __len__(self) -> int:
        return len(self.sample)


def sample_of(x: Values) -> Values:
    return x.sample if type(x) is Traced else x


def is_zero(x: Values) -> bool:
    """Whether `x` is the single number 0.0, and not -0.0."""
    return isinstance(x, float) and x.hex() == "0x0.0p+0"


class Trace(Memory):
    """The steps of one function, in order. `ndim` is that of a value that is along no axis."""

    def __init__(self, ndim: int) -> None:
        super().__init__()
        self.ndim = ndim
        self.steps: list[Traced] = []

    def step(self, sample: Values, function: Callable[..., Any], *args: Values) -> Traced:
        self.steps.append(step := Traced(self, sample, function, args))
        return step

    def ufunc(self, ufunc: np.ufunc, *args: Values) -> Values:
        a, b = args[0], args[-1]
        if type(a) is not type(b):
            x, number = (a, b) if type(a) is Traced else (b, a)
            is_single = not getattr(number, "ndim", 0)
            if is_single and (simpler := self._simpler(ufunc, x, number, x is a)) is not None:
                return simpler
        return self.once(ufunc, args, lambda: self.step(ufunc(*map(sample_of, args)), ufunc, *args))

    def _simpler(self, ufunc: np.ufunc, x: Traced, number: Values, x_is_first: bool) -> Values:
        """What an operation on `x` and a single number comes to, if that saves work."""
        may_vanish = x.sample.ndim <= self.ndim
        if ufunc is np.logical_and or ufunc is np.logical_or:
            if bool(number) is (ufunc is np.logical_and):
                return x
            return np.bool_(number) if may_vanish else None
        if ufunc not in _ARITHMETIC or not isinstance(number, float) or x.sample.dtype != float:
            return None
        if number != number:
            return np.float64(number) if may_vanish else None
        if ufunc is np.multiply and number == 1:
            return x
        if ufunc is np.subtract and x_is_first and is_zero(number):
            return x
        if ufunc is np.divide and x_is_first and math.frexp(number)[0] == 0.5 < number < 1e300:
            return self.ufunc(np.multiply, x, 1 / number)
        return None

    def call(self, function: Callable[..., Values], *args: Values, sample: Values = None) -> Traced:
        """A step for a function that makes its own array, which is then copied."""

        def stored(*values: Values) -> None:
            if (result := function(*values[:-1])) is not values[-1]:
                values[-1][...] = result

        if sample is None:
            sample = np.asarray(function(*map(sample_of, args)))
        return self.step(sample, stored, *args)


def spanning(dtype: Any, *values: Values) -> Values:
    """The sample of a result that varies with all of `values`."""
    shapes = {getattr(x, "shape", ()) for x in values} - {()} or {()}
    return np.empty(np.broadcast_shapes(*shapes) if len(shapes) > 1 else shapes.pop(), dtype)
