"""Outage with space diversity and with frequency diversity."""

from radiospec_codegen.language import (
    Abs,
    Max,
    Min,
    between,
    computed,
    const,
    decreasing,
    equation,
    erratum,
    exp,
    from_decibels,
    let,
    non_negative,
    procedure,
    quantity,
    reuse,
    section,
    tends_to,
)

from ..common import SEPARATE, d, f, worked_cases
from ..p530_12 import diversity as earlier
from ..p530_12.diversity import (
    DEEP_FADES,
    FROM_CORRELATION,
    NO_FLAT_GAIN,
    ONLY_DEEP,
    PROTECTABLE,
    RESULTS,
    SELECTIVE_GAIN,
    SPACE_DATA,
    SPACE_FIT,
    SPACED,
    counted_separation,
)
from ..p530_12.diversity_quantities import (
    G_1,
    G_2,
    I,
    I_ns,
    P_d,
    S,
    V,
    delta_f,
    k2_ns,
    k2_ns_f,
    k2_ns_s,
)
from ..p530_12.quantities import A, P_s, eta, p_0
from ..p530_12.rain_quantities import margin as F
from .clear_air_xpd import multipath_activity, occurrence_fraction
from .multipath import fade_curve, transition_depth
from .multipath_outage import flat_outage

L_1 = quantity(
    "L_1",
    "main_feeder_loss",
    "dB",
    "Loss between the main antenna and its receiver",
    domain=non_negative,
    typical=(0, 4),
)
L_2 = quantity(
    "L_2",
    "diversity_feeder_loss",
    "dB",
    "Loss between the second antenna and its receiver",
    domain=non_negative,
    typical=(0, 4),
)

section("6.2.4", "Space diversity: the improvement for narrow-band signals")

space_exponent = -0.0004 * Min(S, 23) ** 0.87 * f**-0.12 * d**0.48 * p_0**-0.04
ANTENNAS = {S: 22.5, f: 7.4, d: 47, p_0: 17.3, eta: 0.052}

space_correlation = equation(
    "155",
    k2_ns_s,
    exp(space_exponent * eta**-1),
    empirical=True,
    valid=SPACE_FIT,
    doubts=[SPACE_DATA],
    checks=[
        computed("0.597907496", ANTENNAS, source=SEPARATE),
        computed("0.592000093", {**ANTENNAS, S: 23.5}, source=SEPARATE),
        decreasing(S),
    ],
    errata=[
        erratum(
            "The bracket of the exponential is never closed. Closed before the last factor, it "
            "gives a correlation above 1; closed after it, (156) tends to (112) of P.530-12.",
            certainty="official text",
            printed=exp(space_exponent) * eta**-1,
            fails=tends_to(1, when={S: 0}, note="Antennas in one place fade alike."),
        )
    ],
)

HUNDRED = const(100, "%")

improvement = equation(
    "156",
    I,
    (HUNDRED * eta / p_0)
    * (1 - k2_ns * (1 - p_0 / (HUNDRED * eta) * from_decibels(-A)))
    * from_decibels(A - V),
    name="correlated_diversity_improvement",
    computed_as=(HUNDRED * eta / p_0 * (1 - k2_ns) + k2_ns * from_decibels(-A))
    * from_decibels(A - V),
    about="Improvement from two branches for a deep fade, from their non-selective correlation.",
    inputs=[A, p_0, eta, k2_ns, V],
    defaults={V: 0},
    valid_if=[(A >= transition_depth, ONLY_DEEP)],
    sampled=DEEP_FADES,
    checks=[
        computed("26.6494796", {A: 27, p_0: 17.3, eta: 0.052, k2_ns: 0.69, V: 2.5}, source=SEPARATE)
    ],
    limits=[
        tends_to(1, when={k2_ns: 1, V: 0}, note="Branches that fade alike gain nothing."),
        tends_to(1, when={k2_ns: 1, V: 0, A: 180}),
    ],
)

gain_difference = equation(
    "157",
    V,
    Abs((G_1 - L_1) - (G_2 - L_2)),
    defaults={L_1: 0, L_2: 0},
    checks=[
        computed("1.90000000", {G_1: 41.3, G_2: 38.7, L_1: 1.9, L_2: 1.2}, source=SEPARATE),
        computed("2.40000000", {G_1: 36.2, G_2: 39.9, L_1: 0.8, L_2: 2.1}, source=SEPARATE),
    ],
)

ACTIVITY = [occurrence_fraction, multipath_activity]

space_improvement = procedure(
    "space_diversity_improvement",
    earlier.space_improvement.about,
    inputs=earlier.space_improvement.inputs,
    defaults={V: 0},
    steps=[*ACTIVITY, space_correlation, improvement.at({k2_ns: k2_ns_s})],
    example={A: 40, p_0: 10, d: 50, f: 6, S: 10},
    sampled=DEEP_FADES,
    checks=[
        computed("1171.67843", {A: 40, p_0: 10, d: 50, f: 6, S: 10}, source=SEPARATE),
        computed("211.804194", {A: 37, p_0: 17.3, d: 47, f: 7.4, S: 11.5, V: 2.5}, source=SEPARATE),
    ],
)

section(
    "6.2.5.1",
    "Outage with space diversity",
    "For a combiner that maximises power. The formulas can predict that a second receiver makes "
    "things worse; the whole methods then keep the outage of one receiver, and warn.",
    doubts=["The steps never define the improvement in (160). It is taken as (156) at the margin."],
)

erratum("After (160), the text takes P_ns from (29). It means (28).", certainty="official text")

selective_correlation = reuse(earlier.selective_correlation, "158")
amplitude_correlation = reuse(earlier.amplitude_correlation, "159")
protected_flat = reuse(earlier.protected_flat, "160")
protected_selective = reuse(earlier.protected_selective, "161")
protected_total = reuse(earlier.protected_total, "162")

UNPROTECTED = [fade_curve.at({A: F}), flat_outage, *ACTIVITY]
at_margin = improvement.at({A: F})

space_outage = procedure(
    "space_diversity_outage",
    earlier.space_outage.about,
    inputs=earlier.space_outage.inputs,
    defaults={V: 0, P_s: 0},
    steps=[
        *UNPROTECTED,
        let(k2_ns, space_correlation),
        let(I_ns, Max(at_margin, 1)),
        *FROM_CORRELATION,
    ],
    outputs=RESULTS,
    valid_if=[(at_margin >= 1, NO_FLAT_GAIN), SELECTIVE_GAIN],
    example=SPACED,
    sampled=PROTECTABLE,
    checks=[
        *worked_cases(
            "checks/space_diversity_outage.csv", inputs=earlier.space_outage.inputs, result=RESULTS
        ),
        decreasing(F, output=P_d),
    ],
)

section("6.2.5.2", "Outage with frequency diversity")

frequency_correlation = equation(
    "163",
    k2_ns_f,
    exp(-(0.07 / eta) * (counted_separation / f)),
    valid={f: between(2, 11)},
    valid_if=[earlier.BELOW_CARRIER],
    checks=[
        computed("0.940215384", {eta: 0.052, delta_f: 0.49, f: 10.7}, source=SEPARATE),
        computed("0.939033255", {eta: 0.052, delta_f: 0.51, f: 10.7}, source=SEPARATE),
    ],
)

PATHS = "It holds for paths of 30 to 70 km, though their length does not enter."
one_antenna = improvement.at({A: F, V: 0})

frequency_improvement = procedure(
    "frequency_diversity_improvement",
    f"{earlier.frequency_improvement.about} {PATHS}",
    inputs=[F, p_0, f, delta_f],
    steps=[*ACTIVITY, let(k2_ns, frequency_correlation), let(I_ns, one_antenna)],
    example={F: 40, p_0: 10, f: 6, delta_f: 0.2},
    sampled={F: between(30, 50), f: between(2, 11)},
    checks=[computed("226.648297", {F: 40, p_0: 10, f: 6, delta_f: 0.2}, source=SEPARATE)],
)

CHANNELS = {F: 37, p_0: 17.3, f: 7.4, delta_f: 0.084, P_s: 2.3e-4}

frequency_outage = procedure(
    "frequency_diversity_outage",
    f"{earlier.frequency_outage.about} {PATHS}",
    inputs=[F, p_0, f, delta_f, P_s],
    defaults={P_s: 0},
    steps=[
        *UNPROTECTED,
        let(k2_ns, frequency_correlation),
        let(I_ns, Max(one_antenna, 1)),
        *FROM_CORRELATION,
    ],
    outputs=RESULTS,
    valid_if=[(one_antenna >= 1, NO_FLAT_GAIN), SELECTIVE_GAIN],
    example=CHANNELS,
    sampled={F: between(30, 50), p_0: between(1, 300), f: between(2, 11)},
    checks=[
        computed("23.8303948", CHANNELS, source=SEPARATE, output=I_ns),
        computed("0.984903379", CHANNELS, source=SEPARATE, output=k2_ns),
        computed("3.28083917e-5", CHANNELS, source=SEPARATE, output=P_d),
        computed("0.0982003228", {**CHANNELS, F: 3}, source=SEPARATE, output=P_d),
        decreasing(F, output=P_d),
    ],
)
