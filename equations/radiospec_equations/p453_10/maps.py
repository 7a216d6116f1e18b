"""The earlier map of the refractivity gradient of the lowest 65 m."""

from radiospec_codegen.language import computed, fallback, grid, procedure, section

from ..common import latitude, longitude
from ..p530_12.quantities import dN_1
from ..p1144_13.reading import ARCHIVES, IN_CELL, MADE_UP, bilinear_steps
from ..p2001_6.great_circle import path_centre

section("", "The map of the gradient near the ground")

GRADIENT = grid(
    "p453_10_dn1",
    dN_1,
    (121, 241),
    files=["dndz_01.txt"],
    source="ITU-R P.453-10, shipped with P.2001",
    download=ARCHIVES + "R-REC-P.2001-6-202509-I!!ZIP-E.zip",
    values=(-2500, -35),
    landmarks=[(0, 0, -169.4), (26, 0, -210.2), (60, 0, -84.7), (120, 240, -701.3)],
)

GRADIENT_CELL = {GRADIENT: {(25, 239): -213, (25, 240): -247, (26, 239): -196, (26, 240): -281}}

mapped_gradient = procedure(
    "mapped_refractivity_gradient_n_per_km",
    "Refractivity gradient dN1 of the lowest 65 m not exceeded for 1 % of an average year, from "
    "the map in steps of 1.5°. P.530-12 takes this one.",
    inputs=[latitude, longitude],
    steps=bilinear_steps(GRADIENT, 90, 0, 1.5),
    example={latitude: 51.5, longitude: -0.14},
    checks=[
        computed("-263.904800", IN_CELL, nodes=GRADIENT_CELL, source=MADE_UP),
        computed(
            "-242.466667",
            {latitude: -90, longitude: 103.3},
            nodes={GRADIENT: {(120, 68): -213, (120, 69): -247}},
            source=MADE_UP,
        ),
    ],
)

fallback(latitude, path_centre)
fallback(longitude, path_centre)
