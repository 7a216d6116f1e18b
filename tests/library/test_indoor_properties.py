"""What must be true of the indoor methods over their whole range."""

import math

import numpy as np
import pytest
import tmm
from hypothesis import assume, given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from radiospec import p1238_4, p1238_13, p2040_4, p2109_2
from whole_ranges import decades, many, or_zero, spread, told

pytestmark = pytest.mark.filterwarnings("ignore::radiospec.ValidityWarning")

SLACK_DB = 1e-9
EDITIONS = pytest.mark.parametrize("edition", [p1238_4, p1238_13], ids=["4", "13"])
DISTANCE, FACTOR = decades(1, 1e4), decades(1.001, 100)
PERCENT = spread(0.001, 99.999)


def within(table):
    """A frequency and a building for which a table has a figure."""
    return st.sampled_from(table).flatmap(
        lambda row: st.fixed_dictionaries(
            {"frequency_mhz": spread(row.low_mhz, row.high_mhz), "building": st.just(row.building)}
        )
    )


@EDITIONS
@many
@given(st.data(), DISTANCE, FACTOR)
def test_distance_and_floors_never_lessen_the_loss(edition, data, distance, factor):
    place = data.draw(within(edition.POWER_LOSS_TABLE))
    losses = edition.path_loss_db(**place, distance_m=[distance, distance * factor])
    assert 0 < losses[0] < losses[1]
    last = losses[0]
    for floors in range(1, 6):
        try:
            loss = edition.path_loss_db(**place, distance_m=distance, floors=floors)
        except ValueError as error:
            assert "tabulated" in str(error)
        else:
            assert loss > last
            last = loss


@EDITIONS
@many
@given(st.data())
def test_the_loss_never_jumps_with_the_frequency_in_silence(edition, data):
    place = data.draw(within(edition.POWER_LOSS_TABLE))
    frequencies = place["frequency_mhz"] * np.array([0.997, 1, 1.003])
    try:
        losses, said = told(
            edition.path_loss_db, **{**place, "frequency_mhz": frequencies}, distance_m=100
        )
    except ValueError as error:
        assert "tabulated" in str(error)
    else:
        assert np.ptp(losses) < 0.06 or "more than 2 %" in said


@EDITIONS
@many
@given(decades(300, 450000), DISTANCE, decades(5, 80), or_zero(spread(0, 100)))
def test_the_range_undoes_the_loss(edition, frequency, distance, coefficient, floor_loss):
    fit = {
        "frequency_mhz": frequency,
        "power_loss_coefficient": coefficient,
        "floor_loss_db": floor_loss,
    }
    loss = edition.path_loss_from_coefficients_db(**fit, distance_m=distance)
    assert edition.range_from_coefficients_m(**fit, loss_budget_db=loss) == pytest.approx(distance)


@many
@given(within(p1238_4.POWER_LOSS_TABLE), DISTANCE)
def test_the_tabulated_range_undoes_the_tabulated_loss(place, distance):
    loss = p1238_4.path_loss_db(**place, distance_m=distance)
    assert p1238_4.range_m(**place, loss_budget_db=loss) == pytest.approx(distance, rel=1e-9)


@many
@given(within(p1238_4.SHADOWING_TABLE), st.integers(0, 1), spread(60, 200), PERCENT)
def test_a_cells_edge_leaves_the_margin_for_its_share(place, floors, budget, percent):
    radius = p1238_4.cell_range_m(
        **place, floors=floors, loss_budget_db=budget, locations_percent=percent
    )
    loss = p1238_4.path_loss_db(**place, floors=floors, distance_m=radius)
    deviate = (budget - loss) / p1238_4.shadowing_deviation_db(**place)
    assert 50 * math.erfc(-deviate / 2**0.5) == pytest.approx(percent, rel=1e-9)


@many
@given(st.data(), st.sampled_from(p1238_4.MALL_TABLE), spread(10, 199), spread(1, 190))
def test_distance_and_crowds_never_lessen_a_malls_loss(data, row, distance, further):
    quiet, crowded = p1238_4.mall_loss_db(
        frequency_mhz=data.draw(spread(row.low_mhz, row.high_mhz)),
        distance_m=[distance, min(distance + further, 200)],
        path=row.path,
        crowd=[["off_hours"], ["rush_hour"]],
    )
    assert 0 < quiet[0] < quiet[1] and crowded[0] < crowded[1] and (quiet < crowded).all()


@EDITIONS
@many
@given(st.data())
def test_typical_delay_spreads_are_in_order(edition, data):
    low, median, high = edition.typical_delay_spread(
        **data.draw(within(edition.DELAY_SPREAD_TABLE))
    )
    assert 0 < low < median < high


@many
@given(
    st.lists(st.tuples(or_zero(decades(1e-3, 1e5)), decades(1e-20, 1e6)), min_size=1, max_size=12),
    st.none() | spread(0, 100),
    spread(0, 1e4),
)
def test_moments_lie_within_the_profile_and_move_with_it(taps, depth, later):
    delays, powers = np.transpose(taps)
    both = {"delay_ns": [delays, delays + later], "tap_power": powers, "dynamic_range_db": depth}
    means, spreads = p1238_4.mean_delay_ns(**both), p1238_4.rms_delay_spread_ns(**both)
    assert delays.min() - 1e-9 <= means[0] <= delays.max() + 1e-9
    assert 0 <= spreads[0] <= np.ptp(delays) / 2 + 1e-9
    assert_allclose([means[1] - later, spreads[1]], [means[0], spreads[0]], 1e-9, 1e-9)


@many
@given(st.data(), st.sampled_from(p1238_13.SITE_GENERAL_TABLE), PERCENT, FACTOR)
def test_site_general_loss_rises_with_distance_frequency_and_share(data, row, percent, factor):
    place = {
        "frequency_ghz": data.draw(decades(row.low_ghz, row.high_ghz)),
        "distance_m": data.draw(decades(row.nearest_m, row.farthest_m)),
    }
    kind = {"environment": row.environment, "path": row.path}
    median, said = told(p1238_13.site_general_loss_db, **place, **kind)
    assert median > 0 and not said
    low, high = p1238_13.site_general_quantile_db(
        **place, **kind, probability_percent=[percent / factor, percent]
    )
    assert 0 < low <= high
    assert row.path == "los" or low >= p1238_13.free_space_loss_db(**place) - SLACK_DB
    for name, value in place.items():
        more = {**place, **kind, name: value * factor}
        assert p1238_13.site_general_loss_db(**more) > median
        assert p1238_13.site_general_quantile_db(**more, probability_percent=percent) > high


@many
@given(decades(0.08, 100), spread(1, 99), spread(-90, 90), spread(0.01, 0.999))
def test_entry_loss_rises_with_probability_and_elevation(frequency, percent, elevation, share):
    def loss(percent, elevation):
        return p2109_2.entry_loss_db(
            frequency_ghz=frequency,
            probability_percent=percent,
            building=["traditional", "thermally_efficient"],
            elevation_deg=elevation,
        )

    found = loss(percent, elevation)
    assert (found > -3).all() and (found == loss(percent, -elevation)).all()
    assert (loss(percent * share, elevation) < found).all()
    assert (loss(percent, elevation * share) <= found + SLACK_DB).all()


FREQUENCY = decades(0.001, 450)
ANGLE = spread(0, 90)
THICKNESS = or_zero(decades(1e-7, 10))
LOSSLESS = decades(0.05, 100) | st.just(1.0)
LOSSY = st.builds(lambda a, b: complex(a, -b), LOSSLESS, or_zero(decades(1e-6, 1e9)))
MATERIALS = sorted({"air", *(row.material for row in p2040_4.MATERIAL_TABLE)})
WALLS = pytest.mark.parametrize(
    "method", [p1238_4.wall_coefficients, p2040_4.wall_coefficients], ids=["p1238_4", "p2040_4"]
)


def layers(name, values):
    return st.lists(st.tuples(values, THICKNESS), min_size=1, max_size=8).map(
        lambda pairs: dict(zip([name, "thickness_m"], zip(*pairs, strict=True), strict=True))
    )


@st.composite
def named_walls(draw):
    wall = draw(layers("material", st.sampled_from(MATERIALS)))
    has_ground = any(name.endswith("ground") for name in wall["material"])
    frequency = draw(decades(1, 10) if has_ground else FREQUENCY)
    return {**wall, "frequency_ghz": frequency, "incidence_deg": draw(ANGLE)}


def powers(wall):
    """The share of the power that is reflected or transmitted, for each polarisation."""
    return np.sum(np.abs(np.reshape(wall, (2, 2))) ** 2, axis=0)


@WALLS
@many
@given(FREQUENCY, ANGLE, layers("permittivity", LOSSY))
def test_a_wall_adds_no_power(method, frequency, angle, wall):
    assert (powers(method(frequency_ghz=frequency, incidence_deg=angle, **wall)) <= 1 + 1e-9).all()


@WALLS
@many
@given(FREQUENCY, ANGLE, layers("permittivity", LOSSLESS))
def test_a_lossless_wall_keeps_all_the_power(method, frequency, angle, wall):
    assert_allclose(powers(method(frequency_ghz=frequency, incidence_deg=angle, **wall)), 1, 1e-9)


@many
@given(FREQUENCY, ANGLE, layers("permittivity", LOSSY | LOSSLESS))
def test_the_matrices_agree_with_the_recurrence_or_warn(frequency, angle, wall):
    wall |= {"frequency_ghz": frequency, "incidence_deg": angle}
    found, said = told(p1238_4.abcd_wall_coefficients, **wall)
    if not said:
        assert_allclose(found, p1238_4.wall_coefficients(**wall), atol=1e-6)


@many
@given(FREQUENCY, ANGLE, LOSSY, THICKNESS)
def test_a_slab_is_a_wall_of_one_layer(frequency, angle, permittivity, thickness):
    wave = {"frequency_ghz": frequency, "incidence_deg": angle}
    slab = p1238_4.slab_coefficients(**wave, permittivity=permittivity, thickness_m=thickness)
    wall = p1238_4.wall_coefficients(**wave, permittivity=[permittivity], thickness_m=[thickness])
    assert_allclose(slab, wall, atol=1e-9)
    kept = powers(slab)
    assert (kept <= 1 + 1e-9).all() and (permittivity.imag or (kept >= 1 - 1e-9).all())


@many
@given(ANGLE, LOSSY)
def test_a_surface_reflects_no_more_than_it_gets(angle, permittivity):
    found = p1238_4.surface_coefficients(incidence_deg=[angle, 0], permittivity=permittivity)
    assert (np.abs(found) <= 1 + 1e-12).all()
    assert found.reflection_p[1] == pytest.approx(-found.reflection_n[1], abs=1e-12)


@many
@given(spread(0, 89.999), LOSSLESS, LOSSY)
def test_what_an_interface_does_not_reflect_crosses_it(angle, first, second):
    found = p2040_4.interface_coefficients(
        incidence_deg=angle, first_permittivity=first, second_permittivity=second
    )
    before = first**0.5 * math.cos(math.radians(angle))
    after = np.sqrt(second - first + before**2 - 1e-300j)
    crossing_n = after.real / before * abs(found.transmission_n) ** 2
    crossing_p = (after / second).real * abs(second) / before * abs(found.transmission_p) ** 2
    assume(abs(after) > 1e-3)  # at a critical angle the root magnifies this test's own rounding
    assert abs(found.reflection_n) ** 2 + crossing_n == pytest.approx(1, abs=1e-6)
    assert abs(found.reflection_p) ** 2 + crossing_p == pytest.approx(1, abs=1e-6)


@many
@given(st.data(), st.sampled_from(p2040_4.MATERIAL_TABLE), ANGLE, THICKNESS)
def test_every_row_of_materials_is_passive(data, row, angle, thickness):
    named = {"material": row.material, "fit": row.fit}
    named["frequency_ghz"] = data.draw(decades(row.low_ghz, row.high_ghz))
    real, conductivity = p2040_4.material_properties(**named)
    permittivity, said = told(p2040_4.permittivity, **named)
    assert permittivity.real == real >= 1 and permittivity.imag <= 0 <= conductivity and not said
    layer = {**named, "incidence_deg": angle, "thickness_m": thickness}
    slab = p2040_4.material_slab_coefficients(**layer)
    assert (powers(slab) <= 1 + 1e-9).all()
    assert_allclose(p2040_4.material_wall_coefficients(**layer), slab, atol=1e-9)


@many
@given(named_walls())
def test_a_walls_loss_is_that_of_its_transmission_from_either_side(wall):
    loss = np.array(p2040_4.wall_loss(**wall))
    coefficients = p2040_4.material_wall_coefficients(**wall)
    assert (loss >= 0).all() and (powers(coefficients) <= 1 + 1e-9).all()
    assert np.isfinite(loss).all() or wall["incidence_deg"] == 90
    if np.isfinite(loss).all():
        assert_allclose(10 ** (-loss / 20), np.abs(coefficients[2:]), 1e-7, 1e-250)
    turned = {name: wall[name][::-1] for name in ("material", "thickness_m")}
    assert_allclose(p2040_4.wall_loss(**{**wall, **turned}), loss, 1e-9, 1e-6)
    aired = {"material": ["air", *wall["material"]], "thickness_m": [1, *wall["thickness_m"]]}
    assert_allclose(p2040_4.wall_loss(**{**wall, **aired}), loss, 1e-9, 1e-6)


@many
@given(named_walls())
def test_a_walls_loss_is_that_of_tmm(wall):
    frequency, loss = wall["frequency_ghz"], p2040_4.wall_loss(**wall)
    assume(max(loss) < 250 and wall["incidence_deg"] < 89.9)  # tmm caps the opacity of a layer
    indices = np.sqrt(p2040_4.permittivity(material=wall["material"], frequency_ghz=frequency))
    stack = [1, *indices.conj(), 1], [math.inf, *wall["thickness_m"], math.inf]
    for polarisation, found in zip("sp", loss, strict=True):
        angle = math.radians(wall["incidence_deg"])
        passed = tmm.coh_tmm(polarisation, *stack, angle, 0.299792458 / frequency)["T"]
        assert found == pytest.approx(-10 * math.log10(passed), abs=1e-5)
