"""The planner's questions: the margin that a link needs, and the longest hop that a radio spans."""

from radiospec_codegen.language import (
    Max,
    Min,
    Piecewise,
    between,
    computed,
    const,
    decreasing,
    equal,
    extrapolated,
    let,
    otherwise,
    procedure,
    reuse,
    root,
    section,
    tends_to,
)

from ..common import SEPARATE, d, f
from ..p530_12 import planning as earlier
from ..p530_12 import rain_cross_polar as xpd_12
from ..p530_12.budget import LOSSY, RADIO, margin_at_distance
from ..p530_12.combined_outage import ALL_YEAR, EQUIPMENT_DEFAULTS, WHOLE_EQUIPMENT, is_dual
from ..p530_12.diffraction import gamma_a
from ..p530_12.link import EQUIPMENT
from ..p530_12.link_quantities import M, P_min, P_t, d_max, p_clear, p_min, p_out, p_wet, target
from ..p530_12.planning import ALLOWANCE
from ..p530_12.quantities import XPIF, h_e, h_r
from ..p530_12.rain_quantities import A_001, R_001, p_rain
from ..p530_12.rain_quantities import margin as F
from ..p530_12.rain_quantities import p_year as p
from ..p676_13.attenuation import specific_attenuation as gas_per_km
from . import rain_cross_polar as xpd
from .combined_outage import clear_air_total
from .link import (
    CLEAR_AIR_PARTS,
    CLIMATE,
    DOUBTS,
    HOP,
    ORDINARY,
    PATH,
    SHORT_PATH,
    TO_YEAR,
    is_short,
)
from .rain import C_2, C_3, READING, attenuation_001, curvature, factor, law, reading, slope, weight

section(
    "7",
    "Planning for a target availability",
    "These undo the availability of a link. The rain method ends at 0.001 % of the year, so it "
    "cannot show 99.999 %: for such a target, and for one under 99 %, its law is carried further.",
)

rarest = const(1.01, "%") * 10 ** (-C_2 / (2 * C_3))
any_law = extrapolated(law)

extrapolated_rain = procedure(
    "extrapolated_rain_percent",
    f"{earlier.RAIN_ABOUT}, which depends on the frequency.",
    inputs=[F, A_001, f, reading],
    defaults=READING,
    steps=[
        weight,
        factor,
        slope,
        curvature,
        let(
            p_rain,
            Piecewise(
                (0, equal(A_001, 0)),
                (rarest, F >= A_001 * any_law.at({p: rarest})),
                (ALL_YEAR, F <= A_001 * any_law.at({p: 100})),
                (root(any_law, F / A_001, (p, rarest, 100)), otherwise),
            ),
        ),
    ],
    checks=[
        computed("0.000657794828", {F: 57, A_001: 27, f: 18}, source=SEPARATE),
        computed("2.35114062e-5", {F: 171, A_001: 27, f: 18}, source=SEPARATE),
        computed("62.1897423", {F: 0.13, A_001: 27, f: 18}, source=SEPARATE),
        computed("100.000000", {F: 0.08, A_001: 27, f: 18}, source=SEPARATE),
        decreasing(F),
    ],
    limits=[tends_to(0, when={A_001: 0})],
)

extrapolated_xpd = reuse(
    earlier.extrapolated_xpd,
    None,
    replacing={xpd_12.slope: xpd.slope},
    checks=earlier.extrapolated_xpd.all_checks,
)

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
        *CLEAR_AIR_PARTS,
        let(P_t, Min(clear_air_total, 1)),
        TO_YEAR,
        attenuation_001,
        let(p_wet, counted_rain),
        let(p_out, Min(p_clear + p_wet, ALL_YEAR)),
    ],
    requires=WHOLE_EQUIPMENT,
    valid_if=[earlier.RAIN_IN_RANGE],
    doubts=DOUBTS,
    example={F: 31, **HOP},
    sampled=ORDINARY,
    checks=[
        computed("0.000710419996", {F: 63, **HOP}, source=SEPARATE),
        computed("0.000930075412", {F: 63, **HOP, p_min: 0.00093}, source=SEPARATE),
        computed("0.0201256529", {F: 63, **HOP, **EQUIPMENT}, source=SEPARATE),
        computed("0.000161785290", {F: 31, **HOP, R_001: 0, p_min: 0.00073}, source=SEPARATE),
        decreasing(F),
    ],
)

is_dry = equal(R_001, 0)

required_margin = procedure(
    "required_margin_db",
    earlier.MARGIN_ABOUT,
    inputs=[target, *PATH, *EQUIPMENT_DEFAULTS, reading],
    defaults={**EQUIPMENT_DEFAULTS, **READING},
    steps=[
        *ALLOWANCE,
        let(
            M,
            Piecewise(
                (0, is_dry & is_short),
                (
                    root(extrapolated_outage, p_out, (F, 0, 1000), reason=earlier.NO_MARGIN),
                    otherwise,
                ),
            ),
            "Nothing fades a short, dry path",
        ),
    ],
    requires=WHOLE_EQUIPMENT,
    doubts=DOUBTS,
    example={target: 99.99, **HOP},
    sampled={**ORDINARY, XPIF: between(20, 25)},
    conditioning=earlier.NEAR_100,
    checks=[
        computed("22.1453231", {target: 99.973, **HOP, **EQUIPMENT}, source=SEPARATE),
        computed("58.6340923", {target: 99.999, **HOP}, source=SEPARATE),
        computed("0.000000000000", {target: 99.97, **HOP, d: 4.9, R_001: 0}, source=SEPARATE),
    ],
)

outage_at_distance = extrapolated_outage.at({F: margin_at_distance})
any_outage = extrapolated(outage_at_distance)
ends_where_multipath_begins = (any_outage.at({d: SHORT_PATH}) <= p_out) & (
    any_outage.at({d: 5.000000001}) > p_out
)
SITE = {f: 18, **CLIMATE, **RADIO}

longest_hop = procedure(
    "longest_hop_km",
    earlier.HOP_ABOUT,
    inputs=[target, *PATH[1:], *earlier.HOP_INPUTS, reading],
    defaults={**earlier.HOP_DEFAULTS, **READING},
    steps=[
        *ALLOWANCE,
        let(gamma_a, gas_per_km),
        let(
            d_max,
            Piecewise(
                (
                    root(margin_at_distance, 0, (d, 0.01, SHORT_PATH), reason=earlier.NO_HOP),
                    is_dry & (margin_at_distance.at({d: SHORT_PATH}) < 0),
                ),
                (SHORT_PATH, ends_where_multipath_begins),
                (root(outage_at_distance, p_out, (d, 0.01, 300), reason=earlier.NO_HOP), otherwise),
            ),
            "Outage jumps where a short, dry path has no margin left, and where multipath begins",
        ),
    ],
    requires=WHOLE_EQUIPMENT,
    doubts=DOUBTS,
    example={target: 99.99, **SITE},
    sampled={f: between(8, 25), h_e: between(170, 400), h_r: between(170, 400)},
    conditioning=earlier.NEAR_100,
    checks=[
        computed("19.4184262", {target: 99.973, **SITE, **LOSSY, **EQUIPMENT}, source=SEPARATE),
        computed("8.74251863", {target: 99.9993, **SITE}, source=SEPARATE),
        computed("2.82923502", {target: 99.97, **SITE, f: 59, R_001: 0}, source=SEPARATE),
        computed("5.00000000", {target: 99.999, **SITE, P_min: -33, R_001: 0}, source=SEPARATE),
    ],
)
