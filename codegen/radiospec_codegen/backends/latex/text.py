"""Any text as ASCII LaTeX that uses only the outline fonts of TeX Live's base."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

MATHS = {
    "−": "-", "×": r"\times", "·": r"\cdot", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "±": r"\pm",
    "≈": r"\approx", "∞": r"\infty", "→": r"\to", "←": r"\leftarrow", "⇔": r"\Leftrightarrow",
    "∑": r"\sum", "∏": r"\prod", "∫": r"\int", "√": r"\surd", "∗": "*", "°": r"{}^\circ",
    "′": "{}'", "″": "{}''", "§": r"\mathsection", "†": r"\dagger", "•": r"\bullet", "µ": r"\mu",
    "⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil", "≪": r"\ll", "≫": r"\gg",
    "∂": r"\partial", "∝": r"\propto", "÷": r"\div", "∈": r"\in", "ℓ": r"\ell", "∥": r"\parallel",
    "⊥": r"\perp", "½": r"\frac12", "¼": r"\frac14", "¾": r"\frac34", "ε": r"\varepsilon",
    "φ": r"\varphi", "ϕ": r"\phi", "λ": r"\lambda", "Λ": r"\Lambda", "ο": "o", "ς": r"\varsigma",
    "<": "<", ">": ">", "|": "|", "\\": r"\backslash", "{": r"\{", "}": r"\}", "~": r"\sim",
}  # fmt: skip
MATHS.update({c: "\\" + unicodedata.name(c).split()[-1].lower() for c in "αβγδζηθικμνξπρστυχψω"})
MATHS.update({c: "\\" + unicodedata.name(c).split()[-1].title() for c in "ΓΔΘΞΠΣΥΦΨΩ"})
_TEXT = {
    "%": r"\%", "&": r"\&", "#": r"\#", "$": r"{\char36}", "_": r"\lowline{}", "^": r"\^{}",
    '"': r"\texttt{\char34}", "`": r"\`{}", "[": "{[}", "]": "{]}", "–": "--", "—": "---",
    "“": "``", "”": "''", "‘": "`", "’": "'", "…": r"\dots{}", "\xa0": "~", "ß": r"\ss{}",
    "ø": r"\o{}", "Ø": r"\O{}", "/": r"/\allowbreak{}",
}  # fmt: skip
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0308\u030a\u030c\u0327", "`'^~=\"rvc", strict=True)
)
_LONG_WORD = 24


def _character(c: str) -> str:
    if c in _TEXT:
        return _TEXT[c]
    if c in MATHS:
        return rf"\ensuremath{{{MATHS[c]}}}"
    if c.isspace() or (c.isascii() and c.isprintable()):
        return " " if c.isspace() else c
    form, plain = unicodedata.decomposition(c), unicodedata.normalize("NFKD", c)
    if form.startswith(("<super>", "<sub>")):
        return rf"\ensuremath{{{'^' if 'super' in form else '_'}{{\text{{{escaped(plain)}}}}}}}"
    if len(plain) == 2 and plain[0].isascii() and plain[1] in _ACCENTS:
        return rf"\{_ACCENTS[plain[1]]}{{{plain[0]}}}"
    return escaped(plain if plain != c else f"[U+{ord(c):04X}]")


def _breakable(text: str, spell: dict[str, str]) -> str:
    """`text` character by character. A word too long for a column may break anywhere."""
    parts = []
    for word in re.split(r"(?<=[\s_/])", text):
        glue = r"\penalty900{}" if len(word) > _LONG_WORD else ""
        parts.append(glue.join(spell.get(c) or _character(c) for c in word))
    return "".join(parts)


@cache
def escaped(text: str) -> str:
    text = re.sub(r'"([^"]*)"', r"“\1”", re.sub(r"(?<=\d) %", "\xa0%", text))
    return re.sub(
        r"-(?=-)", "-{}", _breakable(text, {"–": r"\textendash{}", "—": r"\textemdash{}"})
    )


@cache
def typewriter(text: str) -> str:
    """Code, which may break after an underscore, a dot or a bracket."""
    spell = {c: rf"\char{ord(c)}{{}}" for c in '\\{}^~"<>|$'}
    spell.update({"_": r"\ub{}", "(": r"(\allowbreak{}", "'": r"\char13{}"})
    parts = re.split(r"(?<=[a-z0-9]\.)(?=[A-Za-z])", text)
    return r"\texttt{" + r"\allowbreak{}".join(_breakable(part, spell) for part in parts) + "}"


def symbol(latex: str) -> str:
    """An author's own LaTeX, with what would stop pdflatex spelled out."""
    safe = re.sub(r"(?<!\\)([%#&$])", r"\\\1", latex)
    return "".join(
        c if c.isascii() else f"{{{MATHS[c]}}}" if c in MATHS else rf"\text{{{_character(c)}}}"
        for c in safe
    )
