"""Rain on paths with passive repeaters."""

from radiospec_codegen.language import reuse, section

from ..common import f, tilt
from ..p530_12 import rain as rain_12
from ..p530_12 import rain_paths as earlier
from ..p530_12.rain_paths import LEGS, MIXED, d_H, d_leg, d_V
from ..p530_12.rain_quantities import R_001, A_p, p_year, worked
from .rain import READING, rain_attenuation, rain_percent, reading

section(
    "2.4.6.4",
    "Rain: paths with passive repeaters",
    "The legs must lie within a few degrees of parallel, or the attenuation comes out too low.",
)

CLIMATE = {f: 23, R_001: 42}

total_length = reuse(earlier.total_length, "98")
mixed_percent = reuse(earlier.mixed_percent, "99")

repeater_attenuation = reuse(
    earlier.repeater_attenuation,
    None,
    replacing={earlier.total_length: total_length, rain_12.rain_attenuation: rain_attenuation},
    inputs=[p_year, d_leg, f, R_001, tilt, reading],
    defaults=READING,
    checks=[worked("19.223564", {**LEGS, **CLIMATE})],
)

repeater_percent = reuse(
    earlier.repeater_percent,
    None,
    replacing={earlier.mixed_percent: mixed_percent, rain_12.rain_percent: rain_percent},
    inputs=[A_p, d_H, d_V, f, R_001, reading],
    defaults=READING,
    checks=[
        worked("0.017972422", {**MIXED, **CLIMATE}),
        worked("0.86748806", {A_p: 3.6, d_H: 0, d_V: 12, **CLIMATE}),
        worked("0.0012430829", {A_p: 70, d_H: 12, d_V: 0, **CLIMATE}),
    ],
)
