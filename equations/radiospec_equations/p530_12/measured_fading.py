"""The geoclimatic factor from measured fading."""

from radiospec_codegen.language import (
    Sum,
    axis,
    computed,
    decreasing,
    equation,
    from_decibels,
    let,
    log10,
    non_negative,
    positive,
    procedure,
    quantity,
    section,
)

from ..common import SEPARATE, d, f
from .deep_fades import lower_altitude, path_inclination
from .multipath import occurrence_factor, quick_occurrence_factor
from .quantities import SOME_PERCENTAGE, K, h_e, h_r

paths = axis("paths")
p_1 = quantity(
    "p_1",
    "measured",
    "%",
    "Percentage of the average worst month at which the measured tail turns straight",
    domain=SOME_PERCENTAGE,
    typical=(1e-3, 0.1),
)
A_1 = quantity(
    "A_1",
    "measured_fade_depth",
    "dB",
    "Fade depth at which the measured tail turns straight",
    domain=non_negative,
    typical=(15, 35),
)
K_i = quantity(
    "K_i",
    "path_geoclimatic_factor",
    "",
    "Geoclimatic factor found on each path or frequency",
    domain=positive,
    typical=(1e-5, 1e-3),
    axis=paths,
)

MEASURED = {p_1: 0.037, A_1: 27, d: 43, f: 7.4, h_e: 157, h_r: 112}

section(
    "Appendix 1",
    "The geoclimatic factor from measurements",
    "Take the point at which the measured distribution of the average worst month turns straight, "
    "with a slope within 3 or 4 dB of 10 dB a decade, and solve the deep-fade law for K.",
)

measured_factor = procedure(
    "measured_geoclimatic_factor",
    "Geoclimatic factor for detailed design, from one point of a measured deep-fade tail.",
    inputs=list(MEASURED),
    steps=[
        path_inclination,
        lower_altitude,
        let(K, p_1 / occurrence_factor.at({K: 1}) * from_decibels(A_1), "(7) solved for K"),
    ],
    example=MEASURED,
    checks=[computed("0.00015892289", MEASURED, source=SEPARATE), decreasing(f)],
)

quick_measured_factor = procedure(
    "quick_measured_geoclimatic_factor",
    "Geoclimatic factor for quick planning, from one point of a measured deep-fade tail.",
    inputs=list(MEASURED),
    steps=[
        path_inclination,
        lower_altitude,
        let(K, p_1 / quick_occurrence_factor.at({K: 1}) * from_decibels(A_1), "(8) solved for K"),
    ],
    example=MEASURED,
    checks=[computed("0.00040626875", MEASURED, source=SEPARATE)],
)

mean_factor = equation(
    None,
    K,
    10 ** (Sum(log10(K_i), over=paths) / Sum(1, over=paths)),
    name="mean_geoclimatic_factor",
    about="Geoclimatic factor of a region, from the mean of log K over several paths or "
    "frequencies.",
    doubts=["Averaging the logarithm was not legible in this edition, and follows P.530-19."],
    checks=[computed("0.00021278748", {K_i: [2.3e-4, 7.1e-5, 5.9e-4]}, source=SEPARATE)],
)
