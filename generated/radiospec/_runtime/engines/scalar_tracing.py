# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Run a kernel on tracers for plain numbers, and note each operation in its form for `math`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np

from ..natures import nature_of
from ..numerics.closures import contents, with_contents
from ..numerics.quadrature import integrate_one
from ..numerics.roots import solve_one
from ..signature import Values
from .operators import Memory, Operators

CHOICE, SUM = "{1} if {0} else {2}", "sum"
_SAMPLES = {float: np.float64(0.5), complex: np.complex128(0.5), bool: np.True_, int: 0}
_KINDS = {"f": float, "c": complex, "b": bool, "i": int}
_MOST_NODES = 50_000


class Unsupported(Exception):
    """The kernel has no form for plain numbers, and every call takes the array path."""


class Node(Operators):
    """A number to come: `form` filled in with `args`. A binder's first argument is its body.

    `variables` are those of the binders around it on which it depends.
    """

    __array_ufunc__ = None

    def __init__(
        self,
        trace: ScalarTrace,
        kind: type,
        form: str,
        args: Sequence[Values] = (),
        bound: Sequence[Node] = (),
    ) -> None:
        self.trace, self.kind, self.form, self.args, self.bound = trace, kind, form, args, bound
        inner = (variable for x in args if type(x) is Node for variable in x.variables)
        self.variables: frozenset[int] = frozenset(inner).difference(*(x.variables for x in bound))


class Row(Operators):
    """The numbers along an axis."""

    __array_ufunc__ = None

    def __init__(self, trace: ScalarTrace, items: Sequence[Values]) -> None:
        self.trace, self.items = trace, items

    def __len__(self) -> int:
        return len(self.items)

    def __getitem__(self, place: int) -> Values:
        return self.items[place]

    def reduced(self, ufunc: np.ufunc) -> Values:
        return reduce(partial(self.trace.ufunc, ufunc), self.items)


def _kind(x: Values) -> type:
    return x.kind if type(x) is Node else _KINDS[np.asarray(x).dtype.kind]


class ScalarTrace(Memory):
    def __init__(self) -> None:
        super().__init__()
        self._variables = 0

    def wrap(self, function: Callable[..., Values]) -> Callable[..., Values]:
        """What the kernel calls in place of one of numpy's functions, or one of our helpers."""
        role = nature_of(function).role
        if role == "choice":
            return self._choice
        if role in ("sum", "search", "integral"):
            return partial(self._binder, function)
        if role == "spread":
            return lambda x, like: x if type(x) is Row else Row(self, [x] * len(like))
        if (count := getattr(function, "nout", 1)) > 1:
            return lambda x: [self.ufunc(lambda x, n=n: function(x)[n], x) for n in range(count)]
        return partial(self.ufunc, function)

    def ufunc(self, function: Callable[..., Values], *args: Values, **options: Any) -> Values:
        nature = nature_of(function)
        if nature.along_axis:
            raise Unsupported(function.__name__)
        if "axis" in options:
            return args[0].reduced(np.logical_or) if type(args[0]) is Row else args[0]
        if (each := self._each(partial(self.ufunc, function, **options), args)) is not None:
            return each
        if Node not in map(type, args) and nature.role != "map":
            return function(*args, **options)
        if function is np.logical_and:
            return self._choice(args[0], args[1], False)
        if function is np.logical_or:
            return self._choice(args[0], True, args[1])
        if len(self.known) > _MOST_NODES:
            raise Unsupported("too many operations")
        return self.once(
            (function, *options.items()), args, lambda: self._step(function, args, options)
        )

    def _each(self, function: Callable[..., Values], args: Sequence[Values]) -> Row | None:
        """`function` at each place of an axis, if any argument runs along one."""
        row = next((x for x in args if type(x) is Row), None)
        if row is None:
            return None
        places = ([x[place] if type(x) is Row else x for x in args] for place in range(len(row)))
        return Row(self, [function(*values) for values in places])

    def _step(
        self, function: Callable[..., Values], args: Sequence[Values], options: dict[str, Any]
    ) -> Node:
        nature = nature_of(function)
        samples = [_SAMPLES[x.kind] if type(x) is Node else x for x in args]
        kind = float if nature.role == "map" else _kind(function(*samples, **options))
        form = nature.math(*args, **options) if callable(nature.math) else nature.math
        if form and "math." in form and any(isinstance(x, complex) for x in samples):
            form = (
                "{0} ** {1}"
                if function is np.power
                else form.replace("cmath.", "math.").replace("math.", "cmath.")
                if "erf" not in form  # which cmath lacks
                else None
            )
        if form:
            return Node(self, kind, form, args)
        listed = ", ".join(f"{{{place + 1}}}" for place in range(len(args)))
        callee = partial(function, **options) if options else function
        return Node(self, kind, f"{kind.__name__}({{0}}({listed}))", (callee, *args))

    def _choice(self, test: Values, *branches: Values) -> Values:
        if type(test) not in (Node, Row):
            branch = branches[0 if test else 1]
            return branch() if callable(branch) else branch
        args = [test, *(x() if callable(x) else x for x in branches)]
        if (each := self._each(self._choice, args)) is not None:
            return each
        kinds = {_kind(x) for x in args[1:]}
        kind = next(kind for kind in (complex, float, bool) if kind in kinds)
        return self.once(CHOICE, args, lambda: Node(self, kind, CHOICE, args))

    def _binder(
        self, helper: Callable[..., Values], body: Any, *outer: Values, **options: Any
    ) -> Values:
        role, held = nature_of(helper).role, contents(body)
        if role == "integral" and "points" not in options:
            raise Unsupported("an integral that is refined")

        def at_place(*values: Values) -> Values:
            return self._binder(
                helper, with_contents(body, values[: len(held)]), *values[len(held) :], **options
            )

        if (
            not options.pop("along", ())
            and (each := self._each(at_place, [*held, *outer])) is not None
        ):
            return each

        def make() -> Node:
            self._variables += 1
            bound = [Node(self, float, "") for _ in range(body.__code__.co_argcount)]
            for variable in bound:
                variable.variables = frozenset([self._variables])
            value = body(*bound)
            if type(value) is Row:
                raise Unsupported("a search for each place of an axis")
            if role == "sum":
                return Node(self, _kind(value), SUM, (value, *outer), bound)
            solver = partial(solve_one if role == "search" else integrate_one, **options)
            listed = ", ".join(f"{{{place + 2}}}" for place in range(len(outer)))
            kind = float if role == "search" else _kind(value)
            return Node(self, kind, f"{{1}}({{0}}, {listed})", (value, solver, *outer), bound)

        return self.once(body.__code__, (*held, *outer), make)
