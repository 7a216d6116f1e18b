"""Hold the methods for a wall to one another, to physics and to the tmm package."""

import cmath
import math

import numpy as np
import pytest
import tmm
from hypothesis import example, given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import radiospec
from radiospec import p1238_4, p2040_4

WAVELENGTH_GHZ_M = 0.299792458
METAL = 1 - 1.8e7j

FREQUENCIES = st.floats(0.9, 30)
ANGLES = st.integers(0, 8900).map(lambda n: n / 100)
THICKNESSES = st.integers(0, 1000).map(lambda n: n / 20000)
LOSSLESS = st.floats(0.2, 10)
LOSSY = st.builds(complex, LOSSLESS, st.integers(-200, 0).map(lambda n: n / 100))
more = settings(max_examples=max(settings().max_examples, 60))


def walls(permittivities):
    return st.lists(st.tuples(permittivities, THICKNESSES), min_size=1, max_size=6)


def solve(frequency, angle, layers, method=None):
    permittivity, thickness = zip(*layers, strict=True)
    return (method or p1238_4.wall_coefficients)(
        frequency_ghz=frequency,
        incidence_deg=angle,
        permittivity=permittivity,
        thickness_m=thickness,
    )


def slab(frequency, angle, permittivity, thickness):
    return p1238_4.slab_coefficients(
        frequency_ghz=frequency,
        incidence_deg=angle,
        permittivity=permittivity,
        thickness_m=thickness,
    )


def as_wall(frequency, angle, permittivity, thickness):
    return solve(frequency, angle, [(permittivity, thickness)])


def as_wall_of_today(frequency, angle, permittivity, thickness):
    return solve(frequency, angle, [(permittivity, thickness)], p2040_4.wall_coefficients)


def as_matrix(frequency, angle, permittivity, thickness):
    return solve(frequency, angle, [(permittivity, thickness)], p1238_4.abcd_wall_coefficients)


one_layer = pytest.mark.parametrize("method", [slab, as_wall, as_wall_of_today, as_matrix])


@more
@given(FREQUENCIES, ANGLES, walls(LOSSY))
def test_recurrence_agrees_with_corrected_abcd(frequency, angle, layers):
    matrices = solve(frequency, angle, layers, p1238_4.abcd_wall_coefficients)
    assert_allclose(solve(frequency, angle, layers), matrices, rtol=1e-9, atol=1e-11)


@more
@given(FREQUENCIES, ANGLES, LOSSY, THICKNESSES, st.integers(1, 5))
def test_a_slab_cut_into_layers_is_the_same_slab(frequency, angle, permittivity, thickness, cuts):
    wall = solve(frequency, angle, [(permittivity, thickness / cuts)] * cuts)
    assert_allclose(wall, slab(frequency, angle, permittivity, thickness), rtol=1e-9, atol=1e-11)


@more
@given(FREQUENCIES, ANGLES, walls(LOSSY.map(lambda permittivity: permittivity + 0.8)))
def test_agrees_with_tmm(frequency, angle, layers):
    # tmm has time as exp(-iωt), so permittivities go in and coefficients come out conjugated.
    indices = [1, *(cmath.sqrt(permittivity).conjugate() for permittivity, _ in layers), 1]
    depths = [math.inf, *(thickness for _, thickness in layers), math.inf]
    s, p = (
        tmm.coh_tmm(side, indices, depths, math.radians(angle), WAVELENGTH_GHZ_M / frequency)
        for side in "sp"
    )
    expected = np.conjugate([s["r"], p["r"], s["t"], p["t"]])
    assert_allclose(solve(frequency, angle, layers), expected, rtol=0, atol=1e-10)


@pytest.mark.parametrize("method", [p1238_4.wall_coefficients, p1238_4.abcd_wall_coefficients])
@more
@given(frequency=FREQUENCIES, angle=ANGLES, layers=walls(LOSSLESS))
@example(frequency=5.2, angle=45, layers=[(6, 0.012), (2, 0.02)])
@example(frequency=5.2, angle=90, layers=[(6, 0.012), (1, 0.02), (2, 0.02)])
def test_a_lossless_wall_conserves_energy(method, frequency, angle, layers):
    power = np.abs(solve(frequency, angle, layers, method)) ** 2
    assert_allclose(power[:2] + power[2:], 1, rtol=1e-10)


@more
@given(FREQUENCIES, ANGLES, walls(LOSSY))
def test_transmission_is_the_same_from_either_side(frequency, angle, layers):
    there, back = solve(frequency, angle, layers), solve(frequency, angle, layers[::-1])
    assert_allclose(there[2:], back[2:], rtol=1e-9)


@one_layer
@given(frequency=FREQUENCIES, permittivity=LOSSLESS, thickness=THICKNESSES)
def test_nothing_parallel_returns_at_brewsters_angle(method, frequency, permittivity, thickness):
    angle = math.degrees(math.atan(math.sqrt(permittivity)))
    assert abs(method(frequency, angle, permittivity, thickness).reflection_p) < 1e-12


@one_layer
@given(frequency=FREQUENCIES, angle=ANGLES, permittivity=st.floats(1.1, 10), n=st.integers(1, 4))
def test_a_half_wave_slab_is_transparent(method, frequency, angle, permittivity, n):
    index = math.sqrt(permittivity - math.sin(math.radians(angle)) ** 2)
    result = method(frequency, angle, permittivity, n * WAVELENGTH_GHZ_M / frequency / 2 / index)
    assert_allclose(result, [0, 0, (-1) ** n, (-1) ** n], rtol=0, atol=1e-11)


@one_layer
def test_a_metre_of_concrete_at_100_ghz(method):
    index = cmath.sqrt(6.2 - 0.34j)
    surface = (1 - index) / (1 + index)
    through = (1 - surface**2) * cmath.exp(-2j * math.pi * 100 / WAVELENGTH_GHZ_M * index)
    assert_allclose(method(100, 0, 6.2 - 0.34j, 1), [surface, -surface, through, through], 1e-10)


@pytest.mark.parametrize("method", [slab, as_wall, as_wall_of_today])
def test_a_metal_sheet_reflects_like_its_surface(method):
    root, cosine = cmath.sqrt(METAL - 0.25), math.sqrt(0.75)
    surface = [(cosine - root) / (cosine + root), (METAL * cosine - root) / (METAL * cosine + root)]
    assert_allclose(method(10, 30, METAL, 0.002), [*surface, 0, 0], rtol=1e-12)


def test_nothing_behind_a_metal_sheet_matters():
    front = [(2.7 - 0.1j, 0.0125), (METAL, 0.002)]
    assert_allclose(solve(10, 30, front + [(6, 0.1), (METAL, 1)] * 5), solve(10, 30, front), 1e-12)


def test_abcd_says_so_when_metal_overflows_it():
    with pytest.warns(radiospec.NoResultWarning):
        assert np.isnan(as_matrix(10, 30, METAL, 0.002)).all()


@one_layer
@pytest.mark.parametrize(
    ("permittivity", "thickness", "expected"),
    [(6 - 0.4j, 0.1, [-1, -1, 0, 0]), (1, 0.1, [0, 0, 1, 1]), (6 - 0.4j, 0, [0, 0, 1, 1])],
    ids=["concrete", "air", "no thickness"],
)
def test_grazing_incidence(method, permittivity, thickness, expected):
    assert_allclose(method(5, 90, permittivity, thickness), expected, rtol=0, atol=1e-14)


@pytest.mark.parametrize("angle", [90, 90 - 1e-13])
def test_grazing_incidence_on_a_wall_with_a_cavity(angle):
    glazing = [(6.76 - 0.09j, 0.004), (1, 0.016), (6.76 - 0.09j, 0.004)]
    assert_allclose(solve(5, angle, glazing), [-1, -1, 0, 0], rtol=0, atol=1e-12)


@pytest.mark.parametrize("permittivity", [1, 0.25, 9 - 3j, METAL])
def test_a_layer_of_no_thickness_changes_nothing(permittivity):
    first, second = (7 - 0.85j, 0.1), (1.2 - 0.1j, 0.05)
    thin = solve(5, 30, [first, (permittivity, 0), second])
    assert_allclose(thin, solve(5, 30, [first, second]), rtol=1e-14)


@one_layer
@pytest.mark.parametrize("permittivity", [0.25, complex(0.25, -0.0), -3])
def test_a_wave_tunnels_through_a_lossless_layer_beyond_the_critical_angle(method, permittivity):
    cosine, decay = 0.5, math.sqrt(0.75 - permittivity.real)
    depth = 2 * math.pi * 5 / WAVELENGTH_GHZ_M * 0.03 * decay
    barrier = ((cosine**2 + decay**2) / (2 * cosine * decay) * math.sinh(depth)) ** 2
    result = method(5, 60, permittivity, 0.03)
    assert abs(result.transmission_n) ** 2 == pytest.approx(1 / (1 + barrier), rel=1e-12)


@pytest.mark.filterwarnings("ignore:.*plausible range")
def test_a_thick_layer_beyond_the_critical_angle_reflects_everything():
    assert_allclose(np.abs(as_wall(5, 60, 0.25, 100)), [1, 1, 0, 0], rtol=1e-14)


@one_layer
@pytest.mark.parametrize("angle", [30, 30 - 1e-14, 30 + 1e-14])
def test_at_the_critical_angle_the_field_is_linear_in_depth(method, angle):
    x = 1j * math.pi * 5 / WAVELENGTH_GHZ_M * 0.02 * math.sqrt(0.75)
    expected = [x / (1 + x), x / (4 + x), 1 / (1 + x), 4 / (4 + x)]
    assert_allclose(method(5, angle, 0.25, 0.02), expected, rtol=1e-13)


@one_layer
def test_the_gain_sign_is_refused(method):
    with pytest.raises(ValueError, match=r"positive imaginary part.*exp\(\+jωt\)"):
        method(5, 30, 7 + 0.85j, 0.1)


def test_the_gain_sign_is_refused_in_any_layer():
    with pytest.raises(ValueError, match=r"exp\(\+jωt\)"):
        solve(5, 30, [(2, 0.01), (3, 0.01), (7 + 1e-9j, 0)])


def test_frequencies_angles_and_walls_broadcast_at_once():
    frequencies, angles = [0.9, 5.2, 28], [0, 50, 90]
    permittivities = [[7 - 0.85j, 1, 2.2], [3, METAL, 1.2 - 0.1j], [2, 4, 6]]
    thicknesses = [0.1, 0.002, 0.05]
    result = p1238_4.wall_coefficients(
        frequency_ghz=np.reshape(frequencies, (3, 1, 1)),
        incidence_deg=np.reshape(angles, (3, 1)),
        permittivity=permittivities,
        thickness_m=thicknesses,
    )
    for f, a, w in np.ndindex(3, 3, 3):
        alone = solve(frequencies[f], angles[a], zip(permittivities[w], thicknesses, strict=True))
        assert_allclose([field[f, a, w] for field in result], alone, rtol=1e-12, atol=1e-15)


def test_a_missing_layer_spoils_only_its_own_wall():
    result = p1238_4.wall_coefficients(
        frequency_ghz=5, incidence_deg=30, permittivity=[[4, np.nan], [4, 2]], thickness_m=0.01
    )
    assert np.isnan(result).tolist() == [[True, False]] * 4


def test_a_nearly_lossless_medium_reflects_like_a_lossless_one_beyond_the_critical_angle():
    lossless, lossy = (
        p2040_4.interface_coefficients(
            incidence_deg=60, first_permittivity=glass, second_permittivity=1
        )
        for glass in (6.31, 6.31 - 1e-9j)
    )
    assert_allclose(np.abs(lossless[:2]), 1, rtol=1e-14)
    assert_allclose(lossy, lossless, rtol=1e-8)
