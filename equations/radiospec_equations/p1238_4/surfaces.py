"""Reflection from the surface of a material, and the wave inside it."""

from radiospec_codegen.language import (
    Abs,
    Max,
    between,
    computed,
    conditioning,
    const,
    convert,
    cos,
    decaying_sqrt,
    equation,
    holds,
    j,
    positive,
    procedure,
    quantity,
    section,
    sin,
    sqrt,
    tends_to,
)

from ..common import SEPARATE, f
from .wave_quantities import LIGHT, PASSIVE, R_N, R_P, eta, theta

section(
    "7",
    "Reflection from a surface",
    "The coefficients are ratios of complex fields, reflected or transmitted over incident, as "
    "(6e) defines them. Time runs as exp(+jωt), so a loss is a negative imaginary part of the "
    "permittivity.",
)

lam = quantity(r"\lambda", "wavelength", "m", "Wavelength in free space", domain=positive)
cosine = quantity(
    r"\cos\theta", "incidence_cosine", "", "Cosine of the angle of incidence", domain=between(0, 1)
)
q = quantity(
    r"n_{\perp}",
    "normal_index",
    "",
    "Wavenumber along the normal inside the material, over the wavenumber of free space",
    kind="complex",
)
R_C = quantity(
    "R_C",
    "reflection_c",
    "",
    "Reflected over incident field, circular polarisation",
    kind="complex",
)

A_SURFACE = {theta: 37, eta: 6.5 - 0.43j}
NULL = conditioning("The two terms cancel where the reflection vanishes.", absolute=1e-15)

wavelength = equation(
    None, lam, convert(LIGHT / f, "m"), checks=[computed("0.0576523958", {f: 5.2}, source=SEPARATE)]
)

incidence_cosine = equation(
    None,
    cosine,
    cos(convert(theta, "rad")),
    about="Cosine of the angle of incidence. It is kept from falling below 1e-25, so that the "
    "coefficients take their limits at grazing incidence.",
    computed_as=Max(sin(convert(const(90, "deg") - theta, "rad")), 1e-25),
    checks=[
        computed("0.798635510", {theta: 37}, source=SEPARATE),
        computed("0", {theta: 90}, source=SEPARATE, absolute=2e-25),
    ],
)

normal_index = equation(
    None,
    q,
    decaying_sqrt(eta - sin(convert(theta, "rad")) ** 2),
    about="Wavenumber along the normal inside a material, over that of free space. It is computed "
    "with a loss of 1e-70 added, which selects the decaying root and keeps it from being zero.",
    inputs=[theta, eta],
    computed_as=sqrt(eta - 1 + (incidence_cosine * incidence_cosine - j * 1e-70)),
    requires=PASSIVE,
    checks=[
        computed("2.47897976-0.08672923j", A_SURFACE, source=SEPARATE),
        computed("0.000000000-0.712622437j", {theta: 64, eta: 0.3}, source=SEPARATE),
        computed("1.74532925e-07+0.00000000e+00j", {theta: 89.99999, eta: 1}, source=SEPARATE),
    ],
)

surface_reflection_n = equation(
    "7a",
    R_N,
    (incidence_cosine - normal_index) / (incidence_cosine + normal_index),
    name="surface_reflection_n",
    about="Reflection from the surface of a thick material, electric field normal to the plane of "
    "incidence (TE).",
    checks=[
        computed("-0.513013798+0.012886179j", A_SURFACE, source=SEPARATE),
        computed("-0.45094496+0.89255176j", {theta: 64, eta: 0.3}, source=SEPARATE),
        holds(Abs(R_N) <= 1),
    ],
    limits=[tends_to(-1, when={theta: 90}), tends_to(0, when={eta: 1})],
)

_root = decaying_sqrt((eta - sin(convert(theta, "rad")) ** 2) / eta**2)
surface_reflection_p = equation(
    "7b",
    R_P,
    (incidence_cosine - _root) / (incidence_cosine + _root),
    name="surface_reflection_p",
    about="Reflection from the surface of a thick material, electric field parallel to the plane "
    "of incidence (TM).",
    computed_as=(eta * incidence_cosine - normal_index) / (eta * incidence_cosine + normal_index),
    requires=PASSIVE,
    conditioning=NULL,
    checks=[
        computed("0.354362280-0.013592733j", A_SURFACE, source=SEPARATE),
        computed("-0.93412920+0.35693506j", {theta: 64, eta: 0.3}, source=SEPARATE),
        holds(Abs(R_P) <= 1),
    ],
    limits=[
        tends_to(-1, when={theta: 90}),
        tends_to(0, when={eta: 3, theta: 60}, note="Nothing is reflected at Brewster's angle."),
    ],
)

surface_reflection_c = equation(
    "7c",
    R_C,
    (surface_reflection_n + surface_reflection_p) / 2,
    name="surface_reflection_c",
    about="Reflection from the surface of a thick material, circular polarisation.",
    conditioning=NULL,
    checks=[computed("-0.0793257588-0.0003532770j", A_SURFACE, source=SEPARATE)],
    limits=[tends_to(0, when={theta: 0})],
)

surface_coefficients = procedure(
    "surface_coefficients",
    "Reflection from the surface of a thick material, for all three polarisations.",
    inputs=[theta, eta],
    steps=[surface_reflection_n, surface_reflection_p, surface_reflection_c],
    outputs=[R_N, R_P, R_C],
    numbers="6e",
    example={theta: 45, eta: 7 - 0.85j},
    conditioning=NULL,
    checks=[
        computed("-0.513013798+0.012886179j", A_SURFACE, source=SEPARATE, output=R_N),
        computed("0.354362280-0.013592733j", A_SURFACE, source=SEPARATE, output=R_P),
        computed("-0.0793257588-0.0003532770j", A_SURFACE, source=SEPARATE, output=R_C),
    ],
)
