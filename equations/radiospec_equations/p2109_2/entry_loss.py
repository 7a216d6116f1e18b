"""The distribution of building entry loss."""

from radiospec_codegen.language import (
    Abs,
    at_least,
    between,
    computed,
    const,
    convert,
    decibels,
    equation,
    extrapolated,
    from_decibels,
    from_file,
    increasing,
    log10,
    non_negative,
    normal_quantile,
    option,
    quantity,
    section,
    table,
)

from ..common import SEPARATE, f

section(
    "3",
    "Building entry loss",
    "Annex 1. The loss is a sum of two log-normal terms, which share one probability, and a floor.",
)

building = option(
    r"\mathrm{building}",
    "building",
    "Class of the building. It is thermally efficient if it has metallised glass or foil-backed "
    "panels, whatever its age",
    ["traditional", "thermally_efficient"],
)
P = quantity(
    "P",
    "probability",
    "%",
    "Probability that the loss is not exceeded",
    domain=between(0, 100, low_open=True, high_open=True),
    typical=(1, 99),
)
theta = quantity(
    r"\theta", "elevation", "deg", "Elevation of the path at the facade", domain=between(-90, 90)
)
draw = quantity("U", "uniform_draw", "", "A uniform draw from 0 to 1", kind="uniform")
L = quantity("L", "entry_loss", "dB", "Building entry loss", domain=at_least(-3))
A = quantity("A", "first_term", "dB", "The first log-normal term")
B = quantity("B", "second_term", "dB", "The second log-normal term")
C = quantity("C", "least_loss", "dB", "The floor under the loss")
mu_1 = quantity(r"\mu_1", "first_mean", "dB", "Mean of the first term")
mu_2 = quantity(r"\mu_2", "second_mean", "dB", "Mean of the second term")
sigma_1 = quantity(
    r"\sigma_1",
    "first_deviation",
    "dB",
    "Standard deviation of the first term",
    domain=non_negative,
)
sigma_2 = quantity(
    r"\sigma_2",
    "second_deviation",
    "dB",
    "Standard deviation of the second term",
    domain=non_negative,
)
L_h = quantity("L_h", "horizontal_loss", "dB", "Median of the first term on a horizontal path")
L_e = quantity(
    "L_e", "elevation_loss", "dB", "Correction for the path's elevation", domain=non_negative
)
r, s, t, u, v, w, x, y, z = (
    quantity(name, name, "", f"Coefficient {name} of Table 1") for name in "rstuvwxyz"
)

T = table(
    "coefficient_table",
    "tables/coefficients.csv",
    title="Coefficients of the model",
    source="ITU-R P.2109-2, Table 1",
    columns={column: column.name for column in (r, s, t, u, v, w, x, y, z)},
    keys={building: "building"},
)

FITTED = {f: between(0.08, 100)}
_OLD, _NEW = {f: 3.7, building: "traditional"}, {f: 26, building: "thermally_efficient"}

elevation_loss = equation(
    "10",
    L_e,
    0.212 * Abs(theta),
    empirical=True,
    checks=[
        computed("7.8440000", {theta: -37}, source=SEPARATE),
        computed("4.8760000", {theta: 23}, source=SEPARATE),
    ],
)
horizontal_loss = equation(
    "9",
    L_h,
    T[r] + T[s] * log10(f) + T[t] * log10(f) ** 2,
    empirical=True,
    inputs=[f, building],
    valid=FITTED,
    checks=[
        computed("15.0636495", _OLD, source=SEPARATE),
        computed("40.9233084", _NEW, source=SEPARATE),
    ],
)
first_mean = equation(
    "5",
    mu_1,
    horizontal_loss + elevation_loss,
    checks=[computed("19.9396495", {**_OLD, theta: 23}, source=SEPARATE)],
)
second_mean = equation(
    "6",
    mu_2,
    T[w] + T[x] * log10(f),
    empirical=True,
    inputs=[f, building],
    valid=FITTED,
    checks=[
        computed("7.39539483", _OLD, source=SEPARATE),
        computed("23.6965773", _NEW, source=SEPARATE),
    ],
)
first_deviation = equation(
    "7",
    sigma_1,
    T[u] + T[v] * log10(f),
    empirical=True,
    inputs=[f, building],
    valid=FITTED,
    checks=[
        computed("10.7364034", _OLD, source=SEPARATE),
        computed("18.8768987", _NEW, source=SEPARATE),
    ],
)
second_deviation = equation(
    "8",
    sigma_2,
    T[y] + T[z] * log10(f),
    empirical=True,
    inputs=[f, building],
    valid=FITTED,
    checks=[
        computed("3.36359655", _OLD, source=SEPARATE),
        computed("6.42855597", _NEW, source=SEPARATE),
    ],
)
first_term = equation(
    "2",
    A,
    normal_quantile(convert(P, "")) * first_deviation + first_mean,
    inputs=[f, P, building, theta],
    checks=[computed("30.1839526", {**_OLD, P: 83, theta: 23}, source=SEPARATE)],
)
second_term = equation(
    "3",
    B,
    normal_quantile(convert(P, "")) * second_deviation + second_mean,
    inputs=[f, P, building],
    checks=[computed("29.8304820", {**_NEW, P: 83}, source=SEPARATE)],
)
least_loss = equation(
    "4", C, const(-3.0, "dB"), checks=[computed("-3.0000000", {}, source=SEPARATE)]
)

_COLUMNS = {
    f: "frequency_ghz",
    P: "probability_percent",
    building: "building",
    theta: "elevation_deg",
}

entry_loss = equation(
    "1",
    L,
    decibels(from_decibels(first_term) + from_decibels(second_term) + from_decibels(least_loss)),
    about="Building entry loss that is not exceeded with a given probability.",
    inputs=[f, P, building, theta],
    defaults={theta: 0},
    valid={P: between(1, 99)},
    example={f: 3.5, P: 50, building: "traditional"},
    doubts=["That measurements support only 1 to 99 % is recalled, and was not seen in a source."],
    checks=[
        computed("10.9501300", {**_OLD, P: 17, theta: 23}, source=SEPARATE),
        from_file(
            "published",
            "checks/workbook.csv",
            inputs=_COLUMNS,
            result="loss_db",
            source="ITU-R Study Group 3's workbook for clutter and entry loss, as listed by I. "
            "Stevanovic (OFCOM) in eeveetza/p2109",
            absolute=0.001,
        ),
        from_file(
            "outside",
            "checks/crc_grid.csv",
            inputs=_COLUMNS,
            result="loss_db",
            source="Communications Research Centre Canada, crc-covlib (MIT licence)",
            absolute=1e-6,
        ),
        increasing(P),
        increasing(theta, when={theta: between(0, 90)}),
    ],
)

random_entry_loss = equation(
    None,
    L,
    extrapolated(entry_loss.at({P: convert(draw, "%")})),
    name="random_entry_loss_db",
    about="Entry loss of a random building. The draws take in the tails, beyond 1 and 99 %, "
    "without a warning.",
    inputs=[f, building, theta, draw],
    defaults={theta: 0},
    valid=FITTED,
    example={f: 3.5, building: "traditional"},
    checks=[computed("66.7798664", {**_NEW, draw: 0.83, theta: -37}, source=SEPARATE)],
)
