"""Rain on hops in series."""

from radiospec_codegen.language import (
    Max,
    Maximum,
    Min,
    Piecewise,
    Sum,
    between,
    convert,
    equation,
    extrapolated,
    flag,
    let,
    non_negative,
    otherwise,
    positive,
    procedure,
    quantity,
    section,
    tends_to,
)

from ..common import d, f, latitude, tilt, worked_cases
from ..plausible import RADIO, RAIN_RATE
from .multipath_outage import P_i, d_i, hops
from .rain import attenuation_001
from .rain_extrapolation import extrapolated_rain
from .rain_outages import rain_outage
from .rain_quantities import A_001, R_001, P_rain, is_lower_bound, is_upper_bound, margin, worked

K = quantity(
    "K",
    "correlation_factor",
    "",
    "Factor K by which rain that is common to several hops lowers their summed outage. The "
    "Recommendation gives it only as curves. At 0.03 % a hop along the storm track it is 0.8, 0.65 "
    "and 0.4 for ten hops of 20, 10 and 5 km, and above 0.9 for hops over 40 km",
    domain=between(0, 1, low_open=True),
    typical=(0.4, 1),
)
P_T = quantity(
    "P_T",
    "route_outage_probability",
    "",
    "Probability, over an average year, that rain puts out some hop of a route",
    domain=between(0, 1),
)
F_i = quantity(
    "F_i", "hop_fade_margin", "dB", "Flat fade margin of each hop", axis=hops, typical=(5, 60)
)
f_i = quantity(
    "f_i",
    "hop_frequency",
    "GHz",
    "Frequency of each hop",
    domain=positive,
    axis=hops,
    typical=(12, 40),
    plausible=RADIO,
)
R_i = quantity(
    "R_{0.01,i}",
    "hop_rain_rate",
    "mm/h",
    "One-minute rain rate exceeded for 0.01 % of an average year on each hop",
    domain=non_negative,
    axis=hops,
    typical=(5, 150),
    plausible=RAIN_RATE,
)
tilt_i = quantity(
    r"\tau_i",
    "hop_tilt",
    "deg",
    "Tilt of each hop's polarisation from the horizontal: 0 horizontal, 90 vertical, 45 circular",
    domain=tilt.domain,
    axis=hops,
    typical=(0, 90),
    aliases=tilt.aliases,
)
has_upper_bound = flag(
    r"\mathrm{upper}",
    "has_upper_bound",
    "Whether some hop's outage is under the method's 0.001 %, so that the true one may be less",
)
has_lower_bound = flag(
    r"\mathrm{lower}",
    "has_lower_bound",
    "Whether some hop's outage is more common than the method reaches, and is counted as 1 %",
)

section("2.4.6.2", "Rain: hops in series")

EACH_HOP = {margin: F_i, d: d_i, f: f_i, R_001: R_i, tilt: tilt_i}
ROUTE = {F_i: [35, 31], d_i: [12, 7], f_i: [23, 26], R_i: [42, 45], tilt_i: [90, 20], K: 0.8}
OUTAGES = [2.3e-4, 1.1e-4, 4.7e-5]

independent = equation(
    "52",
    P_T,
    Sum(P_i, over=hops),
    name="independent_rain_outage_probability",
    about="Rain outage of hops in series, if rain on one says nothing of rain on another.",
    checks=[worked("3.8700000e-4", {P_i: OUTAGES})],
)

NOT_BELOW_WORST = (
    K * Sum(P_i, over=hops) >= Maximum(P_i, over=hops),
    "correlation_factor puts the route below its worst hop, which no route can be",
)

correlated = equation(
    "53",
    P_T,
    K * Sum(P_i, over=hops),
    name="correlated_rain_outage_probability",
    about="Rain outage of hops in series, when the same rain can fall on several.",
    inputs=[P_i, K],
    valid_if=[NOT_BELOW_WORST],
    checks=[worked("0.00025155000", {P_i: OUTAGES, K: 0.65})],
    limits=[tends_to(independent, when={K: 1})],
)

upper, lower = (
    Maximum(Piecewise((1, rain_outage[bound].at(EACH_HOP)), (0, otherwise)), over=hops) > 0
    for bound in (is_upper_bound, is_lower_bound)
)

carried_on = extrapolated_rain.at({A_001: attenuation_001}).at(EACH_HOP)
worst_hop = Maximum(rain_outage[P_rain].at(EACH_HOP), over=hops)

INPUTS = [F_i, d_i, f_i, R_i, tilt_i, latitude, K]
RESULTS = [P_T, has_upper_bound, has_lower_bound]

route_outage = procedure(
    "route_rain_outage",
    "Outage by rain of hops in series, over an average year. The hops lie along the last axis. "
    "Without a correlation factor they fade independently, which is the cautious case. A hop "
    "under the method's 0.001 % adds what the rain law gives beyond its range. The route is never "
    "better than its worst hop by `rain_outage`, so with any rain it has at least 0.001 %.",
    inputs=INPUTS,
    defaults={K: 1},
    steps=[
        let(P_i, Min(convert(carried_on, ""), rain_outage[P_rain].at(EACH_HOP))),
        let(P_T, Min(Max(extrapolated(correlated), worst_hop), 1)),
        let(has_upper_bound, upper),
        let(has_lower_bound, lower),
    ],
    outputs=RESULTS,
    example={**ROUTE, latitude: 48},
    sampled={d_i: between(3, 40)},
    checks=worked_cases("checks/route_rain_outage.csv", inputs=INPUTS, result=RESULTS),
)
