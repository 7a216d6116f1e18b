"""A wall of any number of layers."""

from functools import partial
from typing import Any

from radiospec_codegen.language import (
    Abs,
    Product,
    between,
    computed,
    equation,
    first,
    following,
    holds,
    let,
    procedure,
    quantity,
    recurrence,
    section,
    tends_to,
)

from ..common import SEPARATE, f
from .surfaces import cosine, incidence_cosine, normal_index
from .wall_steps import (
    A,
    B,
    F,
    G,
    W,
    Y,
    admittance_ratio,
    backward_n,
    backward_p,
    cos_next,
    delta_m,
    eta_next,
    forward_n,
    forward_p,
    impedance_ratio,
    k_m,
    layer_cosine,
    layer_exponent,
    layer_wavenumber,
)
from .walls_of_one_layer import crossing, round_trip_term
from .wave_quantities import (
    A_WALL,
    AGAINST_TMM,
    COEFFICIENTS,
    PHASE_ROUNDING,
    R_N,
    R_P,
    T_N,
    T_P,
    WALL_INPUTS,
    cos_m,
    d,
    d_m,
    eta,
    eta_m,
    layers,
    theta,
)

section(
    "7",
    "A wall of several layers",
    "The wall has air on both sides. Reflection is referred to its lit face, and transmission runs "
    "from that face to the far one. The printed amplitudes overflow in a thick lossy layer or in "
    "metal, so the coefficients are computed from scaled ones.",
)

_complex = partial(quantity, unit="", kind="complex")
_each = partial(_complex, axis=layers)
A_0 = _complex("A_0", "incident_n", description="Incident amplitude, N polarisation")
B_0 = _complex("B_0", "reflected_n", description="Reflected amplitude, N polarisation")
F_0 = _complex("F_0", "incident_p", description="Incident amplitude, P polarisation")
G_0 = _complex("G_0", "reflected_p", description="Reflected amplitude, P polarisation")
a_0 = _complex(r"\tilde A_0", "incident_n", description="Scaled incident amplitude, N polarisation")
b_0 = _complex(
    r"\tilde B_0", "reflected_n", description="Scaled reflected amplitude, N polarisation"
)
f_0 = _complex(r"\tilde F_0", "incident_p", description="Scaled incident amplitude, P polarisation")
g_0 = _complex(
    r"\tilde G_0", "reflected_p", description="Scaled reflected amplitude, P polarisation"
)
s = _complex("s", "transmitted", description="The scale, which is the transmitted amplitude")

cosines = _each(r"\cos\theta_m", "cosines", description="Cosine of the angle in each layer")
exponents = _each(r"\delta_m", "exponents", description="Exponent of one crossing of each layer")
Y_m = _each("Y_{m+1}", "admittance_ratios", description="Ratio (11b) at the back of each layer")
W_m = _each("W_{m+1}", "impedance_ratios", description="Ratio (11a) at the back of each layer")
Y_1 = _complex("Y_1", "front_admittance_ratio", description="Ratio (11b) at the lit face")
W_1 = _complex("W_1", "front_impedance_ratio", description="Ratio (11a) at the lit face")

_LAYER = {eta: eta_m, d: d_m}
_BACK = {
    cos_next: following(cosines, layers, incidence_cosine),
    cos_m: cosines,
    eta: eta_m,
    eta_next: following(eta_m, layers, 1),
}
_FRONT: dict[Any, Any] = {
    cos_next: first(cosines, layers),
    cos_m: incidence_cosine,
    eta: 1,
    eta_next: first(eta_m, layers),
}
_inside = recurrence(
    layers,
    start={A: 1, B: 0, F: 1, G: 0},
    step={
        A: forward_n.at({delta_m: exponents, Y: Y_m}),
        B: backward_n.at({delta_m: exponents, Y: Y_m}),
        F: forward_p.at({delta_m: exponents, W: W_m}),
        G: backward_p.at({delta_m: exponents, W: W_m}),
    },
    reverse=True,
)
_INTO_AIR_N: dict[Any, Any] = {delta_m: 0, Y: Y_1, A: _inside[A], B: _inside[B]}
_INTO_AIR_P: dict[Any, Any] = {delta_m: 0, W: W_1, F: _inside[F], G: _inside[G]}

wall_amplitudes = procedure(
    "wall_amplitudes",
    "Amplitudes before a wall for a transmitted wave of 1: (9a) to (9d), run from the far side to "
    "the lit one. They overflow in metal and beyond about 6000 dB of loss; wall_coefficients does "
    "not.",
    inputs=WALL_INPUTS,
    steps=[
        let(cosines, layer_cosine.at({eta: eta_m})),
        let(
            exponents,
            layer_exponent.at({k_m: layer_wavenumber.at({eta: eta_m}), d: d_m, cos_m: cosines}),
        ),
        let(Y_m, admittance_ratio.at(_BACK), "Air lies behind the last layer."),
        let(W_m, impedance_ratio.at(_BACK)),
        let(Y_1, admittance_ratio.at(_FRONT), "Layer 0 is air, of no thickness."),
        let(W_1, impedance_ratio.at(_FRONT)),
        let(A_0, forward_n.at(_INTO_AIR_N)),
        let(B_0, backward_n.at(_INTO_AIR_N)),
        let(F_0, forward_p.at(_INTO_AIR_P)),
        let(G_0, backward_p.at(_INTO_AIR_P)),
    ],
    outputs=[A_0, B_0, F_0, G_0],
    numbers=["10a", "10b", "10c", "10d", "11c"],
    sampled={f: between(1, 30)},
    conditioning=PHASE_ROUNDING,
    checks=[
        computed("2.04753560-1.33998240j", A_WALL, source=SEPARATE, output=A_0),
        computed("-0.48317388+1.30770193j", A_WALL, source=SEPARATE, output=B_0),
        computed("1.71680709-0.82300035j", A_WALL, source=SEPARATE, output=F_0),
        computed("0.243612412-0.689447201j", A_WALL, source=SEPARATE, output=G_0),
    ],
)

h_m = _each("h_m", "round_trip_terms", description="Round-trip term of each layer")
y_m = _each(
    "y_m", "admittances", description="Relative wave admittance of each layer, N polarisation"
)
w_m = _each(
    "w_m", "impedances", description="Relative wave impedance of each layer, P polarisation"
)
over_y = _each(r"\bar y_m", "inverse_admittances", description="Reciprocal of that admittance")
over_w = _each(r"\bar w_m", "inverse_impedances", description="Reciprocal of that impedance")
u_N = _complex(
    "u_N", "electric_n", description="Scaled electric field along a face, N polarisation"
)
v_N = _complex(
    "v_N", "magnetic_n", description="Scaled magnetic field along a face, N polarisation"
)
u_P = _complex(
    "u_P", "magnetic_p", description="Scaled magnetic field along a face, P polarisation"
)
v_P = _complex(
    "v_P", "electric_p", description="Scaled electric field along a face, P polarisation"
)

_change_N, _change_P = h_m * (v_N * over_y - u_N), h_m * (v_P * over_w - u_P)
_N = recurrence(
    layers,
    start={u_N: 1, v_N: cosine},
    step={u_N: u_N + _change_N, v_N: v_N - y_m * _change_N},
    reverse=True,
)
_P = recurrence(
    layers,
    start={u_P: 1, v_P: cosine},
    step={u_P: u_P + _change_P, v_P: v_P - w_m * _change_P},
    reverse=True,
)

scaled = procedure(
    "scaled_wall_amplitudes",
    "The amplitudes before a wall, times a scale that keeps them finite. The steps (9a) to (9d) "
    "are taken on the sum and the weighted difference of the two waves, which are continuous at "
    "each face, and each layer's growing exponential is moved into the scale.",
    inputs=WALL_INPUTS,
    steps=[
        incidence_cosine,
        let(y_m, normal_index.at({eta: eta_m})),
        let(h_m, round_trip_term.at(_LAYER)),
        let(over_y, 1 / y_m),
        let(w_m, y_m / eta_m),
        let(over_w, eta_m * over_y),
        let(a_0, _N[u_N] * cosine + _N[v_N]),
        let(b_0, _N[u_N] * cosine - _N[v_N]),
        let(f_0, _P[u_P] * cosine + _P[v_P]),
        let(g_0, _P[u_P] * cosine - _P[v_P]),
        let(s, 2 * cosine * Product(crossing.at(_LAYER), over=layers)),
    ],
    outputs=[a_0, b_0, f_0, g_0, s],
    conditioning=PHASE_ROUNDING,
    checks=[
        computed("2.31067629-0.60313429j", A_WALL, source=SEPARATE, output=a_0),
        computed("-0.85347083+1.05954627j", A_WALL, source=SEPARATE, output=b_0),
        computed("1.84402218-0.22768609j", A_WALL, source=SEPARATE, output=f_0),
        computed("0.439674068-0.562073154j", A_WALL, source=SEPARATE, output=g_0),
        computed("0.925087354+0.310845133j", A_WALL, source=SEPARATE, output=s),
    ],
)

wall_reflection_n = equation(
    "8a",
    R_N,
    wall_amplitudes[B_0] / wall_amplitudes[A_0],
    name="wall_reflection_n",
    about="Reflection from a layered wall, electric field normal to the plane of incidence (TE).",
    computed_as=scaled[b_0] / scaled[a_0],
    conditioning=PHASE_ROUNDING,
    checks=[computed("-0.457854703+0.339034249j", A_WALL, source=SEPARATE)],
    limits=[tends_to(0, when={d_m: 0}), tends_to(-1, when={theta: 90})],
)
wall_reflection_p = equation(
    "8b",
    R_P,
    wall_amplitudes[G_0] / wall_amplitudes[F_0],
    name="wall_reflection_p",
    about="Reflection from a layered wall, electric field parallel to the plane of incidence (TM).",
    computed_as=scaled[g_0] / scaled[f_0],
    conditioning=PHASE_ROUNDING,
    checks=[computed("0.271921961-0.271233346j", A_WALL, source=SEPARATE)],
    limits=[tends_to(0, when={d_m: 0}), tends_to(-1, when={theta: 90})],
)
wall_transmission_n = equation(
    "8c",
    T_N,
    1 / wall_amplitudes[A_0],
    name="wall_transmission_n",
    about="Transmission through a layered wall, electric field normal to the plane of incidence "
    "(TE).",
    computed_as=scaled[s] / scaled[a_0],
    checks=[computed("0.341942391+0.223779643j", A_WALL, source=SEPARATE)],
    limits=[tends_to(1, when={d_m: 0}), tends_to(0, when={theta: 90})],
)
wall_transmission_p = equation(
    "8d",
    T_P,
    1 / wall_amplitudes[F_0],
    name="wall_transmission_p",
    about="Transmission through a layered wall, electric field parallel to the plane of incidence "
    "(TM).",
    computed_as=scaled[s] / scaled[f_0],
    checks=[computed("0.473633815+0.227049852j", A_WALL, source=SEPARATE)],
    limits=[tends_to(1, when={d_m: 0}), tends_to(0, when={theta: 90})],
)

DOUBLE_GLAZING = {
    f: 5.2,
    theta: 30,
    eta_m: [6.76 - 0.09j, 1, 6.76 - 0.09j],
    d_m: [0.004, 0.016, 0.004],
}

wall_coefficients = procedure(
    "wall_coefficients",
    "Reflection from and transmission through a wall of any number of layers, with air on both "
    "sides. The layers lie on the last axis, the lit one first. For named materials use "
    "p2040_4.wall_loss or p2040_4.material_wall_coefficients, which give every layer its "
    "permittivity at every frequency. Through metal the transmission underflows to 0, while "
    "p2040_4.transmission_loss_n_db and transmission_loss_p_db stay finite.",
    inputs=WALL_INPUTS,
    steps=[wall_reflection_n, wall_reflection_p, wall_transmission_n, wall_transmission_p],
    outputs=COEFFICIENTS,
    example=DOUBLE_GLAZING,
    conditioning=PHASE_ROUNDING,
    checks=[
        *AGAINST_TMM.values(),
        holds(Abs(R_N) ** 2 + Abs(T_N) ** 2 <= 1.00000000001, note="A wall adds no power."),
        holds(Abs(R_P) ** 2 + Abs(T_P) ** 2 <= 1.00000000001, note="A wall adds no power."),
    ],
)
