"""What `radiospec check` prints: a report as plain data, and that data as text.

The text is Markdown as well, so that it can be pasted into a review.
"""

import itertools
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from radiospec_codegen.checks.evidence_summary import COUNTED
from radiospec_codegen.evidence.mutants import KINDS
from radiospec_codegen.evidence.mutation import CATCHERS, Verdict
from radiospec_codegen.evidence.report import Report
from radiospec_codegen.language.origin import Location

Data = dict[str, Any]


def _location(location: Location) -> Data:
    path = Path(location.file)
    shown = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
    return {"file": shown.as_posix(), "line": location.line}


def _table(header: Sequence[str], rows: Iterable[Sequence[object]], words: int = 1) -> str:
    """The first `words` columns hold text, and the others figures."""
    cells = [list(header), *([str(cell) for cell in row] for row in rows)]
    widths = [max(3, *map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * (w - 1) + ("-" if n < words else ":") for n, w in enumerate(widths)])
    formats = [f"{{:{'<' if n < words else '>'}{width}}}" for n, width in enumerate(widths)]
    return "\n".join(f"| {' | '.join(formats)} |".format(*row) for row in cells)


def _grouped(items: Iterable[Data], key: str) -> dict[str, list[Data]]:
    return {name: list(group) for name, group in itertools.groupby(items, lambda item: item[key])}


def evidence_data(reports: Iterable[Report]) -> Data:
    definitions = [
        {
            "module": found.module.name,
            "name": found.definition.name,
            "equations": list(found.definition.numbers),
            **_location(found.definition.location),
            "dimensions": found.evidence.dimensions,
            **{kind: getattr(found.evidence, kind) for kind in COUNTED},
            "indirect": found.indirect,
            "worst_error": found.worst_error,
            "unverified": found.evidence.unverified,
            "passed": found.passed,
            "failures": [
                {**_location(outcome.location), "kind": outcome.kind, "problem": outcome.failure}
                for outcome in found.failures
            ],
        }
        for found in reports
    ]
    modules = {name: _totals(group) for name, group in _grouped(definitions, "module").items()}
    return {"definitions": definitions, "modules": modules, "total": _totals(definitions)}


def _totals(items: Sequence[Data]) -> Data:
    """How many definitions have each kind of evidence."""
    errors = [item["worst_error"] for item in items if item["worst_error"] is not None]
    return {
        "definitions": len(items),
        "proved": sum(item["dimensions"] == "proved" for item in items),
        **{kind: sum(bool(item[kind]) for item in items) for kind in (*COUNTED, "unverified")},
        "worst_error": max(errors, default=None),
        "passed": sum(item["passed"] for item in items),
        "failed": sum(len(item["failures"]) for item in items),
    }


def _error(error: float | None) -> str:
    return "-" if error is None else f"{error:.0e}" if error else "0"


def evidence_totals(data: Data) -> str:
    columns = ("definitions", "proved", *COUNTED, "unverified")
    rows = (
        [name, *(totals[column] for column in columns), _error(totals["worst_error"])]
        for name, totals in (*data["modules"].items(), ("all", data["total"]))
    )
    return _table(["Module", *(column.capitalize() for column in columns), "Error"], rows)


def unverified(data: Data) -> str:
    used = ": used by definitions with {} published or outside values".format
    return "\n".join(
        f"- `{item['module']}.{item['name']}`{used(item['indirect']) if item['indirect'] else ''}"
        for item in data["definitions"]
        if item["unverified"]
    )


def evidence_text(data: Data) -> str:
    header = ["Function", "Number", "Dimensions", "Publ.", "Outside", "Comp.", "Limits", "Prop."]
    parts = []
    for module, items in _grouped(data["definitions"], "module").items():
        rows = (
            [
                item["name"] + (" FAILED" if item["failures"] else ""),
                ", ".join(item["equations"][:2]) + (", ..." if item["equations"][2:] else ""),
                item["dimensions"],
                *(item[kind] or "-" for kind in (*COUNTED, "indirect")),
                _error(item["worst_error"]),
            ]
            for item in items
        )
        parts += [f"## {module}", _table([*header, "Indirect", "Error"], rows, words=3)]
    parts += ["## Definitions with each kind of evidence", evidence_totals(data)]
    if listed := unverified(data):
        parts += ["## Unverified: nothing but agreement with itself", listed]
    failures = [
        f"{failure['file']}:{failure['line']}: {item['module']}.{item['name']}: "
        f"{failure['problem']}"
        for item in data["definitions"]
        for failure in item["failures"]
    ]
    parts += ["## Failures", "\n".join(failures)] if failures else []
    total = data["total"]
    return "\n\n".join([*parts, f"{total['passed']} checks passed, {total['failed']} failed"])


def mutation_data(verdicts: Iterable[Verdict]) -> Data:
    mutants = [
        {
            "module": verdict.module,
            "name": verdict.name,
            **_location(verdict.location),
            "kind": verdict.kind,
            "slip": verdict.mutant,
            "caught_by": verdict.caught_by or None,
            "check": verdict.check and _location(verdict.check),
            "cut_short": verdict.cut_short,
        }
        for verdict in verdicts
    ]
    return {
        "slips": mutants,
        "modules": {name: _score(group) for name, group in _grouped(mutants, "module").items()},
        "kinds": {kind: _score([m for m in mutants if m["kind"] == kind]) for kind in KINDS},
        "total": _score(mutants),
    }


def _score(mutants: Sequence[Data]) -> Data:
    by = [mutant["caught_by"] for mutant in mutants]
    return {"slips": len(by), **{c: by.count(c) for c in CATCHERS}, "survived": by.count(None)}


def _percentage(part: int, whole: int) -> str:
    """Rounded down, so that 100 % means all."""
    return f"{1000 * part // whole / 10:.1f} %" if whole else "-"


def scores(data: Data, by: str) -> str:
    """The table of `by`, which is "modules" or "kinds"."""
    header = [by[:-1].capitalize(), "Mutants", "Units", "Published, limits", "Outside"]
    rows = []
    for name, score in (*data[by].items(), ("all", data["total"])):
        mutants, caught = score["slips"], score["slips"] - score["survived"]
        stronger = [score[catcher] for catcher in CATCHERS[:-1]]
        weaker = [score["computed"], score["survived"], _percentage(caught, mutants)]
        rows.append([name, mutants, *stronger, _percentage(sum(stronger), mutants), *weaker])
    return _table([*header, "Properties", "So far", "Computed", "Survived", "Caught"], rows)


def survivors(data: Data) -> str:
    parts, surviving = [], (mutant for mutant in data["slips"] if not mutant["caught_by"])
    for module, mutants in _grouped(surviving, "module").items():
        lines = []
        for where, group in itertools.groupby(mutants, lambda m: (m["file"], m["line"], m["name"])):
            lines.append("- {}:{}: `{}`".format(*where))
            for mutant in group:
                caveat = " (not every check tried)" if mutant["cut_short"] else ""
                lines.append(f"  - {mutant['kind']}: {mutant['slip']}{caveat}")
        parts += [f"## Surviving mutants in {module}", "\n".join(lines)]
    return "\n\n".join(parts)


def mutation_text(data: Data) -> str:
    mutants, survived = data["total"]["slips"], data["total"]["survived"]
    parts = [
        survivors(data),
        "## Mutants, by the strongest evidence that catches each",
        scores(data, "kinds"),
        scores(data, "modules"),
        f"{mutants - survived} of {mutants} mutants caught, {survived} survived",
    ]
    return "\n\n".join(filter(None, parts))
