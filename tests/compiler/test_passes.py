"""Each rewrite, alone, keeps the value of the formula as written, and does what it is for."""

import math
import random
from itertools import chain

import numpy as np
import pytest

from declared import library_of
from radiospec import _runtime
from radiospec_codegen.backends.examples import contains, example_of
from radiospec_codegen.backends.python.constants import Constants
from radiospec_codegen.backends.python.statements import Body, indented
from radiospec_codegen.graph.nodes import ordered
from radiospec_codegen.graph.program import fuse
from radiospec_codegen.model.sampling import sample
from radiospec_codegen.passes import pipeline
from radiospec_codegen.reference.evaluation import Reference
from support import LIBRARY, TOY

CASES = [
    LIBRARY.find("p530_12.multipath_percent"),
    LIBRARY.find("p530_12.rain_attenuation_db"),
    LIBRARY.find("p676_13.specific_attenuation_db_per_km"),
    *(TOY.find(f"toy.{name}") for name in ("table_sum", "complex_mix", "log_quadratic_inverse")),
    *(TOY.find(f"toy.{name}") for name in ("elementary", "fixed_integral", "fitted_law_in_km")),
]


def kernel_with(passes, definition):
    program, constants = fuse(definition), Constants()
    body = Body(program.graph, pipeline.optimised(program, passes), definition.inputs, constants)
    tables = [f"{name} = {code}" for code, name in constants.names.items()]
    function = [f"def kernel({', '.join(q.key for q in definition.inputs)}):"]
    function += indented([*chain(*body.statements), f"return {body.results[0].text}"])
    code = compile("\n".join([*tables, *function]), "", "exec")

    def run(point):
        scope = {"np": np, "math": math, "rt": _runtime, "Values": object}
        exec(code, scope)
        with np.errstate(all="ignore"):
            return scope["kernel"](**{q.key: np.array([x]) for q, x in point.items()}).item()

    return run


FIRING = {
    "peaks": "Integral(exp(-((a - x) ** 2)), (a, 0, 9))",
    "whole_numbers": "floor(7 * k / 10) + 2**n",
    "near_one": "ln(1 + x) * (1 - exp(-a))",
    "right_angles": 'cos(convert(q("angle", "deg"), "rad"))',
    "closed_form": "root(ln(p) + a * ln(p) ** 2, x, (p, 1, 99))",
    "log_domain": "p**0.3 * exp(a)",
    "small_powers": "x**3 + p**-1.5",
    "middle_pieces": "Piecewise((0, x < 1.3), (exp(x), x < 1.7), (1, otherwise))",
    "out_of_sums": "Sum(a * exp(-n * x), over=(n, 1, 20))",
    "invariants": "Sum(sin(a * n * x), over=(n, 1, 20))",
    "quotients": "x / a / b",
    "row_sums": "Sum(exp(-n * x), over=(n, 1, 20))",
}


def fires(rewrite, definition):
    program = fuse(definition)
    return pipeline.optimised(program, [rewrite]) != program.roots


@pytest.mark.parametrize("rewrite", pipeline.PASSES, ids=pipeline.name_of)
def test_a_pass_alone_fires_and_keeps_the_value(rewrite):
    text = f'p = q("p", domain=positive); eq("f", y, {FIRING[pipeline.name_of(rewrite)]})'
    with library_of(text) as library:
        _, own = library.find("one.f")
    assert fires(rewrite, own)
    for definition in [own, *(d for _, d in CASES if fires(rewrite, d))]:
        kernel, draw = kernel_with([rewrite], definition), random.Random(2).random
        for _ in range(2 if contains(definition, "root", "Integral") else 8):
            point = sample(definition, draw)
            (exact,) = Reference()(definition, point).values()
            exact = complex(math.nan if exact is None else exact)
            assert complex(kernel(point)) == pytest.approx(exact, 1e-11, nan_ok=True)


def kinds(name, library=LIBRARY):
    program = fuse(library.find(name)[1])
    return [op.kind for op in ordered(pipeline.optimised(program, pipeline.PASSES))]


def test_multipath_needs_no_power_function():
    found = kinds("p530_12.multipath_percent")
    assert "pow" not in found and "expm1" in found and "log1p" in found


def test_an_inverse_is_closed_where_it_can_be():
    assert "root" not in kinds("p530_12.rain_percent")
    assert "root" not in kinds("toy.log_quadratic_inverse", TOY)
    assert "root" in kinds("toy.product_log", TOY)


def test_digits_survive_near_one():
    definition = TOY.find("toy.near_one")[1]
    point = {definition.inputs[0]: 1e-13}
    assert kernel_with(pipeline.PASSES, definition)(point) == pytest.approx(2e-13, 1e-12, 0)
    assert kernel_with([], definition)(point) != pytest.approx(2e-13, 1e-6, 0)


def test_a_power_keeps_its_zero():
    definition = LIBRARY.find("p838_3.power_law_db_per_km")[1]
    point = {q: 0.0 if "rain" in q.key else v for q, v in example_of(definition).inputs.items()}
    assert kernel_with(pipeline.PASSES, definition)(point) == 0
