"""Outage with space diversity and with frequency diversity."""

from radiospec_codegen.language import (
    Abs,
    Max,
    Min,
    Piecewise,
    at_least,
    between,
    computed,
    const,
    continuous,
    decreasing,
    equal,
    equation,
    exp,
    from_decibels,
    holds,
    increasing,
    let,
    log10,
    number,
    otherwise,
    procedure,
    section,
    tends_to,
)

from ..common import SEPARATE, d, f, worked_cases
from .clear_air_xpd import multipath_activity, occurrence_fraction
from .diversity_quantities import (
    G_1,
    G_2,
    I,
    I_ns,
    P_d,
    P_dns,
    P_ds,
    S,
    V,
    delta_f,
    k2_ns,
    k2_s,
    r_w,
)
from .multipath import fade_curve, transition_depth
from .multipath_outage import flat_outage
from .quantities import A, P_ns, P_s, eta, p_0
from .rain_quantities import margin as F

section("6.2.4", "Space diversity: the improvement for narrow-band signals")

SPACE_FIT = {d: between(25, 240), f: between(2, 11), S: at_least(3)}
SPACE_DATA = "The fit rests on overland paths of 43 km and more, and is thought to hold down to 25."
ONLY_DEEP = "the fade is less than the transition depth, and diversity is predicted for deep fades"
DEEP_FADES = {A: between(30, 50)}

space_improvement = equation(
    "112",
    I,
    (1 - exp(-0.04 * Min(S, 23) ** 0.87 * f**-0.12 * d**0.48 * p_0**-1.04)) * 10 ** ((A - V) / 10),
    name="space_diversity_improvement",
    about="Improvement from two antennas, one above the other, for a deep fade over land.",
    empirical=True,
    inputs=[A, p_0, d, f, S, V],
    defaults={V: 0},
    valid=SPACE_FIT,
    valid_if=[(A >= transition_depth, ONLY_DEEP)],
    sampled=DEEP_FADES,
    doubts=[SPACE_DATA],
    checks=[
        computed("403.694585", {A: 37, p_0: 17.3, d: 47, f: 7.4, S: 22.5, V: 2.5}, source=SEPARATE),
        computed("730.678155", {A: 37, p_0: 17.3, d: 47, f: 7.4, S: 23.5}, source=SEPARATE),
        increasing(S),
    ],
)

gain_difference = equation(
    "113",
    V,
    Abs(G_1 - G_2),
    checks=[
        computed("2.60000000", {G_1: 41.3, G_2: 38.7}, source=SEPARATE),
        computed("3.70000000", {G_1: 36.2, G_2: 39.9}, source=SEPARATE),
    ],
)

section(
    "6.2.5.1",
    "Outage with space diversity",
    "For a combiner that maximises power. The formulas can predict that a second receiver makes "
    "things worse; the whole methods then keep the outage of one receiver, and warn.",
)

flat_correlation = equation(
    "114",
    k2_ns,
    1 - I_ns * P_ns / eta,
    checks=[computed("0.663442308", {I_ns: 473, P_ns: 3.7e-5, eta: 0.052}, source=SEPARATE)],
)

selective_correlation = equation(
    "115",
    k2_s,
    Piecewise(
        (0.8238, r_w <= 0.5),
        (1 - 0.195 * (1 - r_w) ** (0.109 - 0.13 * log10(1 - r_w)), (r_w > 0.5) & (r_w <= 0.9628)),
        (1 - 0.3957 * (1 - r_w) ** 0.5136, r_w > 0.9628),
    ),
    empirical=True,
    checks=[
        computed("0.823800000", {r_w: 0.499}, source=SEPARATE),
        computed("0.824094692", {r_w: 0.501}, source=SEPARATE),
        computed("0.926061785", {r_w: 0.96275}, source=SEPARATE),
        computed("0.927071564", {r_w: 0.96285}, source=SEPARATE),
        continuous(r_w, at=0.5, absolute=1e-3),
        continuous(r_w, at=0.9628, absolute=1e-3),
    ],
    limits=[tends_to(1, when={r_w: 1})],
)

amplitude_correlation = equation(
    "116",
    r_w,
    Piecewise(
        (1 - 0.9746 * (1 - k2_ns) ** number("2.170"), k2_ns <= 0.26),
        (1 - 0.6921 * (1 - k2_ns) ** 1.034, k2_ns > 0.26),
    ),
    empirical=True,
    checks=[
        computed("0.491452038", {k2_ns: 0.259}, source=SEPARATE),
        computed("0.493770793", {k2_ns: 0.261}, source=SEPARATE),
        continuous(k2_ns, at=0.26, absolute=1e-3),
    ],
    limits=[tends_to(1, when={k2_ns: 1})],
)

protected_flat = equation(
    "117",
    P_dns,
    P_ns / I_ns,
    checks=[computed("7.82241015e-8", {P_ns: 3.7e-5, I_ns: 473}, source=SEPARATE)],
)

protected_selective = equation(
    "118",
    P_ds,
    P_s**2 / (eta * (1 - k2_s)),
    checks=[computed("7.88610614e-6", {P_s: 2.3e-4, eta: 0.052, k2_s: 0.871}, source=SEPARATE)],
)

protected_total = equation(
    "119",
    P_d,
    (P_ds**0.75 + P_dns**0.75) ** (number(4) / 3),
    checks=[
        computed("1.23296730e-5", {P_ds: 7.9e-6, P_dns: 2.3e-6}, source=SEPARATE),
        holds(P_d >= P_ds + P_dns),
    ],
    limits=[tends_to(P_dns, when={P_ds: 0})],
)

NO_FLAT_GAIN = "diversity is predicted to raise the non-selective outage, and is taken to leave it"
NO_SELECTIVE_GAIN = "diversity is predicted to raise the selective outage, and is taken to leave it"
UNPROTECTED = [fade_curve.at({A: F}), flat_outage, occurrence_fraction, multipath_activity]
FROM_CORRELATION = (
    amplitude_correlation,
    selective_correlation,
    protected_flat,
    let(P_ds, Piecewise((0, equal(P_s, 0)), (Min(protected_selective, P_s), otherwise))),
    protected_total,
)
SELECTIVE_GAIN = (protected_selective <= P_s, NO_SELECTIVE_GAIN)
RESULTS = [I_ns, k2_ns, k2_s, P_dns, P_ds, P_d]
PROTECTABLE = {F: between(30, 50), p_0: between(1, 300), d: between(30, 70), f: between(2, 11)}
HOP = {F: 37, p_0: 17.3, d: 47, f: 7.4, P_s: 2.3e-4}
SPACED = {**HOP, S: 11.5, V: 2.5}
space_at_margin = space_improvement.at({A: F})

INPUTS = [F, p_0, d, f, S, V, P_s]

space_outage = procedure(
    "space_diversity_outage",
    "Outage in the average worst month with two receiving antennas, one above the other.",
    inputs=INPUTS,
    defaults={V: 0, P_s: 0},
    steps=[
        *UNPROTECTED,
        let(I_ns, Max(space_at_margin, 1)),
        flat_correlation.at({I_ns: space_at_margin}),
        *FROM_CORRELATION,
    ],
    outputs=RESULTS,
    valid_if=[(space_at_margin >= 1, NO_FLAT_GAIN), SELECTIVE_GAIN],
    example=SPACED,
    sampled=PROTECTABLE,
    checks=[
        *worked_cases("checks/space_diversity_outage.csv", inputs=INPUTS, result=RESULTS),
        decreasing(F, output=P_d),
    ],
)

section("6.2.5.2", "Outage with frequency diversity")

FREQUENCY_FIT = {f: between(2, 11), d: between(30, 70)}
counted_separation = Min(delta_f, const(0.5, "GHz"))
BELOW_CARRIER = (delta_f < f, "the separation reaches the frequency: it may be in MHz")

frequency_improvement = equation(
    "120",
    I_ns,
    const(80, "GHz*km") / (f * d) * (counted_separation / f) * from_decibels(F),
    name="frequency_diversity_improvement",
    about="Improvement from one protection channel for one working channel.",
    inputs=[F, d, f, delta_f],
    valid=FREQUENCY_FIT,
    valid_if=[
        (counted_separation / f <= 0.05, "the separation is over 5 % of the frequency"),
        BELOW_CARRIER,
    ],
    checks=[
        computed("36.5107415", {F: 37, d: 47, f: 10.7, delta_f: 0.49}, source=SEPARATE),
        computed("37.2558587", {F: 37, d: 47, f: 10.7, delta_f: 0.51}, source=SEPARATE),
    ],
)

SEPARATED = {**HOP, delta_f: 0.084}

frequency_outage = procedure(
    "frequency_diversity_outage",
    "Outage in the average worst month with one protection channel for one working channel.",
    inputs=[F, p_0, d, f, delta_f, P_s],
    defaults={P_s: 0},
    steps=[
        *UNPROTECTED,
        let(I_ns, Max(frequency_improvement, 1)),
        flat_correlation.at({I_ns: frequency_improvement}),
        *FROM_CORRELATION,
    ],
    outputs=RESULTS,
    valid_if=[(frequency_improvement >= 1, NO_FLAT_GAIN), SELECTIVE_GAIN],
    example=SEPARATED,
    sampled=PROTECTABLE,
    checks=[
        computed("13.0860319", SEPARATED, source=SEPARATE, output=I_ns),
        computed("0.991352566", SEPARATED, source=SEPARATE, output=k2_ns),
        computed("4.55598077e-5", SEPARATED, source=SEPARATE, output=P_d),
        computed("0.00279367811", {**SEPARATED, F: 17}, source=SEPARATE, output=P_d),
        decreasing(F, output=P_d),
    ],
)
