"""How far the antennas reject a reflected ray, and the deepest fade that it can cause."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    const,
    decibels,
    equation,
    from_decibels,
    holds,
    increasing,
    let,
    no_result,
    number,
    otherwise,
    pi,
    procedure,
    section,
    tends_to,
)

from ..common import SEPARATE, d, worked_cases
from .reflection_coefficient import MEDIAN_K, OVER_WATER, reflection_point
from .reflection_geometry import EARTH_DIAMETER, KM_PER_M, RAYS
from .reflection_quantities import (
    A_max,
    L_a,
    L_add,
    L_d,
    L_s,
    alpha_1,
    alpha_2,
    alpha_a1,
    alpha_a2,
    alpha_d,
    alpha_t1,
    alpha_t2,
    d_1,
    d_2,
    h_1,
    h_2,
    k,
    rho_eff,
)

section("6.1.2.5", "Surface reflection: antenna discrimination")

DEGREES = const(180, "deg") / pi
BEAM_LOSS = const(12, "dB")
BEAMS = {alpha_a1: 1.9, alpha_a2: 1.3}
TILTS = {alpha_t1: 0.53, alpha_t2: 0.37}

tx_ray_angle = equation(
    "97",
    alpha_1,
    DEGREES * (h_1 / d_1 - (h_1 - h_2) / d - d_2 / (EARTH_DIAMETER * k)) * KM_PER_M,
    sampled={d: d_1 + d_2},
    checks=[computed("0.216413604", RAYS, source=SEPARATE)],
)

rx_ray_angle = equation(
    "98",
    alpha_2,
    DEGREES * (h_2 / d_2 - (h_2 - h_1) / d - d_1 / (EARTH_DIAMETER * k)) * KM_PER_M,
    sampled={d: d_1 + d_2},
    checks=[computed("0.418800401", RAYS, source=SEPARATE)],
)

discrimination = equation(
    "99",
    L_a,
    BEAM_LOSS * ((alpha_1 / alpha_a1) ** 2 + (alpha_2 / alpha_a2) ** 2),
    about="Loss of the reflected ray in the patterns of two antennas aimed along the direct ray.",
    checks=[computed("1.40311551", {alpha_1: 0.217, alpha_2: 0.419, **BEAMS}, source=SEPARATE)],
    limits=[
        tends_to(
            6,
            when={alpha_1: alpha_a1 / 2, alpha_2: alpha_a2 / 2},
            note="Each antenna loses 3 dB at half its beamwidth.",
        )
    ],
)

FROM_19 = "The formula was not legible in this edition, and follows P.530-19."

tilted_discrimination = equation(
    "100",
    L_a,
    BEAM_LOSS * (((alpha_1 + alpha_t1) / alpha_a1) ** 2 + ((alpha_2 + alpha_t2) / alpha_a2) ** 2),
    name="tilted_antenna_discrimination_db",
    about="Loss of the reflected ray in the patterns of two antennas that are tilted upwards.",
    doubts=[FROM_19],
    checks=[
        computed("6.27514502", {alpha_1: 0.217, alpha_2: 0.419, **BEAMS, **TILTS}, source=SEPARATE)
    ],
    limits=[tends_to(discrimination, when={alpha_t1: 0, alpha_t2: 0})],
)

reflected_loss = equation(
    "101",
    L_s,
    L_a - decibels(rho_eff, 20),
    checks=[computed("11.3231890", {L_a: 7.31, rho_eff: 0.63}, source=SEPARATE)],
)

normal_direct_loss = equation(
    "102",
    L_d,
    BEAM_LOSS * ((alpha_t1 / alpha_a1) ** 2 + (alpha_t2 / alpha_a2) ** 2),
    name="normal_direct_ray_loss_db",
    about="Loss of the direct ray in the patterns of two tilted antennas, at k = 4/3.",
    doubts=[FROM_19],
    checks=[computed("1.90581062", {**BEAMS, **TILTS}, source=SEPARATE)],
)

direct_loss = equation(
    "103",
    L_d,
    BEAM_LOSS * (((alpha_t1 - alpha_d) / alpha_a1) ** 2 + ((alpha_t2 - alpha_d) / alpha_a2) ** 2),
    about="Loss of the direct ray in the patterns of two tilted antennas, at any k.",
    doubts=[FROM_19],
    checks=[computed("2.44002550", {**BEAMS, **TILTS, alpha_d: -0.057}, source=SEPARATE)],
    limits=[tends_to(normal_direct_loss, when={alpha_d: 0})],
)

direct_shift = equation(
    "104",
    alpha_d,
    -const(0.0045, "deg/km") * d * (1 / k - number(3) / 4),
    checks=[computed("-0.0569780172", {d: 31.7, k: 0.87}, source=SEPARATE), increasing(k)],
)

normal_deepest_fade = equation(
    "105",
    A_max,
    -decibels(from_decibels(-L_d, 20) - from_decibels(-L_s, 20), 20),
    name="normal_deepest_fade_db",
    about="Deepest fade that the reflected ray can cause at k = 4/3, while it is the weaker.",
    checks=[computed("7.51236187", {L_d: 1.91, L_s: 8.37}, source=SEPARATE), holds(A_max >= L_d)],
)

deepest_fade = equation(
    "106",
    A_max,
    -decibels(
        from_decibels(-(L_d + 0.5 * L_add), 20) - from_decibels(-(L_s - 0.5 * L_add), 20), 20
    ),
    about="Deepest fade that the reflected ray can cause at any k, while it is the weaker.",
    checks=[computed("13.8746958", {L_d: 1.91, L_s: 8.37, L_add: 3.3}, source=SEPARATE)],
    limits=[tends_to(normal_deepest_fade, when={L_add: 0})],
)

design_added_loss = equation(
    None,
    L_add,
    L_s - L_d - const(0.3, "dB"),
    name="design_added_loss_db",
    about="The added loss with which to choose the tilts. Given the two losses at an infinite k, "
    "it leaves the direct ray 0.3 dB the stronger.",
    checks=[computed("6.16400000", {L_d: 1.913, L_s: 8.377}, source=SEPARATE)],
)

AIMED = {**OVER_WATER, rho_eff: 0.63, **BEAMS}
INPUTS = [d, h_1, h_2, rho_eff, alpha_a1, alpha_a2, k, alpha_t1, alpha_t2, L_add]
RESULTS = [alpha_1, alpha_2, L_a, L_s, L_d, A_max]

reflection_fade = procedure(
    "reflection_fade",
    "Antenna discrimination against a reflected ray, and the deepest fade that the ray can cause. "
    "Where it is as strong as the direct ray, that fade is NaN, with a warning.",
    inputs=INPUTS,
    defaults={k: MEDIAN_K, alpha_t1: 0, alpha_t2: 0, L_add: 0},
    steps=[
        let(d_1, reflection_point[d_1]),
        let(d_2, reflection_point[d_2]),
        tx_ray_angle,
        rx_ray_angle,
        tilted_discrimination,
        reflected_loss,
        direct_shift,
        direct_loss,
        let(
            A_max,
            Piecewise(
                (deepest_fade, L_d + L_add < L_s),
                (
                    no_result("the reflected ray is as strong as the direct ray, or stronger"),
                    otherwise,
                ),
            ),
        ),
    ],
    outputs=RESULTS,
    valid_if=[
        (
            (alpha_1 + alpha_t1 <= alpha_a1) & (alpha_2 + alpha_t2 <= alpha_a2),
            "the reflected ray is over a beamwidth off an antenna's axis, where a Gaussian beam "
            "overstates the discrimination",
        )
    ],
    example=AIMED,
    sampled={d: between(15, 40)},
    checks=worked_cases("checks/reflection_fade.csv", inputs=INPUTS, result=RESULTS),
)
