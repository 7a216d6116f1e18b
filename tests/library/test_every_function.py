"""The behaviour that all generated functions share, tried on each of them."""

import dataclasses
import doctest
import math
import random
import sys
import warnings

import numpy as np
import pytest

from radiospec_codegen.backends.examples import example_of
from radiospec_codegen.evidence.evaluators import as_generated
from radiospec_codegen.evidence.trials import Trials, _parsed, error_of, pairs
from radiospec_codegen.model.sampling import sample
from radiospec_codegen.reference.evaluation import Reference
from support import LIBRARY, TOY, for_each

FUNCTIONS = [
    (module, definition)
    for module, definition in [*LIBRARY, *TOY]
    if definition.inputs and not any(q.is_drawn for q in definition.inputs)
]
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def each(wanted=lambda definition: True):
    return for_each(FUNCTIONS, wanted)


def example(definition):
    point = {**definition.defaults, **example_of(definition).inputs}
    return {q: value for q, value in point.items() if value is not None}


def call(function, definition, point):
    result = function(**{q.key: value for q, value in point.items()})
    return list(result) if len(definition.outputs) > 1 else [result]


def repeated(quantity, value, count):
    return [[value] if quantity.axis and not isinstance(value, list) else value] * count


@each()
def test_any_one_input_broadcasts_every_field(module, definition, function_of):
    function, point = function_of(module, definition), example(definition)
    single = call(function, definition, point)
    for count, (quantity, value) in enumerate(point.items()):
        length = 1 + count % 3
        fields = call(function, definition, {**point, quantity: repeated(quantity, value, length)})
        for field, expected in zip(fields, single, strict=True):
            assert field.shape == (length, *np.shape(expected))
            np.testing.assert_allclose(field[-1], expected, rtol=1e-9, atol=1e-11)


@each()
def test_unlike_cases_in_one_call_equal_separate_calls(module, definition, function_of):
    function, draw = function_of(module, definition), random.Random(3).random
    trials = Trials(definition, as_generated(definition, function), Reference(20))
    along = {q: value for q, value in example(definition).items() if q.axis}
    points = (trials.point(draw, along) for _ in range(6))
    cases = [(point, results) for point in points if (results := trials.results(point))]
    cases = cases or [(example(definition), trials.results(example(definition)))]
    columns = {
        q: [repeated(q, point[q], 1)[0] for point, _ in cases]
        for q, value in cases[0][0].items()
        if value is not None
    }
    limit = definition.conditioning
    for quantity, field in zip(
        definition.outputs, call(function, definition, columns), strict=True
    ):
        expected = [results[quantity] for _, results in cases]
        expected = np.array(expected, dtype=float if quantity.kind != "complex" else complex)
        relative, absolute = (
            max(1e-9, limit.relative if limit else 0),
            limit.absolute if limit else 0,
        )
        np.testing.assert_allclose(field, expected, relative, max(absolute, 1e-11))


@each()
def test_whole_numbers_give_floats(module, definition, function_of):
    point = {
        q: int(value) if isinstance(value, float) and value.is_integer() else value
        for q, value in example(definition).items()
    }
    fields = call(function_of(module, definition), definition, point)
    for output, field in zip(definition.outputs, fields, strict=True):
        wanted = {"complex": complex, "flag": bool}.get(output.kind, float)
        assert type(field) is (np.ndarray if output.axis else wanted)


@each()
def test_nan_is_missing_and_silent(module, definition, function_of):
    function, point = function_of(module, definition), example(definition)
    for quantity, value in point.items():
        missing = [*value[:-1], math.nan] if isinstance(value, list) else math.nan
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            fields = call(function, definition, {**point, quantity: missing})
        assert not [w for w in caught if w.category.__name__ == "NoResultWarning"]
        for output, field in zip(definition.outputs, fields, strict=True):
            assert not np.any(field) if output.kind == "flag" else np.isnan(field).all()


@each()
def test_both_paths_agree_at_the_edges_of_each_domain(module, definition, function_of):
    function, point = function_of(module, definition), example(definition)
    paths = [as_generated(definition, function, arrays) for arrays in (False, True)]
    trials = Trials(definition, paths[0], Reference(20))
    for quantity in (q for q in point if q.kind == "real" and not q.axis):
        edges = (quantity.domain.low, quantity.domain.high, 0.0, 1e-30, 1e30, -1e30)
        for edge in {edge for edge in edges if edge in quantity.domain}:
            scalar, array = (trials.results({**point, quantity: edge}, path) for path in paths)
            assert (scalar is None) == (array is None), (quantity, edge)
            for output in scalar or () if abs(edge) not in (1e-30, 1e30) else ():
                for a, b in pairs(scalar[output], array[output]):
                    assert error_of(a, b, 1e-9, 1e-9) <= 1, (quantity, edge, output, a, b)


@each(lambda definition: definition.is_procedure)
def test_each_input_moves_some_result(module, definition, function_of):
    evaluate = as_generated(definition, function_of(module, definition))
    trials, draw = Trials(definition, evaluate, Reference(20)), random.Random(4).random
    unsampled = dataclasses.replace(definition, sampled={})
    idle = set(definition.inputs)
    cases = [x for check in definition.checks for x, _ in getattr(check, "cases", ())]
    for attempt in range(400 + 40 * len(cases)):
        left_out = {q: None for q, v in definition.defaults.items() if v is None and draw() < 0.3}
        point = trials.point(draw, left_out) if attempt else example(definition)
        # Some inputs count only away from the ordinary links that a definition samples.
        if attempt >= 400:
            point = {q: _parsed(q, x) for q, x in cases[attempt % len(cases)].items()}
            point = {**definition.defaults, **point}
        before = trials.results(point)
        for quantity in [q for q in definition.inputs if q in idle] if before else ():
            others = {q: point.get(q) for q in definition.inputs if q is not quantity}
            if trials.results(sample(unsampled, draw, others)) != before:
                idle.remove(quantity)
        if not idle:
            break
    assert not idle


@each()
def test_the_docstrings_example(module, definition, function_of):
    function = function_of(module, definition)
    names = dict(vars(sys.modules[function.__module__]))
    test = doctest.DocTestParser().get_doctest(function.__doc__, names, definition.name, None, 0)
    outcome = doctest.DocTestRunner().run(test)
    assert outcome.attempted and not outcome.failed
