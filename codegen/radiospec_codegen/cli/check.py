"""radiospec check"""

from __future__ import annotations

import argparse
from pathlib import Path

from ..evidence.evaluators import compiled
from ..evidence.running import run_all
from .sources import SOURCE_HELP, authors_faults, chosen_modules, sound_library


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", nargs="?", type=Path, metavar="SOURCE", help=SOURCE_HELP)
    parser.add_argument("--module", action="append", metavar="NAME", help="only this module")
    parser.add_argument("--only", default="", metavar="TEXT", help="only FILE.FUNCTION with TEXT")


def run(args: argparse.Namespace) -> int:
    library = sound_library(args.source, shipped=True)
    modules, passed, failed = chosen_modules(library, args.module), 0, 0
    with authors_faults(), compiled(library, modules) as package:
        for module in modules:
            for definition in module.definitions:
                if args.only in f"{definition.module}.{definition.name}":
                    for outcome in run_all(package, module, definition):
                        passed, failed = (
                            passed + (not outcome.failure),
                            failed + bool(outcome.failure),
                        )
                        if outcome.failure:
                            print(f"{outcome.location}: {definition!r}: {outcome.failure}")
    print(f"{passed} checks passed, {failed} failed")
    return int(failed > 0)
