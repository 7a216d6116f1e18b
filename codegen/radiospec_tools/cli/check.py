"""radiospec check"""

import json
from argparse import Namespace
from functools import partial

from radiospec_codegen.evidence.mutation import mutate
from radiospec_codegen.evidence.report import reports

from ..errors import UsageError
from . import check_output, sources
from .parser import Parser
from .terminal import progress


def configure(parser: Parser) -> None:
    sources.add_source(parser)
    parser.add("--module", "NAME", "only this module", action="append")
    parser.add("--only", "TEXT", "only FILE.FUNCTION with TEXT", default="")
    parser.add("--json", None, "print the report as JSON")
    group = parser.add_argument_group("testing the checks")
    parser.add("--mutate", None, "mutate the formulas, and see which mutants are caught", group)
    parser.add("--jobs", "N", "processes to use (default: 1)", group, type=int)
    about = "fail if any module's mutation score is lower"
    parser.add("--fail-under", "PERCENT", about, group, type=float)
    parser.epilog = (
        "examples:\n  radiospec check --module p838_3\n"
        "  radiospec check --mutate --module p530_12 --only rain"
    )


@sources.users_errors()
def run(args: Namespace) -> int:
    _require_sense(args)
    library, modules = sources.chosen(args.source, args.module)
    chosen = [
        (module, definition)
        for module in modules
        for definition in module.definitions
        if args.only in f"{definition.module.partition('.')[2]}.{definition.name}"
    ]
    if not chosen:
        wanted = f" has {args.only!r} in its name or its file's" if args.only else " is declared"
        raise UsageError(f"no equation or procedure{wanted}")
    watched = partial(progress, total=len(chosen), unit=" definitions")
    if not args.mutate:
        data = check_output.evidence_data(watched(reports(library, chosen)))
        print(json.dumps(data, indent=1) if args.json else check_output.evidence_text(data))
        return int(data["total"]["failed"] > 0)
    groups = watched(mutate(library, chosen, args.jobs or 1))
    data = check_output.mutation_data(verdict for group in groups for verdict in group)
    print(json.dumps(data, indent=1) if args.json else check_output.mutation_text(data))
    weak = [
        name
        for name, score in data["modules"].items()
        if 100 * (score["slips"] - score["survived"]) < (args.fail_under or 0) * score["slips"]
    ]
    if weak:
        raise UsageError(f"under {args.fail_under:g} % of mutants are caught in {', '.join(weak)}")
    return 0


def _require_sense(args: Namespace) -> None:
    if not args.mutate and (args.jobs, args.fail_under) != (None, None):
        raise UsageError("--jobs and --fail-under go with --mutate")
    if args.jobs is not None and args.jobs < 1:
        raise UsageError(f"--jobs must be at least 1, not {args.jobs}")
    if args.fail_under is not None and not 0 <= args.fail_under <= 100:
        raise UsageError(f"--fail-under must be from 0 to 100, not {args.fail_under:g}")
