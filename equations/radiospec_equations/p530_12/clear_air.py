"""Outage of a link by all clear-air effects, in the worst month and in the year."""

from radiospec_codegen.language import (
    Definition,
    Max,
    Min,
    Piecewise,
    Quantity,
    Step,
    Term,
    between,
    const,
    convert,
    decreasing,
    equal,
    extrapolated,
    given,
    holds,
    let,
    otherwise,
    procedure,
    section,
)

from ..common import d, f, latitude, worked_cases
from .clear_air_xpd import NEVER_WORKS, cross_polar_outage, polarisations_part
from .combined_outage import (
    ALL_YEAR,
    BOTH_PHASES,
    EQUIPMENT_DEFAULTS,
    OTHER_PHASE,
    WHOLE_EQUIPMENT,
    clear_air_total,
    diversity_total,
    has_signature,
    is_dual,
)
from .deep_fades import path_inclination
from .diversity import frequency_outage, space_outage
from .diversity_combined import four_receiver_outage, two_receiver_outage
from .diversity_quantities import I_ns, P_d, S, V, delta_f
from .link_quantities import P_t, P_u, p_clear, p_unaided, receivers
from .multipath import fade_curve, link_occurrence
from .multipath_outage import flat_outage
from .other_periods import annual_conversion, annual_deep_fade, annual_fade_curve
from .quantities import P_XP, A, P_ns, P_s, dN_1, h_e, h_r, p_w, s_a
from .rain_cross_polar_quantities import U_0
from .rain_quantities import margin as F
from .selective_fading import B_M, W_M, selective_outage

section("7", "Outage of a link in clear air")

is_swamped = is_dual & ~polarisations_part
CAN_WORK = (~is_swamped, NEVER_WORKS)
cross_polar_part = Min(extrapolated(cross_polar_outage), 1)

in_month, in_year = Min(fade_curve.at({A: F}), ALL_YEAR), annual_fade_curve.at({A: F})
# The fade curve has no value where (14) passes 100 %: such a path is out all the time.
CLEAR_AIR_PARTS = (
    *OTHER_PHASE,
    link_occurrence,
    let(
        P_ns,
        Piecewise((1, (F < 0) | ~given(in_month)), (flat_outage.at({p_w: in_month}), otherwise)),
    ),
    let(P_s, Piecewise((Min(selective_outage.at(BOTH_PHASES), 1), has_signature), (0, otherwise))),
    let(P_XP, Piecewise((cross_polar_part, is_dual), (0, otherwise))),
    path_inclination,
    annual_conversion,
)
others_in_year = annual_deep_fade.at({p_w: convert(Min(P_s + P_XP, 1), "%")})
unprotected_year = Piecewise(
    (ALL_YEAR, (P_ns >= 1) | is_swamped), (Min(in_year + others_in_year, ALL_YEAR), otherwise)
)

DIVERSITY_DEFAULTS = {S: None, delta_f: None, V: 0, receivers: 2}
has_diversity = given(S) | given(delta_f)
WHOLE_DIVERSITY = [
    (
        equal(receivers, 2) | (equal(receivers, 4) & given(S) & given(delta_f)),
        "receivers must be 2, or 4 with both rx_antenna_spacing_m and frequency_separation_ghz",
    ),
    (given(S) | equal(V, 0), "gain_difference_db needs rx_antenna_spacing_m"),
]
SAME_GAIN = (
    "The text does not say whether diversity comes before or after the conversion to the year. "
    "Here the outage without diversity is converted, and the year gains as much as the worst month."
)
same_gain = p_unaided * P_t / P_u


def diversity_steps(
    space: Definition,
    frequency: Definition,
    two: Definition,
    four: Definition,
    *,
    total: Definition,
    is_idle: Term,
    protected_year: Term = same_gain,
) -> list[Step]:
    """From the outage of one receiver to that of the arrangement which the inputs describe."""

    def chosen(result: Quantity, alone: Term | int) -> Term:
        # The formulas raise the outage to the fourth power, which a vaster margin would underflow.
        protected = Piecewise(
            (space[result], ~given(delta_f)),
            (frequency[result], ~given(S)),
            (two[result], equal(receivers, 2)),
            (four[result], otherwise),
        ).at({F: Min(F, const(400, "dB"))})
        return Piecewise((alone, ~has_diversity | is_idle), (protected, otherwise))

    return [
        let(I_ns, chosen(I_ns, 1)),
        let(P_d, Min(chosen(P_d, P_ns + P_s), 1)),
        let(P_t, Piecewise((Min(total, P_u), has_diversity), (P_u, otherwise))),
        let(
            p_clear,
            Piecewise((protected_year, P_t < P_u), (p_unaided, otherwise)),
            "The year gains as much as the worst month",
        ),
    ]


CLEAR_AIR: list[Step | Term] = [
    *CLEAR_AIR_PARTS,
    let(P_u, Min(clear_air_total, 1)),
    let(p_unaided, unprotected_year),
    *diversity_steps(
        space_outage,
        frequency_outage,
        two_receiver_outage,
        four_receiver_outage,
        total=diversity_total,
        is_idle=P_u >= 1,
        # Just short of the transition depth the year's curve dips under the deep-fade conversion.
        protected_year=Min(
            Max(same_gain, annual_deep_fade.at({p_w: convert(P_t, "%")})), p_unaided
        ),
    ),
]

ABOUT = (
    "Outage of one direction of a link by flat fading, selective fading and cross-polarisation in "
    "clear air, with or without diversity, in the average worst month and in an average year."
)
TO_YEAR = (
    "Selective and cross-polar outage convert to the year by (25) of P.530-12, which is stated for "
    "deep fades."
)
OPTIONS = {q: value for q, value in EQUIPMENT_DEFAULTS.items() if q is not U_0} | DIVERSITY_DEFAULTS
RESULTS = [P_ns, P_s, P_XP, P_u, I_ns, P_t, p_clear]

SITE = {h_e: 150, h_r: 110, dN_1: -320, s_a: 45, latitude: 48}
SIGNATURE = {W_M: 0.029, B_M: 17}
LONG = {F: 37, d: 47, f: 8.2, **SITE}
PROTECTED = {d: between(30, 60), f: between(8, 11), receivers: 2}
INPUTS = [F, d, f, *SITE, *OPTIONS]

clear_air = procedure(
    "clear_air_outage",
    ABOUT,
    inputs=INPUTS,
    defaults=OPTIONS,
    steps=CLEAR_AIR,
    outputs=RESULTS,
    requires=[*WHOLE_EQUIPMENT, *WHOLE_DIVERSITY],
    valid_if=[CAN_WORK],
    doubts=[TO_YEAR, SAME_GAIN],
    example={**LONG, S: 11.5},
    sampled={**PROTECTED, dN_1: between(-500, -150)},
    checks=[
        *worked_cases("checks/clear_air_outage.csv", inputs=INPUTS, result=RESULTS),
        holds(P_t <= P_u),
        decreasing(F, output=p_clear),
    ],
)
