"""Rain outage beyond the percentages of time for which its law is stated."""

from radiospec_codegen.language import (
    Min,
    Piecewise,
    computed,
    const,
    convert,
    decreasing,
    equal,
    equation,
    extrapolated,
    let,
    otherwise,
    procedure,
    root,
    section,
    tends_to,
)

from ..common import SEPARATE, f, latitude, worked_cases
from . import rain_cross_polar as xpd
from .combined_outage import ALL_YEAR
from .link_quantities import p_wet
from .quantities import C0_I, XPIF
from .rain import far_from_equator, high_latitude_ratio, low_latitude_ratio, percentage_law
from .rain_cross_polar_quantities import U_0
from .rain_quantities import A_001, p_rain
from .rain_quantities import margin as F
from .rain_quantities import p_year as p

WHY = (
    "The rain law is stated for 0.001 to 1 % of the year, and a target of 99.999 % leaves rain "
    "less than that. The law goes on falling down to a turning point, and is followed that far."
)

section("2.4.7", "Outage by rain, beyond the range of its law", WHY)

RAIN_ABOUT = (
    "Percentage of an average year for which rain exceeds a margin, with the percentage law "
    "extrapolated beyond 0.001 to 1 % and no warning of that. It goes no lower than where the law "
    "turns back"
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
        *worked_cases(
            "checks/extrapolated_rain_percent.csv", inputs=[F, A_001, latitude], result=[p_rain]
        ),
        decreasing(F),
    ],
    limits=[tends_to(0, when={A_001: 0})],
)

extrapolated_xpd = procedure(
    "extrapolated_rain_cross_polar_percent",
    "Percentage of an average year with cross-polar outage in rain, extrapolated beyond 0.001 to "
    "1 % with no warning of that.",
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
