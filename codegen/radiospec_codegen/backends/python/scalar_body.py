"""The statements of the `math` path: real branches, and an early exit for hard cases."""

from __future__ import annotations

from ...graph.nodes import Op
from .expressions import ScalarPrinter
from .statements import Body, indented


class ScalarBody(Body):
    printer_type = ScalarPrinter
    integrator = "integrate_one"
    reads_twice = ("within", "in_domain", "Min", "Max")

    def assignment(self, op: Op) -> list[str]:
        if op.kind != "in_domain":
            return super().assignment(op)
        name = self.names[op] = self.operand(op.args[0]).text
        marks = ("<=" if op.data[0] else "<", ">=" if op.data[1] else ">")
        tests = [
            f"{name} {mark} {self.operand(edge).text}"
            for mark, edge in zip(marks, op.args[1:], strict=True)
            if edge.value is not None
        ]
        return [f"if {' or '.join(tests)}:", "    raise rt.OutOfDomain"]

    def is_branching(self, op: Op) -> bool:
        return any(self.needs_name(inner) for slot in (1, 2) for inner in self.inside(op, slot).ops)

    def branch(self, op: Op) -> list[str]:
        name = self.name(op)
        lines = [f"{name}: complex"] if op.type == "complex" else []
        for slot, opening in ((1, f"if {self.operand(op.args[0]).text}:"), (2, "else:")):
            body = self.block(self.inside(op, slot))
            lines += [opening, *indented([*body, f"{name} = {self.operand(op.args[slot]).text}"])]
        return lines

    def solver(self, op: Op, arguments: str) -> str:
        return f"rt.solve_one({arguments})"
