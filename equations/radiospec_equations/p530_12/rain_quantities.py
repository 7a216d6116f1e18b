"""Quantities that the rain methods of every edition of P.530 share."""

from functools import partial

from radiospec_codegen.language import (
    at_least,
    at_most,
    between,
    computed,
    const,
    flag,
    non_negative,
    positive,
    quantity,
)

from ..common import SEPARATE
from ..plausible import RADIO, RAIN_RATE

worked = partial(computed, source=SEPARATE)

RAIN_RANGE = between(0.001, 1)
"""The percentages of an average year for which the rain methods hold."""

# A percentage that was rounded on its way through an attenuation still counts as the range's edge.
LEAST_IN_RANGE, MOST_IN_RANGE = const(0.000999999999, "%"), const(1.000000001, "%")

R_001 = quantity(
    "R_{0.01}",
    "rain_rate",
    "mm/h",
    "One-minute rain rate exceeded for 0.01 % of an average year",
    domain=non_negative,
    typical=(5, 150),
    plausible=RAIN_RATE,
)
p_year = quantity(
    "p",
    "time",
    "%",
    "Percentage of an average year for which the attenuation is exceeded",
    domain=between(0, 100, low_open=True),
    typical=(0.001, 1),
)
p_rain = quantity(
    "p",
    "annual",
    "%",
    "Percentage of an average year for which rain exceeds the attenuation",
    domain=between(0, 100),
    typical=(0.001, 1),
)
A_p = quantity(
    "A_p", "attenuation", "dB", "Attenuation by rain", domain=non_negative, typical=(2, 60)
)
A_001 = quantity(
    "A_{0.01}",
    "attenuation_001",
    "dB",
    "Rain attenuation of the path exceeded for 0.01 % of an average year",
    domain=non_negative,
    typical=(5, 60),
)
ratio = quantity(
    "(A_p/A_{0.01})",
    "attenuation_ratio",
    "",
    "Rain attenuation exceeded for a percentage of the year, over that for 0.01 %",
    domain=non_negative,
)
r = quantity(
    "r",
    "distance_factor",
    "",
    "Effective length of the path in rain, over its true length",
    domain=non_negative,
    typical=(0.2, 1),
)
P_rain = quantity(
    r"P_{\mathrm{rain}}",
    "rain_outage_probability",
    "",
    "Probability, over an average year, that rain attenuation exceeds the fade margin",
    domain=between(0, 1),
    typical=(1e-5, 1e-2),
)
f_1 = quantity(
    "f_1",
    "known_frequency",
    "GHz",
    "Frequency at which the statistics are known",
    domain=positive,
    typical=(7, 50),
    plausible=RADIO,
)
f_2 = quantity(
    "f_2",
    "wanted_frequency",
    "GHz",
    "Frequency at which the statistics are wanted",
    domain=positive,
    typical=(7, 50),
    plausible=RADIO,
)
margin = quantity(
    "F",
    "fade_margin",
    "dB",
    "Flat fade margin: how far the signal may fall before the link fails",
    typical=(5, 60),
)
h_rainm = quantity(
    r"h_{\mathrm{rainm}}",
    "mean_rain_height",
    "m",
    "Mean rain height above sea level, as P.839 gives it",
    typical=(500, 4500),
    plausible=[(at_least(10), "it may be in km"), (at_most(8000), "it may be in feet")],
)
P_0 = quantity(
    "P_0",
    "rain_probability",
    "%",
    "Percentage of an average year with any rain, as P.837 gives it",
    domain=between(0, 100),
    typical=(1.5, 12),
)
phi = quantity(
    r"\varphi",
    "path_angle",
    "deg",
    "Angle between the two paths",
    domain=between(0, 180),
    typical=(10, 170),
)
is_upper_bound = flag(
    r"\mathrm{upper}",
    "is_upper_bound",
    "Whether the outage is rarer than the method reaches, 0.001 %, so that the true one is less",
)
is_lower_bound = flag(
    r"\mathrm{lower}",
    "is_lower_bound",
    "Whether the outage is more common than the method reaches, 1 %, so that the true one is more",
)
