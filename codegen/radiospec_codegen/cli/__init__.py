"""The `radiospec` command. Its flags are public; this package's Python names are not."""

from __future__ import annotations

import argparse
import importlib
import sys
from collections.abc import Sequence

from .errors import UsageError

# Each command is a module with `configure(parser)` and `run(args) -> exit status`.
# Only the one that is asked for is imported, so that `calc` never loads the compiler.
COMMANDS = {
    "build": "check the equations, then write the library and the specification",
    "check": "test the equations against published values, limits and properties",
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(prog="radiospec", description="ITU-R formulas, written once.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        sub = commands.add_parser(name, help=summary, description=summary)
        if words[:1] == [name]:
            command = importlib.import_module(f"{__name__}.{name}")
            command.configure(sub)
    args = parser.parse_args(words)
    try:
        return int(command.run(args))
    except (UsageError, OSError) as error:
        print(f"radiospec: {error}", file=sys.stderr)
        return 1
