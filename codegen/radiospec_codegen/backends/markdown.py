"""A document as Markdown, with formulas that GitHub and notebooks can typeset."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable

from .latex.maths import latex
from .typeset.blocks import (
    Anchor,
    Block,
    Document,
    Formula,
    Heading,
    Inline,
    Link,
    Maths,
    Note,
    Paragraph,
    Steps,
    Styled,
    Tabular,
)
from .typeset.boxes import Box, fitted

_LINE = 44.0
_IN_MATHS = {"\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim ", "<": r"\lt ", ">": r"\gt "}


def _words(text: str) -> str:
    """MathJax and KaTeX disagree on escapes within \\text, so step out of it for each."""
    return re.sub(
        r"[\\^~<>%_&#${}]", lambda m: "}" + _IN_MATHS.get(m[0], "\\" + m[0]) + r"\text{", text
    )


def _maths(box: Box) -> str:
    # A bar would end a table's cell, and Markdown takes the backslash from \, and \{.
    text = latex(fitted(box, _LINE), _words).replace(r"\|", r"\Vert ").replace("|", r"\vert ")
    text = text.replace(r"\operatorname", r"\thinspace \mathrm")  # which GitHub refuses
    return text.replace(r"\,", r"\thinspace ").replace(r"\{", r"\lbrace ").strip()


def _inline(content: Inline) -> str:
    match content:
        case str():
            text = re.sub(r"[\\`*\[\]|$#~]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", content)
            return re.sub(r"\s", " ", text).replace("&", "&amp;").replace("<", "&lt;")
        case Styled("code", text):
            return f"`{text}`"
        case Styled(_, text):
            return f"**{_inline(text)}**"
        case Maths(box):
            return f"${_maths(box)}$"
        case Link(inner):
            return _inline(inner)
        case Anchor():
            return ""
    return "".join(map(_inline, content))


def _block(block: Block) -> str:
    match block:
        case Heading(level, number, title):
            name = _inline(title) if level == 1 else f"`{title}`"
            return " ".join(filter(None, ["#" * (level + 1), _inline(number), name]))
        case Paragraph(content):
            return _inline(content)
        case Formula(box, number):
            tag = rf" \qquad \text{{{_words(number)}}}" if number else ""
            return f"$$\n{_maths(box)}{tag}\n$$"
        case Note(_, label, content, more):
            return _blocks([Paragraph([Styled("strong", f"{label}."), " ", content]), *more])
        case Steps(items):
            indented = (textwrap.indent(_blocks(item), "    ").lstrip() for item in items)
            return "\n\n".join(f"{f'{n}.':3} {text}" for n, text in enumerate(indented, 1))
        case Tabular(header, rows, numeric):
            rule = ["--:" if n in numeric else "---" for n in range(len(header))]
            lines = [map(_inline, header), rule, *(map(_inline, cells) for cells in rows)]
            return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
    return f"![{_inline(block.caption)}](figures/{block.name}.svg)"


def _blocks(blocks: Iterable[Block]) -> str:
    return "\n\n".join(map(_block, blocks))


def render(document: Document) -> str:
    body = _blocks([Paragraph(document.subtitle), *document.preface, *document.body])
    return f"# {_inline(document.title)}\n\n{body}\n"
