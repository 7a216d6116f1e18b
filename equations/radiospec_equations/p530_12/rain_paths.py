"""Rain on paths that converge, and on paths with passive repeaters."""

from radiospec_codegen.language import (
    Abs,
    Piecewise,
    Sum,
    axis,
    between,
    convert,
    equal,
    equation,
    let,
    non_negative,
    otherwise,
    positive,
    procedure,
    quantity,
    section,
)

from ..common import d, f, latitude, tilt
from ..plausible import ON_A_HOP
from .rain import rain_attenuation, rain_percent
from .rain_quantities import R_001, A_p, p_rain, p_year, phi, worked

d_1 = quantity(
    "d_1",
    "first_distance",
    "km",
    "Length of the first path",
    domain=positive,
    typical=(1, 23),
    plausible=ON_A_HOP,
)
d_2 = quantity(
    "d_2",
    "second_distance",
    "km",
    "Length of the second path",
    domain=positive,
    typical=(1, 23),
    plausible=ON_A_HOP,
)
delta_d = quantity(
    r"\Delta d",
    "distance_difference",
    "km",
    "Difference between the lengths of the two paths",
    typical=(-20, 20),
)
A_1 = quantity(
    "A_1",
    "first_attenuation",
    "dB",
    "Rain attenuation of the first path exceeded for a percentage of the year",
    domain=non_negative,
    typical=(2, 60),
)
A_2 = quantity(
    "A_2",
    "second_attenuation",
    "dB",
    "Rain attenuation of the second path exceeded for the same percentage of the year",
    domain=non_negative,
    typical=(2, 60),
)
A_12 = quantity(
    "A_{12}",
    "differential_attenuation",
    "dB",
    "Rain attenuation of the first path less that of the second at the same moment, exceeded for a "
    "percentage of the year",
)
legs = axis("legs")
d_leg = quantity(
    r"d_{\mathrm{leg},i}",
    "leg_distance",
    "km",
    "Length of each leg of the path",
    domain=positive,
    axis=legs,
    typical=(0.5, 12),
    plausible=ON_A_HOP,
)
d_H = quantity(
    "d_H",
    "horizontal_distance",
    "km",
    "Summed length of the legs with horizontal polarisation",
    domain=non_negative,
    typical=(1, 20),
    plausible=ON_A_HOP,
)
d_V = quantity(
    "d_V",
    "vertical_distance",
    "km",
    "Summed length of the legs with vertical polarisation",
    domain=non_negative,
    typical=(1, 20),
    plausible=ON_A_HOP,
)
p_H = quantity(
    "p_H",
    "horizontal",
    "%",
    "Percentage of an average year for which the whole length, horizontally polarised, exceeds the "
    "attenuation",
    domain=between(0, 100),
    typical=(0.001, 1),
)
p_V = quantity(
    "p_V",
    "vertical",
    "%",
    "Percentage of an average year for which the whole length, vertically polarised, exceeds the "
    "attenuation",
    domain=between(0, 100),
    typical=(0.001, 1),
)

section("2.4.6.3.1", "Rain: converging paths")

CLIMATE = {f: 23, R_001: 42, latitude: 48}
PAIR = {p_year: 0.037, d_1: 12, d_2: 7, phi: 65, tilt: 90, **CLIMATE}

difference = equation(
    "54",
    A_12,
    (A_1 - 0.34 * A_2)
    * (2.65 * Abs(convert(phi, "rad")) ** 0.23 + 0.004 * Abs(delta_d) ** 2.25)
    * f**-0.4,
    name="differential_attenuation_db",
    empirical=True,
    valid={f: between(15, 38)},
    doubts=[
        "The two modulus signs were not legible, and no later edition that was seen keeps this "
        "formula. Without them a negative difference of length would have no real power."
    ],
    checks=[
        worked("16.862932", {A_1: 27, A_2: 19, phi: 65, delta_d: 5, f: 23}),
        worked("4.0869307", {A_1: 13, A_2: 29, phi: 140, delta_d: -11, f: 18}),
    ],
)

converging = procedure(
    "converging_rain_difference_db",
    "By how much rain attenuates the first of two converging paths more than the second, exceeded "
    "for a percentage of an average year. Both work at one frequency.",
    inputs=[p_year, d_1, d_2, phi, f, R_001, tilt, latitude],
    steps=[
        let(A_1, rain_attenuation.at({d: d_1})),
        let(A_2, rain_attenuation.at({d: d_2})),
        let(delta_d, d_1 - d_2),
        difference,
    ],
    valid={p_year: between(0.01, 1), d_1: between(1, 23), d_2: between(1, 23)},
    example=PAIR,
    sampled={f: between(15, 38)},
    checks=[worked("12.723667", PAIR)],
)

section(
    "2.4.6.4",
    "Rain: paths with passive repeaters",
    "The legs must lie within a few degrees of parallel, or the attenuation comes out too low.",
)

LEGS = {p_year: 0.037, d_leg: [9.5, 2.5], tilt: 90}
MIXED = {A_p: 30, d_H: 9.5, d_V: 2.5}

total_length = equation(
    "55",
    d,
    Sum(d_leg, over=legs),
    name="repeater_distance_km",
    about="Length of a path with passive repeaters, for the rain method.",
    checks=[worked("13.300000", {d_leg: [9.5, 2.5, 1.3]})],
)

SOME_LENGTH = (d_H + d_V > 0, "horizontal_distance_km and vertical_distance_km are both 0")

mixed_percent = equation(
    "56",
    p_rain,
    (p_H * d_H + p_V * d_V) / (d_H + d_V),
    name="mixed_polarisation_percent",
    about="Percentage of an average year for which rain exceeds an attenuation on legs of both "
    "polarisations.",
    requires=[SOME_LENGTH],
    checks=[worked("0.033666667", {p_H: 0.037, d_H: 9.5, p_V: 0.021, d_V: 2.5})],
)

repeater_attenuation = procedure(
    "repeater_rain_attenuation_db",
    "Rain attenuation exceeded for a percentage of an average year on a path with passive "
    "repeaters, all in one polarisation. The legs lie along the last axis.",
    inputs=[p_year, d_leg, f, R_001, tilt, latitude],
    steps=[total_length, rain_attenuation],
    example={**LEGS, **CLIMATE},
    sampled={f: between(5, 40)},
    checks=[worked("20.312346", {**LEGS, **CLIMATE})],
)

repeater_percent = procedure(
    "repeater_rain_percent",
    "Percentage of an average year for which rain exceeds an attenuation on a path with passive "
    "repeaters, whose legs may differ in polarisation. It is NaN with a warning if a polarisation "
    "in use lies beyond the method's 0.001 to 1 %.",
    inputs=[A_p, d_H, d_V, f, R_001, latitude],
    steps=[
        let(d, d_H + d_V),
        let(p_H, Piecewise((0, equal(d_H, 0)), (rain_percent.at({tilt: 0}), otherwise))),
        let(p_V, Piecewise((0, equal(d_V, 0)), (rain_percent.at({tilt: 90}), otherwise))),
        mixed_percent,
    ],
    example={**MIXED, **CLIMATE},
    sampled={f: between(12, 40)},
    checks=[
        worked("0.022410968", {**MIXED, **CLIMATE}),
        worked("0.84732427", {A_p: 4.5, d_H: 0, d_V: 12, **CLIMATE}),
        worked("0.0015662986", {A_p: 80, d_H: 12, d_V: 0, **CLIMATE}),
    ],
)
