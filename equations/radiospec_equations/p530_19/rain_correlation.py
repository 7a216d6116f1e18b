"""How rain on one path goes with rain on another."""

from radiospec_codegen.language import (
    Abs,
    Integral,
    Max,
    Min,
    Piecewise,
    asinh,
    between,
    const,
    continuous,
    convert,
    cos,
    equation,
    erratum,
    exp,
    let,
    ln,
    non_negative,
    otherwise,
    procedure,
    quantity,
    section,
    sin,
    sqrt,
    tends_to,
)

from ..common import latitude
from ..p530_12.rain_quantities import phi, worked
from .rain_path_quantities import (
    H_1,
    H_2,
    H_12,
    L_1,
    L_2,
    S_1,
    S_2,
    D,
    D_r,
    H,
    L,
    S,
    S_a1,
    S_a2,
    l_1,
    l_2,
    rho_0,
    rho_a,
    x,
)

y = quantity(
    "y",
    "distance_aside",
    "km",
    "Distance of a point from a line",
    domain=non_negative,
    typical=(0, 30),
)
z = quantity(
    "z",
    "distance_along",
    "km",
    "Distance along a line from where it passes nearest to a point",
    typical=(-40, 40),
)
J = quantity(
    "J", "line_overlap", "km", "Correlation of rain with one point, integrated along a line"
)

section("2.4.6.3.1", "Rain: correlation of converging paths")

ANGLE = convert(phi, "rad")
SPREADS = {S_a1: 1.3, S_a2: 1.2}
SHORT = {L_1: between(0.5, 1), L_2: between(0.5, 1)}
"""Sampled lengths at which the double integrals as printed are quick to evaluate."""

inhomogeneity = equation(
    "83",
    D_r,
    Piecewise(
        (const(1, "km"), Abs(latitude) <= const(23, "deg")),
        (const(1.5, "km"), Abs(latitude) <= const(50, "deg")),
        (const(1.75, "km"), otherwise),
    ),
    checks=[
        worked("1.0000000", {latitude: 23}),
        worked("1.5000000", {latitude: -23.1}),
        worked("1.5000000", {latitude: 50}),
        worked("1.7500000", {latitude: -50.1}),
    ],
)

D_c = 20 * D_r

path_overlap = equation(
    "84",
    H,
    2 * L * D_r * asinh(L / D_r) + 2 * D_r**2 * (1 - sqrt((L / D_r) ** 2 + 1)),
    computed_as=2 * L * (D_r * asinh(L / D_r) - L / (1 + sqrt((L / D_r) ** 2 + 1))),
    checks=[worked("52.039736", {L: 10, D_r: 1.5})],
)

point_correlation = equation(
    "86",
    rho_0,
    Piecewise((D_r / sqrt(D_r**2 + x**2), x <= D_c), (D_r / sqrt(D_r**2 + D_c**2), x > D_c)),
    checks=[
        worked("0.050104214", {x: 29.9, D_r: 1.5}),
        worked("0.049937617", {x: 30.1, D_r: 1.5}),
        continuous(x, at=D_c),
    ],
    limits=[tends_to(sqrt(2) / 2, when={x: D_r})],
)

converging_separation = equation(
    "87",
    x,
    sqrt(l_1**2 + l_2**2 - 2 * l_1 * l_2 * cos(ANGLE)),
    computed_as=sqrt((l_1 - l_2) ** 2 + 4 * l_1 * l_2 * sin(ANGLE / 2) ** 2),
    name="converging_separation_km",
    checks=[worked("6.3442914", {l_1: 7, l_2: 3, phi: 65})],
)

reach = sqrt(Max(D_c**2 - y**2, 0))
near = Min(Max(z, -reach), reach)

line_overlap = equation(
    None,
    J,
    D_r * asinh(near / sqrt(D_r**2 + y**2)) + (z - near) * point_correlation.at({x: D_c}),
    about="(86) integrated in closed form along a line, from where it passes nearest to a point. "
    "It leaves the code one numerical integral where the print has two.",
    inputs=[z, y, D_r],
    checks=[
        worked("1.9038795", {z: 7, y: 4, D_r: 1.5}),
        worked("-2.2929578", {z: -37, y: 18, D_r: 1.5}),
        worked("0.34956332", {z: 7, y: 31, D_r: 1.5}),
    ],
)

# A point of the second path, as seen from the line of the first; and the places on the second
# path that lie D_c from an end of the first, or from its line. There the integrand has corners.
along, aside = l_2 * cos(ANGLE), l_2 * Abs(sin(ANGLE))
inner_corners = [Min(Max(along + side * reach.at({y: aside}), S_1), S_1 + L_1) for side in (-1, 1)]
(a_in, a_out), (b_in, b_out) = (
    [end * cos(ANGLE) + side * reach.at({y: end * Abs(sin(ANGLE))}) for side in (-1, 1)]
    for end in (S_1, S_1 + L_1)
)
inner_pair = Max(a_in, b_in), Min(a_out, b_out)
clear = Min(D_c / Max(Abs(sin(ANGLE)), 1e-9), S_2 + L_2)
outer_corners = [
    Max(Min(place, clear), S_2)
    for place in (Min(a_in, b_in), Min(*inner_pair), Max(*inner_pair), Max(a_out, b_out), clear)
]
at_angle = point_correlation.at({x: converging_separation})
from_start, to_end = (line_overlap.at({z: end - along, y: aside}) for end in (S_1, S_1 + L_1))
once_at_angle = Integral(to_end - from_start, (l_2, S_2, S_2 + L_2), breaks=outer_corners)
MEETING = {S_1: 0, S_2: 0}

converging_overlap = equation(
    "85",
    H_12,
    Integral(
        Integral(at_angle, (l_1, 0, L_1), breaks=[place.at({S_1: 0}) for place in inner_corners]),
        (l_2, 0, L_2),
        breaks=[place.at({q: 0 for q in MEETING if q in place.free}) for place in outer_corners],
    ),
    computed_as=once_at_angle.at(MEETING),
    name="converging_overlap_km2",
    inputs=[L_1, L_2, phi, D_r],
    sampled=SHORT,
    checks=[worked("0.76887733", {L_1: 1.2, L_2: 0.7, phi: 65, D_r: 1.5})],
)

correlation = equation(
    "88",
    rho_a,
    1
    / (S_a1 * S_a2)
    * ln(H_12 / sqrt(H_1 * H_2) * (exp(S_a1**2) - 1) ** 0.5 * (exp(S_a2**2) - 1) ** 0.5 + 1),
    inputs=[H_12, H_1, H_2, S_a1, S_a2],
    doubts=[
        "For paths that nearly coincide this can pass 1, since (84) ignores the floor of (86) and "
        "since two unlike log-normal laws cannot be fully correlated. The result is then NaN."
    ],
    checks=[worked("0.63085607", {H_12: 21, H_1: 52, H_2: 43, **SPREADS})],
)

section("2.4.6.3.2", "Rain: correlation of parallel and oblique paths")

erratum("Step 2 takes H_12 from (84). It means (85).", certainty="official text")

ahead = sqrt(S**2 - D**2)
APART = (S >= D, "transmitter_spacing_km is less than path_spacing_km")

parallel_separation = equation(
    "93",
    x,
    sqrt(S**2 + 2 * ahead * (l_1 - l_2) + (l_1 - l_2) ** 2),
    computed_as=sqrt(D**2 + (ahead + l_1 - l_2) ** 2),
    name="parallel_separation_km",
    inputs=[l_1, l_2, D, S],
    requires=[APART],
    checks=[worked("4.0707107", {l_1: 2.5, l_2: 9, D: 4, S: 7})],
    errata=[
        erratum(
            "The middle term is printed with |ℓ_1 − ℓ_2|. The geometry of Fig. 7a has no modulus: "
            "two points abreast lie D apart. The forms agree where the transmitters are abreast.",
            certainty="official text",
            printed=sqrt(S**2 + 2 * ahead * Abs(l_1 - l_2) + (l_1 - l_2) ** 2),
            fails=tends_to(D, when={l_2: l_1 + ahead}),
        )
    ],
)

beside = reach.at({y: D})
middle_pair = ahead + beside, ahead + L_1 - beside
parallel_corners = [
    Min(Max(place, 0), L_2)
    for place in (ahead - beside, Min(*middle_pair), Max(*middle_pair), ahead + L_1 + beside)
]

parallel_overlap = equation(
    None,
    H_12,
    Integral(
        line_overlap.at({z: ahead + L_1 - l_2, y: D}) - line_overlap.at({z: ahead - l_2, y: D}),
        (l_2, 0, L_2),
        breaks=parallel_corners,
    ),
    name="parallel_overlap_km2",
    about="(85) for parallel paths, with the separation of (93) and one integral in closed form.",
    inputs=[L_1, L_2, D, S, D_r],
    requires=[APART],
    sampled=SHORT,
    checks=[
        worked("21.329851", {L_1: 12, L_2: 9, D: 4, S: 7, D_r: 1.5}),
        worked("222.99734", {L_1: 33, L_2: 75, D: 4, S: 28, D_r: 1.1}),
    ],
)

OBLIQUE = {L_1: 1.2, L_2: 0.7, phi: 65, S_1: 3, S_2: 2, D_r: 1.5}
OBLIQUE_VALUE = worked("0.34220266", OBLIQUE)

oblique_overlap = equation(
    "97",
    H_12,
    Integral(
        Integral(at_angle, (l_1, S_1, S_1 + L_1), breaks=inner_corners),
        (l_2, S_2, S_2 + L_2),
        breaks=outer_corners,
    ),
    computed_as=once_at_angle,
    name="oblique_overlap_km2",
    about="H_12 of two paths whose lines meet behind the transmitters.",
    inputs=[L_1, L_2, phi, S_1, S_2, D_r],
    sampled=SHORT,
    checks=[OBLIQUE_VALUE],
    errata=[
        erratum(
            "The separation is printed as |ℓ_1 − ℓ_2|, which ignores the angle. The sentence "
            "before it prescribes (87).",
            certainty="official text",
            printed=Integral(
                Integral(point_correlation.at({x: Abs(l_1 - l_2)}), (l_1, S_1, S_1 + L_1)),
                (l_2, S_2, S_2 + L_2),
            ),
            fails=OBLIQUE_VALUE,
        )
    ],
)

EACH_PATH = (
    inhomogeneity,
    let(H_1, path_overlap.at({L: L_1})),
    let(H_2, path_overlap.at({L: L_2})),
)
PARALLEL = {L_1: 12, L_2: 9, D: 4, S: 7, latitude: 48}
CONVERGING = {L_1: 12, L_2: 7, phi: 65, latitude: 48}

converging_correlation = procedure(
    "converging_rain_correlation",
    "Correlation of rain attenuation on two paths at an angle. Without offsets they share an end.",
    inputs=[L_1, L_2, phi, latitude, S_a1, S_a2, S_1, S_2],
    defaults=MEETING,
    steps=[*EACH_PATH, oblique_overlap, correlation],
    example={**CONVERGING, **SPREADS},
    sampled=SHORT,
    checks=[
        worked("0.97332089", {**CONVERGING, **SPREADS, L_1: 1.2, L_2: 0.7}),
    ],
)

parallel_correlation = procedure(
    "parallel_rain_correlation",
    "Correlation of rain attenuation on two parallel paths.",
    inputs=[L_1, L_2, D, S, latitude, S_a1, S_a2],
    steps=[*EACH_PATH, parallel_overlap, correlation],
    example={**PARALLEL, **SPREADS},
    sampled=SHORT,
    checks=[worked("0.57770194", {**PARALLEL, **SPREADS})],
)
