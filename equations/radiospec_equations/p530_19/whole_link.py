"""The availability of a link."""

from radiospec_codegen.language import between, procedure, section

from ..common import d, f, tilt, worked_cases
from ..p530_12 import whole_link as earlier
from ..p530_12.budget import BUDGET_INPUTS, ONE_MARGIN, OPTIONAL_BUDGET, RADIO
from ..p530_12.clear_air import PROTECTED
from ..p530_12.link_quantities import (
    F_given,
    p_out,
)
from ..p530_12.rain_quantities import R_001, h_rainm
from ..p530_12.whole_link import availability_steps
from .clear_air import HIGH, OPTIONAL_SITE, SHORT_ABOUT, SITE, clear_air
from .precipitation import SNOW_ABOUT, precipitation
from .rain import READING

section(
    "7",
    "Availability of a link",
    "The Recommendation ends with a clear-air total for the worst month and a rain total for the "
    "year. This method converts the first to the year and adds them, as Figure 5 of section 2.4 "
    "does for multipath, rain and wet snow.",
)

PATH = [d, f, *SITE, R_001, tilt]
OPTIONS = {**earlier.OPTIONS, **READING}
CLIMATE = {**SITE, R_001: 42, tilt: 90}
HOP = {d: 17, f: 18, **CLIMATE}
ORDINARY = {d: between(8, 40), f: between(8, 25), **HIGH, R_001: between(15, 80)}
FEW_HEIGHTS = {h_rainm: between(3500, 3700)}
INPUTS = [*PATH, *BUDGET_INPUTS, *OPTIONS]

availability = procedure(
    "availability",
    f"{earlier.ABOUT} {SNOW_ABOUT} {SHORT_ABOUT}",
    inputs=INPUTS,
    defaults={**OPTIONAL_SITE, **OPTIONAL_BUDGET, **OPTIONS},
    steps=availability_steps(clear_air, precipitation),
    outputs=earlier.RESULTS,
    requires=ONE_MARGIN,
    doubts=earlier.DOUBTS,
    featured=1,
    plot=[d, f, p_out],
    example={**HOP, **RADIO},
    sampled={**ORDINARY, **PROTECTED, **FEW_HEIGHTS, F_given: None},
    checks=[
        *worked_cases("checks/availability.csv", inputs=INPUTS, result=earlier.RESULTS),
        *earlier.PROPERTIES,
    ],
)
