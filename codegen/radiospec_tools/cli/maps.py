"""radiospec maps"""

import json
from argparse import Namespace
from functools import partial
from pathlib import Path
from typing import Any

from ..errors import UsageError
from ..maps import store
from .parser import Parser
from .terminal import say


def configure(parser: Parser) -> None:
    parser.usage = "radiospec maps [--json]\n       radiospec maps add PATH [PATH ...]"
    parser.add("action", "{add}", "check and store maps", nargs="?", choices=["add"])
    parser.add("paths", "PATH", "a zip archive, a folder or a map's file", nargs="*", type=Path)
    parser.add("--json", None, "write JSON")
    parser.add_source()
    parser.epilog = (
        "Nothing is downloaded. Maps are stored in your data folder, or in RADIOSPEC_DATA.\n\n"
        "example:\n  radiospec maps add ~/Downloads/R-REC-*.zip"
    )


def _print_list(folder: str, entries: list[dict[str, Any]]) -> None:
    print(f"Maps in {folder}")
    for entry in entries:
        print(f"\n{entry['state']:8} {entry['files'][0]} of {entry['source']}")
        lines = [entry["holds"]["description"]]
        if entry["state"] != "stored" and entry["download"]:
            lines.append(entry["download"])
        if entry.get("as_published") is False:
            lines.append(f"Note: {store.DIFFERS}")
        print("\n".join(f"{'':9}{line}" for line in lines))
    if any(entry["state"] != "stored" for entry in entries):
        print("\nDownload what you need, then run `radiospec maps add PATH`.")


def run(args: Namespace) -> int:
    if args.action and not args.paths:
        raise UsageError("name the archive or the file to add: radiospec maps add PATH")
    maps = store.declared(args.source)
    added = store.add(args.paths, maps, partial(say, "warning"))
    listing = store.listing(maps)
    if args.json:
        print(json.dumps(listing, indent=2))
    elif args.action:
        for item in added:
            print(f"stored {item.file} of {item.facts['source']} in {listing['folder']}")
    else:
        _print_list(listing["folder"], listing["maps"])
    return 0
