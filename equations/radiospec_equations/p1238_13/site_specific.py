"""Site-specific path loss, from the power loss coefficient and the floors crossed."""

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
    non_negative,
    option,
    otherwise,
    outside,
    positive,
    procedure,
    quantity,
    refuse,
    reuse,
    section,
    table,
    tends_to,
    unit,
)

from ..common import SEPARATE
from ..p1238_4 import ranges
from ..p1238_4.bands import NEAR, near_tabulated, where_needed
from ..p1238_4.path_loss import EVERY_USE, GIVE_THEM, L_1, NS_3, PRINTED_RANGES, L_more
from ..p1238_4.quantities import BAND, L, L_f, N, d, f, n, sigma

section(
    "3.2",
    "Site-specific loss",
    "The tables hold for their bands only, edges included. No row is extended to more floors, "
    "since paths round the outside cap the loss.",
    doubts=[
        "This edition tabulates N from 28 GHz up only, and those figures were not found. N and "
        "the shadowing here are part of Tables 2 and 4 of P.1238-10 (2019), from one or two "
        "transcriptions: cite that edition for them. At least two transcriptions agree on each "
        "floor loss.",
        "The band edges are radiospec's: 5 % to either side of a printed frequency, cut short "
        "halfway to the next one, except that 1.25 and 1.9 GHz keep the ranges of P.1238-4. An "
        "edge that two bands share belongs to the lower one, if that has a figure.",
        NEAR,
    ],
)

building = option(
    r"\mathrm{building}",
    "building",
    "Use of the building. An apartment has concrete walls, and a house is of wood and mortar; both "
    "take the residential figure where the source does not tell them apart",
    ["residential", "apartment", "house", "office", "commercial", "factory", "corridor"],
)
d_0 = quantity(
    "d_0", "reference_distance", "m", "Reference distance", domain=positive, typical=(0.5, 1)
)
L_0 = quantity(
    "L(d_0)",
    "reference_loss",
    "dB",
    "Path loss at the reference distance",
    domain=non_negative,
    typical=(30, 70),
)

power_loss = table(
    "power_loss_table",
    "tables/power_loss.csv",
    title="Power loss coefficient",
    source="ITU-R P.1238-10, part of Table 2",
    columns={N: "coefficient"},
    keys={building: "building", f: BAND},
    covers=f"{EVERY_USE}; some buildings near 0.8, 0.9, 1.25, 2.1, 2.2, 2.4, 5.2 and 5.8 GHz",
    otherwise="Use the site-general model, site_general_loss_db (in GHz, one floor), or give N to "
    "path_loss_from_coefficients_db",
)
floor_losses = table(
    "floor_loss_table",
    "tables/floor_loss.csv",
    title="Floor penetration loss",
    source="ITU-R P.1238-13, Table 5",
    columns={L_1: "loss_db", L_more: "further_floor_db"},
    keys={building: "building", f: BAND, n: ("fewest_floors", "most_floors")},
    covers=f"{EVERY_USE}; a few floors of an office, apartment or house in other bands",
    otherwise=f"{GIVE_THEM}: the site-general site_general_loss_db is for one floor",
)
shadowing = table(
    "shadowing_table",
    "tables/shadowing.csv",
    title="Standard deviation of shadowing",
    source="ITU-R P.1238-10, part of Table 4",
    columns={sigma: "deviation_db"},
    keys={building: "building", f: BAND},
    covers=f"{EVERY_USE}; office near 0.8, 5.2 and 5.8 GHz",
    otherwise="Use the site-general model, site_general_quantile_db (in GHz, one floor), or give a "
    "deviation to shadowing_margin_db",
)

TRANSCRIBED = "the table, as transcribed"
DWELLING = building.is_("apartment") | building.is_("house")
AS_RESIDENTIAL = {building: "residential"}
AN_OFFICE = {f: 2437, building: "office"}
_ONE_BAND = {f: between(1800, 2000)}
_NEAR, _AWAY = near_tabulated(
    [800, 900, 2100, 2200, 2400, 3500, 5200, 5800],
    PRINTED_RANGES,
    "On one floor, the site-general model, site_general_loss_db, has no bands",
)
# The band below has no figure for these two, so the shared edge takes that of 2.1 GHz.
_FROM_ABOVE = equal(f, const(2000, "MHz")) & (building.is_("factory") | building.is_("corridor"))
TABULATED = (_NEAR & ~_FROM_ABOVE, _AWAY)

_N = power_loss[N]
power_loss_coefficient = equation(
    None,
    N,
    Piecewise(
        (_N, given(_N) | ~(DWELLING | building.is_("residential"))),
        (_N.at(AS_RESIDENTIAL), given(_N.at(AS_RESIDENTIAL))),
        (
            refuse("in this band N differs between homes: give building as apartment or house"),
            given(_N.at({building: "house"})),
        ),
        (_N.at({building: "office"}), otherwise),
    ),
    about="The coefficient N of P.1238-10. A home with no figure of its own takes the office's, "
    "as the source allows. The office figures at 0.8 and 2.2 GHz are for an open plan in line of "
    "sight, and that at 2.1 GHz for a computer room; the corridor is in line of sight.",
    inputs=[f, building],
    valid_if=[TABULATED],
    sampled=_ONE_BAND,
    example=AN_OFFICE,
    checks=[
        computed("21.100000", {f: 2100, building: "factory"}, source=TRANSCRIBED),
        computed("30.000000", {f: 5200, building: "apartment"}, source=TRANSCRIBED),
        computed("28.000000", {f: 2437, building: "apartment"}, source=TRANSCRIBED),
        computed("28.000000", {f: 1900, building: "house"}, source=TRANSCRIBED),
        computed("24.000000", {f: 5800, building: "residential"}, source=TRANSCRIBED),
        computed("33.000000", {f: 900, building: "house"}, source=TRANSCRIBED),
    ],
)

_floors = floor_losses[L_1] + floor_losses[L_more] * (n - 1)
floor_loss = equation(
    None,
    L_f,
    Piecewise(
        (0, equal(n, 0)),
        (_floors.at(AS_RESIDENTIAL), DWELLING & given(floor_losses[L_1].at(AS_RESIDENTIAL))),
        (_floors, otherwise),
    ),
    about="The floor penetration loss of Table 5. It is zero on one floor, in any band. An "
    "apartment's figure is for one concrete wall.",
    inputs=[f, building, n],
    valid_if=[where_needed(equal(n, 0), TABULATED)],
    sampled=_ONE_BAND,
    example={**AN_OFFICE, n: 1},
    checks=[
        computed("26.000000", {f: 3500, building: "office", n: 2}, source=TRANSCRIBED),
        computed("15.000000", {f: 1900, building: "commercial", n: 4}, source=SEPARATE),
        computed("12.000000", {f: 1900, building: "house", n: 3}, source=SEPARATE),
        computed("13.000000", {f: 5200, building: "apartment", n: 1}, source=TRANSCRIBED),
        computed("0.0000000", {f: 28000, building: "factory", n: 0}, source=SEPARATE),
    ],
)

reference_loss = equation(
    None,
    L_0,
    20 * log10(f) - 28,
    about="Loss at a reference distance of 1 m, with free space up to there.",
    empirical=True,
    checks=[computed("39.7371106", {f: 2437}, source=SEPARATE)],
)

site_specific_loss = equation(
    "2",
    L,
    L_0 + N * unit("dB") * log10(d / d_0) + L_f,
    name="site_specific_loss_db",
    about="Median path loss, from the loss at any reference distance.",
    inputs=[L_0, d, N, L_f, d_0],
    defaults={L_f: 0, d_0: 1},
    valid={d: at_least(1)},
    checks=[
        computed("91.5810585", {L_0: 47.3, d: 23.7, N: 31, L_f: 14, d_0: 2.5}, source=SEPARATE)
    ],
    limits=[tends_to(L_0 + L_f, when={d: d_0})],
)

from_coefficients = procedure(
    "path_loss_from_coefficients_db",
    "Median path loss, for a power loss coefficient and a floor loss that the caller gives.",
    inputs=[f, d, N, L_f],
    steps=[reference_loss, site_specific_loss.at({d_0: 1})],
    defaults={L_f: 0},
    valid={f: between(300, 450000)},
    example={f: 28000, d: 25, N: 20},
    checks=[
        computed("96.3543093", {f: 2437, d: 23.7, N: 31, L_f: 14}, source=SEPARATE),
        outside("88.3855", {f: 2114, d: 31.3209, N: 28, L_f: 8}, source=NS_3, absolute=0.001),
    ],
)

path_loss = procedure(
    "path_loss_db",
    "Median path loss in a building, with N from P.1238-10 and the floor loss from Table 5. The "
    "bands, in MHz, are 760 to 840, 855 to 945, 1200 to 1300, 1800 to 2000, 2000 to 2150, 2150 to "
    "2300, 2300 to 2520, 4940 to 5460 and 5510 to 6090. Their edges are radiospec's own, and N "
    "jumps from one to the next. So there is a warning more than 2 % from a tabulated frequency, "
    "except from 1200 to 1300 and 1800 to 2000. site_general_loss_db has no bands.",
    inputs=[f, d, building, n],
    steps=[power_loss_coefficient, floor_loss, from_coefficients],
    defaults={n: 0},
    sampled=_ONE_BAND,
    example={**AN_OFFICE, d: 30, n: 1},
    checks=[
        computed("108.240028", {f: 5785, d: 23.7, building: "office", n: 2}, source=SEPARATE),
        computed("74.2233070", {f: 2437, d: 11.3, building: "house", n: 1}, source=SEPARATE),
        increasing(d),
    ],
)

shadowing_deviation = equation(
    None,
    sigma,
    Piecewise(
        (shadowing[sigma].at(AS_RESIDENTIAL), DWELLING),
        (shadowing[sigma], otherwise),
    ),
    about="The standard deviation of shadowing of P.1238-10. The figure at 0.8 GHz is for an open "
    "office.",
    inputs=[f, building],
    valid_if=[TABULATED],
    sampled=_ONE_BAND,
    example={f: 5200, building: "office"},
    checks=[
        computed("17.000000", {f: 5800, building: "office"}, source=TRANSCRIBED),
        computed("8.0000000", {f: 1900, building: "house"}, source=TRANSCRIBED),
    ],
)

shadowing_margin = reuse(ranges.shadowing_margin, None)
reach = reuse(
    ranges.reach,
    None,
    about="Distance at which the median loss (2) uses up a budget, for coefficients that the "
    "caller gives.",
    valid={f: between(300, 450000), d: at_least(1)},
)
