"""Multipath fading in the average worst month."""

from radiospec_codegen.language import (
    between,
    computed,
    decreasing,
    equation,
    from_file,
    reuse,
    section,
)

from ..common import SEPARATE, d, f
from ..p530_12 import deep_fades as earlier_deep
from ..p530_12 import multipath as earlier
from ..p530_12.deep_fades import ABOVE_F_MIN, FITTED, PATH, p_deep
from ..p530_12.multipath import LINK, MONOTONIC, QUICK_LINK
from ..p530_12.quantities import A, K, dN_1, epsilon, h_e, h_L, h_r, p, p_0, s_a

ITUR = "itur 0.4.0, with its map look-ups replaced by these values"

section(
    "2.3.1",
    "Multipath fading: small percentages of time",
    doubts=["The ranges of validity are those of P.530-12, whose inputs this method shares."],
)

geoclimatic_factor = equation(
    "4",
    K,
    10 ** (-4.4 - 0.0027 * dN_1) * (10 + s_a) ** -0.46,
    about="Geoclimatic factor for detailed design.",
    empirical=True,
    valid={dN_1: between(-860, -150), s_a: between(6, 850)},
    checks=[computed("4.2481843e-5", {dN_1: -317, s_a: 53}, source=SEPARATE), decreasing(dN_1)],
)

quick_geoclimatic_factor = equation(
    "5",
    K,
    10 ** (-4.6 - 0.0027 * dN_1),
    name="quick_geoclimatic_factor",
    about="Geoclimatic factor for quick planning.",
    empirical=True,
    valid={dN_1: between(-860, -150)},
    checks=[computed("0.00018026026", {dN_1: -317}, source=SEPARATE)],
)

path_inclination = reuse(earlier_deep.path_inclination, "6")
lower_altitude = reuse(earlier_deep.lower_altitude, None)

# (10) and (11) are (7) and (8) without the fade depth, so they share these parts.
detailed_scale = K * d**3.4 * (1 + epsilon) ** -1.03 * f**0.8
detailed_exponent = -0.00076 * h_L
quick_scale = K * d**3.1 * (1 + epsilon) ** -1.29 * f**0.8
quick_exponent = -0.00089 * h_L

deep_fade = equation(
    "7",
    p_deep,
    detailed_scale * 10 ** (detailed_exponent - A / 10),
    about="Percentage of the worst month for which a deep fade is exceeded, for detailed design.",
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    sampled={A: between(40, 60)},
    checks=[computed("0.016713145", {**PATH, A: 37}, source=SEPARATE)],
)

quick_deep_fade = equation(
    "8",
    p_deep,
    quick_scale * 10 ** (quick_exponent - A / 10),
    name="quick_deep_fade_percent",
    about="Percentage of the worst month for which a deep fade is exceeded, for quick planning.",
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    sampled={A: between(40, 60)},
    checks=[computed("0.0036960276", {**PATH, A: 37}, source=SEPARATE)],
)

lowest_frequency = reuse(earlier_deep.lowest_frequency, "9")

section("2.3.2", "Multipath fading: all percentages of time")

occurrence_factor = equation(
    "10",
    p_0,
    detailed_scale * 10**detailed_exponent,
    about="Multipath occurrence factor, for detailed design.",
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    checks=[computed("83.764150", PATH, source=SEPARATE)],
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
    checks=[computed("18.524018", PATH, source=SEPARATE)],
)

transition_depth = reuse(earlier.transition_depth, "12")
fade_tail = reuse(earlier.fade_tail, "13")
fade_tail_depth = reuse(earlier.fade_tail_depth, None)
transition_percent = reuse(earlier.transition_percent, "14")
shape_at_transition = reuse(earlier.shape_at_transition, "15")
shape_constant = reuse(earlier.shape_constant, "16")
shape_factor = reuse(earlier.shape_factor, "17")
shallow_fade = reuse(earlier.shallow_fade, "18")
fade_curve = reuse(earlier.fade_curve, None, valid_if=[MONOTONIC])
fade_curve_depth = reuse(earlier.fade_curve_depth, None, valid_if=[MONOTONIC])

link_occurrence = reuse(
    earlier.link_occurrence,
    None,
    replacing={
        earlier_deep.geoclimatic_factor: geoclimatic_factor,
        earlier.occurrence_factor: occurrence_factor,
    },
    checks=[computed("21.027052", LINK, source=SEPARATE)],
)

quick_link_occurrence = reuse(
    earlier.quick_link_occurrence,
    None,
    replacing={
        earlier_deep.quick_geoclimatic_factor: quick_geoclimatic_factor,
        earlier.quick_occurrence_factor: quick_occurrence_factor,
    },
    checks=[computed("22.674750", QUICK_LINK, source=SEPARATE)],
)

REFITTED = {
    earlier.link_occurrence: link_occurrence,
    earlier.quick_link_occurrence: quick_link_occurrence,
}

multipath_percent = reuse(
    earlier.multipath_percent,
    None,
    replacing=REFITTED,
    checks=[
        from_file(
            "outside",
            "checks/itur_multipath.csv",
            inputs={q: q.key for q in (A, d, f, h_e, h_r, dN_1, s_a)},
            result="worst_month_percent",
            source=ITUR,
        ),
        computed("0.67305346", {A: 13, **LINK}, source=SEPARATE),
        decreasing(A),
    ],
)

multipath_fade_depth = reuse(
    earlier.multipath_fade_depth,
    None,
    replacing=REFITTED,
    checks=[
        computed("38.456571", {p: 0.003, **LINK}, source=SEPARATE),
        computed("12.794833", {p: 0.7, **LINK}, source=SEPARATE),
    ],
)

quick_multipath_percent = reuse(
    earlier.quick_multipath_percent,
    None,
    replacing=REFITTED,
    checks=[computed("0.71689154", {A: 13, **QUICK_LINK}, source=SEPARATE)],
)

quick_multipath_fade_depth = reuse(
    earlier.quick_multipath_fade_depth,
    None,
    replacing=REFITTED,
    checks=[computed("38.784213", {p: 0.003, **QUICK_LINK}, source=SEPARATE)],
)
