"""Quantities of cross-polar discrimination in rain."""

from radiospec_codegen.language import at_most, between, flag, positive, quantity

CPA = quantity(
    r"\mathit{CPA}",
    "attenuation",
    "dB",
    "Co-polar attenuation by rain, best taken for circular polarisation",
    domain=positive,
    typical=(3, 60),
)
XPD = quantity(r"\mathit{XPD}", "rain_xpd", "dB", "Cross-polar discrimination in rain")
XPD_1 = quantity(
    r"\mathit{XPD}_1",
    "known_xpd",
    "dB",
    "Cross-polar discrimination at the known frequency",
    typical=(10, 45),
)
XPD_2 = quantity(
    r"\mathit{XPD}_2",
    "scaled_xpd",
    "dB",
    "Cross-polar discrimination at the wanted frequency, for the same percentage of time",
)
U_0 = quantity(
    "U_0",
    "rain_xpd_constant",
    "dB",
    "Constant U_0 of the discrimination in rain: 15 dB on average and 9 dB at the least, "
    "measured in fades of over 15 dB",
    typical=(9, 20),
)
U = quantity(
    "U",
    "rain_xpd_intercept",
    "dB",
    "Cross-polar discrimination at a rain attenuation of 1 dB",
    typical=(40, 60),
)
V = quantity(
    "V",
    "rain_xpd_slope",
    "dB",
    "Discrimination lost to a tenfold rain attenuation",
    domain=positive,
    typical=(19, 23),
)
A_p = quantity(
    "A_p",
    "equivalent_attenuation",
    "dB",
    "Rain attenuation at which cross-polar interference breaks the link",
    domain=positive,
    typical=(5, 60),
)
m = quantity(
    "m",
    "rain_xpd_parameter",
    "",
    "Parameter m of the cross-polar outage in rain",
    domain=at_most(40.3075),
    typical=(0, 29),
)
n = quantity(
    "n",
    "rain_xpd_exponent",
    "",
    "Base-10 logarithm of the cross-polar outage in rain, in percent of the year",
    typical=(-3, 0),
)
P_XPR = quantity(
    r"P_{\mathrm{XPR}}",
    "rain_cross_polar_outage_probability",
    "",
    "Probability, over an average year, of outage by cross-polar interference in rain",
    domain=between(0, 1),
    typical=(1e-5, 1e-2),
)
xpd_is_upper_bound = flag(
    r"\mathrm{upper}_{\mathrm{XPR}}",
    "cross_polar_is_upper_bound",
    "Whether the cross-polar outage is rarer than the method reaches, so that the true one is less",
)
xpd_is_lower_bound = flag(
    r"\mathrm{lower}_{\mathrm{XPR}}",
    "cross_polar_is_lower_bound",
    "Whether the cross-polar outage is more common than the method reaches, so that the true one "
    "is more",
)
