"""Run the examples of the README and the manual, each page in an empty folder of its own.

A `pycon` block is a doctest. In a `console` block each `$` line is run by the shell, and what
follows is its output, in which `...` stands for anything. A block that opens as
```text title="NAME" is written to the file NAME. A `python` block is executed.
"""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT, radiospec

README = (ROOT / "README.md").read_text("utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```$', re.DOTALL | re.MULTILINE)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
RUNNABLE = [
    page
    for page in PAGES
    if re.search(r"^```(pycon|console|python)", page.read_text("utf-8"), re.M)
]


def run_console(text):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for entry in re.split(r"^\$ ", text.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
        command, _, expected = entry.partition("\n")
        done = subprocess.run(
            command, shell=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False,
            encoding="utf-8", env={**os.environ, "PATH": path},
        )  # fmt: skip
        assert doctest.OutputChecker().check_output(expected, done.stdout, FLAGS), (
            f"$ {command}\n{done.stdout}"
        )
        assert done.returncode == 0 or expected.strip(". \n"), f"$ {command}\n{done.stdout}"


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_examples_run_as_shown(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "Agg")
    monkeypatch.setenv("RADIOSPEC_DATA", str(tmp_path / "data"))
    names = {"__name__": "example"}
    for language, title, text in BLOCK.findall(page.read_text("utf-8")):
        if title:
            Path(title).parent.mkdir(parents=True, exist_ok=True)
            Path(title).write_text(text, "utf-8")
        elif language == "python":
            exec(compile(text, page.name, "exec"), names)
        elif language == "console":
            run_console(text)
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), 0)
            outcome = doctest.DocTestRunner(optionflags=FLAGS).run(test, clear_globs=False)
            assert outcome.attempted and not outcome.failed
            names = test.globs


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = BLOCK.sub("", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", re.sub(r"`[^`]*`", "", prose))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readmes_first_command_does_the_main_job():
    command = re.search(r"bin/radiospec (calc .*?)\n```", README, re.DOTALL)[1]
    shown = re.search(r"prints `(.*?)`", README)[1]
    assert radiospec(*command.replace("\\\n", " ").split()).stdout.splitlines()[0] == shown
    assert shown.startswith("availability_percent = 99.")


def test_the_readme_quotes_the_real_equation_and_its_code():
    files = ["equations/radiospec_equations/p530_12/rain.py", "generated/radiospec/p530_12/rain.py"]
    quoted = [text for language, _, text in BLOCK.findall(README) if language == "py"]
    for text, file in zip(quoted, files, strict=True):
        assert text in (ROOT / file).read_text("utf-8")


def test_the_readme_links_to_every_page():
    assert [p.name for p in (ROOT / "docs").glob("*.md") if f"docs/{p.name}" not in README] == []
