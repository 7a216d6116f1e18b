"""`availability` and its two inverses, at the cases that a planner meets.

The figures were worked out from the Recommendation's formulas without radiospec.
"""

import math
import warnings

import numpy as np
import pytest

import radiospec
from radiospec import p530_12, p530_17, p530_19

LAKE = {
    "distance_km": 42,
    "frequency_ghz": 8,
    "tilt_deg": 90,
    "tx_altitude_m": 217,
    "rx_altitude_m": 206,
    "rain_rate_mm_per_h": 42,
}
OLD_CLIMATE = {
    "refractivity_gradient_n_per_km": -320,
    "terrain_roughness_m": 45,
    "latitude_deg": 48,
}
CLIMATE = {
    p530_12: OLD_CLIMATE,
    p530_17: OLD_CLIMATE,
    p530_19: {
        "mean_terrain_altitude_m": 122,
        "log_geoclimatic_factor": -4.7,
        "refractivity_rise_n": 18,
    },
}
SHORT = {"distance_km": 4, "frequency_ghz": 18, "tilt_deg": 90, "rain_rate_mm_per_h": 42}
RADIO = {"tx_power_dbm": 21, "tx_gain_dbi": 38.6, "rx_gain_dbi": 42.3, "rx_threshold_dbm": -74}
SNOW = {"mean_rain_height_m": 1500, "rain_probability_percent": 7}
WET = {"distance_km": 12, "frequency_ghz": 23}
SWAMPED = {"antenna_xpd_db": 25, "carrier_to_interference_db": 35}

each_edition = pytest.mark.parametrize("edition", CLIMATE, ids=["12", "17", "19"])
with_released = pytest.mark.parametrize("edition", [p530_12, p530_19], ids=["12", "19"])


def link(edition, **changes):
    return {**LAKE, **CLIMATE[edition], **changes}


def without(values, *names):
    return {name: value for name, value in values.items() if name not in names}


def close(value):
    return pytest.approx(value, rel=1e-9, abs=0)


def test_the_margin_rises_through_five_nines():
    targets = [99.99, 99.998, 99.9989, 99.999, 99.9995]
    with pytest.warns(radiospec.ValidityWarning, match=r"extrapolated .*\[2 of 5"):
        margins = p530_19.required_margin_db(availability_percent=targets, **link(p530_19))
    assert margins == pytest.approx([31.152, 37.283, 39.556, 39.918, 42.529], abs=5e-4)


def test_the_outage_has_no_floor_and_the_bound_has():
    with radiospec.validity("raise"):
        result = p530_19.availability(fade_margin_db=[30, 45], **link(p530_19))
    assert result.annual_outage_percent[0] == pytest.approx(0.01353319, abs=5e-9)
    assert result.availability_percent[1] > 99.999 > result.availability_at_least_percent[1]
    assert result.availability_at_least_percent == close(99.999 - result.clear_air_annual_percent)
    assert result.rain_is_extrapolated.all() and not result.wet_snow_is_counted.any()


@pytest.mark.parametrize(("frequency", "least"), [(23, 3.5e-5), (83.5, 1.4e-4)])
def test_a_margin_past_the_turning_point_holds_its_percentage(frequency, least):
    hop = {**SHORT, "frequency_ghz": frequency}
    outage = p530_19.availability(fade_margin_db=[300, 900], **hop).annual_outage_percent
    assert outage[0] == outage[1] and float(f"{outage[0]:.2g}") == least


@pytest.mark.parametrize(
    ("antennas", "height", "rate", "probability", "rain", "snow"),
    [
        ((150, 200), 1500, 25, 7, 21.56, 30.82),
        ((900, 1250), 2000, 42, 5, 32.12, 50.74),
        ((400, 450), 3000, 32, 5, 26.00, 26.68),
    ],
)
def test_wet_snow_needs_more_margin(antennas, height, rate, probability, rain, snow):
    hop = {
        **WET,
        "tilt_deg": 90,
        "tx_altitude_m": antennas[0],
        "rx_altitude_m": antennas[1],
        "mean_terrain_altitude_m": antennas[0] - 50,
        "log_geoclimatic_factor": -5.2,
        "refractivity_rise_n": 12,
        "rain_rate_mm_per_h": rate,
    }
    wet = {**hop, "mean_rain_height_m": height, "rain_probability_percent": probability}
    for values, margin in ((hop, rain), (wet, snow)):
        found = p530_19.required_margin_db(availability_percent=99.99, **values)
        assert found == pytest.approx(margin, abs=0.005)
        result = p530_19.availability(fade_margin_db=found, **values)
        assert result.annual_outage_percent == close(0.01)
        assert result.wet_snow_is_counted is (values is wet)


@with_released
def test_rain_outage_is_that_of_the_methods_for_rain_and_for_wet_snow(edition):
    values = link(edition, **WET)
    path = {name: values[name] for name in SHORT} | {"attenuation_db": 30}
    path |= {"latitude_deg": 48} if edition is p530_12 else {}
    snow = {name: {**values, **SNOW}[name] for name in ("tx_altitude_m", "rx_altitude_m", *SNOW)}
    own = without(snow, "rain_probability_percent") if edition is p530_12 else snow
    rain = edition.availability(fade_margin_db=30, **values).rain_annual_percent
    wet = edition.availability(fade_margin_db=30, **{**values, **snow}).rain_annual_percent
    assert rain == close(edition.rain_percent(**path))
    assert wet == close(edition.wet_snow_percent(**path, **own))


def test_the_edition_of_2017_adds_its_own_multipath_and_rain():
    values = link(p530_17, frequency_ghz=11)
    rain = {name: values[name] for name in SHORT}
    fades = p530_17.multipath_annual_percent(
        fade_depth_db=25, **without(values, "tilt_deg", "rain_rate_mm_per_h")
    )
    outage = p530_17.availability(fade_margin_db=25, **values).annual_outage_percent
    assert outage == close(fades + p530_17.rain_percent(attenuation_db=25, **rain))
    assert "inferred" in p530_17.availability.__doc__


@each_edition
def test_a_path_above_the_rain_has_only_clear_air_outage(edition):
    high = {"tx_altitude_m": 2200, "rx_altitude_m": 2250, **SNOW, "mean_rain_height_m": -300}
    dual = {"antenna_xpd_db": 32, "carrier_to_interference_db": 25}
    with radiospec.validity("ignore"):
        result = edition.availability(fade_margin_db=20, **link(edition, **WET, **high, **dual))
    assert result.rain_annual_percent == 0 and not result.rain_is_extrapolated
    assert result.availability_at_least_percent == result.availability_percent < 100


@each_edition
def test_half_of_the_inputs_for_wet_snow_is_not_passed_over(edition):
    values = link(edition, fade_margin_db=30, rain_probability_percent=5)
    with pytest.warns(radiospec.ValidityWarning, match="wet snow is not counted without"):
        assert not edition.availability(**values).wet_snow_is_counted
    assert edition.availability(**values, mean_rain_height_m=1500).wet_snow_is_counted


@each_edition
def test_above_one_percent_only_the_time_with_rain_bounds_the_outage(edition):
    values = link(edition, **WET, fade_margin_db=2)
    alone, told = edition.availability(**values), edition.availability(**values, **SNOW)
    assert alone.rain_annual_percent > 1 and alone.rain_is_extrapolated
    assert alone.availability_at_least_percent == 0
    assert told.availability_at_least_percent == close(100 - 7 - told.clear_air_annual_percent)


@each_edition
def test_two_ways_count_multipath_twice_and_rain_once(edition):
    result = edition.availability(fade_margin_db=25, **link(edition, frequency_ghz=13))
    assert min(result.clear_air_annual_percent, result.rain_annual_percent) > 0.005
    outage = 2 * result.clear_air_annual_percent + result.rain_annual_percent
    assert 100 - result.two_way_availability_percent == close(outage)


@each_edition
def test_the_year_gains_from_diversity_what_the_worst_month_gains(edition):
    values = link(edition, fade_margin_db=37)
    one, two = (edition.availability(**values, rx_antenna_spacing_m=s) for s in (None, 12))
    gain = one.clear_air_outage_probability / two.clear_air_outage_probability
    assert gain > 20 and one.clear_air_annual_percent / two.clear_air_annual_percent == close(gain)
    assert one.rain_annual_percent == close(two.rain_annual_percent)


@with_released
def test_the_released_methods_give_the_bound(edition):
    values = link(edition, fade_margin_db=[12, 30, 45])
    spaced = {**values, "rx_antenna_spacing_m": 12}
    with radiospec.validity("ignore"):
        for old, inputs in (("link_availability", values), ("diversity_link_availability", spaced)):
            bound = edition.availability(**inputs).availability_at_least_percent
            assert 100 - bound == close(getattr(edition, old)(**inputs).annual_outage_percent)
            assert "`availability`" in getattr(edition, old).__doc__


def test_a_short_hop_needs_no_inputs_for_multipath():
    with radiospec.validity("raise"):
        result = p530_19.availability(fade_margin_db=20, **{**SHORT, "distance_km": [4, 5]})
        margin = p530_19.required_margin_db(availability_percent=99.999, **SHORT)
    assert result.clear_air_annual_percent.tolist() == [0, 0]
    assert margin == close(p530_19.rain_attenuation_db(time_percent=0.001, **SHORT))


def test_a_longer_hop_names_the_inputs_that_it_lacks():
    for function, values in (
        (p530_19.availability, {**SHORT, "distance_km": [4, 5.1], "fade_margin_db": 30}),
        (p530_19.required_margin_db, {**SHORT, "distance_km": 5.1, "availability_percent": 99.9}),
        (
            p530_19.longest_hop_km,
            {**without(SHORT, "distance_km"), **RADIO, "availability_percent": 99.9},
        ),
    ):
        with pytest.raises(ValueError, match="over 5 km") as caught:
            function(**values)
        named = {name: x for name, x in link(p530_19).items() if name not in values}
        named = {name: x for name, x in named.items() if f" {name}" in str(caught.value)}
        with radiospec.validity("ignore"):
            result = function(**values, **named)
        assert np.isfinite(getattr(result, "availability_percent", result)).all()


def test_the_longest_hop_may_end_where_multipath_begins():
    values = without(link(p530_19, rain_rate_mm_per_h=0), "distance_km")
    radio = {**RADIO, "rx_threshold_dbm": -29}
    with radiospec.validity("ignore"):
        assert p530_19.longest_hop_km(availability_percent=99.999, **values, **radio) == 5


@each_edition
@pytest.mark.parametrize("distance", [4, 12])
@pytest.mark.parametrize("diversity", [{}, {"rx_antenna_spacing_m": 10}], ids=["one", "two"])
def test_polarisations_that_interfere_without_fading_never_work(edition, distance, diversity):
    values = link(edition, distance_km=distance, frequency_ghz=18, **SWAMPED, **diversity)
    released = "diversity_link_availability" if diversity else "link_availability"
    for function in {edition.availability, getattr(edition, released, edition.availability)}:
        with pytest.warns(radiospec.ValidityWarning, match="cannot work even without fading"):
            result = function(fade_margin_db=40, **values, canceller_gain_db=[4.9, 5])
        assert result.availability_percent[0] == 0 < result.availability_percent[1]
    with pytest.warns(radiospec.NoResultWarning, match="cannot work even without fading"):
        assert math.isnan(edition.required_margin_db(availability_percent=99, **values))


@each_edition
def test_a_target_beyond_the_rain_law_gets_one_plain_sentence(edition):
    values = link(edition, **WET, availability_percent=99.9999999)
    for function, inputs in (
        (edition.required_margin_db, values),
        (edition.longest_hop_km, without(values, "distance_km") | RADIO),
    ):
        with warnings.catch_warnings(record=True, action="always") as caught:
            assert math.isnan(function(**inputs))
        (text,) = [str(warning.message) for warning in caught]
        assert "beyond the reach of the rain law" in text
        assert "\n" not in text and "; or" not in text


@each_edition
def test_a_signature_that_no_margin_overcomes_is_named(edition):
    values = link(edition, minimum_phase_width_ghz=0.05, minimum_phase_depth_db=10)
    with pytest.warns(radiospec.NoResultWarning, match="selective or cross-polar outage"):
        assert math.isnan(edition.required_margin_db(availability_percent=99.998, **values))


def test_a_target_inside_a_step_of_the_wet_snow_table_is_still_met():
    hop = {**SHORT, "frequency_ghz": 80, "tx_altitude_m": 60, "rx_altitude_m": 60}
    hop |= {"mean_rain_height_m": 3600, "rain_probability_percent": 4.3}
    targets = 100 - np.geomspace(3e-4, 5e-5, 40)
    with radiospec.validity("ignore"):
        margins = p530_19.required_margin_db(availability_percent=targets, **hop)
    reached = p530_19.availability(fade_margin_db=margins, **hop)
    assert (reached.annual_outage_percent < 0.95 * (100 - targets)).any()
    assert (reached.availability_percent >= targets).all()


@with_released
def test_wet_snow_out_of_range_is_not_blamed_on_rain(edition):
    values = link(edition, **WET, **SNOW, attenuation_db=200)
    takes = edition.wet_snow_percent.__code__.co_varnames
    with pytest.warns(radiospec.NoResultWarning, match="that rain and wet snow exceed"):
        result = edition.wet_snow_percent(
            **{name: values[name] for name in takes if name in values}
        )
    assert math.isnan(result)


@with_released
def test_a_route_does_not_add_the_end_of_the_range_for_each_hop(edition):
    hops = {"hop_frequency_ghz": 23, "hop_rain_rate_mm_per_h": 42, "hop_tilt_deg": 90}
    hops |= {"latitude_deg": 48} if edition is p530_12 else {}
    route = edition.route_rain_outage(hop_distance_km=[2] * 10, hop_fade_margin_db=60, **hops)
    assert route.route_outage_probability == close(1e-5) and route.has_upper_bound
