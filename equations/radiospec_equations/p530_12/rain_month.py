"""Rain attenuation in the average worst month."""

from radiospec_codegen.language import (
    between,
    const,
    decreasing,
    extrapolated,
    let,
    procedure,
    section,
    tends_to,
)

from ..common import d, f, latitude, tilt
from ..p841_7.conversion import GLOBAL, Q_1, annual, beta, p_w, worst_month
from ..p841_7.conversion import p as p_annual
from .rain import LINK, TROPICAL, attenuation_001, attenuation_ratio, rain_percent
from .rain_quantities import A_001, R_001, A_p, p_year, worked

section(
    "2.4.1",
    "Rain: the worst month",
    "P.841 converts percentages of time between the worst month and an average year.",
)

IN_RANGE = (
    (p_annual >= const(0.001, "%")) & (p_annual <= const(1, "%")),
    "worst_month_percent stands for a percentage of the year outside the range of validity, 0.001 "
    "to 1 %",
)
WET_CLIMATE = {Q_1: 2.82, beta: 0.15}

month_attenuation = procedure(
    "rain_worst_month_attenuation_db",
    "Rain attenuation of a link exceeded for a percentage of the average worst month.",
    inputs=[p_w, d, f, R_001, tilt, latitude, Q_1, beta],
    defaults=GLOBAL,
    steps=[
        annual,
        attenuation_001,
        let(A_p, A_001 * extrapolated(attenuation_ratio.at({p_year: p_annual}))),
    ],
    valid_if=[IN_RANGE],
    example={p_w: 0.05, **LINK},
    sampled={p_w: between(0.02, 2), d: between(1, 60), f: between(5, 40)},
    checks=[
        worked("34.750437", {p_w: 0.05, **LINK, **GLOBAL}),
        worked("15.154170", {p_w: 0.3, **TROPICAL, **WET_CLIMATE}),
        decreasing(p_w),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)

month_percent = procedure(
    "rain_worst_month_percent",
    "Percentage of the average worst month for which rain on a link exceeds an attenuation. Beyond "
    "the method's 0.001 to 1 % of the year it is NaN with a warning. Without rain it is 0.",
    inputs=[A_p, d, f, R_001, tilt, latitude, Q_1, beta],
    defaults=GLOBAL,
    steps=[let(p_annual, rain_percent), worst_month],
    example={A_p: 30, **LINK},
    sampled=rain_percent.sampled,
    checks=[
        worked("0.070025823", {A_p: 30, **LINK, **GLOBAL}),
        worked("0.20578097", {A_p: 19, **TROPICAL, **WET_CLIMATE}),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)
