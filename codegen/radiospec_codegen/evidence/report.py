"""Run the checks of chosen definitions, and set the outcome beside what each declares."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..checks.evidence_summary import Evidence, evidence_of
from ..language.definitions import Definition, Step
from ..language.evidence import Check, Values
from ..model.library import Library, Module, uses
from .evaluators import compiled
from .running import Outcome, run_all


@dataclass(frozen=True)
class Report:
    """`indirect` counts the published and outside values of the definitions that use this one."""

    module: Module
    definition: Definition
    evidence: Evidence
    indirect: int
    outcomes: tuple[Outcome, ...]

    @property
    def failures(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.failure]

    @property
    def passed(self) -> int:
        """An erratum that declares no check is not counted."""
        return sum(not outcome.failure and outcome.points > 0 for outcome in self.outcomes)

    @property
    def worst_error(self) -> float | None:
        errors = (outcome.worst_error for outcome in self.outcomes)
        return max((error for error in errors if error is not None), default=None)


def _indirect(library: Library) -> Counter[tuple[Step, ...]]:
    """By steps, which a reused definition shares with its source."""
    found: dict[tuple[Step, ...], dict[Check, int]] = {}
    for _, user in library:
        values = {
            check: len(check.cases)
            for check in user.all_checks
            if isinstance(check, Values) and check.origin != "computed"
        }
        for used in uses(user) if values else ():
            found.setdefault(used.steps, {}).update(values.items())
    return Counter({steps: sum(values.values()) for steps, values in found.items()})


def reports(library: Library, chosen: Sequence[tuple[Module, Definition]]) -> Iterator[Report]:
    """Compile the declarations as they are now, and check each chosen one."""
    indirect = _indirect(library)
    with compiled(library, list(dict.fromkeys(module for module, _ in chosen))) as package:
        for module, definition in chosen:
            outcomes = tuple(run_all(package, module, definition))
            evidence = evidence_of(definition)
            yield Report(module, definition, evidence, indirect[definition.steps], outcomes)
