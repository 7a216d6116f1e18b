"""Long-term statistics of rain attenuation."""

from radiospec_codegen.language import (
    Abs,
    Max,
    Min,
    Piecewise,
    at_most,
    between,
    const,
    continuous,
    decreasing,
    equal,
    equation,
    exp,
    holds,
    increasing,
    log10,
    option,
    otherwise,
    outside,
    positive,
    procedure,
    quantity,
    reuse,
    root,
    section,
    tends_to,
)

from ..common import d, elevation, f, rain_rate, tilt
from ..p530_12 import rain as earlier
from ..p530_12.rain import BEYOND, PATH
from ..p530_12.rain_quantities import A_001, R_001, RAIN_RANGE, A_p, p_rain, r, ratio, worked
from ..p530_12.rain_quantities import p_year as p
from ..p838_3.specific_attenuation import alpha, power_law, power_law_coefficients

reading = option(
    r"\mathrm{reading}",
    "c0_reading",
    "What the power 0.8 in (36) belongs to: the logarithm, or the frequency inside it",
    ["power_of_logarithm", "power_of_frequency"],
)
C_0 = quantity(
    "C_0",
    "rain_law_weight",
    "",
    "Weight C_0 of the steeper of the two percentage laws that (34) blends",
    typical=(0.12, 0.6),
)
C_1 = quantity(
    "C_1",
    "rain_law_factor",
    "",
    "Factor C_1 of the percentage law: the ratio at 1 %",
    domain=positive,
    typical=(0.087, 0.112),
)
C_2 = quantity("C_2", "rain_law_slope", "", "Slope C_2 of the percentage law", typical=(0.65, 0.73))
C_3 = quantity(
    "C_3", "rain_law_curvature", "", "Curvature C_3 of the percentage law", typical=(0.055, 0.1)
)

section("2.4.1", "Rain: long-term statistics", "Rain may be neglected below about 5 GHz.")

READING = {reading: "power_of_logarithm"}
OTHER_READING = {reading: "power_of_frequency"}
SHORT_HOP = {d: 1.5, f: 80, R_001: 65, tilt: 20}
TWO_READINGS = (
    "The print leaves open whether the power 0.8 in (36) belongs to the logarithm or to f/10, and "
    "published programs differ. The default gives it to the logarithm, since the other reading "
    'would need no power; c0_reading="power_of_frequency" chooses the other.'
)
MATHWORKS = outside(
    "8.1584", {d: 10, f: 20, R_001: 10, tilt: 0}, source="MathWorks' documentation of rainpl"
)

denominator = 0.477 * d**0.633 * R_001 ** (0.073 * alpha) * f**0.123 - 10.579 * (
    1 - exp(-0.024 * d)
)

distance_factor = equation(
    "32",
    r,
    (1 / denominator).at(
        {
            d: Min(d, const(30, "km")),
            f: Max(f, const(6, "GHz")),
            R_001: Max(R_001, const(3, "mm/h")),
        }
    ),
    name="rain_distance_factor",
    about="Effective length of the path in rain, over its true length. Here alone, the length "
    "counts as at most 30 km, the frequency as at least 6 GHz and the rain rate as at least "
    "3 mm/h. The factor has no cap, and passes 1 on short paths.",
    empirical=True,
    inputs=[d, f, R_001, alpha],
    checks=[
        worked("0.48598031", {d: 20, f: 18, R_001: 42, alpha: 1.0818}),
        worked("3.0340713", {d: 29.9, f: 6.1, R_001: 3.1, alpha: 1.4}),
        worked("3.3506304", {d: 30.1, f: 5.9, R_001: 2.9, alpha: 1.4}),
        worked("4.8122749", {d: 0.1, f: 80, R_001: 50, alpha: 0.71}),
        decreasing(R_001),
    ],
)

path_attenuation = reuse(earlier.path_attenuation, "33")

attenuation_001 = procedure(
    "rain_attenuation_001_db",
    "Rain attenuation of a link exceeded for 0.01 % of an average year.",
    inputs=[d, f, R_001, tilt],
    steps=[
        *power_law_coefficients.steps_at({elevation: 0}),
        power_law.at({rain_rate: R_001}),
        distance_factor,
        path_attenuation,
    ],
    valid={d: at_most(60), f: at_most(175)},
    example=PATH,
    checks=[
        worked("32.181943", PATH),
        worked("0.073911289", {d: 45, f: 5, R_001: 2, tilt: 20}),
        MATHWORKS,
    ],
    limits=[tends_to(0, when={R_001: 0})],
)

weight = equation(
    "36",
    C_0,
    Piecewise(
        (0.12, f < 10),
        (0.12 + 0.4 * log10(f / 10) ** 0.8, reading.is_("power_of_logarithm")),
        (0.12 + 0.4 * log10((f / 10) ** 0.8), reading.is_("power_of_frequency")),
    ),
    empirical=True,
    defaults=READING,
    doubts=[TWO_READINGS],
    checks=[
        worked("0.12000000", {f: 9.9}),
        worked("0.12513520", {f: 10.1}),
        worked("0.48867595", {f: 80}),
        worked("0.20168720", {f: 18, **OTHER_READING}),
        continuous(f, at=10),
        increasing(f),
    ],
)

factor = equation(
    "35a", C_1, 0.07**C_0 * 0.12 ** (1 - C_0), checks=[worked("0.10374777", {C_0: 0.27})]
)

slope = equation(
    "35b", C_2, 0.855 * C_0 + 0.546 * (1 - C_0), checks=[worked("0.62943000", {C_0: 0.27})]
)

curvature = equation(
    "35c", C_3, 0.139 * C_0 + 0.043 * (1 - C_0), checks=[worked("0.068920000", {C_0: 0.27})]
)

law = equation(
    "34",
    ratio,
    C_1 * p ** -(C_2 + C_3 * log10(p)),
    name="rain_law_ratio",
    about="The percentage law of rain attenuation, from its three coefficients.",
    empirical=True,
    inputs=[p, C_1, C_2, C_3],
    valid={p: RAIN_RANGE},
    checks=[worked("0.61038573", {p: 0.037, C_1: 0.11, C_2: 0.62, C_3: 0.07})],
    limits=[
        tends_to(earlier.high_latitude_ratio, when={C_1: 0.12, C_2: 0.546, C_3: 0.043}),
        tends_to(earlier.low_latitude_ratio, when={C_1: 0.07, C_2: 0.855, C_3: 0.139}),
    ],
)

attenuation_ratio = procedure(
    "rain_attenuation_ratio",
    "The percentage law of rain attenuation that holds at a frequency.",
    inputs=[p, f, reading],
    defaults=READING,
    steps=[weight, factor, slope, curvature, law],
    checks=[
        worked("2.0400991", {p: 0.001, f: 7}),
        worked("0.59665565", {p: 0.037, f: 18}),
        worked("0.18131653", {p: 0.37, f: 80, **OTHER_READING}),
        decreasing(p),
    ],
)

percentage_law = equation(
    None,
    A_p,
    A_001 * attenuation_ratio,
    name="rain_curve_db",
    about=earlier.percentage_law.about,
    inputs=[p, A_001, f, reading],
    defaults=READING,
    checks=[worked("16.109703", {p: 0.037, A_001: 27, f: 18})],
)

curve_percent = equation(
    None,
    p_rain,
    Piecewise(
        (0, equal(A_001, 0)),
        (root(attenuation_ratio, A_p / A_001, (p, 0.001, 1), reason=BEYOND), otherwise),
    ),
    name="rain_curve_percent",
    about=earlier.curve_percent.about,
    inputs=[A_p, A_001, f, reading],
    defaults=READING,
    checks=[
        worked("0.032986864", {A_p: 17, A_001: 27, f: 80, **OTHER_READING}),
        worked("0.0010001637", {A_p: 19.35, A_001: 10, f: 18}),
        worked("0.99903105", {A_p: 1.047, A_001: 10, f: 18}),
        holds(
            Abs(percentage_law.at({p: p_rain}) - A_p) < const(1e-9, "dB"),
            note="It undoes the percentage law.",
        ),
    ],
    limits=[tends_to(0, when={A_001: 0})],
)

OWN_PARTS = {
    earlier.attenuation_001: attenuation_001,
    earlier.percentage_law: percentage_law,
    earlier.curve_percent: curve_percent,
}

rain_attenuation = reuse(
    earlier.rain_attenuation,
    None,
    replacing=OWN_PARTS,
    inputs=[p, d, f, R_001, tilt, reading],
    defaults=READING,
    example={p: 0.01, **PATH},
    sampled={d: between(1, 60), f: between(5, 100)},
    checks=[
        worked("19.223564", {p: 0.037, **PATH}),
        worked("48.143803", {p: 0.004, **SHORT_HOP, **OTHER_READING}),
        decreasing(p),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)

rain_percent = reuse(
    earlier.rain_percent,
    None,
    replacing=OWN_PARTS,
    inputs=[A_p, d, f, R_001, tilt, reading],
    defaults=READING,
    example={A_p: 30, **PATH},
    checks=[
        worked("0.012103183", {A_p: 30, **PATH}),
        worked("0.050006478", {A_p: 19, **SHORT_HOP, **OTHER_READING}),
        decreasing(A_p),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)
