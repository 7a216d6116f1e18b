"""The planner's questions: the margin that a link needs, and the longest hop that a radio spans."""

from radiospec_codegen.language import (
    Max,
    Min,
    Piecewise,
    between,
    computed,
    conditioning,
    const,
    convert,
    decreasing,
    equal,
    equation,
    extrapolated,
    given,
    let,
    otherwise,
    procedure,
    root,
    section,
    tends_to,
)

from ..common import SEPARATE, d, f, latitude
from ..p676_13.attenuation import specific_attenuation as gas_per_km
from . import rain_cross_polar as xpd
from .budget import BUDGET_DEFAULTS, LOSSY, RADIO, margin_at_distance
from .combined_outage import ALL_YEAR, EQUIPMENT_DEFAULTS, WHOLE_EQUIPMENT, is_dual
from .diffraction import gamma_a
from .link import (
    CLEAR_AIR_PARTS,
    CLIMATE,
    DOUBTS,
    EQUIPMENT,
    HOP,
    ORDINARY,
    PATH,
    unprotected_year,
)
from .link_quantities import G_rx, G_tx, M, P_min, P_tx, d_max, p_clear, p_min, p_out, p_wet, target
from .quantities import C0_I, XPIF, dN_1
from .rain import (
    attenuation_001,
    far_from_equator,
    high_latitude_ratio,
    low_latitude_ratio,
    percentage_law,
)
from .rain_cross_polar_quantities import U_0
from .rain_quantities import A_001, R_001, p_rain
from .rain_quantities import margin as F
from .rain_quantities import p_year as p

section(
    "7",
    "Planning for a target availability",
    "These undo the availability of a link. The rain method ends at 0.001 % of the year, so it "
    "cannot show 99.999 %: for such a target, and for one under 99 %, its law is carried further.",
)

RAIN_ABOUT = (
    "Share of an average year for which rain exceeds a margin, with the percentage law carried "
    "beyond 0.001 to 1 % and no warning of that. It goes no lower than where the law turns back"
)
rarest = Piecewise((const(1e-6, "%"), far_from_equator), (const(0.00085, "%"), otherwise))
any_law = extrapolated(percentage_law)

extrapolated_rain = equation(
    None,
    p_rain,
    Piecewise(
        (0, equal(A_001, 0)),
        (rarest, F >= any_law.at({p: rarest})),
        (ALL_YEAR, F <= any_law.at({p: 100})),
        (root(extrapolated(high_latitude_ratio), F / A_001, (p, 1e-6, 100)), far_from_equator),
        (root(extrapolated(low_latitude_ratio), F / A_001, (p, 0.00085, 100)), otherwise),
    ),
    name="extrapolated_rain_percent",
    about=f"{RAIN_ABOUT}: 1e-6 %, or 0.00085 % within 30° of the equator.",
    inputs=[F, A_001, latitude],
    checks=[
        computed("0.000470413072", {F: 71, A_001: 27, latitude: 48}, source=SEPARATE),
        computed("0.000470413072", {F: 71, A_001: 27, latitude: -30.1}, source=SEPARATE),
        computed("1.41871068e-6", {F: 171, A_001: 27, latitude: 48}, source=SEPARATE),
        computed("78.3303860", {F: 0.21, A_001: 27, latitude: 48}, source=SEPARATE),
        computed("100.000000", {F: 0.17, A_001: 27, latitude: 48}, source=SEPARATE),
        computed("1.52947868", {F: 1.3, A_001: 27, latitude: -12}, source=SEPARATE),
        computed("0.000850000000", {F: 39.1, A_001: 27, latitude: -12}, source=SEPARATE),
        decreasing(F),
    ],
    limits=[tends_to(0, when={A_001: 0})],
)

extrapolated_xpd = procedure(
    "extrapolated_rain_cross_polar_percent",
    "Share of an average year with cross-polar outage in rain, carried beyond 0.001 to 1 % with no "
    "warning of that.",
    inputs=xpd.curve_outage.inputs,
    defaults=xpd.USUAL,
    steps=[
        xpd.intercept,
        xpd.slope,
        xpd.equivalent_attenuation,
        xpd.parameter,
        xpd.exponent,
        let(
            p_wet,
            Piecewise(
                (0, equal(A_001, 0)),
                (convert(Min(extrapolated(xpd.outage_probability), 1), "%"), otherwise),
            ),
        ),
    ],
    sampled=xpd.BAND,
    checks=[
        computed("0.00763088120", {A_001: 27, f: 18, C0_I: 21, XPIF: 4, U_0: 12}, source=SEPARATE),
        computed("4.00870690", {A_001: 27, f: 18, C0_I: 49}, source=SEPARATE),
    ],
    limits=[tends_to(0, when={A_001: 0})],
)

OUTAGE_ABOUT = (
    "Share of an average year for which a link is out. Where `link_availability` gives a bound, "
    "this carries the rain law beyond its range, and warns."
)
RAIN_IN_RANGE = (
    equal(A_001, 0) | ((p_wet >= const(0.001, "%")) & (p_wet <= const(1, "%"))),
    "rain outage lies beyond 0.001 to 1 % of the year, where its law is extrapolated",
)
OUTAGE_DEFAULTS = {**EQUIPMENT_DEFAULTS, p_min: 0}
counted_rain = Piecewise(
    (0, equal(A_001, 0)),
    (Max(extrapolated_rain, extrapolated_xpd, p_min), is_dual),
    (Max(extrapolated_rain, p_min), otherwise),
)

extrapolated_outage = procedure(
    "extrapolated_outage_percent",
    OUTAGE_ABOUT,
    inputs=[F, *PATH, *OUTAGE_DEFAULTS],
    defaults=OUTAGE_DEFAULTS,
    steps=[
        *CLEAR_AIR_PARTS,
        let(
            p_clear,
            Piecewise((unprotected_year, given(unprotected_year)), (ALL_YEAR, otherwise)),
            "The fade curve has no value where (14) passes 100 %",
        ),
        attenuation_001,
        let(p_wet, counted_rain),
        let(p_out, Min(p_clear + p_wet, ALL_YEAR)),
    ],
    requires=WHOLE_EQUIPMENT,
    valid_if=[RAIN_IN_RANGE],
    doubts=DOUBTS,
    example={F: 31, **HOP},
    sampled=ORDINARY,
    checks=[
        computed("0.000953468750", {F: 63, **HOP}, source=SEPARATE),
        computed("0.000953468750", {F: 63, **HOP, p_min: 0.00073}, source=SEPARATE),
        computed("0.0182111945", {F: 63, **HOP, **EQUIPMENT}, source=SEPARATE),
        computed("0.000219595746", {F: 31, **HOP, R_001: 0, p_min: 0.00073}, source=SEPARATE),
        decreasing(F),
    ],
)

TARGETS = (
    "For targets from 99 % to just under 99.999 % it undoes `link_availability`, rain bound "
    "included. For others it carries the rain law beyond its range, and warns."
)
MARGIN_ABOUT = f"Least flat fade margin with which a link reaches an availability. {TARGETS}"
HOP_ABOUT = (
    "Longest path, from 10 m to 300 km, on which a radio reaches an availability. The altitudes "
    f"stay as given, and clearance is not tested. {TARGETS}"
)
NO_MARGIN = (
    "no margin is enough: selective or cross-polar outage, or the least outage of the rain law, "
    "already exceeds what the target allows"
)
NO_HOP = "the target is missed even at 10 m, or met even at 300 km"
ALLOWANCE = [
    let(p_out, ALL_YEAR - target),
    let(
        p_min,
        Piecewise((const(0.001, "%"), target < const(99.999, "%")), (0, otherwise)),
        "Rain counts as at least the end of its range, if the target leaves room for that",
    ),
]
NEAR_100 = conditioning(
    "The allowed outage is the difference of two numbers near 100.", relative=1e-9
)

required_margin = procedure(
    "required_margin_db",
    MARGIN_ABOUT,
    inputs=[target, *PATH, *EQUIPMENT_DEFAULTS],
    defaults=EQUIPMENT_DEFAULTS,
    steps=[*ALLOWANCE, let(M, root(extrapolated_outage, p_out, (F, 0, 1000), reason=NO_MARGIN))],
    doubts=DOUBTS,
    example={target: 99.99, **HOP},
    sampled={**ORDINARY, XPIF: between(20, 25)},
    conditioning=NEAR_100,
    checks=[
        computed("21.0511016", {target: 99.973, **HOP, **EQUIPMENT}, source=SEPARATE),
        computed("48.2987091", {target: 99.9989, **HOP, d: 47, f: 4.3}, source=SEPARATE),
        computed("62.1444380", {target: 99.999, **HOP}, source=SEPARATE),
    ],
)

HOP_INPUTS = [P_tx, G_tx, G_rx, P_min, *BUDGET_DEFAULTS, *EQUIPMENT_DEFAULTS]
HOP_DEFAULTS = {**BUDGET_DEFAULTS, **EQUIPMENT_DEFAULTS}
SITE = {f: 18, **CLIMATE, **RADIO}

longest_hop = procedure(
    "longest_hop_km",
    HOP_ABOUT,
    inputs=[target, *PATH[1:], *HOP_INPUTS],
    defaults=HOP_DEFAULTS,
    steps=[
        *ALLOWANCE,
        let(gamma_a, gas_per_km),
        let(
            d_max,
            root(
                extrapolated_outage.at({F: margin_at_distance}),
                p_out,
                (d, 0.01, 300),
                reason=NO_HOP,
            ),
        ),
    ],
    doubts=DOUBTS,
    example={target: 99.99, **SITE},
    sampled={f: between(8, 25), dN_1: between(-500, -150)},
    conditioning=NEAR_100,
    checks=[
        computed("21.2351021", {target: 99.973, **SITE, **LOSSY, **EQUIPMENT}, source=SEPARATE),
        computed("7.32267194", {target: 99.9993, **SITE}, source=SEPARATE),
    ],
)
