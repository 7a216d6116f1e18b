"""Outage with space and frequency diversity together."""

from radiospec_codegen.language import (
    Max,
    Min,
    Piecewise,
    computed,
    equal,
    equation,
    erratum,
    let,
    otherwise,
    procedure,
    section,
    sqrt,
)

from ..common import SEPARATE, d, f, worked_cases
from .diversity import (
    FROM_CORRELATION,
    NO_FLAT_GAIN,
    NO_SELECTIVE_GAIN,
    PROTECTABLE,
    RESULTS,
    SELECTIVE_GAIN,
    SPACED,
    UNPROTECTED,
    amplitude_correlation,
    flat_correlation,
    frequency_improvement,
    protected_total,
    selective_correlation,
    space_at_margin,
)
from .diversity_quantities import (
    I_ns,
    P_d,
    P_dns,
    P_ds,
    S,
    V,
    delta_f,
    k2_ns,
    k2_ns_f,
    k2_ns_s,
    k2_s,
    k_ns,
    k_ns_f,
    k_ns_s,
    m_ns,
)
from .quantities import P_ns, P_s, eta, p_0
from .rain_quantities import margin as F

section("6.2.5.4", "Outage with space and frequency diversity: two receivers")

erratum(
    "The text after (129) refers to section 6.2.4.1. It means 6.2.5.1.",
    certainty="translation only",
)

combined_correlation = equation(
    "129",
    k_ns,
    k_ns_s * k_ns_f,
    name="two_receiver_correlation",
    about="Non-selective correlation of two branches that differ in both antenna and channel.",
    checks=[computed("0.780200000", {k_ns_s: 0.83, k_ns_f: 0.94}, source=SEPARATE)],
)

combined_squared = combined_correlation.at({k_ns_s: sqrt(k2_ns_s), k_ns_f: sqrt(k2_ns_f)}) ** 2
CORRELATIONS = [
    let(k2_ns_s, Max(flat_correlation.at({I_ns: space_at_margin}), 0)),
    let(k2_ns_f, Max(flat_correlation.at({I_ns: frequency_improvement}), 0)),
]
NEGATIVE = "Where (114) gives a negative square for either kind of diversity, it counts as 0."
BOTH = {**SPACED, delta_f: 0.084}
UNCORRELATED = {**BOTH, p_0: 1900, F: 47, d: 31, f: 2.1, S: 22, V: 0}
correlated_improvement = eta * (1 - k2_ns) / P_ns

two_receiver_outage = procedure(
    "two_receiver_diversity_outage",
    "Outage in the average worst month with two receivers that differ in antenna and in channel.",
    inputs=[F, p_0, d, f, S, delta_f, V, P_s],
    defaults={V: 0, P_s: 0},
    steps=[
        *UNPROTECTED,
        *CORRELATIONS,
        let(k2_ns, combined_squared),
        let(I_ns, Max(correlated_improvement, 1), "(114), solved for the improvement"),
        *FROM_CORRELATION,
    ],
    outputs=RESULTS,
    valid_if=[(correlated_improvement >= 1, NO_FLAT_GAIN), SELECTIVE_GAIN],
    doubts=["The text gives no improvement to put into (117). It is found from (114).", NEGATIVE],
    example=BOTH,
    sampled=PROTECTABLE,
    checks=[
        computed("243.887706", BOTH, source=SEPARATE, output=I_ns),
        computed("0.838835581", BOTH, source=SEPARATE, output=k2_ns),
        computed("9.38473264e-6", BOTH, source=SEPARATE, output=P_d),
        computed("1.71501590e-7", UNCORRELATED, source=SEPARATE, output=P_dns),
        computed("0.0218388539", {**BOTH, F: 7}, source=SEPARATE, output=P_dns),
    ],
)

section("6.2.5.5", "Outage with space and frequency diversity: four receivers")

PAIRS = {eta: 0.052, k2_ns_s: 0.69, k2_ns_f: 0.88}

four_receiver_parameter = equation(
    "130",
    m_ns,
    eta**3 * (1 - k2_ns_s) * (1 - k2_ns_f),
    checks=[computed("5.23061760e-6", PAIRS, source=SEPARATE)],
)

four_receiver_flat = equation(
    "131",
    P_dns,
    P_ns**4 / m_ns,
    name="four_receiver_flat_outage_probability",
    about="Probability of non-selective outage with four receivers in the average worst month.",
    checks=[computed("3.60415577e-9", {P_ns: 3.7e-4, m_ns: 5.2e-6}, source=SEPARATE)],
)

four_receiver_correlation = equation(
    "132",
    k2_ns,
    1 - sqrt(eta) * (1 - k2_ns_s) * (1 - k2_ns_f),
    name="four_receiver_correlation_squared",
    about="Square of the equivalent non-selective correlation of four receivers.",
    doubts=["The root sign was not legible in this edition, and follows P.530-19."],
    checks=[computed("0.991517095", PAIRS, source=SEPARATE)],
)

four_receiver_selective = equation(
    "133",
    P_ds,
    (P_s**2 / (eta * (1 - k2_s))) ** 2,
    name="four_receiver_selective_outage_probability",
    about="Probability of selective outage with four receivers in the average worst month.",
    checks=[computed("1.23057662e-9", {P_s: 2.3e-4, eta: 0.052, k2_s: 0.971}, source=SEPARATE)],
)

FOUR_SELECTIVE = (
    four_receiver_correlation,
    amplitude_correlation,
    selective_correlation,
    let(P_ds, Piecewise((0, equal(P_s, 0)), (Min(four_receiver_selective, P_s), otherwise))),
    protected_total,
)
FOUR_SELECTIVE_GAIN = (four_receiver_selective <= P_s, NO_SELECTIVE_GAIN)

four_receiver_outage = procedure(
    "four_receiver_diversity_outage",
    "Outage in the average worst month with two channels on each of two antennas.",
    inputs=two_receiver_outage.inputs,
    defaults={V: 0, P_s: 0},
    steps=[
        *UNPROTECTED,
        *CORRELATIONS,
        four_receiver_parameter,
        let(P_dns, Min(four_receiver_flat, P_ns)),
        let(I_ns, P_ns / P_dns),
        *FOUR_SELECTIVE,
    ],
    outputs=RESULTS,
    valid_if=[(four_receiver_flat <= P_ns, NO_FLAT_GAIN), FOUR_SELECTIVE_GAIN],
    doubts=[NEGATIVE],
    example=BOTH,
    sampled=PROTECTABLE,
    checks=worked_cases(
        "checks/four_receiver_diversity_outage.csv",
        inputs=two_receiver_outage.inputs,
        result=RESULTS,
    ),
)
