"""The sums over all lines: specific attenuation, and a level path."""

from functools import partial

from radiospec_codegen.language import (
    Sum,
    between,
    computed,
    equation,
    from_file,
    outside,
    procedure,
    section,
    tends_to,
)

from ..common import SEPARATE, d, f
from ..p838_3.specific_attenuation import WORKBOOK
from . import lines
from .quantities import A, N_o, N_w, T, delta, e, gamma, gamma_o, gamma_w, p, rho, w, width

section("1", "Specific attenuation")

MODELLED = {f: between(1, 1000)}
SPLIT = (
    "P.676-10 prints (2a) and (2b) as one equation, (2). These two numbers were not seen in print."
)
STANDARD = {f: 20, p: 1013.25, T: 288.15, rho: 7.5}
COLUMNS = {
    f: "frequency_ghz",
    p: "dry_pressure_hpa",
    T: "temperature_k",
    rho: "vapour_density_g_per_m3",
}
workbook_rows = partial(from_file, "outside", inputs=COLUMNS, source=WORKBOOK, relative=1e-12)
workbook_value = partial(outside, source=WORKBOOK, relative=1e-12)

oxygen_shape = lines.line_shape.at(
    {width: lines.oxygen_width.at({w: lines.oxygen_pressure_width}), delta: lines.interference}
)
water_shape = lines.line_shape.at(
    {width: lines.water_width.at({w: lines.water_pressure_width}), delta: 0}
)

oxygen_refractivity = equation(
    "2a",
    N_o,
    Sum(lines.oxygen_strength * oxygen_shape, over=lines.oxygen_lines) + lines.dry_continuum,
    inputs=[f, p, e, T],
    empirical=True,
    valid=MODELLED,
    doubts=[SPLIT],
    checks=[workbook_value("0.00326471166972736", {f: 20, **lines.WORKBOOK_AIR})],
)

water_refractivity = equation(
    "2b",
    N_w,
    Sum(lines.water_strength * water_shape, over=lines.water_lines),
    inputs=[f, p, e, T],
    empirical=True,
    valid=MODELLED,
    doubts=[SPLIT],
    checks=[workbook_value("0.026661347476679", {f: 20, **lines.WORKBOOK_AIR})],
    limits=[tends_to(0, when={e: 0})],
)

oxygen_term = equation(
    "1",
    gamma_o,
    0.1820 * f * N_o,
    name="oxygen_term_db_per_km",
    part="dry air",
    about="Specific attenuation of dry air, from its imaginary refractivity.",
    empirical=True,
    checks=[workbook_value("0.0118835504778076", {f: 20, N_o: 0.00326471166972736})],
)

water_term = equation(
    "1",
    gamma_w,
    0.1820 * f * N_w,
    name="water_vapour_term_db_per_km",
    part="water vapour",
    about="Specific attenuation of water vapour, from its imaginary refractivity.",
    empirical=True,
    checks=[workbook_value("0.0970473048151117", {f: 20, N_w: 0.026661347476679})],
)

total = equation(
    "1",
    gamma,
    gamma_o + gamma_w,
    name="sum_of_gases_db_per_km",
    part="sum",
    about="Specific attenuation of dry air and water vapour together.",
    checks=[
        workbook_rows(
            "checks/layers.csv",
            inputs={gamma_o: "gamma_o_db_per_km", gamma_w: "gamma_w_db_per_km"},
            result="gamma_db_per_km",
        )
    ],
)

oxygen_attenuation = procedure(
    "oxygen_attenuation_db_per_km",
    "Specific attenuation of dry air: the oxygen lines and the dry continuum.",
    inputs=[f, p, T, rho],
    steps=[lines.vapour_pressure, oxygen_refractivity, oxygen_term],
    example=STANDARD,
    checks=[
        workbook_rows(f"checks/{name}.csv", result="gamma_o_db_per_km")
        for name in ("layers", "humidity")
    ],
    limits=[tends_to(0, when={p: 0})],
)

water_vapour_attenuation = procedure(
    "water_vapour_attenuation_db_per_km",
    "Specific attenuation of water vapour.",
    inputs=[f, p, T, rho],
    steps=[lines.vapour_pressure, water_refractivity, water_term],
    example=STANDARD,
    checks=[
        workbook_rows(f"checks/{name}.csv", result="gamma_w_db_per_km")
        for name in ("layers", "humidity")
    ],
    limits=[tends_to(0, when={rho: 0})],
)

specific_attenuation = procedure(
    "specific_attenuation_db_per_km",
    "Specific attenuation of the gases of the air, summed line by line.",
    inputs=[f, p, T, rho],
    steps=[oxygen_attenuation, water_vapour_attenuation, total],
    example=STANDARD,
    checks=[
        workbook_rows("checks/spectrum.csv", result="gamma_db_per_km"),
        computed("750.517624", {f: 760, p: 870, T: 271.4, rho: 3.1}, source=SEPARATE),
    ],
)

section("2.1", "Terrestrial paths")

level_path = equation(
    "10",
    A,
    gamma * d,
    name="level_path_db",
    about="Attenuation of a level or nearly level path close to the ground.",
    checks=[computed("1.9057500", {gamma: 0.1089, d: 17.5}, source=SEPARATE)],
)

path_attenuation = procedure(
    "path_attenuation_db",
    "Attenuation by gases of a level or nearly level path close to the ground.",
    inputs=[d, f, p, T, rho],
    steps=[specific_attenuation, level_path],
    example={d: 20, **STANDARD},
    checks=[computed("1.66276141", {d: 17.5, f: 23, p: 870, T: 271.4, rho: 3.1}, source=SEPARATE)],
)
