"""The received level and the flat fade margin of a link."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    equal,
    equation,
    given,
    let,
    otherwise,
    procedure,
    section,
)

from ..common import SEPARATE, d, f
from ..p525_5.free_space import L_bf, free_space_loss
from ..p676_13.attenuation import specific_attenuation as gas_per_km
from ..p676_13.quantities import T, rho
from ..p676_13.quantities import p as p_dry
from .diffraction import A_a, gamma_a, gas_attenuation
from .link_quantities import F_given, G_rx, G_tx, L_o, M, P_min, P_rx, P_tx
from .rain_quantities import margin as F

section(
    "7",
    "Link budget",
    "The Recommendation takes the fade margin as known. This is the usual sum that gives it, with "
    "free-space loss from P.525 and gases from P.676.",
)


STANDARD_AIR = {p_dry: 1013.25, T: 288.15, rho: 7.5}
BUDGET_DEFAULTS = {L_o: 0, **STANDARD_AIR}
RADIO = {P_tx: 21, G_tx: 38.6, G_rx: 42.3, P_min: -74}
LOSSY = {L_o: 2.7, p_dry: 985, T: 296, rho: 12.5}

received_level = equation(
    None,
    P_rx,
    P_tx + G_tx + G_rx - L_bf - A_a - L_o,
    sampled={A_a: between(0, 10)},
    checks=[
        computed(
            "-44.4000000",
            {P_tx: 21, G_tx: 38.6, G_rx: 42.3, L_bf: 141.27, A_a: 2.33, L_o: 2.7},
            source=SEPARATE,
        )
    ],
)

flat_margin = equation(
    None,
    F,
    P_rx - P_min,
    checks=[computed("29.6000000", {P_rx: -44.4, P_min: -74}, source=SEPARATE)],
)

link_budget = procedure(
    "link_budget",
    "Received level and flat fade margin of a link. The air is standard at sea level unless given.",
    inputs=[d, f, P_tx, G_tx, G_rx, P_min, *BUDGET_DEFAULTS],
    defaults=BUDGET_DEFAULTS,
    steps=[free_space_loss, let(gamma_a, gas_per_km), gas_attenuation, received_level, flat_margin],
    outputs=[L_bf, A_a, P_rx, F],
    example={d: 12, f: 23, **RADIO},
    checks=[
        computed("32.3025674", {d: 12, f: 23, **RADIO}, source=SEPARATE, output=F),
        computed("141.265965", {d: 12, f: 23, **RADIO, **LOSSY}, source=SEPARATE, output=L_bf),
        computed("3.76215523", {d: 12, f: 23, **RADIO, **LOSSY}, source=SEPARATE, output=A_a),
        computed("-45.8281201", {d: 12, f: 23, **RADIO, **LOSSY}, source=SEPARATE, output=P_rx),
        computed("28.1718799", {d: 12, f: 23, **RADIO, **LOSSY}, source=SEPARATE, output=F),
    ],
)

BUDGET_INPUTS = [F_given, P_tx, G_tx, G_rx, P_min, *BUDGET_DEFAULTS]
OPTIONAL_BUDGET = {
    F_given: None,
    P_tx: None,
    G_tx: None,
    G_rx: None,
    P_min: None,
    **BUDGET_DEFAULTS,
}
margin_at_distance = flat_margin.at(
    {P_rx: received_level.at({L_bf: free_space_loss, A_a: gas_attenuation})}
)
level_of_link = received_level.at(
    {L_bf: free_space_loss, A_a: gas_attenuation.at({gamma_a: gas_per_km})}
)
MARGIN_STEPS = [
    let(P_rx, Piecewise((level_of_link, given(P_tx)), (P_tx, otherwise)), "No power, no level"),
    let(F, Piecewise((F_given, given(F_given)), (flat_margin, otherwise))),
    let(M, F),
]
whole_radio = given(P_tx) & given(G_tx) & given(G_rx)
ONE_MARGIN = [
    (
        given(F_given) | (whole_radio & given(P_min)),
        "give fade_margin_db, or tx_power_dbm, tx_gain_dbi, rx_gain_dbi and rx_threshold_dbm",
    ),
    (~(given(F_given) & given(P_min)), "give fade_margin_db or rx_threshold_dbm, not both"),
    (
        whole_radio | ~(given(P_tx) | given(G_tx) | given(G_rx)),
        "tx_power_dbm, tx_gain_dbi and rx_gain_dbi go together",
    ),
    (
        whole_radio | equal(L_o, 0),
        "other_losses_db belongs to a budget, and is not taken off fade_margin_db",
    ),
]
