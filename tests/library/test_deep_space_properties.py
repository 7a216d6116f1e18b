"""What must be true of the deep-space methods over their whole range."""

import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from radiospec import sa1014_2, sa1742
from support import LIBRARY
from whole_ranges import assert_ledger_closes, decades, many, or_zero, spread, told

pytestmark = pytest.mark.filterwarnings("ignore::radiospec.ValidityWarning")

SLACK_DB = 1e-9
STEP = decades(1e-3, 30)
LOSS = or_zero(decades(1e-3, 60))
RADIO_LOSSES = [
    "tx_loss_db", "tx_pointing_loss_db", "atmospheric_loss_db", "weather_loss_db",
    "rx_pointing_loss_db", "rx_loss_db", "detection_loss_db",
]  # fmt: skip
SHARES = ["carrier_share_db", "data_share_db", "ranging_share_db"]


def ratio(decibels):
    return 10 ** (decibels / 10)


@st.composite
def radio_links(draw):
    """Links whose shares of the power add up to less than the whole."""
    link = draw(
        st.fixed_dictionaries(
            {
                "distance_km": decades(1e4, 1e13),
                "frequency_ghz": decades(0.1, 300),
                "tx_power_dbw": spread(-30, 70),
                "tx_gain_dbi": spread(-10, 90),
                "rx_gain_dbi": spread(-10, 90),
                "noise_temperature_k": decades(3, 1e5),
                "bit_rate_bit_per_s": decades(1e-2, 1e10),
                "required_eb_n0_db": spread(-1.6, 20),
                "mean_radiating_temperature_k": spread(100, 400),
                "direction": st.sampled_from(["down", "up"]),
                **dict.fromkeys(RADIO_LOSSES, LOSS),
            }
        )
    )
    weights = [draw(decades(1e-6, 1)) for _ in range(4)]
    for name, weight in zip(SHARES, weights, strict=False):
        if draw(st.booleans()):
            link[name] = 10 * math.log10(weight / sum(weights))
    if "carrier_share_db" in link:
        link["carrier_bandwidth_hz"] = draw(decades(1e-2, 1e4))
        link["required_carrier_snr_db"] = draw(spread(0, 30))
    return link


def margins(link, **changes):
    budget = sa1014_2.link_budget(**{**link, **changes})
    return [budget.data_margin_db, *[budget.carrier_margin_db] * ("carrier_share_db" in link)]


def without(link, name):
    return {key: value for key, value in link.items() if key != name}


@many
@given(radio_links())
def test_a_radio_budget_adds_up_and_makes_no_power(link):
    budget, said = told(sa1014_2.link_budget, **link)
    assert_ledger_closes(LIBRARY.find("sa1014_2.link_budget")[1], budget)
    assert budget.received_power_dbw <= link["tx_power_dbw"] + SLACK_DB or "far field" in said
    others = sum(ratio(link[name]) for name in SHARES[::2] if name in link)
    whole = others + ratio(budget.data_share_db)
    assert whole <= 1 if "data_share_db" in link else whole == pytest.approx(1, abs=1e-12)


@many
@given(radio_links(), st.lists(spread(-12, 0), min_size=3, max_size=3))
def test_shares_are_refused_just_when_they_exceed_the_whole_beyond_rounding(link, shares):
    link |= {"carrier_bandwidth_hz": 10, "required_carrier_snr_db": 10}
    link |= zip(SHARES, shares, strict=True)
    excess = 10 * math.log10(sum(map(ratio, shares))) - 0.05
    assume(abs(excess) > SLACK_DB)
    if excess < 0:
        assert sa1014_2.link_budget(**link).data_share_db == link["data_share_db"]
    else:
        with pytest.raises(ValueError, match="more than the whole power"):
            sa1014_2.link_budget(**link)


@many
@given(radio_links(), STEP)
def test_power_and_gain_help_a_radio_link_and_nothing_else_does(link, step):
    before = margins(link)
    for name in ["tx_power_dbw", "tx_gain_dbi", "rx_gain_dbi"]:
        after = margins(link, **{name: link[name] + step})
        assert after == pytest.approx([margin + step for margin in before], abs=SLACK_DB)
    scaled = ["distance_km", "frequency_ghz", "noise_temperature_k", "bit_rate_bit_per_s"]
    worse = {name: link[name] + step for name in [*RADIO_LOSSES, "required_eb_n0_db"]}
    worse |= {name: link[name] * ratio(step) for name in scaled}
    for name, value in worse.items():
        for old, new in zip(before, margins(link, **{name: value}), strict=True):
            assert new <= old + SLACK_DB, name


@many
@given(radio_links())
def test_the_noise_of_weather_is_counted_once_however_the_loss_is_split(link):
    clear, weather = link["atmospheric_loss_db"], link["weather_loss_db"]
    held = link["mean_radiating_temperature_k"] * (1 - ratio(-clear))
    warmer = link["noise_temperature_k"] + held * (link["direction"] == "down")
    split = margins(link, noise_temperature_k=warmer)
    whole = margins(link, atmospheric_loss_db=0, weather_loss_db=clear + weather)
    assert split == pytest.approx(whole, abs=SLACK_DB)


@many
@given(radio_links())
def test_the_greatest_distance_undoes_the_budget(link):
    reach = sa1014_2.greatest_distance_km(
        margin_db=min(margins(link)), **without(link, "distance_km")
    )
    assert reach == pytest.approx(link["distance_km"], rel=1e-9)


@many
@given(radio_links())
def test_the_highest_bit_rate_undoes_the_budget(link):
    data, *carrier = margins(link)
    assume(not carrier or abs(carrier[0] - data) > SLACK_DB)
    rate, said = told(
        sa1014_2.highest_bit_rate_bit_per_s, margin_db=data, **without(link, "bit_rate_bit_per_s")
    )
    if carrier and carrier[0] < data:
        assert math.isnan(rate) and "carrier's margin" in said
    else:
        assert rate == pytest.approx(link["bit_rate_bit_per_s"], rel=1e-9)


@many
@given(spread(0.001, 89.999))
def test_a_modulation_index_divides_the_whole_power(index):
    carrier = sa1014_2.carrier_share_db(modulation_index_deg=index)
    data = sa1014_2.data_share_db(modulation_index_deg=index)
    left = sa1014_2.remaining_share_db(carrier_share_db=carrier)
    assert ratio(carrier) + ratio(data) == pytest.approx(1, abs=1e-14)
    assert ratio(left) == pytest.approx(ratio(data), abs=1e-14)


@many
@given(decades(0.1, 300), spread(-300, 300), decades(0.1, 10))
def test_a_two_way_shift_is_that_of_two_legs_to_first_order(frequency, speed, turnaround):
    beta = speed / 299792.458
    exact = frequency * 1e9 * turnaround * 2 * beta / (1 - beta)
    shift = sa1014_2.two_way_doppler_shift_hz(
        frequency_ghz=frequency, closing_speed_km_per_s=speed, turnaround_ratio=turnaround
    )
    assert shift == pytest.approx(exact, rel=abs(beta) + 1e-12)


@many
@given(decades(0.1, 500), decades(0.1, 100), decades(0.01, 1), spread(0, 2))
def test_the_aperture_efficiency_undoes_the_gain(diameter, frequency, efficiency, error):
    dish = {"diameter_m": diameter, "frequency_ghz": frequency, "surface_error_mm": error}
    gain = sa1014_2.rough_dish_gain_dbi(**dish, aperture_efficiency=efficiency)
    assert sa1014_2.aperture_efficiency(**dish, gain_dbi=gain) == pytest.approx(efficiency, 1e-9)


WAVELENGTH = decades(2e-7, 2e-5)
DIAMETER = decades(0.01, 40)
OBSCURATION = or_zero(spread(0, 0.999))
TRUNCATION = decades(0.01, 5)
OPTICAL_LOSSES = [
    "tx_loss_db", "rx_loss_db", "pointing_loss_db", "atmospheric_loss_db", "spillover_loss_db",
]  # fmt: skip
LIGHT = {
    "field_of_view_rad": decades(1e-8, math.pi),
    "filter_width_um": decades(1e-6, 1),
    "sky": st.sampled_from(["none", *(row.name for row in sa1742.SKIES)]),
    "star": st.sampled_from(["none", *(row.name for row in sa1742.STARS)]),
    "planet": st.sampled_from(["none", *(row.name for row in sa1742.PLANETS)]),
    "planet_distance_km": decades(1e5, 1e11),
}
MEASURED = {
    "sky_radiance_w_per_m2_per_um_per_sr": or_zero(decades(1e-7, 1e3)),
    "star_irradiance_w_per_m2_per_um": or_zero(decades(1e-15, 1e3)),
}
OPTICAL_LINKS = st.fixed_dictionaries(
    {
        "tx_power_w": decades(1e-3, 1e4),
        "wavelength_m": WAVELENGTH,
        "distance_km": decades(1, 1e13),
        "tx_diameter_m": DIAMETER,
        "rx_diameter_m": DIAMETER,
        "tx_obscuration_ratio": OBSCURATION,
        "rx_obscuration_ratio": OBSCURATION,
        "truncation_ratio": TRUNCATION,
        **dict.fromkeys(OPTICAL_LOSSES, LOSS.map(lambda loss: -loss)),
        **LIGHT,
        "slots_per_word": st.integers(2, 4096),
        "slot_time_s": decades(1e-11, 1e-5),
        "dead_time_s": or_zero(decades(1e-10, 1e-3)),
        "avalanche_gain": decades(1, 1e4),
        "ionisation_ratio": spread(0, 1),
        "responsivity_a_per_w": decades(0.01, 2),
        "bulk_dark_current_a": or_zero(decades(1e-16, 1e-6)),
        "surface_dark_current_a": or_zero(decades(1e-16, 1e-6)),
        "amplifier_noise_factor": decades(1, 100),
        "bandwidth_hz": decades(1, 1e11),
        "temperature_k": decades(1, 500),
        "load_ohm": decades(1, 1e9),
    },
    optional=MEASURED,
)
TELESCOPES = st.fixed_dictionaries(
    {"diameter_m": DIAMETER, "wavelength_m": WAVELENGTH, "obscuration_ratio": OBSCURATION}
)


@many
@given(OPTICAL_LINKS)
def test_an_optical_budget_adds_up_and_makes_no_power(link):
    budget, said = told(sa1742.link_budget, **link)
    assert_ledger_closes(LIBRARY.find("sa1742.link_budget")[1], budget)
    assert all(map(math.isfinite, budget))
    assert budget.received_power_w <= link["tx_power_w"] * (1 + 1e-9) or "far field" in said
    assert budget.received_power_w == pytest.approx(ratio(budget.received_power_dbw), 1e-9, 0)


@many
@given(OPTICAL_LINKS, STEP)
def test_power_and_gain_help_an_optical_link_and_nothing_else_does(link, step):
    def change(name, value):
        after = sa1742.link_budget(**{**link, name: value})
        return after.received_power_dbw - before.received_power_dbw, after.snr_db - before.snr_db

    before = sa1742.link_budget(**link)
    for name in ["tx_power_w", "tx_diameter_m", "rx_diameter_m", "responsivity_a_per_w"]:
        assert min(change(name, link[name] * ratio(step))) >= -SLACK_DB, name
    worse = ["distance_km", "filter_width_um", "bandwidth_hz", "temperature_k", *MEASURED]
    for name in (name for name in worse if name in link):
        assert max(change(name, link[name] * ratio(step))) <= SLACK_DB, name
    for name in OPTICAL_LOSSES:
        assert max(change(name, link[name] - step)) <= SLACK_DB, name


@many
@given(st.fixed_dictionaries(LIGHT, optional=MEASURED), DIAMETER, OBSCURATION, spread(0.01, 1))
def test_background_light_adds_up_and_grows_with_the_field(light, diameter, obscuration, share):
    light |= {"diameter_m": diameter, "obscuration_ratio": obscuration}
    wide = sa1742.background_light(**light)
    light["field_of_view_rad"] *= share
    assert wide.background_power_w == pytest.approx(sum(wide[:3]), 1e-12, 0)
    for less, more in zip(sa1742.background_light(**light), wide, strict=True):
        assert 0 <= less <= more * (1 + 1e-12)


@many
@given(st.sampled_from(sa1742.PLANETS), decades(1e5, 1e11), decades(1e-8, math.pi))
def test_a_field_takes_in_no_more_than_the_whole_planet(planet, distance, field):
    light = {
        "incident_power_w_per_um": planet.incident_power_w_per_um, "albedo": planet.albedo,
        "planet_distance_km": distance, "collecting_area_m2": 13, "filter_width_um": 1e-4,
    }  # fmt: skip
    seen = sa1742.planet_power_w(
        **light, planet_diameter_m=planet.diameter_m, field_of_view_rad=field
    )
    assert 0 < seen <= sa1742.whole_planet_power_w(**light) * (1 + 1e-12)


@many
@given(TELESCOPES, TRUNCATION, or_zero(decades(1e-9, math.pi / 2)))
def test_no_gain_exceeds_that_of_the_lit_aperture_on_its_axis(telescope, truncation, angle):
    fed = {**telescope, "truncation_ratio": truncation}
    on_axis = sa1742.transmit_gain_dbi(**fed)
    assert sa1742.transmit_gain_dbi(**fed, off_axis_rad=angle) <= on_axis + 1e-6
    assert on_axis <= sa1742.receive_gain_dbi(**telescope) + SLACK_DB
    assert sa1742.pointing_loss_db(**fed, off_axis_rad=angle) <= 0
    best = sa1742.best_truncation_ratio(obscuration_ratio=telescope["obscuration_ratio"])
    assert on_axis <= sa1742.transmit_gain_dbi(**telescope, truncation_ratio=best) + SLACK_DB


@pytest.mark.parametrize("envelope", [sa1742.transmit_envelope_dbi, sa1742.receive_envelope_dbi])
@many
@given(TELESCOPES, decades(1e-8, 180), decades(1, 180))
def test_an_envelope_is_greatest_on_the_axis(envelope, telescope, angle, stop):
    gain, said = told(envelope, **telescope, off_axis_deg=[0, angle], field_stop_deg=stop)
    ideal = 20 * math.log10(math.pi * telescope["diameter_m"] / telescope["wavelength_m"])
    assert gain[0] <= ideal + SLACK_DB
    assert gain[1] <= gain[0] + SLACK_DB or "obscuration" in said
