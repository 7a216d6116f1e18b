"""Noise of an avalanche photodiode, and the signal-to-noise ratio."""

from radiospec_codegen.language import (
    at_least,
    between,
    computed,
    const,
    decreasing,
    equation,
    erratum,
    increasing,
    non_negative,
    positive,
    quantity,
    section,
    tends_to,
)

from ..common import SEPARATE
from .quantities import P_S, B, P_back

SNR = quantity(
    r"\mathrm{SNR}", "snr", "", "Signal-to-noise ratio, as a ratio of powers", domain=non_negative
)
N_t = quantity(
    "N_t", "noise_power", "W", "Total noise power", domain=positive, typical=(1e-13, 1e-9)
)
G = quantity(
    "G",
    "avalanche_gain",
    "",
    "Current gain of the photodiode",
    domain=at_least(1),
    typical=(10, 200),
)
k = quantity(
    "k",
    "ionisation_ratio",
    "",
    "Ratio of the photodiode's two ionisation rates",
    domain=between(0, 1),
    typical=(0.005, 0.5),
)
N_E = quantity(
    "N_E", "excess_noise_factor", "", "Excess noise factor of the photodiode", domain=at_least(1)
)
R_D = quantity(
    "R_D",
    "responsivity",
    "A/W",
    "Responsivity of the photodiode at unit gain",
    domain=positive,
    typical=(0.2, 1),
)
i_B = quantity(
    "i_B",
    "bulk_dark_current",
    "A",
    "Dark current that the avalanche multiplies",
    domain=non_negative,
    typical=(1e-13, 1e-10),
)
i_S = quantity(
    "i_S",
    "surface_dark_current",
    "A",
    "Dark current that is not multiplied",
    domain=non_negative,
    typical=(1e-10, 1e-7),
)
N_A = quantity(
    "N_A",
    "amplifier_noise_factor",
    "",
    "Noise factor of the amplifier, as a ratio",
    domain=at_least(1),
    typical=(1, 4),
)
B_F = quantity(
    "B_F", "bandwidth", "Hz", "Electrical bandwidth", domain=positive, typical=(1e6, 1e9)
)
T = quantity("T", "temperature", "K", "Temperature of the load", domain=positive, typical=(70, 300))
R_L = quantity("R_L", "load", "ohm", "Resistance of the load", domain=positive, typical=(50, 1e6))

e = const(1.6e-19, "C", "e")
k_B = const(1.38e-23, "J/K", "k_B")

DETECTOR = {
    G: 85,
    k: 0.023,
    R_D: 0.62,
    i_B: 3e-11,
    i_S: 4e-7,
    N_A: 1.7,
    B_F: 3.3e7,
    T: 240,
    R_L: 4.7e4,
}
"""An invented detector in which every source of noise counts."""

section("3", "Noise: the detector")

equation(
    "16",
    SNR,
    P_S / N_t,
    checks=[computed("2.8461538", {P_S: 3.7e-11, N_t: 1.3e-11}, source=SEPARATE)],
)

excess_noise = equation(
    "25",
    N_E,
    k * G + (2 - 1 / G) * (1 - k),
    checks=[computed("3.89750588", {k: 0.023, G: 85}, source=SEPARATE), increasing(G)],
    limits=[tends_to(1, when={G: 1})],
)

signal = G**2 * R_D**2 * P_S**2
thermal_noise = 4 * N_A * B_F * k_B * T / R_L

detector_snr = equation(
    "26",
    SNR,
    signal
    / (
        2 * e * G**2 * B_F * excess_noise * (R_D * (P_S + P_back) + i_B)
        + 2 * e * i_S * B_F
        + thermal_noise
    ),
    name="detector_snr",
    about="Electrical signal-to-noise ratio behind an avalanche photodiode, as a ratio of powers.",
    inputs=[P_S, G, k, R_D, i_B, i_S, N_A, B_F, T, R_L, P_back],
    defaults={P_back: 0},
    doubts=[
        "The printed formula has no term for the background light of (24). Here it adds to the "
        "shot noise as the signal does, and is zero unless given."
    ],
    checks=[
        computed("3.91271108", {P_S: 3.7e-10, **DETECTOR}, source=SEPARATE),
        computed("2.72401530", {P_S: 3.7e-10, P_back: 2.3e-10, **DETECTOR}, source=SEPARATE),
        increasing(P_S),
        decreasing(P_back),
    ],
    errata=[
        erratum(
            "As printed, the terms of the denominator cannot be added. The shot noise has B, the "
            "optical filter's width in µm, where the electrical bandwidth belongs; only B_F is "
            "defined beneath the formula, so a subscript was probably dropped. The surface "
            "current's term has no bandwidth at all. The formula was legible in the Arabic "
            "translation only, and the correction follows from its dimensions.",
            certainty="translation only",
            printed=signal
            / (2 * e * G**2 * B * excess_noise * (R_D * P_S + i_B) + 2 * e * i_S + thermal_noise),
            fails="units",
        )
    ],
)
