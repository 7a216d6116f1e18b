"""The availability of a whole link, without diversity and with it."""

from radiospec_codegen.language import (
    holds,
    increasing,
    let,
    procedure,
    section,
)

from ..common import d, f, worked_cases
from ..p530_12 import link as earlier
from ..p530_12.budget import BUDGET_INPUTS, MARGIN_STEPS, RADIO
from ..p530_12.clear_air import DIVERSITY_DEFAULTS, PROTECTED, SAME_GAIN, SIGNATURE
from ..p530_12.combined_outage import EQUIPMENT_DEFAULTS, TO_AVAILABILITY
from ..p530_12.diversity_quantities import S
from ..p530_12.link_quantities import (
    F_given,
    P_t,
    P_tx,
    P_u,
    availability,
    p_out,
)
from ..p530_12.whole_link import COUNTS_CLEAR_AIR
from .clear_air import TO_YEAR, clear_air, unprotected
from .combined_outage import rain_total
from .rain import READING, attenuation_001, reading
from .rain_cross_polar import curve_outage as xpd_curve_outage
from .rain_outages import curve_outage
from .whole_link import HOP, ORDINARY, PATH

section("7", earlier.TITLE, earlier.PURPOSE)

ABOUT = f"{earlier.ABOUT} So is multipath on paths of up to 5 km, as the Recommendation allows."
DOUBTS = [COUNTS_CLEAR_AIR, TO_YEAR]

RAIN = earlier.rain_outage_steps(attenuation_001, curve_outage, xpd_curve_outage, rain_total)
DEFAULTS = {**earlier.DEFAULTS, **READING}
INPUTS = [*PATH, *BUDGET_INPUTS, *EQUIPMENT_DEFAULTS, reading]

link_availability = procedure(
    "link_availability",
    f"{earlier.SUMMARY} {ABOUT}",
    inputs=INPUTS,
    defaults=DEFAULTS,
    steps=[*MARGIN_STEPS, unprotected, *earlier.ONE_RECEIVER, *RAIN, *TO_AVAILABILITY],
    outputs=earlier.RESULTS,
    requires=earlier.link_availability.requires,
    doubts=DOUBTS,
    plot=[d, f, p_out],
    example={**HOP, **RADIO},
    sampled={**ORDINARY, F_given: None},
    checks=[
        *worked_cases("checks/link_availability.csv", inputs=INPUTS, result=earlier.RESULTS),
        increasing(P_tx, output=availability),
    ],
)

LONG_HOP = {**HOP, d: 47, f: 8.2, **SIGNATURE, F_given: 37}
DIVERSITY_INPUTS = [*link_availability.inputs, *DIVERSITY_DEFAULTS]

diversity_link_availability = procedure(
    "diversity_link_availability",
    earlier.diversity_link_availability.about,
    inputs=DIVERSITY_INPUTS,
    defaults={**DEFAULTS, **DIVERSITY_DEFAULTS},
    steps=[
        *MARGIN_STEPS,
        *(let(q, clear_air[q]) for q in earlier.PROTECTED_TOTALS),
        *RAIN,
        *TO_AVAILABILITY,
    ],
    outputs=earlier.DIVERSITY_RESULTS,
    requires=earlier.diversity_link_availability.requires,
    doubts=[*DOUBTS, SAME_GAIN],
    example={**LONG_HOP, S: 11.5},
    sampled={**ORDINARY, **PROTECTED, F_given: None},
    checks=[
        *worked_cases(
            "checks/diversity_link_availability.csv",
            inputs=DIVERSITY_INPUTS,
            result=earlier.DIVERSITY_RESULTS,
        ),
        holds(P_t <= P_u),
    ],
)
