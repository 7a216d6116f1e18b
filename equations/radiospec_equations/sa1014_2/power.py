"""Signal and noise: the relations from which a link budget is made."""

from radiospec_codegen.language import (
    Max,
    Piecewise,
    at_least,
    between,
    computed,
    const,
    convert,
    cos,
    decibels,
    equals,
    equation,
    erratum,
    from_decibels,
    given,
    increasing,
    non_negative,
    non_positive,
    otherwise,
    outside,
    pi,
    positive,
    published,
    quantity,
    section,
    sin,
)

from ..common import f
from ..plausible import FAINT
from .antennas import wavelength
from .quantities import (
    DESCANSO,
    SEPARATE,
    TABLE_4,
    TABLE_5,
    TABLE_7,
    TEXT,
    TEXTBOOK,
    G_r,
    G_t,
    P_t,
    R_b,
    T,
    d,
    loss,
)

SHARE = "a share of the power is at most 0 dB, so its sign is negative: write -3 for a half"

L_s = quantity(
    "L_s", "free_space_loss", "dB", "Free-space loss, as a positive number", domain=non_negative
)
L_t = loss("L_t", "tx_loss", "Loss in the transmitter's circuits")
EIRP = quantity(r"\mathrm{EIRP}", "eirp", "dBW", "Equivalent isotropically radiated power")
N_0 = quantity(
    "N_0",
    "noise_density",
    "dB(W/Hz)",
    "Spectral density of the noise",
    typical=(-216, -195),
    suffix="dbw_per_hz",
    plausible=FAINT,
)
G_T = quantity(
    "G/T", "figure_of_merit", "dB/K", "Gain of the receiving antenna over the noise temperature"
)
beta = quantity(
    r"\beta",
    "modulation_index",
    "deg",
    "Peak phase deviation of a square wave",
    domain=between(0, 90),
    typical=(20, 85),
)
S_c = quantity(
    "S_c",
    "carrier_share",
    "dB",
    "Share of the power that stays in the carrier",
    domain=non_positive,
    typical=(-16, -7),
    hint=SHARE,
)
S_d = quantity(
    "S_d",
    "data_share",
    "dB",
    "Share of the power that carries data",
    domain=non_positive,
    typical=(-3, -1),
    hint=SHARE,
)
S_r = quantity(
    "S_r",
    "ranging_share",
    "dB",
    "Share of the power that carries the ranging signal",
    domain=non_positive,
    typical=(-30, -22),
    hint=SHARE,
)
B = quantity(
    "B",
    "bandwidth",
    "Hz",
    "Noise bandwidth; for data, the bit rate",
    domain=positive,
    typical=(1, 1e6),
)
N = quantity(
    "N", "noise_power", "dBW", "Noise power in a bandwidth", typical=(-210, -150), plausible=FAINT
)
rho = quantity(
    r"\rho", "required_snr", "dB", "Ratio of signal to noise that is required", typical=(0, 20)
)
P_min = quantity(
    r"P_{\min}",
    "threshold",
    "dBW",
    "Least power that gives the required ratio",
    typical=(-190, -150),
    plausible=FAINT,
)
P = quantity(
    "P", "signal_power", "dBW", "Power of the signal", typical=(-180, -140), plausible=FAINT
)
M = quantity("M", "margin", "dB", "Power in hand above the threshold", typical=(0, 6))
R_1 = quantity(
    "R_1",
    "known_bit_rate",
    "bit/s",
    "Bit rate at the known distance",
    domain=positive,
    typical=(10, 1e7),
)
d_1 = quantity(
    "d_1",
    "known_distance",
    "km",
    "Distance at which the rate is known",
    domain=positive,
    typical=(5e7, 2e10),
    plausible=[(at_least(200), "it may be in astronomical units")],
)

k_B = const(1.380649e-23, "J/K", "k_B")

section("", "Signal and noise")

free_space_loss = equation(
    None,
    L_s,
    decibels(4 * pi * convert(d, "m") / wavelength, 20),
    inputs=[d, f],
    doubts=[TEXTBOOK],
    example={d: 9.3e8, f: 8.45},
    checks=[
        published("290.4", {d: 9.3e8, f: 8.45}, source=TABLE_7),
        outside("308.19", {d: 7.273e9, f: 8.415}, source=DESCANSO, absolute=0.02),
        computed("290.354576", {d: 9.3e8, f: 8.45}, source=SEPARATE),
        increasing(d),
    ],
)

eirp = equation(
    None,
    EIRP,
    P_t + G_t - L_t,
    defaults={L_t: 0},
    doubts=[TEXTBOOK],
    checks=[
        published("112", {P_t: 50, G_t: 62}, source=TABLE_4),
        published("118", {P_t: 56, G_t: 62}, source=TABLE_4),
        published("50", {P_t: 13, G_t: 37}, source=TABLE_5),
        published("61", {P_t: 13, G_t: 48}, source=TABLE_5),
        published("72.5", {P_t: 13, G_t: 59.5}, source=TABLE_5),
        computed("61.070000", {P_t: 13.2, G_t: 48.1, L_t: 0.23}, source=SEPARATE),
    ],
    errata=[
        erratum(
            "The 7.145 GHz row of Table 4 does not add up: 50 dBW and 72 dBi make 122 dBW. The "
            "printed 115 dBW would mean 43 dBW; the table does not show which figure is wrong.",
            certainty="translation only",
            fails=published("115", {P_t: 50, G_t: 72}, source=TABLE_4),
        )
    ],
)

noise_density = equation(
    None,
    N_0,
    decibels(k_B * T),
    doubts=[TEXTBOOK],
    checks=[
        published("-215", {T: 21}, source=TABLE_4),
        published("-213", {T: 37}, source=TABLE_4),
        published("-214", {T: 27}, source=TABLE_4),
        published("-209", {T: 83}, source=TABLE_4),
        published("-211", {T: 61}, source=TABLE_4),
        published("-206", {T: 200}, source=TABLE_5),
        published("-203", {T: 330}, source=TABLE_5),
        published("-196", {T: 2000}, source=TABLE_5),
        published("-215.1", {T: 22.6}, source=TABLE_7),
        outside("-215.35", {T: 21.12}, source=f"{DESCANSO}, as −185.35 dB(mW/Hz)"),
        computed("-215.058083", {T: 22.6}, source=SEPARATE),
    ],
    errata=[
        erratum(
            "Table 4 has −214 dB(W/Hz) for 25 K, which gives −214.6 and so rounds to −215.",
            certainty="translation only",
            fails=published("-214", {T: 25}, source=TABLE_4),
        )
    ],
)

equation(
    None,
    G_T,
    G_r - decibels(T),
    doubts=[TEXTBOOK],
    checks=[
        published("50", {G_r: 63, T: 21}, source=f"{TEXT}, with Table 4"),
        # Table 4 gives the gain to the nearest decibel.
        published("59.5", {G_r: 74, T: 27}, source=f"{TEXT}, with Table 4", absolute=0.5),
        computed("59.6863624", {G_r: 74, T: 27}, source=SEPARATE),
    ],
)

carrier_share = equation(
    None,
    S_c,
    decibels(cos(convert(beta, "rad")) ** 2),
    computed_as=decibels(sin(convert(const(90, "deg") - beta, "rad")) ** 2),
    doubts=[TEXTBOOK],
    checks=[computed("-8.16243977", {beta: 67}, source=SEPARATE)],
)

equation(
    None,
    S_d,
    decibels(sin(convert(beta, "rad")) ** 2),
    doubts=[TEXTBOOK],
    checks=[
        computed("-0.719478346", {beta: 67}, source=SEPARATE),
        equals(decibels(1 - from_decibels(carrier_share)), note="The shares add up to the whole"),
    ],
    errata=[
        erratum(
            "The two shares of Table 7 add up to 96 %, so no one modulation index gives both. The "
            "carrier's −15.4 dB means 80.2°, which leaves −0.13 dB for the data, not −0.3 dB. The "
            "link budget therefore takes both shares as inputs.",
            certainty="suspected",
            fails=published("-0.3", {beta: 80.2}, source=TABLE_7),
        )
    ],
)

carrier_part, data_part, ranging_part = (
    Piecewise((from_decibels(share), given(share)), (0, otherwise)) for share in (S_c, S_d, S_r)
)
_left = Piecewise((1 - from_decibels(S_c), given(S_c)), (1, otherwise)) - ranging_part
ROUNDING = (
    "Shares are usually printed to 0.1 dB, so their sum may exceed the whole by 0.05 dB before it "
    "is refused."
)
_WHOLE = from_decibels(const(0.05, "dB"))
WITHIN_THE_WHOLE = (
    ~given(S_d) | (carrier_part + data_part + ranging_part <= _WHOLE),
    "the shares of the carrier, the data and the ranging add up to more than the whole power: "
    "lower them, or leave data_share_db out to give the data what the others leave",
)

remaining_share = equation(
    None,
    S_d,
    decibels(Max(_left, 0)),
    name="remaining_share_db",
    about="Share of the power that the carrier and the ranging leave for the data.",
    inputs=[S_c, S_r],
    defaults={S_c: None, S_r: None},
    requires=[
        (
            carrier_part + ranging_part <= _WHOLE,
            "the shares of the carrier and the ranging add up to more than the whole power",
        )
    ],
    valid_if=[(_left > 0, "the carrier and the ranging leave no power for the data")],
    example={S_c: -1.249},
    doubts=[
        TEXTBOOK,
        ROUNDING,
        "Data and ranging together also put power into intermodulation products. That is left "
        "out, so with ranging this is the most that the data can have.",
    ],
    checks=[
        computed("-6.02176222", {S_c: -1.249}, source=SEPARATE),
        computed("-1.05417646", {S_c: -8.3, S_r: -11.7}, source=SEPARATE),
        computed("-0.304016000", {S_r: -11.7}, source=SEPARATE),
    ],
)

noise_power = equation(
    None,
    N,
    N_0 + decibels(B),
    doubts=[TEXTBOOK],
    checks=[
        published("-205.1", {N_0: -215.1, B: 10}, source=TABLE_7),
        published("-164.5", {N_0: -215.1, B: 115200}, source=TABLE_7),
        computed("-164.485475", {N_0: -215.1, B: 115200}, source=SEPARATE),
    ],
)

threshold = equation(
    None,
    P_min,
    N + rho,
    doubts=[TEXTBOOK],
    checks=[
        published("-185.1", {N: -205.1, rho: 20}, source=TABLE_7),
        published("-162.2", {N: -164.5, rho: 2.3}, source=TABLE_7),
        computed("-162.17000", {N: -164.44, rho: 2.27}, source=SEPARATE),
    ],
)

margin = equation(
    None,
    M,
    P - P_min,
    doubts=[TEXTBOOK],
    checks=[
        published("11.8", {P: -173.3, P_min: -185.1}, source=TABLE_7),
        published("3.5", {P: -158.7, P_min: -162.2}, source=TABLE_7),
        computed("3.520000", {P: -158.65, P_min: -162.17}, source=SEPARATE),
    ],
)

equation(
    None,
    R_b,
    R_1 * (d_1 / d) ** 2,
    name="scaled_bit_rate_bit_per_s",
    about="The bit rate that the same link carries over another distance.",
    doubts=[TEXTBOOK],
    checks=[
        published("1.74e6", {R_1: 134e3, d_1: 9.3e8, d: 2.58e8}, source=TEXT),
        computed("1741130.34", {R_1: 134e3, d_1: 9.3e8, d: 2.58e8}, source=SEPARATE),
    ],
)
