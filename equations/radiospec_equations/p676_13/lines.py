"""The strength, width and shape of one spectral line, and the dry continuum."""

from radiospec_codegen.language import (
    computed,
    const,
    equation,
    exp,
    outside,
    section,
    sqrt,
    table,
    tends_to,
)

from ..common import SEPARATE, f
from ..p838_3.specific_attenuation import WORKBOOK
from .quantities import (
    N_D,
    UNSATURATED,
    F_i,
    S_i,
    T,
    a_1,
    a_2,
    a_3,
    a_4,
    a_5,
    a_6,
    b_1,
    b_2,
    b_3,
    b_4,
    b_5,
    b_6,
    d_w,
    delta,
    e,
    f_i,
    p,
    rho,
    theta,
    w,
    width,
)

section("1", "Spectral lines and the dry continuum")

oxygen_lines = table(
    "oxygen_lines",
    "tables/oxygen_lines.csv",
    title="Oxygen lines",
    source="ITU-R P.676-13, Table 1",
    columns={
        f_i: "line_frequency_ghz",
        a_1: "a1",
        a_2: "a2",
        a_3: "a3",
        a_4: "a4",
        a_5: "a5",
        a_6: "a6",
    },
    doubts=[
        "As transcribed in ITU-Rpy (I. del Portillo). It equals the printed table of P.676-10."
    ],
)
water_lines = table(
    "water_vapour_lines",
    "tables/water_vapour_lines.csv",
    title="Water-vapour lines; the last stands for the wet continuum",
    source="ITU-R P.676-13, Table 2",
    columns={
        f_i: "line_frequency_ghz",
        b_1: "b1",
        b_2: "b2",
        b_3: "b3",
        b_4: "b4",
        b_5: "b5",
        b_6: "b6",
    },
    doubts=["As transcribed in ITU-Rpy (I. del Portillo); checked only by ITU's examples."],
)

AIR = {p: 870, e: 12.3, T: 271.4}
WORKBOOK_AIR = {p: 1013.25, e: 9.97288878634056, T: 288.15}

inverse_temperature = equation(
    None, theta, const(300, "K") / T, checks=[computed("1.105379514", {T: 271.4}, source=SEPARATE)]
)
th = inverse_temperature

vapour_pressure = equation(
    "4",
    e,
    rho * T / const(216.7, "g*K/(m^3*hPa)"),
    valid_if=[UNSATURATED],
    example={rho: 7.5, T: 288.15},
    checks=[outside("9.97288878634056", {rho: 7.5, T: 288.15}, source=WORKBOOK, relative=1e-12)],
)

oxygen_strength = equation(
    "3",
    S_i,
    a_1 * 1e-7 * p * th**3 * exp(a_2 * (1 - th)),
    name="oxygen_line_strength_khz",
    part="oxygen",
    about="Strength of an oxygen line.",
    empirical=True,
    checks=[
        outside(
            "7.496546432287e-5",
            {a_1: 0.975, a_2: 9.651, p: 1013.25, T: 288.15},
            source=WORKBOOK,
            relative=1e-12,
        ),
        computed("0.243605456", {a_1: 2120, a_2: 0.212, p: 870, T: 271.4}, source=SEPARATE),
    ],
)

water_strength = equation(
    "3",
    S_i,
    b_1 * 1e-1 * e * th**3.5 * exp(b_2 * (1 - th)),
    name="water_line_strength_khz",
    part="water vapour",
    about="Strength of a water-vapour line.",
    empirical=True,
    checks=[
        outside(
            "0.113451321953218",
            {b_1: 0.1079, b_2: 2.144, e: 9.97288878634056, T: 288.15},
            source=WORKBOOK,
            relative=1e-12,
        ),
        computed("3.70018103", {b_1: 2.273, b_2: 0.668, e: 12.3, T: 271.4}, source=SEPARATE),
    ],
)

line_shape = equation(
    "5",
    F_i,
    f
    / f_i
    * (
        (width - delta * (f_i - f)) / ((f_i - f) ** 2 + width**2)
        + (width - delta * (f_i + f)) / ((f_i + f) ** 2 + width**2)
    ),
    checks=[
        computed("0.290758207", {f: 57.3, f_i: 59.59, width: 1.41, delta: -0.33}, source=SEPARATE)
    ],
)

oxygen_pressure_width = equation(
    "6a",
    w,
    a_3 * 1e-4 * (p * th ** (0.8 - a_4) + 1.1 * e * th),
    name="oxygen_pressure_width_ghz",
    part="oxygen",
    about="Width of an oxygen line from pressure alone.",
    empirical=True,
    checks=[computed("1.42560362", {a_3: 15.08, a_4: 0.13, **AIR}, source=SEPARATE)],
)

water_pressure_width = equation(
    "6a",
    w,
    b_3 * 1e-4 * (p * th**b_4 + b_5 * e * th**b_6),
    name="water_pressure_width_ghz",
    part="water vapour",
    about="Width of a water-vapour line from pressure alone.",
    empirical=True,
    checks=[
        computed(
            "2.92644272", {b_3: 29.06, b_4: 0.77, b_5: 5.022, b_6: 0.85, **AIR}, source=SEPARATE
        )
    ],
)

oxygen_width = equation(
    "6b",
    width,
    sqrt(w**2 + const(2.25e-6, "GHz^2")),
    name="oxygen_line_width_ghz",
    part="oxygen",
    about="Width of an oxygen line, with Zeeman splitting.",
    checks=[computed("0.00258069758", {w: 0.0021}, source=SEPARATE)],
    limits=[tends_to(0.0015, when={w: 0})],
)

water_width = equation(
    "6b",
    width,
    0.535 * w + sqrt(0.217 * w**2 + 2.1316e-12 * f_i**2 / th),
    name="water_line_width_ghz",
    part="water vapour",
    about="Width of a water-vapour line, with Doppler broadening.",
    checks=[computed("0.000553966730", {w: 0.00043, f_i: 183.31, T: 271.4}, source=SEPARATE)],
)

interference = equation(
    "7",
    delta,
    (a_5 + a_6 * th) * 1e-4 * (p + e) * th**0.8,
    about="Correction for interference between oxygen lines. That of water vapour is 0.",
    empirical=True,
    checks=[computed("-0.328580168", {a_5: -4.2, a_6: 0.69, **AIR}, source=SEPARATE)],
)

debye_width = equation(
    "9",
    d_w,
    5.6e-4 * (p + e) * th**0.8,
    empirical=True,
    checks=[outside("0.59178012888566", WORKBOOK_AIR, source=WORKBOOK, relative=1e-12)],
)

nitrogen = 1.4e-12 * p * th**1.5 / (1 + 1.9e-5 * f**1.5)

dry_continuum = equation(
    "8",
    N_D,
    f * p * th**2 * (6.14e-5 / (debye_width * (1 + (f / debye_width) ** 2)) + nitrogen),
    computed_as=f * p * th**2 * (6.14e-5 * debye_width / (debye_width**2 + f**2) + nitrogen),
    empirical=True,
    checks=[
        computed("0.0187014003", {f: 1.7, **AIR}, source=SEPARATE),
        computed("0.000476487785", {f: 230, **AIR}, source=SEPARATE),
    ],
)
