"""Rain together with wet snow."""

from radiospec_codegen.language import (
    Max,
    Piecewise,
    Sum,
    between,
    const,
    decreasing,
    equal,
    equation,
    erratum,
    let,
    log10,
    no_result,
    otherwise,
    procedure,
    quantity,
    reuse,
    root,
    section,
    tends_to,
)

from ..common import d, f, tilt, worked_cases
from ..p530_12 import wet_snow as earlier
from ..p530_12.quantities import h_e, h_r
from ..p530_12.rain_quantities import (
    A_001,
    LEAST_IN_RANGE,
    MOST_IN_RANGE,
    P_0,
    R_001,
    A_p,
    h_rainm,
    p_rain,
    p_year,
    worked,
)
from ..p530_12.wet_snow import BEYOND, HEIGHTS, A_rs, F, P_i, h_rain
from .rain import (
    PATH,
    READING,
    attenuation_001,
    curve_percent,
    percentage_law,
    rain_attenuation,
    reading,
)
from .wet_snow_curve import (
    COEFFICIENTS,
    CURVE,
    LAW,
    TABLE_END,
    A_last,
    T_last,
    from_table,
    table_end,
)
from .wet_snow_layer import (
    LAYER,
    h_hi,
    h_lo,
    lower_altitude,
    path_multiplier,
    rain_heights,
    upper_altitude,
)

p_trial = quantity(
    r"p_{\mathrm{trial}}",
    "wet_snow_trial",
    "%",
    "Percentage of an average year for which rain and wet snow exceed the attenuation",
    domain=between(0, 100),
)
# No formula uses m. It is part of the released names, which users' equations may import.
m = quantity(
    "m", "melting_turn", "", "Index of a rain height that puts the path in wet snow", kind="integer"
)
v = quantity("v", "search_place", "", "Square root of the attenuation over its upper bound")
A_rainp = quantity(
    r"A_{\mathrm{rainp}}",
    "rain_only_attenuation",
    "dB",
    "Attenuation by rain alone, exceeded for the same percentage of time",
)
A_max = quantity(
    r"A_{\max}", "search_limit", "dB", "Upper bound on the attenuation by rain and wet snow"
)

section(
    "2.4.2.5",
    "Rain with wet snow: the method",
    "The Recommendation prefers this to the method for rain alone, unless wet snow is known not "
    "to occur.",
)

erratum(
    "Before (66a), the trial attenuation is said to rise in steps of A_p. They are steps of "
    "A_rainp, as the formula shows.",
    certainty="official text",
)

CLIMATE = {**HEIGHTS, P_0: 4.3}
LOWLAND = {h_e: 60, h_r: 110, h_rainm: 3200, P_0: 4.3}
SITE = [h_e, h_r, h_rainm, P_0]
TRIAL = {**CURVE, h_lo: 930, h_hi: 1270, h_rainm: 2040}
FEW_HEIGHTS = {h_e: between(800, 900), h_r: between(800, 900), h_rainm: between(4200, 4400)}

rain_height = reuse(earlier.rain_height, "58")

melting = (h_lo < rain_height) & (h_hi > rain_height - LAYER)
under_layer = h_hi <= rain_height - LAYER
through_layer = from_table.at({A_p: A_p / path_multiplier.at({h_rain: rain_height})})

trial = equation(
    ("59", "60", "61", "62", "63", "65", "66b"),
    p_trial,
    Sum(Piecewise((P_i * through_layer, melting), (0, otherwise)), over=rain_heights)
    + Sum(Piecewise((P_i, under_layer), (0, otherwise)), over=rain_heights) * from_table,
    about="Percentage of an average year for which rain and wet snow exceed an attenuation: a term "
    "for each rain height that puts part of the path in the melting layer, and one for all that "
    "put it underneath.",
    inputs=[A_p, h_lo, h_hi, h_rainm, *LAW, A_last, T_last],
    sampled={A_p: between(2, 20), A_last: table_end[A_last], T_last: table_end[T_last]},
    checks=[
        worked("0.022729408", {A_p: 31, **TRIAL, **TABLE_END}),
    ],
)

solution = equation(
    None,
    A_rs,
    root(trial, p_year, (A_p, 0, A_max), jumps=True),
    # On arrays this form takes about half as long. The logarithm of p_trial is nearly linear in v,
    # and the floor cuts off the steep tail of (54) without moving the root.
    computed_as=A_max
    * root(Max(trial.at({A_p: A_max * v**2}), p_year / 100), p_year, (v, 0, 1), jumps=True) ** 2,
    name="wet_snow_solution_db",
    about="The attenuation at which (65) gives the wanted percentage of an average year. The "
    "bisection of (69) to (71b) converges to it.",
    inputs=[p_year, A_max, h_lo, h_hi, h_rainm, *LAW, A_last, T_last],
    example={p_year: 0.01, A_max: 250, **TRIAL, **TABLE_END},
    sampled={
        **TRIAL,
        **TABLE_END,
        p_year: between(0.001, 1),
        A_max: 250,
        h_rainm: between(4600, 4800),
    },
    checks=[worked("31.00000", {p_year: 0.022729408, A_max: 250, **TRIAL, **TABLE_END})],
    plot=[],
)

PRELIMINARY = [lower_altitude, upper_altitude, attenuation_001, *COEFFICIENTS, table_end]
always_rain = h_hi <= h_rainm - const(3600, "m")
never_rain = (h_lo >= h_rainm + const(2400, "m")) | equal(A_001, 0)
rare = p_year < const(0.001, "%")
wet_time = P_0 * Sum(Piecewise((P_i, h_lo < rain_height), (0, otherwise)), over=rain_heights)

ATTENUATION_INPUTS = [p_year, d, f, R_001, tilt, *SITE, reading]

wet_snow_attenuation = procedure(
    "wet_snow_attenuation_db",
    "Attenuation of a link by rain and wet snow, exceeded for a percentage of an average year. The "
    "Recommendation bisects (65) to within 0.1 dB, or 1 % of the attenuation by rain if that is "
    "less; this solves it in full. It is 0 if the path lies in rain or wet snow for less than that "
    "percentage of time, where the bisection would stop at its floor of 0.01 dB.",
    numbers=("64", "66a", "67a", "67b", "68a", "68b", "69", "70", "71a", "71b"),
    inputs=ATTENUATION_INPUTS,
    defaults=READING,
    steps=[
        *PRELIMINARY,
        let(A_rainp, percentage_law),
        let(
            A_max,
            3.6
            * Piecewise(
                (1.3 * A_rainp, ~rare),
                (4.1 * A_001 + const(1, "dB") * log10(const(0.001, "%") / p_year), rare),
            ),
            "This upper bound replaces the stepping of (66a). The multiplier stays under 3.6, and "
            "the attenuation by rain alone under the second factor.",
        ),
        let(
            A_rs,
            Piecewise(
                (A_rainp, always_rain),
                (0, never_rain | (wet_time <= p_year)),
                (solution, otherwise),
            ),
        ),
    ],
    example={p_year: 0.01, **PATH, **LOWLAND},
    sampled={**rain_attenuation.sampled, **FEW_HEIGHTS},
    checks=worked_cases(
        "checks/wet_snow_attenuation_db.csv", inputs=ATTENUATION_INPUTS, result=[A_rs]
    ),
    limits=[tends_to(0, when={R_001: 0}), tends_to(0, when={P_0: 0, h_rainm: 2040})],
)

wet_snow_factor = equation(
    None,
    F,
    Piecewise((1, equal(R_001, 0)), (wet_snow_attenuation / rain_attenuation, otherwise)),
    about="Attenuation of a link by rain and wet snow, over that by rain alone. In this edition it "
    "depends on the percentage of the year and on the rain. Without rain it is 1.",
    inputs=wet_snow_attenuation.inputs,
    defaults=READING,
    example=wet_snow_attenuation.example,
    sampled={**rain_attenuation.sampled, **FEW_HEIGHTS},
    checks=[
        worked("1.5096136", {p_year: 0.037, **PATH, **CLIMATE}),
    ],
    limits=[tends_to(1, when={R_001: 0})],
)

in_range = (trial >= LEAST_IN_RANGE) & (trial <= MOST_IN_RANGE)

wet_snow_percent = procedure(
    "wet_snow_percent",
    earlier.wet_snow_percent.about,
    inputs=[A_p, d, f, R_001, tilt, *SITE, reading],
    defaults=READING,
    steps=[
        *PRELIMINARY,
        let(
            p_rain,
            Piecewise(
                (curve_percent, always_rain),
                (0, never_rain | equal(P_0, 0)),
                (trial, in_range),
                (no_result(BEYOND), otherwise),
            ),
        ),
    ],
    example={A_p: 30, **PATH, **LOWLAND},
    sampled={d: between(3, 40), f: between(12, 40)},
    checks=[
        worked("0.034443778", {A_p: 30, **PATH, **CLIMATE}),
        worked("0.012103183", {A_p: 30, **PATH, **CLIMATE, h_rainm: 4870}),
        worked("0.00000000", {A_p: 30, **PATH, **CLIMATE, h_rainm: -1470}),
        decreasing(A_p),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)
