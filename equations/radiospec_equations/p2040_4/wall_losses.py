"""Walls of named materials, and the loss through a wall."""

from radiospec_codegen.language import (
    Abs,
    Max,
    Maximum,
    Piecewise,
    Sum,
    between,
    computed,
    conditioning,
    const,
    decibels,
    equal,
    equation,
    exp,
    from_file,
    im,
    infinity,
    let,
    non_negative,
    option,
    otherwise,
    procedure,
    quantity,
    section,
    tends_to,
)

from ..common import f
from ..p1238_4.surfaces import incidence_cosine
from ..p1238_4.walls import a_0, f_0, scaled
from ..p1238_4.wave_quantities import (
    A_WALL,
    COEFFICIENTS,
    PHASE_ROUNDING,
    WALL_INPUTS,
    d,
    d_m,
    eta,
    eta_m,
    layers,
    theta,
)
from .materials import fit, material, permittivity
from .slabs import slab_phase, wall_coefficients, wall_transmission_n, wall_transmission_p

section(
    "2.2.2",
    "Walls of named materials, and their loss",
    "The loss is that of a plane wave through an endless, flat wall with no openings. It is "
    "summed in decibels, so it stays finite where the transmitted field underflows.",
)

material_m = option(
    r"\mathrm{material}_m",
    "material",
    "Material of each layer, the lit one first",
    material.choices,
    axis=layers,
)
fit_m = option(
    r"\mathrm{fit}_m",
    "fit",
    "Each layer's row of Table 3, named by its range in GHz. auto takes the first row whose range "
    "holds the frequency, or else the nearest",
    fit.choices,
    axis=layers,
)
L_N, L_P = (
    quantity(
        f"L_{mark.upper()}",
        f"loss_{mark}",
        "dB",
        f"Loss through the wall, electric field {lie} to the plane of incidence ({mode})",
        domain=non_negative,
    )
    for mark, lie, mode in [("n", "normal", "TE"), ("p", "parallel", "TM")]
)

_DOUBTS = [
    "That the loss is -20 log |T| is a textbook relation.",
    "Metal and very thick walls come out at hundreds or thousands of decibels. That means opaque: "
    "in a building the paths round the wall and through its openings then set the loss.",
]
_ROUNDING = conditioning(PHASE_ROUNDING.why, absolute=1e-10)
_BY_MATRICES = "worked by characteristic matrices, in separate arithmetic"

_GRAZES = equal(theta, const(90, "deg")) & (Maximum(d_m * Abs(eta_m - 1), over=layers) > 0)
_absorbed = decibels(exp(1), 20) * Sum(-im(slab_phase.at({eta: eta_m, d: d_m})), over=layers)

loss_n, loss_p = (
    equation(
        None,
        result,
        Piecewise((infinity, _GRAZES), (-decibels(Abs(transmission), 20), otherwise)),
        name=f"transmission_{result.key}",
        about=f"{result.description}, from the permittivity of each layer. At grazing incidence "
        "nothing crosses, and it is infinite.",
        inputs=WALL_INPUTS,
        # Rounding alone can take a wall that loses nothing below 0 dB.
        computed_as=Piecewise(
            (infinity, _GRAZES),
            (Max(decibels(Abs(incident) / (2 * incidence_cosine), 20) + _absorbed, 0), otherwise),
        ),
        conditioning=_ROUNDING,
        doubts=_DOUBTS,
        checks=[computed(value, A_WALL, source=_BY_MATRICES)],
        limits=[tends_to(0, when={d_m: 0})],
    )
    for result, transmission, incident, value in [
        (L_N, wall_transmission_n, scaled[a_0], "7.77278517"),
        (L_P, wall_transmission_p, scaled[f_0], "5.59278797"),
    ]
)

_INPUTS = [f, theta, material_m, d_m, fit_m]
_EACH_LAYER = let(eta_m, permittivity.at({material: material_m, fit: fit_m}))
_LAYERS = (
    "The layers lie on the last axis of material and thickness_m, the lit one first, with air on "
    "both sides; a cavity is a layer of air. Every frequency and angle meets every layer."
)
_SAMPLED = {f: between(1, 10), fit_m: "auto"}
_PARTITION = {material_m: ["plasterboard", "air", "plasterboard"], d_m: [0.0125, 0.075, 0.0125]}

wall_loss = procedure(
    "wall_loss",
    f"Loss through a wall of named materials, for both polarisations. {_LAYERS}",
    inputs=_INPUTS,
    steps=[_EACH_LAYER, loss_n, loss_p],
    outputs=[L_N, L_P],
    defaults={fit_m: "auto"},
    sampled=_SAMPLED,
    example={f: 5.5, theta: 30, **_PARTITION},
    conditioning=_ROUNDING,
    doubts=_DOUBTS,
    checks=from_file(
        "computed",
        "checks/wall_loss.csv",
        inputs=_INPUTS,
        result=[L_N, L_P],
        source=_BY_MATRICES,
    ),
)

material_wall_coefficients = procedure(
    "material_wall_coefficients",
    f"Reflection from and transmission through a wall of named materials. {_LAYERS}",
    inputs=_INPUTS,
    steps=[_EACH_LAYER, wall_coefficients],
    outputs=COEFFICIENTS,
    defaults={fit_m: "auto"},
    sampled=_SAMPLED,
    example={f: 5.5, theta: 30, **_PARTITION},
    conditioning=PHASE_ROUNDING,
    checks=from_file(
        "computed",
        "checks/material_wall_coefficients.csv",
        inputs=_INPUTS,
        result=COEFFICIENTS,
        source=_BY_MATRICES,
    ),
)
