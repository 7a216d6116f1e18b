"""radiospec build"""

from argparse import Namespace
from pathlib import Path

from radiospec_codegen import building, driver
from radiospec_codegen.model.loading import load
from radiospec_codegen.project import output_of

from ..errors import UsageError
from . import sources
from .parser import Parser


def configure(parser: Parser) -> None:
    sources.add_source(parser)
    parser.add("--out", "DIR", "default: the project's generated/", type=Path)
    parser.add("--check", None, "write nothing; fail if DIR is stale")
    parser.add("--graph", "FUNCTION", "write nothing; print the graph of MODULE.NAME")
    parser.add("--after", "PASS", "with --graph: lowering, or a pass; default: the last")
    parser.epilog = "example: radiospec build equations/my_equations --out generated"


@sources.users_errors()
def run(args: Namespace) -> int:
    source = sources.find(args.source)
    if args.graph:
        print(driver.graph_text(load(source), args.graph, args.after or ""), end="")
        return 0
    if args.after:
        raise UsageError("--after goes with --graph FUNCTION")
    out, folders = args.out or output_of(source), driver.build(source)
    stale = building.stale(out, folders)
    if stale and args.check:
        listed = "".join(f"\n  {path}" for path in stale)
        raise UsageError(f"these files are stale; run `radiospec build`:{listed}")
    if stale:
        building.install(out, folders)
    print(f"{out}: {len(stale)} files changed" if stale else f"{out} is up to date")
    return 0
