"""Shares of the power, weather, turnaround ratios and background light in the two budgets."""

import math

import numpy as np
import pytest

from radiospec import ValidityWarning, sa1014_2, sa1742

pytestmark = pytest.mark.filterwarnings("error")

LINK = {
    "distance_km": 9.3e8, "frequency_ghz": 8.45, "tx_power_dbw": 13.2, "tx_gain_dbi": 48.1,
    "rx_gain_dbi": 72.0, "noise_temperature_k": 22.6, "bit_rate_bit_per_s": 115200,
    "required_eb_n0_db": 2.3,
}  # fmt: skip
LOOP = {"carrier_bandwidth_hz": 10, "required_carrier_snr_db": 1}
KA = {"frequency_ghz": 32, "noise_temperature_k": 61}
WEATHER_COST_DB = 3 + 10 * math.log10(1 + 275 * (1 - 10**-0.3) / 61)


def margin(**changes):
    return sa1014_2.link_budget(**{**LINK, **changes}).data_margin_db


def rate(**changes):
    inputs = {**LINK, **changes}
    del inputs["bit_rate_bit_per_s"]
    return sa1014_2.highest_bit_rate_bit_per_s(margin_db=0, **inputs)


def reach(**changes):
    inputs = {**LINK, **changes}
    del inputs["distance_km"]
    return sa1014_2.greatest_distance_km(margin_db=0, **inputs)


IN_DECIBELS = pytest.mark.parametrize(
    "worth",
    [margin, lambda **x: 10 * np.log10(rate(**x)), lambda **x: 20 * np.log10(reach(**x))],
    ids=["budget", "bit rate", "distance"],
)


def test_a_margin_of_25_70_db_is_19_68_db_beside_a_strong_carrier():
    link = {"tx_power_dbw": 13.2 + 25.70 - margin(), "carrier_share_db": -1.249, **LOOP}
    assert margin(**link) == pytest.approx(19.68, abs=0.005)


@IN_DECIBELS
def test_the_data_gets_what_is_left(worth):
    quarter, half = 10 * math.log10(0.25), 10 * math.log10(0.5)
    assert worth(ranging_share_db=half) - worth() == pytest.approx(half)
    left = worth(carrier_share_db=half, ranging_share_db=quarter, **LOOP)
    assert left - worth() == pytest.approx(quarter)


@IN_DECIBELS
@pytest.mark.parametrize(
    "shares",
    [
        {"carrier_share_db": -1.249, "data_share_db": 0},
        {"carrier_share_db": -15.4, "data_share_db": [-0.3, 0]},
        {"carrier_share_db": -2.9, "data_share_db": -3},
        {"carrier_share_db": -4, "data_share_db": -4, "ranging_share_db": -4},
        {"carrier_share_db": -1, "ranging_share_db": -1},
    ],
)
def test_more_than_the_whole_power_is_refused(worth, shares):
    with pytest.raises(ValueError, match="more than the whole power"):
        worth(**shares, **LOOP)


def test_shares_rounded_to_a_tenth_of_a_decibel_are_taken_as_given():
    index = np.radians(np.linspace(1, 89, 881))
    carrier, data = np.round(20 * np.log10([np.cos(index), np.sin(index)]), 1)
    found = margin(carrier_share_db=carrier, data_share_db=data, **LOOP)
    np.testing.assert_allclose(found, margin() + data, atol=1e-12)


def test_a_margin_with_no_limit_in_reach_does_not_hide_the_other():
    easy = {"carrier_share_db": -3, "data_share_db": -3, **LOOP, "required_carrier_snr_db": -200}
    assert reach(**easy) == pytest.approx(reach(data_share_db=-3))


def test_a_bare_carrier_leaves_no_data():
    with pytest.warns(ValidityWarning, match="no power for the data"):
        budget = sa1014_2.link_budget(**LINK, carrier_share_db=0, **LOOP)
    assert budget.data_margin_db == -math.inf and math.isfinite(budget.carrier_margin_db)


@IN_DECIBELS
def test_weather_raises_the_noise_of_a_downlink_only(worth):
    def cost(**link):
        return worth(**link) - worth(**link, weather_loss_db=3)

    assert round(cost(**KA), 1) == 8.1
    assert cost(**KA) == pytest.approx(WEATHER_COST_DB)
    assert cost(**KA, direction="up") == pytest.approx(3)
    assert cost(frequency_ghz=26, noise_temperature_k=61, direction="down") == pytest.approx(
        WEATHER_COST_DB
    )
    np.testing.assert_allclose(cost(frequency_ghz=[2.11, 7.16, 34.7], noise_temperature_k=330), 3)
    with pytest.raises(ValueError, match="give direction"):
        cost(frequency_ghz=26)


@IN_DECIBELS
@pytest.mark.parametrize(("loss", "temperature"), [(0.3, 27), (3, 500), (0.6, 200)])
def test_weather_given_as_atmosphere_is_warned_of(worth, loss, temperature):
    link = {"noise_temperature_k": temperature}
    with pytest.warns(ValidityWarning, match="beyond clear weather to weather_loss_db"):
        assert worth(**link) - worth(**link, atmospheric_loss_db=loss) == pytest.approx(loss)


@IN_DECIBELS
def test_a_loss_whose_noise_the_temperature_cannot_hold_is_weather(worth):
    link = {"noise_temperature_k": 61}
    with pytest.warns(ValidityWarning, match="taken as weather, and its noise is added"):
        cost = worth(**link) - worth(**link, atmospheric_loss_db=3)
    assert cost == pytest.approx(8.1, abs=0.05)


def test_each_piece_of_the_advice_on_weather_is_right():
    warm = {**KA, "noise_temperature_k": 61 + 275 * (1 - 10**-0.3)}
    held = margin(**warm, atmospheric_loss_db=3, weather_loss_db=0)
    assert held == pytest.approx(margin(**KA, weather_loss_db=3))
    assert margin(**KA, atmospheric_loss_db=3, direction="up") == pytest.approx(margin(**KA) - 3)
    with pytest.warns(ValidityWarning, match="cannot hold that noise"):
        margin(**KA, atmospheric_loss_db=3, weather_loss_db=0)


def test_the_clear_weather_of_table_7_adds_no_noise_and_the_ledger_shows_both_losses():
    assert margin(atmospheric_loss_db=0.1) == pytest.approx(margin() - 0.1)
    budget = sa1014_2.link_budget(**LINK, atmospheric_loss_db=0.1, weather_loss_db=3)
    assert budget.atmospheric_loss_db == 3.1 and len(budget) == 28


def test_a_transponder_scales_the_two_way_shift():
    shift, uplink = sa1014_2.two_way_doppler_shift_hz, {"frequency_ghz": 7.16}
    ratios = sa1014_2.turnaround_ratio(uplink_band=[*"SSXX"], downlink_band=["S", "X", "X", "Ka"])
    np.testing.assert_allclose(ratios, [240 / 221, 880 / 221, 880 / 749, 3344 / 749], 1e-15)
    assert round(shift(**uplink, closing_speed_km_per_s=10, turnaround_ratio=ratios[2])) == 561207
    assert round(shift(frequency_ghz=7.16 * 880 / 749, closing_speed_km_per_s=10)) == 561207
    with pytest.warns(ValidityWarning, match="turnaround_ratio"):
        echo = shift(**uplink, closing_speed_km_per_s=10)
    assert echo == shift(**uplink, closing_speed_km_per_s=10, turnaround_ratio=1)
    assert "second-hand" in shift.__doc__


OPTICAL = {
    "tx_power_w": 5, "wavelength_m": 1.55e-6, "distance_km": 3.74e8, "tx_diameter_m": 0.3,
    "rx_diameter_m": 4.2, "tx_loss_db": -2, "rx_loss_db": -2, "pointing_loss_db": -2,
    "atmospheric_loss_db": -2.5, "field_of_view_rad": 2e-5, "filter_width_um": 1e-4, "sky": "none",
}  # fmt: skip
GATHERED = math.pi * 2.1**2 * 1e-4
SOURCES = [
    ({"sky": "night"}, {"sky_radiance_w_per_m2_per_um_per_sr": 7}, 7 * math.pi * 1e-10),
    ({"star": "sirius"}, {"star_irradiance_w_per_m2_per_um": 3e-9}, 3e-9),
    ({"planet": "mars"}, {"incident_power_w_per_um": 4e15, "albedo": 0.3}, 1.2e15 / 3.74e11**2),
]


def background(**changes):
    return sa1742.link_budget(**{**OPTICAL, **changes}).background_power_w


@pytest.mark.parametrize(("name", "measured", "irradiance"), SOURCES)
def test_tables_of_light_warn_away_from_283_thz(name, measured, irradiance):
    tabulated = background(**name, wavelength_m=[299792458 / 283e12, 1.06e-6, 1.064e-6])
    for wavelength in (0.85e-6, 0.965e-6, 1.55e-6):
        with pytest.warns(ValidityWarning, match=f"283 THz only.*{' and '.join(measured)}"):
            assert background(**name, wavelength_m=wavelength) == pytest.approx(tabulated, 1e-12, 0)
    assert background(**name, **measured) == pytest.approx(irradiance * GATHERED, 1e-9, 0)


@pytest.mark.parametrize(("name", "measured", "irradiance"), SOURCES)
def test_measured_light_needs_no_name(name, measured, irradiance):
    more = {"planet": {"planet_diameter_m": 6.8e6}, "sky": {"sky": None}}.get(*name, {})
    assert background(**measured, **more) == pytest.approx(irradiance * GATHERED, 1e-9, 0)


def test_half_a_source_of_light_is_not_passed_over():
    assert background() == 0
    with pytest.raises(ValueError, match="give sky by name"):
        background(sky=None)
    with pytest.raises(ValueError, match="name the planet"):
        background(albedo=0.3)
    with pytest.warns(ValidityWarning, match="283 THz"):
        background(planet="mars", incident_power_w_per_um=4e15)


def test_the_near_field_is_warned_of():
    with pytest.warns(ValidityWarning, match="far field"):
        background(distance_km=100)
    with pytest.warns(ValidityWarning, match="far field"):
        margin(distance_km=2, rx_loss_db=10)


@pytest.mark.parametrize(
    ("envelope", "limit"),
    [(sa1742.transmit_envelope_dbi, 0.63), (sa1742.receive_envelope_dbi, 0.79)],
)
def test_an_envelope_warns_once_its_side_lobes_top_its_main_lobe(envelope, limit):
    cut = {"diameter_m": 0.3, "wavelength_m": 1.064e-6, "field_stop_deg": 1}
    cut["off_axis_deg"] = np.linspace(0, 0.001, 1001)
    assert envelope(**cut, obscuration_ratio=limit).argmax() == 0
    with pytest.warns(ValidityWarning, match="side lobes"):
        assert envelope(**cut, obscuration_ratio=limit + 0.01).argmax() > 0


def test_the_truncation_ratio_of_section_3_is_told():
    for function in (sa1742.link_budget, sa1742.best_truncation_ratio):
        said = " ".join(function.__doc__.split())
        assert "ratio of 1." in said and "gives no truncation ratio" not in said
