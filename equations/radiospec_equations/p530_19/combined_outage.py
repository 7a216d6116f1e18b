"""The link budget, and the totals of outage."""

from radiospec_codegen.language import computed, equation, reuse, section

from ..common import SEPARATE
from ..p530_12 import budget
from ..p530_12 import combined_outage as earlier
from ..p530_12.diversity_quantities import I_ns, P_d
from ..p530_12.link_quantities import P_t
from ..p530_12.quantities import P_XP

section(
    "7",
    "Link budget",
    "The Recommendation takes the fade margin as known. This is the usual sum that gives it, with "
    "free-space loss from P.525 and gases from P.676.",
)

received_level = reuse(budget.received_level, None)
flat_margin = reuse(budget.flat_margin, None)
link_budget = reuse(budget.link_budget, None)

section("7", "Total outage")

clear_air_total = reuse(earlier.clear_air_total, "177")

diversity_total = equation(
    "177",
    P_t,
    P_d + P_XP / I_ns,
    part="with diversity",
    name=earlier.diversity_total.name,
    about=earlier.diversity_total.about,
    doubts=[
        "The text writes I, which is (156) for two receivers. For four it is taken as P_ns/P_dns."
    ],
    checks=[computed("5.61000000e-6", {P_d: 3.71e-6, P_XP: 8.93e-5, I_ns: 47}, source=SEPARATE)],
)

rain_total = reuse(earlier.rain_total, None)
available_share = reuse(earlier.available_share, None)
outage_time = reuse(earlier.outage_time, None)
