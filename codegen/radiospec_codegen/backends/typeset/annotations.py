"""What a document says that the declarations alone do not tell."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field

from ...language.definitions import Definition
from .blocks import Figure


@dataclass(frozen=True)
class Annotations:
    """`valid` has the ranges of each function's inputs, with those that it inherits."""

    valid: Mapping[tuple[str, str], list[str]] = field(default_factory=dict)
    worst_errors: Mapping[Definition, float] = field(default_factory=dict)
    figures: Mapping[Definition, Figure] = field(default_factory=dict)


def ranges_in(catalogue: str) -> dict[tuple[str, str], list[str]]:
    """The ranges of validity that the compiler found, from a module's catalogue.json."""
    return {
        (function["name"], item["name"]): [limits["text"] for limits in item["valid"]]
        for function in json.loads(catalogue)["functions"]
        for item in function["inputs"]
    }
