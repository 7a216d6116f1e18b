"""Clearance over a terrain profile, and the antenna heights of the planning rules."""

import numpy as np
import pytest

import radiospec
from radiospec import p530_12, p530_19

X = np.array([0, 1.5, 7, 19, 20, 31, 42.5, 43])
Y = np.array([112, 120, 131, 124, 118, 139, 99, 97])
PROFILE = {"profile_distance_km": X, "profile_altitude_m": Y, "frequency_ghz": 7.4}
ANTENNAS = {"tx_altitude_m": 203, "rx_altitude_m": 171}
RULE = {"climate": "temperate", "obstruction": "extended"}


@pytest.fixture
def quiet():
    with radiospec.validity("ignore"):
        yield


def radii(tx_height, rx_height, **more):
    return p530_19.path_clearance(
        **PROFILE, tx_altitude_m=Y[0] + tx_height, rx_altitude_m=Y[-1] + rx_height, **more
    ).clearance_fresnel_radii


def test_the_worst_point_is_the_least_in_radii_not_in_metres():
    result = p530_12.path_clearance(
        profile_distance_km=[0, 0.1, 10, 20], profile_altitude_m=[0, 45, 30, 0], frequency_ghz=8,
        tx_altitude_m=50, rx_altitude_m=50,
    )  # fmt: skip
    assert result.tx_obstacle_distance_km == 10
    assert result.clearance_m == pytest.approx(20 - 100 / (12.74 * 4 / 3))


def test_a_profile_may_start_anywhere_and_be_walked_from_either_end():
    forth = p530_19.path_clearance(**PROFILE, **ANTENNAS)
    back = p530_19.path_clearance(
        profile_distance_km=100 - X[::-1], profile_altitude_m=Y[::-1], frequency_ghz=7.4,
        tx_altitude_m=171, rx_altitude_m=203,
    )  # fmt: skip
    assert back.tx_obstacle_distance_km == pytest.approx(43 - forth.tx_obstacle_distance_km)
    assert back[1:] == pytest.approx(forth[1:])


def test_cover_is_an_obstacle_everywhere_but_at_the_sites():
    bare = p530_19.path_clearance(**PROFILE, **ANTENNAS)
    at_sites = p530_19.path_clearance(**PROFILE, **ANTENNAS, profile_cover_m=[500, *[0] * 6, 500])
    wooded = p530_19.path_clearance(**PROFILE, **ANTENNAS, profile_cover_m=4)
    assert at_sites == bare
    assert wooded.clearance_m == pytest.approx(bare.clearance_m - 4)


@pytest.mark.parametrize(
    ("distances", "message"),
    [
        ([0, 12, 10, 20], "must rise"),
        ([0, 10, 10, 20], "must rise"),
        ([20, 10, 0], "must rise"),
        ([0, 20], "at least one point between"),
    ],
)
def test_an_unsound_profile_is_refused(distances, message):
    profile = {**PROFILE, "profile_distance_km": distances, "profile_altitude_m": 5}
    with pytest.raises(ValueError, match=message):
        p530_19.path_clearance(**profile, **ANTENNAS)
    with pytest.raises(ValueError, match=message):
        p530_19.antenna_heights(**profile, **RULE)


@pytest.mark.parametrize("end", ["tx_altitude_m", "rx_altitude_m"])
def test_a_mast_height_given_as_an_altitude_is_refused(end):
    with pytest.raises(ValueError, match=f"{end} is below the ground"):
        p530_12.path_clearance(**PROFILE, **{**ANTENNAS, end: 30})


@pytest.mark.parametrize("name", ["profile_distance_km", "profile_altitude_m"])
def test_a_missing_point_is_never_taken_as_clear(name):
    profile = {**PROFILE, name: np.where(X == 20, np.nan, PROFILE[name])}
    assert np.isnan(p530_19.path_clearance(**profile, **ANTENNAS)).all()
    assert np.isnan(p530_19.antenna_heights(**profile, **RULE)).all()


def test_the_loss_falls_to_zero_and_no_further(quiet):
    altitudes = np.linspace(100, 300, 41)
    result = p530_19.path_clearance(**PROFILE, tx_altitude_m=203, rx_altitude_m=altitudes)
    assert result.diffraction_loss_db[0] > 15
    assert (np.diff(result.diffraction_loss_db) <= 0).all()
    assert ((result.diffraction_loss_db == 0) == (result.clearance_fresnel_radii >= 0.5)).all()


def test_the_bare_formula_gives_no_negative_loss():
    with pytest.warns(radiospec.NoResultWarning):
        assert np.isnan(p530_12.diffraction_loss_db(clearance_m=15, fresnel_radius_m=20))


@pytest.mark.parametrize("clearance", [0, -100])
def test_a_loss_beyond_the_fitted_line_is_flagged(clearance):
    with pytest.warns(radiospec.ValidityWarning, match="15 to 40"):
        p530_19.diffraction_loss_db(clearance_m=clearance, fresnel_radius_m=20)


@pytest.mark.parametrize("tx_height", [None, 67])
@pytest.mark.parametrize(
    ("climate", "obstruction", "at_k_e", "diversity"),
    [
        ("temperate", "isolated", 0, [0.3, 0]),
        ("temperate", "extended", 0.3, [0.6, 0.3]),
        ("tropical", "isolated", 0.6, [0.3, 0]),
    ],
)
def test_each_height_just_meets_its_rule(climate, obstruction, at_k_e, diversity, tx_height, quiet):
    heights = p530_19.antenna_heights(
        **PROFILE, climate=climate, obstruction=obstruction, tx_antenna_height_m=tx_height
    )
    main, upper, lower, median, low_k = heights
    k_e = p530_19.subrefractive_k_factor(distance_km=43)
    assert radii(tx_height or median, median) == pytest.approx(1)
    assert radii(tx_height or low_k, low_k, k_factor=k_e) == pytest.approx(at_k_e, abs=1e-9)
    assert main == max(median, low_k)
    assert radii(tx_height or main, np.array([upper, lower])) == pytest.approx(diversity, abs=1e-9)


def test_the_editions_agree_given_the_same_k_e():
    k_e = p530_19.subrefractive_k_factor(distance_km=43)
    old = p530_12.antenna_heights(**PROFILE, **RULE, subrefractive_k_factor=k_e)
    assert tuple(old) == pytest.approx(tuple(p530_19.antenna_heights(**PROFILE, **RULE)))


def test_the_tropical_rule_is_flagged_on_a_short_path():
    short = {**PROFILE, "profile_distance_km": X / 2}
    with pytest.warns(radiospec.ValidityWarning, match="about 30 km"):
        p530_19.antenna_heights(**short, climate="tropical", obstruction="isolated")


def test_several_profiles_in_one_call(quiet):
    profiles = np.stack([Y, Y[::-1], Y - 20])
    together = p530_19.path_clearance(**{**PROFILE, "profile_altitude_m": profiles}, **ANTENNAS)
    for row, profile in zip(np.transpose(together), profiles, strict=True):
        alone = p530_19.path_clearance(**{**PROFILE, "profile_altitude_m": profile}, **ANTENNAS)
        assert row == pytest.approx(np.array(alone))
