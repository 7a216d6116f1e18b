"""Quantities that several parts of SA.1014-2 share."""

from radiospec_codegen.language import (
    Quantity,
    at_least,
    at_most,
    const,
    non_negative,
    positive,
    quantity,
)

from ..common import f

RECOMMENDATION = "ITU-R SA.1014-2"
TABLE_4, TABLE_5, TABLE_6, TABLE_7 = (f"{RECOMMENDATION}, Table {n}" for n in (4, 5, 6, 7))
TEXT = f"{RECOMMENDATION}, in the text"
DESCANSO = "Ludwig and Taylor, DESCANSO article 4: Voyager 2 in 1996"
TEXTBOOK = "A textbook relation, which the Recommendation does not print."
SEPARATE = "worked from the textbook relation by separate arithmetic"


def loss(symbol: str, name: str, description: str) -> Quantity:
    """A loss as these relations sign it."""
    return quantity(
        symbol,
        name,
        "dB",
        f"{description}, as a positive number",
        domain=non_negative,
        typical=(0, 1),
        hint="sa1014_2 subtracts its losses, so their sign is positive: write 2 for a loss of 2 dB",
    )


c = const(299792458, "m/s", "c")

# The bands of Table 4, in GHz.
_S_UP, _S_DOWN, _X_UP, _X_DOWN, _KA_DOWN, _KA_UP = (
    (const(low, "GHz") <= f) & (f <= const(high, "GHz"))
    for low, high in [
        (2.11, 2.12), (2.29, 2.30), (7.145, 7.19), (8.40, 8.45), (31.8, 32.3), (34.2, 34.7),
    ]
)  # fmt: skip
UPLINK_BAND, DOWNLINK_BAND = _S_UP | _X_UP | _KA_UP, _S_DOWN | _X_DOWN | _KA_DOWN

d = quantity(
    "d",
    "distance",
    "km",
    "Path length",
    domain=positive,
    typical=(5e7, 2e10),
    plausible=[(at_least(200), "it may be in astronomical units")],
)
R_b = quantity("R_b", "bit_rate", "bit/s", "Bit rate", domain=positive, typical=(10, 1e7))
P_t = quantity(
    "P_t",
    "tx_power",
    "dBW",
    "Power of the transmitter",
    typical=(10, 56),
    plausible=[(at_most(70), "it may be in W or dBm")],
)
G_t = quantity(
    "G_t",
    "tx_gain",
    "dBi",
    "Gain of the transmitting antenna",
    typical=(36, 62),
    plausible=[(at_most(100), "it may be a ratio, not decibels")],
)
G_r = quantity(
    "G_r",
    "rx_gain",
    "dBi",
    "Gain of the receiving antenna",
    typical=(62, 84),
    plausible=[(at_most(100), "it may be a ratio, not decibels")],
)
T = quantity(
    "T",
    "noise_temperature",
    "K",
    "Noise temperature of the receiving system",
    domain=positive,
    typical=(20, 2000),
)
