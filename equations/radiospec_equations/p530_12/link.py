"""The availability of a whole link, without diversity and with it."""

from radiospec_codegen.language import (
    Definition,
    Piecewise,
    Step,
    holds,
    increasing,
    let,
    otherwise,
    procedure,
    section,
)

from ..common import d, f, worked_cases
from .budget import BUDGET_INPUTS, MARGIN_STEPS, ONE_MARGIN, OPTIONAL_BUDGET, RADIO
from .clear_air import (
    DIVERSITY_DEFAULTS,
    PROTECTED,
    SAME_GAIN,
    SIGNATURE,
    SOME_DIVERSITY,
    TO_YEAR,
    clear_air,
    unprotected,
)
from .combined_outage import (
    EQUIPMENT_DEFAULTS,
    TO_AVAILABILITY,
    is_dual,
    rain_total,
)
from .diversity_quantities import I_ns, P_d, S
from .link_quantities import (
    P_R,
    F_given,
    M,
    P_rx,
    P_t,
    P_tx,
    P_u,
    availability,
    lower,
    minutes,
    p_clear,
    p_out,
    p_unaided,
    upper,
)
from .quantities import P_XP, P_ns, P_s, p_0
from .rain import attenuation_001
from .rain_cross_polar import curve_outage as xpd_curve_outage
from .rain_cross_polar_quantities import P_XPR, xpd_is_lower_bound, xpd_is_upper_bound
from .rain_outages import curve_outage
from .rain_quantities import A_001, P_rain, is_lower_bound, is_upper_bound
from .whole_link import COUNTS_CLEAR_AIR, HOP, ORDINARY, PATH

TITLE = "Outages of a link, with rain held to the range of its law"
PURPOSE = (
    "These give each part of the outage. They leave wet snow out, and cannot show 99.999 % where "
    "it rains."
)

section("7", TITLE, PURPOSE)

SEE_AVAILABILITY = "To plan a link use `availability`, which has no floor and counts wet snow."
SUMMARY = (
    "Each outage of one direction of a link, with rain counted as at least 0.001 %. "
    f"{SEE_AVAILABILITY}"
)
ABOUT = (
    "Give `fade_margin_db`, or the power, both gains and the threshold. Selective outage counts if "
    "a signature is given, whose non-minimum-phase figures default to the minimum-phase ones. "
    "Cross-polar outage counts if `antenna_xpd_db` and `carrier_to_interference_db` are given. "
    "Rain outage beyond 0.001 to 1 % of the year counts as that end of the range, and is flagged. "
    "With a negative margin the availability is 0. Wet snow is left out."
)
DOUBTS = [COUNTS_CLEAR_AIR, TO_YEAR]


def rain_outage_steps(
    attenuation: Definition, by_fading: Definition, by_xpd: Definition, total: Definition
) -> list[Step | Definition]:
    """From an edition's attenuation for 0.01 % to the outage by rain, and whether it is a bound."""
    return [
        attenuation,
        let(P_rain, by_fading[P_rain]),
        let(P_XPR, Piecewise((by_xpd[P_XPR], is_dual), (0, otherwise))),
        total,
        let(
            upper,
            Piecewise(
                (by_fading[is_upper_bound] & by_xpd[xpd_is_upper_bound], is_dual),
                (by_fading[is_upper_bound], otherwise),
            ),
        ),
        let(
            lower,
            Piecewise(
                (by_fading[is_lower_bound] | by_xpd[xpd_is_lower_bound], is_dual),
                (by_fading[is_lower_bound], otherwise),
            ),
        ),
    ]


RAIN = rain_outage_steps(attenuation_001, curve_outage, xpd_curve_outage, rain_total)
ONE_RECEIVER = [let(P_t, P_u), let(p_clear, p_unaided)]
PROTECTED_TOTALS = [P_u, I_ns, P_d, P_XP, P_t, p_clear]
YEAR = [p_clear, p_out, availability, minutes, upper, lower]
RESULTS = [P_rx, M, p_0, P_ns, P_s, P_XP, P_t, A_001, P_rain, P_XPR, P_R, *YEAR]
DEFAULTS = {**OPTIONAL_BUDGET, **EQUIPMENT_DEFAULTS}
INPUTS = [*PATH, *BUDGET_INPUTS, *EQUIPMENT_DEFAULTS]

link_availability = procedure(
    "link_availability",
    f"{SUMMARY} {ABOUT}",
    inputs=INPUTS,
    defaults=DEFAULTS,
    steps=[*MARGIN_STEPS, unprotected, *ONE_RECEIVER, *RAIN, *TO_AVAILABILITY],
    outputs=RESULTS,
    requires=ONE_MARGIN,
    doubts=DOUBTS,
    plot=[d, f, p_out],
    example={**HOP, **RADIO},
    sampled={**ORDINARY, F_given: None},
    checks=[
        *worked_cases("checks/link_availability.csv", inputs=INPUTS, result=RESULTS),
        increasing(P_tx, output=availability),
    ],
)

DIVERSITY_ABOUT = (
    "This takes the inputs of `link_availability`, and `rx_antenna_spacing_m`, "
    "`frequency_separation_ghz` or both. Diversity does nothing against rain, and never counts as "
    "worse than one receiver. For angle diversity see `angle_diversity_outage`."
)
DIVERSITY_RESULTS = [P_rx, M, P_u, I_ns, P_d, P_XP, P_t, P_R, *YEAR]
LONG_HOP = {**HOP, d: 47, f: 8.2, **SIGNATURE, F_given: 37}
DIVERSITY_INPUTS = [*link_availability.inputs, *DIVERSITY_DEFAULTS]

diversity_link_availability = procedure(
    "diversity_link_availability",
    "Each outage of one direction of a link with diversity, with rain counted as at least 0.001 %. "
    f"{SEE_AVAILABILITY} {DIVERSITY_ABOUT}",
    inputs=DIVERSITY_INPUTS,
    defaults={**DEFAULTS, **DIVERSITY_DEFAULTS},
    steps=[
        *MARGIN_STEPS,
        *(let(q, clear_air[q]) for q in PROTECTED_TOTALS),
        *RAIN,
        *TO_AVAILABILITY,
    ],
    outputs=DIVERSITY_RESULTS,
    requires=[*ONE_MARGIN, SOME_DIVERSITY],
    doubts=[*DOUBTS, SAME_GAIN],
    example={**LONG_HOP, S: 11.5},
    sampled={**ORDINARY, **PROTECTED, F_given: None},
    checks=[
        *worked_cases(
            "checks/diversity_link_availability.csv",
            inputs=DIVERSITY_INPUTS,
            result=DIVERSITY_RESULTS,
        ),
        holds(P_t <= P_u),
    ],
)
