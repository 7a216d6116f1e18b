"""Decide where each operation is computed: in which branch, and outside which loops."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from ...graph.nodes import Graph, Label, Op, ordered, rebuilt


@dataclass(eq=False)
class Scope:
    """A function body, a branch, or the body of a binder, whose variables are `bound`."""

    parent: Scope | None = None
    bound: tuple[Op, ...] = ()
    ops: list[Op] = field(default_factory=list)
    children: dict[tuple[Op, int], Scope] = field(default_factory=dict)

    def lineage(self) -> list[Scope]:
        return [*(self.parent.lineage() if self.parent else ()), self]

    def everything(self) -> Iterator[Op]:
        yield from self.ops
        for child in self.children.values():
            yield from child.everything()


@dataclass
class Schedule:
    top: Scope
    place: dict[Op, Scope]
    users: dict[Op, list[tuple[Op | None, Scope]]]

    def inner(self, op: Op, slot: int) -> Scope | None:
        """The scope of an argument that `op` computes only when, or as often as, it needs it."""
        return self.place[op].children.get((op, 0 if slot < op.bodies else slot))


def unnamed(g: Graph, roots: Sequence[Op]) -> tuple[list[Op], dict[Op, list[Label]]]:
    """The roots without their `named` nodes, and each operation's labels, innermost first."""
    labels: dict[Op, list[Label]] = {}
    owners: dict[Op, Op] = {}

    def build(op: Op, args: list[Op]) -> Op:
        if op.kind == "named":
            if args[0].args:
                labels.setdefault(args[0], []).append(op.data)
            return args[0]
        new = g.make(op.kind, args, op.data, op.bound, op.bodies) if args else op
        # Rewrites can leave two binders with one variable, whose terms could then sit in neither.
        if new.bound and owners.setdefault(new.bound[0], new) is not new:
            return _copied(g, new, {}, labels)
        return new

    return rebuilt(roots, build), labels


def _copied(g: Graph, op: Op, new: dict[Op, Op], labels: dict[Op, list[Label]]) -> Op:
    """A binder with variables of its own."""
    for variable in op.bound:
        new[variable] = g.variable(variable.data, variable.bounds, variable.type)
    if op not in new:
        args = [a if a.variables.isdisjoint(new) else _copied(g, a, new, labels) for a in op.args]
        new[op] = g.make(op.kind, args, op.data, tuple(new[v] for v in op.bound), op.bodies)
        if op in labels:
            labels[new[op]] = labels[op]
    return new[op]


def schedule(roots: Sequence[Op], is_lazy: Callable[[Op, int], bool]) -> Schedule:
    """`is_lazy(select, slot)` says whether a branch is computed only where it is taken."""
    top = Scope()
    plan = Schedule(top, {}, {})
    for root in roots:
        plan.users.setdefault(root, []).append((None, top))
    order = ordered(roots)
    for op in reversed(order):
        scope = plan.place[op] = _hoisted(op, _common([where for _, where in plan.users[op]]))
        for slot, arg in enumerate(op.args):
            where = scope
            if slot < op.bodies:
                where = scope.children.setdefault((op, 0), Scope(scope, op.bound))
            elif op.kind == "select" and slot and is_lazy(op, slot):
                where = scope.children[op, slot] = Scope(scope)
            plan.users.setdefault(arg, []).append((op, where))
    for op in order:
        if op.kind in ("result", "state"):
            # A branch is passed single values, never the loop or the call that gives several.
            plan.place[op] = plan.place[op.args[0]]
        if op.args:
            plan.place[op].ops.append(op)
    return plan


def _common(scopes: list[Scope]) -> Scope:
    lines = zip(*(scope.lineage() for scope in dict.fromkeys(scopes)), strict=False)
    return [level[0] for level in lines if len(set(level)) == 1][-1]


def _hoisted(op: Op, scope: Scope) -> Scope:
    """`scope`, or a place outside the binders on whose variables `op` does not depend."""
    for outer in reversed(scope.lineage()):
        if not op.variables.isdisjoint(outer.bound):
            break
        if outer.bound and outer.parent:
            scope = outer.parent
    return scope
