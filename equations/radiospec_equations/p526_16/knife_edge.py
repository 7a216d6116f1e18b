"""Diffraction by a single knife edge."""

from radiospec_codegen.language import (
    Abs,
    above,
    between,
    computed,
    const,
    convert,
    decibels,
    equals,
    equation,
    increasing,
    log10,
    procedure,
    quantity,
    section,
    sign,
    sqrt,
    tends_to,
    unit,
)

from ..common import SEPARATE, d, f
from ..p525_5.free_space import lam, wavelength
from .fresnel import cosine_integral, fresnel_radius, n, sine_integral
from .quantities import d_1, d_2, nu

section("4.1", "Single knife-edge obstacle")

h = quantity(
    "h",
    "obstruction_height",
    "m",
    "Height of the edge above the straight line between the antennas: positive where it blocks, "
    "the opposite of a clearance",
    typical=(-20, 30),
)
theta = quantity(
    r"\theta",
    "diffraction_angle",
    "rad",
    "Angle of diffraction, with the sign of the edge's height",
    typical=(-0.02, 0.02),
)
alpha_1 = quantity(
    r"\alpha_1",
    "tx_angle",
    "rad",
    "Angle at the transmitter from the receiver up to the edge",
    typical=(1e-4, 0.01),
)
alpha_2 = quantity(
    r"\alpha_2",
    "rx_angle",
    "rad",
    "Angle at the receiver from the transmitter up to the edge",
    typical=(1e-4, 0.01),
)
J = quantity(
    "J", "knife_edge_loss", "dB", "Diffraction loss of a knife edge, over that of free space"
)

rad = unit("rad")
curvature = convert(1 / d_1 + 1 / d_2, "1/m")
SMALL = {theta: between(-0.2, 0.2)}
STEEP = "the angle of diffraction is above 0.2 rad"
PATH = {lam: 0.037, d_1: 7, d_2: 12}

from_height = equation(
    "26",
    nu,
    h * sqrt(2 / lam * curvature),
    inputs=[h, d_1, d_2, lam],
    valid_if=[(Abs(h) * curvature <= 0.2, STEEP)],
    checks=[
        computed("1.43745628", {h: 13, **PATH}, source=SEPARATE),
        equals(sqrt(2) * h / fresnel_radius.at({n: 1})),
    ],
)

from_angle = equation(
    "27",
    nu,
    theta / rad * sqrt(2 / (lam * curvature)),
    name="parameter_from_angle",
    about="Diffraction parameter ν, from the angle of diffraction.",
    inputs=[theta, d_1, d_2, lam],
    valid=SMALL,
    checks=[computed("1.46655459", {theta: 0.003, **PATH}, source=SEPARATE)],
)

from_height_and_angle = equation(
    "28",
    nu,
    sign(h) * sqrt(2 * h * theta / rad / lam),
    name="parameter_from_height_and_angle",
    about="Diffraction parameter ν, from the edge's height and the angle of diffraction.",
    valid=SMALL,
    requires=[(h * theta >= 0, "the height and the angle of diffraction have opposite signs")],
    sampled={h: between(0, 30), theta: between(0, 0.02)},
    checks=[
        computed("1.45193254", {h: 13, theta: 0.003, lam: 0.037}, source=SEPARATE),
        computed("-1.45193254", {h: -13, theta: -0.003, lam: 0.037}, source=SEPARATE),
    ],
)

from_end_angles = equation(
    "29",
    nu,
    sign(alpha_1) * sqrt(2 * convert(d / lam, "") * (alpha_1 / rad) * (alpha_2 / rad)),
    name="parameter_from_end_angles",
    about="Diffraction parameter ν, from the angles at which the two ends see the edge.",
    valid_if=[(Abs(alpha_1 + alpha_2) <= const(0.2, "rad"), STEEP)],
    requires=[(alpha_1 * alpha_2 >= 0, "the two angles have opposite signs")],
    checks=[
        computed(
            "1.46508924", {d: 19, alpha_1: 0.0019, alpha_2: 0.0011, lam: 0.037}, source=SEPARATE
        ),
        computed(
            "-1.46508924", {d: 19, alpha_1: -0.0019, alpha_2: -0.0011, lam: 0.037}, source=SEPARATE
        ),
    ],
)

C, S = cosine_integral, sine_integral

exact_loss = equation(
    "30",
    J,
    -decibels(sqrt((1 - C - S) ** 2 + (C - S) ** 2) / 2, 20),
    name="exact_loss_db",
    about="Diffraction loss of a knife edge. It is a gain of up to 1.37 dB near ν = −1.2.",
    checks=[
        computed("-1.36860918", {nu: -1.217}, source=SEPARATE),
        computed("11.7723264", {nu: 0.7}, source=SEPARATE),
        computed("20.2588079", {nu: 2.3}, source=SEPARATE),
        increasing(nu, when={nu: between(-1.2, 5)}),
    ],
    limits=[tends_to(decibels(2, 20), when={nu: 0})],
)

approximate_loss = equation(
    "31",
    J,
    6.9 + 20 * log10(sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1),
    name="approximate_loss_db",
    about="Diffraction loss of a knife edge, within 0.13 dB of (30). The source gives it no value "
    "below ν = −0.78, where the custom is to take 0 dB.",
    empirical=True,
    valid={nu: above(-0.78)},
    checks=[
        computed("0.536124387", {nu: -0.7}, source=SEPARATE),
        computed("20.1864622", {nu: 2.3}, source=SEPARATE),
        equals(exact_loss, absolute=0.13),
    ],
)

knife_edge_loss = procedure(
    "knife_edge_loss_db",
    "Diffraction loss of a single knife edge, from the geometry of the path.",
    inputs=[h, d_1, d_2, f],
    steps=[wavelength, from_height, exact_loss],
    valid={f: above(0.03)},
    example={h: 5, d_1: 8, d_2: 12, f: 8},
    checks=[computed("16.4479428", {h: 13, d_1: 7, d_2: 12, f: 8.1}, source=SEPARATE)],
)
