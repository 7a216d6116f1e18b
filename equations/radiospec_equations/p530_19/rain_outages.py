"""Outage by rain."""

from radiospec_codegen.language import decreasing, erratum, reuse, section, tends_to

from ..common import d, f, tilt
from ..p530_12 import rain as rain_12
from ..p530_12 import rain_outages as earlier
from ..p530_12.rain_quantities import A_001, R_001, P_rain, is_lower_bound, is_upper_bound, worked
from ..p530_12.rain_quantities import margin as F
from .rain import (
    OTHER_READING,
    PATH,
    READING,
    attenuation_001,
    curve_percent,
    percentage_law,
    reading,
)

section("2.4.7", "Outage by rain")

erratum(
    "For the flat fade margin the text points to section 2.3.5. It is defined in section 2.3.6.",
    certainty="official text",
)

CURVE = {A_001: 27, f: 18}

outage_probability = reuse(earlier.outage_probability, "100")

curve_outage = reuse(
    earlier.curve_outage,
    None,
    replacing={
        rain_12.percentage_law: percentage_law,
        rain_12.curve_percent: curve_percent,
        earlier.outage_probability: outage_probability,
    },
    inputs=[F, A_001, f, reading],
    defaults=READING,
    example={F: 35, **CURVE},
    checks=[
        worked("1.0040841e-5", {F: 52.2, **CURVE}, output=P_rain),
        worked("0.0099727908", {F: 2.83, **CURVE}, output=P_rain),
        worked("1.0274647e-5", {F: 53, **CURVE, **OTHER_READING}, output=P_rain),
        worked("1.0000000e-5", {F: 52.3, **CURVE}, output=P_rain),
        worked("0.010000000", {F: 2.82, **CURVE}, output=P_rain),
        worked("true", {F: 52.3, **CURVE}, output=is_upper_bound),
        worked("true", {F: 0.5, A_001: 0.1, f: 18}, output=is_upper_bound),
        worked("true", {F: 2.82, **CURVE}, output=is_lower_bound),
        decreasing(F, output=P_rain),
    ],
    limits=[tends_to(0, when={A_001: 0}, output=P_rain)],
)

rain_outage = reuse(
    earlier.rain_outage,
    None,
    replacing={rain_12.attenuation_001: attenuation_001, earlier.curve_outage: curve_outage},
    inputs=[F, d, f, R_001, tilt, reading],
    defaults=READING,
    checks=[worked("7.7902906e-5", {F: 35, **PATH}, output=P_rain)],
)
