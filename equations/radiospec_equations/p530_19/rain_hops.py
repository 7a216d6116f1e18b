"""Rain on hops in series."""

from radiospec_codegen.language import reuse, section

from ..common import worked_cases
from ..p530_12 import rain as rain_12
from ..p530_12 import rain_extrapolation as extrapolation_12
from ..p530_12 import rain_hops as earlier
from ..p530_12 import rain_outages as outages_12
from ..p530_12.rain_hops import (
    F_i,
    K,
    R_i,
    d_i,
    f_i,
    tilt_i,
)
from .rain import READING, attenuation_001, reading
from .rain_extrapolation import extrapolated_rain
from .rain_outages import rain_outage

section("2.4.6.2", "Rain: hops in series")

independent = reuse(earlier.independent, "80")
correlated = reuse(earlier.correlated, "81", valid_if=[earlier.NOT_BELOW_WORST])

INPUTS = [F_i, d_i, f_i, R_i, tilt_i, K, reading]

route_outage = reuse(
    earlier.route_outage,
    None,
    replacing={
        outages_12.rain_outage: rain_outage,
        earlier.correlated: correlated,
        rain_12.attenuation_001: attenuation_001,
        extrapolation_12.extrapolated_rain: extrapolated_rain,
    },
    inputs=INPUTS,
    defaults={K: 1, **READING},
    checks=worked_cases(
        "checks/route_rain_outage.csv", inputs=INPUTS, result=earlier.route_outage.outputs
    ),
)
