"""radiospec calc: one result for people or as JSON, or a result for each row of a file."""

import json
from argparse import Namespace
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..cases import derived
from ..cases.computing import STATUSES, Chunk, compute
from ..errors import UsageError
from ..values import as_json, native
from . import calc_file, flags
from .parser import Parser
from .terminal import say

_EXAMPLES = """examples:
  radiospec calc p838_3.specific_attenuation_db_per_km \\
      --frequency-ghz "18000 MHz" --rain-rate-mm-per-h 42 --tilt-deg V
  radiospec calc p838_3.specific_attenuation_db_per_km links.csv -o rain.csv \\
      --column frequency_ghz=freq:MHz --column tilt_deg=pol --rain-rate-mm-per-h 42"""


def configure(parser: Parser) -> None:
    parser.add("--json", None, "write JSON")
    about = "a .csv, .xlsx or .json file (default: standard output)"
    parser.add("-o --out --output", "FILE", about, type=lambda t: None if t == "-" else Path(t))
    parser.add("--keep-going", None, "mark bad rows, compute the rest, and exit with 1")
    parser.add("--replace", None, "drop the file's columns that are named as results")
    flags.add_reading(parser)
    parser.epilog = _EXAMPLES
    if (function := flags.add_function(parser, "calc")) and function.entry["random"]:
        parser.add("--draws", "N", "write N rows of draws", type=int)
    parser.usage = f"radiospec calc {function or 'FUNCTION'} [FILE] [flags]"
    about = "CSV or .xlsx, or - for standard input: a row for each calculation, and columns named "
    about += "as the inputs. Flags give the inputs that it lacks"
    parser.add("file", "FILE", about, nargs="?")


def run(args: Namespace) -> int:
    if args.draws is not None and (args.draws < 1 or args.file):
        raise UsageError("--draws takes a count of 1 or more, and no file")
    if args.column and not (args.file or args.along):
        raise UsageError("--column needs a file: name one, or - for standard input")
    if args.file == args.along == "-":
        raise UsageError("standard input can be only one of the two files")
    return (calc_file.run if args.file or args.out or args.draws else _one)(args, flags.given(args))


def _shown(value: Any) -> str:
    if isinstance(value, np.ndarray):
        return ", ".join(map(_shown, value.tolist()))
    return str(value).lower() if isinstance(value, bool) else f"{value:.7g}"


def _one(args: Namespace, fixed: Mapping[str, Any]) -> int:
    function, chunk = args.function, Chunk(1, fixed)
    filled = derived.completed(function, chunk)
    columns = compute(function, chunk, flags.randomness(args))
    results = {q.name: native(q, columns[q.name][0]) for q in function.outputs}
    say("warning", *(notes := chunk.messages()))
    if args.json:
        inputs = {q.name: q.default for q in function.inputs}
        inputs |= {name: chunk.value(name, 0) for name in [*fixed, *filled]}
        report = {
            "function": str(function),
            "inputs": {name: as_json(value) for name, value in inputs.items()},
            "results": {name: as_json(value) for name, value in results.items()},
            "status": max((d.status for d in chunk.diagnostics), key=STATUSES.index, default="ok"),
            "notes": notes,
        }
        print(json.dumps(report, indent=2))
    else:
        for name in filled:
            print(f"{name} = {_shown(chunk.value(name, 0))} (derived)")
        if function.entry["ledger"]:
            print(function.method.pack([*results.values()]))
        else:
            print("\n".join(f"{name} = {_shown(value)}" for name, value in results.items()))
    return int(all(np.isnan(value).all() for value in results.values()))
