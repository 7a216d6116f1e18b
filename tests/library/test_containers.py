"""Quantities, pandas, xarray, masked arrays and Dask, through the public functions."""

import pickle
import subprocess
import sys

import astropy.table
import astropy.units as u
import dask.array as da
import numpy as np
import pandas as pd
import pint
import pint_pandas  # noqa: F401  (registers the "pint[...]" dtypes)
import pytest
import xarray as xr
from astropy.utils.masked import Masked
from distributed import Client, LocalCluster

import radiospec
from radiospec import p530_12, p838_3
from radiospec._runtime.call.quantities import magnitude
from support import LIBRARY

ureg = pint.UnitRegistry()
Q = ureg.Quantity
# ITU-R P.838-3, Table 5: at 1 mm/h the attenuation is k, here for 10, 20 and 30 GHz.
K_H = pytest.approx([0.01217, 0.09164, 0.2403], rel=5e-4)
K_20 = pytest.approx(0.09164, rel=1e-4)


def gamma(frequency, rain=1.0, tilt=0.0):
    return p838_3.specific_attenuation_db_per_km(
        frequency_ghz=frequency, rain_rate_mm_per_h=rain, tilt_deg=tilt
    )


@pytest.mark.parametrize(
    "frequency",
    [
        Q(np.array([1e4, 2e4, 3e4]), "MHz"),
        pint.UnitRegistry().Quantity([1e10, 2e10, 3e10], "Hz"),
        [Q(10, "GHz"), Q(2e4, "MHz"), 3e7 * u.kHz],
        [1e4, 2e4, 3e4] * u.MHz,
        astropy.table.Column([1e4, 2e4, 3e4], unit="MHz"),
        pd.Series([Q(1e4, "MHz"), Q(20, "GHz"), Q(3e4, "MHz")]),
        pd.Series([1e4, 2e4, 3e4], dtype="pint[MHz]"),
        xr.DataArray(Q(np.array([1e4, 2e4, 3e4]), "MHz")),
        Q(da.from_array(np.array([1e4, 2e4, 3e4])), "MHz"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_quantity_is_converted(frequency):
    assert list(np.asarray(gamma(frequency))) == K_H


def test_a_scalar_quantity_gives_a_float():
    result = gamma(Q(2e4, "MHz"), 1000 * u.um / u.h, Q(np.pi, "rad"))
    assert type(result) is float and result == K_20


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [
        (Q(30, "dBm"), "dBW", 0),
        (Q(10, "W"), "dBW", 10),
        (Q(30, "dBm"), "W", 1),
        (Q(3, "dB"), "dBi", 3),
        (Q(2, "dB/m"), "dB/km", 2000),
        (Q(0.25, ""), "%", 25),
        (Q(20, "degC"), "K", 293.15),
        (Q(1e-20, "W/Hz"), "dB(W/Hz)", -200),
        (30 * u.dB(u.mW), "dBW", 0),
        (10 * u.W, "dBW", 10),
        (3 * u.dB, "dBi", 3),
        (2 * u.dB / u.m, "dB/km", 2000),
        (30 * u.percent, "%", 30),
        (293.15 * u.K, "degC", 20),
        (np.float32(0.1) * u.km, "m", 100.00000149011612),
    ],
)
def test_decibels_percent_and_temperatures(value, unit, expected):
    assert magnitude(value, unit, "x") == pytest.approx(expected, rel=1e-12, abs=1e-12)


@pytest.mark.parametrize(
    ("value", "unit"),
    [
        (Q(1, "s"), "km"),
        (Q(30, "deg"), "%"),
        (Q(30, "%"), "deg"),
        (Q(1, "rad/s"), "GHz"),
        (Q(2, ""), "dB"),
        (Q(3, "dBm"), "dB"),
        (Q(3, "dB"), "dBW"),
        (1 * u.s, "km"),
        (30 * u.deg, "%"),
        (2 * u.one, "dB"),
        (3 * u.dB, "dBW"),
    ],
)
def test_another_dimension_is_refused(value, unit):
    with pytest.raises(TypeError, match="cannot take a value in"):
        magnitude(value, unit, "x")


def test_every_ordinary_unit_of_the_library_can_be_given():
    units = {q.unit for _, definition in LIBRARY for q in definition.inputs}
    for unit in sorted(x for x in units if x and "dB" not in x and "N_unit" not in x):
        assert magnitude(Q(2.0, unit), unit, unit) == pytest.approx(2)


def test_a_unit_is_never_dropped():
    with pytest.raises(TypeError, match="frequency_ghz is in GHz"):
        gamma([20, Q(3, "km")])
    with pytest.raises(TypeError, match="say MHz"):
        gamma(xr.DataArray([2e4], attrs={"units": "MHz"}))
    assert gamma(20, xr.DataArray([1], attrs={"units": "mm h-1"}))[0] == K_20


def test_a_series_keeps_its_index_and_pairs_by_label():
    frequency = pd.Series([10, 20, 30], index=list("abc"), dtype="Int64")
    result = gamma(frequency, pd.Series([1, 0, 1], index=list("bca")))
    assert list(result.index) == list("abc")
    assert result.name == "specific_attenuation_db_per_km"
    assert result["b"] == K_20 and result["c"] == 0
    assert np.isnan(gamma(pd.Series([20, pd.NA], dtype="Float64"))[1])


@pytest.mark.parametrize("index", [list("abd"), list("aab"), [0, 1, 2]])
def test_series_with_other_labels_are_refused(index):
    with pytest.raises(ValueError, match="index of rain_rate_mm_per_h differs"):
        gamma(pd.Series([10, 20, 30], index=list("abc")), pd.Series([1, 1, 1], index=index))


def test_pandas_along_an_axis(toy):
    assert toy.axis_sum(v=pd.Series([1, 2, 3]), x=2) == 12
    frame = pd.DataFrame([[1, 3], [2, 2]], index=["p", "q"])
    assert toy.axis_sum(v=frame, x=pd.Series([1, 10], index=["q", "p"])).to_dict() == {
        "p": 40,
        "q": 4,
    }
    assert toy.normalised(v=frame).loc["p"].tolist() == [0.25, 0.75]
    assert toy.looked_up(colour=pd.Series(["RED", None], dtype="category"), x=2).tolist()[0] == 10


def test_xarray_broadcasts_by_name():
    frequency = xr.DataArray([10, 20, 30], coords={"f": [10, 20, 30]})
    rain = xr.DataArray([0, 1], coords={"site": ["dry", "wet"]})
    result = gamma(frequency, rain)
    assert result.dims == ("f", "site") and result.attrs == {"units": "dB/km"}
    assert list(result.sel(site="wet").values) == K_H
    with pytest.raises(ValueError, match="align"):
        gamma(frequency, xr.DataArray([1, 1, 1], coords={"f": [1, 2, 3]}))


def test_xarray_finds_an_axis_by_name(toy):
    values = xr.DataArray([[1, 2], [3, 4], [5, 6]], dims=("items", "case"))
    assert toy.axis_sum(v=values, x=1).values.tolist() == [9, 12]
    lazy = toy.budget(x=values.chunk(1), y=2)
    assert isinstance(lazy.u.data, da.Array) and lazy.u.compute().values.tolist() == [[4, 4]] * 3


@pytest.mark.parametrize(
    "frequency",
    [
        np.ma.array([20, -999], mask=[0, 1]),
        Masked([2e4, -999] * u.MHz, mask=[False, True]),
        astropy.table.MaskedColumn([2e4, -999], unit="MHz", mask=[False, True]),
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_mask_is_kept(frequency):
    result = gamma(frequency, [[1], [1]])
    assert result.mask.tolist() == [[False, True]] * 2 and result[0, 0] == K_20


def test_a_masked_item_of_a_list_is_missing():
    assert np.isnan(gamma([20, np.ma.masked])[1])


def test_dask_stays_lazy_on_a_cluster():
    frequency = da.from_array(np.array([10.0, 20, 30]), chunks=2)
    result = gamma(frequency, [[1], [0]])
    bad = gamma(-frequency)
    with radiospec.validity("raise"):
        beyond = gamma(frequency * 100)
    assert isinstance(result, da.Array) and result.shape == (2, 3)
    options = {"n_workers": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(**options) as cluster, Client(cluster):
        assert list(result.compute()[0]) == K_H
        with pytest.raises(ValueError, match="frequency_ghz must be above 0"):
            bad.compute()
        with pytest.raises(radiospec.ValidityError):
            beyond.compute()


def test_dask_along_an_axis(toy):
    values = da.from_array(np.arange(1.0, 7).reshape(2, 3), chunks=1)
    assert toy.axis_sum(v=values, x=[1, 2]).compute().tolist() == [6, 30]
    with pytest.raises(TypeError, match="one rng cannot serve"):
        toy.noisy(x=values, y=1, rng=np.random.default_rng(0))


def test_functions_and_results_pickle():
    assert pickle.loads(pickle.dumps(p530_12.multipath_percent)) is p530_12.multipath_percent
    result = p838_3.power_law_coefficients(frequency_ghz=20, tilt_deg=0)
    assert pickle.loads(pickle.dumps(result)).coefficient_db_per_km == K_20


def test_nothing_heavy_is_imported():
    program = """
import sys, numpy as np
before = np.geterr()
from radiospec import p530_12, p838_3
p530_12.multipath_percent
for f in (20.0, [20], np.ma.array([20.0])):
    p838_3.specific_attenuation_db_per_km(frequency_ghz=f, rain_rate_mm_per_h=1, tilt_deg=0)
heavy = "sympy pint jinja2 scipy mpmath pandas xarray dask astropy radiospec_codegen".split()
print([name for name in heavy if name in sys.modules], np.geterr() == before)
"""
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    assert done.stdout.strip() == "[] True"
