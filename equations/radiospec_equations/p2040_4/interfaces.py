"""Reflection and transmission where two media meet."""

from functools import partial

from radiospec_codegen.language import (
    Abs,
    Piecewise,
    computed,
    conditioning,
    convert,
    decaying_sqrt,
    equals,
    equation,
    holds,
    im,
    j,
    let,
    otherwise,
    procedure,
    quantity,
    re,
    reuse,
    section,
    sin,
    sqrt,
    tends_to,
)

from ..common import SEPARATE
from ..p1238_4 import surfaces
from ..p1238_4.wave_quantities import (
    COEFFICIENTS,
    GAIN_SIGN,
    R_N,
    R_P,
    T_N,
    T_P,
    eta,
    theta,
)

section(
    "2.2.1",
    "One interface",
    "The wave goes from medium 1 into medium 2. These are ratios of fields: without loss, the "
    "share of the power that crosses is one less the squared size of the reflection.",
)

_complex = partial(quantity, unit="", kind="complex")
eta_1 = _complex(
    r"\eta_1",
    "first_permittivity",
    description="Complex relative permittivity of the medium that the wave leaves",
    typical=(1, 10),
)
eta_2 = _complex(
    r"\eta_2",
    "second_permittivity",
    description="Complex relative permittivity of the medium that the wave enters",
    typical=(1, 10),
)
cos_1 = _complex(
    r"\cos\theta_1",
    "first_cosine",
    description="Cosine of the angle in the first medium",
    typical=(0.3, 1),
)
cos_2 = _complex(
    r"\cos\theta_2",
    "second_cosine",
    description="Cosine of the angle in the second medium",
    typical=(0.3, 1),
)
sin_2 = _complex(
    r"\sin\theta_2", "second_sine", description="Sine of the angle in the second medium"
)

_PASSIVE = [(im(eta_1) <= 0, f"first_{GAIN_SIGN}"), (im(eta_2) <= 0, f"second_{GAIN_SIGN}")]
_MEDIA = {eta_1: 2.25 - 0.03j, eta_2: 6.5 - 0.43j}
_JOINT = {**_MEDIA, cos_1: 0.8 - 0.03j, cos_2: 0.9 - 0.02j}
_FROM_GLASS = {theta: 64, eta_1: 6.31 - 0.1j, eta_2: 1.2}
_n_1, _n_2, _sine = decaying_sqrt(eta_1), decaying_sqrt(eta_2), sin(convert(theta, "rad"))

second_sine = equation(
    "30",
    sin_2,
    _n_1 * _sine / _n_2,
    inputs=[theta, eta_1, eta_2],
    requires=_PASSIVE,
    checks=[computed("0.353583392+0.009323511j", {theta: 37, **_MEDIA}, source=SEPARATE)],
)

_square = 1 - eta_1 / eta_2 * _sine**2
_stable_square = (
    eta_2 - eta_1
) / eta_2 + eta_1 / eta_2 * surfaces.incidence_cosine * surfaces.incidence_cosine
second_cosine = equation(
    "33",
    cos_2,
    Piecewise((sqrt(_square), re(_square) >= 0), (-j * sqrt(-_square), otherwise)),
    inputs=[theta, eta_1, eta_2],
    computed_as=Piecewise(
        (sqrt(_stable_square), re(_stable_square) >= 0), (-j * sqrt(-_stable_square), otherwise)
    ),
    requires=_PASSIVE,
    doubts=[
        "Out of a lossy medium, no root may have both a positive real part and an imaginary part "
        "that is not positive. radiospec takes the wave that travels on below the critical angle "
        "and the one that decays beyond it, which are the limits without loss."
    ],
    checks=[
        computed("0.935456109-0.003524098j", {theta: 37, **_MEDIA}, source=SEPARATE),
        computed(
            "0.885329092+0.013384351j",
            {theta: 37, eta_1: 3.1 - 0.4j, eta_2: 5.2 - 0.1j},
            source=SEPARATE,
        ),
        computed("-0.01867619-1.80227415j", _FROM_GLASS, source=SEPARATE),
        computed("0.0000000000-0.0777951023j", {theta: 30.1, eta_1: 4, eta_2: 1}, source=SEPARATE),
        computed("0.0777167502+0.0000000000j", {theta: 29.9, eta_1: 4, eta_2: 1}, source=SEPARATE),
        holds(Abs(cos_2 * cos_2 + second_sine * second_sine - 1) < 1e-12),
    ],
)

_joint = partial(equation, inputs=[eta_1, eta_2, cos_1, cos_2], requires=_PASSIVE)

reflection_n = _joint(
    "31a",
    R_N,
    (_n_1 * cos_1 - _n_2 * cos_2) / (_n_1 * cos_1 + _n_2 * cos_2),
    name="interface_reflection_n",
    conditioning=surfaces.NULL,
    checks=[computed("-0.313493425+0.005004016j", _JOINT, source=SEPARATE)],
)
reflection_p = _joint(
    "31b",
    R_P,
    (_n_2 * cos_1 - _n_1 * cos_2) / (_n_2 * cos_1 + _n_1 * cos_2),
    name="interface_reflection_p",
    conditioning=surfaces.NULL,
    checks=[computed("0.204252749-0.019948130j", _JOINT, source=SEPARATE)],
)
transmission_n = _joint(
    "32a",
    T_N,
    2 * _n_1 * cos_1 / (_n_1 * cos_1 + _n_2 * cos_2),
    name="interface_transmission_n",
    checks=[
        computed("0.686506575+0.005004016j", _JOINT, source=SEPARATE),
        equals(1 + reflection_n),
    ],
)
transmission_p = _joint(
    "32b",
    T_P,
    2 * _n_1 * cos_1 / (_n_2 * cos_1 + _n_1 * cos_2),
    name="interface_transmission_p",
    checks=[computed("0.707841681+0.006936578j", _JOINT, source=SEPARATE)],
)

interface_coefficients = procedure(
    "interface_coefficients",
    "Reflection and transmission where two thick media meet.",
    inputs=[theta, eta_1, eta_2],
    steps=[
        let(cos_1, surfaces.incidence_cosine),
        second_cosine,
        reflection_n,
        reflection_p,
        transmission_n,
        transmission_p,
    ],
    outputs=COEFFICIENTS,
    example={theta: 30, eta_1: 1, eta_2: 5.24 - 0.69j},
    conditioning=conditioning(
        "The two terms cancel where the reflection vanishes.", absolute=1e-14
    ),
    checks=[
        computed("-0.52653076+0.85259852j", _FROM_GLASS, source=SEPARATE, output=R_N),
        computed("-0.98151775+0.21053041j", _FROM_GLASS, source=SEPARATE, output=R_P),
        computed("0.473469245+0.852598516j", _FROM_GLASS, source=SEPARATE, output=T_N),
        computed("0.046208382+0.482447805j", _FROM_GLASS, source=SEPARATE, output=T_P),
    ],
    limits=[tends_to(-R_N, when={theta: 0}, output=R_P, absolute=1e-14)],
)

surface_reflection_n = reuse(
    surfaces.surface_reflection_n,
    "37a",
    checks=[equals(interface_coefficients[R_N].at({eta_1: 1, eta_2: eta}))],
)

_air, _inside = surfaces.incidence_cosine, surfaces.normal_index
surface_reflection_p = equation(
    "37b",
    R_P,
    (eta * _air - _inside) / (eta * _air + _inside),
    name="surface_reflection_p",
    about=surfaces.surface_reflection_p.about,
    inputs=[theta, eta],
    conditioning=surfaces.NULL,
    checks=[
        computed("0.354362280-0.013592733j", surfaces.A_SURFACE, source=SEPARATE),
        equals(interface_coefficients[R_P].at({eta_1: 1, eta_2: eta}), absolute=1e-14),
    ],
)
