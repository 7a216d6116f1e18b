"""A whole link: its parts, its bounds and its edge cases, in both editions."""

import math
import warnings

import numpy as np
import pytest

import radiospec
from radiospec import p530_12, p530_19, p676_13, p841_7

PATH = {"distance_km": 17, "frequency_ghz": 18, "tx_altitude_m": 150, "rx_altitude_m": 110}
RAIN = {"rain_rate_mm_per_h": 42, "tilt_deg": 90}
CLIMATE = {
    p530_12: {"refractivity_gradient_n_per_km": -320, "terrain_roughness_m": 45},
    p530_19: {
        "mean_terrain_altitude_m": 55,
        "log_geoclimatic_factor": -4.9,
        "refractivity_rise_n": 17,
    },
}
LATITUDE = {p530_12: {"latitude_deg": 48}, p530_19: {}}
RADIO = {"tx_power_dbm": 21, "tx_gain_dbi": 38.6, "rx_gain_dbi": 42.3, "rx_threshold_dbm": -74}
SIGNATURE = {
    "minimum_phase_width_ghz": 0.029,
    "minimum_phase_depth_db": 17,
    "minimum_phase_delay_ns": 5.9,
    "non_minimum_phase_width_ghz": 0.032,
    "non_minimum_phase_depth_db": 14,
    "non_minimum_phase_delay_ns": 5.7,
}
CANCELLER = {"carrier_to_interference_db": 27, "canceller_gain_db": 7}
DUAL = {"antenna_xpd_db": 32, **CANCELLER}
AIR = {"dry_pressure_hpa": 985, "temperature_k": 296, "vapour_density_g_per_m3": 12.5}
LONG = {"distance_km": 47, "frequency_ghz": 8.2, "fade_margin_db": 37, **SIGNATURE}

pytestmark = pytest.mark.parametrize("edition", [p530_12, p530_19], ids=["12", "19"])


def link(edition, **changes):
    return {**PATH, **RAIN, **CLIMATE[edition], **LATITUDE[edition], **changes}


def site(edition, **changes):
    values = link(edition, **RADIO, **changes)
    del values["distance_km"]
    return values


def close(value):
    return pytest.approx(value, rel=1e-9, abs=0)


def test_equals_its_parts_called_one_after_another(edition):
    whole = edition.link_availability(**link(edition, **RADIO, **SIGNATURE, **DUAL, **AIR))

    hop = {"distance_km": 17, "frequency_ghz": 18}
    spreading = 20 * math.log10(4 * math.pi * 17e3 * 18e9 / 299792458)
    level = 21 + 38.6 + 42.3 - spreading - p676_13.path_attenuation_db(**hop, **AIR)
    margin = level + 74
    path = {**PATH, **CLIMATE[edition]}
    occurrence = {"occurrence_factor_percent": edition.multipath_occurrence_percent(**path)}
    flat = edition.multipath_percent(fade_depth_db=margin, **path) / 100
    selective = edition.selective_outage_probability(**occurrence, distance_km=17, **SIGNATURE)
    cross = edition.cross_polar_outage_probability(**occurrence, frequency_ghz=18, **DUAL)
    rain = edition.rain_percent(attenuation_db=margin, **hop, **RAIN, **LATITUDE[edition]) / 100
    rain_cross = edition.rain_cross_polar_outage(**hop, **RAIN, **CANCELLER)[0]
    month = 100 * (flat + selective + cross)
    if edition is p530_12:
        flat_year = edition.multipath_annual_percent(fade_depth_db=margin, **path, latitude_deg=48)
        year = flat_year * month / (100 * flat)
    else:
        year = p841_7.annual_percent(worst_month_percent=month)
    outage = year + 100 * max(rain, rain_cross)

    assert whole._asdict() == {
        "received_level_dbm": close(level),
        "margin_db": close(margin),
        "occurrence_factor_percent": close(*occurrence.values()),
        "flat_outage_probability": close(flat),
        "selective_outage_probability": close(selective),
        "cross_polar_outage_probability": close(cross),
        "clear_air_outage_probability": close(month / 100),
        "attenuation_001_db": close(edition.rain_attenuation_001_db(**hop, **RAIN)),
        "rain_outage_probability": close(rain),
        "rain_cross_polar_outage_probability": close(rain_cross),
        "rain_total_outage_probability": close(max(rain, rain_cross)),
        "clear_air_annual_percent": close(year),
        "annual_outage_percent": close(outage),
        "availability_percent": close(100 - outage),
        "outage_minutes_per_year": close(outage / 100 * 365.25 * 1440),
        "rain_is_upper_bound": False,
        "rain_is_lower_bound": False,
    }
    assert year < month / 2


def test_every_input_moves_some_output(edition):
    values = link(
        edition,
        **RADIO,
        **SIGNATURE,
        **DUAL,
        **AIR,
        other_losses_db=2,
        tx_antenna_spacing_m=2,
        rain_xpd_constant_db=13,
    )
    before = edition.link_availability(**values)
    for name, value in values.items():
        after = edition.link_availability(**{**values, name: 0.97 * value})
        assert after != before, name


def test_margins_beyond_the_rain_method_give_flagged_bounds(edition):
    result = edition.link_availability(**link(edition, fade_margin_db=[2, 30, 100]))
    assert result.rain_is_lower_bound.tolist() == [True, False, False]
    assert result.rain_is_upper_bound.tolist() == [False, False, True]
    assert result.rain_total_outage_probability[[0, 2]] == close([1e-2, 1e-5])
    assert np.isfinite(result.availability_percent).all()
    assert np.isnan(result.received_level_dbm).all()
    assert {field.shape for field in result} == {(3,)}


def test_cross_polar_outage_in_range_makes_the_rain_total_exact(edition):
    result = edition.link_availability(**link(edition, fade_margin_db=100, **DUAL))
    assert result.rain_outage_probability == close(1e-5)
    assert result.rain_total_outage_probability > 2e-5
    assert not result.rain_is_upper_bound


def test_a_dry_site_has_only_clear_air_outage(edition):
    dry = link(edition, fade_margin_db=30, rain_rate_mm_per_h=0, **DUAL)
    result = edition.link_availability(**dry)
    assert result.rain_total_outage_probability == 0
    assert result.annual_outage_percent == result.clear_air_annual_percent > 0
    assert not (result.rain_is_upper_bound or result.rain_is_lower_bound)


def test_a_negative_margin_is_never_available(edition):
    weak = link(edition, **{**RADIO, "tx_power_dbm": -30}, rain_rate_mm_per_h=[0, 42])
    result = edition.link_availability(**weak)
    assert (result.margin_db < 0).all()
    assert result.availability_percent.tolist() == [0, 0]


def test_absent_equipment_adds_no_outage_and_no_warning(edition):
    with radiospec.validity("raise"):
        result = edition.link_availability(**link(edition, fade_margin_db=30, frequency_ghz=38))
    assert result.selective_outage_probability == result.cross_polar_outage_probability == 0
    assert result.rain_cross_polar_outage_probability == 0


def test_a_missing_value_is_nan_in_its_place_only(edition):
    result = edition.link_availability(**link(edition, fade_margin_db=[30, np.nan]))
    assert np.isnan(result.availability_percent).tolist() == [False, True]


def test_short_and_high_frequency_links_all_get_a_result(edition):
    hops = link(
        edition,
        **RADIO,
        distance_km=np.geomspace(0.05, 15, 40)[:, None],
        frequency_ghz=[7, 23, 38, 59, 83],
    )
    with pytest.warns(radiospec.ValidityWarning) as caught:
        result = edition.link_availability(**hops)
    assert [warning.category for warning in caught] == [radiospec.ValidityWarning]
    assert (np.diff(result.annual_outage_percent, axis=0) >= 0).all()


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({}, "give fade_margin_db, or tx_power_dbm"),
        ({**RADIO, "fade_margin_db": 30}, "not both"),
        ({"fade_margin_db": 30, "tx_power_dbm": 20}, "go together"),
        ({"fade_margin_db": 30, "other_losses_db": 3}, "belongs to a budget"),
        ({"fade_margin_db": 30, "minimum_phase_depth_db": 17}, "a signature needs"),
        ({"fade_margin_db": 30, "canceller_gain_db": 20}, "dual polarisation needs"),
    ],
)
def test_incomplete_inputs_are_refused(edition, inputs, message):
    with pytest.raises(ValueError, match=message):
        edition.link_availability(**link(edition, **inputs))


def test_diversity_equals_its_parts_and_leaves_rain_alone(edition):
    plain = edition.link_availability(**link(edition, **LONG))
    protected = edition.diversity_link_availability(
        **link(edition, **LONG), rx_antenna_spacing_m=11
    )
    alone = edition.space_diversity_outage(
        fade_margin_db=37,
        distance_km=47,
        frequency_ghz=8.2,
        rx_antenna_spacing_m=11,
        occurrence_factor_percent=plain.occurrence_factor_percent,
        selective_outage_probability=plain.selective_outage_probability,
    )
    assert protected.clear_air_outage_probability == close(alone.diversity_outage_probability)
    assert protected.unprotected_outage_probability == close(plain.clear_air_outage_probability)
    assert protected.rain_total_outage_probability == close(plain.rain_total_outage_probability)
    assert protected.availability_percent > plain.availability_percent


def test_diversity_is_never_worse_than_one_receiver(edition):
    values = link(edition, **{**LONG, "fade_margin_db": np.arange(-2, 45)[:, None]})
    both = {"rx_antenna_spacing_m": 3, "frequency_separation_ghz": 0.03, "receivers": [2, 4]}
    with pytest.warns(radiospec.ValidityWarning, match="deep fades"):
        protected = edition.diversity_link_availability(**values, **both)
    plain = edition.link_availability(**values)
    assert (protected.availability_percent >= plain.availability_percent - 1e-12).all()


@pytest.mark.parametrize("inputs", [{}, {"rx_antenna_spacing_m": 11, "receivers": 4}])
def test_incomplete_diversity_is_refused(edition, inputs):
    with pytest.raises(ValueError, match="frequency_separation_ghz"):
        edition.diversity_link_availability(**link(edition, **LONG), **inputs)


TARGETS = np.array([99, 99.9, 99.99, 99.998])


@pytest.mark.parametrize(
    "changes",
    [{}, {"rain_rate_mm_per_h": 0}, {"distance_km": 47, "frequency_ghz": 4.3}],
    ids=["rain", "dry", "rain beyond its range"],
)
def test_the_required_margin_undoes_availability_both_ways(edition, changes):
    values = link(edition, **changes)
    margin = edition.required_margin_db(availability_percent=TARGETS, **values)
    result = edition.availability(fade_margin_db=margin, **values)
    assert result.annual_outage_percent == close(100 - TARGETS)
    reached = edition.availability(fade_margin_db=23, **values).availability_percent
    assert edition.required_margin_db(availability_percent=reached, **values) == close(23)


def test_the_longest_hop_undoes_availability_both_ways(edition):
    with radiospec.validity("ignore"):
        values = site(edition, frequency_ghz=np.array([[4], [18], [38], [80]]))
        longest = edition.longest_hop_km(availability_percent=TARGETS, **values)
        result = edition.availability(distance_km=longest, **values)
    assert result.annual_outage_percent == close(np.tile(100 - TARGETS, (4, 1)))
    reached = edition.availability(distance_km=17, **site(edition)).availability_percent
    assert edition.longest_hop_km(availability_percent=reached, **site(edition)) == close(17)


def test_five_nines_extrapolates_the_rain_law_and_says_so(edition):
    values = link(edition)
    with pytest.warns(radiospec.ValidityWarning, match="extrapolated"):
        margin = edition.required_margin_db(availability_percent=99.999, **values)
    with warnings.catch_warnings(action="ignore"):
        outage = edition.extrapolated_outage_percent(fade_margin_db=margin, **values)
    assert outage == close(0.001)
    assert edition.link_availability(fade_margin_db=margin, **values).rain_is_upper_bound


def test_a_target_that_no_margin_meets_is_nan_with_the_reason(edition):
    with pytest.warns(radiospec.NoResultWarning, match="no margin is enough"):
        margin = edition.required_margin_db(availability_percent=99.998, **link(edition, **DUAL))
    assert math.isnan(margin)


def test_diversity_on_a_hopeless_path_still_gives_a_result(edition):
    hopeless = {"distance_km": np.arange(100, 146, 3)[:, None], "fade_margin_db": [4, 17, 34]}
    values = link(edition, **{**LONG, **hopeless, **DUAL, "carrier_to_interference_db": 45})
    with radiospec.validity("ignore"):
        result = edition.diversity_link_availability(**values, rx_antenna_spacing_m=10)
    assert np.isfinite(result.availability_percent).all()
    assert result.unprotected_outage_probability.max() == 1


def test_an_input_that_counts_at_neither_end_of_the_search_may_be_an_array(edition):
    """At 10 m there is no multipath, and at 300 km no margin."""
    altitudes = [150, 200, 300]
    hops = edition.longest_hop_km(
        availability_percent=99.99, **site(edition, tx_altitude_m=altitudes)
    )
    for altitude, hop in zip(altitudes, hops, strict=True):
        alone = site(edition, tx_altitude_m=altitude)
        assert hop == close(edition.longest_hop_km(availability_percent=99.99, **alone))
