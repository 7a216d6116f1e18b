"""Walls of named materials, and figures that are tabulated for one frequency."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from radiospec import ValidityWarning, p1238_4, p1238_13, p2040_4

pytestmark = pytest.mark.filterwarnings("error")

LINED = {
    "material": ["plasterboard", "concrete", "plasterboard"],
    "thickness_m": [0.0125, 0.15, 0.0125],
}
LOSSES = [10.603, 20.718, 72.956]
OFFICE = {"building": "office"}


@pytest.mark.parametrize("count", [1, 2, 3, 60_000])
def test_every_frequency_meets_every_layer(count):
    wave = {"frequency_ghz": np.resize([2.4, 5.5, 28], count), "incidence_deg": 0}
    wall = p2040_4.wall_loss(**wave, **LINED)
    assert wall._fields == ("loss_n_db", "loss_p_db")
    assert_allclose(wall, [np.resize(LOSSES, count)] * 2, atol=5e-4)
    fields = p2040_4.material_wall_coefficients(**wave, **LINED)
    assert_allclose(-20 * np.log10(np.abs(fields[2:])), wall)
    assert_allclose(fields.reflection_p, -fields.reflection_n)


def test_walls_broadcast_against_frequencies():
    walls = [LINED["material"], ["air", "Air", "vacuum"]]
    found = p2040_4.wall_loss(
        frequency_ghz=[[2.4], [5.5], [28]], incidence_deg=0, **{**LINED, "material": walls}
    )
    assert_allclose(found.loss_n_db, np.transpose([LOSSES, [0, 0, 0]]), atol=5e-4)


@pytest.mark.parametrize("thickness", [0.001, 0.1, 5])
def test_metal_loses_what_a_good_conductor_does(thickness):
    omega, mu, conductivity = 2 * math.pi * 2.4e9, 4e-7 * math.pi, 1e7
    absorbed = 20 / math.log(10) * thickness * math.sqrt(omega * mu * conductivity / 2)
    reflected = 20 * math.log10(376.73 / 4 / math.sqrt(omega * mu / conductivity))
    found = p2040_4.wall_loss(
        frequency_ghz=2.4, incidence_deg=0, material="metal", thickness_m=thickness
    )
    # The 17.98 of (59) is 0.03 % high, and the loss goes as its root.
    assert_allclose(found, absorbed + reflected, rtol=2e-4)


def test_nothing_crosses_a_wall_at_grazing_incidence():
    found = p2040_4.wall_loss(
        frequency_ghz=2.4,
        incidence_deg=90,
        material=[["brick"], ["brick"], ["air"]],
        thickness_m=[[0.1], [0], [0.1]],
    )
    assert_allclose(found, [[math.inf, 0, 0]] * 2, atol=1e-12)


def test_each_layer_keeps_the_limits_of_its_material():
    def loss(frequency, material, **more):
        return p2040_4.wall_loss(
            frequency_ghz=frequency, incidence_deg=0, material=material, thickness_m=0.004, **more
        )

    loss(140, ["concrete", "air"])
    with pytest.warns(ValidityWarning, match="outside the range in which"):
        loss(60, ["concrete", "brick"])
    with pytest.warns(ValidityWarning, match="overlap"):
        loss(300, ["glass", "air"])
    assert loss(300, ["glass", "air"], fit="100-400") == loss(
        300, ["glass", "air"], fit=["100-400", "auto"]
    )
    with pytest.raises(ValueError, match="1 to 10 GHz"):
        loss(11, ["air", "wet_ground"])
    with pytest.raises(ValueError, match="tabulated"):
        loss(5, ["glass", "brick"], fit="300-400")


def test_the_functions_that_pair_their_lists_point_to_wall_loss():
    for module in (p1238_4, p2040_4):
        assert "wall_loss" in module.wall_coefficients.__doc__
        assert "wall_loss" in module.permittivity.__doc__


@pytest.mark.parametrize(("frequency", "loss"), [(5460, 92.5), (5520, 82.3)])
def test_the_edges_of_two_bands_are_warned_of(frequency, loss):
    with pytest.warns(ValidityWarning, match="more than 2 %.*site_general_loss_db"):
        found = p1238_13.path_loss_db(frequency_mhz=frequency, distance_m=30, **OFFICE)
    assert found == pytest.approx(loss, abs=0.05)


@pytest.mark.parametrize(
    ("function", "inputs", "frequencies"),
    [
        (p1238_13.path_loss_db, {**OFFICE, "distance_m": 9}, [800, 900, 2100, 2200, 2400, 5800]),
        (p1238_13.floor_loss_db, {**OFFICE, "floors": 1}, [900, 2400, 3500, 5200, 5800]),
        (p1238_13.shadowing_deviation_db, OFFICE, [800, 5200, 5800]),
        (p1238_13.typical_delay_spread, OFFICE, [3700, 5200]),
        (p1238_4.path_loss_db, {**OFFICE, "distance_m": 9}, [900, 4000, 5200, 60000, 70000]),
        (p1238_4.floor_loss_db, {**OFFICE, "floors": 1}, [900, 5200]),
        (p1238_4.range_m, {**OFFICE, "loss_budget_db": 90}, [900, 5200]),
        (p1238_4.cell_range_m, {**OFFICE, "loss_budget_db": 90, "locations_percent": 90}, [5200]),
        (p1238_4.shadowing_deviation_db, OFFICE, [5200]),
        (p1238_4.typical_delay_spread, OFFICE, [1900, 5200]),
        (p1238_4.mean_fade_duration_s, {"fade_depth_db": 10}, [37000, 70000]),
        (p1238_4.mall_loss_db, {"distance_m": 50, "path": "nlos", "crowd": "off_hours"}, [5000]),
    ],
)
def test_a_figure_warns_beyond_2_percent_of_its_frequency(function, inputs, frequencies):
    function(frequency_mhz=np.outer(frequencies, [98, 100, 102]) / 100, **inputs)
    for frequency in np.outer(frequencies, [0.979, 1.021]).flat:
        with pytest.warns(ValidityWarning, match="more than 2 %"):
            function(frequency_mhz=float(frequency), **inputs)


@pytest.mark.parametrize("edition", [p1238_4, p1238_13], ids=["4", "13"])
def test_a_printed_range_or_an_unused_table_gives_no_warning(edition):
    edition.path_loss_db(frequency_mhz=[1200, 1300, 1800, 2000], distance_m=9, **OFFICE)
    assert edition.floor_loss_db(frequency_mhz=5460, floors=0, **OFFICE) == 0


def test_a_shared_edge_that_takes_the_band_above_is_warned_of():
    with pytest.warns(ValidityWarning, match="more than 2 %"):
        p1238_13.power_loss_coefficient(frequency_mhz=2000, building=["factory", "corridor"])


@pytest.mark.parametrize(
    ("function", "inputs"),
    [
        (p1238_13.path_loss_db, {"frequency_mhz": 5500, "distance_m": 30}),
        (p1238_13.path_loss_db, {"frequency_mhz": 5200, "distance_m": 30, "floors": 3}),
        (p1238_13.shadowing_deviation_db, {"frequency_mhz": 2400}),
        (p1238_4.path_loss_db, {"frequency_mhz": 5500, "distance_m": 30}),
    ],
)
def test_a_gap_is_a_short_error_that_points_to_the_site_general_model(function, inputs):
    with pytest.raises(ValueError, match="site_general") as error:
        function(**inputs, **OFFICE)
    assert len(str(error.value)) < 450
