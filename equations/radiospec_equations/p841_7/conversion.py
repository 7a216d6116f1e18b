"""From the average year to the average worst month, and back."""

from radiospec_codegen.language import (
    Abs,
    Piecewise,
    between,
    computed,
    const,
    continuous,
    decreasing,
    equals,
    equation,
    holds,
    increasing,
    log10,
    non_negative,
    otherwise,
    positive,
    procedure,
    quantity,
    section,
    tends_to,
)

from ..common import SEPARATE

section("", "Conversion between year and worst month")

p = quantity(
    "p",
    "annual",
    "%",
    "Percentage of an average year for which a threshold is exceeded",
    domain=between(0, 100),
    typical=(1e-6, 100),
)
p_w = quantity(
    "p_w",
    "worst_month",
    "%",
    "Percentage of the average worst month for which the same threshold is exceeded",
    domain=between(0, 100),
    typical=(1e-5, 100),
)
Q = quantity(
    "Q",
    "conversion_factor",
    "",
    "Ratio of the percentage of time in the worst month to that in an average year",
    domain=positive,
    typical=(1, 12),
)
Q_1 = quantity(
    "Q_1",
    "factor_at_one_percent",
    "",
    "Conversion factor Q_1 at 1 % of the year: 2.85 for global planning",
    domain=between(1, 12),
    typical=(2.4, 3.3),
)
beta = quantity(
    r"\beta",
    "factor_exponent",
    "",
    "Exponent β of the conversion factor: 0.13 for global planning",
    domain=between(0, 1, low_open=True, high_open=True),
    typical=(0.1, 0.2),
)
p_0 = quantity(
    "p_0",
    "saturation",
    "%",
    "Percentage of an average year below which all of the time falls in the worst month",
    domain=non_negative,
)
Q_3 = quantity(
    "Q_3", "plateau_factor", "", "Conversion factor from 3 % to 30 % of the year", domain=positive
)

GLOBAL = {Q_1: 2.85, beta: 0.13}

saturation = equation(
    None,
    p_0,
    (Q_1 / 12) ** (1 / beta),
    empirical=True,
    defaults=GLOBAL,
    checks=[computed("1.57547826e-5", GLOBAL, source=SEPARATE)],
)

plateau = equation(
    None,
    Q_3,
    Q_1 * 3**-beta,
    defaults=GLOBAL,
    checks=[computed("2.47069478", GLOBAL, source=SEPARATE)],
)

AT_LEAST_ONE = (plateau >= 1, "Q_1 and β make the worst month better than the average year")
slope = log10(plateau) / log10(0.3)
first_branches = ((12, p < saturation), (Q_1 * p**-beta, p <= 3), (plateau, p <= 30))

# Percentage of the year, conversion factor and percentage of the month, either side of each joint.
CASES = [
    (1.5e-5, "12.0000000", "1.80000000e-4"),
    (1.65e-5, "11.9281186", "1.96813956e-4"),
    (0.023, "4.65393423", "0.107040487"),
    (2.95, "2.47609896", "7.30449194"),
    (3.05, "2.47069478", "7.53561907"),
    (29.5, "2.47069478", "72.8854959"),
    (30.5, "2.44020379", "74.4262155"),
    (72, "1.27991379", "92.1537931"),
]

conversion_factor = equation(
    "4",
    Q,
    Piecewise(*first_branches, (plateau * (p / 30) ** slope, p > 30)),
    computed_as=Piecewise(*first_branches, ((p / 100) ** slope, p > 30)),
    empirical=True,
    inputs=[p, Q_1, beta],
    defaults=GLOBAL,
    requires=[AT_LEAST_ONE],
    checks=[
        *(computed(factor, {p: year, **GLOBAL}, source=SEPARATE) for year, factor, _ in CASES),
        continuous(p, at=saturation),
        continuous(p, at=3),
        continuous(p, at=30),
        decreasing(p),
    ],
    limits=[tends_to(Q_1, when={p: 1}), tends_to(1, when={p: 100})],
)

scaled_to_month = equation(
    "3",
    p_w,
    Q * p,
    name="scaled_to_month_percent",
    inputs=[p, Q],
    about="Percentage of the worst month, from that of an average year and a known conversion "
    "factor.",
    sampled={p: between(1e-6, 8)},
    checks=[computed("0.1069500", {p: 0.023, Q: 4.65}, source=SEPARATE)],
)

scaled_to_year = equation(
    "5",
    p,
    p_w / Q,
    name="scaled_to_year_percent",
    about="Percentage of an average year, from that of the worst month and a known conversion "
    "factor.",
    checks=[computed("0.02300000", {p_w: 0.10695, Q: 4.65}, source=SEPARATE)],
)

worst_month = procedure(
    "worst_month_percent",
    "Percentage of the average worst month, from the percentage of an average year.",
    inputs=[p, Q_1, beta],
    defaults=GLOBAL,
    steps=[conversion_factor, scaled_to_month],
    example={p: 0.01},
    checks=[
        *(computed(month, {p: year, **GLOBAL}, source=SEPARATE) for year, _, month in CASES),
        computed("0.156032759", {p: 0.023, Q_1: 4.48, beta: 0.11}, source=SEPARATE),
        increasing(p),
    ],
    limits=[tends_to(0, when={p: 0}), tends_to(100, when={p: 100})],
    doubts=[
        "Where Q_1·3^(−β) is above 10/3, as with the parameters of dry climates, the largest "
        "percentages of the year give more than 100 % of the month. The result is then NaN."
    ],
)

power_law_factor = equation(
    "6",
    Q,
    Q_1 ** (1 / (1 - beta)) * p_w ** (-beta / (1 - beta)),
    name="power_law_factor",
    about="Conversion factor from the percentage of the worst month, where the factor follows its "
    "power law.",
    empirical=True,
    inputs=[p_w, Q_1, beta],
    defaults=GLOBAL,
    valid_if=[
        (
            (p_w >= 12 * saturation) & (p_w <= const(3, "%") * plateau),
            "the percentage of the worst month lies beyond the power law of the conversion factor",
        )
    ],
    sampled={p_w: between(0.03, 5)},
    checks=[computed("5.85611333", {p_w: 0.023, **GLOBAL}, source=SEPARATE)],
)

month_branches = [
    (p_w / 12, p_w <= 12 * saturation),
    ((p_w / Q_1) ** (1 / (1 - beta)), p_w <= 3 * plateau),
    (p_w / plateau, p_w <= 30 * plateau),
]

annual = equation(
    None,
    p,
    Piecewise(*month_branches, (30 * (p_w / (30 * plateau)) ** (1 / (1 + slope)), otherwise)),
    computed_as=Piecewise(*month_branches, (100 * (p_w / 100) ** (1 / (1 + slope)), otherwise)),
    about="Percentage of an average year, from the percentage of the average worst month: (3) and "
    "(4) solved for it over their whole range, where (5) and (6) cover only the power law.",
    empirical=True,
    inputs=[p_w, Q_1, beta],
    defaults=GLOBAL,
    requires=[AT_LEAST_ONE],
    example={p_w: 0.01},
    checks=[
        *(
            computed(str(year), {p_w: float(month), **GLOBAL}, source=SEPARATE, relative=1e-8)
            for year, _, month in CASES
        ),
        holds(
            Abs(worst_month / p_w - 1) < 1e-9, note="It undoes the conversion to the worst month"
        ),
        equals(scaled_to_year.at({Q: power_law_factor}), when={p_w: between(0.03, 5)}),
        increasing(p_w),
    ],
    limits=[tends_to(0, when={p_w: 0}), tends_to(100, when={p_w: 100})],
)

section("", "Rounded forms for planning")

NO_SOURCE = "No source was at hand. The constants and the range follow from Q_1 = {} and β = {}."

global_annual = equation(
    "7",
    p,
    0.30 * p_w**1.15,
    name="global_annual_percent",
    about="Percentage of an average year for global planning: (5) with Q_1 = 2.85 and β = 0.13, "
    "rounded.",
    empirical=True,
    valid={p_w: between(1.9e-4, 7.8)},
    checks=[
        computed("0.00391839547", {p_w: 0.023}, source=SEPARATE),
        equals(annual.at(GLOBAL), relative=0.0055),
    ],
    doubts=["The power law that this rounds ends at 7.41 % of the worst month, not at 7.8 %."],
)

wet_annual = equation(
    "8",
    p,
    0.30 * p_w**1.18,
    name="wet_climate_annual_percent",
    about="Percentage of an average year for rain rate in tropical, subtropical and rainy "
    "temperate climates.",
    empirical=True,
    valid={p_w: between(7.7e-4, 7.17)},
    checks=[
        computed("0.00349913019", {p_w: 0.023}, source=SEPARATE),
        equals(annual.at({Q_1: 2.82, beta: 0.15}), relative=0.025),
    ],
    doubts=[NO_SOURCE.format(2.82, 0.15)],
)

dry_annual = equation(
    "9",
    p,
    0.19 * p_w**1.12,
    name="dry_climate_annual_percent",
    about="Percentage of an average year for rain rate in dry temperate, polar and desert "
    "climates.",
    empirical=True,
    valid={p_w: between(1.5e-3, 11.91)},
    checks=[
        computed("0.00277900148", {p_w: 0.023}, source=SEPARATE),
        equals(annual.at({Q_1: 4.48, beta: 0.11}), relative=0.052),
    ],
    doubts=[NO_SOURCE.format(4.48, 0.11)],
)
