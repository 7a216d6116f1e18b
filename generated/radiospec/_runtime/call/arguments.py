# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Turn what a caller passes into arrays that broadcast together, or refuse it."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from numbers import Number
from typing import Any

import numpy as np

from ..signature import NUMBER, Input, Method
from .places import at_index
from .quantities import carries_unit, magnitude


class Arguments:
    """The inputs of one call. An input along an axis has that axis moved to the front.

    A value without dimensions is a numpy scalar; an optional input that was left out is None.
    """

    def __init__(
        self, method: Method, values: Sequence[Any], rng: Any = None, size: Any = None
    ) -> None:
        self.method = method
        passed = iter(values)
        self.given: list[Any] = [
            None if spec.is_drawn else to_array(method, spec, next(passed))
            for spec in method.inputs
        ]
        self.lengths: dict[str, int] = {}
        self.shape = self._shape(size)
        self.arrays, is_random = list(self.given), len(values) < len(method.inputs)
        for place, spec in enumerate(method.inputs) if self.lengths or is_random else ():
            if spec.is_drawn:
                self.arrays[place] = self._drawn(spec, rng)
            if spec.axis and self.arrays[place] is not None:
                self.arrays[place] = self._axis_first(spec.axis, self.arrays[place])

    @classmethod
    def of(cls, function: Callable[..., Any], values: Mapping[str, Any]) -> Arguments:
        """Those of `function(**values)`."""
        method, given = Method.of(function), {**(function.__kwdefaults__ or {}), **values}
        passed = [given[spec.name] for spec in method.passed]
        drawing = {} if any(spec.name == "size" for spec in method.passed) else given
        return cls(method, passed, drawing.get("rng"), drawing.get("size"))

    def _shape(self, size: Any) -> tuple[int, ...]:
        shapes = {() if size is None else tuple(map(int, np.atleast_1d(size)))}
        for spec, array in zip(self.method.inputs, self.given, strict=True):
            shape = () if array is None else array.shape
            if spec.axis:
                self._measure(spec, spec.axis, shape[-1] if shape else 1)
            shapes.add(shape[:-1] if spec.axis else shape)
        shapes.discard(())
        try:
            return np.broadcast_shapes(*shapes) if len(shapes) > 1 else next(iter(shapes), ())
        except ValueError:
            listed = [
                f"{spec.name} {array.shape}" + (f", {spec.axis} last" if spec.axis else "")
                for spec, array in zip(self.method.inputs, self.given, strict=True)
                if array is not None and array.ndim
            ] + [f"size {size}"] * (size is not None)
            raise ValueError(
                f"{self.method.name}: these shapes do not broadcast: {'; '.join(listed)}"
            ) from None

    def _measure(self, spec: Input, axis: str, length: int) -> None:
        known = self.lengths.get(axis, 1)
        if length == 0 or (length != known and 1 not in (length, known)):
            wanted = f"{known}, like the other inputs" if known > 1 else "at least 1"
            raise ValueError(
                f"{self.method.name}: {spec.name} has {length} {axis} on its last axis; "
                f"it needs {wanted}"
            )
        self.lengths[axis] = max(known, length)

    def _drawn(self, spec: Input, rng: Any) -> Any:
        if not isinstance(rng, np.random.Generator):
            raise TypeError(
                f"{self.method.name}: rng must be a numpy.random.Generator, "
                f"such as numpy.random.default_rng(1), not {rng!r}"
            )
        shape = (*self.shape, self.lengths[spec.axis]) if spec.axis else self.shape
        return (rng.standard_normal if spec.kind == "normal" else rng.random)(shape)[()]

    def _axis_first(self, axis: str, array: Any) -> Any:
        padded = np.reshape(array, (1,) * (len(self.shape) + 1 - array.ndim) + array.shape)
        moved = np.moveaxis(padded, -1, 0)
        return np.broadcast_to(moved, (self.lengths[axis], *moved.shape[1:]))

    def describe(self, name: str, index: tuple[int, ...]) -> str:
        """ "name = value" for the element of an input that lies at `index` of the result."""
        place, spec = next(item for item in enumerate(self.method.inputs) if item[1].name == name)
        array = self.given[place]
        if array is None:
            return ""
        value = np.broadcast_to(array, self.shape + (array.shape[-1:] if spec.axis else ()))[index]
        if spec.choices:
            value = np.array([*spec.choices, "nan"])[np.nan_to_num(value, nan=-1).astype(int)]
        return f"{name} = {np.array2string(value, threshold=6) if value.ndim else value}"


def to_array(method: Method, spec: Input, value: Any) -> Any:
    if value is None and spec.optional:
        return None
    if spec.choices:
        is_exact = type(value) is str and value in spec.choices
        return np.float64(spec.choices.index(value)) if is_exact else _codes(method, spec, value)
    if type(value) is float:
        return np.float64(value)
    if type(value) is np.ndarray and value.dtype == spec.dtype and value.ndim:
        return value
    is_plain = type(value) is np.ndarray and value.dtype.kind not in "OUT"
    array = value if is_plain else np.asarray(_bare(method, spec, value))
    if array.dtype.kind not in ("iufc" if spec.kind == "complex" else "iuf"):
        shown = repr(array.flat[0]) if array is value and array.size else f"{value!r:.60}"
        wanted = "complex or real" if spec.kind == "complex" else "real"
        words = f" or the words {', '.join(spec.aliases)}" if spec.aliases else ""
        raise TypeError(
            f"{method.name}: {spec.name} must hold {wanted} numbers{words}, not {shown}"
        )
    return array if array.ndim else array[()]


def _bare(method: Method, spec: Input, value: Any) -> Any:
    """`value` as something that numpy reads without dropping a unit or a mask."""
    if type(value) in NUMBER:
        return value
    if isinstance(value, str):
        return spec.aliases.get(value.strip().casefold(), value)
    if isinstance(value, Number) and not isinstance(value, bool | complex | np.generic):
        return float(value)  # type: ignore[arg-type]  # a Decimal or a Fraction
    if isinstance(value, list | tuple):
        if NUMBER.issuperset(map(type, value)):
            return value
        _check_rows(method, spec, value)
        items = [
            to_array(method, spec, math.nan if x is None and spec.optional else x) for x in value
        ]
        if len({np.shape(item) for item in items}) > 1:
            raise ValueError(f"{method.name}: the rows of {spec.name} differ in length")
        return items
    if carries_unit(value) or carries_unit(getattr(value, "dtype", None)):
        return _bare(method, spec, magnitude(value, spec.unit, f"{method.name}: {spec.name}"))
    kind = getattr(getattr(value, "dtype", None), "kind", "?")
    if hasattr(value, "filled") and kind in "iufc":
        return value.astype(np.result_type(value.dtype, float)).filled(np.nan)
    if kind in "OUT":  # objects or text
        items = value.astype(object).filled(np.nan) if hasattr(value, "filled") else value
        return _bare(method, spec, np.asarray(items).tolist())
    return value


def _check_rows(method: Method, spec: Input, rows: Sequence[Any]) -> None:
    """The items of a list are stacked by position, which must not cross their labels."""
    labels = [
        x.axes if hasattr(x, "axes") else x.indexes.values() for x in rows if hasattr(x, "loc")
    ]
    if any(not a.equals(b) for x in labels[1:] for a, b in zip(x, labels[0], strict=False)):
        raise ValueError(
            f"{method.name}: the items of {spec.name} differ in their labels: align them, "
            "or pass .to_numpy() of each to pair by position"
        )


def _spelling(name: str) -> str:
    return "_".join(re.findall(r"[^\W_]+", name.casefold()))


def _codes(method: Method, spec: Input, value: Any) -> Any:
    """Each name's place among the choices, as a float so that NaN can mean missing."""
    known = {_spelling(choice): float(code) for code, choice in enumerate(spec.choices)}
    if isinstance(value, list | tuple):
        _check_rows(method, spec, value)
    names = np.asarray(value, dtype=object)
    if hasattr(value, "filled"):
        names = value.astype(object).filled(math.nan)
    items, codes = names.ravel().tolist(), {}
    for name in dict.fromkeys(items):
        if isinstance(name, float) and math.isnan(name):
            continue
        if not isinstance(name, str) or _spelling(name) not in known:
            index = np.unravel_index(items.index(name), names.shape)
            raise (ValueError if isinstance(name, str) else TypeError)(
                f"{method.name}: {spec.name} must be one of {', '.join(spec.choices)}, "
                f"but is {name!r}{at_index(index, spec.name)}"
            )
        codes[name] = known[_spelling(name)]
    return np.array([codes.get(name, math.nan) for name in items]).reshape(names.shape)[()]
