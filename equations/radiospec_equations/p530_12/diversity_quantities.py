"""Quantities of diversity reception."""

from radiospec_codegen.language import at_least, at_most, between, non_negative, positive, quantity

from ..plausible import DISH_GAIN
from .quantities import PROBABILITY, SOME_PERCENTAGE

CORRELATION = between(0, 1)

p_d = quantity(
    "p_d",
    "diversity_worst_month",
    "%",
    "Percentage of the average worst month for which the combined signal exceeds the fade",
    domain=SOME_PERCENTAGE,
    typical=(1e-6, 1e-4),
)
I = quantity(
    "I",
    "diversity_improvement",
    "",
    "Time beyond a fade depth without diversity, over that with it",
    domain=non_negative,
    typical=(10, 1000),
)
I_ns = quantity(
    "I_{ns}",
    "flat_improvement",
    "",
    "Non-selective outage without diversity, over that with it",
    domain=non_negative,
    typical=(10, 1000),
)

theta_1 = quantity(
    r"\theta_1",
    "tx_height_pitch",
    "m",
    "Height between neighbouring minima of the signal at the transmitting site",
    domain=positive,
    typical=(2, 40),
)
theta_2 = quantity(
    r"\theta_2",
    "rx_height_pitch",
    "m",
    "Height between neighbouring minima of the signal at the receiving site",
    domain=positive,
    typical=(2, 40),
)
order = quantity(
    "n",
    "order",
    "",
    "Which optimum: 1 for the smallest, which serves the widest range of k",
    kind="integer",
    domain=at_least(1),
    typical=(1, 4),
)
S_1 = quantity(
    "S_1",
    "best_tx_spacing",
    "m",
    "Spacing at the transmitting site that has one antenna in a maximum, the other in a minimum",
    domain=positive,
)
S_2 = quantity(
    "S_2",
    "best_rx_spacing",
    "m",
    "Spacing at the receiving site that has one antenna in a maximum, the other in a minimum",
    domain=positive,
)
delta_f_min = quantity(
    r"\Delta f_{\min}",
    "least_best_separation",
    "MHz",
    "Smallest separation that puts one channel in a maximum when the other is in a minimum",
    domain=positive,
    typical=(50, 1000),
)
delta_f_best = quantity(
    r"\Delta f",
    "best_separation",
    "MHz",
    "Separation that puts one channel in a maximum when the other is in a minimum",
    domain=positive,
)

S = quantity(
    "S",
    "rx_antenna_spacing",
    "m",
    "Vertical spacing of the two receiving antennas, centre to centre. Over 23 m counts as 23",
    domain=positive,
    typical=(3, 23),
    plausible=[(at_most(200), "it may be in cm, or an altitude")],
)
delta_f = quantity(
    r"\Delta f",
    "frequency_separation",
    "GHz",
    "Separation of the working and the protection channel. Over 0.5 GHz counts as 0.5",
    domain=positive,
    typical=(0.03, 0.1),
    plausible=[(at_most(5), "it may be in MHz")],
)
G_1 = quantity(
    "G_1",
    "main_gain",
    "dBi",
    "Gain of the main receiving antenna",
    typical=(30, 46),
    plausible=DISH_GAIN,
)
G_2 = quantity(
    "G_2",
    "diversity_gain",
    "dBi",
    "Gain of the second receiving antenna",
    typical=(30, 46),
    plausible=DISH_GAIN,
)
V = quantity(
    "V",
    "gain_difference",
    "dB",
    "Size of the difference in gain between the branches of the two receiving antennas",
    domain=non_negative,
    typical=(0, 4),
)

k2_ns = quantity(
    "k_{ns}^2",
    "flat_correlation_squared",
    "",
    "Square of the correlation between the branches' non-selective fading",
    domain=at_most(1),
    typical=(0.05, 0.99),
)
k2_ns_s = quantity(
    "k_{ns,s}^2",
    "space_correlation_squared",
    "",
    "Square of the non-selective correlation between the two antennas",
    domain=CORRELATION,
    typical=(0.05, 0.99),
)
k2_ns_f = quantity(
    "k_{ns,f}^2",
    "frequency_correlation_squared",
    "",
    "Square of the non-selective correlation between the two channels",
    domain=CORRELATION,
    typical=(0.05, 0.99),
)
k_ns = quantity(
    "k_{ns}",
    "flat_correlation",
    "",
    "Correlation between the branches' non-selective fading",
    domain=CORRELATION,
)
k_ns_s = quantity(
    "k_{ns,s}",
    "space_correlation",
    "",
    "Non-selective correlation between the two antennas",
    domain=CORRELATION,
)
k_ns_f = quantity(
    "k_{ns,f}",
    "frequency_correlation",
    "",
    "Non-selective correlation between the two channels",
    domain=CORRELATION,
)
r_w = quantity(
    "r_w",
    "amplitude_correlation",
    "",
    "Correlation of the relative amplitudes of the branches",
    domain=at_most(1),
    typical=(0.1, 0.999),
)
k2_s = quantity(
    "k_s^2",
    "selective_correlation_squared",
    "",
    "Square of the correlation between the branches' selective fading",
    domain=CORRELATION,
    typical=(0.82, 0.99),
)
m_ns = quantity(
    "m_{ns}",
    "four_receiver_parameter",
    "",
    "Diversity parameter of four receivers",
    domain=non_negative,
    typical=(1e-8, 1e-2),
)

P_dns = quantity(
    "P_{dns}",
    "diversity_flat_outage_probability",
    "",
    "Probability of non-selective outage with diversity in the average worst month",
    domain=PROBABILITY,
    typical=(1e-9, 1e-4),
)
P_ds = quantity(
    "P_{ds}",
    "diversity_selective_outage_probability",
    "",
    "Probability of selective outage with diversity in the average worst month",
    domain=PROBABILITY,
    typical=(1e-9, 1e-4),
)
P_d = quantity(
    "P_d",
    "diversity_outage_probability",
    "",
    "Probability of outage from fading of both kinds with diversity in the average worst month",
    domain=PROBABILITY,
    typical=(1e-9, 1e-4),
)

G_m = quantity(
    "G_m",
    "mean_refractivity_gradient",
    "N_unit/km",
    "Mean refractivity gradient, about -40 in a standard atmosphere",
    typical=(-70, -30),
)
mu = quantity(
    r"\mu_\theta",
    "mean_arrival_angle",
    "deg",
    "Mean angle of arrival",
    domain=between(-90, 90),
    typical=(-0.15, 0.15),
)
delta = quantity(
    r"\delta",
    "beam_separation",
    "deg",
    "Angle between the two beams",
    domain=between(0, 180, low_open=True),
    typical=(0.4, 1),
)
epsilon = quantity(
    r"\varepsilon",
    "upper_beam_depression",
    "deg",
    "Angle of the upper beam, positive towards the ground",
    domain=between(-90, 90),
    typical=(-0.5, 0.3),
)
Omega = quantity(
    r"\Omega",
    "beamwidth",
    "deg",
    "Half-power beamwidth of each beam",
    domain=between(0, 180, low_open=True),
    typical=(0.7, 1.5),
)
q = quantity(
    "q",
    "beam_parameter",
    "",
    "Parameter of the beams' overlap",
    domain=non_negative,
    typical=(0.1, 100),
)
r = quantity(
    "r",
    "reduction_parameter",
    "",
    "Non-selective reduction parameter of angle diversity",
    domain=non_negative,
    typical=(0.1, 1.07),
)
Q_0 = quantity(
    "Q_0",
    "angle_correlation_parameter",
    "",
    "Non-selective correlation parameter of angle diversity",
    domain=non_negative,
    typical=(1, 20),
)
