"""list, show, help and the suggestions for slips."""

import re

import pytest

from command import run
from radiospec_tools import catalogue, values
from radiospec_tools.cli import COMMANDS, flags
from support import LIBRARY


def test_list_as_json_has_every_declaration_with_its_units():
    listed = {(item["module"], item["name"]): item for item in run("list --json").json}
    assert set(listed) == {(module.name, definition.name) for module, definition in LIBRARY}
    item = listed["p838_3", "specific_attenuation_db_per_km"]
    assert item["equations"] == ["1", "2", "3", "4", "5"]
    assert [(q["name"], q["unit"]) for q in item["inputs"]] == [
        ("frequency_ghz", "GHz"),
        ("rain_rate_mm_per_h", "mm/h"),
        ("tilt_deg", "deg"),
        ("elevation_deg", "deg"),
    ]
    assert [q["unit"] for q in item["outputs"]] == ["dB/km"]


def test_list_needs_every_word_and_puts_methods_first():
    names = re.findall(r"^  (\S+)", run("list P.838-3 EXPONENT").out, re.MULTILINE)
    assert names[0] == "p838_3.power_law_coefficients"
    assert "p838_3.linear_exponent" in names and "p838_3.power_law_db_per_km" not in names


def test_list_of_nothing():
    run("list multipaht").refused("did you mean multipath")
    assert run("list multipaht --json").json == []


def test_show_gives_formula_units_ranges_and_source():
    text = " ".join(run("show p530_12.multipath_percent").out.split())
    for fact in ("(12) A_t = 25 + 1.2*log10(p_0)", "in km", "Valid: 7.5 to 185", "P.530-12 §2.3"):
        assert fact in text


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("calk", "did you mean calc"),
        ("calc", "name a function"),
        ("show p530_12.rain_precent", "p530_12.rain_percent"),
        ("show P.530-12.rain_percent", "p530_12.rain_percent"),
        ("show rain_percent", "p530_19.rain_percent"),
        ("show p530_12", "radiospec list p530_12"),
        ("show qqqq", "radiospec list"),
        ("list --source nowhere", "holds no built package"),
        ("calc p530_12.rain_percent --distance 5", "did you mean --distance-km"),
        ("calc p530_12.rain_percent --distance-km", "expected one argument"),
    ],
)
def test_a_slip_gets_advice(line, advice):
    run(line).refused(advice)


@pytest.mark.parametrize("name", ["", "list", "show", "calc", "init"])
def test_help_has_an_example(name):
    done = run(f"{name} --help")
    assert done.status == 0 and re.search(rf"examples?:\n  radiospec {name}", done.out)


def test_help_names_every_command_and_version_answers():
    assert all(f"\n  {name} " in run("").out for name in COMMANDS)
    assert run("--version").out.startswith("radiospec ")


def test_help_of_a_function_lists_its_flags():
    text = " ".join(run("calc p530_12.rain_attenuation_db --help").out.split())
    assert "--rain-rate-mm-per-h" in text and "V = 90" in text and "in %" in text


def test_an_input_named_like_a_flag_of_the_command():
    example = run("show p1144_13.bicubic").out.partition("Example\n  radiospec ")[2]
    assert "--input-column" in example and run(example.replace("\\\n", "")).status == 0


def test_every_example_can_be_typed():
    for function in catalogue.everything():
        for quantity in function.inputs:
            assert flags.facts(quantity)
            if quantity.example is not None:
                text = values.as_typed(quantity.example)
                read = values.read_flag(quantity, text, quantity.name, note=print)
                if isinstance(quantity.example, float):
                    assert read in (pytest.approx(quantity.example), [quantity.example]), function


def test_show_tells_apart_formulas_for_one_symbol():
    text = " ".join(run("show sa1742.transmit_envelope_dbi").out.split())
    assert "G[clear_transmit_envelope_dbi] = G_max" in text and "§Annex" not in text
    assert "= G[clear_transmit_envelope_dbi] if gamma == 0" in text
    assert "p_sw[26] if terrain == flat" in run("show p530_12.short_period_percent").out


@pytest.mark.parametrize(("words", "first"), [("", "p530_19"), ("p530_12", "p530_12")])
def test_a_list_leads_with_availability(words, first):
    assert run(f"list {words}").out.splitlines()[1].split()[0] == f"{first}.availability"
