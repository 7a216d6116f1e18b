"""The `radiospec` command. Its flags are public; this package's Python names are not."""

import importlib
import io
import os
import sys
from collections.abc import Sequence

from ..errors import UsageError, suggestion
from .parser import Parser
from .terminal import say

# Each command is a module with `configure(parser)` and `run(args) -> exit status`.
# Only the one that is asked for is imported, so that `calc` never loads the compiler.
COMMANDS = {
    "list": "find functions",
    "show": "print a function's formulas, units, ranges and source",
    "calc": "compute one result, or one for each row of a file",
    "maps": "list the stored maps, or add your own copy of one",
    "init": "start a project of your own equations",
    "explain": "work through one calculation, step by step",
    "plot": "draw curves over a swept input",
    "build": "check the equations, then write the library and the specification",
    "check": "test the equations against published values, limits and properties",
    "spec": "write the specification: LaTeX, PDF, HTML",
}

_EXAMPLES = """examples:
  radiospec list rain
  radiospec show p838_3.specific_attenuation_db_per_km
  radiospec calc p838_3.specific_attenuation_db_per_km \\
      --frequency-ghz 18 --rain-rate-mm-per-h 42 --tilt-deg V
  radiospec calc p530_12.multipath_percent links.csv --fade-depth-db 35 -o outage.csv

`radiospec COMMAND --help` says more."""
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        try:
            return _run(sys.argv[1:] if argv is None else argv)
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        # Python flushes once more as it exits, and would complain of the same pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except KeyboardInterrupt:
        return _INTERRUPTED
    except UsageError as error:
        say("radiospec", f"{error}{error.hint}")
    except OSError as error:
        named = error.filename and error.strerror
        say("radiospec", f"{error.filename}: {error.strerror}" if named else str(error))
    return 1


def _run(words: Sequence[str]) -> int:
    if words and words[0] == "help":
        words = [*words[1:], "--help"]
    if not words or words[0] not in COMMANDS:
        return _without_command(words[:1] or ["--help"])
    name = words[0]
    command = importlib.import_module(f"{__name__}.{name}")
    parser = Parser(words[1:], f"radiospec {name}", COMMANDS[name])
    command.configure(parser)
    return int(command.run(parser.parse()))


def _without_command(words: Sequence[str]) -> int:
    listed = "".join(f"\n  {name:9}{summary}" for name, summary in COMMANDS.items())
    parser = Parser(words, "radiospec", f"ITU-R formulas, written once.\n\ncommands:{listed}")
    parser.usage, parser.epilog = "radiospec COMMAND ...", _EXAMPLES
    parser.add("--version", None, "print the version and exit")
    if not words[0].startswith("-"):
        near = suggestion(words[0], COMMANDS) or f"; the commands are {', '.join(COMMANDS)}"
        parser.error(f"there is no command {words[0]}{near}")
    if not parser.parse().version:
        parser.error("name a command")
    from importlib.metadata import distributions

    versions = (found.version for found in distributions(name="radiospec"))
    print("radiospec", next(versions, "(not installed)"))
    return 0
