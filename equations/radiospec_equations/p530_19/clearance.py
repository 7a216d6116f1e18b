"""Gases, diffraction, clearance over a terrain profile and antenna heights."""

from radiospec_codegen.language import (
    Piecewise,
    computed,
    const,
    equation,
    given,
    increasing,
    let,
    otherwise,
    procedure,
    published,
    reuse,
    section,
)

from ..common import SEPARATE, d
from ..p530_12 import clearance as earlier
from ..p530_12 import diffraction
from ..p530_12.clearance import (
    HEIGHTS,
    LONG_IF_TROPICAL,
    MAIN_AND_DIVERSITY,
    MEDIAN_RULE,
    RULED,
    SITE,
    H,
    H_d,
    H_e,
    k_e,
    n,
    n_e,
)
from ..p530_12.diffraction import DEEP_SHADOW, F_1, SHADOW_LIMIT, h
from ..p530_12.profile import FIXED_POINTS, length
from ..p530_12.reflection_quantities import k

FIGURE_1 = "ITU-R P.530-19, read from Figure 1"
FIGURE_2 = "ITU-R P.530-19, read from Figure 2"

section("2.1", "Attenuation by gases", "It matters above about 10 GHz.")

gas_attenuation = reuse(diffraction.gas_attenuation, "1")

section(
    "2.2.1",
    "Diffraction loss and path clearance",
    "(2) holds for losses above about 15 dB. Figure 1 of the Recommendation extends it down to 6 "
    "dB.",
)

diffraction_loss = reuse(
    diffraction.diffraction_loss,
    "2",
    valid=DEEP_SHADOW,
    doubts=[SHADOW_LIMIT],
    checks=[
        published("20", {h: -8.5, F_1: 17}, source=FIGURE_1),
        published("40", {h: -25.5, F_1: 17}, source=FIGURE_1),
    ],
)
fresnel_radius = reuse(diffraction.fresnel_radius, "3")
earth_bulge = reuse(diffraction.earth_bulge, None, doubts=diffraction.earth_bulge.doubts)

section(
    "2.2.2",
    "Clearance over a terrain profile",
    "Only the profile's points are tested, so it must hold every summit. The two sites are no "
    "obstacles. Above about 13 GHz, add the uncertainty of each obstacle's height to its cover. "
    "Below about 2 GHz, smaller clearances than those of the rules may have to do.",
)

subrefractive_k_factor = equation(
    "4",
    k_e,
    157 / (144 + const(2670, "km") / d),
    about="Effective Earth radius factor exceeded for about 99.9 % of the worst month, in a "
    "continental temperate climate.",
    doubts=["No range is stated. The Recommendation draws the curve from about 19 to 200 km."],
    checks=[
        computed("0.76179192", {d: 43}, source=SEPARATE),
        published("0.80", {d: 50}, source=FIGURE_2),
        published("1.00", {d: 200}, source=FIGURE_2),
        increasing(d),
    ],
)

path_clearance = reuse(earlier.path_clearance, None)
clearance_height = reuse(earlier.clearance_height, None)
subrefractive_clearance = reuse(earlier.subrefractive_clearance, None)

given_or_derived = Piecewise((k_e, given(k_e)), (subrefractive_k_factor.at({d: length}), otherwise))

antenna_heights = procedure(
    "antenna_heights",
    f"{HEIGHTS} Unless it is given, k_e comes from (4).",
    inputs=earlier.antenna_heights.inputs,
    defaults={k_e: None, **clearance_height.defaults},
    steps=[
        MEDIAN_RULE,
        subrefractive_clearance,
        let(H_e, clearance_height.at({n: n_e, k: given_or_derived})),
        *MAIN_AND_DIVERSITY,
    ],
    outputs=earlier.antenna_heights.outputs,
    valid_if=[LONG_IF_TROPICAL],
    example=SITE,
    sampled=FIXED_POINTS,
    checks=[
        computed("87.755432", SITE, source=SEPARATE, output=H_e),
        computed("87.755432", SITE, source=SEPARATE, output=H),
        computed("72.748852", SITE, source=SEPARATE, output=H_d),
        computed("87.845806", RULED, source=SEPARATE, output=H_e),
    ],
)
