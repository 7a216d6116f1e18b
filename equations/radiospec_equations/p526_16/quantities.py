"""The geometry of one obstacle."""

from radiospec_codegen.language import positive, quantity

d_1 = quantity(
    "d_1",
    "tx_obstacle_distance",
    "km",
    "Distance from the transmitter to the obstacle",
    domain=positive,
    typical=(0.5, 40),
)
d_2 = quantity(
    "d_2",
    "rx_obstacle_distance",
    "km",
    "Distance from the receiver to the obstacle",
    domain=positive,
    typical=(0.5, 40),
)
nu = quantity(
    r"\nu",
    "diffraction_parameter",
    "",
    "Diffraction parameter ν: positive where the edge blocks the line of sight",
    typical=(-3, 5),
)
