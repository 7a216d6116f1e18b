"""The whole optical link, from the laser to the detector's output."""

from radiospec_codegen.language import (
    Piecewise,
    const,
    decibels,
    from_decibels,
    given,
    let,
    line,
    otherwise,
    positive,
    procedure,
    quantity,
    section,
)

from ..common import worked_cases
from .background import (
    MEASURED,
    TABLES_HOLD,
    P_planet,
    P_sky,
    P_star,
    R_p,
    background_light,
    planet,
    sky,
    star,
)
from .detector import B_F, DETECTOR, N_A, R_D, R_L, G, T, detector_snr, i_B, i_S, k
from .link_equation import L_a, L_r, L_s, L_t, P_r, P_t, free_space_loss, received_power
from .modulation import M, n_w, photons_per_word, t_d, t_s, word_time
from .quantities import (
    OBSCURED,
    P_S,
    B,
    D,
    G_r,
    G_t,
    L_p,
    P_ave,
    P_back,
    R,
    alpha,
    gamma,
    phi,
    wavelength,
)
from .telescopes import delta, on_axis_gain, receive_gain

D_t = quantity(
    "D_t",
    "tx_diameter",
    "m",
    "Diameter of the transmitting aperture",
    domain=positive,
    typical=(0.1, 0.5),
)
D_r = quantity(
    "D_r",
    "rx_diameter",
    "m",
    "Diameter of the receiving aperture",
    domain=positive,
    typical=(1, 10),
)
gamma_t = quantity(
    r"\gamma_t",
    "tx_obscuration_ratio",
    "",
    "Obscuration ratio of the transmitter",
    domain=OBSCURED,
    typical=(0, 0.4),
)
gamma_r = quantity(
    r"\gamma_r",
    "rx_obscuration_ratio",
    "",
    "Obscuration ratio of the receiver",
    domain=OBSCURED,
    typical=(0, 0.4),
)
snr = quantity(
    r"\mathrm{SNR}", "snr", "dB", "Electrical signal-to-noise ratio behind the photodiode"
)

RECEIVER = {D: D_r, gamma: gamma_r}
MARS = {
    P_ave: 5, wavelength: 1.064e-6, R: 3.74e8, D_t: 0.3, D_r: 4.2, gamma_r: 0.2,
    L_t: -2, L_r: -2, L_p: -2, L_a: -2.5, phi: 2e-5, B: 1e-4, sky: "normal_day", planet: "mars",
    M: 256, t_s: 2e-9,
}  # fmt: skip
DEFAULTS = {gamma_t: 0, gamma_r: 0, alpha: 1.12, delta: 0, star: "none", planet: "none", t_d: 0}

whole_detector = (
    given(G) & given(k) & given(R_D) & given(i_B) & given(i_S)
    & given(N_A) & given(B_F) & given(T) & given(R_L)
)  # fmt: skip
some_detector = (
    given(G) | given(k) | given(R_D) | given(i_B) | given(i_S)
    | given(N_A) | given(B_F) | given(T) | given(R_L)
)  # fmt: skip
both_or_neither = (given(M) & given(t_s)) | ~(given(M) | given(t_s))

section("3", "The whole link")

INPUTS = [
    P_ave, wavelength, R, D_t, D_r, gamma_t, gamma_r, alpha, L_t, L_r, L_p, L_a, delta,
    phi, B, sky, star, planet, R_p, M, t_s, t_d, *DETECTOR, *MEASURED,
]  # fmt: skip
RESULTS = [
    P_t, L_t, G_t, L_p, L_s, L_a, G_r, L_r, P_r,
    P_S, n_w, P_sky, P_star, P_planet, P_back, snr,
]  # fmt: skip

procedure(
    "link_budget",
    "Budget of an optical link: received power, photons in a word, background light and "
    "signal-to-noise ratio. Losses are negative. The photon count needs the slots, and the ratio "
    "the detector; without them each is NaN. A planet is as far away as the spacecraft unless "
    "its distance is given. A sky, star or planet that is named takes its figures from tables "
    "that hold at 283 THz only, with a warning at other wavelengths. Measured figures, given as "
    "numbers, take their place.",
    inputs=INPUTS,
    steps=[
        let(P_t, decibels(P_ave)),
        let(G_t, decibels(on_axis_gain.at({D: D_t, gamma: gamma_t}))),
        receive_gain.at(RECEIVER),
        free_space_loss,
        received_power,
        let(P_S, from_decibels(P_r)),
        word_time,
        photons_per_word,
        *background_light.steps_at({**RECEIVER, R_p: Piecewise((R_p, given(R_p)), (R, otherwise))}),
        let(snr, decibels(detector_snr)),
    ],
    outputs=RESULTS,
    ledger=[
        line("heading", "Signal"),
        line("add", "Laser power", P_t),
        line("add", "Transmitter optics", L_t),
        line("add", "Transmitter gain", G_t),
        line("add", "Pointing", L_p),
        line("add", "Free space", L_s),
        line("add", "Atmosphere", L_a),
        line("add", "Receiver gain", G_r),
        line("add", "Receiver optics", L_r),
        line("total", "Received power", P_r),
        line("heading", "Background"),
        line("add", "Sky", P_sky),
        line("add", "Star", P_star),
        line("add", "Planet", P_planet),
        line("total", "Background power", P_back),
        line("heading", "Detector"),
        line("note", "Signal power", P_S),
        line("note", "Photons in a word", n_w),
        line("note", "Signal-to-noise ratio", snr),
    ],
    defaults={**DEFAULTS, **dict.fromkeys([sky, R_p, M, t_s, *DETECTOR, *MEASURED])},
    requires=[
        (whole_detector | ~some_detector, "give all nine figures of the detector, or none"),
        (both_or_neither, "give slots_per_word and slot_time_s together"),
    ],
    valid_if=[
        *TABLES_HOLD,
        (
            G_t + G_r + L_s <= const(0, "dB"),
            "the telescopes' gains exceed the free-space loss, which holds in the far field only: "
            "the distance is too short for them",
        ),
    ],
    example=MARS,
    doubts=[
        "Section 3 assumes a beam cut at its 1/e² points, which is a truncation ratio of 1. The "
        "default of 1.12 is the best for a clear aperture, where it gives 0.08 dB more.",
        "The span of 1.05 to 1.07 µm, in which the tables of background light give no warning, is "
        "radiospec's choice.",
        "As in (19) to (24), the background is not reduced by the losses in the atmosphere or the "
        "receiver's optics.",
    ],
    checks=worked_cases("checks/link_budget.csv", inputs=INPUTS, result=RESULTS),
)  # fmt: skip
