"""Quantities of rain on two neighbouring paths."""

from radiospec_codegen.language import between, non_negative, positive, quantity

from ..plausible import ON_A_HOP

L = quantity(
    "L_i", "distance", "km", "Path length", domain=positive, typical=(1, 40), plausible=ON_A_HOP
)
L_1 = quantity(
    "L_1",
    "first_distance",
    "km",
    "Length of the first path",
    domain=positive,
    typical=(1, 40),
    plausible=ON_A_HOP,
)
L_2 = quantity(
    "L_2",
    "second_distance",
    "km",
    "Length of the second path",
    domain=positive,
    typical=(1, 40),
    plausible=ON_A_HOP,
)
l_1 = quantity(
    r"\ell_1",
    "first_place",
    "km",
    "Distance along the first path",
    domain=non_negative,
    typical=(0, 20),
)
l_2 = quantity(
    r"\ell_2",
    "second_place",
    "km",
    "Distance along the second path",
    domain=non_negative,
    typical=(0, 20),
)
S_1 = quantity(
    "S_1",
    "first_offset",
    "km",
    "Distance from the point where the lines of the paths meet to the start of the first",
    domain=non_negative,
    typical=(0, 10),
)
S_2 = quantity(
    "S_2",
    "second_offset",
    "km",
    "Distance from the point where the lines of the paths meet to the start of the second",
    domain=non_negative,
    typical=(0, 10),
)
D = quantity(
    "D",
    "path_spacing",
    "km",
    "Distance between two parallel paths, at right angles to them",
    domain=non_negative,
    typical=(2, 6),
)
S = quantity(
    "S",
    "transmitter_spacing",
    "km",
    "Distance between the transmitters of two parallel paths. The first is level with the second, "
    "or ahead of it",
    domain=non_negative,
    typical=(6, 12),
)
x = quantity(
    "d",
    "point_separation",
    "km",
    "Distance between a point of one path and a point of the other",
    domain=non_negative,
    typical=(0, 50),
)
D_r = quantity(
    "D_r",
    "rain_inhomogeneity",
    "km",
    "Distance at which the correlation of rain falls to 0.707",
    domain=positive,
    typical=(1, 1.75),
)
rho_0 = quantity(
    r"\rho_0", "point_correlation", "", "Correlation of rain at two points", domain=between(0, 1)
)
H = quantity(
    "H_i",
    "path_overlap",
    "km**2",
    "Correlation of rain, integrated over one path twice",
    domain=positive,
)
H_1 = quantity(
    "H_1", "first_overlap", "km**2", "H of the first path", domain=positive, typical=(40, 60)
)
H_2 = quantity(
    "H_2", "second_overlap", "km**2", "H of the second path", domain=positive, typical=(40, 60)
)
H_12 = quantity(
    "H_{12}",
    "joint_overlap",
    "km**2",
    "Correlation of rain, integrated over both paths",
    domain=positive,
    typical=(5, 30),
)
rho_a = quantity(
    r"\rho_a",
    "attenuation_correlation",
    "",
    "Correlation of the logarithms of the two paths' rain attenuations",
    domain=between(0, 1, high_open=True),
    typical=(0.1, 0.9),
)
A = quantity("A_i", "attenuation", "dB", "Attenuation by rain", domain=positive, typical=(2, 30))
A_m = quantity(
    "A_{mi}",
    "median_attenuation",
    "dB",
    "Median of the log-normal law fitted to a path's rain attenuation",
    domain=positive,
    typical=(0.1, 1),
)
A_m1 = quantity(
    "A_{m1}",
    "first_median_attenuation",
    "dB",
    "Median of the log-normal law fitted to the first path's rain attenuation",
    domain=positive,
    typical=(0.1, 1),
)
A_m2 = quantity(
    "A_{m2}",
    "second_median_attenuation",
    "dB",
    "Median of the log-normal law fitted to the second path's rain attenuation",
    domain=positive,
    typical=(0.1, 1),
)
S_a = quantity(
    "S_{ai}",
    "log_deviation",
    "",
    "Standard deviation of the natural logarithm of a path's rain attenuation",
    domain=positive,
    typical=(1, 1.5),
)
S_a1 = quantity(
    "S_{a1}",
    "first_log_deviation",
    "",
    "Standard deviation of the natural logarithm of the first path's rain attenuation",
    domain=positive,
    typical=(1, 1.5),
)
S_a2 = quantity(
    "S_{a2}",
    "second_log_deviation",
    "",
    "Standard deviation of the natural logarithm of the second path's rain attenuation",
    domain=positive,
    typical=(1, 1.5),
)
u = quantity("u", "normal_deviate", "", "Rain attenuation as a standard normal variable")
u_1 = quantity(
    "u_1",
    "first_normal_deviate",
    "",
    "The first path's attenuation as a standard normal variable",
    typical=(0, 4),
)
u_2 = quantity(
    "u_2",
    "second_normal_deviate",
    "",
    "The second path's attenuation as a standard normal variable",
    typical=(0, 4),
)
