"""Each kind of check, and each rule for errata, passes what is right and fails what is wrong."""

import pytest

from radiospec_codegen.checks.evidence_summary import evidence_of
from radiospec_codegen.evidence.evaluators import as_written
from radiospec_codegen.evidence.running import repeated, run_check, run_erratum
from radiospec_codegen.evidence.trials import Failure, Trials
from radiospec_codegen.language import (
    Abs,
    Piecewise,
    axis,
    between,
    computed,
    const,
    continuous,
    decreasing,
    equal,
    equals,
    equation,
    erratum,
    exp,
    flag,
    from_file,
    grid,
    holds,
    increasing,
    infinity,
    inverse,
    j,
    let,
    ln,
    no_result,
    otherwise,
    outside,
    positive,
    procedure,
    published,
    quantity,
    root,
    sqrt,
    tends_to,
)
from radiospec_codegen.language.origin import DeclarationError
from radiospec_codegen.reference.evaluation import Reference

x = quantity("x", "x", "", "An input", domain=positive, typical=(0.5, 4))
w = quantity("w", "w", "", "Another input", domain=positive, typical=(0.5, 4))
y = quantity("y", "y", "", "A result", typical=(1, 9))
z = quantity("z", "z", "", "A complex result", kind="complex")
layers = axis("layers")
xs, ys = (quantity(s, s, "", "Along an axis", typical=(1, 2), axis=layers) for s in ("xs", "ys"))
side = quantity("s", "side", "m", "A length", typical=(1, 2))
area = quantity("A", "area", "m^2", "An area")

SQUARE = equation(None, y, x**2)
SHARE = equation(None, y, x / (1 + x))
REFERENCE = Reference(30)


def failure(definition, check):
    return run_check(definition, check, as_written(definition, REFERENCE), REFERENCE).failure


def value(text, at=1.5, **tolerance):
    return published(text, {x: at}, source="a book", **tolerance)


def joined(above):
    return equation(None, y, Piecewise((x, x < 2), (above, otherwise)))


@pytest.mark.parametrize(
    ("definition", "right", "wrong"),
    [
        (SQUARE, value("2.25"), value("2.26")),
        (SQUARE, value("2"), value("2.0")),
        (SQUARE, value("2.26", last_digit=1), value("2.27", last_digit=1)),
        (SQUARE, value("2.27", relative=0.01), value("2.28", relative=0.01)),
        (SQUARE, value("2.34", absolute=0.1), value("2.36", absolute=0.1)),
        (SQUARE, value("2.25e-20", 1.5e-10), value("2.26e-20", 1.5e-10)),
        (SQUARE, outside("9", {x: 3}, source="it"), outside("-9", {x: 3}, source="it")),
        (SQUARE, computed("9", {x: 3}, source="us"), computed("8", {x: 3}, source="us")),
        (equation(None, z, x + j), value("1.50+1.00j"), value("1.50-1.00j")),
        (equation(None, flag("b", "big", "Big"), x > 1), value("true"), value("false")),
        (
            equation(None, ys, 2 * xs),
            published(["2", "6"], {xs: [1, 3]}, source="a book"),
            published(["2", "7"], {xs: [1, 3]}, source="a book"),
        ),
        (SHARE, tends_to(1, when={x: infinity}), tends_to(1.001, when={x: infinity})),
        (SHARE, tends_to(0, when={x: 0}), tends_to(0.001, when={x: 0})),
        (SHARE, tends_to(0.5, when={x: 1}), tends_to(0.50000001, when={x: 1})),
        (SQUARE, equals(exp(2 * ln(x))), equals(exp(2.000001 * ln(x)))),
        (SHARE, holds(y < 1), holds(y < 0.6)),
        (SHARE, holds(y < 0.6, when={x: between(0.1, 1)}), holds(y < 0.6, when={x: 2})),
        (SHARE, increasing(x), decreasing(x)),
        (equation(None, y, 1 / x), decreasing(x), increasing(x)),
    ],
)
def test_a_check_tells_right_from_wrong(definition, right, wrong):
    assert failure(definition, right) == ""
    assert " at x" in failure(definition, wrong)


def test_given_nodes_stand_in_for_a_grid():
    heights = grid("heights", y, (3, 4), files=["h.txt"], source="a survey")
    reader = equation(None, y, heights[x, 2])
    assert failure(reader, value("7.5", 1, nodes={heights: {(1, 2): 7.5}})) == ""
    assert "y is 0.0, not 7.5" in failure(reader, value("7.5", 1, nodes={heights: {(2, 1): 7.5}}))
    assert "y is None" in failure(reader, value("7.5", 1))
    with pytest.raises(DeclarationError, match=r"no node \(3, 0\)"):
        value("7.5", nodes={heights: {(3, 0): 7.5}})


def test_a_jump_is_found():
    assert failure(joined(x**2 / 2), continuous(x, at=2)) == ""
    assert "(continuous) at x=2" in failure(joined(x**2 / 2.001), continuous(x, at=2))


def test_every_row_of_a_file_is_tried(tmp_path):
    (tmp_path / "rows.csv").write_text("x,y\n2,4\n3,9\n4,17\n")
    rows = from_file("outside", tmp_path / "rows.csv", inputs={x: "x"}, result="y", source="it")
    assert failure(SQUARE, rows) == "y is 16.0, not 17 (it) at x=4.0"


def named_columns(folder, text, **options):
    (folder / "rows.csv").write_text(text)
    columns = {"inputs": [x, w, xs], "result": [x, y, ys]}
    return from_file("computed", folder / "rows.csv", **columns, source="it", **options)


def test_named_columns_give_a_check_for_each_result_that_is_filled_in(tmp_path):
    checks = named_columns(tmp_path, "x,xs,y,ys\n2,,4.0,\n,1 3,9,2 6\n", relative=0.1)
    assert [(check.output, check.cases, check.relative) for check in checks] == [
        (y, [({x: "2"}, "4.0")], 0.1),
        (y, [({xs: ["1", "3"]}, "9")], 0.1),
        (ys, [({xs: ["1", "3"]}, ["2", "6"])], 0.1),
    ]


def test_named_columns_take_fixed_inputs_and_a_choice_of_rows(tmp_path):
    text = "kind,x,y\na,2,4\na,,25\nb,3,9\n"
    checks = named_columns(tmp_path, text, fixed={x: 5}, where={"kind": "a"})
    assert [check.cases for check in checks] == [[({x: "2"}, "4")], [({x: 5}, "25")]]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("x,yy\n2,4\n", "'yy' of .* must name one input or result"),
        ("x,y,y\n2,4,5\n", "needs one column 'y'"),
        ("x,y\n2,\n", "gives a result to check"),
    ],
)
def test_named_columns_that_would_lose_a_check_are_refused(tmp_path, text, said):
    with pytest.raises(DeclarationError, match=said):
        named_columns(tmp_path, text)


@pytest.mark.parametrize(
    ("definition", "check", "said"),
    [
        (SQUARE, value("4", -2), "refused"),
        (joined(no_result("none")), value("3", 3), "y is None, not 3"),
        (joined(no_result("none")), equals(2 * x, when={x: 3}), "y is None, not 6"),
        (joined(no_result("none")), holds(y > 0, when={x: 3}), "no sampled inputs"),
        (joined(no_result("none")), increasing(x, when={x: between(3, 4)}), "no sampled inputs"),
        (SQUARE, equals(sqrt(-x)), "no sampled inputs"),
        (SQUARE, value("2,25"), "'2,25', which is no value of y"),
        (
            equation(None, ys, 2 * xs),
            published(["2", "6", "8"], {xs: [1, 3]}, source="a book"),
            "ys has 2 values, not 3",
        ),
    ],
)
def test_a_check_that_cannot_be_made_fails(definition, check, said):
    assert said in failure(definition, check)


def test_code_that_drifts_from_the_written_form_fails():
    def accuracy(factor):
        trials = Trials(SQUARE, lambda point: {y: point[x] ** 2 * factor}, Reference())
        return max(repeated(trials.accuracy, 3))

    assert accuracy(1 + 1e-13) == pytest.approx(1e-13, rel=0.01)
    with pytest.raises(Failure, match="as written"):
        accuracy(1 + 1e-10)


def test_an_inverse_that_does_not_undo_fails():
    undo = inverse("undo", SQUARE, x, between=(0.1, 10))

    def round_trips(power):
        trials = Trials(undo, lambda point: {x: point[y] ** power}, REFERENCE)
        return repeated(lambda draw: trials.round_trip(draw, as_written(SQUARE, REFERENCE)), 3)

    assert round_trips(0.5) == [True] * 3
    with pytest.raises(Failure, match="gives back"):
        round_trips(0.500001)


AREA = equation(None, area, side**2)
UNREACHED = equals(sqrt(-x))


@pytest.mark.parametrize(
    ("definition", "printed", "fails", "said"),
    [
        (SQUARE, x**3, value("2.25"), ""),
        (SQUARE, x**3, value("1", 1), "the printed form passes"),
        (SQUARE, x**3, value("7.0"), "y is 2.25, not 7.0"),
        (SQUARE, 1 / x, increasing(x), ""),
        (SQUARE, x**3, increasing(x), "the printed form passes"),
        (SQUARE, sqrt(-x), increasing(x), "no sampled inputs"),
        (SQUARE, None, value("2.52"), ""),
        (SQUARE, None, value("2.25"), "the printed figure agrees with the equation"),
        (SQUARE, None, value("2,52"), "no value of y"),
        (SQUARE, None, UNREACHED, "no sampled inputs"),
        (AREA, side**3, "units", ""),
        (AREA, side * const(1, "m"), "units", "the printed form passes the unit check"),
        (AREA, None, "units", "only a printed form can fail the unit check"),
    ],
)
def test_rules_for_errata(definition, printed, fails, said):
    item = erratum("A misprint.", certainty="suspected", printed=printed, fails=fails)
    problem = run_erratum(definition, item, as_written(definition, REFERENCE), REFERENCE).failure
    assert said in problem and bool(said) == bool(problem)


@pytest.mark.parametrize(
    ("formula", "check", "counts"),
    [
        (x * (1 + w), equals(x * (1 + w)), False),
        (x * (1 + w), equals(w * x + x), False),
        (exp(-x / 2) * w, equals(w * exp(-0.5 * x), when={x: between(1, 2)}), False),
        (x * (1 + w), tends_to(x + x * w, when={w: 2}), False),
        (x * (1 + w), equals(y), False),
        (x * (1 + w), holds(equal(y, x + x * w)), False),
        (x * (1 + w), holds(Abs(y - x - x * w) < 1e-9), False),
        (SQUARE.at({x: w}), equals(SQUARE.at({x: 2 * w - w})), False),
        (root(SHARE, w, (x, 0.1, 9)), holds(Abs(SHARE.at({x: y}) - w) < 1e-9), False),
        (root(SHARE, w, (x, 0.1, 9)), equals(root(SHARE, w, (x, 0.2, 8))), False),
        (root(SHARE, w, (x, 0.1, 9)), equals(w / (1 - w)), True),
        (w / (1 - w), equals(root(SHARE, w, (x, 0.1, 9))), True),
        (x * (1 + w), tends_to(x, when={w: 0}), True),
        (x * (1 + w), holds(y > x), True),
        (x**2, equals(SQUARE), True),
        (SQUARE.at({x: w}), equals(SQUARE.at({x: -w})), True),
    ],
)
def test_agreement_with_itself_is_no_evidence(formula, check, counts):
    assert evidence_of(equation(None, y, formula, checks=[check])).unverified is not counts


def test_a_procedure_is_restated_through_its_steps():
    def method(check):
        steps = [let(w, x + 1), let(y, w**2)]
        return procedure("method", "A method.", inputs=[x], steps=steps, checks=[check])

    assert evidence_of(method(equals(x**2 + 2 * x + 1))).unverified
    assert not evidence_of(method(tends_to(1, when={x: 0}))).unverified
