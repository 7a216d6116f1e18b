"""The steps that read a map of the world at a latitude and a longitude."""

from radiospec_codegen.language import let, number, unit
from radiospec_codegen.language.definitions import Step
from radiospec_codegen.language.tables import Grid

from ..common import latitude, longitude
from . import linear
from .linear import (
    I_00,
    I_01,
    I_10,
    I_11,
    C,
    R,
    c,
    lat_0,
    lat_step,
    lon_0,
    lon_step,
    n,
    r,
    u,
    v,
    x,
)

ARCHIVES = "https://www.itu.int/dms_pubrec/itu-r/rec/p/"
IN_CELL = {latitude: 51.47, longitude: -0.14}
"""Where checks read a map: on no line of any grid, and west of Greenwich."""
MADE_UP = "worked by separate arithmetic from the map's layout and made-up nodes"


def bilinear_steps(
    G: Grid, first_latitude: float, first_longitude: float, step: float
) -> list[Step]:
    """The grid runs from pole to pole and once round the Earth, in steps of `step` degrees."""
    rows, columns = map(number, G.shape)
    scale = unit(G.holds.unit)
    nodes = {I_00: G[R, C], I_10: G[R + 1, C], I_01: G[R, C + 1], I_11: G[R + 1, C + 1]}
    return [
        let(
            r,
            linear.row.at({lat_0: first_latitude, lat_step: -step if first_latitude > 0 else step}),
        ),
        let(c, linear.column.at({lon_0: first_longitude, lon_step: step})),
        let(R, linear.cell.at({x: r, n: rows})),
        let(C, linear.cell.at({x: c, n: columns})),
        let(u, linear.offset.at({x: r, n: rows})),
        let(v, linear.offset.at({x: c, n: columns})),
        let(G.holds, linear.bilinear.at({q: node / scale for q, node in nodes.items()}) * scale),
    ]
