"""A document that is not yet in any format. A plain string is text, whatever characters it has."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from .boxes import Box, Target
from .wording import sentence


@dataclass(frozen=True)
class Maths:
    box: Box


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


@dataclass(frozen=True)
class Tabular:
    """`numeric` columns are aligned on the right. A `wide` table fills the line."""

    header: Sequence[Inline]
    rows: Sequence[Sequence[Inline]]
    numeric: frozenset[int] = frozenset()
    wide: bool = True


@dataclass(frozen=True)
class Note:
    """A labelled paragraph, with any formulas that belong to it."""

    kind: Literal["fact", "caveat", "erratum"]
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


def prose(text: str) -> Inline:
    """An author's sentences, in which a name between backquotes is code."""
    parts = re.split(r"`([\w.()=]+)`", sentence(text))
    return [code(part) if place % 2 else part for place, part in enumerate(parts)]


def caveats(texts: Iterable[str]) -> list[Note]:
    return [Note("caveat", "Caveat", prose(text)) for text in texts]


def joined(items: Iterable[Inline], separator: str = ", ") -> list[Inline]:
    return [part for item in items for part in (separator, item)][1:]
