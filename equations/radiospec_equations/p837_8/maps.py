"""The map of the rain rate exceeded for 0.01 % of the year."""

from radiospec_codegen.language import computed, fallback, grid, procedure, section

from ..common import latitude, longitude
from ..p530_12.rain_quantities import R_001
from ..p1144_13.reading import ARCHIVES, IN_CELL, MADE_UP, bilinear_steps
from ..p2001_6.great_circle import path_centre

section("", "The map of Annex 1")

RAIN_RATE = grid(
    "p837_r001",
    R_001,
    (1441, 2881),
    files=["R001.TXT"],
    source="ITU-R P.837-8 or P.837-7",
    download=ARCHIVES + "R-REC-P.837-8-202509-I!!ZIP-E.zip",
    values=(0, 500),
    landmarks=[(720, 1440, 78.903), (736, 2256, 96.472), (1440, 2880, 6.066), (0, 1440, 0)],
)

RAIN_RATE_CELL = {
    RAIN_RATE: {(1131, 1438): 23.1, (1131, 1439): 27.4, (1132, 1438): 31.9, (1132, 1439): 25.3}
}

mapped_rain_rate = procedure(
    "mapped_rain_rate_mm_per_h",
    "One-minute rain rate exceeded for 0.01 % of an average year, from the map. It is within 0.3 "
    "mm/h of the full method on 99.9 % of the Earth, and 0 in some deserts.",
    inputs=[latitude, longitude],
    steps=bilinear_steps(RAIN_RATE, -90, -180, 0.125),
    valid_if=[(R_001 > 0, "the mapped rain is zero: latitude and longitude may be swapped")],
    example={latitude: 51.5, longitude: -0.14},
    doubts=["Tried on the map of P.837-7. That of P.837-8 is reported to be the same file."],
    checks=[
        computed("26.2820800", IN_CELL, nodes=RAIN_RATE_CELL, source=MADE_UP),
        computed(
            "6.62000000",
            {latitude: 90, longitude: 103.3},
            nodes={RAIN_RATE: {(1440, 2266): 6.1, (1440, 2267): 7.4}},
            source=MADE_UP,
        ),
    ],
)

fallback(latitude, path_centre)
fallback(longitude, path_centre)
