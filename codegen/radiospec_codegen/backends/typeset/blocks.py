"""A document that is not yet in any format. A plain string is text, whatever characters it has."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from .boxes import Box, Target


@dataclass(frozen=True)
class Maths:
    """`plain` is the same in plain text, for the formats that cannot typeset."""

    box: Box
    plain: str = ""


@dataclass(frozen=True)
class Styled:
    style: Literal["code", "strong"]
    text: str


@dataclass(frozen=True)
class Link:
    content: Inline
    target: Target | None


@dataclass(frozen=True)
class Anchor:
    name: str


Inline: TypeAlias = "str | Maths | Styled | Link | Anchor | Sequence[Inline]"


@dataclass(frozen=True)
class Heading:
    """Level 1 is a section and level 2 an entry in it. `keywords` help a search."""

    level: int
    number: str
    title: str
    anchors: Sequence[str] = ()
    keywords: str = ""


@dataclass(frozen=True)
class Paragraph:
    content: Inline


@dataclass(frozen=True)
class Formula:
    box: Box
    number: str = ""
    plain: str = ""


@dataclass(frozen=True)
class Tabular:
    """`numeric` columns are aligned on the right. A `wide` table fills the line."""

    header: Sequence[Inline]
    rows: Sequence[Sequence[Inline]]
    numeric: frozenset[int] = frozenset()
    wide: bool = True


@dataclass(frozen=True)
class Note:
    """A labelled remark, with any formulas that belong to it."""

    kind: Literal["fact", "doubt", "erratum"]
    label: str
    content: Inline
    more: Sequence[Paragraph | Formula] = ()


@dataclass(frozen=True)
class Steps:
    items: Sequence[Sequence[Paragraph | Formula]]


@dataclass(frozen=True)
class Figure:
    """`name` is that of a file in figures/, without its ending."""

    name: str
    caption: str


Block: TypeAlias = Heading | Paragraph | Formula | Tabular | Note | Steps | Figure


@dataclass(frozen=True)
class Document:
    name: str
    title: str
    subtitle: str
    preface: Sequence[Block]
    body: Sequence[Block]


def code(text: str) -> Styled:
    return Styled("code", text)


def joined(items: Iterable[Inline], separator: str = ", ") -> list[Inline]:
    return [part for item in items for part in (separator, item)][1:]
