"""Loss from gases, and from diffraction at one obstacle."""

from radiospec_codegen.language import (
    Abs,
    between,
    computed,
    const,
    convert,
    equals,
    equation,
    infinity,
    non_negative,
    quantity,
    section,
    sqrt,
    tends_to,
)

from ..common import SEPARATE, d, f
from ..plausible import ON_A_HOP
from .reflection_quantities import k

gamma_a = quantity(
    r"\gamma_a",
    "gas_specific_attenuation",
    "dB/km",
    "Specific attenuation of the gases, from P.676",
    domain=non_negative,
    typical=(0, 15),
)
A_a = quantity(
    "A_a", "gas_attenuation", "dB", "Attenuation of the path by gases", domain=non_negative
)
d_1 = quantity(
    "d_1",
    "tx_obstacle_distance",
    "km",
    "Distance of the obstacle from the transmitter",
    domain=non_negative,
    typical=(1, 50),
    plausible=ON_A_HOP,
)
d_2 = quantity(
    "d_2",
    "rx_obstacle_distance",
    "km",
    "Distance of the obstacle from the receiver",
    domain=non_negative,
    typical=(1, 50),
    plausible=ON_A_HOP,
)
h = quantity(
    "h",
    "clearance",
    "m",
    "Height of the path above the obstacle, negative where it is blocked",
    typical=(-60, 0),
)
F_1 = quantity(
    "F_1",
    "fresnel_radius",
    "m",
    "Radius of the first Fresnel ellipsoid at the obstacle",
    domain=non_negative,
    typical=(3, 40),
)
bulge = quantity(
    "b",
    "earth_bulge",
    "m",
    "Rise of the effective Earth above the chord between the sites",
    domain=non_negative,
)
A_d = quantity(
    "A_d", "diffraction_loss", "dB", "Diffraction loss over average terrain", domain=non_negative
)

FROM_19 = "This formula was not legible in this edition, and follows P.530-19, which keeps it."
DEEP_SHADOW = {A_d: between(15, 40)}
SHADOW_LIMIT = (
    "No greatest loss is stated. The range of validity ends at 40 dB, where Figure 1 of P.530-19 "
    "ends; for a path that is more deeply blocked, use P.526."
)

section("2.1", "Attenuation by gases", "It matters above about 10 GHz.")

gas_attenuation = equation(
    "1",
    A_a,
    gamma_a * d,
    doubts=[FROM_19],
    checks=[computed("4.6870000", {gamma_a: 0.109, d: 43}, source=SEPARATE)],
)

section("2.2.1", "Diffraction loss and path clearance")

diffraction_loss = equation(
    "2",
    A_d,
    const(-20, "dB") * h / F_1 + const(10, "dB"),
    about="Diffraction loss over average terrain. Beyond half a Fresnel radius of clearance the "
    "line falls below 0 dB, and the result is NaN with a warning.",
    valid=DEEP_SHADOW,
    requires=[(F_1 > 0, "fresnel_radius_m must be above 0")],
    example={h: -10, F_1: 20},
    doubts=[FROM_19, SHADOW_LIMIT],
    checks=[computed("25.294118", {h: -13, F_1: 17}, source=SEPARATE)],
    limits=[tends_to(10, when={h: 0})],
)

fresnel_radius = equation(
    "3",
    F_1,
    const(17.3, "m*(GHz/km)**0.5") * sqrt(d_1 * d_2 / (f * d)),
    requires=[
        (
            Abs(d_1 + d_2 - d) <= 0.01 * d,
            "the obstacle's two distances do not add up to distance_km",
        )
    ],
    sampled={d: d_1 + d_2},
    example={d_1: 15, d_2: 25, f: 8, d: 40},
    doubts=[FROM_19],
    checks=[
        computed("20.389527", {d_1: 17, d_2: 26, f: 7.4, d: 43}, source=SEPARATE),
        equals(
            convert(sqrt(const(299792458, "m/s") / f * d_1 * d_2 / d), "m"),
            relative=0.001,
            note="17.3 is the root of the speed of light, rounded",
        ),
    ],
)

earth_bulge = equation(
    None,
    bulge,
    d_1 * d_2 / (const(12.74, "km**2/m") * k),
    doubts=[
        "The section prints no formula for the bulge. Its constant is that of the section on "
        "surface reflection."
    ],
    checks=[computed("41.799852", {d_1: 17, d_2: 26, k: 0.83}, source=SEPARATE)],
    limits=[tends_to(0, when={k: infinity})],
)
