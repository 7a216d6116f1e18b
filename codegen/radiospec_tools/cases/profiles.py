"""What a terrain profile must be, and its distances where it has only coordinates."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..catalogue import Function, Quantity, shipped
from ..errors import UsageError
from .cells import Cells
from .columns import flag
from .computing import Chunk, compute

DISTANCE, ALTITUDE, COVER = "profile_distance_km", "profile_altitude_m", "profile_cover_m"
_LOWEST_M, _HIGHEST_M, _LONGEST_KM, _MOST_WINDING = -500, 8900, 500, 1.02


def coordinates(function: Function) -> list[Quantity]:
    """The latitude and longitude that may stand for the distances, if it takes a profile."""
    is_terrain = any(quantity.name == DISTANCE for quantity in function.inputs)
    return shipped("p2001_6", "path_centre").outputs if is_terrain else []


def distances(name: str, latitudes: list[float], longitudes: list[float]) -> list[float]:
    """Of each point from the first. The points must lie along the path."""
    count = len(latitudes)
    starts, ends = [*[0] * count, *range(count - 1)], [*range(count), *range(1, count)]
    sites = {
        f"{end}_{axis}_deg": np.array(values)[indices]
        for end, indices in (("tx", starts), ("rx", ends))
        for axis, values in (("latitude", latitudes), ("longitude", longitudes))
    }
    found = compute(shipped("p2001_6", "distance_km"), Chunk(len(ends), {}, sites), {})
    direct, steps = np.split(found["distance_km"], [count])
    # In long strides, so that the rounding of close points does not count as winding.
    if count > 41:
        kept = np.linspace(0, count - 1, 41).astype(int)
        distances(name, [latitudes[i] for i in kept], [longitudes[i] for i in kept])
    elif not steps.sum() <= _MOST_WINDING * direct[-1]:
        raise UsageError(
            f"{name} is no straight path: it runs {steps.sum():.4g} km between ends that are "
            f"{direct[-1]:.4g} km apart. Export the terrain along the line between the sites"
        )
    return direct.tolist()


def check(cells: Cells, values: dict[str, list[Any]], locate: Callable[[int, str], str]) -> None:
    """Refuse what no terrain is. `locate` names a point's cell."""
    for name in values.keys() & {ALTITUDE, COVER}:
        heights = np.array(values[name])
        for index in np.flatnonzero((heights < _LOWEST_M) | (heights > _HIGHEST_M))[:1]:
            raise UsageError(
                f"{locate(int(index), name)}: no terrain is at {heights[index]:g} m. If it marks a "
                "void, put the true height there"
            )
    columns = [values[name] for name in (DISTANCE, ALTITUDE) if name in values]
    sums = [len(v) > 3 and v[-1] > 0 and np.isclose(v[-1], sum(v[:-1]), atol=0) for v in columns]
    if sums == [True, True]:
        raise UsageError(f"{locate(-1, ALTITUDE)}: this is the total of the others: delete the row")
    if DISTANCE in cells.columns and (length := np.ptp(values[DISTANCE])) > _LONGEST_KM:
        raise UsageError(
            f"{cells.table.name} is {length:g} km long, which no line-of-sight path is",
            f". If its distances are metres: {flag(DISTANCE, cells.columns[DISTANCE].header, 'm')}",
        )
    if ALTITUDE in values and COVER in values:
        cover, ground = np.array(values[COVER]), np.array(values[ALTITUDE])
        if cover.max() > 100 and ((cover == 0) | (cover >= ground)).all():
            said = f"{COVER} is read as heights above the ground, but looks like altitudes"
            cells.table.options.note(f"{cells.table.name}: {said}")
