"""Rain on two paths at once: their difference, and route diversity."""

from radiospec_codegen.language import (
    Integral,
    Max,
    Maximum,
    Min,
    Minimum,
    Sum,
    axis,
    between,
    computed,
    const,
    equation,
    erfc,
    erratum,
    exp,
    infinity,
    let,
    ln,
    normal_quantile,
    pi,
    positive,
    procedure,
    quantity,
    root,
    section,
    sqrt,
    tends_to,
)

from ..common import latitude
from ..p530_12.rain_quantities import p_year, phi, worked
from .rain_correlation import (
    CONVERGING,
    MEETING,
    PARALLEL,
    SHORT,
    converging_correlation,
    parallel_correlation,
)
from .rain_path_quantities import (
    L_1,
    L_2,
    A,
    A_m,
    A_m1,
    A_m2,
    D,
    S,
    S_a,
    S_a1,
    S_a2,
    rho_a,
    u,
    u_1,
    u_2,
)

points = axis("points", "k")
p_k = quantity(
    "p_k",
    "point_time",
    "%",
    "Percentage of an average year at each point of the distribution",
    domain=between(0, 100, low_open=True, high_open=True),
    typical=(0.001, 1),
    axis=points,
)
A_k = quantity(
    "A_k",
    "point_attenuation",
    "dB",
    "Rain attenuation exceeded for each of those percentages of time",
    domain=positive,
    typical=(2, 60),
    axis=points,
)
P = quantity(
    "P(A_i)",
    "exceedance_probability",
    "",
    "Probability, over an average year, that rain on one path exceeds the attenuation",
    domain=between(0, 1),
)
P_d = quantity(
    "P_d(A_i)",
    "joint_exceedance_probability",
    "",
    "Probability, over an average year, that rain on both paths at once exceeds the attenuation",
    domain=between(0, 1),
)
P_DRA = quantity(
    r"P_{\mathit{DRA}}",
    "differential_probability",
    "",
    "Probability, over an average year, that rain attenuates the first path more than the second "
    "by over the threshold",
    domain=between(0, 1),
)
delta_A = quantity(
    r"\delta A",
    "differential_attenuation",
    "dB",
    "Threshold for the first path's rain attenuation less the second's",
    domain=positive,
    typical=(2, 20),
)
u_01 = quantity("u_{01}", "threshold_deviate", "", "The threshold as the first path's u")
u_02 = quantity(
    "u_{02}", "matching_deviate", "", "The second path's u at which the difference is the threshold"
)
improvement = quantity(
    "I",
    "route_improvement",
    "",
    "How many times as often rain exceeds the attenuation on the first path as on both at once",
    domain=positive,
)
G = quantity(
    "G",
    "route_gain",
    "dB",
    "Rain attenuation exceeded on the first path, less that exceeded as often on both at once",
)

section(
    "2.4.6.3.1",
    "Rain: the difference between converging paths",
    "Each path's attenuation is taken to be log-normal, fitted to measurements or to the rain "
    "method. For that the text still names the method of P.530-12.",
)

FIRST, SECOND = {A_m: A_m1, S_a: S_a1}, {A_m: A_m2, S_a: S_a2}
LAWS = {A_m1: 0.21, S_a1: 1.3, A_m2: 0.17, S_a2: 1.2}
BOTH = list(LAWS)
MEASURED = {p_k: [1, 0.1, 0.01, 0.001], A_k: [3.1, 10.4, 27, 55]}

deviate_k = -normal_quantile(p_k / const(100, "%"))
count = Sum(1, over=points)
mean_deviate, mean_log = (
    Sum(v, over=points) / count for v in (deviate_k, ln(A_k / const(1, "dB")))
)

lognormal_fit = procedure(
    "rain_lognormal_fit",
    "The log-normal law of (82) that fits points of a distribution, which lie along the last axis: "
    "the least-squares line of ln A against the normal deviate.",
    inputs=[p_k, A_k],
    steps=[
        let(
            S_a,
            Sum((deviate_k - mean_deviate) * ln(A_k / const(1, "dB")), over=points)
            / Sum((deviate_k - mean_deviate) ** 2, over=points),
        ),
        let(A_m, const(1, "dB") * exp(mean_log - S_a * mean_deviate)),
    ],
    outputs=[A_m, S_a],
    requires=[
        (
            Maximum(p_k, over=points) > Minimum(p_k, over=points),
            "a fit needs two different percentages of time",
        )
    ],
    example=MEASURED,
    sampled={p_k: MEASURED[p_k], A_k: const(5, "dB") * (p_k / const(1, "%")) ** -0.4},
    doubts=["The text refers to P.1057 for the fit. That Recommendation was not seen."],
    checks=[
        worked("0.10005661", MEASURED, output=A_m),
        worked("1.4913230", MEASURED, output=S_a),
    ],
)

exceedance = equation(
    "82",
    P,
    erfc((ln(A) - ln(A_m)) / (sqrt(2) * S_a)) / 2,
    name="lognormal_rain_probability",
    empirical=True,
    checks=[worked("0.00036257008", {A: 17, A_m: 0.21, S_a: 1.3})],
    limits=[tends_to(0.5, when={A: A_m})],
)

deviate = equation(
    "90",
    u,
    (ln(A) - ln(A_m)) / S_a,
    empirical=True,
    checks=[worked("3.3798931", {A: 17, A_m: 0.21, S_a: 1.3})],
)

threshold = equation(
    "91",
    u_01,
    (ln(delta_A) - ln(A_m1)) / S_a1,
    empirical=True,
    checks=[worked("2.0455846", {delta_A: 3, A_m1: 0.21, S_a1: 1.3})],
)

matching = equation(
    "92",
    u_02,
    (ln(A_m1 * exp(u_1 * S_a1) - delta_A) - ln(A_m2)) / S_a2,
    empirical=True,
    sampled={u_1: threshold + 0.5},
    checks=[worked("2.6368893", {u_1: 2.7, delta_A: 3, **LAWS})],
)

spread = sqrt(2) * sqrt(1 - rho_a**2)
density_1, density = (1 / sqrt(2 * pi) * exp(-(v**2) / 2) for v in (u_1, u))
# Counted from the threshold, as u, the first path's excess over it cannot round below zero.
matching_beyond = ln(delta_A / A_m2 * (exp(u * S_a1) - 1)) / S_a2

differential = equation(
    "89",
    P_DRA,
    erfc(threshold / sqrt(2)) / 2
    - Integral(density_1 * erfc((matching - rho_a * u_1) / spread), (u_1, threshold, infinity)) / 2,
    computed_as=Integral(
        (density_1 * erfc((rho_a * u_1 - matching_beyond) / spread)).at({u_1: threshold + u}),
        (u, 0, infinity),
    )
    / 2,
    name="differential_rain_probability",
    inputs=[delta_A, *BOTH, rho_a],
    example={delta_A: 3, **LAWS, rho_a: 0.7},
    sampled={rho_a: between(0.1, 0.7), A_m2: between(0.1, 0.3)},
    checks=[
        worked("0.010092595", {delta_A: 3, **LAWS, rho_a: 0.7}),
        worked("0.078266959", {delta_A: 3, A_m1: 1, S_a1: 1.2, A_m2: 0.8, S_a2: 1.1, rho_a: 0.7}),
    ],
)

converging_differential = procedure(
    "converging_rain_probability",
    "Probability that rain attenuates the first of two converging paths more than the second by "
    "over a threshold. Both work at one frequency.",
    inputs=[delta_A, L_1, L_2, phi, latitude, *BOTH],
    steps=[converging_correlation.at(MEETING), differential],
    example={delta_A: 3, **CONVERGING, **LAWS},
    sampled={**SHORT, phi: between(120, 170), A_m1: between(0.5, 1), A_m2: between(0.1, 0.3)},
    checks=[worked("0.0038049356", {delta_A: 3, **CONVERGING, **LAWS, L_1: 1.2, L_2: 0.7})],
)

section(
    "2.4.6.3.2",
    "Rain: route diversity",
    "Improvement and gain are measured against the first path. Exchange the paths for the second.",
    doubts=[
        "With a law fitted to the rain method, the gain at small percentages of time is far above "
        "the measurements that the section quotes, 2.8 dB at 0.1 % and 4.0 dB at 0.001 % for paths "
        "of 8 km that lie 8 km apart. At 20 GHz and 28 mm/h it is 3.1 and 20 dB."
    ],
)

ORTHANT = computed(
    "0.33333333", {u_1: 0, u_2: 0, rho_a: 0.5}, source="1/4 + asin(ρ)/2π, Sheppard's formula"
)

joint = equation(
    "94",
    P_d,
    Integral(
        density * erfc((u_1 - rho_a * u) / spread),
        (u, u_2, infinity),
        breaks=[Max(u_2, rho_a * u_1)],
    )
    / 2,
    inputs=[u_1, u_2, rho_a],
    checks=[ORTHANT, worked("0.00033872304", {u_1: 3.1, u_2: 2.4, rho_a: 0.62})],
    limits=[tends_to(erfc(u_1 / sqrt(2)) * erfc(u_2 / sqrt(2)) / 4, when={rho_a: 0})],
    errata=[
        erratum(
            "The root is printed as √(1 − ρ_a). Only 1 − ρ_a², as in (89), gives the joint normal "
            "tail; the printed form also changes when the paths are exchanged.",
            certainty="official text",
            printed=Integral(
                density * erfc((u_1 - rho_a * u) / (sqrt(2) * sqrt(1 - rho_a))), (u, u_2, infinity)
            )
            / 2,
            fails=ORTHANT,
        )
    ],
)

on_both = joint.at({u_1: deviate.at(FIRST), u_2: deviate.at(SECOND)})

route_improvement = equation(
    "95",
    improvement,
    exceedance.at(FIRST) / on_both,
    inputs=[A, *BOTH, rho_a],
    example={A: 17, **LAWS, rho_a: 0.62},
    checks=[worked("41.302952", {A: 17, **LAWS, rho_a: 0.62})],
)

probability = p_year / const(100, "%")
alone = A_m * exp(-S_a * normal_quantile(probability))
if_independent = A_m * exp(-S_a * normal_quantile(sqrt(probability)))
# Two paths fade together no more often than either alone, and no less than if independent.
least = 0.99 * Min(if_independent.at(FIRST), if_independent.at(SECOND))
most = 1.01 * Min(alone.at(FIRST), alone.at(SECOND))

route_gain = equation(
    "96",
    G,
    alone.at(FIRST) - root(on_both, probability, (A, least, most)),
    inputs=[p_year, *BOTH, rho_a],
    example={p_year: 0.01, **LAWS, rho_a: 0.62},
    checks=[worked("10.927783", {p_year: 0.037, **LAWS, rho_a: 0.62})],
)

parallel_improvement = procedure(
    "parallel_route_improvement",
    "Route-diversity improvement of two parallel paths in rain, at an attenuation.",
    inputs=[A, L_1, L_2, D, S, latitude, *BOTH],
    steps=[parallel_correlation, route_improvement],
    example={A: 17, **PARALLEL, **LAWS},
    sampled=SHORT,
    checks=[worked("54.653472", {A: 17, **PARALLEL, **LAWS})],
)

parallel_gain = procedure(
    "parallel_route_gain_db",
    "Route-diversity gain of two parallel paths in rain, at a percentage of an average year.",
    inputs=[p_year, L_1, L_2, D, S, latitude, *BOTH],
    steps=[parallel_correlation, route_gain],
    example={p_year: 0.01, **PARALLEL, **LAWS},
    sampled=SHORT,
    checks=[worked("11.264842", {p_year: 0.037, **PARALLEL, **LAWS})],
)
