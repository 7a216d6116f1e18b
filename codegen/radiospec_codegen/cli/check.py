"""radiospec check"""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar

from ..evidence.mutation import mutate
from ..evidence.report import reports
from . import check_output
from .errors import UsageError
from .sources import SOURCE_HELP, authors_faults, chosen_modules, sound_library

T = TypeVar("T")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", nargs="?", type=Path, metavar="SOURCE", help=SOURCE_HELP)
    parser.add_argument("--module", action="append", metavar="NAME", help="only this module")
    parser.add_argument("--only", default="", metavar="TEXT", help="only FILE.FUNCTION with TEXT")
    parser.add_argument("--json", action="store_true", help="print the report as JSON")
    group = parser.add_argument_group("testing the checks")
    group.add_argument(
        "--mutate", action="store_true", help="make slips in the formulas, and see which are caught"
    )
    group.add_argument("--jobs", type=int, metavar="N", help="processes to use (default: 1)")
    group.add_argument(
        "--fail-under",
        type=float,
        metavar="PERCENT",
        help="fail if a smaller share of any module's slips is caught",
    )
    parser.epilog = (
        "examples:\n  radiospec check --module p838_3\n"
        "  radiospec check --mutate --module p530_12 --only rain"
    )


def run(args: argparse.Namespace) -> int:
    _require_sense(args)
    library = sound_library(args.source, shipped=True)
    chosen = [
        (module, definition)
        for module in dict.fromkeys(chosen_modules(library, args.module))
        for definition in module.definitions
        if args.only in f"{definition.module.partition('.')[2]}.{definition.name}"
    ]
    if not chosen:
        wanted = f" has {args.only!r} in its name or its file's" if args.only else " is declared"
        raise UsageError(f"no equation or procedure{wanted}")
    with authors_faults():
        if args.mutate:
            groups = _watched(mutate(library, chosen, args.jobs or 1), len(chosen))
            data = check_output.mutation_data(verdict for group in groups for verdict in group)
        else:
            data = check_output.evidence_data(_watched(reports(library, chosen), len(chosen)))
    as_text = check_output.mutation_text if args.mutate else check_output.evidence_text
    print(json.dumps(data, indent=1) if args.json else as_text(data))
    if not args.mutate:
        return int(data["total"]["failed"] > 0)
    weak = [
        name
        for name, score in data["modules"].items()
        if 100 * (score["slips"] - score["survived"]) < (args.fail_under or 0) * score["slips"]
    ]
    if weak:
        raise UsageError(f"under {args.fail_under:g} % of slips are caught in {', '.join(weak)}")
    return 0


def _require_sense(args: argparse.Namespace) -> None:
    if not args.mutate and (args.jobs, args.fail_under) != (None, None):
        raise UsageError("--jobs and --fail-under go with --mutate")
    if args.jobs is not None and args.jobs < 1:
        raise UsageError(f"--jobs must be at least 1, not {args.jobs}")
    if args.fail_under is not None and not 0 <= args.fail_under <= 100:
        raise UsageError(f"--fail-under must be from 0 to 100, not {args.fail_under:g}")


def _watched(items: Iterable[T], total: int) -> Iterable[T]:
    """`items`, with a progress bar if somebody is looking."""
    if not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    return tqdm(items, total=total, unit=" definitions", leave=False)
