"""A formula as one line of plain text, for messages and comments."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from .constructs import REDUCTIONS, Count
from .quantities import Axis, Quantity
from .tables import Table
from .tree import COMPARISONS, Expr, Node, Number

_RANK = {"or": 1, "and": 2, "+": 4, "-": 4, "*": 5, "/": 5, "neg": 5, "decibels": 5, "**": 7}
_RANK.update(dict.fromkeys(COMPARISONS, 3), Piecewise=0, from_decibels=7)
_ATOM = 9
_UNSEEN = ("fitted", "extrapolated")


@cache
def plain_symbol(latex: str) -> str:
    text = re.sub(r"\\(?:mathrm|mathit|text|operatorname|var)(?![a-z]*\})|\\[,;! ]", "", latex)
    return re.sub(r"[\\{} ]", "", text)


def shown(expr: Expr) -> Expr:
    """`expr` without the wrappers and unit factors that are not printed."""
    while isinstance(expr, Node):
        silent = [isinstance(arg, Number) and arg.silent for arg in expr.args]
        if expr.op in _UNSEEN or (expr.op in ("*", "/") and silent[1]):
            expr = expr.args[0]
        elif expr.op == "*" and silent[0]:
            expr = expr.args[1]
        else:
            break
    return expr


def rank(expr: Expr) -> int:
    """How tightly `expr` binds: a part of lower rank than its place needs brackets."""
    expr = shown(expr)
    return _RANK.get(expr.op, _ATOM) if isinstance(expr, Node) else _ATOM


def _over(source: Axis | Table | Count) -> str:
    if isinstance(source, Count):
        return f"{plain(source.counter)} = {source.first} to {source.last}"
    return source.name


@lru_cache(maxsize=4096)
def plain(expr: Expr) -> str:
    expr = shown(expr)
    if isinstance(expr, Quantity):
        return plain_symbol(expr.symbol)
    if isinstance(expr, Number):
        return plain_symbol(expr.symbol) or expr.text
    assert isinstance(expr, Node)
    op, args, data = expr.op, expr.args, expr.data
    # Each argument is printed once: twice would double the time at every level of a long sum.
    parts = [plain(arg) for arg in args]

    def within(place: int, least: int) -> str:
        return parts[place] if rank(args[place]) >= least else f"({parts[place]})"

    match op:
        case "**":
            return f"{within(0, 8)}^{within(1, 8)}"
        case "*" | "/":
            return f"{within(0, 5)}{op}{within(1, 6)}"
        case "neg":
            return f"-{within(0, 5)}"
        case "decibels":
            return f"{data}*log10({parts[0]})"
        case "from_decibels":
            return f"10^({within(0, 5)}/{data})"
        case "Piecewise":
            pieces = zip(range(0, len(args), 2), parts[1::2], strict=True)
            return "; ".join(
                f"{within(place, 1)} {when if when == 'otherwise' else 'if ' + when}"
                for place, when in pieces
            )
        case _ if op in _RANK:
            return f"{within(0, _RANK[op])} {op} {within(1, _RANK[op] + 1)}"
        case "ref" | "lookup":
            return plain(data[1]) + (f" from {data[0].name}" if op == "lookup" else "")
        case "choice":
            return str(data[1])
        case "at":
            values = (f"{plain(q)} = {v}" for q, v in zip(expr.bound, parts[1:], strict=True))
            return f"{within(0, 8)}({', '.join(values)})"
        case "convert":
            return f"({parts[0]} in {data})" if data else f"({parts[0]} as a ratio)"
        case "Integral":
            return f"Integral({parts[0]}, {plain(expr.bound[0])} = {parts[1]} to {parts[-1]})"
        case "root":
            return f"the {plain(expr.bound[0])} at which {parts[0]} is {parts[1]}"
        case "state":
            assert isinstance(args[0], Node)
            return f"last {plain(args[0].data.states[data])} of {parts[0]}"
        case "recurrence":
            return f"the recurrence over {_over(data.over)}"
        case "grid":
            return f"{data.name}[{parts[0]}, {parts[1]}]"
        case _ if op in REDUCTIONS:
            return f"{op}({parts[0]}, over {_over(data)})"
    return f"{op}({', '.join(parts)})" if args else op.replace("_", " ")
