"""What a call found wrong, and how the caller is told."""

from __future__ import annotations

import contextlib
import math
import sys
import warnings
from collections.abc import Iterator, Mapping
from contextvars import ContextVar
from typing import Literal, NamedTuple

import numpy as np

from ..signature import Input, Range, Values
from .arguments import Arguments
from .places import at_index


class ValidityWarning(UserWarning):
    """A method was used outside the range that its source vouches for, or on a likely slip."""


class NoResultWarning(ValidityWarning):
    """The method has no answer for some inputs, and the result is NaN there."""


class ValidityError(ValidityWarning, ValueError):
    """Raised in place of either warning under `validity("raise")`."""


_MODES = ("raise", "warn", "ignore")
mode: ContextVar[str] = ContextVar("validity", default="warn")


@contextlib.contextmanager
def validity(action: Literal["raise", "warn", "ignore"]) -> Iterator[None]:
    """Within the block, and in this thread or task only, raise, warn or stay silent."""
    if action not in _MODES:
        raise ValueError(f"validity must be one of {', '.join(_MODES)}, not {action!r}")
    token = mode.set(action)
    try:
        yield
    finally:
        mode.reset(token)


class Finding(NamedTuple):
    """`severity` is "domain", "error", "no_result" or "warning"; `inputs` are those involved."""

    severity: str
    text: str
    inputs: tuple[str, ...]


class Tally(NamedTuple):
    first: tuple[int, ...]
    elements: int


def out_of_domain(spec: Input, x: Values) -> Values:
    """Where an input is neither in its domain nor missing."""
    if spec.kind == "complex":
        return np.isinf(x)
    bad = (x < spec.domain.low) | (x > spec.domain.high)
    return bad | (np.floor(x) < x) if spec.kind == "integer" else bad


def invalid_text(name: str, limits: str, unit: str) -> str:
    return f"{name} is outside its range of validity, {limits} {unit}".rstrip()


def cautions(spec: Input) -> Iterator[tuple[Range, str]]:
    """Each range outside which an input gets a warning, and that warning."""
    for limits in spec.valid:
        yield limits, f"{invalid_text(spec.name, limits.text, spec.unit)} ({limits.source})"
    for limits, mistake in spec.plausible:
        usual = f"{limits.text} {spec.unit}".rstrip()
        yield limits, f"{spec.name} is outside its plausible range, {usual}: {mistake}"


def domain_finding(spec: Input) -> Finding:
    whole = "a whole number, " if spec.kind == "integer" else ""
    hint = f" ({spec.hint.rstrip('.')})" if spec.hint else ""
    return Finding("domain", f"{spec.name} must be {whole}{spec.domain.text}{hint}", (spec.name,))


def report(call: Arguments, found: Mapping[Finding, Tally]) -> None:
    """Raise the first error; else give all that was found in one warning."""
    name = call.method.name
    if any(finding.severity == "domain" for finding in found):
        for spec, array in zip(call.method.inputs, call.given, strict=True):
            if domain_finding(spec) in found:
                exact = array if spec.kind == "complex" else array.astype(float)
                index = np.unravel_index(np.argmax(out_of_domain(spec, exact)), array.shape)
                text, where = domain_finding(spec).text, at_index(index, spec.name)
                raise ValueError(f"{name}: {text}, but is {array[index]}{where}")
    in_order = sorted(found.items(), key=lambda item: (item[0].severity, item[1].first))
    if in_order[0][0].severity == "error":
        raise ValueError(f"{name}: {_sentence(call, *in_order[0])}")
    if mode.get() == "ignore":
        return
    message = f"{name}: " + "\n".join(_sentence(call, *item) for item in in_order)
    if mode.get() == "raise":
        raise ValidityError(message)
    category = NoResultWarning if in_order[0][0].severity == "no_result" else ValidityWarning
    warnings.warn(message, category, stacklevel=_caller_level())


def _sentence(call: Arguments, finding: Finding, tally: Tally) -> str:
    values = ", ".join(filter(None, (call.describe(name, tally.first) for name in finding.inputs)))
    count = f"{tally.elements} of {math.prod(call.shape)} values, first{at_index(tally.first)}"
    where = ": ".join(filter(None, (count if call.shape else "", values)))
    return f"{finding.text} [{where}]" if where else finding.text


def _caller_level() -> int:
    """The `stacklevel` of the nearest frame outside the generated package."""
    package = f"{__name__.rsplit('.', 3)[0]}."
    frame, level = sys._getframe(1), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(package):
        frame, level = frame.f_back, level + 1
    return level
