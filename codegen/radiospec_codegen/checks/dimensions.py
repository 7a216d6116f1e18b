"""Hold each formula to the unit of its result."""

from __future__ import annotations

from collections.abc import Iterator

from ..language import temperatures
from ..language.definitions import Definition, Step
from ..language.nodes import Convert, Fitted
from ..language.origin import DeclarationError
from ..language.quantities import Quantity
from ..language.tree import At, Expr
from ..language.unit_flow import (
    TRUTH,
    advice,
    check_fitted,
    conversion_of,
    declared,
    differences,
    is_bare,
    settings_of,
    unit_of,
)
from ..language.units import UnitError
from .structure import conditions


def is_empirical(definition: Definition) -> bool:
    """Whether any of the definition's own formulas is taken on trust."""
    return definition.empirical or bool(definition.parts(Fitted))


def check_formula(formula: Expr, result: Quantity, empirical: bool) -> None:
    """Raise `UnitError` unless `formula` is in the unit of `result`."""
    want = declared(result)
    if empirical:
        check_fitted(formula)
    elif (have := unit_of(formula)) and not temperatures.fits(have, want) and not is_bare(formula):
        raise UnitError(
            f"`{formula}` is in {have}, but {result!r} is declared in {want}{advice(have, want)}"
        )


def check_step(step: Step, empirical: bool) -> None:
    if step.converts:
        conversion_of(step)
    else:
        check_formula(step.formula, step.result, empirical)


def _check_differences(definition: Definition) -> None:
    """A difference that is declared in degC must not be converted as a reading."""
    for quantity in (step.result for step in differences(definition.steps)):
        changes = [(step.formula, conversion_of(step)) for step in definition.steps]
        changes += [(part, conversion_of(part)) for part in definition.parts(Convert)]
        changes += [item[1:] for part in definition.parts(At) for item in settings_of(part)]
        if any(change and change.offset and quantity in x.free for x, change in changes):
            raise UnitError(f"{quantity!r} is a difference: give it a unit such as delta_degC")


def errors_in(definition: Definition) -> Iterator[DeclarationError]:
    at = definition.location
    try:
        for quantity in (*definition.inputs, *(step.result for step in definition.steps)):
            at = quantity.location
            declared(quantity)
        for step in definition.steps:
            at = step.location
            check_step(step, definition.empirical)
        at = definition.location
        _check_differences(definition)
        if definition.computed_as is not None:
            check_formula(definition.computed_as, definition.outputs[0], definition.empirical)
        for test in conditions(definition):
            if definition.empirical:
                check_fitted(test)
            elif unit_of(test) != TRUTH:
                raise UnitError(f"`{test}` is no condition")
    except UnitError as error:
        yield DeclarationError(f"{definition!r}: {error}", at)
