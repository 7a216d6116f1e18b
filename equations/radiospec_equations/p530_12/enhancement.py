"""Enhancement of the signal by multipath propagation."""

from radiospec_codegen.language import (
    Piecewise,
    at_least,
    at_most,
    between,
    computed,
    const,
    decibels,
    decreasing,
    equation,
    exp,
    holds,
    increasing,
    infinity,
    let,
    ln,
    log10,
    non_negative,
    procedure,
    quantity,
    section,
    tends_to,
)

from ..common import SEPARATE
from .multipath import LINK, ORDINARY, QUICK_LINK, link_occurrence, quick_link_occurrence
from .quantities import PERCENTAGE, p_0

E = quantity(
    "E",
    "enhancement",
    "dB",
    "Rise of the signal above its median",
    domain=non_negative,
    typical=(0, 20),
)
A_001 = quantity(
    "A_{0.01}",
    "fade_depth_001",
    "dB",
    "Fade depth at which the deep-fade law gives 0.01 % of the time; negative on very short paths",
    typical=(0, 50),
)
p_e = quantity(
    "p_w",
    "not_exceeded",
    "%",
    "Percentage of time for which the enhancement is not exceeded",
    domain=PERCENTAGE,
)
p_w_prime = quantity(
    "p'_w",
    "not_exceeded_10_db",
    "%",
    "Percentage of time for which an enhancement of 10 dB is not exceeded",
    domain=between(41.79, 100, low_open=True, high_open=True),
    typical=(99, 99.999),
)
q_e_prime = quantity(
    "q'_e",
    "enhancement_shape_at_10_db",
    "",
    "Shape factor at an enhancement of 10 dB",
    typical=(4, 10),
)
q_s = quantity(
    "q_s",
    "enhancement_shape_constant",
    "",
    "Constant of the shape factor for enhancement",
    typical=(-12, 1),
)
q_e = quantity(
    "q_e", "enhancement_shape_factor", "", "Shape factor at the enhancement", typical=(4, 20)
)
E_prime = const(10, "dB", "E'")

section("2.3.3", "Enhancement")

ROUNDED_JOINT = (
    "The constants of (21) are rounded, so the curve steps at 10 dB: the percentage of time for "
    "which 10 dB is exceeded is 1.5 to 3 % smaller by (23) than by (19)."
)

fade_depth_001 = equation(
    None,
    A_001,
    decibels(p_0 / const(0.01, "%")),
    about="Fade depth at which the deep-fade law gives 0.01 % of the worst month.",
    checks=[computed("32.380461", {p_0: 17.3}, source=SEPARATE)],
)

large_enhancement = equation(
    "19",
    p_e,
    100 - 10 ** ((-1.7 + 0.2 * A_001 - E) / 3.5),
    name="large_enhancement_percent",
    about="Percentage of time for which an enhancement above 10 dB is not exceeded.",
    empirical=True,
    valid={E: at_least(10)},
    inputs=[E, A_001],
    checks=[computed("99.9748811357", {E: 11.3, A_001: 37}, source=SEPARATE)],
    limits=[tends_to(100, when={E: infinity})],
)

enhancement_shape_at_10_db = equation(
    "20",
    q_e_prime,
    -(20 / E_prime) * log10(-ln(1 - (100 - p_w_prime) / 58.21)),
    empirical=True,
    checks=[computed("5.3011377", {p_w_prime: 99.87}, source=SEPARATE)],
)

enhancement_shape_constant = equation(
    "21",
    q_s,
    2.05 * q_e_prime - 20.3,
    empirical=True,
    checks=[computed("-6.5650000", {q_e_prime: 6.7}, source=SEPARATE)],
)

enhancement_shape_factor = equation(
    "22",
    q_e,
    8
    + (1 + 0.3 * 10 ** (-E / 20))
    * 10 ** (-0.7 * E / 20)
    * (q_s + 12 * (10 ** (-E / 20) + E / 800)),
    empirical=True,
    checks=[computed("8.6078173", {q_s: -6.3, E: 4.7}, source=SEPARATE)],
)

small_enhancement = equation(
    "23",
    p_e,
    100 - 58.21 * (1 - exp(-(10 ** (-q_e * E / 20)))),
    name="small_enhancement_percent",
    about="Percentage of time for which an enhancement of up to 10 dB is not exceeded.",
    empirical=True,
    valid={E: at_most(10)},
    checks=[computed("95.75235576", {q_e: 8.3, E: 2.7}, source=SEPARATE)],
)

joint_ratio = (const(100, "%") - p_e) / (const(100, "%") - large_enhancement)

enhancement_percent = procedure(
    "enhancement_percent",
    "Percentage of time for which an enhancement is not exceeded. It is a percentage of the worst "
    "month or of the year, as the fade depth for 0.01 % is.",
    inputs=[E, A_001],
    steps=[
        let(p_w_prime, large_enhancement.at({E: E_prime})),
        enhancement_shape_at_10_db,
        enhancement_shape_constant,
        enhancement_shape_factor,
        let(p_e, Piecewise((large_enhancement, E > E_prime), (small_enhancement, E <= E_prime))),
    ],
    example={E: 5, A_001: 30},
    doubts=[ROUNDED_JOINT],
    checks=[
        computed("96.33537710", {E: 2.7, A_001: 37}, source=SEPARATE),
        computed("99.9420459620", {E: 10, A_001: 37}, source=SEPARATE),
        computed("99.9446831880", {E: 10.1, A_001: 37}, source=SEPARATE),
        increasing(E, when={E: between(0, 10)}),
        decreasing(A_001),
        holds(
            (joint_ratio > 0.96) & (joint_ratio < 0.99),
            when={E: 10},
            note="(19) and (23) meet to the rounding of (21)",
        ),
    ],
)

multipath_enhancement = procedure(
    "multipath_enhancement_percent",
    "Percentage of the average worst month for which an enhancement on a link is not exceeded.",
    inputs=[E, *link_occurrence.inputs],
    steps=[link_occurrence, fade_depth_001, enhancement_percent],
    example={E: 5, **LINK},
    sampled=ORDINARY,
    checks=[computed("99.27023842", {E: 4.7, **LINK}, source=SEPARATE)],
)

quick_multipath_enhancement = procedure(
    "quick_multipath_enhancement_percent",
    "Percentage of the average worst month for which an enhancement is not exceeded, for quick "
    "planning.",
    inputs=[E, *quick_link_occurrence.inputs],
    steps=[quick_link_occurrence, fade_depth_001, enhancement_percent],
    example={E: 5, **QUICK_LINK},
    sampled=ORDINARY,
    checks=[computed("99.28838656", {E: 4.7, **QUICK_LINK}, source=SEPARATE)],
)
