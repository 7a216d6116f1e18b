"""Rain attenuation in the average worst month."""

from radiospec_codegen.language import reuse, section

from ..common import d, f, tilt
from ..p530_12.rain_month import IN_RANGE
from ..p530_12.rain_quantities import R_001, A_p, worked
from ..p530_19 import rain as rain_19
from ..p530_19 import rain_month as later
from ..p841_7.conversion import p_w
from .rain import attenuation_001, attenuation_ratio, rain_percent

section(
    "2.4.1",
    "Rain: the worst month",
    "P.841 converts percentages of time between the worst month and an average year.",
)

LONG_HOP = {d: 45, f: 11, R_001: 42, tilt: 20}

month_attenuation = reuse(
    later.month_attenuation,
    None,
    replacing={
        rain_19.attenuation_001: attenuation_001,
        rain_19.attenuation_ratio: attenuation_ratio,
    },
    valid_if=[IN_RANGE],
    checks=[worked("25.157390", {p_w: 0.05, **LONG_HOP})],
)

month_percent = reuse(
    later.month_percent,
    None,
    replacing={rain_19.rain_percent: rain_percent},
    checks=[worked("0.12097441", {A_p: 17, **LONG_HOP})],
)
