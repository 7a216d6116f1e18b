"""The results of the release that were wrong, with their values now. Nothing else may change."""

from typing import Any, NamedTuple


class Correction(NamedTuple):
    """`name` is a function or a table, as `module.name`. CHANGELOG.md must name it in the same way.

    `value` is as in `data/`: None is NaN, and a complex number has `real` and `imag`. `place` is
    which of the function's recorded calls, or which row of the table, counted from 0.
    """

    name: str
    field: str
    value: Any
    place: int = 0


def _with_diversity(place: int, unprotected: float, protected: float) -> list[Correction]:
    """The worst month's two probabilities are as released, and so is rain at its floor of 0.001 %.

    P.841's global law gives the year for the unprotected link, which then gains as the month does.
    """
    clear_air = (100 * unprotected / 2.85) ** (1 / (1 - 0.13)) * protected / unprotected
    outage = clear_air + 0.001
    values = {
        "clear_air_annual_percent": clear_air,
        "annual_outage_percent": outage,
        "availability_percent": 100 - outage,
        "outage_minutes_per_year": outage / 100 * 365.25 * 24 * 60,
    }
    return [Correction("p530_19.diversity_link_availability", *x, place) for x in values.items()]


CORRECTED = [
    *_with_diversity(0, 0.000296232837096, 4.249217877575e-06),
    *_with_diversity(1, 0.0005059198916838, 3.503448283775e-06),
]

DEFAULTS = {
    f"sa1014_2.{name}": ("data_share_db=0.0", "data_share_db=None")
    for name in ("link_budget", "highest_bit_rate_bit_per_s", "greatest_distance_km")
}
"""Defaults that were wrong. These gave the data all the power, even beside a carrier."""
