"""Loss of cross-polar discrimination in rain."""

from radiospec_codegen.language import (
    Max,
    Min,
    Piecewise,
    between,
    continuous,
    decibels,
    equal,
    equation,
    erratum,
    increasing,
    let,
    log10,
    otherwise,
    procedure,
    section,
    sqrt,
    tends_to,
)

from ..common import d, f, tilt, worked_cases
from .quantities import C0_I, XPIF
from .rain import PATH, attenuation_001
from .rain_cross_polar_quantities import (
    CPA,
    P_XPR,
    U_0,
    XPD,
    XPD_1,
    XPD_2,
    A_p,
    U,
    V,
    m,
    n,
    xpd_is_lower_bound,
    xpd_is_upper_bound,
)
from .rain_quantities import A_001, R_001, f_1, f_2, worked

section("4.2.1", "Cross-polar discrimination in rain")

erratum("After (67), the text cites (55) where it means (65).", certainty="translation only")
erratum("After (68), the text cites (58) where it means (68).", certainty="translation only")

BAND = {f: between(8, 35)}
SCALING_BAND = {f_1: between(4, 30), f_2: between(4, 30)}

discrimination = equation(
    "65",
    XPD,
    U - V * log10(CPA),
    name="equiprobable_xpd_db",
    about="Cross-polar discrimination that is as probable as a given rain attenuation.",
    empirical=True,
    checks=[worked("21.941361", {U: 52, V: 21, CPA: 27})],
)

intercept = equation(
    "66",
    U,
    U_0 + 30 * log10(f),
    empirical=True,
    inputs=[f, U_0],
    defaults={U_0: 15},
    checks=[worked("52.851835", {f: 23, U_0: 12}), worked("52.658175", {f: 18})],
)

slope = equation(
    "67",
    V,
    Piecewise((12.8 * f**0.19, f <= 20), (22.6, f > 20)),
    empirical=True,
    valid=BAND,
    checks=[
        worked("20.187130", {f: 11}),
        worked("22.615473", {f: 20}),
        worked("22.600000", {f: 20.1}),
        continuous(f, at=20, absolute=0.05, note="The branches meet to the digits of 22.6."),
    ],
)

rain_xpd = procedure(
    "rain_xpd_db",
    "Cross-polar discrimination not reached for the percentage of time for which rain exceeds an "
    "attenuation.",
    inputs=[CPA, f, U_0],
    defaults={U_0: 15},
    steps=[intercept, slope, discrimination],
    example={CPA: 27, f: 18},
    sampled=BAND,
    checks=[worked("20.928782", {CPA: 27, f: 18})],
)

scaled_xpd = equation(
    "68",
    XPD_2,
    XPD_1 - decibels(f_2 / f_1, 20),
    name="frequency_scaled_xpd_db",
    inputs=[XPD_1, f_1, f_2],
    valid=SCALING_BAND,
    checks=[worked("26.044310", {XPD_1: 31, f_1: 13, f_2: 23})],
)

section("4.2.2", "Cross-polar outage in rain")

erratum(
    "After (69), the text takes U from (56) and V from (57). It means (66) and (67).",
    certainty="translation only",
)

IN_RANGE = (
    (n >= -3) & (n <= 0),
    "the cross-polar outage in rain lies outside its range of validity, 0.001 to 1 % of a year",
)
BOUNDS = (
    "Beyond the method's 0.001 to 1 % of the year it gives that end of the range, flagged as a "
    "bound. Without rain it is 0."
)
USUAL = {XPIF: 0, U_0: 15}
RADIO = {C0_I: 32, XPIF: 4, U_0: 12}
OUTCOME = [P_XPR, xpd_is_upper_bound, xpd_is_lower_bound]

equivalent_attenuation = equation(
    "69",
    A_p,
    10 ** ((U - C0_I + XPIF) / V),
    name="xpd_equivalent_attenuation_db",
    empirical=True,
    defaults={XPIF: 0},
    checks=[
        worked("13.894955", {U: 52, C0_I: 32, XPIF: 4, V: 21}),
        worked("8.9615050", {U: 52, C0_I: 32, V: 21}),
    ],
)

parameter = equation(
    "70",
    m,
    Min(23.26 * log10(A_p / (0.12 * A_001)), 40),
    checks=[
        worked("16.744965", {A_p: 17, A_001: 27}),
        worked("39.945368", {A_p: 169, A_001: 27}),
        worked("40.000000", {A_p: 171, A_001: 27}),
    ],
)

exponent = equation(
    "71",
    n,
    (-12.7 + sqrt(161.23 - 4 * m)) / 2,
    about="Base-10 logarithm of the cross-polar outage in rain, in percent of the year. The method "
    "holds from −3 to 0; below −3 the error ratio in an outage is under 1e-5.",
    checks=[worked("-1.5222158", {m: 17})],
)

outage_probability = equation(
    "72",
    P_XPR,
    10 ** (n - 2),
    about="Probability of cross-polar outage in rain, from its exponent n.",
    valid_if=[IN_RANGE],
    checks=[worked("0.00019952623", {n: -1.7})],
)

INPUTS = [A_001, f, C0_I, XPIF, U_0]

curve_outage = procedure(
    "rain_cross_polar_curve_outage",
    f"Cross-polar outage in rain, from the rain attenuation for 0.01 % of the year. {BOUNDS}",
    inputs=INPUTS,
    defaults=USUAL,
    steps=[
        intercept,
        slope,
        equivalent_attenuation,
        parameter,
        exponent,
        let(xpd_is_upper_bound, (A_001 > 0) & (n < -3)),
        let(xpd_is_lower_bound, n > 0),
        let(
            P_XPR,
            Piecewise(
                (0, equal(A_001, 0)),
                (outage_probability.at({n: Min(Max(n, -3), 0)}), otherwise),
            ),
        ),
    ],
    outputs=OUTCOME,
    example={A_001: 27, f: 18, C0_I: 25},
    sampled=BAND,
    checks=[
        *worked_cases("checks/rain_cross_polar_curve_outage.csv", inputs=INPUTS, result=OUTCOME),
        increasing(A_001, output=P_XPR),
    ],
    limits=[tends_to(0, when={A_001: 0}, output=P_XPR)],
)

xpd_outage = procedure(
    "rain_cross_polar_outage",
    f"Outage of a link by cross-polar interference in rain, over an average year. {BOUNDS}",
    inputs=[d, f, R_001, tilt, C0_I, XPIF, U_0],
    defaults=USUAL,
    steps=[attenuation_001, curve_outage],
    outputs=OUTCOME,
    example={**PATH, C0_I: 25},
    sampled={d: between(3, 40), **BAND},
    checks=[worked("0.0010878295", {**PATH, **RADIO}, output=P_XPR)],
)
