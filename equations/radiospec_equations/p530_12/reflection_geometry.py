"""Where a ray reflects from the surface, and how much longer it is than the direct ray."""

from radiospec_codegen.language import (
    Abs,
    acos,
    asin,
    between,
    computed,
    const,
    convert,
    cos,
    equation,
    holds,
    pi,
    section,
    sin,
    sqrt,
    tan,
    tends_to,
    unit,
)

from ..common import SEPARATE, d, f
from .reflection_quantities import (
    a_e,
    b,
    c,
    d_1,
    d_2,
    h_1,
    h_1G,
    h_2,
    h_2G,
    k,
    m,
    nu,
    tau,
    x_0,
    y_0,
    y_1,
    y_2,
)

section("6.1.2.3", "Surface reflection: the choice of antenna heights")

M_PER_KM = const(1e3, "m/km")
KM_PER_M = const(1e-3, "km/m")
EARTH_DIAMETER = const(12.74, "km**2/m")

tx_height = equation(
    "76",
    h_1,
    h_1G + y_1 - y_0 + x_0 * M_PER_KM * tan(convert(nu, "rad")),
    defaults={nu: 0},
    checks=[
        computed("187.099806", {h_1G: 42.5, y_1: 187, y_0: 96, x_0: 8.3, nu: 0.37}, source=SEPARATE)
    ],
)

rx_height = equation(
    "77",
    h_2,
    h_2G + y_2 - y_0 - (d - x_0) * M_PER_KM * tan(convert(nu, "rad")),
    defaults={nu: 0},
    sampled={d: between(10, 30)},
    checks=[
        computed(
            "198.387293",
            {h_2G: 33.5, y_2: 412, y_0: 96, d: 31.7, x_0: 8.3, nu: 0.37},
            source=SEPARATE,
        )
    ],
)

tx_distance = equation(
    "78",
    d_1,
    d * (1 + b) / 2,
    checks=[computed("20.1770500", {d: 31.7, b: 0.273}, source=SEPARATE)],
)

rx_distance = equation(
    "79",
    d_2,
    d * (1 - b) / 2,
    checks=[computed("11.5229500", {d: 31.7, b: 0.273}, source=SEPARATE)],
)

cubic_term = 3 * c / 2 * sqrt(3 * m / (m + 1) ** 3)
offset = equation(
    "80",
    b,
    2 * sqrt((m + 1) / (3 * m)) * cos(pi / 3 * unit("rad") + acos(cubic_term) / 3),
    computed_as=2 * sqrt((m + 1) / (3 * m)) * sin(asin(cubic_term) / 3),
    checks=[
        computed("0.359692464", {m: 0.183, c: 0.417}, source=SEPARATE),
        computed("-0.492452804", {m: 0.61, c: -0.72}, source=SEPARATE),
        holds(Abs(m * b**3 - (m + 1) * b + c) < 1e-12, note="It solves the cubic of equal angles."),
    ],
    limits=[tends_to(c, when={m: 0}, note="Over a flat Earth the ray reflects as in a mirror.")],
)

effective_radius = equation(
    None, a_e, k * const(6375, "km"), checks=[computed("8096.25000", {k: 1.27}, source=SEPARATE)]
)

curvature = equation(
    "81",
    m,
    d**2 / (4 * a_e * (h_1 + h_2)) * M_PER_KM,
    checks=[computed("0.147764034", {d: 31.7, a_e: 8096, h_1: 143, h_2: 67}, source=SEPARATE)],
)

asymmetry = equation(
    "82",
    c,
    (h_1 - h_2) / (h_1 + h_2),
    checks=[computed("0.361904762", {h_1: 143, h_2: 67}, source=SEPARATE)],
)

# Heights above the plane that touches the Earth at the reflection point.
above_tangent_1 = h_1 - d_1**2 / (EARTH_DIAMETER * k)
above_tangent_2 = h_2 - d_2**2 / (EARTH_DIAMETER * k)
RAYS = {d: 31.7, h_1: 143, h_2: 67, d_1: 20.9, d_2: 10.8, k: 1.27}

path_difference = equation(
    "83",
    tau,
    2 * f / (const(0.3, "m*GHz") * d) * above_tangent_1 * above_tangent_2 * KM_PER_M,
    checks=[computed("10.7940743", {f: 7.4, **RAYS}, source=SEPARATE)],
)
