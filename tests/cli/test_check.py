"""radiospec check, on equations that are not ours."""

import itertools
import sys
from pathlib import Path

import pytest

from command import run
from support import radiospec

EQUATIONS = '''"""Boxes."""
from radiospec_codegen.language import *
section("1", "Boxes")
s = quantity("s", "side", "m", "Side", domain=positive, typical=(1, 3))
A = quantity("A", "face", "m^2", "Area of a face", domain=positive, typical=(1, 9))
S = quantity("S", "surface", "m^2", "Area of all faces")
M = quantity("M", "mass", "kg", "Mass")
face = equation("1", A, s**2, checks=[equals(s * s)])
equation("2", S, 6 * face, checks=[
    published("13.5", {s: 1.5}, source="a book"),
    outside("24", {s: 2}, source="a program"),
    increasing(s),
], limits=[tends_to(0, when={s: 0})])
equation("3", M, 2.5 * s**2.9 + 0.0001, empirical=True,
    checks=[computed("18.66", {s: 2}, source="us")])
inverse("side_of_face_m", face, s, between=(0.1, 10))
'''
_names = itertools.count()


@pytest.fixture
def project():
    """Writes a project into the current folder, with `old` replaced by `new`."""
    name = f"boxes{next(_names)}_equations"

    def write(old="", new=""):
        Path(name, "cube").mkdir(parents=True)
        Path(name, "__init__.py").write_text('"""Boxes."""')
        Path(name, "cube", "__init__.py").write_text(
            'from radiospec_codegen.language import edition\nedition("Cubes", "Cubes")'
        )
        Path(name, "cube", "sizes.py").write_text(EQUATIONS.replace(old, new))
        return f"{name}/cube/sizes.py"

    yield write
    for loaded in [key for key in sys.modules if key.startswith(name)]:
        del sys.modules[loaded]


def test_the_report_has_each_kind_of_evidence(project):
    project()
    done = run("check --json")
    keys = ("dimensions", "published", "outside", "computed", "limits", "properties", "indirect")
    assert {d["name"]: [d[k] for k in (*keys, "unverified")] for d in done.json["definitions"]} == {
        "face_m2": ["proved", 0, 0, 0, 0, 0, 2, True],
        "surface_m2": ["proved", 1, 1, 0, 1, 1, 0, False],
        "mass_kg": ["empirical", 0, 0, 1, 0, 0, 0, False],
        "side_of_face_m": ["proved", 0, 0, 0, 0, 0, 0, True],
    }
    total = done.json["total"]
    assert (done.status, total["unverified"], total["failed"]) == (0, 2, 0)
    assert 0 < total["worst_error"] < 1e-11


def test_the_text_lists_the_unverified(project):
    project()
    out = run("check").out
    assert "- `cube.face_m2`: used by definitions with 2 published or outside values\n" in out
    assert "- `cube.side_of_face_m`\n" in out
    assert out.endswith("11 checks passed, 0 failed\n")


def test_a_failure_names_file_line_and_inputs(project):
    file = project('"13.5"', '"13.6"')
    done = run("check")
    assert done.status == 1
    assert f"{file}:10: cube.surface_m2: surface_m2 is 13.5, not 13.6 (a book) at side_m=1.5" in (
        done.out
    )
    assert "| surface_m2 FAILED " in done.out
    assert run("check --json").json["definitions"][1]["failures"][0]["line"] == 10
    assert run("check --only mass").status == 0


def test_code_that_is_not_the_written_formula_fails(project):
    project("s**2, ", "s**2, computed_as=1.000001 * s * s, ")
    done = run("check --only face_m2")
    assert done.status == 1 and "as written at side_m=" in done.out


def test_an_erratum_that_is_none_fails(project):
    wrong = 'erratum("No.", certainty="suspected", printed=s * s, fails="units")'
    project("s**2, ", f"s**2, errata=[{wrong}], ")
    done = run("check")
    assert done.status == 1 and "the printed form passes the unit check" in done.out


def test_wrong_units_fail_before_any_number(project):
    file = project("s**2, ", "s**3, ")
    run("check").refused(f"{file}:8", "m^3")


def test_survivors_are_listed_by_file_line_and_slip(project):
    file = project()
    done = run("check --mutate")
    assert done.status == 0
    assert f"- {file}:14: `mass_kg`\n  - sign: - for + before `0.0001`\n" in done.out
    slips = {slip["slip"]: slip for slip in run("check --mutate --json").json["slips"]}
    assert slips["3 for 2 in `s^2`"]["caught_by"] == "units"
    assert slips["7 for 6 in `6*A`"]["check"] == {"file": file, "line": 10}
    assert slips["2.8 for 2.9 in `s^2.9`"]["caught_by"] == "computed"


def test_too_few_caught_can_fail(project):
    project()
    done = run("check --mutate --fail-under 90")
    assert done.status == 1 and "under 90 % of mutants are caught in cube" in done.err
    assert run("check --mutate --fail-under 90 --only surface").status == 0


def test_several_processes_give_the_same_report(project):
    project()
    assert radiospec("check", "--mutate", "--jobs", 2).stdout == run("check --mutate").out


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("--only nothing", "no equation or procedure has 'nothing'"),
        ("--module cub", "there is no module cub; try cube"),
        ("--jobs 2", "go with --mutate"),
        ("--mutate --jobs 0", "at least 1"),
        ("--mutate --fail-under 120", "from 0 to 100"),
        ("elsewhere", "holds no package"),
    ],
)
def test_bad_requests_are_named(project, line, said):
    project()
    run(f"check {line}").refused(said)
