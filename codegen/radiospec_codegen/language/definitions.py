"""Equations and procedures: the declarations that become functions."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypedDict, TypeVar, Unpack

from .constructs import root
from .evidence import Check, Conditioning, Erratum
from .ledger import Line
from .nodes import Extrapolated, Result, Step
from .origin import DeclarationError
from .quantities import Quantity
from .ranges import Range
from .sections import Declaration, declare
from .tree import At, Expr, Node, Operand, Term, expression

_NEEDED = object()
N = TypeVar("N", bound=Node)
Numbers = str | Sequence[str] | None


class Options(TypedDict, total=False):
    """What any definition may say about itself. See docs/language.md."""

    about: str
    part: str
    valid: Mapping[Quantity, Range]
    valid_if: Sequence[tuple[Term, str]]
    requires: Sequence[tuple[Term, str]]
    defaults: Mapping[Quantity, Any]
    example: Mapping[Quantity, Any]
    sampled: Mapping[Quantity, Any]
    checks: Sequence[Check]
    limits: Sequence[Check]
    errata: Sequence[Erratum]
    doubts: Sequence[str]
    conditioning: Conditioning
    plot: Sequence[Quantity]
    featured: int


@dataclass(eq=False, kw_only=True, repr=False)
class Definition(Declaration, Term):
    """Steps that lead from inputs to outputs. An equation is a definition of one step."""

    name: str
    numbers: tuple[str, ...]
    inputs: tuple[Quantity, ...]
    steps: tuple[Step, ...]
    outputs: tuple[Quantity, ...]
    is_procedure: bool = False
    empirical: bool = False
    computed_as: Expr | None = None
    inverts: Definition | None = None
    reuses: Definition | None = None
    ledger: Sequence[Line] = ()
    about: str = ""
    part: str = ""
    valid: Mapping[Quantity, Range] = field(default_factory=dict)
    valid_if: Sequence[tuple[Term, str]] = ()
    requires: Sequence[tuple[Term, str]] = ()
    defaults: Mapping[Quantity, Any] = field(default_factory=dict)
    example: Mapping[Quantity, Any] = field(default_factory=dict)
    sampled: Mapping[Quantity, Any] = field(default_factory=dict)
    checks: Sequence[Check] = ()
    limits: Sequence[Check] = ()
    errata: Sequence[Erratum] = ()
    doubts: Sequence[str] = ()
    conditioning: Conditioning | None = None
    plot: Sequence[Quantity] | None = None
    featured: int = 0

    def __repr__(self) -> str:
        return f"{self.name} ({', '.join(self.numbers)})" if self.numbers else self.name

    def __getitem__(self, output: Quantity) -> Node:
        if output not in self.outputs:
            # A result that repeats an input may come to be a quantity of its own.
            heirs = [q for q in self.outputs if output in self.inputs and q.key == output.key]
            if not heirs:
                raise DeclarationError(f"{self!r} has no result {output!r}")
            output = heirs[0]
        return Ref((), output, self.steps, self, self.inputs)

    def as_expr(self) -> Expr:
        if len(self.outputs) > 1:
            raise DeclarationError(f"{self!r} has several results: choose one with [quantity]")
        return self[self.outputs[0]]

    def steps_at(self, values: Mapping[Quantity, Operand]) -> list[Step]:
        """Steps that take over all the results of this definition at the given values."""
        return [Step(output, self[output].at(values)) for output in self.outputs]

    @property
    def formula(self) -> Expr:
        """An equation's right-hand side, as written."""
        return self.steps[-1].formula

    @property
    def summary(self) -> str:
        return self.about or f"{self.outputs[0].description.rstrip('.')}."

    @property
    def all_checks(self) -> tuple[Check, ...]:
        return (*self.checks, *self.limits)

    @property
    def expr(self) -> Any:
        """The sympy expression in terms of the inputs; a tuple of them for several results."""
        from .symbolic import to_sympy

        return to_sympy(self.steps, self.outputs)

    def parts(self, kind: type[N]) -> list[N]:
        """The nodes of one kind in its own formulas, in the order written."""
        return [p for step in self.steps for p in step.formula.walk() if isinstance(p, kind)]

    def with_formula(self, formula: Expr) -> Definition:
        """An undeclared copy of an equation with another right-hand side."""
        step = dataclasses.replace(self.steps[-1], formula=formula)
        inputs = tuple({**dict.fromkeys(self.inputs), **formula.free})
        return dataclasses.replace(self, steps=(step,), inputs=inputs, computed_as=None)


class Ref(Result):
    source: Definition
    needs: tuple[Quantity, ...] = field()


def _numbers(numbers: Numbers) -> tuple[str, ...]:
    return (numbers,) if isinstance(numbers, str) else tuple(numbers or ())


def _offered(expr: Expr) -> Iterator[tuple[Quantity, Any]]:
    """Each free quantity of a formula, with the default that it has there, or else `_NEEDED`."""
    if isinstance(expr, Quantity):
        yield expr, _NEEDED
    elif isinstance(expr, Node):
        defaults = expr.source.defaults if isinstance(expr, Ref) else {}
        yield from ((q, defaults.get(q, _NEEDED)) for q in expr.needs)
        for index, arg in enumerate(expr.args):
            hidden = expr.bound if index < expr.bodies else ()
            yield from (item for item in _offered(arg) if item[0] not in hidden)


def _completed(
    definition: Definition,
    listed: Collection[Quantity],
    optional: Mapping[Quantity, Any] | None = None,
) -> Definition:
    """Take over the optional inputs of the definitions that it names, but for those `listed`.

    A definition can so gain an optional input without breaking those that were built on it.
    `optional` has the defaults of the definition that this one is a copy of.
    """
    offers: dict[Quantity, list[Any]] = {}
    for step in definition.steps:
        for quantity, default in _offered(step.formula):
            offers.setdefault(quantity, []).append(default)
    own = {*listed, *(step.result for step in definition.steps)}
    taken = {
        quantity: defaults[0]
        for quantity, defaults in offers.items()
        if quantity not in own and _NEEDED not in defaults and len(set(map(repr, defaults))) == 1
    }
    taken |= {q: default for q, default in (optional or {}).items() if q in offers}
    definition.inputs = tuple(dict.fromkeys([*definition.inputs, *taken]))
    definition.defaults = {**taken, **definition.defaults}
    return definition


def equation(
    number: Numbers,
    result: Quantity,
    formula: Operand,
    *,
    name: str = "",
    empirical: bool = False,
    inputs: Sequence[Quantity] | None = None,
    computed_as: Operand | None = None,
    **options: Unpack[Options],
) -> Definition:
    """Declare `result = formula`. Its function is named for the result unless `name` is given.

    `computed_as` is an equivalent form, faster or better conditioned, for generated code to use.
    """
    written = expression(formula)
    definition = Definition(
        name=name or result.key,
        numbers=_numbers(number),
        inputs=tuple(written.free if inputs is None else inputs),
        steps=(Step(result, written, converts=False),),
        outputs=(result,),
        empirical=empirical,
        computed_as=None if computed_as is None else expression(computed_as),
        **options,
    )
    return declare(_completed(definition, inputs or ()))


def let(result: Quantity, formula: Operand, note: str = "") -> Step:
    """A step that gives `result` a value, converting its unit if need be."""
    return Step(result, result.operand(formula), note)


def _steps(item: Step | Term) -> list[Step]:
    if isinstance(item, Step):
        return [item]
    if isinstance(item, Definition):
        return [Step(output, item[output]) for output in item.outputs]
    target = written = item.as_expr()
    while isinstance(target, At | Extrapolated):
        target = target.args[0]
    if isinstance(target, Ref):
        return [Step(target.quantity, written)]
    raise DeclarationError(f"say which quantity the step {written} gives: let(quantity, ...)")


def procedure(
    name: str,
    about: str,
    /,
    *,
    inputs: Sequence[Quantity],
    steps: Sequence[Step | Term],
    outputs: Sequence[Quantity] | None = None,
    numbers: Numbers = None,
    ledger: Sequence[Line] = (),
    **options: Unpack[Options],
) -> Definition:
    """Declare a method. Each step gives a quantity that the others may use.

    The result is that of the last step, or a named tuple of `outputs`.
    """
    flat = tuple(step for item in steps for step in _steps(item))
    if not flat:
        raise DeclarationError(f"{name} has no steps")
    options["about"] = about
    definition = Definition(
        name=name,
        numbers=_numbers(numbers),
        inputs=tuple(inputs),
        steps=flat,
        outputs=tuple(outputs or [flat[-1].result]),
        is_procedure=True,
        ledger=ledger,
        **options,
    )
    return declare(_completed(definition, inputs))


def inverse(
    name: str,
    of: Term,
    solve_for: Quantity,
    *,
    between: tuple[Operand, Operand],
    reason: str = "",
    number: Numbers = None,
    **options: Unpack[Options],
) -> Definition:
    """Declare the function that finds `solve_for`, within `between`, from the result of `of`."""
    forward = of.as_expr()
    if not isinstance(forward, Ref):
        raise DeclarationError("an inverse is of an equation or a procedure; else use root()")
    source, target = forward.source, forward.quantity
    formula = root(forward, target, (solve_for, *between), reason=reason)
    inputs = [target, *(q for q in formula.free if q is not target)]
    inherited = {q: v for q, v in source.defaults.items() if q in inputs}
    options["defaults"] = {**inherited, **options.get("defaults", {})}
    result = equation(number, solve_for, formula, name=name, inputs=inputs, **options)
    result.inverts = source
    return result


def reuse(
    source: Definition,
    number: Numbers,
    *,
    name: str = "",
    replacing: Mapping[Definition, Definition] | None = None,
    inputs: Sequence[Quantity] | None = None,
    **options: Unpack[Options],
) -> Definition:
    """Declare again, under this edition's number, what another edition has.

    Ranges of validity, doubts, errata and `featured` are the other edition's and do not carry over.
    `replacing` swaps definitions that `source` names directly; its checks then stay behind too.
    """

    def swap(part: Expr) -> Expr:
        if isinstance(part, Ref) and replacing and (new := replacing.get(part.source)) is not None:
            return new.as_expr() if len(new.outputs) == 1 else new[part.quantity]
        return part

    changes: dict[str, Any] = {"valid": {}, "valid_if": (), "doubts": (), "errata": ()}
    changes["featured"] = 0
    if replacing:
        steps = tuple(dataclasses.replace(s, formula=s.formula.rewrite(swap)) for s in source.steps)
        changes.update(steps=steps, checks=(), limits=())
        if source.computed_as is not None:
            changes["computed_as"] = source.computed_as.rewrite(swap)
        if source.inverts is not None:
            changes["inverts"] = replacing.get(source.inverts, source.inverts)
        if not source.is_procedure:
            changes["inputs"] = tuple(steps[0].formula.free)
    else:
        options["checks"] = (*source.checks, *options.get("checks", ()))
    if inputs is not None:
        changes["inputs"] = tuple(inputs)
    for part in ("defaults", "example", "sampled"):
        kept = changes.get("inputs", source.inputs)
        changes[part] = {q: v for q, v in getattr(source, part).items() if q in kept}
    if not {*(source.plot or ())} <= {*kept, *source.outputs}:
        changes["plot"] = None
    place = Declaration()
    changes.update(options, location=place.location, module=place.module, reuses=source)
    copy = dataclasses.replace(
        source, name=name or source.name, numbers=_numbers(number), **changes
    )
    optional = {q: v for q, v in source.defaults.items() if q not in (inputs or ())}
    return declare(_completed(copy, source.inputs if inputs is None else inputs, optional))
