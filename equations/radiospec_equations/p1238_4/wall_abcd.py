"""A wall's coefficients from its ABCD matrix."""

from radiospec_codegen.language import (
    Abs,
    between,
    computed,
    conditioning,
    equation,
    erratum,
    holds,
    procedure,
    quantity,
    section,
)

from ..common import SEPARATE, f
from .wall_matrices import (
    A,
    B,
    C,
    D,
    Zs,
    betas,
    impedance_n,
    impedance_p,
    normal_wavenumber,
    wall_matrix,
)
from .walls import DOUBLE_GLAZING
from .wave_quantities import (
    AGAINST_TMM,
    COEFFICIENTS,
    PHASE_ROUNDING,
    R_N,
    R_P,
    T_N,
    T_P,
    WALL_INPUTS,
    eta,
    eta_m,
)

section(
    "Appendix",
    "Coefficients from the ABCD matrix",
    doubts=[
        "(18a) and (18c) were only partly legible. They follow (18b) and (18d), which were whole."
    ],
)

Z = quantity(
    "Z",
    "air_impedance",
    "ohm",
    "Wave impedance of the air, for this angle and polarisation",
    kind="complex",
    typical=(200, 700),
)

_A_MATRIX = {A: 1.4 - 0.2j, B: 30 + 210j, C: 0.0004 + 0.0035j, D: 0.3 + 0.1j, Z: 472}
_LOSSLESS = {A: 1.5, B: 200j, C: 0.0035j, D: 0.2, Z: 377}
_SYMMETRIC = (
    "The printed form has 2A for A + D and lacks A - D, which is right only for a wall that is "
    "the same from both sides. For any other it does not conserve energy, and disagrees with (8a) "
    "to (8d)."
)
_KEPT = "A lossless wall returns or passes all the power."

_below, _printed_below = A + D + B / Z + C * Z, 2 * A + B / Z + C * Z
_above, _printed_above = A - D + B / Z - C * Z, B / Z - C * Z
_CANCELS = conditioning("The terms cancel where the reflection vanishes.", absolute=1e-14)

reflection_n = equation(
    "18a",
    R_N,
    _above / _below,
    name="abcd_reflection_n",
    about="Reflection from a wall's matrix, electric field normal to the plane of incidence (TE).",
    inputs=[A, B, C, D, Z],
    conditioning=_CANCELS,
    checks=[computed("-0.141862613-0.626829864j", _A_MATRIX, source=SEPARATE)],
    errata=[
        erratum(
            _SYMMETRIC,
            certainty="translation only",
            printed=_printed_above / _printed_below,
            fails=holds(
                Abs(Abs(R_N) ** 2 + Abs(2 / _below) ** 2 - 1) < 1e-9, when=_LOSSLESS, note=_KEPT
            ),
        )
    ],
)

reflection_p = equation(
    "18b",
    R_P,
    -(_above / _below),
    name="abcd_reflection_p",
    about="Reflection from a wall's matrix, electric field parallel to the plane of incidence "
    "(TM).",
    inputs=[A, B, C, D, Z],
    conditioning=_CANCELS,
    checks=[computed("0.141862613+0.626829864j", _A_MATRIX, source=SEPARATE)],
    errata=[
        erratum(
            _SYMMETRIC,
            certainty="translation only",
            printed=-(_printed_above / _printed_below),
            fails=holds(
                Abs(Abs(R_P) ** 2 + Abs(2 / _below) ** 2 - 1) < 1e-9, when=_LOSSLESS, note=_KEPT
            ),
        )
    ],
)

transmission_n = equation(
    "18c",
    T_N,
    2 / _below,
    name="abcd_transmission_n",
    about="Transmission from a wall's matrix, electric field normal to the plane of incidence "
    "(TE).",
    inputs=[A, B, C, D, Z],
    checks=[computed("0.500644913-0.512070422j", _A_MATRIX, source=SEPARATE)],
    errata=[
        erratum(
            _SYMMETRIC,
            certainty="translation only",
            printed=2 / _printed_below,
            fails=holds(
                Abs(Abs(T_N) ** 2 + Abs(_above / _below) ** 2 - 1) < 1e-9,
                when=_LOSSLESS,
                note=_KEPT,
            ),
        )
    ],
)

transmission_p = equation(
    "18d",
    T_P,
    2 / _below,
    name="abcd_transmission_p",
    about="Transmission from a wall's matrix, electric field parallel to the plane of incidence "
    "(TM).",
    inputs=[A, B, C, D, Z],
    checks=[computed("0.500644913-0.512070422j", _A_MATRIX, source=SEPARATE)],
    errata=[
        erratum(
            _SYMMETRIC,
            certainty="translation only",
            printed=2 / _printed_below,
            fails=holds(
                Abs(Abs(T_P) ** 2 + Abs(_above / _below) ** 2 - 1) < 1e-9,
                when=_LOSSLESS,
                note=_KEPT,
            ),
        )
    ],
)

_betas = normal_wavenumber.at({eta: eta_m})
_LAYERS_N = {betas: _betas, Zs: impedance_n.at({eta: eta_m})}
_LAYERS_P = {betas: _betas, Zs: impedance_p.at({eta: eta_m})}
_WALL_N = {**{x: wall_matrix[x].at(_LAYERS_N) for x in (A, B, C, D)}, Z: impedance_n.at({eta: 1})}
_WALL_P = {**{x: wall_matrix[x].at(_LAYERS_P) for x in (A, B, C, D)}, Z: impedance_p.at({eta: 1})}

abcd_wall_coefficients = procedure(
    "abcd_wall_coefficients",
    "The coefficients of wall_coefficients, by the corrected ABCD method. Its matrices overflow in "
    "metal and beyond about 6000 dB of loss, where it gives NaN and a warning.",
    inputs=WALL_INPUTS,
    steps=[
        reflection_n.at(_WALL_N),
        reflection_p.at(_WALL_P),
        transmission_n.at(_WALL_N),
        transmission_p.at(_WALL_P),
    ],
    outputs=COEFFICIENTS,
    example=DOUBLE_GLAZING,
    sampled={f: between(1, 30)},
    conditioning=PHASE_ROUNDING,
    checks=[*AGAINST_TMM.values()],
)
