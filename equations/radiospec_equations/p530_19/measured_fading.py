"""The geoclimatic factor from measured fading."""

from radiospec_codegen.language import (
    computed,
    equation,
    from_decibels,
    let,
    log10,
    procedure,
    reuse,
    section,
)

from ..common import SEPARATE
from ..p530_12 import measured_fading as earlier
from ..p530_12.measured_fading import A_1, p_1
from ..p530_12.quantities import K
from .deep_fades import (
    dN_75,
    h_t,
    log_K,
    lower_altitude,
    mean_clearance,
    path_inclination,
    subrefraction_parameter,
)
from .multipath import ORDINARY, occurrence_factor

MEASURED = {**earlier.MEASURED, h_t: 31, dN_75: 23}

section(
    "Attachment",
    "The geoclimatic factor from measurements",
    "Average the worst month of each year, with fades counted from the long-term median. Take the "
    "point at which that distribution turns straight, with a slope within 3 or 4 dB of 10 dB a "
    "decade, and solve the deep-fade law for K.",
)

measured_factor = procedure(
    "measured_geoclimatic_factor",
    "Geoclimatic factor, from one point of a measured deep-fade tail.",
    inputs=[*earlier.measured_factor.inputs, h_t, dN_75],
    steps=[
        path_inclination,
        lower_altitude,
        mean_clearance,
        subrefraction_parameter,
        let(K, p_1 / occurrence_factor.at({K: 1}) * from_decibels(A_1), "(7) solved for K"),
    ],
    example=MEASURED,
    sampled=ORDINARY,
    checks=[computed("7.7742892e-6", MEASURED, source=SEPARATE)],
)

measured_log_factor = equation(
    None,
    log_K,
    log10(measured_factor),
    name="measured_log_geoclimatic_factor",
    about="Logarithm of the geoclimatic factor, as the multipath methods take it, from one point "
    "of a measured deep-fade tail.",
    example=MEASURED,
    sampled=ORDINARY,
    checks=[computed("-5.1093393", MEASURED, source=SEPARATE)],
)

mean_factor = reuse(earlier.mean_factor, None)
