"""The availability of a whole link, without diversity and with it."""

from radiospec_codegen.language import (
    Min,
    Piecewise,
    between,
    computed,
    const,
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

from ..common import SEPARATE, d, f, tilt
from ..p530_12 import link as earlier
from ..p530_12.budget import BUDGET_INPUTS, LOSSY, MARGIN_STEPS, RADIO
from ..p530_12.clear_air_xpd import XPD_g
from ..p530_12.combined_outage import (
    ALL_YEAR,
    BOTH_PHASES,
    EQUIPMENT_DEFAULTS,
    OTHER_PHASE,
    TO_AVAILABILITY,
    has_signature,
    is_dual,
)
from ..p530_12.diversity_quantities import I_ns, P_d, S, V, delta_f
from ..p530_12.link import DIVERSITY_DEFAULTS, EQUIPMENT, PROTECTED, SIGNATURE
from ..p530_12.link_quantities import (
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
from ..p530_12.quantities import C0_I, P_XP, A, P_ns, P_s, h_e, h_r, p_0, p_w
from ..p530_12.rain_cross_polar_quantities import P_XPR, xpd_is_lower_bound, xpd_is_upper_bound
from ..p530_12.rain_quantities import R_001, P_rain, is_lower_bound, is_upper_bound
from ..p530_12.rain_quantities import margin as F
from .clear_air_xpd import cross_polar_outage
from .combined_outage import clear_air_total, diversity_total, rain_total
from .deep_fades import dN_75, h_t, log_K
from .diversity import frequency_outage, space_outage
from .diversity_combined import four_receiver_outage, two_receiver_outage
from .multipath import fade_curve, link_occurrence
from .multipath_outage import flat_outage
from .other_periods import annual_share
from .rain import READING, attenuation_001, reading
from .rain_cross_polar import curve_outage as xpd_curve_outage
from .rain_outages import curve_outage
from .selective_fading import selective_outage

section(
    "7",
    "Availability of a link",
    "The Recommendation ends with a clear-air total for the worst month and a rain total for the "
    "year. These methods convert the first to the year, and then add them.",
)

ABOUT = f"{earlier.ABOUT} So is multipath on paths of up to 5 km, as the Recommendation allows."
DOUBTS = [
    earlier.COUNTS_CLEAR_AIR,
    "The whole clear-air total converts to the year by (24), which is stated for fading.",
]

PATH = [d, f, h_e, h_r, h_t, log_K, dN_75, R_001, tilt]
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
    let(P_XP, Piecewise((Min(cross_polar_outage, 1), is_dual & ~is_short), (0, otherwise))),
]
TO_YEAR = let(p_clear, annual_share.at({p_w: convert(P_t, "%")}))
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
DEFAULTS = {**earlier.DEFAULTS, **READING}

CLIMATE = {h_e: 150, h_r: 110, h_t: 55, log_K: -4.9, dN_75: 17, R_001: 42, tilt: 90}
HOP = {d: 17, f: 18, **CLIMATE}
FULL = {**HOP, **RADIO, **LOSSY, **EQUIPMENT}
ORDINARY = {
    d: between(8, 40),
    f: between(8, 25),
    h_e: between(170, 400),
    h_r: between(170, 400),
    R_001: between(15, 80),
}

link_availability = procedure(
    "link_availability",
    f"Received level, margin, outages and availability of a link. {ABOUT}",
    inputs=[*PATH, *BUDGET_INPUTS, *EQUIPMENT_DEFAULTS, reading],
    defaults=DEFAULTS,
    steps=[
        *MARGIN_STEPS,
        *CLEAR_AIR_PARTS,
        let(P_t, Min(clear_air_total, 1)),
        TO_YEAR,
        *RAIN,
        *TO_AVAILABILITY,
    ],
    outputs=earlier.RESULTS,
    requires=earlier.link_availability.requires,
    doubts=DOUBTS,
    plot=[d, f, p_out],
    example={**HOP, **RADIO},
    sampled={**ORDINARY, F_given: None},
    checks=[
        computed("-44.4312496", FULL, source=SEPARATE, output=P_rx),
        computed("29.5687504", FULL, source=SEPARATE, output=M),
        computed("1.99409929e-5", FULL, source=SEPARATE, output=P_ns),
        computed("1.13392033e-6", FULL, source=SEPARATE, output=P_s),
        computed("0.000141226503", FULL, source=SEPARATE, output=P_XP),
        computed("0.000162301416", FULL, source=SEPARATE, output=P_t),
        computed("0.000106502194", FULL, source=SEPARATE, output=P_rain),
        computed("0.000178626741", FULL, source=SEPARATE, output=P_XPR),
        computed("0.00263080721", FULL, source=SEPARATE, output=p_clear),
        computed("99.9795065", FULL, source=SEPARATE, output=availability),
        computed("107.787514", FULL, source=SEPARATE, output=minutes),
        computed("false", FULL, source=SEPARATE, output=upper),
        computed("false", FULL, source=SEPARATE, output=lower),
        computed(
            "8.12692192e-7",
            {**HOP, **SIGNATURE, F_given: 19, reading: "power_of_frequency"},
            source=SEPARATE,
            output=P_s,
        ),
        computed(
            "0.0363118614",
            {**HOP, **SIGNATURE, F_given: 19, reading: "power_of_frequency"},
            source=SEPARATE,
            output=p_out,
        ),
        computed("0.00100000075", {**HOP, F_given: 83}, source=SEPARATE, output=p_out),
        computed("true", {**HOP, F_given: 83}, source=SEPARATE, output=upper),
        computed("0.0201254892", {**HOP, **EQUIPMENT, F_given: 83}, source=SEPARATE, output=p_out),
        computed("false", {**HOP, **EQUIPMENT, F_given: 83}, source=SEPARATE, output=upper),
        computed("4.97152870", {**HOP, F_given: 2.1}, source=SEPARATE, output=p_out),
        computed("true", {**HOP, F_given: 2.1}, source=SEPARATE, output=lower),
        computed(
            "3.74624273", {**HOP, F_given: 31, XPD_g: 32, C0_I: 47}, source=SEPARATE, output=p_out
        ),
        computed("true", {**HOP, F_given: 31, XPD_g: 32, C0_I: 47}, source=SEPARATE, output=lower),
        computed("0.000161785290", {**HOP, F_given: 31, R_001: 0}, source=SEPARATE, output=p_out),
        computed("1.00000000", {**HOP, F_given: -0.3}, source=SEPARATE, output=P_t),
        computed("100.000000", {**HOP, F_given: -0.3}, source=SEPARATE, output=p_clear),
        computed("0.000000000000", {**HOP, F_given: -0.3}, source=SEPARATE, output=availability),
        computed(
            "0.000000000000", {**HOP, **EQUIPMENT, d: 5, F_given: 13}, source=SEPARATE, output=P_t
        ),
        computed(
            "0.00940015442", {**HOP, **EQUIPMENT, d: 5, F_given: 13}, source=SEPARATE, output=p_out
        ),
        computed(
            "1.63637697e-5", {**HOP, **EQUIPMENT, d: 5.01, F_given: 13}, source=SEPARATE, output=P_t
        ),
        increasing(P_tx, output=availability),
    ],
)

LONG_HOP = {**HOP, d: 47, f: 8.2, **SIGNATURE, F_given: 37}

diversity_link_availability = procedure(
    "diversity_link_availability",
    earlier.diversity_link_availability.about,
    inputs=[*link_availability.inputs, *DIVERSITY_DEFAULTS],
    defaults={**DEFAULTS, **DIVERSITY_DEFAULTS},
    steps=[
        *MARGIN_STEPS,
        *CLEAR_AIR_PARTS,
        let(P_u, Min(clear_air_total, 1)),
        let(
            I_ns,
            Piecewise(
                (1, (P_u >= 1) | is_short),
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
                    (Min(P_ns + P_s, 1), (P_u >= 1) | is_short),
                    (space_outage[P_d], ~given(delta_f)),
                    (frequency_outage[P_d], ~given(S)),
                    (two_receiver_outage[P_d], equal(receivers, 2)),
                    (four_receiver_outage[P_d], otherwise),
                ),
                1,
            ),
        ),
        let(P_t, Min(diversity_total, P_u)),
        TO_YEAR,
        *RAIN,
        *TO_AVAILABILITY,
    ],
    outputs=earlier.DIVERSITY_RESULTS,
    requires=earlier.diversity_link_availability.requires,
    valid_if=[
        (
            ~given(delta_f) | is_short | ((d >= const(30, "km")) & (d <= const(70, "km"))),
            "frequency diversity is predicted only for a distance_km of 30 to 70",
        )
    ],
    doubts=DOUBTS,
    example={**LONG_HOP, S: 11.5},
    sampled={**ORDINARY, **PROTECTED},
    checks=[
        computed(
            "0.00230657068", {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5}, source=SEPARATE, output=P_u
        ),
        computed(
            "55.8909712", {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5}, source=SEPARATE, output=I_ns
        ),
        computed(
            "7.96629429e-6", {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5}, source=SEPARATE, output=P_d
        ),
        computed(
            "4.27932664e-5", {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5}, source=SEPARATE, output=P_t
        ),
        computed(
            "0.000568372226",
            {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5},
            source=SEPARATE,
            output=p_clear,
        ),
        computed(
            "0.0144324420",
            {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5},
            source=SEPARATE,
            output=p_out,
        ),
        computed("6.30219966", {**LONG_HOP, delta_f: 0.084}, source=SEPARATE, output=I_ns),
        computed("0.000496632749", {**LONG_HOP, delta_f: 0.084}, source=SEPARATE, output=p_clear),
        computed("104.183636", {**LONG_HOP, S: 11.5, delta_f: 0.084}, source=SEPARATE, output=I_ns),
        computed(
            "3.85278557e-5", {**LONG_HOP, S: 11.5, delta_f: 0.084}, source=SEPARATE, output=p_clear
        ),
        computed(
            "3947.53484",
            {**LONG_HOP, S: 11.5, delta_f: 0.084, receivers: 4},
            source=SEPARATE,
            output=I_ns,
        ),
        computed(
            "3.48272737e-7",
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
        computed("1.00000000", {**LONG_HOP, S: 11.5, d: 4.9}, source=SEPARATE, output=I_ns),
        computed("0.000000000000", {**LONG_HOP, S: 11.5, d: 4.9}, source=SEPARATE, output=P_t),
        holds(P_t <= P_u),
    ],
)
