"""Gain and beamwidth of a dish, and what its surface and its pointing cost."""

from radiospec_codegen.language import (
    between,
    computed,
    const,
    convert,
    decibels,
    equation,
    erratum,
    exp,
    from_decibels,
    from_file,
    holds,
    non_negative,
    pi,
    positive,
    published,
    quantity,
    section,
    tends_to,
)
from radiospec_codegen.language.evidence import Erratum

from ..common import f
from .quantities import SEPARATE, TABLE_4, TABLE_5, TABLE_6, TEXTBOOK, c, loss

D = quantity("D", "diameter", "m", "Diameter of the dish", domain=positive, typical=(1, 70))
eta = quantity(
    r"\eta",
    "aperture_efficiency",
    "",
    "Aperture efficiency",
    domain=between(0, 1, low_open=True),
    typical=(0.4, 0.8),
)
G = quantity("G", "gain", "dBi", "Gain of the dish on its axis", typical=(30, 60))
lam = quantity(r"\lambda", "wavelength", "m", "Wavelength", domain=positive)
sigma = quantity(
    r"\sigma",
    "surface_error",
    "mm",
    "R.m.s. error of the dish's surface",
    domain=non_negative,
    typical=(0.1, 0.6),
)
theta_3 = quantity(
    r"\theta_{3\,\mathrm{dB}}",
    "beamwidth",
    "deg",
    "Full width of the beam at half power",
    domain=between(0, 360, low_open=True),
    typical=(0.2, 3),
)
theta = quantity(
    r"\theta",
    "pointing_error",
    "deg",
    "Angle between the beam's axis and its target",
    domain=between(0, 180),
    typical=(0.001, 0.1),
)
L_sigma = loss(r"L_\sigma", "surface_loss", "Loss from the errors of the surface")
L_p = loss("L_p", "pointing_loss", "Loss from mispointing")

BEAM_FACTOR = const(70, "deg")


def other_beam(printed: str, found: str, diameter: float, frequency: float, source: str) -> Erratum:
    """A tabulated beamwidth that the rule of thumb does not give."""
    return erratum(
        f"{source} has {printed}° for the {diameter} m dish near {frequency} GHz, where this rule "
        f"gives {found}°. The rule is approximate, so the table need not be in error.",
        certainty="suspected",
        fails=published(printed, {D: diameter, f: frequency}, source=source),
    )


section("", "Antennas", "Tabulated bands are checked at their middle.")

wavelength = equation(
    None,
    lam,
    convert(c / f, "m"),
    doubts=[TEXTBOOK],
    checks=[computed("0.0354783974", {f: 8.45}, source=SEPARATE)],
)

dish_gain = equation(
    None,
    G,
    decibels(eta * (pi * D / wavelength) ** 2),
    name="dish_gain_dbi",
    inputs=[D, f, eta],
    doubts=[TEXTBOOK],
    checks=[computed("48.2316690", {D: 3.7, f: 8.45, eta: 0.62}, source=SEPARATE)],
)

surface_loss = equation(
    None,
    L_sigma,
    -decibels(exp(-((4 * pi * convert(sigma, "m") / wavelength) ** 2))),
    about="Loss from the errors of a dish's surface, as a positive number: Ruze's formula.",
    computed_as=decibels(exp(1)) * (4 * pi * convert(sigma, "m") / wavelength) ** 2,
    doubts=[TEXTBOOK],
    checks=[computed("2.19489793", {sigma: 0.53, f: 32}, source=SEPARATE)],
    limits=[tends_to(0, when={sigma: 0})],
)

rough_gain = equation(
    None,
    G,
    dish_gain - surface_loss,
    name="rough_dish_gain_dbi",
    about="Gain of a dish with an imperfect surface. The efficiency is that of a perfect one.",
    doubts=[TEXTBOOK],
    checks=[computed("83.1405627", {D: 70, f: 32, eta: 0.62, sigma: 0.53}, source=SEPARATE)],
)

equation(
    None,
    eta,
    from_decibels(G - rough_gain.at({eta: 1})),
    about="The aperture efficiency that a gain implies, apart from the loss of the surface.",
    inputs=[G, D, f, sigma],
    defaults={sigma: 0},
    example={G: 48.1, D: 3.7, f: 8.45},
    sampled={G: between(40, 46), D: between(3.5, 5), f: between(8, 9)},
    doubts=[
        TEXTBOOK,
        "The Recommendation's efficiencies, if it gives any, were not legible, so its gains cannot "
        "be reproduced. The checks say what each gain of Tables 4 to 7 implies.",
    ],
    checks=[
        from_file(
            "computed",
            "checks/efficiencies.csv",
            inputs={D: "diameter", f: "frequency", G: "gain", sigma: "surface"},
            result="efficiency",
            source=f"the gains of Tables 4 to 7, {SEPARATE}",
        )
    ],
)

equation(
    None,
    f,
    convert(c / (4 * pi * sigma), "GHz"),
    name="peak_gain_frequency_ghz",
    about="The frequency at which a dish with an imperfect surface has its greatest gain.",
    doubts=[TEXTBOOK],
    requires=[(sigma > 0, "the gain of a perfect surface has no peak")],
    checks=[
        # The error is printed to two digits, which leaves the frequency open by 2 %.
        published("100", {sigma: 0.24}, source=TABLE_6, relative=0.02),
        computed("45.0126902", {sigma: 0.53}, source=SEPARATE),
        holds(
            (rough_gain.at({D: 70, eta: 0.6}) > rough_gain.at({D: 70, eta: 0.6, f: 1.001 * f}))
            & (rough_gain.at({D: 70, eta: 0.6}) > rough_gain.at({D: 70, eta: 0.6, f: 0.999 * f})),
            note="The gain is less on either side",
        ),
    ],
    errata=[
        erratum(
            "Table 6 gives the station's greatest gain at 37 GHz, but a surface error of 0.53 mm "
            "puts the peak at 45 GHz.",
            certainty="suspected",
            fails=published("37", {sigma: 0.53}, source=TABLE_6, relative=0.02),
        )
    ],
)

equation(
    None,
    theta_3,
    BEAM_FACTOR * wavelength / D,
    about="Full width of a dish's beam at half power, by the usual rule of thumb.",
    inputs=[D, f],
    doubts=[TEXTBOOK],
    checks=[
        published("0.14", {D: 70, f: 2.115}, source=TABLE_4),
        published("0.13", {D: 70, f: 2.295}, source=TABLE_4),
        published("0.04", {D: 70, f: 7.1675}, source=TABLE_4),
        published("0.01", {D: 70, f: 32.05}, source=TABLE_4),
        published("0.01", {D: 70, f: 34.45}, source=TABLE_4),
        computed("0.671212924", {D: 3.7, f: 8.45}, source=SEPARATE),
    ],
    errata=[
        other_beam("0.03", "0.036", 70, 8.425, TABLE_4),
        other_beam("2.6", "2.68", 3.7, 2.115, TABLE_5),
        other_beam("2.3", "2.47", 3.7, 2.295, TABLE_5),
        other_beam("0.64", "0.791", 3.7, 7.1675, TABLE_5),
        other_beam("0.64", "0.673", 3.7, 8.425, TABLE_5),
        other_beam("0.17", "0.177", 3.7, 32.05, TABLE_5),
        other_beam("0.14", "0.165", 3.7, 34.45, TABLE_5),
    ],
)

equation(
    None,
    L_p,
    const(12, "dB") * (theta / theta_3) ** 2,
    doubts=[TEXTBOOK],
    valid_if=[
        (
            theta <= theta_3,
            "pointing_error_deg exceeds beamwidth_deg, so the target has left the main lobe",
        )
    ],
    checks=[computed("0.201826172", {theta: 0.083, theta_3: 0.64}, source=SEPARATE)],
    limits=[tends_to(3, when={theta: theta_3 / 2}, note="Half power at the beam's edge")],
)

equation(
    None,
    G,
    decibels(eta * (pi * BEAM_FACTOR / (2 * theta)) ** 2),
    name="pointing_limited_gain_dbi",
    about="The largest useful gain for a pointing error: that of a beam whose half-power width "
    "is twice the error.",
    inputs=[theta, eta],
    requires=[(theta > 0, "perfect pointing sets no limit to the gain")],
    doubts=[
        TEXTBOOK,
        "The rule is recalled from a footnote to Table 6 that was not legible. The table is "
        "checked at the customary efficiency of 0.55, which it does not state.",
    ],
    checks=[
        published("55", {theta: 0.15, eta: 0.55}, source=TABLE_6),
        computed("56.4694082", {theta: 0.13, eta: 0.62}, source=SEPARATE),
    ],
    errata=[
        erratum(
            "Table 6 allows the station 75 dBi for 0.005°. The rule that fits the spacecraft gives "
            "84.2 dBi; 75 dBi would need an efficiency of 0.07.",
            certainty="suspected",
            fails=published("75", {theta: 0.005, eta: 0.55}, source=TABLE_6),
        )
    ],
)
