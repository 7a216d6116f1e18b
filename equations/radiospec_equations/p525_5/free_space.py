"""Field strength, power flux density and basic transmission loss in free space."""

from radiospec_codegen.language import (
    at_most,
    computed,
    const,
    convert,
    decibels,
    equals,
    equation,
    log10,
    non_negative,
    pi,
    positive,
    procedure,
    quantity,
    section,
    sqrt,
)

from ..common import SEPARATE, d, f

p = quantity(
    "p",
    "eirp",
    "W",
    "Equivalent isotropically radiated power",
    domain=non_negative,
    typical=(0.1, 1000),
)
p_kw = quantity(
    "p",
    "eirp",
    "kW",
    "Equivalent isotropically radiated power",
    domain=non_negative,
    typical=(0.1, 100),
)
d_m = quantity(
    "d", "distance", "m", "Distance from the transmitter", domain=positive, typical=(100, 1e5)
)
f_mhz = quantity(
    "f",
    "frequency",
    "MHz",
    "Frequency",
    domain=positive,
    typical=(30, 1e5),
    plausible=[(at_most(1e6), "it may be in kHz or Hz")],
)
lam = quantity(r"\lambda", "wavelength", "m", "Wavelength", domain=positive, typical=(0.003, 1))
e = quantity(
    "e",
    "field_strength",
    "V/m",
    "Root-mean-square field strength",
    domain=non_negative,
    typical=(1e-4, 1),
)
e_mv = quantity(
    "e", "field_strength", "mV/m", "Root-mean-square field strength", domain=non_negative
)
s = quantity(
    "s", "flux_density", "W/m^2", "Power flux density", domain=non_negative, typical=(1e-9, 1e-3)
)
p_r = quantity(
    "p_r", "received_power", "W", "Power available from an isotropic antenna", domain=non_negative
)
L_bf = quantity(
    "L_{bf}", "free_space_loss", "dB", "Free-space basic transmission loss", typical=(80, 160)
)
L_br = quantity(
    "L_{br}",
    "radar_loss",
    "dB",
    "Free-space basic transmission loss of a radar with one antenna, out and back",
)
sigma = quantity(
    r"\sigma",
    "cross_section",
    "m^2",
    "Radar cross-section of the target",
    domain=positive,
    typical=(0.1, 100),
)
P_t = quantity(
    "P_t",
    "eirp",
    "dBW",
    "Isotropically radiated power",
    typical=(-10, 50),
    plausible=[(at_most(150), "it may be in W")],
)
P_r = quantity("P_r", "received_power", "dBW", "Power received by an isotropic antenna")
E = quantity("E", "field_strength", "dB(µV/m)", "Field strength", typical=(0, 120))
S = quantity("S", "flux_density", "dB(W/m^2)", "Power flux density")

speed_of_light = const(299792458, "m/s", "c")

section("", "Point-to-area links")

field_strength = equation(
    "1",
    e,
    sqrt(const(30, "ohm") * p) / d_m,
    checks=[computed("0.0288845898", {p: 47, d_m: 1300}, source=SEPARATE)],
)

practical_field_strength = equation(
    "2",
    e_mv,
    const(173, "mV/m*km/kW**0.5") * sqrt(p_kw) / d,
    about="Field strength in practical units. The constant is 173.205 before rounding.",
    checks=[
        computed("28.8503894", {p_kw: 4.7, d: 13}, source=SEPARATE),
        equals(convert(field_strength.at({p: p_kw, d_m: d}), "mV/m"), relative=0.0012),
    ],
)

section("", "Point-to-point links")

flux_of_field = equation(
    "3",
    s,
    e**2 / (const(120, "ohm") * pi),
    name="flux_density_of_field_w_per_m2",
    part="from the field",
    about="Power flux density of a plane wave, from its field strength.",
    checks=[computed("2.23082179e-6", {e: 0.029}, source=SEPARATE)],
)

flux_density = equation(
    "3",
    s,
    p / (4 * pi * d_m**2),
    part="from the power",
    checks=[
        computed("2.21310128e-6", {p: 47, d_m: 1300}, source=SEPARATE),
        equals(flux_of_field.at({e: field_strength})),
    ],
)

received_power = equation(
    "4",
    p_r,
    s * lam**2 / (4 * pi),
    checks=[computed("2.50565585e-10", {s: 2.3e-6, lam: 0.037}, source=SEPARATE)],
)

wavelength = equation(
    None,
    lam,
    convert(speed_of_light / f, "m"),
    about="Wavelength in a vacuum.",
    checks=[computed("0.0160316822460", {f: 18.7}, source=SEPARATE)],
)

NEAR = "the distance is under a wavelength, where the law does not hold: check the units of both"
FAR_FIELD = (convert(d, "m") >= wavelength.at({f: f_mhz}), NEAR)

loss_at_wavelength = equation(
    "5",
    L_bf,
    decibels(4 * pi * d_m / lam, 20),
    name="loss_at_wavelength_db",
    about="Free-space basic transmission loss, from distance and wavelength.",
    valid_if=[(d_m >= lam, NEAR)],
    checks=[
        computed("137.8547195", {d_m: 23000, lam: 0.037}, source=SEPARATE),
        equals(decibels(const(1, "W") / received_power.at({s: flux_density.at({p: 1})}))),
    ],
)

free_space_loss = procedure(
    "free_space_loss_db",
    "Free-space basic transmission loss between isotropic antennas: (5), with no rounded constant.",
    inputs=[d, f],
    steps=[wavelength, loss_at_wavelength.at({d_m: d})],
    example={d: 20, f: 18},
    checks=[computed("145.1191721", {d: 23, f: 18.7}, source=SEPARATE)],
)

rounded_loss = equation(
    "6",
    L_bf,
    32.4 + 20 * log10(f_mhz) + 20 * log10(d),
    name="rounded_loss_db",
    about="Free-space loss with the constant 32.448 rounded to 32.4, which is 0.048 dB below (5).",
    empirical=True,
    valid_if=[FAR_FIELD],
    checks=[
        computed("118.4249418", {f_mhz: 870, d: 23}, source=SEPARATE),
        equals(free_space_loss.at({f: f_mhz}), absolute=0.048),
    ],
)

section("", "Radar links")

radar_loss = equation(
    "7",
    L_br,
    103.4 + 20 * log10(f_mhz) + 40 * log10(d) - 10 * log10(sigma),
    empirical=True,
    valid_if=[FAR_FIELD],
    checks=[computed("210.9774813", {f_mhz: 870, d: 23, sigma: 3.7}, source=SEPARATE)],
)

section("", "Conversion formulas")

field_level = equation(
    "8",
    E,
    P_t - 20 * log10(d) + 74.8,
    empirical=True,
    checks=[computed("64.56544328", {P_t: 17, d: 23}, source=SEPARATE)],
)

received_level = equation(
    "9",
    P_r,
    E - 20 * log10(f) - 167.2,
    empirical=True,
    checks=[computed("-128.6368321", {E: 64, f: 18.7}, source=SEPARATE)],
)

loss_of_field = equation(
    "10",
    L_bf,
    P_t - E + 20 * log10(f) + 167.2,
    name="loss_from_field_db",
    about="Free-space basic transmission loss, from the radiated power and the field strength.",
    empirical=True,
    checks=[computed("145.6368321", {P_t: 17, E: 64, f: 18.7}, source=SEPARATE)],
)

flux_level = equation(
    "11", S, E - 145.8, empirical=True, checks=[computed("-81.500000", {E: 64.3}, source=SEPARATE)]
)
