# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""What a generated function takes, gives and guards against."""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np

Values: TypeAlias = Any
"""A number or an array. Each module's `__init__.pyi` has the exact types."""

NUMBER = frozenset({float, int, complex})
SCALAR_FAULTS = (ArithmeticError, ValueError)
"""What `math` raises where numpy gives NaN or infinity. The call then takes the array path."""


class OutOfDomain(ArithmeticError):
    """Leaves the scalar path: a value is outside the domain of the equation that takes it."""


class Range:
    """The finite numbers from `low` to `high`. Open edges are moved in by one float."""

    def __init__(
        self,
        text: str,
        low: float = -math.inf,
        high: float = math.inf,
        *,
        low_open: bool = False,
        high_open: bool = False,
        source: str = "",
    ) -> None:
        self.text, self.source, self.edges = text, source, (low, high)
        self.low = math.nextafter(low, math.inf) if low_open or low == -math.inf else low
        self.high = math.nextafter(high, -math.inf) if high_open or high == math.inf else high


_ANY = Range("any finite number")


class Input:
    def __init__(
        self,
        name: str,
        unit: str = "",
        domain: Range = _ANY,
        *valid: Range,
        kind: str = "real",
        axis: str | None = None,
        choices: Sequence[str] = (),
        optional: bool = False,
        hint: str = "",
    ) -> None:
        self.name, self.unit, self.domain, self.valid = name, unit, domain, valid
        self.kind, self.axis, self.optional, self.hint = kind, axis, optional, hint
        self.choices = choices
        self.dtype = np.dtype(complex if kind == "complex" else float)
        self.is_real = kind not in ("complex", "integer")
        self.is_drawn = kind in ("normal", "uniform")
        # A value between these needs no closer look.
        self.low = max(limits.low for limits in (domain, *valid))
        self.high = min(limits.high for limits in (domain, *valid))


class Output:
    def __init__(
        self,
        name: str,
        unit: str = "",
        domain: Range = _ANY,
        *,
        kind: str = "real",
        axis: str | None = None,
        reasons: Sequence[str] = (),
        is_input: bool = False,
    ) -> None:
        self.name, self.unit, self.domain, self.kind = name, unit, domain, kind
        self.axis, self.reasons = axis, reasons
        self.needs_check = kind != "flag" and not is_input
        self.dtype = {"complex": complex, "flag": bool}.get(kind, float)


class Guard:
    """A condition that the kernel tests: "error", "no_result", "absent" or "warning"."""

    def __init__(
        self, severity: str, text: str, inputs: Sequence[str], outputs: Sequence[int] = ()
    ) -> None:
        self.severity, self.text, self.inputs, self.outputs = severity, text, inputs, outputs


class Method:
    """`kernel` takes a block of each input and gives each output, then each guard's test.

    It holds about `width` arrays of a block's size at once.
    """

    def __init__(
        self,
        name: str,
        kernel: Callable[..., tuple[Values, ...]],
        *,
        inputs: Sequence[Input],
        outputs: Sequence[Output],
        width: int,
        guards: Sequence[Guard] = (),
        record: Callable[..., Any] | None = None,
    ) -> None:
        self.name, self.kernel, self.record, self.width = name, kernel, record, width
        self.inputs, self.outputs, self.guards = inputs, outputs, guards
        self.passed = [spec for spec in inputs if not spec.is_drawn]

    @staticmethod
    def of(function: Callable[..., Any]) -> Method:
        """The method behind a generated function."""
        return getattr(sys.modules[function.__module__], f"_{function.__name__.upper()}")

    def pack(self, results: Sequence[Any]) -> Any:
        """What the caller gets: one value, or a named tuple."""
        return self.record(*results) if self.record else results[0]
