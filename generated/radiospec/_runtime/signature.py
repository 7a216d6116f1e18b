# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""What a generated function takes, gives and guards against."""

from __future__ import annotations

import math
import os
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np

Values: TypeAlias = Any
"""A number or an array."""

NUMBER = frozenset({float, int, complex})
Named: TypeAlias = dict[str, Values]
"""What a kernel gives: its results and the conditions of guards, by name."""
Entry: TypeAlias = Mapping[str, Any]
"""A part of a module's catalogue."""


def catalogue_of(module: Any) -> bytes:
    """The catalogue beside the module with this spec. A later build must not come between them."""
    return module.loader.get_data(os.path.join(os.path.dirname(module.origin), "catalogue.json"))


class Range:
    """The finite numbers from `low` to `high`. Open edges are moved in by one float."""

    def __init__(self, entry: Entry) -> None:
        low = -math.inf if entry["low"] is None else float(entry["low"])
        high = math.inf if entry["high"] is None else float(entry["high"])
        self.text, self.source, self.edges = entry["text"], entry.get("source", ""), (low, high)
        self.low = math.nextafter(low, math.inf) if "low_open" in entry or low == -math.inf else low
        self.high = (
            math.nextafter(high, -math.inf) if "high_open" in entry or high == math.inf else high
        )


class Quantity:
    def __init__(self, entry: Entry) -> None:
        self.name, self.unit, self.kind = entry["name"], entry["unit"], entry["kind"]
        self.axis, self.domain = entry.get("axis"), Range(entry["domain"])


class Input(Quantity):
    def __init__(self, entry: Entry) -> None:
        super().__init__(entry)
        self.valid = [Range(limits) for limits in entry["valid"]]
        self.plausible = [(Range(x), x["mistake"]) for x in entry.get("plausible", ())]
        self.aliases = {word.casefold(): x for word, x in entry.get("aliases", {}).items()}
        self.choices, self.hint = entry.get("choices", ()), entry.get("hint", "")
        self.optional = entry.get("default", 0) is None
        self.dtype = np.dtype(complex if self.kind == "complex" else float)
        self.is_real = self.kind not in ("complex", "integer")
        self.is_drawn = self.kind in ("normal", "uniform")
        # A value between these needs no closer look.
        ranges = (self.domain, *self.valid, *(limits for limits, _ in self.plausible))
        self.low, self.high = max(x.low for x in ranges), min(x.high for x in ranges)


class Output(Quantity):
    def __init__(self, entry: Entry) -> None:
        super().__init__(entry)
        self.reasons = entry["reasons"]
        self.needs_check = self.kind != "flag" and not entry["is_input"]
        self.dtype = {"complex": complex, "flag": bool}.get(self.kind, float)


class Guard(NamedTuple):
    """A condition that the kernel tests: "error", "no_result", "absent" or "warning"."""

    name: str
    severity: str
    text: str
    inputs: Sequence[str]
    outputs: Sequence[int]


class Method:
    """`kernel` takes a block of each input, and holds about `width` such arrays at once."""

    def __init__(self, kernel: Callable[..., Named]) -> None:
        import json

        name, catalogue = kernel.__name__[1:], kernel.__globals__["_CATALOGUE"]
        # Each function has a line of its own, which opens with its module and name.
        place = catalogue.index(f'"name": {json.dumps(name)}, "equations"'.encode())
        line = catalogue[catalogue.rindex(b"\n", 0, place) : catalogue.index(b"\n", place)]
        entry = json.loads(line.rstrip().removesuffix(b","))
        self.name, self.kernel, self.width = f"{entry['module']}.{name}", kernel, entry["width"]
        self.record = kernel.__globals__.get(entry["record"])
        self.passed = [Input(spec) for spec in entry["inputs"]]
        self.inputs = list(self.passed)
        for spec in entry["draws"]:
            self.inputs.insert(spec["place"], Input(spec))
        self.outputs = [Output(spec) for spec in entry["outputs"]]
        self.guards = [Guard(**guard) for guard in entry["guards"]]
        self._names = [x.name for x in self.outputs] + [x.name for x in self.guards]

    def listed(self, named: Named) -> list[Values]:
        """From what the kernel gives: each output, then each guard's condition."""
        return [named[name] for name in self._names]

    @staticmethod
    def of(function: Callable[..., Any]) -> Method:
        """The method behind a generated function."""
        return method_of(getattr(sys.modules[function.__module__], f"_{function.__name__}"))

    def pack(self, results: Sequence[Any]) -> Any:
        """What the caller gets: one value, or a named tuple."""
        return self.record(*results) if self.record else results[0]


method_of = cache(Method)
