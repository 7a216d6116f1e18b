"""Outage by rain."""

from radiospec_codegen.language import (
    Piecewise,
    const,
    decreasing,
    equation,
    erratum,
    holds,
    let,
    otherwise,
    procedure,
    section,
    tends_to,
)

from ..common import d, f, latitude, tilt, worked_cases
from .rain import LINK, attenuation_001, curve_percent, percentage_law, rain_percent
from .rain_quantities import (
    A_001,
    R_001,
    A_p,
    P_rain,
    is_lower_bound,
    is_upper_bound,
    p_rain,
    p_year,
    worked,
)
from .rain_quantities import margin as F

section("2.4.7", "Outage by rain")

erratum(
    "For the flat fade margin the text points to section 2.3.5. It is defined in section 2.3.6.",
    certainty="translation only",
)

OUTCOME = [P_rain, is_upper_bound, is_lower_bound]
BOUNDS = (
    "A margin beyond the method's 0.001 to 1 % of the year gives that end of the range, flagged "
    "as a bound. Without rain the outage is 0, unless the margin is negative."
)
CURVE = {A_001: 27, latitude: 48}

outage_probability = equation(
    "57",
    P_rain,
    p_rain / const(100, "%"),
    about="Probability of outage by rain, from the percentage of the year for which rain exceeds "
    "the fade margin.",
    checks=[worked("0.00037000000", {p_rain: 0.037})],
)

curve_outage = procedure(
    "rain_curve_outage",
    f"Outage by rain at a fade margin, from the attenuation for 0.01 % of the year. {BOUNDS}",
    inputs=[F, A_001, latitude],
    steps=[
        let(is_upper_bound, (A_001 > 0) & (F > percentage_law.at({p_year: 0.001}))),
        let(is_lower_bound, F < percentage_law.at({p_year: 1})),
        let(
            p_rain,
            Piecewise(
                (const(0.001, "%"), is_upper_bound),
                (const(1, "%"), is_lower_bound),
                (curve_percent.at({A_p: F}), otherwise),
            ),
        ),
        outage_probability,
    ],
    outputs=OUTCOME,
    example={F: 35, **CURVE},
    checks=[
        *worked_cases("checks/rain_curve_outage.csv", inputs=[F, A_001, latitude], result=OUTCOME),
        holds(~(is_upper_bound & is_lower_bound)),
        decreasing(F, output=P_rain),
    ],
    limits=[tends_to(0, when={A_001: 0}, output=P_rain)],
)

rain_outage = procedure(
    "rain_outage",
    f"Outage of a link by rain, over an average year. {BOUNDS}",
    inputs=[F, d, f, R_001, tilt, latitude],
    steps=[attenuation_001, curve_outage],
    outputs=OUTCOME,
    example={F: 35, **LINK},
    sampled=rain_percent.sampled,
    checks=[worked("9.4059014e-5", {F: 35, **LINK}, output=P_rain)],
)
