"""The availability of a link."""

from radiospec_codegen.language import (
    Definition,
    Min,
    Step,
    between,
    holds,
    increasing,
    let,
    procedure,
    section,
)

from ..common import d, f, latitude, tilt, worked_cases
from . import link_quantities as link
from .budget import BUDGET_INPUTS, MARGIN_STEPS, ONE_MARGIN, OPTIONAL_BUDGET, RADIO
from .clear_air import DIVERSITY_DEFAULTS, PROTECTED, SITE, clear_air
from .combined_outage import ALL_YEAR, EQUIPMENT_DEFAULTS, available_share, outage_time
from .link_quantities import (
    F_given,
    M,
    P_rx,
    P_t,
    P_tx,
    at_least,
    is_counted,
    is_extrapolated,
    minutes,
    p_clear,
    p_most,
    p_out,
    p_wet,
    two_way,
)
from .precipitation import SNOW_ABOUT, SNOW_DEFAULTS, precipitation
from .quantities import dN_1, h_e, h_r, s_a
from .rain_quantities import P_0, R_001, h_rainm

section(
    "7",
    "Availability of a link",
    "The Recommendation ends with a clear-air total for the worst month and a rain total for the "
    "year. This method converts the first to the year, and then adds them.",
)


def availability_steps(clear_air: Definition, precipitation: Definition) -> list[Step | Definition]:
    """From the budget, and an edition's two totals of outage, to the availability."""
    return [
        *MARGIN_STEPS,
        *(let(result, clear_air[result]) for result in (P_t, p_clear)),
        *(
            let(result, precipitation[result])
            for result in (p_wet, p_most, is_extrapolated, is_counted)
        ),
        let(p_out, Min(p_clear + p_wet, ALL_YEAR)),
        available_share,
        outage_time,
        let(at_least, ALL_YEAR - Min(p_clear + p_most, ALL_YEAR)),
        let(
            two_way,
            ALL_YEAR - Min(2 * p_clear + p_wet, ALL_YEAR),
            "Multipath fades the two directions at different times, and rain both at once",
        ),
    ]


ABOUT = (
    "Availability of a link, from its budget or its fade margin. Give `fade_margin_db`, or the "
    "power, both gains and the threshold. Selective outage counts if a signature is given, "
    "cross-polar outage if `antenna_xpd_db` and `carrier_to_interference_db` are, and diversity if "
    "`rx_antenna_spacing_m` or `frequency_separation_ghz` is. `availability_percent` is the "
    "estimate for one direction, with the rain law extrapolated beyond its 0.001 to 1 % of the "
    "year where need be; `availability_at_least_percent` does not rest on that."
)
COUNTS_CLEAR_AIR = (
    "The Recommendation assigns clear-air outage mostly to error performance, and rain to "
    "availability. Here both count against availability."
)
TWO_WAYS = (
    "The Recommendation treats one direction. The two-way figure follows planners' practice, and "
    "takes both directions to have the same frequency and margin."
)
DOUBTS = [COUNTS_CLEAR_AIR, TWO_WAYS]
RESULTS = [
    link.availability,
    at_least,
    two_way,
    p_out,
    minutes,
    p_clear,
    p_wet,
    P_t,
    M,
    P_rx,
    is_extrapolated,
    is_counted,
]
OPTIONS = {**EQUIPMENT_DEFAULTS, **DIVERSITY_DEFAULTS, **SNOW_DEFAULTS}
PROPERTIES = [
    increasing(P_tx, output=link.availability),
    holds((at_least <= link.availability) & (two_way <= link.availability)),
]

PATH = [d, f, h_e, h_r, dN_1, s_a, latitude, R_001, tilt]
CLIMATE = {**SITE, R_001: 42, tilt: 90}
HOP = {d: 17, f: 18, **CLIMATE}
SNOW = {h_rainm: 1540, P_0: 4.3}
ORDINARY = {d: between(8, 40), f: between(8, 25), dN_1: between(-500, -150), R_001: between(15, 80)}
INPUTS = [*PATH, *BUDGET_INPUTS, *OPTIONS]

availability = procedure(
    "availability",
    f"{ABOUT} {SNOW_ABOUT}",
    inputs=INPUTS,
    defaults={**OPTIONAL_BUDGET, **OPTIONS},
    steps=availability_steps(clear_air, precipitation),
    outputs=RESULTS,
    requires=ONE_MARGIN,
    doubts=DOUBTS,
    featured=3,
    plot=[d, f, p_out],
    example={**HOP, **RADIO},
    sampled={**ORDINARY, **PROTECTED, F_given: None},
    checks=[
        *worked_cases("checks/availability.csv", inputs=INPUTS, result=RESULTS),
        *PROPERTIES,
    ],
)
