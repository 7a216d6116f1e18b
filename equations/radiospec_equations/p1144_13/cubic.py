"""Bicubic interpolation between the sixteen nodes around a point."""

from radiospec_codegen.language import (
    Abs,
    Piecewise,
    Sum,
    axis,
    computed,
    const,
    equation,
    otherwise,
    quantity,
    section,
    tends_to,
)

from ..common import SEPARATE
from .linear import I, c, r

section("2", "Bicubic interpolation")

nodes = axis("nodes", "k")
delta = quantity(
    r"\delta", "node_distance", "", "Distance from a node, in rows or columns", typical=(-2.5, 2.5)
)
K = quantity("K", "kernel_weight", "", "Weight of a node in one direction")
i = quantity("i_k", "node_row", "", "Row of each node", axis=nodes, typical=(1, 3))
j = quantity("j_k", "node_column", "", "Column of each node", axis=nodes, typical=(1, 3))
I_k = quantity("I_k", "node_value", "", "Value at each node", axis=nodes, typical=(1, 100))

a, x = const(-0.5, "", "a"), Abs(delta)

kernel = equation(
    None,
    K,
    Piecewise(
        ((a + 2) * x**3 - (a + 3) * x**2 + 1, x <= 1),
        (a * x**3 - 5 * a * x**2 + 8 * a * x - 4 * a, x <= 2),
        (0, otherwise),
    ),
    computed_as=Piecewise(
        ((x - 1) * ((a + 2) * x**2 - x - 1), x <= 1),
        (a * (x - 1) * (x - 2) ** 2, x <= 2),
        (0, otherwise),
    ),
    checks=[
        computed("0.81550000", {delta: -0.3}, source=SEPARATE),
        computed("0.01675950", {delta: 0.97}, source=SEPARATE),
        computed("-0.01411350", {delta: 1.03}, source=SEPARATE),
        computed("-0.0004365000", {delta: -1.97}, source=SEPARATE),
        computed("0.0000000000", {delta: 2.03}, source=SEPARATE),
    ],
    limits=[tends_to(1, when={delta: 0}), tends_to(0, when={delta: 1})],
)

# The nodes of rows and columns 0 to 3 of the surface i² + 3·i·j − j, which must come out exactly.
PLACES = [(row, column) for row in range(4) for column in range(4)]
QUADRATIC = {
    i: [row for row, _ in PLACES],
    j: [column for _, column in PLACES],
    I_k: [row**2 + 3 * row * column - column for row, column in PLACES],
}

bicubic = equation(
    None,
    I,
    Sum(I_k * kernel.at({delta: r - i}) * kernel.at({delta: c - j}), over=nodes),
    name="bicubic",
    about="Value at a point, bicubic between nodes. Give at least the sixteen nodes of the two "
    "rows and two columns on each side of it; "
    "others have no weight. It is exact on a quadratic surface and may overshoot.",
    inputs=[r, c, i, j, I_k],
    example={r: 1.3, c: 1.8, **QUADRATIC},
    checks=[computed("6.91000000", {r: 1.3, c: 1.8, **QUADRATIC}, source=SEPARATE)],
)
