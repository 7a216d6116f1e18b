"""Site-general path loss, and its distribution."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    convert,
    decibels,
    equation,
    from_decibels,
    from_file,
    holds,
    increasing,
    let,
    log10,
    non_negative,
    normal_quantile,
    option,
    pi,
    positive,
    procedure,
    quantity,
    section,
    table,
    tends_to,
)

from ..common import SEPARATE, f
from ..p525_5.free_space import NEAR, wavelength
from ..p1238_4.quantities import L, path, sigma, z
from ..p1238_4.wave_quantities import LIGHT

section(
    "3.1",
    "Site-general loss",
    "Both ends are on one floor. There is no fit for homes. The median may lie below the loss of "
    "free space, even without line of sight: that is the fit, and not an error.",
    doubts=[
        "Table 2 was not seen in the Recommendation. Three public transcriptions agree on every "
        "figure."
    ],
)

environment = option(
    r"\mathrm{environment}",
    "environment",
    "Kind of space; conference takes in lecture rooms",
    ["office", "corridor", "industrial", "conference"],
)
d = quantity(
    "d",
    "distance",
    "m",
    "Straight distance between the two ends, in three dimensions",
    domain=positive,
    typical=(4, 21),
)
alpha = quantity(
    r"\alpha",
    "distance_exponent",
    "",
    "Exponent of the distance",
    domain=positive,
    typical=(1.4, 2.8),
)
beta = quantity(r"\beta", "loss_offset", "dB", "Constant of the loss", typical=(23, 40))
gamma = quantity(
    r"\gamma",
    "frequency_exponent",
    "",
    "Exponent of the frequency",
    domain=positive,
    typical=(2, 2.6),
)
f_low = quantity(r"f_{\min}", "lowest_frequency", "GHz", "Lowest frequency of the fit")
f_high = quantity(r"f_{\max}", "highest_frequency", "GHz", "Highest frequency of the fit")
d_low = quantity(r"d_{\min}", "least_distance", "m", "Least distance of the fit")
d_high = quantity(r"d_{\max}", "greatest_distance", "m", "Greatest distance of the fit")
L_b = quantity(
    "L_b", "median_loss", "dB", "Median path loss", domain=non_negative, typical=(50, 110)
)
L_FS = quantity(
    r"L_{\mathrm{FS}}", "free_space_loss", "dB", "Loss of free space", typical=(50, 110)
)
A = quantity(
    "A",
    "excess_loss",
    "dB",
    "A Gaussian draw of the loss over that of free space",
    typical=(-20, 30),
)
P = quantity(
    "P",
    "probability",
    "%",
    "Probability that the loss is not exceeded",
    domain=between(0, 100, low_open=True, high_open=True),
    typical=(1, 99),
)
deviate = quantity(
    "z", "deviate", "", "Shadowing, in standard deviations from its mean", typical=(-3, 3)
)

fits = table(
    "site_general_table",
    "tables/site_general.csv",
    title="Coefficients of the site-general loss",
    source="ITU-R P.1238-13, Table 2",
    columns={
        f_low: "low_ghz",
        f_high: "high_ghz",
        d_low: "nearest_m",
        d_high: "farthest_m",
        alpha: "alpha",
        beta: "beta",
        gamma: "gamma",
        sigma: "sigma_db",
    },
    keys={environment: "environment", path: "path"},
)

PLACE = [f, d, environment, path]
AN_OFFICE = {f: 5.5, d: 17.4, environment: "office", path: "nlos"}
_A_CORRIDOR = {f: 28, d: 38.6, environment: "corridor", path: "los"}
_COLUMNS = {f: "frequency_ghz", d: "distance_m", environment: "environment", path: "path"}
_MONTE_CARLO = (
    "The floor under a draw without line of sight has the form of the reference program for ITU-R "
    "P.1411, section 4.1.1. That P.1238 prints it too, unnumbered, is recalled and was not seen."
)

from_coefficients = equation(
    "1",
    L_b,
    10 * alpha * log10(d) + beta + 10 * gamma * log10(f),
    name="site_general_loss_from_coefficients_db",
    about="Median site-general loss, for coefficients that the caller gives.",
    empirical=True,
    inputs=[f, d, alpha, beta, gamma],
    checks=[
        computed(
            "77.5478316", {f: 5.5, d: 17.4, alpha: 2.39, beta: 30.13, gamma: 2.4}, source=SEPARATE
        )
    ],
)

median_loss = procedure(
    "site_general_loss_db",
    "Median path loss on one floor, with the coefficients of Table 2.",
    inputs=PLACE,
    steps=[
        let(alpha, fits[alpha]),
        let(beta, fits[beta]),
        let(gamma, fits[gamma]),
        from_coefficients,
    ],
    valid_if=[
        (
            (fits[f_low] <= f) & (f <= fits[f_high]),
            "frequency_ghz is outside the range of this environment's fit, which "
            "SITE_GENERAL_TABLE gives",
        ),
        (
            (fits[d_low] <= d) & (d <= fits[d_high]),
            "distance_m is outside the range of this environment's fit, which SITE_GENERAL_TABLE "
            "gives",
        ),
    ],
    example=AN_OFFICE,
    checks=[
        from_file(
            "computed",
            "checks/site_general.csv",
            inputs=_COLUMNS,
            result="median_loss_db",
            source=SEPARATE,
            absolute=1e-6,
        ),
        increasing(d),
        increasing(f),
    ],
)

deviation = equation(
    None,
    sigma,
    fits[sigma],
    name="site_general_deviation_db",
    about="Standard deviation of the shadowing about the site-general loss.",
    checks=[
        computed(
            "7.5800000", {environment: "corridor", path: "nlos"}, source="Table 2, as transcribed"
        )
    ],
)

free_space_loss = equation(
    None,
    L_FS,
    decibels(4 * pi * convert(d * f / LIGHT, ""), 20),
    inputs=[f, d],
    valid_if=[(d >= wavelength, NEAR)],
    checks=[computed("72.0660220", {f: 5.5, d: 17.4}, source=SEPARATE)],
)

floored_loss = equation(
    None,
    L,
    L_FS + decibels(from_decibels(A) + 1),
    name="loss_above_free_space_db",
    about="A sampled loss without line of sight, kept above that of free space.",
    doubts=[_MONTE_CARLO],
    checks=[
        computed("77.9720697", {L_FS: 72.3, A: 4.3}, source=SEPARATE),
        holds(L >= L_FS),
        increasing(A),
    ],
)

_shadowed = median_loss + deviation * deviate
shadowed_loss = equation(
    None,
    L,
    Piecewise(
        (_shadowed, path.is_("los")),
        (
            floored_loss.at({L_FS: free_space_loss, A: _shadowed - free_space_loss}),
            path.is_("nlos"),
        ),
    ),
    name="shadowed_site_general_loss_db",
    about="Site-general loss at a given deviate of the shadowing, for callers who correlate their "
    "own draws.",
    inputs=[*PLACE, deviate],
    example={**AN_OFFICE, deviate: 1.5},
    doubts=[_MONTE_CARLO],
    checks=[
        computed("76.1750202", {**AN_OFFICE, deviate: -0.7}, source=SEPARATE),
        computed("84.1467606", {**_A_CORRIDOR, deviate: -0.7}, source=SEPARATE),
    ],
)

quantile = equation(
    None,
    L,
    shadowed_loss.at({deviate: normal_quantile(convert(P, ""))}),
    name="site_general_quantile_db",
    about="Site-general loss that is not exceeded with a given probability. Without line of sight "
    "it stays above free space, so its median is above that of (1).",
    inputs=[*PLACE, P],
    example={**AN_OFFICE, P: 90},
    doubts=[_MONTE_CARLO],
    checks=[
        from_file(
            "computed",
            "checks/site_general.csv",
            inputs={**_COLUMNS, P: "probability_percent"},
            result="monte_carlo_loss_db",
            source=SEPARATE,
            absolute=1e-6,
        ),
        increasing(P),
    ],
    limits=[tends_to(median_loss, when={P: 50, path: "los"})],
)

random_loss = equation(
    None,
    L,
    shadowed_loss.at({deviate: z}),
    name="random_site_general_loss_db",
    about="Site-general loss at a random location, for Monte Carlo studies.",
    inputs=[*PLACE, z],
    example=AN_OFFICE,
    doubts=[_MONTE_CARLO],
    checks=[computed("84.3268636", {**AN_OFFICE, z: 1.3}, source=SEPARATE)],
)
