"""Multipath fades of any depth in the average worst month."""

from radiospec_codegen.language import (
    Min,
    between,
    computed,
    const,
    continuous,
    decreasing,
    equals,
    equation,
    from_decibels,
    procedure,
    reuse,
    section,
)

from ..common import SEPARATE, d, f
from ..p530_12 import multipath as earlier
from ..p530_12.multipath import MONOTONIC, SEAMCAT_CURVE, A_t, p_t
from ..p530_12.quantities import A, h_e, h_r, p, p_0
from .deep_fades import (
    ABOVE_F_MIN,
    FITTED,
    PATH,
    deep_fade,
    dN_75,
    exponent,
    geoclimatic_factor,
    h_t,
    log_K,
    lower_altitude,
    mean_clearance,
    path_inclination,
    scale,
    subrefraction_parameter,
)

LINK = {d: 30, f: 8, h_e: 120, h_r: 80, h_t: 30, log_K: -5.24, dN_75: 11.6}
ORDINARY = {d: between(7.5, 60), f: between(2, 20), h_e: between(170, 600), h_r: between(170, 400)}

section(
    "2.3.2",
    "Multipath fading: all percentages of time",
    "The deep-fade law holds from a transition depth on, and a fitted curve joins it to 63.2 % at "
    "0 dB. The Recommendation writes p_w for both; here each has a subscript of its own.",
)

occurrence_factor = equation(
    "11",
    p_0,
    scale * 10**exponent,
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    checks=[computed("19.774797", PATH, source=SEPARATE), equals(1e9 * deep_fade.at({A: 90}))],
)

transition_depth = reuse(earlier.transition_depth, "12")
fade_tail = reuse(earlier.fade_tail, "13")
fade_tail_depth = reuse(earlier.fade_tail_depth, None)

transition_percent = equation(
    "14",
    p_t,
    Min(p_0 * from_decibels(-A_t), const(99.9999, "%")),
    about="Percentage of time for which the transition depth is exceeded, kept below 100 % so that "
    "(15) has a value.",
    checks=[
        computed("0.039632010", {p_0: 17.3, A_t: 26.4}, source=SEPARATE),
        computed("99.373662", {p_0: 131000, A_t: 31.2}, source=SEPARATE),
        computed("99.999900", {p_0: 132000, A_t: 31.2}, source=SEPARATE),
    ],
)

shape_at_transition = reuse(earlier.shape_at_transition, "15")
shape_constant = reuse(earlier.shape_constant, "16")
shape_factor = reuse(earlier.shape_factor, "17")
shallow_fade = reuse(earlier.shallow_fade, "18")

CAPPED = {earlier.transition_percent: transition_percent}

fade_curve = reuse(
    earlier.fade_curve,
    None,
    replacing=CAPPED,
    valid_if=[MONOTONIC],
    checks=[
        *SEAMCAT_CURVE,
        computed("0.039556066", {p_0: 17.3, A: 26.4}, source=SEPARATE),
        computed("0.037848276", {p_0: 17.3, A: 26.6}, source=SEPARATE),
        computed("99.820065", {p_0: 230000, A: 3.7}, source=SEPARATE),
        continuous(A, at=transition_depth),
        decreasing(A),
    ],
)

fade_curve_depth = reuse(
    earlier.fade_curve_depth,
    None,
    replacing=CAPPED,
    valid_if=[MONOTONIC],
    checks=[
        computed("26.582625", {p_0: 17.3, p: 0.038}, source=SEPARATE),
        computed("26.346291", {p_0: 17.3, p: 0.04}, source=SEPARATE),
    ],
)

link_occurrence = procedure(
    "multipath_occurrence_percent",
    "Multipath occurrence factor of a link.",
    inputs=[d, f, h_e, h_r, h_t, log_K, dN_75],
    steps=[
        geoclimatic_factor,
        path_inclination,
        lower_altitude,
        mean_clearance,
        subrefraction_parameter,
        occurrence_factor,
    ],
    example=LINK,
    sampled=ORDINARY,
    checks=[computed("4.2803612", LINK, source=SEPARATE)],
)

OWN_PARTS = {
    earlier.link_occurrence: link_occurrence,
    earlier.fade_curve: fade_curve,
    earlier.fade_curve_depth: fade_curve_depth,
}
"""What this edition puts in the place of P.530-12's parts, in the methods for a link."""

multipath_percent = reuse(
    earlier.multipath_percent,
    None,
    replacing=OWN_PARTS,
    inputs=[A, *link_occurrence.inputs],
    example={A: 35, **LINK},
    sampled=ORDINARY,
    checks=[
        computed("0.00085404434", {A: 37, **LINK}, source=SEPARATE),
        computed("2.1466855", {A: 5, **LINK}, source=SEPARATE),
        decreasing(A),
    ],
)

multipath_fade_depth = reuse(
    earlier.multipath_fade_depth,
    None,
    replacing=OWN_PARTS,
    inputs=[p, *link_occurrence.inputs],
    example={p: 0.01, **LINK},
    sampled=ORDINARY,
    checks=[
        computed("31.543592", {p: 0.003, **LINK}, source=SEPARATE),
        computed("7.9068390", {p: 0.7, **LINK}, source=SEPARATE),
    ],
)
