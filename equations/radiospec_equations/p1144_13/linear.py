"""A point's position on a grid, and bilinear interpolation between the four nodes around it."""

from radiospec_codegen.language import (
    Abs,
    Max,
    Min,
    at_least,
    between,
    computed,
    const,
    equals,
    equation,
    floor,
    mod,
    non_negative,
    positive,
    quantity,
    section,
    tends_to,
)

from ..common import SEPARATE, latitude, longitude

section("1b", "Bilinear interpolation")

lat_0 = quantity(r"\xi_0", "first_latitude", "deg", "Latitude of the first row", typical=(-90, 90))
lon_0 = quantity(
    r"\zeta_0", "first_longitude", "deg", "Longitude of the first column", typical=(-180, 0)
)
lat_step = quantity(
    r"\Delta\xi",
    "latitude_step",
    "deg",
    "Step from row to row: negative where the rows run southwards",
    typical=(-1.5, -0.1),
)
lon_step = quantity(
    r"\Delta\zeta",
    "longitude_step",
    "deg",
    "Step from column to column, eastwards",
    domain=positive,
    typical=(0.1, 1.5),
)
r = quantity("r", "row", "", "Fractional row of the point, from 0", typical=(0, 4))
c = quantity("c", "column", "", "Fractional column of the point, from 0", typical=(0, 4))
x = quantity("x", "position", "", "Fractional row or column of the point, from 0", typical=(0, 120))
n = quantity(
    "n",
    "nodes",
    "",
    "Number of rows or columns of the grid",
    kind="integer",
    domain=at_least(2),
    typical=(121, 1441),
)
X = quantity("X", "cell", "", "Row or column at which the point's cell starts", domain=non_negative)
w = quantity("w", "offset", "", "How far the point lies through its cell", domain=between(0, 1))
R = quantity("R", "cell_row", "", "Row at which the point's cell starts", domain=non_negative)
C = quantity("C", "cell_column", "", "Column at which the point's cell starts", domain=non_negative)
u = quantity(
    "u",
    "row_offset",
    "",
    "How far the point lies from row R to the next: r − R",
    domain=between(0, 1),
)
v = quantity(
    "v",
    "column_offset",
    "",
    "How far the point lies from column C to the next: c − C",
    domain=between(0, 1),
)
I_00 = quantity("I_{R,C}", "first_node", "", "Value in row R and column C", typical=(1, 100))
I_10 = quantity(
    "I_{R+1,C}", "next_row_node", "", "Value in row R + 1 and column C", typical=(1, 100)
)
I_01 = quantity(
    "I_{R,C+1}", "next_column_node", "", "Value in row R and column C + 1", typical=(1, 100)
)
I_11 = quantity(
    "I_{R+1,C+1}", "opposite_node", "", "Value in row R + 1 and column C + 1", typical=(1, 100)
)
I = quantity("I", "interpolated", "", "Value at the point")

row = equation(
    None,
    r,
    (latitude - lat_0) / lat_step,
    requires=[(Abs(lat_step) > 0, "the step in latitude is 0")],
    checks=[computed("25.6666667", {latitude: 51.5, lat_0: 90, lat_step: -1.5}, source=SEPARATE)],
)

column = equation(
    None,
    c,
    mod(longitude - lon_0, const(360, "deg")) / lon_step,
    about="Fractional column of the point, from 0, on a grid that goes once round the Earth.",
    checks=[
        computed("239.906667", {longitude: -0.14, lon_0: 0, lon_step: 1.5}, source=SEPARATE),
        computed("767.200000", {longitude: 12.3, lon_0: -179.5, lon_step: 0.25}, source=SEPARATE),
        computed("399.120000", {longitude: 279.78, lon_0: -180, lon_step: 0.25}, source=SEPARATE),
    ],
)

cell = equation(
    None,
    X,
    Max(Min(floor(x), n - 2), 0),
    about="Row or column at which a point's cell starts. A point on the last one belongs to the "
    "cell before it, so that no node beyond the grid is read.",
    checks=[
        computed("25.0000000", {x: 25.7, n: 121}, source=SEPARATE),
        computed("119.000000", {x: 120, n: 121}, source=SEPARATE),
        computed("0.00000000", {x: -0.3, n: 121}, source=SEPARATE),
    ],
)

offset = equation(
    None,
    w,
    Max(Min(x - cell, 1), 0),
    about="How far a point lies through its cell. A point beyond the grid counts as on its edge.",
    checks=[
        computed("0.70000000", {x: 25.7, n: 121}, source=SEPARATE),
        computed("1.00000000", {x: 120.3, n: 121}, source=SEPARATE),
        computed("0.00000000", {x: -0.3, n: 121}, source=SEPARATE),
    ],
)

bilinear = equation(
    None,
    I,
    I_00 * (1 - u) * (1 - v) + I_10 * u * (1 - v) + I_01 * (1 - u) * v + I_11 * u * v,
    name="bilinear",
    about="Value at a point, bilinear between the four nodes of its cell.",
    inputs=[u, v, I_00, I_10, I_01, I_11],
    checks=[
        computed(
            "7.2600000", {u: 0.3, v: 0.8, I_00: 2, I_10: 5, I_01: 7, I_11: 11.5}, source=SEPARATE
        ),
        equals(I_00, when={I_10: I_00, I_01: I_00, I_11: I_00}, note="The weights sum to 1"),
    ],
    limits=[
        tends_to(I_00, when={u: 0, v: 0}),
        tends_to(I_10, when={u: 1, v: 0}),
        tends_to(I_01, when={u: 0, v: 1}),
        tends_to(I_11, when={u: 1, v: 1}),
    ],
)
