"""The melting layer, and how much of a path lies in it."""

from radiospec_codegen.language import (
    Max,
    Min,
    Piecewise,
    Sum,
    Term,
    between,
    const,
    continuous,
    equal,
    equation,
    erratum,
    floor,
    holds,
    non_negative,
    otherwise,
    quantity,
    reuse,
    section,
    table,
)

from ..common import worked_cases
from ..p530_12 import wet_snow as earlier
from ..p530_12.quantities import h_e, h_r
from ..p530_12.rain_quantities import worked
from ..p530_12.wet_snow import RAIN_HEIGHTS, delta_h, h_rain
from ..plausible import ALTITUDE

h_lo = quantity(
    "h_{lo}",
    "lower_altitude",
    "m",
    "Altitude of the lower antenna above sea level",
    typical=(0, 900),
    plausible=ALTITUDE,
)
h_hi = quantity(
    "h_{hi}",
    "upper_altitude",
    "m",
    "Altitude of the higher antenna above sea level",
    typical=(900, 1500),
    plausible=ALTITUDE,
)
s = quantity(
    "s",
    "slice_index",
    "",
    "Slice of the melting layer, 100 m thick, counted down from 1 at the rain height",
    kind="integer",
    domain=between(1, 12),
)
s_lo = quantity("s_{lo}", "lower_antenna_slice", "", "Slice of the lower antenna", kind="integer")
s_hi = quantity("s_{hi}", "upper_antenna_slice", "", "Slice of the higher antenna", kind="integer")
q = quantity("q", "slice_share", "", "Part of the path that lies in a slice")
q_under = quantity(
    r"q_{\mathrm{under}}",
    "under_layer_share",
    "",
    "Part of a path that lies under the melting layer, where the rest reaches into it",
)
g_layer = quantity(
    r"g_{\mathrm{layer}}",
    "layer_melting_multiplier",
    "",
    "What the slices of the melting layer add to the multiplier of a path that spans several",
)
g = quantity(
    "g",
    "path_melting_multiplier",
    "",
    "Attenuation of the path at one rain height, over that by rain alone",
    domain=non_negative,
)

section("2.4.2.1", "Rain with wet snow: the antennas")

lower_altitude = equation(
    "37a",
    h_lo,
    Min(h_e, h_r),
    name="lower_antenna_altitude_m",
    checks=[worked("930.00000", {h_e: 930, h_r: 1270}), worked("270.00000", {h_e: 930, h_r: 270})],
)

upper_altitude = equation(
    "37b",
    h_hi,
    Max(h_e, h_r),
    name="upper_antenna_altitude_m",
    checks=[worked("1270.0000", {h_e: 930, h_r: 1270}), worked("930.00000", {h_e: 930, h_r: 270})],
)

section("2.4.2.3", "Rain with wet snow: variation of the rain height")

rain_heights = table(
    "rain_heights",
    "../p530_12/tables/rain_heights.csv",
    title="Probabilities of 49 rain heights, 100 m apart",
    source="ITU-R P.530-19, Table 2",
    columns=RAIN_HEIGHTS,
)

section("2.4.2.4", "Rain with wet snow: the melting layer")

erratum(
    "The opening sentence looks for the step-by-step method in section 2.4.2.3. It is in 2.4.2.5.",
    certainty="official text",
)

SLICE = const(100, "m")
LAYER = const(1200, "m")
ORDERED = (h_lo <= h_hi, "lower_altitude_m is above upper_altitude_m")
SLOPING = (h_lo < h_hi, "lower_altitude_m must be below upper_altitude_m")
CROSSING = {h_rain: 1540, h_lo: 930, h_hi: 1270}

multiplier = reuse(
    earlier.multiplier,
    "43",
    errata=[
        erratum(
            "The line below the formula measures Δh from the mean rain height. It is measured from "
            "the rain height of the time, as (45a) and (47a) to (49a) show.",
            certainty="official text",
        )
    ],
)

lower_slice = equation(
    "44a",
    s_lo,
    1 + floor((h_rain - h_lo) / SLICE),
    checks=[
        worked("7", {h_rain: 1530, h_lo: 930}),
        worked("6", {h_rain: 1529.5, h_lo: 930}),
    ],
)

upper_slice = equation(
    "44b",
    s_hi,
    1 + floor((h_rain - h_hi) / SLICE),
    checks=[
        worked("4", {h_rain: 1570, h_hi: 1270}),
        worked("-2", {h_rain: 1069.5, h_hi: 1270}),
    ],
)

slice_height = equation(
    ("47a", "48a", "49a"),
    delta_h,
    Piecewise(
        (0.5 * (h_lo - h_rain - SLICE * (s - 1)), equal(s, lower_slice)),
        (0.5 * (h_hi - h_rain - SLICE * s), equal(s, upper_slice)),
        (SLICE * (0.5 - s), otherwise),
    ),
    name="slice_height_m",
    about="Mean height of the path within a slice, from the rain height, for a path that spans "
    "several slices.",
    inputs=[s, h_rain, h_lo, h_hi],
    checks=[
        worked("-285.00000", {s: 3, **CROSSING}),
        worked("-450.00000", {s: 5, **CROSSING}),
        worked("-605.00000", {s: 7, **CROSSING}),
    ],
)

slice_share = equation(
    ("47b", "48b", "49b"),
    q,
    Piecewise(
        (0, (s < upper_slice) | (s > lower_slice)),
        ((h_rain - SLICE * (s - 1) - h_lo) / (h_hi - h_lo), equal(s, lower_slice)),
        ((h_hi - h_rain + SLICE * s) / (h_hi - h_lo), equal(s, upper_slice)),
        (SLICE / (h_hi - h_lo), otherwise),
    ),
    about="Part of the path that lies in a slice, for a path that spans several slices.",
    inputs=[s, h_rain, h_lo, h_hi],
    requires=[SLOPING],
    checks=[
        worked("0.00000000", {s: 2, **CROSSING}),
        worked("0.088235294", {s: 3, **CROSSING}),
        worked("0.29411765", {s: 5, **CROSSING}),
        worked("0.029411765", {s: 7, **CROSSING}),
        worked("0.00000000", {s: 8, **CROSSING}),
    ],
)

touched = (s >= Max(upper_slice, 1)) & (s <= Min(lower_slice, 12))

in_slices = equation(
    ("46a", "46b", "50", "51"),
    g_layer,
    Sum(
        Piecewise((slice_share * multiplier.at({delta_h: slice_height}), touched), (0, otherwise)),
        over=(s, 1, 12),
    ),
    inputs=[h_rain, h_lo, h_hi],
    checks=[
        worked("2.6428742", CROSSING),
        worked("1.4899662", {h_rain: 1540, h_lo: 130, h_hi: 1670}),
    ],
)

under_layer = equation(
    "52",
    q_under,
    Piecewise(((h_rain - LAYER - h_lo) / (h_hi - h_lo), lower_slice > 12), (0, otherwise)),
    inputs=[h_rain, h_lo, h_hi],
    requires=[SLOPING],
    checks=[
        worked("0.13157895", {h_rain: 1540, h_lo: 290, h_hi: 670}),
        worked("0.00000000", {h_rain: 1540, h_lo: 345, h_hi: 670}),
    ],
)


def _from_end_slices() -> Term:
    """The multiplier g, rearranged for speed. The printed form follows.

    Only the two end slices need Γ to be evaluated: that of a whole slice is a constant, and it is
    1 under the layer.
    """
    top, foot = h_rain - h_hi, h_rain - h_lo
    upper_edge, lower_edge = Min(SLICE * upper_slice, foot), SLICE * (lower_slice - 1)
    whole_slices = Max(lower_slice - Max(upper_slice, 12) - 1, 0) + Sum(
        Piecewise(
            (multiplier.at({delta_h: SLICE * (0.5 - s)}), (upper_slice < s) & (s < lower_slice)),
            (0, otherwise),
        ),
        over=(s, 1, 12),
    )
    upper_end = multiplier.at({delta_h: -0.5 * (top + upper_edge)})
    lower_end = multiplier.at({delta_h: -0.5 * (foot + lower_edge)})
    summed = (upper_edge - top) * upper_end + SLICE * whole_slices + (foot - lower_edge) * lower_end
    return Piecewise(
        (1, upper_slice > 12),
        (upper_end, equal(lower_slice, upper_slice)),
        (summed / (h_hi - h_lo), otherwise),
    )


path_multiplier = equation(
    ("45", "45a", "53"),
    g,
    Piecewise(
        (0, lower_slice < 1),
        (1, upper_slice > 12),
        (multiplier.at({delta_h: 0.5 * (h_lo + h_hi) - h_rain}), equal(lower_slice, upper_slice)),
        (in_slices + under_layer, otherwise),
    ),
    computed_as=_from_end_slices(),
    about="The multiplier of the melting layer at one rain height, averaged along the path.",
    inputs=[h_rain, h_lo, h_hi],
    requires=[ORDERED],
    checks=[
        *worked_cases(
            "checks/path_melting_multiplier.csv", inputs=[h_rain, h_lo, h_hi], result=[g]
        ),
        continuous(h_rain, at=h_lo + 3 * SLICE),
        continuous(h_rain, at=h_hi + LAYER),
        holds(g < 3.534, note="It never passes the peak of the multiplier."),
    ],
)
