"""One operation as a Python expression for numpy."""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from ...graph.algebra import split
from ...graph.nodes import COMPARISONS, Op
from ...language.tables import Table
from .constants import Constants, number, sequence

COMPARE, BITS, SUM, PRODUCT, POWER, ATOM = range(6)


class Code(NamedTuple):
    """An expression and how tightly it binds."""

    text: str
    rank: int = ATOM

    def at(self, rank: int) -> str:
        return self.text if self.rank >= rank else f"({self.text})"


def _alike(names: str, form: str) -> dict[str, str]:
    return {name: form.format(name=name) + "({0})" for name in names.split()}


_ELEMENTARY = "exp expm1 log1p log10 sqrt sin cos tan sinh cosh tanh floor isnan"
_SPECIAL = {
    "normal_quantile": "rt.special.ndtri({0})",
    "fresnel_s": "rt.special.fresnel({0})[0]",
    "fresnel_c": "rt.special.fresnel({0})[1]",
    "besselj": "rt.special.jv({0}, {1})",
    "besselj0": "rt.special.j0({1})",
    "besselj1": "rt.special.j1({1})",
}
NUMPY = {
    **_alike(f"{_ELEMENTARY} square sign conjugate", "np.{name}"),
    **{name: f"np.arc{name[1:]}({{0}})" for name in ("asin", "acos", "atan", "asinh")},
    **_alike("erf erfc", "rt.special.{name}"),
    **_alike("complex_sqrt decaying_sqrt", "rt.{name}"),
    **_SPECIAL,
    "ln": "np.log({0})", "Abs": "abs({0})", "ceiling": "np.ceil({0})", "re": "np.real({0})",
    "im": "np.imag({0})", "arg": "np.angle({0})", "atan2": "np.arctan2({0}, {1})",
    "mod": "np.mod({0}, {1})", "pow": "np.power({0}, {1})", "not": "np.logical_not({0})",
    "1j": "rt.J", "select": "rt.where({0}, {1}, {2})", "any": "np.any({0}, axis=0)",
    "Sum": "rt.along({0}, {1}).sum(axis=0)", "Product": "rt.along({0}, {1}).prod(axis=0)",
    "Maximum": "rt.along({0}, {1}).max(axis=0)", "Minimum": "rt.along({0}, {1}).min(axis=0)",
    "first": "rt.along({0}, {1})[0]", "last": "rt.along({0}, {1})[-1]",
    "at_minimum": "rt.at_minimum({0}, {1}, {2})", "following": "rt.following({0}, {1}, {2})",
    "along": "rt.along({0}, {1})", "preceding": "rt.preceding({0}, {1}, {2})",
}  # fmt: skip
_LITERALS = {"nan": "math.nan", "inf": "math.inf", "-inf": "-math.inf"}


class Printer:
    """`operand` gives the code of an argument."""

    def __init__(self, operand: Callable[[Op], Code], constants: Constants) -> None:
        self.operand, self.constants = operand, constants

    def code(self, op: Op) -> Code:
        match op.kind:
            case "const":
                return Code(number(op.data), PRODUCT if op.data < 0 else ATOM)
            case "literal":
                return Code(_LITERALS.get(op.data) or NUMPY.get(op.data, op.data))
            case "add":
                return self._sum(op)
            case "mul":
                return self._product(*split(op))
            case "div":
                over, under = map(self.operand, op.args)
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
        return self.own(op) or self.function(op)

    def own(self, op: Op) -> Code | None:
        args = op.args
        match op.kind:
            case "select" if may_lose_axis(op):
                return Code(f"rt.spread_where({self.listed(args)})")
            case "exp" if op.type == "complex":
                return Code(f"rt.complex_exp({self.listed(args)})")
            case "sin" | "cos" | "log10" if op.type == "real":
                return Code(f"rt.{op.kind}({self.listed(args)})")
            case "and" | "or":
                mark = " & " if op.kind == "and" else " | "
                return Code(
                    mark.join(dict.fromkeys(self.operand(arg).at(SUM) for arg in args)), BITS
                )
            case "carry":
                return Code(f"rt.carry({self.listed(args)})")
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

    def argument(self, op: Op) -> str:
        """A Python float would raise where numpy gives NaN or infinity."""
        text = self.operand(op).text
        return (
            f"np.float64({text})" if op.kind in ("const", "literal") and op.type == "real" else text
        )

    def function(self, op: Op) -> Code:
        kind = op.kind
        if kind == "sqrt" and op.type == "complex":
            kind = "complex_sqrt"
        elif kind == "besselj" and op.args[0].value in (0, 1):
            kind += str(op.args[0].value)
        text = NUMPY[kind].format(*(self.operand(arg).text for arg in op.args))
        return Code(text)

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
        """The arguments of `within`."""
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


def may_lose_axis(select: Op) -> bool:
    """Whether giving just the branch that is taken could leave out the axis of a select."""
    test, *branches = select.args
    return test.axis is None and any(branch.axis is not select.axis for branch in branches)
