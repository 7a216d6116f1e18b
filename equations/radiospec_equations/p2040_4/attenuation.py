"""How fast a wave fades inside a material."""

from radiospec_codegen.language import (
    Abs,
    at_least,
    at_most,
    between,
    computed,
    convert,
    decaying_sqrt,
    decibels,
    decreasing,
    equals,
    equation,
    exp,
    holds,
    im,
    j,
    non_negative,
    pi,
    positive,
    quantity,
    section,
    sqrt,
    tends_to,
)

from ..common import SEPARATE, f
from ..p1238_4.materials import eta_loss, eta_real
from ..p1238_4.wall_matrices import wavenumber
from ..p1238_4.wave_quantities import PASSIVE, eta
from .materials import loss_permittivity, sigma

section(
    "2.1",
    "Attenuation inside a material",
    doubts=[
        "The numbers (23), (24), (25) and (27b) are recalled, and not certain. The formulas all "
        "follow from (21)."
    ],
)

tan_delta = quantity(
    r"\tan\delta", "loss_tangent", "", "Loss tangent", domain=non_negative, typical=(0.001, 0.5)
)
x = quantity("x", "depth", "m", "Depth in the material", domain=non_negative, typical=(0.001, 0.1))
t = quantity("t", "time", "ns", "Time", typical=(0, 1))
E = quantity(
    "E/E_0", "relative_field", "", "Field over that at the surface at time zero", kind="complex"
)
Delta = quantity(
    r"\Delta",
    "attenuation_distance",
    "m",
    "Depth at which the field has fallen to 1/e",
    domain=positive,
    typical=(0.01, 1),
)
A = quantity(
    "A",
    "attenuation_rate",
    "dB/m",
    "Attenuation for each metre of the material",
    domain=non_negative,
)

_CONCRETE = {f: 2.4, eta: 5.24 - 0.69j}

loss_tangent = equation(
    "13",
    tan_delta,
    eta_loss / eta_real,
    checks=[computed("0.131679389", {eta_loss: 0.69, eta_real: 5.24}, source=SEPARATE)],
)

relative_field = equation(
    "21",
    E,
    exp(j * (2 * pi * convert(f * t, "") - sqrt(eta_real * (1 - j * tan_delta)) * wavenumber * x)),
    inputs=[f, eta_real, tan_delta, x, t],
    defaults={t: 0},
    checks=[
        computed(
            "0.499240020+0.077854054j",
            {f: 2.4, eta_real: 5.24, tan_delta: 0.17, x: 0.07, t: 0.13},
            source=SEPARATE,
        ),
        holds(Abs(E) <= 1),
    ],
)

attenuation_distance = equation(
    "23",
    Delta,
    -1 / (wavenumber * im(decaying_sqrt(eta))),
    about="Depth at which the field has fallen to 1/e. It is infinite in a material without loss.",
    computed_as=1 / (wavenumber * Abs(im(decaying_sqrt(eta)))),
    requires=PASSIVE,
    sampled={eta: 5.24 - 0.69j},
    checks=[computed("0.132193890", _CONCRETE, source=SEPARATE), decreasing(f)],
)

dielectric_distance = equation(
    "24",
    Delta,
    2 / (wavenumber * sqrt(eta_real) * tan_delta),
    name="dielectric_attenuation_distance_m",
    about="The attenuation distance for a small loss tangent.",
    valid={tan_delta: at_most(0.5)},
    checks=[
        computed("0.102175089", {f: 2.4, eta_real: 5.24, tan_delta: 0.17}, source=SEPARATE),
        equals(
            attenuation_distance.at({eta: eta_real * (1 - j * tan_delta)}), when={tan_delta: 1e-5}
        ),
    ],
)

conductor_distance = equation(
    "25",
    Delta,
    sqrt(2 / tan_delta) / (wavenumber * sqrt(eta_real)),
    name="conductor_attenuation_distance_m",
    about="The attenuation distance for a large loss tangent.",
    valid={tan_delta: at_least(15)},
    inputs=[f, eta_real, tan_delta],
    sampled={tan_delta: between(15, 1e6)},
    checks=[
        computed("0.00201919418", {f: 2.4, eta_real: 5.24, tan_delta: 37}, source=SEPARATE),
        equals(
            attenuation_distance.at({eta: eta_real * (1 - j * tan_delta)}), when={tan_delta: 1e10}
        ),
    ],
)

attenuation_rate = equation(
    "26",
    A,
    decibels(exp(1), 20) / attenuation_distance,
    about="Attenuation for each metre of a material, leaving out reflection at its faces.",
    computed_as=decibels(exp(1), 20) * wavenumber * Abs(im(decaying_sqrt(eta))),
    requires=PASSIVE,
    example=_CONCRETE,
    checks=[computed("65.7056815", _CONCRETE, source=SEPARATE)],
    limits=[tends_to(0, when={eta: 1})],
)

dielectric_rate = equation(
    "27a",
    A,
    1636 * sigma / sqrt(eta_real),
    name="dielectric_attenuation_rate_db_per_m",
    about="The attenuation rate of a dielectric: within about 3 % for a loss tangent below 0.5. "
    "Give the frequency to have that tested.",
    empirical=True,
    inputs=[eta_real, sigma, f],
    defaults={f: None},
    valid_if=[(loss_permittivity / eta_real <= 0.5, "the loss tangent is above 0.5")],
    checks=[
        computed("264.435270", {sigma: 0.37, eta_real: 5.24}, source=SEPARATE),
        equals(
            attenuation_rate.at({f: 1e5, eta: eta_real - j * loss_permittivity.at({f: 1e5})}),
            relative=1e-3,
        ),
    ],
)

conductor_rate = equation(
    "27b",
    A,
    545.8 * sqrt(sigma * f),
    name="conductor_attenuation_rate_db_per_m",
    about="The attenuation rate of a conductor: within about 3 % for a loss tangent above 15. "
    "Give the real permittivity to have that tested.",
    empirical=True,
    inputs=[f, sigma, eta_real],
    defaults={eta_real: None},
    valid_if=[(loss_permittivity / eta_real >= 15, "the loss tangent is below 15")],
    sampled={sigma: between(1e5, 1e7)},
    checks=[
        computed("51432.7818", {sigma: 3700, f: 2.4}, source=SEPARATE),
        equals(attenuation_rate.at({eta: 1 - j * loss_permittivity}), relative=1e-3),
    ],
)
