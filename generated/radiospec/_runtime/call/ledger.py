# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Print a result as a budget of gains and losses."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

_MOST_CASES = 5
_GAP = "..."


class _Row(NamedTuple):
    role: str
    label: str
    cells: list[str]
    unit: str


class Ledger:
    """Each line is a role, a label, and the name and unit of a field of the result.

    A line that is subtracted shows with its sign turned, so each column adds up as it stands.
    An array result has a column for each case, and a long one only its first and last few.
    """

    def __init__(self, *lines: tuple[str, str, str, str]) -> None:
        self.lines = lines

    def text(self, result: Any) -> str:
        rows = self._rows(result)
        filled = [row for row in rows if row.role != "heading"]
        left = max((len(row.label) for row in filled), default=0)
        widths = [max(map(len, column)) for column in zip(*(r.cells for r in filled), strict=True)]
        lines: list[str] = []
        for row in rows:
            if row.role == "heading":
                lines += [row.label] if len(lines) <= (rows[0].role == "cases") else ["", row.label]
                continue
            if row.role == "total":
                lines.append(" " * (left + 2) + "".join("  " + "-" * width for width in widths))
            cells = "".join(f"  {c:>{w}}" for c, w in zip(row.cells, widths, strict=True))
            mark = "= " if row.role == "total" else "  "
            lines.append(f"{mark}{row.label:<{left}}{cells}  {row.unit}".rstrip())
        return "\n".join(lines)

    def html(self, result: Any) -> str:
        from html import escape

        rows = self._rows(result)
        span = 2 + max(len(row.cells) for row in rows)
        lines = ['<table style="border-collapse:collapse;font-variant-numeric:tabular-nums">']
        for role, label, cells, unit in rows:
            if role == "heading":
                heading = f'<th colspan="{span}" style="text-align:left;padding-top:1em">'
                lines.append(f"<tr>{heading}{escape(label)}</th></tr>")
                continue
            tag = "th" if role == "cases" else "td"
            style = {"total": "font-weight:bold;border-top:1px solid", "note": "font-style:italic"}
            placed = [(label, "left"), *((cell, "right") for cell in cells), (unit, "left")]
            inner = "".join(
                f'<{tag} style="text-align:{side};padding:0 0.5em">{escape(text)}</{tag}>'
                for text, side in placed
            )
            lines.append(f'<tr style="{style.get(role, "")}">{inner}</tr>')
        return "\n".join([*lines, "</table>"])

    def _rows(self, result: Any) -> list[_Row]:
        fields = {name: np.asarray(getattr(result, name)) for _, _, name, _ in self.lines if name}
        shape = np.broadcast_shapes(*(field.shape for field in fields.values()))
        cases = _cases(shape)
        rows = []
        if shape:
            count = math.prod(shape)
            places = [_GAP if case is None else str(list(case)) for case in cases]
            rows.append(_Row("cases", f"{count} case{'s' * (count != 1)}", places, ""))
        for role, label, name, unit in self.lines:
            cells = []
            if name:
                field = np.broadcast_to(fields[name], shape)
                cells = [_GAP if c is None else _cell(field[c].item(), role, unit) for c in cases]
            rows.append(_Row(role, label, cells, unit))
        return rows


def _cases(shape: tuple[int, ...]) -> list[tuple[int, ...] | None]:
    """The index of each case to show. None stands for those left out."""
    count = math.prod(shape)
    shown = range(count) if count <= _MOST_CASES else (0, 1, None, count - 2, count - 1)
    return [None if n is None else tuple(map(int, np.unravel_index(n, shape))) for n in shown]


def _cell(value: float | bool, role: str, unit: str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if math.isnan(value):
        return "n/a"
    value = -value if role == "subtract" else value
    in_decibels = unit.startswith("dB")
    text = f"{value:z.2f}" if in_decibels else f"{value:z.5g}"
    is_gain = in_decibels and role in ("add", "subtract") and float(text) > 0
    return f"+{text}" if is_gain else text
