"""Run a function on a chunk of rows, and keep what was found about each row."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..catalogue import Function, Quantity
from ..errors import UsageError
from ..values import as_typed, brief

STATUSES = ("ok", "warning", "missing", "no result", "error")
"""From best to worst."""
_STATUS = {"domain": "error", "error": "error", "no_result": "no result", "warning": "warning"}


class Diagnostic(NamedTuple):
    """Something found in the `rows` of a mask. `inputs` name the values that it is about."""

    status: str
    text: str
    inputs: tuple[str, ...]
    rows: Any


@dataclass
class Chunk:
    """`fixed` values hold for all rows. `columns` have an item a row, and NaN where it is missing.

    An item along an axis is an array, in a column of objects.
    """

    count: int
    fixed: Mapping[str, Any]
    columns: dict[str, Any] = field(default_factory=dict)
    diagnostics: list[Diagnostic] = field(default_factory=list)

    def report(self, status: str, text: str, inputs: Sequence[str], rows: Any) -> None:
        """`rows` is a mask, one index or several."""
        mask = np.zeros(self.count, bool)
        mask[rows] = True
        if mask.any():
            self.diagnostics.append(Diagnostic(status, text, tuple(inputs), mask))

    def rows_with(self, *statuses: str) -> Any:
        masks = [found.rows for found in self.diagnostics if found.status in statuses]
        return np.any([np.zeros(self.count, bool), *masks], axis=0)

    def value(self, name: str, row: int) -> Any:
        return self.columns[name][row] if name in self.columns else self.fixed.get(name)

    def citing(self, text: str, names: Sequence[str], row: int) -> str:
        """`text`, followed by the values of these inputs in a row."""
        values = ", ".join(f"{name} = {brief(as_typed(self.value(name, row)))}" for name in names)
        return f"{text} [{values}]" if names else text

    def messages(self) -> list[str]:
        """The diagnostics of a single case, with their values. Errors are raised."""
        errors = [found for found in self.diagnostics if found.status == "error"]
        texts = [self.citing(found.text, found.inputs, 0) for found in errors or self.diagnostics]
        if errors:
            raise UsageError("\n".join(texts))
        return texts


def is_missing(column: Any) -> Any:
    if column.dtype == object:
        return np.array([isinstance(item, float) for item in column], bool)
    return np.isnan(column)


def compute(function: Function, chunk: Chunk, randomness: Mapping[str, Any]) -> dict[str, Any]:
    """The function's results, a column each."""
    columns = {q: chunk.columns[q.name] for q in function.inputs if q.name in chunk.columns}
    names = [q.name for q in function.inputs if q in columns or q.name in chunk.fixed]
    fixed = {name: chunk.fixed[name] for name in names if name not in chunk.columns}
    results: dict[str, Any] = {
        q.name: np.full(chunk.count, np.nan, _dtype(q)) for q in function.outputs
    }
    for rows, values in _alike(columns, chunk.count):
        try:
            found, masks = function.package.runtime.diagnose(
                function.code, {**randomness, "size": len(rows), **fixed, **values}
            )
        except (ValueError, TypeError) as error:
            text = str(error).removeprefix(f"{function}: ").replace(" on its last axis", "")
            if not any(quantity.axis for quantity in columns):
                raise UsageError(text) from None
            chunk.report("error", text, [q.name for q in columns if q.axis], rows)
            continue
        for quantity in function.outputs:
            value = found[quantity.name]
            results[quantity.name][rows] = np.fromiter(value, object) if quantity.axis else value
        for diagnostic, mask in masks.items():
            about = [name for name in diagnostic.inputs if name in names]
            chunk.report(_STATUS[diagnostic.severity], diagnostic.text, about, rows[mask])
    # A flag has no NaN of its own: the library gives False where it has no answer.
    for quantity in function.outputs:
        if quantity.kind == "flag":
            results[quantity.name][chunk.rows_with("missing", "error")] = np.nan
    return results


def _dtype(quantity: Quantity) -> type:
    return object if quantity.axis else complex if quantity.kind == "complex" else float


def _alike(columns: Mapping[Quantity, Any], count: int) -> Iterator[tuple[Any, dict[str, Any]]]:
    """The rows that one call can take: those with equally long lists and the same inputs."""
    sizes = {}
    for quantity, column in columns.items():
        if quantity.axis or quantity.may_be_left_out:
            size = np.array([np.size(item) for item in column]) if quantity.axis else 1
            sizes[quantity] = np.where(is_missing(column), 0, size)
    kinds = np.zeros(count, int)
    if sizes:
        keys = np.column_stack([*sizes.values()])
        kinds = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
    for kind in range(kinds.max(initial=-1) + 1):
        rows, values = np.flatnonzero(kinds == kind), {}
        for quantity, column in columns.items():
            blank = quantity in sizes and sizes[quantity][rows[0]] == 0
            if not blank:
                values[quantity.name] = np.stack(column[rows]) if quantity.axis else column[rows]
            elif not quantity.may_be_left_out:
                values[quantity.name] = np.nan
        yield rows, values
