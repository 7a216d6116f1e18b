"""The totals of outage, and the parts of a link that are the same in every edition."""

from radiospec_codegen.language import (
    Max,
    Min,
    Piecewise,
    computed,
    const,
    convert,
    equal,
    equation,
    given,
    let,
    otherwise,
    section,
)

from ..common import SEPARATE
from .clear_air_xpd import XPD_g, s_t
from .diversity_quantities import P_d
from .link_quantities import (
    P_R,
    B_used,
    P_t,
    W_used,
    availability,
    minutes,
    p_clear,
    p_out,
    tau_used,
)
from .quantities import C0_I, P_XP, XPIF, P_ns, P_s
from .rain_cross_polar_quantities import P_XPR, U_0
from .rain_quantities import P_rain
from .selective_fading import B_M, B_NM, W_M, W_NM, tau_r_M, tau_r_NM

section("7", "Total outage")

clear_air_total = equation(
    "134",
    P_t,
    P_ns + P_s + P_XP,
    part="without diversity",
    checks=[
        computed("0.000359400000", {P_ns: 3.71e-5, P_s: 2.33e-4, P_XP: 8.93e-5}, source=SEPARATE)
    ],
)

diversity_total = equation(
    "134",
    P_t,
    P_d + P_XP,
    part="with diversity",
    name="diversity_clear_air_outage_probability",
    about="Probability of outage from all clear-air effects in the worst month, with diversity.",
    checks=[computed("9.30100000e-5", {P_d: 3.71e-6, P_XP: 8.93e-5}, source=SEPARATE)],
)

rain_total = equation(
    None,
    P_R,
    Max(P_rain, P_XPR),
    checks=[
        computed("8.93000000e-5", {P_rain: 3.71e-5, P_XPR: 8.93e-5}, source=SEPARATE),
        computed("0.000371000000", {P_rain: 3.71e-4, P_XPR: 8.93e-5}, source=SEPARATE),
    ],
)

ALL_YEAR = const(100, "%")

available_share = equation(
    None,
    availability,
    ALL_YEAR - p_out,
    checks=[computed("99.9863000", {p_out: 0.0137}, source=SEPARATE)],
)

outage_time = equation(
    None,
    minutes,
    p_out / ALL_YEAR * const(525960, "min"),
    about="Time for which a link is out, in a year of 365.25 days.",
    checks=[computed("72.0565200", {p_out: 0.0137}, source=SEPARATE)],
)

SIGNATURE_DEFAULTS = {W_M: None, B_M: None, tau_r_M: 6.3, W_NM: None, B_NM: None, tau_r_NM: None}
DUAL_DEFAULTS = {XPD_g: None, C0_I: None, XPIF: 0, s_t: 0, U_0: 15}
EQUIPMENT_DEFAULTS = {**SIGNATURE_DEFAULTS, **DUAL_DEFAULTS}
has_signature, is_dual = given(W_M), given(XPD_g)
WHOLE_EQUIPMENT = [
    (
        (given(W_M) & given(B_M))
        | ~(given(W_M) | given(B_M) | given(W_NM) | given(B_NM) | given(tau_r_NM)),
        "a signature needs both minimum_phase_width_ghz and minimum_phase_depth_db",
    ),
    (
        (is_dual & given(C0_I)) | (~is_dual & ~given(C0_I) & equal(XPIF, 0) & equal(s_t, 0)),
        "dual polarisation needs both antenna_xpd_db and carrier_to_interference_db",
    ),
]
OTHER_PHASE = (
    let(W_used, Piecewise((W_NM, given(W_NM)), (W_M, otherwise))),
    let(B_used, Piecewise((B_NM, given(B_NM)), (B_M, otherwise))),
    let(tau_used, Piecewise((tau_r_NM, given(tau_r_NM)), (tau_r_M, otherwise))),
)
BOTH_PHASES = {W_NM: W_used, B_NM: B_used, tau_r_NM: tau_used}
TO_AVAILABILITY = (
    let(p_out, Min(p_clear + convert(P_R, "%"), ALL_YEAR), "Both are percentages of the year"),
    available_share,
    outage_time,
)
