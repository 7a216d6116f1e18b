"""Outage with angle diversity, and with space and frequency diversity together."""

from radiospec_codegen.language import (
    Max,
    Min,
    between,
    computed,
    equation,
    erratum,
    let,
    positive,
    procedure,
    quantity,
    reuse,
    section,
)

from ..common import SEPARATE, d, worked_cases
from ..p530_12 import diversity_angle as angle
from ..p530_12 import diversity_combined as earlier
from ..p530_12 import multipath as multipath_12
from ..p530_12.diversity import (
    FROM_CORRELATION,
    NO_FLAT_GAIN,
    PROTECTABLE,
    RESULTS,
    SELECTIVE_GAIN,
    SPACED,
)
from ..p530_12.diversity_quantities import (
    I_ns,
    P_d,
    P_dns,
    V,
    delta_f,
    k2_ns,
    k2_ns_f,
    k2_ns_s,
)
from ..p530_12.quantities import P_ns, P_s
from ..p530_12.rain_quantities import margin as F
from .diversity import UNPROTECTED, at_margin, frequency_correlation, one_antenna, space_correlation
from .multipath import fade_curve

I_ns_s = quantity(
    "I_{ns,s}",
    "space_improvement",
    "",
    "Non-selective improvement from space diversity alone",
    domain=positive,
    typical=(10, 1000),
)
I_ns_f = quantity(
    "I_{ns,f}",
    "frequency_improvement",
    "",
    "Non-selective improvement from frequency diversity alone",
    domain=positive,
    typical=(10, 1000),
)
I_ns_q = quantity(
    "I_{ns,q}",
    "four_receiver_improvement",
    "",
    "Further non-selective improvement of four receivers, beyond the product of the two",
    domain=positive,
    typical=(2, 30),
)

section("6.2.5.3", "Outage with angle diversity")

erratum(
    "The left side of (164) is printed as a capital M. It is the μ of (167).",
    certainty="official text",
)

arrival_angle = reuse(angle.arrival_angle, "164", doubts=angle.arrival_angle.doubts)
reduction = reuse(angle.reduction, "165", doubts=angle.reduction.doubts)
beam_parameter = reuse(angle.beam_parameter, "166")
correlation_parameter = reuse(angle.correlation_parameter, "167")
angle_flat = reuse(angle.angle_flat, "168")
angle_correlation = reuse(angle.angle_correlation, "169")
angle_outage = reuse(
    angle.angle_outage,
    ["170", "171"],
    replacing={multipath_12.fade_curve: fade_curve},
    valid_if=angle.angle_outage.valid_if,
    checks=angle.angle_outage.checks,
)

section("6.2.5.4", "Outage with space and frequency diversity: two receivers")

combined_correlation = reuse(earlier.combined_correlation, "172")

BOTH = {**SPACED, delta_f: 0.084}

two_receiver_outage = procedure(
    "two_receiver_diversity_outage",
    earlier.two_receiver_outage.about,
    inputs=earlier.two_receiver_outage.inputs,
    defaults={V: 0, P_s: 0},
    steps=[
        *UNPROTECTED,
        space_correlation,
        frequency_correlation,
        let(k2_ns, earlier.combined_squared),
        let(I_ns, Max(at_margin, 1)),
        *FROM_CORRELATION,
    ],
    outputs=RESULTS,
    valid={d: between(30, 70)},
    valid_if=[(at_margin >= 1, NO_FLAT_GAIN), SELECTIVE_GAIN],
    example=BOTH,
    sampled=PROTECTABLE,
    checks=[
        computed("221.453630", BOTH, source=SEPARATE, output=I_ns),
        computed("0.740256355", BOTH, source=SEPARATE, output=k2_ns),
        computed("8.05082600e-6", BOTH, source=SEPARATE, output=P_d),
        computed("0.0218388539", {**BOTH, F: 7}, source=SEPARATE, output=P_dns),
    ],
)

section("6.2.5.5", "Outage with space and frequency diversity: four receivers")

erratum("After (174), the text takes P_ns from (29). It means (28).", certainty="official text")

further_improvement = equation(
    "173",
    I_ns_q,
    Min(I_ns_s, I_ns_f, (I_ns_s + I_ns_f) / (Min(I_ns_s, I_ns_f) * k2_ns_s * k2_ns_f)),
    checks=[
        computed(
            "14.4171580", {I_ns_s: 473, I_ns_f: 61, k2_ns_s: 0.69, k2_ns_f: 0.88}, source=SEPARATE
        ),
        computed(
            "3.78437474", {I_ns_s: 47, I_ns_f: 61, k2_ns_s: 0.69, k2_ns_f: 0.88}, source=SEPARATE
        ),
        computed(
            "6.10000000", {I_ns_s: 473, I_ns_f: 6.1, k2_ns_s: 0.69, k2_ns_f: 0.88}, source=SEPARATE
        ),
        computed(
            "4.70000000", {I_ns_s: 4.7, I_ns_f: 61, k2_ns_s: 0.69, k2_ns_f: 0.88}, source=SEPARATE
        ),
    ],
)

four_receiver_flat = equation(
    "174",
    P_dns,
    P_ns / (I_ns_s * I_ns_f * I_ns_q),
    name="four_receiver_flat_outage_probability",
    about=earlier.four_receiver_flat.about,
    checks=[
        computed(
            "8.90529388e-10", {P_ns: 3.7e-4, I_ns_s: 473, I_ns_f: 61, I_ns_q: 14.4}, source=SEPARATE
        )
    ],
)

four_receiver_correlation = reuse(earlier.four_receiver_correlation, "175")
four_receiver_selective = reuse(earlier.four_receiver_selective, "176")

by_space, by_frequency = at_margin.at({k2_ns: k2_ns_s}), one_antenna.at({k2_ns: k2_ns_f})

four_receiver_outage = procedure(
    "four_receiver_diversity_outage",
    earlier.four_receiver_outage.about,
    inputs=earlier.four_receiver_outage.inputs,
    defaults={V: 0, P_s: 0},
    steps=[
        *UNPROTECTED,
        space_correlation,
        frequency_correlation,
        let(I_ns_s, Max(by_space, 1)),
        let(I_ns_f, Max(by_frequency, 1)),
        further_improvement,
        four_receiver_flat,
        let(I_ns, P_ns / P_dns),
        *earlier.FOUR_SELECTIVE,
    ],
    outputs=RESULTS,
    valid={d: between(30, 70)},
    valid_if=[((by_space >= 1) & (by_frequency >= 1), NO_FLAT_GAIN), earlier.FOUR_SELECTIVE_GAIN],
    doubts=["The text does not define the two improvements in (173). Each is taken from (156)."],
    example=BOTH,
    sampled=PROTECTABLE,
    checks=worked_cases(
        "checks/four_receiver_diversity_outage.csv",
        inputs=earlier.four_receiver_outage.inputs,
        result=RESULTS,
    ),
)
