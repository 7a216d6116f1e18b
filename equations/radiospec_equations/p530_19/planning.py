"""The planner's questions: the margin that a link needs, and the longest hop that a radio spans."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    decreasing,
    let,
    otherwise,
    procedure,
    refuse,
    section,
)

from ..common import f, worked_cases
from ..p530_12 import planning as earlier
from ..p530_12.budget import BUDGET_DEFAULTS, RADIO
from ..p530_12.clear_air import PROTECTED
from ..p530_12.link_quantities import M, d_max, p_clear, p_out, p_unaided, receivers, target
from ..p530_12.planning import (
    LONGEST,
    NO_LIMIT,
    hop_in_range,
    hop_steps,
    margin_in_range,
    margin_steps,
    total_outage_steps,
)
from ..p530_12.rain_quantities import margin as F
from ..p530_12.whole_link import COUNTS_CLEAR_AIR
from .clear_air import HIGH, NEEDS_SITE, OPTIONAL_SITE, SHORT_PATH, clear_air, has_site, unprotected
from .link import DOUBTS
from .precipitation import precipitation
from .rain import READING, attenuation_001, reading
from .rain_extrapolation import extrapolated_rain, extrapolated_xpd
from .whole_link import CLIMATE, FEW_HEIGHTS, HOP, OPTIONS, ORDINARY, PATH

section("7", earlier.TITLE, earlier.PURPOSE)

OUTAGE_INPUTS = [F, *PATH, *earlier.OUTAGE_DEFAULTS, reading]

extrapolated_outage = procedure(
    "extrapolated_outage_percent",
    earlier.OUTAGE_ABOUT,
    inputs=OUTAGE_INPUTS,
    defaults={**earlier.OUTAGE_DEFAULTS, **READING},
    steps=[
        let(p_clear, unprotected[p_unaided]),
        *total_outage_steps(attenuation_001, extrapolated_rain, extrapolated_xpd),
    ],
    valid_if=[earlier.RAIN_IN_RANGE],
    doubts=DOUBTS,
    example={F: 31, **HOP},
    sampled=ORDINARY,
    checks=[
        *worked_cases(
            "checks/extrapolated_outage_percent.csv", inputs=OUTAGE_INPUTS, result=[p_out]
        ),
        decreasing(F),
    ],
)

MARGIN_INPUTS = [target, *PATH, *OPTIONS]

required_margin = procedure(
    "required_margin_db",
    earlier.MARGIN_ABOUT,
    inputs=MARGIN_INPUTS,
    defaults={**OPTIONAL_SITE, **OPTIONS},
    steps=margin_steps(clear_air, precipitation),
    valid_if=[margin_in_range(precipitation)],
    doubts=[COUNTS_CLEAR_AIR],
    example={target: 99.99, **HOP},
    sampled={**ORDINARY, **PROTECTED, **FEW_HEIGHTS, target: between(95, 99.998)},
    conditioning=earlier.NEAR_100,
    checks=worked_cases("checks/required_margin_db.csv", inputs=MARGIN_INPUTS, result=[M]),
)

SITE = {f: 18, **CLIMATE, **RADIO}
LONGEST_HOP_INPUTS = [target, *PATH[1:], *earlier.HOP_INPUTS, *OPTIONS]

longest_hop = procedure(
    "longest_hop_km",
    f"{earlier.HOP_ABOUT} The inputs for multipath may be left out if the answer is under 5 km.",
    inputs=LONGEST_HOP_INPUTS,
    defaults={**OPTIONAL_SITE, **BUDGET_DEFAULTS, **OPTIONS},
    steps=hop_steps(
        clear_air,
        precipitation,
        step_at=SHORT_PATH,
        limit=Piecewise((LONGEST, has_site), (SHORT_PATH, otherwise)),
        beyond=Piecewise(
            (NO_LIMIT, has_site), (refuse(f"the target is met at 5 km; {NEEDS_SITE}"), otherwise)
        ),
    ),
    valid_if=[hop_in_range(precipitation)],
    doubts=[COUNTS_CLEAR_AIR],
    example={target: 99.99, **SITE},
    sampled={f: between(8, 25), **HIGH, **FEW_HEIGHTS, receivers: 2},
    conditioning=earlier.NEAR_100,
    checks=worked_cases("checks/longest_hop_km.csv", inputs=LONGEST_HOP_INPUTS, result=[d_max]),
)
