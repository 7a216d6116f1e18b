"""The map of the refractivity gradient of the lowest 65 m."""

from radiospec_codegen.language import computed, fallback, grid, procedure, section

from ..common import latitude, longitude
from ..p530_12.quantities import dN_1
from ..p1144_13.reading import ARCHIVES, IN_CELL, MADE_UP, bilinear_steps
from ..p2001_6.great_circle import path_centre

section("", "The map of the gradient near the ground")

GRADIENT = grid(
    "p453_dn1",
    dN_1,
    (241, 481),
    files=["DN65m_01d00_v1.txt"],
    source="ITU-R P.453-12 to P.453-14",
    download=ARCHIVES + "R-REC-P.453-14-201908-I!!ZIP-E.zip",
    # The gradient over 1 km has the same shape, but rises to −25.
    values=(-2500, -35),
    landmarks=[(0, 0, -86.4409), (52, 0, -127.308), (240, 480, -267.492)],
    lookalikes={
        "DN_??d??_v1.txt": "the gradient over the lowest 1 km, not over 65 m",
        "DN65m_*": "the gradient for another percentage of the year than 1 %",
    },
)

GRADIENT_CELL = {GRADIENT: {(51, 479): -213, (51, 480): -247, (52, 479): -196, (52, 480): -281}}

mapped_gradient = procedure(
    "mapped_refractivity_gradient_n_per_km",
    "Refractivity gradient dN1 of the lowest 65 m not exceeded for 1 % of an average year, from "
    "the map in steps of 0.75°. P.530-17 takes this one.",
    inputs=[latitude, longitude],
    steps=bilinear_steps(GRADIENT, 90, 0, 0.75),
    example={latitude: 51.5, longitude: -0.14},
    doubts=["ITU's own file was not seen: its name and layout are those of the copy in ITU-Rpy."],
    checks=[
        computed("-249.792533", IN_CELL, nodes=GRADIENT_CELL, source=MADE_UP),
        computed(
            "-237.933333",
            {latitude: -90, longitude: 103.3},
            nodes={GRADIENT: {(240, 137): -213, (240, 138): -247}},
            source=MADE_UP,
        ),
    ],
)

fallback(latitude, path_centre)
fallback(longitude, path_centre)
