"""Each rewrite, alone, keeps the value of the formula as written, and does what it is for."""

import math
import random
from itertools import chain

import numpy as np
import pytest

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


@pytest.mark.parametrize("rewrite", pipeline.PASSES, ids=lambda run: run.__module__.split(".")[-1])
@pytest.mark.parametrize("definition", [d for _, d in CASES], ids=repr)
def test_a_pass_alone_keeps_the_value(rewrite, definition):
    kernel, draw = kernel_with([rewrite], definition), random.Random(2).random
    for _ in range(2 if contains(definition, "root", "Integral") else 5):
        point = sample(definition, draw)
        (exact,) = Reference()(definition, point).values()
        expected = pytest.approx(complex(math.nan if exact is None else exact), 1e-11, nan_ok=True)
        assert complex(kernel(point)) == expected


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
