"""What must be true of every whole method of P.530, anywhere in its range of validity."""

import inspect
import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from radiospec import p530_12, p530_17, p530_19

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
each_edition = pytest.mark.parametrize(
    "edition", [p530_12, p530_17, p530_19], ids=["12", "17", "19"]
)
whole_editions = pytest.mark.parametrize("edition", [p530_12, p530_19], ids=["12", "19"])

TOP_FREQUENCY = {p530_12: 40, p530_17: 100, p530_19: 175}
MARGINS = np.r_[
    -1, 0, np.geomspace(0.01, 3, 12), np.arange(3.5, 60, 0.5), np.geomspace(60, 999, 12)
]
TARGETS = 100 - np.r_[np.geomspace(20, 0.002, 9), 0.00101, 0.001, np.geomspace(9e-4, 5e-7, 6)]
ARRANGEMENTS = ["none", "space", "frequency", "two", "four"]


def linear(low, high):
    return st.integers(0, 1000).map(lambda n: low + (high - low) * n / 1000)


def logarithmic(low, high):
    return linear(math.log(low), math.log(high)).map(lambda x: min(max(math.exp(x), low), high))


def maybe(**inputs):
    return st.just({}) | st.fixed_dictionaries(inputs)


@st.composite
def links(draw, edition, arrangement="none"):
    """Every input but the margin. The fade curve is vouched for below an occurrence of 2000 %."""
    is_diverse = arrangement != "none"
    distance = draw(linear(30, 60) if is_diverse else logarithmic(0.05, 60))
    frequency = draw(logarithmic(2, 11) if is_diverse else logarithmic(1, TOP_FREQUENCY[edition]))
    lower = draw(logarithmic(17, 2300))
    upper = lower + distance * draw(linear(0, 37))
    link = {
        "distance_km": distance,
        "frequency_ghz": frequency,
        "tx_altitude_m": lower,
        "rx_altitude_m": upper,
        "rain_rate_mm_per_h": draw(logarithmic(0.5, 200) | st.just(0.0)),
        "tilt_deg": draw(linear(0, 90)),
    }
    if edition is p530_19:
        middle = (lower + upper) / 2 - distance**2 / 102
        link["mean_terrain_altitude_m"] = middle - draw(logarithmic(26, 1180))
        link["log_geoclimatic_factor"] = draw(linear(-7, -3.5))
        link["refractivity_rise_n"] = draw(linear(0, 54))
    else:
        link["refractivity_gradient_n_per_km"] = draw(linear(-860, -150))
        link["terrain_roughness_m"] = draw(logarithmic(6, 850))
        link["latitude_deg"] = draw(linear(-90, 90))
    assume(call(edition.multipath_occurrence_percent, link) < 2000)
    link |= draw(
        maybe(mean_rain_height_m=linear(0, 6000), rain_probability_percent=logarithmic(0.1, 30))
    )
    link |= draw(
        maybe(minimum_phase_width_ghz=linear(0.005, 0.06), minimum_phase_depth_db=linear(8, 35))
    )
    if 8 <= frequency <= 35:
        link |= draw(
            maybe(
                antenna_xpd_db=linear(25, 45),
                carrier_to_interference_db=linear(10, 40),
                canceller_gain_db=linear(0, 25),
            )
        )
    if arrangement in ("space", "two", "four"):
        link |= {
            "rx_antenna_spacing_m": draw(linear(3, 23)),
            "gain_difference_db": draw(linear(0, 6)),
        }
    if arrangement in ("frequency", "two", "four"):
        link["frequency_separation_ghz"] = frequency * draw(linear(0.002, 0.05))
    return link | ({"receivers": 4} if arrangement == "four" else {})


RADIOS = st.fixed_dictionaries(
    {
        "tx_power_dbm": linear(0, 35),
        "tx_gain_dbi": linear(25, 50),
        "rx_gain_dbi": linear(25, 50),
        "rx_threshold_dbm": linear(-95, -50),
    }
)


def call(function, link, **others):
    """Call a function with those of the link's inputs that it takes."""
    takes = inspect.signature(function).parameters
    return function(**{name: x for name, x in (link | others).items() if name in takes})


def never_rises(values):
    return (values[1:] <= values[:-1] * (1 + 1e-9) + 1e-13).all()


@each_edition
@pytest.mark.parametrize("arrangement", ARRANGEMENTS)
@given(data=st.data())
def test_more_margin_never_hurts(edition, arrangement, data):
    link = data.draw(links(edition, arrangement))
    result = edition.availability(fade_margin_db=MARGINS, **link)
    assert never_rises(result.annual_outage_percent)
    for lesser in (result.availability_at_least_percent, result.two_way_availability_percent):
        assert never_rises(100 - lesser)
        assert (lesser <= result.availability_percent).all()
    if edition is not p530_17:
        plain = arrangement == "none"
        released = edition.link_availability if plain else edition.diversity_link_availability
        assert never_rises(call(released, link, fade_margin_db=MARGINS).annual_outage_percent)


@each_edition
@pytest.mark.parametrize("arrangement", ARRANGEMENTS[1:])
@given(data=st.data())
def test_diversity_never_hurts(edition, arrangement, data):
    link = data.draw(links(edition, arrangement)) | {"fade_margin_db": MARGINS}
    second = ("rx_antenna_spacing_m", "gain_difference_db", "frequency_separation_ghz", "receivers")
    alone = edition.availability(**{name: x for name, x in link.items() if name not in second})
    both = [alone.annual_outage_percent, edition.availability(**link).annual_outage_percent]
    assert never_rises(np.array(both))


@each_edition
@pytest.mark.parametrize("arrangement", ARRANGEMENTS)
@given(data=st.data())
def test_the_required_margin_is_the_least_that_meets_the_target(edition, arrangement, data):
    link = data.draw(links(edition, arrangement))
    margins = edition.required_margin_db(availability_percent=TARGETS, **link)
    reachable = edition.availability(fade_margin_db=1000, **link).availability_percent >= TARGETS
    assert np.isfinite(margins).tolist() == reachable.tolist()
    margins, targets = margins[reachable], TARGETS[reachable]
    assert never_rises(margins[::-1])
    at, under = (
        edition.availability(fade_margin_db=x, **link)
        for x in (margins, margins * (1 - 1e-7) - 1e-9)
    )
    assert (at.availability_percent >= targets).all()
    assert (under.annual_outage_percent > 100 - targets).all()


@each_edition
@pytest.mark.parametrize("arrangement", ARRANGEMENTS)
@given(data=st.data(), radio=RADIOS)
def test_the_longest_hop_is_the_last_that_meets_the_target(edition, arrangement, data, radio):
    link = data.draw(links(edition, arrangement)) | radio
    del link["distance_km"]
    hops = edition.longest_hop_km(availability_percent=TARGETS, **link)
    nearest, farthest = edition.availability(distance_km=[0.01, 300], **link).availability_percent
    ends = (nearest >= TARGETS) & (farthest < TARGETS)
    assert np.isfinite(hops).tolist() == ends.tolist()
    hops, targets = hops[ends], TARGETS[ends]
    assert never_rises(hops)
    at, past = (edition.availability(distance_km=x, **link) for x in (hops, hops * (1 + 1e-7)))
    assert (at.availability_percent >= targets).all()
    assert (past.annual_outage_percent > 100 - targets).all()


RAIN_TIMES, FADE_TIMES = np.geomspace(0.00101, 0.99, 9), np.geomspace(1e-6, 60, 12)
INVERSES = [
    ("rain_attenuation_db", "rain_percent", "time_percent", RAIN_TIMES),
    (
        "rain_worst_month_attenuation_db",
        "rain_worst_month_percent",
        "worst_month_percent",
        np.geomspace(0.0071, 2.8, 9),
    ),
    ("wet_snow_attenuation_db", "wet_snow_percent", "time_percent", RAIN_TIMES),
    ("multipath_fade_depth_db", "multipath_percent", "time_percent", FADE_TIMES),
    ("multipath_annual_fade_depth_db", "multipath_annual_percent", "time_percent", FADE_TIMES[:-1]),
    ("quick_multipath_fade_depth_db", "quick_multipath_percent", "time_percent", FADE_TIMES),
]


@pytest.mark.parametrize(
    ("edition", "depth", "percent", "name", "times"),
    [
        pytest.param(edition, *pair, id=f"{edition.__name__[-2:]}-{pair[0]}")
        for edition in TOP_FREQUENCY
        for pair in INVERSES
        if hasattr(edition, pair[0])
    ],
)
@given(data=st.data())
def test_each_percentage_undoes_its_depth(edition, depth, percent, name, times, data):
    link = {"mean_rain_height_m": 2000, "rain_probability_percent": 5} | data.draw(links(edition))
    if "quick" in depth:
        assume(call(edition.quick_multipath_occurrence_percent, link) < 2000)
    depths = call(getattr(edition, depth), link, **{name: times})
    assert never_rises(depths)
    back = call(getattr(edition, percent), link, attenuation_db=depths, fade_depth_db=depths)
    assert back[depths > 0] == pytest.approx(times[depths > 0], rel=1e-7)


HOPS = st.lists(
    st.tuples(
        linear(-1, 90), logarithmic(0.2, 60), logarithmic(5, 40), linear(0, 200), linear(0, 90)
    ),
    min_size=1,
    max_size=12,
)


@whole_editions
@given(hops=HOPS, factor=linear(0.05, 1), latitude=linear(-90, 90))
def test_a_route_lies_between_its_worst_hop_and_their_sum_in_rain(edition, hops, factor, latitude):
    names = ("fade_margin_db", "distance_km", "frequency_ghz", "rain_rate_mm_per_h", "tilt_deg")
    columns = dict(zip(names, np.transpose(hops), strict=True))
    each = call(edition.rain_outage, columns, latitude_deg=latitude).rain_outage_probability
    route = {f"hop_{name}": column for name, column in columns.items()}
    whole = call(edition.route_rain_outage, route, latitude_deg=latitude, correlation_factor=factor)
    assert never_rises(np.array([each.sum(), whole.route_outage_probability, each.max()]))


@whole_editions
@given(
    hops=st.lists(st.tuples(logarithmic(1e-9, 0.02), linear(33, 64)), min_size=1, max_size=12),
    depth=linear(0, 60),
)
def test_a_route_lies_between_its_worst_hop_and_their_sum_in_multipath(edition, hops, depth):
    each, lengths = np.transpose(hops)
    whole = edition.tandem_outage_probability(
        hop_outage_probability=each, hop_distance_km=lengths, fade_depth_db=depth
    )
    assert never_rises(np.array([each.sum(), whole, each.max()]))


@whole_editions
@pytest.mark.parametrize("kind", ["space", "frequency", "two_receiver", "four_receiver"])
@given(data=st.data(), occurrence=logarithmic(0.01, 1999), selective=logarithmic(1e-8, 0.01))
def test_more_margin_never_hurts_in_the_worst_month(edition, kind, data, occurrence, selective):
    link = data.draw(links(edition, "two"))
    result = call(
        getattr(edition, f"{kind}_diversity_outage"),
        link,
        fade_margin_db=np.linspace(25 + 1.2 * math.log10(occurrence), 90, 80),
        occurrence_factor_percent=occurrence,
        selective_outage_probability=selective,
    )
    assert never_rises(result.diversity_outage_probability)


@whole_editions
@given(data=st.data(), part=linear(0, 1), depth=logarithmic(0.5, 100))
def test_legs_of_both_polarisations_lie_between_the_two(edition, data, part, depth):
    link = data.draw(links(edition)) | {"attenuation_db": depth}
    pure = call(edition.rain_percent, link, tilt_deg=[0, 90])
    assume(np.isfinite(pure).all())
    length = link["distance_km"]
    legs = {"horizontal_distance_km": part * length, "vertical_distance_km": (1 - part) * length}
    mixed = call(edition.repeater_rain_percent, link, **legs)
    assert never_rises(np.array([pure.max(), mixed, pure.min()]))
