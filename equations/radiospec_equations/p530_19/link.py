"""The availability of a whole link, without diversity and with it."""

from radiospec_codegen.language import (
    Min,
    Piecewise,
    computed,
    convert,
    holds,
    increasing,
    let,
    otherwise,
    procedure,
    section,
)

from ..common import SEPARATE, d, f
from ..p530_12 import link as earlier
from ..p530_12.budget import BUDGET_INPUTS, LOSSY, MARGIN_STEPS, RADIO
from ..p530_12.clear_air import CAN_WORK, DIVERSITY_DEFAULTS, PROTECTED, SAME_GAIN, SIGNATURE
from ..p530_12.clear_air_xpd import XPD_g
from ..p530_12.combined_outage import EQUIPMENT_DEFAULTS, TO_AVAILABILITY, is_dual
from ..p530_12.diversity_quantities import I_ns, P_d, S, V, delta_f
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
from ..p530_12.quantities import C0_I, P_XP, P_ns, P_s, p_w
from ..p530_12.rain_cross_polar_quantities import P_XPR, xpd_is_lower_bound, xpd_is_upper_bound
from ..p530_12.rain_quantities import R_001, P_rain, is_lower_bound, is_upper_bound
from ..p530_12.whole_link import COUNTS_CLEAR_AIR, EQUIPMENT
from .clear_air import CLEAR_AIR, CLEAR_AIR_PARTS, FREQUENCY_DIVERSITY_RANGE, TO_YEAR
from .combined_outage import clear_air_total, rain_total
from .other_periods import annual_share
from .rain import READING, attenuation_001, reading
from .rain_cross_polar import curve_outage as xpd_curve_outage
from .rain_outages import curve_outage
from .whole_link import HOP, ORDINARY, PATH

section("7", earlier.TITLE, earlier.PURPOSE)

ABOUT = f"{earlier.ABOUT} So is multipath on paths of up to 5 km, as the Recommendation allows."
DOUBTS = [COUNTS_CLEAR_AIR, TO_YEAR]

UNPROTECTED = [
    *CLEAR_AIR_PARTS,
    let(P_t, Min(clear_air_total, 1)),
    let(p_clear, annual_share.at({p_w: convert(P_t, "%")})),
]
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

FULL = {**HOP, **RADIO, **LOSSY, **EQUIPMENT}

link_availability = procedure(
    "link_availability",
    f"{earlier.SUMMARY} {ABOUT}",
    inputs=[*PATH, *BUDGET_INPUTS, *EQUIPMENT_DEFAULTS, reading],
    defaults=DEFAULTS,
    steps=[*MARGIN_STEPS, *UNPROTECTED, *RAIN, *TO_AVAILABILITY],
    outputs=earlier.RESULTS,
    requires=earlier.link_availability.requires,
    valid_if=[CAN_WORK],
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
            "100.000000", {**HOP, F_given: 31, XPD_g: 32, C0_I: 37.1}, source=SEPARATE, output=p_out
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
    steps=[*MARGIN_STEPS, *CLEAR_AIR, *RAIN, *TO_AVAILABILITY],
    outputs=earlier.DIVERSITY_RESULTS,
    requires=earlier.diversity_link_availability.requires,
    valid_if=[CAN_WORK, FREQUENCY_DIVERSITY_RANGE],
    doubts=[*DOUBTS, SAME_GAIN],
    example={**LONG_HOP, S: 11.5},
    sampled={**ORDINARY, **PROTECTED, F_given: None},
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
            "0.00103127949",
            {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5},
            source=SEPARATE,
            output=p_clear,
        ),
        computed(
            "0.0148953493",
            {**LONG_HOP, **EQUIPMENT, S: 11.5, V: 2.5},
            source=SEPARATE,
            output=p_out,
        ),
        computed("6.30219966", {**LONG_HOP, delta_f: 0.084}, source=SEPARATE, output=I_ns),
        computed("0.000674852383", {**LONG_HOP, delta_f: 0.084}, source=SEPARATE, output=p_clear),
        computed("104.183636", {**LONG_HOP, S: 11.5, delta_f: 0.084}, source=SEPARATE, output=I_ns),
        computed(
            "7.29931552e-5", {**LONG_HOP, S: 11.5, delta_f: 0.084}, source=SEPARATE, output=p_clear
        ),
        computed(
            "3947.53484",
            {**LONG_HOP, S: 11.5, delta_f: 0.084, receivers: 4},
            source=SEPARATE,
            output=I_ns,
        ),
        computed(
            "7.411633e-7",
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
