"""Outage of a link by rain and wet snow, at any margin."""

from radiospec_codegen.language import (
    Max,
    Piecewise,
    decreasing,
    equal,
    given,
    holds,
    let,
    otherwise,
    procedure,
    section,
)

from ..common import d, f, tilt
from ..p530_12 import precipitation as earlier
from ..p530_12.link_quantities import is_counted, is_dry, is_extrapolated, p_faded, p_most, p_wet
from ..p530_12.precipitation import CANCELLER_DEFAULTS, SNOW_DEFAULTS, rain_steps
from ..p530_12.quantities import C0_I, XPIF, h_e, h_r
from ..p530_12.rain_cross_polar_quantities import U_0
from ..p530_12.rain_quantities import A_001, P_0, R_001, A_p, h_rainm, worked
from ..p530_12.rain_quantities import margin as F
from .rain import OTHER_READING, PATH, READING, reading
from .rain_extrapolation import extrapolated_rain, extrapolated_xpd
from .wet_snow import CLIMATE, FEW_HEIGHTS, PRELIMINARY, always_rain, never_rain, trial

section("7", "Outage of a link by rain and wet snow")

SNOW_ABOUT = (
    "Wet snow counts if `mean_rain_height_m` and `rain_probability_percent` are given, as P.530-19 "
    "prefers unless the path is known to be free of it."
)
TAIL = (
    "Past the end of its table, the wet-snow method lets the percentage fall a decade for each "
    "decibel, by (54) of P.530-19. Far under 0.001 % it can therefore give less outage than rain "
    "alone, which holds at the turning point of its law."
)
BOTH_INPUTS = (
    is_counted | ~(given(h_rainm) | given(P_0)),
    "wet snow is not counted without both mean_rain_height_m and rain_probability_percent",
)
by_rain_type = Piecewise(
    (extrapolated_rain, ~is_counted | always_rain), (trial.at({A_p: Max(F, 0)}), otherwise)
)

precipitation = procedure(
    "precipitation_outage",
    f"{earlier.ABOUT} {SNOW_ABOUT}",
    inputs=[F, d, f, R_001, tilt, h_e, h_r, *SNOW_DEFAULTS, *CANCELLER_DEFAULTS, reading],
    defaults={**earlier.precipitation.defaults, **READING},
    steps=[
        *PRELIMINARY,
        let(is_counted, given(h_rainm) & given(P_0)),
        let(is_dry, equal(A_001, 0) | (is_counted & (never_rain | equal(P_0, 0)))),
        *rain_steps(by_rain_type, extrapolated_xpd),
    ],
    outputs=earlier.RESULTS,
    requires=[earlier.SNOW_NEEDS_ALTITUDES],
    valid_if=[earlier.IT_RAINS, BOTH_INPUTS],
    doubts=[earlier.XPD_IN_SNOW, TAIL],
    example={F: 50, **PATH, **CLIMATE},
    sampled={**earlier.WET, **FEW_HEIGHTS},
    checks=[
        worked("0.00779029057", {F: 35, **PATH}, output=p_wet),
        worked("0.00779029057", {F: 35, **PATH}, output=p_most),
        worked("false", {F: 35, **PATH}, output=is_extrapolated),
        worked("false", {F: 35, **PATH}, output=is_counted),
        worked("0.000307198520", {F: 75, **PATH}, output=p_wet),
        worked("0.00100000000", {F: 75, **PATH}, output=p_most),
        worked("true", {F: 75, **PATH}, output=is_extrapolated),
        worked("2.12274966", {F: 2, **PATH}, output=p_wet),
        worked("100.000000", {F: 2, **PATH}, output=p_most),
        worked("true", {F: 2, **PATH}, output=is_extrapolated),
        worked("4.30000000", {F: 2, **PATH, **CLIMATE}, output=p_most),
        worked("0.0103348478", {F: 50, **PATH, **CLIMATE}, output=p_wet),
        worked("true", {F: 50, **PATH, **CLIMATE}, output=is_counted),
        worked("3.10000000", {F: 0.5, **PATH, **CLIMATE, h_rainm: 4900, P_0: 3.1}, output=p_faded),
        worked("0.00779029057", {F: 35, **PATH, C0_I: 32, XPIF: 4, U_0: 12}, output=p_faded),
        worked("0.0948785732", {F: 35, **PATH, C0_I: 32, XPIF: 4, U_0: 12}, output=p_wet),
        worked(
            "0.000000000000", {F: 35, **PATH, **CLIMATE, h_rainm: -1470, C0_I: 32}, output=p_wet
        ),
        worked(
            "false", {F: 35, **PATH, **CLIMATE, h_rainm: -1470, C0_I: 32}, output=is_extrapolated
        ),
        worked("0.000408391468", {F: 75, **PATH, **OTHER_READING}, output=p_wet),
        holds((p_faded <= p_wet) & (p_wet <= p_most)),
        decreasing(F, output=p_wet),
    ],
)
