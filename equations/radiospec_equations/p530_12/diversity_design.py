"""The antenna spacing and the channel separation that best counter a surface reflection."""

from radiospec_codegen.language import computed, const, equals, equation, let, procedure, section

from ..common import SEPARATE, d, f
from .diversity_quantities import (
    S_1,
    S_2,
    I,
    delta_f_best,
    delta_f_min,
    order,
    p_d,
    theta_1,
    theta_2,
)
from .quantities import p_w
from .reflection_coefficient import IN_SIGHT, MEDIAN_K, OVER_WATER, reflection_point
from .reflection_geometry import RAYS, above_tangent_1, above_tangent_2, path_difference
from .reflection_quantities import d_1, d_2, h_1, h_2, k

section("6.2", "Diversity")

improvement = equation(
    "107",
    I,
    p_w / p_d,
    checks=[computed("42.1951220", {p_w: 0.0173, p_d: 0.00041}, source=SEPARATE)],
)

section("6.2.1", "Antenna spacing for space diversity")

HALF_WAVE = const(150, "m**2*GHz/km")

rx_pitch = equation(
    "108",
    theta_2,
    HALF_WAVE * d / (f * above_tangent_1),
    part="site 2",
    checks=[
        computed("5.53924395", {d: 31.7, f: 7.4, h_1: 143, d_1: 20.9, k: 1.27}, source=SEPARATE)
    ],
)

tx_pitch = equation(
    "108",
    theta_1,
    HALF_WAVE * d / (f * above_tangent_2),
    part="site 1",
    checks=[
        computed("10.7468925", {d: 31.7, f: 7.4, h_2: 67, d_2: 10.8, k: 1.27}, source=SEPARATE)
    ],
)

tx_spacing = equation(
    "109",
    S_1,
    (2 * order - 1) * theta_1 / 2,
    part="site 1",
    defaults={order: 1},
    checks=[computed("26.8250000", {order: 3, theta_1: 10.73}, source=SEPARATE)],
)

rx_spacing = equation(
    "109",
    S_2,
    (2 * order - 1) * theta_2 / 2,
    part="site 2",
    defaults={order: 1},
    checks=[computed("13.7750000", {order: 3, theta_2: 5.51}, source=SEPARATE)],
)

section("6.2.3", "Channel separation for frequency diversity")

least_separation = equation(
    "110",
    delta_f_min,
    const(7.5e4, "MHz*m**2/km") * d / (above_tangent_1 * above_tangent_2),
    checks=[
        computed("342.780667", RAYS, source=SEPARATE),
        equals(
            const(500, "MHz") / path_difference.at({f: 1}),
            note="Over this separation the path difference changes by half a wavelength.",
        ),
    ],
)

best_separation = equation(
    "111",
    delta_f_best,
    (2 * order - 1) * delta_f_min,
    defaults={order: 1},
    checks=[computed("1713.50000", {order: 3, delta_f_min: 342.7}, source=SEPARATE)],
)

HOP = {**OVER_WATER, f: 7.4}

diversity_spacing = procedure(
    "best_diversity_spacing",
    "The antenna spacing at each site, and the channel separation, with which a surface "
    "reflection does not fade both branches at once.",
    inputs=[d, f, h_1, h_2, k, order],
    defaults={k: MEDIAN_K, order: 1},
    steps=[
        let(d_1, reflection_point[d_1]),
        let(d_2, reflection_point[d_2]),
        tx_pitch,
        rx_pitch,
        tx_spacing,
        rx_spacing,
        least_separation,
        best_separation,
    ],
    outputs=[theta_1, theta_2, S_1, S_2, delta_f_best],
    example=HOP,
    sampled=IN_SIGHT,
    checks=[
        computed("2.74183705", HOP, source=SEPARATE, output=S_2),
        computed("17.2188673", {**HOP, k: 0.87, order: 2}, source=SEPARATE, output=S_1),
        computed("9.21984780", {**HOP, k: 0.87, order: 2}, source=SEPARATE, output=S_2),
        computed("1218.84924", {**HOP, k: 0.87, order: 2}, source=SEPARATE, output=delta_f_best),
    ],
)
