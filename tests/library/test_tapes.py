"""A large call replays a recording of its kernel. It must give what the kernel itself gives."""

import random

import numpy as np
import pytest

from radiospec import p530_12, p838_3, sa1014_2, sa1742
from radiospec._runtime.engines import plans
from radiospec_codegen.backends.examples import contains, example_of, resolved
from radiospec_codegen.backends.python.introspection import runtime_of
from radiospec_codegen.model.sampling import sample, span
from radiospec_codegen.reference.evaluation import Reference
from support import LIBRARY, TOY, example_inputs, for_each

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
CASES, BLOCK = 48, 20
MANY = 2 * plans.TAPED_FROM


def both_ways(function, values, monkeypatch):
    """The results and findings of the kernel, then of its tape, on the same small blocks."""
    calls, own = runtime_of(function, "calls"), runtime_of(function, "engines.plans")
    for plan in (
        lambda call: own.Plan(
            lambda args, outs: call.method.listed(call.method.kernel(*args)), BLOCK
        ),
        lambda call: own.taped(call, BLOCK)._replace(block=BLOCK),
    ):
        monkeypatch.setattr(calls, "plan", plan)
        with np.errstate(all="ignore"):
            yield calls.diagnose(function, {**values, "rng": np.random.default_rng(0)})


def layouts(definition):
    """Every input an array, with a gap; one input swept; and inputs across and down a grid."""
    rng, example = random.Random(5), {**definition.defaults, **example_of(definition).inputs}
    along = {q: np.size(value) for q, value in example.items() if q.axis and value is not None}
    given = [q for q in definition.inputs if not q.is_drawn]
    if not given:
        yield from ({"size": CASES}, {"size": (6, 8)})
        return
    drawn = (sample(definition, rng.random) for _ in range(CASES))
    points = [resolved(Reference(15), point) or example for point in drawn]
    columns = {
        q.key: np.array([np.resize(p[q], along.get(q, 1)) if q.axis else p[q] for p in points])
        for q in given
        if all(p.get(q) is not None for p in points) and (q in along or not q.axis)
    }
    fixed = {q.key: example[q] for q in given}
    swept = rng.choice(list(columns))
    gap = columns[swept].astype(object if columns[swept].dtype.kind == "U" else complex)
    gap[3] = np.nan
    gap = gap.real if columns[swept].dtype.kind in "if" else gap
    yield {**fixed, **columns, swept: gap}
    yield {**fixed, swept: columns[swept]}
    forms = [lambda x: x[:6, None], lambda x: x[:8], lambda x: x[:1]]
    forms.append(lambda x: x.reshape(6, 8, *x.shape[1:]))
    grid = {key: rng.choice(forms)(x) for key, x in columns.items() if rng.random() < 0.6}
    yield {**fixed, **grid, swept: forms[0](columns[swept])}
    # The samples leave out an optional input that cannot be given with some other one.
    optional = [q for q, default in definition.defaults.items() if default is None]
    for q in (q for q in given if q.key not in columns):
        limits = span(definition, q)
        for other in (q, *(other for other in optional if example[other] is not None)):
            yield {**fixed, other.key: None, q.key: np.linspace(limits.low, limits.high, CASES)}


@for_each([*LIBRARY, *TOY], lambda d: d.inputs)
def test_a_tape_gives_what_its_kernel_gives(module, definition, function_of, monkeypatch):
    # A search stops, and rows are summed, in a way that depends on which elements are at hand.
    is_exact = not contains(definition, "root", "Integral", "state")
    for values in layouts(definition):
        (expected, told), (results, found) = both_ways(
            function_of(module, definition), values, monkeypatch
        )
        for name, result in results.items():
            if is_exact or result.dtype == bool:
                np.testing.assert_array_equal(result, expected[name], name, strict=True)
            else:
                np.testing.assert_allclose(result, expected[name], 1e-9, 1e-11, err_msg=name)
        np.testing.assert_equal(found, told)


def budget(module, **changes):
    inputs = example_inputs(LIBRARY.find(f"{module.__name__.split('.')[1]}.link_budget")[1])
    return module.link_budget(**{**inputs, **changes})


@pytest.mark.parametrize("module", [sa1742, sa1014_2])
def test_each_result_of_a_large_call_is_an_array_of_its_own(module):
    distances, losses = np.linspace(1e8, 2e8, MANY), np.zeros(MANY)
    results = budget(module, distance_km=distances, tx_loss_db=losses)
    for place, result in enumerate(results):
        assert result.flags.writeable and result.shape == (MANY,)
        assert not any(np.shares_memory(result, x) for x in (*results[:place], distances, losses))
    last = budget(module, distance_km=2e8, tx_loss_db=0.0)
    np.testing.assert_allclose([result[-1] for result in results], last, 1e-12)


def test_a_recording_is_not_used_for_other_fixed_inputs():
    rates = np.linspace(1, 100, MANY)
    for frequency in (10.0, 20.0, np.array([30.0]), 10.0):
        inputs = {"frequency_ghz": frequency, "tilt_deg": 0}
        many = p838_3.specific_attenuation_db_per_km(rain_rate_mm_per_h=rates, **inputs)
        one = p838_3.specific_attenuation_db_per_km(rain_rate_mm_per_h=100, **inputs)
        assert many[-1] == pytest.approx(one, 1e-12)


def test_only_a_large_call_is_recorded_and_only_once(monkeypatch):
    from radiospec._runtime.engines import recording

    recorded, record = [], recording.record
    monkeypatch.setattr(recording, "record", lambda *args: recorded.append(1) or record(*args))
    monkeypatch.setattr(plans, "_last", {})
    inputs = example_inputs(LIBRARY.find("p530_12.multipath_percent")[1])
    for size, count in ((1000, 0), (MANY, 1), (MANY + 1, 1)):
        p530_12.multipath_percent(**{**inputs, "fade_depth_db": np.linspace(0, 50, size)})
        assert len(recorded) == count
