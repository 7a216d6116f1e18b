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
from .clear_air_xpd import NEVER_WORKS, XPD_g, cross_polar_outage, polarisations_part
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
from .diversity import PROTECTABLE, SEPARATED, SPACED, frequency_outage, space_outage
from .diversity_combined import BOTH, four_receiver_outage, two_receiver_outage
from .diversity_quantities import I_ns, P_d, S, V, delta_f
from .link_quantities import P_t, P_u, p_clear, p_unaided, receivers
from .multipath import fade_curve, link_occurrence
from .multipath_outage import flat_outage
from .other_periods import annual_conversion, annual_deep_fade, annual_fade_curve
from .quantities import C0_I, P_XP, A, P_ns, P_s, dN_1, h_e, h_r, p_0, p_w, s_a
from .rain_cross_polar_quantities import U_0
from .rain_quantities import margin as F
from .rain_quantities import worked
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


ABOUT = (
    "Outage of one direction of a link by flat fading, selective fading and cross-polarisation in "
    "clear air, with or without diversity, in the average worst month and in an average year."
)
TO_YEAR = (
    "Selective and cross-polar outage convert to the year by (25) of P.530-12, which is stated for "
    "deep fades."
)
RECEIVER = {q: value for q, value in EQUIPMENT_DEFAULTS.items() if q is not U_0}
OPTIONS = RECEIVER | DIVERSITY_DEFAULTS
RESULTS = [P_ns, P_s, P_XP, P_u, I_ns, P_d, P_t, p_clear]

SITE = {h_e: 150, h_r: 110, dN_1: -320, s_a: 45, latitude: 48}
SIGNATURE = {W_M: 0.029, B_M: 17}
LONG = {F: 37, d: 47, f: 8.2, **SITE}
PROTECTED = {d: between(30, 60), f: between(8, 11), receivers: 2}
INPUTS = [F, d, f, *SITE, *OPTIONS]

DUAL_RADIO = {**SIGNATURE, XPD_g: 32, C0_I: 27}

unprotected = procedure(
    "unprotected_clear_air_outage",
    "Outage of one direction of a link with one receiver, by each clear-air effect in the average "
    "worst month, and by all of them in an average year.",
    inputs=[F, d, f, *SITE, *RECEIVER],
    defaults=RECEIVER,
    steps=[*CLEAR_AIR_PARTS, let(P_u, Min(clear_air_total, 1)), let(p_unaided, unprotected_year)],
    outputs=[p_0, P_ns, P_s, P_XP, P_u, p_unaided],
    requires=WHOLE_EQUIPMENT,
    valid_if=[CAN_WORK],
    doubts=[TO_YEAR],
    example=LONG,
    sampled={d: between(8, 60), f: between(2, 25), dN_1: between(-500, -150)},
    checks=[
        worked("8.43072914e-5", {**LONG, **DUAL_RADIO}, output=P_ns),
        worked("0.000116070397", {**LONG, **DUAL_RADIO}, output=P_s),
        worked("0.00696570543", {**LONG, **DUAL_RADIO}, output=P_XP),
        worked("0.152787425", {**LONG, **DUAL_RADIO}, output=p_unaided),
        worked("0.326013926", {**LONG, F: 13}, output=p_unaided),
        decreasing(F, output=p_unaided),
    ],
)


def as_arranged(result: Quantity) -> Step:
    # The formulas raise the outage to the fourth power, which a vaster margin would underflow.
    chosen = Piecewise(
        (space_outage[result], ~given(delta_f)),
        (frequency_outage[result], ~given(S)),
        (two_receiver_outage[result], equal(receivers, 2)),
        (four_receiver_outage[result], otherwise),
    )
    return let(result, chosen.at({F: Min(F, const(400, "dB"))}))


SOME_DIVERSITY = (has_diversity, "give rx_antenna_spacing_m, frequency_separation_ghz or both")

protection = procedure(
    "diversity_outage",
    "Outage in the average worst month with space diversity, frequency diversity or both, "
    "according to the inputs that are given.",
    inputs=[F, p_0, d, f, P_s, *DIVERSITY_DEFAULTS],
    defaults={P_s: 0, **DIVERSITY_DEFAULTS},
    steps=[as_arranged(I_ns), as_arranged(P_d)],
    outputs=[I_ns, P_d],
    requires=[SOME_DIVERSITY, *WHOLE_DIVERSITY],
    example=SPACED,
    sampled={**PROTECTABLE, receivers: 2},
    checks=[
        worked("232.814926", SPACED, output=I_ns),
        worked("4.55598077e-5", SEPARATED, output=P_d),
        worked("9.38473264e-6", BOTH, output=P_d),
        worked("5.20858089e-8", {**BOTH, receivers: 4}, output=P_d),
    ],
)


def diversity_steps(
    protection: Definition, total: Definition, *, is_idle: Term, in_year: Term = same_gain
) -> list[Step]:
    """From the outage of one receiver to that of the arrangement which the inputs describe."""
    is_alone = ~has_diversity | is_idle
    return [
        let(I_ns, Piecewise((1, is_alone), (protection[I_ns], otherwise))),
        let(P_d, Min(Piecewise((P_ns + P_s, is_alone), (protection[P_d], otherwise)), 1)),
        let(P_t, Piecewise((Min(total, P_u), has_diversity), (P_u, otherwise))),
        let(
            p_clear,
            Piecewise((in_year, P_t < P_u), (p_unaided, otherwise)),
            "The year gains as much as the worst month",
        ),
    ]


# Just short of the transition depth the year's curve dips under the conversion for deep fades.
as_deep_fade = annual_deep_fade.at({p_w: convert(P_t, "%")})

clear_air = procedure(
    "clear_air_outage",
    ABOUT,
    inputs=INPUTS,
    defaults=OPTIONS,
    steps=[
        unprotected,
        path_inclination,
        annual_conversion,
        *diversity_steps(
            protection,
            diversity_total,
            is_idle=P_u >= 1,
            in_year=Min(Max(same_gain, as_deep_fade), p_unaided),
        ),
    ],
    outputs=RESULTS,
    requires=WHOLE_DIVERSITY,
    doubts=[SAME_GAIN],
    example={**LONG, S: 11.5},
    sampled={**PROTECTED, dN_1: between(-500, -150)},
    checks=[
        *worked_cases("checks/clear_air_outage.csv", inputs=INPUTS, result=RESULTS),
        holds(P_t <= P_u),
        decreasing(F, output=p_clear),
    ],
)
