"""Outage from flat multipath fading, on one hop and on hops in tandem, and the number of fades."""

from radiospec_codegen.language import (
    between,
    computed,
    equation,
    erratum,
    non_negative,
    procedure,
    quantity,
    reuse,
    section,
    tends_to,
)

from ..common import SEPARATE, d, f
from ..p530_12 import multipath_outage as earlier
from ..p530_12.multipath_outage import ABOVE_ONE, BELOW_WORST_HOP, MEASURED_HOPS
from ..p530_12.quantities import A, p_year
from .multipath import LINK, ORDINARY
from .other_periods import multipath_annual_percent

N_10s = quantity(
    "N_{10s}",
    "multipath_events_per_year",
    "",
    "Number of multipath fades in a year that last 10 s or more",
    domain=non_negative,
)

section("2.3.6", "Non-selective outage")

flat_outage = reuse(earlier.flat_outage, "28")

section(
    "2.3.7",
    "Multipath fading on hops in tandem",
    "The fit rests on 19 pairs of hops of 33 to 64 km, at 4 and 6 GHz.",
)

tandem_exponent = reuse(earlier.tandem_exponent, "30", valid=MEASURED_HOPS, doubts=[ABOVE_ONE])
tandem_outage = reuse(earlier.tandem_outage, "29", doubts=[BELOW_WORST_HOP])

erratum(
    "(30) has d_A and d_B, which the text never defines. It speaks of d_i and d_(i+1), the "
    "lengths of the two neighbouring hops, and those are used.",
    certainty="official text",
)

section("2.3.8", "Number of multipath fades")

event_count = equation(
    "31",
    N_10s,
    3650 * p_year**0.95,
    name="multipath_event_count",
    about="Number of multipath fades in a year that last 10 s or more, from the percentage of the "
    "year for which their depth is exceeded.",
    empirical=True,
    checks=[computed("159.25186", {p_year: 0.037}, source=SEPARATE)],
    limits=[tends_to(0, when={p_year: 0})],
)

multipath_events = procedure(
    "multipath_events_per_year",
    "Number of multipath fades in a year that exceed a depth on a link for 10 s or more.",
    inputs=multipath_annual_percent.inputs,
    steps=[multipath_annual_percent, event_count],
    valid={f: between(3.7, 29.3), d: between(12.5, 166)},
    example={A: 35, **LINK},
    sampled=ORDINARY,
    checks=[computed("16.412817", {A: 23, **LINK}, source=SEPARATE)],
)
