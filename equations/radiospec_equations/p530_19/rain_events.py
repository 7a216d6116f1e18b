"""How many rain fades there are."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    equal,
    equation,
    non_negative,
    otherwise,
    quantity,
    reuse,
    section,
    tends_to,
)

from ..common import d, f, tilt
from ..p530_12 import rain_events as earlier
from ..p530_12.rain_events import N_10s
from ..p530_12.rain_quantities import R_001, A_p, p_rain, worked
from .rain import PATH, READING, rain_percent, reading

M = quantity(
    "M",
    "fade_margin",
    "dB",
    "Margin of the link against rain, at the error ratio of interest",
    domain=non_negative,
    typical=(5, 60),
)
OI = quantity(
    r"\mathit{OI}",
    "rain_outages_per_year",
    "",
    "Outage intensity: how often in a year rain makes the link unavailable",
    domain=non_negative,
)

section("2.4.5", "Rain: number of events")

MEASURED = {f: between(12.3, 83), d: between(1.2, 43)}

event_count = reuse(earlier.event_count, "77")

events = equation(
    "78",
    N_10s,
    1 + 1313 * p_rain**0.945,
    about="Rain fades a year that last 10 s or more, from the percentage of the year for which "
    "their depth is exceeded. It was fitted on 27 links of 1.2 to 43 km, at 12.3 to 83 GHz.",
    empirical=True,
    checks=[worked("59.239194", {p_rain: 0.037})],
)

outage_intensity = equation(
    "79",
    OI,
    Piecewise((0, equal(R_001, 0)), (events.at({p_rain: rain_percent.at({A_p: M})}), otherwise)),
    about="How often in a year rain makes a link unavailable. Where the margin lies beyond the "
    "method's 0.001 to 1 % of the year it is NaN with a warning. Without rain it is 0, not the 1 "
    "that (78) tends to.",
    inputs=[M, d, f, R_001, tilt, reading],
    defaults=READING,
    valid=MEASURED,
    example={M: 35, **PATH},
    checks=[worked("14.359276", {M: 35, **PATH})],
    limits=[tends_to(0, when={R_001: 0})],
)
