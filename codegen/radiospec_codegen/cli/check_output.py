"""What `radiospec check` prints: a report as plain data, and that data as text.

The text is Markdown as well, so that it can be pasted into a review.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..evidence.mutants import KINDS
from ..evidence.mutation import CATCHERS, Verdict
from ..evidence.report import Report
from ..language.origin import Location

Data = dict[str, Any]
_COUNTS = ("published", "outside", "computed", "limits", "properties")


def _place(location: Location) -> Data:
    path = Path(location.file)
    shown = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
    return {"file": shown.as_posix(), "line": location.line}


def _table(header: Sequence[str], rows: Iterable[Sequence[object]], words: int = 1) -> str:
    """The first `words` columns hold text, and the others figures."""
    cells = [list(header), *([str(cell) for cell in row] for row in rows)]
    widths = [max(3, *map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * (w - 1) + ("-" if n < words else ":") for n, w in enumerate(widths)])
    padded = (
        [
            cell.ljust(widths[n]) if n < words else cell.rjust(widths[n])
            for n, cell in enumerate(row)
        ]
        for row in cells
    )
    return "\n".join(f"| {' | '.join(row)} |" for row in padded)


def _grouped(items: Iterable[Data], key: str) -> dict[str, list[Data]]:
    return {name: list(group) for name, group in itertools.groupby(items, lambda item: item[key])}


def evidence_data(findings: Iterable[Report]) -> Data:
    definitions = [
        {
            "module": found.module.name,
            "name": found.definition.name,
            "equations": list(found.definition.numbers),
            **_place(found.definition.location),
            "dimensions": found.evidence.dimensions,
            **{kind: getattr(found.evidence, kind) for kind in _COUNTS},
            "indirect": found.indirect,
            "worst_error": found.worst_error,
            "unverified": found.evidence.unverified,
            "passed": found.passed,
            "failures": [
                {**_place(outcome.location), "kind": outcome.kind, "problem": outcome.failure}
                for outcome in found.failures
            ],
        }
        for found in findings
    ]
    modules = {name: _totals(group) for name, group in _grouped(definitions, "module").items()}
    return {"definitions": definitions, "modules": modules, "total": _totals(definitions)}


def _totals(items: Sequence[Data]) -> Data:
    """How many definitions have each kind of evidence."""
    errors = [item["worst_error"] for item in items if item["worst_error"] is not None]
    return {
        "definitions": len(items),
        "proved": sum(item["dimensions"] == "proved" for item in items),
        **{kind: sum(bool(item[kind]) for item in items) for kind in (*_COUNTS, "unverified")},
        "worst_error": max(errors, default=None),
        "passed": sum(item["passed"] for item in items),
        "failed": sum(len(item["failures"]) for item in items),
    }


def _error(error: float | None) -> str:
    return "-" if error is None else f"{error:.0e}" if error else "0"


def evidence_totals(data: Data) -> str:
    columns = ("definitions", "proved", *_COUNTS, "unverified")
    rows = (
        [name, *(totals[column] for column in columns), _error(totals["worst_error"])]
        for name, totals in (*data["modules"].items(), ("all", data["total"]))
    )
    return _table(["Module", *(column.capitalize() for column in columns), "Error"], rows)


def unverified(data: Data) -> str:
    return "\n".join(
        f"- `{item['module']}.{item['name']}`"
        + f": used by definitions with {item['indirect']} published or outside values"
        * bool(item["indirect"])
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
                ", ".join(item["equations"][:2]) + ", ..." * (len(item["equations"]) > 2),
                item["dimensions"],
                *(item[kind] or "-" for kind in (*_COUNTS, "indirect")),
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
    slips = [
        {
            "module": verdict.module,
            "name": verdict.name,
            **_place(verdict.location),
            "kind": verdict.kind,
            "slip": verdict.mutant,
            "caught_by": verdict.caught_by or None,
            "check": verdict.check and _place(verdict.check),
            "cut_short": verdict.cut_short,
        }
        for verdict in verdicts
    ]
    return {
        "slips": slips,
        "modules": {name: _score(group) for name, group in _grouped(slips, "module").items()},
        "kinds": {kind: _score([s for s in slips if s["kind"] == kind]) for kind in KINDS},
        "total": _score(slips),
    }


def _score(slips: Sequence[Data]) -> Data:
    by = [slip["caught_by"] for slip in slips]
    return {"slips": len(by), **{c: by.count(c) for c in CATCHERS}, "survived": by.count(None)}


def _share(part: int, whole: int) -> str:
    """Rounded down, so that 100 % means all."""
    return f"{1000 * part // whole / 10:.1f} %" if whole else "-"


def scores(data: Data, by: str) -> str:
    """The table of `by`, which is "modules" or "kinds"."""
    header = [by[:-1].capitalize(), "Slips", "Units", "Published, limits", "Outside", "Properties"]
    rows = []
    for name, score in (*data[by].items(), ("all", data["total"])):
        slips, caught = score["slips"], score["slips"] - score["survived"]
        stronger = [score[catcher] for catcher in CATCHERS[:-1]]
        weaker = [score["computed"], score["survived"], _share(caught, slips)]
        rows.append([name, slips, *stronger, _share(sum(stronger), slips), *weaker])
    return _table([*header, "So far", "Computed", "Survived", "Caught"], rows)


def survivors(data: Data) -> str:
    parts = []
    for module, slips in _grouped(
        (s for s in data["slips"] if not s["caught_by"]), "module"
    ).items():
        lines = []
        for place, group in itertools.groupby(slips, lambda s: (s["file"], s["line"], s["name"])):
            lines.append("- {}:{}: `{}`".format(*place))
            lines += [
                f"  - {slip['kind']}: {slip['slip']}"
                + " (not every check tried)" * slip["cut_short"]
                for slip in group
            ]
        parts += [f"## Survivors in {module}", "\n".join(lines)]
    return "\n\n".join(parts)


def mutation_text(data: Data) -> str:
    slips, survived = data["total"]["slips"], data["total"]["survived"]
    parts = [
        survivors(data),
        "## Slips, by the strongest evidence that catches each",
        scores(data, "kinds"),
        scores(data, "modules"),
        f"{slips - survived} of {slips} slips caught, {survived} survived",
    ]
    return "\n\n".join(filter(None, parts))
