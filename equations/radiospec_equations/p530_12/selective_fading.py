"""Outage from frequency-selective fading."""

from radiospec_codegen.language import (
    Abs,
    between,
    computed,
    const,
    equation,
    from_decibels,
    increasing,
    non_negative,
    positive,
    procedure,
    quantity,
    section,
)

from ..common import SEPARATE, d
from .clear_air_xpd import multipath_activity, occurrence_fraction
from .quantities import P_s, eta, p_0

SIGNATURE_WIDTH = between(0, 3)
IN_GHZ = "it is in GHz, so 28 MHz is 0.028"

tau_m = quantity(
    r"\tau_m",
    "mean_delay",
    "ns",
    "Mean delay of the multipath echo",
    domain=non_negative,
    typical=(0.05, 2),
)
W_M = quantity(
    "W_M",
    "minimum_phase_width",
    "GHz",
    "Width of the radio's signature for minimum-phase fades",
    domain=SIGNATURE_WIDTH,
    typical=(0.005, 0.06),
    hint=IN_GHZ,
)
B_M = quantity(
    "B_M",
    "minimum_phase_depth",
    "dB",
    "Depth of the radio's signature for minimum-phase fades",
    domain=non_negative,
    typical=(10, 35),
)
tau_r_M = quantity(
    r"\tau_{r,M}",
    "minimum_phase_delay",
    "ns",
    "Echo delay at which the minimum-phase signature was measured; its sign is ignored",
    typical=(2, 10),
)
W_NM = quantity(
    "W_{NM}",
    "non_minimum_phase_width",
    "GHz",
    "Width of the radio's signature for non-minimum-phase fades",
    domain=SIGNATURE_WIDTH,
    typical=(0.005, 0.06),
    hint=IN_GHZ,
)
B_NM = quantity(
    "B_{NM}",
    "non_minimum_phase_depth",
    "dB",
    "Depth of the radio's signature for non-minimum-phase fades",
    domain=non_negative,
    typical=(10, 35),
)
tau_r_NM = quantity(
    r"\tau_{r,NM}",
    "non_minimum_phase_delay",
    "ns",
    "Echo delay at which the non-minimum-phase signature was measured; its sign is ignored",
    typical=(2, 10),
)
K_n_M = quantity(
    "K_{n,M}",
    "minimum_phase_signature",
    "",
    "Normalised system parameter for minimum-phase fades",
    domain=non_negative,
    typical=(0.1, 15),
)
K_n_NM = quantity(
    "K_{n,NM}",
    "non_minimum_phase_signature",
    "",
    "Normalised system parameter for non-minimum-phase fades",
    domain=non_negative,
    typical=(0.1, 15),
)
T_s = quantity("T", "symbol_period", "ns", "Symbol period", domain=positive, typical=(15, 200))

SIGNATURE = {W_M: 0.029, B_M: 17, tau_r_M: 6.3, W_NM: 0.032, B_NM: 14, tau_r_NM: 5.7}
NORMALISED = {K_n_M: 5.5, K_n_NM: 6.7, T_s: 41}

section("5.1", "Selective outage without diversity")

mean_delay = equation(
    "73",
    tau_m,
    const(0.7, "ns") * (d / const(50, "km")) ** 1.3,
    checks=[computed("0.57536843", {d: 43}, source=SEPARATE)],
)

signature_outage = equation(
    "74",
    P_s,
    2.15
    * eta
    * (
        W_M * from_decibels(-B_M, 20) * (tau_m**2 / Abs(tau_r_M))
        + W_NM * from_decibels(-B_NM, 20) * (tau_m**2 / Abs(tau_r_NM))
    ),
    name="signature_outage_probability",
    about="Probability of selective outage, from multipath activity, mean delay and the signature.",
    requires=[
        (Abs(tau_r_M) > 0, "minimum_phase_delay_ns must not be 0"),
        (Abs(tau_r_NM) > 0, "non_minimum_phase_delay_ns must not be 0"),
    ],
    checks=[
        computed("6.6582501e-5", {eta: 0.052, tau_m: 0.58, **SIGNATURE}, source=SEPARATE),
        computed(
            "6.6582501e-5",
            {eta: 0.052, tau_m: 0.58, **SIGNATURE, tau_r_M: -6.3, tau_r_NM: -5.7},
            source=SEPARATE,
        ),
    ],
)

normalised_signature_outage = equation(
    "75",
    P_s,
    2.15 * eta * (K_n_M + K_n_NM) * (tau_m**2 / T_s**2),
    name="normalised_signature_outage_probability",
    about="Probability of selective outage, from multipath activity, mean delay and the "
    "normalised system parameters.",
    checks=[computed("0.00027295428", {eta: 0.052, tau_m: 0.58, **NORMALISED}, source=SEPARATE)],
)

selective_outage = procedure(
    "selective_outage_probability",
    "Probability of selective outage in the average worst month, from the radio's signature.",
    inputs=[p_0, d, *SIGNATURE],
    steps=[mean_delay, occurrence_fraction, multipath_activity, signature_outage],
    example={p_0: 17.3, d: 43, **SIGNATURE},
    checks=[
        computed("6.5820272e-5", {p_0: 17.3, d: 43, **SIGNATURE}, source=SEPARATE),
        increasing(d),
    ],
)

normalised_selective_outage = procedure(
    "normalised_selective_outage_probability",
    "Probability of selective outage in the average worst month, from the radio's normalised "
    "system parameters.",
    inputs=[p_0, d, *NORMALISED],
    steps=[mean_delay, occurrence_fraction, multipath_activity, normalised_signature_outage],
    example={p_0: 17.3, d: 43, **NORMALISED},
    checks=[
        computed("0.00026982953", {p_0: 17.3, d: 43, **NORMALISED}, source=SEPARATE),
        increasing(d),
    ],
)
