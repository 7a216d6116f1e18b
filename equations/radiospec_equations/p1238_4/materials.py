"""Permittivity of building materials: measured values, and a formula for glass."""

from radiospec_codegen.language import (
    between,
    computed,
    const,
    equation,
    j,
    log10,
    non_negative,
    option,
    positive,
    published,
    quantity,
    section,
    table,
)

from ..common import SEPARATE, f
from .wave_quantities import eta

section("7", "Building materials")

material = option(
    r"\mathrm{material}",
    "material",
    "Material. The floorboard is of synthetic resin, and the ceiling board of rock wool",
    [
        "concrete",
        "lightweight_concrete",
        "floorboard",
        "plasterboard",
        "ceiling_board",
        "glass",
        "fibreglass",
    ],
)
eta_real = quantity(
    r"\varepsilon'",
    "real_permittivity",
    "",
    "Real part of the relative permittivity",
    domain=positive,
    typical=(1, 10),
)
eta_loss = quantity(
    r"\varepsilon''",
    "loss_permittivity",
    "",
    "Minus the imaginary part of the relative permittivity",
    domain=non_negative,
    typical=(0.01, 2),
)
n_cr = quantity(
    "n_{cr}", "glass_real_index", "", "Real part of the refractive index of glass", domain=positive
)
n_ci = quantity(
    "n_{ci}",
    "glass_loss_index",
    "",
    "Minus the imaginary part of the refractive index of glass",
    domain=positive,
)
x = quantity("x", "log_frequency", "", "Common logarithm of the frequency in GHz")

measured = table(
    "permittivity_table",
    "tables/permittivity.csv",
    title="Complex permittivity of building materials",
    source="ITU-R P.1238-4, Table 7",
    columns={eta_real: "real", eta_loss: "loss"},
    keys={material: "material", f: "frequency_ghz"},
    otherwise="For other frequencies use glass_permittivity or p2040_4.permittivity",
)

permittivity = equation(
    None,
    eta,
    measured[eta_real] - j * measured[eta_loss],
    about="Complex relative permittivity of a material, at exactly the frequencies of Table 7. "
    "Lists of materials and of frequencies are paired one to one: for a wall of named materials, "
    "use p2040_4.wall_loss.",
    inputs=[material, f],
    sampled={f: 57.5},
    example={material: "concrete", f: 57.5},
    checks=[
        published("7-0.85j", {material: "concrete", f: 1}, source=measured.source, absolute=1e-9),
        published(
            "3.64-0.37j", {material: "floorboard", f: 78.5}, source=measured.source, absolute=1e-9
        ),
    ],
)

glass_real_index = equation("6b", n_cr, 2.60, checks=[computed("2.6000000", {}, source=SEPARATE)])

log_frequency = equation(
    "6d", x, log10(f / const(1, "GHz")), checks=[computed("1.44715803", {f: 28}, source=SEPARATE)]
)

_x = log_frequency
glass_loss_index = equation(
    "6c",
    n_ci,
    10 ** (-1.773 + 0.153 * _x - 0.027 * _x**2 - 0.011 * _x**3 + 0.014 * _x**4),
    empirical=True,
    valid={f: between(0.9, 100)},
    checks=[computed("0.0262987575", {f: 28}, source=SEPARATE)],
)

glass_permittivity = equation(
    "6a",
    eta,
    (glass_real_index - j * glass_loss_index) ** 2,
    name="glass_permittivity",
    about="Complex relative permittivity of glass, from 0.9 to 100 GHz.",
    example={f: 28},
    checks=[
        computed("6.75930838-0.13675354j", {f: 28}, source=SEPARATE),
        published("6.76-0.09j", {f: 1}, source=measured.source),
        published("6.76-0.16j", {f: 57.5}, source=measured.source),
        published("6.76-0.17j", {f: 70}, source=measured.source),
        published("6.76-0.18j", {f: 78.5}, source=measured.source),
        published("6.76-0.19j", {f: 95.9}, source=measured.source),
    ],
)
