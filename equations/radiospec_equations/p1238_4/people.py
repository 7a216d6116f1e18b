"""Fades from people moving, and loss in an underground mall."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    equation,
    erratum,
    increasing,
    let,
    log10,
    no_result,
    non_negative,
    option,
    otherwise,
    positive,
    procedure,
    published,
    quantity,
    section,
    table,
)

from ..common import SEPARATE
from .bands import NEAR, near_tabulated, where_needed
from .quantities import BAND, L, f, path

section(
    "8",
    "People moving",
    "A person who enters the path costs 6 to 8 dB at 1.7 GHz, and fades of 10 to 15 dB are common "
    "at 37 GHz. At 900 MHz a handset loses 4 to 7 dB at the waist and 1 to 2 dB at the head. An "
    "exhibition hall, at 0.09 to 0.13 people a square metre, had 180 to 280 fades an hour.",
)

D_p = quantity(
    "D_p",
    "people",
    "1/m**2",
    "Number of people for each square metre",
    domain=non_negative,
    typical=(0.05, 0.08),
)
N = quantity(
    "N",
    "shadowing_events",
    "1/h",
    "Number of times an hour that a body shadows the path",
    domain=non_negative,
    typical=(10, 280),
)
T_s = quantity(
    "T_s",
    "mean_fade_duration",
    "s",
    "Mean duration of a fade",
    domain=non_negative,
    typical=(0.05, 0.6),
)
T = quantity("T", "fade_time", "s/h", "Time spent in fades in each hour", domain=between(0, 3600))
A = quantity("A", "fade_depth", "dB", "Fade depth", domain=non_negative, typical=(10, 30))
x = quantity("x", "distance", "m", "Distance along the mall", domain=positive, typical=(10, 200))
alpha = quantity(
    r"\alpha",
    "loss_exponent",
    "",
    "Exponent of distance and frequency",
    domain=positive,
    typical=(2, 3.4),
)
delta = quantity(
    r"\delta", "crowd_loss", "dB/m", "Loss to passers-by", domain=non_negative, typical=(0, 0.1)
)
C = quantity("C", "loss_offset", "dB", "Constant of the loss", typical=(-20, 5))
crowd = option(
    r"\mathrm{crowd}",
    "crowd",
    "Off hours (0.008 people a square metre) or the rush hour (0.1)",
    ["off_hours", "rush_hour"],
)

_AN_OFFICE = computed("16.380000", {D_p: 0.063}, source=SEPARATE)

shadowing_events = equation(
    "15",
    N,
    260 * D_p,
    about="How often people shadow a path in an office.",
    empirical=True,
    valid={D_p: between(0.05, 0.08)},
    checks=[_AN_OFFICE],
    errata=[
        erratum(
            "The range of density is printed as 0.5 to 0.08, which holds no value. 0.05 is the "
            "evident reading.",
            certainty="translation only",
            printed=Piecewise(
                (260 * D_p, (0.5 < D_p) & (D_p < 0.08)),
                (no_result("outside the printed range"), otherwise),
            ),
            fails=_AN_OFFICE,
        )
    ],
)

fade_time = equation(
    "16", T, T_s * N, checks=[computed("8.5176000", {T_s: 0.52, N: 16.38}, source=SEPARATE)]
)

durations = table(
    "fade_duration_table",
    "tables/fade_duration.csv",
    title="Mean duration of a fade from a body",
    source="ITU-R P.1238-4, section 8",
    columns={T_s: "duration_s"},
    keys={f: BAND, A: "fade_depth_db"},
    otherwise="Give a duration yourself to fade_time_s_per_h",
    doubts=["The band edges are radiospec's: 5 % to either side of 37 and 70 GHz.", NEAR],
)

mean_fade_duration = equation(
    None,
    T_s,
    durations[T_s],
    about="Mean duration of a fade from a body. At 37 GHz the standard deviation is 0.47 s for 10 "
    "dB and 0.15 s for 15 dB. The 70 GHz figures are for bodies 0.3 m thick that walk at 0.74 "
    "m/s.",
    valid_if=[near_tabulated([37000, 70000])],
    sampled={f: between(66500, 73500), A: 20},
    example={f: 70000, A: 20},
    checks=[
        published("0.11", {f: 37000, A: 10}, source=durations.source, absolute=1e-9),
        published("0.09", {f: 70000, A: 30}, source=durations.source, absolute=1e-9),
    ],
)

mall_loss_from_coefficients = equation(
    "17",
    L,
    -10 * alpha * (1.4 - log10(f) - log10(x)) + delta * x + C,
    name="mall_loss_from_coefficients_db",
    about="Path loss in an underground mall, for coefficients that the caller gives.",
    empirical=True,
    inputs=[f, x, alpha, delta, C],
    valid={f: between(2000, 20000), x: between(10, 200)},
    checks=[
        computed("126.555363", {f: 5100, x: 73, alpha: 3.4, delta: 0.065, C: -20}, source=SEPARATE),
        increasing(x),
    ],
)

mall = table(
    "mall_table",
    "tables/mall.csv",
    title="Coefficients of the loss in an underground mall",
    source="ITU-R P.1238-4, Table 8",
    columns={alpha: "exponent", delta: "crowd_loss_db_per_m", C: "offset_db"},
    keys={path: "path", f: BAND, crowd: "crowd"},
    otherwise="Give the coefficients yourself to mall_loss_from_coefficients_db",
)

mall_loss = procedure(
    "mall_loss_db",
    "Path loss in an underground mall, with the coefficients of Table 8. They were measured in the "
    "Yaesu mall, which is 6 m wide, 3 m high and 190 m long.",
    inputs=[f, x, path, crowd],
    steps=[
        let(alpha, mall[alpha]),
        let(delta, mall[delta]),
        let(C, mall[C]),
        mall_loss_from_coefficients,
    ],
    valid_if=[where_needed(path.is_("los"), near_tabulated([5000]))],
    sampled={f: between(4750, 5250)},
    example={f: 5000, x: 60, path: "los", crowd: "rush_hour"},
    doubts=[
        "C is 5 dB in line of sight and -20 dB without, as the translation prints it. Later "
        "editions are recalled, not seen, to have -5 and -45 dB: mall_loss_from_coefficients_db "
        "takes either.",
        "The coefficients without line of sight are for 5 GHz. radiospec takes 5 % to either side.",
        NEAR,
    ],
    checks=[
        computed("126.555363", {f: 5100, x: 73, path: "nlos", crowd: "rush_hour"}, source=SEPARATE),
        computed(
            "101.914201", {f: 12400, x: 142, path: "los", crowd: "off_hours"}, source=SEPARATE
        ),
    ],
)
