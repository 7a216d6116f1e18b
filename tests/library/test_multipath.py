"""The whole methods for multipath fading, enhancement and clear-air outage."""

import numpy as np
import pytest

import radiospec
from radiospec import p530_12, p530_17, p530_19, p841_7

PATH = {"distance_km": 43, "frequency_ghz": 7.4, "tx_altitude_m": 157, "rx_altitude_m": 112}
QUICK = {**PATH, "refractivity_gradient_n_per_km": -317}
OLD = {**QUICK, "terrain_roughness_m": 53}
TERRAIN = {"mean_terrain_altitude_m": 31, "refractivity_rise_n": 23}
NEW = {**PATH, **TERRAIN, "log_geoclimatic_factor": -5.24}
DEPTHS = np.linspace(0.01, 60, 61)
YEAR = {p530_12: {"latitude_deg": 52}, p530_17: {"latitude_deg": 52}, p530_19: {}}
editions = pytest.mark.parametrize(
    ("edition", "link"), [(p530_12, OLD), (p530_17, OLD), (p530_19, NEW)], ids=["12", "17", "19"]
)


@editions
def test_the_fade_depth_undoes_the_share_of_month_and_year(edition, link):
    month = edition.multipath_percent(fade_depth_db=DEPTHS, **link)
    assert edition.multipath_fade_depth_db(time_percent=month, **link) == pytest.approx(DEPTHS)
    link = {**link, **YEAR[edition]}
    year = edition.multipath_annual_percent(fade_depth_db=DEPTHS, **link)
    back = edition.multipath_annual_fade_depth_db(time_percent=year, **link)
    assert back == pytest.approx(DEPTHS)
    assert (year < month).all()


@pytest.mark.parametrize("edition", [p530_12, p530_17], ids=["12", "17"])
def test_the_quick_fade_depth_undoes_the_quick_share(edition):
    month = edition.quick_multipath_percent(fade_depth_db=DEPTHS, **QUICK)
    back = edition.quick_multipath_fade_depth_db(time_percent=month, **QUICK)
    assert back == pytest.approx(DEPTHS)


@editions
def test_no_fade_is_exceeded_for_most_of_the_time(edition, link):
    with pytest.warns(radiospec.NoResultWarning, match=r"63\.2"):
        depths = edition.multipath_fade_depth_db(time_percent=[63, 64], **link)
    assert 0 < depths[0] < 0.1
    assert np.isnan(depths[1])


def test_the_current_edition_takes_the_year_from_p841():
    month = p530_19.multipath_percent(fade_depth_db=DEPTHS, **NEW)
    year = p530_19.multipath_annual_percent(fade_depth_db=DEPTHS, **NEW)
    assert p841_7.worst_month_percent(annual_percent=year) == pytest.approx(month)


def test_only_the_current_edition_caps_the_transition_share():
    huge = {"fade_depth_db": [0, 35, 60], "occurrence_factor_percent": 1e6}
    with pytest.warns(radiospec.NoResultWarning, match="2000 %"):
        old = p530_12.fade_curve_percent(**huge)
    with pytest.warns(radiospec.NoResultWarning, match="2000 %"):
        new = p530_19.fade_curve_percent(**huge)
    assert old == pytest.approx([np.nan, np.nan, 1], nan_ok=True)
    assert new == pytest.approx([100 * (1 - np.exp(-1)), np.nan, 1], nan_ok=True)


def test_a_blocked_path_names_its_clearance():
    blocked = {**NEW, "distance_km": 100, "tx_altitude_m": 40, "rx_altitude_m": 40}
    with pytest.warns(radiospec.ValidityWarning, match="mean_clearance_m"):
        assert p530_19.multipath_percent(fade_depth_db=40, **blocked) > 99


def test_k_given_for_its_logarithm_is_refused():
    with pytest.raises(ValueError, match="log10 K"):
        p530_19.multipath_percent(fade_depth_db=35, **{**NEW, "log_geoclimatic_factor": 5.8e-6})


def test_a_measured_point_gives_back_the_geoclimatic_factor():
    def point(method, link):
        return {"measured_percent": method(fade_depth_db=33, **link), "measured_fade_depth_db": 33}

    detailed = p530_12.measured_geoclimatic_factor(**point(p530_12.multipath_percent, OLD), **PATH)
    assert detailed == pytest.approx(10 ** (-3.9 + 0.003 * 317) * 53**-0.42)
    measured = point(p530_12.quick_multipath_percent, QUICK)
    quick = p530_12.quick_measured_geoclimatic_factor(**measured, **PATH)
    assert quick == pytest.approx(10 ** (-4.2 + 0.0029 * 317))
    measured = point(p530_19.multipath_percent, NEW)
    log_k = p530_19.measured_log_geoclimatic_factor(**measured, **PATH, **TERRAIN)
    assert log_k == pytest.approx(-5.24)


@pytest.mark.parametrize(("edition", "link"), [(p530_12, OLD), (p530_19, NEW)], ids=["12", "19"])
def test_enhancement_is_rarer_in_the_year_than_in_the_worst_month(edition, link):
    levels = np.arange(1, 20)
    month = edition.multipath_enhancement_percent(enhancement_db=levels, **link)
    year = edition.multipath_annual_enhancement_percent(
        enhancement_db=levels, **link, **YEAR[edition]
    )
    assert (np.diff(month) > 0).all()
    assert ((month < year) & (year < 100)).all()


def test_only_deep_fades_convert_to_a_shorter_period():
    day = {"period_h": 24, "terrain": ["flat", "hilly", "hilly_land"], **NEW}
    shares = p530_19.multipath_short_period_percent(fade_depth_db=35, **day)
    month = p530_19.multipath_percent(fade_depth_db=35, **NEW)
    assert (np.diff([month, *shares, 30 * month]) > 0).all()
    with pytest.warns(radiospec.ValidityWarning, match="only deep fades"):
        p530_19.multipath_short_period_percent(fade_depth_db=15, **day)


def test_routes_lie_on_the_leading_axes_and_hops_on_the_last():
    hops = np.array([[3e-4, 7e-4, 2e-4], [2e-4, 7e-4, 3e-4], [3e-4, 0, 2e-4]])
    totals = p530_19.tandem_outage_probability(
        hop_outage_probability=hops, hop_distance_km=45, fade_depth_db=30
    )
    assert 7e-4 < totals[0] < 12e-4
    assert totals[1:] == pytest.approx([totals[0], 5e-4])


def test_a_canceller_divides_the_cross_polar_outage_by_its_gain():
    radio = {"frequency_ghz": 7.4, "antenna_xpd_db": 32, "carrier_to_interference_db": 23}
    without, cancelled = p530_19.cross_polar_outage_probability(
        occurrence_factor_percent=17.3, **radio, canceller_gain_db=[0, 20]
    )
    assert without / cancelled == pytest.approx(100)


def test_a_signature_and_its_normalised_form_give_one_selective_outage():
    width, depth, delay, period = 0.029, 17, 6.3, 41
    link = {"occurrence_factor_percent": 17.3, "distance_km": 43}
    signature = {"width_ghz": width, "depth_db": depth, "delay_ns": delay}
    both = {f"{a}minimum_phase_{name}": v for a in ("", "non_") for name, v in signature.items()}
    k_n = period**2 * width * 10 ** (-depth / 20) / delay
    normalised = p530_12.normalised_selective_outage_probability(
        **link,
        minimum_phase_signature=k_n,
        non_minimum_phase_signature=k_n,
        symbol_period_ns=period,
    )
    assert p530_12.selective_outage_probability(**link, **both) == pytest.approx(normalised)
    with pytest.raises(ValueError, match="must not be 0"):
        p530_12.selective_outage_probability(**link, **{**both, "minimum_phase_delay_ns": 0})


def test_the_year_has_a_greatest_share_of_its_own():
    with pytest.warns(radiospec.NoResultWarning, match=r"25\.6 % of the year"):
        depths = p530_19.multipath_annual_fade_depth_db(time_percent=[25.5, 25.7], **NEW)
    assert 0 < depths[0] < 0.1
    assert np.isnan(depths[1])
