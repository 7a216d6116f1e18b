"""`radiospec build`: regenerating, staleness, repeatability and failure."""

import os
import shutil
from pathlib import Path

import pytest

from radiospec_codegen import building
from support import ROOT, radiospec

TEXT = """from radiospec_codegen.language import *
x = quantity('x', 'x', '', 'X', typical=(1, 2))
y = quantity('y', 'y', '', 'Y')
section('1', 'S')
equation('1', y, {} * x)
"""


def snapshot(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.fixture
def project(tmp_path):
    package = tmp_path / "equations" / "small_equations"
    (package / "one").mkdir(parents=True)
    (package / "__init__.py").touch()
    (package / "one" / "__init__.py").write_text(
        "from radiospec_codegen.language import edition\nedition('One', 'Small')\n"
    )
    (package / "one" / "law.py").write_text(TEXT.format("4.170"))
    assert radiospec("build", cwd=tmp_path).returncode == 0
    return tmp_path


def test_a_changed_constant_reaches_code_and_specification(project):
    (project / "equations/small_equations/one/law.py").write_text(TEXT.format("4.180"))
    before = snapshot(project / "generated")
    stale = radiospec("build", "--check", cwd=project)
    assert stale.returncode == 1 and "law.py" in stale.stderr and ".tex" in stale.stderr
    assert snapshot(project / "generated") == before
    (project / "generated/small/orphan.py").touch()
    assert radiospec("build", cwd=project).returncode == 0
    assert "4.18 * x" in (project / "generated/small/one/law.py").read_text()
    assert "4.180" in (project / "generated/spec/one.tex").read_text()
    assert snapshot(project / "generated").keys() == before.keys()
    assert radiospec("build", "--check", cwd=project).returncode == 0


def test_a_failed_build_leaves_the_old_output(project):
    before = snapshot(project / "generated")
    (project / "equations/small_equations/one/law.py").write_text(TEXT.format("const(1, 'm')"))
    done = radiospec("build", cwd=project)
    assert done.returncode == 1 and "law.py:5" in done.stderr and "Traceback" not in done.stderr
    assert snapshot(project / "generated") == before


@pytest.mark.parametrize("failing_move", range(4))
def test_an_interrupted_install_is_undone(tmp_path, monkeypatch, failing_move):
    def folders(text):
        return {name: {"file": text, building.MARKER: "ours"} for name in "ab"}

    building.install(tmp_path, folders("old"))
    before, rename, moves = snapshot(tmp_path), Path.rename, iter(range(99))

    def unreliable(self, target):
        if next(moves) == failing_move:
            raise KeyboardInterrupt
        return rename(self, target)

    monkeypatch.setattr(Path, "rename", unreliable)
    with pytest.raises(KeyboardInterrupt):
        building.install(tmp_path, folders("new"))
    assert snapshot(tmp_path) == before


def test_a_folder_that_we_did_not_make_is_kept(project):
    (project / "mine/small").mkdir(parents=True)
    (project / "mine/small/notes.txt").write_text("precious")
    done = radiospec("build", "--out", "mine", cwd=project)
    assert done.returncode == 1 and "--out" in done.stderr
    assert snapshot(project / "mine") == {Path("small/notes.txt"): b"precious"}


def test_bytes_depend_on_neither_hash_seed_nor_place(tmp_path):
    toy = ROOT / "tests/data/toy_equations"
    for seed, source in (("1", toy), ("2", shutil.copytree(toy, tmp_path / toy.name))):
        env = {**os.environ, "PYTHONHASHSEED": seed}
        assert radiospec("build", source, "--out", tmp_path / seed, env=env).returncode == 0
    assert snapshot(tmp_path / "1") == snapshot(tmp_path / "2") != {}
