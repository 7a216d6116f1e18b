"""radiospec list"""

import itertools
import json
import re
import shutil
import sys
from argparse import Namespace

from ..catalogue import Function, everything
from ..errors import UsageError, suggestion
from .parser import Parser


def configure(parser: Parser) -> None:
    parser.add("words", "WORD", "must be in the name, the summary or the source", nargs="*")
    parser.add("--json", None, "with inputs, results and units")
    parser.add_source()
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


def run(args: Namespace) -> int:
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
    for index, (title, group) in enumerate(itertools.groupby(found, _heading)):
        print(f"\n{title}" if index else title)
        for function in group:
            sentence = re.split(r"(?<=\.) (?=[A-Z])", function.entry["summary"])[0]
            line = f"  {function!s:{width}}  {sentence}"
            fits = max(room, len(str(function)) + 8)
            print(line if len(line) <= fits else line[: fits - 3] + "...")
    return 0
