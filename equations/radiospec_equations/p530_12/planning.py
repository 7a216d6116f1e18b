"""The planner's questions: the margin that a link needs, and the longest hop that a radio spans."""

from radiospec_codegen.language import (
    Abs,
    Definition,
    Max,
    Min,
    Piecewise,
    Step,
    Term,
    between,
    conditioning,
    const,
    decreasing,
    equal,
    extrapolated,
    let,
    no_result,
    number,
    otherwise,
    procedure,
    root,
    section,
)

from ..common import d, f, worked_cases
from ..p676_13.attenuation import specific_attenuation as gas_per_km
from .budget import BUDGET_DEFAULTS, RADIO, margin_at_distance
from .clear_air import (
    PROTECTED,
    clear_air,
    is_swamped,
    unprotected,
)
from .clear_air_xpd import NEVER_WORKS
from .combined_outage import ALL_YEAR, EQUIPMENT_DEFAULTS, is_dual
from .diffraction import gamma_a
from .link import DOUBTS
from .link_quantities import (
    G_rx,
    G_tx,
    M,
    P_min,
    P_tx,
    d_max,
    is_extrapolated,
    p_clear,
    p_faded,
    p_min,
    p_out,
    p_unaided,
    p_wet,
    receivers,
    target,
)
from .precipitation import precipitation
from .quantities import dN_1
from .rain import attenuation_001
from .rain_extrapolation import extrapolated_rain, extrapolated_xpd
from .rain_quantities import A_001
from .rain_quantities import margin as F
from .whole_link import CLIMATE, COUNTS_CLEAR_AIR, HOP, OPTIONS, ORDINARY, PATH

TITLE = "Planning for a target availability"
PURPOSE = "These undo the availability of a link: they find where its outage meets the target."

section("7", TITLE, PURPOSE)

OUTAGE_ABOUT = (
    "Percentage of an average year for which one direction of a link is out at a margin, with a "
    "warning where the rain law is extrapolated beyond its range. `availability` gives the same "
    "figure, and also takes diversity and wet snow."
)
RAIN_IN_RANGE = (
    equal(A_001, 0) | ((p_wet >= const(0.001, "%")) & (p_wet <= const(1, "%"))),
    "rain outage lies beyond 0.001 to 1 % of the year, where its law is extrapolated",
)
OUTAGE_DEFAULTS = {**EQUIPMENT_DEFAULTS, p_min: 0}


def total_outage_steps(
    attenuation: Definition, by_fading: Definition, by_xpd: Definition
) -> list[Step | Definition]:
    """Add an edition's outage by rain, with its law extrapolated, to the outage in clear air."""
    counted_rain = Piecewise(
        (0, equal(A_001, 0)),
        (Max(by_fading, by_xpd, p_min), is_dual),
        (Max(by_fading, p_min), otherwise),
    )
    return [attenuation, let(p_wet, counted_rain), let(p_out, Min(p_clear + p_wet, ALL_YEAR))]


OUTAGE_INPUTS = [F, *PATH, *OUTAGE_DEFAULTS]

extrapolated_outage = procedure(
    "extrapolated_outage_percent",
    OUTAGE_ABOUT,
    inputs=OUTAGE_INPUTS,
    defaults=OUTAGE_DEFAULTS,
    steps=[
        let(p_clear, unprotected[p_unaided]),
        *total_outage_steps(attenuation_001, extrapolated_rain, extrapolated_xpd),
    ],
    valid_if=[RAIN_IN_RANGE],
    doubts=DOUBTS,
    example={F: 31, **HOP},
    sampled=ORDINARY,
    checks=[
        *worked_cases(
            "checks/extrapolated_outage_percent.csv", inputs=OUTAGE_INPUTS, result=[p_out]
        ),
        decreasing(F),
    ],
)

UNDOES = (
    "It undoes `availability`, for one direction and with the same options. For a target of "
    "99.999 % or more, or one under 99 %, it warns if the rain law is extrapolated beyond its "
    "range."
)
MARGIN_ABOUT = f"Least flat fade margin with which a link reaches an availability. {UNDOES}"
HOP_ABOUT = (
    "Longest path, from 10 m to 300 km, on which a radio reaches an availability. The altitudes "
    f"stay as given, and clearance is not tested. {UNDOES}"
)
BEYOND_RAIN = (
    "the target is beyond the reach of the rain law, by which rain alone takes more of the year "
    "than the target allows"
)
BEYOND_RADIO = (
    "selective or cross-polar outage, which a flat margin does not lessen, takes more of the year "
    "than the target leaves beside rain"
)
NEAR_100 = conditioning(
    "The allowed outage is the difference of two numbers near 100.", relative=1e-9
)
# The outage can step over the target. This moves an answer to the side that meets it.
SAFE_SIDE = number(1e-11)
DEEPEST, SHORTEST, LONGEST = const(1000, "dB"), const(0.01, "km"), const(300, "km")
ALLOWANCE = let(p_out, ALL_YEAR - target)


def margin_steps(clear_air: Definition, precipitation: Definition) -> list[Step]:
    """The steps that solve for the margin, given an edition's two totals of outage."""
    outage = clear_air[p_clear] + precipitation[p_wet]
    least_rain, least = (extrapolated(x.at({F: DEEPEST})) for x in (precipitation[p_faded], outage))
    margin = Piecewise(
        (no_result(f"no margin is enough: {NEVER_WORKS}"), is_swamped),
        (no_result(f"no margin is enough: {BEYOND_RAIN}"), least_rain > p_out),
        (no_result(f"no margin is enough: {BEYOND_RADIO}"), least > p_out),
        (0, extrapolated(outage.at({F: 0})) <= p_out),
        (root(outage, p_out, (F, 0, DEEPEST), jumps=True) * (1 + SAFE_SIDE), otherwise),
    )
    return [ALLOWANCE, let(M, margin)]


def hop_steps(
    clear_air: Definition,
    precipitation: Definition,
    *,
    limit: Term = LONGEST,
    beyond: Term,
    step_at: Term | None = None,
) -> list[Step]:
    """The steps that solve for a length up to `limit`, or give `beyond` if that meets the target.

    `step_at` is a length just past which the outage is known to step up.
    """
    outage = (clear_air[p_clear] + precipitation[p_wet]).at({F: margin_at_distance})
    least_rain = extrapolated(precipitation[p_faded].at({F: DEEPEST}).at({d: SHORTEST}))
    found = root(outage, p_out, (d, SHORTEST, limit), jumps=True)
    answer = found * (1 - SAFE_SIDE)
    if step_at is not None:
        answer = Piecewise((step_at, Abs(found / step_at - 1) < 1e-12), (answer, otherwise))
    length = Piecewise(
        (no_result(f"no hop is short enough: {NEVER_WORKS}"), is_swamped),
        (no_result(f"no hop is short enough: {BEYOND_RAIN}"), least_rain > p_out),
        (
            no_result("the target is missed even at 10 m"),
            extrapolated(outage.at({d: SHORTEST})) > p_out,
        ),
        (beyond, extrapolated(outage.at({d: limit})) <= p_out),
        (answer, otherwise),
    )
    return [ALLOWANCE, let(gamma_a, gas_per_km), let(d_max, length)]


def within_rain_law(is_beyond: Term) -> tuple[Term, str]:
    """A target that the stated range of the rain law can show needs no warning."""
    is_usual = (target >= const(99, "%")) & (target < const(99.999, "%"))
    return is_usual | ~extrapolated(is_beyond), RAIN_IN_RANGE[1]


def margin_in_range(precipitation: Definition) -> tuple[Term, str]:
    return within_rain_law(precipitation[is_extrapolated].at({F: M}))


def hop_in_range(precipitation: Definition) -> tuple[Term, str]:
    return within_rain_law(
        precipitation[is_extrapolated].at({F: margin_at_distance}).at({d: d_max})
    )


MARGIN_INPUTS = [target, *PATH, *OPTIONS]

required_margin = procedure(
    "required_margin_db",
    MARGIN_ABOUT,
    inputs=MARGIN_INPUTS,
    defaults=OPTIONS,
    steps=margin_steps(clear_air, precipitation),
    valid_if=[margin_in_range(precipitation)],
    doubts=[COUNTS_CLEAR_AIR],
    example={target: 99.99, **HOP},
    sampled={**ORDINARY, **PROTECTED, target: between(95, 99.998)},
    conditioning=NEAR_100,
    checks=worked_cases("checks/required_margin_db.csv", inputs=MARGIN_INPUTS, result=[M]),
)

HOP_INPUTS = [P_tx, G_tx, G_rx, P_min, *BUDGET_DEFAULTS]
NO_LIMIT = no_result("the target is met even at 300 km")
SITE = {f: 18, **CLIMATE, **RADIO}
LONGEST_HOP_INPUTS = [target, *PATH[1:], *HOP_INPUTS, *OPTIONS]

longest_hop = procedure(
    "longest_hop_km",
    HOP_ABOUT,
    inputs=LONGEST_HOP_INPUTS,
    defaults={**BUDGET_DEFAULTS, **OPTIONS},
    steps=hop_steps(clear_air, precipitation, beyond=NO_LIMIT),
    valid_if=[hop_in_range(precipitation)],
    doubts=[COUNTS_CLEAR_AIR],
    example={target: 99.99, **SITE},
    sampled={f: between(8, 25), dN_1: between(-500, -150), receivers: 2},
    conditioning=NEAR_100,
    checks=worked_cases("checks/longest_hop_km.csv", inputs=LONGEST_HOP_INPUTS, result=[d_max]),
)
