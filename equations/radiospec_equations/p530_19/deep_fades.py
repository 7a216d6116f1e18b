"""Deep multipath fades in the average worst month."""

from radiospec_codegen.language import (
    Min,
    at_most,
    below,
    between,
    computed,
    const,
    decreasing,
    equation,
    erratum,
    exp,
    fitted,
    increasing,
    non_negative,
    quantity,
    reuse,
    section,
    sqrt,
    tanh,
    tends_to,
)

from ..common import SEPARATE, d, f
from ..p530_12 import deep_fades as earlier
from ..p530_12.deep_fades import p_deep
from ..p530_12.quantities import A, K, epsilon, h_e, h_L, h_r
from ..plausible import ALTITUDE

log_K = quantity(
    r"\log_{10} K",
    "log_geoclimatic_factor",
    "",
    "Base-10 logarithm of the geoclimatic factor K in percent, as the map LogK.csv holds it",
    domain=below(0),
    hint="give log10 K, such as -5.2, not K",
    typical=(-6.5, -4),
)
dN_75 = quantity(
    "dN_{75}",
    "refractivity_rise",
    "N_unit",
    "Rise of refractivity over the lowest 75 m for 0.1 % of the average worst month",
    domain=non_negative,
    typical=(0, 54),
)
h_t = quantity(
    "h_t",
    "mean_terrain_altitude",
    "m",
    "Mean altitude of the ground along the path above sea level, trees left out",
    typical=(0, 100),
    plausible=ALTITUDE,
)
h_c = quantity(
    "h_c", "mean_clearance", "m", "Mean height of the path above the terrain", typical=(26, 1180)
)
v_sr = quantity(
    "v_{sr}",
    "subrefraction_parameter",
    "",
    "Parameter for fading by sub-refraction",
    domain=non_negative,
    typical=(0, 0.05),
)
v_lim = quantity(
    r"v_{sr\,\mathrm{limit}}",
    "subrefraction_limit",
    "",
    "Limit that diffraction sets to the sub-refraction parameter on very low paths",
    domain=non_negative,
)

PATH = {K: 7.3e-6, d: 43, f: 7.4, h_c: 83, epsilon: 2.7, h_L: 135, v_sr: 0.013}

section(
    "2.3.1",
    "Multipath fading: small percentages of time",
    "A fit to 539 links, all at least grazing at k = 1.33, whose error has a standard deviation of "
    "5.2 dB. The Recommendation allows multipath to be neglected on paths under 5 km; these "
    "functions still give the formula's value there, with a warning.",
)

geoclimatic_factor = equation(
    None,
    K,
    10**log_K,
    about="Geoclimatic factor, from its logarithm.",
    checks=[computed("5.7543994e-6", {log_K: -5.24}, source=SEPARATE)],
)

path_inclination = reuse(earlier.path_inclination, "5")
erratum(
    "(5) prints a capital epsilon for the inclination, which is a small one everywhere else.",
    certainty="official text",
)
lower_altitude = reuse(earlier.lower_altitude, None)

# A real link may climb from a valley, so a low end counts only if it could be a mast's height.
low_end = Min(h_e, h_r)
ABOVE_TERRAIN = (
    (low_end >= h_t - const(200, "m")) | ((low_end > const(150, "m")) & ((h_e + h_r) / 2 >= h_t)),
    "an antenna is below the terrain's mean by over 200 m: its height above the ground may have "
    "been given for its altitude above sea level",
)

mean_clearance = equation(
    "6",
    h_c,
    (h_r + h_e) / 2 - d**2 / const(102, "km**2/m") - h_t,
    valid_if=[ABOVE_TERRAIN],
    checks=[computed("85.372549", {h_r: 112, h_e: 157, d: 43, h_t: 31}, source=SEPARATE)],
)

limit = dN_75 * d**1.5 * f**0.5 / 24730
subrefraction_limit = equation(
    "9",
    v_lim,
    fitted(limit, ""),
    checks=[computed("0.71338219", {dN_75: 23, d: 43, f: 7.4}, source=SEPARATE)],
    errata=[
        erratum(
            "The limit is printed with the unit m, but (7) and (8) use it as a plain number.",
            certainty="official text",
            printed=fitted(limit, "") * const(1, "m", r"\mathrm{m}"),
            fails="units",
        )
    ],
)

subrefraction_parameter = equation(
    "8",
    v_sr,
    Min((dN_75 / 50) ** 1.8 * exp(-h_c / (2.5 * sqrt(d))), subrefraction_limit),
    empirical=True,
    valid={dN_75: between(0, 54)},
    sampled={h_c: between(-100, 100)},
    checks=[
        computed("0.0015636939", {dN_75: 23, h_c: 83, d: 43, f: 7.4}, source=SEPARATE),
        computed("0.69714522", {dN_75: 23, h_c: -17, d: 43, f: 7.4}, source=SEPARATE),
        computed("0.71338219", {dN_75: 23, h_c: -18, d: 43, f: 7.4}, source=SEPARATE),
        decreasing(h_c),
    ],
    limits=[tends_to(0, when={dN_75: 0})],
)

lowest_frequency = reuse(earlier.lowest_frequency, "10")

FITTED = {
    d: between(7.5, 300),
    f: at_most(45),
    epsilon: at_most(37),
    h_L: between(17, 2300),
    h_c: between(26, 1180),
}
ABOVE_F_MIN = (
    f >= lowest_frequency,
    "frequency_ghz is below 15/distance_km, the least that is valid",
)

# (11) is (7) without the fade depth, so they share these parts.
scale = K * d**3.51 * (f**2 + 13) ** 0.447
exponent = -0.376 * tanh((h_c - 147) / 125) - 0.334 * epsilon**0.39 - 0.00027 * h_L + 17.85 * v_sr

deep_fade = equation(
    "7",
    p_deep,
    scale * 10 ** (exponent - A / 10),
    about="Percentage of the average worst month for which a deep fade is exceeded.",
    empirical=True,
    valid=FITTED,
    valid_if=[ABOVE_F_MIN],
    sampled={A: between(30, 60), K: between(1e-6, 1e-4)},
    checks=[
        computed("0.0039455906", {**PATH, A: 37}, source=SEPARATE),
        increasing(d),
        decreasing(h_c),
    ],
)
