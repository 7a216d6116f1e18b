"""Rain on hops in series."""

from radiospec_codegen.language import reuse, section

from ..p530_12 import rain as rain_12
from ..p530_12 import rain_extrapolation as extrapolation_12
from ..p530_12 import rain_hops as earlier
from ..p530_12 import rain_outages as outages_12
from ..p530_12.rain_hops import (
    P_T,
    ROUTE,
    F_i,
    K,
    R_i,
    d_i,
    f_i,
    has_lower_bound,
    has_upper_bound,
    tilt_i,
)
from ..p530_12.rain_quantities import worked
from .rain import READING, attenuation_001, reading
from .rain_extrapolation import extrapolated_rain
from .rain_outages import rain_outage

section("2.4.6.2", "Rain: hops in series")

independent = reuse(earlier.independent, "80")
correlated = reuse(earlier.correlated, "81", valid_if=[earlier.NOT_BELOW_WORST])

route_outage = reuse(
    earlier.route_outage,
    None,
    replacing={
        outages_12.rain_outage: rain_outage,
        earlier.correlated: correlated,
        rain_12.attenuation_001: attenuation_001,
        extrapolation_12.extrapolated_rain: extrapolated_rain,
    },
    inputs=[F_i, d_i, f_i, R_i, tilt_i, K, reading],
    defaults={K: 1, **READING},
    checks=[
        worked("0.00015161667", ROUTE, output=P_T),
        worked("7.83226104e-5", {**ROUTE, F_i: [35, 90], K: 1}, output=P_T),
        worked("0.000111617929", {**ROUTE, K: 0.4}, output=P_T),
        worked("1.00000000e-5", {**ROUTE, F_i: [90, 90], K: 1}, output=P_T),
        worked("false", ROUTE, output=has_upper_bound),
        worked("false", ROUTE, output=has_lower_bound),
        worked("true", {**ROUTE, F_i: [35, 90]}, output=has_upper_bound),
        worked("true", {**ROUTE, F_i: [2, 31]}, output=has_lower_bound),
    ],
)
