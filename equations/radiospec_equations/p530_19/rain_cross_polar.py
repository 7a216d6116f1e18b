"""Loss of cross-polar discrimination in rain."""

from radiospec_codegen.language import erratum, reuse, section

from ..p530_12 import rain as rain_12
from ..p530_12 import rain_cross_polar as earlier
from ..p530_12.rain_cross_polar import BAND, IN_RANGE, RADIO, SCALING_BAND
from ..p530_12.rain_cross_polar_quantities import P_XPR
from ..p530_12.rain_quantities import worked
from .rain import PATH, attenuation_001

section("4.2.1", "Cross-polar discrimination in rain")

erratum("After (111), the text cites (110) where it means (111).", certainty="official text")

discrimination = reuse(earlier.discrimination, "108")
intercept = reuse(earlier.intercept, "109")
slope = reuse(earlier.slope, "110", valid=BAND)
COEFFICIENTS = {earlier.intercept: intercept, earlier.slope: slope}

rain_xpd = reuse(
    earlier.rain_xpd,
    None,
    replacing={**COEFFICIENTS, earlier.discrimination: discrimination},
    checks=earlier.rain_xpd.checks,
)

scaled_xpd = reuse(earlier.scaled_xpd, "111", valid=SCALING_BAND)

section(
    "4.2.2",
    "Cross-polar outage in rain",
    doubts=[
        "(113) and (114) undo the percentage law that P.530-12 has for high latitudes, not this "
        "edition's (34). They are computed as printed."
    ],
)

erratum(
    "After (114), the text speaks of values of p below −3. It means values of n.",
    certainty="official text",
)

equivalent_attenuation = reuse(earlier.equivalent_attenuation, "112")
parameter = reuse(earlier.parameter, "113")
exponent = reuse(earlier.exponent, "114")
outage_probability = reuse(earlier.outage_probability, "115", valid_if=[IN_RANGE])

curve_outage = reuse(
    earlier.curve_outage,
    None,
    replacing={
        **COEFFICIENTS,
        earlier.equivalent_attenuation: equivalent_attenuation,
        earlier.parameter: parameter,
        earlier.exponent: exponent,
        earlier.outage_probability: outage_probability,
    },
    checks=earlier.curve_outage.all_checks,
)

xpd_outage = reuse(
    earlier.xpd_outage,
    None,
    replacing={rain_12.attenuation_001: attenuation_001, earlier.curve_outage: curve_outage},
    checks=[worked("0.00094878573", {**PATH, **RADIO}, output=P_XPR)],
)
