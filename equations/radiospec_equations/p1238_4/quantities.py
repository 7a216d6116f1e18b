"""Quantities of an indoor path, which the editions of P.1238 share."""

from radiospec_codegen.language import non_negative, option, positive, quantity

f = quantity("f", "frequency", "MHz", "Frequency", domain=positive, typical=(900, 6000))
d = quantity(
    "d", "distance", "m", "Distance between the two ends", domain=positive, typical=(1, 100)
)
n = quantity(
    "n",
    "floors",
    "",
    "Number of floors between the two ends",
    kind="integer",
    domain=non_negative,
    typical=(0, 3),
)
building = option(
    r"\mathrm{building}", "building", "Use of the building", ["residential", "office", "commercial"]
)
path = option(r"\mathrm{path}", "path", "Line of sight (los) or none (nlos)", ["los", "nlos"])
N = quantity(
    "N",
    "power_loss_coefficient",
    "",
    "Loss in dB for each tenfold distance. As a rough guide: 20 in line of sight or a large open "
    "room, 18 along a corridor, 40 round obstacles and through walls",
    domain=positive,
    typical=(17, 40),
)
L_f = quantity(
    "L_f",
    "floor_loss",
    "dB",
    "Loss of all the floors between the two ends",
    domain=non_negative,
    typical=(0, 30),
)
L = quantity("L", "path_loss", "dB", "Path loss", domain=non_negative, typical=(80, 130))
sigma = quantity(
    r"\sigma",
    "shadowing_deviation",
    "dB",
    "Standard deviation of the log-normal shadowing",
    domain=non_negative,
    typical=(3, 12),
)
z = quantity("z", "normal_draw", "", "A standard normal draw", kind="normal")
S = quantity(
    "S", "rms_delay_spread", "ns", "R.m.s. delay spread", domain=non_negative, typical=(10, 500)
)

BAND = ("low_mhz", "high_mhz")
