"""A graph as text: a line for each operation, with what is known of its value."""

from collections.abc import Sequence

from .nodes import Op, Result, ordered
from .program import Program


def _detail(data: object) -> str:
    if isinstance(data, tuple):
        return ", ".join(map(_detail, data))
    if isinstance(data, Result):
        output, guard = data.key
        return output.key if guard is None else f"a guard of {output.key}"
    return "" if data is None else str(getattr(data, "key", getattr(data, "name", data)))


def listing(program: Program, roots: Sequence[Op]) -> str:
    """`roots` are the program's results and tests, after any passes."""
    numbers: dict[Op, int] = {}

    def name(op: Op) -> str:
        if op.args or op.kind == "variable":
            return f"%{numbers.setdefault(op, len(numbers) + 1)}"
        return _detail(op.data) if op.value is None else f"{float(op.value):.12g}"

    lines = []
    for op in (op for op in ordered(roots) if op.args or op.kind == "variable"):
        kind = f"{op.kind}[{detail}]" if (detail := _detail(op.data)) else op.kind
        binds = f" binding {', '.join(map(name, op.bound))}" if op.bound else ""
        known = f"{op.bounds.low:.6g} to {op.bounds.high:.6g}" if op.type == "real" else op.type
        known += ", may be NaN" if op.may_be_nan else ""
        lines.append(f"{name(op)} = {kind}({', '.join(map(name, op.args))}){binds}  # {known}")
    ends = [f"{quantity.key} =" for quantity in program.definition.outputs]
    ends += [f"{test.guard.severity} {test.guard.text!r} if" for test in program.tests]
    lines += [f"{end} {name(root)}" for end, root in zip(ends, roots, strict=True)]
    return "\n".join(lines) + "\n"
