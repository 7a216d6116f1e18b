"""The pressure and density of water vapour, from the relative humidity."""

from functools import partial

from radiospec_codegen.language import (
    above,
    at_most,
    between,
    computed,
    const,
    equation,
    exp,
    from_file,
    increasing,
    non_negative,
    positive,
    procedure,
    quantity,
    reuse,
    section,
)

from ..common import SEPARATE
from ..p676_13 import lines
from ..p676_13.quantities import UNSATURATED, T, e, rho
from ..p676_13.quantities import p as P_d
from ..p838_3.specific_attenuation import WORKBOOK
from .refractivity import N, P, dry_pressure, from_total_pressure

section("1", "Water vapour")

t = quantity(
    "t",
    "temperature",
    "degC",
    "Temperature of the air",
    domain=above(-273.15),
    typical=(-80, 50),
    plausible=[(at_most(70), "it may be in kelvin or degrees Fahrenheit")],
)
H = quantity("H", "relative_humidity", "%", "Relative humidity", domain=between(0, 100))
e_s = quantity(
    "e_s",
    "saturation_pressure",
    "hPa",
    "Saturation pressure of water vapour",
    domain=non_negative,
    typical=(0.1, 120),
)
EF = quantity(
    r"\mathit{EF}",
    "enhancement_factor",
    "",
    "Ratio of the saturation pressure in air to that of pure vapour",
    domain=positive,
)

ICE = "The constants for ice were not confirmed against ITU's text or figures."
COLUMNS = {P: "total_pressure_hpa", T: "temperature_k", H: "relative_humidity_percent"}
workbook_rows = partial(
    from_file, "outside", "../p676_13/checks/humidity.csv", source=WORKBOOK, relative=1e-12
)

celsius = equation(
    None,
    t,
    T - 273.15,
    about="Temperature in degrees Celsius.",
    empirical=True,
    checks=[computed("22.200000", {T: 295.35}, source=SEPARATE)],
)

water_enhancement = equation(
    "9",
    EF,
    1 + 1e-4 * (7.2 + P * (0.0320 + 5.9e-6 * t**2)),
    name="water_enhancement_factor",
    part="factor over water",
    about="Enhancement factor over water.",
    empirical=True,
    checks=[computed("1.0044872474", {t: 37, P: 940}, source=SEPARATE)],
)

ice_enhancement = equation(
    "9",
    EF,
    1 + 1e-4 * (2.2 + P * (0.0383 + 6.4e-6 * t**2)),
    name="ice_enhancement_factor",
    part="factor over ice",
    about="Enhancement factor over ice.",
    empirical=True,
    doubts=[ICE],
    checks=[computed("1.0049325584", {t: -43, P: 940}, source=SEPARATE)],
)

over_water = equation(
    "9",
    e_s,
    water_enhancement * 6.1121 * exp((18.678 - t / 234.5) * t / (t + 257.14)),
    name="water_saturation_pressure_hpa",
    part="water",
    about="Saturation pressure of water vapour over water.",
    empirical=True,
    inputs=[t, P],
    valid={t: between(-40, 50)},
    doubts=["The range of temperature was not confirmed against ITU's text."],
    checks=[computed("63.0806412", {t: 37, P: 940}, source=SEPARATE), increasing(t)],
)

over_ice = equation(
    "9",
    e_s,
    ice_enhancement * 6.1115 * exp((23.036 - t / 333.7) * t / (t + 279.82)),
    name="ice_saturation_pressure_hpa",
    part="ice",
    about="Saturation pressure of water vapour over ice.",
    empirical=True,
    inputs=[t, P],
    valid={t: between(-80, 0)},
    doubts=[ICE],
    checks=[computed("0.0915373124", {t: -43, P: 940}, source=SEPARATE), increasing(t)],
)

from_humidity = equation(
    "8",
    e,
    H * e_s / const(100, "%"),
    name="vapour_pressure_from_humidity_hpa",
    checks=[computed("19.062900", {H: 71.8, e_s: 26.55}, source=SEPARATE)],
)

from_density = reuse(
    lines.vapour_pressure,
    "10",
    name="vapour_pressure_from_density_hpa",
    valid_if=[UNSATURATED],
    example={rho: 7.5, T: 288.15},
)

vapour_density = equation(
    None,
    rho,
    const(216.7, "g*K/(m^3*hPa)") * e / T,
    about="Density of the water vapour: (10) solved for it.",
    valid_if=[UNSATURATED],
    example={e: 10, T: 288.15},
    checks=[
        workbook_rows(
            inputs={e: "vapour_pressure_hpa", T: "temperature_k"}, result="vapour_density_g_per_m3"
        )
    ],
)

moist_air = procedure(
    "moist_air",
    "From a weather station's readings to the dry pressure and vapour density that P.676 takes, "
    "and the refractivity. The humidity is relative to water.",
    inputs=[P, T, H],
    steps=[celsius, over_water, from_humidity, dry_pressure, vapour_density, from_total_pressure],
    outputs=[P_d, e, rho, N],
    example={P: 1013.25, T: 293.15, H: 60},
    checks=[
        *(workbook_rows(inputs=COLUMNS, result=q.key, output=q) for q in (P_d, e, rho)),
        computed("329.428810", {P: 1013.25, T: 293.15, H: 60}, source=SEPARATE, output=N),
    ],
)
