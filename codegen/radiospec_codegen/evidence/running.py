"""Run all the checks of a definition, at seeded points."""

from __future__ import annotations

import contextlib
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from types import ModuleType
from typing import Any

from ..backends.examples import contains
from ..checks.dimensions import check_formula
from ..language.definitions import Definition
from ..language.evidence import Check, Erratum, Property, Values
from ..language.origin import Location
from ..language.units import UnitError
from ..model.library import Module
from ..model.sampling import Draw
from ..reference.evaluation import Reference
from .evaluators import Evaluator, as_generated, as_written
from .trials import Failure, Trials, Untried, try_values

POINTS = 12
_TRIES_A_POINT = 8


@dataclass(frozen=True)
class Outcome:
    """`kind` is an origin of values, a kind of property, "accuracy", "inverse" or "erratum"."""

    kind: str
    location: Location
    points: int = 0
    failure: str = ""
    worst_error: float | None = None
    untried: bool = False


def points_for(definition: Definition) -> int:
    """Fewer where the written form is slow to evaluate."""
    return 2 if contains(definition, "Integral") else 5 if contains(definition, "root") else POINTS


def repeated(trial: Callable[[Draw], Any], points: int) -> list[Any]:
    """The results of the first `points` trials that count. A trial that never counts fails."""
    generator, counted = random.Random(1), []
    for _ in range(max(points, 5) * _TRIES_A_POINT):
        result = trial(generator.random)
        if result is not None and result is not False:
            counted.append(result)
        if len(counted) == points:
            break
    if not counted:
        raise Untried("no sampled inputs gave a result to check; narrow them with sampled=", {})
    return counted


def run_check(
    definition: Definition, check: Check, evaluate: Evaluator, reference: Reference
) -> Outcome:
    kind = check.origin if isinstance(check, Values) else getattr(check, "kind", "")
    try:
        if isinstance(check, Values):
            return Outcome(kind, check.location, try_values(definition, check, evaluate))
        assert isinstance(check, Property)
        trial = partial(Trials(definition, evaluate, reference).property, check)
        return Outcome(kind, check.location, len(repeated(trial, points_for(definition))))
    except Failure as failure:
        untried = isinstance(failure, Untried)
        return Outcome(kind, check.location, failure=str(failure), untried=untried)


def run_erratum(
    definition: Definition, item: Erratum, evaluate: Evaluator, reference: Reference
) -> Outcome:
    """The printed form must fail its check, and the corrected form pass it."""
    problem = ""
    if isinstance(item.fails, Check):
        corrected = run_check(definition, item.fails, evaluate, reference)
        if item.printed is None:
            problem = _unless_refuted(corrected, "the printed figure agrees with the equation")
        else:
            printed = definition.with_formula(item.printed)
            outcome = run_check(printed, item.fails, as_written(printed, reference), reference)
            problem = corrected.failure or _unless_refuted(outcome, "the printed form passes")
    elif item.fails == "units" and item.printed is None:
        problem = "only a printed form can fail the unit check: give printed="
    elif item.printed is not None:
        with contextlib.suppress(UnitError):
            check_formula(item.printed, definition.outputs[0], definition.empirical)
            problem = "the printed form passes the unit check"
    return Outcome("erratum", item.location, int(item.fails is not None), problem)


def _unless_refuted(outcome: Outcome, passes: str) -> str:
    """What is wrong with a check that was to fail. One that was never made refutes nothing."""
    return outcome.failure if outcome.untried else "" if outcome.failure else passes


def run_all(package: ModuleType, module: Module, definition: Definition) -> Iterator[Outcome]:
    """Hold a generated function to everything that is declared of it."""
    reference = Reference()
    function = getattr(getattr(package, module.name), definition.name)
    evaluate, on_arrays = (
        as_generated(definition, function),
        as_generated(definition, function, True),
    )
    trials, points = Trials(definition, evaluate, reference), points_for(definition)
    for check in definition.all_checks:
        outcome = run_check(definition, check, evaluate, reference)
        again = isinstance(check, Values) and not outcome.failure
        yield run_check(definition, check, on_arrays, reference) if again else outcome
    for item in definition.errata:
        yield run_erratum(definition, item, evaluate, reference)
    automatic = {"accuracy": lambda draw: trials.accuracy(draw, on_arrays)}
    if definition.inverts is not None:
        forward = as_written(definition.inverts, reference)
        automatic["inverse"] = lambda draw: trials.round_trip(draw, forward)
    for kind, trial in automatic.items() if not contains(definition, "grid") else ():
        try:
            results = repeated(trial, points)
            worst = max(results) if kind == "accuracy" else None
            yield Outcome(kind, definition.location, len(results), worst_error=worst)
        except Failure as failure:
            yield Outcome(kind, definition.location, failure=str(failure))
