"""Each stage has a rule for every kind of node, and fails on a kind that it has none for."""

import dataclasses

import pytest

from radiospec_codegen.backends.examples import example_of
from radiospec_codegen.backends.python import expressions
from radiospec_codegen.backends.python.constants import Constants
from radiospec_codegen.backends.typeset.formulas import Printer
from radiospec_codegen.checks.dimensions import errors_in
from radiospec_codegen.explain.tracing import Tracer
from radiospec_codegen.graph.algebra import Algebra
from radiospec_codegen.graph.program import fuse
from radiospec_codegen.language import (
    Piecewise,
    equation,
    extrapolated,
    fitted,
    from_decibels,
    option,
    otherwise,
    quantity,
)
from radiospec_codegen.language.tree import Node, node
from radiospec_codegen.operations import OPERATIONS, UnknownOperation
from radiospec_codegen.reference.evaluation import Reference
from support import TOY

x, y = (quantity(s, s, "", s, typical=(1, 2)) for s in "xy")
mode = option("m", "mode", "Mode", ["a", "b"])
WRAPPED = Piecewise((extrapolated(x), mode.is_("a")), (from_decibels(fitted(x, "dB")), otherwise))
SAMPLES = [*(definition for _, definition in TOY), equation(None, y, WRAPPED)]


class Strange(Node):
    """A kind of node that no stage has been told of."""

    op = "strange"


class Explaining(Tracer):
    def on_strange(self, expr, scope):
        """Gives it a value, so that only the rule for showing it is missing."""
        return self.mp.one


def kinds(base=Node):
    """The kinds of node that the language can make."""
    below = [kind for kind in base.__subclasses__() if kind is not Strange]
    return {leaf for kind in below for leaf in kinds(kind)} if below else {base}


def typeset(definition):
    printer = Printer()
    boxes = [printer(step.formula) for step in definition.steps]
    return [*boxes, *map(printer.recurrence, printer.recurrences)]


def point(definition):
    is_strange = definition.parts(Strange)
    return {x: 1} if is_strange else {**definition.defaults, **example_of(definition).inputs}


STAGES = {
    "the unit check": lambda d: not list(errors_in(d)),
    "the sympy form": lambda d: d.expr is not None,
    "lowering": lambda d: fuse(d).results,
    "the reference": lambda d: Reference(15, lambda *_: 1.0)(d, point(d)),
    "explain": lambda d: Explaining(TOY.modules[0], lambda *_: 1.0)(d, point(d)),
    "the typesetter": typeset,
}


@pytest.mark.parametrize("stage", STAGES)
@pytest.mark.parametrize("kind", sorted(kinds(), key=repr), ids=lambda kind: kind.__name__)
def test_each_stage_takes_each_kind_of_node(stage, kind):
    using = [definition for definition in SAMPLES if definition.parts(kind)]
    assert using, f"SAMPLES needs a definition with a {kind.__name__}"
    assert STAGES[stage](using[0])


@pytest.mark.parametrize("stage", STAGES)
def test_a_stage_fails_on_a_kind_that_it_has_no_rule_for(stage):
    with pytest.raises(UnknownOperation, match=f"{stage} has no rule for Strange"):
        STAGES[stage](equation(None, y, 2 * Strange((x,))))


def test_an_operation_without_a_record_is_refused():
    g = Algebra()
    with pytest.raises(UnknownOperation, match="'sinc' has no record"):
        node("sinc", x)
    with pytest.raises(UnknownOperation, match="'sinc' has no record"):
        g.make("sinc", [g.const(1)])


def test_a_form_that_a_library_lacks_is_an_error():
    record = OPERATIONS["erf"]
    with pytest.raises(UnknownOperation, match="'erf' has no form"):
        record.function(dataclasses, record.sympy)


def test_the_printer_refuses_what_has_no_code():
    g = Algebra()
    with pytest.raises(UnknownOperation, match="has no form for 'named'"):
        expressions.Printer(lambda op: expressions.Code("x"), Constants()).code(
            g.make("named", [g.const(1)])
        )
