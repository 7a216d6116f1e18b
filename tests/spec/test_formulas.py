"""A typeset formula says what its author wrote."""

from fractions import Fraction as Exact

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from radiospec_codegen.backends.latex.maths import latex
from radiospec_codegen.backends.typeset import boxes
from radiospec_codegen.backends.typeset.formulas import Printer
from radiospec_codegen.language import (
    Min,
    Sum,
    const,
    convert,
    cos,
    decibels,
    exp,
    from_decibels,
    ln,
    log10,
    number,
    quantity,
    unit,
)
from radiospec_codegen.language.tree import literal, node

a, b, n = (quantity(name, name, "", name) for name in "abn")
prime = quantity("q'_a", "prime", "", "A primed symbol")
ratio = quantity("C/N", "ratio", "", "A symbol that is a quotient")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (35 * exp(-0.015 * Min(a, 100)), r"35\exp (-0.015\min (a,\, 100))"),
        (b - b + a, "b - b + a"),
        ((100 - a) / 100, r"\frac{100 - a}{100}"),
        (0.30 * log10(a) + ln(b), r"0.30\log_{10}(a) + \ln (b)"),
        (10 ** (-a / 10), "10^{-a/10}"),
        (10 ** (a / b * n), r"10^{(a/b)\,n}"),
        (a * 2.5e-3, r"a \times 2.5 \times 10^{-3}"),
        (number("2e3") ** a, r"(2 \times 10^{3})^{a}"),
        (prime**2, "{q'_a}^{2}"),
        (ratio**2, "(C/N)^{2}"),
        ((-a) ** 2 - a**2, "(-a)^{2} - a^{2}"),
        ((a**2) ** b, "(a^{2})^{b}"),
        (log10(a) ** 2, r"[\log_{10}(a)]^{2}"),
        (cos(convert(a, "rad")) ** 2, r"\cos^{2}(a)"),
        (convert(a, "km") * unit("rad"), r"[a]_{\text{km}}"),
        (decibels(a, 20) + from_decibels(a + b), r"20\log_{10}(a) + 10^{(a + b)/10}"),
        (const(3e8, "m/s", "c") * a, r"c\,a"),
        (Sum(a + n, over=(n, 1, 3)) * b, r"\left( \sum_{n = 1}^{3}\,(a + n) \right) \,b"),
    ],
    ids=str,
)
def test_order_digits_and_brackets_are_as_written(formula, expected):
    assert latex(Printer()(formula)) == expected


def as_read(box):
    """The Python that a reader would type from the page."""
    match box:
        case boxes.Token("number", text):
            return f"Exact({text})"
        case boxes.Token(_, text):
            return {"−": "-", "×": "*", "thin": "*", "quad": ""}.get(text, text)
        case boxes.Row(items):
            return "".join(map(as_read, items))
        case boxes.Fraction(top, bottom):
            return f"(({as_read(top)})/({as_read(bottom)}))"
        case boxes.Fence(_, inner):
            return f"({as_read(inner)})"
        case boxes.Script(_, _, above):
            return f"({as_read(above)})"
    return "".join(as_read(cell) for cells in box.rows for cell in cells)


ARITHMETIC = st.recursive(
    st.integers(2, 9999).map(number),
    lambda parts: st.builds(node, st.sampled_from("+-*/"), parts, parts) | parts.map(lambda p: -p),
    max_leaves=25,
)


@settings(max_examples=150)
@given(ARITHMETIC, st.sampled_from([10, 20, 1000]), st.booleans())
def test_what_is_read_has_the_value_of_what_was_written(formula, room, as_exponent):
    assume(literal(formula) is not None)
    box = Printer()(10**formula if as_exponent else formula)
    assert eval(as_read(boxes.fitted(box, room)), {"Exact": Exact}) == literal(formula)


def test_long_formulas_are_broken_and_need_no_scaling(odd):
    for _, definition in odd:
        box = Printer().equation(definition.outputs[0], definition.formula)
        assert boxes.width(boxes.fitted(box, 40)) <= 42, definition
