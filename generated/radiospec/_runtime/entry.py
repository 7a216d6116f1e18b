# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Where a call comes in, and which engine takes it."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from typing import Any, Protocol

from .calls import evaluate
from .signature import Method, Named, Values, method_of

_PLAIN = frozenset({float, int, complex, str, type(None)})
_LISTS, _LONGEST_LIST = (list, tuple), 40


class Kernel(Protocol):
    """Other kernels call it as it stands. `run` takes the inputs of its public function."""

    run: Callable[..., Any]

    def __call__(self, *args: Values) -> Named: ...


def kernel(function: Any) -> Kernel:
    function.run = partial(_dispatch, function)
    return function


@cache
def _scalar_form(method: Method, length: int) -> Callable[..., Any]:
    from .engines.scalars import compiled

    return compiled(method, length, partial(evaluate, method))


@cache
def _lists(method: Method) -> list[int] | None:
    """The places of the inputs along an axis, or None if the scalar engine takes no call."""
    lists = [place for place, spec in enumerate(method.inputs) if spec.axis]
    fits = not any(spec.is_drawn or (spec.axis and spec.choices) for spec in method.inputs)
    return lists if fits and method.inputs and not any(x.axis for x in method.outputs) else None


def _dispatch(function: Any, *values: Any) -> Any:
    method = method_of(function)
    lists = _lists(method)
    if lists:
        length = len(first) if type(first := values[lists[0]]) in _LISTS else 0
        if 0 < length <= _LONGEST_LIST and all(
            type(x) in _LISTS and len(x) == length and type(x[0]) in _PLAIN
            if place in lists
            else type(x) in _PLAIN
            for place, x in enumerate(values)
        ):
            return _scalar_form(method, length)(*values)
    elif lists is not None and _PLAIN.issuperset(map(type, values)):
        # It tests its inputs itself, so later calls of any kind go straight to it.
        function.run = _scalar_form(method, 0)
        return function.run(*values)
    return evaluate(method, *values)
