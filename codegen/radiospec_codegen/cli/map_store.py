"""The declared grids: which file is which, whether it is sound, and what the store holds."""

from __future__ import annotations

import fnmatch
import hashlib
import json
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..runtime.grids import FORMAT, Grid
from .archives import Member, Walk
from .catalogue import Package
from .errors import UsageError
from .matrices import NoMatrix, read_matrix

_BYTES_A_VALUE = 64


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


def declared(packages: Iterable[Package]) -> list[Map]:
    return [
        Map(facts, module)
        for package in packages
        for module in package.modules
        for facts in package.catalogue(module)["grids"]
    ]


def _lookalike(maps: Sequence[Map], name: str) -> str:
    """What a file is that could be taken for a map, if it is one of those."""
    for item in maps:
        for pattern, what in item.facts.get("lookalikes", {}).items():
            if fnmatch.fnmatchcase(name.lower(), pattern.lower()):
                return f"{name} is {what}; the file to add is {item.file}."
    return ""


def _by_name(item: Map, member: Member) -> Found:
    data = member.read(item.most_bytes)
    try:
        return Found(item, member, hashlib.sha256(data).hexdigest(), item.parse(data))
    except NoMatrix as fault:
        raise UsageError(f"{member.place} {fault}") from None


def _by_content(maps: Sequence[Map], member: Member) -> Found | None:
    """The map that a renamed file is, going by its shape and its landmarks."""
    data = member.read(max(item.most_bytes for item in maps))
    for item in maps:
        try:
            values = item.parse(data)
        except NoMatrix:
            continue
        if item.has_landmarks(values):
            return Found(item, member, hashlib.sha256(data).hexdigest(), values)
    return None


def _found_in(path: Path, maps: Sequence[Map], walk: Walk) -> list[Found]:
    found, remarks = [], []
    for member in walk(path):
        if named := next((item for item in maps if item.goes_by(member.name)), None):
            found.append(_by_name(named, member))
        elif remark := _lookalike(maps, member.name):
            remarks.append(remark)
        elif member.place == str(path) and (renamed := _by_content(maps, member)):
            found.append(renamed)
    if not found:
        wanted = f"The maps are {', '.join(item.file for item in maps)}."
        raise UsageError(f"{path} holds no known map. {remarks[0] if remarks else wanted}")
    return found


def search(paths: Sequence[Path], maps: Sequence[Map]) -> list[Found]:
    """Every map in these files, folders and archives, checked. Nothing is written."""
    walk, found = Walk(), dict[Map, Found]()
    for path in paths:
        for item in _found_in(path, maps, walk):
            first = found.setdefault(item.map, item)
            if not np.array_equal(first.values, item.values):
                raise UsageError(
                    f"{first.member.place} and {item.member.place} are different copies of one "
                    "map: add only one of them"
                )
    return list(found.values())


def store(found: Found) -> None:
    """Write one file beside its final name, then put it in place in one step."""
    path = Path(found.map.grid.path)
    record = {
        "format": FORMAT,
        "from": found.member.name,
        "sha256": found.sha256,
        "as_published": found.map.has_landmarks(found.values),
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.urandom(6).hex()}")
    try:
        with draft.open("xb") as file:
            np.save(file, found.values.astype("<f8", copy=False), allow_pickle=False)
            file.write(json.dumps(record).encode() + b"\n")
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
