"""Outage from flat multipath fading, on one hop and on hops in tandem."""

from radiospec_codegen.language import (
    Max,
    Maximum,
    Piecewise,
    Sum,
    axis,
    between,
    computed,
    const,
    equation,
    following,
    otherwise,
    positive,
    quantity,
    section,
)

from ..common import SEPARATE
from ..plausible import ON_A_HOP
from .quantities import PROBABILITY, A, P_ns, p_w

hops = axis("hops")
P_i = quantity(
    "P_i",
    "hop_outage_probability",
    "",
    "Outage probability of each hop, in order along the route",
    domain=PROBABILITY,
    typical=(1e-6, 1e-3),
    axis=hops,
)
d_i = quantity(
    "d_i",
    "hop_distance",
    "km",
    "Length of each hop, in order along the route",
    domain=positive,
    typical=(33, 64),
    axis=hops,
    plausible=ON_A_HOP,
)
d_A = quantity(
    "d_A",
    "first_hop_distance",
    "km",
    "Length of a hop",
    domain=positive,
    typical=(33, 64),
    plausible=ON_A_HOP,
)
d_B = quantity(
    "d_B",
    "second_hop_distance",
    "km",
    "Length of the next hop",
    domain=positive,
    typical=(33, 64),
    plausible=ON_A_HOP,
)
C = quantity(
    "C",
    "tandem_exponent",
    "",
    "Exponent for fading on two neighbouring hops at once: 1 if they are independent",
    domain=positive,
)
P_T = quantity(
    "P_T",
    "tandem_outage_probability",
    "",
    "Upper bound on the probability that multipath fading puts any hop out",
    domain=PROBABILITY,
)

ROUTE = {P_i: [3e-4, 7e-4, 2e-4], d_i: [43, 58, 63], A: 37}

section("2.3.6", "Non-selective outage")

flat_outage = equation(
    "29",
    P_ns,
    p_w / const(100, "%"),
    about="Probability of non-selective outage, from the percentage of the worst month for which "
    "the flat fade margin is exceeded.",
    checks=[computed("3.7000000e-4", {p_w: 0.037}, source=SEPARATE)],
)

section(
    "2.3.7",
    "Multipath fading on hops in tandem",
    "The fit rests on 19 pairs of hops of 33 to 64 km, at 4 and 6 GHz.",
)

MEASURED_HOPS = {d_A: between(33, 64), d_B: between(33, 64)}
ABOVE_ONE = "As printed, C reaches 1.008 at 40 dB and 120 km, and falls back to 1 beyond."
BELOW_WORST_HOP = (
    "Where neighbouring hops differ greatly in outage, the term for both can exceed the outage of "
    "the better one, and the printed total falls below that of the worse. No route is better than "
    "its worst hop, so the result is held at that."
)

tandem_exponent = equation(
    "31",
    C,
    Piecewise(
        (0.5 + 0.0052 * A + 0.0025 * (d_A + d_B), (A <= 40) & (d_A + d_B <= 120)), (1, otherwise)
    ),
    empirical=True,
    valid=MEASURED_HOPS,
    doubts=[ABOVE_ONE],
    checks=[
        computed("0.95998000", {A: 39.9, d_A: 43, d_B: 58}, source=SEPARATE),
        computed("1.0000000", {A: 40.1, d_A: 43, d_B: 58}, source=SEPARATE),
        computed("0.94015000", {A: 27, d_A: 61.9, d_B: 58}, source=SEPARATE),
        computed("1.0000000", {A: 27, d_A: 62.1, d_B: 58}, source=SEPARATE),
        computed("1.0080000", {A: 40, d_A: 62, d_B: 58}, source=SEPARATE),
    ],
)

next_length = following(d_i, hops, 0)
both_out = (P_i * following(P_i, hops, 0)) ** tandem_exponent.at({d_A: d_i, d_B: next_length})

tandem_outage = equation(
    "30",
    P_T,
    Max(
        Sum(P_i, over=hops)
        - Sum(Piecewise((both_out, next_length > 0), (0, otherwise)), over=hops),
        Maximum(P_i, over=hops),
    ),
    about="Upper bound on the probability that a fade depth is exceeded on any of several hops in "
    "tandem.",
    inputs=[P_i, d_i, A],
    example=ROUTE,
    doubts=[BELOW_WORST_HOP],
    checks=[
        computed("0.0011993700", ROUTE, source=SEPARATE),
        computed("0.00099636688", {P_i: [3e-4, 7e-4], d_i: [43, 35], A: 23}, source=SEPARATE),
        computed("0.0070000000", {P_i: [1e-7, 7e-3], d_i: [33, 35], A: 10}, source=SEPARATE),
        computed("3.0000000e-4", {P_i: [3e-4], d_i: [43], A: 37}, source=SEPARATE),
    ],
)
