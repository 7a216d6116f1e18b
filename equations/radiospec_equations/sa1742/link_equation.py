"""The link equation and its losses."""

from radiospec_codegen.language import (
    at_most,
    between,
    computed,
    const,
    convert,
    decibels,
    equals,
    equation,
    erratum,
    outside,
    pi,
    published,
    quantity,
    section,
    table,
)

from ..common import SEPARATE
from .quantities import RECOMMENDATION, G_r, G_t, L_p, R, loss, wavelength

P_t = quantity(
    "P_t",
    "tx_power",
    "dBW",
    "Mean power of the laser",
    typical=(4.7, 7),
    plausible=[(at_most(70), "it may be in W or dBm")],
)
P_r = quantity("P_S", "received_power", "dBW", "Signal power at the detector")
L_t = loss("L_t", "tx_loss", "Loss in the transmitter's optics")
L_r = loss("L_r", "rx_loss", "Loss in the receiver's optics")
L_a = loss("L_a", "atmospheric_loss", "Loss in the atmosphere")
L_s = loss("L_s", "free_space_loss", "Free-space loss")
l_s = quantity(
    "L_s", "free_space_ratio", "", "Free-space loss as a ratio of powers", domain=between(0, 1)
)

section("2.4", "Link equation")

received_power = equation(
    "4",
    P_r,
    P_t + G_t + G_r + L_t + L_r + L_p + L_a + L_s,
    sampled={L_s: between(-380, -350)},
    checks=[
        computed(
            "-110.80000",
            {
                P_t: 6.3,
                G_t: 118.1,
                G_r: 141.7,
                L_t: -1.9,
                L_r: -2.2,
                L_p: -1.3,
                L_a: -0.6,
                L_s: -370.9,
            },
            source=SEPARATE,
        )
    ],
)

section("2.5", "Losses")

table("losses", "tables/losses.csv", title="Typical losses", source=f"{RECOMMENDATION}, Table 2")

free_space_ratio = equation(
    "5a",
    l_s,
    (wavelength / (4 * pi * convert(R, "m"))) ** 2,
    checks=[
        computed("1.11132279e-37", {wavelength: 1.55e-6, R: 3.7e8}, source=SEPARATE),
        published("7.169e-15", {wavelength: 1.064e-6, R: 0.001}, source=f"{RECOMMENDATION}, (5b)"),
    ],
    errata=[
        erratum(
            "The constant of (5b) is given for 283 THz but follows from 1.064 µm. Exactly 283 THz "
            "is 1.0593 µm and gives 7.106e-15, which is 0.04 dB less.",
            certainty="translation only",
            fails=published(
                "7.169e-15", {wavelength: 1.0593373e-6, R: 0.001}, source=f"{RECOMMENDATION}, (5b)"
            ),
        )
    ],
)

equation(
    "5b",
    l_s,
    const(7.169e-15, "m^2") / convert(R, "m") ** 2,
    name="nominal_free_space_ratio",
    about="Free-space loss as a ratio of powers, at the nominal wavelength of 1.064 µm.",
    checks=[
        computed("5.23666910e-38", {R: 3.7e8}, source=SEPARATE),
        equals(free_space_ratio.at({wavelength: 1.064e-6}), relative=7e-5),
    ],
)

free_space_loss = equation(
    None,
    L_s,
    decibels(free_space_ratio),
    inputs=[R, wavelength],
    checks=[
        computed("-372.809399", {wavelength: 1.064e-6, R: 3.7e8}, source=SEPARATE),
        outside("-258.18", {wavelength: 1.55e-6, R: 1000}, source="Liang et al., 2022"),
    ],
)
