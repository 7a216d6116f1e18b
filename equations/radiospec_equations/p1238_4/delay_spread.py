"""Delay spread: measured values, the floor-area law and the exponential profile."""

from radiospec_codegen.language import (
    Piecewise,
    at_most,
    between,
    computed,
    decreasing,
    equation,
    exp,
    holds,
    increasing,
    let,
    log10,
    otherwise,
    positive,
    procedure,
    published,
    quantity,
    section,
    table,
    tends_to,
)

from ..common import SEPARATE
from .bands import NEAR, near_tabulated
from .quantities import BAND, S, building, f

section(
    "4",
    "Delay spread",
    "Table 5 is for omnidirectional antennas, and counts a profile down to 30 dB below its peak.",
    doubts=[
        "The frequencies of Table 5 have no band edges in the source. radiospec takes those of the "
        "path loss tables: 1800 to 2000 MHz, and 4940 to 5460 MHz.",
        NEAR,
    ],
)

t = quantity("t", "delay", "ns", "Delay after the first arrival", typical=(0, 500))
t_max = quantity(
    r"t_{\max}",
    "longest_delay",
    "ns",
    "Longest delay, far above the delay spread",
    domain=positive,
    typical=(1500, 5000),
)
h = quantity(
    "h",
    "delay_profile",
    "",
    "Power at a delay over that of the first arrival",
    domain=between(0, 1),
)
F_s = quantity(
    "F_s", "floor_area", "m**2", "Floor area of the room", domain=positive, typical=(10, 1000)
)
S_low = quantity("S_A", "low", "ns", "A low r.m.s. delay spread that occurs often")
S_median = quantity("S_B", "median", "ns", "The median r.m.s. delay spread")
S_high = quantity("S_C", "high", "ns", "A high r.m.s. delay spread that occurs rarely")
beamwidth = quantity(
    r"\phi",
    "beamwidth",
    "deg",
    "Beamwidth of the receiving antenna; 360 if it is omnidirectional",
    domain=between(0, 360, low_open=True),
)

exponential_profile = equation(
    "2",
    h,
    Piecewise((exp(-t / S), (0 <= t) & (t <= t_max)), (0, otherwise)),
    name="exponential_profile",
    about="The exponential power delay profile, relative to its start.",
    inputs=[t, S, t_max],
    requires=[(S > 0, "rms_delay_spread_ns must be above 0 for a profile to have a shape")],
    checks=[
        computed("0.156118045", {t: 130, S: 70, t_max: 900}, source=SEPARATE),
        computed("2.60743688e-06", {t: 900, S: 70, t_max: 900}, source=SEPARATE),
        computed("0", {t: 900.001, S: 70, t_max: 900}, source=SEPARATE, absolute=1e-12),
        computed("0", {t: -0.001, S: 70, t_max: 900}, source=SEPARATE, absolute=1e-12),
        decreasing(t),
    ],
    limits=[tends_to(1, when={t: 0})],
)

room_delay_spread = equation(
    "3",
    S,
    10 ** ((2.3 * log10(F_s) + 11.0) / 10),
    name="room_delay_spread_ns",
    about="R.m.s. delay spread of a room from its floor area, fitted near 2 GHz. Its error has a "
    "median of -1.6 ns and a standard deviation of 24.3 ns.",
    empirical=True,
    valid={F_s: at_most(1000)},
    checks=[computed("44.4067087", {F_s: 240}, source=SEPARATE), increasing(F_s)],
)

measured = table(
    "delay_spread_table",
    "tables/delay_spread.csv",
    title="R.m.s. delay spread",
    source="ITU-R P.1238-4, Table 5",
    columns={S_low: "low_ns", S_median: "median_ns", S_high: "high_ns"},
    keys={building: "building", f: BAND},
    otherwise="room_delay_spread_ns estimates it from the floor area, near 2 GHz",
)

typical_delay_spread = procedure(
    "typical_delay_spread",
    "Low, median and high r.m.s. delay spread of a building, from Table 5.",
    inputs=[f, building],
    steps=[
        let(S_low, measured[S_low]),
        let(S_median, measured[S_median]),
        let(S_high, measured[S_high]),
    ],
    outputs=[S_low, S_median, S_high],
    valid_if=[near_tabulated([1900, 5200])],
    sampled={f: between(1800, 2000)},
    example={f: 1900, building: "office"},
    checks=[
        published(
            "20",
            {f: 1900, building: "residential"},
            source=measured.source,
            output=S_low,
            absolute=1e-9,
        ),
        published(
            "75",
            {f: 5200, building: "office"},
            source=measured.source,
            output=S_median,
            absolute=1e-9,
        ),
        published(
            "500",
            {f: 1900, building: "commercial"},
            source=measured.source,
            output=S_high,
            absolute=1e-9,
        ),
        holds((S_low < S_median) & (S_median < S_high)),
    ],
)

by_beam = table(
    "beam_delay_spread_table",
    "tables/beam_delay_spread.csv",
    title="R.m.s. delay spread at 60 GHz, by the receiver's beamwidth",
    source="ITU-R P.1238-4, Table 6",
    columns={S: "spread_ns"},
    keys={beamwidth: "beamwidth_deg"},
)

beam_delay_spread = equation(
    None,
    S,
    by_beam[S],
    name="beam_delay_spread_ns",
    about="The 90th percentile of the r.m.s. delay spread at 60 GHz, from Table 6: ray tracing in "
    "an empty office of 13.5 m by 7.8 m, with an omnidirectional transmitter.",
    sampled={beamwidth: 60},
    checks=[
        published("17", {beamwidth: 360}, source=by_beam.source, absolute=1e-9),
        published("5", {beamwidth: 10}, source=by_beam.source, absolute=1e-9),
    ],
)
