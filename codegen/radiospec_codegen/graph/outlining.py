"""Put calls in the place of inlined definitions, so that each is emitted once.

A definition is first lowered whole, which settles its guards exactly. A call then replaces a value
or a guard's condition that another definition's kernel gives too.
"""

from __future__ import annotations

import graphlib
import itertools
from collections import Counter
from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from ..checks.structure import conditions
from ..language.definitions import Definition, Ref
from ..language.quantities import Quantity
from ..model.library import Module
from .algebra import Algebra
from .conditions import Conditions
from .lowering import Site
from .nodes import Label, Op, Result, ordered
from .program import Program, fuse
from .rounding import PLAIN, rounded_in

_SMALL = 20
"""A definition of fewer operations is inlined, so that rewrites reach across it."""
_SMALL_IN_LOOP = 32
"""The same where a call costs more, as along an axis or in a loop, whose work inlining shares."""
_FUSED = 120
"""A method of fewer makes no call, if one would cost much of its speed."""
_TRIVIAL = 4
"""A result or a condition of fewer is never worth the call that gives the others."""

Key = tuple[Quantity, Hashable]
"""A result, and None for its value or else the identity of one of its guards."""


@dataclass(eq=False)
class Kernel:
    """What is emitted for a definition. It gives `roots`: the program's, then what callers want."""

    definition: Definition
    module: Module
    file: str
    may_be_nan: set[Quantity] = field(default_factory=set)
    """The inputs for which some caller may pass NaN, which its branches must then propagate."""
    places: dict[Key, int] = field(default_factory=dict)
    """Where among the roots each thing stands that a caller wants."""
    roots: list[Op] = field(default_factory=list)
    program: Program = field(init=False)
    # The back end fills in the rest.
    titles: list[str] = field(default_factory=list)
    reads_map: bool = False
    cost: float = 0
    width: int = 0

    @property
    def name(self) -> str:
        return f"{self.module.name}.{self.definition.name}"


def kernels(modules: Sequence[Module], only: Definition | None = None) -> list[Kernel]:
    """One for each definition of the modules, after those that it calls, or for `only` one."""
    made = {
        definition: Kernel(definition, module, file.name)
        for module in modules
        for file in module.files
        for definition in file.all(Definition)
    }
    origins = {definition: _origin(definition, made) for definition in made}
    needs = {
        kernel: [origins[d] for d in _reached(definition) if origins.get(d, kernel) is not kernel]
        for definition, kernel in made.items()
    }
    order = list(graphlib.TopologicalSorter(needs).static_order())
    order = order if only is None else [made[only]]
    can_import = _can_import(needs)
    for kernel in reversed(order):
        _outline(kernel, origins if can_import else {})
    return order


def _reached(definition: Definition) -> dict[Definition, None]:
    """A definition, and all that its formulas, its `computed_as` and its conditions rest on."""
    formulas = [step.formula for step in definition.steps]
    formulas += conditions(definition)
    formulas += [] if definition.computed_as is None else [definition.computed_as]
    parts = (part for formula in formulas for part in formula.walk())
    found = {definition: None}
    for named in (part.source for part in parts if isinstance(part, Ref)):
        found |= {} if named in found else _reached(named)
    return found


def _origin(definition: Definition, made: Mapping[Definition, Kernel]) -> Kernel:
    """The kernel of the first declaration of the same steps."""
    source = definition.reuses
    if source is not None and source in made and {*source.inputs} == {*definition.inputs}:
        same = source.steps is definition.steps and source.computed_as is definition.computed_as
        return _origin(source, made) if same else made[definition]
    return made[definition]


def _can_import(needs: Mapping[Kernel, Collection[Kernel]]) -> bool:
    """Whether the files that hold the kernels would import each other without a cycle."""
    files = graphlib.TopologicalSorter[tuple[Module, str]]()
    for user, used in needs.items():
        home = (user.module, user.file)
        files.add(home, *({(kernel.module, kernel.file) for kernel in used} - {home}))
    try:
        files.prepare()
    except graphlib.CycleError:
        return False
    return True


def _outline(kernel: Kernel, origins: Mapping[Definition, Kernel]) -> None:
    """Fill in a kernel's roots, and tell those that it calls what it wants of them."""
    program = kernel.program = fuse(kernel.definition, kernel.module, kernel.may_be_nan)
    g, logic, outputs = program.graph, Conditions(program.graph), kernel.definition.outputs
    outliner = _Outliner(program, {d: k for d, k in origins.items() if k is not kernel})
    roots = [outliner(result) for result in program.results]
    if _hides_power_law(program, outliner.sites.keys() & outliner.new):
        outliner = _Outliner(program, {})
        roots = [outliner(result) for result in program.results]
    kernel.roots = roots
    known = set(ordered(roots))

    def condition(simplified: Op, whole: Op) -> Op:
        """Simplifying looks inside definitions, so a condition may be shorter without it."""
        called = outliner(whole)
        forms = [called, logic.simplified(called)]
        forms = [outliner(simplified), *(x if simplified.axis else g.call("any", x) for x in forms)]
        best = min(forms, key=lambda op: sum(len(x.args) for x in ordered([op]) if x not in known))
        known.update(ordered([best]))
        return best

    roots += [condition(test.op, test.whole) for test in program.tests]
    for output, identity in kernel.places:
        wanted = roots[place := outputs.index(output)]
        if identity is not None:
            guards = program.guards[place].items()
            whole = g.join("or", *(trip for guard, trip in guards if guard.identity == identity))
            wanted = condition(logic.simplified(whole), whole)
        roots += [] if wanted in roots else [wanted]
        kernel.places[output, identity] = roots.index(wanted)
    roots[len(outputs) :] = _factored(g, roots[len(outputs) :])
    for op in ordered(roots):
        if op.kind == "result":
            callee, args = op.args[0].data, op.args[0].args
            callee.places.setdefault(op.data.key, 0)
            callee.may_be_nan |= {
                q for q, x in zip(callee.definition.inputs, args, strict=True) if x.may_be_nan
            }


def _hides_power_law(program: Program, called: Collection[Op]) -> bool:
    """Whether a short method calls for a power law and takes its logarithm.

    Without the call, `log_domain` spares both that logarithm and the exponential.
    """
    ops = [op for op in ordered(program.results) if op.args and op.kind != "named"]
    laws = {op.args[0].bare for op in ops if op.kind in ("ln", "log10")} & {x.bare for x in called}
    factors = (factor.bare for law in laws if law.kind == "mul" for factor in law.args)
    return len(ops) < _FUSED and any(x.kind == "pow" and x.args[1].inputs for x in factors)


def _factored(g: Algebra, tests: Sequence[Op]) -> list[Op]:
    """The tests, with what several require in common under one name."""
    counts = Counter(part for test in tests if test.kind == "and" for part in test.args)

    def factored(test: Op) -> Op:
        common = [
            part for part in counts if test.kind == "and" and part in test.args and counts[part] > 2
        ]
        if len(common) < 2:
            return test
        own = (part for part in test.args if part not in common)
        return g.join("and", g.named(g.join("and", *common), Label("applies")), *own)

    return [factored(test) for test in tests]


class _Outliner:
    """Gives an operation of the program with calls where they repay."""

    def __init__(self, program: Program, callees: Mapping[Definition, Kernel]) -> None:
        self.g, self.callees = program.graph, callees
        self.sites: dict[Op, Site] = {}
        self.new: dict[Op, Op] = {}
        self.rounded = rounded_in(program.roots)
        self.needs_map: set[Op] = set()
        for op in ordered(program.sites):
            if op.kind == "grid" or not self.needs_map.isdisjoint(op.args):
                self.needs_map.add(op)
        self.users: dict[Op, list[Op]] = {op: [] for op in ordered(program.roots)}
        for op in ordered(program.results):
            for arg in op.args:
                self.users[arg].append(op)
        # The sites of one use stand together, after those of the definitions within it.
        for _, use in itertools.groupby(program.sites.items(), lambda item: id(item[1].given)):
            sites = {op: x for op, x in use if x.definition in callees and self._can_call(x, op)}
            wanted = {op: x for op, x in sites.items() if x.guard is None and op in self.users}
            if wanted and self._repays(wanted):
                self.sites |= {
                    op: x for op, x in sites.items() if self._size(self._inside(op, x)) >= _TRIVIAL
                }

    def __call__(self, root: Op) -> Op:
        for op in ordered([root], lambda op: () if op in self.new else self._operands(op)):
            if op not in self.new:
                self.new[op] = self._built(op)
        return self.new[root]

    def _operands(self, op: Op) -> Sequence[Op]:
        return [*self.sites[op].given.values()] if op in self.sites else op.args

    def _built(self, op: Op) -> Op:
        g, new = self.g, self.new
        if op not in self.sites:
            is_bare = op.kind == "named" and not op.data.name
            return new[op.args[0]] if is_bare else g.remake(op, [new[arg] for arg in op.args])
        site = self.sites[op]
        callee = self.callees[site.definition]
        args = [new[site.given[q]] for q in callee.definition.inputs]
        key = (site.output, site.guard and site.guard.identity)
        facts = Result(key, op.type, op.axis, op.bounds, op.may_be_nan)
        result = g.make("result", [g.make("call", args, callee)], facts)
        if op.axis is not None:
            # The branch that the kernel took may not vary along the axis.
            result = g.make("along", [result, next(arg for arg in args if arg.axis is not None)])
        return result if site.guard else g.named(result, Label(op.data.name))

    def _can_call(self, site: Site, op: Op) -> bool:
        definition, given = site.definition, site.given
        # A kernel that another edition reuses has its own guards, not that edition's.
        origin = site.guard and site.guard.origin
        if origin and origin[0] is definition is not self.callees[definition].definition:
            return False
        # A kernel is rewritten without regard to a caller that rounds its result.
        if op in self.rounded:
            inside = {*ordered([op])} - {*ordered(given.values())}
            if all(x.kind in PLAIN or x.type == "bool" or not x.args for x in inside):
                return False
        # A call computes all its arguments and results, so none may need a map in vain.
        needs_map = op in self.needs_map and len(definition.outputs) > 1
        if needs_map or not self.needs_map.isdisjoint(given.values()):
            return False
        if any(q.axis for q in given):
            fits_axis = all(arg.axis is q.axis for q, arg in given.items())
        else:
            axes = {arg.axis for arg in given.values()} - {None}
            fits_axis = axes == {op.axis} - {None} and not (axes and op.variables)
        return fits_axis and all(
            arg.variables <= op.variables
            and arg.type == ("complex" if quantity.kind == "complex" else "real")
            # A fixed choice leaves one branch, or one row of a table.
            and not (quantity.choices and arg.value is not None)
            for quantity, arg in given.items()
        )

    def _repays(self, results: Mapping[Op, Site]) -> bool:
        inside = set().union(*(self._inside(op, site) for op, site in results.items()))
        site = next(iter(results.values()))
        # A call that others make too must stay in sight, or it would be made twice.
        hides_call = any(
            self._is_call(op, site) and any(user not in inside for user in self.users.get(op, ()))
            for op in inside
        )
        # A NaN that one caller may pass would cost all callers a test in each turn of a loop.
        slows_loop = any(op.kind == "carry" and op.variables for op in inside)
        is_dearer = any(op.variables or op.axis for op in results) or hides_call or slows_loop
        return self._size(inside) >= (_SMALL_IN_LOOP if is_dearer else _SMALL)

    def _is_call(self, op: Op, within: Site) -> bool:
        return op in self.sites and self.sites[op].given is not within.given

    def _inside(self, result: Op, site: Site) -> set[Op]:
        """The operations that inlining adds. In a loop, those that vary, through all calls."""
        given = set(ordered(site.given.values()))

        def operands(op: Op) -> Sequence[Op]:
            found = (
                self._operands(op) if self._is_call(op, site) and not result.variables else op.args
            )
            return [x for x in found if x not in given and (x.variables or not result.variables)]

        return {op for op in ordered([result], operands) if op.args}

    def _size(self, ops: Collection[Op]) -> int:
        return sum(
            len(self._operands(op)) if op in self.sites else op.kind != "named" for op in ops
        )
