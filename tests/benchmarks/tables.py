"""The Recommendations' tables as plain tuples, for the peers."""

from radiospec import p530_12, p676_13, p838_3


def _fit(terms, line, polarisation):
    (slope,) = (row[1:] for row in line if row.polarisation == polarisation)
    return tuple(row[2:] for row in terms if row.polarisation == polarisation), *slope


K_H, K_V = (_fit(p838_3.K_TERMS, p838_3.K_LINE, p) for p in ("horizontal", "vertical"))
A_H, A_V = (_fit(p838_3.ALPHA_TERMS, p838_3.ALPHA_LINE, p) for p in ("horizontal", "vertical"))
OXYGEN = tuple(map(tuple, p676_13.OXYGEN_LINES))
WATER = tuple(map(tuple, p676_13.WATER_VAPOUR_LINES))
RAIN_HEIGHTS = tuple(map(tuple, p530_12.RAIN_HEIGHTS))
