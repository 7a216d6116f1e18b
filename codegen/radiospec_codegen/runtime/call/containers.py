"""Give results in the caller's own containers: xarray, pandas, Dask and masked arrays.

None of those libraries is imported here: one that the caller has not imported made no argument.
"""

from __future__ import annotations

import dataclasses
import importlib
import sys
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..signature import Input, Method, Output
from . import quantities
from .arguments import to_array
from .findings import mode, validity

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
        raise TypeError(
            f"{method.name}: {spec.name} is in {spec.unit or 'no unit'}, but the attributes of its "
            f"array say {label}: convert it and its label, or pass a pint quantity"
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
    held = list(values)
    for place, (spec, value) in enumerate(zip(method.passed, values, strict=True)):
        if not _is(value, "pandas", "Series", "DataFrame"):
            continue
        if value.ndim == 2 and not spec.axis:
            raise TypeError(f"{method.name}: {spec.name} takes a column, not a whole DataFrame")
        _check_label(method, spec, value)
        index = indexes.setdefault(spec.axis if value.ndim == 1 else None, value.index)
        if not value.index.equals(index):
            unique = index.is_unique and value.index.is_unique
            if not (unique and len(index) == len(value) and index.isin(value.index).all()):
                raise ValueError(
                    f"{method.name}: the index of {spec.name} differs from that of the other "
                    "inputs: align them, or pass .to_numpy() to pair by position"
                )
            value = value.reindex(index)
        if value.ndim == 1:
            held[place] = _column(value)
        else:
            columns = (_without_unit(method, spec, _column(column)) for _, column in value.items())
            held[place] = np.stack(list(columns), axis=-1)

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

    return [labelled(*pair) for pair in zip(method.outputs, inner(held), strict=True)]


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

    def __call__(self, *blocks: Any) -> Any:
        function = getattr(importlib.import_module(self.module), self.function)
        with validity(self.mode):
            result = function(**self.fixed, **dict(zip(self.names, blocks, strict=True)))
        return tuple(result) if isinstance(result, tuple) else result


def _dask(method: Method, values: Sequence[Any]) -> Sequence[Any]:
    if len(method.passed) < len(method.inputs):
        raise TypeError(
            f"{method.name}: one rng cannot serve many Dask tasks: draw with dask.array.random, "
            "and call the function that takes the draw or its probability as an input"
        )
    arrays, fixed = {}, {}
    for spec, value in zip(method.passed, values, strict=True):
        if _is(value, "dask.array", "Array"):
            arrays[spec] = value
        elif hasattr(value, "__dask_graph__"):
            raise TypeError(f"{method.name}: pass {spec.name} as .to_dask_array(lengths=True)")
        elif np.ndim(plain := _plain(method, spec, value)):
            arrays[spec] = plain
        else:
            fixed[spec.name] = value

    def core(axis: str | None) -> str:
        return f"({axis.replace(' ', '_')})" if axis else "()"

    task = _Task(
        method.kernel.__module__, method.name.partition(".")[2],
        tuple(spec.name for spec in arrays), fixed, mode.get(),
    )  # fmt: skip
    ins = ",".join(core(spec.axis if array.ndim else None) for spec, array in arrays.items())
    metas: tuple[Any, ...] = tuple(np.empty(0, output.dtype) for output in method.outputs)
    lazy = sys.modules["dask.array"].apply_gufunc(
        task,
        f"{ins}->{','.join(core(output.axis) for output in method.outputs)}",
        *arrays.values(),
        meta=metas if len(metas) > 1 else metas[0],
        allow_rechunk=True,
    )
    return lazy if len(metas) > 1 else [lazy]


def _plain(method: Method, spec: Input, value: Any) -> Any:
    """An input that is not lazy, checked now and in a form that Dask can cut into chunks."""
    array = to_array(method, spec, value)
    return np.asarray(value, dtype=object) if spec.choices else array
