"""A definition's `.expr` is a real sympy expression with the value of the written form."""

import pytest
import sympy

from radiospec_codegen.backends.examples import contains, example_of
from radiospec_codegen.reference.evaluation import Reference
from support import LIBRARY, TOY

OPAQUE = ("root", "state", "grid", "given", "Integral")
PLAIN = [
    definition
    for _, definition in [*TOY, *LIBRARY]
    if not definition.is_procedure
    and not contains(definition, *OPAQUE)
    # sympy substitutes into every branch, and in these one that is not taken divides by zero.
    and not (contains(definition, "Sum") and contains(definition, "Piecewise"))
    and not any(q.axis for q in definition.inputs)
]


@pytest.mark.parametrize("definition", PLAIN[:25] + PLAIN[25::12], ids=repr)
def test_expr_has_the_written_value(definition):
    point = {**definition.defaults, **example_of(definition).inputs}
    (exact,) = Reference(20)(definition, point).values()
    values = {q.sympy: q.choices.index(v) if q.choices else v for q, v in point.items()}
    value = definition.expr.xreplace({k: sympy.N(v, 30) for k, v in values.items()})
    value = bool(value) if isinstance(exact, bool) else complex(sympy.N(value))
    assert value == pytest.approx(complex(exact), 1e-6, 1e-12)


@pytest.mark.parametrize("definition", [d for _, d in TOY], ids=repr)
def test_every_construct_has_an_expression(definition):
    expr = definition.expr
    symbols = (sympy.Tuple(*expr) if isinstance(expr, tuple) else expr).free_symbols
    assert symbols == {q.sympy for q in definition.inputs}


@pytest.mark.parametrize("name", ["p530_19.link_availability", "p2040_4.permittivity"])
def test_a_method_with_many_branches_has_one_too(name):
    expr = LIBRARY.find(name)[1].expr
    assert all(isinstance(part, sympy.Basic) for part in (expr if type(expr) is tuple else [expr]))


def test_users_can_differentiate_and_solve():
    definition = TOY.find("toy.product_exp")[1]
    x = definition.inputs[0].sympy
    assert definition.expr.diff(x) == x * sympy.exp(x) + sympy.exp(x)
    assert sympy.solve(definition.expr - 2, x) == [sympy.LambertW(2)]


def test_decimals_and_degrees_stay_exact():
    expr = LIBRARY.find("p838_3.coefficient_db_per_km")[1].expr
    assert not expr.atoms(sympy.Float) and "pi*tilt_deg/90" in str(expr)
