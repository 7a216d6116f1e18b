"""Bands, fallbacks, choices of row and random draws of the indoor modules."""

import math
import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose

import radiospec
from radiospec import p1238_4, p1238_13, p2040_4, p2109_2
from support import LIBRARY
from whole_ranges import told

pytestmark = pytest.mark.filterwarnings("error")

OFFICE_BANDS = [
    (855, 945, 33),
    (1200, 1300, 32),
    (1800, 2000, 30),
    (3800, 4200, 28),
    (4940, 5460, 31),
    (57000, 63000, 22),
    (66500, 73500, 22),
]
DRAWS = 40000


@pytest.mark.parametrize(("low", "high", "coefficient"), OFFICE_BANDS)
def test_a_band_holds_its_edges_and_nothing_beyond(low, high, coefficient):
    for edge, beyond in ((low, low - 0.001), (high, high + 0.001)):
        loss, said = told(
            p1238_4.path_loss_db, frequency_mhz=edge, distance_m=10, building="office"
        )
        assert bool(said) == (low not in (1200, 1800))
        assert loss == pytest.approx(20 * math.log10(edge) + coefficient - 28)
        with pytest.raises(ValueError, match="tabulated"):
            p1238_4.path_loss_db(frequency_mhz=beyond, distance_m=10, building="office")


@pytest.mark.parametrize("edition", [p1238_4, p1238_13], ids=lambda module: module.__name__)
@pytest.mark.parametrize(
    ("frequency", "building", "floors"),
    [
        (3000, "office", 0),
        (3000, "residential", 0),
        ([1900, 5200], "commercial", 0),
        (900, "office", 4),
        (900, "residential", 1),
        (5200, "office", 2),
    ],
)
def test_an_empty_cell_sums_up_the_table_and_the_way_out(edition, frequency, building, floors):
    listed = r"office, frequency_mhz 1800 to 2000.*path_loss_from_coefficients_db"
    with pytest.raises(ValueError, match=listed):
        edition.path_loss_db(
            frequency_mhz=frequency, distance_m=10, building=building, floors=floors
        )


def test_only_a_missing_residential_coefficient_is_taken_from_the_office():
    found = p1238_4.power_loss_coefficient(frequency_mhz=[900, 1900, 5200], building="residential")
    assert found.tolist() == [33, 28, 31]
    with pytest.raises(ValueError, match="tabulated"):
        p1238_13.power_loss_coefficient(frequency_mhz=1900, building="factory")
    with pytest.raises(ValueError, match="shadowing_margin_db"):
        p1238_4.shadowing_deviation_db(frequency_mhz=5200, building="residential")


def test_homes_are_told_apart_where_the_table_does():
    found = p1238_13.power_loss_coefficient(frequency_mhz=5200, building=["apartment", "house"])
    assert found.tolist() == [30, 28]
    with pytest.raises(ValueError, match="apartment or house"):
        p1238_13.power_loss_coefficient(frequency_mhz=5200, building="residential")
    with pytest.raises(ValueError, match=r"apartment.*house"):
        p1238_13.floor_loss_db(frequency_mhz=2400, building="residential", floors=1)


@pytest.mark.parametrize("edition", [p1238_4, p1238_13], ids=lambda module: module.__name__)
def test_floor_losses(edition):
    buildings = [["residential"], ["office"], ["commercial"]]
    found = edition.floor_loss_db(frequency_mhz=1900, building=buildings, floors=[0, 1, 2, 5])
    assert found.tolist() == [[0, 4, 8, 20], [0, 15, 19, 31], [0, 6, 9, 18]]
    found = edition.floor_loss_db(frequency_mhz=900, building="office", floors=[0, 1, 2, 3])
    assert found.tolist() == [0, 9, 19, 24]


def test_gases_are_warned_of_near_60_ghz_beyond_100_m():
    p1238_4.path_loss_db(frequency_mhz=[60000, 70000], distance_m=[100, 150], building="office")
    with pytest.warns(radiospec.ValidityWarning, match="P.676"):
        p1238_4.path_loss_db(frequency_mhz=60000, distance_m=101, building="office")


def test_a_range_under_a_metre_is_warned_of():
    with pytest.warns(radiospec.ValidityWarning, match="distance_m"):
        assert p1238_4.range_m(loss_budget_db=30, frequency_mhz=1900, building="office") < 1


def test_the_wanted_share_of_a_cells_edge_is_covered():
    office = {"frequency_mhz": 1900, "building": "office", "floors": 1}
    radius = p1238_4.cell_range_m(loss_budget_db=110, locations_percent=90, **office)
    rng = np.random.default_rng(1)
    losses = p1238_4.random_path_loss_db(distance_m=radius, **office, rng=rng, size=DRAWS)
    assert np.mean(losses <= 110) == pytest.approx(0.9, abs=0.006)


def test_random_taps_are_independent_and_rayleigh():
    powers = [1, 0.3, 0.01]
    taps = p1238_4.random_taps(tap_power=powers, rng=np.random.default_rng(2), size=DRAWS)
    unit = taps / np.sqrt(powers)
    assert_allclose(unit.T @ unit.conj() / DRAWS, np.eye(3), atol=0.02)
    assert_allclose(unit.T @ unit / DRAWS, 0, atol=0.03)
    assert np.mean(abs(unit) ** 2 < 0.1) == pytest.approx(1 - math.exp(-0.1), abs=0.004)


def test_the_exponential_profile_has_the_spread_that_it_is_given():
    delays = np.arange(0, 2000, 0.25)
    powers = p1238_4.exponential_profile(
        delay_ns=delays, rms_delay_spread_ns=70, longest_delay_ns=2000
    )
    spread = p1238_4.rms_delay_spread_ns(delay_ns=delays, tap_power=powers)
    assert spread == pytest.approx(70, rel=1e-5)


def test_a_profile_without_power_is_refused():
    with pytest.raises(ValueError, match="zero at every tap"):
        p1238_4.rms_delay_spread_ns(delay_ns=[0, 10], tap_power=[0, 0])


def test_the_response_of_rays_is_their_sum_at_the_offset_frequency():
    lengths = [7.3, 18.6, 11.2]
    factors = p1238_4.ray_factor(reflection=[[1, 1], [-0.5, 0.4j], [-0.5, 1]], penetration=[0.5])
    assert_allclose(factors, [0.5, -0.1j, -0.25])
    rays = {"ray_length_m": lengths, "ray_factor": factors}
    response = p1238_4.frequency_response(
        frequency_offset_mhz=[-10, 0, 35],
        taps=p1238_4.ray_taps(frequency_ghz=5.2, **rays),
        delay_ns=p1238_4.ray_delay_ns(ray_length_m=lengths),
    )
    assert_allclose(response, p1238_4.ray_taps(frequency_ghz=[5.19, 5.2, 5.235], **rays).sum(-1))


def test_an_unmeasured_frequency_of_table_7_is_refused():
    with pytest.raises(ValueError, match=r"concrete, frequency_ghz 57\.5.*p2040_4\.permittivity"):
        p1238_4.permittivity(material="concrete", frequency_ghz=60)


def test_each_site_general_fit_has_its_own_ranges():
    place = {"environment": "corridor", "frequency_ghz": 300, "distance_m": 160}
    p1238_13.site_general_loss_db(**place, path="los")
    with pytest.warns(radiospec.ValidityWarning, match=r"(?s)distance_m is outside") as caught:
        p1238_13.site_general_loss_db(**place, path="nlos")
    assert "frequency_ghz is outside" in str(caught[0].message)


@pytest.mark.parametrize("path", ["los", "nlos"])
def test_site_general_draws_follow_their_quantiles(path):
    place = {"frequency_ghz": 2.4, "distance_m": 5, "environment": "office", "path": path}
    losses = p1238_13.random_site_general_loss_db(**place, rng=np.random.default_rng(3), size=DRAWS)
    levels = p1238_13.site_general_quantile_db(**place, probability_percent=[5, 50, 95])
    assert_allclose(np.mean(losses[:, None] <= levels, axis=0), [0.05, 0.5, 0.95], atol=0.01)
    free_space = p1238_13.free_space_loss_db(frequency_ghz=2.4, distance_m=5)
    assert (losses.min() > free_space) == (path == "nlos")


def test_entry_loss_draws_follow_their_quantiles_without_a_warning():
    house = {"frequency_ghz": 3.5, "building": "thermally_efficient", "elevation_deg": 20}
    losses = p2109_2.random_entry_loss_db(**house, rng=np.random.default_rng(4), size=DRAWS)
    levels = p2109_2.entry_loss_db(**house, probability_percent=[5, 50, 95])
    assert_allclose(np.mean(losses[:, None] <= levels, axis=0), [0.05, 0.5, 0.95], atol=0.01)


def test_entry_loss_falls_to_its_floor():
    with pytest.warns(radiospec.ValidityWarning, match="probability_percent"):
        loss = p2109_2.entry_loss_db(
            frequency_ghz=1, probability_percent=1e-280, building="traditional"
        )
    assert loss == pytest.approx(-3, abs=1e-12)


def rows_of(material):
    table = p2040_4.MATERIAL_TABLE
    return [(row.fit, row.low_ghz, row.high_ghz) for row in table if row.material == material]


def test_the_default_row_is_the_first_that_fits_or_the_nearest_and_doubt_is_warned_of():
    names = {row.material for row in p2040_4.MATERIAL_TABLE}
    for material in sorted(name for name in names if not name.endswith("ground")):
        rows = rows_of(material)
        for frequency in (
            0.0005,
            0.5,
            30,
            55,
            72,
            78,
            90,
            102,
            107,
            150,
            210,
            250,
            310,
            350,
            420,
            500,
        ):
            distances = [max(low - frequency, frequency - high, 0) for _, low, high in rows]
            asked = {"material": material, "frequency_ghz": frequency}
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                found = p2040_4.permittivity(**asked)
            said = " ".join(str(warning.message) for warning in caught)
            assert ("overlap" in said) == (distances.count(0) > 1), asked
            assert ("outside" in said) == (0 not in distances), asked
            with radiospec.validity("ignore"):
                named = p2040_4.permittivity(**asked, fit=rows[np.argmin(distances)][0])
            assert found == pytest.approx(named, rel=1e-12), asked


def test_a_named_row_holds_its_edges_without_a_warning():
    for row in p2040_4.MATERIAL_TABLE:
        edges = np.array([row.low_ghz, row.high_ghz])
        found = p2040_4.material_properties(material=row.material, frequency_ghz=edges, fit=row.fit)
        assert_allclose(found.conductivity_s_per_m, row.c * edges**row.d, rtol=1e-12)


def test_a_row_that_the_material_lacks_is_refused():
    with pytest.raises(ValueError, match="concrete, 110-330"):
        p2040_4.permittivity(material="concrete", frequency_ghz=200, fit="100-400")


@pytest.mark.parametrize("frequency", [0.999, 10.001])
def test_the_range_of_a_ground_is_a_hard_limit(frequency):
    with pytest.raises(ValueError, match="1 to 10 GHz"):
        p2040_4.permittivity(material="wet_ground", frequency_ghz=frequency)


def test_names_go_straight_into_a_wall():
    frequencies = np.array([2.4, 5.5, 28])
    layers = p2040_4.permittivity(material=["vacuum", "brick"], frequency_ghz=frequencies[:, None])
    wall = p2040_4.wall_coefficients(
        frequency_ghz=frequencies, incidence_deg=20, permittivity=layers, thickness_m=[0.3, 0.12]
    )
    brick = p2040_4.material_slab_coefficients(
        frequency_ghz=frequencies, incidence_deg=20, material="brick", thickness_m=0.12
    )
    assert_allclose(np.abs(wall), np.abs(brick), rtol=1e-11)


@pytest.mark.parametrize("permittivity", [1, 4 - 0j, [1, 4]])
def test_a_lossless_material_does_not_attenuate(permittivity):
    lossless = {"frequency_ghz": 2.4, "permittivity": permittivity}
    assert np.all(p2040_4.attenuation_distance_m(**lossless) == math.inf)
    assert np.all(p2040_4.attenuation_rate_db_per_m(**lossless) == 0)


def test_the_approximate_rates_test_the_loss_tangent_when_they_can():
    wet = {"real_permittivity": 5, "conductivity_s_per_m": 1}
    assert p2040_4.dielectric_attenuation_rate_db_per_m(**wet) == pytest.approx(1636 / 5**0.5)
    with pytest.warns(radiospec.ValidityWarning, match="above 0.5"):
        p2040_4.dielectric_attenuation_rate_db_per_m(**wet, frequency_ghz=1)
    with pytest.warns(radiospec.ValidityWarning, match="below 15"):
        p2040_4.conductor_attenuation_rate_db_per_m(**wet, frequency_ghz=1)


def test_every_number_of_p1238_4_is_callable():
    letters = {6: "abcde", 7: "abc", 8: "abcd", 9: "abcd", 10: "abcd", 11: "abc", 12: "abc"}
    letters |= {13: "ab", 18: "abcd", 19: "abcdefgh", 20: "abc"}
    printed = {f"{n}{letter}" for n in range(1, 21) for letter in letters.get(n, [""])}
    mine = [definition for module, definition in LIBRARY if module.name == "p1238_4"]
    assert {number for definition in mine for number in definition.numbers} == printed
    assert all(callable(getattr(p1238_4, definition.name)) for definition in mine)
