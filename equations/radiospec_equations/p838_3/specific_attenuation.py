"""The power law of rain attenuation and its coefficients."""

from functools import partial

from radiospec_codegen.language import (
    Sum,
    between,
    convert,
    cos,
    equation,
    erratum,
    exp,
    from_file,
    increasing,
    let,
    log10,
    non_negative,
    option,
    positive,
    procedure,
    published,
    quantity,
    section,
    table,
    tends_to,
)

from ..common import elevation as theta
from ..common import f
from ..common import rain_rate as R
from ..common import tilt as tau

section("1", "Specific attenuation", "The whole Recommendation is its one clause, recommends 1.")

WORKBOOK = "ITU-R Study Group 3, validation examples CG-3M3J-13-ValEx-Rev8.3.0"
FITTED = {f: between(1, 1000)}

polarisation = option(
    r"\mathrm{pol}", "polarisation", "Linear polarisation", ["horizontal", "vertical"]
)
a_j = quantity("a_j", "term_height", "", "Height of a Gaussian term")
b_j = quantity("b_j", "term_centre", "", "Centre of a Gaussian term")
c_j = quantity("c_j", "term_width", "", "Width of a Gaussian term")
m = quantity("m", "slope", "", "Slope of the linear term")
c = quantity("c", "offset", "", "Constant term")

k_p = quantity(
    r"k_{\mathrm{pol}}",
    "linear_coefficient",
    "dB/km",
    "Coefficient k of a linear polarisation",
    domain=positive,
)
alpha_p = quantity(
    r"\alpha_{\mathrm{pol}}",
    "linear_exponent",
    "",
    "Exponent α of a linear polarisation",
    domain=positive,
)
k_H = quantity(
    "k_H",
    "horizontal_coefficient",
    "dB/km",
    "Coefficient k, horizontal",
    domain=positive,
    typical=(1e-4, 2),
)
k_V = quantity(
    "k_V",
    "vertical_coefficient",
    "dB/km",
    "Coefficient k, vertical",
    domain=positive,
    typical=(1e-4, 2),
)
alpha_H = quantity(
    r"\alpha_H",
    "horizontal_exponent",
    "",
    "Exponent α, horizontal",
    domain=positive,
    typical=(0.6, 1.7),
)
alpha_V = quantity(
    r"\alpha_V",
    "vertical_exponent",
    "",
    "Exponent α, vertical",
    domain=positive,
    typical=(0.6, 1.7),
)
k = quantity(
    "k",
    "coefficient",
    "dB/km",
    "Specific attenuation at a rain rate of 1 mm/h",
    domain=positive,
    typical=(1e-4, 2),
)
alpha = quantity(
    r"\alpha", "exponent", "", "Exponent of the rain rate", domain=positive, typical=(0.6, 1.7)
)
gamma_R = quantity(
    r"\gamma_R",
    "specific_attenuation",
    "dB/km",
    "Specific attenuation of rain",
    domain=non_negative,
    typical=(0, 30),
)

BY_POLARISATION = {polarisation: "polarisation"}
GAUSSIAN = {a_j: "a", b_j: "b", c_j: "c"}
k_terms = table(
    "k_terms",
    "tables/k_terms.csv",
    title="Gaussian terms of k",
    source="ITU-R P.838-3, Tables 1 and 2",
    columns=GAUSSIAN,
    keys=BY_POLARISATION,
    index="j",
)
k_line = table(
    "k_line",
    "tables/k_line.csv",
    title="Linear term of k",
    source="ITU-R P.838-3, Tables 1 and 2",
    columns={m: "m", c: "c"},
    keys=BY_POLARISATION,
)
alpha_terms = table(
    "alpha_terms",
    "tables/alpha_terms.csv",
    title="Gaussian terms of α",
    source="ITU-R P.838-3, Tables 3 and 4",
    columns=GAUSSIAN,
    keys=BY_POLARISATION,
    index="j",
)
alpha_line = table(
    "alpha_line",
    "tables/alpha_line.csv",
    title="Linear term of α",
    source="ITU-R P.838-3, Tables 3 and 4",
    columns={m: "m", c: "c"},
    keys=BY_POLARISATION,
)
table(
    "coefficients",
    "tables/table5.csv",
    title="k and α at 116 frequencies",
    source="ITU-R P.838-3, Table 5",
)

TABLE_5 = "ITU-R P.838-3, Table 5"
H, V = {polarisation: "horizontal"}, {polarisation: "vertical"}
BY_FREQUENCY = {f: "frequency_ghz"}
GEOMETRY = {theta: "elevation_deg", tau: "tilt_deg"}
printed_rows = partial(
    from_file, "published", "tables/table5.csv", inputs=BY_FREQUENCY, source=TABLE_5
)
workbook_rows = partial(
    from_file, "outside", "checks/workbook.csv", source=WORKBOOK, relative=1e-12
)

gaussian = a_j * exp(-(((log10(f) - b_j) / c_j) ** 2))

linear_coefficient = equation(
    "2",
    k_p,
    10 ** (Sum(gaussian, over=k_terms) + k_line[m] * log10(f) + k_line[c]),
    empirical=True,
    valid=FITTED,
    checks=[
        printed_rows(result="k_h_db_per_km", fixed=H),
        printed_rows(result="k_v_db_per_km", fixed=V),
        workbook_rows(inputs=BY_FREQUENCY, result="k_h_db_per_km", fixed=H),
        workbook_rows(inputs=BY_FREQUENCY, result="k_v_db_per_km", fixed=V),
    ],
)

linear_exponent = equation(
    "3",
    alpha_p,
    Sum(gaussian, over=alpha_terms) + alpha_line[m] * log10(f) + alpha_line[c],
    empirical=True,
    valid=FITTED,
    checks=[
        printed_rows(result="alpha_h", fixed=H),
        printed_rows(result="alpha_v", fixed=V, last_digit=0.51),
        workbook_rows(inputs=BY_FREQUENCY, result="alpha_h", fixed=H),
        workbook_rows(inputs=BY_FREQUENCY, result="alpha_v", fixed=V),
    ],
    errata=[
        erratum(
            "Table 5 rounds three vertical exponents up where (3) rounds them down: 1.2476 at "
            "4 GHz, 0.8621 at 37 GHz and 0.7313 at 66 GHz. Each is within 0.51 of its last digit.",
            certainty="official text",
            fails=published("1.2476", {f: 4, **V}, source=TABLE_5),
        )
    ],
)

mixing = cos(convert(theta, "rad")) ** 2 * cos(2 * convert(tau, "rad"))
PAIRS = {k_H: "k_h_db_per_km", k_V: "k_v_db_per_km", **GEOMETRY}

coefficient = equation(
    "4",
    k,
    (k_H + k_V + (k_H - k_V) * mixing) / 2,
    defaults={theta: 0},
    checks=[workbook_rows(inputs=PAIRS, result="k_db_per_km")],
    limits=[
        tends_to(k_H, when={theta: 0, tau: 0}),
        tends_to(k_V, when={theta: 0, tau: 90}),
        tends_to((k_H + k_V) / 2, when={tau: 45}),
        tends_to((k_H + k_V) / 2, when={theta: 90}),
    ],
)

exponent = equation(
    "5",
    alpha,
    (k_H * alpha_H + k_V * alpha_V + (k_H * alpha_H - k_V * alpha_V) * mixing) / (2 * coefficient),
    defaults={theta: 0},
    checks=[
        workbook_rows(inputs={**PAIRS, alpha_H: "alpha_h", alpha_V: "alpha_v"}, result="alpha")
    ],
    limits=[
        tends_to(alpha_H, when={theta: 0, tau: 0}),
        tends_to(alpha_V, when={theta: 0, tau: 90}),
    ],
)

power_law = equation(
    "1",
    gamma_R,
    k * R**alpha,
    name="power_law_db_per_km",
    empirical=True,
    checks=[
        workbook_rows(
            inputs={k: "k_db_per_km", R: "rain_rate_mm_per_h", alpha: "alpha"},
            result="gamma_r_db_per_km",
        )
    ],
    limits=[tends_to(0, when={R: 0}), tends_to(k, when={R: 1})],
)

power_law_coefficients = procedure(
    "power_law_coefficients",
    "The coefficient k and the exponent α for any polarisation and elevation.",
    inputs=[f, tau, theta],
    defaults={theta: 0},
    steps=[
        let(k_H, linear_coefficient.at(H)),
        let(k_V, linear_coefficient.at(V)),
        let(alpha_H, linear_exponent.at(H)),
        let(alpha_V, linear_exponent.at(V)),
        coefficient,
        exponent,
    ],
    outputs=[k, alpha],
    checks=[
        workbook_rows(inputs={**BY_FREQUENCY, **GEOMETRY}, result="k_db_per_km", output=k),
        workbook_rows(inputs={**BY_FREQUENCY, **GEOMETRY}, result="alpha", output=alpha),
    ],
)

specific_attenuation = procedure(
    "specific_attenuation_db_per_km",
    "Specific attenuation of rain at a frequency, a rain rate and a polarisation.",
    inputs=[f, R, tau, theta],
    defaults={theta: 0},
    steps=[power_law_coefficients, power_law],
    example={f: 20, R: 42, tau: 90},
    checks=[
        workbook_rows(
            inputs={**BY_FREQUENCY, **GEOMETRY, R: "rain_rate_mm_per_h"}, result="gamma_r_db_per_km"
        ),
        increasing(R),
    ],
)
