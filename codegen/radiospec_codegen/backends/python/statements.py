"""A graph as the statements of a function body, named and commented after its equations."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Mapping, Sequence

from ...graph.nodes import Graph, Op
from ...language.quantities import Quantity
from .constants import Constants, number, sequence
from .expressions import Code, Printer
from .schedule import Schedule, Scope, schedule, unnamed

_RESERVED = (
    "math",
    "cmath",
    "np",
    "rt",
    "abs",
    "min",
    "max",
    "float",
    "complex",
    "type",
    "range",
    "len",
    "bool",
    "rng",
    "size",
)
_NOUNS = {
    "add": "sum", "mul": "term", "div": "ratio", "pow": "power", "exp": "exponential",
    "select": "choice", "row_sum": "total",
    "and": "test", "or": "test", "not": "test",
}  # fmt: skip


_UNIT = re.compile(r"^ln_|(_(db[a-z]*|[kmnu]?m|[gmk]?hz|deg|m?rad|[mn]?s|k|w|percent|per|h))+$")


def _stem(name: str) -> str:
    """The name of a quantity, without the unit that its parts do not share."""
    return _UNIT.sub("", name)


def indented(lines: Sequence[str]) -> list[str]:
    return [f"    {line}" for line in lines]


class Body:
    """`lines` compute the roots, whose expressions are then `results`."""

    printer_type: type[Printer]
    integrator: str
    reads_twice: tuple[str, ...] = ()
    """The operations whose code names an argument more than once."""

    def __init__(
        self, g: Graph, roots: Sequence[Op], inputs: Mapping[Quantity, str], constants: Constants
    ) -> None:
        roots, self.labels = unnamed(g, roots)
        self.plan = self.schedule(roots)
        self.inputs, self.constants = inputs, constants
        self.names: dict[Op, str] = {}
        self.taken = {*_RESERVED, *inputs.values(), *(q.key for q in inputs)}
        self.printer = self.printer_type(self.operand, constants)
        self.lines = self.block(self.plan.top)
        self.results = [self.operand(root) for root in roots]

    def schedule(self, roots: Sequence[Op]) -> Schedule:
        return schedule(roots, lambda op, slot: True)

    def branch(self, op: Op) -> list[str]:
        raise NotImplementedError

    def is_branching(self, op: Op) -> bool:
        """Whether a select needs statements of its own."""
        raise NotImplementedError

    def solver(self, op: Op, arguments: str) -> str:
        raise NotImplementedError

    def operand(self, op: Op) -> Code:
        if op.kind == "input":
            return Code(self.inputs[op.data])
        return Code(self.names[op]) if op in self.names else self.printer.code(op)

    def needs_name(self, op: Op) -> bool:
        (user, where), *more = self.plan.users[op]
        if op.kind == "call":
            return len(op.data.definition.outputs) > 1
        return (
            bool(more or op.bound)
            or op in self.labels
            or op.kind in ("state", "result")
            or where is not self.plan.place[op]
            or op.kind == "in_domain"
            or (user.kind in self.reads_twice if user else op.type != "bool")
            or (op.kind == "select" and self.is_branching(op))
        )

    def fresh(self, wanted: str) -> str:
        name, count = wanted, 1
        while name in self.taken:
            count += 1
            name = f"{wanted}_{count}"
        self.taken.add(name)
        return name

    def name(self, op: Op) -> str:
        if op not in self.names:
            self.names[op] = self.fresh(op.data if op.kind == "variable" else self._wanted(op))
        return self.names[op]

    def _wanted(self, op: Op) -> str:
        if op in self.labels:
            names = [label.name for label in reversed(self.labels[op])]
            return next((name for name in names if name not in self.taken), names[0])
        if op.kind == "in_domain" and (checked := self.operand(op.args[0]).text).isidentifier():
            return f"checked_{checked}"
        if op.kind == "element" and (whole := self.operand(op.args[0]).text).isidentifier():
            return f"{whole}_here"
        if op.kind == "isnan" and op.args[0].kind == "input":
            return f"lacks_{op.args[0].data.key}"
        if op.kind == "call":
            return f"{op.data.name}_results"
        if op.kind == "cell":
            return op.data[1].key
        subject = self.operand(op.args[0]).text if len(op.args) == 1 and not op.bound else ""
        if subject.isidentifier():
            return f"{op.kind.lower()}_{subject}"
        owner: Op | None = op
        while owner is not None and owner not in self.labels:
            owner = self.plan.users[owner][-1][0]
        noun = _NOUNS.get(op.kind, op.kind.lower() if op.kind.isidentifier() else "test")
        return f"{_stem(self.labels[owner][-1].name)}_{noun}" if owner else noun

    def comment(self, op: Op, scope: Scope) -> list[str]:
        texts = dict.fromkeys(label.comment for label in self.labels.get(op, ()))
        width = 86 - 4 * len(scope.lineage())
        wrapped = (textwrap.wrap(text, width, subsequent_indent="    ") for text in texts)
        return [f"# {line}" for lines in wrapped for line in lines]

    def block(self, scope: Scope) -> list[str]:
        lines = []
        for op in filter(self.needs_name, scope.ops):
            if op.kind == "state":
                self.names[op] = self.names[op.args[0].bound[op.data]]
                continue
            lines += self.comment(self._commented(op), scope)
            if op.kind == "loop":
                lines += self.loop(op)
            elif op.bound:
                lines += self.search(op)
            elif op.kind == "select" and self.is_branching(op):
                lines += self.branch(op)
            else:
                lines += self.assignment(op)
        return lines

    def assignment(self, op: Op) -> list[str]:
        code = self.printer.code(op).text
        return [f"{self.name(op)} = {code}"]

    def _commented(self, op: Op) -> Op:
        """A loop goes under the comment of its result."""
        user = self.plan.users[op][-1][0]
        return user if op.kind == "loop" and user is not None else op

    def inside(self, op: Op, slot: int) -> Scope:
        scope = self.plan.inner(op, slot)
        assert scope is not None
        return scope

    def loop(self, op: Op) -> list[str]:
        for user, _ in self.plan.users[op]:
            if user in self.labels and user is not None:
                self.names[op.bound[user.data]] = self.fresh(self._wanted(user))
        states = [self.name(variable) for variable in op.bound[: op.bodies]]
        starts = (self.start(self.operand(arg).text, arg) for arg in op.args[op.bodies :])
        lines = [
            f"{state}: rt.Values = {start}" for state, start in zip(states, starts, strict=False)
        ]
        used = [place for place, v in enumerate(op.bound[op.bodies :]) if v in self.plan.users]
        items = ", ".join(self.name(op.bound[op.bodies + place]) for place in used) or "_"
        if op.data.axis is None:
            cells = ([number(row[place]) for place in used or [0]] for row in op.data.rows)
            rows = sequence(sequence(row) if len(row) > 1 else row[0] for row in cells)
            source = self.constants.named(op.data.name, rows)
        else:
            source = f"range(len({self.operand(op.args[-1]).text}))"
            source = f"reversed({source})" if op.data.reverse else source
        body = self.block(self.inside(op, 0))
        body.append(f"{', '.join(states)} = {self.printer.listed(op.args[: op.bodies])}")
        return [*lines, f"for {items} in {source}:", *indented(body)]

    def start(self, text: str, op: Op) -> str:
        return text

    def captured(self, op: Op, slot: int) -> dict[str, Op]:
        """What an argument of `op` takes from outside its own scope; values along an axis last."""
        own = dict.fromkeys(self.inside(op, slot).everything())
        bound = {variable for inner in (op, *own) for variable in inner.bound}
        wanted = [op.args[slot], *(arg for inner in own for arg in inner.args)]
        outer = (a for a in wanted if a not in own and a not in bound)
        values = (a for a in outer if a.kind not in ("const", "literal", "loop"))
        return {self.operand(a).text: a for a in sorted(values, key=lambda a: a.axis is not None)}

    def function(
        self, op: Op, slot: int, suffix: str, bound: Sequence[Op] | None = None
    ) -> tuple[list[str], str, list[str]]:
        """An argument of `op` as a nested function: its lines, its name, what it is passed."""
        bound = op.bound if bound is None else bound
        scope, captured = self.inside(op, slot), list(self.captured(op, slot))
        name = self.fresh(f"{self.name(op)}_{suffix}")
        parameters = ", ".join(f"{p}: rt.Values" for p in (*map(self.name, bound), *captured))
        body = [*self.block(scope), f"return {self.operand(op.args[slot]).text}"]
        return [f"def {name}({parameters}) -> rt.Values:", *indented(body)], name, captured

    def search(self, op: Op) -> list[str]:
        is_root = op.kind == "root"
        lines, name, captured = self.function(op, 0, "relation" if is_root else "integrand")
        outer = self.printer.listed(op.args[1:])
        arguments = ", ".join([name, outer if is_root else f"({outer})", *captured])
        if not is_root:
            call = f"rt.{self.integrator}({arguments}{f', points={op.data}' if op.data else ''})"
        else:
            call = self.solver(op, arguments + "".join(f", {option}=True" for option in op.data))
        return [*lines, f"{self.name(op)} = {call}"]
