"""A terrain profile, and what must hold of it."""

from radiospec_codegen.language import (
    Minimum,
    Sum,
    axis,
    first,
    following,
    infinity,
    last,
    let,
    non_negative,
    quantity,
)

from ..common import d
from ..plausible import ABOVE_GROUND, ALTITUDE, ON_A_HOP
from .diffraction import d_1, d_2, earth_bulge, fresnel_radius

points = axis("points")
x_i = quantity(
    "x_i",
    "profile_distance",
    "km",
    "Distance of each point along the path, rising from the transmitter's site, the first point, "
    "to the receiver's, the last; the spacing is free",
    typical=(0, 60),
    axis=points,
    ascending=True,
    synonyms=["distance_from_first_point"],
    plausible=ON_A_HOP,
)
y_i = quantity(
    "y_i",
    "profile_altitude",
    "m",
    "Altitude of the ground above sea level at each point",
    typical=(0, 100),
    axis=points,
    synonyms=["gnd_hgt_a_m_s_l"],
    plausible=ALTITUDE,
)
c_i = quantity(
    "c_i",
    "profile_cover",
    "m",
    "Height of trees and buildings above the ground at each point, with any allowance for its "
    "uncertainty; ignored at the two sites",
    domain=non_negative,
    typical=(0, 20),
    axis=points,
    synonyms=["ground_cover_height"],
    plausible=ABOVE_GROUND,
)

d_1i = quantity(
    "d_{1,i}", "point_tx_distance", "km", "Distance of each point from the transmitter", axis=points
)
d_2i = quantity(
    "d_{2,i}", "point_rx_distance", "km", "Distance of each point from the receiver", axis=points
)
F_1i = quantity(
    "F_{1,i}",
    "point_fresnel_radius",
    "m",
    "Radius of the first Fresnel ellipsoid at each point",
    axis=points,
)
z_i = quantity(
    "z_i",
    "obstacle_top",
    "m",
    "Altitude of each point with its cover and the Earth's bulge",
    axis=points,
)

length = last(x_i, points) - first(x_i, points)
between_sites = (d_1i > 0) & (d_2i > 0)

GEOMETRY = [
    let(d, length),
    let(d_1i, x_i - first(x_i, points)),
    let(d_2i, last(x_i, points) - x_i),
    let(F_1i, fresnel_radius.at({d_1: d_1i, d_2: d_2i})),
    let(z_i, y_i + c_i + earth_bulge.at({d_1: d_1i, d_2: d_2i})),
]
SOUND_PROFILE = [
    (Sum(1, over=points) >= 3, "a profile needs both sites and at least one point between them"),
    (
        Minimum(following(x_i, points, infinity) - x_i, over=points) > 0,
        "profile_distance_km must rise from each point to the next: sort the profile and drop "
        "repeats",
    ),
]

PROFILE = {x_i: [0, 7, 19, 31, 43], y_i: [112, 131, 124, 139, 97]}
COVERED = {**PROFILE, c_i: [9, 14, 3, 6, 11]}
FIXED_POINTS = {x_i: PROFILE[x_i]}
