"""Gain envelopes for interference studies."""

from radiospec_codegen.language import (
    Check,
    Expr,
    Piecewise,
    between,
    continuous,
    equal,
    equation,
    erratum,
    from_file,
    let,
    log10,
    number,
    pi,
    procedure,
    quantity,
    section,
)

from ..common import SEPARATE
from .quantities import D, gamma, wavelength
from .telescopes import ideal_gain_dbi as G_max

phi = quantity(
    r"\varphi",
    "off_axis",
    "deg",
    "Angle from the telescope's axis",
    domain=between(0, 180),
    typical=(1e-6, 10),
)
phi_1 = quantity(
    r"\varphi_1",
    "field_stop",
    "deg",
    "Angle from the axis beyond which the field stop blocks light",
    domain=between(0, 180, low_open=True),
    typical=(0.01, 2),
)
G = quantity("G", "envelope", "dBi", "Envelope of the telescope's gain")

x = D * phi / wavelength
CLEAR = [phi, D, wavelength, phi_1]
OBSCURED = [phi, D, wavelength, gamma, phi_1]
EXAMPLE = {phi: 0.002, D: 0.3, wavelength: 1.064e-6, gamma: 0.1, phi_1: 1}
NARROW_STOP = "field_stop_deg must not be less than the angle at which the side lobes begin"


def angle(factor: Expr) -> Expr:
    """The angle in degrees at which the X of (9) reaches `factor`."""
    return factor * 180 * wavelength / (pi**2 * D)


def main_lobe_leads(greatest_ratio: float) -> list[tuple[Expr, str]]:
    """The warning for an obscuration at which the fit puts its side lobes above the axis."""
    text = (
        f"obscuration_ratio is above {greatest_ratio}, beyond which this envelope's side lobes "
        "rise above its main lobe and it means nothing"
    )
    return [(gamma <= greatest_ratio, text)]


def pattern(main_lobe: Expr, phi_m: Expr, G_1: Expr, phi_r: Expr, side_lobes: Expr) -> Expr:
    return Piecewise(
        (main_lobe, phi <= phi_m),
        (G_1, phi <= phi_r),
        (side_lobes, phi <= phi_1),
        (-10, phi > phi_1),
    )


def values(way: str, aperture: str = "") -> Check:
    """Both sides of every joint, and a point within each piece."""
    columns = {phi: "angle", D: "diameter", wavelength: "wavelength", phi_1: "stop"}
    return from_file(
        "computed",
        "checks/envelopes.csv",
        inputs=columns if aperture == "clear" else {**columns, gamma: "gamma"},
        result="gain",
        where={"way": way, "aperture": aperture} if aperture else {"way": way},
        source=SEPARATE,
    )


section(
    "Annex 2",
    "Gain envelopes for interference studies",
    "Each envelope has four pieces: the main lobe, the level of the first side lobe, the further "
    "side lobes out to the field stop, and −10 dBi beyond.",
    doubts=[
        "Nothing holds the side lobes above −10 dBi: those of a clear 30 cm transmitter pass that "
        "level at 1.03°, and the envelope then steps up at the field stop.",
        "The transmitting envelopes follow the peaks of (9) at the best truncation ratio, but are "
        "no strict bound: (9) rises as much as 1.53 dB above them.",
        "The obscuration ratios beyond which the envelopes warn, 0.63 and 0.79, are worked out "
        "from the formulas and are not printed.",
    ],
)

phi_r = angle(number(5.83))
clear_transmit = equation(
    None,
    G,
    pattern(
        G_max - 0.9 - 4.5e-4 * x**2.5, 0.75 * phi_r, G_max - 25.8, phi_r, G_max + 35 - 30 * log10(x)
    ),
    name="clear_transmit_envelope_dbi",
    about="Envelope of a transmitting telescope with no obscuration: section 1 of Annex 2.",
    empirical=True,
    inputs=CLEAR,
    requires=[(phi_1 >= phi_r, NARROW_STOP)],
    checks=[values("transmit", "clear"), continuous(phi, at=phi_r, absolute=0.01)],
    errata=[
        erratum(
            "The main lobe is said to end where it meets the first side lobe's level, but this "
            "envelope steps up by 0.65 dB there. The other three step by up to 0.5 dB, for "
            "obscuration ratios up to 0.3. All are computed as printed.",
            certainty="translation only",
            fails=continuous(phi, at=0.75 * phi_r, absolute=0.01),
        )
    ],
)

phi_r = angle(5.77 - 2.9 * gamma**2)
obscured_transmit = equation(
    None,
    G,
    pattern(
        G_max - 0.9 + 32 * log10(1 - gamma**2) - (4e-4 + gamma / 2000) * x**2.5,
        (0.71 - 0.5 * gamma) * phi_r,
        G_max + 2.17 + 15 * gamma - 30 * log10(5.77 - 2.9 * gamma**2),
        phi_r,
        G_max + 40 + 15 * gamma - 30 * log10(x),
    ),
    name="obscured_transmit_envelope_dbi",
    about="Envelope of a transmitting telescope with a central obscuration: section 2 of Annex 2.",
    empirical=True,
    inputs=OBSCURED,
    requires=[(phi_1 >= phi_r, NARROW_STOP)],
    valid_if=main_lobe_leads(0.63),
    checks=[values("transmit", "obscured"), continuous(phi, at=phi_r, absolute=0.01)],
)

phi_r = angle(number(5.14))
clear_receive = equation(
    None,
    G,
    pattern(G_max - 6e-4 * x**2.5, 0.65 * phi_r, G_max - 17.5, phi_r, G_max + 42 - 30 * log10(x)),
    name="clear_receive_envelope_dbi",
    about="Envelope of a receiving telescope with no obscuration: section 3 of Annex 2.",
    empirical=True,
    inputs=CLEAR,
    requires=[(phi_1 >= phi_r, NARROW_STOP)],
    checks=[values("receive", "clear")],
    errata=[
        erratum(
            "This envelope steps up by 0.34 dB where the further side lobes begin, while the other "
            "three are continuous there to 0.01 dB. It is computed as printed.",
            certainty="suspected",
            fails=continuous(phi, at=phi_r, absolute=0.01),
        )
    ],
)

obscured_receive = equation(
    None,
    G,
    pattern(
        G_max + 20 * log10(1 - gamma**2) - (6e-4 + gamma / 3000) * x**2.5,
        (0.62 - 0.3 * gamma) * phi_r,
        G_max - 15.15 + 8 * gamma,
        phi_r,
        G_max + 44 + 8 * gamma - 30 * log10(x),
    ),
    name="obscured_receive_envelope_dbi",
    about="Envelope of a receiving telescope with a central obscuration: section 4 of Annex 2.",
    empirical=True,
    inputs=OBSCURED,
    requires=[(phi_1 >= phi_r, NARROW_STOP)],
    valid_if=main_lobe_leads(0.79),
    checks=[values("receive", "obscured"), continuous(phi, at=phi_r, absolute=0.01)],
)

procedure(
    "transmit_envelope_dbi",
    "Envelope of a transmitting telescope's gain: the clear pattern at an obscuration ratio of "
    "0, and the obscured one otherwise. The two do not meet as the obscuration vanishes.",
    inputs=OBSCURED,
    steps=[let(G, Piecewise((clear_transmit, equal(gamma, 0)), (obscured_transmit, gamma > 0)))],
    example=EXAMPLE,
    checks=[values("transmit")],
)

procedure(
    "receive_envelope_dbi",
    "Envelope of a receiving telescope's gain: the clear pattern at an obscuration ratio of 0, "
    "and the obscured one otherwise. The two do not meet as the obscuration vanishes.",
    inputs=OBSCURED,
    steps=[let(G, Piecewise((clear_receive, equal(gamma, 0)), (obscured_receive, gamma > 0)))],
    example={**EXAMPLE, D: 4.2, gamma: 0.2},
    checks=[values("receive")],
)
