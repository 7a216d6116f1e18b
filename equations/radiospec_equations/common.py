"""Quantities that several Recommendations share, so that they have one name everywhere."""

from collections.abc import Callable
from functools import partial
from typing import Any

from radiospec_codegen.language import between, from_file, non_negative, positive, quantity

from .plausible import RADIO

d = quantity("d", "distance", "km", "Path length", domain=positive, typical=(1, 100))
f = quantity(
    "f", "frequency", "GHz", "Frequency", domain=positive, typical=(1, 100), plausible=RADIO
)
latitude = quantity(
    r"\xi",
    "latitude",
    "deg",
    "Latitude, positive north",
    domain=between(-90, 90),
    synonyms=["lat", "latitude"],
)
longitude = quantity(
    r"\zeta",
    "longitude",
    "deg",
    "Longitude, positive east: from −180 to 180, or from 0 to 360",
    domain=between(-180, 360),
    synonyms=["lon", "longitude"],
)
rain_rate = quantity("R", "rain_rate", "mm/h", "Rain rate", domain=non_negative, typical=(0, 200))
tilt = quantity(
    r"\tau",
    "tilt",
    "deg",
    "Tilt of the polarisation from the horizontal: 0 horizontal, 90 vertical, 45 circular",
    domain=between(-180, 180),
    typical=(0, 90),
    aliases={"H": 0, "V": 90, "C": 45, "horizontal": 0, "vertical": 90, "circular": 45},
)
elevation = quantity(
    r"\theta", "elevation", "deg", "Elevation of the path", domain=between(-90, 90)
)

SEPARATE = "worked from the printed formula by separate arithmetic"
"""The source of a computed check value."""

worked_cases: Callable[..., Any] = partial(from_file, "computed", source=SEPARATE)
"""The checks in a file of such values."""
