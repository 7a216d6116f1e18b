"""radiospec spec"""

import os

import pytest

from radiospec_codegen.backends import markdown
from radiospec_codegen.backends.typeset.overviews import errata
from radiospec_tools.cli import main
from support import LIBRARY, ROOT, radiospec


@pytest.fixture
def spec(odd, tmp_path):
    return lambda *words: main(["spec", str(odd.source), "--quick", "--out", str(tmp_path), *words])


def test_it_replaces_its_own_files_and_leaves_all_others(spec, tmp_path, capsys):
    (tmp_path / "notes.txt").write_text("mine")
    assert spec() == spec("--html") == spec() == 0
    assert capsys.readouterr().out.split() == [
        str(tmp_path / name) for name in ("odd.tex", "index.html", "odd.tex")
    ]
    assert (tmp_path / "notes.txt").read_text() == "mine"
    (tmp_path / "odd.tex").write_text("edited")
    assert spec() == 1
    assert "odd.tex" in capsys.readouterr().err
    assert (tmp_path / "odd.tex").read_text() == "edited"


def test_a_file_in_the_way_stops_it_before_anything_is_written(spec, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert spec("--html") == 1
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("index.html", "mine")]


def test_without_tex_it_says_what_to_install(spec, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert spec("--pdf") == 1
    assert "texlive-latex-base" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_the_bytes_do_not_depend_on_the_hash_seed(odd, odd_files, tmp_path):
    done = radiospec(
        "spec", odd.source, "--html", "--out", tmp_path, env={**os.environ, "PYTHONHASHSEED": "7"}
    )
    assert done.returncode == 0, done.stderr
    written = [p for p in tmp_path.rglob("*.*") if not p.name.startswith(".")]
    assert {".svg", ".html", ".js"} <= {path.suffix for path in written}
    for path in written:
        assert path.read_bytes() == odd_files[path.relative_to(tmp_path).as_posix()], path


def test_the_page_of_errata_is_current():
    page = (ROOT / "docs" / "errata.md").read_text("utf-8")
    is_current = page == markdown.render(errata(LIBRARY, LIBRARY.modules))
    assert is_current, "run `radiospec spec --errata > docs/errata.md`"
