"""radiospec calc"""

from __future__ import annotations

import argparse

from . import calc_one, derived, flags


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="write JSON")
    if function := flags.add_function(parser, derived.helpers):
        parser.epilog = f"example:\n{flags.example(function)}"


def run(args: argparse.Namespace) -> int:
    return calc_one.run(args, flags.given(args))
