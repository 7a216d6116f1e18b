"""Light time, ranging and Doppler shift."""

from radiospec_codegen.language import (
    between,
    computed,
    convert,
    equation,
    non_negative,
    positive,
    published,
    quantity,
    section,
)

from ..common import f
from .quantities import SEPARATE, TEXT, TEXTBOOK, c, d

t = quantity(
    "t",
    "light_time",
    "s",
    "Time that a signal takes over the path",
    domain=positive,
    typical=(1, 1e5),
)
t_2 = quantity(
    "t_2",
    "round_trip_time",
    "s",
    "Time that a signal takes there and back",
    domain=positive,
    typical=(1, 1e5),
)
f_c = quantity(
    "f_c",
    "code_frequency",
    "MHz",
    "Frequency of the ranging code",
    domain=positive,
    typical=(1, 30),
)
t_c = quantity("t_c", "code_period", "us", "Period of the ranging code", domain=non_negative)
v = quantity(
    "v",
    "closing_speed",
    "km/s",
    "Speed at which the two ends approach each other; negative as they part",
    domain=between(-299792.458, 299792.458, low_open=True, high_open=True),
    typical=(-50, 50),
)
shift = quantity(
    r"\Delta f",
    "doppler_shift",
    "Hz",
    "Rise of the received frequency, one way, to first order in v/c",
)

section(
    "",
    "Ranging and Doppler shift",
    "Ranging to 1 cm needs a code of at least 30 MHz. An error of 3 m in a station's position "
    "misplaces a spacecraft at Saturn by about 700 km; interferometry locates stations to 10 cm.",
)

equation(
    None,
    t,
    convert(d / c, "s"),
    doubts=[TEXTBOOK],
    checks=[
        published("4e-9", {d: 0.0012}, source=TEXT),
        computed("15510.7304267", {d: 4.65e9}, source=f"{SEPARATE}, for the link to Neptune"),
    ],
)

equation(
    None,
    d,
    convert(c * t_2 / 2, "km"),
    name="two_way_range_km",
    about="The range that a round-trip time gives.",
    doubts=[TEXTBOOK],
    checks=[
        published("0.00060", {t_2: 4e-9}, source=TEXT),
        computed("929806308", {t_2: 6203}, source=SEPARATE),
    ],
)

equation(
    None,
    t_c,
    convert(1 / f_c, "us"),
    doubts=[TEXTBOOK, "The translation drops the decimal mark of the code's 2.062 MHz."],
    checks=[
        published("0.485", {f_c: 2.062}, source=TEXT),
        computed("0.484966052", {f_c: 2.062}, source=SEPARATE),
    ],
)

one_way = equation(
    None,
    shift,
    convert(f * v / c, "Hz"),
    doubts=[TEXTBOOK],
    checks=[computed("-386150.475", {f: 8.45, v: -13.7}, source=SEPARATE)],
)

equation(
    None,
    shift,
    2 * one_way,
    name="two_way_doppler_shift_hz",
    about="Rise of the frequency of a signal sent there and back, to first order in v/c.",
    doubts=[TEXTBOOK],
    checks=[computed("772300.950", {f: 8.45, v: 13.7}, source=SEPARATE)],
)
