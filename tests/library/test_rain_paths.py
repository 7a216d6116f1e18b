"""Rain on two paths in P.530-19, at lengths where the correlation reaches its floor."""

import numpy as np
import pytest

import radiospec
from radiospec import p530_19

LAWS = {
    "first_median_attenuation_db": 0.21,
    "first_log_deviation": 1.3,
    "second_median_attenuation_db": 0.17,
    "second_log_deviation": 1.2,
}

pytestmark = pytest.mark.filterwarnings("error")


def midpoints(start, length, count=1000):
    return start + length * (np.arange(count) + 0.5) / count


@pytest.mark.parametrize("angle", [0, 12, 65, 90, 140, 180])
@pytest.mark.parametrize("offsets", [(0, 0), (25, 4)])
def test_the_overlap_of_long_paths_is_the_double_sum(angle, offsets):
    first = midpoints(offsets[0], 33)[:, None]
    second = midpoints(offsets[1], 58) * np.exp(1j * np.radians(angle))
    expected = 33 * 58 * np.mean(1 / np.hypot(1, np.minimum(abs(first - second), 20)))
    overlap = p530_19.oblique_overlap_km2(
        first_distance_km=33,
        second_distance_km=58,
        path_angle_deg=angle,
        first_offset_km=offsets[0],
        second_offset_km=offsets[1],
        rain_inhomogeneity_km=1,
    )
    assert overlap == pytest.approx(expected, rel=2e-6)


def test_a_path_overlaps_itself_as_the_closed_form_says():
    lengths = [0.3, 10, 30]
    twice = {"first_distance_km": lengths, "second_distance_km": lengths}
    scale = {"rain_inhomogeneity_km": 1.5}
    expected = pytest.approx(p530_19.path_overlap_km2(distance_km=lengths, **scale), rel=1e-10)
    assert p530_19.converging_overlap_km2(path_angle_deg=0, **twice, **scale) == expected
    together = {"path_spacing_km": 0, "transmitter_spacing_km": 0}
    assert p530_19.parallel_overlap_km2(**together, **twice, **scale) == expected


def test_a_correlation_above_one_is_no_result():
    with pytest.warns(radiospec.NoResultWarning, match="attenuation_correlation"):
        correlation = p530_19.converging_rain_correlation(
            first_distance_km=60,
            second_distance_km=60,
            path_angle_deg=[0, 40],
            latitude_deg=10,
            first_log_deviation=1.3,
            second_log_deviation=1.3,
        )
    assert np.isnan(correlation).tolist() == [True, False]


def test_the_joint_probability_does_not_depend_on_which_path_is_first():
    pair = np.array([3.1, 1.4])
    both_ways = p530_19.joint_exceedance_probability(
        first_normal_deviate=pair, second_normal_deviate=pair[::-1], attenuation_correlation=0.97
    )
    assert both_ways[0] == pytest.approx(both_ways[1], rel=1e-9)


def test_gain_and_improvement_describe_the_same_curve():
    paths = {**LAWS, "attenuation_correlation": np.array([0, 0.5, 0.95])}
    improvement = p530_19.route_improvement(attenuation_db=9, **paths)
    first = {"median_attenuation_db": 0.21, "log_deviation": 1.3}
    share = p530_19.lognormal_rain_probability(attenuation_db=9, **first) / improvement
    gain = p530_19.route_gain_db(time_percent=100 * share, **paths)
    alone = p530_19.lognormal_rain_probability(attenuation_db=9 + gain, **first)
    assert alone == pytest.approx(share, rel=1e-8)


def test_transmitters_cannot_be_nearer_than_their_paths():
    with pytest.raises(ValueError, match="transmitter_spacing_km is less than path_spacing_km"):
        p530_19.parallel_route_gain_db(
            time_percent=0.01,
            first_distance_km=8,
            second_distance_km=8,
            path_spacing_km=8,
            transmitter_spacing_km=4,
            latitude_deg=51,
            **LAWS,
        )
