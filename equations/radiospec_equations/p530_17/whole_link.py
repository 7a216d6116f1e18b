"""The availability of a link, and the margin and length that meet a target."""

from radiospec_codegen.language import procedure, reuse, section

from ..common import d, f, worked_cases
from ..p530_12 import clear_air as clear_air_12
from ..p530_12 import multipath as multipath_12
from ..p530_12 import planning
from ..p530_12 import whole_link as earlier
from ..p530_12.budget import RADIO
from ..p530_12.clear_air import DUAL_RADIO, LONG
from ..p530_12.diversity_quantities import S
from ..p530_12.link_quantities import (
    p_out,
    p_unaided,
    p_wet,
    target,
)
from ..p530_12.planning import SITE
from ..p530_12.quantities import P_XP, P_ns, P_s
from ..p530_12.rain_quantities import margin as F
from ..p530_12.rain_quantities import worked
from ..p530_12.whole_link import COUNTS_CLEAR_AIR, HOP, SNOW
from ..p530_19 import precipitation as later
from ..p530_19 import rain as rain_19
from ..p530_19.clear_air import HIGH
from ..p530_19.rain import PATH, READING, reading
from ..p530_19.wet_snow import CLIMATE
from ..p530_19.whole_link import FEW_HEIGHTS
from .multipath import link_occurrence
from .rain import attenuation_001

section(
    "7",
    "Availability of a link",
    "Multipath and rain are this edition's. The rest is inferred from the editions on either "
    "side, and is cited from the one that it is taken from.",
)

INFERRED = (
    "Selective outage and the totals are inferred: P.530-12 and -19 have the same formulas for "
    "them. Cross-polar outage follows published implementations of this edition, which match both."
)
DIVERSITY = (
    "Diversity is inferred, and the editions on either side differ. It is taken from P.530-12, "
    "whose multipath inputs and conversion to the year this edition shares. As there, multipath "
    "counts on paths of any length."
)
WET_SNOW = (
    "Wet snow is inferred, and the editions on either side differ. It is taken from P.530-19, "
    "because this edition has the same numbers for the equations before and after it."
)

unprotected = reuse(
    clear_air_12.unprotected,
    None,
    replacing={multipath_12.link_occurrence: link_occurrence},
    valid_if=clear_air_12.unprotected.valid_if,
    doubts=[INFERRED, *clear_air_12.unprotected.doubts],
    checks=[
        worked("0.000104851084", {**LONG, **DUAL_RADIO}, output=P_ns),
        worked("0.000135451839", {**LONG, **DUAL_RADIO}, output=P_s),
        worked("0.00812883936", {**LONG, **DUAL_RADIO}, output=P_XP),
        worked("0.178437743", {**LONG, **DUAL_RADIO}, output=p_unaided),
        worked("0.391368728", {**LONG, F: 13}, output=p_unaided),
    ],
)

clear_air = reuse(
    clear_air_12.clear_air,
    None,
    replacing={clear_air_12.unprotected: unprotected},
    doubts=[DIVERSITY, *clear_air_12.clear_air.doubts],
    checks=worked_cases(
        "checks/clear_air_outage.csv",
        inputs=clear_air_12.clear_air.inputs,
        result=clear_air_12.clear_air.outputs,
    ),
)

precipitation = reuse(
    later.precipitation,
    None,
    replacing={rain_19.attenuation_001: attenuation_001},
    valid_if=later.precipitation.valid_if,
    doubts=[WET_SNOW, *later.precipitation.doubts],
    checks=[
        worked("0.0496223090", {F: 35, **PATH, d: 45}, output=p_wet),
        worked("0.0546946830", {F: 50, **PATH, d: 45, **CLIMATE}, output=p_wet),
    ],
)

SAMPLED = {**HIGH, **FEW_HEIGHTS}
INPUTS = [*earlier.availability.inputs, reading]

availability = procedure(
    "availability",
    f"{earlier.ABOUT} {later.SNOW_ABOUT} Selective outage, diversity and wet snow are inferred "
    "from the editions on either side.",
    inputs=INPUTS,
    defaults={**earlier.availability.defaults, **READING},
    steps=earlier.availability_steps(clear_air, precipitation),
    outputs=earlier.RESULTS,
    requires=earlier.availability.requires,
    doubts=earlier.DOUBTS,
    featured=2,
    plot=[d, f, p_out],
    example={**HOP, **RADIO},
    sampled={**earlier.availability.sampled, **SAMPLED},
    checks=[
        *worked_cases("checks/availability.csv", inputs=INPUTS, result=earlier.RESULTS),
        *earlier.PROPERTIES,
    ],
)

required_margin = procedure(
    "required_margin_db",
    planning.MARGIN_ABOUT,
    inputs=[*planning.required_margin.inputs, reading],
    defaults={**planning.required_margin.defaults, **READING},
    steps=planning.margin_steps(clear_air, precipitation),
    valid_if=[planning.margin_in_range(precipitation)],
    doubts=[COUNTS_CLEAR_AIR],
    example={target: 99.99, **HOP},
    sampled={**planning.required_margin.sampled, **SAMPLED},
    conditioning=planning.NEAR_100,
    checks=[
        worked("37.8550532", {target: 99.9989, **HOP, d: 47, f: 4.3}),
        worked("42.1910101", {target: 99.99, **HOP, **SNOW}),
        worked("29.4894987", {target: 99.9993, **HOP, d: 47, f: 8.2, S: 11.5}),
    ],
)

longest_hop = procedure(
    "longest_hop_km",
    planning.HOP_ABOUT,
    inputs=[*planning.longest_hop.inputs, reading],
    defaults={**planning.longest_hop.defaults, **READING},
    steps=planning.hop_steps(clear_air, precipitation, beyond=planning.NO_LIMIT),
    valid_if=[planning.hop_in_range(precipitation)],
    doubts=[COUNTS_CLEAR_AIR],
    example={target: 99.99, **SITE},
    sampled={**planning.longest_hop.sampled, **SAMPLED},
    conditioning=planning.NEAR_100,
    checks=[
        worked("13.2099922", {target: 99.99, **SITE, **SNOW}),
        worked("56.8603110", {target: 99.9987, **SITE, f: 7.4, S: 11.5}),
    ],
)
