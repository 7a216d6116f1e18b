"""Rain outage beyond the percentages of time for which its law is stated."""

from radiospec_codegen.language import (
    Piecewise,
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

from ..common import SEPARATE, f
from ..p530_12 import rain_cross_polar as xpd_12
from ..p530_12 import rain_extrapolation as earlier
from ..p530_12.combined_outage import ALL_YEAR
from ..p530_12.rain_quantities import A_001, p_rain
from ..p530_12.rain_quantities import margin as F
from ..p530_12.rain_quantities import p_year as p
from . import rain_cross_polar as xpd
from .rain import C_2, C_3, READING, curvature, factor, law, reading, slope, weight

section("2.4.7", "Outage by rain, beyond the range of its law", earlier.WHY)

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
