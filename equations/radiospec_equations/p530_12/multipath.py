"""Multipath fading in the average worst month."""

from radiospec_codegen.language import (
    Abs,
    Max,
    Min,
    Piecewise,
    at_most,
    between,
    computed,
    const,
    continuous,
    decreasing,
    equation,
    exp,
    from_decibels,
    let,
    ln,
    log10,
    non_negative,
    outside,
    positive,
    procedure,
    quantity,
    root,
    section,
    tends_to,
    unit,
)

from ..common import SEPARATE, d, f
from .quantities import PERCENTAGE, A, h_e, h_r, p, p_0, p_w

dN_1 = quantity(
    "dN_1",
    "refractivity_gradient",
    "N_unit/km",
    "Refractivity gradient of the lowest 65 m not exceeded for 1 % of an average year",
    typical=(-860, -150),
)
s_a = quantity(
    "s_a",
    "terrain_roughness",
    "m",
    "Standard deviation of terrain heights over 110 km by 110 km about the path centre",
    domain=non_negative,
    typical=(6, 850),
)
K = quantity(
    "K",
    "geoclimatic_factor",
    "",
    "Geoclimatic factor of the average worst month",
    domain=positive,
    typical=(1e-5, 1e-3),
)
epsilon = quantity(
    r"\varepsilon_p",
    "path_inclination",
    "mrad",
    "Size of the path's inclination",
    domain=non_negative,
    typical=(0, 37),
)
h_L = quantity(
    "h_L",
    "lower_altitude",
    "m",
    "Altitude of the lower antenna above sea level",
    typical=(17, 2300),
)
f_min = quantity(
    r"f_{\min}",
    "lowest_frequency",
    "GHz",
    "Lowest frequency at which the multipath method is expected to hold",
    domain=positive,
)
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
    "Share of the time for which the transition depth is exceeded",
    domain=PERCENTAGE,
    typical=(1e-4, 3),
)
q_a_prime = quantity(
    "q'_a", "shape_at_transition", "", "Shape factor at the transition depth", typical=(1, 6)
)
q_t = quantity("q_t", "shape_constant", "", "Constant of the shape factor", typical=(-2, 8))
q_a = quantity("q_a", "shape_factor", "", "Shape factor at the fade depth", typical=(1, 10))

SEAMCAT = "a test in SEAMCAT"
LINK = {d: 40, f: 8, h_e: 150, h_r: 100, dN_1: -300, s_a: 50}

section("2.3.1", "Multipath fading: small percentages of time")

geoclimatic_factor = equation(
    "4",
    K,
    10 ** (-3.9 - 0.003 * dN_1) * Max(s_a, 1) ** -0.42,
    about="Geoclimatic factor for detailed design. A roughness under 1 m counts as 1 m.",
    empirical=True,
    valid={dN_1: between(-860, -150), s_a: between(6, 850)},
    checks=[computed("1.93389e-4", {dN_1: -300, s_a: 50}, source=SEPARATE), decreasing(dN_1)],
    limits=[tends_to(10 ** (-3.9 - 0.003 * dN_1), when={s_a: 0})],
)

path_inclination = equation(
    "6",
    epsilon,
    Abs(h_r - h_e) / d * unit("rad"),
    checks=[computed("1.250000", {h_r: 100, h_e: 150, d: 40}, source=SEPARATE)],
)

lower_altitude = equation(
    None, h_L, Min(h_e, h_r), checks=[computed("100.0", {h_e: 150, h_r: 100}, source=SEPARATE)]
)

lowest_frequency = equation(
    "9", f_min, const(15, "GHz*km") / d, checks=[computed("0.375000", {d: 40}, source=SEPARATE)]
)

FITTED = {d: between(7.5, 185), f: at_most(45), epsilon: at_most(37), h_L: between(17, 2300)}
ABOVE_F_MIN = (
    f >= lowest_frequency,
    "frequency_ghz is below 15/distance_km, the least that is valid",
)

deep_fade = equation(
    "7",
    p_w,
    K * d**3.2 * (1 + epsilon) ** -0.97 * 10 ** (0.032 * f - 0.00085 * h_L - A / 10),
    name="deep_fade_percent",
    about="Share of the worst month for which a deep fade is exceeded, for detailed design.",
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    sampled={A: between(25, 60)},
    checks=[
        computed(
            "0.00174746",
            {K: 1.93389e-4, d: 40, epsilon: 1.25, f: 8, h_L: 100, A: 40},
            source=SEPARATE,
        )
    ],
)

section("2.3.2", "Multipath fading: all percentages of time")

occurrence_factor = equation(
    "10",
    p_0,
    deep_fade.at({A: 0}),
    about="Multipath occurrence factor, for detailed design.",
    checks=[
        computed("17.4746", {K: 1.93389e-4, d: 40, epsilon: 1.25, f: 8, h_L: 100}, source=SEPARATE)
    ],
)

transition_depth = equation(
    "12", A_t, 25 + 1.2 * log10(p_0), empirical=True, limits=[tends_to(25, when={p_0: 1})]
)

fade_tail = equation(
    "13",
    p_w,
    p_0 * from_decibels(-A),
    name="fade_tail_percent",
    about="The deep-fade law, 10 dB a decade, which holds from the transition depth on.",
    checks=[computed("0.0100000", {p_0: 10, A: 30}, source=SEPARATE)],
)

transition_percent = equation("14", p_t, fade_tail.at({A: A_t}))

shape_at_transition = equation(
    "15", q_a_prime, -20 * log10(-ln((100 - p_t) / 100)) / A_t, empirical=True
)

shape_constant = equation(
    "16",
    q_t,
    (q_a_prime - 2) / ((1 + 0.3 * 10 ** (-A_t / 20)) * 10 ** (-0.016 * A_t))
    - 4.3 * (10 ** (-A_t / 20) + A_t / 800),
    empirical=True,
)

shape_factor = equation(
    "17",
    q_a,
    2
    + (1 + 0.3 * 10 ** (-A / 20)) * 10 ** (-0.016 * A) * (q_t + 4.3 * (10 ** (-A / 20) + A / 800)),
    empirical=True,
)

shallow_fade = equation(
    "18",
    p_w,
    100 * (1 - exp(-(10 ** (-q_a * A / 20)))),
    name="shallow_fade_percent",
    about="The shallow-fade curve, which holds up to the transition depth.",
    empirical=True,
    limits=[tends_to(100 * (1 - exp(-1)), when={A: 0})],
)

MONOTONIC = (
    p_0 < const(2000, "%"),
    "the occurrence factor is 2000 % or more, where the fade curve may not fall steadily",
)
CURVE = [transition_depth, transition_percent, shape_at_transition, shape_constant]
shallow_curve = shallow_fade.at({q_a: shape_factor})

fade_curve = procedure(
    "fade_curve_percent",
    "Share of the worst month for which a fade of any depth is exceeded, given p_0.",
    inputs=[A, p_0],
    steps=[*CURVE, let(p_w, Piecewise((fade_tail, A >= A_t), (shallow_curve, A < A_t)))],
    valid_if=[MONOTONIC],
    checks=[
        outside("3.2076647174", {p_0: 10.096979258685385, A: 5}, source=SEAMCAT),
        outside("0.7100654347", {p_0: 10.096979258685385, A: 10}, source=SEAMCAT),
        outside("0.0867863926", {p_0: 10.096979258685385, A: 20}, source=SEAMCAT),
        outside("0.0310549015", {p_0: 10.096979258685385, A: 25}, source=SEAMCAT),
        continuous(A, at=transition_depth),
        decreasing(A),
    ],
)

fade_curve_depth = procedure(
    "fade_curve_depth_db",
    "Fade depth exceeded for a share of the worst month, from the occurrence factor.",
    inputs=[p, p_0],
    steps=[
        *CURVE,
        let(
            A,
            Piecewise(
                (root(fade_tail, p, (A, 0, 4000)), p <= p_t),
                (
                    root(
                        shallow_curve,
                        p,
                        (A, 0, A_t),
                        reason="no fade is exceeded for more than 63.2 % of the time",
                    ),
                    p > p_t,
                ),
            ),
        ),
    ],
    valid_if=[MONOTONIC],
    checks=[outside("10.000000", {p_0: 10.096979258685385, p: 0.7100654347}, source=SEAMCAT)],
)

link_occurrence = procedure(
    "multipath_occurrence_percent",
    "Multipath occurrence factor of a link, for detailed design.",
    inputs=[d, f, h_e, h_r, dN_1, s_a],
    steps=[geoclimatic_factor, path_inclination, lower_altitude, occurrence_factor],
    example=LINK,
    checks=[computed("17.4746", LINK, source=SEPARATE)],
)

multipath_percent = procedure(
    "multipath_percent",
    "Share of the average worst month for which a multipath fade of any depth is exceeded.",
    inputs=[A, d, f, h_e, h_r, dN_1, s_a],
    steps=[link_occurrence, fade_curve],
    example={A: 35, **LINK},
    sampled={d: between(7.5, 60), f: between(2, 20), dN_1: between(-500, -150)},
    checks=[computed("0.00174746", {A: 40, **LINK}, source=SEPARATE), decreasing(A)],
)

multipath_fade_depth = procedure(
    "multipath_fade_depth_db",
    "Multipath fade depth exceeded for a share of the average worst month. Above 63.2 % no fade "
    "is, and the result is NaN with a warning.",
    inputs=[p, d, f, h_e, h_r, dN_1, s_a],
    steps=[link_occurrence, fade_curve_depth],
    example={p: 0.01, **LINK},
    sampled=multipath_percent.sampled,
    checks=[computed("40.0000", {p: 0.00174746, **LINK}, source=SEPARATE)],
)
