"""Hold every generated function to what its declaration says. New equations need no new test."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from made_up_maps import node
from radiospec_codegen.evidence.evaluators import as_generated, as_written
from radiospec_codegen.evidence.running import POINTS, points_for, repeated, run_erratum
from radiospec_codegen.evidence.trials import Trials, try_values
from radiospec_codegen.language.evidence import Property, Values
from radiospec_codegen.reference.evaluation import Reference
from support import LIBRARY, TOY, for_each

EVERYTHING = [*LIBRARY, *TOY]
# Whole thousandths: the edges and the middle of each range come up, but no denormal numbers.
SHARES = st.integers(0, 1000).map(lambda n: n / 1000)


def each(wanted):
    return for_each(EVERYTHING, wanted)


def checks_of(definition, kind):
    return [check for check in definition.all_checks if isinstance(check, kind)]


def explore(definition, trial):
    """Let hypothesis choose inputs from the declared ranges. At least one trial must count."""
    counted = []

    @settings(max_examples=max(settings().max_examples * points_for(definition) // POINTS, 2))
    @given(st.data())
    def run(data):
        result = trial(lambda: data.draw(SHARES))
        counted.append(result is not None and result is not False)

    run()
    assert any(counted) or repeated(trial, 1)


@each(lambda d: True)
def test_scalar_and_array_code_match_fifty_digits(module, definition, function_of):
    function = function_of(module, definition)
    trials = Trials(definition, as_generated(definition, function), Reference(grids=node))
    on_arrays = as_generated(definition, function, arrays=True)
    explore(definition, lambda draw: trials.accuracy(draw, on_arrays))


@each(lambda d: checks_of(d, Values))
@pytest.mark.parametrize("arrays", [False, True], ids=["scalar", "array"])
def test_expected_values(module, definition, arrays, function_of):
    evaluate = as_generated(definition, function_of(module, definition), arrays)
    for check in checks_of(definition, Values):
        assert try_values(definition, check, evaluate) > 0


@each(lambda d: checks_of(d, Property))
def test_limits_and_properties(module, definition, function_of):
    evaluate = as_generated(definition, function_of(module, definition))
    trials = Trials(definition, evaluate, Reference(30, node))
    for check in checks_of(definition, Property):
        explore(definition, lambda draw, check=check: trials.property(check, draw))


@each(lambda d: d.inverts is not None)
def test_inverses_both_ways(module, definition, function_of):
    reference = Reference(30, node)
    trials = Trials(
        definition, as_generated(definition, function_of(module, definition)), reference
    )
    forward = as_written(definition.inverts, reference)
    explore(definition, lambda draw: trials.round_trip(draw, forward))


@each(lambda d: d.errata)
def test_printed_forms_fail(module, definition, function_of):
    evaluate = as_generated(definition, function_of(module, definition))
    for item in definition.errata:
        assert run_erratum(definition, item, evaluate, Reference(30, node)).failure == ""
