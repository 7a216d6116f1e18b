"""Quantities that several sections of P.530 share."""

from radiospec_codegen.language import at_most, between, non_negative, positive, quantity

from ..plausible import ALTITUDE

PERCENTAGE = between(0, 100)
SOME_PERCENTAGE = between(0, 100, low_open=True)
PROBABILITY = between(0, 1)

h_e = quantity(
    "h_e",
    "tx_altitude",
    "m",
    "Altitude of the transmitting antenna above sea level",
    typical=(20, 900),
    plausible=ALTITUDE,
)
h_r = quantity(
    "h_r",
    "rx_altitude",
    "m",
    "Altitude of the receiving antenna above sea level",
    typical=(20, 900),
    plausible=ALTITUDE,
)
A = quantity("A", "fade_depth", "dB", "Fade depth", domain=non_negative, typical=(0, 60))
p_0 = quantity(
    "p_0",
    "occurrence_factor",
    "%",
    "Multipath occurrence factor: the deep-fade law extrapolated to 0 dB",
    domain=positive,
    typical=(0.01, 1000),
)
p_w = quantity(
    "p_w",
    "worst_month",
    "%",
    "Percentage of the average worst month for which the fade is exceeded",
    domain=PERCENTAGE,
    typical=(1e-4, 10),
)
p = quantity(
    "p",
    "time",
    "%",
    "Percentage of time for which the fade is exceeded",
    domain=SOME_PERCENTAGE,
    typical=(1e-4, 10),
)
dN_1 = quantity(
    "dN_1",
    "refractivity_gradient",
    "N_unit/km",
    "Refractivity gradient of the lowest 65 m not exceeded for 1 % of an average year",
    typical=(-860, -150),
    plausible=[(at_most(0), "its minus sign may be missing")],
)
s_a = quantity(
    "s_a",
    "terrain_roughness",
    "m",
    "Standard deviation of terrain heights over 110 km by 110 km about the path centre",
    domain=non_negative,
    typical=(6, 850),
)
K = quantity(
    "K",
    "geoclimatic_factor",
    "",
    "Geoclimatic factor of the average worst month",
    domain=positive,
    typical=(1e-5, 1e-3),
)
epsilon = quantity(
    r"|\varepsilon_p|",
    "path_inclination",
    "mrad",
    "Size of the path's inclination",
    domain=non_negative,
    typical=(0, 37),
)
h_L = quantity(
    "h_L",
    "lower_altitude",
    "m",
    "Altitude of the lower antenna above sea level",
    typical=(17, 2300),
    plausible=ALTITUDE,
)
p_year = quantity(
    "p",
    "annual",
    "%",
    "Percentage of an average year for which the fade is exceeded",
    domain=PERCENTAGE,
    typical=(1e-5, 10),
)
P_0 = quantity(
    "P_0",
    "occurrence_factor",
    "",
    "Multipath occurrence factor as a plain number, p_0/100",
    domain=positive,
    typical=(1e-4, 10),
    suffix="fraction",
)
eta = quantity(
    r"\eta",
    "multipath_activity",
    "",
    "Fraction of the worst month with multipath propagation",
    domain=PROBABILITY,
    typical=(1e-3, 0.6),
)
P_ns = quantity(
    "P_{ns}",
    "flat_outage_probability",
    "",
    "Probability of outage from non-selective fading in the average worst month",
    domain=PROBABILITY,
    typical=(1e-7, 1e-3),
)
P_s = quantity(
    "P_s",
    "selective_outage_probability",
    "",
    "Probability of outage from selective fading in the average worst month",
    domain=PROBABILITY,
    typical=(1e-7, 1e-3),
)
P_XP = quantity(
    "P_{XP}",
    "cross_polar_outage_probability",
    "",
    "Probability of outage from clear-air cross-polarisation in the average worst month",
    domain=PROBABILITY,
    typical=(1e-7, 1e-3),
)
C0_I = quantity(
    "C_0/I",
    "carrier_to_interference",
    "dB",
    "Carrier-to-interference ratio at which the reference error ratio is reached",
    typical=(10, 30),
)
XPIF = quantity(
    r"\mathit{XPIF}",
    "canceller_gain",
    "dB",
    "Improvement from a cross-polar interference canceller: about 20, or 0 without one",
    domain=non_negative,
    typical=(0, 25),
)
