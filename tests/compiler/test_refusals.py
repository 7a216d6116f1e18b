"""What the compiler refuses, and that its message says where and why."""

import itertools

import pytest

from radiospec_codegen import building
from radiospec_codegen.language import DeclarationError
from radiospec_codegen.model.loading import load

PREAMBLE = """\
from radiospec_codegen.language import *

def q(name, unit, **more):
    return quantity(name, name.lower() + "_value", unit, name, typical=(1, 2), **more)

d, h, t = q("d", "km", domain=positive), q("h", "m"), q("t", "s")
P, Q, M, G = q("P", "dBW"), q("Q", "dBW"), q("M", "dBm"), q("G", "dBi")
theta, eps, p, x, y = q("theta", "deg"), q("eps", "mrad"), q("p", "%"), q("x", ""), q("y", "")
far, gamma, L, band = q("far", "km"), q("gamma", "dB/km"), q("L", "dB"), q("band", "Hz")
"""
FIRST_LINE = PREAMBLE.count("\n") + 1
_names = (f"case{n}_equations" for n in itertools.count())


@pytest.fixture
def compile_text(tmp_path):
    def run(text):
        source = tmp_path / next(_names)
        (source / "one").mkdir(parents=True)
        (source / "__init__.py").touch()
        (source / "one" / "__init__.py").write_text(
            "from radiospec_codegen.language import edition\nedition('One', 'Cases')\n"
        )
        (source / "one" / "cases.py").write_text(PREAMBLE + text)
        library = load(source)
        building.require_sound(library)
        return building.python_files(library, library.modules)

    return run


REFUSED = {
    "km + s": ('equation("1", far, d + t)', "`d + t`: km and s do not match"),
    "km + m": ('equation("1", far, d + h)', 'km and m do not match; write convert(..., "km")'),
    "km + m, empirical": ('equation("1", x, (d + h) ** 0.3, empirical=True)', "km and m do not"),
    "km + 1": ('equation("1", far, d + 1)', "give a constant its unit with const()"),
    "km < m": ('equation("1", x, Piecewise((1, d < h), (2, otherwise)))', "km and m do not"),
    "dBW + dBW": ('equation("1", M, P + Q)', "dBW and dBW are both levels"),
    "dBW + dBm": ('equation("1", Q, P + M)', "dBW and dBm are both levels"),
    "dBW - dBm": ('equation("1", L, P - M)', 'dBW and dBm do not match; write convert(..., "dBW")'),
    "twice a level": ('equation("1", Q, 2 * P)', "`P` is dBW, which cannot be multiplied"),
    "level as gain": ('equation("1", L, P + G)', "is in dBW, but l_value_db is declared in dB"),
    "log of km": ('equation("1", x, log10(d))', "`d` is in km; divide by a constant"),
    "degrees": ('equation("1", x, sin(theta))', 'is in deg; write convert(..., "rad")'),
    "mrad": ('equation("1", x, sin(eps))', 'is in mrad; write convert(..., "rad")'),
    "degrees, empirical": ('equation("1", x, cos(2 * theta), empirical=True)', "cos needs rad"),
    "1 - percent": ('equation("1", x, 1 - p)', "a plain number and % do not match"),
    "times percent": ('equation("1", far, p * d)', "is in %*km, but far_value_km is declared"),
    "percent for a ratio": (
        'e = equation("1", y, x); equation("2", y, e.at({x: p}), name="f")',
        "is in %",
    ),
    "wrong result": ('equation("1", h, 2 * d)', "is in km, but h_value_m is declared in m"),
    "dB/km times m": ('equation("1", L, gamma * h)', "is in dB/km*m"),
    "Hz as rad/s": ('equation("1", q("w", "rad/s"), band)', "is in Hz"),
    "unknown unit": ('equation("1", y, x * const(1, "dBx"))', "no known decibel unit"),
    "gap at a point": ('equation("1", y, Piecewise((1, x < 2), (2, x > 2)))', "covers x = 2"),
    "gap between": ('equation("1", y, Piecewise((1, x <= 2), (2, x >= 3)))', "covers x = 2.5"),
    "gap of two": ('equation("1", L, Piecewise((G, x < y), (-G, y < x)))', "covers x - y = 0"),
    "gap in options": (
        'k = option("k", "k", "K", ["a", "b"]); equation("1", y, Piecewise((1, k.is_("a"))))',
        "covers k = b",
    ),
    "undeclared name": ('equation("1", y, x * zeta)', "undeclared symbol zeta"),
    "sympy symbol": (
        'import sympy; equation("1", y, x * sympy.Symbol("z"))',
        "undeclared symbol z",
    ),
    "not an input": (
        'procedure("f", "F", inputs=[d], steps=[let(far, d * x)])',
        "undeclared symbol x_value",
    ),
    "cycle": (
        'procedure("f", "F", inputs=[], steps=[let(x, y + 1), let(y, 2 * x)])',
        "a cycle: x_value needs y_value needs x_value",
    ),
    "one number twice": (
        'equation("1", y, x); equation("1", x, y)',
        "the number (1) is already used at",
    ),
    "one name twice": ('equation("1", y, x); equation("2", y, 2 * x)', "the name y_value is"),
    "idle input": ('procedure("f", "F", inputs=[x, d], steps=[let(y, x)])', "no bearing on any"),
    "rounded by Python": ('equation("1", y, x ** (1 / 3))', "write number(1) / 3"),
    "chained comparison": ('equation("1", y, Piecewise((1, 0 < x < 1)))', "(a < x) & (x < b)"),
    "==": ('equation("1", y, Piecewise((1, x == 0), (2, otherwise)))', "write equal(a, b)"),
    "complex as real": ('equation("1", y, x * j)', 'not declared kind="complex"'),
    "axis left over": ('equation("1", y, q("v", "", axis=axis("a")))', "varies along an axis"),
    "float as published": ('published(0.30, {x: 1}, source="S")', "as a string"),
    "syntax": ('equation("1", y, x +)', "SyntaxError"),
}


@pytest.mark.parametrize(("text", "message"), REFUSED.values(), ids=REFUSED)
def test_refused_with_file_line_and_cause(compile_text, text, message):
    with pytest.raises((DeclarationError, building.BuildError)) as caught:
        compile_text(text)
    assert f"cases.py:{FIRST_LINE}: " in str(caught.value)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    "formula",
    [
        'far, d + convert(h, "km")',
        "Q, P + G - gamma * d",
        "L, P - Q",
        'Q, q("N", "dB(W/Hz)") + decibels(band)',
        'x, 1 - p / const(100, "%")',
        'eps, h / d * unit("rad")',
        "far, d**0.1 * d**0.2 * d**0.7",
        'h, const(17.3, "m*(Hz/km)**0.5") * sqrt(d / band)',
        "x, log10(d), empirical=True",
        "y, Piecewise((1, x < 2), (2, (x >= 2) & (x <= 3)), (3, 3 < x))",
        "y, Piecewise((1, d > 0))",
    ],
)
def test_accepted(compile_text, formula):
    assert "@rt.kernel" in compile_text(f'equation("1", {formula})')["one/cases.py"]
