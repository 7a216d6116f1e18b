"""Rain with wet snow in P.530-19, against the Recommendation's own table and bisection."""

import math

import numpy as np
import pytest

import radiospec
from radiospec import p530_19

PATH = {"distance_km": 12, "frequency_ghz": 23, "rain_rate_mm_per_h": 42, "tilt_deg": 90}
SITE = {
    "tx_altitude_m": 900,
    "rx_altitude_m": 1250,
    "mean_rain_height_m": 2000,
    "rain_probability_percent": 5,
}

pytestmark = pytest.mark.filterwarnings("error")


def searched(share, path, site):
    """The steps (38) to (42) and (54) to (71b) as printed: their answer and their tolerance."""

    def rain(percent):
        with radiospec.validity("ignore"):
            return p530_19.rain_attenuation_db(time_percent=percent, **path)

    times, depths = [site["rain_probability_percent"]], [0.0]
    while times[-1] >= 0.001 or depths[-1] - depths[-2] >= 0.1:
        times.append(times[0] * 10 ** (-0.1 * len(times)))
        depths.append(rain(times[-1]))

    def time_of(depth):
        if depth > depths[-1]:
            return times[-1] * 10 ** (depths[-1] - depth)
        low, high = 0, len(depths) - 1
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if depths[middle] < depth else (low, middle)
        part = (depths[high] - depth) / (depths[high] - depths[low])
        return times[high] * (times[low] / times[high]) ** part

    lower, upper = sorted([site["tx_altitude_m"], site["rx_altitude_m"]])
    ends = {"lower_altitude_m": lower, "upper_altitude_m": upper}
    terms = [
        (row.probability, p530_19.path_melting_multiplier(current_rain_height_m=height, **ends))
        for n, row in enumerate(p530_19.RAIN_HEIGHTS)
        if (height := site["mean_rain_height_m"] - 2400 + 100 * n) > lower
    ]

    def too_low(depth):
        return sum(weight * time_of(depth / multiplier) for weight, multiplier in terms) > share

    alone = rain(share)
    low, high = 0.01, alone
    while too_low(high):
        low, high = high, high + alone
    tolerance = min(0.1, 0.01 * alone)
    while high - low > tolerance:
        middle = (low + high) / 2
        low, high = (middle, high) if too_low(middle) else (low, middle)
    return (low + high) / 2, tolerance


def test_the_root_is_within_the_tolerance_of_the_printed_search():
    draw = np.random.default_rng(7).uniform
    shares = 10 ** draw(-3, 0, 40)
    paths = {**PATH, "distance_km": draw(2, 40, 40), "frequency_ghz": draw(7, 80, 40)}
    sites = {
        "tx_altitude_m": draw(0, 1200, 40),
        "rx_altitude_m": draw(0, 1200, 40),
        "mean_rain_height_m": draw(1000, 3600, 40),
        "rain_probability_percent": draw(3, 10, 40),
    }
    found = p530_19.wet_snow_attenuation_db(time_percent=shares, **paths, **sites)
    for n, share in enumerate(shares):
        path, site = ({k: np.broadcast_to(v, 40)[n] for k, v in d.items()} for d in (paths, sites))
        expected, tolerance = searched(share, path, site)
        assert found[n] == pytest.approx(expected, abs=tolerance / 2)


def test_a_share_inside_a_step_of_the_table_gets_the_place_of_the_step():
    path = {**PATH, "frequency_ghz": 80}
    weight = {"rain_law_weight": p530_19.rain_law_weight(frequency_ghz=80)}
    names = ("rain_law_factor", "rain_law_slope", "rain_law_curvature")
    end = p530_19.rain_table_end(
        attenuation_001_db=p530_19.rain_attenuation_001_db(**path),
        rain_probability_percent=5,
        **{name: getattr(p530_19, name)(**weight) for name in names},
    )
    step = end.last_attenuation_db * p530_19.path_melting_multiplier(
        current_rain_height_m=1000, lower_altitude_m=900, upper_altitude_m=1250
    )
    sides = [step * (1 - 1e-12), step * (1 + 1e-12)]
    before, after = p530_19.wet_snow_percent(attenuation_db=sides, **path, **SITE)
    assert before / after > 1 + 1e-6
    for share in ((before + after) / 2, [(before + after) / 2]):
        found = p530_19.wet_snow_attenuation_db(time_percent=share, **path, **SITE)
        assert found == pytest.approx(step, rel=1e-11)


def test_the_two_directions_agree_to_the_edges_of_the_range():
    shares = [0.001, 0.037, 1]
    depths = p530_19.wet_snow_attenuation_db(time_percent=shares, **PATH, **SITE)
    assert p530_19.wet_snow_percent(attenuation_db=depths, **PATH, **SITE) == pytest.approx(shares)
    with pytest.warns(radiospec.NoResultWarning, match="0.001 to 1 % of a year"):
        assert math.isnan(p530_19.wet_snow_percent(attenuation_db=400, **PATH, **SITE))


def test_paths_under_the_layer_above_the_rain_dry_and_missing_in_one_call():
    changes = {
        "mean_rain_height_m": [5000, -1500, 2000, 2000, np.nan],
        "rain_rate_mm_per_h": [42, 42, 0, 42, 42],
        "rain_probability_percent": [5, 5, 5, 0, 5],
    }
    with pytest.warns(UserWarning, match=r"plausible range.*\[1 of 5 values.* = -1500.0\]$"):
        found = p530_19.wet_snow_attenuation_db(time_percent=0.01, **{**PATH, **SITE, **changes})
    alone = p530_19.rain_attenuation_db(time_percent=0.01, **PATH)
    assert found == pytest.approx([alone, 0, 0, 0, np.nan], nan_ok=True)


@pytest.mark.parametrize("altitude", [300.0, 100.1, 333.3])
def test_a_level_path_on_the_edge_of_a_slice(altitude):
    level = {"tx_altitude_m": altitude, "rx_altitude_m": altitude}
    site = {**SITE, **level, "mean_rain_height_m": altitude + 2000}
    found = p530_19.wet_snow_attenuation_db(time_percent=0.01, **PATH, **site)
    expected, tolerance = searched(0.01, PATH, site)
    assert found == pytest.approx(expected, abs=tolerance / 2)
