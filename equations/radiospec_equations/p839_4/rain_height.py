"""The rain height above the 0 °C isotherm."""

from radiospec_codegen.language import between, const, equation, from_file, quantity, section

from ..p838_3.specific_attenuation import WORKBOOK

section("", "Rain height")

h_0 = quantity(
    "h_0",
    "isotherm_height",
    "km",
    "Mean annual height of the 0 °C isotherm above sea level",
    typical=(0, 6.3),
    plausible=[(between(-0.5, 9), "it may be in metres")],
)
h_R = quantity(
    "h_R", "rain_height", "km", "Mean annual rain height above sea level", typical=(0.4, 6.7)
)

rain_height = equation(
    None,
    h_R,
    h_0 + const(0.36, "km"),
    example={h_0: 2.1},
    checks=[
        from_file(
            "outside",
            "checks/workbook.csv",
            inputs={h_0: "isotherm_height_km"},
            result="rain_height_km",
            source=WORKBOOK,
            relative=1e-12,
        )
    ],
)
