"""Rain together with wet snow."""

from radiospec_codegen.language import (
    Piecewise,
    Sum,
    between,
    const,
    equation,
    erratum,
    exp,
    given,
    let,
    no_result,
    non_negative,
    otherwise,
    procedure,
    quantity,
    section,
    table,
    tends_to,
)

from ..common import d, f, latitude, tilt
from ..plausible import ALTITUDE
from .quantities import h_e, h_r
from .rain import LINK, attenuation_001, curve_percent, rain_attenuation, rain_percent
from .rain_quantities import A_001, R_001, A_p, h_rainm, p_rain, p_year, worked

h_link = quantity(
    r"h_{\mathrm{link}}",
    "link_altitude",
    "m",
    "Altitude of the centre of the path above sea level",
    typical=(0, 2000),
    plausible=ALTITUDE,
)
i = quantity(
    "i",
    "height_index",
    "",
    "Index among the 49 rain heights",
    kind="integer",
    domain=between(0, 48),
)
P_i = quantity(
    "P_i",
    "height_probability",
    "",
    "Probability that the rain height lies within 50 m of one of the 49 heights",
    domain=between(0, 1),
    typical=(5e-4, 0.05),
)
h_rain = quantity(
    r"h_{\mathrm{rain}}",
    "current_rain_height",
    "m",
    "Rain height above sea level at one time: the top of the melting layer",
    typical=(0, 2500),
)
delta_h = quantity(
    r"\Delta h",
    "height_over_rain",
    "m",
    "Height above the rain height of the time; negative below it",
    typical=(-1400, 100),
)
Gamma = quantity(
    r"\Gamma",
    "melting_multiplier",
    "",
    "Specific attenuation at a height in or near the melting layer, over that of rain",
    domain=non_negative,
)
delta_F = quantity(
    r"\Delta F",
    "wet_snow_term",
    "",
    "What one rain height adds to the wet-snow factor",
    domain=non_negative,
)
F = quantity(
    "F",
    "wet_snow_factor",
    "",
    "Attenuation by rain and wet snow, over that by rain alone",
    domain=non_negative,
    typical=(0.1, 1.3),
)
A_rs = quantity(
    "A_{rs}",
    "wet_snow_attenuation",
    "dB",
    "Attenuation by rain and wet snow together",
    domain=non_negative,
)

section("2.4.2", "Rain with wet snow")

HEIGHTS = {h_e: 930, h_r: 1270, h_rainm: 2040}
RAIN_HEIGHTS = {i: "i", P_i: "probability"}

rain_heights = table(
    "rain_heights",
    "tables/rain_heights.csv",
    title="Probabilities of 49 rain heights, 100 m apart",
    source="ITU-R P.530-12, Table 1",
    columns=RAIN_HEIGHTS,
)

link_altitude = equation(
    "37",
    h_link,
    0.5 * (h_e + h_r) - d**2 / const(17, "km**2/m"),
    checks=[worked("1091.5294", {h_e: 930, h_r: 1270, d: 12})],
)

rain_height = equation(
    "38",
    h_rain,
    h_rainm - const(2400, "m") + const(100, "m") * i,
    checks=[worked("1340.0000", {h_rainm: 2040, i: 17})],
)

height_over_rain = equation(
    "39", delta_h, h_link - h_rain, checks=[worked("-247.00000", {h_link: 1093, h_rain: 1340})]
)

onset = 4 * (1 - exp(delta_h / const(70, "m"))) ** 2

multiplier = equation(
    "41",
    Gamma,
    Piecewise(
        (0, delta_h > 0),
        (
            onset / (1 + (1 - exp(-((delta_h / const(600, "m")) ** 2))) ** 2 * (onset - 1)),
            delta_h >= const(-1200, "m"),
        ),
        (1, otherwise),
    ),
    about="Specific attenuation at a height, over that of rain. It peaks at 3.53, 241 m below the "
    "rain height, and steps from 1.028 to 1 at the foot of the melting layer.",
    checks=[
        worked("0.00000000", {delta_h: 0.5}),
        worked("0.00020262996", {delta_h: -0.5}),
        worked("3.5310943", {delta_h: -247}),
        worked("1.0279836", {delta_h: -1200}),
        worked("1.0000000", {delta_h: -1200.5}),
    ],
)

term = equation(
    "40",
    delta_F,
    multiplier * P_i,
    checks=[worked("0.12005721", {delta_h: -247, P_i: 0.034})],
)

factor = equation(
    "42",
    F,
    Sum(term.at({delta_h: height_over_rain.at({h_rain: rain_height})}), over=rain_heights),
    name="mean_melting_multiplier",
    about="The multiplier of the melting layer at one altitude, averaged over all rain heights.",
    inputs=[h_link, h_rainm],
    checks=[
        worked("1.2985306", {h_link: 1093, h_rainm: 2040}),
        worked("0.21050526", {h_link: 3093, h_rainm: 2040}),
        worked("1.0172322", {h_link: 93, h_rainm: 2640}),
    ],
    limits=[tends_to(0, when={h_link: h_rainm + const(2401, "m")})],
    errata=[
        erratum("The factor F is labelled dB. It is a plain number.", certainty="translation only")
    ],
)

wet_snow_factor = procedure(
    "wet_snow_factor",
    "What multiplies a link's rain attenuation to take in wet snow, and the times when the path "
    "lies above the rain. It is 1 where the melting layer never comes down to the path.",
    inputs=[d, h_e, h_r, h_rainm],
    steps=[
        link_altitude,
        let(F, Piecewise((1, h_link <= h_rainm - const(3600, "m")), (factor, otherwise))),
    ],
    example={d: 12, **HEIGHTS},
    checks=[
        worked("1.2985926", {d: 12, **HEIGHTS}),
        worked("1.0000126", {d: 12, **HEIGHTS, h_rainm: 4691}),
        worked("1.0000000", {d: 12, **HEIGHTS, h_rainm: 4692}),
    ],
)

scaled = equation(
    "43",
    A_rs,
    A_p * F,
    name="wet_snow_scaled_attenuation_db",
    about="Attenuation by rain and wet snow, from that by rain alone.",
    checks=[worked("33.210000", {A_p: 27, F: 1.23})],
)

wet_snow_attenuation = procedure(
    "wet_snow_attenuation_db",
    "Attenuation of a link by rain and wet snow, exceeded for a percentage of an average year.",
    inputs=[p_year, d, f, R_001, tilt, latitude, h_e, h_r, h_rainm],
    steps=[rain_attenuation, wet_snow_factor, scaled],
    example={p_year: 0.01, **LINK, **HEIGHTS},
    sampled=rain_attenuation.sampled,
    checks=[worked("26.377463", {p_year: 0.037, **LINK, **HEIGHTS})],
)

BEYOND = "the attenuation must be one that rain and wet snow exceed for 0.001 to 1 % of a year"
on_scaled_curve = curve_percent.at({A_001: scaled.at({A_p: A_001})})

wet_snow_percent = procedure(
    "wet_snow_percent",
    "Percentage of an average year for which rain and wet snow on a link exceed an attenuation. "
    "Beyond the method's 0.001 to 1 % it is NaN with a warning. Without rain, or above it, it is "
    "0.",
    inputs=[A_p, d, f, R_001, tilt, latitude, h_e, h_r, h_rainm],
    steps=[
        attenuation_001,
        wet_snow_factor,
        let(
            p_rain,
            Piecewise((on_scaled_curve, given(on_scaled_curve)), (no_result(BEYOND), otherwise)),
        ),
    ],
    example={A_p: 30, **LINK, **HEIGHTS},
    sampled=rain_percent.sampled,
    checks=[worked("0.027177564", {A_p: 30, **LINK, **HEIGHTS})],
    limits=[tends_to(0, when={h_rainm: -2500, h_e: 900, h_r: 800})],
)
