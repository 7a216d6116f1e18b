"""Random formulas agree with mpmath on every path, and random wrong units are refused.

Each formula is text, which is read once by the compiler and once by plain mpmath.
RADIOSPEC_FORMULAS=5000 asks for a long search.
"""

import os
import random
import warnings

import mpmath
import pytest

from declared import PATHS, built, library_of, on_path
from radiospec_codegen import building

_BATCH = 40
SEEDS = range(int(os.environ.get("RADIOSPEC_FORMULAS", 2 * _BATCH)) // _BATCH)
_FUNCTIONS = (
    "exp ln log10 sqrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc"
)
_FORMS = [
    *(f"{name}({{0}})" for name in _FUNCTIONS.split() if name not in ("asin", "acos", "atan")),
    *(f"({name}({{0}}) / radian)" for name in ("asin", "acos", "atan")),
    *(f"{name}({{0}})" for name in ("Abs", "sign", "floor", "ceiling", "-")),
    *4 * ["({0} + {1})", "({0} - {1})", "({0} * {1})", "({0} / {1})"],
    *(f"({{0}}) ** number('{n}')" for n in (2, 3, -1, -2, 0.5, 1.5, -0.5, 0.3, 7, 30)),
    "Abs({0}) ** {1}", "number(10) ** {0}", "Min({0}, {1})", "Max({0}, {1})", "mod({0}, {1})",
    "ln(1 + {0})", "ln(1 - {0} + {1})", "(1 - exp({0}))", "(1 - cos({0}))", "(exp({0}) * exp({1}))",
    "Piecewise(({0}, {1} < {2}), ({2}, otherwise))",
    "series(lambda i: {0} / (i + {1}), 3)", "series(lambda i: {0} * i / (i + x), 14)",
]  # fmt: skip
_PREAMBLE = """
p, radian = q("p", domain=positive), unit("rad")
def series(term, last):
    i = q("i", kind="integer")
    return Sum(term(i), over=(i, 1, last))
"""


def formula(draw: random.Random, depth: int) -> str:
    if depth:
        parts = (formula(draw, draw.randrange(depth)) for _ in range(3))
        return draw.choice(_FORMS).format(*parts)
    exponent = draw.choice([0, 0, -1, 1, draw.randint(-34, 34)])
    constant = f"number('{draw.randint(1, 99)}e{exponent}')"
    return draw.choice(["x", "p", "k", constant, f"({constant} * {draw.choice('xpk')})"])


class Unsettled(Exception):
    """Doubles cannot be held to a value here, even if they compute the formula as written."""


def exact(text: str, point: dict[str, float], noise: random.Random | None = None) -> mpmath.mpf:
    """The value by mpmath. With `noise`, each step is off by about the rounding of a double."""

    def step(function):
        def call(*args):
            value = function(*(arg.value if isinstance(arg, Real) else arg for arg in args))
            if isinstance(value, bool):
                return value
            if isinstance(value, mpmath.mpc) or not (value == 0 or 1e-100 < abs(value) < 1e100):
                raise Unsettled
            return Real(value * (1 + mpmath.mpf(noise.uniform(-1, 1)) / 2**51) if noise else value)

        return call

    class Real:
        def __init__(self, value):
            self.value = mpmath.mpf(value)

    for name in "add radd sub rsub mul truediv pow neg lt".split():  # noqa: SIM905
        setattr(Real, f"__{name}__", step(getattr(mpmath.mpf, f"__{name}__")))
    functions = {name: getattr(mpmath, name) for name in [*_FUNCTIONS.split(), "sign", "floor"]}
    functions |= {"Abs": abs, "ceiling": mpmath.ceil, "Min": min, "Max": max}
    functions |= {"number": mpmath.mpf, "mod": lambda a, b: a - b * mpmath.floor(a / b)}
    scope = {name: step(function) for name, function in functions.items()}
    scope |= {name: Real(value) for name, value in point.items()}
    scope |= {
        "radian": 1,
        "otherwise": True,
        "Piecewise": lambda *pieces: next(value for value, holds in pieces if holds),
        "series": lambda term, last: sum(term(Real(i + 1)) for i in range(last)),
    }
    return eval(text, scope).value


def settled(text: str, point: dict[str, float]) -> float | None:
    try:
        with mpmath.workdps(250):
            value = exact(text, point)
            others = [exact(text, point, random.Random(seed)) for seed in range(6)]
    except (Unsettled, ArithmeticError, ValueError):
        return None
    return float(value) if all(abs(x - value) <= 1e-12 * abs(value) for x in others) else None


@pytest.mark.parametrize("seed", SEEDS)
def test_random_formulas_agree_with_mpmath(seed):
    draw, cases = random.Random(seed), []
    while len(cases) < _BATCH:
        text, scale = formula(draw, 4), 10.0 ** draw.choice([0, 0, draw.randint(-34, 34)])
        point = {"x": draw.uniform(-3, 3) * scale, "p": draw.uniform(0, 3), "k": draw.randrange(99)}
        used = {name: value for name, value in point.items() if name in _names(text)}
        if used and (value := settled(text, used)) is not None:
            cases.append((text, used, value))
    faults = []
    lines = [
        f'eq("f{n}", y, {text}, example={{eval(s): v for s, v in {point}.items()}})'
        for n, (text, point, _) in enumerate(cases)
    ]
    with built(_PREAMBLE + "\n".join(lines)) as one:
        for n, (text, point, value) in enumerate(cases):
            for path in PATHS:
                with warnings.catch_warnings(action="ignore"):
                    found = on_path(path, getattr(one, f"f{n}"), point)
                if found != pytest.approx(value, 1e-9, 0):
                    faults.append(f"{text} at {point}, {path}: {found}, not {value}")
    assert not faults, "\n".join(faults)


def _names(text: str) -> set[str]:
    return set("".join(c if c.isalnum() else " " for c in text).split())


_UNITS = ["m", "km", "s", "ms", "kg", "W", "mW", "Hz", "K", "degF", "%", "deg", "rad", "dB", "m/s"]
_MEETINGS = [
    "{0} + {1}", "{0} - {1}", "Max({0}, {1})", "mod({0}, {1})", "{1}",
    "Piecewise(({0}, x < 1), ({1}, otherwise))", "Piecewise(({0}, {0} < {1}), (0, otherwise))",
]  # fmt: skip


@pytest.mark.parametrize("seed", SEEDS)
def test_random_wrong_units_are_refused(seed):
    draw = random.Random(seed)
    for _ in range(10):
        right, wrong = draw.sample(_UNITS, 2)
        forms = draw.choices(["{}", "Abs({})", "(x * {})", "({} / exp(x))"], k=2)
        other = draw.choice(["v", "const(3, UNIT)"])
        meeting = draw.choice(_MEETINGS).format(*map(str.format, forms, ("u", other)))
        text = f'u, v = q("u", "{right}"), q("v", UNIT); eq("f", q("r", "{right}"), {meeting})'
        with library_of(text.replace("UNIT", repr(right))):
            pass
        with pytest.raises(building.BuildError), library_of(text.replace("UNIT", repr(wrong))):
            pass
