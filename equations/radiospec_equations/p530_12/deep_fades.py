"""Deep multipath fades in the average worst month."""

from radiospec_codegen.language import (
    Abs,
    Max,
    Min,
    at_most,
    between,
    computed,
    const,
    decreasing,
    equation,
    increasing,
    positive,
    quantity,
    section,
    tends_to,
    unit,
)

from ..common import SEPARATE, d, f
from .quantities import PERCENTAGE, A, K, dN_1, epsilon, h_e, h_L, h_r, s_a

f_min = quantity(
    r"f_{\min}",
    "lowest_frequency",
    "GHz",
    "Lowest frequency at which the multipath method is expected to hold",
    domain=positive,
)
p_deep = quantity(
    r"p_{w,\mathrm{deep}}",
    "deep_fade",
    "%",
    "Percentage of the average worst month for which a fade is exceeded, by the deep-fade law",
    domain=PERCENTAGE,
    typical=(1e-5, 0.1),
)

PATH = {K: 2.3e-4, d: 43, epsilon: 2.7, f: 7.4, h_L: 135}

section(
    "2.3.1",
    "Multipath fading: small percentages of time",
    "Two fits to 251 links: one for detailed design, which needs the roughness of the terrain, and "
    "one for quick planning. Their errors have standard deviations of 5.7 and 5.9 dB.",
)

geoclimatic_factor = equation(
    "4",
    K,
    10 ** (-3.9 - 0.003 * dN_1) * Max(s_a, 1) ** -0.42,
    about="Geoclimatic factor for detailed design. A roughness under 1 m counts as 1 m.",
    empirical=True,
    valid={dN_1: between(-860, -150), s_a: between(6, 850)},
    checks=[
        computed("0.00021222871", {dN_1: -317, s_a: 53}, source=SEPARATE),
        computed("0.0011017942", {dN_1: -317, s_a: 1.05}, source=SEPARATE),
        computed("0.0011246050", {dN_1: -317, s_a: 0.95}, source=SEPARATE),
        decreasing(dN_1),
    ],
    limits=[tends_to(10 ** (-3.9 - 0.003 * dN_1), when={s_a: 0})],
)

quick_geoclimatic_factor = equation(
    "5",
    K,
    10 ** (-4.2 - 0.0029 * dN_1),
    name="quick_geoclimatic_factor",
    about="Geoclimatic factor for quick planning.",
    empirical=True,
    valid={dN_1: between(-860, -150)},
    checks=[computed("0.00052396225", {dN_1: -317}, source=SEPARATE), decreasing(dN_1)],
)

path_inclination = equation(
    "6",
    epsilon,
    Abs(h_r - h_e) / d * unit("rad"),
    checks=[
        computed("1.0465116", {h_r: 112, h_e: 157, d: 43}, source=SEPARATE),
        computed("2.4651163", {h_r: 263, h_e: 157, d: 43}, source=SEPARATE),
    ],
)

lower_altitude = equation(
    None,
    h_L,
    Min(h_e, h_r),
    checks=[
        computed("112.00000", {h_e: 157, h_r: 112}, source=SEPARATE),
        computed("157.00000", {h_e: 157, h_r: 263}, source=SEPARATE),
    ],
)

lowest_frequency = equation(
    "9", f_min, const(15, "GHz*km") / d, checks=[computed("0.34883721", {d: 43}, source=SEPARATE)]
)

FITTED = {d: between(7.5, 185), f: at_most(45), epsilon: at_most(37), h_L: between(17, 2300)}
ABOVE_F_MIN = (
    f >= lowest_frequency,
    "frequency_ghz is below 15/distance_km, the least that is valid",
)

# (10) and (11) are (7) and (8) without the fade depth, so they share these parts.
detailed_scale = K * d**3.2 * (1 + epsilon) ** -0.97
detailed_exponent = 0.032 * f - 0.00085 * h_L
quick_scale = K * d**3.0 * (1 + epsilon) ** -1.2
quick_exponent = 0.033 * f - 0.001 * h_L

deep_fade = equation(
    "7",
    p_deep,
    detailed_scale * 10 ** (detailed_exponent - A / 10),
    about="Percentage of the worst month for which a deep fade is exceeded, for detailed design.",
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    sampled={A: between(25, 60)},
    checks=[computed("0.0028821808", {**PATH, A: 37}, source=SEPARATE), increasing(d)],
)

quick_deep_fade = equation(
    "8",
    p_deep,
    quick_scale * 10 ** (quick_exponent - A / 10),
    name="quick_deep_fade_percent",
    about="Percentage of the worst month for which a deep fade is exceeded, for quick planning.",
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    sampled={A: between(25, 60)},
    checks=[computed("0.00097609286", {**PATH, A: 37}, source=SEPARATE), increasing(d)],
)
