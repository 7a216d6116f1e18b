"""One step of the recurrence through a wall's layers."""

from functools import partial

from radiospec_codegen.language import (
    computed,
    conditioning,
    convert,
    decaying_sqrt,
    equals,
    equation,
    exp,
    im,
    j,
    pi,
    quantity,
    section,
    sin,
    sqrt,
)

from ..common import SEPARATE, f
from .surfaces import normal_index, wavelength
from .wave_quantities import GAIN_SIGN, PASSIVE, cos_m, d, eta, theta

section(
    "7",
    "From one layer to the next",
    "Layer m + 1 lies behind layer m. The amplitudes are those at a layer's lit face, for a "
    "transmitted wave of amplitude 1.",
    doubts=[
        "Within (10), (11) and (12), the letters are given to the formulas in the order in which "
        "they were read. (11c) is taken to be the air on both sides, and (12c) Snell's law."
    ],
)

_complex = partial(quantity, unit="", kind="complex", typical=(0.5, 3))
eta_next = _complex(
    r"\eta_{m+1}",
    "next_permittivity",
    description="Complex relative permittivity of the layer behind",
)
cos_next = _complex(
    r"\cos\theta_{m+1}",
    "next_cosine",
    description="Cosine of the angle of refraction in the layer behind",
)
k_m = quantity(
    "k_m",
    "layer_wavenumber",
    "1/m",
    "Complex wavenumber in the layer",
    kind="complex",
    typical=(20, 500),
)
delta_m = _complex(
    r"\delta_m",
    "layer_exponent",
    description="Attenuation in nepers, plus j times the phase in radians, of one crossing",
)
W = _complex(
    "W_{m+1}",
    "impedance_ratio",
    description="Wave impedance of the layer behind over that of this one, P polarisation",
)
Y = _complex(
    "Y_{m+1}",
    "admittance_ratio",
    description="Wave admittance of the layer behind over that of this one, N polarisation",
)
A = _complex(
    "A_{m+1}", "next_forward_n", description="Forward amplitude in the layer behind, N polarisation"
)
B = _complex(
    "B_{m+1}",
    "next_backward_n",
    description="Backward amplitude in the layer behind, N polarisation",
)
F = _complex(
    "F_{m+1}", "next_forward_p", description="Forward amplitude in the layer behind, P polarisation"
)
G = _complex(
    "G_{m+1}",
    "next_backward_p",
    description="Backward amplitude in the layer behind, P polarisation",
)
A_m = _complex("A_m", "forward_n", description="Forward amplitude, N polarisation")
B_m = _complex("B_m", "backward_n", description="Backward amplitude, N polarisation")
F_m = _complex("F_m", "forward_p", description="Forward amplitude, P polarisation")
G_m = _complex("G_m", "backward_p", description="Backward amplitude, P polarisation")

_N_STEP = {delta_m: 0.3 + 1.7j, A: 1.3 - 0.4j, B: 0.2 + 0.6j, Y: 0.7 - 0.15j}
_P_STEP = {delta_m: 0.3 + 1.7j, F: 1.3 - 0.4j, G: 0.2 + 0.6j, W: 0.7 - 0.15j}
_JOINT = {cos_next: 0.8 - 0.03j, cos_m: 0.9 - 0.02j, eta: 6.5 - 0.43j, eta_next: 2.25 - 0.03j}
_BOTH_PASSIVE = [*PASSIVE, (im(eta_next) <= 0, f"next_{GAIN_SIGN}")]
_CANCELS = conditioning("The two waves may cancel.", absolute=1e-14)

forward_n = equation(
    "9a",
    A_m,
    exp(delta_m) / 2 * (A * (1 + Y) + B * (1 - Y)),
    conditioning=_CANCELS,
    checks=[computed("0.26072980+1.47675295j", _N_STEP, source=SEPARATE)],
)
backward_n = equation(
    "9b",
    B_m,
    exp(-delta_m) / 2 * (A * (1 - Y) + B * (1 + Y)),
    conditioning=_CANCELS,
    checks=[computed("0.349199436-0.374070389j", _N_STEP, source=SEPARATE)],
)
forward_p = equation(
    "9c",
    F_m,
    exp(delta_m) / 2 * (F * (1 + W) + G * (1 - W)),
    conditioning=_CANCELS,
    checks=[computed("0.26072980+1.47675295j", _P_STEP, source=SEPARATE)],
)
backward_p = equation(
    "9d",
    G_m,
    exp(-delta_m) / 2 * (F * (1 - W) + G * (1 + W)),
    conditioning=_CANCELS,
    checks=[computed("0.349199436-0.374070389j", _P_STEP, source=SEPARATE)],
)

impedance_ratio = equation(
    "11a",
    W,
    cos_next / cos_m * sqrt(eta / eta_next),
    requires=_BOTH_PASSIVE,
    checks=[computed("1.51178240-0.06296643j", _JOINT, source=SEPARATE)],
)
admittance_ratio = equation(
    "11b",
    Y,
    cos_next / cos_m * sqrt(eta_next / eta),
    requires=_BOTH_PASSIVE,
    checks=[computed("0.522634933+0.005800783j", _JOINT, source=SEPARATE)],
)

layer_exponent = equation(
    "12a",
    delta_m,
    j * k_m * d * cos_m,
    checks=[
        computed(
            "0.28350000+5.09922000j", {k_m: 270 - 9j, d: 0.021, cos_m: 0.9 - 0.02j}, source=SEPARATE
        )
    ],
)
layer_wavenumber = equation(
    "12b",
    k_m,
    2 * pi / wavelength * decaying_sqrt(eta),
    requires=PASSIVE,
    checks=[computed("278.007412-9.185591j", {f: 5.2, eta: 6.5 - 0.43j}, source=SEPARATE)],
)
layer_cosine = equation(
    "12c",
    cos_m,
    normal_index / decaying_sqrt(eta),
    about="Cosine of the angle of refraction in a layer, by Snell's law from the angle in air.",
    checks=[
        computed("0.971867352-0.001888141j", {theta: 37, eta: 6.5 - 0.43j}, source=SEPARATE),
        equals(sqrt(1 - sin(convert(theta, "rad")) ** 2 / eta)),
    ],
)
