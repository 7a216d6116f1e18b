"""radiospec build"""

from __future__ import annotations

import argparse
from pathlib import Path

from .. import building, driver
from .errors import UsageError
from .sources import SOURCE_HELP, authors_faults, find


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", nargs="?", type=Path, metavar="SOURCE", help=SOURCE_HELP)
    parser.add_argument("--out", type=Path, metavar="DIR", help="default: the project's generated/")
    parser.add_argument("--check", action="store_true", help="write nothing; fail if DIR is stale")
    parser.epilog = "example: radiospec build equations/my_equations --out generated"


def run(args: argparse.Namespace) -> int:
    source = find(args.source)
    project = source.parent.parent if source.parent.name == "equations" else source.parent
    out = args.out or project / "generated"
    with authors_faults():
        folders = driver.build(source)
        stale = building.stale(out, folders)
        if stale and args.check:
            listed = "".join(f"\n  {path}" for path in stale)
            raise UsageError(f"these files are stale; run `radiospec build`:{listed}")
        if stale:
            building.install(out, folders)
    print(f"{out}: {len(stale)} files changed" if stale else f"{out} is up to date")
    return 0
