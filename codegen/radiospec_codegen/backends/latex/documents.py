"""A document as one LaTeX file."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Mapping
from functools import partial

from ...model.library import Library
from ..templating import environment
from ..typeset.annotations import Annotations, ranges_in
from ..typeset.blocks import Anchor, Document, Formula, Inline, Link, Maths, Styled
from ..typeset.boxes import Symbol, fitted, text_width
from ..typeset.chapters import chapter
from .columns import laid_out
from .maths import latex
from .text import escaped, typewriter

_LINE = 44.0

# TeX has its own use for braces and for #.
_templates = environment(
    __package__,
    block_start_string="<%",
    block_end_string="%>",
    variable_start_string="<<",
    variable_end_string=">>",
    comment_start_string="<#",
    comment_end_string="#>",
)


def _label(anchor: str) -> str:
    return anchor.replace("_", ":")


def _inline(module: str, content: Inline) -> str:
    match content:
        case str():
            return escaped(content)
        case Styled("code", text):
            return typewriter(text)
        case Styled(_, text):
            return rf"\textbf{{{escaped(text)}}}"
        case Maths(Symbol(written) as box) if len(written) < 4:
            return f"${latex(box)}$"
        case Maths(box):
            return rf"\fit{{{latex(fitted(box, _LINE - 6))}}}"
        case Link(inner, target) if target is not None and target.module == module:
            return rf"\hyperlink{{{_label(target.anchor)}}}{{{_inline(module, inner)}}}"
        case Link(inner):
            return _inline(module, inner)
        case Anchor():
            return ""
    return "".join(_inline(module, part) for part in content)


def _formula(formula: Formula, indent: float = 0) -> str:
    return latex(fitted(formula.box, _LINE - indent - text_width(formula.number)))


def _bookmark(text: str) -> str:
    return re.sub(r"[^A-Za-z0-9 .,:()/-]", " ", text)


def _folded(source: str) -> str:
    """Long lines broken at spaces, so that the file can be read and compared."""
    fold = partial(textwrap.wrap, width=100, break_long_words=False, break_on_hyphens=False)
    return "".join("\n".join(fold(line)) + "\n" for line in source.splitlines())


_templates.filters.update(
    text=escaped, code=typewriter, label=_label, formula=_formula, bookmark=_bookmark,
    laid_out=laid_out, kind=lambda block: type(block).__name__.lower(),
)  # fmt: skip


def render(document: Document, contents: bool = True) -> str:
    template = _templates.get_template("document.tex.jinja")
    inline = partial(_inline, document.name)
    return _folded(template.render(document=document, contents=contents, inline=inline))


def library_files(library: Library, package: Mapping[str, str]) -> dict[str, str]:
    """Each module's specification, given the files of the generated package. No code is run."""
    files = {}
    for module in library.modules:
        annotated = Annotations(ranges_in(package[f"{module.name}/catalogue.json"]))
        files[f"{module.name}.tex"] = render(chapter(library, module, annotated))
    return files
