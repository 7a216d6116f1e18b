"""What it takes to keep the promise made for one recorded function or name."""

import importlib
import json
import math
import tarfile

import numpy as np

from command import run
from release import forms
from release.corrections import CORRECTED, DEFAULTS

RELATIVE = 1e-9
DECIBELS = 1e-11
"""An error in decibels is a relative error already, so it holds near 0 dB too."""


def unpack(name, folder):
    with tarfile.open(forms.DATA / f"{name}.tar.xz") as archive:
        for entry in archive:
            (folder / entry.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / entry.name).write_bytes(archive.extractfile(entry).read())
    return folder


def imported(path):
    """The object that `from module import name` gives."""
    module, _, name = path.rpartition(".")
    return getattr(importlib.import_module(module), name)


def _parsed(words):
    """Each parameter's kind, its place if it may be passed by place, and its default if any."""
    found, by_place = {}, True
    for word in words:
        name, _, default = word.partition("=")
        if word == "/":
            found = {key: ("place", *rest) for key, (_, *rest) in found.items()}
        elif word[0] == "*":
            by_place = False
            if word != "*":
                found[word[: word.count("*")]] = ("many", None, "()")
        else:
            found[name] = ("name", len(found) if by_place else None, default or None)
    return found


def breaks(released, now):
    """Why a call that the `released` parameters took might fail with, or mean another to, `now`."""
    before, after = _parsed(released), _parsed(now)
    at, faults = {place: name for name, (_, place, _) in after.items()}, []
    for name, (kind, place, default) in before.items():
        heir = at.get(place) if kind == "place" else name
        if heir not in after:
            faults.append(f"{name} is gone")
            continue
        new_kind, new_place, new_default = after.pop(heir)
        if place not in (None, new_place) or (kind, new_kind) == ("name", "place"):
            faults.append(f"{name} is passed in another way")
        if default not in (None, new_default):
            faults.append(f"{name} had the default {default}")
    for name, (_, place, default) in after.items():
        if default is None:
            faults.append(f"{name} is new and required")
        elif place is not None and "*" in before:
            faults.append(f"{name} takes the place of another argument")
    return faults


def is_close(got, expected, relative, absolute):
    """Whether two `plain` values are of one type and shape, and equal within a tolerance."""
    if type(got) is not type(expected):
        return False
    if type(got) is list:
        pairs = zip(got, expected, strict=False)
        return len(got) == len(expected) and all(is_close(*p, relative, absolute) for p in pairs)
    got, expected = forms.native(got), forms.native(expected)
    if type(got) not in (float, complex) or not math.isfinite(abs(expected)):
        return got == expected
    return abs(got - expected) <= max(relative * abs(expected), absolute)


def corrected(name, place, released):
    changes = {c.field: c.value for c in CORRECTED if (c.name, c.place) == (name, place)}
    return released | json.loads(json.dumps(changes), parse_int=float)


def hold_values(line, place, fields):
    """`fields` are the `plain` results of the function's recorded call number `place`."""
    expected = corrected(line["name"], place, line["calls"][place]["gives"])
    assert list(fields) == list(expected)
    relative, absolute = line.get("conditioning", (0, 0))
    changed = {}
    for field, value in expected.items():
        floor = DECIBELS if field.rpartition("_")[2].startswith("db") else 0
        if not is_close(fields[field], value, max(relative, RELATIVE), max(absolute, floor)):
            changed[field] = f"{fields[field]}, not {value}"
    assert not changed, f"{line['name']}, call {place}, at {line['calls'][place]['inputs']}"


def hold_function(package, line):
    function = imported(f"{package}.{line['name']}")
    module, name = line["name"].split(".")
    assert name in imported(f"{package}.{module}").__all__
    was, now = DEFAULTS.get(line["name"], (None, None))
    released = [now if word == was else word for word in line.get("parameters", [])]
    assert breaks(released, forms.parameters(function)) == []
    for place, call in enumerate(line["calls"]):
        inputs, names = call["inputs"], list(call["gives"])
        result = forms.called(function, inputs)
        assert type(result).__name__ == line["type"]
        if len(names) > 1:
            assert type(result) is imported(f"{package}.{module}.{line['type']}")
        fields = result._asdict() if len(names) > 1 else {names[0]: result}
        hold_values(line, place, {name: forms.plain(value) for name, value in fields.items()})
        if inputs:
            along = line.get("along", ())
            listed = {n: [np.ravel(v).tolist() if n in along else v] for n, v in inputs.items()}
            result = forms.called(function, listed)
            fields = result._asdict() if len(names) > 1 else {names[0]: result}
            assert {(type(value), len(value)) for value in fields.values()} == {(np.ndarray, 1)}
            hold_values(line, place, {n: forms.plain(value)[0] for n, value in fields.items()})
    for name, choices in line.get("choices", {}).items():
        for choice in choices:
            forms.called(function, {**inputs, name: choice})  # It raises if the choice is gone.


def flag_of(line, name):
    return ("--input-" if name in line.get("prefixed", ()) else "--") + name.replace("_", "-")


def words_for(line, inputs):
    seed = [f"--seed={forms.SEED}"] * ("rng" in line.get("parameters", ()))
    return [
        line["name"],
        *(f"{flag_of(line, n)}={forms.typed(v)}" for n, v in inputs.items()),
        *seed,
    ]


def hold_calc(line, *more):
    """`calc` takes the inputs of the fullest recorded call as flags, and gives its results."""
    done = run("calc --json", *words_for(line, line["calls"][-1]["inputs"]), *more)
    assert done.status == 0, done.err
    hold_values(line, len(line["calls"]) - 1, done.json["results"])


def hold_name(line):
    value, (owner, _, name) = imported(line["name"]), line["name"].rpartition(".")
    assert name in importlib.import_module(owner).__all__
    if "parameters" in line:
        assert breaks(line["parameters"], forms.parameters(value)) == []
    if "bases" in line:
        assert set(line["bases"]) <= {base.__name__ for base in value.__mro__}
    if "fields" in line:
        assert issubclass(value, tuple) and list(value._fields) == line["fields"]
    for member, released in line.get("members", {}).items():
        assert member in forms.members(value)
        if released is not None:
            assert breaks(released, forms.parameters(getattr(value, member))) == []
    if "rows" in line:
        # A table may gain rows at its end.
        assert type(value) is tuple and len(value) >= len(line["rows"])
        for place, (row, cells) in enumerate(zip(value, line["rows"], strict=False)):
            assert type(row) is imported(f"{owner}.{line['row']}")
            released = dict(zip(row._fields, cells, strict=True))
            assert row._asdict() == corrected(line["name"].partition(".")[2], place, released), (
                place
            )
