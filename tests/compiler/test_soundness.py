"""Formulas that a rewrite, a conversion or a name could get wrong. Values are worked out apart."""

import cmath
import math

import numpy as np
import pytest

from declared import PATHS, built, library_of, on_path
from radiospec_codegen import building
from radiospec_codegen.backends.latex.maths import latex
from radiospec_codegen.backends.typeset.formulas import Printer
from radiospec_codegen.language import DeclarationError, const, convert, quantity, sin, unit
from radiospec_codegen.reference.evaluation import Reference

QUANTITIES = """
c, c2, d = q("c", "°C"), q("c2", "celsius"), q("d", "degC")
f, f2, t, t2 = q("f", "degF"), q("f2", "°F"), q("t", "K"), q("t2", "K")
dc, df, heat = q("dc", "delta_degC"), q("df", "delta_degF"), q("heat", "J")
h, h2, far, omega = q("h", "m"), q("h2", "m"), q("far", "km"), q("omega", "rad/s")
p, r = q("p", domain=positive), q("r", domain=non_negative)
tiny, work = q("tiny", typical=(3e-19, 6e-19)), q("work", typical=(1e-19, 2e-19))
def bell(u): return exp(-(u**2) / 2) / sqrt(2 * pi)
"""
# Each is a result and its formula, the inputs, and the value: exact if it is an int.
VALUES = {
    "celsius": ('t, convert(c, "K")', {"c": 20}, 293.15),
    "deg_c": ('t, convert(d, "K")', {"d": 20}, 293.15),
    "fahrenheit": ('t, convert(f, "K")', {"f": 68}, 293.15),
    "freezing": ('c, convert(f2, "degC")', {"f2": 32}, 0),
    "boiling": ('f, convert(c2, "fahrenheit")', {"c2": 100}, 212),
    "from_kelvin": ('f, convert(t, "degF")', {"t": 293.15}, 68.0),
    "millikelvin": ('q("m", "mK"), convert(c, "mK")', {"c": 1}, 274150),
    "frost": ('t, x * convert(const(-40, "degF"), "K")', {"x": 1}, 233.15),
    "between": ('c, convert(t + x * (t2 - t), "degC")', {"t": 280, "t2": 300, "x": 0.5}, 16.85),
    "rise": ('t, convert(f - f2, "K")', {"f": 68, "f2": 50}, 10),
    "rise_in_f": ('f, convert(c - c2, "degF")', {"c": 30, "c2": 20}, 18),
    "named_rise": ('t, convert(eq("rise_d", d, c - c2), "K")', {"c": 30, "c2": 20}, 10),
    "delta": ('t, convert(df, "K")', {"df": 18}, 10),
    "mean": ('t, convert((c + c2) / 2, "K")', {"c": 30, "c2": 10}, 293.15),
    "warmed": ('t2, convert(c + t, "K")', {"c": 15, "t": 5}, 293.15),
    "put_in": ("t2, (2 * t).at({t: c})", {"c": 20}, 586.3),
    "written_out": ('t, c + const(273.15, "K")', {"c": 20}, 293.15),
    "written_back": ('c, t - const(273.15, "K")', {"t": 293.15}, 20.0),
    "relabelled": ('t, d * unit("K/degC") + const(273.15, "K")', {"d": 20}, 293.15),
    "per_kelvin": ('heat, const(4, "J/K") * (c - c2)', {"c": 30, "c2": 20}, 40),
    "per_degree": ('y, 1 + const(0.5, "1/degC") * d', {"d": 20}, 11),
    "resonance": (
        'q("v", "Hz"), convert(1 / (2 * pi * sqrt(q("l", "mH") * q("u", "µF"))), "Hz")',
        {"l": 1, "u": 1},
        1 / (2 * math.pi * math.sqrt(1e-9)),
    ),
    "fast_cosine": ("y, cos(1e34 * x)", {"x": 0}, 1),
    "slow_cosine": ("y, cos(1e-34 * x)", {"x": 1e34}, math.cos(1)),
    "tiny_sine": ("y, x * sin(number(1e-50))", {"x": 1}, 1e-50),
    "digit": ("y, floor(k / 10**n)", {"k": 1000, "n": 3}, 1),
    "levels": ("y, 2**n", {"n": 3}, 8),
    "whole_power": ("y, p**n", {"p": 3, "n": 5}, 243),
    "cube_root": ("y, floor(p ** (number(1) / 3))", {"p": 8}, 2),
    "decade": ("y, 10 ** floor(log10(p))", {"p": 1000}, 1000),
    "shared_log": ("y, floor(log10(p)) + Min(ln(p), 0)", {"p": 1000}, 3),
    "bits": ("y, ceiling(ln(p) / ln(2))", {"p": 2**29}, 29),
    "tenths": ("y, floor(7 * k / 10)", {"k": 90}, 63),
    "real_tenths": ("y, floor(7 * x / 10)", {"x": 90}, 63),
    "remainder": ("y, mod(7 * x / 10, 9)", {"x": 90}, 0),
    "compared": ("y, Piecewise((1, 7 * k / 10 >= 63), (0, otherwise))", {"k": 90}, 1),
    "in_a_loop": ("y, Sum(floor(n / x), over=(n, 1, 49))", {"x": 49}, 1),
    "steep": ("y, (x / 3e10) ** 30", {"x": 3e10}, 1.0),
    "steeper": ("y, (3e10 / x) ** 35", {"x": 3e10}, 1.0),
    "many_constants": ("y, " + " * ".join(["(x / 1e34)"] * 12), {"x": 2e34}, 4096.0),
    "log_rest": ("y, ln(1 - x + a)", {"x": 1, "a": 1e-20}, -20 * math.log(10)),
    "log_near_one": ("y, ln(1 - x + a)", {"x": 1e-20, "a": 3e-20}, 2e-20),
    "log_floor": ("y, ln(1 - x + 1e-20)", {"x": 1}, -20 * math.log(10)),
    "exp_rest": ("y, 1 - x - exp(a)", {"x": 1, "a": -50}, -math.exp(-50)),
    "linear": ("y, root(ln(p) + r * ln(p) ** 2, x, (p, 1, 1000))", {"r": 0, "x": 2}, math.e**2),
    "barely": ("y, root(ln(p) + r * ln(p) ** 2, x, (p, 1, 99))", {"r": 1e-17, "x": 2}, math.e**2),
    "far_side": ("y, root(ln(p) ** 2 - r * ln(p), x, (p, 3, 99))", {"r": 2, "x": 0}, math.e**2),
    "tiny_rounding": ("r, tiny - work", {"tiny": 3e-19, "work": 3.0000000000000004e-19}, 0),
    "colebrook": (
        "y, root(1 / sqrt(p), -2 * log10(2.51e-5 / (x * sqrt(p))), (p, 0.001, 0.2))",
        {"x": 1},
        pytest.approx(0.0179898, abs=5e-8),
    ),
    "pole_not_taken": (
        "y, Sum(Piecewise((x, n < x), (1 / n, otherwise)), over=(n, 0, 3))",
        {"x": 1},
        17 / 6,
    ),
    "pole_in_a_loop": (
        "y, Product(Piecewise((x, n < x), (1 / n, otherwise)), over=(n, 0, 14))",
        {"x": 1},
        1 / math.factorial(14),
    ),
    "complex_erf": ("w, erf(z)", {"z": 1 + 2j}, -0.536643565778565 - 5.049143703447035j),
    "complex_sign": ("w, sign(z)", {"z": 1 + 2j}, (1 + 2j) / math.sqrt(5)),
    "complex_ln": ("w, ln(-z)", {"z": 1 + 0j}, math.pi * 1j),
    "complex_power": ("w, conjugate(z) ** 0.25", {"z": -1 + 0j}, cmath.exp(0.25j * math.pi)),
    "complex_arg": ('q("v", "rad"), arg(conjugate(z))', {"z": -1 + 0j}, math.pi),
    "long_sum": ("y, sum(x / (a + i) for i in range(400))", {"x": 1, "a": 1}, 6.569929691176507),
}
INTEGRALS = {
    "peak": ("y, Integral(bell(a - x), (a, 0, infinity))", {"x": 1550}, 1),
    "on_a_floor": ("y, Integral(1 + bell(a - x), (a, 0, 9999))", {"x": 1550}, 10000),
    "backwards": ("y, Integral(bell(a - x) + bell(a - 7), (a, 9999, -99))", {"x": 1550}, -2),
    "window": (
        "y, Integral(Piecewise((1, (a > x) & (a < x + 2)), (0, otherwise)), (a, 0, 1e5))",
        {"x": 1550},
        2,
    ),
    "lower_tail": ("y, Integral(exp(a), (a, -infinity, x))", {"x": 1}, math.e),
    "whole_line": ("y, Integral(bell(a - x), (a, -infinity, infinity))", {"x": -1550}, 1),
    "no_centre": ("y, Integral(x * exp(a - exp(a)), (a, -infinity, infinity))", {"x": 2}, 2),
}
NO_VALUE = {
    "below_zero": ("r, tiny - work", {"tiny": 6.6e-20, "work": 7e-19}),
    "inner_below_zero": (
        'y, eq("inner", b, 2 * r).at({r: tiny - work})',
        {"tiny": 6.6e-20, "work": 7e-19},
    ),
    "imaginary": ("y, im(sqrt(1 - x))", {"x": 2}),
}


@pytest.fixture(scope="module")
def one():
    cases = (VALUES | INTEGRALS | NO_VALUE).items()
    with built(QUANTITIES + "".join(f'eq("{n}", {case[0]})\n' for n, case in cases)) as module:
        yield module


@pytest.mark.parametrize("path", PATHS)
@pytest.mark.parametrize("name", VALUES)
def test_the_value(one, name, path):
    _, inputs, value = VALUES[name]
    expected = pytest.approx(value, 1e-13, 0) if isinstance(value, float | complex) else value
    assert on_path(path, getattr(one, name), inputs) == expected


def test_a_floor_is_exact_across_an_equation_long_enough_to_be_called():
    text = """
long = eq("long", q("inner"), 7 * x / 10 + sum(m * a**m for m in range(1, 13)))
eq("whole", y, floor(long))
"""
    with built(text) as module:
        assert [on_path(path, module.whole, {"x": 90, "a": 0}) for path in PATHS] == [63] * 3


@pytest.mark.parametrize(
    ("name", "path"),
    [*((name, path) for name in INTEGRALS for path in PATHS[:2]), ("lower_tail", "large")],
)
def test_the_integral(one, name, path):
    _, inputs, value = INTEGRALS[name]
    assert on_path(path, getattr(one, name), inputs) == pytest.approx(value, 1e-9)


@pytest.mark.parametrize("name", ["peak", "on_a_floor", "backwards", "window", "whole_line"])
def test_the_reference_finds_a_narrow_peak_too(name):
    formula, inputs, value = INTEGRALS[name]
    with library_of(f'{QUANTITIES}eq("g", {formula})') as library:
        _, definition = library.find("one.g")
    (found,) = Reference()(definition, {q: inputs[q.key] for q in definition.inputs}).values()
    assert found == pytest.approx(value, 1e-9)


@pytest.mark.parametrize("path", PATHS)
@pytest.mark.parametrize("name", NO_VALUE)
def test_no_value_is_nan_with_a_warning(one, name, path):
    with pytest.warns(UserWarning, match="NaN"):
        assert math.isnan(on_path(path, getattr(one, name), NO_VALUE[name][1]))


def test_the_reference_and_sympy_shift_a_temperature_too():
    with library_of(QUANTITIES + 'eq("f", t, convert(f, "K"))') as library:
        _, definition = library.find("one.f")
    (reading,), (result,) = definition.inputs, definition.outputs
    assert Reference()(definition, {reading: 68})[result] == pytest.approx(293.15)
    assert float(definition.expr.subs(reading.sympy, 68)) == pytest.approx(293.15)


NAMES = ["np", "math", "rt", "abs", "type", "real", "len", "range", "size", "float", "tuple"]


@pytest.mark.parametrize("role", ["input", "function", "field"])
def test_any_name_will_do(role):
    formula = "Min(Abs({0}) * sin({0}), infinity)"
    text = {
        "input": 'v = q("{0}"); eq("f_{0}", y, ' + formula.format("v") + ")",
        "function": 'eq("{0}", y, ' + formula.format("x") + ")",
        "field": 'v = q("{0}"); procedure("f_{0}", "F", inputs=[x], outputs=[y, v], '
        f"steps=[let(v, {formula.format('x')}), let(y, 2 * v)])",
    }[role]
    with built("\n".join(map(text.format, NAMES))) as module:
        for name in NAMES:
            function = getattr(module, name if role == "function" else f"f_{name}")
            for x in (-2.0, np.full(3, -2.0), np.full(250_000, -2.0)):
                found = function(**{name if role == "input" else "x": x})
                found = getattr(found, name) if role == "field" else found
                np.testing.assert_allclose(found, 2 * math.sin(-2))


def test_a_quantity_named_size_is_no_size_of_a_draw():
    from radiospec_tools import calculate

    with built('eq("f", y, 2 * q("size"))') as module:
        assert list(calculate(module.f, {"size": [5.0, 7.0]})["y"]) == [10, 14]


REFUSED = {
    'heat, const(13.6, "eV")': 'write convert(..., "J")',
    'h, const(3, "kg") / const(2, "s")': "declared in m",
    "y, h + h2 + far, empirical=True": "m and km do not match",
    "y, 2 * h - (h2 - Abs(far)), empirical=True": "m and km do not match",
    "y, Max(h, h2, far) ** 0.3, empirical=True": "m and km do not match",
    "y, sqrt(h**2 + far**2), empirical=True": "do not match",
    "t, c": 'write convert(..., "K")',
    "c, t": 'write convert(..., "°C")',
    "dc, c": "delta_degC",
    "t2, t - c": "absolute zero",
    "t2, c - t": 'write convert(..., "K")',
    'heat, const(1.38e-23, "J/K") * c': "absolute zero",
    'heat, x * c * const(8.3, "J/K")': "absolute zero",
    "y, 1 - c / c2": "absolute zero",
    "y, Piecewise((1, c < t), (0, otherwise))": "°C and K do not match",
    't, convert(c + c2, "K")': "convert each reading",
    'f, convert(t - t2, "degF")': "delta_degC",
    'q("v", "m/s"), omega * h': 'unit("rad")',
    'q("v", "dB"), 10 * log10(x)': "decibels(x)",
    'q("v", "dBW"), 10 * log10(q("u", "W"))': "decibels(x)",
    "w, floor(z)": "real numbers only",
}


@pytest.mark.parametrize("formula", REFUSED)
def test_refused(formula):
    errors = (DeclarationError, building.BuildError)
    with pytest.raises(errors) as caught, built(f'{QUANTITIES}eq("g", {formula})'):
        pass
    assert REFUSED[formula] in str(caught.value)


def test_a_step_that_is_a_difference_is_not_converted_as_a_reading():
    text = 'procedure("g", "G", inputs=[c, c2], steps=[let(d, c - c2), let(t, d)])'
    with pytest.raises(building.BuildError, match="d is a difference"), built(QUANTITIES + text):
        pass


X, A, B = (quantity(name, name, "", name) for name in "xab")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (X ** (A * (B / X) * A), r"x^{(a\,b/x)\,a}"),
        (X ** (-(B / X) * A), r"x^{(-b/x)\,a}"),
        (X * const(2, "", "1+z") ** 2, r"x\,(1+z)^{2}"),
        (const(2, "", r"2\pi") ** 2, r"(2\pi)^{2}"),
        (
            sin(convert(360 * unit("deg") * X / 365, "rad")),
            r"{365} \right) \text{\ensuremath{{}^\circ}}",
        ),
        (sin(convert(const(30, "deg"), "rad")), r"30\text{\ensuremath{{}^\circ}}"),
    ],
    ids=str,
)
def test_typeset_as_meant(formula, expected):
    assert expected in latex(Printer()(formula))
