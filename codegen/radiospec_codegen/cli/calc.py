"""radiospec calc"""

from __future__ import annotations

import argparse
from pathlib import Path

from . import calc_file, calc_one, derived, flags
from .errors import UsageError
from .files import table
from .parser import Parser

_EXAMPLES = """examples:
  radiospec calc p838_3.specific_attenuation_db_per_km \\
      --frequency-ghz "18000 MHz" --rain-rate-mm-per-h 42 --tilt-deg V
  radiospec calc p838_3.specific_attenuation_db_per_km links.csv -o rain.csv \\
      --column frequency_ghz=freq:MHz --column tilt_deg=pol --rain-rate-mm-per-h 42"""


def configure(parser: Parser) -> None:
    parser.add_argument("--json", action="store_true", help="write JSON")
    parser.add_argument(
        "-o", "--out", "--output", type=lambda text: None if text == "-" else Path(text),
        metavar="FILE", help="a .csv, .xlsx or .json file (default: standard output)",
    )  # fmt: skip
    parser.add_argument(
        "--keep-going", action="store_true", help="mark bad rows, compute the rest, and exit with 1"
    )
    parser.add_argument(
        "--replace", action="store_true", help="drop the file's columns that are named as results"
    )
    table.add_options(parser)
    parser.usage, parser.epilog = "radiospec calc FUNCTION [FILE] [flags]", _EXAMPLES
    if function := flags.add_function(parser, derived.helpers):
        parser.usage = f"radiospec calc {function} [FILE] [flags]"
        parser.epilog = f"example:\n{flags.example(function)}"
        if function.entry["random"]:
            parser.add_argument("--draws", type=int, metavar="N", help="write N rows of draws")
    parser.add_argument(
        "file", nargs="?", metavar="FILE",
        help="CSV or .xlsx, or - for standard input: a row for each calculation, and columns "
        "named as the inputs. Flags give the inputs that it lacks",
    )  # fmt: skip


def run(args: argparse.Namespace) -> int:
    draws, along = getattr(args, "draws", None), getattr(args, "along", None)
    if draws is not None and (draws < 1 or args.file):
        raise UsageError("--draws takes a count of 1 or more, and no file")
    if args.column and not (args.file or along):
        raise UsageError("--column needs a file: name one, or - for standard input")
    if args.file == along == "-":
        raise UsageError("standard input can be only one of the two files")
    fixed = flags.given(args)
    return (calc_file if args.file or args.out or draws else calc_one).run(args, fixed)
