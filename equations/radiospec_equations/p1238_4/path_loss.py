"""Path loss from the power loss coefficient and the floors crossed."""

from radiospec_codegen.language import (
    Piecewise,
    at_least,
    between,
    computed,
    const,
    equal,
    equation,
    given,
    increasing,
    log10,
    otherwise,
    outside,
    procedure,
    published,
    quantity,
    section,
    table,
)

from ..common import SEPARATE
from .bands import NEAR, near_tabulated, where_needed
from .quantities import BAND, L, L_f, N, building, d, f, n

section(
    "3.1",
    "Path loss",
    "The tables hold for their bands only, edges included. The figures at 60 and 70 GHz are for "
    "one room and leave out gases. At 5.2 GHz a concrete floor with a false ceiling was measured "
    "to cost 20 dB (standard deviation 1.5 dB), 30 dB (3 dB) with light fittings and 36 dB (5 dB) "
    "with air ducts.",
    doubts=[
        "A band that is printed as one frequency has no edges in the source. radiospec takes 5 % "
        "to either side, which is about the width of the two bands that are printed as ranges, "
        "and moves the frequency term of (1) by less than 0.5 dB.",
        NEAR,
    ],
)

L_1 = quantity("L_{f,1}", "listed_floor_loss", "dB", "Floor loss for the fewest floors of the row")
L_more = quantity(r"\Delta L_f", "further_floor_loss", "dB", "Loss of each floor after the first")

GIVE_THEM = "Give N and L_f yourself to path_loss_from_coefficients_db"
EVERY_USE = "residential, commercial or office, frequency_mhz 1800 to 2000"
PRINTED_RANGES = [(1200, 1300), (1800, 2000)]
TABULATED = near_tabulated(
    [900, 4000, 5200, 60000, 70000],
    PRINTED_RANGES,
    "On one floor, p1238_13.site_general_loss_db has no bands",
)
AN_OFFICE = {f: 1900, building: "office"}

power_loss = table(
    "power_loss_table",
    "tables/power_loss.csv",
    title="Power loss coefficient",
    source="ITU-R P.1238-4, Table 2",
    columns={N: "coefficient"},
    keys={building: "building", f: BAND},
    covers=f"{EVERY_USE}; some of them near 0.9, 1.25, 4, 5.2, 60 and 70 GHz",
    otherwise="On one floor use p1238_13.site_general_loss_db, which takes GHz; or give N and L_f "
    "to path_loss_from_coefficients_db",
)
floor_losses = table(
    "floor_loss_table",
    "tables/floor_loss.csv",
    title="Floor penetration loss",
    source="ITU-R P.1238-4, Table 3",
    columns={L_1: "loss_db", L_more: "further_floor_db"},
    keys={building: "building", f: BAND, n: ("fewest_floors", "most_floors")},
    covers=f"{EVERY_USE}; office near 0.9 GHz (1 to 3 floors) and 5.2 GHz (1 floor)",
    otherwise=GIVE_THEM,
)

power_loss_coefficient = equation(
    None,
    N,
    Piecewise(
        (
            power_loss[N].at({building: "office"}),
            building.is_("residential") & ~given(power_loss[N]),
        ),
        (power_loss[N], otherwise),
    ),
    about="The coefficient N of Table 2. A residential building with no figure of its own takes "
    "the office's, as the source allows.",
    inputs=[f, building],
    valid_if=[TABULATED],
    sampled={f: between(1800, 2000)},
    example=AN_OFFICE,
    checks=[
        published(
            "28", {f: 1800, building: "residential"}, source=power_loss.source, absolute=1e-9
        ),
        published("22", {f: 2000, building: "commercial"}, source=power_loss.source, absolute=1e-9),
        published("33", {f: 900, building: "office"}, source=power_loss.source, absolute=1e-9),
        computed(
            "31.000000", {f: 5200, building: "residential"}, source="the office figure of Table 2"
        ),
    ],
)

floor_loss = equation(
    None,
    L_f,
    Piecewise((0, equal(n, 0)), (floor_losses[L_1] + floor_losses[L_more] * (n - 1), otherwise)),
    about="The floor penetration loss of Table 3. It is zero on one floor, in any band.",
    inputs=[f, building, n],
    valid_if=[where_needed(equal(n, 0), TABULATED)],
    sampled={f: between(1800, 2000)},
    example={**AN_OFFICE, n: 2},
    checks=[
        published(
            "19", {f: 900, building: "office", n: 2}, source=floor_losses.source, absolute=1e-9
        ),
        published(
            "16", {f: 5200, building: "office", n: 1}, source=floor_losses.source, absolute=1e-9
        ),
        computed("27.000000", {**AN_OFFICE, n: 4}, source=SEPARATE),
        computed("0.0000000", {f: 60000, building: "office", n: 0}, source=SEPARATE),
        increasing(n),
    ],
)

NS_3 = "a test in ns-3's buildings module (CTTC), which uses the 1.8-2 GHz row at 2114 MHz"

loss = equation(
    "1",
    L,
    20 * log10(f) + N * log10(d) + L_f - 28,
    name="path_loss_from_coefficients_db",
    about="Median path loss, for a power loss coefficient and a floor loss that the caller gives.",
    empirical=True,
    inputs=[f, d, N, L_f],
    defaults={L_f: 0},
    valid={f: between(855, 100000), d: at_least(1)},
    example={f: 2400, d: 25, N: 30, L_f: 14},
    doubts=["The edition starts at 900 MHz; the range of validity here takes in all of that band."],
    checks=[
        computed("96.3543093", {f: 2437, d: 23.7, N: 31, L_f: 14}, source=SEPARATE),
        outside("88.3855", {f: 2114, d: 31.3209, N: 28, L_f: 8}, source=NS_3, absolute=0.001),
        increasing(d),
    ],
)

GASES = [
    (
        (f < const(57000, "MHz")) | (f > const(63000, "MHz")) | (d <= const(100, "m")),
        "near 60 GHz and beyond 100 m, absorption by gases (ITU-R P.676) matters and is left out",
    )
]

path_loss = procedure(
    "path_loss_db",
    "Median path loss in a building, with N and the floor loss from Tables 2 and 3. The bands, in "
    "MHz, are 855 to 945, 1200 to 1300, 1800 to 2000, 3800 to 4200, 4940 to 5460, 57000 to 63000 "
    "and 66500 to 73500. The source prints 1200 to 1300 and 1800 to 2000. For each of the others "
    "it prints one frequency, and more than 2 % from that there is a warning.",
    inputs=[f, d, building, n],
    steps=[power_loss_coefficient, floor_loss, loss],
    defaults={n: 0},
    valid_if=GASES,
    sampled={f: between(1800, 2000)},
    example={f: 1900, d: 30, building: "office", n: 1},
    checks=[
        computed("101.725607", {f: 1880, d: 23.7, building: "office", n: 3}, source=SEPARATE),
        computed("84.6240091", {f: 915, d: 41.5, building: "residential"}, source=SEPARATE),
        computed("82.3087243", {f: 60480, d: 7.3, building: "commercial"}, source=SEPARATE),
        increasing(d),
    ],
)
