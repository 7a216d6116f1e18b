"""Share the width of the page among a table's columns. Widths are in em."""

from __future__ import annotations

import re
from dataclasses import replace

from ..typeset.blocks import Anchor, Inline, Link, Maths, Styled, Tabular
from ..typeset.boxes import text_width, width

LINE, GAP = 51.0, 1.0
"""The line in the small type of tables, and the space between two columns."""
_WIDEST_WORD = 16.0


def _pieces(content: Inline) -> list[float]:
    """The widths of the parts of a cell that cannot be broken."""
    match content:
        case str():
            return [text_width(word) for word in re.split(r"(?<=[ /])(?!%)", content) if word]
        case Styled(_, text):
            return [0.53 * len(word) for word in re.split(r"(?<=[ _])", text)]
        case Maths(box):
            return [width(box)]
        case Link(inner):
            return _pieces(inner)
        case Anchor():
            return []
    return [piece for part in content for piece in _pieces(part)]


def _needs(table: Tabular) -> list[tuple[float, float]]:
    """The least width of each column, and that at which none of its cells breaks."""
    needs = []
    for title, *cells in zip(table.header, *table.rows, strict=True):
        pieces = [[1.18 * bold for bold in _pieces(title)], *map(_pieces, cells)]
        least = min(max(piece for cell in [*pieces, [1.0]] for piece in cell), _WIDEST_WORD)
        needs.append((least + 0.3, max(least, *map(sum, pieces)) + 0.3))
    return needs


def _shared(needs: list[tuple[float, float]], fill: bool) -> list[float]:
    """Narrow columns get all they want, and the wide ones share what is left."""

    def capped(cap: float) -> list[float]:
        # A table that fills the line has its prose in the second column.
        caps = (cap * (5 if fill and n == 1 else 1) for n in range(len(needs)))
        return [max(least, min(most, c)) for (least, most), c in zip(needs, caps, strict=True)]

    room = LINE - GAP * (len(needs) - 1)
    low, high = 0.0, room
    for _ in range(20):
        cap = (low + high) / 2
        low, high = (cap, high) if sum(capped(cap)) <= room else (low, cap)
    widths = capped(low)
    if fill:
        widths[min(1, len(widths) - 1)] += room - sum(widths)
    return widths


def laid_out(table: Tabular) -> list[tuple[Tabular, list[float]]]:
    """The table with its columns' shares of the line. If too wide, it comes in parts."""
    needs, groups = _needs(table), [[0]]
    for column in range(1, len(needs)):
        if sum(needs[n][0] + GAP for n in (*groups[-1], column)) > LINE:
            groups.append([0])
        groups[-1].append(column)
    parts = []
    for group in groups:
        part = replace(
            table,
            header=[table.header[n] for n in group],
            rows=[[cells[n] for n in group] for cells in table.rows],
            numeric=frozenset(place for place, n in enumerate(group) if n in table.numeric),
        )
        parts.append(
            (part, [w / (LINE + 0.2) for w in _shared([needs[n] for n in group], table.wide)])
        )
    return parts
