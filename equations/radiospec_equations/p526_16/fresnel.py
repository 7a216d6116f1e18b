"""Fresnel ellipsoids and Fresnel integrals."""

from radiospec_codegen.language import (
    Abs,
    Integral,
    Piecewise,
    Sum,
    at_least,
    between,
    computed,
    const,
    convert,
    cos,
    equals,
    equation,
    exp,
    fresnel_c,
    fresnel_s,
    holds,
    j,
    let,
    non_negative,
    pi,
    procedure,
    quantity,
    section,
    sign,
    sin,
    sqrt,
    table,
    tends_to,
)

from ..common import SEPARATE, f
from ..p525_5.free_space import f_mhz, lam, wavelength
from .quantities import d_1, d_2, nu

n = quantity(
    "n",
    "zone",
    "",
    "Order of the Fresnel ellipsoid",
    kind="integer",
    domain=at_least(1),
    typical=(1, 6),
)
R_n = quantity("R_n", "fresnel_radius", "m", "Radius of a Fresnel ellipsoid", domain=non_negative)
s = quantity("s", "integration_variable", "", "Variable of integration")
C = quantity("C", "cosine_integral", "", "Fresnel cosine integral")
S = quantity("S", "sine_integral", "", "Fresnel sine integral")
F_c = quantity("F_c", "complex_integral", "", "Complex Fresnel integral", kind="complex")
x = quantity(
    "x", "series_argument", "", "Argument of Boersma's series", domain=non_negative, typical=(0, 40)
)
power = quantity("n", "series_power", "", "Power of a term of the series", domain=non_negative)
a_n = quantity("a_n", "series_a", "", "Boersma's coefficient a")
b_n = quantity("b_n", "series_b", "", "Boersma's coefficient b")
c_n = quantity("c_n", "series_c", "", "Boersma's coefficient c")
d_n = quantity("d_n", "series_d", "", "Boersma's coefficient d")

section("2.1", "Fresnel ellipsoids")

fresnel_radius = equation(
    "2",
    R_n,
    sqrt(n * lam * convert(d_1 * d_2 / (d_1 + d_2), "m")),
    inputs=[d_1, d_2, lam, n],
    defaults={n: 1},
    checks=[computed("22.1525809", {n: 3, lam: 0.037, d_1: 7, d_2: 12}, source=SEPARATE)],
)

practical_radius = equation(
    "3",
    R_n,
    const(550, "m*(MHz/km)**0.5") * sqrt(n * d_1 * d_2 / ((d_1 + d_2) * f_mhz)),
    name="practical_fresnel_radius_m",
    about="Radius of a Fresnel ellipsoid with the constant 547.5 rounded to 550: 0.45 % above (2).",
    inputs=[d_1, d_2, f_mhz, n],
    defaults={n: 1},
    checks=[
        computed("22.2558226", {n: 3, f_mhz: 8100, d_1: 7, d_2: 12}, source=SEPARATE),
        equals(fresnel_radius.at({lam: wavelength.at({f: f_mhz})}), relative=0.0046),
    ],
)

section("2.7", "Fresnel integrals")

boersma = table(
    "boersma",
    "tables/boersma.csv",
    title="Boersma's coefficients",
    source="ITU-R P.526-16, section 2.7, after J. Boersma",
    columns={power: "n", a_n: "a", b_n: "b", c_n: "c", d_n: "d"},
    index="n",
)

cosine_integral = equation(
    "7a",
    C,
    Integral(cos(pi * s**2 / 2), (s, 0, nu)),
    computed_as=fresnel_c(nu),
    checks=[
        computed("0.659652352", {nu: 0.7}, source=SEPARATE),
        computed("-0.626561710", {nu: -2.3}, source=SEPARATE),
    ],
)

sine_integral = equation(
    "7b",
    S,
    Integral(sin(pi * s**2 / 2), (s, 0, nu)),
    computed_as=fresnel_s(nu),
    checks=[
        computed("0.172136458", {nu: 0.7}, source=SEPARATE),
        computed("-0.553151642", {nu: -2.3}, source=SEPARATE),
    ],
)

complex_integral = equation(
    "6",
    F_c,
    cosine_integral + j * sine_integral,
    checks=[computed("0.62656171+0.55315164j", {nu: 2.3}, source=SEPARATE)],
    limits=[tends_to(0, when={nu: 0})],
)

series_argument = equation(
    "9", x, 0.5 * pi * nu**2, checks=[computed("8.30951257", {nu: 2.3}, source=SEPARATE)]
)

near_series = equation(
    "8a",
    F_c,
    exp(j * x) * sqrt(x / 4) * Sum((a_n - j * b_n) * (x / 4) ** power, over=boersma),
    name="near_series",
    about="Boersma's series for the complex Fresnel integral, for x below 4.",
    valid={x: between(0, 4)},
    checks=[
        computed("0.65965235218+0.17213645648j", {x: 0.7696902001294992}, source=SEPARATE),
        computed("0.37202645740+0.64642975407j", {x: 3.971130193770179}, source=SEPARATE),
    ],
    limits=[tends_to(0, when={x: 0})],
)

far_series = equation(
    "8b",
    F_c,
    (1 + j) / 2 + exp(j * x) * sqrt(4 / x) * Sum((c_n - j * d_n) * (4 / x) ** power, over=boersma),
    name="far_series",
    about="Boersma's series for the complex Fresnel integral, for x from 4 on.",
    valid={x: at_least(4)},
    checks=[
        computed("0.36546168466+0.63888768427j", {x: 4.021238596594936}, source=SEPARATE),
        computed("0.62656171012+0.55315164168j", {x: 8.309512568745002}, source=SEPARATE),
    ],
)

series_integral = procedure(
    "series_integral",
    "The complex Fresnel integral by Boersma's series, good to 4e-9. Both of its parts are odd.",
    inputs=[nu],
    numbers=["10a", "10b"],
    steps=[
        series_argument,
        let(F_c, sign(nu) * Piecewise((near_series, x < 4), (far_series, x >= 4))),
    ],
    checks=[
        computed("0.37202645740+0.64642975407j", {nu: 1.59}, source=SEPARATE),
        computed("-0.36546168466-0.63888768427j", {nu: -1.6}, source=SEPARATE),
        holds(Abs(F_c - complex_integral) < 4e-9),
    ],
)
