"""The budget of a whole link, and the bit rate and the distance that it allows."""

from radiospec_codegen.language import (
    Abs,
    Min,
    Piecewise,
    between,
    computed,
    const,
    decibels,
    decreasing,
    equation,
    from_file,
    given,
    holds,
    let,
    line,
    no_result,
    otherwise,
    outside,
    positive,
    procedure,
    published,
    quantity,
    root,
    section,
    unit,
)

from ..common import f
from .power import (
    EIRP,
    N_0,
    ROUNDING,
    WITHIN_THE_WHOLE,
    B,
    L_s,
    L_t,
    M,
    N,
    P,
    P_min,
    S_c,
    S_d,
    S_r,
    eirp,
    free_space_loss,
    margin,
    noise_density,
    noise_power,
    remaining_share,
    rho,
    threshold,
)
from .quantities import DESCANSO, SEPARATE, TABLE_7, TEXTBOOK, G_r, G_t, P_t, R_b, T, d, loss
from .weather import WEATHER_DEFAULTS, L_a, L_w, T_op, operating_noise, weather_loss

L_pt = loss("L_{p,t}", "tx_pointing_loss", "Loss from mispointing the transmitting antenna")
L_pr = loss("L_{p,r}", "rx_pointing_loss", "Loss from mispointing the receiving antenna")
L_aw = loss("L_{a+w}", "atmospheric_loss", "Whole loss in the atmosphere and its weather")
L_r = loss("L_r", "rx_loss", "Any other loss at the receiver, such as that of polarisation")
L_d = loss("L_d", "detection_loss", "Loss in receiving and detecting the data")
L = loss("L", "link_loss", "Net loss from the transmitter to the receiver")
S_used = quantity(
    "S'_d",
    "data_share",
    "dB",
    "Share of the power that carries data: as given, or what the carrier and the ranging leave",
    domain=S_d.domain,
)
P_r = quantity("P_r", "received_power", "dBW", "Total power at the receiver")
B_c = quantity(
    "B_c",
    "carrier_bandwidth",
    "Hz",
    "Noise bandwidth of the loop that tracks the carrier",
    domain=positive,
    typical=(1, 100),
)
rho_c = quantity(
    r"\rho_c",
    "required_carrier_snr",
    "dB",
    "Ratio of carrier to noise that the loop needs",
    typical=(10, 20),
)
rho_d = quantity(
    r"\rho_d",
    "required_eb_n0",
    "dB",
    "Energy of a bit over the noise density that the decoder needs",
    typical=(0, 10),
)
P_c = quantity("P_c", "carrier_power", "dBW", "Power of the carrier")
P_d = quantity("P_d", "data_power", "dBW", "Power of the data, as detected")
N_c = quantity("N_c", "carrier_noise", "dBW", "Noise in the carrier's loop")
N_d = quantity("N_d", "data_noise", "dBW", "Noise in a bandwidth equal to the bit rate")
b_c = quantity("b_c", "carrier_bandwidth", "dBHz", "Bandwidth of the carrier's loop, in decibels")
b_d = quantity("b_d", "bit_rate", "dBHz", "Bit rate, in decibels")
T_c = quantity(r"P_{c,\min}", "carrier_threshold", "dBW", "Least power of the carrier that will do")
T_d = quantity(r"P_{d,\min}", "data_threshold", "dBW", "Least power of the data that will do")
M_c = quantity("M_c", "carrier_margin", "dB", "Power of the carrier above its threshold")
M_d = quantity("M_d", "data_margin", "dB", "Power of the data above its threshold")

LOSSES = [L_t, L_pt, L_a, L_pr, L_r, L_d]
CARRIER = [S_c, B_c, rho_c]
INPUTS = [d, f, P_t, G_t, G_r, T, R_b, rho_d, *LOSSES, S_d, *CARRIER, S_r, *WEATHER_DEFAULTS]
DEFAULTS = {**dict.fromkeys(LOSSES, 0), **dict.fromkeys([S_d, *CARRIER, S_r]), **WEATHER_DEFAULTS}
SAMPLED = {f: between(8.4, 8.45)}
WHOLE_CARRIER = (
    (given(S_c) & given(B_c) & given(rho_c)) | ~(given(S_c) | given(B_c) | given(rho_c)),
    "give carrier_share_db, carrier_bandwidth_hz and required_carrier_snr_db together",
)

JUPITER = {
    f: 8.45, P_t: 13.2, G_t: 48.1, G_r: 72.0, T: 22.6, rho_d: 2.3,
    L_t: 0.2, L_pt: 0.2, L_a: 0.1, L_pr: 0.3, L_d: 0.5, S_d: -0.3,
}  # fmt: skip
JUPITER_CARRIER = {S_c: -15.4, B_c: 10, rho_c: 20}
VOYAGER = {d: 9.3e8, R_b: 115200, **JUPITER, **JUPITER_CARRIER}
# 40.9 dBm. The bit rate and its ratio are required inputs, with no bearing on what is checked.
VOYAGER_1996 = {
    d: 7.273e9, f: 8.415, P_t: 10.9, G_t: 48.2, G_r: 74.01, T: 21.12, R_b: 160, rho_d: 2.3,
    L_pt: 0.10, L_a: 0.04, L_r: 0.08, L_pr: 0.20,
}  # fmt: skip
OTHER = {
    f: 32.05, P_t: 15.4, G_t: 59.5, G_r: 78.6, T: 61, rho_d: 1.7,
    L_t: 0.9, L_pt: 0.35, L_a: 0.62, L_pr: 0.14, L_r: 0.07, L_d: 0.55, S_d: -0.8, L_w: 0,
}  # fmt: skip
OTHER_CARRIER = {S_c: -8.3, B_c: 3, rho_c: 13}

section("", "The link budget")

data_bandwidth = R_b / unit("bit")

RESULTS = [
    P_t, L_t, G_t, EIRP, L_pt, L_s, L_aw, G_r, L_pr, L_r, P_r, L, N_0,
    b_c, N_c, rho_c, T_c, S_c, P_c, M_c, b_d, N_d, rho_d, T_d, S_used, L_d, P_d, M_d,
]  # fmt: skip

budget = procedure(
    "link_budget",
    "Budget of a deep-space link, down to the margins of its carrier and its data. Losses are "
    "positive, and shares negative. Leave out the carrier's three figures if it is suppressed; "
    "its results are then NaN. Without data_share_db, the data gets the power that the carrier "
    "and the ranging leave. noise_temperature_k is taken to hold the noise of "
    "atmospheric_loss_db, as in Table 7. Give cloud and rain as weather_loss_db: on a downlink "
    "its noise is added, so that 3 dB at 61 K costs 8.1 dB of margin. An "
    "atmospheric_loss_db whose noise the temperature is too low to hold counts as weather too, "
    "with a warning. The result's "
    "atmospheric_loss_db is the sum of the two.",
    inputs=INPUTS,
    steps=[
        eirp,
        free_space_loss,
        let(L_aw, L_a + weather_loss),
        let(P_r, EIRP - L_pt - L_s - L_aw + G_r - L_pr - L_r),
        let(L, P_t - P_r),
        operating_noise,
        noise_density.at({T: T_op}),
        let(P_c, P_r + S_c),
        let(b_c, decibels(B_c)),
        let(N_c, noise_power.at({B: B_c})),
        let(T_c, threshold.at({N: N_c, rho: rho_c})),
        let(M_c, margin.at({P: P_c, P_min: T_c})),
        let(S_used, Piecewise((S_d, given(S_d)), (remaining_share, otherwise))),
        let(P_d, P_r + S_used - L_d),
        let(b_d, decibels(data_bandwidth)),
        let(N_d, noise_power.at({B: data_bandwidth})),
        let(T_d, threshold.at({N: N_d, rho: rho_d})),
        let(M_d, margin.at({P: P_d, P_min: T_d})),
    ],
    outputs=RESULTS,
    ledger=[
        line("heading", "Signal"),
        line("add", "Transmitter power", P_t),
        line("subtract", "Transmitter circuits", L_t),
        line("add", "Transmitting antenna", G_t),
        line("total", "E.i.r.p.", EIRP),
        line("subtract", "Transmitter pointing", L_pt),
        line("subtract", "Free space", L_s),
        line("subtract", "Atmosphere", L_aw),
        line("add", "Receiving antenna", G_r),
        line("subtract", "Receiver pointing", L_pr),
        line("subtract", "Other receiver losses", L_r),
        line("total", "Received power", P_r),
        line("note", "Net loss of the link", L),
        line("heading", "Carrier threshold"),
        line("add", "Noise density", N_0),
        line("add", "Loop bandwidth", b_c),
        line("total", "Noise", N_c),
        line("add", "Required ratio", rho_c),
        line("total", "Threshold", T_c),
        line("heading", "Carrier"),
        line("add", "Received power", P_r),
        line("add", "Share", S_c),
        line("total", "Carrier power", P_c),
        line("subtract", "Less threshold", T_c),
        line("total", "Carrier margin", M_c),
        line("heading", "Data threshold"),
        line("add", "Noise density", N_0),
        line("add", "Bit rate", b_d),
        line("total", "Noise", N_d),
        line("add", "Required Eb/N0", rho_d),
        line("total", "Threshold", T_d),
        line("heading", "Data"),
        line("add", "Received power", P_r),
        line("add", "Share", S_used),
        line("subtract", "Detection", L_d),
        line("total", "Data power", P_d),
        line("subtract", "Less threshold", T_d),
        line("total", "Data margin", M_d),
    ],
    defaults=DEFAULTS,
    requires=[WHOLE_CARRIER, WITHIN_THE_WHOLE],
    valid_if=[
        (
            G_t + G_r <= L_s,
            "the antennas' gains exceed the free-space loss, which holds in the far field only: "
            "the distance is too short for them",
        )
    ],
    sampled=SAMPLED,
    example=VOYAGER,
    doubts=[
        "The budget is laid out after Table 7, with textbook relations that the Recommendation "
        "does not print. That table adds lines already rounded to 0.1 dB, so its data noise and "
        "data threshold lie 0.06 dB below the unrounded ones.",
        ROUNDING,
        *operating_noise.doubts[1:],
    ],
    checks=[
        *from_file(
            "published", "checks/table_7.csv", inputs=INPUTS, result=RESULTS, source=TABLE_7
        ),
        # Each of these two holds the rounding of two printed lines.
        published("-164.5", VOYAGER, source=TABLE_7, output=N_d, last_digit=1),
        published("-162.2", VOYAGER, source=TABLE_7, output=T_d, last_digit=1),
        outside("-175.5", VOYAGER_1996, source=f"{DESCANSO}, as −145.5 dBm", output=P_r),
        *from_file(
            "computed", "checks/link_budget.csv", inputs=INPUTS, result=RESULTS, source=SEPARATE
        ),
        decreasing(d, output=M_d),
        decreasing(L_w, output=M_d),
    ],
)  # fmt: skip

NEAREST, FARTHEST = 1, 1e18
data_reach = root(budget[M_d], M, (d, NEAREST, FARTHEST))
carrier_reach = root(budget[M_c], M, (d, NEAREST, FARTHEST))
# Both margins fall alike with the distance, so the one that is less anywhere sets the limit.
reach_with_carrier = Piecewise(
    (carrier_reach, budget[M_c].at({d: FARTHEST}) < budget[M_d].at({d: FARTHEST})),
    (data_reach, otherwise),
)
data_rate = root(budget[M_d], M, (R_b, 1e-12, 1e24))
rate_with_carrier = Piecewise(
    (data_rate, budget[M_c].at({R_b: 1}) >= M),
    (no_result("the carrier's margin is less than margin_db at any bit rate"), otherwise),
)

equation(
    None,
    R_b,
    Piecewise((rate_with_carrier, given(S_c)), (data_rate, otherwise)),
    name="highest_bit_rate_bit_per_s",
    about="The highest bit rate that leaves the data a margin. If a carrier is given and falls "
    "short of that margin, the result is NaN with a warning. Shares and weather are as in "
    "link_budget.",
    inputs=[M, *(q for q in INPUTS if q is not R_b)],
    defaults=DEFAULTS,
    requires=[WHOLE_CARRIER],
    example={M: 3, d: 9.3e8, **JUPITER, **JUPITER_CARRIER},
    sampled={**SAMPLED, d: between(5e7, 1e9)},
    doubts=[TEXTBOOK],
    checks=[
        computed("126734.957", {M: 2.6, d: 1.4e9, **OTHER}, source=SEPARATE),
        computed("200.861370", {M: 30.6, d: 1.4e9, **OTHER, **OTHER_CARRIER}, source=SEPARATE),
        holds(Abs(budget[M_d] - M) < const(1e-9, "dB"), note="The budget gives the margin back"),
    ],
)

equation(
    None,
    d,
    Piecewise((reach_with_carrier, given(S_c)), (data_reach, otherwise)),
    name="greatest_distance_km",
    about="The greatest distance at which the data, and the carrier if given, keep a margin. "
    "Shares and weather are as in link_budget.",
    inputs=[M, *(q for q in INPUTS if q is not d)],
    defaults=DEFAULTS,
    requires=[WHOLE_CARRIER],
    sampled=SAMPLED,
    example={M: 3, R_b: 115200, **JUPITER, **JUPITER_CARRIER},
    doubts=[TEXTBOOK],
    checks=[
        computed("2.29893831e9", {M: 2.6, R_b: 47000, **OTHER}, source=SEPARATE),
        computed("2.29893831e9", {M: 2.6, R_b: 47000, **OTHER, **OTHER_CARRIER}, source=SEPARATE),
        computed("3.51978081e10", {M: 2.6, R_b: 40, **OTHER, **OTHER_CARRIER}, source=SEPARATE),
        holds(
            Abs(Min(budget[M_c], budget[M_d]) - M) < const(1e-9, "dB"),
            note="The budget gives the margin back",
        ),
    ],
)
