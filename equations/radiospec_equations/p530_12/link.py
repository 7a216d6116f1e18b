"""The availability of a whole link, without diversity and with it."""

from radiospec_codegen.language import (
    Min,
    Piecewise,
    between,
    computed,
    convert,
    equal,
    given,
    holds,
    increasing,
    let,
    otherwise,
    procedure,
    section,
)

from ..common import SEPARATE, d, f, latitude, tilt
from .budget import BUDGET_INPUTS, LOSSY, MARGIN_STEPS, ONE_MARGIN, OPTIONAL_BUDGET, RADIO
from .clear_air_xpd import XPD_g, cross_polar_outage, s_t
from .combined_outage import (
    ALL_YEAR,
    BOTH_PHASES,
    EQUIPMENT_DEFAULTS,
    OTHER_PHASE,
    TO_AVAILABILITY,
    WHOLE_EQUIPMENT,
    clear_air_total,
    diversity_total,
    has_signature,
    is_dual,
    rain_total,
)
from .deep_fades import path_inclination
from .diversity import frequency_outage, space_outage
from .diversity_combined import four_receiver_outage, two_receiver_outage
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
from .multipath import fade_curve, link_occurrence
from .multipath_outage import flat_outage
from .other_periods import annual_conversion, annual_deep_fade, annual_fade_curve
from .quantities import C0_I, P_XP, XPIF, A, P_ns, P_s, dN_1, h_e, h_r, p_0, p_w, s_a
from .rain import attenuation_001
from .rain_cross_polar import curve_outage as xpd_curve_outage
from .rain_cross_polar_quantities import P_XPR, U_0, xpd_is_lower_bound, xpd_is_upper_bound
from .rain_outages import curve_outage
from .rain_quantities import A_001, R_001, P_rain, is_lower_bound, is_upper_bound
from .rain_quantities import margin as F
from .selective_fading import B_M, B_NM, W_M, W_NM, selective_outage, tau_r_M, tau_r_NM

section(
    "7",
    "Availability of a link",
    "The Recommendation ends with a clear-air total for the worst month and a rain total for the "
    "year. These methods convert the first to the year, and then add them.",
)

ABOUT = (
    "Give `fade_margin_db`, or the power, both gains and the threshold. Selective outage counts if "
    "a signature is given, whose non-minimum-phase figures default to the minimum-phase ones. "
    "Cross-polar outage counts if `antenna_xpd_db` and `carrier_to_interference_db` are given. "
    "Rain outage beyond 0.001 to 1 % of the year counts as that end of the range, and is flagged. "
    "With a negative margin the availability is 0. Wet snow is left out."
)
COUNTS_CLEAR_AIR = (
    "The Recommendation assigns clear-air outage mostly to error performance, and rain to "
    "availability. Here both count against availability."
)
DOUBTS = [
    COUNTS_CLEAR_AIR,
    "Selective and cross-polar outage convert to the year by (25), which is stated for deep fades.",
]

PATH = [d, f, h_e, h_r, dN_1, s_a, latitude, R_001, tilt]
CLEAR_AIR_PARTS = (
    *OTHER_PHASE,
    link_occurrence,
    let(P_s, Piecewise((Min(selective_outage.at(BOTH_PHASES), 1), has_signature), (0, otherwise))),
    let(P_XP, Piecewise((Min(cross_polar_outage, 1), is_dual), (0, otherwise))),
    path_inclination,
    annual_conversion,
)
flat_at_margin = flat_outage.at({p_w: fade_curve.at({A: F})})
FLAT = let(P_ns, Piecewise((1, F < 0), (flat_at_margin, otherwise)))
others_in_year = annual_deep_fade.at({p_w: convert(Min(P_s + P_XP, 1), "%")})
unprotected_year = Piecewise(
    (ALL_YEAR, F < 0), (Min(annual_fade_curve.at({A: F}) + others_in_year, ALL_YEAR), otherwise)
)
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

CLIMATE = {h_e: 150, h_r: 110, dN_1: -320, s_a: 45, latitude: 48, R_001: 42, tilt: 90}
HOP = {d: 17, f: 18, **CLIMATE}
SIGNATURE = {W_M: 0.029, B_M: 17}
EQUIPMENT = {
    **SIGNATURE,
    tau_r_M: 5.9,
    W_NM: 0.032,
    B_NM: 14,
    tau_r_NM: 5.7,
    XPD_g: 32,
    C0_I: 27,
    XPIF: 7,
    s_t: 2.3,
    U_0: 13,
}
FULL = {**HOP, **RADIO, **LOSSY, **EQUIPMENT}
ORDINARY = {d: between(8, 40), f: between(8, 25), dN_1: between(-500, -150), R_001: between(15, 80)}

link_availability = procedure(
    "link_availability",
    f"Received level, margin, outages and availability of a link. {ABOUT}",
    inputs=[*PATH, *BUDGET_INPUTS, *EQUIPMENT_DEFAULTS],
    defaults=DEFAULTS,
    steps=[
        *MARGIN_STEPS,
        *CLEAR_AIR_PARTS,
        FLAT,
        let(P_t, Min(clear_air_total, 1)),
        let(p_clear, unprotected_year),
        *RAIN,
        *TO_AVAILABILITY,
    ],
    outputs=RESULTS,
    requires=[*ONE_MARGIN, *WHOLE_EQUIPMENT],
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
            "2.03908933", {**HOP, F_given: 31, XPD_g: 32, C0_I: 47}, source=SEPARATE, output=p_out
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
    "It takes the inputs of `link_availability`, and `rx_antenna_spacing_m`, "
    "`frequency_separation_ghz` or both. Diversity does nothing against rain, and never counts as "
    "worse than one receiver. For angle diversity see `angle_diversity_outage`."
)
DIVERSITY_DEFAULTS = {S: None, delta_f: None, V: 0, receivers: 2}
SOME_DIVERSITY = [
    (given(S) | given(delta_f), "give rx_antenna_spacing_m, frequency_separation_ghz or both"),
    (
        equal(receivers, 2) | (equal(receivers, 4) & given(S) & given(delta_f)),
        "receivers must be 2, or 4 with both rx_antenna_spacing_m and frequency_separation_ghz",
    ),
    (given(S) | equal(V, 0), "gain_difference_db needs rx_antenna_spacing_m"),
]
DIVERSITY_RESULTS = [P_rx, M, P_u, I_ns, P_d, P_XP, P_t, P_R, *YEAR]
LONG_HOP = {**HOP, d: 47, f: 8.2, **SIGNATURE, F_given: 37}
PROTECTED = {d: between(30, 60), f: between(8, 11), F_given: None, receivers: 2}

diversity_link_availability = procedure(
    "diversity_link_availability",
    f"Outages and availability of a link with space or frequency diversity. {DIVERSITY_ABOUT}",
    inputs=[*link_availability.inputs, *DIVERSITY_DEFAULTS],
    defaults={**DEFAULTS, **DIVERSITY_DEFAULTS},
    steps=[
        *MARGIN_STEPS,
        *CLEAR_AIR_PARTS,
        FLAT,
        let(P_u, Min(clear_air_total, 1)),
        let(
            I_ns,
            Piecewise(
                (1, P_u >= 1),
                (space_outage[I_ns], ~given(delta_f)),
                (frequency_outage[I_ns], ~given(S)),
                (two_receiver_outage[I_ns], equal(receivers, 2)),
                (four_receiver_outage[I_ns], otherwise),
            ),
        ),
        let(
            P_d,
            Min(
                Piecewise(
                    (Min(P_ns + P_s, 1), P_u >= 1),
                    (space_outage[P_d], ~given(delta_f)),
                    (frequency_outage[P_d], ~given(S)),
                    (two_receiver_outage[P_d], equal(receivers, 2)),
                    (four_receiver_outage[P_d], otherwise),
                ),
                1,
            ),
        ),
        let(P_t, Min(diversity_total, P_u)),
        let(p_clear, unprotected_year * P_t / P_u, "The year gains as much as the worst month"),
        *RAIN,
        *TO_AVAILABILITY,
    ],
    outputs=DIVERSITY_RESULTS,
    requires=[*ONE_MARGIN, *WHOLE_EQUIPMENT, *SOME_DIVERSITY],
    doubts=[*DOUBTS, "Diversity is taken to gain as much in the year as in the worst month."],
    example={**LONG_HOP, S: 11.5},
    sampled={**ORDINARY, **PROTECTED},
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
