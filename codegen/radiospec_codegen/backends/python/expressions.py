"""One operation as a Python expression, for `math` or for numpy."""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from ...graph.algebra import split
from ...graph.nodes import COMPARISONS, Op
from ...language.tables import Table
from ...operations import PRIMITIVES, UnknownOperation
from ...operations.record import THROUGH_NUMPY, Form
from .constants import Constants, number, sequence

CHOICE, OR, AND, NOT, COMPARE, BITS, SUM, PRODUCT, POWER, ATOM = range(10)


class Code(NamedTuple):
    """An expression and how tightly it binds."""

    text: str
    rank: int = ATOM

    def at(self, rank: int) -> str:
        return self.text if self.rank >= rank else f"({self.text})"


_LITERALS = {"nan": "math.nan", "inf": "math.inf", "-inf": "-math.inf"}


class Printer:
    """What scalar and array code write alike. `operand` gives the code of an argument."""

    imaginary_unit: str

    def __init__(self, operand: Callable[[Op], Code], constants: Constants) -> None:
        self.operand, self.constants = operand, constants

    def code(self, op: Op) -> Code:
        match op.kind:
            case "const":
                return Code(number(op.data), PRODUCT if op.data < 0 else ATOM)
            case "literal":
                return Code({**_LITERALS, "1j": self.imaginary_unit}.get(op.data, op.data))
            case "add":
                return self._sum(op)
            case "mul":
                return self._product(*split(op))
            case "div":
                over, under = map(self.operand, op.args)
                return Code(f"{over.at(PRODUCT)} / {under.at(POWER)}", PRODUCT)
            case "element":
                return Code(f"{self.operand(op.args[0]).at(ATOM)}[{self.operand(op.args[1]).text}]")
            case "interpolate":
                ys, xs = (self.column(op.data[0], q.key, op.data[0].cells(q)) for q in op.data[1:])
                place = self.operand(op.args[0]).text
                return self.real(f"np.interp({place}, {xs}, {ys}, math.nan, math.nan)")
            case "grid":
                facts = (op.data.name, op.data.shape, op.data.files[0], op.data.source)
                grid = self.constants.named(op.data.name, f"rt.Grid{facts!r}")
                return self.real(f"rt.node({grid}, {self.listed(op.args)})")
            case kind if kind in COMPARISONS:
                left, right = (self.operand(arg).at(SUM) for arg in op.args)
                return Code(f"{left} {kind} {right}", COMPARE)
        return self.own(op) or self.function(op)

    def own(self, op: Op) -> Code | None:
        """The operations that each kind of code writes in its own way."""
        raise NotImplementedError

    def real(self, numpy_call: str) -> Code:
        return Code(numpy_call)

    def function(self, op: Op) -> Code:
        return self._filled(op, PRIMITIVES[op.kind].numpy)

    def _filled(self, op: Op, form: Form | None) -> Code:
        """A form from the operation's record, with the code of the arguments in it."""
        if form is None:
            raise UnknownOperation(f"{type(self).__name__} has no form for {op.kind!r}")
        text = form(*op.args) if callable(form) else form
        if text == THROUGH_NUMPY:
            return self.real(Printer.function(self, op).text)
        args = [self.operand(arg).text for arg in op.args]
        code = text.format(*args, name=op.kind, all=", ".join(args))
        return Code(code, PRODUCT if " % " in text else ATOM)

    def listed(self, ops: tuple[Op, ...] | list[Op]) -> str:
        return ", ".join(self.operand(op).text for op in ops)

    def column(self, table: Table, name: str, cells: list[Fraction | None]) -> str:
        return self.constants.named(f"{table.name}_{name}", sequence(map(number, cells)))

    def cells(self, op: Op) -> str:
        table, column = op.data
        return self.column(table, column.key, [*table.cells(column), None])

    def rows(self, table: Table) -> str:
        def span(low: Fraction | None, high: Fraction | None) -> str:
            edges = (-math.inf if low is None else low, math.inf if high is None else high)
            return sequence(map(number, edges))

        rows = zip(*(table.spans(key) for key in table.keys), strict=True)
        listed = ", ".join(sequence(span(*pair) for pair in row) for row in rows)
        return self.constants.named(f"{table.name}_rows", f"rt.Rows({listed})")

    def edges(self, op: Op) -> str:
        """The arguments of `within` and `snap`."""
        flags = zip(("low_open", "high_open"), op.data, strict=True)
        return self.listed(op.args) + "".join(f", {name}=True" for name, on in flags if on)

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


class ScalarPrinter(Printer):
    imaginary_unit = "1j"

    def real(self, numpy_call: str) -> Code:
        return Code(f"float({numpy_call})")

    def function(self, op: Op) -> Code:
        code = self._filled(op, PRIMITIVES[op.kind].math)
        takes_complex = op.args[0].type == "complex" and code.text.startswith("math.")
        return Code(f"c{code.text}") if takes_complex else code

    def own(self, op: Op) -> Code | None:
        args = op.args
        match op.kind:
            case "and" | "or":
                rank = AND if op.kind == "and" else OR
                return Code(f" {op.kind} ".join(self.operand(arg).at(NOT) for arg in args), rank)
            case "isnan" if args[0].kind == "input" and not args[0].axis:
                # A NaN that the caller passed takes the array path.
                return Code(f"{args[0].data.key} is None", COMPARE)
            case "not":
                test = self.operand(args[0])
                if test.rank == COMPARE and test.text.endswith(" is None"):
                    return Code(test.text.replace(" is ", " is not "), COMPARE)
                return Code(f"not {test.at(ATOM)}", NOT)
            case "select":
                test, taken, passed = map(self.operand, args)
                return Code(f"{taken.at(OR)} if {test.at(OR)} else {passed.text}", CHOICE)
            case "carry":
                unknown = " or ".join(f"math.isnan({self.operand(x).text})" for x in args[1:])
                return Code(f"math.nan if {unknown} else {self.operand(args[0]).text}", CHOICE)
            case "within":
                x, low, high = [self.operand(arg).at(SUM) for arg in args]
                below, above = ("<" if is_open else "<=" for is_open in op.data)
                inside = f"{low} {below} {x} {above} {high}"
                return Code(f"{x} if {inside} else rt.snap({self.edges(op)})", CHOICE)
            case "Min" | "Max" if len(args) == 2 and not op.may_be_absent:
                a, b = [self.operand(arg).at(SUM) for arg in args]
                return Code(f"{a} if {a} {'<' if op.kind == 'Min' else '>'} {b} else {b}", CHOICE)
            case "pow" if args[1].value == 2 and (x := self.operand(args[0]).text).isidentifier():
                return Code(f"{x} * {x}", PRODUCT)
            case "Min" | "Max":
                names = ("rt.least", "rt.greatest") if op.may_be_absent else ("min", "max")
                return Code(f"{names[op.kind == 'Max']}({self.listed(args)})")
            case "pow" if op.type == "complex" or not _may_turn_complex(op):
                return Code(
                    f"{self.operand(args[0]).at(ATOM)} ** {self.operand(args[1]).at(ATOM)}", POWER
                )
            case "row":
                return Code(f"{self.rows(op.data)}.find_one({self.listed(args)})")
            case "cell":
                return Code(f"{self.cells(op)}[{self.listed(args)}]")
        return None


def _may_turn_complex(op: Op) -> bool:
    """Python gives a complex number for a negative base, where `math.pow` raises."""
    power = op.args[1].value
    return op.args[0].bounds.low < 0 and (power is None or power.denominator > 1)


def may_lose_axis(select: Op) -> bool:
    """Whether giving just the branch that is taken could leave out the axis of a select."""
    test, *branches = select.args
    return test.axis is None and any(branch.axis is not select.axis for branch in branches)


class ArrayPrinter(Printer):
    imaginary_unit = "rt.J"

    def own(self, op: Op) -> Code | None:
        args = op.args
        match op.kind:
            case "select" if may_lose_axis(op):
                return Code(f"rt.spread_where({self.listed(args)})")
            case "and" | "or":
                mark = " & " if op.kind == "and" else " | "
                return Code(mark.join(self.operand(arg).at(SUM) for arg in args), BITS)
            case "within" | "in_domain":
                return Code(f"rt.within({self.edges(op)})")
            case "Min" | "Max":
                text = self.operand(args[0]).text
                for arg in args[1:]:
                    text = f"np.{op.kind.lower()}imum({text}, {self.operand(arg).text})"
                return Code(text)
            case "row":
                return Code(f"rt.row({self.rows(op.data)}, {self.listed(args)})")
            case "cell":
                return Code(f"rt.cell({self.cells(op)}, {self.listed(args)})")
        return None
