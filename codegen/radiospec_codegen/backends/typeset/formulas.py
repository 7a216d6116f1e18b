"""Lay out the written tree: terms in their order, and numbers with the digits that were typed."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import TypeAlias

from ...language.constructs import REDUCTIONS, Count
from ...language.definitions import Definition
from ...language.quantities import Axis, Quantity
from ...language.tables import Grid, Table
from ...language.text import rank, shown
from ...language.tree import COMPARISONS, Expr, Node, Number
from ...language.unit_flow import TRIGONOMETRIC
from .boxes import THIN, Box, Fence, Fraction, Row, Script, Stack, Symbol, Token, row, words
from .wording import unit_text

Source: TypeAlias = Definition | Table | Grid | None
"""Where a symbol's value comes from, if it is not simply given."""

_OPERATORS = {"-": "−", "<=": "≤", ">=": "≥", "==": "="}
_LETTERS = {"pi": "π", "j": "j", "infinity": "∞"}
_FENCES = {"Abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉", "sqrt": "√"}
_NAMES = {
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "asinh": "arsinh", "sign": "sgn",
    "Min": "min", "Max": "max", "re": "Re", "im": "Im", "fresnel_c": "C", "fresnel_s": "S",
    "following": "next", "preceding": "previous",
}  # fmt: skip
_LARGE = {"Sum": "∑", "Product": "∏", "Maximum": "max", "Minimum": "min"}
_OPEN_ENDED = (*REDUCTIONS, "Integral")
_SUM, _PRODUCT, _POWER, _ATOM = 4, 5, 7, 9
EQUALS, TIMES = Token("operator", "="), Token("operator", "×", breaks=True)


def numeral(text: str) -> Box:
    """A number as typed, but 1.5e-3 as 1.5 × 10⁻³."""
    if text.startswith("-"):
        return row(Token("sign", "−"), numeral(text[1:]))
    digits, _, exponent = text.lower().partition("e")
    if not exponent:
        return Token("number", text)
    power = Script(Token("number", "10"), above=numeral(str(int(exponent))))
    return power if digits == "1" else row(Token("number", digits), Token("operator", "×"), power)


def listed(items: Iterable[Box], mark: str = ",") -> Row:
    gap = (Token("sign", mark), Token("space", "list", breaks=True))
    return Row(tuple(part for item in items for part in (*gap, item))[2:])


def _bracketed(box: Box) -> Fence:
    return Fence("(", box, ")")


def _op(expr: Expr) -> str:
    return expr.op if isinstance(expr, Node) else ""


def _is_default(cases: Node) -> bool:
    """Whether the cases are "x if it has a value, else y"."""
    value, test, *rest = cases.args
    tests_itself = _op(test) == "given" and test.args[0] is value
    return tests_itself and len(rest) == 2 and _op(rest[1]) == "otherwise"


def _starts_with_digit(box: Box) -> bool:
    while isinstance(box, Row | Script):
        box = box.items[0] if isinstance(box, Row) else box.base
    return isinstance(box, Fraction) or (isinstance(box, Token) and box.kind == "number")


def is_compound(quantity: Quantity) -> bool:
    """Whether a symbol is itself a formula, such as C/N_0, and so may need brackets."""
    outer = quantity.symbol
    while (less := re.sub(r"\{[^{}]*\}|\([^()]*\)|\|[^|]*\||[_^][^{(]", "", outer)) != outer:
        outer = less
    return bool(re.search(r"[-+/]", outer))


def _plain_symbol(quantity: Quantity, source: Source) -> Box:
    return Symbol(quantity.symbol, quantity.description)


class Printer:
    """Lays out formulas, and notes what they mention. `name` gives the box of a symbol."""

    def __init__(self, name: Callable[[Quantity, Source], Box] = _plain_symbol) -> None:
        self.name = name
        self.mentions: dict[tuple[Quantity, Source], None] = {}
        self.constants: dict[tuple[str, str, str], None] = {}
        self.operations: set[str] = set()
        self.recurrences: list[Node] = []
        self._columns: dict[Quantity, Table] = {}
        self._small = False

    def symbol(self, quantity: Quantity, source: Source = None) -> Box:
        source = self._columns.get(quantity) if source is None else source
        self.mentions[quantity, source] = None
        return self.name(quantity, source)

    def equation(self, result: Quantity, formula: Expr) -> Box:
        relation = Token("operator", "⇔") if result.kind == "flag" else EQUALS
        return row(self.symbol(result), relation, self(formula))

    def __call__(self, expr: Expr) -> Box:
        expr = shown(expr)
        if isinstance(expr, Quantity):
            return self.symbol(expr)
        if isinstance(expr, Number):
            if expr.symbol or (expr.unit and not expr.silent):
                self.constants[expr.symbol, expr.text, expr.unit] = None
            return Symbol(expr.symbol) if expr.symbol else numeral(expr.text)
        assert isinstance(expr, Node)
        self.operations.add(expr.op)
        return self._arithmetic(expr) or self._construct(expr) or self._function(expr)

    def _rank(self, expr: Expr) -> int:
        expr = shown(expr)
        if isinstance(expr, Number) and not expr.symbol and "e" in expr.text.lower():
            return _POWER if expr.text.lower().startswith("1e") else _PRODUCT
        named = expr.data[1] if isinstance(expr, Node) and expr.op in ("ref", "lookup") else expr
        if isinstance(named, Quantity) and is_compound(named):
            return _SUM
        own = {"root": 0, "not": 3, "given": 3, "conjugate": _POWER, "at_minimum": _POWER}
        own.update(dict.fromkeys(_OPEN_ENDED, _PRODUCT))
        return own.get(_op(expr), rank(expr))

    def _within(self, expr: Expr, least: int) -> Box:
        return self(expr) if self._rank(expr) >= least else _bracketed(self(expr))

    def _script(self, expr: Expr) -> Box:
        """In small type, a quotient is set with a slash."""
        before, self._small = self._small, True
        box = self(expr)
        self._small = before
        return box

    def _edge(self, expr: Expr, side: int) -> Expr:
        """The first (0) or last (-1) factor of a product that is set on one line."""
        expr = shown(expr)
        inline = ("*", *["/"] * self._small, *["neg"] * (side == -1))
        return self._edge(expr.args[side], side) if _op(expr) in inline else expr

    def _later(self, expr: Expr, least: int) -> Box:
        """An operand that follows an operator, where a leading minus needs brackets."""
        signed = _op(self._edge(expr, 0)) == "neg"
        return _bracketed(self(expr)) if signed else self._within(expr, least)

    def _chain(self, expr: Node, left: Box, *rest: Box) -> Row:
        """A run of like operators as one row, so that it can break at any of them."""
        alike = ("+", "-") if expr.op in ("+", "-") else (expr.op,)
        joins = isinstance(left, Row) and _op(shown(expr.args[0])) in alike
        return row(*(left.items if joins and isinstance(left, Row) else (left,)), *rest)

    def _product(self, expr: Node) -> Box:
        a, b = map(shown, expr.args)
        # Brackets show where a sum over something, or a slash, ends.
        is_open = _op(self._edge(a, -1)) in _OPEN_ENDED or (self._small and _op(a) == "/")
        left = _bracketed(self(a)) if is_open else self._within(a, _PRODUCT)
        if expr.op == "/":
            return row(left, Token("sign", "/"), self._later(b, _PRODUCT + 1))
        right = self._later(b, _PRODUCT)
        close = Token("space", "thin", breaks=True)
        return self._chain(expr, left, TIMES if _starts_with_digit(right) else close, right)

    def _power(self, base: Expr, exponent: Expr) -> Box:
        base, exponent = shown(base), shown(exponent)
        whole = isinstance(exponent, Number) and exponent.text.isdigit()
        if whole and isinstance(base, Node) and base.op in TRIGONOMETRIC:
            name = Script(Token("function", base.op), above=self(exponent))
            return row(name, self._arguments(base))
        box = self._within(base, _POWER + 1)
        if not isinstance(box, Token | Symbol | Fence) or getattr(box, "opening", "") == "√":
            box = Fence("[", box, "]")
        return Script(box, above=self._script(exponent))

    def _arithmetic(self, expr: Node) -> Box | None:
        op, args = expr.op, expr.args
        operator = Token("operator", _OPERATORS.get(op, op), breaks=True)
        match op:
            case "+" | "-":
                left = self._within(args[0], _SUM)
                return self._chain(expr, left, operator, self._later(args[1], _SUM + 1))
            case "/" if not self._small:
                return Fraction(self(args[0]), self(args[1]))
            case "*" | "/":
                return self._product(expr)
            case "**":
                return self._power(*args)
            case "neg":
                return row(Token("sign", "−"), self._later(args[0], _PRODUCT))
            case "decibels":
                return row(numeral(str(expr.data)), THIN, self(Node("log10", args)))
            case "from_decibels":
                return self._power(Number("10"), args[0] / expr.data)
            case "and" | "or":
                alike = _op(shown(args[0])) == op
                left = self(args[0]) if alike else self._within(args[0], 3)
                joint = Token("words", f" {op} ", breaks=True)
                return self._chain(expr, left, joint, self._within(args[1], 3))
            case "not" if _op(args[0]) == "given":
                return row(self._within(args[0].args[0], _SUM), words(" has no value"))
            case "not":
                return row(words("not "), self._within(args[0], _SUM))
            case _ if op in COMPARISONS:
                return row(self._within(args[0], _SUM), operator, self._within(args[1], _SUM))
        return None

    def _arguments(self, expr: Node) -> Box:
        first = shown(expr.args[0])
        if expr.op in TRIGONOMETRIC and _op(first) == "convert":
            return _bracketed(self(first.args[0]))  # the sine of an angle is the same in any unit
        return _bracketed(listed(map(self, expr.args)))

    def _function(self, expr: Node) -> Box:
        op, args = expr.op, expr.args
        if op in _FENCES:
            return Fence(_FENCES[op][0], self(args[0]), _FENCES[op][1:])
        if not args:
            return Token("letter", _LETTERS[op]) if op in _LETTERS else words(op.replace("_", " "))
        name: Box = Token("function", _NAMES.get(op, op))
        match op:
            case "log10":
                name = Script(Token("function", "log"), numeral("10"))
            case "normal_quantile":
                name = Script(Symbol(r"\Phi"), above=numeral("-1"))
            case "besselj":
                return row(Script(Symbol("J"), self._script(args[0])), _bracketed(self(args[1])))
            case "conjugate":
                return Script(self._within(args[0], _ATOM), above=Token("sign", "∗"))
            case "decaying_sqrt":
                return Script(Fence("√", self(args[0])), words("decaying"))
        return row(name, self._arguments(expr))

    def _settings(self, pairs: Iterable[tuple[Quantity, Expr]]) -> Box:
        return listed(row(self.symbol(q), EQUALS, self._within(value, 1)) for q, value in pairs)

    def _over(self, over: Axis | Table | Count, lay_out: Callable[[], Box]) -> Box:
        before = self._columns
        if isinstance(over, Table):
            self._columns = {**before, **dict.fromkeys(over.columns, over)}
        box = lay_out()
        self._columns = before
        return box

    def _reduction(self, expr: Node) -> Box:
        sign, over = Token("large", _LARGE[expr.op]), expr.data
        if isinstance(over, Count):
            start = row(self.symbol(over.counter), EQUALS, numeral(str(over.first)))
            head = Script(sign, start, numeral(str(over.last)))
        else:
            head = Script(sign, Symbol(over.index))
        return row(head, THIN, self._over(over, lambda: self._later(expr.args[0], _PRODUCT)))

    def _case(self, value: Expr, test: Expr) -> tuple[Box, Box]:
        last = _op(test) == "otherwise"
        return self(value), self(test) if last else row(words("if "), self(test))

    def _construct(self, expr: Node) -> Box | None:
        op, args, data = expr.op, expr.args, expr.data
        match op:
            case "ref" | "lookup":
                return self.symbol(data[1], data[0])
            case "at":
                values = self._settings(zip(expr.bound, args[1:], strict=True))
                body = self(args[0])
                named = _op(shown(args[0])) in ("ref", "lookup", "at")
                return row(body if named else Fence("[", body, "]"), _bracketed(values))
            case "interpolate":
                place = row(self.symbol(data[2], data[0]), EQUALS, self(args[0]))
                return row(self.symbol(data[1], data[0]), _bracketed(place))
            case "grid":
                return row(self.symbol(data.holds, data), Fence("[", listed(map(self, args)), "]"))
            case "choice":
                return words(f"“{data[1]}”")
            case "convert":
                unit = words(unit_text(data) or "ratio")
                return Script(Fence("[", self(args[0]), "]"), unit)
            case "Piecewise" if _is_default(expr):
                choices = (self._within(value, _SUM) for value in args[::2])
                return row(next(choices), Token("words", ", failing that ", breaks=True), *choices)
            case "Piecewise":
                return Fence("{", Stack(tuple(map(self._case, args[::2], args[1::2]))))
            case "given":
                return row(self._within(args[0], _SUM), words(" has a value"))
            case "refuse" | "no_result":
                return words(f"{'error' if op == 'refuse' else 'no result'}: {data}")
            case "at_minimum":
                least = row(Token("function", "argmin"), _bracketed(self._script(args[1])))
                return Script(Fence("", self(args[0]), "|"), row(Symbol(data.index), EQUALS, least))
            case "Integral":
                head = Script(Token("large", "∫"), self._script(args[1]), self._script(args[-1]))
                step = (THIN, words("d"), self.symbol(expr.bound[0]))
                return row(head, self._later(args[0], _PRODUCT), *step)
            case "root":
                span = Fence("[", listed(map(self, args[2:])), "]")
                return row(
                    words("the "), self.symbol(expr.bound[0]), words(" in "), span,
                    Token("words", " at which ", breaks=True),
                    row(self._within(args[0], _SUM), EQUALS, self._within(args[1], _SUM)),
                )  # fmt: skip
            case "state":
                return self._state(args[0], data)
        return self._reduction(expr) if op in REDUCTIONS else None

    def _state(self, run: Expr, place: int) -> Box:
        assert isinstance(run, Node)
        if not any(known.data is run.data for known in self.recurrences):
            self.recurrences.append(run)
        count = next(n for n, known in enumerate(self.recurrences) if known.data is run.data)
        return Script(self.symbol(run.data.states[place]), above=words("end" + "′" * count))

    def recurrence(self, run: Node) -> Box:
        """The start and the step of one of `recurrences`."""

        def lay_out() -> Box:
            rows = []
            for state, step, start in zip(run.data.states, run.args, starts, strict=False):
                update = row(self.symbol(state), Token("operator", "←"), self(step))
                rows.append((update, row(words("starting from "), self(start))))
            return Fence("{", Stack(tuple(rows)))

        starts = run.args[run.bodies :]
        return self._over(run.data.over, lay_out)


def is_number(text: str) -> bool:
    return re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", text) is not None
