"""What evidence a definition declares. The specification and `radiospec check` both report it."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from ..language.definitions import Definition
from ..language.evidence import Property, Values
from .dimensions import is_empirical
from .self_agreement import agrees_with_itself

COUNTED = ("published", "outside", "computed", "limits", "properties")


@dataclass(frozen=True)
class Evidence:
    """Counts of the checks beside one definition. Values are counted case by case.

    A property that restates the formula, or is the round trip of an inverse, is not counted.
    """

    empirical: bool
    published: int
    outside: int
    computed: int
    limits: int
    properties: int

    @property
    def dimensions(self) -> str:
        return "empirical" if self.empirical else "proved"

    @property
    def unverified(self) -> bool:
        """Whether it has nothing but agreement with itself. Checks of its users do not count."""
        return not any((self.published, self.outside, self.computed, self.limits, self.properties))


def evidence_of(definition: Definition) -> Evidence:
    counts: Counter[str] = Counter()
    for check in definition.all_checks:
        if isinstance(check, Values):
            counts[check.origin] += len(check.cases)
        elif isinstance(check, Property) and not agrees_with_itself(definition, check):
            counts["limits" if check.kind == "limit" else "properties"] += 1
    return Evidence(is_empirical(definition), *(counts[kind] for kind in COUNTED))
