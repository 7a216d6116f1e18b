"""How many rain fades there are."""

from radiospec_codegen.language import equation, non_negative, positive, quantity, section

from .rain_quantities import worked

A = quantity("A", "attenuation", "dB", "Attenuation by rain", domain=positive, typical=(5, 40))
T = quantity(
    "T(A)",
    "total_duration",
    "s",
    "Total time of the events in which the attenuation is exceeded",
    domain=non_negative,
    typical=(10, 1e5),
)
D_m = quantity(
    "D_m(A)", "mean_duration", "s", "Mean duration of an event", domain=positive, typical=(10, 600)
)
N = quantity(
    "N(A)",
    "event_count",
    "",
    "Number of events in which the attenuation is exceeded",
    domain=non_negative,
)
N_10s = quantity(
    "N_{10s}",
    "rain_events_per_year",
    "",
    "Number of rain fades in a year that last 10 s or more",
    domain=non_negative,
)
a = quantity(
    "a",
    "event_coefficient",
    "",
    "Coefficient a of the event count, fitted to measurements",
    domain=positive,
    typical=(1e4, 1e6),
)
b = quantity(
    "b",
    "event_exponent",
    "",
    "Exponent b of the event count, fitted to measurements",
    typical=(-4, -2),
)

section("2.4.5", "Rain: number of events")

event_count = equation("49", N, T / D_m, checks=[worked("18.529412", {T: 3150, D_m: 170})])

fitted_events = equation(
    "50",
    N_10s,
    a * A**b,
    name="fitted_rain_events_per_year",
    about="Rain fades a year beyond an attenuation that last 10 s or more, from coefficients "
    "measured for that frequency, path length and climate.",
    empirical=True,
    inputs=[A, a, b],
    checks=[worked("83.764466", {A: 17, a: 3.1e5, b: -2.9})],
)

scandinavian_events = equation(
    "51",
    N_10s,
    fitted_events.at({a: 5.7e5, b: -3.4}),
    name="scandinavian_rain_events_per_year",
    about="Rain fades a year beyond an attenuation that last 10 s or more, as measured for one "
    "year on one 15 km path at 18 GHz in Scandinavia. It holds for no other link.",
    example={A: 17},
    checks=[worked("37.354981", {A: 17})],
)
