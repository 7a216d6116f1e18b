"""A site of several documents, or one document as a page that stands alone."""

from __future__ import annotations

import json
from collections.abc import Collection, Sequence
from functools import partial
from importlib import resources

from markupsafe import Markup, escape

from ...project import installed
from ..templating import environment
from ..typeset.blocks import Anchor, Document, Formula, Heading, Inline, Link, Maths, Styled
from ..typeset.boxes import Target, fitted
from .mathml import Address, mathml

_LINE = 42.0
_templates = environment(__package__, autoescape=True)
_templates.filters["kind"] = lambda block: type(block).__name__.lower()


def _address(page: str, pages: Collection[str], target: Target | None) -> str:
    if target is None or target.module not in pages:
        return ""
    file = "" if target.module == page else f"{target.module}.html"
    return f"{file}#{target.anchor}" if target.anchor else file


def _inline(address: Address, content: Inline) -> Markup:
    match content:
        case str():
            return escape(content)
        case Styled("code", text):
            return Markup("<code>{}</code>").format(escape(text).replace("(", Markup("(<wbr>")))
        case Styled(_, text):
            return Markup("<strong>{}</strong>").format(text)
        case Maths(box):
            return Markup(mathml(fitted(box, _LINE - 4), address))
        case Link(inner, target):
            shown, url = _inline(address, inner), address(target)
            return Markup('<a href="{}">{}</a>').format(url, shown) if url else shown
        case Anchor(name):
            return Markup('<span class="anchor" id="{}"></span>').format(name)
    return Markup().join(_inline(address, part) for part in content)


def _formula(address: Address, formula: Formula) -> Markup:
    return Markup(mathml(fitted(formula.box, _LINE), address, display=True))


def page(document: Document, site: Sequence[Document] = ()) -> str:
    """Without a `site`, the page carries its own style and refers to no other file."""
    address = partial(_address, document.name, {other.name for other in site})
    return _templates.get_template("page.html.jinja").render(
        document=document,
        site=site,
        sections=[b for b in document.body if isinstance(b, Heading) and b.level == 1],
        inline=partial(_inline, address),
        maths=partial(_formula, address),
    )


def _search_index(site: Sequence[Document]) -> str:
    entries = [
        [f"{document.name}.html#{b.anchors[0]}", document.title, b.number, b.title, b.keywords]
        for document in site
        for b in document.body
        if isinstance(b, Heading) and b.anchors
    ]
    return "const ENTRIES = [\n" + ",\n".join(map(json.dumps, entries)) + "\n];\n"


def _font() -> dict[str, bytes]:
    """STIX Two Math, which ziamath carries. Without it a browser may not stretch brackets."""
    folder = installed("ziamath")
    path = folder and folder / "fonts" / "STIXTwoMath-Regular.ttf"
    return {"assets/maths.ttf": path.read_bytes()} if path and path.is_file() else {}


def files(site: Sequence[Document]) -> dict[str, bytes]:
    """Every file of the site but its figures."""
    texts = {f"{document.name}.html": page(document, site) for document in site}
    texts["assets/entries.js"] = _search_index(site)
    for name in ("style.css", "site.js"):
        source = resources.files(__package__) / "templates" / name
        texts[f"assets/{name}"] = source.read_text("utf-8")
    return {name: text.encode() for name, text in texts.items()} | _font()
