"""The table of rain attenuation from which the wet-snow method reads percentages of time."""

from radiospec_codegen.language import (
    Max,
    Minimum,
    Piecewise,
    between,
    ceiling,
    const,
    continuous,
    decreasing,
    equal,
    equation,
    erratum,
    extrapolated,
    floor,
    infinity,
    let,
    log10,
    non_negative,
    otherwise,
    procedure,
    quantity,
    section,
    sqrt,
    tends_to,
)

from ..common import f
from ..p530_12.rain_quantities import A_001, P_0, A_p, p_rain, p_year, worked
from .rain import C_1, C_2, C_3, READING, curvature, factor, law, reading, slope, weight

t = quantity(
    "t", "entry", "", "Index in the table", kind="integer", domain=non_negative, typical=(0, 50)
)
j = quantity("j", "entries_on", "", "Entries past the first one below 0.001 %", kind="integer")
T_t = quantity(
    "T[t]",
    "entry_time",
    "%",
    "Percentage of the year at an index in the table",
    domain=between(0, 100),
)
A_t = quantity(
    "A[t]",
    "entry_attenuation",
    "dB",
    "Rain attenuation at an index in the table",
    domain=non_negative,
)
N_last = quantity(
    r"N_{\mathrm{last}}", "last_entry", "", "Index of the table's last entry", kind="integer"
)
A_last = quantity(
    r"A_{\mathrm{last}}",
    "last_attenuation",
    "dB",
    "Rain attenuation of the table's last entry",
    typical=(5, 60),
)
T_last = quantity(
    r"T_{\mathrm{last}}",
    "last_time",
    "%",
    "Percentage of the year of the table's last entry",
    domain=non_negative,
    typical=(1e-5, 1e-3),
)
T = quantity(
    "T",
    "rain_only",
    "%",
    "Percentage of an average year for which rain alone exceeds the attenuation",
    domain=between(0, 100),
)
k_sup = quantity(
    r"k_{\mathrm{sup}}",
    "enclosing_entry",
    "",
    "Index of the first entry, after the one at 0, that reaches the attenuation",
    kind="integer",
)

section("2.4.2.2", "Rain with wet snow: the table of rain attenuation")

LAW = [A_001, P_0, C_1, C_2, C_3]
CURVE = {A_001: 27, P_0: 4.3, C_1: 0.11, C_2: 0.62, C_3: 0.07}
COEFFICIENTS = [weight, factor, slope, curvature]

entry_time = equation(
    ("38", "40"),
    T_t,
    P_0 * 10 ** (-0.1 * t),
    name="rain_table_time_percent",
    inputs=[t, P_0],
    checks=[worked("0.085796280", {t: 17, P_0: 4.3})],
    limits=[tends_to(P_0, when={t: 0})],
)

log_start = log10(P_0 / const(1, "%"))
log_time = log_start - 0.1 * t

entry_attenuation = equation(
    ("39", "41"),
    A_t,
    Piecewise((0, equal(t, 0)), (A_001 * extrapolated(law.at({p_year: entry_time})), otherwise)),
    computed_as=Piecewise(
        (0, equal(t, 0)), (A_001 * C_1 * 10 ** (-(C_2 + C_3 * log_time) * log_time), otherwise)
    ),
    name="rain_table_attenuation_db",
    about="Rain attenuation at an index in the table. It takes (34) beyond both ends of its range.",
    inputs=[t, *LAW],
    checks=[
        worked("11.333962", {t: 17, **CURVE}),
        worked("1.3246002", {t: 1, **CURVE}),
    ],
    limits=[tends_to(0, when={t: 0})],
)

# An entry of exactly 0.001 % does not count as below 0.001 %. The 1e-9 guards against rounding.
first_rare = Max(floor(10 * log_start + 30 + 1e-9) + 1, 1)
rise = entry_attenuation - entry_attenuation.at({t: t - 1})
ending = Piecewise((t, rise < const(0.1, "dB")), (infinity, otherwise))

last_entry = equation(
    "42",
    N_last,
    Minimum(ending.at({t: first_rare + j}), over=(j, 0, 25)),
    name="rain_table_last_entry",
    about="Index of the table's last entry: the first that lies below 0.001 % and adds less than "
    "0.1 dB. The percentage law peaks within 25 entries of 0.001 %, so none lies further on.",
    inputs=LAW,
    requires=[(C_2 <= 10.9 * C_3, "the coefficients are those of no frequency: C_2 > 10.9·C_3")],
    checks=[
        worked("51", CURVE),
        worked("47", {**CURVE, A_001: 2.7}),
        worked("41", {**CURVE, A_001: 0.27, P_0: 10}),
        worked("40", {**CURVE, A_001: 0.27, P_0: 9.9}),
        worked(
            "61",
            {A_001: 270, P_0: 4.3, C_1: 0.1125, C_2: 0.58308, C_3: 0.05452},
        ),
    ],
)

table_end = procedure(
    "rain_table_end",
    "The last entry of the table of rain attenuation.",
    numbers=("42a", "42b"),
    inputs=LAW,
    steps=[
        last_entry,
        let(A_last, entry_attenuation.at({t: N_last})),
        let(T_last, entry_time.at({t: N_last})),
    ],
    outputs=[A_last, T_last],
    checks=[
        worked("70.066871", CURVE, output=A_last),
        worked("3.4156114e-5", CURVE, output=T_last),
    ],
)

section("2.4.2.4", "Rain with wet snow: the percentage of the year for rain alone")

erratum("T(A) is said to undo (33). It undoes (34).", certainty="official text")

tail = equation(
    "54",
    p_rain,
    10 ** (A_last - A_p + log10(T_last)),
    name="rain_table_tail_percent",
    about="Percentage of an average year for an attenuation beyond the table: 1 dB a decade.",
    empirical=True,
    inputs=[A_p, A_last, T_last],
    sampled={A_p: A_last + const(2.5, "dB")},
    checks=[worked("1.5536804e-5", {A_p: 28.3, A_last: 27, T_last: 3.1e-4})],
)

# This is (34) solved for log p. The bisection of the table ends at the next entry below p.
log_percent = (sqrt(C_2**2 - 4 * C_3 * log10(A_p / (A_001 * C_1))) - C_2) / (2 * C_3)

enclosing_entry = equation(
    ("55a", "55b", "56", "56a", "56b"),
    k_sup,
    Piecewise(
        (1, A_p <= entry_attenuation.at({t: 1})),
        (Max(ceiling(10 * (log_start - log_percent)), 1), otherwise),
    ),
    name="rain_table_enclosing_entry",
    about="The entry at which the Recommendation's bisection of the table ends, found directly "
    "from the percentage law.",
    inputs=[A_p, *LAW],
    sampled={A_p: between(0.1, 7)},
    checks=[
        worked("21", {A_p: 17, **CURVE}),
        worked("2", {A_p: 1.33, **CURVE}),
        worked("1", {A_p: 1.32, **CURVE}),
        worked("50", {A_p: 70, **CURVE}),
    ],
)

A_sup, A_inf = (entry_attenuation.at({t: k}) for k in (k_sup, k_sup - 1))
T_sup, T_inf = (entry_time.at({t: k}) for k in (k_sup, k_sup - 1))
ENCLOSING = {k_sup: enclosing_entry}
remainder = (A_sup - A_p) / (A_sup - A_inf)

interpolated = equation(
    ("57", "57a"),
    p_rain,
    (10 ** (log10(T_sup) + log10(T_inf / T_sup) * remainder)).at(ENCLOSING),
    computed_as=(P_0 * 10 ** (0.1 * (remainder - k_sup))).at(ENCLOSING),
    name="rain_table_interpolated_percent",
    about="Percentage of an average year for an attenuation within the table, linear in its "
    "logarithm.",
    empirical=True,
    inputs=[A_p, *LAW],
    sampled=enclosing_entry.sampled,
    checks=[
        worked("0.034353542", {A_p: 17, **CURVE}),
        worked("3.8073458", {A_p: 0.7, **CURVE}),
        continuous(A_p, at=entry_attenuation.at({t: 1})),
        continuous(A_p, at=entry_attenuation.at({t: 17})),
        decreasing(A_p),
    ],
    limits=[tends_to(P_0, when={A_p: 0})],
)

TABLE_END = {A_last: 70.066871122, T_last: 3.41561140931e-05}

from_table = equation(
    None,
    T,
    Piecewise((tail, A_p > A_last), (interpolated, A_p <= A_last)),
    name="rain_table_reading_percent",
    about="The function T(A), given the table's last entry.",
    inputs=[A_p, *LAW, A_last, T_last],
    sampled={A_last: 1.7 * A_001},
    checks=[
        worked("4.8841180e-5", {A_p: 69.9, **CURVE, **TABLE_END}),
        worked("2.5138513e-5", {A_p: 70.2, **CURVE, **TABLE_END}),
    ],
)

tabulated = procedure(
    "rain_table_percent",
    "The function T(A) of the wet-snow method: the percentage of the year for which rain alone "
    "exceeds an attenuation, read from the table or from its tail. Where the last entry lies past "
    "the peak of the percentage law, it steps down at that entry's attenuation.",
    inputs=[A_p, A_001, P_0, f, reading],
    defaults=READING,
    steps=[*COEFFICIENTS, table_end, from_table],
    sampled={A_001: between(20, 60)},
    checks=[
        worked("0.033193623", {A_p: 17, A_001: 27, P_0: 4.3, f: 80}),
        worked("0.00017121561", {A_p: 55.7, A_001: 27, P_0: 4.3, f: 80}),
        worked("9.4915260e-5", {A_p: 55.8, A_001: 27, P_0: 4.3, f: 80}),
        decreasing(A_p),
    ],
)
