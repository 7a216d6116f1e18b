"""What users stored with the release opens whole: maps, equation files and built packages."""

import sys

import pytest

from command import on_file, run
from release import forms
from release.holding import hold_calc, hold_function, hold_name, unpack, words_for
from support import radiospec

FUNCTIONS, NAMES = forms.read("project_functions"), forms.read("project_names")


def succeeds(*words, cwd):
    """In a process of its own, since the command imports the project's equation files."""
    done = radiospec(*words, cwd=cwd)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module", params=["as stored", "built again"])
def project(request, tmp_path_factory):
    """The release's project, with its package `farm` on the path."""
    folder = unpack("project", tmp_path_factory.mktemp("project"))
    if request.param == "built again":
        # The build must then replace the package, even if the compiler has not changed.
        (folder / "generated/farm/stale.py").touch()
        succeeds("build", cwd=folder)
        assert not (folder / "generated/farm/stale.py").exists()
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder / "generated")
        yield folder
    for name in [name for name in sys.modules if name.partition(".")[0] == "farm"]:
        del sys.modules[name]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_users_function_gives_its_values(project, name):
    hold_function("farm", FUNCTIONS[name])
    hold_calc(FUNCTIONS[name], "--source", project)


def test_a_users_package_keeps_its_other_names(project):
    for line in NAMES.values():
        hold_name(line)
    assert sys.modules["farm"].__path__ == [str(project / "generated" / "farm")]


def test_list_and_show_read_a_users_package(project, monkeypatch):
    monkeypatch.chdir(project)
    listed = {f"{entry['module']}.{entry['name']}" for entry in run("list --json").json}
    assert FUNCTIONS.keys() <= listed and FUNCTIONS.keys() <= set(run("list").out.split())
    for name, line in FUNCTIONS.items():
        shown, call = run("show", name).out, line["calls"][-1]
        assert [word for word in (*call["inputs"], *call["gives"]) if word not in shown] == []


def test_calc_fills_a_file_from_a_users_map(project, monkeypatch):
    monkeypatch.chdir(project)
    done = on_file("calc soil.rock_m --surface 10", "strip,bed\n0,1\n1,2\n")
    # The made-up depths are 9/16 of 5·strip + 3·bed.
    assert done.numbers("rock_m") == [10 - 27 / 16, 10 - 99 / 16]


def test_explain_and_plot_work_on_a_users_package(project):
    line = FUNCTIONS["soil.under_the_rain"]
    worked = succeeds("explain", *words_for(line, line["calls"][0]["inputs"]), cwd=project)
    assert f"= {line['calls'][0]['gives']['mean_rain_height_m']:.7g} m" in worked
    succeeds("plot", "toy.product_exp", "--x", "1:2", "-o", "curve.svg", cwd=project)
    assert "<svg" in (project / "curve.svg").read_text("utf-8")


def test_a_users_equations_pass_their_checks_and_are_typeset(tmp_path):
    unpack("project", tmp_path)
    succeeds("check", cwd=tmp_path)
    succeeds("spec", "--html", "--quick", "--module", "soil", "--out", "site", cwd=tmp_path)
    assert "under_the_rain" in (tmp_path / "site" / "soil.html").read_text("utf-8")


def test_the_stored_maps_are_listed_with_all_that_was_noted(tmp_path):
    """Their values are held by the functions that read them."""
    listing = run("maps --json --source", unpack("project", tmp_path)).json
    found = {entry["name"]: entry for entry in listing["maps"]}
    for name, line in forms.read("maps").items():
        assert set(line.pop("files")) <= set(found[name]["files"])
        assert {key: found[name].get(key) for key in line} == line
