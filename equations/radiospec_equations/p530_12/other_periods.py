"""Multipath fading in an average year, and in periods shorter than a month."""

from radiospec_codegen.language import (
    Abs,
    Min,
    Piecewise,
    between,
    computed,
    const,
    continuous,
    convert,
    cos,
    decreasing,
    equals,
    equation,
    from_decibels,
    increasing,
    let,
    log10,
    option,
    otherwise,
    positive,
    procedure,
    quantity,
    root,
    section,
    sign,
    sin,
    tends_to,
)

from ..common import SEPARATE, d, latitude
from .deep_fades import p_deep, path_inclination
from .enhancement import A_001, E, enhancement_percent, fade_depth_001
from .multipath import (
    LINK,
    MONOTONIC,
    NO_FADE,
    ORDINARY,
    QUICK_LINK,
    A_t,
    fade_curve,
    fade_tail,
    fade_tail_depth,
    link_occurrence,
    p_shallow,
    p_t,
    quick_link_occurrence,
    shallow_curve,
    shallow_fade,
    shape_at_transition,
    shape_constant,
    shape_factor,
    transition_depth,
    transition_percent,
)
from .quantities import PERCENTAGE, A, epsilon, p, p_0, p_w, p_year

delta_G = quantity(
    r"\Delta G",
    "annual_conversion",
    "dB",
    "Logarithmic factor from the average worst month to an average year",
    typical=(3, 10.8),
)
T = quantity("T", "period", "h", "Length of the worst period", domain=positive, typical=(1, 719))
terrain = option(r"\mathrm{terrain}", "terrain", "Kind of path", ["flat", "hilly", "hilly_land"])
p_sw = quantity(
    "p_{sw}",
    "short_period",
    "%",
    "Percentage of the worst period for which a deep fade is exceeded",
    domain=PERCENTAGE,
)

section("2.3.4", "Multipath fading in an average year")

latitude_term = Abs(cos(2 * convert(latitude, "rad"))) ** 0.7
# cos 2x is sin 2(45 - |x|) in degrees, which is exactly 0 at 45 degrees, where the sign changes.
from_45 = const(45, "deg") - Abs(latitude)
signed_term = sign(from_45) * Abs(sin(2 * convert(from_45, "rad"))) ** 0.7
by_latitude = Piecewise(
    (1.1 + latitude_term, Abs(latitude) <= 45), (1.1 - latitude_term, otherwise)
)

annual_conversion = equation(
    "24",
    delta_G,
    Min(10.5 - 5.6 * log10(by_latitude) - 2.7 * log10(d) + 1.7 * log10(1 + epsilon), 10.8),
    computed_as=Min(
        10.5 - 5.6 * log10(1.1 + signed_term) - 2.7 * log10(d) + 1.7 * log10(1 + epsilon), 10.8
    ),
    empirical=True,
    checks=[
        computed("6.7345305", {latitude: 44.7, d: 43, epsilon: 2.7}, source=SEPARATE),
        computed("6.9164279", {latitude: 45.3, d: 43, epsilon: 2.7}, source=SEPARATE),
        computed("5.5269140", {latitude: -23, d: 43, epsilon: 2.7}, source=SEPARATE),
        computed("10.392283", {latitude: -71, d: 43, epsilon: 2.7}, source=SEPARATE),
        computed("10.800000", {latitude: 77, d: 43, epsilon: 2.7}, source=SEPARATE),
        increasing(latitude, when={latitude: between(0, 90)}),
    ],
)

annual_deep_fade = equation(
    "25",
    p_year,
    from_decibels(-delta_G) * p_w,
    name="annual_deep_fade_percent",
    about="Percentage of an average year for which a deep fade is exceeded, from that of the worst "
    "month.",
    checks=[computed("0.0068897224", {delta_G: 7.3, p_w: 0.037}, source=SEPARATE)],
)

annual_tail = annual_deep_fade.at({p_w: fade_tail})
ANNUAL_SHAPE = (
    transition_depth,
    let(p_t, annual_deep_fade.at({p_w: transition_percent}), "The year keeps the month's A_t"),
    shape_at_transition,
    shape_constant,
)

annual_fade_curve = procedure(
    "annual_fade_curve_percent",
    "Percentage of an average year for which a fade of any depth is exceeded, given p_0.",
    inputs=[A, p_0, delta_G],
    steps=[
        *ANNUAL_SHAPE,
        shape_factor,
        shallow_fade,
        let(p_year, Piecewise((annual_tail, A >= A_t), (p_shallow, A < A_t))),
    ],
    valid_if=[MONOTONIC],
    checks=[
        computed("0.0073650203", {A: 26.4, p_0: 17.3, delta_G: 7.3}, source=SEPARATE),
        computed("0.0070476788", {A: 26.6, p_0: 17.3, delta_G: 7.3}, source=SEPARATE),
        continuous(A, at=transition_depth),
        decreasing(A),
    ],
    limits=[tends_to(fade_curve, when={delta_G: 0})],
)

annual_fade_curve_depth = procedure(
    "annual_fade_curve_depth_db",
    "Fade depth exceeded for a percentage of an average year, given p_0.",
    inputs=[p, p_0, delta_G],
    steps=[
        *ANNUAL_SHAPE,
        let(
            A,
            Piecewise(
                (fade_tail_depth.at({p_deep: p * from_decibels(delta_G)}), p <= p_t),
                (root(shallow_curve, p, (A, 0, A_t), reason=NO_FADE), p > p_t),
            ),
        ),
    ],
    valid_if=[MONOTONIC],
    checks=[
        computed("26.567878", {p: 0.0071, p_0: 17.3, delta_G: 7.3}, source=SEPARATE),
        computed("26.377096", {p: 0.0074, p_0: 17.3, delta_G: 7.3}, source=SEPARATE),
        computed("46.562016", {p: 0.003, p_0: 730, delta_G: 7.3}, source=SEPARATE),
        equals(root(annual_fade_curve, p, (A, 0, 100))),
    ],
)

multipath_annual_percent = procedure(
    "multipath_annual_percent",
    "Percentage of an average year for which a multipath fade of any depth is exceeded.",
    inputs=[A, *link_occurrence.inputs, latitude],
    steps=[link_occurrence, path_inclination, annual_conversion, annual_fade_curve],
    example={A: 35, **LINK, latitude: 50},
    sampled=ORDINARY,
    checks=[
        computed("0.00061439568", {A: 37, **LINK, latitude: 52}, source=SEPARATE),
        computed("0.13236242", {A: 13, **LINK, latitude: 52}, source=SEPARATE),
    ],
)

multipath_annual_fade_depth = procedure(
    "multipath_annual_fade_depth_db",
    "Multipath fade depth exceeded for a percentage of an average year. Above 63.2 % no fade is, "
    "and the result is NaN with a warning.",
    inputs=[p, *link_occurrence.inputs, latitude],
    steps=[link_occurrence, path_inclination, annual_conversion, annual_fade_curve_depth],
    example={p: 0.001, **LINK, latitude: 50},
    sampled=ORDINARY,
    checks=[
        computed("30.113269", {p: 0.003, **LINK, latitude: 52}, source=SEPARATE),
        computed("7.2672588", {p: 0.7, **LINK, latitude: 52}, source=SEPARATE),
    ],
)

quick_multipath_annual_percent = procedure(
    "quick_multipath_annual_percent",
    "Percentage of an average year for which a multipath fade is exceeded, for quick planning.",
    inputs=[A, *quick_link_occurrence.inputs, latitude],
    steps=[quick_link_occurrence, path_inclination, annual_conversion, annual_fade_curve],
    example={A: 35, **QUICK_LINK, latitude: 50},
    sampled=ORDINARY,
    checks=[computed("0.12616724", {A: 13, **QUICK_LINK, latitude: 52}, source=SEPARATE)],
)

quick_multipath_annual_fade_depth = procedure(
    "quick_multipath_annual_fade_depth_db",
    "Multipath fade depth exceeded for a percentage of an average year, for quick planning.",
    inputs=[p, *quick_link_occurrence.inputs, latitude],
    steps=[quick_link_occurrence, path_inclination, annual_conversion, annual_fade_curve_depth],
    example={p: 0.001, **QUICK_LINK, latitude: 50},
    sampled=ORDINARY,
    checks=[
        computed("29.864803", {p: 0.003, **QUICK_LINK, latitude: 52}, source=SEPARATE),
        computed("7.1728866", {p: 0.7, **QUICK_LINK, latitude: 52}, source=SEPARATE),
    ],
)

ANNUAL_ENHANCEMENT = (
    path_inclination,
    annual_conversion,
    let(A_001, fade_depth_001 - delta_G, "The deep fade for 0.01 % of the year"),
    enhancement_percent,
)

multipath_annual_enhancement = procedure(
    "multipath_annual_enhancement_percent",
    "Percentage of an average year for which an enhancement on a link is not exceeded.",
    inputs=[E, *link_occurrence.inputs, latitude],
    steps=[link_occurrence, *ANNUAL_ENHANCEMENT],
    example={E: 5, **LINK, latitude: 50},
    sampled=ORDINARY,
    checks=[computed("99.66058538", {E: 4.7, **LINK, latitude: 52}, source=SEPARATE)],
)

quick_multipath_annual_enhancement = procedure(
    "quick_multipath_annual_enhancement_percent",
    "Percentage of an average year for which an enhancement is not exceeded, for quick planning.",
    inputs=[E, *quick_link_occurrence.inputs, latitude],
    steps=[quick_link_occurrence, *ANNUAL_ENHANCEMENT],
    example={E: 5, **QUICK_LINK, latitude: 50},
    sampled=ORDINARY,
    checks=[computed("99.66905264", {E: 4.7, **QUICK_LINK, latitude: 52}, source=SEPARATE)],
)

section("2.3.5", "Multipath fading in periods shorter than a month")

UNDER_A_MONTH = {T: between(1, 720, high_open=True)}
RARE = {p_w: between(1e-4, 0.1)}
DEEP = (
    A >= A_t,
    "fade_depth_db is below the transition depth, and only deep fades convert to a shorter period",
)

flat_path_period = equation(
    "26",
    p_sw,
    p_w * (89.34 * T**-0.854 + 0.676),
    name="flat_path_short_period_percent",
    about="Percentage of the worst period for which a deep fade is exceeded, on a fairly flat "
    "path.",
    empirical=True,
    valid=UNDER_A_MONTH,
    sampled=RARE,
    checks=[computed("0.25217213", {p_w: 0.037, T: 23}, source=SEPARATE)],
    limits=[
        tends_to(
            p_w,
            when={T: 720},
            relative=0.005,
            note="A period of one month gives the percentage of the worst month",
        )
    ],
)

hilly_path_period = equation(
    "27",
    p_sw,
    p_w * (119 * T**-0.78 + 0.295),
    name="hilly_path_short_period_percent",
    about="Percentage of the worst period for which a deep fade is exceeded, on a hilly path.",
    empirical=True,
    valid=UNDER_A_MONTH,
    sampled=RARE,
    checks=[computed("0.39250850", {p_w: 0.037, T: 23}, source=SEPARATE)],
    limits=flat_path_period.limits,
)

hilly_land_period = equation(
    "28",
    p_sw,
    p_w * (199.85 * T**-0.834 + 0.175),
    name="hilly_land_short_period_percent",
    about="Percentage of the worst period for which a deep fade is exceeded, on a hilly path over "
    "land.",
    empirical=True,
    valid=UNDER_A_MONTH,
    sampled=RARE,
    checks=[computed("0.54750938", {p_w: 0.037, T: 23}, source=SEPARATE)],
    limits=flat_path_period.limits,
)

short_period = equation(
    None,
    p_sw,
    Piecewise(
        (flat_path_period, terrain.is_("flat")),
        (hilly_path_period, terrain.is_("hilly")),
        (hilly_land_period, terrain.is_("hilly_land")),
    ),
    about="Percentage of the worst period for which a deep fade is exceeded, from that of the "
    "worst month.",
    inputs=[p_w, T, terrain],
    sampled=RARE,
    checks=[
        computed("0.066169055", {p_w: 0.037, T: 170, terrain: "flat"}, source=SEPARATE),
        computed("0.091082534", {p_w: 0.037, T: 170, terrain: "hilly"}, source=SEPARATE),
        computed("0.10850114", {p_w: 0.037, T: 170, terrain: "hilly_land"}, source=SEPARATE),
    ],
)

multipath_short_period = procedure(
    "multipath_short_period_percent",
    "Percentage of the worst hour, day or week for which a deep multipath fade is exceeded.",
    inputs=[A, *link_occurrence.inputs, T, terrain],
    steps=[link_occurrence, transition_depth, fade_curve, short_period],
    valid_if=[DEEP],
    example={A: 35, **LINK, T: 24, terrain: "flat"},
    sampled={**ORDINARY, A: between(35, 60)},
    checks=[computed("0.036987491", {A: 37, **LINK, T: 23, terrain: "hilly"}, source=SEPARATE)],
)

quick_multipath_short_period = procedure(
    "quick_multipath_short_period_percent",
    "Percentage of the worst hour, day or week for which a deep fade is exceeded, for quick "
    "planning.",
    inputs=[A, *quick_link_occurrence.inputs, T, terrain],
    steps=[quick_link_occurrence, transition_depth, fade_curve, short_period],
    valid_if=[DEEP],
    example={A: 35, **QUICK_LINK, T: 24, terrain: "flat"},
    sampled={**ORDINARY, A: between(35, 60)},
    checks=[
        computed("0.034930781", {A: 37, **QUICK_LINK, T: 23, terrain: "hilly"}, source=SEPARATE)
    ],
)
