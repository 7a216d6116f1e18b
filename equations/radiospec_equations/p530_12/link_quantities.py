"""Quantities of a whole link: its radio, its outages and its availability."""

from radiospec_codegen.language import (
    above,
    at_most,
    between,
    flag,
    non_negative,
    positive,
    quantity,
)

from ..plausible import DISH_GAIN
from .quantities import PERCENTAGE, PROBABILITY

P_tx = quantity(
    r"P_{\mathrm{tx}}",
    "tx_power",
    "dBm",
    "Power that the transmitter delivers",
    typical=(15, 30),
    plausible=[(above(-40), "it may be a received level"), (at_most(60), "it may be in mW")],
)
G_tx = quantity(
    r"G_{\mathrm{tx}}",
    "tx_gain",
    "dBi",
    "Gain of the transmitting antenna",
    typical=(36, 46),
    plausible=DISH_GAIN,
)
G_rx = quantity(
    r"G_{\mathrm{rx}}",
    "rx_gain",
    "dBi",
    "Gain of the receiving antenna",
    typical=(36, 46),
    plausible=DISH_GAIN,
)
L_o = quantity(
    "L_o",
    "other_losses",
    "dB",
    "Losses of feeders, branching, radomes and obstruction, at both ends together",
    domain=non_negative,
    typical=(0, 5),
)
P_min = quantity(
    r"P_{\min}",
    "rx_threshold",
    "dBm",
    "Lowest level at which the receiver works",
    typical=(-85, -68),
    plausible=[
        (above(-174), "that is below the noise in 1 Hz, so it may mark a missing value"),
        (at_most(-10), "its minus sign may be missing"),
    ],
)
P_rx = quantity(
    r"P_{\mathrm{rx}}",
    "received_level",
    "dBm",
    "Level at the receiver without fading",
    typical=(-60, -25),
    plausible=[(at_most(10), "its minus sign may be missing")],
)
F_given = quantity(
    r"F_{\mathrm{given}}",
    "fade_margin",
    "dB",
    "Flat fade margin, in place of the receiver's threshold",
    typical=(15, 50),
)
M = quantity("M", "margin", "dB", "Flat fade margin: the one given, or else that of the budget")

P_t = quantity(
    "P_t",
    "clear_air_outage_probability",
    "",
    "Probability of outage from all clear-air effects in the average worst month",
    domain=PROBABILITY,
    typical=(1e-7, 1e-3),
)
P_u = quantity(
    "P_u",
    "unprotected_outage_probability",
    "",
    "Probability of clear-air outage in the average worst month without diversity",
    domain=PROBABILITY,
)
P_R = quantity(
    "P_R",
    "rain_total_outage_probability",
    "",
    "Probability of outage from all effects of rain over an average year",
    domain=PROBABILITY,
)
upper = flag(
    r"\mathrm{upper}_R",
    "rain_is_upper_bound",
    "Whether rain outage is under the method's 0.001 %, so that the true availability is higher",
)
lower = flag(
    r"\mathrm{lower}_R",
    "rain_is_lower_bound",
    "Whether rain outage is over the method's 1 %, so that the true availability is lower",
)
p_clear = quantity(
    "p_c",
    "clear_air_annual",
    "%",
    "Percentage of an average year for which clear-air effects put the link out",
    domain=PERCENTAGE,
)
p_out = quantity(
    "p_o",
    "annual_outage",
    "%",
    "Percentage of an average year for which one direction of the link is out",
    domain=PERCENTAGE,
    typical=(1e-3, 1),
)
availability = quantity(
    "a",
    "availability",
    "%",
    "Percentage of an average year for which one direction of the link works",
    domain=PERCENTAGE,
)
at_least = quantity(
    r"a_{\min}",
    "availability_at_least",
    "%",
    "Availability that holds without carrying the rain law beyond 0.001 to 1 % of the year",
    domain=PERCENTAGE,
)
two_way = quantity(
    "a_2",
    "two_way_availability",
    "%",
    "Percentage of an average year for which both directions of the link work",
    domain=PERCENTAGE,
)
minutes = quantity(
    "t_o",
    "outage",
    "min",
    "Time in an average year for which one direction of the link is out",
    domain=non_negative,
    suffix="minutes_per_year",
)
receivers = quantity(
    "N",
    "receivers",
    "",
    "Number of receivers: 2, or 4 for both channels on both antennas",
    kind="integer",
    domain=between(2, 4),
)

target = quantity(
    "a",
    "availability",
    "%",
    "Percentage of an average year for which one direction of the link must work",
    domain=between(80, 100, high_open=True),
    hint="it is in percent, such as 99.99",
    typical=(99.9, 99.998),
)
p_min = quantity(
    r"p_{\min}",
    "least_rain",
    "%",
    "Least percentage of the year to count for rain at a site that has any",
    domain=between(0, 1),
    typical=(0, 0.001),
)
p_wet = quantity(
    "p_R",
    "rain_annual",
    "%",
    "Percentage of an average year for which rain puts the link out",
    domain=PERCENTAGE,
)
p_faded = quantity(
    r"p_{\mathrm{rain}}",
    "rain_attenuation_annual",
    "%",
    "Percentage of an average year for which attenuation by rain, and by wet snow if it is "
    "counted, exceeds the margin",
    domain=PERCENTAGE,
)
p_most = quantity(
    r"p_{R,\max}",
    "rain_annual_at_most",
    "%",
    "Most that rain outage can be, if its law is trusted only from 0.001 to 1 % of the year",
    domain=PERCENTAGE,
)
is_extrapolated = flag(
    r"\mathrm{extrapolated}",
    "rain_is_extrapolated",
    "Whether rain outage lies beyond 0.001 to 1 % of the year, for which its law is stated",
)
is_counted = flag(
    r"\mathrm{snow}",
    "wet_snow_is_counted",
    "Whether wet snow was taken into account. If not, the result is for rain alone",
)
is_dry = flag(r"\mathrm{dry}", "is_dry", "Whether neither rain nor wet snow attenuates the path")
p_unaided = quantity(
    "p_u",
    "unprotected_annual",
    "%",
    "Percentage of an average year with clear-air outage, without diversity",
    domain=PERCENTAGE,
)
d_max = quantity(
    r"d_{\max}", "distance", "km", "Longest path that meets the target", domain=positive
)

W_used = quantity("W'_{NM}", "counted_width", "GHz", "Non-minimum-phase signature width to use")
B_used = quantity("B'_{NM}", "counted_depth", "dB", "Non-minimum-phase signature depth to use")
tau_used = quantity(r"\tau'_{r,NM}", "counted_delay", "ns", "Non-minimum-phase echo delay to use")
