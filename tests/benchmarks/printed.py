"""Each work item on whole arrays, as the Recommendation prints it.

Run as it is, this is the plain numpy peer. peers.py swaps the functions imported below to get the
sympy and numexpr peers from the same text; `step` marks where an equation ends.
"""

import numpy as np
from numpy import cos, exp, log, log10, maximum, minimum, pi, sin, sqrt, where
from scipy.optimize.elementwise import find_root
from scipy.special import j0, jv

from .tables import A_H, A_V, K_H, K_V, OXYGEN, RAIN_HEIGHTS, WATER


def step(value):
    return value


def occurrence(d, f, h_e, h_r, dn1, s_a):
    k = step(10 ** (-3.9 - 0.003 * dn1) * maximum(s_a, 1) ** -0.42)
    eps = step(abs(h_r - h_e) / d)
    h_l = minimum(h_e, h_r)
    return step(k * d**3.2 * (1 + eps) ** -0.97 * 10 ** (0.032 * f - 0.00085 * h_l)), eps


def transition(p_0, scale=1):
    a_t = step(25 + 1.2 * log10(p_0))
    p_t = step(scale * p_0 * 10 ** (-a_t / 10))
    q = step(-20 * log10(-log((100 - p_t) / 100)) / a_t)
    q_t = (q - 2) / ((1 + 0.3 * 10 ** (-a_t / 20)) * 10 ** (-0.016 * a_t))
    return a_t, p_t, step(q_t - 4.3 * (10 ** (-a_t / 20) + a_t / 800))


def shallow(a, q_t):
    bracket = q_t + 4.3 * (10 ** (-a / 20) + a / 800)
    q_a = step(2 + (1 + 0.3 * 10 ** (-a / 20)) * 10 ** (-0.016 * a) * bracket)
    return 100 * (1 - exp(-(10 ** (-q_a * a / 20))))


def fade_curve(a, p_0):
    a_t, _, q_t = transition(p_0)
    return step(where(a >= a_t, p_0 * 10 ** (-a / 10), shallow(a, q_t)))


def multipath(a, d, f, h_e, h_r, dn1, s_a):
    return fade_curve(a, occurrence(d, f, h_e, h_r, dn1, s_a)[0])


def multipath_inverse(p, d, f, h_e, h_r, dn1, s_a):
    p_0 = occurrence(d, f, h_e, h_r, dn1, s_a)[0]
    a = 10 * log10(p_0 / p)
    a_t, p_t, q_t, p = np.broadcast_arrays(*transition(p_0), p)
    low = p > p_t
    a[low] = find_root(
        lambda a, q, p: log(shallow(a, q) / p), (0, a_t[low]), args=(q_t[low], p[low])
    ).x
    return a


def fit(x, terms, m, c):
    return step(sum(a * exp(-(((x - b) / w) ** 2)) for a, b, w in terms) + m * x + c)


def rain_001(d, f, rate, tilt):
    x = step(log10(f))
    k_h, k_v, a_h, a_v = (
        step(10 ** fit(x, *K_H)),
        step(10 ** fit(x, *K_V)),
        fit(x, *A_H),
        fit(x, *A_V),
    )
    mix = step(cos(2 * tilt * pi / 180))
    k = step((k_h + k_v + (k_h - k_v) * mix) / 2)
    alpha = step((k_h * a_h + k_v * a_v + (k_h * a_h - k_v * a_v) * mix) / (2 * k))
    d_0 = 35 * exp(-0.015 * minimum(rate, 100))
    return step(k * rate**alpha * d * (1 / (1 + d / d_0)))


def rain(p, d, f, rate, tilt, latitude):
    temperate = 0.12 * p ** -(0.546 + 0.043 * log10(p))
    tropical = 0.07 * p ** -(0.855 + 0.139 * log10(p))
    return step(rain_001(d, f, rate, tilt) * where(abs(latitude) >= 30, temperate, tropical))


def wet_snow(d, h_1, h_2, h_rainm):
    h_link, total = step(0.5 * (h_1 + h_2) - d**2 / 17), 0
    for i, share in RAIN_HEIGHTS:
        dh = step(h_link - (h_rainm - 2400 + 100 * i))
        s = step(4 * (1 - exp(dh / 70)) ** 2)
        melting = s / (1 + (1 - exp(-((dh / 600) ** 2))) ** 2 * (s - 1))
        total = step(total + where(dh > 0, 0, where(dh < -1200, 1, melting)) * share)
    return step(where(h_link <= h_rainm - 3600, 1, total))


def line_shape(f, f_i, width, delta):
    below = (width - delta * (f_i - f)) / ((f_i - f) ** 2 + width**2)
    return f / f_i * (below + (width - delta * (f_i + f)) / ((f_i + f) ** 2 + width**2))


def gases(f, p, t, rho):
    theta, e, total = step(300 / t), step(rho * t / 216.7), 0
    for f_i, a1, a2, a3, a4, a5, a6 in OXYGEN:
        strength = a1 * 1e-7 * p * theta**3 * exp(a2 * (1 - theta))
        width = step(sqrt((a3 * 1e-4 * (p * theta ** (0.8 - a4) + 1.1 * e * theta)) ** 2 + 2.25e-6))
        delta = step((a5 + a6 * theta) * 1e-4 * (p + e) * theta**0.8)
        total = step(total + strength * line_shape(f, f_i, width, delta))
    for f_i, b1, b2, b3, b4, b5, b6 in WATER:
        strength = b1 * 1e-1 * e * theta**3.5 * exp(b2 * (1 - theta))
        w = step(b3 * 1e-4 * (p * theta**b4 + b5 * e * theta**b6))
        width = step(0.535 * w + sqrt(0.217 * w**2 + 2.1316e-12 * f_i**2 / theta))
        shape = (
            f / f_i * (width / ((f_i - f) ** 2 + width**2) + width / ((f_i + f) ** 2 + width**2))
        )
        total = step(total + strength * shape)
    d = step(5.6e-4 * (p + e) * theta**0.8)
    dry = 6.14e-5 / (d * (1 + (f / d) ** 2)) + 1.4e-12 * p * theta**1.5 / (1 + 1.9e-5 * f**1.5)
    return step(0.1820 * f * (total + f * p * theta**2 * dry))


def rain_share(ratio, c1, c2, c3):
    """The percentage at which a rain law gives `ratio`, held to 0.001 to 1."""
    deepest = 10 ** (3 * c2 - 9 * c3)
    rise = log10(minimum(maximum(ratio / c1, 1), deepest))
    return 10 ** ((-c2 + sqrt(c2**2 - 4 * c3 * rise)) / (2 * c3)), ratio > c1 * deepest, ratio < c1


def availability(
    d,
    f,
    h_e,
    h_r,
    dn1,
    s_a,
    latitude,
    rate,
    tilt,
    power,
    g_t,
    g_r,
    threshold,
    width,
    depth,
    xpd,
    c_i,
):
    free_space = 20 * log10(4 * pi * d * 1e3 * f / 0.299792458)
    level = step(power + g_t + g_r - free_space - gases(f, 1013.25, 288.15, 7.5) * d)
    margin = step(level - threshold)
    p_0, eps = occurrence(d, f, h_e, h_r, dn1, s_a)
    p_ns = step(fade_curve(margin, p_0) / 100)
    eta = step(1 - exp(-0.2 * (p_0 / 100) ** 0.75))
    p_s = step(
        minimum(
            2.15 * eta * 2 * width * 10 ** (-depth / 20) * (0.7 * (d / 50) ** 1.3) ** 2 / 6.3, 1
        )
    )
    m_xpd = minimum(xpd + 5, 40) - 10 * log10(0.7 * eta / (p_0 / 100)) - c_i
    p_xp = step(minimum(p_0 / 100 * 10 ** (-m_xpd / 10), 1))
    zone = step(abs(cos(2 * latitude * pi / 180)) ** 0.7)
    gain = 10.5 - 5.6 * log10(where(abs(latitude) <= 45, 1.1 + zone, 1.1 - zone))
    year = step(10 ** (-minimum(gain - 2.7 * log10(d) + 1.7 * log10(1 + eps), 10.8) / 10))
    a_t, _, q_t = transition(p_0, year)
    flat = where(margin >= a_t, year * p_0 * 10 ** (-margin / 10), shallow(margin, q_t))
    clear = step(minimum(flat + year * 100 * minimum(p_s + p_xp, 1), 100))
    a_001 = rain_001(d, f, rate, tilt)
    ratio, temperate = step(margin / a_001), abs(latitude) >= 30
    c1, c2, c3 = (
        step(where(temperate, *c)) for c in ((0.12, 0.07), (0.546, 0.855), (0.043, 0.139))
    )
    share, upper, lower = rain_share(ratio, c1, c2, c3)
    a_p = 10 ** ((15 + 30 * log10(f) - c_i) / where(f <= 20, 12.8 * f**0.19, 22.6))
    n = step((-12.7 + sqrt(161.23 - 4 * minimum(23.26 * log10(a_p / (0.12 * a_001)), 40))) / 2)
    p_rain, p_xpr = step(share / 100), step(10 ** (minimum(maximum(n, -3), 0) - 2))
    p_r = step(maximum(p_rain, p_xpr))
    outage = step(minimum(clear + 100 * p_r, 100))
    return (
        level, margin, p_0, p_ns, p_s, p_xp, step(minimum(p_ns + p_s + p_xp, 1)), a_001,
        p_rain, p_xpr, p_r, clear, outage, step(100 - outage), step(outage / 100 * 525960),
        step(upper & (n < -3)), step(lower | (n > 0)),
    )  # fmt: skip


def wall(f, angle, etas, thicknesses):
    """The layers are on the first axis here."""
    sin2, k_0 = step(sin(angle * pi / 180) ** 2), step(2 * pi * f / 0.299792458)
    roots = [1, *(step(sqrt(eta)) for eta in etas), 1]
    air = step(cos(angle * pi / 180))
    cosines = [air, *(step(sqrt(1 - sin2 / eta)) for eta in etas), air]
    a, b, f_m, g = 1, 0, 1, 0
    for m in reversed(range(len(etas) + 1)):
        y = step(cosines[m + 1] / cosines[m] * roots[m + 1] / roots[m])
        w = step(cosines[m + 1] / cosines[m] * roots[m] / roots[m + 1])
        delta = step(1j * k_0 * roots[m] * thicknesses[m - 1] * cosines[m]) if m else 0
        up, down = (step(exp(delta) / 2), step(exp(-delta) / 2)) if m else (0.5, 0.5)
        a, b = step(up * (a * (1 + y) + b * (1 - y))), step(down * (a * (1 - y) + b * (1 + y)))
        f_m, g = (
            step(up * (f_m * (1 + w) + g * (1 - w))),
            step(down * (f_m * (1 - w) + g * (1 + w))),
        )
    return step(b / a), step(g / f_m), step(1 / a), step(1 / f_m)


NODES, WEIGHTS = np.polynomial.legendre.leggauss(40)


def gain(diameter, wavelength, alpha, gamma, theta):
    """(9) by quadrature near the axis, and by its Bessel series beyond."""
    x, alpha, gamma = np.broadcast_arrays(pi * diameter / wavelength * sin(theta), alpha, gamma)
    field, near = np.empty(x.shape), x < 60
    z, a2, g2 = x[near], alpha[near] ** 2, gamma[near] ** 2
    u = (g2 + (1 - g2) * (1 + node) / 2 for node in NODES)
    field[near] = (
        (1 - g2)
        / 2
        * sum(w * j0(z * sqrt(u)) * exp(-a2 * u) for u, w in zip(u, WEIGHTS, strict=True))
    )
    z, a2 = x[~near], alpha[~near] ** 2
    whole, hole = (
        exp(-a2 * c**2) / a2 * sum((2 * a2 * c / z) ** n * jv(n, z * c) for n in range(1, 9))
        for c in (1, gamma[~near])
    )
    field[~near] = whole - hole
    return 10 * log10((pi * diameter / wavelength) ** 2 * 2 * alpha**2 * field**2)


def envelope(phi, diameter, wavelength, gamma, phi_1):
    top, x = step(20 * log10(pi * diameter / wavelength)), step(diameter * phi / wavelength)
    u = step(180 * wavelength / (pi**2 * diameter))
    clear = where(phi <= 5.83 * u, top - 25.8, where(phi <= phi_1, top + 35 - 30 * log10(x), -10))
    clear = step(where(phi <= 0.75 * 5.83 * u, top - 0.9 - 4.5e-4 * x**2.5, clear))
    rim = step(5.77 - 2.9 * gamma**2)
    main = top - 0.9 + 32 * log10(1 - gamma**2) - (4e-4 + gamma / 2000) * x**2.5
    side = where(phi <= phi_1, top + 40 + 15 * gamma - 30 * log10(x), -10)
    side = where(phi <= rim * u, top + 2.17 + 15 * gamma - 30 * log10(rim), side)
    return step(where(gamma > 0, where(phi <= (0.71 - 0.5 * gamma) * rim * u, main, side), clear))


def optical_budget(
    power, wavelength, distance, d_t, d_r, gamma_r, l_t, l_r, l_p, l_a, phi, band, slot
):
    """Under a normal day's sky, with Mars in view, at 256 slots a word."""
    r, p_t = step(distance * 1e3), step(10 * log10(power))
    g_t = step(
        10 * log10((pi * d_t / wavelength) ** 2 * 2 / 1.12**2 * (np.exp(-(1.12**2)) - 1) ** 2)
    )
    g_r = step(10 * log10((pi * d_r / wavelength) ** 2) + 10 * log10(1 - gamma_r**2))
    l_s = step(10 * log10((wavelength / (4 * pi * r)) ** 2))
    level = step(p_t + g_t + g_r + l_t + l_r + l_p + l_a + l_s)
    watts = step(10 ** (level / 10))
    photons = step(watts * 256 * slot / (6.62607015e-34 * 299792458 / wavelength))
    area, view = step((1 - gamma_r**2) * pi * d_r**2 / 4), step(4 * pi * sin(phi / 4) ** 2)
    sky, size = step(25.32 * area * view * band), step(6778400 / r)
    planet = step(1.043e16 * 0.25 / r**2 * area * band)
    planet = step(where(size < phi, planet, planet * view / (4 * pi * sin(size / 4) ** 2)))
    return (
        p_t,
        l_t,
        g_t,
        l_p,
        l_s,
        l_a,
        g_r,
        l_r,
        level,
        watts,
        photons,
        sky,
        0.0,
        planet,
        step(sky + planet),
        np.nan,
    )


def radio_budget(
    d, f, power, g_t, g_r, t, rate, required, l_t, l_a, data_share, carrier_share, band, ratio
):
    eirp, l_s = step(power + g_t - l_t), step(20 * log10(4 * pi * d * 1e3 * f / 0.299792458))
    level, n_0 = step(eirp - l_s - l_a + g_r), step(10 * log10(1.380649e-23 * t))
    b_c, b_d = step(10 * log10(band)), step(10 * log10(rate))
    n_c, n_d, p_c, p_d = (
        step(n_0 + b_c),
        step(n_0 + b_d),
        step(level + carrier_share),
        step(level + data_share),
    )
    min_c, min_d = step(n_c + ratio), step(n_d + required)
    return (
        power, l_t, g_t, eirp, 0.0, l_s, l_a, g_r, 0.0, 0.0, level, step(power - level), n_0,
        b_c, n_c, ratio, min_c, carrier_share, p_c, step(p_c - min_c),
        b_d, n_d, required, min_d, data_share, 0.0, p_d, step(p_d - min_d),
    )  # fmt: skip
