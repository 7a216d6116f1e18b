"""`calc` with a file to read or to write."""

import contextlib
import os
import sys
from argparse import Namespace
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

from ..cases import columns, derived
from ..cases.job import Job
from ..errors import UsageError
from ..files import data_bank, writers
from ..files.destination import whole
from ..files.table import Table, opened
from . import flags
from .terminal import note, progress, say


def _is_same(source: str | None, out: Path | None) -> bool:
    return bool(source and out and os.path.exists(source) and out.exists() and out.samefile(source))


def _table(args: Namespace, fixed: Mapping[str, Any]) -> contextlib.AbstractContextManager[Table]:
    options = flags.options(args)
    # Inputs along an axis may have their columns in the file of --along.
    along = {q.name for q in args.function.inputs if q.axis and args.along}
    mapped = {name: text for name, text in options.mapped.items() if not (text and name in along)}
    options = replace(options, mapped=mapped)
    if args.file:
        return opened(args.file, columns.scorer(derived.accepted(args.function), mapped), options)
    derived.Plan(args.function, fixed)  # It names a missing flag with no word of columns.
    if not args.draws:
        return contextlib.nullcontext(Table("the flags", options, [], iter([(1, [])]), 1))
    rows = ((n, [str(n)]) for n in range(1, args.draws + 1))
    return contextlib.nullcontext(Table("the draws", options, ["draw"], rows, args.draws))


def _write(job: Job, out: IO[bytes], kind: type[writers.Writer], args: Namespace) -> None:
    table, randomness, mark = job.table, flags.randomness(args), ""
    kept, fields = job.fields(kind is not writers.Json, args.replace)
    writer = kind(out, [table.header[index] for index in kept], fields)
    if isinstance(writer, writers.Csv):
        writer.imitate(table, args.out, _is_same(args.file, args.out))
    table.rows = shown = progress(table.rows, total=table.length, unit=" rows", unit_scale=True)
    with writer.opened(), contextlib.closing(shown):
        for rows in table.chunks():
            results = job.run(rows, randomness)
            if job.bad and not args.keep_going:
                hint = "\nNothing was written. --keep-going computes the other rows and marks these"
                raise UsageError("\n".join(job.errors), hint)
            mark = mark or job.cells.decimals.mark
            if len(kept) == (width := len(table.header)):
                cells = [row if len(row) == width else row[:width] for _, row in rows]
            else:
                cells = [[row[index] for index in kept] for _, row in rows]
            writer.write(cells, [field.of(results) for field in fields], mark)


def run(args: Namespace, fixed: Mapping[str, Any]) -> int:
    kind, in_place = writers.chosen(args.out, args.json), _is_same(args.file, args.out)
    if _is_same(args.along, args.out):
        raise UsageError(f"{args.out} is the file of --along, and would be lost: name another")
    # The table closes first: on Windows an open file cannot be replaced.
    with whole(args.out or sys.stdout.buffer) as out, _table(args, fixed) as wrapped:
        table = data_bank.unwrapped(wrapped)
        if in_place and (table.delimiter is None or kind is not writers.Csv):
            raise UsageError(
                f"writing over {args.out} would lose its other sheets, formulas or layout: "
                "only CSV is rewritten in place, so name another file"
            )
        _write(job := Job(args.function, fixed, table), out, kind, args)
        if in_place and job.cells.cut_short:
            raise UsageError(
                f"{args.out} has rows with more cells than its header, which writing over it "
                "would lose: name another file"
            )
    if job.plan.added:
        note(f"derived, since nothing gives them: {', '.join(q.name for q in job.plan.added)}")
    for (status, text), count in job.tally.items():
        if status != "ok":
            first = job.firsts[status, text]
            say(status, f"{text} [{count} of {job.rows} rows, first row {first}]")
    say("error", *job.errors)
    if job.bad:
        say("radiospec", f"{job.bad} of {job.rows} rows have errors, and are marked in the output")
    return int(job.bad > 0)
