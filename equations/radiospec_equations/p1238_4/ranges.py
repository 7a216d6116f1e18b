"""Shadowing, and how far a loss budget reaches."""

from radiospec_codegen.language import (
    Abs,
    between,
    computed,
    const,
    convert,
    decreasing,
    equation,
    holds,
    increasing,
    log10,
    non_negative,
    normal_quantile,
    procedure,
    published,
    quantity,
    section,
    table,
    tends_to,
)

from ..common import SEPARATE
from .path_loss import (
    AN_OFFICE,
    GASES,
    TABULATED,
    floor_loss,
    loss,
    path_loss,
    power_loss_coefficient,
)
from .quantities import BAND, L_f, N, building, d, f, n, sigma, z

section(
    "3.1",
    "Shadowing and range",
    "The source says that shadowing is log-normal and tabulates its standard deviation. The margin "
    "and the ranges follow from that and from (1); they are not printed.",
)

p = quantity(
    "p",
    "locations",
    "%",
    "Percentage of the locations at one distance that are to be covered",
    domain=between(0, 100, low_open=True, high_open=True),
    typical=(50, 99),
)
M = quantity("M", "shadowing_margin", "dB", "Margin over the median loss")
L_max = quantity(
    r"L_{\max}",
    "loss_budget",
    "dB",
    "Greatest path loss that the link bears",
    domain=non_negative,
    typical=(100, 130),
)
L_drawn = quantity("L_s", "shadowed_loss", "dB", "Path loss at a random location")

shadowing = table(
    "shadowing_table",
    "tables/shadowing.csv",
    title="Standard deviation of shadowing",
    source="ITU-R P.1238-4, Table 4",
    columns={sigma: "deviation_db"},
    keys={building: "building", f: BAND},
    otherwise="Give a deviation yourself to shadowing_margin_db, and the budget less that margin "
    "to range_m",
)

shadowing_deviation = equation(
    None,
    sigma,
    shadowing[sigma],
    about="The standard deviation of shadowing of Table 4.",
    inputs=[f, building],
    valid_if=[TABULATED],
    sampled={f: between(1800, 2000)},
    example=AN_OFFICE,
    checks=[
        published("8", {f: 1900, building: "residential"}, source=shadowing.source, absolute=1e-9),
        published("12", {f: 5200, building: "office"}, source=shadowing.source, absolute=1e-9),
    ],
)

shadowing_margin = equation(
    None,
    M,
    sigma * normal_quantile(convert(p, "")),
    about="Margin over the median loss that covers a percentage of the locations at one distance.",
    inputs=[p, sigma],
    example={p: 90, sigma: 10},
    checks=[computed("12.5442237", {p: 93, sigma: 8.5}, source=SEPARATE), increasing(p)],
    limits=[tends_to(0, when={p: 50})],
)

reach = equation(
    None,
    d,
    10 ** ((L_max + 28 - L_f - 20 * log10(f)) / N),
    name="range_from_coefficients_m",
    about="Distance at which the median loss (1) uses up a budget, for coefficients that the "
    "caller gives.",
    empirical=True,
    inputs=[L_max, f, N, L_f],
    defaults={L_f: 0},
    valid=loss.valid,
    example={L_max: 95, f: 2400, N: 30},
    checks=[
        computed("25.4246216", {L_max: 97.3, f: 2437, N: 31, L_f: 14}, source=SEPARATE),
        holds(Abs(loss - L_max) < const(1e-9, "dB"), note="It undoes (1)."),
    ],
)

median_range = procedure(
    "range_m",
    "Distance at which the median path loss uses up a budget, with N and the floor loss from the "
    "tables.",
    inputs=[L_max, f, building, n],
    steps=[power_loss_coefficient, floor_loss, reach],
    defaults={n: 0},
    valid_if=GASES,
    sampled={f: between(1800, 2000)},
    example={L_max: 95, **AN_OFFICE},
    checks=[
        computed("36.6348795", {L_max: 103.4, f: 1880, building: "office", n: 2}, source=SEPARATE)
    ],
)

cell_range = procedure(
    "cell_range_m",
    "Radius of a cell at whose edge a percentage of the locations stays within a loss budget.",
    inputs=[L_max, p, f, building, n],
    steps=[shadowing_deviation, shadowing_margin, median_range.at({L_max: L_max - M})],
    defaults={n: 0},
    sampled={f: between(1800, 2000)},
    example={L_max: 100, p: 90, **AN_OFFICE},
    checks=[
        computed(
            "11.8663942", {L_max: 113.4, p: 93, f: 5240, building: "office", n: 1}, source=SEPARATE
        ),
        decreasing(p),
    ],
    limits=[tends_to(median_range, when={p: 50})],
)

random_path_loss = equation(
    None,
    L_drawn,
    path_loss + shadowing_deviation * z,
    name="random_path_loss_db",
    about="Path loss at a random location: the median, plus log-normal shadowing.",
    inputs=[f, d, building, n, z],
    defaults={n: 0},
    sampled={f: between(1800, 2000)},
    example={**AN_OFFICE, d: 30},
    checks=[
        computed(
            "78.3761107",
            {f: 1880, d: 23.7, building: "residential", n: 2, z: -0.7},
            source=SEPARATE,
        )
    ],
)
