"""A wall of one layer."""

from radiospec_codegen.language import (
    computed,
    equation,
    exp,
    im,
    j,
    pi,
    procedure,
    quantity,
    section,
    tends_to,
)

from ..common import SEPARATE, f
from .surfaces import (
    incidence_cosine,
    normal_index,
    surface_reflection_n,
    surface_reflection_p,
    wavelength,
)
from .wave_quantities import (
    A_SLAB,
    COEFFICIENTS,
    PHASE_ROUNDING,
    R_N,
    R_P,
    SLAB_INPUTS,
    T_N,
    T_P,
    d,
    eta,
    theta,
)

section(
    "7",
    "A wall of one layer",
    "The printed forms are 0/0 at a critical angle, and at grazing incidence on a layer of no "
    "thickness. They are computed with the surface's coefficient multiplied out.",
)

delta = quantity(
    r"\delta",
    "slab_phase",
    "",
    "Complex phase of one crossing of the layer, in radians",
    kind="complex",
)
h = quantity(
    "h",
    "round_trip_term",
    "",
    "Half of one minus the factor of a round trip through the layer",
    kind="complex",
)

slab_phase = equation(
    "14",
    delta,
    2 * pi * d / wavelength * normal_index,
    inputs=SLAB_INPUTS,
    checks=[computed("5.67354866-0.19849395j", A_SLAB, source=SEPARATE)],
)

crossing = exp(-j * slab_phase)
round_trip = exp(-2 * j * slab_phase)

round_trip_term = equation(
    None,
    h,
    (1 - round_trip) / 2,
    inputs=SLAB_INPUTS,
    # This keeps its digits in a thin layer, and shares its complex exponential with the crossing.
    computed_as=(1 - exp(2 * im(slab_phase))) / 2 - j * im(crossing) * crossing,
    conditioning=PHASE_ROUNDING,
    checks=[
        computed("0.384246848-0.315614007j", A_SLAB, source=SEPARATE),
        computed("9.45209305e-15+2.70168984e-13j", {**A_SLAB, d: 1e-15}, source=SEPARATE),
    ],
)

# Wave admittances over that of free space; for P polarisation the impedances play their part.
_air, _y_N, _y_P = incidence_cosine, normal_index, normal_index / eta
_below_N = 2 * _air + round_trip_term * (_air - _y_N) ** 2 / _y_N
_below_P = 2 * _air + round_trip_term * (_air - _y_P) ** 2 / _y_P

slab_reflection_n = equation(
    "13a",
    R_N,
    surface_reflection_n * (1 - round_trip) / (1 - surface_reflection_n**2 * round_trip),
    name="slab_reflection_n",
    part="N",
    about="Reflection from one layer in air, electric field normal to the plane of incidence (TE).",
    inputs=SLAB_INPUTS,
    computed_as=round_trip_term * (_air * _air / _y_N - _y_N) / _below_N,
    conditioning=PHASE_ROUNDING,
    checks=[computed("-0.463407521+0.277420900j", A_SLAB, source=SEPARATE)],
    limits=[tends_to(0, when={d: 0}), tends_to(-1, when={theta: 90})],
)

slab_reflection_p = equation(
    "13a",
    R_P,
    surface_reflection_p * (1 - round_trip) / (1 - surface_reflection_p**2 * round_trip),
    name="slab_reflection_p",
    part="P",
    about="Reflection from one layer in air, electric field parallel to the plane of incidence "
    "(TM).",
    inputs=SLAB_INPUTS,
    computed_as=round_trip_term * (_air * _air / _y_P - _y_P) / _below_P,
    conditioning=PHASE_ROUNDING,
    checks=[computed("0.290836806-0.219463870j", A_SLAB, source=SEPARATE)],
    limits=[tends_to(0, when={d: 0}), tends_to(-1, when={theta: 90})],
)

slab_transmission_n = equation(
    "13b",
    T_N,
    (1 - surface_reflection_n**2) * crossing / (1 - surface_reflection_n**2 * round_trip),
    name="slab_transmission_n",
    part="N",
    about="Transmission through one layer in air, electric field normal to the plane of incidence "
    "(TE).",
    inputs=SLAB_INPUTS,
    computed_as=2 * _air * crossing / _below_N,
    checks=[computed("0.445217322+0.459241996j", A_SLAB, source=SEPARATE)],
    limits=[tends_to(1, when={d: 0}), tends_to(0, when={theta: 90})],
)

slab_transmission_p = equation(
    "13b",
    T_P,
    (1 - surface_reflection_p**2) * crossing / (1 - surface_reflection_p**2 * round_trip),
    name="slab_transmission_p",
    part="P",
    about="Transmission through one layer in air, electric field parallel to the plane of "
    "incidence (TM).",
    inputs=SLAB_INPUTS,
    computed_as=2 * _air * crossing / _below_P,
    checks=[computed("0.566607162+0.477439872j", A_SLAB, source=SEPARATE)],
    limits=[tends_to(1, when={d: 0}), tends_to(0, when={theta: 90})],
)

slab_coefficients = procedure(
    "slab_coefficients",
    "Reflection from and transmission through one layer with air on both sides.",
    inputs=SLAB_INPUTS,
    steps=[slab_reflection_n, slab_reflection_p, slab_transmission_n, slab_transmission_p],
    outputs=COEFFICIENTS,
    example={f: 1, theta: 30, eta: 7 - 0.85j, d: 0.15},
    conditioning=PHASE_ROUNDING,
    checks=[
        computed("-0.463407521+0.277420900j", A_SLAB, source=SEPARATE, output=R_N),
        computed("0.290836806-0.219463870j", A_SLAB, source=SEPARATE, output=R_P),
        computed("0.445217322+0.459241996j", A_SLAB, source=SEPARATE, output=T_N),
        computed("0.566607162+0.477439872j", A_SLAB, source=SEPARATE, output=T_P),
    ],
)
