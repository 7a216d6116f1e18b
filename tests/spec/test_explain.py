"""A worked calculation gives the library's result, by steps that a reader can repeat."""

import json
import re
import shutil
import warnings

import numpy as np
import pint
import pytest

import made_up_maps as made_up
import radiospec
from radiospec import p530_12, p839_4
from radiospec_codegen.backends.examples import contains, example_of
from radiospec_codegen.backends.latex import pdf
from radiospec_codegen.explain import explain, filling
from radiospec_codegen.explain.calling import worked
from radiospec_codegen.reference.evaluation import Reference
from radiospec_tools.cli import main
from support import LIBRARY, TOY, require

RAIN = {
    "time_percent": 0.1, "distance_km": 20, "frequency_ghz": 18, "rain_rate_mm_per_h": 42,
    "tilt_deg": 90, "latitude_deg": 50,
}  # fmt: skip
FLAGS = [word for key, value in RAIN.items() for word in (f"--{key.replace('_', '-')}", str(value))]
ARITHMETIC = Reference(20)


@pytest.fixture
def toy_case(toy):
    return lambda name, **inputs: worked(TOY, *TOY.find(f"toy.{name}"), getattr(toy, name), inputs)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("module", [*LIBRARY.modules, *TOY.modules], ids=lambda m: m.name)
def test_each_example_is_worked_to_the_result_of_the_library(module, function_of, monkeypatch):
    monkeypatch.setattr(filling, "DIGITS", 17)
    library = LIBRARY if module in LIBRARY.modules else TOY
    # The reference takes seconds for an integral, so those of the toy stand for all.
    slow = ("Integral",) if library is LIBRARY else ()
    for definition in (d for d in module.definitions if not contains(d, *slow)):
        function, example = function_of(module, definition), example_of(definition).inputs
        inputs = {q.key: value for q, value in example.items() if not q.is_drawn}
        drawn = any(q.is_drawn for q in definition.inputs)
        first, second = ({"rng": np.random.default_rng(3)} if drawn else {} for _ in range(2))
        explanation = worked(library, module, definition, function, inputs | first)
        np.testing.assert_equal(explanation.result, function(**inputs, **second))
        assert not any("do not give" in text for text in explanation.warnings), definition
        assert explanation.steps and definition.name in explanation.text()
        for step in explanation.steps:
            if step.filled is not None and type(step.value) in (float, complex):
                again = complex(ARITHMETIC.formula(step.filled, {}))
                assert again == pytest.approx(step.value, rel=1e-5), (definition, step)


def test_steps_have_number_formula_values_result_and_branch():
    steps = explain(p530_12.rain_attenuation_db, **RAIN).steps
    cell = next(step for step in steps if step.number == "(33)")
    assert str(cell.formula) == "35*exp(-0.015*Min(R_0.01, 100))"
    assert str(cell.filled) == "35*exp(-0.015*Min(42, 100))"
    assert (cell.value, cell.unit) == (pytest.approx(35 * np.exp(-0.63)), "km")
    assert "(35)" in [step.number for step in steps]
    tropical = explain(p530_12.rain_attenuation_db, **RAIN | {"latitude_deg": 10})
    assert {"(35)", "(36)"} & {step.number for step in tropical.steps} == {"(36)"}
    assert "Abs(10)" in next(str(b) for step in tropical.steps for b in step.branches)


def test_it_raises_and_warns_as_the_library_does():
    with pytest.raises(ValueError, match="distance_km must be above 0"):
        explain(p530_12.rain_attenuation_db, **RAIN | {"distance_km": -1})
    with pytest.raises(ValueError, match="one case"):
        explain(p530_12.rain_attenuation_db, **RAIN | {"distance_km": [1, 2]})
    with pytest.raises(TypeError, match="expected a generated function"):
        explain(np.sin)
    far = RAIN | {"distance_km": 90}
    with pytest.warns(radiospec.ValidityWarning, match="distance_km is outside") as caught:
        explain(p530_12.rain_attenuation_db, **far)
    assert [warning.filename for warning in caught] == [__file__]
    with radiospec.validity("raise"), pytest.raises(radiospec.ValidityError):
        explain(p530_12.rain_attenuation_db, **far)
    with radiospec.validity("ignore"), warnings.catch_warnings():
        warnings.simplefilter("error")
        assert (
            "Warning: distance_km is outside" in explain(p530_12.rain_attenuation_db, **far).text()
        )


def test_an_input_with_a_unit_is_shown_in_that_of_the_formula():
    distance = pint.UnitRegistry().Quantity(20000, "m")
    assert "d = 20 km" in str(
        explain(p530_12.rain_attenuation_db, **RAIN | {"distance_km": distance})
    )


def test_no_result_a_missing_value_and_a_long_axis(toy_case):
    with pytest.warns(UserWarning, match="y is above 2"):
        assert toy_case("guarded", y=3).steps[0].remark == "no result: y is above 2"
    missing = toy_case("guarded", y=float("nan"))
    assert missing.warnings == () and "r = no value" in missing.text()
    long = toy_case("normalised", v=list(range(1, 21)))
    assert [step.value for step in long.steps] == pytest.approx([n / 210 for n in (1, 2, 3, 4)])
    assert "first 4 of the 20 items" in long.text()


def test_a_branch_on_an_optional_input_says_which_way_it_went(toy_case):
    absent, present = (toy_case("budget", x=1, **more).steps[0] for more in ({}, {"y": 2}))
    assert str(absent.branches[0]) == "otherwise, since none of these holds: given(y)"
    assert (str(present.branches[0]), present.value) == ("given(y)", 2)


def test_an_input_on_a_threshold_takes_the_branch_that_the_library_takes(odd, odd_code):
    explanation = worked(odd, *odd.find("odd.threshold"), odd_code.threshold, {"x": 0.1})
    assert explanation.result == explanation.steps[0].value == 2
    assert "none of these holds: 0.1 > 0.1" in explanation.text()


def test_steps_that_differ_from_the_built_code_are_not_passed_off(odd, odd_code):
    module, definition = odd.find("odd.double")
    edited = definition.with_formula(3 * definition.inputs[0])
    with pytest.warns(UserWarning, match="radiospec build"):
        explanation = worked(odd, module, edited, odd_code.double, {"x": 1})
    assert "the steps do not give" in explanation.markdown()


def test_each_format_has_the_values():
    explanation = explain(p530_12.rain_attenuation_db, **RAIN)
    for text in (explanation.latex(), explanation.html(), explanation._repr_markdown_()):
        assert "18.64071" in text and f"{explanation.result:.7g}" in text
    require(shutil.which("pdflatex"), "pdflatex")
    log = pdf.typeset("a", {"a.tex": explanation.latex().encode()})[1]
    assert re.findall(r"Overfull \\hbox.*|Scaled to .*", log) == []


def test_maps_are_read_and_inputs_derived_as_calc_does(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("RADIOSPEC_DATA", made_up.put_all(tmp_path))
    explanation = explain(p839_4.mapped_isotherm_height_km, latitude_deg=51.5, longitude_deg=-0.14)
    assert explanation.warnings == ()
    assert explanation.steps[-1].value == pytest.approx(made_up.ISOTHERM.at(51.5, -0.14))
    flags = "--time-percent 0.1 --distance-km 20 --frequency-ghz 18 --tilt-deg V"
    place = "--latitude-deg 51.5 --longitude-deg 10"
    assert main(["explain", "p530_19.rain_attenuation_db", *flags.split(), *place.split()]) == 0
    assert f"= {made_up.RAIN.at(51.5, 10):.7g} mm/h" in capsys.readouterr().out


def test_the_command(tmp_path, capsys):
    command = ["explain", "p530_12.rain_attenuation_db", *FLAGS]
    assert main(command) == 0
    assert capsys.readouterr().out == explain(p530_12.rain_attenuation_db, **RAIN).text()
    assert main([*command, "-o", str(tmp_path / "a.md")]) == 0
    assert "$$" in (tmp_path / "a.md").read_text("utf-8")
    assert main([*command, "-o", str(tmp_path / "a.doc")]) == main(command[:-2]) == 1
    assert re.search(r"(?s)give --format.*also needs\s+--latitude-deg", capsys.readouterr().err)


def test_a_project_of_ones_own(tmp_path):
    from support import radiospec as run

    assert run("init", "mine", cwd=tmp_path).returncode == 0
    project = tmp_path / "mine"
    assert run("build", cwd=project).returncode == 0
    catalogue = json.loads(next(project.glob("generated/*/*/catalogue.json")).read_text("utf-8"))
    function = catalogue["functions"][-1]
    flags = [f"--{q['name']}={q['example']}" for q in function["inputs"] if "example" in q]
    done = run("explain", f"{function['module']}.{function['name']}", *flags, cwd=project)
    assert done.returncode == 0
    assert done.stderr.startswith("note: running the project") and done.stderr.count("\n") == 1
    assert f"Result\n  {function['outputs'][0]['name']} = " in done.stdout
