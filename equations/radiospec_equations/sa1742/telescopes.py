"""Gain, beamwidth and pointing of the transmitting telescope; gain of the receiving one."""

from radiospec_codegen.language import (
    Min,
    between,
    computed,
    conditioning,
    decibels,
    decreasing,
    equals,
    equation,
    erratum,
    from_file,
    let,
    non_negative,
    outside,
    pi,
    positive,
    procedure,
    published,
    quantity,
    section,
    sin,
    tan,
    tends_to,
    unit,
)

from ..common import SEPARATE
from .pattern import NULLS, PRECISE, X, gain_efficiency, on_axis_efficiency
from .quantities import (
    RECOMMENDATION,
    RIGHT_ANGLE,
    D,
    G_r,
    G_t,
    L_p,
    R,
    alpha,
    gamma,
    loss,
    phi,
    wavelength,
)

a = quantity(
    "a", "aperture_radius", "m", "Radius of the aperture", domain=positive, typical=(0.1, 0.2)
)
b = quantity(
    "b",
    "obscuration_radius",
    "m",
    "Radius of the obscuration",
    domain=non_negative,
    typical=(0, 0.05),
)
omega = quantity(
    r"\omega",
    "beam_radius",
    "m",
    "The 1/e² radius of the Gaussian beam",
    domain=positive,
    typical=(0.1, 0.2),
)
A = quantity("A", "aperture_area", "m^2", "Area of the whole aperture", domain=positive)
theta = quantity(
    r"\theta",
    "off_axis",
    "rad",
    "Angle from the telescope's axis",
    domain=between(-RIGHT_ANGLE, RIGHT_ANGLE),
    typical=(0, 1e-5),
)
theta_t = quantity(
    r"\theta_t",
    "beamwidth",
    "rad",
    "Full width of the beam between its 1/e² points",
    domain=between(0, 2 * RIGHT_ANGLE, high_open=True),
    typical=(1e-6, 1e-5),
)
W = quantity("W", "footprint", "km", "Diameter of the beam at a distance", domain=non_negative)
G_0 = quantity(
    "G_0",
    "ideal_gain",
    "",
    "Gain of an evenly lit, unobscured aperture, as a ratio",
    domain=positive,
)
G_max = quantity(r"G_{\max}", "ideal_gain", "dBi", "Gain of an evenly lit, unobscured aperture")
G = quantity(
    "G_t",
    "transmit_gain",
    "",
    "Gain of the transmitting telescope, as a ratio",
    domain=non_negative,
)
d = quantity(
    "d", "detector_diameter", "m", "Diameter of the detector", domain=positive, typical=(1e-4, 1e-3)
)
F = quantity(
    "F", "focal_length", "m", "Focal length of the telescope", domain=positive, typical=(5, 50)
)
delta = loss(r"\delta", "spillover_loss", "Loss of the light that misses the detector")

SMALL = {D: between(0.1, 0.5)}
"""Transmitters for which the integral of (9) can be taken as written at the typical angles."""
TELESCOPE = {D: 0.32, wavelength: 1.064e-6, alpha: 1.3, gamma: 0.23}
REFERENCE = {D: 0.3, wavelength: 1.064e-6, alpha: 1.12, gamma: 0.1}
TYPICAL = f"{RECOMMENDATION}, typical gains of the link equation"

section("2.6.2", "Transmitting telescope: gain and beam")

equation(
    "6",
    theta_t,
    4 * wavelength / (pi * D) * unit("rad"),
    checks=[
        published("4.5e-6", {wavelength: 1.06e-6, D: 0.3}, source=f"{RECOMMENDATION}, (6)"),
        computed("4.23352149e-6", {wavelength: 1.064e-6, D: 0.32}, source=SEPARATE),
    ],
)

equation(
    None,
    W,
    2 * R * tan(theta_t / 2),
    doubts=[
        "The Recommendation draws footprints but prints no formula. Its Figs. 2 and 3 are for a "
        "beam of 8 µrad, not the 4.5 µrad of (6)."
    ],
    checks=[
        computed("1665.00000", {R: 3.7e8, theta_t: 4.5e-6}, source=SEPARATE),
        computed("169.367774", {R: 370, theta_t: 0.45}, source=SEPARATE),
    ],
)

aperture_area = equation(
    None, A, pi * (D / 2) ** 2, checks=[computed("13.854424", {D: 4.2}, source=SEPARATE)]
)

ideal_gain = equation(
    "8",
    G_0,
    4 * pi * aperture_area / wavelength**2,
    checks=[
        computed("8.92722429e11", {D: 0.32, wavelength: 1.064e-6}, source=SEPARATE),
        equals((2 * pi * (D / 2) / wavelength) ** 2),
    ],
    errata=[
        erratum(
            "Equations (7), (8) and (12) are labelled dBi, but give ratios.",
            certainty="translation only",
        )
    ],
)

ideal_gain_dbi = equation(
    None,
    G_max,
    decibels(ideal_gain),
    checks=[
        published("119", {D: 0.3, wavelength: 1.06e-6}, source=TYPICAL),
        published("129", {D: 1, wavelength: 1.06e-6}, source=TYPICAL),
        published("149", {D: 10, wavelength: 1.06e-6}, source=TYPICAL),
        outside("140.12", {D: 5, wavelength: 1.55e-6}, source="Biswas and Srinivasan, on DSOC"),
        computed("119.507164", {D: 0.32, wavelength: 1.064e-6}, source=SEPARATE),
    ],
)

equation(
    ("10", "15"),
    gamma,
    b / a,
    requires=[(b < a, "the obscuration must be smaller than the aperture")],
    checks=[computed("0.21764706", {b: 0.037, a: 0.17}, source=SEPARATE)],
)

equation(
    None, alpha, a / omega, checks=[computed("1.3076923", {a: 0.17, omega: 0.13}, source=SEPARATE)]
)

reduced_angle = equation(
    None,
    X,
    2 * pi / wavelength * (D / 2) * sin(theta),
    checks=[computed("608682.572", {wavelength: 1.064e-6, D: 0.32, theta: 0.7}, source=SEPARATE)],
)

on_axis_gain = equation(
    "12",
    G,
    ideal_gain * on_axis_efficiency,
    name="on_axis_gain",
    about="Gain of the transmitting telescope on its axis, as a ratio.",
    checks=[computed("5.62933370e11", TELESCOPE, source=SEPARATE)],
)

transmit_gain = equation(
    "7",
    G,
    ideal_gain * gain_efficiency.at({X: reduced_angle}),
    inputs=[D, wavelength, alpha, gamma, theta],
    defaults={theta: 0},
    sampled=SMALL,
    conditioning=conditioning(NULLS, relative=1e-9),
    checks=[computed("1.27430510e11", {**TELESCOPE, theta: 2.7e-6}, source=SEPARATE)],
    limits=[tends_to(on_axis_gain, when={theta: 0})],
)

procedure(
    "transmit_gain_dbi",
    "Gain of a telescope fed by a Gaussian beam, at any angle in front of it.",
    inputs=[D, wavelength, alpha, gamma, theta],
    steps=[let(G_t, decibels(transmit_gain))],
    defaults={theta: 0},
    example={**REFERENCE, theta: 2e-6},
    plot=[theta, gamma],
    sampled=SMALL,
    conditioning=conditioning(NULLS, relative=1e-9),
    checks=[
        from_file(
            "computed",
            "checks/transmit_gain.csv",
            inputs={
                D: "diameter",
                wavelength: "wavelength",
                alpha: "alpha",
                gamma: "gamma",
                theta: "angle",
            },
            result="gain",
            source=PRECISE,
            absolute=1e-7,
        )
    ],
)

section("2.6.3", "Receiving telescope")

equation(
    "13",
    phi,
    d / F * unit("rad"),
    checks=[computed("2.0588235e-5", {d: 3.5e-4, F: 17}, source=SEPARATE)],
)

receive_gain = equation(
    "14",
    G_r,
    ideal_gain_dbi + decibels(1 - gamma**2) + delta,
    name="receive_gain_dbi",
    about="Gain of the receiving telescope. In practice the spill-over is no worse than −0.5 dB.",
    defaults={delta: 0},
    checks=[
        computed(
            "141.233109", {D: 4.2, wavelength: 1.064e-6, gamma: 0.23, delta: -0.4}, source=SEPARATE
        ),
        decreasing(gamma),
    ],
)

section(
    "2.7",
    "Pointing",
    "The beam must be pointed to about a tenth of its width. The Recommendation allows 2 dB for "
    "an accuracy of 0.35 µrad.",
)

relative_gain = decibels(gain_efficiency.at({X: reduced_angle}) / on_axis_efficiency)

equation(
    None,
    L_p,
    relative_gain,
    about="Loss of a transmitter that points off by a fixed angle, as a negative number: (9) over "
    "(11).",
    inputs=[D, wavelength, alpha, gamma, theta],
    computed_as=Min(relative_gain, 0),
    doubts=[
        "The Recommendation has no formula for the pointing loss. A fixed error of 0.35 µrad "
        "costs its reference telescope 0.08 dB, far less than the 2 dB that it allows."
    ],
    example={**REFERENCE, theta: 3.5e-7},
    sampled=SMALL,
    conditioning=conditioning(NULLS, relative=1e-9),
    checks=[computed("-0.507152131", {**TELESCOPE, theta: 8e-7}, source=SEPARATE)],
    limits=[tends_to(0, when={theta: 0})],
)
