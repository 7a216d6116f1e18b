"""Quantities that several sections of P.530 share."""

from radiospec_codegen.language import between, non_negative, positive, quantity

PERCENTAGE = between(0, 100)
SOME_PERCENTAGE = between(0, 100, low_open=True)

h_e = quantity(
    "h_e",
    "tx_altitude",
    "m",
    "Altitude of the transmitting antenna above sea level",
    typical=(20, 900),
)
h_r = quantity(
    "h_r",
    "rx_altitude",
    "m",
    "Altitude of the receiving antenna above sea level",
    typical=(20, 900),
)
A = quantity("A", "fade_depth", "dB", "Fade depth", domain=non_negative, typical=(0, 60))
p_0 = quantity(
    "p_0",
    "occurrence_factor",
    "%",
    "Multipath occurrence factor: the deep-fade law carried to 0 dB",
    domain=positive,
    typical=(0.01, 1000),
)
p_w = quantity(
    "p_w",
    "worst_month",
    "%",
    "Share of the average worst month for which the fade is exceeded",
    domain=PERCENTAGE,
    typical=(1e-4, 10),
)
p = quantity(
    "p",
    "time",
    "%",
    "Share of the time for which the fade is exceeded",
    domain=SOME_PERCENTAGE,
    typical=(1e-4, 10),
)
