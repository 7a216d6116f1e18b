"""Walls of one layer and of many."""

from functools import partial
from typing import Any

from radiospec_codegen.language import (
    between,
    computed,
    equals,
    equation,
    erratum,
    exp,
    from_file,
    j,
    last,
    preceding,
    procedure,
    quantity,
    recurrence,
    reuse,
    section,
)

from ..common import SEPARATE, f
from ..p1238_4 import walls, walls_of_one_layer
from ..p1238_4.surfaces import incidence_cosine, normal_index
from ..p1238_4.wall_matrices import beta, wavenumber
from ..p1238_4.wall_steps import layer_cosine
from ..p1238_4.wave_quantities import (
    A_WALL,
    AGAINST_TMM,
    COEFFICIENTS,
    PHASE_ROUNDING,
    R_N,
    R_P,
    T_N,
    T_P,
    WALL_INPUTS,
    d,
    d_m,
    eta,
    eta_m,
    layers,
    theta,
)
from .interfaces import cos_1, cos_2, eta_1, eta_2, reflection_n, reflection_p
from .materials import fit, material, permittivity

section(
    "2.2.2",
    "Slabs",
    "The wall has air on both sides. The recursion gives the coefficients of P.1238-4. It is 0/0 "
    "at a critical angle and in air at grazing incidence, so it is computed from that edition's "
    "scaled amplitudes.",
    doubts=[
        "The recursion is (39) to (42), but which line has which number was not seen. It follows "
        "the reading of P.2040-3 in the tests of Sionna RT."
    ],
)

slab_phase = reuse(walls_of_one_layer.slab_phase, "44")
slab_reflection_n = reuse(walls_of_one_layer.slab_reflection_n, "43a")
slab_reflection_p = reuse(walls_of_one_layer.slab_reflection_p, "43a")
slab_transmission_n = reuse(walls_of_one_layer.slab_transmission_n, "43b")
slab_transmission_p = reuse(walls_of_one_layer.slab_transmission_p, "43b")
slab_coefficients = reuse(walls_of_one_layer.slab_coefficients, None)

material_slab_coefficients = procedure(
    "material_slab_coefficients",
    "Reflection from and transmission through one layer of a named material.",
    inputs=[f, theta, material, d, fit],
    steps=[permittivity, slab_coefficients],
    outputs=COEFFICIENTS,
    defaults={fit: "auto"},
    sampled={f: between(1, 10), fit: "auto"},
    example={f: 2.4, theta: 30, material: "brick", d: 0.12},
    conditioning=PHASE_ROUNDING,
    checks=[
        computed(
            "0.507144926+0.324601207j",
            {f: 5.2, theta: 37, material: "brick", d: 0.12},
            source=SEPARATE,
            output=T_N,
        ),
        *(
            from_file(
                "outside",
                "checks/slab_sionna.csv",
                inputs={
                    f: "frequency_ghz",
                    theta: "incidence_deg",
                    material: "material",
                    d: "thickness_m",
                },
                result=(f"{coefficient.name}_re", f"{coefficient.name}_im"),
                source="NVIDIA's Sionna RT 2.2.0, in single precision",
                output=coefficient,
                absolute=5e-4,
            )
            for coefficient in COEFFICIENTS
        ),
    ],
)

normal_wavenumber = equation(
    None,
    beta,
    wavenumber * normal_index,
    checks=[
        computed("270.168984-9.452093j", {f: 5.2, theta: 37, eta: 6.5 - 0.43j}, source=SEPARATE)
    ],
)

R = quantity(
    "R_{n+1}", "back_reflection", "", "Reflection at the back face of a layer", kind="complex"
)
T = quantity("T", "passed", "", "Transmission through the layers behind", kind="complex")

_cosines = layer_cosine.at({eta: eta_m})
_INTO_LAYER = {
    eta_1: preceding(eta_m, layers, 1),
    eta_2: eta_m,
    cos_1: preceding(_cosines, layers, incidence_cosine),
    cos_2: _cosines,
}
_INTO_AIR = {
    eta_1: last(eta_m, layers),
    eta_2: 1,
    cos_1: last(_cosines, layers),
    cos_2: incidence_cosine,
}
_phase = normal_wavenumber.at({eta: eta_m}) * d_m


def _recursion(interface: Any) -> Any:
    """R and T of the wall, from the reflection at one interface."""
    r, r_last, p = interface.at(_INTO_LAYER), interface.at(_INTO_AIR), exp(-2 * j * _phase)
    return recurrence(
        layers,
        start={R: r_last, T: 1 + r_last},
        step={
            R: (r + R * p) / (1 + r * R * p),
            T: T * exp(-j * _phase) * (1 + r) / (1 + r * R * p),
        },
        reverse=True,
    )


_N, _P = _recursion(reflection_n), _recursion(reflection_p)
_wall = partial(equation, None, inputs=WALL_INPUTS, conditioning=PHASE_ROUNDING)
_AS_ONE_SLAB = equals(
    slab_reflection_p.at({eta: 6.5 - j * 0.43, d: 0.021}),
    when={eta_m: [6.5 - 0.43j], d_m: [0.021]},
    note="One layer agrees with (43a).",
)

wall_reflection_n = _wall(
    R_N,
    _N[R],
    name="wall_reflection_n",
    about=walls.wall_reflection_n.about,
    computed_as=walls.wall_reflection_n.computed_as,
    checks=[computed("-0.457854703+0.339034249j", A_WALL, source=SEPARATE)],
)
wall_reflection_p = _wall(
    R_P,
    _P[R],
    name="wall_reflection_p",
    about=walls.wall_reflection_p.about,
    computed_as=walls.wall_reflection_p.computed_as,
    checks=[computed("0.271921961-0.271233346j", A_WALL, source=SEPARATE)],
    errata=[
        erratum(
            "The tests of Sionna RT have to reverse the sign of the TM factor of an interface, "
            "which suggests that it is printed as minus (31b). That would negate the wall's "
            "reflection, against (43a).",
            certainty="suspected",
            printed=_recursion(-reflection_p)[R],
            fails=_AS_ONE_SLAB,
        )
    ],
)
wall_transmission_n = _wall(
    T_N,
    _N[T],
    name="wall_transmission_n",
    about=walls.wall_transmission_n.about,
    computed_as=walls.wall_transmission_n.computed_as,
    checks=[computed("0.341942391+0.223779643j", A_WALL, source=SEPARATE)],
)
wall_transmission_p = _wall(
    T_P,
    _P[T],
    name="wall_transmission_p",
    about=walls.wall_transmission_p.about,
    computed_as=walls.wall_transmission_p.computed_as,
    checks=[computed("0.473633815+0.227049852j", A_WALL, source=SEPARATE)],
)

wall_coefficients = procedure(
    "wall_coefficients",
    walls.wall_coefficients.about,
    inputs=WALL_INPUTS,
    steps=[wall_reflection_n, wall_reflection_p, wall_transmission_n, wall_transmission_p],
    outputs=COEFFICIENTS,
    numbers=["39", "40", "41", "42"],
    example=walls.DOUBLE_GLAZING,
    conditioning=PHASE_ROUNDING,
    checks=[*AGAINST_TMM.values()],
)
