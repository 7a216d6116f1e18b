"""Long-term statistics of rain attenuation."""

from radiospec_codegen.language import (
    Abs,
    Min,
    Piecewise,
    at_most,
    between,
    const,
    decreasing,
    equal,
    equation,
    erratum,
    exp,
    holds,
    increasing,
    log10,
    otherwise,
    outside,
    positive,
    procedure,
    published,
    quantity,
    root,
    section,
    tends_to,
)

from ..common import d, elevation, f, latitude, rain_rate, tilt
from ..p838_3.specific_attenuation import gamma_R, specific_attenuation
from .rain_quantities import A_001, R_001, RAIN_RANGE, A_p, p_rain, r, ratio, worked
from .rain_quantities import p_year as p

d_0 = quantity(
    "d_0",
    "rain_cell_length",
    "km",
    "Path length at which the effective length is half the true one",
    domain=positive,
)

section("2.4.1", "Rain: long-term statistics", "Rain may be neglected below about 5 GHz.")

PRINT = "ITU-R P.530-12, section 2.4.1"
PATH = {d: 12, f: 23, R_001: 42, tilt: 90}
LINK = {**PATH, latitude: 48}
TROPICAL = {d: 7, f: 15, R_001: 120, tilt: 20, latitude: -12}
BEYOND = "the attenuation must be one that rain exceeds for 0.001 to 1 % of a year"

rain_cell_length = equation(
    "33",
    d_0,
    35 * exp(-0.015 * Min(R_001, 100)),
    about="Length scale of the distance factor. A rain rate above 100 mm/h counts as 100 here.",
    empirical=True,
    checks=[
        worked("18.640713", {R_001: 42}),
        worked("7.8683475", {R_001: 99.5}),
        worked("7.8095556", {R_001: 100.5}),
    ],
)

distance_factor = equation(
    "32",
    r,
    1 / (1 + d / rain_cell_length),
    name="rain_distance_factor",
    checks=[worked("0.60836421", {d: 12, R_001: 42}), decreasing(d)],
    limits=[tends_to(1, when={d: 0})],
)

path_attenuation = equation(
    "34",
    A_001,
    gamma_R * d * r,
    name="effective_path_attenuation_db",
    about="Rain attenuation exceeded for 0.01 % of a year, from the specific attenuation.",
    checks=[worked("34.404000", {gamma_R: 4.7, d: 12, r: 0.61})],
)

level_path = specific_attenuation.at({rain_rate: R_001, elevation: 0})

attenuation_001 = procedure(
    "rain_attenuation_001_db",
    "Rain attenuation of a link exceeded for 0.01 % of an average year.",
    inputs=[d, f, R_001, tilt],
    steps=[level_path, distance_factor, path_attenuation],
    valid={d: at_most(60), f: at_most(40)},
    example=PATH,
    checks=[
        worked("34.274330", PATH),
        outside(
            "7.8413",
            {d: 10, f: 20, R_001: 10, tilt: 0},
            source="MathWorks' documentation of rainpl, an older release",
        ),
        increasing(d),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)

high_latitude_ratio = equation(
    "35",
    ratio,
    0.12 * p ** -(0.546 + 0.043 * log10(p)),
    name="high_latitude_rain_ratio",
    about="The percentage law of rain attenuation at latitudes of 30° and more, north or south.",
    empirical=True,
    valid={p: RAIN_RANGE},
    checks=[
        published("0.12", {p: 1}, source=PRINT),
        published("1", {p: 0.01}, source=PRINT, absolute=0.005),
        published("2.14", {p: 0.001}, source=PRINT),
        worked("0.59264021", {p: 0.037}),
        decreasing(p),
    ],
    errata=[
        erratum(
            "The text gives the ratio at 0.1 % as 0.39. The formula gives 0.382.",
            certainty="translation only",
            fails=published("0.39", {p: 0.1}, source=PRINT),
        )
    ],
)

low_latitude_ratio = equation(
    "36",
    ratio,
    0.07 * p ** -(0.855 + 0.139 * log10(p)),
    name="low_latitude_rain_ratio",
    about="The percentage law of rain attenuation at latitudes under 30°. It peaks at 0.00084 %, "
    "just outside its range.",
    empirical=True,
    valid={p: RAIN_RANGE},
    checks=[
        published("0.07", {p: 1}, source=PRINT),
        published("0.36", {p: 0.1}, source=PRINT),
        published("1", {p: 0.01}, source=PRINT, absolute=0.005),
        published("1.44", {p: 0.001}, source=PRINT),
        worked("0.60859605", {p: 0.037}),
        decreasing(p),
    ],
)

far_from_equator = Abs(latitude) >= const(30, "deg")

attenuation_ratio = equation(
    None,
    ratio,
    Piecewise((high_latitude_ratio, far_from_equator), (low_latitude_ratio, otherwise)),
    name="rain_attenuation_ratio",
    about="The percentage law of rain attenuation that holds at a latitude.",
    inputs=[p, latitude],
    checks=[
        worked("0.59264021", {p: 0.037, latitude: 30}),
        worked("0.59264021", {p: 0.037, latitude: -30.1}),
        worked("0.60859605", {p: 0.037, latitude: 29.9}),
    ],
)

percentage_law = equation(
    None,
    A_p,
    A_001 * attenuation_ratio,
    name="rain_curve_db",
    about="Rain attenuation exceeded for a percentage of an average year, from that for 0.01 %.",
    inputs=[p, A_001, latitude],
    checks=[worked("16.001286", {p: 0.037, A_001: 27, latitude: 48})],
)

curve_percent = equation(
    None,
    p_rain,
    Piecewise(
        (0, equal(A_001, 0)),
        (root(high_latitude_ratio, A_p / A_001, (p, 0.001, 1), reason=BEYOND), far_from_equator),
        (root(low_latitude_ratio, A_p / A_001, (p, 0.001, 1), reason=BEYOND), otherwise),
    ),
    name="rain_curve_percent",
    about="Percentage of an average year for which a rain attenuation is exceeded, from the "
    "attenuation for 0.01 %. Beyond 0.001 to 1 % it is NaN with a warning; without rain it is 0.",
    inputs=[A_p, A_001, latitude],
    checks=[
        worked("0.032034862", {A_p: 17, A_001: 27, latitude: -30}),
        worked("0.034323094", {A_p: 17, A_001: 27, latitude: 29.9}),
        worked("0.0010013883", {A_p: 21.38, A_001: 10, latitude: 48}),
        worked("0.99847547", {A_p: 1.201, A_001: 10, latitude: 48}),
        worked("0.0010140942", {A_p: 14.42, A_001: 10, latitude: 8}),
        worked("0.99833155", {A_p: 0.701, A_001: 10, latitude: 8}),
        holds(
            Abs(percentage_law.at({p: p_rain}) - A_p) < const(1e-9, "dB"),
            note="It undoes the percentage law.",
        ),
    ],
    limits=[tends_to(0, when={A_001: 0})],
)

rain_attenuation = procedure(
    "rain_attenuation_db",
    "Rain attenuation of a link exceeded for a percentage of an average year. It follows the "
    "percentage law everywhere, which at 0.01 % gives 0.998 of `rain_attenuation_001_db`.",
    inputs=[p, d, f, R_001, tilt, latitude],
    steps=[attenuation_001, percentage_law],
    example={p: 0.01, **LINK},
    sampled={d: between(1, 60), f: between(5, 40)},
    checks=[
        worked("20.312346", {p: 0.037, **LINK}),
        worked("43.135942", {p: 0.004, **TROPICAL}),
        decreasing(p),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)

rain_percent = procedure(
    "rain_percent",
    "Percentage of an average year for which rain on a link exceeds an attenuation. Beyond the "
    "method's 0.001 to 1 % it is NaN with a warning; `rain_outage` gives a flagged bound instead. "
    "Without rain it is 0.",
    inputs=[A_p, d, f, R_001, tilt, latitude],
    steps=[attenuation_001, curve_percent],
    example={A_p: 30, **LINK},
    sampled={d: between(3, 40), f: between(12, 40)},
    checks=[
        worked("0.014122137", {A_p: 30, **LINK}),
        worked("0.045976572", {A_p: 19, **TROPICAL}),
        decreasing(A_p),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)
