"""A graph as the statements of a function body, named and commented after its equations."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence

from ...graph.nodes import Graph, Op
from ...language.quantities import Quantity
from ...operations import PRIMITIVES
from . import placement
from .constants import Constants, number, sequence
from .expressions import Code, Printer
from .schedule import Scope, unnamed

_RESERVED = ("math", "np", "rt", "abs", "range", "reversed", "len", "rng", "size")
_FEW_ARGUMENTS = 6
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


def packed(head: str, items: Sequence[str], tail: str = "", depth: int = 1) -> list[str]:
    """A call or a signature, to each item of which the formatter would give a line of its own."""
    rows = textwrap.wrap(f"{', '.join(items)},", 96 - 4 * depth, break_long_words=False)
    return [
        f"{head}(",
        *indented([row.replace("\xa0", " ") for row in rows]),
        f"){tail}  # fmt: skip",
    ]


class Body:
    """`statements` compute the roots, whose expressions are then `results`."""

    def __init__(
        self, g: Graph, roots: Sequence[Op], inputs: Sequence[Quantity], constants: Constants
    ) -> None:
        roots, self.labels = unnamed(g, roots)
        self.plan = placement.planned(roots)
        self.constants = constants
        self.names: dict[Op, str] = {}
        self.taken = {*_RESERVED, *(q.key for q in inputs)}
        self.printer = Printer(self.operand, constants)
        # A result has the first claim to its name.
        for root in (root for root in roots if root in self.labels and root.kind != "state"):
            self.name(root)
        self.statements = [self.statement(op, self.plan.top) for op in self._named(self.plan.top)]
        self.results = [self.operand(root) for root in roots]

    def operand(self, op: Op) -> Code:
        if op.kind == "input":
            return Code(op.data.key)
        return Code(self.names[op]) if op in self.names else self.printer.code(op)

    def needs_name(self, op: Op) -> bool:
        (user, where), *more = self.plan.users[op]
        if op.kind == "call":
            return bool(more) or len(op.args) > _FEW_ARGUMENTS
        if op.kind == "result" and op.data.key[1] is not None and self.needs_name(op.args[0]):
            # A guard's title says more than a name would.
            return any(scope is not self.plan.place[op] for _, scope in self.plan.users[op])
        return (
            bool(more or op.bound)
            or op in self.labels
            or op.kind == "state"
            or (user is not None and str(PRIMITIVES[user.kind].numpy).count("{0}") > 1)
            or (user is not None and user.kind == "call" and len(user.args) > _FEW_ARGUMENTS)
            or where is not self.plan.place[op]
            or (user is None and op.type != "bool" and op.kind != "result")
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
            name = op.data.definition.name
            return name if _stem(name) == name else f"{_stem(name)}_results"
        if op.kind == "cell":
            return op.data[1].key
        if (
            op.kind == "not"
            and (lacks := op.args[0]).kind == "isnan"
            and lacks.args[0].kind == "input"
        ):
            return f"has_{lacks.args[0].data.key}"
        if op.kind == "result" and op.data.key[1] is None:
            return op.data.key[0].key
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

    def _named(self, scope: Scope) -> list[Op]:
        return [op for op in scope.ops if self.needs_name(op)]

    def block(self, scope: Scope) -> list[str]:
        return [line for op in self._named(scope) for line in self.statement(op, scope)]

    def statement(self, op: Op, scope: Scope) -> list[str]:
        if op.kind == "state":
            self.names[op] = self.names[op.args[0].bound[op.data]]
            return []
        comment = self.comment(self._commented(op), scope)
        if op.bound:
            return comment + (self.loop(op) if op.kind == "loop" else self.binder(op))
        is_branch = op.kind == "select" and self.is_branching(op)
        return comment + (self.branch(op) if is_branch else self.assignment(op))

    def assignment(self, op: Op) -> list[str]:
        code = self.printer.code(op).text
        if op.kind != "call" or len(op.args) <= _FEW_ARGUMENTS:
            return [f"{self.name(op)} = {code}"]
        callee, _, arguments = code[:-1].partition("(")
        return packed(
            f"{self.name(op)} = {callee}", [arguments], depth=len(self.plan.place[op].lineage())
        )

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
        starts = (self.printer.argument(arg) for arg in op.args[op.bodies :])
        lines = [f"{state}: Values = {start}" for state, start in zip(states, starts, strict=False)]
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

    def is_branching(self, op: Op) -> bool:
        return any(self.plan.inner(op, slot) for slot in (1, 2))

    def function(
        self, op: Op, slot: int, suffix: str, bound: Sequence[Op] = ()
    ) -> tuple[list[str], str]:
        """An argument of `op` as a nested function: the lines that define it, and its name."""
        variables = [self.name(variable) for variable in bound]
        body, value = self.block(self.inside(op, slot)), self.operand(op.args[slot]).text
        if body and body[-1].startswith(f"{value} = "):
            value = body.pop().removeprefix(f"{value} = ")
        if not body and len(value) < 70:
            return [], f"lambda {', '.join(variables)}: {value}"
        name = self.fresh(f"{_stem(self.name(op))}_{suffix}")
        parameters = ", ".join(f"{variable}: Values" for variable in variables)
        return [f"def {name}({parameters}) -> Values:", *indented([*body, f"return {value}"])], name

    def branch(self, op: Op) -> list[str]:
        lines, parts = [], [self.operand(op.args[0]).text]
        for slot, suffix in ((1, "if_so"), (2, "otherwise")):
            if self.plan.inner(op, slot):
                definition, name = self.function(op, slot, suffix)
                lines += definition
                parts.append(name)
            else:
                parts.append(self.operand(op.args[slot]).text)
        apart = filter(None, (self.plan.inner(op, slot) for slot in (1, 2)))
        helper = "choose" if any(map(placement.is_worth_picking, apart)) else "where"
        return [*lines, f"{self.name(op)} = rt.{helper}({', '.join(parts)})"]

    def binder(self, op: Op) -> list[str]:
        outer = self.printer.listed(op.args[1:])
        if op.kind == "row_sum":
            used = [place for place, v in enumerate(op.bound) if v in self.plan.users] or [0]
            rows = sequence(sequence(number(row[place]) for place in used) for row in op.data.rows)
            lines, name = self.function(op, 0, "term", [op.bound[place] for place in used])
            call = f"sum_rows({name}, {self.constants.named(op.data.name, rows)})"
        elif op.kind == "integral":
            lines, name = self.function(op, 0, "integrand", op.bound)
            call = f"integrate({name}, {outer}{f', points={op.data}' if op.data else ''})"
        else:
            lines, name = self.function(op, 0, "relation", op.bound)
            options = [f"{option}=True" for option in op.data]
            if placement.runs_along_axis(scope := self.inside(op, 0)):
                along = (self.operand(x).text for x in placement.taken(scope) if x.axis is not None)
                options.append(f"along={tuple(along)!r}")
            call = f"solve({', '.join([name, outer, *options])})"
        return [*lines, f"{self.name(op)} = rt.{call}"]
