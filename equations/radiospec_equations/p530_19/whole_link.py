"""The availability of a link."""

from radiospec_codegen.language import between, procedure, section

from ..common import d, f, tilt
from ..p530_12 import link_quantities as link
from ..p530_12 import whole_link as earlier
from ..p530_12.budget import BUDGET_INPUTS, LOSSY, ONE_MARGIN, OPTIONAL_BUDGET, RADIO
from ..p530_12.clear_air import PROTECTED
from ..p530_12.diversity_quantities import S
from ..p530_12.link_quantities import (
    F_given,
    M,
    P_rx,
    P_t,
    at_least,
    is_counted,
    is_extrapolated,
    minutes,
    p_clear,
    p_out,
    p_wet,
    two_way,
)
from ..p530_12.quantities import h_e, h_r
from ..p530_12.rain_quantities import R_001, h_rainm, worked
from ..p530_12.whole_link import EQUIPMENT, SNOW, availability_steps
from .clear_air import HIGH, OPTIONAL_SITE, SHORT_ABOUT, SITE, clear_air
from .deep_fades import dN_75, h_t, log_K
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

LAKE = {d: 42, f: 8, **CLIMATE, h_e: 217, h_r: 206, h_t: 122, log_K: -4.7, dN_75: 18}
FULL = {**HOP, **RADIO, **LOSSY, **EQUIPMENT, **SNOW}

availability = procedure(
    "availability",
    f"{earlier.ABOUT} {SNOW_ABOUT} {SHORT_ABOUT}",
    inputs=[*PATH, *BUDGET_INPUTS, *OPTIONS],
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
        worked("0.01353319", {**LAKE, F_given: 30}, output=p_out),
        worked("-44.4312496", FULL, output=P_rx),
        worked("29.5687504", FULL, output=M),
        worked("0.000162301416", FULL, output=P_t),
        worked("0.00263080721", FULL, output=p_clear),
        worked("0.0237544209", FULL, output=p_wet),
        worked("99.9736148", FULL, output=link.availability),
        worked("99.9709840", FULL, output=two_way),
        worked("138.775746", FULL, output=minutes),
        worked("true", FULL, output=is_counted),
        worked("0.000104862007", {**HOP, F_given: 83}, output=p_out),
        worked("99.9990000", {**HOP, F_given: 83}, output=at_least),
        worked("true", {**HOP, F_given: 83}, output=is_extrapolated),
        worked("0.000000000000", {**HOP, F_given: 2.1}, output=at_least),
        worked("0.000000000000", {**HOP, F_given: -0.3}, output=two_way),
        worked("0.000272782115", {**HOP, d: 47, f: 8.2, F_given: 37, S: 11.5}, output=p_out),
        worked("0.00100202001", {d: 3, f: 38, R_001: 42, tilt: 90, F_given: 45}, output=p_out),
        *earlier.PROPERTIES,
    ],
)
