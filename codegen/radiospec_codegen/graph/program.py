"""A definition as a back end takes it: results, and the guards to be tested beside them."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from ..language.definitions import Definition
from ..language.origin import DeclarationError
from ..language.quantities import Quantity
from ..language.ranges import Range
from ..model.library import Module
from . import lowering_binders, lowering_tables
from .algebra import Algebra
from .conditions import Conditions
from .guards import Guard, Guards, Value, merged, outside, past_zero
from .lowering import Fuser, Site
from .nodes import GraphError, Op

_CONSTRUCTS = {**lowering_tables.CONSTRUCTS, **lowering_binders.CONSTRUCTS}


@dataclass(frozen=True)
class Test:
    """A guard, the condition that trips it, and the results that it is about."""

    guard: Guard
    op: Op
    outputs: tuple[int, ...]
    whole: Op
    """The condition before it was simplified."""


@dataclass(frozen=True)
class Program:
    definition: Definition
    graph: Algebra
    results: list[Op]
    tests: list[Test]
    valid: dict[Quantity, dict[Range, str]]
    """The ranges of validity that always apply to an input, each with its source."""
    reasons: list[list[str]]
    """For each result, what may have made it NaN."""
    guards: list[Guards]
    """For each result, its guards as they were lowered."""
    sites: Mapping[Op, Site]
    """The values that are results of definitions."""

    @property
    def roots(self) -> list[Op]:
        return [*self.results, *(test.op for test in self.tests)]

    def is_optional(self, quantity: Quantity) -> bool:
        return self.definition.defaults.get(quantity, 0) is None


def fuse(
    definition: Definition, module: Module | None = None, may_be_nan: Collection[Quantity] = ()
) -> Program:
    """Branches propagate a NaN in those inputs that `may_be_nan`, as they do in optional ones."""
    try:
        return _fuse(definition, module, may_be_nan)
    except GraphError as error:
        raise DeclarationError(f"{definition!r}: {error}", definition.location) from None


def _fuse(
    definition: Definition, module: Module | None, may_be_nan: Collection[Quantity]
) -> Program:
    optional = {q for q in definition.inputs if definition.defaults.get(q, 0) is None}
    fuser = Fuser(
        module, _CONSTRUCTS, {q: q in optional or q in may_be_nan for q in definition.inputs}
    )
    g = fuser.g

    def argument(quantity: Quantity) -> Value:
        op = fuser.inputs[quantity]
        return Value(op, {Guard("absent"): g.call("isnan", op)} if quantity in optional else {})

    lowered = list(fuser.call(definition, argument).values())
    # Guards that read alike are one to the caller.
    results = [
        fuser.value(
            x.op,
            *({replace(guard, origin=None): trip} for guard, trip in x.guards.items()),
            {Guard("no_result", f"{q.key} must be {q.domain}"): past_zero(g, x.op, q.domain)},
        )
        for q, x in zip(definition.outputs, lowered, strict=True)
    ]
    for quantity, result in zip(definition.outputs, results, strict=True):
        if result.op.axis not in (None, quantity.axis):
            raise GraphError(f"{quantity!r} varies along an axis, but is not declared with it")
        if result.op.type == "complex" and quantity.kind != "complex":
            raise GraphError(f'{quantity!r} is complex, but is not declared kind="complex"')

    valid: dict[Quantity, dict[Range, str]] = {q: {} for q in definition.inputs}
    guards, logic = merged(g, (result.guards for result in results)), Conditions(g)
    # What is absent does not matter where an error is raised.
    refused = g.join("or", *(trip for x, trip in guards.items() if x.severity == "error"))
    tests: dict[tuple[Guard, Op], tuple[Op, list[int]]] = {}
    for guard, trip in guards.items():
        if guard.range_of:
            quantity, limits = guard.range_of
            if logic.meaning(trip) == logic.meaning(outside(g, fuser.inputs[quantity], limits)):
                valid[quantity].setdefault(limits, guard.source)
                continue
        blanks = guard.severity in ("no_result", "absent")
        for place, result in enumerate(results) if guard.severity != "reason" else ():
            own = result.guards.get(guard, g.false) if blanks else trip
            test = logic.simplified(own, refused if guard.severity == "absent" else None)
            if test is not g.false:
                tests.setdefault((guard, g.call("any", test)), (own, []))[1].append(place)
    return Program(
        definition,
        g,
        [result.op for result in results],
        [Test(guard, op, tuple(places), whole) for (guard, op), (whole, places) in tests.items()],
        valid,
        [[x.text for x in result.guards if x.severity == "reason"] for result in results],
        [result.guards for result in lowered],
        fuser.sites,
    )
