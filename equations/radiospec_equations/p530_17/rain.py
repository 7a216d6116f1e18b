"""Long-term statistics of rain attenuation."""

from radiospec_codegen.language import (
    Piecewise,
    at_most,
    equation,
    from_file,
    holds,
    otherwise,
    outside,
    reuse,
    section,
    tends_to,
)

from ..common import d, f, tilt
from ..p530_12 import rain as rain_12
from ..p530_12.rain_quantities import R_001, RAIN_RANGE, A_p, r, worked
from ..p530_12.rain_quantities import p_year as p
from ..p530_19 import rain as later
from ..p530_19.rain import MATHWORKS, OTHER_READING, PATH, SHORT_HOP, TWO_READINGS, denominator
from ..p838_3.specific_attenuation import alpha

section("2.4.1", "Rain: long-term statistics", "Rain may be neglected below about 5 GHz.")

ITUR = "the Python package itur 0.4.0"
COLUMNS = {
    p: "time_percent",
    d: "distance_km",
    f: "frequency_ghz",
    R_001: "rain_rate_mm_per_h",
    tilt: "tilt_deg",
}

distance_factor = equation(
    "32",
    r,
    Piecewise((2.5, denominator < 0.4), (1 / denominator, otherwise)),
    name="rain_distance_factor",
    about="Effective length of the path in rain, over its true length. It is 2.5 wherever the "
    "denominator is below 0.4, even where that is negative.",
    empirical=True,
    inputs=[d, f, R_001, alpha],
    checks=[
        worked("0.33038943", {d: 45, f: 5, R_001: 42, alpha: 1.6}),
        worked("2.4634315", {d: 0.32, f: 80, R_001: 50, alpha: 0.71}),
        worked("2.5000000", {d: 0.31, f: 80, R_001: 50, alpha: 0.71}),
        worked("2.5000000", {d: 55, f: 2, R_001: 1.2, alpha: 1.07}),
        holds(r <= 2.5),
    ],
)

path_attenuation = reuse(rain_12.path_attenuation, "33")

attenuation_001 = reuse(
    later.attenuation_001,
    None,
    replacing={later.distance_factor: distance_factor, later.path_attenuation: path_attenuation},
    valid={d: at_most(60), f: at_most(100)},
    doubts=["The limits of 60 km and 100 GHz are recalled, and were not confirmed."],
    checks=[worked("0.63578539", {d: 45, f: 5, R_001: 20, tilt: 20}), MATHWORKS],
    limits=[tends_to(0, when={R_001: 0})],
)

weight = reuse(later.weight, "36", doubts=[TWO_READINGS])
factor = reuse(later.factor, "35a")
slope = reuse(later.slope, "35b")
curvature = reuse(later.curvature, "35c")
law = reuse(later.law, "34", valid={p: RAIN_RANGE})

attenuation_ratio = reuse(
    later.attenuation_ratio,
    None,
    replacing={
        later.weight: weight,
        later.factor: factor,
        later.slope: slope,
        later.curvature: curvature,
        later.law: law,
    },
    checks=later.attenuation_ratio.checks,
)

percentage_law = reuse(
    later.percentage_law,
    None,
    replacing={later.attenuation_ratio: attenuation_ratio},
    inputs=later.percentage_law.inputs,
    checks=later.percentage_law.checks,
)

curve_percent = reuse(
    later.curve_percent,
    None,
    replacing={later.attenuation_ratio: attenuation_ratio},
    inputs=later.curve_percent.inputs,
    checks=later.curve_percent.all_checks,
)

rain_attenuation = reuse(
    later.rain_attenuation,
    None,
    replacing={later.attenuation_001: attenuation_001, later.percentage_law: percentage_law},
    checks=[
        from_file(
            "outside",
            "checks/itur_rain.csv",
            inputs=COLUMNS,
            result="attenuation_db",
            source=ITUR,
            relative=1e-11,
        ),
        worked("48.143803", {p: 0.004, **SHORT_HOP, **OTHER_READING}),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)

rain_percent = reuse(
    later.rain_percent,
    None,
    replacing={later.attenuation_001: attenuation_001, later.curve_percent: curve_percent},
    about="Percentage of an average year for which rain on a link exceeds an attenuation. Beyond "
    "the method's 0.001 to 1 % it is NaN with a warning. Without rain it is 0.",
    checks=[
        outside("0.01210318278", {A_p: 30, **PATH}, source=ITUR),
        worked("0.0045090561", {A_p: 12, d: 0.2, f: 80, R_001: 50, tilt: 20}),
    ],
    limits=[tends_to(0, when={R_001: 0})],
)
