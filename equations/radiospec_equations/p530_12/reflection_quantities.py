"""Quantities of a reflection from the surface. Site 1 transmits and site 2 receives."""

from radiospec_codegen.language import at_least, between, non_negative, option, positive, quantity

from ..plausible import ABOVE_GROUND, ALTITUDE, ON_A_HOP

h_1G = quantity(
    "h_{1G}",
    "tx_antenna_height",
    "m",
    "Height of the transmitting antenna above the ground",
    domain=non_negative,
    typical=(20, 90),
    plausible=ABOVE_GROUND,
)
h_2G = quantity(
    "h_{2G}",
    "rx_antenna_height",
    "m",
    "Height of the receiving antenna above the ground",
    domain=non_negative,
    typical=(20, 90),
    plausible=ABOVE_GROUND,
)
y_1 = quantity(
    "y_1",
    "tx_ground_altitude",
    "m",
    "Altitude of the ground at the transmitter above sea level",
    typical=(100, 300),
    plausible=ALTITUDE,
)
y_2 = quantity(
    "y_2",
    "rx_ground_altitude",
    "m",
    "Altitude of the ground at the receiver above sea level",
    typical=(100, 300),
    plausible=ALTITUDE,
)
y_0 = quantity(
    "y_0",
    "surface_altitude",
    "m",
    "Altitude of the middle of the reflecting area above sea level",
    typical=(0, 90),
    plausible=ALTITUDE,
)
x_0 = quantity(
    "x_0",
    "surface_distance",
    "km",
    "Distance from the transmitter to the middle of the reflecting area",
    domain=non_negative,
    typical=(1, 10),
    plausible=ON_A_HOP,
)
nu = quantity(
    r"\nu",
    "surface_slope",
    "deg",
    "Slope of the reflecting area, positive if it rises towards the receiver",
    domain=between(-90, 90, low_open=True, high_open=True),
    typical=(-0.05, 0.05),
)
h_1 = quantity(
    "h_1",
    "tx_height_above_surface",
    "m",
    "Height of the transmitting antenna above the reflecting surface, extended to its site",
    domain=positive,
    typical=(60, 300),
)
h_2 = quantity(
    "h_2",
    "rx_height_above_surface",
    "m",
    "Height of the receiving antenna above the reflecting surface, extended to its site",
    domain=positive,
    typical=(60, 300),
)
k = quantity(
    "k", "k_factor", "", "Effective Earth radius factor", domain=positive, typical=(0.7, 3)
)
a_e = quantity(
    "a_e",
    "effective_earth_radius",
    "km",
    "Effective radius of the Earth",
    domain=positive,
    typical=(5000, 20000),
    plausible=[(at_least(1000), "it may be the factor k")],
)
m = quantity(
    "m",
    "curvature_parameter",
    "",
    "Bulge of the Earth at mid-path over the sum of the antenna heights, doubled",
    domain=positive,
    typical=(0.01, 0.5),
)
c = quantity(
    "c",
    "height_asymmetry",
    "",
    "Difference of the antenna heights over their sum",
    domain=between(-1, 1),
    typical=(-0.9, 0.9),
)
b = quantity(
    "b",
    "reflection_offset",
    "",
    "Offset of the reflection point from mid-path towards the receiver, in half path lengths",
    domain=between(-1, 1),
    typical=(-0.9, 0.9),
)
d_1 = quantity(
    "d_1",
    "tx_reflection_distance",
    "km",
    "Distance from the transmitter to the reflection point",
    domain=positive,
    typical=(2, 20),
    plausible=ON_A_HOP,
)
d_2 = quantity(
    "d_2",
    "rx_reflection_distance",
    "km",
    "Distance from the receiver to the reflection point",
    domain=positive,
    typical=(2, 20),
    plausible=ON_A_HOP,
)
tau = quantity(
    r"\tau",
    "path_difference",
    "",
    "Excess length of the reflected ray in wavelengths. The signal is least at whole numbers",
    domain=non_negative,
    suffix="wavelengths",
)
phi = quantity(
    r"\varphi",
    "grazing_angle",
    "mrad",
    "Angle between the reflected ray and the surface",
    domain=between(0, 1571),
    typical=(0.5, 50),
)

epsilon_r = quantity(
    r"\varepsilon_r",
    "relative_permittivity",
    "",
    "Real relative permittivity of the surface",
    domain=at_least(1),
    typical=(3, 80),
)
sigma = quantity(
    r"\sigma",
    "conductivity",
    "S/m",
    "Conductivity of the surface",
    domain=non_negative,
    typical=(0.001, 20),
)
eta_g = quantity(
    r"\eta",
    "permittivity",
    "",
    "Complex relative permittivity of the surface",
    kind="complex",
    typical=(3, 80),
)
polarisation = option(
    r"\mathrm{pol}", "polarisation", "Polarisation of the wave", ["horizontal", "vertical"]
)
C = quantity(
    "C",
    "surface_term",
    "",
    "Term of the reflection coefficient that depends on the polarisation",
    kind="complex",
    typical=(0.01, 80),
)
rho = quantity(
    r"\rho",
    "plane_reflection_coefficient",
    "",
    "Magnitude of the reflection coefficient of a smooth plane",
    domain=non_negative,
    typical=(0.1, 1),
)
D = quantity(
    "D",
    "divergence_factor",
    "",
    "Weakening of the reflected field by the curvature of the Earth",
    domain=non_negative,
    typical=(0.3, 1),
)
L_1 = quantity(
    "L_1",
    "fresnel_ellipse_length",
    "km",
    "Length along the path of the first Fresnel ellipse on the surface",
    domain=positive,
)
W_1 = quantity(
    "W_1",
    "fresnel_ellipse_width",
    "km",
    "Width across the path of the first Fresnel ellipse on the surface",
    domain=positive,
)
delta_x = quantity(
    r"\Delta x",
    "reflecting_length",
    "km",
    "Length of the part of the first Fresnel ellipse that reflects, if not all of it does",
    domain=non_negative,
    typical=(0.01, 0.2),
)
R_s = quantity(
    "R_s",
    "specular_factor",
    "",
    "Factor on the reflected field where only part of the Fresnel ellipse reflects",
    domain=non_negative,
    typical=(0.1, 1),
)
sigma_h = quantity(
    r"\sigma_h",
    "surface_roughness",
    "m",
    "Standard deviation of the height of the surface within the first Fresnel ellipse",
    domain=non_negative,
    typical=(0, 3),
)
g = quantity(
    "g",
    "roughness_parameter",
    "",
    "Standard deviation of the phase that roughness gives the reflected ray, in radians",
    domain=non_negative,
    typical=(0, 10),
)
R_r = quantity(
    "R_r",
    "roughness_factor",
    "",
    "Weakening of the reflected field by the roughness of the surface",
    domain=non_negative,
    typical=(0.1, 1),
)
rho_eff = quantity(
    r"\rho_{\mathrm{eff}}",
    "effective_reflection_coefficient",
    "",
    "Reflected field over direct field, before antenna discrimination",
    domain=non_negative,
    typical=(0.05, 0.95),
)
delta_E = quantity(
    r"\Delta E",
    "peak_to_trough",
    "dB",
    "Difference between the highest and the lowest level as an antenna is raised",
    domain=non_negative,
    typical=(0.1, 40),
)

BEAMWIDTH = between(0, 180, low_open=True)
alpha_1 = quantity(
    r"\alpha_1",
    "tx_ray_angle",
    "deg",
    "Angle between the direct and the reflected ray at the transmitter",
    domain=between(0, 180),
    typical=(0.05, 1),
)
alpha_2 = quantity(
    r"\alpha_2",
    "rx_ray_angle",
    "deg",
    "Angle between the direct and the reflected ray at the receiver",
    domain=between(0, 180),
    typical=(0.05, 1),
)
alpha_a1 = quantity(
    r"\alpha_{a1}",
    "tx_beamwidth",
    "deg",
    "Half-power beamwidth of the transmitting antenna",
    domain=BEAMWIDTH,
    typical=(1, 4),
)
alpha_a2 = quantity(
    r"\alpha_{a2}",
    "rx_beamwidth",
    "deg",
    "Half-power beamwidth of the receiving antenna",
    domain=BEAMWIDTH,
    typical=(1, 4),
)
alpha_t1 = quantity(
    r"\alpha_{t1}",
    "tx_uptilt",
    "deg",
    "Angle by which the transmitting antenna points above the direct ray at k = 4/3",
    domain=between(-90, 90),
    typical=(0, 1),
)
alpha_t2 = quantity(
    r"\alpha_{t2}",
    "rx_uptilt",
    "deg",
    "Angle by which the receiving antenna points above the direct ray at k = 4/3",
    domain=between(-90, 90),
    typical=(0, 1),
)
alpha_d = quantity(
    r"\alpha_d",
    "direct_ray_shift",
    "deg",
    "Angle by which the direct ray arrives above its direction at k = 4/3",
    domain=between(-90, 90),
    typical=(-0.2, 0.2),
)
L_a = quantity(
    "L_a",
    "antenna_discrimination",
    "dB",
    "Loss of the reflected ray in the patterns of both antennas",
    domain=non_negative,
    typical=(0, 20),
)
L_s = quantity(
    "L_s",
    "reflected_ray_loss",
    "dB",
    "Loss of the reflected ray at the surface and in the antenna patterns",
    typical=(7, 30),
)
L_d = quantity(
    "L_d",
    "direct_ray_loss",
    "dB",
    "Loss of the direct ray in the patterns of both antennas",
    domain=non_negative,
    typical=(0, 4),
)
L_add = quantity(
    r"L_{\mathrm{add}}",
    "added_loss",
    "dB",
    "Amount by which abnormal refraction brings the two rays closer in level, half on each",
    typical=(0, 2),
)
A_max = quantity(
    r"A_{\max}",
    "deepest_fade",
    "dB",
    "Fade depth when the direct and the reflected ray are in opposite phase",
)
