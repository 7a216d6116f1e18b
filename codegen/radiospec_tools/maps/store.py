"""The declared grids: which file is which, whether it is sound, and what the store holds."""

import fnmatch
import hashlib
import json
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from radiospec_codegen.atomic import written
from radiospec_codegen.runtime.numerics.grids import FORMAT, Grid, store_folder

from ..catalogue import packages
from ..errors import UsageError, warn
from .archives import Member, Walk
from .matrices import NoMatrix, read_matrix

_BYTES_A_VALUE = 64
DIFFERS = "its values differ from the published map's at the nodes that radiospec knows"


@dataclass(frozen=True, eq=False)
class Map:
    """A grid of a catalogue, and the module that declares it."""

    facts: Mapping[str, Any]
    module: str

    @property
    def grid(self) -> Grid:
        rows, columns = self.facts["shape"]
        return Grid(self.facts["name"], (rows, columns), self.file, self.facts["source"])

    @property
    def file(self) -> str:
        return self.facts["files"][0]

    @property
    def most_bytes(self) -> int:
        return _BYTES_A_VALUE * self.facts["shape"][0] * self.facts["shape"][1]

    def goes_by(self, name: str) -> bool:
        return name.lower() in (file.lower() for file in self.facts["files"])

    def parse(self, data: bytes) -> Any:
        values = read_matrix(data, self.grid.shape)
        low, high = self.facts.get("values", (-np.inf, np.inf))
        if values.min() < low or values.max() > high:
            raise NoMatrix(
                f"has values from {values.min():g} to {values.max():g}, but those of "
                f"{self.facts['holds']['name']} lie between {low:g} and {high:g}. "
                "Is it a file of coordinates, or another map?"
            )
        return values

    def has_landmarks(self, values: Any) -> bool | None:
        """Whether a few nodes have their known values; None if none are declared."""
        marks = self.facts.get("landmarks")
        return all(np.isclose(values[r, c], v, 1e-4) for r, c, v in marks) if marks else None

    def record(self) -> dict[str, Any]:
        """The state of this map in the store, and what was noted when it was added."""
        grid = self.grid
        try:
            values = grid.values()
            with open(grid.path, "rb") as file:
                file.seek(values.base.offset + values.nbytes)
                return {"state": "stored", **json.loads(file.read())}
        except FileNotFoundError:
            return {"state": "missing"}
        except PermissionError:
            raise
        except (OSError, ValueError, TypeError):
            return {"state": "damaged"}


class Found(NamedTuple):
    map: Map
    member: Member
    sha256: str
    values: Any


def declared(source: Path | None = None) -> list[Map]:
    return [
        Map(facts, module)
        for package in packages(source)
        for module in package.modules
        for facts in package.catalogue(module)["grids"]
    ]


def listing(maps: Sequence[Map]) -> dict[str, Any]:
    """The store, and what it holds of these maps."""
    entries = [
        {
            **{k: item.facts.get(k) for k in ("name", "files", "shape", "source", "download")},
            "module": item.module,
            "holds": {key: item.facts["holds"][key] for key in ("name", "unit", "description")},
            **item.record(),
        }
        for item in maps
    ]
    return {"folder": store_folder(), "format": FORMAT, "maps": entries}


def _lookalike(maps: Sequence[Map], name: str) -> str:
    """What a file is that could be taken for a map, if it is one of those."""
    for item in maps:
        for pattern, what in item.facts.get("lookalikes", {}).items():
            if fnmatch.fnmatchcase(name.lower(), pattern.lower()):
                return f"{name} is {what}; the file to add is {item.file}."
    return ""


def _read(member: Member, maps: Sequence[Map], by_name: bool) -> list[Found]:
    """The map that a file is. A renamed one is known by its shape and its landmarks."""
    data = member.read(max(item.most_bytes for item in maps))
    for item in maps:
        try:
            values = item.parse(data)
        except NoMatrix as error:
            if by_name:
                raise UsageError(f"{member.origin} {error}") from None
            continue
        if by_name or item.has_landmarks(values):
            return [Found(item, member, hashlib.sha256(data).hexdigest(), values)]
    return []


def _found_in(path: Path, maps: Sequence[Map], walk: Walk) -> list[Found]:
    found, hints = [], []
    for member in walk(path):
        if named := [item for item in maps if item.goes_by(member.name)]:
            found += _read(member, named[:1], by_name=True)
        elif hint := _lookalike(maps, member.name):
            hints.append(hint)
        elif member.origin == str(path):
            found += _read(member, maps, by_name=False)
    if not found:
        wanted = f"The maps are {', '.join(item.file for item in maps)}."
        raise UsageError(f"{path} holds no known map. {hints[0] if hints else wanted}")
    return found


def add(paths: Sequence[Path], maps: Sequence[Map], note: Callable[[str], None]) -> list[Map]:
    """Store every map in these files, folders and archives, once all have passed their checks."""
    walk, found = Walk(), dict[Map, Found]()
    for path in paths:
        for item in _found_in(path, maps, walk):
            first = found.setdefault(item.map, item)
            if not np.array_equal(first.values, item.values):
                raise UsageError(
                    f"{first.member.origin} and {item.member.origin} are different copies of one "
                    "map: add only one of them"
                )
    for kind, member, sha256, values in found.values():
        path, as_published = Path(kind.grid.path), kind.has_landmarks(values)
        record = {"format": FORMAT, "from": member.name, "sha256": sha256}
        path.parent.mkdir(parents=True, exist_ok=True)
        with written(path) as file:
            np.save(file, values.astype("<f8", copy=False), allow_pickle=False)
            file.write(json.dumps({**record, "as_published": as_published}).encode() + b"\n")
        if as_published is False:
            note(f"{member.origin}: {DIFFERS}")
    return list(found)


def add_maps(path: str | os.PathLike[str]) -> list[dict[str, Any]]:
    """Store the maps in a file, folder or zip archive. Gives their entries in `maps --json`."""
    return listing(add([Path(path)], declared(), warn))["maps"]
