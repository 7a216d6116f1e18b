"""What the declared checks of SA.1742 and SA.1014-2 cannot say."""

import math

import numpy as np
import pytest
from scipy.special import j0

from radiospec import NoResultWarning, sa1014_2, sa1742
from radiospec_codegen.checks.dimensions import check_formula
from radiospec_codegen.language.units import UnitError
from radiospec_equations.sa1742 import detector
from support import LIBRARY, example_inputs

MODULES = {module.name: module for module in LIBRARY.modules}
TELESCOPE = {"diameter_m": 0.3, "wavelength_m": 1.064e-6}


def example(module, name, **changes):
    definition = next(d for d in MODULES[module].definitions if d.name == name)
    return {**example_inputs(definition), **changes}


def optical(**changes):
    return sa1742.link_budget(**example("sa1742", "link_budget", **changes))


def radio(**changes):
    return sa1014_2.link_budget(**example("sa1014_2", "link_budget", **changes))


def test_every_number_is_declared():
    split = {5, 18, 22}
    wanted = {f"{n}{part}" for n in range(1, 27) for part in ("ab" if n in split else [""])}
    assert {n for d in MODULES["sa1742"].definitions for n in d.numbers} == wanted


@pytest.mark.parametrize("alpha", [0.01, 1.12, 1.42, 3, 5])
@pytest.mark.parametrize("gamma", [0, 1e-4, 0.2, 0.5, 0.51, 0.9, 0.9999])
def test_pattern_meets_plain_quadrature_across_its_branches(alpha, gamma):
    x = np.r_[np.linspace(0, 140, 141), np.geomspace(150, 1500, 12)]
    nodes, weights = np.polynomial.legendre.leggauss(24)
    edges = np.linspace(gamma, 1, 101)
    half = (1 - gamma) / 200
    r = (edges[:-1, None] + half * (1 + nodes)).ravel()
    lit = 2 * r * np.exp(-((alpha * r) ** 2)) * np.tile(half * weights, 100)
    field = j0(np.outer(x, r)) @ lit
    got = sa1742.gain_efficiency(truncation_ratio=alpha, obscuration_ratio=gamma, reduced_angle=x)
    # The quadrature itself is good only to a share of the field on the axis.
    np.testing.assert_allclose(
        np.sqrt(got / 2) / alpha, abs(field), rtol=1e-8, atol=1e-14 * field[0]
    )


def test_pattern_holds_all_the_power_that_passes_the_aperture():
    x, alpha, gamma = np.linspace(0, 20_000, 400_001), 1.3, 0.23
    gain = sa1742.gain_efficiency(truncation_ratio=alpha, obscuration_ratio=gamma, reduced_angle=x)
    passed = math.exp(-2 * (alpha * gamma) ** 2) - math.exp(-2 * alpha**2)
    assert (gain * x).sum() * x[1] / 2 == pytest.approx(passed, rel=3e-4)


@pytest.mark.parametrize("gamma", [0, 0.1, 0.2, 0.3])
def test_envelope_follows_the_peaks_of_the_pattern(gamma):
    angle = np.linspace(0, 3e-4, 30_001)
    same = {**TELESCOPE, "obscuration_ratio": gamma}
    alpha = sa1742.best_truncation_ratio(obscuration_ratio=gamma)
    gain = sa1742.transmit_gain_dbi(**same, truncation_ratio=alpha, off_axis_rad=angle)
    limit = sa1742.transmit_envelope_dbi(**same, off_axis_deg=np.degrees(angle), field_stop_deg=1)
    assert -0.1 < (gain - limit).max() < 1.55


def test_best_truncation_is_the_best():
    gamma = np.linspace(0, 0.99, 12)
    alpha = sa1742.best_truncation_ratio(obscuration_ratio=gamma) * np.array(
        [[0.999], [1], [1.001]]
    )
    gain = sa1742.on_axis_efficiency(truncation_ratio=alpha, obscuration_ratio=gamma)
    assert (gain.argmax(axis=0) == 1).all()


def test_a_field_stop_inside_the_first_side_lobe_is_refused():
    with pytest.raises(ValueError, match="field_stop_deg must not be less"):
        sa1742.receive_envelope_dbi(
            **TELESCOPE, off_axis_deg=0, obscuration_ratio=0, field_stop_deg=1e-4
        )


@pytest.mark.parametrize("fault", ["filter width", "no bandwidth"])
def test_each_fault_of_26_alone_fails_the_unit_check(fault):
    d = detector
    width = d.B if fault == "filter width" else d.B_F
    surface = 2 * d.e * d.i_S * (1 if fault == "no bandwidth" else d.B_F)
    shot = 2 * d.e * d.G**2 * width * d.N_E * (d.R_D * d.P_S + d.i_B)
    with pytest.raises(UnitError, match="do not match"):
        check_formula(d.signal / (shot + surface + d.thermal_noise), d.SNR, empirical=False)


@pytest.mark.parametrize(
    ("budget", "module", "value", "sign"),
    [(optical, "sa1742", 2, "negative"), (radio, "sa1014_2", -2, "positive")],
)
def test_a_loss_of_the_wrong_sign_says_so(budget, module, value, sign):
    definition = next(d for d in MODULES[module].definitions if d.name == "link_budget")
    losses = [q.key for q in definition.inputs if q.key.endswith("loss_db")]
    assert len(losses) >= 5
    for name in losses:
        with pytest.raises(ValueError, match=f"(?s){name}.*sign is {sign}"):
            budget(**{name: value})


def test_sources_of_light_are_chosen_by_name():
    powers = optical(star=["none", "SIRIUS", "Rigil Kent"]).star_power_w
    area = 0.96 * math.pi * 2.1**2
    np.testing.assert_allclose(powers, np.array([0, 2.09013e-8, 1.67642e-8]) * area * 1e-4)
    assert optical(sky="None", planet="none").background_power_w == 0
    with pytest.raises(ValueError, match=r"mercury, venus.*'Earth'"):
        optical(planet="Earth")


def test_a_part_left_out_is_nan_and_half_a_part_is_an_error():
    assert math.isnan(optical().snr_db)
    none = dict.fromkeys(["carrier_share_db", "carrier_bandwidth_hz", "required_carrier_snr_db"])
    assert math.isnan(radio(**none).carrier_margin_db)
    assert radio(**none).data_margin_db == radio().data_margin_db
    with pytest.raises(ValueError, match="all nine"):
        optical(avalanche_gain=50)
    with pytest.raises(ValueError, match="together"):
        optical(slot_time_s=None)
    with pytest.raises(ValueError, match="together"):
        radio(carrier_bandwidth_hz=None)
    with pytest.raises(ValueError, match="needs its planet_distance_km"):
        sa1742.background_light(**example("sa1742", "background_light", planet_distance_km=None))


def test_no_bit_rate_makes_up_for_a_weak_carrier():
    inputs = example("sa1014_2", "highest_bit_rate_bit_per_s", margin_db=[11.8, 11.81])
    with pytest.warns(NoResultWarning, match="carrier's margin"):
        rates = sa1014_2.highest_bit_rate_bit_per_s(**inputs)
    assert radio(bit_rate_bit_per_s=rates[0]).data_margin_db == pytest.approx(11.8)
    assert math.isnan(rates[1])


def test_a_right_angle_of_modulation_leaves_no_carrier():
    assert sa1014_2.carrier_share_db(modulation_index_deg=90) == -math.inf
    shares = sa1014_2.carrier_share_db(modulation_index_deg=[0, 90])
    assert shares.tolist() == pytest.approx([0, -math.inf])


def test_only_the_recorded_rows_of_the_tables_fail_to_close():
    senders = [*sa1014_2.STATION_TRANSMITTERS[:2], *sa1014_2.SPACECRAFT_TRANSMITTERS]
    eirp = [sa1014_2.eirp_dbw(tx_power_dbw=r.power_dbw, tx_gain_dbi=r.gain_dbi) for r in senders]
    assert [r.low_ghz for r, e in zip(senders, eirp, strict=True) if e != r.eirp_dbw] == [7.145]
    receivers = [*sa1014_2.STATION_RECEIVERS, *sa1014_2.SPACECRAFT_RECEIVERS]
    noise = {r.noise_temperature_k: r.noise_density_dbw_per_hz for r in receivers}
    noise |= {r.duplex_temperature_k: r.duplex_density_dbw_per_hz for r in receivers[:3]}
    density = sa1014_2.noise_density_dbw_per_hz
    assert [t for t in noise if round(density(noise_temperature_k=t)) != noise[t]] == [25]


def test_sites_are_signed_degrees():
    sites = {row.name: row for row in sa1014_2.SITES}
    assert len(sites) == 13
    assert sites["Malargüe"][2:] == pytest.approx((-35 - 46 / 60, -69 - 22 / 60), abs=5e-5)


def test_losses_and_bands_of_sa1742_agree_with_themselves():
    assert all(round(10 ** (row.loss_db / 10), 2) == row.ratio for row in sa1742.LOSSES)
    for row in sa1742.BANDS:
        assert row.frequency_thz * row.wavelength_um == pytest.approx(299.79, rel=2e-3)
