"""radiospec show"""

import json
import shutil
import textwrap
from argparse import Namespace
from collections.abc import Mapping
from typing import Any

from ..catalogue import Quantity, find
from .flags import example, facts
from .parser import Parser


def configure(parser: Parser) -> None:
    parser.add("function", "FUNCTION", "as `radiospec list` names it")
    parser.add("--json", None, "the same facts as one object")
    parser.add_source()
    parser.epilog = "example:\n  radiospec show p530_12.multipath_percent"


def _wrapped(text: str, indent: str = "  ", hanging: str = "      ") -> str:
    width = min(max(shutil.get_terminal_size((100, 24)).columns, 40), 100)
    return textwrap.fill(
        text, width, initial_indent=indent, subsequent_indent=hanging,
        break_long_words=False, break_on_hyphens=False,
    )  # fmt: skip


def _described(quantity: Quantity, entry: Mapping[str, Any] | None = None) -> str:
    ranges = " and ".join(limits["text"] for limits in (entry or {}).get("plausible", ()))
    text = facts(quantity) + (ranges and f" Plausible: {ranges}.")
    return f"  {quantity.name} ({quantity.symbol})\n{_wrapped(text, ' ' * 6)}"


def run(args: Namespace) -> int:
    function = find(args.function, args.source)
    entry = function.entry
    if args.json:
        print(json.dumps(entry, indent=2))
        return 0
    print(function, _wrapped(entry["summary"], "", ""), sep="\n")
    print(_wrapped(f"Source: {entry['source']}", "", "  "))
    sections = {
        "Inputs": map(_described, function.inputs, entry["inputs"]),
        "Results": map(_described, function.outputs),
        "Formulas": map(_wrapped, entry["formulas"]),
        "Conditions": map(_wrapped, entry["conditions"]),
        "Caveats": map(_wrapped, dict.fromkeys([*entry["doubts"], *function.edition["doubts"]])),
        "Errata": map(_wrapped, entry["errata"]),
        "Example": [example(function)],
    }
    for title, lines in sections.items():
        if body := "\n".join(lines):
            print(f"\n{title}\n{body}")
    return 0
