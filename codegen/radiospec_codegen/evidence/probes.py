"""Declared checks, cut into single trials that can be replayed on a mutant."""

from __future__ import annotations

import dataclasses
import itertools
import random
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from ..checks.self_agreement import agrees_with_itself
from ..language.definitions import Definition, Ref, Step
from ..language.evidence import Check, Property, Values
from ..language.nodes import FromDecibels, Reduction
from ..language.ranges import Range
from ..language.tables import Table
from ..language.tree import Apply, Expr
from ..reference.evaluation import Reference, Scope
from .evaluators import as_written
from .mutants import Mutant
from .running import points_for
from .trials import Failure, Trials, Untried, try_values

DIGITS = 30
_LARGEST_BITS = 4096
_WORK_A_CHECK = 8_000
_WORK_A_TRIAL = 300_000
_TRIES = 40
_TURNS = {"root": 20, "Integral": 100}


class Exhausted(Exception):
    """A trial has used up its work."""


class Metered(Reference):
    """Evaluates with some steps replaced. Its work is the number of parts that it evaluates."""

    def __init__(self) -> None:
        super().__init__(DIGITS)
        self.start({}, 0)

    def start(self, replaced: Mapping[Step, Step], most: int) -> None:
        self.replaced, self.most, self.work = replaced, most, 0
        self.reached: set[Expr | Step] = set()
        self._read = set()

    def step(self, definition: Definition, step: Step, scope: Scope) -> Any:
        self.reached.add(step)
        return super().step(definition, self.replaced.get(step, step), scope)

    def _within(self, value: Any, limits: Range) -> Any:
        is_inside = type(value) is self.mp.mpf and limits.low < float(value) < limits.high
        return value if is_inside else super()._within(value, limits)

    def value(self, expr: Expr, scope: Scope) -> Any:
        self.work += 1
        if self.work > self.most:
            raise Exhausted
        self.reached.add(expr)
        value = super().value(expr, scope)
        # mpmath never overflows, and would spend hours on the sine of what a mutant can make.
        if expr.record.extreme if isinstance(expr, Apply) else isinstance(expr, FromDecibels):
            size = self.mp.mag(value)
            if size > _LARGEST_BITS:
                return self.mp.inf * self.mp.sign(value.real)
            if size < -_LARGEST_BITS:
                return 0 * value
        return value


@dataclass(frozen=True, eq=False)
class Probe:
    """One trial that the formulas pass as they stand. `rank` is its place within its check."""

    check: Check
    trial: Callable[[], Any]
    rank: int
    work: int
    reached: frozenset[Expr | Step]

    def reaches(self, mutant: Mutant) -> bool:
        return not (self.reached.isdisjoint(mutant.steps) or self.reached.isdisjoint(mutant.sites))

    def catches(self, reference: Metered, mutant: Mutant) -> bool:
        """Whether the trial comes to a verdict against the mutant."""
        reference.start(mutant.steps, 5 * self.work + 1000)
        try:
            self.trial()
        except Failure as failure:
            return not isinstance(failure, Untried)
        except Exception:  # a mutant can break the evaluator in any way, and that is no verdict
            return False
        return False


@cache
def likely_work(definition: Definition) -> int:
    """A rough count of the parts that one evaluation takes, found without evaluating."""

    def work(expr: Expr) -> int:
        if isinstance(expr, Ref):
            return likely_work(expr.source) // len(expr.source.outputs) + 1
        over = expr.over if isinstance(expr, Reduction) else None
        turns = len(over.rows) if isinstance(over, Table) else _TURNS.get(expr.op, 1)
        return 1 + turns * sum(map(work, expr.args))

    return sum(work(step.formula) for step in definition.steps)


def evidence_checks(definition: Definition) -> list[Check]:
    """The checks that are evidence, with those that tell a corrected form from the printed one."""
    of_errata = [e.fails for e in definition.errata if e.printed is not None]
    return [
        check
        for check in dict.fromkeys([*definition.all_checks, *of_errata])
        if isinstance(check, Values)
        or (isinstance(check, Property) and not agrees_with_itself(definition, check))
    ]


def probes_of(definition: Definition, check: Check, reference: Metered) -> list[Probe]:
    """As many trials as a fixed amount of work allows; none if one fails unmutated."""
    probes: list[Probe] = []
    wanted = len(check.cases) if isinstance(check, Values) else points_for(definition)
    spent = 0
    for trial in _trials(definition, check, reference):
        reference.start({}, _WORK_A_TRIAL)
        try:
            counted = trial()
        except Failure:
            return []
        except Exhausted:
            break
        spent += reference.work
        if counted:
            reached = frozenset(reference.reached)
            probes.append(Probe(check, trial, len(probes), reference.work, reached))
        if len(probes) == wanted or (probes and spent > _WORK_A_CHECK):
            break
    return probes


def _trials(
    definition: Definition, check: Check, reference: Metered
) -> Iterator[Callable[[], Any]]:
    evaluate = as_written(definition, reference)
    if isinstance(check, Values):
        for case in random.Random(1).sample(check.cases, len(check.cases)):
            one = dataclasses.replace(check, cases=[case])
            yield partial(try_values, definition, one, evaluate)
        return
    assert isinstance(check, Property)
    trials, generator = Trials(definition, evaluate, reference), random.Random(1)

    def replayed(sampled: list[float]) -> bool:
        """The first run samples the point that `radiospec check` tries; later ones repeat it."""

        def fresh() -> Iterator[float]:
            while True:
                sampled.append(generator.random() if not reference.replaced else 0.5)
                yield sampled[-1]

        return trials.property(check, itertools.chain(tuple(sampled), fresh()).__next__)

    for _ in range(_TRIES):
        yield partial(replayed, [])
