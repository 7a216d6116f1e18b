"""Rain statistics scaled to another frequency or polarisation."""

from radiospec_codegen.language import (
    Abs,
    between,
    const,
    equation,
    holds,
    non_negative,
    positive,
    quantity,
    section,
    tends_to,
)

from ..common import f
from .rain_quantities import f_1, f_2, worked

A_1 = quantity(
    "A_1",
    "known_attenuation",
    "dB",
    "Rain attenuation at the known frequency",
    domain=non_negative,
    typical=(1, 40),
)
A_2 = quantity(
    "A_2",
    "frequency_scaled_attenuation",
    "dB",
    "Rain attenuation at the wanted frequency, on the same path for the same percentage of time",
    domain=non_negative,
)
Phi = quantity(r"\Phi", "scaling_function", "", "Frequency function Φ", domain=positive)
Phi_1 = quantity(
    r"\Phi_1",
    "known_scaling_function",
    "",
    "Φ at the known frequency",
    domain=positive,
    typical=(48, 2000),
)
Phi_2 = quantity(
    r"\Phi_2",
    "wanted_scaling_function",
    "",
    "Φ at the wanted frequency",
    domain=positive,
    typical=(48, 2000),
)
H = quantity(
    "H",
    "scaling_saturation",
    "",
    "How far the exponent of the frequency scaling falls short of 1",
    domain=non_negative,
)
A_H = quantity(
    "A_H",
    "horizontal_attenuation",
    "dB",
    "Rain attenuation with horizontal polarisation",
    domain=non_negative,
    typical=(1, 80),
)
A_V = quantity(
    "A_V",
    "vertical_attenuation",
    "dB",
    "Rain attenuation with vertical polarisation",
    domain=between(0, 300, high_open=True),
    typical=(1, 80),
)

section("2.4.3", "Rain: scaling to another frequency")

BAND = {f_1: between(7, 50), f_2: between(7, 50)}

scaling_function = equation(
    "45",
    Phi,
    f**2 / (1 + 1e-4 * f**2),
    name="rain_scaling_function",
    empirical=True,
    checks=[worked("1261.7966", {f: 38})],
)

saturation = equation(
    "46",
    H,
    1.12e-3 * (Phi_2 / Phi_1) ** 0.5 * (Phi_1 * A_1) ** 0.55,
    name="rain_scaling_saturation",
    empirical=True,
    checks=[worked("0.25160443", {Phi_1: 310, Phi_2: 1260, A_1: 17})],
)

frequency_scaled = equation(
    "44",
    A_2,
    (A_1 * (Phi_2 / Phi_1) ** (1 - saturation)).at(
        {Phi_1: scaling_function.at({f: f_1}), Phi_2: scaling_function.at({f: f_2})}
    ),
    about="A rough estimate of the rain attenuation at one frequency, from that at another on the "
    "same path for the same percentage of time.",
    inputs=[A_1, f_1, f_2],
    valid=BAND,
    example={A_1: 17, f_1: 18, f_2: 38},
    checks=[
        worked("48.138968", {A_1: 17, f_1: 18, f_2: 38}),
        worked("11.022256", {A_1: 29, f_1: 23, f_2: 13}),
    ],
    limits=[tends_to(A_1, when={f_2: f_1}), tends_to(0, when={A_1: 0})],
)

section("2.4.4", "Rain: scaling to the other polarisation")

to_vertical = equation(
    "47",
    A_V,
    const(300, "dB") * A_H / (const(335, "dB") + A_H),
    about="Rain attenuation with vertical polarisation, from that with horizontal.",
    checks=[worked("22.375691", {A_H: 27})],
)

to_horizontal = equation(
    "48",
    A_H,
    const(335, "dB") * A_V / (const(300, "dB") - A_V),
    about="Rain attenuation with horizontal polarisation, from that with vertical.",
    checks=[
        worked("33.131868", {A_V: 27}),
        holds(Abs(to_vertical - A_V) < const(1e-9, "dB"), note="It undoes the other direction."),
    ],
)
