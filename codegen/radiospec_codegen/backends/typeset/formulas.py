"""Lay out the written tree: terms in their order, and numbers with the digits that were typed."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import TypeAlias, assert_never

from ...language import nodes
from ...language.definitions import Definition, Ref
from ...language.quantities import Axis, Quantity
from ...language.tables import Grid, GridNode, Interpolation, Lookup, Table
from ...language.tree import Apply, At, Choice, Expr, Number, node, shown, unknown
from ...language.units import parse
from .boxes import THIN, Box, Fence, Fraction, Row, Script, Stack, Symbol, Token, row, words
from .wording import unit_text

Source: TypeAlias = Definition | Table | Grid | None
"""Where a symbol's value comes from, if it is not simply given."""

_NAMES = {"following": "next", "preceding": "previous"}
_DEGREES = ("deg", "degree", "degrees", "°")
_FACTORS = re.compile(r"^[\d.]+[^\d.]|\\(?:,|cdot|times|frac)|(?<![\\a-zA-Z])[a-zA-Z] +[\\a-zA-Z]")
_OPEN_ENDED = nodes.Reduction | nodes.Integration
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


def listed(items: Iterable[Box]) -> Row:
    gap = (Token("sign", ","), Token("space", "list", breaks=True))
    return Row(tuple(part for item in items for part in (*gap, item))[2:])


def _bracketed(box: Box) -> Fence:
    return Fence("(", box, ")")


def _is_trigonometric(expr: Expr) -> bool:
    return isinstance(expr, Apply) and expr.record.unit == "of angle"


def _is_default(cases: nodes.Cases) -> bool:
    """Whether the cases are "x if it has a value, else y"."""
    value, test, *rest = cases.args
    tests_itself = test.op == "given" and test.args[0] is value
    return tests_itself and len(rest) == 2 and rest[1].op == "otherwise"


def _starts_with_digit(box: Box) -> bool:
    while isinstance(box, Row | Script):
        box = box.items[0] if isinstance(box, Row) else box.base
    return isinstance(box, Fraction) or (isinstance(box, Token) and box.kind == "number")


def is_compound(quantity: Quantity | Number) -> bool:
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
        self.recurrences: list[nodes.Recurrence] = []
        self._columns: dict[Quantity, Table] = {}
        self._small = self._in_angle = False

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
            if self._in_angle and expr.unit in _DEGREES and not expr.symbol:
                return row(numeral(expr.text), words("°"))
            return Symbol(expr.symbol) if expr.symbol else numeral(expr.text)
        self.operations.add(expr.op)
        return self._operation(expr) if isinstance(expr, Apply) else self._construct(expr)

    def _rank(self, expr: Expr) -> int:
        expr = shown(expr)
        if isinstance(expr, Number) and not expr.symbol and "e" in expr.text.lower():
            return _POWER if expr.text.lower().startswith("1e") else _PRODUCT
        named = expr.quantity if isinstance(expr, Ref | Lookup) else expr
        if isinstance(named, Quantity | Number) and is_compound(named):
            return _SUM
        if isinstance(expr, Number) and _FACTORS.search(expr.symbol):
            return _PRODUCT
        if isinstance(expr, Apply) and expr.record.typeset.layout == "postfix":
            return _POWER
        own = {"root": 0, "not": 3, "given": 3, "at_minimum": _POWER}
        return _PRODUCT if isinstance(expr, _OPEN_ENDED) else own.get(expr.op, expr.rank)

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
        inline = {"*": True, "/": self._small, "neg": side == -1}
        return self._edge(expr.args[side], side) if inline.get(expr.op) else expr

    def _later(self, expr: Expr, least: int) -> Box:
        """An operand that follows an operator, where a leading minus needs brackets."""
        signed = self._edge(expr, 0).op == "neg"
        return _bracketed(self(expr)) if signed else self._within(expr, least)

    def _chain(self, expr: Apply, left: Box, *rest: Box) -> Row:
        """A run of like operators as one row, so that it can break at any of them."""
        alike = ("+", "-") if expr.op in ("+", "-") else (expr.op,)
        joins = isinstance(left, Row) and shown(expr.args[0]).op in alike
        return row(*(left.items if joins and isinstance(left, Row) else (left,)), *rest)

    def _ends_in_slash(self, expr: Expr) -> bool:
        expr = shown(expr)
        within = expr.op in ("*", "neg") and self._small and self._ends_in_slash(expr.args[-1])
        return self._small and (expr.op == "/" or within)

    def _product(self, expr: Apply) -> Box:
        a, b = map(shown, expr.args)
        # Brackets show where a sum over something, or a slash, ends.
        is_open = isinstance(self._edge(a, -1), _OPEN_ENDED) or self._ends_in_slash(a)
        left = _bracketed(self(a)) if is_open else self._within(a, _PRODUCT)
        if expr.op == "/":
            return row(left, Token("sign", "/"), self._later(b, _PRODUCT + 1))
        right = self._later(b, _PRODUCT)
        close = Token("space", "thin", breaks=True)
        return self._chain(expr, left, TIMES if _starts_with_digit(right) else close, right)

    def _power(self, base: Expr, exponent: Expr) -> Box:
        base, exponent = shown(base), shown(exponent)
        whole = isinstance(exponent, Number) and exponent.text.isdigit()
        if whole and _is_trigonometric(base):
            name = Script(Token("function", base.op), above=self(exponent))
            return row(name, self._arguments(base))
        box = self._within(base, _POWER + 1)
        if not isinstance(box, Token | Symbol | Fence) or getattr(box, "opening", "") == "√":
            box = Fence("[", box, "]")
        return Script(box, above=self._script(exponent))

    def _operation(self, expr: Apply) -> Box:
        """The layouts that records name."""
        args, (layout, text, below, above) = expr.args, expr.record.typeset
        text = text or expr.op
        operator = Token("operator", text, breaks=True)
        match layout:
            case "sum":
                left = self._within(args[0], _SUM)
                return self._chain(expr, left, operator, self._later(args[1], _SUM + 1))
            case "product":
                is_stacked = expr.op == "/" and not self._small
                return Fraction(*map(self, args)) if is_stacked else self._product(expr)
            case "power":
                return self._power(*args)
            case "negation":
                return row(Token("sign", text), self._later(args[0], _PRODUCT))
            case "connective":
                left = self(args[0]) if shown(args[0]).op == expr.op else self._within(args[0], 3)
                joint = Token("words", f" {text} ", breaks=True)
                return self._chain(expr, left, joint, self._within(args[1], 3))
            case "not":
                if isinstance(args[0], nodes.Given):
                    return row(self._within(args[0].args[0], _SUM), words(" has no value"))
                return row(words("not "), self._within(args[0], _SUM))
            case "relation":
                return row(self._within(args[0], _SUM), operator, self._within(args[1], _SUM))
            case "letter" | "words":
                return Token(layout, text)
            case "fence":
                fence = Fence(text[0], self(args[0]), text[1:])
                return Script(fence, words(below)) if below else fence
            case "postfix":
                return Script(self._within(args[0], _ATOM), above=Token("sign", text))
            case "indexed":
                return row(Script(Symbol(text), self._script(args[0])), _bracketed(self(args[1])))
            case "call" | "symbol":
                name: Box = Token("function", text) if layout == "call" else Symbol(text)
                scripts = [numeral(script) if script else None for script in (below, above)]
                return row(Script(name, *scripts) if any(scripts) else name, self._arguments(expr))
        assert_never(layout)

    def _arguments(self, expr: Expr) -> Box:
        first = shown(expr.args[0])
        if _is_trigonometric(expr) and isinstance(first, nodes.Convert):
            return _bracketed(self._angle(first.args[0]))
        return _bracketed(listed(map(self, expr.args)))

    def _angle(self, expr: Expr) -> Box:
        """The sine of an angle is the same in any unit, but a number must show which it is in."""
        before = self._in_angle
        unseen = (x for x in expr.walk() if isinstance(x, Number) and x.silent and x.unit != "rad")
        factor = next((x for x in unseen if "radian" in dict(parse(x.unit).roots)), None)
        self._in_angle = factor is None
        box, self._in_angle = self(expr), before
        if factor is None:
            return box
        mark = "°" if factor.unit in _DEGREES else f" {unit_text(factor.unit)}"
        return row(self._within(expr, _ATOM), words(mark))

    def _over(self, over: Axis | Table | nodes.Count, lay_out: Callable[[], Box]) -> Box:
        before = self._columns
        if isinstance(over, Table):
            self._columns = {**before, **dict.fromkeys(over.columns, over)}
        box = lay_out()
        self._columns = before
        return box

    def _reduction(self, expr: nodes.Reduction) -> Box:
        sign, over = Token("large", expr.record.sign), expr.over
        if isinstance(over, nodes.Count):
            start = row(self.symbol(over.counter), EQUALS, numeral(str(over.first)))
            head = Script(sign, start, numeral(str(over.last)))
        else:
            head = Script(sign, Symbol(over.index))
        return row(head, THIN, self._over(over, lambda: self._later(expr.args[0], _PRODUCT)))

    def _case(self, value: Expr, test: Expr) -> tuple[Box, Box]:
        last = test.op == "otherwise"
        return self(value), self(test) if last else row(words("if "), self(test))

    def _construct(self, expr: Expr) -> Box:
        args = expr.args
        match expr:
            case nodes.Decibels():
                return row(numeral(str(expr.factor)), THIN, self(node("log10", *args)))
            case nodes.FromDecibels():
                return self._power(Number("10"), args[0] / expr.factor)
            case Ref() | Lookup():
                return self.symbol(expr.quantity, expr.source)
            case At():
                values = listed(
                    row(self.symbol(q), EQUALS, self._within(x, 1)) for q, x in expr.settings
                )
                body = self(args[0])
                named = isinstance(shown(args[0]), Ref | Lookup | At)
                return row(body if named else Fence("[", body, "]"), _bracketed(values))
            case Interpolation():
                place = row(self.symbol(expr.x, expr.source), EQUALS, self(args[0]))
                return row(self.symbol(expr.y, expr.source), _bracketed(place))
            case GridNode():
                name = self.symbol(expr.source.holds, expr.source)
                return row(name, Fence("[", listed(map(self, args)), "]"))
            case Choice():
                return words(f"“{expr.name}”")
            case nodes.Convert():
                unit = words(unit_text(expr.unit) or "ratio")
                return Script(Fence("[", self(args[0]), "]"), unit)
            case nodes.Cases() if _is_default(expr):
                choices = (self._within(value, _SUM) for value in args[::2])
                return row(next(choices), Token("words", ", failing that ", breaks=True), *choices)
            case nodes.Cases():
                return Fence("{", Stack(tuple(map(self._case, args[::2], args[1::2]))))
            case nodes.Given():
                return row(self._within(args[0], _SUM), words(" has a value"))
            case nodes.Refusal():
                return words(f"{'error' if expr.op == 'refuse' else 'no result'}: {expr.reason}")
            case nodes.Along(op="at_minimum"):
                least = row(Token("function", "argmin"), _bracketed(self._script(args[1])))
                where = row(Symbol(expr.over.index), EQUALS, least)
                return Script(Fence("", self(args[0]), "|"), where)
            case nodes.Along():
                return row(Token("function", _NAMES.get(expr.op, expr.op)), self._arguments(expr))
            case nodes.Integration():
                head = Script(Token("large", "∫"), self._script(args[1]), self._script(args[-1]))
                step = (THIN, words("d"), self.symbol(expr.bound[0]))
                return row(head, self._later(args[0], _PRODUCT), *step)
            case nodes.Root():
                span = Fence("[", listed(map(self, args[2:])), "]")
                return row(
                    words("the "), self.symbol(expr.bound[0]), words(" in "), span,
                    Token("words", " at which ", breaks=True),
                    row(self._within(args[0], _SUM), EQUALS, self._within(args[1], _SUM)),
                )  # fmt: skip
            case nodes.Reduction():
                return self._reduction(expr)
            case nodes.State():
                return self._state(expr)
        raise unknown(expr, "the typesetter")

    def _state(self, expr: nodes.State) -> Box:
        # The copies that a rewrite makes of one recurrence share its tuple of states.
        known = [id(run.states) for run in self.recurrences]
        if id(expr.run.states) not in known:
            self.recurrences.append(expr.run)
        count = [*known, id(expr.run.states)].index(id(expr.run.states))
        return Script(self.symbol(expr.quantity), above=words("end" + "′" * count))

    def recurrence(self, run: nodes.Recurrence) -> Box:
        """The start and the step of one of `recurrences`."""

        def lay_out() -> Box:
            rows = []
            for state, step, start in zip(run.states, run.steps, run.starts, strict=True):
                update = row(self.symbol(state), Token("operator", "←"), self(step))
                rows.append((update, row(words("starting from "), self(start))))
            return Fence("{", Stack(tuple(rows)))

        return self._over(run.over, lay_out)
