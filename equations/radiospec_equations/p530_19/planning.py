"""The planner's questions: the margin that a link needs, and the longest hop that a radio spans."""

from radiospec_codegen.language import (
    Max,
    Min,
    Piecewise,
    between,
    decreasing,
    equal,
    let,
    otherwise,
    procedure,
    refuse,
    section,
)

from ..common import d, f, tilt
from ..p530_12 import planning as earlier
from ..p530_12.budget import BUDGET_DEFAULTS, LOSSY, RADIO
from ..p530_12.clear_air import CAN_WORK, PROTECTED
from ..p530_12.combined_outage import ALL_YEAR, WHOLE_EQUIPMENT, is_dual
from ..p530_12.diversity_quantities import S
from ..p530_12.link_quantities import P_min, p_clear, p_min, p_out, p_wet, receivers, target
from ..p530_12.planning import (
    LONGEST,
    NO_LIMIT,
    hop_in_range,
    hop_steps,
    margin_in_range,
    margin_steps,
)
from ..p530_12.quantities import XPIF
from ..p530_12.rain_quantities import A_001, R_001, worked
from ..p530_12.rain_quantities import margin as F
from ..p530_12.whole_link import COUNTS_CLEAR_AIR, EQUIPMENT, SNOW
from .clear_air import HIGH, NEEDS_SITE, OPTIONAL_SITE, SHORT_PATH, clear_air, has_site
from .link import DOUBTS, UNPROTECTED
from .precipitation import precipitation
from .rain import READING, attenuation_001, reading
from .rain_extrapolation import extrapolated_rain, extrapolated_xpd
from .whole_link import CLIMATE, FEW_HEIGHTS, HOP, OPTIONS, ORDINARY, PATH

section("7", earlier.TITLE, earlier.PURPOSE)

counted_rain = Piecewise(
    (0, equal(A_001, 0)),
    (Max(extrapolated_rain, extrapolated_xpd, p_min), is_dual),
    (Max(extrapolated_rain, p_min), otherwise),
)

extrapolated_outage = procedure(
    "extrapolated_outage_percent",
    earlier.OUTAGE_ABOUT,
    inputs=[F, *PATH, *earlier.OUTAGE_DEFAULTS, reading],
    defaults={**earlier.OUTAGE_DEFAULTS, **READING},
    steps=[
        *UNPROTECTED,
        attenuation_001,
        let(p_wet, counted_rain),
        let(p_out, Min(p_clear + p_wet, ALL_YEAR)),
    ],
    requires=WHOLE_EQUIPMENT,
    valid_if=[CAN_WORK, earlier.RAIN_IN_RANGE],
    doubts=DOUBTS,
    example={F: 31, **HOP},
    sampled=ORDINARY,
    checks=[
        worked("0.000710419996", {F: 63, **HOP}),
        worked("0.000930075412", {F: 63, **HOP, p_min: 0.00093}),
        worked("0.0201256529", {F: 63, **HOP, **EQUIPMENT}),
        worked("0.000161785290", {F: 31, **HOP, R_001: 0, p_min: 0.00073}),
        decreasing(F),
    ],
)

required_margin = procedure(
    "required_margin_db",
    earlier.MARGIN_ABOUT,
    inputs=[target, *PATH, *OPTIONS],
    defaults={**OPTIONAL_SITE, **OPTIONS},
    steps=margin_steps(clear_air, precipitation),
    valid_if=[margin_in_range(precipitation)],
    doubts=[COUNTS_CLEAR_AIR],
    example={target: 99.99, **HOP},
    sampled={**ORDINARY, **PROTECTED, **FEW_HEIGHTS, XPIF: between(20, 25)},
    conditioning=earlier.NEAR_100,
    checks=[
        worked("22.1453231", {target: 99.973, **HOP, **EQUIPMENT}),
        worked("58.6340923", {target: 99.999, **HOP}),
        worked("0.000000000000", {target: 99.97, **HOP, d: 4.9, R_001: 0}),
        worked("37.6868625", {target: 99.9989, **HOP, d: 47, f: 4.3}),
        worked("42.1815538", {target: 99.99, **HOP, **SNOW}),
        worked("32.3053116", {target: 99.9993, **HOP, d: 47, f: 8.2, S: 11.5}),
        worked("0.000000000000", {target: 95, **HOP, d: 4.9, **SNOW}),
    ],
)

SITE = {f: 18, **CLIMATE, **RADIO}

longest_hop = procedure(
    "longest_hop_km",
    f"{earlier.HOP_ABOUT} The inputs for multipath may be left out if the answer is under 5 km.",
    inputs=[target, *PATH[1:], *earlier.HOP_INPUTS, *OPTIONS],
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
    checks=[
        worked("19.4184262", {target: 99.973, **SITE, **LOSSY, **EQUIPMENT}),
        worked("8.74251863", {target: 99.9993, **SITE}),
        worked("2.82923502", {target: 99.97, **SITE, f: 59, R_001: 0}),
        worked("5.00000000", {target: 99.999, **SITE, P_min: -33, R_001: 0}),
        worked("13.2135361", {target: 99.99, **SITE, **SNOW}),
        worked("52.7000800", {target: 99.9987, **SITE, f: 7.4, S: 11.5}),
        worked("2.74389564", {target: 99.999, f: 38, R_001: 42, tilt: 90, **RADIO}),
    ],
)
