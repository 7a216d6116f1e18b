"""A channel as complex taps at delays: sampled at random, or summed over rays."""

from radiospec_codegen.language import (
    Maximum,
    Piecewise,
    Product,
    Sum,
    at_minimum,
    axis,
    computed,
    conditioning,
    const,
    convert,
    equation,
    exp,
    from_decibels,
    given,
    j,
    let,
    non_negative,
    otherwise,
    pi,
    positive,
    procedure,
    quantity,
    section,
    sqrt,
    tends_to,
)

from ..common import SEPARATE, f
from .quantities import S
from .wave_quantities import LIGHT

section(
    "4",
    "Tapped delay lines and rays",
    "(4) and (5) are sums of impulses. They are given here as the weights of those impulses, which "
    "are called taps. The frequency response and the moments of a profile are not printed.",
)

taps = axis("taps", "n")
reflections, penetrations = axis("reflections", "u"), axis("penetrations", "v")

tau = quantity(
    r"\tau_n", "delay", "ns", "Delay of each tap", domain=non_negative, axis=taps, typical=(0, 300)
)
p = quantity(
    "p_n",
    "tap_power",
    "",
    "Mean power of each tap: linear, not in dB, on any one scale",
    domain=non_negative,
    axis=taps,
    typical=(0.01, 1),
)
x = quantity("x_n", "in_phase_draw", "", "A standard normal draw", kind="normal", axis=taps)
y = quantity("y_n", "quadrature_draw", "", "Another standard normal draw", kind="normal", axis=taps)
h = quantity(
    "h_n", "taps", "", "Complex amplitude of each tap", kind="complex", axis=taps, typical=(0.1, 1)
)
offset = quantity(
    r"\Delta f", "frequency_offset", "MHz", "Frequency less that of the carrier", typical=(-20, 20)
)
H = quantity("H", "frequency_response", "", "Complex gain of the channel", kind="complex")
tau_mean = quantity(
    r"\bar\tau", "mean_delay", "ns", "Mean delay, weighted by power", domain=non_negative
)
depth = quantity(
    "D",
    "dynamic_range",
    "dB",
    "How far below the strongest tap a tap still counts; all count if it is left out",
    domain=non_negative,
    typical=(10, 40),
)
counted = quantity(
    "w_n", "counted_power", "", "Power of each tap that counts", domain=non_negative, axis=taps
)
excess = quantity(r"\tau'_n", "excess_delay", "ns", "Delay after the strongest tap", axis=taps)
mean_excess = quantity(r"\bar\tau'", "mean_excess_delay", "ns", "Mean of that delay")
r = quantity(
    "r_n",
    "ray_length",
    "m",
    "Unfolded length of each ray",
    domain=positive,
    axis=taps,
    typical=(2, 60),
)
Gamma = quantity(
    r"\Gamma_{nu}",
    "reflection",
    "",
    "Coefficient of each reflection of the ray",
    kind="complex",
    axis=reflections,
    typical=(0.1, 0.7),
)
P = quantity(
    "P_{nv}",
    "penetration",
    "",
    "Transmission coefficient of each wall that the ray crosses",
    kind="complex",
    axis=penetrations,
    typical=(0.1, 0.7),
)
factor = quantity(
    "K",
    "ray_factor",
    "",
    "Product of a ray's reflection and transmission coefficients",
    kind="complex",
)
K = quantity(
    "K_n",
    "ray_factor",
    "",
    "Product of the reflection and transmission coefficients of each ray",
    kind="complex",
    axis=taps,
    typical=(0.1, 0.7),
)

A_PROFILE = {tau: [12, 55, 140, 310], p: [0.8, 0.35, 0.06, 0.0007]}
SOME_POWER = [(Maximum(p, over=taps) > 0, "tap_power is zero at every tap")]

random_taps = equation(
    "4",
    h,
    sqrt(p) * (x + j * y) / sqrt(2),
    name="random_taps",
    about="One snapshot of a tapped delay line: independent complex Gaussian taps of the given "
    "mean powers. How the taps change with time is not modelled.",
    example={p: [1, 0.5, 0.1]},
    checks=[
        computed(
            ["0.822192192+0.379473319j", "-0.167332005+0.878493028j"],
            {p: [0.8, 0.35], x: [1.3, -0.4], y: [0.6, 2.1]},
            source=SEPARATE,
        )
    ],
)

ray_factor = equation(
    "5",
    factor,
    Product(Gamma, over=reflections) * Product(P, over=penetrations),
    part="walls",
    about="What the walls do to one ray. Pad with ones to put rays with different counts into one "
    "array.",
    defaults={Gamma: 1, P: 1},
    example={Gamma: [-0.45 + 0.02j, -0.6], P: [0.3 - 0.4j]},
    checks=[
        computed(
            "-0.0515690000-0.0027580000j",
            {Gamma: [-0.45 + 0.02j, 0.6 - 0.1j], P: [0.3 - 0.4j, 0.7, 0.2 + 0.5j]},
            source=SEPARATE,
        )
    ],
)

ray_delay = equation(
    None,
    tau,
    convert(r / LIGHT, "ns"),
    name="ray_delay_ns",
    about="Delay of each ray, about 3.3 ns for each metre.",
    checks=[computed(["24.3501789", "62.0429217"], {r: [7.3, 18.6]}, source=SEPARATE)],
)

ray_taps = equation(
    "5",
    h,
    K * (const(1, "m") / r) * exp(-j * 2 * pi * convert(f * ray_delay, "")),
    name="ray_taps",
    part="taps",
    about="The tap that each ray gives, relative to the field at 1 m in free space. The rays lie "
    "on the last axis.",
    inputs=[f, r, K],
    defaults={K: 1},
    example={f: 5.2, r: [7.3, 18.6], K: [1, -0.45 + 0.02j]},
    conditioning=conditioning("A phase of up to 1e5 radians is rounded.", relative=1e-10),
    checks=[
        computed(
            ["0.0079497042+0.0680302425j", "0.0165489135-0.0176809912j"],
            {f: 5.2, r: [7.3, 18.6], K: [0.3 - 0.4j, -0.45 + 0.02j]},
            source=SEPARATE,
        )
    ],
)

frequency_response = equation(
    None,
    H,
    Sum(h * exp(-j * 2 * pi * convert(offset * tau, "")), over=taps),
    about="Frequency response of the taps of (4) or (5), about the carrier.",
    inputs=[offset, h, tau],
    conditioning=conditioning("Taps may cancel to a null.", absolute=1e-13),
    checks=[
        computed(
            "0.94890375-0.92462830j",
            {offset: 7.3, h: [0.8 - 0.3j, -0.2 + 0.45j], tau: [12, 55]},
            source=SEPARATE,
        )
    ],
    limits=[tends_to(Sum(h, over=taps), when={offset: 0})],
)

_COUNTED = let(
    counted,
    Piecewise(
        (p, ~given(depth)), (p, p * from_decibels(depth) >= Maximum(p, over=taps)), (0, otherwise)
    ),
)

mean_delay = procedure(
    "mean_delay_ns",
    "Mean delay of any power delay profile.",
    inputs=[tau, p, depth],
    steps=[_COUNTED, let(tau_mean, Sum(counted * tau, over=taps) / Sum(counted, over=taps))],
    defaults={depth: None},
    requires=SOME_POWER,
    example=A_PROFILE,
    checks=[
        computed("30.9465598", A_PROFILE, source=SEPARATE),
        computed("30.9465598", {**A_PROFILE, depth: 30.6}, source=SEPARATE),
        computed("30.7851240", {**A_PROFILE, depth: 30.5}, source=SEPARATE),
    ],
)

rms_delay_spread = procedure(
    "rms_delay_spread_ns",
    "R.m.s. delay spread of any power delay profile. A dynamic range of 30 dB matches Table 5.",
    inputs=[tau, p, depth],
    steps=[
        _COUNTED,
        let(
            excess,
            tau - at_minimum(tau, -p, taps),
            "This makes the spread of one tap exactly zero.",
        ),
        let(mean_excess, Sum(counted * excess, over=taps) / Sum(counted, over=taps)),
        let(
            S, sqrt(Sum(counted * (excess - mean_excess) ** 2, over=taps) / Sum(counted, over=taps))
        ),
    ],
    defaults={depth: None},
    requires=SOME_POWER,
    example=A_PROFILE,
    checks=[
        computed("32.2313184", A_PROFILE, source=SEPARATE),
        computed("31.5338482", {**A_PROFILE, depth: 30}, source=SEPARATE),
        computed("0", {tau: [37.3], p: [0.3]}, source=SEPARATE, absolute=1e-30),
    ],
)
