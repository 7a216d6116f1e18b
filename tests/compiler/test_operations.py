"""Every record has all its forms, and they agree. A new record needs no new test here."""

import importlib
import itertools
import math
import operator
import warnings
from xml.etree import ElementTree

import numpy as np
import pytest
import sympy

from radiospec_codegen import language
from radiospec_codegen.backends.html.mathml import mathml
from radiospec_codegen.backends.latex import documents
from radiospec_codegen.backends.latex.maths import latex
from radiospec_codegen.backends.typeset.blocks import Document
from radiospec_codegen.backends.typeset.formulas import Printer
from radiospec_codegen.backends.typeset.notation import notation
from radiospec_codegen.checks.fingerprint import fingerprint
from radiospec_codegen.evidence.evaluators import compiled
from radiospec_codegen.graph.algebra import Algebra
from radiospec_codegen.graph.program import fuse
from radiospec_codegen.language import between, equation, quantity
from radiospec_codegen.language.tree import node
from radiospec_codegen.model.loading import load
from radiospec_codegen.operations import OPERATIONS, PRIMITIVES
from radiospec_codegen.operations.record import Function, Unary
from radiospec_codegen.reference.evaluation import Reference

SOURCE = """
from radiospec_codegen.language import *
from radiospec_codegen.language.tree import node
from radiospec_codegen.language.unit_flow import TRUTH, unit_of
from radiospec_codegen.operations import OPERATIONS

x, y = (quantity(s, s, "", s, typical=(0.1, 3)) for s in "xy")
DEFINITIONS = {}
for count, (name, record) in enumerate(OPERATIONS.items()):
    args = [{"x": x, "y": y}[letter] for letter in record.arguments]
    formula = node(name, *([a > 0.5 for a in args] if record.unit == "logic" else args))
    has = unit_of(formula)
    kind = "complex" if record.gives == "complex" else "real"
    result = quantity("r", "r", has.text if has else "", "r", kind=kind, suffix="")
    if has == TRUTH:
        result, formula = quantity("r", "r", "", "r"), Piecewise((1, formula), (0, otherwise))
    DEFINITIONS[name] = equation(None, result, formula, name=f"f{count}")
    if getattr(record, "nan", False):
        equation(None, result, Min(formula, const(5, result.unit)), name=f"least_{name}")

z = quantity("z", "z", "", "z")
u, w = (quantity(s, s, "", s, kind="complex", typical=(0.1, 3)) for s in "uw")
equation(None, w, acosh(u) + atanh(u), name="of_complex")
equation(None, z, Piecewise((1, gamma(x) + atanh(x) > 0), (2, otherwise)), name="branch")
equation(None, z, lambertw(lambertw(x + 1) + 1) * gamma(gamma(x + 1)), name="nested")
"""
POINTS = (-2.5, -0.3, 0.25, 0.75, 1.5, 4.0)
LARGE = 200_000
EACH = pytest.mark.parametrize("name", OPERATIONS)
NUMERIC = [
    n for n, r in OPERATIONS.items() if isinstance(r, Function) and r.gives in ("real", "as given")
]
FUNCTIONS = [name for name, record in OPERATIONS.items() if isinstance(record, Unary)]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The definition that applies each operation, and their generated module."""
    folder = tmp_path_factory.mktemp("project") / "records_equations"
    (folder / "main").mkdir(parents=True)
    (folder / "__init__.py").touch()
    (folder / "main" / "__init__.py").write_text(
        "from radiospec_codegen.language import edition\nedition('None', 'Records')"
    )
    (folder / "main" / "laws.py").write_text(SOURCE)
    library = load(folder)
    with compiled(library, library.modules) as package:
        yield importlib.import_module("records_equations.main.laws").DEFINITIONS, package.main


def exact(definition, point):
    (value,) = Reference()(definition, dict(zip(definition.inputs, point, strict=True))).values()
    return math.nan if value is None else complex(value)


def points_of(definition):
    return list(itertools.product(POINTS, repeat=len(definition.inputs)))


def hold_paths(function, keys, point, expected, relative=1e-12):
    """A number, a small array and a large one each give `expected`, and warn only of a NaN."""
    for size in (None, 3, LARGE) if keys else (None,):
        inputs = {
            k: v if size is None else np.full(size, v) for k, v in zip(keys, point, strict=True)
        }
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            got = np.ravel(function(**inputs))
        assert got[[0, -1]] == pytest.approx([expected] * 2, relative, 0, nan_ok=True), inputs
        said = [warning.category.__name__ for warning in caught]
        assert said == (["NoResultWarning"] if expected != expected else []), inputs
    return got


@EACH
def test_math_and_numpy_agree_with_mpmath(built, name):
    definition, module = built[0][name], built[1]
    keys, values = [q.key for q in definition.inputs], []
    for point in points_of(definition)[:: 5 if keys[1:] else 1]:
        values.append(exact(definition, point))
        got = hold_paths(getattr(module, definition.name), keys, point, values[-1])
        assert (got.dtype == complex) == (OPERATIONS[name].gives == "complex")
    assert any(value == value for value in values)


@EACH
def test_sympy_agrees_with_mpmath(built, name):
    definition, tried = built[0][name], 0
    for point in points_of(definition):
        if (expected := exact(definition, point)) == expected:
            values = {
                q.sympy: sympy.Rational(v) for q, v in zip(definition.inputs, point, strict=True)
            }
            assert complex(definition.expr.subs(values).evalf(20)) == pytest.approx(expected, 1e-14)
            tried += 1
    assert tried


@EACH
def test_it_is_printed_as_no_other_operation_is(built, name):
    def forms(formula):
        box = Printer()(formula)
        return str(formula), latex(box), mathml(box, lambda target: "")

    own = forms(built[0][name].formula)
    assert own[1].isascii() and "merror" not in own[2] and "\\" not in own[2]
    assert ElementTree.fromstring(own[2].replace("&nbsp;", " ")).tag == "math"
    for other in built[0].keys() - {name}:
        assert all(map(operator.ne, own, forms(built[0][other].formula))), other


@pytest.mark.parametrize("name", NUMERIC)
def test_bounds_nan_and_folding_are_true_of_its_values(name):
    record, reference = OPERATIONS[name], Reference(30)
    count = len(record.arguments)
    for low, high in itertools.combinations(POINTS, 2):
        g, ranged = Algebra(), quantity("x", "x", "", "x", domain=between(low, high))
        op = g.call(name, *[g.input(ranged, optional=False)] * count)
        for x in (x for x in POINTS if low <= x <= high):
            value = reference.formula(node(name, *[ranged] * count), {ranged: x})
            folded = g.call(name, *[g.const(x)] * count).value
            if value is None:
                assert op.may_be_nan and folded is None, x
            else:
                slack = 1e-15 * abs(value)
                assert op.bounds.low - slack <= value <= op.bounds.high + slack, x
                assert (folded is not None) == bool(record.exact or record.folds), x
                assert folded is None or float(folded) == float(value), x


@pytest.mark.parametrize("name", [n for n, r in OPERATIONS.items() if r.symmetry])
def test_a_symmetry_is_true_and_is_seen_by_the_fingerprint(name):
    record, (x, y) = OPERATIONS[name], (quantity(s, s, "", s) for s in "xy")
    if record.symmetry == "unordered":
        args = (x > 0.5, y > 0.5) if record.unit == "logic" else (x, y)
        one, other = node(name, *args), node(name, *args[::-1])
    else:
        one, other = node(name, -x), node(name, x) * (1 if record.symmetry == "even" else -1)
    assert fingerprint(one) == fingerprint(other)
    values = [Reference().formula(side, {x: 0.25, y: 0.75}) for side in (one, other)]
    assert values[0] is not None and values[0] == values[1]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_record_is_enough_to_make_a_name_of_the_language(name):
    assert name in language.__all__ and str(getattr(language, name)(0.50)) == f"{name}(0.50)"


def test_a_star_import_keeps_a_quantity_that_is_named_as_a_function():
    own = quantity(r"\gamma", "attenuation", "dB/km", "Specific attenuation")
    names = {"gamma": own}
    exec("from radiospec_codegen.language import *", names)
    assert names["gamma"] is own and names["lambertw"] is language.lambertw
    assert not {"math", "typing", "origin", "Bounds", "Unary", "tamed"} & names.keys()


BRANCH_POINT = -math.exp(-1)


@pytest.mark.parametrize(
    ("name", "defined", "undefined"),
    [
        (
            "atanh",
            [0.0, 1e-300, 1 - 2**-53, 2**-53 - 1, 1.0, -1.0],
            [1 + 2**-52, -1 - 2**-52, 1e300],
        ),
        ("acosh", [1.0, 1 + 2**-52, 1e300], [1 - 2**-53, 0.0, -1.0, -1e300]),
        ("gamma", [1e-300, -1e-300, 2**-53 - 1, 171.5, -170.5, 172.0], [0.0, -0.0, -1.0, -1e300]),
        ("lambertw", [0.0, 1e-300, -1e-300, -0.3678, 1e308], [BRANCH_POINT, -0.37, -1e300]),
    ],
)
def test_the_edges_of_a_domain(built, name, defined, undefined):
    definition = built[0][name]
    for x in (*defined, *undefined):
        expected = exact(definition, [x])
        assert (expected != expected) == (x in undefined), x
        got = hold_paths(getattr(built[1], definition.name), ["x"], [x], expected.real)
        assert got.dtype == float


def test_lambertw_reaches_its_branch_point(built):
    """W changes there by the root of a change in x, so half of the digits are all it has."""
    definition, x = built[0]["lambertw"], math.nextafter(BRANCH_POINT, 0)
    function = getattr(built[1], definition.name)
    assert hold_paths(function, ["x"], [x], exact(definition, [x]).real, 2**-26)[0] >= -1


@pytest.mark.parametrize("name", [name for name in NUMERIC if PRIMITIVES[name].nan])
def test_its_nan_is_not_lost_in_a_minimum(built, name):
    definition = built[0][name]
    keys = [q.key for q in definition.inputs]
    points = itertools.product((*POINTS, 0.0), repeat=len(keys))
    point = next(p for p in points if math.isnan(exact(definition, p).real))
    hold_paths(getattr(built[1], f"least_{name}"), keys, point, math.nan)


@pytest.mark.parametrize("x", [0.0, 2.0])
def test_a_nan_is_not_lost_in_a_condition(built, x):
    hold_paths(built[1].branch, ["x"], [x], math.nan)


def test_forms_that_read_their_argument_twice_nest(built):
    mp = Reference().mp
    expected = float(mp.lambertw(mp.lambertw(2.5) + 1) * mp.gamma(mp.gamma(2.5)))
    hold_paths(built[1].nested, ["x"], [1.5], expected)


@pytest.mark.parametrize(
    ("name", "tex", "html", "symbolic"),
    [
        ("atanh", r"\operatorname{artanh}(x)", ">artanh</mi>", sympy.atanh),
        ("acosh", r"\operatorname{arcosh}(x)", ">arcosh</mi>", sympy.acosh),
        ("gamma", r"\Gamma (x)", ">Γ</mi>", sympy.gamma),
        ("lambertw", "W_0(x)", "<msub><mi>W</mi><mn>0</mn></msub>", sympy.LambertW),
    ],
)
def test_the_printed_and_symbolic_forms(built, name, tex, html, symbolic):
    definition = built[0][name]
    box = Printer()(definition.formula)
    assert latex(box) == tex and html in mathml(box, lambda target: "")
    assert definition.expr == symbolic(definition.inputs[0].sympy)


def test_the_inverse_hyperbolic_functions_take_complex_numbers(built):
    mp = Reference().mp
    hold_paths(
        built[1].of_complex, ["u"], [-2 - 1j], complex(mp.acosh(-2 - 1j) + mp.atanh(-2 - 1j))
    )


def test_the_key_to_the_notation_has_each_meaning_in_plain_tex():
    text = documents.render(Document("key", "Key", "", [], notation(OPERATIONS)))
    assert text.isascii() and "The gamma function" in text and "Lambert" in text


@pytest.mark.parametrize("function", [language.gamma, language.lambertw])
def test_a_real_function_refuses_a_complex_argument(function):
    z, w = (quantity(s, s, "", s, kind="complex") for s in "zw")
    with pytest.raises(language.DeclarationError, match="takes real numbers only"):
        fuse(equation(None, w, function(z)))
