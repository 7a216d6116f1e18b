"""Shorten a guard's condition, which gains a term for each path by which its value is used.

The condition goes into a binary decision diagram, and comes back as an irredundant sum of
products (Minato and Morreale) with common factors taken out.
"""

from __future__ import annotations

import sys
from collections import Counter
from functools import cache
from itertools import chain

from .algebra import Algebra
from .nodes import Op

_FALSE, _TRUE = 0, 1
Cubes = list[tuple[Op, ...]]


class Conditions:
    def __init__(self, g: Algebra) -> None:
        self.g = g
        self._atoms: list[Op] = []
        self._nodes = [(sys.maxsize, _FALSE, _FALSE), (sys.maxsize, _TRUE, _TRUE)]
        self._ids: dict[tuple[int, int, int], int] = {}
        self._if = cache(self._if_uncached)
        self._cover = cache(self._cover_uncached)
        self.meaning = cache(self._meaning)

    def simplified(self, test: Op, unless: Op | None = None) -> Op:
        """A condition that equals `test`, except perhaps where `unless` holds."""
        value, free = self.meaning(test), self.meaning(unless or self.g.false)
        cubes, _ = self._cover(self._if(free, _FALSE, value), self._if(free, _TRUE, value))
        return self._factored(cubes)

    def _meaning(self, test: Op) -> int:
        """A number that two conditions share if they are logically the same."""
        g, test = self.g, test.bare
        if test.kind == "literal":
            return int(test is g.true)
        if test.kind in ("and", "or"):
            result = int(test.kind == "and")
            for part in map(self.meaning, test.args):
                result = self._if(
                    part, *((result, _FALSE) if test.kind == "and" else (_TRUE, result))
                )
            return result
        if test.kind in ("<", ">"):
            lesser, greater = test.args[:: 1 if test.kind == "<" else -1]
            if lesser.bounds.low >= greater.bounds.high:
                return _FALSE
        if g.negate(test) in self._atoms:
            return self._node(self._atoms.index(g.negate(test)), _TRUE, _FALSE)
        if test not in self._atoms:
            self._atoms.append(test)
        return self._node(self._atoms.index(test), _FALSE, _TRUE)

    def _node(self, atom: int, low: int, high: int) -> int:
        if low != high and (atom, low, high) not in self._ids:
            self._ids[atom, low, high] = len(self._nodes)
            self._nodes.append((atom, low, high))
        return self._ids.get((atom, low, high), low)

    def _split(self, *nodes: int) -> tuple[int, list[int], list[int]]:
        """The first atom that any of the nodes tests, and each node without it and with it."""
        parts = [self._nodes[node] for node in nodes]
        atom = min(part[0] for part in parts)
        sides = [p[1:] if p[0] == atom else (n, n) for n, p in zip(nodes, parts, strict=True)]
        return atom, [side[0] for side in sides], [side[1] for side in sides]

    def _if_uncached(self, test: int, then: int, otherwise: int) -> int:
        if test in (_FALSE, _TRUE) or then == otherwise:
            return then if test else otherwise
        atom, low, high = self._split(test, then, otherwise)
        return self._node(atom, self._if(*low), self._if(*high))

    def _cover_uncached(self, least: int, most: int) -> tuple[Cubes, int]:
        """Products whose sum lies between two conditions, and that sum."""
        if least == _FALSE or most == _TRUE:
            return ([], _FALSE) if least == _FALSE else ([()], _TRUE)
        atom, (least_0, most_0), (least_1, most_1) = self._split(least, most)
        cubes_0, sum_0 = self._cover(self._if(most_1, _FALSE, least_0), most_0)
        cubes_1, sum_1 = self._cover(self._if(most_0, _FALSE, least_1), most_1)
        left = self._if(self._if(sum_0, _FALSE, least_0), _TRUE, self._if(sum_1, _FALSE, least_1))
        cubes, total = self._cover(left, self._if(most_0, most_1, _FALSE))
        test = self._atoms[atom]
        tested = [(test, *c) for c in cubes_1] + [(self.g.negate(test), *c) for c in cubes_0]
        return tested + cubes, self._if(total, _TRUE, self._node(atom, sum_0, sum_1))

    def _factored(self, cubes: Cubes) -> Op:
        g = self.g
        # Parts that go with the same remainder are one term.
        terms: dict[Op, list[Op]] = {}
        while (common := Counter(chain(*cubes)).most_common(1)) and common[0][1] > 1:
            shared = common[0][0]
            inner = [tuple(x for x in cube if x is not shared) for cube in cubes if shared in cube]
            terms.setdefault(self._factored(inner), []).append(shared)
            cubes = [cube for cube in cubes if shared not in cube]
        factored = (g.join("and", g.join("or", *parts), rest) for rest, parts in terms.items())
        return g.join("or", *factored, *(g.join("and", *cube) for cube in cubes))
