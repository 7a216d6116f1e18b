"""Outage from cross-polarisation in clear air."""

from radiospec_codegen.language import (
    Piecewise,
    at_most,
    between,
    computed,
    const,
    continuous,
    decibels,
    decreasing,
    equal,
    equation,
    exp,
    from_decibels,
    increasing,
    infinity,
    let,
    non_negative,
    otherwise,
    positive,
    procedure,
    quantity,
    section,
    tends_to,
)

from ..common import SEPARATE, f
from .quantities import C0_I, P_0, P_XP, XPIF, eta, p_0

XPD_g = quantity(
    r"\mathit{XPD}_g",
    "antenna_xpd",
    "dB",
    "Guaranteed cross-polar discrimination on boresight: the lesser of the two antennas'",
    domain=non_negative,
    typical=(25, 45),
)
XPD_0 = quantity(
    r"\mathit{XPD}_0",
    "unfaded_xpd",
    "dB",
    "Cross-polar discrimination without fading",
    typical=(30, 40),
)
s_t = quantity(
    "s_t",
    "tx_antenna_spacing",
    "m",
    "Vertical spacing of the antennas that send the two polarisations: 0 if one sends both",
    domain=non_negative,
    typical=(0, 10),
    plausible=[(at_most(200), "it may be in cm, or an altitude")],
)
wavelength = quantity(
    r"\lambda", "wavelength", "m", "Wavelength", domain=positive, typical=(0.007, 0.15)
)
k_XP = quantity(
    "k_{XP}",
    "cross_polar_factor",
    "",
    "Factor for the spacing of the transmitting antennas",
    domain=between(0, 1, low_open=True),
    typical=(0.7, 1),
)
Q = quantity(
    "Q",
    "cross_polar_correction",
    "dB",
    "Correction to the discrimination for multipath activity",
    typical=(0, 13),
)
C = quantity(
    "C",
    "multipath_xpd",
    "dB",
    "Cross-polar discrimination corrected for multipath activity",
    typical=(30, 53),
)
M_XPD = quantity(
    "M_{XPD}",
    "cross_polar_margin",
    "dB",
    "Equivalent margin against cross-polar interference",
    typical=(10, 50),
)

RADIO = {p_0: 17.3, f: 7.4, XPD_g: 32, C0_I: 23}

section("4.1", "Cross-polar outage in clear air")

unfaded_xpd = equation(
    "58",
    XPD_0,
    Piecewise(
        (XPD_g + const(5, "dB"), XPD_g <= const(35, "dB")),
        (const(40, "dB"), XPD_g > const(35, "dB")),
    ),
    checks=[
        computed("39.900000", {XPD_g: 34.9}, source=SEPARATE),
        computed("40.000000", {XPD_g: 35.1}, source=SEPARATE),
        continuous(XPD_g, at=35),
    ],
)

occurrence_fraction = equation(
    None, P_0, p_0 / const(100, "%"), checks=[computed("0.17300000", {p_0: 17.3}, source=SEPARATE)]
)

multipath_activity = equation(
    "59",
    eta,
    1 - exp(-0.2 * P_0**0.75),
    empirical=True,
    checks=[computed("0.052235631", {P_0: 0.173}, source=SEPARATE), increasing(P_0)],
    limits=[tends_to(1, when={P_0: infinity})],
)

cross_polar_correction = equation(
    "60",
    Q,
    -decibels(k_XP * eta / P_0),
    checks=[computed("6.5871990", {k_XP: 0.73, eta: 0.052, P_0: 0.173}, source=SEPARATE)],
)

cross_polar_factor = equation(
    "61",
    k_XP,
    Piecewise((0.7, equal(s_t, 0)), (1 - 0.3 * exp(-4e-6 * (s_t / wavelength) ** 2), otherwise)),
    checks=[
        computed("0.70000000", {s_t: 0, wavelength: 0.041}, source=SEPARATE),
        computed("0.73572850", {s_t: 7.3, wavelength: 0.041}, source=SEPARATE),
        increasing(s_t),
    ],
    limits=[tends_to(1, when={s_t: infinity})],
)

multipath_xpd = equation(
    "62", C, XPD_0 + Q, checks=[computed("43.700000", {XPD_0: 37, Q: 6.7}, source=SEPARATE)]
)

cross_polar_from_margin = equation(
    "63",
    P_XP,
    P_0 * from_decibels(-M_XPD),
    name="cross_polar_outage_from_margin_probability",
    checks=[computed("0.00034518038", {P_0: 0.173, M_XPD: 27}, source=SEPARATE)],
)

cross_polar_margin = equation(
    "64",
    M_XPD,
    C - C0_I + XPIF,
    defaults={XPIF: 0},
    checks=[
        computed("39.700000", {C: 43.7, C0_I: 23, XPIF: 19}, source=SEPARATE),
        computed("20.700000", {C: 43.7, C0_I: 23}, source=SEPARATE),
    ],
)

polarisations_part = unfaded_xpd + XPIF >= C0_I
NEVER_WORKS = (
    "the link cannot work even without fading: the unfaded cross-polar discrimination plus "
    "canceller_gain_db is below carrier_to_interference_db"
)

cross_polar_outage = procedure(
    "cross_polar_outage_probability",
    "Probability of outage from clear-air cross-polarisation in the average worst month. It is 1 "
    "where the polarisations interfere too much even without fading, which the Recommendation's "
    "formulas do not test.",
    inputs=[p_0, f, XPD_g, C0_I, XPIF, s_t],
    defaults={XPIF: 0, s_t: 0},
    steps=[
        unfaded_xpd,
        occurrence_fraction,
        multipath_activity,
        let(wavelength, const(299792458, "m/s", "c") / f),
        cross_polar_factor,
        cross_polar_correction,
        multipath_xpd,
        cross_polar_margin,
        let(P_XP, Piecewise((cross_polar_from_margin, polarisations_part), (1, otherwise))),
    ],
    valid_if=[(polarisations_part, NEVER_WORKS)],
    example={**RADIO, XPIF: 20},
    checks=[
        computed("0.0014556765", RADIO, source=SEPARATE),
        computed("1.9282457e-5", {**RADIO, XPIF: 19, s_t: 7.3}, source=SEPARATE),
        computed("0.03656494", {**RADIO, C0_I: 39, XPIF: 2}, source=SEPARATE),
        computed("1.0000000", {**RADIO, C0_I: 39.1, XPIF: 2}, source=SEPARATE),
        increasing(p_0),
        decreasing(XPD_g),
    ],
)
