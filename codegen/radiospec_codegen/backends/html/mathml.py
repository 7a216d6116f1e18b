"""The boxes of a formula as MathML."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from html import escape
from xml.etree import ElementTree

from latex2mathml.converter import convert

from ..typeset.boxes import Box, Fence, Fraction, Row, Script, Stack, Symbol, Target, Token, is_tall

Address = Callable[[Target | None], str]
"""Gives the URL of a target, or nothing if it is not in the site."""

_SPACES = {"thin": "0.17em", "list": "0.3em", "quad": "1em"}
_CLOSE = 'lspace="0" rspace="0"'


@cache
def _symbol(latex: str) -> str:
    """An author's symbol. What latex2mathml cannot read is shown as it was written."""
    try:
        root = ElementTree.fromstring(convert(latex))
    except Exception:  # it has a class of its own for each error, and lets others through
        return f"<merror><mtext>{escape(latex)}</mtext></merror>"
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        if element.tag == "mi" and "Α" <= (element.text or "") <= "Ω":
            element.set("mathvariant", "normal")  # as TeX sets Greek capitals
        if element.tag == "mo" and element.get("stretchy") != "true":
            element.attrib.update(lspace="0", rspace="0", stretchy="false")
    text = "".join(ElementTree.tostring(e, "unicode", short_empty_elements=False) for e in root)
    return f"<merror>{text}</merror>" if "\\" in text else text


def _token(token: Token) -> str:
    text = escape(token.text)
    match token.kind:
        case "space":
            return f'<mspace width="{_SPACES[token.text]}"></mspace>'
        case "words":
            return f"<mtext>{text.replace(' ', '&nbsp;')}</mtext>"
        case "number":
            return f"<mn>{text}</mn>"
        case "function":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "letter":
            return f"<mi>{text}</mi>"
        case "operator":
            return f'<mo form="infix">{text}</mo>'
    return f"<mo {_CLOSE}>{text}</mo>"


def mathml(box: Box, address: Address, display: bool = False) -> str:
    def of(box: Box) -> str:
        match box:
            case Token():
                return _token(box)
            case Symbol(latex, meaning, target):
                facts = {"data-href": address(target), "data-meaning": meaning}
                marks = "".join(f' {key}="{escape(text)}"' for key, text in facts.items() if text)
                return f"<mrow{marks}>{_symbol(latex)}</mrow>"
            case Row(items):
                return f"<mrow>{''.join(map(of, items))}</mrow>"
            case Fraction(top, bottom):
                return f"<mfrac>{of(top)}{of(bottom)}</mfrac>"
            case Script(base, below, above):
                stacked = isinstance(base, Token) and base.kind == "large" and base.text != "∫"
                low, high = ("under", "over") if stacked else ("sub", "sup")
                tag = f"m{low if below else ''}{high if above else ''}"
                return (
                    f"<{tag}>{''.join(of(part) for part in (base, below, above) if part)}</{tag}>"
                )
            case Fence("√", inner):
                return f"<msqrt>{of(inner)}</msqrt>"
            case Fence(opening, inner, closing):
                grows = f'stretchy="{str(is_tall(inner)).lower()}"'
                left, right = (
                    f"<mo {grows} {_CLOSE}>{m}</mo>" if m else "" for m in (opening, closing)
                )
                return f"<mrow>{left}{of(inner)}{right}</mrow>"
        assert isinstance(box, Stack)
        rows = ("".join(f"<mtd>{of(cell)}</mtd>" for cell in cells) for cells in box.rows)
        opening = '<mtable class="chain">' if box.chain else "<mtable>"
        return f"{opening}{''.join(f'<mtr>{cells}</mtr>' for cells in rows)}</mtable>"

    return f"""<math{' display="block"' if display else ""}>{of(box)}</math>"""
