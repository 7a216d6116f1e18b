"""The scalar engine: a kernel, traced and compiled for `math`, for calls with plain numbers.

It takes a call whose inputs all lie within their ranges, and returns only if the result needs no
remark. Every other call takes the array path, which can explain itself.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..numerics.branches import snap
from ..numerics.closures import traced
from ..signature import Input, Method, Values
from .scalar_code import Statements
from .scalar_tracing import Node, Row, ScalarTrace, Unsupported

_VAST = 1e308
"""A literal costs less than infinity, and the few floats beyond it take the array path."""


def _within(name: str, low: float, high: float) -> str:
    return f"{max(low, -_VAST)!r} <= {name} <= {min(high, _VAST)!r}"


def _is_plain(spec: Input, name: str) -> str:
    if spec.choices:
        return f"type({name}) is str and {name} in {name}_codes"
    if spec.kind == "complex":
        return f"type({name}) in NUMBER and cmath.isfinite({name})"
    kind = "is int" if spec.kind == "integer" else "in REAL"
    return f"type({name}) {kind} and {_within(name, spec.low, spec.high)}"


def _entry(
    method: Method, length: int, trace: ScalarTrace
) -> tuple[list[Values], list[str], list[str], list[str]]:
    """The kernel's arguments; what unpacks lists, tests the inputs, and converts them."""
    args, unpacking, tests, conversions = list[Values](), [], [], []
    for place, spec in enumerate(method.inputs):
        name, kind = f"x{place}", complex if spec.kind == "complex" else float
        if spec.axis:
            items = [f"{name}_{n}" for n in range(length)]
            unpacking.append(f"{', '.join(items)}, = {name}")
            tests += [_is_plain(spec, item) for item in items]
            args.append(Row(trace, [Node(trace, kind, item) for item in items]))
            continue
        test, value = _is_plain(spec, name), f"{name}_codes[{name}]" if spec.choices else name
        if spec.optional:
            test, value = f"({name} is None or {test})", f"nan if {name} is None else {value}"
        tests.append(test)
        conversions += [] if value == name else [f"{name}_value = {value}"]
        args.append(Node(trace, kind, name if value == name else f"{name}_value"))
    return args, unpacking, tests, conversions


def _exit(method: Method, results: Sequence[str]) -> tuple[str, str]:
    """The test that the results need no remark, and what is then returned."""
    trips = list(zip(method.guards, results[len(method.outputs) :], strict=True))
    tests = [f"not {trip}" for guard, trip in trips if guard.severity != "absent"]
    values = []
    for place, (output, x) in enumerate(zip(method.outputs, results, strict=False)):
        sound, value, nothing = {
            "flag": ("", f"bool({x})", "False"),
            "complex": (f"cmath.isfinite({x})", f"complex({x})", "nan"),
        }.get(output.kind, (_within(x, *output.domain.edges), f"{x} * 1.0", "nan"))
        absences = (trip for g, trip in trips if g.severity == "absent" and place in g.outputs)
        if absent := " or ".join(absences):
            sound, value = f"({sound} or {absent})", f"{nothing} if {absent} else {value}"
        tests += [sound] if output.needs_check else []
        values.append(value)
    returned = f"new(record, ({', '.join(values)}))" if method.record else values[0]
    return " and ".join(tests) or "True", returned


def compiled(method: Method, length: int, otherwise: Callable[..., Any]) -> Callable[..., Any]:
    """A function of the method's inputs, with lists of `length` numbers along its axes."""
    trace = ScalarTrace()
    args, unpacking, tests, conversions = _entry(method, length, trace)
    names: dict[str, Any] = {
        "__name__": __name__, "math": math, "cmath": cmath, "nan": math.nan, "new": tuple.__new__,
        "REAL": (float, int), "NUMBER": (float, int, complex),
        "record": method.record, "otherwise": otherwise, "snap": snap,
    }  # fmt: skip
    for place, spec in enumerate(method.inputs):
        names[f"x{place}_codes"] = {choice: float(n) for n, choice in enumerate(spec.choices)}
    try:
        with np.errstate(all="ignore"):
            body = Statements(method.listed(traced(method.kernel, trace.wrap)(*args)), names)
    except (Unsupported, ArithmeticError):
        return otherwise
    sound, returned = _exit(method, body.results)
    inputs = ", ".join(f"x{place}" for place in range(len(args)))
    attempt = [*conversions, *body.lines, f"if {sound}:", f" return {returned}"]
    lines = [
        f"def run({inputs}):",
        *(f" {line}" for line in unpacking),
        f" if {' and '.join(tests)}:",
        "  try:",
        *(f"   {line}" for line in attempt),
        "  except (ArithmeticError, ValueError):",  # where numpy gives NaN or infinity
        "   pass",
        f" return otherwise({inputs})",
    ]
    exec(compile("\n".join(lines), f"<{method.name} for plain numbers>", "exec"), names)
    return names["run"]
