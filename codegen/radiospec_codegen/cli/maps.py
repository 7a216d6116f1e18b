"""radiospec maps"""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..runtime.grids import FORMAT, store_folder
from . import map_store
from .catalogue import SOURCE_HELP, packages
from .errors import UsageError
from .map_store import Map

_DIFFERS = "its values differ from the published map's at the nodes that radiospec knows"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.usage = "radiospec maps [--json]\n       radiospec maps add PATH [PATH ...]"
    parser.add_argument("action", nargs="?", choices=["add"], help="check and store maps")
    parser.add_argument(
        "paths",
        nargs="*",
        type=Path,
        metavar="PATH",
        help="a zip archive, a folder or a map's file",
    )
    parser.add_argument("--json", action="store_true", help="write JSON")
    parser.add_argument("--source", type=Path, metavar="DIR", help=SOURCE_HELP)
    parser.epilog = (
        "Nothing is downloaded. Maps are stored in your data folder, or in RADIOSPEC_DATA.\n\n"
        "example:\n  radiospec maps add ~/Downloads/R-REC-*.zip"
    )


def _entry(item: Map) -> dict[str, Any]:
    facts = item.facts
    return {
        **{key: facts.get(key) for key in ("name", "files", "shape", "source", "download")},
        "module": item.module,
        "holds": {key: facts["holds"][key] for key in ("name", "unit", "description")},
        **item.record(),
    }


def _print_list(maps: Sequence[Map]) -> None:
    print(f"Maps in {store_folder()}")
    entries = [_entry(item) for item in maps]
    for entry in entries:
        print(f"\n{entry['state']:8} {entry['files'][0]} of {entry['source']}")
        lines = [entry["holds"]["description"]]
        if entry["state"] != "stored" and entry["download"]:
            lines.append(entry["download"])
        if entry.get("as_published") is False:
            lines.append(f"Note: {_DIFFERS}")
        print("\n".join(f"{'':9}{line}" for line in lines))
    if any(entry["state"] != "stored" for entry in entries):
        print("\nDownload what you need, then run `radiospec maps add PATH`.")


def _add(paths: Sequence[Path], maps: Sequence[Map], quiet: bool) -> None:
    if not paths:
        raise UsageError("name the archive or the file to add: radiospec maps add PATH")
    for found in map_store.search(paths, maps):
        map_store.store(found)
        if not quiet:
            print(f"stored {found.map.file} of {found.map.facts['source']} in {store_folder()}")
        if found.map.has_landmarks(found.values) is False:
            print(f"warning: {found.member.place}: {_DIFFERS}", file=sys.stderr)


def run(args: argparse.Namespace) -> int:
    maps = map_store.declared(packages(args.source))
    if args.action == "add":
        _add(args.paths, maps, quiet=args.json)
    if args.json:
        entries = [_entry(item) for item in maps]
        print(json.dumps({"folder": store_folder(), "format": FORMAT, "maps": entries}, indent=2))
    elif not args.action:
        _print_list(maps)
    return 0
