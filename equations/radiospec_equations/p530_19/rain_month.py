"""Rain attenuation in the average worst month."""

from radiospec_codegen.language import decreasing, reuse, section, tends_to

from ..common import d, f, tilt
from ..p530_12 import rain as rain_12
from ..p530_12 import rain_month as earlier
from ..p530_12.rain_month import IN_RANGE, WET_CLIMATE
from ..p530_12.rain_quantities import R_001, A_p, worked
from ..p841_7.conversion import GLOBAL, Q_1, beta, p_w
from .rain import (
    OTHER_READING,
    PATH,
    READING,
    SHORT_HOP,
    attenuation_001,
    attenuation_ratio,
    rain_percent,
    reading,
)

section(
    "2.4.1",
    "Rain: the worst month",
    "P.841 converts percentages of time between the worst month and an average year.",
)

OTHER = {**SHORT_HOP, **WET_CLIMATE, **OTHER_READING}

month_attenuation = reuse(
    earlier.month_attenuation,
    None,
    replacing={
        rain_12.attenuation_001: attenuation_001,
        rain_12.attenuation_ratio: attenuation_ratio,
    },
    inputs=[p_w, d, f, R_001, tilt, Q_1, beta, reading],
    defaults={**GLOBAL, **READING},
    valid_if=[IN_RANGE],
    checks=[
        worked("32.595858", {p_w: 0.05, **PATH}),
        worked("16.039645", {p_w: 0.3, **OTHER}),
        decreasing(p_w),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)

month_percent = reuse(
    earlier.month_percent,
    None,
    replacing={rain_12.rain_percent: rain_percent},
    inputs=[A_p, d, f, R_001, tilt, Q_1, beta, reading],
    defaults={**GLOBAL, **READING},
    checks=[
        worked("0.061230458", {A_p: 30, **PATH}),
        worked("0.22101484", {A_p: 19, **OTHER}),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)
