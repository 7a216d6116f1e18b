"""The ABCD matrix of a layer and of a wall."""

from functools import partial

from radiospec_codegen.language import (
    computed,
    conditioning,
    const,
    cos,
    decaying_sqrt,
    equation,
    j,
    let,
    pi,
    positive,
    procedure,
    quantity,
    recurrence,
    section,
    sin,
)

from ..common import SEPARATE, f
from .surfaces import wavelength
from .wall_steps import k_m, layer_cosine
from .wave_quantities import PASSIVE, d, d_m, eta, layers, theta

section(
    "Appendix",
    "ABCD matrices",
    doubts=[
        "(19a) was only partly legible. Its order, with the lit layer leftmost, is the one that "
        "agrees with (8a) to (8d).",
        "Within (19) and (20), the letters are given to the formulas in the order in which they "
        "were read.",
    ],
)

_complex = partial(quantity, kind="complex")
k_0 = quantity("k_0", "wavenumber", "1/m", "Wavenumber in free space", domain=positive)
beta = _complex(
    r"\beta_m",
    "normal_wavenumber",
    "1/m",
    "Wavenumber along the normal in the layer",
    typical=(20, 200),
)
chi = _complex(r"\chi_m", "intrinsic_impedance", "ohm", "Intrinsic impedance of the layer")
Z = _complex("Z_m", "wave_impedance", "ohm", "Wave impedance of the layer", typical=(100, 400))
betas = _complex(
    r"\beta_m",
    "normal_wavenumber",
    "1/m",
    "Wavenumber along the normal in each layer",
    axis=layers,
    typical=(20, 200),
)
Zs = _complex(
    "Z_m", "wave_impedance", "ohm", "Wave impedance of each layer", axis=layers, typical=(100, 400)
)
A_m = _complex("A_m", "layer_matrix_a", "", "Element A of the layer's matrix")
B_m = _complex("B_m", "layer_matrix_b", "ohm", "Element B of the layer's matrix")
C_m = _complex("C_m", "layer_matrix_c", "1/ohm", "Element C of the layer's matrix")
D_m = _complex("D_m", "layer_matrix_d", "", "Element D of the layer's matrix")
A = _complex("A", "matrix_a", "", "Element A of the wall's matrix", typical=(0.1, 2))
B = _complex("B", "matrix_b", "ohm", "Element B of the wall's matrix", typical=(50, 400))
C = _complex("C", "matrix_c", "1/ohm", "Element C of the wall's matrix", typical=(0.001, 0.01))
D = _complex("D", "matrix_d", "", "Element D of the wall's matrix", typical=(0.1, 2))

_A_LAYER = {beta: 270 - 9j, d: 0.021, Z: 150 + 5j}
_A_MEDIUM = {theta: 37, eta: 6.5 - 0.43j}
_A_STACK = {
    betas: [270 - 9j, 100 - 6j, 150 - 2j],
    d_m: [0.021, 0.047, 0.0125],
    Zs: [150 + 5j, 410 + 24j, 270 + 3j],
}

wavenumber = equation(
    "19g", k_0, 2 * pi / wavelength, checks=[computed("108.983941", {f: 5.2}, source=SEPARATE)]
)

material_wavenumber = equation(
    "19h",
    k_m,
    wavenumber * decaying_sqrt(eta),
    name="material_wavenumber_per_m",
    requires=PASSIVE,
    checks=[computed("278.007412-9.185591j", {f: 5.2, eta: 6.5 - 0.43j}, source=SEPARATE)],
)

normal_wavenumber = equation(
    "19f",
    beta,
    material_wavenumber * layer_cosine,
    inputs=[f, theta, eta],
    checks=[computed("270.168984-9.452093j", {f: 5.2, **_A_MEDIUM}, source=SEPARATE)],
)

intrinsic_impedance = equation(
    "20c",
    chi,
    const(120, "ohm") * pi / decaying_sqrt(eta),
    requires=PASSIVE,
    checks=[computed("147.626184+4.877689j", {eta: 6.5 - 0.43j}, source=SEPARATE)],
)

impedance_n = equation(
    "20a",
    Z,
    intrinsic_impedance / layer_cosine,
    name="wave_impedance_n_ohm",
    about="Wave impedance of a layer, electric field normal to the plane of incidence (TE).",
    inputs=[theta, eta],
    checks=[computed("151.889196+5.313973j", _A_MEDIUM, source=SEPARATE)],
)

impedance_p = equation(
    "20b",
    Z,
    intrinsic_impedance * layer_cosine,
    name="wave_impedance_p_ohm",
    about="Wave impedance of a layer, electric field parallel to the plane of incidence (TM).",
    inputs=[theta, eta],
    checks=[computed("143.482278+4.461728j", _A_MEDIUM, source=SEPARATE)],
)

layer_a = equation(
    "19b",
    A_m,
    cos(beta * d),
    checks=[computed("0.832469294-0.109413536j", {beta: 270 - 9j, d: 0.021}, source=SEPARATE)],
)
layer_b = equation(
    "19c",
    B_m,
    j * Z * sin(beta * d),
    checks=[computed("26.2523727-87.0901952j", _A_LAYER, source=SEPARATE)],
)
layer_c = equation(
    "19d",
    C_m,
    j * sin(beta * d) / Z,
    checks=[computed("0.00090541753-0.00393540919j", _A_LAYER, source=SEPARATE)],
)
layer_d = equation(
    "19e",
    D_m,
    layer_a,
    checks=[computed("0.832469294-0.109413536j", {beta: 270 - 9j, d: 0.021}, source=SEPARATE)],
)

_a, _d = layer_a.at({beta: betas, d: d_m}), layer_d.at({beta: betas, d: d_m})
_b, _c = layer_b.at({beta: betas, d: d_m, Z: Zs}), layer_c.at({beta: betas, d: d_m, Z: Zs})
a, b = (
    _complex("a", "running_a", "", "Element A so far"),
    _complex("b", "running_b", "ohm", "Element B so far"),
)
c, e = (
    _complex("c", "running_c", "1/ohm", "Element C so far"),
    _complex("e", "running_d", "", "Element D so far"),
)
_product = recurrence(
    layers,
    start={a: 1, b: 0, c: 0, e: 1},
    step={a: a * _a + b * _c, b: a * _b + b * _d, c: c * _a + e * _c, e: c * _b + e * _d},
)

wall_matrix = procedure(
    "wall_matrix",
    "The ABCD matrix of a wall: the product of its layers' matrices, the lit layer leftmost.",
    inputs=[betas, d_m, Zs],
    steps=[let(A, _product[a]), let(B, _product[b]), let(C, _product[c]), let(D, _product[e])],
    outputs=[A, B, C, D],
    numbers="19a",
    conditioning=conditioning("The terms of an element may cancel.", absolute=1e-12),
    checks=[
        computed("1.37254791-0.10881931j", _A_STACK, source=SEPARATE, output=A),
        computed("100.163794+40.629721j", _A_STACK, source=SEPARATE, output=B),
        computed("0.00302504020-0.00536285612j", _A_STACK, source=SEPARATE, output=C),
        computed("1.12493628-0.21262842j", _A_STACK, source=SEPARATE, output=D),
    ],
)
