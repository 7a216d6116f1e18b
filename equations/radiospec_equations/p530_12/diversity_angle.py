"""Outage with angle diversity."""

from radiospec_codegen.language import (
    Min,
    Piecewise,
    between,
    computed,
    const,
    convert,
    equation,
    let,
    procedure,
    section,
    sin,
)

from ..common import SEPARATE, d, worked_cases
from .diversity import (
    NO_FLAT_GAIN,
    SELECTIVE_GAIN,
    UNPROTECTED,
    protected_selective,
    protected_total,
)
from .diversity_quantities import (
    Q_0,
    G_m,
    I_ns,
    Omega,
    P_d,
    P_dns,
    P_ds,
    delta,
    epsilon,
    k2_s,
    mu,
    q,
    r,
)
from .quantities import P_ns, P_s, eta, p_0
from .rain_quantities import margin as F

section("6.2.5.3", "Outage with angle diversity")

BEAMS = {delta: 0.62, Omega: 0.87, epsilon: -0.23}

arrival_angle = equation(
    "121",
    mu,
    const(2.89e-5, "deg/N_unit") * G_m * d,
    doubts=["No sign is stated for the gradient. It is used as given, and is normally negative."],
    checks=[computed("-0.0584069000", {G_m: -43, d: 47}, source=SEPARATE)],
)

reduction = equation(
    "122",
    r,
    Piecewise(
        (
            0.113 * sin(convert(const(150, "deg") * (delta / Omega) + const(30, "deg"), "rad"))
            + 0.963,
            q > 1,
        ),
        (q, q <= 1),
    ),
    doubts=["No unit is printed for the argument of the sine. It is taken in degrees."],
    checks=[
        computed("1.04021490", {q: 1.02, delta: 0.62, Omega: 0.87}, source=SEPARATE),
        computed("0.980000000", {q: 0.98, delta: 0.62, Omega: 0.87}, source=SEPARATE),
    ],
)

beam_parameter = equation(
    "123",
    q,
    2505 * 0.0437 ** (delta / Omega) * 0.593 ** (epsilon / delta),
    empirical=True,
    checks=[computed("326.696746", BEAMS, source=SEPARATE)],
)

correlation_parameter = equation(
    "124",
    Q_0,
    r
    * (0.9399**mu * 10 ** (-24.58 * mu**2))
    * (
        2.469 ** (1.879 ** (delta / Omega))
        * 3.615 ** ((delta / Omega) ** 1.978 * (epsilon / delta))
        * 4.601 ** ((delta / Omega) ** 2.152 * (epsilon / delta) ** 2)
    ),
    empirical=True,
    checks=[computed("3.08502325", {r: 1.04, mu: -0.058, **BEAMS}, source=SEPARATE)],
)

angle_flat = equation(
    "125",
    P_dns,
    eta * Q_0 * 10 ** (-F / 6.6),
    name="angle_diversity_flat_outage_probability",
    about="Probability of non-selective outage with angle diversity in the average worst month.",
    empirical=True,
    checks=[computed("3.99304709e-7", {eta: 0.052, Q_0: 3.1, F: 37}, source=SEPARATE)],
)

angle_correlation = equation(
    "126",
    k2_s,
    1
    - (0.0763 * 0.694**mu * 10 ** (23.3 * mu**2))
    * delta
    * (0.211 - 0.188 * mu - 0.638 * mu**2) ** Omega,
    name="angle_selective_correlation_squared",
    about="Square of the correlation between the selective fading of two beams.",
    empirical=True,
    checks=[computed("0.947800457", {mu: -0.158, delta: 0.62, Omega: 0.87}, source=SEPARATE)],
)

ANGLED = {F: 37, p_0: 17.3, d: 47, **BEAMS, G_m: -43, P_s: 2.3e-4}
INPUTS = [F, p_0, d, delta, epsilon, Omega, G_m, P_s]
RESULTS = [I_ns, k2_s, P_dns, P_ds, P_d]

angle_outage = procedure(
    "angle_diversity_outage",
    "Outage in the average worst month with two receiving beams, one pointing above the other.",
    numbers=["127", "128"],
    inputs=INPUTS,
    defaults={P_s: 0},
    steps=[
        *UNPROTECTED,
        arrival_angle,
        beam_parameter,
        reduction,
        correlation_parameter,
        let(P_dns, Min(angle_flat, P_ns)),
        let(I_ns, P_ns / P_dns),
        angle_correlation,
        let(P_ds, Min(protected_selective, P_s)),
        protected_total,
    ],
    outputs=RESULTS,
    valid_if=[(angle_flat <= P_ns, NO_FLAT_GAIN), SELECTIVE_GAIN],
    example=ANGLED,
    sampled={F: between(30, 50), p_0: between(1, 300), d: between(30, 70)},
    checks=worked_cases("checks/angle_diversity_outage.csv", inputs=INPUTS, result=RESULTS),
)
