"""A script written against the release's command keeps working."""

import pkgutil
import tomllib
from pathlib import Path

import pytest

from command import run
from release import forms
from release.holding import flag_of, hold_calc, hold_values, words_for
from support import ROOT, radiospec

COMMANDS, FUNCTIONS = forms.read("command"), forms.read("functions")
RAIN = FUNCTIONS["p838_3.specific_attenuation_db_per_km"]


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_keeps_its_flags(name):
    done = run(f"{name} --help")
    assert done.status == 0, done.err
    now = forms.flags(done.out)
    for flag, takes in COMMANDS[name]["flags"].items():
        assert flag in now
        if type(now[flag]) is list:
            assert type(takes) is list and set(takes) <= set(now[flag]), flag
        else:
            assert now[flag] == bool(takes), flag


def with_every_flag():
    """Functions that between them have each input. One rule makes the flags of all."""
    seen = set()
    for name, line in sorted(FUNCTIONS.items(), key=lambda item: -len(str(item[1]))):
        if new := line["calls"][-1]["inputs"].keys() - seen:
            seen |= new
            yield name


@pytest.mark.parametrize("name", list(with_every_flag()))
def test_calc_takes_a_functions_flags(name):
    hold_calc(FUNCTIONS[name])


def one_for_each_input(what):
    """A module's functions share their quantities, so one function stands for the others."""
    found = {
        (name.partition(".")[0], key, str(words)): (name, key)
        for name, line in sorted(FUNCTIONS.items(), key=lambda item: -len(str(item[1])))
        for key, words in line.get(what, {}).items()
    }
    return pytest.mark.parametrize(("name", "key"), list(found.values()))


def calc_with(line, key, flag, value):
    others = {name: x for name, x in line["calls"][-1]["inputs"].items() if name != key}
    done = run("calc", *words_for(line, others), f"{flag_of(line, flag)}={forms.typed(value)}")
    assert done.status == 0, done.err
    return done.out


@one_for_each_input("aliases")
def test_calc_takes_words_for_values(name, key):
    line = FUNCTIONS[name]
    for word, value in line["aliases"][key].items():
        assert calc_with(line, key, key, word) == calc_with(line, key, key, value)


@one_for_each_input("synonyms")
def test_calc_takes_other_names_for_flags(name, key):
    line = FUNCTIONS[name]
    value = line["calls"][-1]["inputs"][key]
    for synonym in line["synonyms"][key]:
        assert calc_with(line, key, synonym, value) == calc_with(line, key, key, value)


def test_list_and_show_keep_their_documented_keys():
    listed = {f"{entry['module']}.{entry['name']}": entry for entry in run("list --json").json}
    for name, line in FUNCTIONS.items():
        entry, call = listed[name], line["calls"][-1]
        assert call["inputs"].keys() <= {item["name"] for item in entry["inputs"]}
        assert list(call["gives"]) == [item["name"] for item in entry["outputs"]]
    for entry in (listed[name := "p838_3.power_law_db_per_km"], run("show --json", name).json):
        assert entry["equations"] == ["1"]
        assert [item["unit"] for item in entry["outputs"]] == ["dB/km"]
        assert {item["unit"] for item in entry["inputs"]} == {"dB/km", "mm/h", ""}


def test_calc_reads_and_writes_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    inputs = dict(RAIN["calls"][0]["inputs"])
    Path("in.csv").write_text(f"link,f\nA,{1000 * inputs.pop('frequency_ghz')}\nB,-1\n")
    line = "calc --column frequency_ghz=f:MHz --decimal point --encoding utf-8 --keep-going"
    done = run(line, *words_for(RAIN, inputs), "in.csv")
    field = "specific_attenuation_db_per_km"
    assert done.status == 1 and list(done.rows[0]) == [
        "link",
        "f",
        field,
        "calc_status",
        "calc_notes",
    ]
    assert [row["calc_status"] for row in done.rows] == ["ok", "error"]
    hold_values(RAIN, 0, {field: done.numbers(field)[0]})
    assert run(line, *words_for(RAIN, inputs), "in.csv", "-o", "out.csv").status == 1
    assert Path("out.csv").read_bytes().decode("utf-8-sig") == done.out


def test_init_starts_a_project(tmp_path):
    assert run("init --name plant", tmp_path).status == 0
    assert (tmp_path / "equations" / "plant_equations" / "__init__.py").is_file()


def test_the_command_starts_as_a_module():
    done = radiospec("--version")
    assert done.returncode == 0 and done.stdout.startswith("radiospec ")
    assert radiospec("calc", "--no-such-flag").returncode == 2


def test_the_command_is_installed_under_its_name(capsys, monkeypatch):
    scripts = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["scripts"]
    monkeypatch.setattr("sys.argv", ["radiospec", "--version"])
    assert not pkgutil.resolve_name(scripts["radiospec"])()
    assert capsys.readouterr().out.startswith("radiospec ")
