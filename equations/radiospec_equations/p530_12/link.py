"""The availability of a whole link, without diversity and with it."""

from radiospec_codegen.language import (
    Min,
    Piecewise,
    computed,
    holds,
    increasing,
    let,
    otherwise,
    procedure,
    section,
)

from ..common import SEPARATE, d, f
from .budget import BUDGET_INPUTS, LOSSY, MARGIN_STEPS, ONE_MARGIN, OPTIONAL_BUDGET, RADIO
from .clear_air import (
    CAN_WORK,
    CLEAR_AIR,
    CLEAR_AIR_PARTS,
    DIVERSITY_DEFAULTS,
    PROTECTED,
    SAME_GAIN,
    SIGNATURE,
    TO_YEAR,
    WHOLE_DIVERSITY,
    has_diversity,
    unprotected_year,
)
from .clear_air_xpd import XPD_g
from .combined_outage import (
    EQUIPMENT_DEFAULTS,
    TO_AVAILABILITY,
    WHOLE_EQUIPMENT,
    clear_air_total,
    is_dual,
    rain_total,
)
from .diversity_quantities import I_ns, P_d, S, V, delta_f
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
    receivers,
    upper,
)
from .quantities import C0_I, P_XP, P_ns, P_s, p_0
from .rain import attenuation_001
from .rain_cross_polar import curve_outage as xpd_curve_outage
from .rain_cross_polar_quantities import P_XPR, xpd_is_lower_bound, xpd_is_upper_bound
from .rain_outages import curve_outage
from .rain_quantities import A_001, R_001, P_rain, is_lower_bound, is_upper_bound
from .whole_link import COUNTS_CLEAR_AIR, EQUIPMENT, HOP, ORDINARY, PATH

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

RAIN = (
    attenuation_001,
    let(P_rain, curve_outage[P_rain]),
    let(P_XPR, Piecewise((xpd_curve_outage[P_XPR], is_dual), (0, otherwise))),
    rain_total,
    let(
        upper,
        Piecewise(
            (curve_outage[is_upper_bound] & xpd_curve_outage[xpd_is_upper_bound], is_dual),
            (curve_outage[is_upper_bound], otherwise),
        ),
    ),
    let(
        lower,
        Piecewise(
            (curve_outage[is_lower_bound] | xpd_curve_outage[xpd_is_lower_bound], is_dual),
            (curve_outage[is_lower_bound], otherwise),
        ),
    ),
)
YEAR = [p_clear, p_out, availability, minutes, upper, lower]
RESULTS = [P_rx, M, p_0, P_ns, P_s, P_XP, P_t, A_001, P_rain, P_XPR, P_R, *YEAR]
DEFAULTS = {**OPTIONAL_BUDGET, **EQUIPMENT_DEFAULTS}

FULL = {**HOP, **RADIO, **LOSSY, **EQUIPMENT}

link_availability = procedure(
    "link_availability",
    f"{SUMMARY} {ABOUT}",
    inputs=[*PATH, *BUDGET_INPUTS, *EQUIPMENT_DEFAULTS],
    defaults=DEFAULTS,
    steps=[
        *MARGIN_STEPS,
        *CLEAR_AIR_PARTS,
        let(P_t, Min(clear_air_total, 1)),
        let(p_clear, unprotected_year),
        *RAIN,
        *TO_AVAILABILITY,
    ],
    outputs=RESULTS,
    requires=[*ONE_MARGIN, *WHOLE_EQUIPMENT],
    valid_if=[CAN_WORK],
    doubts=DOUBTS,
    plot=[d, f, p_out],
    example={**HOP, **RADIO},
    sampled={**ORDINARY, F_given: None},
    checks=[
        computed("-44.4312496", FULL, source=SEPARATE, output=P_rx),
        computed("29.5687504", FULL, source=SEPARATE, output=M),
        computed("2.08472655e-5", FULL, source=SEPARATE, output=P_ns),
        computed("1.17215999e-6", FULL, source=SEPARATE, output=P_s),
        computed("0.000145989142", FULL, source=SEPARATE, output=P_XP),
        computed("0.000168008567", FULL, source=SEPARATE, output=P_t),
        computed("9.49166827e-5", FULL, source=SEPARATE, output=P_rain),
        computed("0.000160558270", FULL, source=SEPARATE, output=P_XPR),
        computed("0.00246054445", FULL, source=SEPARATE, output=p_clear),
        computed("99.9814836", FULL, source=SEPARATE, output=availability),
        computed("97.3887073", FULL, source=SEPARATE, output=minutes),
        computed("false", FULL, source=SEPARATE, output=upper),
        computed("false", FULL, source=SEPARATE, output=lower),
        computed("8.40098941e-7", {**HOP, **SIGNATURE, F_given: 19}, source=SEPARATE, output=P_s),
        computed("0.0326450804", {**HOP, **SIGNATURE, F_given: 19}, source=SEPARATE, output=p_out),
        computed("0.00100000139", {**HOP, F_given: 83}, source=SEPARATE, output=p_out),
        computed("true", {**HOP, F_given: 83}, source=SEPARATE, output=upper),
        computed("0.0182110573", {**HOP, **EQUIPMENT, F_given: 83}, source=SEPARATE, output=p_out),
        computed("false", {**HOP, **EQUIPMENT, F_given: 83}, source=SEPARATE, output=upper),
        computed("7.40238153", {**HOP, F_given: 2.1}, source=SEPARATE, output=p_out),
        computed("true", {**HOP, F_given: 2.1}, source=SEPARATE, output=lower),
        computed(
            "100.000000", {**HOP, F_given: 31, XPD_g: 32, C0_I: 37.1}, source=SEPARATE, output=p_out
        ),
        computed("true", {**HOP, F_given: 31, XPD_g: 32, C0_I: 47}, source=SEPARATE, output=lower),
        computed("0.000219595746", {**HOP, F_given: 31, R_001: 0}, source=SEPARATE, output=p_out),
        computed("1.00000000", {**HOP, F_given: -0.3}, source=SEPARATE, output=P_t),
        computed("100.000000", {**HOP, F_given: -0.3}, source=SEPARATE, output=p_clear),
        computed("0.000000000000", {**HOP, F_given: -0.3}, source=SEPARATE, output=availability),
        increasing(P_tx, output=availability),
    ],
)

DIVERSITY_ABOUT = (
    "This takes the inputs of `link_availability`, and `rx_antenna_spacing_m`, "
    "`frequency_separation_ghz` or both. Diversity does nothing against rain, and never counts as "
    "worse than one receiver. For angle diversity see `angle_diversity_outage`."
)
SOME_DIVERSITY = [
    (has_diversity, "give rx_antenna_spacing_m, frequency_separation_ghz or both"),
    *WHOLE_DIVERSITY,
]
DIVERSITY_RESULTS = [P_rx, M, P_u, I_ns, P_d, P_XP, P_t, P_R, *YEAR]
LONG_HOP = {**HOP, d: 47, f: 8.2, **SIGNATURE, F_given: 37}

diversity_link_availability = procedure(
    "diversity_link_availability",
    "Each outage of one direction of a link with diversity, with rain counted as at least 0.001 %. "
    f"{SEE_AVAILABILITY} {DIVERSITY_ABOUT}",
    inputs=[*link_availability.inputs, *DIVERSITY_DEFAULTS],
    defaults={**DEFAULTS, **DIVERSITY_DEFAULTS},
    steps=[*MARGIN_STEPS, *CLEAR_AIR, *RAIN, *TO_AVAILABILITY],
    outputs=DIVERSITY_RESULTS,
    requires=[*ONE_MARGIN, *WHOLE_EQUIPMENT, *SOME_DIVERSITY],
    valid_if=[CAN_WORK],
    doubts=[*DOUBTS, SAME_GAIN],
    example={**LONG_HOP, S: 11.5},
    sampled={**ORDINARY, **PROTECTED, F_given: None},
    checks=[
        computed(
            "0.00164545241", {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5}, source=SEPARATE, output=P_u
        ),
        computed(
            "93.2462358", {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5}, source=SEPARATE, output=I_ns
        ),
        computed(
            "4.84666050e-6", {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5}, source=SEPARATE, output=P_d
        ),
        computed(
            "0.00140404290", {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5}, source=SEPARATE, output=P_t
        ),
        computed(
            "0.0299354747",
            {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5},
            source=SEPARATE,
            output=p_clear,
        ),
        computed(
            "0.0341527173",
            {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5},
            source=SEPARATE,
            output=p_out,
        ),
        computed("10.6572146", {**LONG_HOP, delta_f: 0.084}, source=SEPARATE, output=I_ns),
        computed("0.000345584218", {**LONG_HOP, delta_f: 0.084}, source=SEPARATE, output=p_clear),
        computed("174.977899", {**LONG_HOP, S: 11.5, delta_f: 0.084}, source=SEPARATE, output=I_ns),
        computed(
            "4.46262941e-5", {**LONG_HOP, S: 11.5, delta_f: 0.084}, source=SEPARATE, output=p_clear
        ),
        computed(
            "2085820.58",
            {**LONG_HOP, S: 11.5, delta_f: 0.084, receivers: 4},
            source=SEPARATE,
            output=I_ns,
        ),
        computed(
            "1.71850365e-8",
            {**LONG_HOP, S: 11.5, delta_f: 0.084, receivers: 4},
            source=SEPARATE,
            output=p_clear,
        ),
        computed("1.00000000", {**LONG_HOP, S: 11.5, F_given: -0.3}, source=SEPARATE, output=I_ns),
        computed("1.00000000", {**LONG_HOP, S: 11.5, F_given: -0.3}, source=SEPARATE, output=P_d),
        computed(
            "0.000000000000",
            {**LONG_HOP, S: 11.5, F_given: -0.3},
            source=SEPARATE,
            output=availability,
        ),
        holds(P_t <= P_u),
    ],
)
