"""Each work item for one case, in `math`, with no checks. peers.py also gives this to numba."""

import cmath
from math import cos, exp, log, log10, nan, pi, sin, sqrt

from scipy.special import j0, j1

from .printed import NODES, WEIGHTS
from .tables import A_H, A_V, K_H, K_V, OXYGEN, RAIN_HEIGHTS, WATER

QUADRATURE = tuple(zip(NODES.tolist(), WEIGHTS.tolist(), strict=True))


def occurrence(d, f, h_e, h_r, dn1, s_a):
    k = 10 ** (-3.9 - 0.003 * dn1) * max(s_a, 1.0) ** -0.42
    return (
        k * d**3.2 * (1 + abs(h_r - h_e) / d) ** -0.97 * 10 ** (0.032 * f - 0.00085 * min(h_e, h_r))
    )


def shape_constant(p_0, a_t):
    q = -20 * log10(-log(1 - p_0 * 10 ** (-a_t / 10) / 100)) / a_t
    v = 10 ** (-a_t / 20)
    return (q - 2) / ((1 + 0.3 * v) * 10 ** (-0.016 * a_t)) - 4.3 * (v + a_t / 800)


def shape(a, q_t):
    v = 10 ** (-a / 20)
    return 2 + (1 + 0.3 * v) * 10 ** (-0.016 * a) * (q_t + 4.3 * (v + a / 800))


def fade_curve(a, p_0, scale):
    a_t = 25 + 1.2 * log10(p_0)
    if a >= a_t:
        return scale * p_0 * 10 ** (-a / 10)
    return 100 * (1 - exp(-(10 ** (-shape(a, shape_constant(scale * p_0, a_t)) * a / 20))))


def multipath(a, d, f, h_e, h_r, dn1, s_a):
    return fade_curve(a, occurrence(d, f, h_e, h_r, dn1, s_a), 1.0)


def multipath_inverse(p, d, f, h_e, h_r, dn1, s_a):
    p_0 = occurrence(d, f, h_e, h_r, dn1, s_a)
    a_t, a = 25 + 1.2 * log10(p_0), 10 * log10(p_0 / p)
    if a >= a_t:
        return a
    q_t, goal = shape_constant(p_0, a_t), -20 * log10(-log(1 - p / 100))
    before, missed, a = 0.0, -goal, a_t
    for _ in range(60):
        miss = shape(a, q_t) * a - goal
        if abs(miss) < 1e-11:
            break
        before, missed, a = a, miss, max(a - miss * (a - before) / (miss - missed), a / 8)
    return a


def fit(x, table):
    total = table[1] * x + table[2]
    for a, b, c in table[0]:
        total += a * exp(-(((x - b) / c) ** 2))
    return total


def rain_001(d, f, rate, tilt):
    x, mix = log10(f), cos(2 * tilt * pi / 180)
    k_h, k_v = 10 ** fit(x, K_H), 10 ** fit(x, K_V)
    h, v = k_h * fit(x, A_H), k_v * fit(x, A_V)
    k = (k_h + k_v + (k_h - k_v) * mix) / 2
    alpha = (h + v + (h - v) * mix) / (2 * k)
    return k * rate**alpha * d / (1 + d / (35 * exp(-0.015 * min(rate, 100.0))))


def rain(p, d, f, rate, tilt, latitude):
    c1, c2, c3 = (0.12, 0.546, 0.043) if abs(latitude) >= 30 else (0.07, 0.855, 0.139)
    return rain_001(d, f, rate, tilt) * c1 * p ** -(c2 + c3 * log10(p))


def wet_snow(d, h_1, h_2, h_rainm):
    above, total = 0.5 * (h_1 + h_2) - d * d / 17 - h_rainm, 0.0
    if above <= -3600:
        return 1.0
    for i, share in RAIN_HEIGHTS:
        dh = above + 2400 - 100 * i
        if dh < -1200:
            total += share
        elif dh <= 0:
            s = 4 * (1 - exp(dh / 70)) ** 2
            total += share * s / (1 + (1 - exp(-((dh / 600) ** 2))) ** 2 * (s - 1))
    return total


def gases(f, p, t, rho):
    theta, e, total = 300 / t, rho * t / 216.7, 0.0
    cube, mixed = theta**3, 1e-4 * (p + e) * theta**0.8
    for f_i, a1, a2, a3, a4, a5, a6 in OXYGEN:
        w2 = (a3 * 1e-4 * (p * theta ** (0.8 - a4) + 1.1 * e * theta)) ** 2 + 2.25e-6
        w, delta, low, high = sqrt(w2), (a5 + a6 * theta) * mixed, f_i - f, f_i + f
        line = (w - delta * low) / (low * low + w2) + (w - delta * high) / (high * high + w2)
        total += a1 * 1e-7 * p * cube * exp(a2 * (1 - theta)) * f / f_i * line
    wet = 0.1 * e * theta**3.5 * f
    for f_i, b1, b2, b3, b4, b5, b6 in WATER:
        w = b3 * 1e-4 * (p * theta**b4 + b5 * e * theta**b6)
        w = 0.535 * w + sqrt(0.217 * w * w + 2.1316e-12 * f_i * f_i / theta)
        line = w / ((f_i - f) ** 2 + w * w) + w / ((f_i + f) ** 2 + w * w)
        total += b1 * wet * exp(b2 * (1 - theta)) / f_i * line
    d = 5.6 * mixed
    dry = 6.14e-5 * d / (d * d + f * f) + 1.4e-12 * p * theta**1.5 / (1 + 1.9e-5 * f**1.5)
    return 0.1820 * f * (total + f * p * theta * theta * dry)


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
    level = power + g_t + g_r - free_space - gases(f, 1013.25, 288.15, 7.5) * d
    margin, p_0 = level - threshold, occurrence(d, f, h_e, h_r, dn1, s_a)
    p_ns, eta = fade_curve(margin, p_0, 1.0) / 100, 1 - exp(-0.2 * (p_0 / 100) ** 0.75)
    p_s = min(4.3 * eta * width * 10 ** (-depth / 20) * (0.7 * (d / 50) ** 1.3) ** 2 / 6.3, 1.0)
    m_xpd = min(xpd + 5, 40.0) - 10 * log10(70 * eta / p_0) - c_i
    p_xp = min(p_0 / 100 * 10 ** (-m_xpd / 10), 1.0)
    zone = abs(cos(2 * latitude * pi / 180)) ** 0.7
    gain = 10.5 - 5.6 * log10(1.1 + zone if abs(latitude) <= 45 else 1.1 - zone)
    year = 10 ** (-min(gain - 2.7 * log10(d) + 1.7 * log10(1 + abs(h_r - h_e) / d), 10.8) / 10)
    clear = min(fade_curve(margin, p_0, year) + year * 100 * min(p_s + p_xp, 1.0), 100.0)
    a_001 = rain_001(d, f, rate, tilt)
    c1, c2, c3 = (0.12, 0.546, 0.043) if abs(latitude) >= 30 else (0.07, 0.855, 0.139)
    rise = log10(margin / a_001 / c1)
    upper, lower = rise > 3 * c2 - 9 * c3, rise < 0
    p_rain = (
        1e-5
        if upper
        else 0.01
        if lower
        else 10 ** ((sqrt(c2 * c2 - 4 * c3 * rise) - c2) / (2 * c3) - 2)
    )
    a_p = 10 ** ((15 + 30 * log10(f) - c_i) / (12.8 * f**0.19 if f <= 20 else 22.6))
    n = (-12.7 + sqrt(161.23 - 4 * min(23.26 * log10(a_p / (0.12 * a_001)), 40.0))) / 2
    p_xpr = 10 ** (min(max(n, -3.0), 0.0) - 2)
    p_r = max(p_rain, p_xpr)
    outage = min(clear + 100 * p_r, 100.0)
    return (
        level, margin, p_0, p_ns, p_s, p_xp, min(p_ns + p_s + p_xp, 1.0), a_001, p_rain, p_xpr, p_r,
        clear, outage, 100 - outage, outage * 5259.6,
        1.0 if upper and n < -3 else 0.0, 1.0 if lower or n > 0 else 0.0,
    )  # fmt: skip


def wall(f, angle, etas, thicknesses):
    air, k_0 = cos(angle * pi / 180) + 0j, 2 * pi * f / 0.299792458
    sin2 = 1 - air * air
    a, b, f_m, g, n_next, eta_next = 1 + 0j, 0j, 1 + 0j, 0j, air, 1 + 0j
    for m in range(len(etas) - 1, -2, -1):
        eta = etas[m] if m >= 0 else 1 + 0j
        n = cmath.sqrt(eta - sin2) if m >= 0 else air
        turn = cmath.exp(1j * k_0 * thicknesses[m] * n) if m >= 0 else 1 + 0j
        y = n_next / n
        w, up, down = y * eta / eta_next, turn / 2, 0.5 / turn
        a, b = up * (a + b + y * (a - b)), down * (a + b - y * (a - b))
        f_m, g = up * (f_m + g + w * (f_m - g)), down * (f_m + g - w * (f_m - g))
        n_next, eta_next = n, eta
    return b / a, g / f_m, 1 / a, 1 / f_m


def disc(x, a2, c):
    z = x * c
    below, bessel, ratio = float(j0(z)), float(j1(z)), 2 * a2 * c / x
    total, power = 0.0, 1.0
    for n in range(1, 9):
        power *= ratio
        total += power * bessel
        below, bessel = bessel, 2 * n / z * bessel - below
    return exp(-a2 * c * c) / a2 * total


def gain(diameter, wavelength, alpha, gamma, theta):
    x, a2, g2, field = pi * diameter / wavelength * sin(theta), alpha * alpha, gamma * gamma, 0.0
    if x < 60:
        for node, weight in QUADRATURE:
            u = g2 + (1 - g2) * (1 + node) / 2
            field += (1 - g2) / 2 * weight * float(j0(x * sqrt(u))) * exp(-a2 * u)
    else:
        field = disc(x, a2, 1.0) - disc(x, a2, gamma)
    return 10 * log10((pi * diameter / wavelength) ** 2 * 2 * a2 * field * field)


def envelope(phi, diameter, wavelength, gamma, phi_1):
    top, x = 20 * log10(pi * diameter / wavelength), diameter * phi / wavelength
    rim = 5.77 - 2.9 * gamma * gamma if gamma else 5.83
    phi_r = rim * 180 * wavelength / (pi * pi * diameter)
    if phi <= (0.71 - 0.5 * gamma if gamma else 0.75) * phi_r:
        slope = 4e-4 + gamma / 2000 if gamma else 4.5e-4
        return top - 0.9 + 32 * log10(1 - gamma * gamma) - slope * x**2.5
    if phi <= phi_r:
        return top + 2.17 + 15 * gamma - 30 * log10(rim) if gamma else top - 25.8
    if phi <= phi_1:
        return top + (40 + 15 * gamma if gamma else 35) - 30 * log10(x)
    return -10.0


def optical_budget(
    power, wavelength, distance, d_t, d_r, gamma_r, l_t, l_r, l_p, l_a, phi, band, slot
):
    r, p_t, clear = distance * 1e3, 10 * log10(power), 1 - gamma_r * gamma_r
    g_t = 10 * log10((pi * d_t / wavelength) ** 2 * 2 / 1.12**2 * (exp(-(1.12**2)) - 1) ** 2)
    g_r, l_s = (
        10 * log10((pi * d_r / wavelength) ** 2 * clear),
        20 * log10(wavelength / (4 * pi * r)),
    )
    level = p_t + g_t + g_r + l_t + l_r + l_p + l_a + l_s
    watts = 10 ** (level / 10)
    photons = watts * 256 * slot * wavelength / (6.62607015e-34 * 299792458)
    area, view = clear * pi * d_r * d_r / 4, 4 * pi * sin(phi / 4) ** 2
    sky, size, planet = (
        25.32 * area * view * band,
        6778400 / r,
        1.043e16 * 0.25 / (r * r) * area * band,
    )
    if size >= phi:
        planet *= view / (4 * pi * sin(size / 4) ** 2)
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
        sky + planet,
        nan,
    )


def radio_budget(
    d, f, power, g_t, g_r, t, rate, required, l_t, l_a, data_share, carrier_share, band, ratio
):
    eirp, l_s = power + g_t - l_t, 20 * log10(4 * pi * d * 1e3 * f / 0.299792458)
    level, n_0 = eirp - l_s - l_a + g_r, 10 * log10(1.380649e-23 * t)
    b_c, b_d, p_c, p_d = (
        10 * log10(band),
        10 * log10(rate),
        level + carrier_share,
        level + data_share,
    )
    min_c, min_d = n_0 + b_c + ratio, n_0 + b_d + required
    return (
        power, l_t, g_t, eirp, 0.0, l_s, l_a, g_r, 0.0, 0.0, level, power - level, n_0,
        b_c, n_0 + b_c, ratio, min_c, carrier_share, p_c, p_c - min_c,
        b_d, n_0 + b_d, required, min_d, data_share, 0.0, p_d, p_d - min_d,
    )  # fmt: skip
