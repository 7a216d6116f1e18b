"""How strongly the surface reflects."""

from radiospec_codegen.language import (
    Abs,
    Piecewise,
    between,
    computed,
    const,
    convert,
    cos,
    decreasing,
    equals,
    equation,
    from_decibels,
    given,
    holds,
    infinity,
    j,
    let,
    ln,
    no_result,
    otherwise,
    pi,
    procedure,
    section,
    sin,
    sqrt,
    tanh,
    tends_to,
    unit,
)

from ..common import SEPARATE, d, f, worked_cases
from .reflection_geometry import (
    asymmetry,
    curvature,
    effective_radius,
    offset,
    path_difference,
    rx_distance,
    tx_distance,
)
from .reflection_quantities import (
    L_1,
    W_1,
    C,
    D,
    R_r,
    R_s,
    b,
    d_1,
    d_2,
    delta_E,
    delta_x,
    epsilon_r,
    eta_g,
    g,
    h_1,
    h_2,
    k,
    m,
    phi,
    polarisation,
    rho,
    rho_eff,
    sigma,
    sigma_h,
    tau,
)

section("6.1.2.4", "Surface reflection: the effective reflection coefficient")

HUNDREDTH = const(1e-2, "km/(GHz*m**2)")
grazing = convert(phi, "rad")

permittivity = equation(
    "84",
    eta_g,
    epsilon_r - j * const(18, "GHz*m/S") * sigma / f,
    name="surface_permittivity",
    checks=[
        computed("67.3000000-33.8108108j", {epsilon_r: 67.3, sigma: 13.9, f: 7.4}, source=SEPARATE)
    ],
)

grazing_angle = equation(
    "85",
    phi,
    (h_1 + h_2) / d * (1 - m * (1 + b**2)) * unit("rad"),
    sampled={d: between(5, 60)},
    doubts=["No unit is printed. Heights in m over a length in km give mrad."],
    checks=[
        computed("5.54439332", {h_1: 143, h_2: 67, d: 31.7, m: 0.148, b: 0.319}, source=SEPARATE)
    ],
)

plane_coefficient = equation(
    "86",
    rho,
    Abs((sin(grazing) - sqrt(C)) / (sin(grazing) + sqrt(C))),
    checks=[
        computed("0.522020202", {phi: 37.3, C: "0.0118+0.0059j"}, source=SEPARATE),
        holds(rho <= 1),
    ],
    limits=[tends_to(1, when={phi: 0})],
)

horizontal_term = equation(
    "87",
    C,
    eta_g - cos(grazing) ** 2,
    name="horizontal_surface_term",
    about="The term C of the reflection coefficient, for horizontal polarisation.",
    checks=[computed("5.74865187-3.38000000j", {eta_g: "6.73-3.38j", phi: 137}, source=SEPARATE)],
)

vertical_term = equation(
    "88",
    C,
    (eta_g - cos(grazing) ** 2) / eta_g**2,
    name="vertical_surface_term",
    about="The term C of the reflection coefficient, for vertical polarisation.",
    checks=[
        computed("0.108326596+0.0457149510j", {eta_g: "6.73-3.38j", phi: 137}, source=SEPARATE)
    ],
)

divergence = equation(
    "89",
    D,
    sqrt((1 - m * (1 + b**2)) / (1 + m * (1 - 3 * b**2))),
    checks=[computed("0.871154238", {m: 0.148, b: 0.319}, source=SEPARATE), holds(D <= 1)],
    limits=[tends_to(1, when={m: 0})],
)

ellipse_length = equation(
    "90",
    L_1,
    d
    * sqrt(1 + 4 * f * h_1 * h_2 * HUNDREDTH / (3 * d))
    * (1 + f * (h_1 + h_2) ** 2 * HUNDREDTH / (3 * d)) ** -1,
    checks=[
        computed("4.98330774", {d: 31.7, f: 7.4, h_1: 143, h_2: 67}, source=SEPARATE),
        holds(L_1 <= d),
    ],
)

ellipse_width = equation(
    "91",
    W_1,
    sqrt(const(3e-4, "km*GHz") * d / f),
    checks=[computed("0.0358487815", {d: 31.7, f: 7.4}, source=SEPARATE)],
)

WITHIN_ELLIPSE = (
    delta_x <= ellipse_length,
    "reflecting_length_km is longer than the first Fresnel ellipse",
)

specular_factor = equation(
    "92",
    R_s,
    sqrt(f * (h_1 + h_2) ** 4 * delta_x**2 * HUNDREDTH / (3 * h_1 * h_2 * d**3)),
    valid_if=[WITHIN_ELLIPSE],
    sampled={d: between(20, 60), f: between(2, 20)},
    doubts=[
        "The factor grows in step with the reflecting length, to about 2 for the whole ellipse, "
        "where diffraction theory gives 1.34. It overstates the reflection from a long stretch."
    ],
    checks=[
        computed(
            "0.329061900", {f: 7.4, h_1: 143, h_2: 67, delta_x: 0.83, d: 31.7}, source=SEPARATE
        )
    ],
)

roughness_factor = equation(
    "93",
    R_r,
    sqrt((1 + g**2 / 2) / (1 + 2.35 * (g**2 / 2) + 2 * pi * (g**2 / 2) ** 2)),
    checks=[computed("0.366485613", {g: 1.73}, source=SEPARATE), decreasing(g)],
    limits=[tends_to(1, when={g: 0})],
)

roughness_parameter = equation(
    "94",
    g,
    const(40, "1/(GHz*m)") * pi * f * sigma_h * sin(grazing) / 3,
    checks=[computed("7.16671511", {f: 7.4, sigma_h: 0.62, phi: 37.3}, source=SEPARATE)],
)

effective_coefficient = equation(
    "95",
    rho_eff,
    rho * D * R_s * R_r,
    checks=[computed("0.290430413", {rho: 0.913, D: 0.872, R_s: 0.64, R_r: 0.57}, source=SEPARATE)],
)

measured_coefficient = equation(
    "96",
    rho_eff,
    (10 ** (delta_E / 10) + 1 - 2 * 10 ** (delta_E / 20)) / (10 ** (delta_E / 10) - 1),
    name="measured_reflection_coefficient",
    about="Effective reflection coefficient from a measured height-gain pattern.",
    empirical=True,
    computed_as=tanh(ln(10) * delta_E / 40),
    checks=[
        computed("0.571993205", {delta_E: 11.3}, source=SEPARATE),
        equals((from_decibels(delta_E, 20) - 1) / (from_decibels(delta_E, 20) + 1)),
    ],
)

MEDIAN_K = 4 / 3
OVER_WATER = {d: 31.7, h_1: 143, h_2: 67}
BENT = {**OVER_WATER, k: 0.87}
IN_SIGHT = {d: between(5, 40)}

reflection_point = procedure(
    "reflection_point",
    "Where a ray reflects from a smooth surface, and at what angle. If the surface hides the "
    "antennas from each other there is no such point: the results are NaN, with a warning.",
    inputs=[d, h_1, h_2, k],
    defaults={k: MEDIAN_K},
    steps=[
        effective_radius,
        curvature,
        asymmetry,
        let(
            b,
            Piecewise(
                (offset, m * (1 + offset**2) <= 1),
                (no_result("the reflecting surface hides the antennas from each other"), otherwise),
            ),
        ),
        tx_distance,
        rx_distance,
        grazing_angle,
        divergence,
    ],
    outputs=[d_1, d_2, phi, D],
    example=OVER_WATER,
    sampled=IN_SIGHT,
    checks=[
        computed("20.6463744", BENT, source=SEPARATE, output=d_1),
        computed("11.0536256", BENT, source=SEPARATE, output=d_2),
        computed("5.06486418", BENT, source=SEPARATE, output=phi),
        computed("5.59597359", OVER_WATER, source=SEPARATE, output=phi),
        computed("49.2280351", {**OVER_WATER, d: 82.9}, source=SEPARATE, output=d_1),
    ],
    limits=[tends_to(d * h_1 / (h_1 + h_2), when={k: infinity}, output=d_1)],
)

SEA = {**OVER_WATER, f: 7.4, epsilon_r: 67.3, sigma: 13.9, polarisation: "vertical"}
INPUTS = [d, f, h_1, h_2, epsilon_r, sigma, polarisation, k, sigma_h, delta_x]
RESULTS = [d_1, d_2, phi, tau, L_1, W_1, rho, D, R_s, R_r, rho_eff]

surface_reflection = procedure(
    "surface_reflection",
    "The ray that a surface reflects: where, how much later, and how strongly. P.527 gives the "
    "permittivity and the conductivity. Take water as smooth.",
    inputs=INPUTS,
    defaults={k: MEDIAN_K, sigma_h: 0, delta_x: None},
    steps=[
        reflection_point,
        path_difference,
        permittivity,
        let(
            C,
            Piecewise(
                (horizontal_term, polarisation.is_("horizontal")),
                (vertical_term, polarisation.is_("vertical")),
            ),
        ),
        plane_coefficient,
        ellipse_length,
        ellipse_width,
        let(R_s, Piecewise((specular_factor, given(delta_x)), (1, otherwise))),
        roughness_parameter,
        roughness_factor,
        effective_coefficient,
    ],
    outputs=RESULTS,
    example=SEA,
    sampled=IN_SIGHT,
    checks=worked_cases("checks/surface_reflection.csv", inputs=INPUTS, result=RESULTS),
)
