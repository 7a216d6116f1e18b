"""A map is read alike by a call of any size, against the formulas of the made-up maps."""

import contextlib

import dask.array as da
import numpy as np
import pytest

import made_up_maps as made_up
import radiospec
from made_up_maps import READERS, TOY_NODES
from radiospec import p839_4
from radiospec._runtime.engines import block, plans

MANY = plans.TAPED_FROM + 1234
SIZES = pytest.mark.parametrize("size", [5, 100_000, MANY])


def places(*shape):
    """Latitudes and longitudes, with the poles and the ends of the range of longitude."""
    rng = np.random.default_rng(7)
    latitudes, longitudes = rng.uniform(-90, 90, shape), rng.uniform(-180, 360, shape)
    latitudes.flat[[0, -1]], longitudes.flat[[0, -1]] = (90, -90), (360, -180)
    return latitudes, longitudes


def with_gaps():
    latitudes, longitudes = places(MANY)
    latitudes[::1000] = longitudes[5::777] = latitudes[100_000:200_000] = np.nan
    return latitudes, longitudes


LAYOUTS = {
    "a list": lambda: places(MANY),
    "the least that is taped": lambda: places(plans.TAPED_FROM),
    "gaps": with_gaps,
    "a broadcast grid": lambda: (places(501, 1)[0], places(600)[1]),
    "the shape of a map": lambda: (places(9, 121, 1)[0], places(241)[1]),
    "a transposed mesh": lambda: [x.T for x in places(501, 600)],
    "one latitude": lambda: (51.47, places(MANY)[1]),
    "one longitude": lambda: (places(MANY)[0], [-0.14]),
    "no latitude": lambda: (np.nan, places(MANY)[1]),
    "whole degrees": lambda: [x.astype(np.int16) for x in places(MANY)],
}


def height(latitude, longitude):
    return p839_4.mapped_isotherm_height_km(latitude_deg=latitude, longitude_deg=longitude)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("RADIOSPEC_DATA", str(tmp_path))
    return tmp_path


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", READERS)
def test_every_map_in_every_layout(name, layout, with_maps):
    (module, function), (latitude, longitude) = name.split("."), LAYOUTS[layout]()
    read = getattr(getattr(radiospec, module), function)
    found = read(latitude_deg=latitude, longitude_deg=longitude)
    expected = READERS[name](latitude, longitude)
    assert found.shape == expected.shape and found.size >= plans.TAPED_FROM
    np.testing.assert_allclose(found, expected, 1e-12)


def test_threads_do_not_change_the_result(with_maps):
    at = with_gaps()
    with radiospec.threads(1):
        alone = height(*at)
    with radiospec.threads(4):
        np.testing.assert_array_equal(height(*at), alone)
    np.testing.assert_allclose(alone, made_up.ISOTHERM.at(*at), 1e-12)


def test_dask_with_large_chunks(with_maps):
    latitudes, longitudes = places(2 * MANY + 9)
    lazy = height(da.from_array(latitudes, MANY), da.from_array(longitudes, MANY))
    np.testing.assert_allclose(lazy.compute(), made_up.ISOTHERM.at(latitudes, longitudes), 1e-12)


def test_an_impossible_place_is_named(with_maps):
    latitudes, longitudes = places(MANY)
    latitudes[200_000] = np.inf
    with pytest.raises(ValueError, match=r"latitude_deg must be .* at index 200000"):
        height(latitudes, longitudes)


@SIZES
def test_a_map_that_is_missing_damaged_stored_and_replaced(size, folder):
    at = places(size)
    with pytest.raises(FileNotFoundError, match=r"h0\.txt of ITU-R P\.839-4.*radiospec maps add"):
        height(*at)
    path = made_up.put(folder, "p839_h0", np.ones((2, 2)))
    with pytest.raises(OSError, match="is damaged"):
        height(*at)
    for level in (2, 5):
        made_up.put(folder / "next", "p839_h0", np.full((121, 241), level)).replace(path)
        np.testing.assert_allclose(height(*at), level, 1e-12)
    path.unlink()
    with pytest.raises(FileNotFoundError):
        height(*at)


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("size", [200_000, MANY])
def test_a_map_that_is_replaced_during_a_call_is_not_mixed_in(size, threads, folder, monkeypatch):
    path = made_up.put(folder, "p839_h0", np.full((121, 241), 2))
    waiting, compute = (
        [made_up.put(folder / "next", "p839_h0", np.full((121, 241), 5))],
        block.compute,
    )

    def compute_then_replace(*args):
        compute(*args)
        with contextlib.suppress(IndexError):
            waiting.pop().replace(path)

    monkeypatch.setattr(block, "compute", compute_then_replace)
    with radiospec.threads(threads):
        for level in (2, 5):
            np.testing.assert_allclose(height(*places(size)), level, 1e-12)


@SIZES
def test_beyond_a_users_own_grid_there_is_no_result(size, toy_package, with_maps):
    x, y = np.resize([0.5, 2.5, 3.5, 1.5, 1.5], size), np.resize([3.5, 0.5, 0.5, -0.5, 4.5], size)
    with pytest.warns(toy_package.NoResultWarning):
        found = toy_package.toy.mapped(x=x, y=y)
    np.testing.assert_array_equal(found, np.resize([7, 3, np.nan, np.nan, np.nan], size))


@SIZES
@pytest.mark.parametrize("share", [0.01, 0.5, 1])
def test_a_users_own_grid_in_a_branch(size, share, toy, with_maps):
    rng = np.random.default_rng(2)
    x, y = rng.uniform(0.1, 3.9, size), share - rng.random(size)
    expected = np.where(y > 0, TOY_NODES[1, x.astype(int)], x)
    np.testing.assert_array_equal(toy.mapped_in_a_branch(x=x, y=y), expected)


@SIZES
def test_a_users_own_grid_in_a_sum_a_root_and_an_integral(size, toy, with_maps):
    x = np.linspace(0.1, 3.9, size)
    nodes = TOY_NODES[:, x.astype(int)]
    found = toy.mapped_along_an_axis(v=[0.5, 2.5], x=x)
    np.testing.assert_allclose(found, nodes[0] + nodes[2] + 13 * x, 1e-12)
    np.testing.assert_allclose(toy.mapped_integral(x=x), x * (nodes[0] + nodes[1]), 1e-12)
    u = toy.mapped_root(x=x)
    np.testing.assert_allclose(u * np.exp(u) * nodes[0], x, 1e-11)


@SIZES
@pytest.mark.parametrize("swept", ["x", "y", "xy"])
def test_a_branch_that_nothing_takes_needs_no_map(size, swept, toy, folder):
    inputs = {name: np.full(size, v) if name in swept else v for name, v in (("x", 2.5), ("y", -1))}
    np.testing.assert_array_equal(toy.mapped_in_a_branch(**inputs), np.full(size, 2.5))
    with pytest.raises(FileNotFoundError, match=r"levels\.txt"):
        toy.mapped_in_a_branch(**inputs | {"y": np.linspace(-1, 0.001, size)})
