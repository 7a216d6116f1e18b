"""Quantities of a plane wave that meets a wall."""

from radiospec_codegen.language import (
    at_most,
    axis,
    between,
    conditioning,
    const,
    from_file,
    im,
    non_negative,
    quantity,
)

from ..common import f

LIGHT = const(299792458, "m/s", "c")
layers = axis("layers", "m")

theta = quantity(
    r"\theta",
    "incidence",
    "deg",
    "Angle of incidence, from the normal to the surface",
    domain=between(0, 90),
    typical=(0, 89),
)
eta = quantity(
    r"\eta",
    "permittivity",
    "",
    "Complex relative permittivity; a loss is a negative imaginary part",
    kind="complex",
    typical=(1.1, 10),
)
d = quantity(
    "d",
    "thickness",
    "m",
    "Thickness of the layer",
    domain=non_negative,
    typical=(0.001, 0.1),
    plausible=[(at_most(5), "it may be in mm or cm")],
)
eta_m = quantity(
    r"\eta_m",
    "permittivity",
    "",
    "Complex relative permittivity of each layer, the lit one first; a loss is a negative "
    "imaginary part",
    kind="complex",
    axis=layers,
    typical=(1.1, 10),
)
d_m = quantity(
    "d_m",
    "thickness",
    "m",
    "Thickness of each layer",
    domain=non_negative,
    axis=layers,
    typical=(0.001, 0.1),
    plausible=[(at_most(5), "it may be in mm or cm")],
)
cos_m = quantity(
    r"\cos\theta_m",
    "layer_cosine",
    "",
    "Cosine of the angle of refraction in the layer",
    kind="complex",
    typical=(0.3, 1),
)

_N = "electric field normal to the plane of incidence (TE)"
_P = "electric field parallel to the plane of incidence (TM)"
R_N = quantity("R_N", "reflection_n", "", f"Reflected over incident field, {_N}", kind="complex")
R_P = quantity(
    "R_P",
    "reflection_p",
    "",
    f"Reflected over incident field, {_P}; by convention it is minus reflection_n at normal "
    "incidence",
    kind="complex",
)
T_N = quantity(
    "T_N", "transmission_n", "", f"Transmitted over incident field, {_N}", kind="complex"
)
T_P = quantity(
    "T_P", "transmission_p", "", f"Transmitted over incident field, {_P}", kind="complex"
)
COEFFICIENTS = [R_N, R_P, T_N, T_P]
SLAB_INPUTS = [f, theta, eta, d]
WALL_INPUTS = [f, theta, eta_m, d_m]

GAIN_SIGN = (
    "permittivity has a positive imaginary part, which is a gain: time runs as exp(+jωt) here, "
    "so write a loss as 7-0.85j, and conjugate a value from the exp(-iωt) convention"
)
PASSIVE = [(im(eta) <= 0, GAIN_SIGN)]
PASSIVE_LAYERS = [(im(eta_m) <= 0, GAIN_SIGN)]

PHASE_ROUNDING = conditioning(
    "A phase of hundreds of radians is rounded to about 1e-13, and echoes may cancel to a null.",
    absolute=1e-12,
)

A_SLAB = {f: 5.2, theta: 37, eta: 6.5 - 0.43j, d: 0.021}
A_WALL = {
    f: 5.2,
    theta: 37,
    eta_m: [6.5 - 0.43j, 1.2 - 0.1j, 2.25 - 0.03j],
    d_m: [0.021, 0.047, 0.0125],
}

AGAINST_TMM = {
    coefficient: from_file(
        "outside",
        "checks/walls_tmm.csv",
        inputs={
            f: "frequency_ghz",
            theta: "incidence_deg",
            eta_m: ("permittivity_re", "permittivity_im"),
            d_m: "thickness_m",
        },
        result=(f"{coefficient.name}_re", f"{coefficient.name}_im"),
        source="S. Byrnes's tmm 0.2.0, conjugated to exp(+jωt)",
        output=coefficient,
        absolute=1e-10,
    )
    for coefficient in COEFFICIENTS
}
