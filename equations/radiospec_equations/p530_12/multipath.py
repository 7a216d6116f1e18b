"""Multipath fades of any depth in the average worst month."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    const,
    continuous,
    decreasing,
    equals,
    equation,
    exp,
    from_decibels,
    inverse,
    let,
    ln,
    log10,
    outside,
    procedure,
    quantity,
    root,
    section,
    tends_to,
)

from ..common import SEPARATE, d, f
from .deep_fades import (
    ABOVE_F_MIN,
    FITTED,
    PATH,
    deep_fade,
    detailed_exponent,
    detailed_scale,
    geoclimatic_factor,
    lower_altitude,
    p_deep,
    path_inclination,
    quick_deep_fade,
    quick_exponent,
    quick_geoclimatic_factor,
    quick_scale,
)
from .quantities import PERCENTAGE, A, dN_1, h_e, h_r, p, p_0, p_w, s_a

A_t = quantity(
    "A_t",
    "transition_depth",
    "dB",
    "Fade depth at which the shallow-fade curve joins the deep-fade law",
    typical=(20, 29),
)
p_t = quantity(
    "p_t",
    "transition",
    "%",
    "Percentage of time for which the transition depth is exceeded",
    domain=PERCENTAGE,
    typical=(1e-4, 3),
)
q_a_prime = quantity(
    "q'_a", "shape_at_transition", "", "Shape factor at the transition depth", typical=(1, 6)
)
q_t = quantity("q_t", "shape_constant", "", "Constant of the shape factor", typical=(-2, 8))
q_a = quantity("q_a", "shape_factor", "", "Shape factor at the fade depth", typical=(1, 10))
p_shallow = quantity(
    r"p_{w,\mathrm{shallow}}",
    "shallow_fade",
    "%",
    "Percentage of time for which a fade is exceeded, by the shallow-fade curve",
    domain=PERCENTAGE,
)

SEAMCAT = "a test in SEAMCAT"
QUICK_LINK = {d: 40, f: 8, h_e: 150, h_r: 100, dN_1: -300}
LINK = {**QUICK_LINK, s_a: 50}
ORDINARY = {d: between(7.5, 60), f: between(2, 20), dN_1: between(-500, -150)}

section(
    "2.3.2",
    "Multipath fading: all percentages of time",
    "The deep-fade law holds from a transition depth on, and a fitted curve joins it to 63.2 % at "
    "0 dB. The Recommendation writes p_w for both; here each has a subscript of its own.",
)

occurrence_factor = equation(
    "10",
    p_0,
    detailed_scale * 10**detailed_exponent,
    about="Multipath occurrence factor, for detailed design.",
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    checks=[computed("14.445122", PATH, source=SEPARATE), equals(1e6 * deep_fade.at({A: 60}))],
)

quick_occurrence_factor = equation(
    "11",
    p_0,
    quick_scale * 10**quick_exponent,
    name="quick_occurrence_factor_percent",
    about="Multipath occurrence factor, for quick planning.",
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    checks=[
        computed("4.8920528", PATH, source=SEPARATE),
        equals(1e6 * quick_deep_fade.at({A: 60})),
    ],
)

transition_depth = equation(
    "12",
    A_t,
    25 + 1.2 * log10(p_0),
    empirical=True,
    checks=[computed("26.485655", {p_0: 17.3}, source=SEPARATE)],
    limits=[tends_to(25, when={p_0: 1})],
)

fade_tail = equation(
    "13",
    p_deep,
    p_0 * from_decibels(-A),
    name="fade_tail_percent",
    about="The deep-fade law, 10 dB a decade, which holds from the transition depth on.",
    sampled={A: between(20, 60)},
    checks=[computed("0.0034518038", {p_0: 17.3, A: 37}, source=SEPARATE)],
)

fade_tail_depth = inverse(
    "fade_tail_depth_db",
    fade_tail,
    A,
    between=(0, 4000),
    about="Fade depth at which the deep-fade law gives a percentage of the worst month.",
    reason="the deep-fade law gives no percentage of time above the occurrence factor",
    sampled={p_0: between(0.1, 100)},
    checks=[computed("36.698444", {p_deep: 0.0037, p_0: 17.3}, source=SEPARATE)],
)

transition_percent = equation(
    "14",
    p_t,
    p_0 * from_decibels(-A_t),
    checks=[
        computed("0.039632010", {p_0: 17.3, A_t: 26.4}, source=SEPARATE),
        equals(fade_tail.at({A: A_t})),
    ],
)

shape_at_transition = equation(
    "15",
    q_a_prime,
    -20 * log10(-ln((100 - p_t) / 100)) / A_t,
    empirical=True,
    checks=[computed("1.8416618", {p_t: 0.37, A_t: 26.4}, source=SEPARATE)],
)

shape_constant = equation(
    "16",
    q_t,
    (q_a_prime - 2) / ((1 + 0.3 * 10 ** (-A_t / 20)) * 10 ** (-0.016 * A_t))
    - 4.3 * (10 ** (-A_t / 20) + A_t / 800),
    empirical=True,
    checks=[computed("1.4774720", {q_a_prime: 2.7, A_t: 26.4}, source=SEPARATE)],
)

shape_factor = equation(
    "17",
    q_a,
    2
    + (1 + 0.3 * 10 ** (-A / 20)) * 10 ** (-0.016 * A) * (q_t + 4.3 * (10 ** (-A / 20) + A / 800)),
    empirical=True,
    checks=[computed("3.8063186", {q_t: 1.7, A: 13}, source=SEPARATE)],
)

shallow_fade = equation(
    "18",
    p_shallow,
    100 * (1 - exp(-(10 ** (-q_a * A / 20)))),
    about="The shallow-fade curve, which holds up to the transition depth.",
    empirical=True,
    checks=[computed("0.61469796", {q_a: 3.4, A: 13}, source=SEPARATE)],
    limits=[tends_to(100 * (1 - exp(-1)), when={A: 0})],
)

MONOTONIC = (
    p_0 < const(2000, "%"),
    "the occurrence factor is 2000 % or more, where the fade curve may not fall steadily",
)
NO_FADE = "no fade is exceeded for more than 63.2 % of the time"
SEAMCAT_CURVE = [
    outside("3.2076647174", {p_0: 10.096979258685385, A: 5}, source=SEAMCAT),
    outside("0.7100654347", {p_0: 10.096979258685385, A: 10}, source=SEAMCAT),
    outside("0.0867863926", {p_0: 10.096979258685385, A: 20}, source=SEAMCAT),
    outside("0.0310549015", {p_0: 10.096979258685385, A: 25}, source=SEAMCAT),
]
shallow_curve = shallow_fade.at({q_a: shape_factor})

fade_curve = procedure(
    "fade_curve_percent",
    "Percentage of the worst month for which a fade of any depth is exceeded, given p_0.",
    inputs=[A, p_0],
    steps=[
        transition_depth,
        fade_tail,
        transition_percent,
        shape_at_transition,
        shape_constant,
        shape_factor,
        shallow_fade,
        let(p_w, Piecewise((p_deep, A >= A_t), (p_shallow, A < A_t))),
    ],
    valid_if=[MONOTONIC],
    checks=[
        *SEAMCAT_CURVE,
        computed("0.039556066", {p_0: 17.3, A: 26.4}, source=SEPARATE),
        computed("0.037848276", {p_0: 17.3, A: 26.6}, source=SEPARATE),
        continuous(A, at=transition_depth),
        decreasing(A),
    ],
)

fade_curve_depth = procedure(
    "fade_curve_depth_db",
    "Fade depth exceeded for a percentage of the worst month, given p_0.",
    inputs=[p, p_0],
    steps=[
        transition_depth,
        transition_percent,
        shape_at_transition,
        shape_constant,
        let(
            A,
            Piecewise(
                (fade_tail_depth.at({p_deep: p}), p <= p_t),
                (root(shallow_curve, p, (A, 0, A_t), reason=NO_FADE), p > p_t),
            ),
        ),
    ],
    valid_if=[MONOTONIC],
    checks=[
        outside("10.000000", {p_0: 10.096979258685385, p: 0.7100654347}, source=SEAMCAT),
        computed("26.582625", {p_0: 17.3, p: 0.038}, source=SEPARATE),
        computed("26.346291", {p_0: 17.3, p: 0.04}, source=SEPARATE),
        equals(root(fade_curve, p, (A, 0, 100))),
    ],
)

link_occurrence = procedure(
    "multipath_occurrence_percent",
    "Multipath occurrence factor of a link, for detailed design.",
    inputs=[d, f, h_e, h_r, dN_1, s_a],
    steps=[geoclimatic_factor, path_inclination, lower_altitude, occurrence_factor],
    example=LINK,
    checks=[computed("17.474611", LINK, source=SEPARATE)],
)

multipath_percent = procedure(
    "multipath_percent",
    "Percentage of the average worst month for which a multipath fade of any depth is exceeded.",
    inputs=[A, *link_occurrence.inputs],
    steps=[link_occurrence, fade_curve],
    example={A: 35, **LINK},
    sampled=ORDINARY,
    checks=[
        computed("0.0034866434", {A: 37, **LINK}, source=SEPARATE),
        computed("0.57652081", {A: 13, **LINK}, source=SEPARATE),
        decreasing(A),
    ],
)

multipath_fade_depth = procedure(
    "multipath_fade_depth_db",
    "Multipath fade depth exceeded for a percentage of the average worst month. Above 63.2 % no "
    "fade is, and the result is NaN with a warning.",
    inputs=[p, *link_occurrence.inputs],
    steps=[link_occurrence, fade_curve_depth],
    example={p: 0.01, **LINK},
    sampled=ORDINARY,
    checks=[
        computed("37.652863", {p: 0.003, **LINK}, source=SEPARATE),
        computed("12.019810", {p: 0.7, **LINK}, source=SEPARATE),
    ],
)

quick_link_occurrence = procedure(
    "quick_multipath_occurrence_percent",
    "Multipath occurrence factor of a link, for quick planning: it needs no terrain roughness.",
    inputs=[d, f, h_e, h_r, dN_1],
    steps=[quick_geoclimatic_factor, path_inclination, lower_altitude, quick_occurrence_factor],
    example=QUICK_LINK,
    checks=[computed("16.502926", QUICK_LINK, source=SEPARATE)],
)

quick_multipath_percent = procedure(
    "quick_multipath_percent",
    "Percentage of the average worst month for which a multipath fade is exceeded, for quick "
    "planning.",
    inputs=[A, *quick_link_occurrence.inputs],
    steps=[quick_link_occurrence, fade_curve],
    example={A: 35, **QUICK_LINK},
    sampled=ORDINARY,
    checks=[
        computed("0.0032927666", {A: 37, **QUICK_LINK}, source=SEPARATE),
        computed("0.54957403", {A: 13, **QUICK_LINK}, source=SEPARATE),
    ],
)

quick_multipath_fade_depth = procedure(
    "quick_multipath_fade_depth_db",
    "Multipath fade depth exceeded for a percentage of the average worst month, for quick "
    "planning.",
    inputs=[p, *quick_link_occurrence.inputs],
    steps=[quick_link_occurrence, fade_curve_depth],
    example={p: 0.01, **QUICK_LINK},
    sampled=ORDINARY,
    checks=[computed("11.791602", {p: 0.7, **QUICK_LINK}, source=SEPARATE)],
)
