"""Background light from the sky, stars and planets."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    const,
    continuous,
    convert,
    cos,
    equals,
    equation,
    from_file,
    given,
    let,
    non_negative,
    option,
    otherwise,
    pi,
    positive,
    procedure,
    quantity,
    section,
    sin,
    table,
    unit,
)

from ..common import SEPARATE
from .quantities import RECOMMENDATION, RIGHT_ANGLE, B, D, P_back, gamma, phi, wavelength

sky = option(
    r"\mathrm{sky}",
    "sky",
    "State of the sky; none for a receiver in space",
    ["none", "bright_sunshine", "normal_day", "cloudy_day", "night"],
)
star = option(
    r"\mathrm{star}",
    "star",
    "Star in the field of view",
    [
        "none", "achernar", "aldebaran", "altair", "arcturus", "betelgeuse", "canopus", "capella",
        "pollux", "procyon", "rigel", "rigil_kent", "sirius",
    ],
)  # fmt: skip
planet = option(
    r"\mathrm{planet}",
    "planet",
    "Planet in the field of view",
    ["none", "mercury", "venus", "mars", "jupiter", "saturn", "uranus", "neptune", "pluto"],
)
A_rec = quantity(
    r"A_{\mathrm{rec}}",
    "collecting_area",
    "m^2",
    "Unobscured area of the receiver",
    domain=positive,
    typical=(0.7, 80),
)
Omega = quantity(
    r"\varphi'",
    "field_solid_angle",
    "sr",
    "Solid angle of the field of view",
    domain=non_negative,
    typical=(1e-12, 1e-6),
)
H_sky = quantity(
    r"H_{\mathrm{sky}}",
    "sky_radiance",
    "W/m^2/um/sr",
    "Spectral radiance of the sky",
    domain=non_negative,
    typical=(1e-5, 60),
)
N_star = quantity(
    r"N_{\mathrm{star}}",
    "star_irradiance",
    "W/m^2/um",
    "Spectral irradiance from a star",
    domain=non_negative,
    typical=(1e-9, 4e-8),
)
D_p = quantity(
    "D_p", "planet_diameter", "m", "Diameter of the planet", domain=positive, typical=(2e6, 1.5e8)
)
R_p = quantity(
    "R_p", "planet_distance", "km", "Distance to the planet", domain=positive, typical=(5e7, 5e9)
)
psi = quantity(
    r"\psi",
    "incident_power",
    "W/um",
    "Spectral power of the sunlight that falls on the planet",
    domain=non_negative,
    typical=(1e12, 4e17),
)
chi = quantity(r"\chi", "albedo", "", "Albedo of the planet", domain=between(0, 1))
theta_p = quantity(
    r"\theta_p",
    "planet_angle",
    "rad",
    "Angular diameter of the planet",
    domain=between(0, 2 * RIGHT_ANGLE),
    typical=(1e-6, 3e-4),
)
Omega_p = quantity(
    r"\theta'_p", "planet_solid_angle", "sr", "Solid angle of the planet", domain=non_negative
)
P_sky, P_star, P_planet = (
    quantity(
        rf"P_{{\mathrm{{{name}}}}}",
        f"{name}_power",
        "W",
        f"Power of the light from the {name} at the receiver",
        domain=non_negative,
        typical=(1e-13, 1e-9),
    )
    for name in ("sky", "star", "planet")
)

section(
    "3",
    "Noise: background light",
    "The Recommendation simplifies: a Gaussian beam cut at its 1/e² points, no central "
    "obscuration, plane waves at the receiver, and an Airy disc cut at its first null. Its tables "
    "hold at 283 THz only, and it prefers measured values to them.",
)

skies = table(
    "skies",
    "tables/skies.csv",
    title="Radiance of the sky at 283 THz",
    source=f"{RECOMMENDATION}, Table 3",
    columns={H_sky: "radiance_w_per_m2_per_um_per_sr"},
    keys={sky: "name"},
)
stars = table(
    "stars",
    "tables/stars.csv",
    title="Irradiance from bright stars at 283 THz",
    source=f"{RECOMMENDATION}, Table 4",
    columns={N_star: "irradiance_w_per_m2_per_um"},
    keys={star: "name"},
    doubts=["Capella and Rigil Kent carry the same figure in both translations."],
)
planets = table(
    "planets",
    "tables/planets.csv",
    title="Size, albedo and sunlight of the planets at 283 THz",
    source=f"{RECOMMENDATION}, Table 5",
    columns={D_p: "diameter_m", chi: "albedo", psi: "incident_power_w_per_um"},
    keys={planet: "name"},
)

collecting_area = equation(
    "17",
    A_rec,
    (1 - gamma**2) * pi * D**2 / 4,
    checks=[computed("13.1215246", {gamma: 0.23, D: 4.2}, source=SEPARATE)],
)

field_solid_angle = equation(
    "18a",
    Omega,
    2 * pi * (1 - cos(phi / 2)) * unit("sr"),
    computed_as=4 * pi * sin(phi / 4) ** 2 * unit("sr"),
    checks=[
        computed("0.3809324798515", {phi: 0.7}, source=SEPARATE),
        computed("1.327322896142e-12", {phi: 1.3e-6}, source=SEPARATE),
        computed("1.327322896142e-16", {phi: 1.3e-8}, source=SEPARATE),
    ],
)

equation(
    "18b",
    Omega,
    pi * phi**2 / 4,
    name="narrow_field_solid_angle_sr",
    about="Solid angle of a narrow field of view.",
    checks=[
        computed("0.0038484510", {phi: 0.07}, source=SEPARATE),
        equals(field_solid_angle, when={phi: between(1e-8, 1e-4)}),
    ],
)

sky_power = equation(
    "19",
    P_sky,
    H_sky * A_rec * Omega * B,
    checks=[
        computed(
            "2.08788720e-11", {H_sky: 25.32, A_rec: 13.3, Omega: 3.1e-10, B: 2e-4}, source=SEPARATE
        )
    ],
)

star_power = equation(
    "20",
    P_star,
    N_star * A_rec * B,
    checks=[
        computed("5.55974580e-11", {N_star: 2.09013e-8, A_rec: 13.3, B: 2e-4}, source=SEPARATE)
    ],
)

planet_angle = equation(
    "21",
    theta_p,
    D_p / convert(R_p, "m") * unit("rad"),
    checks=[computed("1.8320000e-5", {D_p: 6778400, R_p: 3.7e8}, source=SEPARATE)],
)

planet_solid_angle = equation(
    "23",
    Omega_p,
    field_solid_angle.at({phi: theta_p}),
    checks=[
        computed("0.3809324798515", {theta_p: 0.7}, source=SEPARATE),
        computed("1.327322896142e-12", {theta_p: 1.3e-6}, source=SEPARATE),
        equals(pi * theta_p**2 / 4, when={theta_p: between(1e-8, 1e-4)}),
    ],
)

MARS = {psi: 1.043e16, chi: 0.25, R_p: 3.7e8, A_rec: 13.3, B: 2e-4}

whole_planet = equation(
    "22a",
    P_planet,
    psi * chi / convert(R_p, "m") ** 2 * A_rec * B,
    name="whole_planet_power_w",
    about="Power of the light from a planet that lies wholly within the field of view.",
    doubts=[
        "As printed, the reflected light fills one steradian and the planet shows no phases. A "
        "diffuse reflector would spread it over about π steradians, so this errs on the high side."
    ],
    checks=[computed("5.06643535e-11", MARS, source=SEPARATE)],
)

partial_planet = equation(
    "22b",
    P_planet,
    whole_planet * Omega / planet_solid_angle,
    name="partial_planet_power_w",
    about="Power of the light from a planet that fills the field of view.",
    checks=[
        computed("5.95831390e-12", {**MARS, Omega: 3.1e-11, theta_p: 1.832e-5}, source=SEPARATE)
    ],
)

planet_power = procedure(
    "planet_power_w",
    "Power of the light from a planet of any apparent size.",
    inputs=[psi, chi, D_p, R_p, A_rec, phi, B],
    steps=[
        planet_angle,
        field_solid_angle,
        let(P_planet, Piecewise((whole_planet, theta_p < phi), (partial_planet, theta_p >= phi))),
    ],
    checks=[
        computed("5.06643535e-11", {**MARS, D_p: 6778400, phi: 1.84e-5}, source=SEPARATE),
        computed("5.05537931e-11", {**MARS, D_p: 6778400, phi: 1.83e-5}, source=SEPARATE),
        continuous(phi, at=planet_angle),
    ],
)

background_power = equation(
    "24",
    P_back,
    P_sky + P_star + P_planet,
    checks=[
        computed(
            "4.2560000e-11", {P_sky: 3.1e-11, P_star: 2.6e-13, P_planet: 1.13e-11}, source=SEPARATE
        )
    ],
)

MEASURED = [H_sky, N_star, psi, chi, D_p]
_sky, _star, _psi, _chi, _D_p = (
    Piecewise((figure, given(figure)), (source[figure], otherwise))
    for figure, source in zip(MEASURED, [skies, stars, planets, planets, planets], strict=True)
)
_NO_SKY = ~given(H_sky) & sky.is_("none")
_NO_STAR = ~given(N_star) & star.is_("none")
_NO_PLANET = planet.is_("none") & ~(given(psi) | given(chi) | given(D_p))
named_planet = planet_power.at({psi: _psi, chi: _chi, D_p: _D_p})

_AT_283_THZ = (const(1.05e-6, "m") <= wavelength) & (wavelength <= const(1.07e-6, "m"))
TABLES_HOLD = [
    (
        is_unused | _AT_283_THZ,
        f"the table of {name} holds at 283 THz only (wavelength_m from 1.05e-6 to 1.07e-6): give "
        f"{' and '.join(figure.key for figure in figures)} at your wavelength",
    )
    for name, figures, is_unused in [
        ("the sky", [H_sky], given(H_sky) | sky.is_("none")),
        ("the stars", [N_star], given(N_star) | star.is_("none")),
        ("the planets", [psi, chi], (given(psi) & given(chi)) | planet.is_("none")),
    ]
]
MEASURED_CASE = {H_sky: 7.3, N_star: 3.1e-9, psi: 4.4e15, chi: 0.31, D_p: 6.9e6}
_RECEIVER = {D: 4.2, gamma: 0.23, phi: 2.1e-5, B: 2e-4, R_p: 1.3e8, **MEASURED_CASE}

background_light = procedure(
    "background_light",
    "Light that a receiver gathers from a sky, a star and a planet. A name takes its figures from "
    "the tables, which hold at 283 THz (1.06 µm) only. At any other wavelength give measured "
    "figures as numbers; each takes the place of the table's.",
    inputs=[D, gamma, phi, B, sky, star, planet, R_p, *MEASURED],
    steps=[
        collecting_area,
        field_solid_angle,
        let(P_sky, Piecewise((0, _NO_SKY), (sky_power.at({H_sky: _sky}), otherwise))),
        let(P_star, Piecewise((0, _NO_STAR), (star_power.at({N_star: _star}), otherwise))),
        let(P_planet, Piecewise((0, _NO_PLANET), (named_planet, otherwise))),
        background_power,
    ],
    outputs=[P_sky, P_star, P_planet, P_back],
    defaults={star: "none", planet: "none", **dict.fromkeys([sky, R_p, *MEASURED])},
    requires=[
        (
            given(sky) | given(H_sky),
            f"give sky by name, which is none for a receiver in space, or give {H_sky.key}",
        ),
        (_NO_PLANET | given(R_p), "a planet needs its planet_distance_km"),
        (
            _NO_PLANET | ~planet.is_("none") | (given(psi) & given(chi) & given(D_p)),
            "name the planet, or give all of incident_power_w_per_um, albedo and planet_diameter_m",
        ),
    ],
    example={D: 4.2, gamma: 0.2, phi: 2e-5, B: 1e-4, sky: "normal_day", planet: "mars", R_p: 3.7e8},
    checks=[
        from_file(
            "computed",
            "checks/background.csv",
            inputs={sky: "sky", star: "star", planet: "planet", phi: "field"},
            fixed={D: 4.2, gamma: 0.23, B: 2e-4, R_p: 3.7e8},
            result="power",
            source=SEPARATE,
            output=P_back,
        ),
        computed("6.63537734e-12", _RECEIVER, source=SEPARATE, output=P_sky),
        computed("8.13534525e-12", _RECEIVER, source=SEPARATE, output=P_star),
        computed("3.31565300e-11", _RECEIVER, source=SEPARATE, output=P_planet),
    ],
)
