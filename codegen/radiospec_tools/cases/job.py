"""One function on one table: a row in, a row out."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..catalogue import Function
from ..errors import UsageError
from ..files.table import Row, Table
from ..files.workbook import Typed
from ..files.writers import Field, unused
from ..units import unchanged
from . import columns, derived
from .cells import Cells
from .computing import STATUSES, Chunk, Diagnostic, compute

STATUS, NOTES = "calc_status", "calc_notes"
_ERRORS_KEPT = 10


class Job:
    """`tally` counts the rows of each diagnostic. `errors` are the first few of the `bad` rows'."""

    def __init__(self, function: Function, fixed: Mapping[str, Any], table: Table) -> None:
        self.function, self.fixed, self.table = function, fixed, table
        found = columns.match(table, derived.accepted(function), fixed)
        supplied = [*fixed, *(column.quantity.name for column in found)]
        listed = f"The columns of {table.name} are {columns.listed(table)}."
        hint = "\n--column INPUT=HEADER:UNIT takes an input from one of them"
        if lacking := derived.lacking(function, supplied):
            hint += columns.advice(table, found, lacking)
        if axes := [q.axis for q in function.inputs if q.axis and q.name not in supplied]:
            hint += f"\nIf its rows are the {axes[0]} of one calculation, give it to --along"
        try:
            self.plan = derived.Plan(function, fixed, supplied)
        except UsageError as error:
            raise UsageError(f"{error}\n{listed}", hint) from None
        if table.header and not found and not function.entry["random"]:
            raise UsageError(f"no column gives an input of {function}. {listed}", hint)
        used = {q.name for q in function.inputs} | self.plan.reads
        self.cells = Cells(table, [column for column in found if column.quantity.name in used])
        columns.require_units(table, [*self.cells.columns.values()])
        self.rows = self.bad = 0
        self.errors: list[str] = []
        self.tally: Counter[tuple[str, str]] = Counter()
        self.firsts: dict[tuple[str, str], int] = {}

    def fields(self, split_complex: bool, replace: bool = False) -> tuple[list[int], list[Field]]:
        """The user's columns to keep, and ours, under names that none of those has."""
        fields = []
        for q in [*self.plan.added, *self.function.outputs]:
            parts = ("real", "imag") if q.kind == "complex" and split_complex else ("",)
            fields += [Field(f"{q.name}_{part}".rstrip("_"), q.name, q, part) for part in parts]
        fields += [Field(STATUS, STATUS), Field(NOTES, NOTES)]
        header, names = self.table.header, [field.name for field in fields]
        inputs = {index for column in self.cells.columns.values() for index in column.indices}
        replaced = {i for i, h in enumerate(header) if replace and h.strip().casefold() in names}
        kept = [index for index in range(len(header)) if index not in replaced - inputs]
        taken = [header[index] for index in kept]
        for field in fields:
            field.name = unused(field.name, taken)
            taken.append(field.name)
        if renamed := [field.name for field in fields if field.name not in names]:
            self.table.options.note(
                f"{self.table.name} has columns of the same names already, so the new ones are "
                f"{', '.join(renamed)}",
                "; --replace drops the old ones instead",
            )
        return kept, fields

    def run(self, rows: Sequence[Row], randomness: Mapping[str, Any]) -> dict[str, Any]:
        """The columns to add to these rows, by name. Derived values go into their blank cells."""
        chunk = self.cells.read(rows, self.fixed)
        if rows and not self.rows:
            self._note_short_lists(chunk)
        self.rows += len(rows)
        self._write_into_blanks(rows, chunk, self.plan.fill(chunk))
        results = compute(self.function, chunk, randomness)
        results = {q.name: chunk.columns[q.name] for q in self.plan.added} | results
        bad = chunk.rows_with("error")
        for column in results.values():
            column[bad] = np.nan
        self.bad += int(bad.sum())
        statuses, notes = np.full(len(rows), "ok", object), np.full(len(rows), "", object)
        errors = []
        for found in sorted(chunk.diagnostics, key=lambda found: -STATUSES.index(found.status)):
            statuses[found.rows & (notes == "")] = found.status
            if found.status == "error":
                for index in np.flatnonzero(found.rows).tolist():
                    row, text = rows[index], self._error(found, chunk, index)
                    cited = self.cells.cited(row, found.inputs)
                    notes[index] += f"; {cited}: {text}" if cited else f"; {text}"
                    errors.append((index, f"{self.cells.locate(row, found.inputs)}: {text}"))
            elif indices := np.flatnonzero(found.rows & ~bad).tolist():
                notes[indices] += f"; {found.text}"
                self.tally[found.status, found.text] += len(indices)
                self.firsts.setdefault((found.status, found.text), rows[indices[0]][0])
        self.errors += [text for _, text in sorted(errors)[: _ERRORS_KEPT - len(self.errors)]]
        return results | {STATUS: statuses, NOTES: np.array([text[2:] for text in notes], object)}

    def _write_into_blanks(
        self, rows: Sequence[Row], chunk: Chunk, filled: Mapping[str, Any]
    ) -> None:
        """Show a derived value in its blank cell, with its unit if the column has another."""
        for name in filled.keys() & self.cells.columns.keys():
            column = self.cells.columns[name]
            for index in np.flatnonzero(filled[name]).tolist():
                value = chunk.columns[name][index].item()
                cell = Typed(repr(value).replace(".", self.cells.decimals.mark))
                cell.value, cell.number_format = value, "General"
                same = column.convert is unchanged and not column.parts
                rows[index][1][column.index] = cell if same else f"{cell} {column.quantity.unit}"

    def _error(self, found: Diagnostic, chunk: Chunk, index: int) -> str:
        """Its text, with the values that no cell holds. An error of no row's own is raised."""
        others = [name for name in found.inputs if name not in self.cells.columns]
        text = chunk.citing(found.text, others, index)
        if found.inputs and all(name in self.fixed for name in found.inputs):
            raise UsageError(text)
        return text

    def _note_short_lists(self, chunk: Chunk) -> None:
        along = [c.quantity for c in self.cells.columns.values() if c.quantity.axis]
        if along and all(np.size(v) == 1 for q in along for v in chunk.columns[q.name]):
            axis = along[0].axis
            self.table.options.note(
                f"each row is a calculation of its own, with one of the {axis}",
                f"; if the rows are the {axis} of one calculation, give the file to --along",
            )
