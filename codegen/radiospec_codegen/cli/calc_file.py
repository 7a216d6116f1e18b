"""`calc` with a file: a row in, a row out."""

from __future__ import annotations

import argparse
import contextlib
import os
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO, Any

import numpy as np

from . import derived, flags
from .catalogue import Quantity
from .computing import STATUSES, Chunk, Remark, compute
from .errors import UsageError, note
from .files import columns, writers
from .files.cells import Cells
from .files.destination import whole
from .files.table import Row, Table, opened
from .files.workbook import Typed
from .units import unchanged
from .values import as_typed, brief

STATUS, NOTES = "calc_status", "calc_notes"
_ERRORS_SHOWN = 10


class Job:
    """One function on one table, and the tally of what was found."""

    def __init__(self, args: argparse.Namespace, fixed: Mapping[str, Any], table: Table) -> None:
        self.args, self.fixed, self.table = args, fixed, table
        quantities, mapped = _wanted(args)
        found = columns.match(table, quantities, mapped, fixed)
        supplied = [*fixed, *(column.quantity.name for column in found)]
        self.plan = derived.Plan(args.function, fixed, supplied)
        self.filled = self.plan.added
        self._require([*supplied, *(quantity.name for quantity in self.filled)], bool(found))
        used = {q.name for q in args.function.inputs} | self.plan.reads
        self.cells = Cells(table, [c for c in found if c.quantity.name in used], args.decimal)
        self.randomness = flags.randomness(args)
        self.rows = self.bad = 0
        self.errors: list[str] = []
        self.tally: Counter[tuple[str, str]] = Counter()
        self.firsts: dict[tuple[str, str], int] = {}

    def _require(self, supplied: Sequence[str], any_column: bool) -> None:
        table, function = self.table, self.args.function
        advice = (
            f"The columns of {table.name} are {columns.listed(table)}.\n"
            "--column INPUT=HEADER:UNIT takes an input from one of them"
        )
        if axes := [q.axis for q in function.inputs if q.axis and q.name not in supplied]:
            advice += f". If its rows are the {axes[0]} of one calculation, give it to --along"
        try:
            flags.require(self.args, supplied, derived.advice(function, supplied))
        except UsageError as error:
            raise UsageError(f"{error}\n{advice}" if self.args.file else str(error)) from None
        if self.args.file and not any_column and not function.entry["random"]:
            raise UsageError(f"no column gives an input of {function}. {advice}")

    def run(self, rows: Sequence[Row]) -> dict[str, Any]:
        """The columns to add to these rows, by name."""
        chunk = self.cells.read(rows, self.fixed)
        if not self.rows:
            self._note_short_lists(chunk)
        self.rows += len(rows)
        self._write_into_blanks(rows, chunk, self.plan.fill(chunk))
        results = compute(self.args.function, chunk, self.randomness)
        results = {q.name: chunk.columns[q.name] for q in self.filled} | results
        bad = chunk.rows_with("error")
        for column in results.values():
            column[bad] = np.nan
        self.bad += int(bad.sum())
        ranks, notes = np.zeros(len(rows), int), np.full(len(rows), "", object)
        errors = []
        for remark in sorted(chunk.remarks, key=lambda r: -STATUSES.index(r.status)):
            if remark.status == "error":
                places = np.flatnonzero(remark.rows).tolist()
                for place in places:
                    cited, text = self._blame(remark, chunk, rows[place], place)
                    notes[place] += f"; {cited}: {text}" if cited else f"; {text}"
                    errors.append(
                        (place, f"{self.cells.place(rows[place], remark.inputs)}: {text}")
                    )
            elif places := np.flatnonzero(remark.rows & ~bad).tolist():
                notes[places] += f"; {remark.text}"
                self.tally[remark.status, remark.text] += len(places)
                self.firsts.setdefault((remark.status, remark.text), rows[places[0]][0])
            ranks[places] = np.maximum(ranks[places], STATUSES.index(remark.status))
        self.errors += [text for _, text in sorted(errors)[: _ERRORS_SHOWN - len(self.errors)]]
        if self.bad and not self.args.keep_going:
            advice = "Nothing was written. --keep-going computes the other rows and marks these"
            raise UsageError("\n".join([*self.errors, advice]))
        statuses = [STATUSES[rank] for rank in ranks.tolist()]
        return results | {STATUS: statuses, NOTES: [text[2:] for text in notes]}

    def _write_into_blanks(
        self, rows: Sequence[Row], chunk: Chunk, filled: Mapping[str, Any]
    ) -> None:
        """Show a derived value in its blank cell, with its unit if the column has another."""
        for name in filled.keys() & self.cells.columns.keys():
            column = self.cells.columns[name]
            for place in np.flatnonzero(filled[name]).tolist():
                value = chunk.columns[name][place].item()
                cell = Typed(repr(value).replace(".", self.cells.decimals.mark or "."))
                cell.value, cell.number_format = value, "General"
                same = column.convert is unchanged
                rows[place][1][column.index] = cell if same else f"{cell} {column.quantity.unit}"

    def _blame(self, remark: Remark, chunk: Chunk, row: Row, place: int) -> tuple[str, str]:
        """The cells that an error is about, and its text with the values that no cell holds."""
        others = [name for name in remark.inputs if name not in self.cells.columns]
        values = ", ".join(f"{n} = {brief(as_typed(chunk.value(n, place)))}" for n in others)
        text = f"{remark.text} [{values}]" if values else remark.text
        if remark.inputs and all(name in self.fixed for name in remark.inputs):
            raise UsageError(text)
        return self.cells.cited(row, remark.inputs), text

    def _note_short_lists(self, chunk: Chunk) -> None:
        along = [c.quantity for c in self.cells.columns.values() if c.quantity.axis]
        if along and all(np.size(v) == 1 for q in along for v in chunk.columns[q.name]):
            note(
                f"each row is a calculation of its own, with one of the {along[0].axis}; "
                f"if the rows are the {along[0].axis} of one calculation, give the file to --along"
            )

    def report(self) -> None:
        if self.filled:
            note(f"derived, since nothing gives them: {', '.join(q.name for q in self.filled)}")
        for (status, text), count in self.tally.items():
            if status != "ok":
                where = f"{count} of {self.rows} rows, first row {self.firsts[status, text]}"
                print(f"{status}: {text} [{where}]", file=sys.stderr)
        if self.bad:
            summary = f"{self.bad} of {self.rows} rows have errors, and are marked in the output"
            print(*(f"error: {text}" for text in self.errors), sep="\n", file=sys.stderr)
            print(f"radiospec: {summary}", file=sys.stderr)


def _wanted(args: argparse.Namespace) -> tuple[list[Quantity], dict[str, str]]:
    """What the file may give, and what --column says. Inputs along an axis may have their own."""
    mapped = columns.mappings(args.column, args.quantities)
    along = {q.name for q in args.quantities if q.axis and getattr(args, "along", None)}
    return args.quantities, {n: text for n, text in mapped.items() if not (text and n in along)}


def _fields(job: Job, split_complex: bool) -> tuple[list[int], list[writers.Field]]:
    """The user's columns to keep, and ours, under names that none of those has."""
    fields = []
    for quantity in [*job.filled, *job.args.function.outputs]:
        if quantity.kind == "complex" and split_complex:
            fields += [writers.Field(f"{quantity.name}_{p}", quantity, p) for p in ("real", "imag")]
        else:
            fields.append(writers.Field(quantity.name, quantity))
    fields += [writers.Field(STATUS), writers.Field(NOTES)]
    header, inputs = job.table.header, {column.index for column in job.cells.columns.values()}
    replaced = {field.name for field in fields} if job.args.replace else set()
    kept = [p for p, h in enumerate(header) if p in inputs or h.strip().casefold() not in replaced]
    taken, renamed = [header[place] for place in kept], []
    for field in fields:
        name, field.name = field.name, writers.unused(field.name, taken)
        taken.append(field.name)
        renamed += [field.name] * (field.name != name)
    if renamed:
        note(
            f"{job.table.name} has columns of the same names already, so the new ones are "
            f"{', '.join(renamed)}; --replace drops the old ones instead"
        )
    return kept, fields


def _format(args: argparse.Namespace) -> type[writers.Writer]:
    suffix = args.out.suffix.lower() if args.out else ""
    if suffix in (".xls", ".xlsm", ".ods") or (args.json and suffix == ".xlsx"):
        raise UsageError(f"{args.out} cannot be written: name a .csv, .xlsx or .json file")
    if args.json or suffix == ".json":
        return writers.Json
    return writers.Workbook if suffix == ".xlsx" else writers.Csv


def _is_same(source: str | None, out: Path | None) -> bool:
    return bool(source and out and os.path.exists(source) and out.exists() and out.samefile(source))


def _in_the_style_of(table: Table, writer: writers.Csv, args: argparse.Namespace) -> None:
    """Write what the program that saved the table will open."""
    suffix = args.out.suffix.lower() if args.out else ""
    writer.delimiter = "\t" if suffix == ".tsv" else table.delimiter or ""
    if _is_same(args.file, args.out):
        writer.encoding, writer.newline, writer.title = table.encoding, table.newline, table.title
    elif args.out and (table.encoding != "utf-8" or table.delimiter is None):
        writer.encoding = "utf-8-sig"


@contextlib.contextmanager
def _progress(table: Table) -> Iterator[Callable[[int], object]]:
    """Gives a function that takes the number of the last row done."""
    if not sys.stderr.isatty():
        yield lambda row: None
        return
    from tqdm import tqdm

    with tqdm(total=table.length, unit=" rows", unit_scale=True, leave=False) as bar:
        yield lambda row: bar.update(row - bar.n)


@contextlib.contextmanager
def _table(args: argparse.Namespace) -> Iterator[Table]:
    if args.file:
        with opened(args.file, columns.scorer(*_wanted(args)), args) as table:
            yield table
    elif draws := getattr(args, "draws", None):
        yield Table("the draws", ["draw"], ((n, [str(n)]) for n in range(1, draws + 1)), draws)
    else:
        yield Table("the flags", [], iter([(1, [])]), 1)


def _write(job: Job, out: IO[bytes], kind: type[writers.Writer]) -> None:
    table = job.table
    kept, fields = _fields(job, split_complex=kind is not writers.Json)
    writer = kind(out, [table.header[place] for place in kept], fields)
    if isinstance(writer, writers.Csv):
        _in_the_style_of(table, writer, job.args)
    sources = [field.quantity.name for field in fields if field.quantity] + [STATUS, NOTES]
    width, mark = len(table.header), ""
    with writer.opened(), _progress(table) as reached:
        for rows in table.chunks():
            results = job.run(rows)
            mark = mark or job.cells.decimals.mark
            if len(kept) == width:
                cells = [row if len(row) == width else row[:width] for _, row in rows]
            else:
                cells = [[row[place] for place in kept] for _, row in rows]
            added = [field.of(results[name]) for field, name in zip(fields, sources, strict=True)]
            writer.write(cells, added, mark)
            reached(rows[-1][0])


def run(args: argparse.Namespace, fixed: Mapping[str, Any]) -> int:
    kind = _format(args)
    if _is_same(getattr(args, "along", None), args.out):
        raise UsageError(f"{args.out} is the file of --along, and would be lost: name another")
    # The table closes first: on Windows an open file cannot be replaced.
    with whole(args.out) as out, _table(args) as table:
        in_place = _is_same(args.file, args.out)
        if in_place and (table.delimiter is None or kind is not writers.Csv):
            raise UsageError(
                f"writing over {args.out} would lose its other sheets, formulas or layout: "
                "only CSV is rewritten in place, so name another file"
            )
        job = Job(args, fixed, table)
        _write(job, out, kind)
        if in_place and job.cells.cut_short:
            raise UsageError(
                f"{args.out} has rows with more cells than its header, which writing over it "
                "would lose: name another file"
            )
    job.report()
    return int(job.bad > 0)
