"""What every generated function does with its inputs, shown on a few."""

import concurrent.futures
import datetime
import math
import multiprocessing
import pickle
import threading
import warnings

import numpy as np
import pytest

import radiospec
from benchmarks.work import WORK
from radiospec import p530_12
from radiospec._runtime.engines import workers
from radiospec._runtime.numerics import tiles

LINK = {
    "fade_depth_db": 40, "distance_km": 40, "frequency_ghz": 8, "tx_altitude_m": 150,
    "rx_altitude_m": 100, "refractivity_gradient_n_per_km": -300, "terrain_roughness_m": 50,
}  # fmt: skip
AT_40_DB = pytest.approx(17.4746e-4, rel=1e-5)  # p_0, worked out separately, times 1e-4
MANY = 9 * tiles.BLOCK + 7


def fade(**changes):
    return p530_12.multipath_percent(**{**LINK, **changes})


@pytest.mark.parametrize("value", [40, 40.0, np.float32(40), np.uint8(40), np.array(40)], ids=repr)
def test_a_scalar_gives_a_float(value):
    result = fade(distance_km=value)
    assert type(result) is float and result == AT_40_DB


@pytest.mark.parametrize("dtype", [np.int8, np.uint64, np.float16, np.float32, ">f8", object])
def test_arrays_are_computed_in_double_precision(dtype):
    result = fade(distance_km=np.array([40, 40], dtype))
    assert result.dtype == np.float64 and result == pytest.approx([fade()] * 2, rel=1e-13)


def test_inputs_are_neither_written_nor_returned(toy):
    values = np.linspace(8, 60, MANY)
    values.flags.writeable = False
    assert fade(distance_km=values, fade_depth_db=values[::-1]).shape == (MANY,)
    assert not np.shares_memory(toy.larger(x=values[:5], y=0), values)


@pytest.mark.parametrize("shape", [(700, 130), (3, MANY), (MANY, 2), (30, 40, 50)])
def test_a_grid_equals_its_flattened_form(shape):
    axes = np.ix_(*(np.linspace(10, 30, n) for n in shape))
    names = ["distance_km", "fade_depth_db", "terrain_roughness_m"]
    flat = (axis.ravel() for axis in np.broadcast_arrays(*axes))
    grid = fade(**dict(zip(names, axes, strict=False)))
    assert grid.shape == shape
    np.testing.assert_allclose(grid.ravel(), fade(**dict(zip(names, flat, strict=False))), 1e-13)


def test_empty_input_gives_an_empty_result():
    assert fade(distance_km=np.empty((0, 3))).shape == (0, 3)
    with pytest.raises(ValueError, match="frequency_ghz must be above 0"):
        fade(distance_km=[], frequency_ghz=-1)


def test_shapes_that_do_not_broadcast_are_named():
    with pytest.raises(ValueError, match=r"distance_km \(2,\); frequency_ghz \(3,\)"):
        fade(distance_km=[10, 20], frequency_ghz=[6, 7, 8])


@pytest.mark.parametrize(
    ("value", "words"),
    [
        (-1, "but is -1$"),
        (0.0, "but is 0.0$"),
        (math.inf, "but is inf$"),
        ([math.nan, -2.5], "but is -2.5 at index 1$"),
        ([[10, 10], [10, 0]], r"but is 0 at index \(1, 1\)$"),
        (np.r_[np.full(MANY, 10.0), -3], f"but is -3.0 at index {MANY}$"),
    ],
)
def test_outside_the_domain(value, words):
    with pytest.raises(ValueError, match=f"distance_km must be above 0, {words}"):
        fade(distance_km=value)


@pytest.mark.parametrize(
    "value",
    ["12", None, True, 1j, [10, None], [10, True], [10, "12"], np.array([1j]), {10},
     datetime.date(2020, 1, 1), np.array([1], "timedelta64[s]")],
    ids=repr,
)  # fmt: skip
def test_what_is_no_number_is_refused(value):
    with pytest.raises(TypeError, match="distance_km must hold real numbers"):
        fade(distance_km=value)


def test_one_warning_a_call_names_parameter_range_source_and_count():
    distances = np.r_[np.full(MANY, 40.0), 5, 6]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = fade(distance_km=distances, terrain_roughness_m=2)
    (warning,) = caught
    assert warning.category is radiospec.ValidityWarning and warning.filename == __file__
    for words in ("distance_km", "7.5 to 185 km", "P.530-12", f"2 of {MANY + 2}", "terrain_rough"):
        assert words in str(warning.message)
    assert np.isfinite(result).all()


def test_a_warning_about_an_inner_value_names_the_callers_inputs():
    with pytest.warns(radiospec.ValidityWarning, match="tx_altitude_m = 2000, rx_altitude_m = 100"):
        fade(tx_altitude_m=2000)


def test_validity_is_set_for_one_thread_only():
    entered, finished, seen = threading.Event(), threading.Event(), []

    def strict():
        with radiospec.validity("raise"):
            entered.set()
            finished.wait(10)
            with pytest.raises(radiospec.ValidityError) as caught:
                fade(distance_km=np.full(MANY, 5.0))
            seen.append(caught.value)

    thread = threading.Thread(target=strict)
    thread.start()
    entered.wait(10)
    with pytest.warns(radiospec.ValidityWarning):
        fade(distance_km=5)
    with warnings.catch_warnings(action="error"), radiospec.validity("ignore"):
        fade(distance_km=5)
    finished.set()
    thread.join()
    assert isinstance(seen[0], ValueError)
    with pytest.raises(ValueError, match="raise, warn, ignore"), radiospec.validity("quiet"):
        pass


@pytest.mark.parametrize("many", [False, True])
def test_no_answer_is_nan_and_a_warning(toy_package, toy, many):
    cases = [
        (toy.guarded, {"y": 3.0}, "y is above 2"),
        (toy.branch_on_nan, {"y": -1.0}, "the formula has no value"),
        (toy.too_large, {"x": 1.2}, "not 0 to 100"),
        (toy.product_log, {"r": 1e9}, "no x from 0.01 to 10"),
        (toy.log_quadratic_inverse, {"r": 1e-9}, "no x from 0.01 to 10"),
    ]
    for function, inputs, words in cases:
        with pytest.warns(toy_package.NoResultWarning, match=words):
            result = function(**{k: [v, v] if many else v for k, v in inputs.items()})
        assert np.isnan(result).all()


def test_a_branch_not_taken_spoils_nothing(toy):
    with warnings.catch_warnings(action="error"):
        assert toy.guarded(y=[-1, 0, 1]).tolist() == [7, 7, 0]
    with pytest.raises(ValueError, match=r"y is below -2 .*first at index 1: y = -3"):
        toy.guarded(y=[0, -3])


def test_tables_hold_their_edges_and_list_what_they_have(toy):
    assert toy.looked_up(colour=["red", " Red", "RED"], x=[1, 2, 3]).tolist() == [10, 10, 30]
    with pytest.raises(
        ValueError, match=r"red, x 1 to 2; red, x 3; blue, x 2 to 4\. Give the gain"
    ):
        toy.looked_up(colour="red", x=2.5)
    with pytest.raises(ValueError, match="one of red, blue, but is 'green' at index 1"):
        toy.looked_up(colour=["red", "green"], x=1)


def test_an_absent_input_blanks_only_what_needs_it(toy):
    with warnings.catch_warnings(action="error"):
        for result in (toy.budget(x=3), toy.budget(x=[3])):
            assert result.r == 3 and np.isnan(result.u) and result.is_big


def test_axes_must_agree(toy):
    with pytest.raises(ValueError, match="has 2 items on its last axis; it needs 3"):
        toy.picked(t=[1, 2, 3], v=[1, 2])
    with pytest.raises(ValueError, match="has 0 items"):
        toy.axis_sum(v=[], x=1)
    values = np.arange(3.0 * MANY).reshape(MANY, 3)
    assert (toy.axis_sum(v=values, x=[[1], [2]]) == values.sum(axis=1) * [[1], [2]]).all()


def test_draws_come_from_the_callers_generator(toy):
    draws = toy.noisy(x=1, y=2, rng=np.random.default_rng(5), size=4)
    assert (draws == 1 + 2 * np.random.default_rng(5).standard_normal(4)).all()
    with pytest.raises(TypeError, match=r"numpy\.random\.Generator"):
        toy.noisy(x=1, y=2, rng=5)


def sweep(_=None):
    return fade(fade_depth_db=np.linspace(0, 50, MANY)).tobytes()


def test_results_do_not_depend_on_threads(monkeypatch):
    with radiospec.threads(1):
        alone = sweep()
    monkeypatch.setenv("RADIOSPEC_THREADS", "3")
    assert workers.thread_count() == 3
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert set(pool.map(sweep, range(8))) == {alone}
    monkeypatch.setenv("RADIOSPEC_THREADS", "none")
    with pytest.raises(ValueError, match="RADIOSPEC_THREADS"):
        sweep()


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="needs fork")
def test_a_call_works_after_a_fork():
    with radiospec.threads(2):
        before = sweep()
        child = multiprocessing.get_context("fork").Process(target=lambda: exit(sweep() != before))
        child.start()
        child.join(60)
    assert child.exitcode == 0


def test_ctrl_c_stops_every_thread():
    done, interrupted = [], threading.Event()

    def work(item):
        if threading.current_thread() is threading.main_thread():
            interrupted.set()
            raise KeyboardInterrupt
        interrupted.wait(10)
        done.append(np.ones(10_000).sum())

    with radiospec.threads(2), pytest.raises(KeyboardInterrupt):
        workers.run_all(work, range(1, 100_000))
    assert len(done) < 50_000


def test_many_large_results_are_ordinary_arrays():
    work = next(work for work in WORK if work.name == "radio_budget")
    values = work.inputs(600_000, "swept")
    result = work.function(**values)
    one = work.function(**{**values, "distance_km": values["distance_km"][-1]})
    assert [field[-1] for field in result] == pytest.approx(list(one), rel=1e-12)
    result.data_margin_db[:] = 7
    assert (pickle.loads(pickle.dumps(result.data_margin_db)) == 7).all()
