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

from ..common import d, f, tilt, worked_cases
from ..p530_12 import precipitation as earlier
from ..p530_12.link_quantities import is_counted, is_dry, p_faded, p_most, p_wet
from ..p530_12.precipitation import CANCELLER_DEFAULTS, SNOW_DEFAULTS, rain_steps
from ..p530_12.quantities import h_e, h_r
from ..p530_12.rain_quantities import A_001, P_0, R_001, A_p, h_rainm
from ..p530_12.rain_quantities import margin as F
from .rain import PATH, READING, reading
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

INPUTS = [F, d, f, R_001, tilt, h_e, h_r, *SNOW_DEFAULTS, *CANCELLER_DEFAULTS, reading]

precipitation = procedure(
    "precipitation_outage",
    f"{earlier.ABOUT} {SNOW_ABOUT}",
    inputs=INPUTS,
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
        *worked_cases("checks/precipitation_outage.csv", inputs=INPUTS, result=earlier.RESULTS),
        holds((p_faded <= p_wet) & (p_wet <= p_most)),
        decreasing(F, output=p_wet),
    ],
)
