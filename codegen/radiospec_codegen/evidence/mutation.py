"""Make each mutant in turn, and find the strongest kind of evidence that catches it."""

from __future__ import annotations

import itertools
import multiprocessing
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from ..checks.self_agreement import named_in
from ..language.definitions import Definition, Step
from ..language.evidence import Check, Property, Values
from ..language.origin import Location
from ..language.tree import Term
from ..model.library import Library, Module, uses
from ..model.loading import load
from .mutants import Mutant, mutants_in
from .probes import Metered, Probe, evidence_checks, likely_work, probes_of

CATCHERS = ("units", "published", "outside", "properties", "computed")
"""From the strongest to the weakest. Limits count with published values."""

_WORK_A_KIND = 1_500
_WORK_A_MUTANT = 100_000
_EXPENSIVE = 10_000

Watcher = tuple[Definition, Check]


@dataclass(frozen=True)
class Verdict:
    """`caught_by` is one of `CATCHERS`, or empty for a surviving mutant."""

    module: str
    name: str
    location: Location
    kind: str
    mutant: str
    caught_by: str = ""
    check: Location | None = None
    cut_short: bool = False
    """Whether the bound on work left some checks of a surviving mutant untried."""


def _catcher(check: Check) -> str:
    if isinstance(check, Values):
        return check.origin
    return "published" if isinstance(check, Property) and check.kind == "limit" else "properties"


class Mutator:
    """Judges mutants by all the checks of a library, each prepared when first needed."""

    def __init__(self, library: Library) -> None:
        self.reference = Metered()
        self.owners: dict[Step, Definition] = {}
        self.watchers: dict[Step, list[Watcher]] = {}
        self.prepared = cache(partial(probes_of, reference=self.reference))
        definitions = [definition for _, definition in library]
        for definition in sorted(definitions, key=lambda d: d.reuses is not None):
            for step in definition.steps:
                self.owners.setdefault(step, definition)
        # A reused definition carries its source's checks, which need to be made only once.
        distinct = {(d.steps, check): d for d in definitions for check in evidence_checks(d)}
        below = cache(uses)
        for (_, check), definition in sorted(distinct.items(), key=lambda x: likely_work(x[1])):
            terms = [check.value, *check.when.values()] if isinstance(check, Property) else []
            named = named_in(term.as_expr() for term in terms if isinstance(term, Term))
            for step in {s for d in (definition, *below(definition), *named) for s in d.steps}:
                self.watchers.setdefault(step, []).append((definition, check))

    def verdicts(self, module: Module, definition: Definition) -> Iterator[Verdict]:
        """A formula that several definitions share is judged under the one that wrote it."""
        own = [step for step in definition.steps if self.owners[step] is definition]
        for mutant in mutants_in(definition, own):
            about = module.name, definition.name, mutant.location, mutant.kind, mutant.text
            if mutant.refused:
                yield Verdict(*about, "units")
                continue
            check, cut_short = self._search(mutant)
            if check is None:
                yield Verdict(*about, cut_short=cut_short)
            else:
                yield Verdict(*about, _catcher(check), check.location)

    def _search(self, mutant: Mutant) -> tuple[Check | None, bool]:
        """Give each kind of evidence a little work in turn; then all that is left, much more."""
        step = next(iter(mutant.steps))
        watchers = self.watchers.get(step, [])
        cheap = [
            (d, check) for d, check in watchers if step in d.steps or likely_work(d) < _EXPENSIVE
        ]
        rounds = [([w for w in cheap if _catcher(w[1]) == c], _WORK_A_KIND) for c in CATCHERS[1:]]
        tried: set[Probe] = set()
        for checks, work in (*rounds, (watchers, _WORK_A_MUTANT)):
            for probe in self._probes(checks, mutant):
                if probe not in tried:
                    tried.add(probe)
                    if probe.catches(self.reference, mutant):
                        return probe.check, False
                    work -= self.reference.work
                    if work <= 0:
                        break
        return None, work <= 0

    def _probes(self, checks: list[Watcher], mutant: Mutant) -> Iterator[Probe]:
        """The trials that reach a mutant, cheapest first. Expensive ones are prepared lazily."""
        for _, alike in itertools.groupby(checks, lambda w: likely_work(w[0]).bit_length() // 2):
            probes = [p for key in alike for p in self.prepared(*key) if p.reaches(mutant)]
            # The first point of an expensive check comes before the tenth of a cheap one.
            yield from sorted(probes, key=lambda probe: probe.work * (1 + probe.rank) ** 2)


def mutate(
    library: Library, chosen: Sequence[tuple[Module, Definition]], jobs: int = 1
) -> Iterator[list[Verdict]]:
    """The verdicts for each chosen definition in turn. They do not depend on `jobs`."""
    if jobs == 1:
        mutator = Mutator(library)
        yield from (list(mutator.verdicts(*item)) for item in chosen)
        return
    names = [f"{module.name}.{definition.name}" for module, definition in chosen]
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"))
    try:
        yield from pool.map(_in_worker, [library.source] * len(names), names, chunksize=8)
    finally:
        pool.shutdown(cancel_futures=True)


@cache
def _loaded(source: Path) -> tuple[Library, Mutator]:
    library = load(source)
    return library, Mutator(library)


def _in_worker(source: Path, name: str) -> list[Verdict]:
    library, mutator = _loaded(source)
    return list(mutator.verdicts(*library.find(name)))
