"""Measured delay spreads."""

from radiospec_codegen.language import (
    between,
    computed,
    holds,
    let,
    procedure,
    quantity,
    section,
    table,
)

from ..p1238_4.bands import NEAR, near_tabulated
from ..p1238_4.quantities import BAND, building, f

section(
    "4",
    "Delay spread",
    "Measured with omnidirectional antennas and a resolution of 10 ns.",
    doubts=[
        "This is part of Table 7, from one transcription. The band edges are radiospec's: 5 % to "
        "either side of 3.7 and 5.2 GHz.",
        NEAR,
    ],
)

S_low = quantity("S_{10}", "low", "ns", "R.m.s. delay spread not exceeded at 10 % of locations")
S_median = quantity("S_{50}", "median", "ns", "The median r.m.s. delay spread")
S_high = quantity("S_{90}", "high", "ns", "R.m.s. delay spread not exceeded at 90 % of locations")

measured = table(
    "delay_spread_table",
    "tables/delay_spread.csv",
    title="R.m.s. delay spread",
    source="ITU-R P.1238-13, part of Table 7",
    columns={S_low: "low_ns", S_median: "median_ns", S_high: "high_ns"},
    keys={building: "building", f: BAND},
    otherwise="p1238_4.typical_delay_spread has older figures for 1900 MHz",
)

_TRANSCRIBED = "the table, as transcribed"

typical_delay_spread = procedure(
    "typical_delay_spread",
    "The 10 %, median and 90 % r.m.s. delay spread of a building.",
    inputs=[f, building],
    steps=[
        let(S_low, measured[S_low]),
        let(S_median, measured[S_median]),
        let(S_high, measured[S_high]),
    ],
    outputs=[S_low, S_median, S_high],
    valid_if=[near_tabulated([3700, 5200])],
    sampled={f: between(4940, 5460)},
    example={f: 5200, building: "office"},
    checks=[
        computed(
            "15.000000", {f: 3700, building: "residential"}, source=_TRANSCRIBED, output=S_low
        ),
        computed("60.000000", {f: 5200, building: "office"}, source=_TRANSCRIBED, output=S_median),
        computed(
            "205.00000", {f: 5200, building: "commercial"}, source=_TRANSCRIBED, output=S_high
        ),
        holds((S_low < S_median) & (S_median < S_high)),
    ],
)
