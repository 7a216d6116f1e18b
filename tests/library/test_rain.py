"""What the rain methods do with whole links: outcomes, edges and agreement between functions."""

import warnings

import numpy as np
import pytest

import radiospec
from radiospec import p530_12, p530_17, p530_19, p838_3, p841_7

PATH = {"distance_km": 2.6, "frequency_ghz": 22.5, "rain_rate_mm_per_h": 42, "tilt_deg": 90}
LINKS = {p530_12: {**PATH, "latitude_deg": 57.7}, p530_17: PATH, p530_19: PATH}
every_edition = pytest.mark.parametrize("edition", LINKS, ids=lambda module: module.__name__)
whole_editions = pytest.mark.parametrize("edition", [p530_12, p530_19], ids=["12", "19"])

pytestmark = pytest.mark.filterwarnings("error")


def warned(function, **inputs):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return function(**inputs), caught


@every_edition
@pytest.mark.parametrize("count", [1, 2, 3])
def test_any_number_of_frequencies_matches_scalar_calls(edition, count):
    frequencies = [8.0, 22.5, 38.0][:count]

    def attenuation(frequency):
        link = {**LINKS[edition], "frequency_ghz": frequency}
        return edition.rain_attenuation_db(time_percent=0.03, **link)

    assert attenuation(frequencies) == pytest.approx(list(map(attenuation, frequencies)), rel=1e-12)


@every_edition
def test_margins_beyond_the_curve_are_missing_and_the_caller_is_told_why(edition):
    shares, caught = warned(edition.rain_percent, attenuation_db=[10, 30, 100, 0], **LINKS[edition])
    assert edition.rain_attenuation_db(time_percent=shares[0], **LINKS[edition]) == pytest.approx(
        10
    )
    assert np.isnan(shares[1:]).all()
    assert [warning.category for warning in caught] == [radiospec.NoResultWarning]
    assert "0.001 to 1 % of a year" in str(caught[0].message)


@whole_editions
def test_margins_beyond_the_curve_give_flagged_bounds(edition):
    link = LINKS[edition]
    outage = edition.rain_outage(fade_margin_db=[10, 30, 100, 0.5, -3], **link)
    inside = edition.rain_percent(attenuation_db=10, **link) / 100
    assert outage.rain_outage_probability == pytest.approx([inside, 1e-5, 1e-5, 0.01, 0.01])
    assert outage.is_upper_bound.tolist() == [False, True, True, False, False]
    assert outage.is_lower_bound.tolist() == [False, False, False, True, True]


@every_edition
@pytest.mark.parametrize("share", [0.001, 1.0])
def test_the_edges_of_the_range_invert(edition, share):
    link = {**LINKS[edition], "frequency_ghz": np.linspace(6, 40, 200)}
    if edition is p530_12:
        link["latitude_deg"] = np.linspace(0, 60, 200)
    attenuation = edition.rain_attenuation_db(time_percent=share, **link)
    assert edition.rain_percent(attenuation_db=attenuation, **link) == pytest.approx(share)


@every_edition
def test_dry_sites_are_ordinary_and_missing_ones_stay_missing(edition):
    link = {**LINKS[edition], "rain_rate_mm_per_h": [0, 42, np.nan]}
    for values in (
        edition.rain_attenuation_db(time_percent=0.01, **link),
        edition.rain_percent(attenuation_db=10, **link),
        edition.rain_worst_month_percent(attenuation_db=10, **link),
    ):
        assert values[0] == 0
        assert values[1] > 0
        assert np.isnan(values[2])


@whole_editions
def test_a_dry_site_has_no_outage_of_either_kind(edition):
    rain = edition.rain_outage(fade_margin_db=30, **{**LINKS[edition], "rain_rate_mm_per_h": 0})
    dry = {**PATH, "rain_rate_mm_per_h": [0]}
    cross_polar = edition.rain_cross_polar_outage(carrier_to_interference_db=25, **dry)
    assert tuple(rain) == (0, False, False)
    assert [field[0] for field in cross_polar] == [0, False, False]


@every_edition
def test_a_range_warning_names_the_parameter_the_range_and_the_edition(edition):
    _, caught = warned(edition.rain_attenuation_db, time_percent=5, **LINKS[edition])
    (text,) = (str(warning.message) for warning in caught)
    assert "time_percent" in text
    assert "0.001 to 1" in text
    assert f"P.530-{edition.__name__[-2:]}" in text


@every_edition
def test_the_worst_month_warns_of_its_own_parameter(edition):
    function = edition.rain_worst_month_attenuation_db
    _, caught = warned(function, worst_month_percent=0.002, **LINKS[edition])
    (text,) = (str(warning.message) for warning in caught)
    assert "worst_month_percent" in text
    assert "time_percent" not in text


def test_each_edition_keeps_its_own_frequency_limit():
    path = {**PATH, "frequency_ghz": [80, 150]}
    counts = [len(warned(edition.rain_attenuation_001_db, **path)[1]) for edition in LINKS]
    assert counts == [1, 1, 0]


@every_edition
def test_the_worst_month_is_the_year_converted(edition):
    link = LINKS[edition]
    month = p841_7.worst_month_percent(annual_percent=0.02)
    attenuation = edition.rain_worst_month_attenuation_db(worst_month_percent=month, **link)
    assert attenuation == pytest.approx(edition.rain_attenuation_db(time_percent=0.02, **link))
    back = edition.rain_worst_month_percent(attenuation_db=attenuation, **link)
    assert back == pytest.approx(month)


def test_the_method_is_its_equations_called_in_turn():
    gamma = p838_3.specific_attenuation_db_per_km(
        frequency_ghz=22.5, rain_rate_mm_per_h=42, tilt_deg=90
    )
    factor = p530_12.rain_distance_factor(distance_km=2.6, rain_rate_mm_per_h=42)
    at_001 = p530_12.effective_path_attenuation_db(
        specific_attenuation_db_per_km=gamma, distance_km=2.6, distance_factor=factor
    )
    whole = p530_12.rain_attenuation_db(time_percent=0.01, **LINKS[p530_12])
    assert whole == pytest.approx(at_001 * p530_12.high_latitude_rain_ratio(time_percent=0.01))
    assert whole / at_001 == pytest.approx(0.998, abs=5e-4)


def test_the_capped_distance_factor_never_gives_a_negative_attenuation():
    # The denominator of (32) is negative here.
    path = {"distance_km": 55, "frequency_ghz": 2, "rain_rate_mm_per_h": 1, "tilt_deg": 0}
    gamma = p838_3.specific_attenuation_db_per_km(frequency_ghz=2, rain_rate_mm_per_h=1, tilt_deg=0)
    assert p530_17.rain_attenuation_001_db(**path) == pytest.approx(2.5 * 55 * gamma)
    assert p530_19.rain_attenuation_001_db(**path) > 0


def test_the_cross_polar_outage_undoes_the_high_latitude_law():
    link = {**PATH, "distance_km": 12}
    outage = p530_12.rain_cross_polar_outage(carrier_to_interference_db=25, **link)
    share = 100 * outage.rain_cross_polar_outage_probability
    attenuation = p530_12.rain_attenuation_db(time_percent=share, latitude_deg=50, **link)
    discrimination = p530_12.rain_xpd_db(attenuation_db=attenuation, frequency_ghz=22.5)
    # (71) rounds 0.546/0.043 to 12.7 and (70) rounds 1/0.043 to 23.26: up to 0.02 dB together.
    assert discrimination == pytest.approx(25, abs=0.02)


def test_routes_lie_along_the_last_axis():
    lengths = np.array([[12.0, 7, 9], [10, 11, 8]])
    radio = {"fade_margin_db": 30, "frequency_ghz": 23, "rain_rate_mm_per_h": 42, "tilt_deg": 90}
    each = p530_19.rain_outage(distance_km=lengths, **radio).rain_outage_probability
    hops = {f"hop_{name}": value for name, value in radio.items()}
    route = p530_19.route_rain_outage(hop_distance_km=lengths, correlation_factor=0.8, **hops)
    assert route.route_outage_probability == pytest.approx(0.8 * each.sum(axis=-1))
