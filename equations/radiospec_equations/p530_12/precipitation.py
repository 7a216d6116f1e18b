"""Outage of a link by rain and wet snow, at any margin."""

from radiospec_codegen.language import (
    Max,
    Min,
    Piecewise,
    Step,
    Term,
    between,
    const,
    decreasing,
    equal,
    given,
    holds,
    let,
    otherwise,
    procedure,
    section,
)

from ..common import d, f, latitude, tilt, worked_cases
from .combined_outage import ALL_YEAR
from .link_quantities import is_counted, is_dry, is_extrapolated, p_faded, p_most, p_wet
from .quantities import C0_I, XPIF, h_e, h_r
from .rain import LINK, attenuation_001
from .rain_cross_polar_quantities import U_0
from .rain_extrapolation import extrapolated_rain, extrapolated_xpd
from .rain_quantities import A_001, LEAST_IN_RANGE, MOST_IN_RANGE, P_0, R_001, h_rainm
from .rain_quantities import margin as F
from .wet_snow import HEIGHTS, wet_snow_factor

section("7", "Outage of a link by rain and wet snow")

rainy_time = Piecewise((P_0, given(P_0)), (ALL_YEAR, otherwise))


def rain_steps(by_attenuation: Term, by_cross_polarisation: Term) -> list[Step]:
    """From the two causes of outage in rain to their total, and what is sure of it."""
    both = Piecewise((Max(p_faded, by_cross_polarisation), given(C0_I)), (p_faded, otherwise))
    return [
        let(
            p_faded,
            Piecewise((0, is_dry), (Min(by_attenuation, rainy_time), otherwise)),
            "Rain fades a link only while it rains",
        ),
        let(p_wet, Piecewise((0, is_dry), (Min(both, rainy_time), otherwise))),
        let(is_extrapolated, ~is_dry & ((p_wet < LEAST_IN_RANGE) | (p_wet > MOST_IN_RANGE))),
        let(
            p_most,
            Piecewise(
                (p_wet, ~is_extrapolated),
                (const(0.001, "%"), p_wet < LEAST_IN_RANGE),
                (rainy_time, otherwise),
            ),
            "Above 1 % the law sets no limit",
        ),
    ]


ABOUT = (
    "Outage of a link by rain, and by wet snow if its inputs are given, over an average year. It "
    "has no floor: beyond 0.001 to 1 % the rain law is extrapolated, as far as its turning point, "
    "and a flag says so. Cross-polar outage counts if `carrier_to_interference_db` is given."
)
SNOW_ABOUT = (
    "Wet snow counts if `mean_rain_height_m` is given. This edition's method does not need "
    "`rain_probability_percent`, which only limits the outage to the time for which it rains."
)
XPD_IN_SNOW = (
    "The Recommendation has no method for cross-polarisation in wet snow. It is taken as in rain "
    "alone, and as none on a path that is always above the rain."
)
CANCELLER_DEFAULTS = {C0_I: None, XPIF: 0, U_0: 15}
SNOW_DEFAULTS = {h_rainm: None, P_0: None}
SNOW_NEEDS_ALTITUDES = (
    ~is_counted | (given(h_e) & given(h_r)),
    "wet snow needs tx_altitude_m and rx_altitude_m",
)
IT_RAINS = (
    ~given(P_0) | equal(R_001, 0) | (P_0 >= const(0.01, "%")),
    "rain_probability_percent is under the 0.01 % of the year for which the rain rate is exceeded",
)
RESULTS = [p_faded, p_wet, p_most, is_extrapolated, is_counted]
WET = {d: between(3, 40), f: between(12, 35), R_001: between(15, 80)}

with_snow = Piecewise((A_001 * wet_snow_factor, is_counted), (A_001, otherwise))

INPUTS = [F, d, f, R_001, tilt, latitude, h_e, h_r, *SNOW_DEFAULTS, *CANCELLER_DEFAULTS]

precipitation = procedure(
    "precipitation_outage",
    f"{ABOUT} {SNOW_ABOUT}",
    inputs=INPUTS,
    defaults={h_e: None, h_r: None, **SNOW_DEFAULTS, **CANCELLER_DEFAULTS},
    steps=[
        attenuation_001,
        let(is_counted, given(h_rainm)),
        let(is_dry, equal(with_snow, 0)),
        *rain_steps(extrapolated_rain.at({A_001: with_snow}), extrapolated_xpd),
    ],
    outputs=RESULTS,
    requires=[SNOW_NEEDS_ALTITUDES],
    valid_if=[
        IT_RAINS,
        (is_counted | ~given(P_0), "wet snow is not counted without mean_rain_height_m"),
    ],
    doubts=[XPD_IN_SNOW],
    example={F: 50, **LINK, **HEIGHTS},
    sampled=WET,
    checks=[
        *worked_cases("checks/precipitation_outage.csv", inputs=INPUTS, result=RESULTS),
        holds((p_faded <= p_wet) & (p_wet <= p_most)),
        decreasing(F, output=p_wet),
    ],
)
