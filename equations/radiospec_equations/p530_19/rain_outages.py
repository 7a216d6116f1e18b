"""Outage by rain."""

from radiospec_codegen.language import decreasing, erratum, reuse, section, tends_to

from ..common import d, f, tilt, worked_cases
from ..p530_12 import rain as rain_12
from ..p530_12 import rain_outages as earlier
from ..p530_12.rain_quantities import A_001, R_001, P_rain, worked
from ..p530_12.rain_quantities import margin as F
from .rain import (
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

INPUTS = [F, A_001, f, reading]

curve_outage = reuse(
    earlier.curve_outage,
    None,
    replacing={
        rain_12.percentage_law: percentage_law,
        rain_12.curve_percent: curve_percent,
        earlier.outage_probability: outage_probability,
    },
    inputs=INPUTS,
    defaults=READING,
    example={F: 35, **CURVE},
    checks=[
        *worked_cases(
            "checks/rain_curve_outage.csv", inputs=INPUTS, result=earlier.curve_outage.outputs
        ),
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
