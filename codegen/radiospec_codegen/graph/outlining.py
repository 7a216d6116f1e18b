"""Put calls in the place of inlined definitions, so that each is emitted once.

A program is first lowered whole, which settles its guards exactly. A call then replaces a value
only: whatever a guard needs from inside the definition is still in the graph, and is computed anew.
"""

from __future__ import annotations

import graphlib
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..language.definitions import Definition
from ..language.quantities import Quantity
from ..model.library import Module, uses
from .lowering import Site
from .nodes import Label, Op, Result, ordered
from .program import Program, fuse

_SMALL = 14
"""A definition of fewer operations is inlined: a call would cost about as much as it does."""
_SMALL_IN_LOOP = 60
"""The same inside a sum or a search, where inlining lets what does not vary be computed once."""


@dataclass(eq=False)
class Routine:
    """A definition that generated code calls. The back end fills in the last four fields."""

    definition: Definition
    module: Module
    file: str
    may_be_nan: set[Quantity] = field(default_factory=set)
    """The inputs for which some caller may pass NaN, which its branches must then propagate."""
    has_scalar_form: bool = False
    reads_map: bool = False
    cost: float = 0
    width: int = 0

    @property
    def name(self) -> str:
        return self.definition.name


@dataclass(frozen=True)
class Unit:
    """What is emitted for a definition: its `program`, and its `values` if others call it."""

    routine: Routine
    program: Program
    kernel: list[Op]
    values: Program | None


def units(modules: Sequence[Module]) -> list[Unit]:
    """Every definition of the modules, each after those that it calls."""
    routines = {
        definition: Routine(definition, module, file.name)
        for module in modules
        for file in module.files
        for definition in file.all(Definition)
    }
    origins = {definition: _origin(definition, routines) for definition in routines}
    needs = {
        routine: {origins[d] for d in (definition, *uses(definition)) if d in origins} - {routine}
        for definition, routine in routines.items()
    }
    if _has_import_cycle(needs):
        origins = {}
    made, called = [], set[Routine]()
    for routine in reversed(list(graphlib.TopologicalSorter(needs).static_order())):
        definition, values = routine.definition, None
        program = fuse(definition, routine.module)
        if routine in called:
            values = fuse(definition, routine.module, routine.may_be_nan)
            results = _outlined(values, values.results, origins, called, never=routine)
            values = replace(values, results=results, tests=[])
        own = {"always" if values else "never": routine}
        kernel = _outlined(program, program.roots, origins, called, **own)
        made.append(Unit(routine, program, kernel, values))
    return made[::-1]


def _origin(definition: Definition, routines: Mapping[Definition, Routine]) -> Routine:
    """The first declaration of the same steps."""
    source = definition.reuses
    if source in routines and source is not None:
        same = (source.steps, source.computed_as) == (definition.steps, definition.computed_as)
        if same and {*source.inputs} == {*definition.inputs}:
            return _origin(source, routines)
    return routines[definition]


def _has_import_cycle(needs: Mapping[Routine, Collection[Routine]]) -> bool:
    files = graphlib.TopologicalSorter[tuple[Module, str]]()
    for user, used in needs.items():
        home = (user.module, user.file)
        files.add(home, *({(routine.module, routine.file) for routine in used} - {home}))
    try:
        files.prepare()
    except graphlib.CycleError:
        return True
    return False


def _outlined(
    program: Program,
    roots: Sequence[Op],
    origins: Mapping[Definition, Routine],
    called: set[Routine],
    *,
    always: Routine | None = None,
    never: Routine | None = None,
) -> list[Op]:
    """The roots, with calls where they repay. The routines that they call are added to `called`."""
    g, sites = program.graph, dict[Op, Site]()
    # A call may take a value that the result does not need, and that value may be a call itself.
    everything = ordered(
        [*roots, *(x for site in program.sites.values() for x in site.given.values())]
    )
    unsuited = _needing(everything, lambda op: op.kind == "grid" or op.axis is not None)
    for op in everything:
        site = program.sites.get(op)
        routine = site and origins.get(site.definition)
        if not site or routine in (None, never) or not _can_call(site, op, unsuited):
            continue
        if routine is always or _size(op, site, sites) >= (
            _SMALL_IN_LOOP if op.variables else _SMALL
        ):
            sites[op] = site
    new: dict[Op, Op] = {}

    def build(op: Op) -> Op:
        if op not in sites:
            return g.remake(op, [new[arg] for arg in op.args])
        site = sites[op]
        called.add(routine := origins[site.definition])
        routine.may_be_nan |= {q for q, arg in site.given.items() if arg.may_be_nan}
        call = g.make("call", [new[site.given[q]] for q in routine.definition.inputs], routine)
        facts = Result(site.output, op.type, op.bounds, op.may_be_nan, op.may_be_absent)
        return g.named(g.make("result", [call], facts), Label(op.data.name))

    for op in ordered(roots, lambda op: _operands(op, sites)):
        new[op] = build(op)
    return [new[root] for root in roots]


def _operands(op: Op, sites: Mapping[Op, Site]) -> Sequence[Op]:
    return [*sites[op].given.values()] if op in sites else op.args


def _needing(ops: Sequence[Op], is_wanted: Callable[[Op], bool]) -> set[Op]:
    """Those of the ordered `ops` that are wanted, or rest on one that is."""
    found: set[Op] = set()
    for op in ops:
        if is_wanted(op) or not found.isdisjoint(op.args):
            found.add(op)
    return found


def _can_call(site: Site, op: Op, unsuited: Collection[Op]) -> bool:
    """A call computes all its arguments, and none may need a map that its branch does not."""
    if any(q.axis for q in site.given) or (op in unsuited and len(site.definition.outputs) > 1):
        return False
    return all(
        arg not in unsuited
        and arg.variables <= op.variables
        and arg.type == ("complex" if quantity.kind == "complex" else "real")
        # A fixed choice leaves one branch, or one row of a table.
        and not (quantity.choices and arg.value is not None)
        for quantity, arg in site.given.items()
    )


def _size(result: Op, site: Site, sites: Mapping[Op, Site]) -> int:
    """The operations that inlining adds. In a loop, those that vary, through all calls."""
    given = {*site.given.values()}

    def operands(op: Op) -> Sequence[Op]:
        is_call = op in sites and sites[op].given is not site.given and not result.variables
        found = _operands(op, sites) if is_call else op.args
        return [x for x in found if x not in given and (x.variables or not result.variables)]

    return sum(op.kind != "named" or op in sites for op in ordered([result], operands) if op.args)
