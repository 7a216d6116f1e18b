# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Give results in the caller's own containers: xarray, pandas, Dask and masked arrays.

None of those libraries is imported here: one that the caller has not imported made no argument.
"""

from __future__ import annotations

import dataclasses
import importlib
import math
import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..signature import Input, Method, Output
from . import quantities
from .arguments import to_array
from .findings import mode, validity
from .places import Namer, named_by, position

Compute = Callable[[Sequence[Any]], Sequence[Any]]
"""From a value for each input to a value for each output."""


def results(method: Method, values: Sequence[Any], compute: Compute) -> Sequence[Any]:
    """`compute` on what the containers hold, with the outermost kind taken off first."""

    def inner(held: Sequence[Any]) -> Sequence[Any]:
        return results(method, held, compute)

    specs = method.passed
    if _any(values, "xarray", "DataArray"):
        return _xarray(method, values, inner)
    if _any(values, "pandas", "Series", "DataFrame"):
        return _pandas(method, values, inner)
    if any(map(quantities.carries_unit, values)):
        return inner([_without_unit(method, *pair) for pair in zip(specs, values, strict=True)])
    if any(hasattr(value, "__dask_graph__") for value in values):
        return _dask(method, values)
    masks = [
        np.broadcast_to(value.mask, value.shape).any(axis=-1 if spec.axis and value.ndim else ())
        for spec, value in zip(specs, values, strict=True)
        if hasattr(value, "filled")
    ]
    computed = compute(values)
    return (
        [_masked(*pair, masks) for pair in zip(method.outputs, computed, strict=True)]
        if masks
        else computed
    )


def _is(value: Any, module: str, *types: str) -> bool:
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, t) for t in types))


def _any(values: Sequence[Any], module: str, *types: str) -> bool:
    return any(_is(value, module, *types) for value in values)


def _without_unit(method: Method, spec: Input, value: Any) -> Any:
    if not quantities.carries_unit(value):
        return value
    return quantities.magnitude(value, spec.unit, f"{method.name}: {spec.name}")


def _masked(output: Output, result: Any, masks: Sequence[Any]) -> Any:
    mask = np.zeros(np.shape(result), bool)
    for part in masks:
        mask |= part[..., np.newaxis] if output.axis else part
    return np.ma.array(result, mask=mask)[()]


def _check_label(method: Method, spec: Input, value: Any) -> None:
    label = value.attrs.get("units", value.attrs.get("unit"))
    if label is not None and not quantities.same_spelling(str(label), spec.unit):
        is_xarray = hasattr(value, "assign_attrs")
        relabel = ".assign_attrs(units={!r})" if is_xarray else ".attrs['units'] = {!r}"
        raise TypeError(
            f"{method.name}: {spec.name} is in {spec.unit or 'no unit'}, but the attributes of its "
            f"array say {label}. A label can outlive arithmetic, so nothing is converted by it: "
            f"convert the values unless you have, then use {relabel.format(spec.unit)}"
        )


def _xarray(method: Method, values: Sequence[Any], inner: Compute) -> Sequence[Any]:
    if _any(values, "pandas", "Series", "DataFrame"):
        raise TypeError(f"{method.name}: xarray and pandas inputs have no common labels: use one")
    places = [n for n, value in enumerate(values) if _is(value, "xarray", "DataArray")]
    dimensions: dict[str | None, Any] = {}
    cores = []
    for place in places:
        spec, array = method.passed[place], values[place]
        _check_label(method, spec, array)
        if spec.axis and array.dims:
            dimensions.setdefault(
                spec.axis, spec.axis if spec.axis in array.dims else array.dims[-1]
            )
        cores.append([dimensions[spec.axis]] if dimensions.get(spec.axis) in array.dims else [])

    def apply(*arrays: Any) -> Any:
        held = list(values)
        for place, array, core in zip(places, arrays, cores, strict=True):
            held[place] = array[..., None] if method.passed[place].axis and not core else array
        computed = tuple(inner(held))
        return computed if len(computed) > 1 else computed[0]

    labelled = sys.modules["xarray"].apply_ufunc(
        apply,
        *(values[place] for place in places),
        input_core_dims=cores,
        output_core_dims=[
            [dimensions.get(o.axis, o.axis)] if o.axis else [] for o in method.outputs
        ],
        join="exact",
        dask="allowed",
        keep_attrs="drop_conflicts",
    )
    arrays = labelled if len(method.outputs) > 1 else [labelled]
    for output, array in zip(method.outputs, arrays, strict=True):
        array.name, array.attrs = output.name, {"units": output.unit} if output.unit else {}
    return arrays


def _pandas(method: Method, values: Sequence[Any], inner: Compute) -> Sequence[Any]:
    """A Series is one value a row; given for an input along an axis, it is that axis."""
    pandas = sys.modules["pandas"]
    indexes: dict[str | None, Any] = {}
    namers: dict[str, Namer] = {}
    met: list[tuple[str | None, Any, bool]] = []

    def aligned(spec: Input, value: Any) -> Any:
        for side, axis in enumerate([None, spec.axis][-value.ndim :]):
            own = value.axes[side]
            # Columns that share no label with another input, as d1 and r1, pair with it by place.
            rivals = (x for on, x, are_columns in met if on == axis and not (side or are_columns))
            index = next(rivals, None)
            if index is None:
                index = next((x for on, x, _ in met if on == axis and x.isin(own).any()), own)
            met.append((axis, index, bool(side)))
            if not side:
                indexes.setdefault(axis, index)
            if own.equals(index):
                continue
            unique = index.is_unique and own.is_unique
            if not (unique and len(index) == len(own) and index.isin(own).all()):
                raise ValueError(
                    f"{method.name}: the {'column ' * side}index of {spec.name} differs from that "
                    "of the other inputs: align them, or pass .to_numpy() to pair by position"
                )
            value = value.take(own.get_indexer(index), axis=side)
        return value

    held = list(values)
    for place, (spec, value) in enumerate(zip(method.passed, values, strict=True)):
        if spec.axis and isinstance(value, list | tuple):
            held[place] = [aligned(spec, x) if _is(x, "pandas", "Series") else x for x in value]
        if not _is(value, "pandas", "Series", "DataFrame"):
            continue
        if value.ndim == 2 and not spec.axis:
            raise TypeError(f"{method.name}: {spec.name} takes a column, not a whole DataFrame")
        _check_label(method, spec, value)
        value = aligned(spec, value)
        namers[spec.name] = partial(_label, value.axes)
        if value.ndim == 1:
            held[place] = _column(value)
        else:
            with named_by({spec.name: partial(_label, [value.index])}):
                columns = [_without_unit(method, spec, _column(x)) for _, x in value.items()]
            held[place] = np.stack(columns, axis=-1)

    def labelled(output: Output, result: Any) -> Any:
        rows, along = indexes.get(None), indexes.get(output.axis) if output.axis else None
        if rows is None:
            fits = along is not None and np.shape(result) == (len(along),)
            return pandas.Series(result, along, name=output.name) if fits else result
        if np.shape(result)[: -1 if output.axis else None] != (len(rows),):
            raise ValueError(
                f"{method.name}: the other inputs broadcast a Series of {len(rows)} rows to shape "
                f"{np.shape(result)}: pass .to_numpy(), or use xarray"
            )
        if output.axis:
            return pandas.DataFrame(result, rows, along)
        return pandas.Series(result, rows, name=output.name)

    with named_by({**namers, "": partial(_label, [indexes[None]])} if None in indexes else namers):
        return [labelled(*pair) for pair in zip(method.outputs, inner(held), strict=True)]


def _label(axes: Sequence[Any], index: tuple[int, ...]) -> str:
    """The labels of a place, unless they only count the places."""
    labels = [x for axis, n in zip(axes, index, strict=False) for x in axis[n : n + 1].tolist()]
    if len(labels) != len(index) or tuple(labels) == index:
        return position(index)
    return f"label {', column '.join(map(repr, labels))}"


def _column(series: Any) -> Any:
    """A column's values, with NaN for each kind of missing value, and with their unit."""
    if hasattr(series.dtype, "units"):  # pint-pandas
        quantity = series.array.quantity
        numbers = _column(type(series)(quantity.magnitude))
        return type(quantity)(numbers, quantity.units)
    if series.dtype.kind in "iuf" and not isinstance(series.dtype, np.dtype):
        return series.to_numpy(float, na_value=np.nan)
    if series.dtype.kind in "iufcbmM":
        return series.to_numpy()
    return series.astype(object).where(series.notna(), np.nan).to_numpy()


@dataclasses.dataclass(frozen=True)
class _Task:
    """One function with some inputs fixed. It pickles by name, so any worker can run it."""

    module: str
    function: str
    names: tuple[str, ...]
    fixed: dict[str, Any]
    mode: Any
    shapes: dict[str, tuple[tuple[int, ...], bool]]
    """Each whole array's shape less any axis of its own, and whether it has one."""

    def __call__(self, *blocks: Any) -> Any:
        """A block of each input, then the block's places along each dimension of the result."""
        blocks, places = blocks[: len(self.names)], blocks[len(self.names) :]

        def whole(shape: tuple[int, ...], has_axis: bool, index: tuple[int, ...]) -> str:
            if not places and shape:
                return f"{position(index)} of a chunk"
            own = zip(shape, places[len(places) - len(shape) :], index, strict=False)
            moved = [int(along.flat[n]) if size > 1 else 0 for size, along, n in own]
            return position((*moved, *index[-1:] * has_axis))

        namers = {name: partial(whole, *form) for name, form in self.shapes.items()}
        function = getattr(importlib.import_module(self.module), self.function)
        with validity(self.mode), named_by(namers):
            result = function(**self.fixed, **dict(zip(self.names, blocks, strict=True)))
        return tuple(result) if isinstance(result, tuple) else result


def _dask(method: Method, values: Sequence[Any]) -> Sequence[Any]:
    if len(method.passed) < len(method.inputs):
        raise TypeError(
            f"{method.name}: one rng cannot serve many Dask tasks: draw with dask.array.random, "
            "and call the function that takes the draw or its probability as an input"
        )
    dask, arrays, fixed = importlib.import_module("dask.array"), {}, {}
    for spec, value in zip(method.passed, values, strict=True):
        if _is(value, "dask.array", "Array"):
            arrays[spec] = value
        elif hasattr(value, "__dask_graph__"):
            raise TypeError(f"{method.name}: pass {spec.name} as .to_dask_array(lengths=True)")
        elif np.ndim(plain := _plain(method, spec, value)):
            # Dask cannot size the chunks of names by itself.
            arrays[spec] = dask.from_array(plain, chunks=-1 if spec.choices else "auto")
        else:
            fixed[spec.name] = value

    def core(axis: str | None) -> str:
        return f"({axis.replace(' ', '_')})" if axis else "()"

    loops = [x.chunks[: -1 if spec.axis else None] for spec, x in arrays.items()]
    cuts = [
        max((chunks[-n] for chunks in loops if len(chunks) >= n), key=lambda x: (sum(x), len(x)))
        for n in range(max(map(len, loops)), 0, -1)
    ]
    is_known = not any(math.isnan(x.size) for x in arrays.values())
    places = [
        dask.arange(sum(cut), chunks=(cut,))[(..., *[None] * (len(cuts) - 1 - n))]
        for n, cut in enumerate(cuts if is_known else ())
    ]
    shapes = {
        spec.name: (tuple(map(sum, chunks)), bool(spec.axis))
        for spec, chunks in zip(arrays, loops, strict=True)
    }
    task = _Task(
        method.kernel.__module__, method.name.partition(".")[2],
        tuple(shapes), fixed, mode.get(), {**shapes, "": (tuple(map(sum, cuts)), False)},
    )  # fmt: skip
    ins = ",".join(core(spec.axis if array.ndim else None) for spec, array in arrays.items())
    metas: tuple[Any, ...] = tuple(np.empty(0, output.dtype) for output in method.outputs)
    lazy = dask.apply_gufunc(
        task,
        f"{ins}{',()' * len(places)}->{','.join(core(output.axis) for output in method.outputs)}",
        *arrays.values(),
        *places,
        meta=metas if len(metas) > 1 else metas[0],
        allow_rechunk=True,
    )
    return lazy if len(metas) > 1 else [lazy]


def _plain(method: Method, spec: Input, value: Any) -> Any:
    """An input that is not lazy, checked now and in a form that Dask can cut into chunks."""
    array = to_array(method, spec, value)
    if not spec.choices or array is None:
        return array
    return np.array([*spec.choices, math.nan], object)[np.nan_to_num(array, nan=-1).astype(int)]
