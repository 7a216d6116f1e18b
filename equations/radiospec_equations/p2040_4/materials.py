"""Permittivity and conductivity of building materials."""

from typing import Any

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    const,
    convert,
    equals,
    equation,
    from_file,
    given,
    holds,
    im,
    j,
    let,
    non_negative,
    option,
    otherwise,
    pi,
    positive,
    procedure,
    quantity,
    section,
    table,
)

from ..common import SEPARATE, f
from ..p1238_4.materials import eta_loss, eta_real
from ..p1238_4.wave_quantities import eta

section(
    "3",
    "Material properties",
    "A row's range says where the measurements lay. For the three grounds it is a hard limit.",
    doubts=[
        "Table 3 was not seen in the Recommendation. Three transcriptions, among them those of "
        "Sionna RT and DiffeRT, agree on every coefficient. Many programs still carry the "
        "different figures of P.2040-1."
    ],
)

_MATERIALS = [
    "vacuum", "concrete", "brick", "plasterboard", "wood", "glass", "clear_acrylic",
    "ceiling_board", "chipboard", "plywood", "marble", "floorboard", "vinyl_tile", "carpet_tile",
    "asphalt_concrete", "metal", "very_dry_ground", "medium_dry_ground", "wet_ground", "air",
]  # fmt: skip
_FITS = [
    "auto", "0.001-100", "0.1-100", "1-10", "1-40", "1-60", "1-100", "50-100", "100-200", "100-400",
    "110-330", "220-300", "220-450", "300-400", "400-450",
]  # fmt: skip

material = option(
    r"\mathrm{material}", "material", "Material; air is vacuum at any frequency", _MATERIALS
)
fit = option(
    r"\mathrm{fit}",
    "fit",
    "The material's row of Table 3, named by its range in GHz. auto takes the first row whose "
    "range holds the frequency, or else the nearest",
    _FITS,
)
a = quantity(
    "a", "permittivity_scale", "", "Real permittivity at 1 GHz", domain=positive, typical=(1, 30)
)
b = quantity(
    "b",
    "permittivity_exponent",
    "",
    "Exponent of the frequency in the permittivity",
    typical=(-0.4, 0),
)
c = quantity(
    "c",
    "conductivity_scale",
    "S/m",
    "Conductivity at 1 GHz",
    domain=non_negative,
    typical=(0.001, 0.3),
)
d = quantity(
    "d",
    "conductivity_exponent",
    "",
    "Exponent of the frequency in the conductivity",
    typical=(0, 2),
)
sigma = quantity(
    r"\sigma", "conductivity", "S/m", "Conductivity", domain=non_negative, typical=(0.01, 5)
)
f_low = quantity(r"f_{\min}", "lowest_frequency", "GHz", "Lowest frequency of the row")
f_high = quantity(r"f_{\max}", "highest_frequency", "GHz", "Highest frequency of the row")
listed = option(r"\mathrm{listed}", "listed", "The material as Table 3 lists it", _MATERIALS)
row = option(r"\mathrm{row}", "row", "The row that is used", _FITS)

fits = table(
    "material_table",
    "tables/materials.csv",
    title="Properties of building materials",
    source="ITU-R P.2040-4, Table 3",
    columns={f_low: "low_ghz", f_high: "high_ghz", a: "a", b: "b", c: "c", d: "d"},
    keys={material: "material", row: "fit"},
    otherwise="Leave fit out, or give it as auto, to have a row chosen",
)
default_fits = table(
    "default_fit_table",
    "tables/default_fits.csv",
    title="The row that is taken when none is named",
    source="radiospec's choice among the rows of ITU-R P.2040-4, Table 3",
    columns={row: "fit"},
    keys={material: "material", f: ("low_ghz", "high_ghz")},
)
overlaps = table(
    "overlap_table",
    "tables/overlaps.csv",
    title="Where two rows of one material overlap",
    source="read from ITU-R P.2040-4, Table 3",
    columns={f_low: "low_ghz"},
    keys={material: "material", f: ("low_ghz", "high_ghz")},
)

EPSILON_0 = const("8.8541878188e-12", "F/m", r"\varepsilon_0")

real_permittivity = equation(
    "57",
    eta_real,
    a * f**b,
    empirical=True,
    inputs=[f, a, b],
    checks=[computed("12.9053565", {f: 4.5, a: 15, b: -0.1}, source=SEPARATE)],
)

conductivity = equation(
    "58",
    sigma,
    c * f**d,
    empirical=True,
    inputs=[f, c, d],
    checks=[computed("0.0916311651", {f: 2.4, c: 0.0462, d: 0.7822}, source=SEPARATE)],
)

loss_permittivity = equation(
    "59",
    eta_loss,
    const(17.98, "GHz*m/S") * sigma / f,
    inputs=[f, sigma],
    doubts=[
        "17.98 rounds 17.9751. Programs that use (9b) instead differ by 0.03 % in the imaginary "
        "part."
    ],
    checks=[computed("2.77191667", {f: 2.4, sigma: 0.37}, source=SEPARATE)],
)

permittivity_from_conductivity = equation(
    "9b",
    eta,
    eta_real - j * convert(sigma / (EPSILON_0 * 2 * pi * f), ""),
    name="permittivity_from_conductivity",
    about="Complex relative permittivity, from its real part and the conductivity.",
    inputs=[f, eta_real, sigma],
    checks=[
        computed("5.24000000-2.77116180j", {f: 2.4, eta_real: 5.24, sigma: 0.37}, source=SEPARATE),
        equals(
            eta_real - j * loss_permittivity,
            relative=3e-4,
            note="(59) is this with a rounded constant.",
        ),
    ],
)

_GROUND = (
    material.is_("very_dry_ground") | material.is_("medium_dry_ground") | material.is_("wet_ground")
)
_AIR = material.is_("air")
_LISTED = {material: listed}
_MEASURED = _AIR | ((fits[f_low] <= f) & (f <= fits[f_high]))
_SAMPLED = {f: between(1, 10), fit: "auto"}
_NO_RULE = (
    "From 100 GHz up, rows of one material overlap and disagree: floorboard at 300 GHz has 3.3, "
    "32 or 34 S/m. No rule for choosing is known. Taking the first row that fits follows Sionna "
    "RT."
)
_SIONNA: dict[str, Any] = {
    "inputs": {material: "material", fit: "fit", f: "frequency_ghz"},
    "source": "NVIDIA's Sionna RT 2.2.0, in single precision",
    "relative": 1e-5,
}
_MATLAB: dict[str, Any] = {
    "inputs": {material: "material", f: "frequency_ghz"},
    "source": "MathWorks' page for buildingMaterialPermittivity (P.2040-3: the same rows)",
    "relative": 5e-5,
}

material_properties = procedure(
    "material_properties",
    "Real permittivity and conductivity of a material, from Table 3.",
    inputs=[material, f, fit],
    steps=[
        let(listed, Piecewise((listed.operand("vacuum"), _AIR), (material, otherwise))),
        let(
            row,
            Piecewise((default_fits[row].at(_LISTED), _AIR | fit.is_("auto")), (fit, otherwise)),
        ),
        let(a, fits[a].at(_LISTED)),
        let(b, fits[b].at(_LISTED)),
        let(c, fits[c].at(_LISTED)),
        let(d, fits[d].at(_LISTED)),
        real_permittivity,
        conductivity,
    ],
    outputs=[eta_real, sigma],
    defaults={fit: "auto"},
    requires=[(~_GROUND | _MEASURED, "the grounds may be used from 1 to 10 GHz only")],
    valid_if=[
        (
            _MEASURED,
            "frequency_ghz is outside the range in which this material was measured, which "
            "MATERIAL_TABLE gives",
        ),
        (
            ~fit.is_("auto") | ~given(overlaps[f_low]),
            "rows of Table 3 overlap and disagree here, and the first was taken: name one of "
            "MATERIAL_TABLE with fit",
        ),
    ],
    sampled=_SAMPLED,
    example={material: "concrete", f: 2.4},
    doubts=[_NO_RULE],
    checks=[
        from_file(
            "outside",
            "checks/materials_sionna.csv",
            result="real_permittivity",
            output=eta_real,
            **_SIONNA,
        ),
        from_file(
            "outside",
            "checks/materials_sionna.csv",
            result="conductivity_s_per_m",
            output=sigma,
            **_SIONNA,
        ),
        from_file(
            "outside",
            "checks/materials_matlab.csv",
            result="real_permittivity",
            output=eta_real,
            **_MATLAB,
        ),
        from_file(
            "outside",
            "checks/materials_matlab.csv",
            result="conductivity_s_per_m",
            output=sigma,
            **_MATLAB,
        ),
        computed("3.16699634", {material: "concrete", f: 140}, source=SEPARATE, output=sigma),
    ],
)

permittivity = procedure(
    "permittivity",
    "Complex relative permittivity of a material at any frequency. Lists of materials and of "
    "frequencies are paired one to one, as any two arrays are. For the layers of a wall use "
    "wall_loss or material_wall_coefficients, which take every layer at every frequency.",
    inputs=[material, f, fit],
    steps=[material_properties, loss_permittivity, let(eta, eta_real - j * eta_loss)],
    defaults={fit: "auto"},
    sampled=_SAMPLED,
    example={material: "concrete", f: 2.4},
    doubts=[_NO_RULE],
    checks=[
        computed("5.24000000-0.68647015j", {material: "concrete", f: 2.4}, source=SEPARATE),
        computed("16.4375183-4.2349150j", {material: "wet_ground", f: 4.5}, source=SEPARATE),
        computed(
            "3.15750000-0.19092401j",
            {material: "floorboard", f: 280, fit: "100-400"},
            source=SEPARATE,
        ),
        computed("1.00000000+0.00000000j", {material: "air", f: 280}, source=SEPARATE),
        holds(im(eta) <= 0),
    ],
)
