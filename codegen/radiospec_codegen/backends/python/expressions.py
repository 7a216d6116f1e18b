"""One operation as a Python expression for numpy."""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from ...graph.algebra import split
from ...graph.nodes import COMPARISONS, Op
from ...language.tables import Table
from ...operations import PRIMITIVES, UnknownOperation
from .constants import Constants, number, sequence

COMPARE, BITS, SUM, PRODUCT, POWER, ATOM = range(6)


class Code(NamedTuple):
    """An expression and how tightly it binds."""

    text: str
    rank: int = ATOM

    def at(self, rank: int) -> str:
        return self.text if self.rank >= rank else f"({self.text})"


_LITERALS = {"nan": "math.nan", "inf": "math.inf", "-inf": "-math.inf", "1j": "rt.J"}


class Printer:
    """`operand` gives the code of an argument."""

    def __init__(self, operand: Callable[[Op], Code], constants: Constants) -> None:
        self.operand, self.constants = operand, constants

    def code(self, op: Op) -> Code:
        args = op.args
        match op.kind:
            case "const":
                return Code(number(op.data), PRODUCT if op.data < 0 else ATOM)
            case "literal":
                return Code(_LITERALS.get(op.data, op.data))
            case "add":
                return self._sum(op)
            case "mul":
                return self._product(*split(op))
            case "div":
                over, under = map(self.operand, op.args)
                if not op.inputs and not args[1].bounds.nonzero:  # Python's floats would raise
                    return Code(f"np.divide({over.text}, {under.text})")
                return Code(f"{over.at(PRODUCT)} / {under.at(POWER)}", PRODUCT)
            case "element":
                return Code(f"{self.operand(op.args[0]).at(ATOM)}[{self.operand(op.args[1]).text}]")
            case "call":
                home = (op.data.module.name, op.data.file, op.data.definition.name)
                return Code(
                    f"{self.constants.function(*home)}({', '.join(map(self.argument, op.args))})"
                )
            case "result":
                callee = op.args[0].data
                return Code(
                    f"{self.operand(op.args[0]).text}[{callee.titles[callee.places[op.data.key]]!r}]"
                )
            case "interpolate":
                ys, xs = (self.column(op.data[0], q.key, op.data[0].cells(q)) for q in op.data[1:])
                place = self.operand(op.args[0]).text
                return Code(f"np.interp({place}, {xs}, {ys}, math.nan, math.nan)")
            case "grid":
                facts = (op.data.name, op.data.shape, op.data.files[0], op.data.source)
                grid = self.constants.named(op.data.name, f"rt.Grid{facts!r}")
                return Code(f"rt.node({grid}, {self.listed(op.args)})")
            case kind if kind in COMPARISONS:
                left, right = (self.operand(arg).at(SUM) for arg in op.args)
                return Code(f"{left} {kind} {right}", COMPARE)
            case "select" if may_lose_axis(op):
                return Code(f"rt.spread_where({self.listed(args)})")
            case "and" | "or":
                mark = " & " if op.kind == "and" else " | "
                return Code(
                    mark.join(dict.fromkeys(self.operand(arg).at(SUM) for arg in args)), BITS
                )
            case "within" | "in_domain":
                flags = zip(("low_open", "high_open"), op.data, strict=True)
                options = "".join(f", {name}=True" for name, on in flags if on)
                return Code(f"rt.within({self.listed(args)}{options})")
            case "Min" | "Max":
                text = self.operand(args[0]).text
                for arg in args[1:]:
                    text = f"np.{PRIMITIVES[op.kind].ufunc}({text}, {self.operand(arg).text})"
                return Code(text)
            case "row":
                return Code(f"rt.row({self.rows(op.data)}, {self.listed(args)})")
            case "cell":
                table, column = op.data
                cells = self.column(table, column.key, [*table.cells(column), None])
                return Code(f"rt.cell({cells}, {self.listed(args)})")
        return self.function(op)

    def argument(self, op: Op) -> str:
        """A Python float would raise where numpy gives NaN or infinity."""
        text = self.operand(op).text
        return (
            f"np.float64({text})" if op.kind in ("const", "literal") and op.type == "real" else text
        )

    def function(self, op: Op) -> Code:
        """The form in the operation's record, with the code of the arguments in it."""
        record = PRIMITIVES[op.kind]
        if record.numpy is None:
            raise UnknownOperation(f"the Python back end has no form for {op.kind!r}")
        form = record.numpy(*op.args) if callable(record.numpy) else record.numpy
        args = [self.operand(arg).text for arg in op.args]
        is_whole_power = len(args) == 2 and (op.args[1].value or 0.5) % 1 == 0
        if record.cut and op.args[0].type == "complex" and not is_whole_power:
            args[0] += " + 0j"  # clears a negative zero
        return Code(form.format(*args, ufunc=record.ufunc, all=", ".join(args)))

    def listed(self, ops: tuple[Op, ...] | list[Op]) -> str:
        return ", ".join(self.operand(op).text for op in ops)

    def column(self, table: Table, name: str, cells: list[Fraction | None]) -> str:
        return self.constants.named(f"{table.name}_{name}", sequence(map(number, cells)))

    def rows(self, table: Table) -> str:
        def span(low: Fraction | None, high: Fraction | None) -> str:
            edges = (-math.inf if low is None else low, math.inf if high is None else high)
            return sequence(map(number, edges))

        rows = zip(*(table.spans(key) for key in table.keys), strict=True)
        listed = ", ".join(sequence(span(*pair) for pair in row) for row in rows)
        return self.constants.named(f"{table.name}_rows", f"rt.Rows({listed})")

    def _sum(self, op: Op) -> Code:
        text = self.operand(op.args[0]).at(SUM)
        for term in op.args[1:]:
            code = self.operand(term).at(PRODUCT)
            text += f" - {code[1:]}" if code.startswith("-") else f" + {code}"
        return Code(text, SUM)

    def _product(self, coefficient: Fraction, factors: tuple[Op, ...]) -> Code:
        parts = [self.operand(factor).at(POWER) for factor in factors]
        size = abs(coefficient)
        # x / 100 is exact wherever it can be, and 0.01 * x is not.
        if size.numerator == 1 and 1 < size.denominator < 2**53:
            # A factor from a table is a plain number, which is cheaper to divide than an array.
            parts[-1 if factors[0].inputs else 0] += f" / {number(1 / size)}"
        elif size != 1:
            parts.insert(0, number(size))
        return Code("-" * (coefficient < 0) + " * ".join(parts), PRODUCT)


def may_lose_axis(select: Op) -> bool:
    """Whether giving just the branch that is taken could leave out the axis of a select."""
    test, *branches = select.args
    return test.axis is None and any(branch.axis is not select.axis for branch in branches)
