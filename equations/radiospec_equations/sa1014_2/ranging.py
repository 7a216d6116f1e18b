"""Light time, ranging and Doppler shift."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    convert,
    equation,
    given,
    non_negative,
    option,
    otherwise,
    positive,
    published,
    quantity,
    section,
    table,
)

from ..common import f
from .quantities import SEPARATE, TEXT, TEXTBOOK, UPLINK_BAND, c, d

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
    "Rise of the received frequency, to first order in v/c",
)
uplink_band = option(r"\mathrm{up}", "uplink_band", "Band of the uplink", ["s", "x"])
downlink_band = option(r"\mathrm{down}", "downlink_band", "Band of the downlink", ["s", "x", "ka"])
m = quantity("m", "numerator", "", "Numerator of the turnaround ratio", domain=positive)
n = quantity("n", "denominator", "", "Denominator of the turnaround ratio", domain=positive)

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

_SECOND_HAND = (
    "The turnaround ratios are second-hand: they are not from the Recommendation, and the standard "
    "that sets them was not seen. Check them against the transponder's own figures."
)
ratios = table(
    "turnaround_ratios",
    "tables/turnaround.csv",
    title="Turnaround ratios of coherent transponders",
    source="common practice, at second hand",
    columns={m: "numerator", n: "denominator"},
    keys={uplink_band: "uplink_band", downlink_band: "downlink_band"},
    covers="S up with S or X down, and X up with X or Ka down",
    otherwise="Give the transponder's own turnaround_ratio to two_way_doppler_shift_hz",
    doubts=[_SECOND_HAND],
)
_NAMED_RATIOS = {
    f"{row['uplink_band'].title()}/{row['downlink_band'].title()}": int(row["numerator"])
    / int(row["denominator"])
    for row in ratios.rows
}
G = quantity(
    "G",
    "turnaround_ratio",
    "",
    "Frequency that the transponder sends over the frequency that it receives",
    domain=positive,
    typical=(1, 4.5),
    aliases=_NAMED_RATIOS,
)

equation(
    None,
    G,
    ratios[m] / ratios[n],
    about="The usual turnaround ratio of a coherent transponder, for a pair of bands.",
    inputs=[uplink_band, downlink_band],
    sampled={downlink_band: "x"},
    example={uplink_band: "x", downlink_band: "x"},
    doubts=[_SECOND_HAND],
    checks=[
        computed("1.08597285", {uplink_band: "s", downlink_band: "s"}, source="240/221"),
        computed("3.98190045", {uplink_band: "s", downlink_band: "x"}, source="880/221"),
        computed("1.17489987", {uplink_band: "x", downlink_band: "x"}, source="880/749"),
        computed("4.46461949", {uplink_band: "x", downlink_band: "ka"}, source="3344/749"),
    ],
)

equation(
    None,
    shift,
    2 * Piecewise((G, given(G)), (1, otherwise)) * one_way,
    name="two_way_doppler_shift_hz",
    about="Rise of the frequency of a signal sent there and back, to first order in v/c. With a "
    "turnaround_ratio, frequency_ghz is that of the uplink. Without one it is the frequency that "
    "comes back: that of the downlink, or of a radar's echo.",
    inputs=[f, v, G],
    defaults={G: None},
    valid_if=[
        (
            given(G) | ~UPLINK_BAND,
            "frequency_ghz is in an uplink band, but a transponder answers on another frequency: "
            "give its turnaround_ratio, such as 880/749 for X up and X down (X/X in the "
            "command), or 1 for an echo",
        )
    ],
    example={f: 7.16, v: 10, G: 1.1748999},
    doubts=[TEXTBOOK, _SECOND_HAND],
    checks=[
        computed("772300.950", {f: 8.45, v: 13.7}, source=SEPARATE),
        computed("561207.116", {f: 7.16, v: 10, G: _NAMED_RATIOS["X/X"]}, source=SEPARATE),
    ],
)
