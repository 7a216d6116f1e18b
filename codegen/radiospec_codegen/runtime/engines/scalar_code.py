"""A trace of plain numbers as Python statements, each run only where its branch is taken."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..signature import Values
from .scalar_tracing import CHOICE, SUM, Node

Path = frozenset[tuple[int, bool]]
"""The tests, by their places in the order of the nodes, that must come out so for a node to run."""
_DEEPEST = 30
"""The most operations that are nested in one expression."""


def _ordered(roots: Sequence[Values]) -> list[Node]:
    """All that the roots need, each after its arguments."""
    done: dict[int, Node] = {}
    stack: list[tuple[Any, Iterator[Values]]] = [(None, iter(roots))]
    while stack:
        arg = next((x for x in stack[-1][1] if type(x) is Node and id(x) not in done), None)
        if arg is not None:
            stack.append((arg, iter(arg.args)))
        elif (node := stack.pop()[0]) is not None:
            done[id(node)] = node
    return list(done.values())


def _level(node: Node) -> int:
    """The innermost binder on which a node depends, or 0."""
    return max(node.variables, default=0)


class Statements:
    """`lines` compute the roots, whose expressions are `results`, with the objects in `names`."""

    def __init__(self, roots: Sequence[Values], names: dict[str, Any]) -> None:
        self.nodes, self.names = _ordered(roots), names
        self.places = {id(node): place for place, node in enumerate(self.nodes)}
        self.paths: dict[int, Path] = {id(root): frozenset() for root in roots}
        self.uses = Counter(2 * [id(root) for root in roots])
        for node in reversed(self.nodes):
            self._place_arguments(node)
        self.texts: dict[int, str] = {}
        self.depths = Counter[int]()
        self.lines = self._block(0, frozenset())
        self.results = [self.text(root) for root in roots]

    def _place_arguments(self, node: Node) -> None:
        for slot, arg in enumerate(node.args):
            if type(arg) is not Node:
                continue
            path = self.paths[id(node)]
            if node.form is CHOICE and slot:
                path |= {(self.places[id(node.args[0])], slot == 1)}
            # What does not vary in a loop is computed before it, whatever is tested inside.
            path = frozenset(test for test in path if _level(self.nodes[test[0]]) <= _level(arg))
            self.paths[id(arg)] = self.paths.get(id(arg), path) & path
            # Only an expression that is used once, and in the same loop, needs no variable.
            is_test = (
                node.form is CHOICE
                and not slot
                and any(type(x) is Node and x.args for x in node.args[1:])
            )
            is_apart = _level(arg) != _level(node) or bool(node.bound) or is_test
            self.uses[id(arg)] += max(node.form.count(f"{{{slot}}}"), 1) + is_apart

    def text(self, x: Values) -> str:
        if type(x) is Node:
            return self.texts.get(id(x)) or x.form or self._named(x)
        x = x.item() if isinstance(x, np.generic) else x
        if type(x) in (bool, int) or (type(x) is float and math.isfinite(x)):
            return f"({x!r})"
        self.names[name := f"c{len(self.names)}"] = x
        return name

    def _named(self, node: Node) -> str:
        return self.texts.setdefault(id(node), f"v{len(self.texts)}")

    def _block(self, level: int, outer: Path) -> list[str]:
        lines: list[str] = []
        opened: list[tuple[int, bool]] = []
        for node in self.nodes:
            if node.args and _level(node) == level and (own := self._statement(node)):
                path = sorted(self.paths[id(node)] - outer)
                while opened != path[: len(opened)]:
                    opened.pop()
                for place, holds in path[len(opened) :]:
                    test = f"if {'' if holds else 'not '}{self.text(self.nodes[place])}:"
                    lines.append(" " * len(opened) + test)
                    opened.append((place, holds))
                lines += [" " * len(opened) + line for line in own]
        return lines

    def _statement(self, node: Node) -> list[str]:
        """The lines for a node, or none if its one use takes it as an expression."""
        if not node.bound:
            code = node.form.format(*map(self.text, node.args))
            depth = 1 + max(self.depths[id(x)] for x in node.args)
            if self.uses[id(node)] == 1 and depth < _DEEPEST:
                self.texts[id(node)], self.depths[id(node)] = f"({code})", depth
                return []
            return [f"{self._named(node)} = {code}"]
        name, variables = self._named(node), ", ".join(map(self._named, node.bound))
        body = [f" {line}" for line in self._block(_level(node.bound[0]), self.paths[id(node)])]
        value, *outer = map(self.text, node.args)
        if node.form is SUM:
            return [
                f"{name} = 0.0",
                f"for {variables}, in {outer[0]}:",
                *body,
                f" {name} += {value}",
            ]
        call = node.form.format(f"{name}_body", *outer)
        return [f"def {name}_body({variables}):", *body, f" return {value}", f"{name} = {call}"]
