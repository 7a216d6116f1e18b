"""Multipath fading in an average year, and in periods shorter than a month."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    const,
    decreasing,
    equation,
    exp,
    let,
    no_result,
    otherwise,
    procedure,
    reuse,
    section,
)

from ..common import SEPARATE
from ..p530_12 import multipath as multipath_12
from ..p530_12 import other_periods as earlier
from ..p530_12.enhancement import E, p_e
from ..p530_12.other_periods import DEEP, UNDER_A_MONTH, T, terrain
from ..p530_12.quantities import A, p, p_w, p_year
from ..p841_7 import conversion as p841
from .enhancement import multipath_enhancement
from .multipath import (
    LINK,
    ORDINARY,
    OWN_PARTS,
    link_occurrence,
    multipath_fade_depth,
    multipath_percent,
    transition_depth,
)

section(
    "2.3.4",
    "Multipath fading in an average year",
    "Fades of any depth, and enhancements, convert by P.841 with its global parameters.",
)

PARAMETERS = {p841.Q_1: 2.85, p841.beta: 0.13}
by_p841 = p841.annual.at({p841.p_w: p_w, **PARAMETERS})

conversion_factor = equation(
    None,
    p841.Q,
    p841.conversion_factor.at({p841.p: by_p841, **PARAMETERS}),
    name="annual_conversion_factor",
    about="Ratio of the percentage of time with multipath fading in the worst month to that in an "
    "average year.",
    checks=[computed("5.4545265", {p_w: 0.037}, source=SEPARATE)],
)

annual_share = equation(
    "24",
    p_year,
    p_w / conversion_factor,
    name="annual_fade_percent",
    about="Percentage of an average year for which a fade is exceeded, from that of the worst "
    "month.",
    computed_as=by_p841,
    checks=[
        computed("3.0833333e-6", {p_w: 3.7e-5}, source=SEPARATE),
        computed("0.0067833570", {p_w: 0.037}, source=SEPARATE),
        computed("14.975545", {p_w: 37}, source=SEPARATE),
    ],
)

multipath_annual_percent = procedure(
    "multipath_annual_percent",
    "Percentage of an average year for which a multipath fade of any depth is exceeded.",
    inputs=multipath_percent.inputs,
    steps=[multipath_percent, annual_share],
    example={A: 35, **LINK},
    sampled=ORDINARY,
    checks=[
        computed("8.9157076e-5", {A: 37, **LINK}, source=SEPARATE),
        computed("0.041144934", {A: 13, **LINK}, source=SEPARATE),
        decreasing(A),
    ],
)

multipath_annual_fade_depth = procedure(
    "multipath_annual_fade_depth_db",
    "Multipath fade depth exceeded for a percentage of an average year. Above 25.6 %, which is "
    "63.2 % of the worst month, no fade is, and the result is NaN with a warning.",
    inputs=multipath_fade_depth.inputs,
    steps=[
        let(p_w, p841.worst_month.at({p841.p: p, **PARAMETERS})),
        let(
            A,
            Piecewise(
                (multipath_fade_depth.at({p: p_w}), p_w <= const(100, "%") * (1 - exp(-1))),
                (no_result("no fade is exceeded for more than 25.6 % of the year"), otherwise),
            ),
        ),
    ],
    example={p: 0.001, **LINK},
    sampled=ORDINARY,
    checks=[
        computed("32.415401", {p: 0.0003, **LINK}, source=SEPARATE),
        computed("5.0581270", {p: 0.7, **LINK}, source=SEPARATE),
    ],
)

ALL_THE_TIME = const(100, "%")

multipath_annual_enhancement = procedure(
    "multipath_annual_enhancement_percent",
    "Percentage of an average year for which an enhancement on a link is not exceeded.",
    inputs=multipath_enhancement.inputs,
    steps=[
        let(
            p_w,
            ALL_THE_TIME - multipath_enhancement,
            "(24) converts the percentage of time for which the enhancement is exceeded",
        ),
        annual_share,
        let(p_e, ALL_THE_TIME - p_year),
    ],
    example={E: 5, **LINK},
    sampled=ORDINARY,
    checks=[computed("99.89758143", {E: 4.7, **LINK}, source=SEPARATE)],
)

section(
    "2.3.5",
    "Multipath fading in periods shorter than a month",
    "The fits rest on summer months on 25 links in temperate regions.",
)

flat_path_period = reuse(earlier.flat_path_period, "25", valid=UNDER_A_MONTH)
hilly_path_period = reuse(earlier.hilly_path_period, "26", valid=UNDER_A_MONTH)
hilly_land_period = reuse(earlier.hilly_land_period, "27", valid=UNDER_A_MONTH)
short_period = reuse(earlier.short_period, None)

multipath_short_period = reuse(
    earlier.multipath_short_period,
    None,
    replacing={
        **OWN_PARTS,
        multipath_12.transition_depth: transition_depth,
        earlier.short_period: short_period,
    },
    inputs=[A, *link_occurrence.inputs, T, terrain],
    valid_if=[DEEP],
    example={A: 35, **LINK, T: 24, terrain: "flat"},
    sampled={**ORDINARY, A: between(35, 60)},
    checks=[computed("0.0090599910", {A: 37, **LINK, T: 23, terrain: "hilly"}, source=SEPARATE)],
)
