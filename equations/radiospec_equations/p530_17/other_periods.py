"""Multipath fading in an average year."""

from radiospec_codegen.language import computed, reuse, section

from ..common import SEPARATE, latitude
from ..p530_12 import other_periods as earlier
from ..p530_12.multipath import LINK, MONOTONIC, QUICK_LINK
from ..p530_12.quantities import A, p
from .multipath import REFITTED

section(
    "2.3.4",
    "Multipath fading in an average year",
    doubts=["The conversion, and the numbers of its equations, are taken from P.530-12."],
)

annual_conversion = reuse(earlier.annual_conversion, "24")
annual_deep_fade = reuse(earlier.annual_deep_fade, "25")
annual_fade_curve = reuse(earlier.annual_fade_curve, None, valid_if=[MONOTONIC])
annual_fade_curve_depth = reuse(earlier.annual_fade_curve_depth, None, valid_if=[MONOTONIC])

multipath_annual_percent = reuse(
    earlier.multipath_annual_percent,
    None,
    replacing=REFITTED,
    checks=[
        computed("0.00073929713", {A: 37, **LINK, latitude: 52}, source=SEPARATE),
        computed("0.15456243", {A: 13, **LINK, latitude: 52}, source=SEPARATE),
    ],
)

multipath_annual_fade_depth = reuse(
    earlier.multipath_annual_fade_depth,
    None,
    replacing=REFITTED,
    checks=[computed("30.916978", {p: 0.003, **LINK, latitude: 52}, source=SEPARATE)],
)

quick_multipath_annual_percent = reuse(
    earlier.quick_multipath_annual_percent,
    None,
    replacing=REFITTED,
    checks=[computed("0.16464762", {A: 13, **QUICK_LINK, latitude: 52}, source=SEPARATE)],
)

quick_multipath_annual_fade_depth = reuse(
    earlier.quick_multipath_annual_fade_depth,
    None,
    replacing=REFITTED,
    checks=[computed("31.244619", {p: 0.003, **QUICK_LINK, latitude: 52}, source=SEPARATE)],
)
