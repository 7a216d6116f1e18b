"""Clearance over a terrain profile, and the antenna heights that the planning rules ask for."""

from radiospec_codegen.language import (
    Max,
    Maximum,
    Piecewise,
    at_minimum,
    between,
    computed,
    const,
    decreasing,
    equation,
    first,
    given,
    holds,
    increasing,
    infinity,
    last,
    let,
    non_negative,
    option,
    otherwise,
    positive,
    procedure,
    quantity,
    section,
)

from ..common import SEPARATE, d, f, worked_cases
from .diffraction import F_1, A_d, d_1, d_2, diffraction_loss, fresnel_radius, h
from .profile import (
    COVERED,
    FIXED_POINTS,
    GEOMETRY,
    PROFILE,
    SOUND_PROFILE,
    F_1i,
    between_sites,
    c_i,
    d_1i,
    d_2i,
    length,
    points,
    x_i,
    y_i,
    z_i,
)
from .quantities import h_e, h_r
from .reflection_quantities import h_1G, h_2G, k

h_i = quantity("h_i", "point_clearance", "m", "Height of the path above each point", axis=points)
n_i = quantity(
    "n_i",
    "point_clearance",
    "",
    "Clearance at each point in Fresnel radii",
    axis=points,
    suffix="fresnel_radii",
)
u_i = quantity(
    "u_i",
    "point_lift",
    "m",
    "Height that the path needs at each point, above the line between the feet of the masts",
    axis=points,
)
H_i = quantity(
    "H_i",
    "point_antenna_height",
    "m",
    "Height of the receiving antenna that each point asks for",
    axis=points,
)
n = quantity(
    "n",
    "clearance",
    "",
    "Clearance in radii of the first Fresnel ellipsoid",
    typical=(0, 1),
    suffix="fresnel_radii",
)
n_e = quantity(
    "n_e",
    "subrefractive_clearance",
    "",
    "Clearance that the rule asks for at k_e, in Fresnel radii",
    suffix="fresnel_radii",
)
k_e = quantity(
    "k_e",
    "subrefractive_k_factor",
    "",
    "Effective Earth radius factor of the path exceeded for 99.9 % of the worst month",
    domain=positive,
    typical=(0.5, 1),
)
climate = option(
    r"\mathrm{climate}",
    "climate",
    "Climate whose clearance rule applies",
    ["temperate", "tropical"],
)
obstruction = option(
    r"\mathrm{obstruction}",
    "obstruction",
    "Whether the obstruction is a single obstacle or extends along part of the path",
    ["isolated", "extended"],
)
H_median = quantity(
    r"H_{\mathrm{median}}",
    "median_rule_height",
    "m",
    "Antenna height above the ground that clears one Fresnel radius at the median k",
    domain=non_negative,
)
H_e = quantity(
    "H_e",
    "subrefractive_rule_height",
    "m",
    "Antenna height above the ground that meets the climate's rule at k_e",
    domain=non_negative,
)
H = quantity(
    "H",
    "main_height",
    "m",
    "Height of the main antenna above the ground: the larger of the two rules'",
    domain=non_negative,
)
H_d = quantity(
    "H_d",
    "diversity_height",
    "m",
    "Height of a diversity antenna above the ground at the receiver, for the larger clearance of "
    "its rule: 0.6 Fresnel radii if extended, 0.3 if isolated",
    domain=non_negative,
)
H_d_min = quantity(
    r"H_{d,\min}",
    "lowest_diversity_height",
    "m",
    "Height of that antenna for the smaller clearance of its rule: 0.3 Fresnel radii if extended, "
    "0 if isolated",
    domain=non_negative,
)

MEDIAN_K = {k: 4 / 3}

section(
    "2.2.2",
    "Clearance over a terrain profile",
    "Only the profile's points are tested, so it must hold every summit. The two sites are no "
    "obstacles.",
    doubts=["The clearance rules were only partly legible in this edition, and follow P.530-19."],
)

ABOVE_GROUND = [
    (
        h_e >= first(y_i, points),
        "tx_altitude_m is below the ground: it is above sea level, not the height of the mast",
    ),
    (
        h_r >= last(y_i, points),
        "rx_altitude_m is below the ground: it is above sea level, not the height of the mast",
    ),
]
CLEAR = {**PROFILE, f: 7.4, h_e: 203, h_r: 171}
CLEARANCE_INPUTS = [x_i, y_i, f, h_e, h_r, k, c_i]

path_clearance = procedure(
    "path_clearance",
    "The point of a profile with the least clearance in Fresnel radii, and the diffraction loss "
    "there. From half a radius on, where (2) reaches 0 dB, the loss is 0.",
    inputs=CLEARANCE_INPUTS,
    defaults={**MEDIAN_K, c_i: 0},
    steps=[
        *GEOMETRY,
        let(h_i, h_e + (h_r - h_e) * d_1i / d - z_i),
        let(n_i, Piecewise((h_i / F_1i, between_sites), (infinity, otherwise))),
        let(d_1, at_minimum(d_1i, n_i, points), "The worst point"),
        let(d_2, d - d_1),
        let(h, at_minimum(h_i, n_i, points)),
        fresnel_radius,
        let(n, h / F_1),
        let(A_d, Piecewise((diffraction_loss, n < 0.5), (0, otherwise))),
    ],
    outputs=[d_1, h, F_1, n, A_d],
    requires=[*SOUND_PROFILE, *ABOVE_GROUND],
    example=CLEAR,
    sampled={**FIXED_POINTS, h_e: between(100, 250), h_r: between(100, 250)},
    checks=[
        *worked_cases(
            "checks/path_clearance.csv", inputs=CLEARANCE_INPUTS, result=[d_1, h, F_1, n, A_d]
        ),
        increasing(k, output=n),
        decreasing(h_r, output=A_d),
    ],
)

ground_line = first(y_i, points) + (last(y_i, points) - first(y_i, points)) * d_1i / d
WANTED = {**COVERED, f: 7.4, n: 0.6, k: 0.83}

clearance_height = procedure(
    "clearance_height_m",
    "Least height of the receiving antenna above the ground that gives a clearance at every "
    "point. Without tx_antenna_height_m, both antennas have that height.",
    inputs=[x_i, y_i, f, n, k, c_i, h_1G],
    steps=[
        *GEOMETRY,
        let(u_i, z_i + n * F_1i - ground_line),
        let(
            H_i,
            Piecewise(
                (0, ~between_sites), ((u_i * d - h_1G * d_2i) / d_1i, given(h_1G)), (u_i, otherwise)
            ),
        ),
        let(h_2G, Max(Maximum(H_i, over=points), 0)),
    ],
    defaults={**MEDIAN_K, c_i: 0, h_1G: None},
    requires=SOUND_PROFILE,
    example={**PROFILE, f: 7.4, n: 0.6},
    sampled=FIXED_POINTS,
    checks=[
        computed("90.217172", WANTED, source=SEPARATE),
        computed("99.204465", {**WANTED, h_1G: 67}, source=SEPARATE),
        computed("0.0000000", {**WANTED, h_1G: 670}, source=SEPARATE),
        increasing(n),
    ],
)

subrefractive_clearance = equation(
    None,
    n_e,
    Piecewise((0.6, climate.is_("tropical")), (0.3, obstruction.is_("extended")), (0, otherwise)),
    checks=[
        computed("0.6000000", {climate: "tropical", obstruction: "isolated"}, source=SEPARATE),
        computed("0.3000000", {climate: "temperate", obstruction: "extended"}, source=SEPARATE),
        computed("0.0000000", {climate: "temperate", obstruction: "isolated"}, source=SEPARATE),
    ],
)

is_extended = obstruction.is_("extended")
far_height = Piecewise((h_1G, given(h_1G)), (H, otherwise))
MEDIAN_RULE = let(H_median, clearance_height.at({n: 1}))
MAIN_AND_DIVERSITY = [
    let(H, Max(H_median, H_e)),
    let(
        H_d,
        clearance_height.at({n: Piecewise((0.6, is_extended), (0.3, otherwise)), h_1G: far_height}),
    ),
    let(
        H_d_min,
        clearance_height.at({n: Piecewise((0.3, is_extended), (0, otherwise)), h_1G: far_height}),
    ),
]
LONG_IF_TROPICAL = (
    climate.is_("temperate") | (length >= const(30, "km")),
    "the tropical rule is meant for paths above about 30 km",
)
HEIGHTS = (
    "Antenna heights that the clearance rules ask for at the receiver; k_factor is the median. "
    "Without tx_antenna_height_m, both main antennas have the same height above the ground."
)
SITE = {**COVERED, f: 7.4, climate: "temperate", obstruction: "extended"}
RULED = {**SITE, k_e: 0.76}
HEIGHTS_INPUTS = [x_i, y_i, f, climate, obstruction, k_e, k, c_i, h_1G]
HEIGHTS_RESULTS = [H, H_d, H_d_min, H_median, H_e]

antenna_heights = procedure(
    "antenna_heights",
    f"{HEIGHTS} This edition gives k_e only as a curve, so it is an input.",
    inputs=HEIGHTS_INPUTS,
    defaults=clearance_height.defaults,
    steps=[
        MEDIAN_RULE,
        subrefractive_clearance,
        let(H_e, clearance_height.at({n: n_e, k: k_e})),
        *MAIN_AND_DIVERSITY,
    ],
    outputs=HEIGHTS_RESULTS,
    valid_if=[LONG_IF_TROPICAL],
    example=RULED,
    sampled=FIXED_POINTS,
    checks=[
        *worked_cases("checks/antenna_heights.csv", inputs=HEIGHTS_INPUTS, result=HEIGHTS_RESULTS),
        holds((H_d_min <= H_d) & (H_d <= H)),
    ],
)
