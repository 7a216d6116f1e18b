"""Quantities that several sections of SA.1742 share."""

from radiospec_codegen.language import (
    Quantity,
    between,
    non_negative,
    non_positive,
    positive,
    quantity,
)

RECOMMENDATION = "ITU-R SA.1742"
OBSCURED = between(0, 1, high_open=True)
RIGHT_ANGLE = 1.5707963267948966


def loss(symbol: str, name: str, description: str) -> Quantity:
    """A loss as this Recommendation signs it."""
    return quantity(
        symbol,
        name,
        "dB",
        f"{description}, as a negative number",
        domain=non_positive,
        typical=(-3, 0),
        hint="SA.1742 adds its losses, so their sign is negative: write -2 for a loss of 2 dB",
    )


wavelength = quantity(
    r"\lambda",
    "wavelength",
    "m",
    "Wavelength",
    domain=between(0, 0.1, low_open=True),
    typical=(8e-7, 1.6e-6),
    hint="it is in metres, so 1064 nm is 1.064e-6",
)
R = quantity("R", "distance", "km", "Path length", domain=positive, typical=(5e7, 1e9))
D = quantity("D", "diameter", "m", "Diameter of the aperture", domain=positive, typical=(0.1, 10))
gamma = quantity(
    r"\gamma",
    "obscuration_ratio",
    "",
    "Diameter of the central obscuration over that of the aperture",
    domain=OBSCURED,
    typical=(0, 0.4),
)
alpha = quantity(
    r"\alpha",
    "truncation_ratio",
    "",
    "Radius of the aperture over the 1/e² radius of the Gaussian beam that feeds it",
    domain=between(0, 5, low_open=True),
    typical=(0.5, 2),
    hint="beyond five beam radii the rim no longer cuts the beam: take that as the aperture",
)
phi = quantity(
    r"\varphi",
    "field_of_view",
    "rad",
    "Full angle of the receiver's field of view",
    domain=between(0, 2 * RIGHT_ANGLE),
    typical=(1e-6, 1e-3),
)
B = quantity(
    "B", "filter_width", "um", "Width of the optical filter", domain=positive, typical=(1e-4, 1e-2)
)

P_ave = quantity(
    r"P_{\mathrm{ave}}", "tx_power", "W", "Mean power of the laser", domain=positive, typical=(1, 9)
)
P_S = quantity(
    "P_S",
    "received_power",
    "W",
    "Signal power at the detector",
    domain=non_negative,
    typical=(1e-12, 1e-8),
)
P_back = quantity(
    r"P_{\mathrm{back}}",
    "background_power",
    "W",
    "Power of all background light at the detector",
    domain=non_negative,
    typical=(1e-13, 1e-9),
)
G_t = quantity("G_t", "tx_gain", "dBi", "Gain of the transmitting telescope", typical=(110, 120))
G_r = quantity("G_r", "rx_gain", "dBi", "Gain of the receiving telescope", typical=(129, 149))
L_p = loss("L_p", "pointing_loss", "Loss from mispointing")
