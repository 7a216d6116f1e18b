"""The reference missions, and the timing and power of pulse-position modulation."""

from radiospec_codegen.language import (
    at_least,
    computed,
    const,
    equation,
    erratum,
    non_negative,
    positive,
    quantity,
    section,
    table,
)

from ..common import SEPARATE
from .quantities import P_S, RECOMMENDATION, P_ave, R, wavelength

R_au = quantity(
    r"R_{\mathrm{AU}}",
    "distance",
    "",
    "Path length in astronomical units",
    domain=positive,
    typical=(0.5, 6.2),
    suffix="au",
)
M = quantity(
    "M",
    "slots_per_word",
    "",
    "Number of slots in a word",
    kind="integer",
    domain=at_least(2),
    typical=(64, 256),
)
t_s = quantity("t_s", "slot_time", "s", "Length of a slot", domain=positive, typical=(1e-9, 1e-8))
t_d = quantity(
    "t_d", "dead_time", "s", "Pause after each word", domain=non_negative, typical=(0, 1e-6)
)
t_w = quantity("t_w", "word_time", "s", "Length of a word", domain=positive, typical=(1e-7, 1e-5))
t_p = quantity("t_p", "pulse_width", "s", "Width of a pulse", domain=positive, typical=(1e-9, 1e-8))
E = quantity(
    "E",
    "pulse_energy",
    "J",
    "Energy of a word, all of which its one pulse carries",
    domain=positive,
    typical=(1e-6, 1e-4),
)
P_peak = quantity(r"P_{\mathrm{peak}}", "peak_power", "W", "Power during a pulse", domain=positive)
n_w = quantity(
    "n_w",
    "photons_per_word",
    "",
    "Mean number of signal photons that reach the detector in a word",
    domain=non_negative,
)

section(
    "2.1",
    "Reference missions",
    "The bit rate falls nearly as the square of the distance. After correction the bit error "
    "ratio must be below 1e-6, and 99 % of the frames must be kept.",
)

table(
    "missions",
    "tables/missions.csv",
    title="Reference missions, received by a Geiger-mode avalanche array. The rates are for "
    "daytime; night adds about 30 %",
    source=f"{RECOMMENDATION}, Table 1",
)
table("bands", "tables/bands.csv", title="Candidate bands", source=RECOMMENDATION)

equation(
    None,
    R,
    const(149597870, "km") * R_au,
    about="A distance in astronomical units, in kilometres, with the Recommendation's constant.",
    checks=[computed("373994675.0", {R_au: 2.5}, source=SEPARATE)],
)

section("2.3", "Modulation and power")

word_time = equation(
    "1",
    t_w,
    M * t_s + t_d,
    defaults={t_d: 0},
    checks=[computed("6.6720000e-7", {M: 128, t_s: 2.4e-9, t_d: 3.6e-7}, source=SEPARATE)],
    errata=[
        erratum(
            "Section 2.2 and Fig. 1 have M bits in 2^M slots, and the text of (1) calls M the "
            "modulation index. Both (1) and Table 1 need M to be the number of slots.",
            certainty="translation only",
        )
    ],
)

equation(
    "2",
    E,
    P_ave * t_w,
    checks=[computed("3.1358400e-6", {P_ave: 4.7, t_w: 6.672e-7}, source=SEPARATE)],
)

equation(
    "3",
    P_peak,
    E / t_p,
    about="Power during a pulse: typically 30 to 40 dBW.",
    checks=[computed("1823.5294", {E: 3.1e-6, t_p: 1.7e-9}, source=SEPARATE)],
)

h = const(6.62607015e-34, "J*s", "h")
c = const(299792458, "m/s", "c")

photons_per_word = equation(
    None,
    n_w,
    P_S * t_w / (h * c / wavelength),
    doubts=["The Recommendation does not print this: it is a word's energy over a photon's."],
    checks=[
        computed(
            "132.227765008", {P_S: 3.7e-11, t_w: 6.672e-7, wavelength: 1.064e-6}, source=SEPARATE
        )
    ],
)
