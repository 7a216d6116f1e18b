"""Which mutants are made, and what counts as catching one."""

import random
from pathlib import Path

import pytest

from radiospec_codegen.evidence.mutants import (
    mutants_in,
    with_last_digit_changed,
    with_wrong_prefix,
)
from radiospec_codegen.evidence.mutation import Mutator, mutate
from radiospec_codegen.language import (
    Abs,
    Max,
    Piecewise,
    Sum,
    axis,
    between,
    computed,
    const,
    convert,
    cos,
    decibels,
    equals,
    equation,
    exp,
    holds,
    increasing,
    inverse,
    let,
    ln,
    log10,
    otherwise,
    outside,
    positive,
    procedure,
    published,
    quantity,
    recurrence,
    reuse,
    sin,
    sqrt,
    tends_to,
)
from radiospec_codegen.model.library import File, Library, Module
from support import LIBRARY, TOY

x, w = (quantity(s, s, "", "An input", domain=positive, typical=(0.5, 4)) for s in "xw")
y = quantity("y", "y", "", "A result", typical=(1, 9))
d = quantity("d", "distance", "km", "A length", typical=(1, 9))
h = quantity("h", "height", "m", "A length", typical=(1, 9))
gain = quantity("G", "gain", "dB", "A gain")
layers = axis("layers")
xs = quantity("t", "t", "", "Along an axis", typical=(1, 2), axis=layers)


def mutants(formula, kind, result=y, **options):
    definition = equation(None, result, formula, **options)
    mutants = [mutant for mutant in mutants_in(definition) if mutant.kind == kind]
    return [str(step.formula) for mutant in mutants for step in mutant.steps.values()]


def verdicts(target, *others):
    """What catches each mutant in `target`, in a library of these definitions."""
    module = Module("m", None, (File("f", "", (target, *others)),))
    found = Mutator(Library("l", "", Path(), (module,))).verdicts(module, target)
    return {verdict.mutant: verdict.caught_by for verdict in found}


@pytest.mark.parametrize(
    ("formula", "kind", "made"),
    [
        (0.39 * x**2, "digit", ["0.38*x^2", "0.39*x^3"]),
        (x - w + 1, "sign", ["x - w - 1", "x + w + 1"]),
        (exp(-x), "sign", ["exp(x)"]),
        (x / w, "swap", ["w/x"]),
        (log10(x) * ln(w), "logarithm", ["ln(x)*ln(w)", "log10(x)*log10(w)"]),
        (Piecewise((x, x < 2), (w, otherwise)), "digit", ["x if x < 3; w otherwise"]),
        # These would leave the formula what it is.
        (x * w, "swap", []),
        (2 * x / 3 * w, "swap", []),
        (Max(x, w) + (x - w) ** 2 + Abs(x - w), "swap", ["Max(x, x) + (w - w)^2 + Abs(x - w)",
                                                        "Max(x, w) + (x - x)^2 + Abs(w - w)"]),
        (cos(-x), "sign", []),
        (recurrence(layers, start={x: xs, w: xs}, step={x: x * xs, w: w + x})[x], "sign", []),
        (equation(None, y, sqrt(x * w)).at({x: w + 1, w: x + 1}), "swap", []),
        (convert(d, "m") / const(1, "m") * 0, "swap", []),
        # This one would have no meaning.
        (x / Sum(xs, over=layers), "swap", []),
    ],
)  # fmt: skip
def test_mutants_of_each_kind(formula, kind, made):
    assert mutants(formula, kind) == made


def test_a_state_that_feeds_the_result_is_mutated():
    run = recurrence(layers, start={x: xs, w: xs}, step={x: x * w, w: w + xs})
    assert len(mutants(run[x], "sign")) == 1


def test_the_factor_of_a_decibel_is_mistaken():
    assert mutants(decibels(x, 20), "digit", gain) == ["10*log10(x)"]


@pytest.mark.parametrize(
    ("right", "wrong"), [("0.30", "0.31"), ("19", "18"), ("1e-3", "2e-3"), ("100", "101")]
)
def test_the_last_digit_is_the_one_changed(right, wrong):
    assert with_last_digit_changed(right) == wrong


def test_wrong_prefixes():
    units = {"km": "m", "m": "km", "GHz": "MHz", "mm/h": "m/h", "dB/km": "dB/m", "dBW": "dBm"}
    units |= {"mrad": "rad", "deg": "", "%": "", "dB": "", "": ""}
    assert {unit: with_wrong_prefix(unit) for unit in units} == units


def test_units_catch_a_prefix_in_a_law_but_not_in_a_fit():
    assert verdicts(equation(None, d, 2 * convert(h, "km")))["m for km in `(h in km)`"] == "units"
    assert verdicts(equation(None, y, sqrt(d), empirical=True)) == {"`d` in m for km": ""}
    fit = equation(None, y, sqrt(d), empirical=True, checks=[computed("2", {d: 4}, source="us")])
    assert verdicts(fit) == {"`d` in m for km": "computed"}


def test_a_prefix_that_a_conversion_undoes_is_no_mutant():
    assert "`h` in km for m" not in verdicts(equation(None, d, convert(h, "km")))
    assert verdicts(procedure("m", "M.", inputs=[h], steps=[let(d, Abs(h))])) == {}


def test_a_part_that_is_written_once_is_mutated_wherever_it_is_used():
    part = exp(2 * x)
    assert mutants(part / (w + part), "digit") == ["exp(3*x)/(w + exp(3*x))"]
    method = procedure("m", "M.", inputs=[x], steps=[let(w, part), let(y, part / w)])
    assert [len(mutant.steps) for mutant in mutants_in(method) if mutant.kind == "digit"] == [2]


def test_a_gap_between_branches_is_refused():
    pieces = equation(None, y, Piecewise((x, x < 2), (w, x >= 2)))
    assert verdicts(pieces)["3 for 2 in `x >= 2`"] == "units"


SIX = {"value": "6.0", "inputs": {x: 3}, "source": "somewhere"}


@pytest.mark.parametrize(
    ("checks", "catcher"),
    [
        ([], ""),
        ([computed(**SIX)], "computed"),
        ([computed(**SIX), holds(y < 2.5 * x)], "properties"),
        ([computed(**SIX), holds(y < 2.5 * x), outside(**SIX)], "outside"),
        ([computed(**SIX), outside(**SIX), published(**SIX)], "published"),
        ([computed(**SIX), tends_to(2, when={x: 1})], "published"),
        ([increasing(x), tends_to(0, when={x: 0})], ""),
        # No evidence: the formula restated, and checks that fail with or without the mutant.
        ([equals(x + x)], ""),
        ([published("7.0", {x: 3}, source="a misprint")], ""),
        ([holds(y < 0)], ""),
    ],
)
def test_a_mutant_goes_to_the_strongest_evidence_that_catches_it(checks, catcher):
    assert verdicts(equation(None, y, 2 * x, checks=checks)) == {"3 for 2 in `2*x`": catcher}


def test_a_check_left_without_a_point_catches_nothing():
    bounded = equation(None, y, sqrt(x - w), checks=[holds(y > 0, when={x: 9})])
    assert verdicts(bounded)["`x` in `x - w` swapped with the next `w`"] == ""


def test_a_crash_catches_nothing(monkeypatch):
    mutator_step = "radiospec_codegen.evidence.probes.Metered.step"
    checked = equation(None, y, 2 * x, checks=[published(**SIX)])

    def step(self, definition, step, scope):
        self.reached.add(step)
        return 1 / 0 if self.replaced else self.value(step.formula, scope)

    monkeypatch.setattr(mutator_step, step)
    assert verdicts(checked) == {"3 for 2 in `2*x`": ""}


def test_the_checks_of_users_and_of_later_editions_count():
    double = equation(None, y, 2 * x)
    method = procedure("m", "M.", inputs=[x], steps=[double], checks=[published(**SIX)])
    later = reuse(double, None, checks=[outside(**SIX)])
    other_way = equation(None, w, exp(ln(x) + ln(2)), checks=[equals(double)])
    for user, catcher in ((method, "published"), (later, "outside"), (other_way, "properties")):
        assert verdicts(double, user) == {"3 for 2 in `2*x`": catcher}
    assert verdicts(later, double) == {}


def test_a_mutant_on_both_sides_of_a_check_is_not_caught():
    double = equation(None, y, 2 * x)
    squared = equation(None, w, double**2, checks=[equals(double.at({x: x}) * Abs(double))])
    undo = inverse("undo", double, x, between=(0.1, 9), checks=[equals(y / 2 + 0 * sin(y))])
    round_trip = inverse("back", double, x, between=(0.1, 9), checks=[holds(double < y + 1e-6)])
    assert verdicts(double, squared, round_trip) == {"3 for 2 in `2*x`": ""}
    assert verdicts(double, undo) == {"3 for 2 in `2*x`": "properties"}


def test_the_steps_of_a_procedure_are_mutated():
    steps = [let(w, x + 1), let(y, 2 * w)]
    method = procedure("m", "M.", inputs=[x], steps=steps, checks=[tends_to(2, when={x: 0})])
    assert verdicts(method) == {
        "- for + before `1`": "published",
        "2 for 1 in `x + 1`": "published",
        "3 for 2 in `2*w`": "published",
    }


def test_a_mutant_that_overflows_is_judged():
    tower = equation(
        None, y, sin(exp(exp(exp(-x)))), checks=[computed("0.4107813", {x: 40}, source="sin(e)")]
    )
    assert set(verdicts(tower).values()) == {"computed"}


def test_an_unreached_branch_leaves_survivors():
    check = holds(y > 1, when={x: between(0.6, 1.9)})
    pieces = equation(None, y, Piecewise((1 + x, x < 2), (5 * x, otherwise)), checks=[check])
    found = verdicts(pieces)
    assert (found["- for + before `x`"], found["6 for 5 in `5*x`"]) == ("properties", "")


def test_every_construct_can_be_mutated():
    made = [mutant for _, item in TOY for mutant in mutants_in(item)]
    assert len(made) > 100 and all(mutant.text for mutant in made)


def test_a_seeded_sample_of_the_library_is_caught():
    """The whole run is too slow for every commit. docs/verification.md has its figures."""
    among = [(m, d) for m, d in LIBRARY if m.name in ("p838_3", "p525_5", "sa1742", "sa1014_2")]
    chosen = random.Random(6).sample(among, 20)
    found = [verdict for group in mutate(LIBRARY, chosen) for verdict in group]
    survivors = [verdict for verdict in found if not verdict.caught_by]
    assert len(found) > 50
    assert len(survivors) <= len(found) / 10, survivors
