"""The map of the 0 °C isotherm."""

from radiospec_codegen.language import computed, fallback, grid, let, procedure, quantity, section

from ..common import latitude, longitude
from ..p1144_13.reading import ARCHIVES, IN_CELL, MADE_UP, bilinear_steps
from ..p2001_6.great_circle import path_centre
from .rain_height import h_0, rain_height

section("", "The map")

h_R = quantity("h_R", "mean_rain_height", "m", "Mean annual rain height above sea level")

ISOTHERM = grid(
    "p839_h0",
    h_0,
    (121, 241),
    files=["h0.txt"],
    source="ITU-R P.839-4",
    download=ARCHIVES + "R-REC-P.839-4-201309-I!!ZIP-E.zip",
    values=(-1, 10),
    landmarks=[(0, 0, 2.096), (59, 69, 4.604), (120, 240, 2.88)],
    lookalikes={"ESA0HEIGHT.TXT": "the map of P.839-3, which P.839-4 replaced"},
)

LONDON = {latitude: 51.5, longitude: -0.14}

ISOTHERM_CELL = {ISOTHERM: {(25, 239): 2.13, (25, 240): 2.47, (26, 239): 1.96, (26, 240): 2.81}}

mapped_isotherm_height = procedure(
    "mapped_isotherm_height_km",
    "Mean annual height of the 0 °C isotherm above sea level, from the map.",
    inputs=[latitude, longitude],
    steps=bilinear_steps(ISOTHERM, 90, 0, 1.5),
    example=LONDON,
    checks=[
        computed("2.63904800", IN_CELL, nodes=ISOTHERM_CELL, source=MADE_UP),
        computed(
            "2.42466667",
            {latitude: -90, longitude: 103.3},
            nodes={ISOTHERM: {(120, 68): 2.13, (120, 69): 2.47}},
            source=MADE_UP,
        ),
    ],
)

mapped_rain_height = procedure(
    "mapped_rain_height_m",
    "Mean annual rain height above sea level, from the map: in metres, as P.530 takes it.",
    inputs=[latitude, longitude],
    steps=[mapped_isotherm_height, let(h_R, rain_height)],
    example=LONDON,
    checks=[computed("2999.04800", IN_CELL, nodes=ISOTHERM_CELL, source=MADE_UP)],
)

fallback(latitude, path_centre)
fallback(longitude, path_centre)
fallback(h_0, mapped_isotherm_height)
fallback(h_0, path_centre, mapped_isotherm_height)
