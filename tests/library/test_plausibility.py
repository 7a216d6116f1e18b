"""A value that is possible, but almost surely a slip, gives its result and names the mistake."""

import math
import re

import numpy as np
import pytest

import made_up_maps
import radiospec
from command import run
from radiospec import (
    p453_14,
    p525_5,
    p530_12,
    p530_19,
    p676_13,
    p837_8,
    p1238_13,
    sa1014_2,
)
from radiospec._runtime import diagnose
from radiospec_codegen.backends.examples import example_of
from radiospec_codegen.backends.typeset.wording import allowed
from radiospec_codegen.language import DeclarationError, at_most, quantity
from support import LIBRARY, for_each

pytestmark = pytest.mark.filterwarnings("error::radiospec.ValidityWarning")
LINK = {
    "distance_km": 35, "frequency_ghz": 8, "rain_rate_mm_per_h": 42, "tilt_deg": 90,
    "tx_altitude_m": 210, "rx_altitude_m": 195, "mean_terrain_altitude_m": 60,
    "log_geoclimatic_factor": -4.9, "refractivity_rise_n": 20, "tx_power_dbm": 20,
    "tx_gain_dbi": 38, "rx_gain_dbi": 38, "rx_threshold_dbm": -72,
}  # fmt: skip
SLIP = "plausible range|saturation|terrain's mean|reaches the frequency|under a wavelength"


def remarks(function, **inputs):
    return " ".join(finding.text for finding in diagnose(function, inputs)[1])


@pytest.mark.parametrize("form", [float, np.atleast_1d, lambda x: np.full(40_000, x)])
@pytest.mark.parametrize(
    ("name", "value", "mistake"),
    [
        ("tx_power_dbm", 200, "in mW"),
        ("rx_threshold_dbm", 72, "minus sign"),
        ("frequency_ghz", 11000, "in MHz"),
        ("tx_altitude_m", -9999, "missing value"),
        ("mean_terrain_altitude_m", -9999, "missing value"),
        ("rx_gain_dbi", 6310, "a ratio"),
        ("rain_rate_mm_per_h", 800, "rainfall of a year"),
        ("frequency_separation_ghz", 28, "in MHz"),
    ],
)
def test_a_slip_in_a_link_is_named(name, value, mistake, form):
    told = f"{name} is outside its plausible range, .*{mistake}"
    with pytest.warns(radiospec.ValidityWarning, match=told):
        p530_19.availability(**{**LINK, name: form(value)})


def test_a_rain_height_in_km():
    with pytest.warns(radiospec.ValidityWarning, match="mean_rain_height_m .* may be in km"):
        p530_19.availability(**LINK, mean_rain_height_m=2, rain_probability_percent=5)


def test_the_value_is_unchanged_and_the_setting_holds():
    inputs = {"distance_km": 10, "frequency_ghz": 11000}
    loss = pytest.approx(20 * math.log10(4 * math.pi * 1e4 * 11e12 / 299792458))
    with pytest.warns(radiospec.ValidityWarning, match="at most 1000 GHz: it may be in MHz"):
        assert p525_5.free_space_loss_db(**inputs) == loss
    with radiospec.validity("ignore"):
        assert p525_5.free_space_loss_db(**inputs) == loss
    with pytest.raises(radiospec.ValidityError), radiospec.validity("raise"):
        sa1014_2.free_space_loss_db(distance_km=1e8, frequency_ghz=8450)


@for_each(
    list(LIBRARY),
    lambda d: any(q.plausible for q in d.inputs) and not any(q.is_drawn for q in d.inputs),
)
def test_every_function_warns_of_a_slip_and_not_of_its_example(module, definition, function_of):
    function, point = function_of(module, definition), example_of(definition).inputs
    inputs = {q.key: value for q, value in point.items()}
    assert not re.search(SLIP, remarks(function, **inputs))
    slipped = next(q for q in definition.inputs if q.plausible)
    limits, mistake = slipped.plausible[0]
    value = limits.low - 1 if limits.high == math.inf else limits.high + 1
    assert mistake in remarks(function, **{**inputs, slipped.key: value})


AIR = {"frequency_ghz": 23, "dry_pressure_hpa": 1000, "temperature_k": 288.15}
PATH = {"distance_km": 20, "mean_terrain_altitude_m": 600}
CHANNELS = {"fade_margin_db": 40, "frequency_ghz": 2}


@pytest.mark.parametrize(
    ("function", "inputs", "name", "sound", "slip", "told"),
    [
        # Air at 15 °C holds 12.8 g/m³, which is 17.0 hPa.
        (
            p676_13.specific_attenuation_db_per_km,
            AIR,
            "vapour_density_g_per_m3",
            12.9,
            14,
            "saturation",
        ),
        (p530_19.availability, LINK, "vapour_density_g_per_m3", 12.9, 60, "saturation"),
        (
            p453_14.refractivity_n,
            {"dry_pressure_hpa": 1000, "temperature_k": 288.15},
            "vapour_pressure_hpa",
            17.1,
            19,
            "saturation",
        ),
        (
            p530_19.mean_clearance_m,
            {**PATH, "rx_altitude_m": 1400},
            "tx_altitude_m",
            300,
            30,
            "terrain's mean",
        ),
        (
            p530_19.mean_clearance_m,
            {**PATH, "rx_altitude_m": 650},
            "tx_altitude_m",
            620,
            300,
            "terrain's mean",
        ),
        (
            p530_19.frequency_diversity_improvement,
            {**CHANNELS, "occurrence_factor_percent": 10},
            "frequency_separation_ghz",
            0.028,
            3.5,
            "reaches the frequency",
        ),
        (
            p530_12.frequency_diversity_improvement,
            {**CHANNELS, "distance_km": 40},
            "frequency_separation_ghz",
            0.028,
            3.5,
            "reaches the frequency",
        ),
        # The wavelength is 0.2998 m at 1 GHz.
        (
            p525_5.free_space_loss_db,
            {"frequency_ghz": 1},
            "distance_km",
            3e-4,
            2.9e-4,
            "wavelength",
        ),
        (
            p525_5.rounded_loss_db,
            {"frequency_mhz": 1000},
            "distance_km",
            3e-4,
            2.9e-4,
            "wavelength",
        ),
        (p1238_13.free_space_loss_db, {"frequency_ghz": 1}, "distance_m", 0.3, 0.29, "wavelength"),
    ],
)
def test_slips_that_join_two_inputs(function, inputs, name, sound, slip, told):
    assert not re.search(SLIP, remarks(function, **inputs, **{name: sound}))
    for value, count in (slip, ""), ([sound, slip], r".*\[1 of 2 values"):
        with pytest.warns(radiospec.ValidityWarning, match=told + count):
            function(**inputs, **{name: value})


def test_saturated_air_is_no_slip():
    kelvin = np.linspace(233.2, 323.1, 50)
    air = p453_14.moist_air(
        total_pressure_hpa=1050, temperature_k=kelvin, relative_humidity_percent=100
    )
    moist = {"temperature_k": kelvin, "vapour_density_g_per_m3": air.vapour_density_g_per_m3}
    assert remarks(p676_13.specific_attenuation_db_per_km, **AIR | moist) == ""


def test_a_map_with_no_rain(tmp_path, monkeypatch):
    nodes = np.zeros((1441, 2881))
    nodes[720:] = 30
    made_up_maps.put(tmp_path, "p837_r001", nodes)
    monkeypatch.setenv("RADIOSPEC_DATA", str(tmp_path))
    assert p837_8.mapped_rain_rate_mm_per_h(latitude_deg=40, longitude_deg=-80) == 30
    with pytest.warns(radiospec.ValidityWarning, match="may be swapped"):
        assert p837_8.mapped_rain_rate_mm_per_h(latitude_deg=-80, longitude_deg=40) == 0


def test_the_range_is_shown_and_must_hold_the_typical_values():
    assert "Plausible: at most 1000." in " ".join(run("show p525_5.free_space_loss_db").out.split())
    plausible = [(at_most(5), "it may be in mm")]
    assert allowed(quantity("x", "x", "m", "X", plausible=plausible)) == "plausibly at most 5"
    with pytest.raises(DeclarationError, match="typical values of x must be plausible"):
        quantity("x", "x", "m", "X", typical=(1, 6), plausible=plausible)
