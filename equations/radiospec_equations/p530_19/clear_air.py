"""Outage of a link by all clear-air effects, in the worst month and in the year."""

from radiospec_codegen.language import (
    Min,
    Piecewise,
    between,
    const,
    convert,
    decreasing,
    given,
    holds,
    let,
    otherwise,
    procedure,
    reuse,
    section,
)

from ..common import d, f, worked_cases
from ..p530_12 import clear_air as earlier
from ..p530_12 import diversity as diversity_12
from ..p530_12 import diversity_combined as combined_12
from ..p530_12.clear_air import (
    CAN_WORK,
    DUAL_RADIO,
    OPTIONS,
    RECEIVER,
    SAME_GAIN,
    WHOLE_DIVERSITY,
    cross_polar_part,
    diversity_steps,
    is_swamped,
)
from ..p530_12.combined_outage import (
    ALL_YEAR,
    BOTH_PHASES,
    OTHER_PHASE,
    WHOLE_EQUIPMENT,
    has_signature,
    is_dual,
)
from ..p530_12.diversity import SEPARATED, SPACED
from ..p530_12.diversity_combined import BOTH
from ..p530_12.diversity_quantities import I_ns, P_d, S, delta_f
from ..p530_12.link_quantities import P_t, P_u, p_clear, p_unaided, receivers
from ..p530_12.quantities import P_XP, A, P_ns, P_s, h_e, h_r, p_0, p_w
from ..p530_12.rain_quantities import margin as F
from ..p530_12.rain_quantities import worked
from .combined_outage import clear_air_total, diversity_total
from .deep_fades import dN_75, h_t, log_K
from .diversity import frequency_outage, space_outage
from .diversity_combined import four_receiver_outage, two_receiver_outage
from .multipath import fade_curve, link_occurrence
from .multipath_outage import flat_outage
from .other_periods import annual_share
from .selective_fading import selective_outage

section("7", "Outage of a link in clear air")

SHORT_PATH = const(5, "km")
is_short = d <= SHORT_PATH
flat_at_margin = flat_outage.at({p_w: Min(fade_curve.at({A: F}), ALL_YEAR)})
CLEAR_AIR_PARTS = [
    *OTHER_PHASE,
    let(
        p_0,
        Piecewise((0, is_short), (Min(link_occurrence, const(1e30, "%")), otherwise)),
        "On a blocked path (11) overflows; at this cap the link is out all the time",
    ),
    let(P_ns, Piecewise((1, F < 0), (0, is_short), (flat_at_margin, otherwise))),
    let(
        P_s,
        Piecewise(
            (Min(selective_outage.at(BOTH_PHASES), 1), has_signature & ~is_short), (0, otherwise)
        ),
    ),
    let(P_XP, Piecewise((1, is_swamped), (cross_polar_part, is_dual & ~is_short), (0, otherwise))),
]
FREQUENCY_DIVERSITY_RANGE = (
    ~given(delta_f) | is_short | ((d >= const(30, "km")) & (d <= const(70, "km"))),
    "frequency diversity is predicted only for a distance_km of 30 to 70",
)

TO_YEAR = "The whole clear-air total converts to the year by (24), which is stated for fading."
SHORT_ABOUT = (
    "Multipath is left out on paths of up to 5 km, as in Figure 5, and its inputs may then be too."
)
SITE = {h_e: 150, h_r: 110, h_t: 55, log_K: -4.9, dN_75: 17}
OPTIONAL_SITE = dict.fromkeys(SITE)
has_site = given(h_e) & given(h_r) & given(h_t) & given(log_K) & given(dN_75)
NEEDS_SITE = (
    "over 5 km multipath counts, and needs all of tx_altitude_m, rx_altitude_m, "
    "mean_terrain_altitude_m, log_geoclimatic_factor and refractivity_rise_n"
)
LONG = {F: 37, d: 47, f: 8.2, **SITE}
HIGH = {h_e: between(170, 400), h_r: between(170, 400)}
INPUTS = [F, d, f, *SITE, *OPTIONS]

unprotected = procedure(
    earlier.unprotected.name,
    f"{earlier.unprotected.about} {SHORT_ABOUT}",
    inputs=[F, d, f, *SITE, *RECEIVER],
    defaults={**OPTIONAL_SITE, **RECEIVER},
    steps=[
        *CLEAR_AIR_PARTS,
        let(P_u, Min(clear_air_total, 1)),
        let(p_unaided, annual_share.at({p_w: convert(P_u, "%")})),
    ],
    outputs=[p_0, P_ns, P_s, P_XP, P_u, p_unaided],
    requires=[(is_short | has_site, NEEDS_SITE), *WHOLE_EQUIPMENT],
    valid_if=[CAN_WORK],
    doubts=[TO_YEAR],
    example=LONG,
    sampled={d: between(8, 60), f: between(2, 25), **HIGH},
    checks=[
        worked("0.000134759726", {**LONG, **DUAL_RADIO}, output=P_ns),
        worked("0.000161473111", {**LONG, **DUAL_RADIO}, output=P_s),
        worked("0.00969044786", {**LONG, **DUAL_RADIO}, output=P_XP),
        worked("0.299588051", {**LONG, **DUAL_RADIO}, output=p_unaided),
        worked("0.583651256", {**LONG, F: 13}, output=p_unaided),
        decreasing(F, output=p_unaided),
    ],
)

protection = reuse(
    earlier.protection,
    None,
    replacing={
        diversity_12.space_outage: space_outage,
        diversity_12.frequency_outage: frequency_outage,
        combined_12.two_receiver_outage: two_receiver_outage,
        combined_12.four_receiver_outage: four_receiver_outage,
    },
    checks=[
        worked("211.804194", SPACED, output=I_ns),
        worked("3.28083917e-5", SEPARATED, output=P_d),
        worked("8.05082600e-6", BOTH, output=P_d),
        worked("1.89612403e-8", {**BOTH, receivers: 4}, output=P_d),
    ],
)

clear_air = procedure(
    "clear_air_outage",
    f"{earlier.ABOUT} {SHORT_ABOUT}",
    inputs=INPUTS,
    defaults={**OPTIONAL_SITE, **OPTIONS},
    steps=[
        unprotected,
        *diversity_steps(protection, diversity_total, is_idle=(P_u >= 1) | is_short),
    ],
    outputs=earlier.RESULTS,
    requires=WHOLE_DIVERSITY,
    valid_if=[FREQUENCY_DIVERSITY_RANGE],
    doubts=[SAME_GAIN],
    example={**LONG, S: 11.5},
    sampled={**earlier.PROTECTED, **HIGH},
    checks=[
        *worked_cases("checks/clear_air_outage.csv", inputs=INPUTS, result=earlier.RESULTS),
        holds(P_t <= P_u),
        decreasing(F, output=p_clear),
    ],
)
