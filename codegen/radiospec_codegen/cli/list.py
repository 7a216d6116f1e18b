"""radiospec list"""

from __future__ import annotations

import argparse
import itertools
import json
import re
import shutil
import sys
from pathlib import Path

from .catalogue import SOURCE_HELP, Function, everything
from .errors import UsageError
from .parser import suggestion


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "words", nargs="*", metavar="WORD", help="must be in the name, the summary or the source"
    )
    parser.add_argument("--json", action="store_true", help="with inputs, results and units")
    parser.add_argument("--source", type=Path, metavar="DIR", help=SOURCE_HELP)
    parser.epilog = (
        "examples:\n  radiospec list rain\n  radiospec list p530_12 multipath --json\n"
        '  radiospec list P.530-12 "(7)"'
    )


def _text(function: Function) -> str:
    numbers = (f"({number})" for number in function.entry["equations"])
    parts = [str(function), function.entry["summary"], function.entry["source"], *numbers]
    return " ".join([*parts, function.edition["title"]]).casefold()


def _heading(function: Function) -> str:
    kind = "Methods" if function.entry["procedure"] else "Equations"
    return f"{'Main methods' if function.featured else kind} of {function.package.folder.name}"


def run(args: argparse.Namespace) -> int:
    known = everything(args.source)
    words = " ".join(args.words).casefold().split()
    found = [function for function in known if all(word in _text(function) for word in words)]
    if args.json:
        print("[" + ",\n".join(json.dumps(function.entry) for function in found) + "]")
        return 0
    if not found:
        texts = " ".join(map(_text, known))
        unknown = next((word for word in words if word not in texts), "")
        near = suggestion(unknown, sorted({*re.findall(r"[a-z]\w+", texts)}))
        raise UsageError(f"no function matches {' '.join(args.words)!r}{near}")
    width = min(max(len(str(function)) for function in found), 48)
    room = shutil.get_terminal_size().columns if sys.stdout.isatty() else sys.maxsize
    for place, (title, group) in enumerate(itertools.groupby(found, _heading)):
        print(f"\n{title}" if place else title)
        for function in group:
            sentence = re.split(r"(?<=\.) (?=[A-Z])", function.entry["summary"])[0]
            line = f"  {function!s:{width}}  {sentence}"
            fits = max(room, len(str(function)) + 8)
            print(line if len(line) <= fits else line[: fits - 3] + "...")
    return 0
