"""The pattern of a Gaussian beam behind a round aperture with a central obscuration."""

from radiospec_codegen.language import (
    Abs,
    Expr,
    Integral,
    Piecewise,
    Sum,
    besselj,
    between,
    computed,
    conditioning,
    equal,
    equals,
    equation,
    exp,
    from_file,
    holds,
    ln,
    non_negative,
    otherwise,
    outside,
    quantity,
    recurrence,
    root,
    section,
    sqrt,
    tends_to,
)

from ..common import SEPARATE
from .quantities import alpha, gamma

X = quantity(
    "X",
    "reduced_angle",
    "",
    "Sine of the off-axis angle, times the aperture's circumference in wavelengths",
    typical=(0, 20),
)
g_t = quantity(
    "g_t",
    "gain_efficiency",
    "",
    "Gain over that of the same aperture, evenly lit and unobscured, on its axis",
    domain=between(0, 1),
)
u = quantity("u", "squared_radius", "", "Square of the radius, in aperture radii")
p = quantity(
    "p",
    "rim_taper",
    "",
    "Natural logarithm of the field at the centre of a disc over that at its rim",
    domain=between(0, 25),
)
z = quantity(
    "z",
    "rim_phase",
    "",
    "Sine of the off-axis angle, times the disc's circumference in wavelengths",
    domain=non_negative,
    typical=(0.1, 1e4),
)
F = quantity(
    "F", "disc_field", "", "Far field of a disc, over that of an evenly lit one on its axis"
)
n = quantity("n", "order", "", "Order of a Bessel function", kind="integer")
v = quantity("v", "term", "", "A term of the series")
w = quantity("w", "neighbour", "", "What the recurrence keeps of the term before")
S = quantity("S", "partial_sum", "", "Sum of the terms so far")

KLEIN = "Klein and Degnan, Applied Optics, 1974"
PRECISE = "separate high-precision arithmetic"
NULLS = "near a null the field is a small difference of large parts"

section("2.6.2", "Transmitting telescope: the pattern")


def upward(terms: int) -> Expr:
    """The series from J0 and J1 upward, which is stable while the terms fall fast."""
    lowest = 2 * besselj(1, z) / z
    following = 4 * p / z**2 * (n * v - w)
    return recurrence(
        (n, 1, terms - 1),
        start={v: lowest, w: besselj(0, z), S: lowest},
        step={v: following, w: p * v, S: S + following},
    )[S]


def downward(terms: int) -> Expr:
    """The series from an order well above z downward, scaled to J0 and J1: Miller's method."""
    end = recurrence(
        (n, 1, terms),
        start={v: 1, w: 0, S: 0},
        step={v: n * v - z**2 / 4 * w, w: v, S: p * S + v},
        reverse=True,
    )
    return end[S] / (Abs(end[v]) + Abs(end[w]) * z / 2) * (Abs(besselj(0, z)) + Abs(besselj(1, z)))


disc_field = equation(
    None,
    F,
    Piecewise(
        (exp(-p) * Sum(p ** (n - 1) * (2 / z) ** n * besselj(n, z), over=(n, 1, 100)), z > 0),
        ((1 - exp(-p)) / p, p > 0),
        (1, otherwise),
    ),
    about="Far field of a disc lit by a Gaussian beam: the integral of J0(z√u)·exp(−pu) over u "
    "from 0 to 1, as a series. The integral of (9) is the difference of two such discs.",
    inputs=[p, z],
    # Each count leaves out less than 2e-13 of the first term.
    computed_as=exp(-p)
    * Piecewise(
        (upward(6), (z >= 10) & (z >= 300 * p)),
        (upward(32), (z >= 10) & (z >= 5 * p)),
        (downward(28), p <= 2),
        (downward(160), otherwise),
    ),
    doubts=["The Recommendation does not print this series, which follows by partial integration."],
    conditioning=conditioning(NULLS, relative=1e-9),
    checks=[
        computed("0.83585316", {p: 0.37, z: 0}, source=SEPARATE),
        computed("1.00000000", {p: 0, z: 0}, source=SEPARATE),
        from_file(
            "computed",
            "checks/disc_field.csv",
            inputs={p: "p", z: "z"},
            result="field",
            source=f"the integral, by {PRECISE}",
            relative=1e-11,
        ),
    ],
    limits=[tends_to(2 * besselj(1, z) / z, when={p: 0}, note="The Airy pattern")],
)

on_axis_efficiency = equation(
    "11",
    g_t,
    2 / alpha**2 * (exp(-(alpha**2)) - exp(-(gamma**2) * alpha**2)) ** 2,
    name="on_axis_efficiency",
    about="Gain on the axis, over that of the same aperture evenly lit and unobscured.",
    computed_as=2
    * (exp(-(gamma**2) * alpha**2) * (1 - exp(-(alpha**2) * (1 - gamma) * (1 + gamma))) / alpha)
    ** 2,
    checks=[
        outside("0.8145", {alpha: 1.12, gamma: 0}, source=KLEIN),
        computed("0.630580516", {alpha: 1.3, gamma: 0.23}, source=SEPARATE),
    ],
)

integrand = besselj(0, X * sqrt(u)) * exp(-(alpha**2) * u)
whole_disc = disc_field.at({p: alpha**2, z: Abs(X)})
hidden_disc = gamma**2 * disc_field.at({p: (alpha * gamma) ** 2, z: Abs(X) * gamma})
# The two discs of a narrow ring all but cancel near the axis, where a few nodes serve instead.
narrow_ring = (gamma > 0.5) & (Abs(X) * (1 - gamma) < 6)
width = (1 - gamma) * (1 + gamma)
ring = Piecewise(
    (whole_disc, equal(gamma, 0)),
    (width * Integral(integrand.at({u: 1 - width * u}), (u, 0, 1), points=16), narrow_ring),
    (whole_disc - hidden_disc, otherwise),
)

gain_efficiency = equation(
    "9",
    g_t,
    2 * alpha**2 * Abs(Integral(integrand, (u, gamma**2, 1))) ** 2,
    inputs=[alpha, gamma, X],
    computed_as=2 * (alpha * ring) ** 2,
    doubts=[
        "The root sign and the modulus bars were not legible. With them, (9) gives (11) on the "
        "axis."
    ],
    sampled={gamma: between(0, 0.9)},
    conditioning=conditioning(NULLS, relative=1e-9),
    checks=[
        from_file(
            "computed",
            "checks/gain_efficiency.csv",
            inputs={alpha: "alpha", gamma: "gamma", X: "x"},
            result="efficiency",
            source=PRECISE,
            relative=2e-8,
        ),
        holds(g_t <= on_axis_efficiency, when={X: between(0.1, 1e6)}),
    ],
    limits=[tends_to(on_axis_efficiency, when={X: 0})],
)

# Equation (11) is stationary where (1 + 2α²)·exp(−α²) = (1 + 2γ²α²)·exp(−γ²α²).
stationary = ln(1 + 2 * alpha**2 * width / (1 + 2 * gamma**2 * alpha**2)) / (alpha**2 * width)

equation(
    None,
    alpha,
    root(stationary, 1, (alpha, 0.7, 1.2)),
    name="best_truncation_ratio",
    about="The truncation ratio that gives the most gain on the axis: where (11) is stationary.",
    doubts=[
        "The Recommendation seeks no best ratio: its section 3 assumes a beam cut at its 1/e² "
        "points, which is a ratio of 1. Klein and Degnan's fit is recalled."
    ],
    checks=[
        outside("1.12", {gamma: 0}, source=KLEIN),
        computed("1.06144420", {gamma: 0.23}, source=SEPARATE),
        computed("0.755653168", {gamma: 0.87}, source=SEPARATE),
        equals(
            1.12 - 1.30 * gamma**2 + 2.12 * gamma**4,
            relative=0.011,
            note="Klein and Degnan's fit is within 1.1 %, up to an obscuration ratio of 0.4",
        ),
    ],
    limits=[tends_to(sqrt(0.5), when={gamma: 1})],
)
