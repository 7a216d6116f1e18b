"""The refractive index of air, and its fall with height."""

from radiospec_codegen.language import (
    at_least,
    at_most,
    between,
    computed,
    const,
    equals,
    equation,
    exp,
    from_file,
    non_negative,
    positive,
    procedure,
    quantity,
    section,
    tends_to,
    unit,
)

from ..common import SEPARATE
from ..p676_13.quantities import UNSATURATED, T, e
from ..p676_13.quantities import p as P_d
from ..p838_3.specific_attenuation import WORKBOOK

section("1", "The refractive index")

P = quantity(
    "P",
    "total_pressure",
    "hPa",
    "Total pressure of the air, as a barometer reads it",
    domain=non_negative,
    typical=(500, 1050),
    plausible=[(at_most(1200), "it may be in Pa")],
)
n = quantity("n", "refractive_index", "", "Radio refractive index", domain=at_least(1))
N = quantity(
    "N", "refractivity", "N_unit", "Radio refractivity", domain=non_negative, typical=(0, 450)
)
N_dry = quantity(
    r"N_{\mathrm{dry}}",
    "dry_refractivity",
    "N_unit",
    "Dry term of the refractivity",
    domain=non_negative,
)
N_wet = quantity(
    r"N_{\mathrm{wet}}",
    "wet_refractivity",
    "N_unit",
    "Wet term of the refractivity",
    domain=non_negative,
)
N_0 = quantity(
    "N_0",
    "sea_level_refractivity",
    "N_unit",
    "Mean refractivity at sea level",
    domain=non_negative,
    typical=(280, 390),
)
N_s = quantity(
    "N_s", "surface_refractivity", "N_unit", "Refractivity at the ground", domain=non_negative
)
h = quantity(
    "h",
    "altitude",
    "km",
    "Altitude above sea level",
    typical=(0, 20),
    plausible=[(between(-0.5, 100), "it may be in metres")],
)
h_s = quantity(
    "h_s",
    "ground_altitude",
    "km",
    "Altitude of the ground above sea level",
    typical=(0, 5),
    plausible=[(between(-0.5, 9), "it may be in metres")],
)
h_0 = quantity(
    "h_0",
    "scale_height",
    "km",
    "Scale height of the refractivity",
    domain=positive,
    typical=(6, 9),
    plausible=[(at_most(100), "it may be in metres")],
)

AIR = {P_d: 870, e: 12.3, T: 271.4}
BAROMETER = {P: 882.3, e: 12.3, T: 271.4}
LAYERS = "../p676_13/checks/layers.csv"
POSSIBLE = (e <= P, "the vapour pressure is above the total pressure")
UNSEEN = "Neither this formula nor its constants were confirmed against ITU's text or figures."
per_kelvin, per_kelvin_squared = "N_unit*K/hPa", "N_unit*K^2/hPa"
dipole_term = const(3.75e5, per_kelvin_squared) * e / T**2

index = equation(
    "1",
    n,
    1 + N / unit("N_unit") * 1e-6,
    checks=[computed("1.000317700000", {N: 317.7}, source=SEPARATE)],
)

dry_term = equation(
    "3",
    N_dry,
    const(77.6, per_kelvin) * P_d / T,
    checks=[computed("248.754606", {P_d: 870, T: 271.4}, source=SEPARATE)],
)

wet_term = equation(
    "4",
    N_wet,
    const(72, per_kelvin) * e / T + dipole_term,
    valid_if=[UNSATURATED],
    example={e: 10, T: 288.15},
    checks=[computed("65.8836036", {e: 12.3, T: 271.4}, source=SEPARATE)],
)

refractivity = equation(
    "2",
    N,
    dry_term + wet_term,
    inputs=[P_d, e, T],
    example={P_d: 1003.25, e: 10, T: 288.15},
    checks=[computed("314.638209", AIR, source=SEPARATE)],
)

total_pressure = equation(
    "5", P, P_d + e, checks=[computed("882.30000", {P_d: 870, e: 12.3}, source=SEPARATE)]
)

dry_pressure = equation(
    None,
    P_d,
    P - e,
    about="Pressure of the dry air, which P.676 takes: (5) solved for it.",
    requires=[POSSIBLE],
    checks=[computed("870.00000", {P: 882.3, e: 12.3}, source=SEPARATE)],
)

from_total_pressure = equation(
    "6",
    N,
    const(77.6, per_kelvin) * P / T - const(5.6, per_kelvin) * e / T + dipole_term,
    name="refractivity_from_total_pressure_n",
    about="Radio refractivity, from the total pressure. It equals (2).",
    inputs=[P, e, T],
    requires=[POSSIBLE],
    valid_if=[UNSATURATED],
    example={P: 1013.25, e: 10, T: 288.15},
    checks=[
        computed("314.638209", BAROMETER, source=SEPARATE),
        equals(refractivity.at({P_d: dry_pressure})),
    ],
)

approximate = equation(
    "7",
    N,
    const(77.6, per_kelvin) / T * (P + const(4810, "K") * e / T),
    name="approximate_refractivity_n",
    about="Radio refractivity, approximately.",
    inputs=[P, e, T],
    requires=[POSSIBLE],
    valid={T: between(223.15, 313.15)},
    checks=[
        computed("314.600777", BAROMETER, source=SEPARATE),
        equals(from_total_pressure, relative=2e-4, when={e: between(0, 2)}),
    ],
    doubts=[UNSEEN, "It is said to be within 0.02 % of (2) from −50 to +40 °C."],
)

index_of_air = procedure(
    "air_refractive_index",
    "Radio refractive index of air, from its total pressure, vapour pressure and temperature.",
    inputs=[P, e, T],
    steps=[from_total_pressure, index],
    example={P: 1013.25, e: 10, T: 288.15},
    checks=[
        from_file(
            "outside",
            LAYERS,
            inputs={P: "total_pressure_hpa", e: "vapour_pressure_hpa", T: "temperature_k"},
            result="refractive_index",
            source=WORKBOOK,
            absolute=1e-14,
        )
    ],
)

GLOBAL = {N_0: 315, h_0: 7.35}

index_at_altitude = equation(
    "11",
    n,
    1 + N_0 / unit("N_unit") * 1e-6 * exp(-h / h_0),
    name="mean_refractive_index",
    about="Long-term mean refractive index at an altitude. The defaults are global means.",
    inputs=[h, N_0, h_0],
    defaults=GLOBAL,
    doubts=[UNSEEN],
    checks=[
        computed("1.00025186277010", {h: 1.7, N_0: 320, h_0: 7.1}, source=SEPARATE),
        computed("1.0002499548051", {h: 1.7}, source=SEPARATE),
    ],
)

surface_refractivity = equation(
    "12",
    N_s,
    N_0 * exp(-h_s / h_0),
    inputs=[h_s, N_0, h_0],
    defaults=GLOBAL,
    doubts=[UNSEEN],
    checks=[computed("251.862770", {h_s: 1.7, N_0: 320, h_0: 7.1}, source=SEPARATE)],
    limits=[tends_to(N_0, when={h_s: 0})],
)
