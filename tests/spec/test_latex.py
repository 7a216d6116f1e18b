"""Every module's LaTeX compiles with the base of TeX Live, and stays on the page."""

import re
import shutil
import subprocess

import pytest

from radiospec_codegen.backends.latex import documents, pdf
from radiospec_codegen.backends.typeset.chapters import chapter
from radiospec_codegen.checks.evidence_summary import evidence_of
from support import LIBRARY, ROOT, TOY, require

FAULTS = (
    r"Overfull \\hbox.*|Missing character.*|.*has been referenced but does not exist|Scaled to .*"
)


def source(module):
    return (ROOT / "generated" / "spec" / f"{module}.tex").read_text("ascii")


def flat(text):
    return " ".join(text.split())


def poppler(tool, content, folder):
    require(shutil.which(tool), tool)
    (folder / "a.pdf").write_bytes(content)
    words = [tool, str(folder / "a.pdf"), *["-"] * (tool == "pdftotext")]
    return subprocess.run(words, capture_output=True, encoding="utf-8", check=True).stdout


@pytest.mark.parametrize("module", [*LIBRARY.modules, *TOY.modules], ids=lambda m: m.name)
def test_each_module_compiles_and_nothing_runs_off_the_page(module, tmp_path):
    require(shutil.which("pdflatex"), "pdflatex")
    text = documents.render(chapter(TOY, module)) if module in TOY.modules else source(module.name)
    # One run of TeX is enough where there is no table of contents.
    text = text.replace(r"\tableofcontents", "")
    content, log = pdf.typeset("a", {"a.tex": text.encode()})
    assert re.findall(FAULTS, log) == []
    assert "Type 3" not in poppler("pdffonts", content, tmp_path)


def test_special_characters_stay_text_and_wide_things_fit(odd, odd_files, odd_code, tmp_path):
    require(shutil.which("pdflatex"), "pdflatex")
    content, log = pdf.typeset("odd", odd_files)
    assert re.findall(FAULTS, log) == []
    assert "Type 3" not in poppler("pdffonts", content, tmp_path)
    text = re.sub(r"\s", "", poppler("pdftotext", content, tmp_path))
    assert text.count(r"100%a_b&c#d\input{x}<b>e</b>$f") >= 12
    assert "[U+96E8]" in text and "−15.23456789" in text
    assert "Height" in text and "Computedbya_method" in text
    assert odd.modules[0].edition.title in flat(odd_code.double.__doc__)
    assert pdf.typeset("odd", odd_files)[0] == content


def test_an_entry_has_all_that_is_declared():
    entry = flat(source("p530_12")).partition(r"\place{eq-33}")[2].partition(r"\subsection")[0]
    assert r"\formula{(33)}{d_0 = 35\exp (-0.015\min (R_{0.01},\, 100))}" in entry
    for part in ("Symbol", "& km &", "{Python}", "radiospec.", "{Checked} Empirical"):
        assert part in entry


@pytest.mark.parametrize("module", LIBRARY.modules, ids=lambda m: m.name)
def test_each_document_is_whole(module):
    text = flat(source(module.name))
    assert "radiospec is independent of the ITU" in text and "are the ITU's figures" in text
    for definition in module.definitions:
        assert rf"\place{{{definition.name.replace('_', ':')}}}" in text
    printed = [e for d in module.definitions for e in d.errata if e.printed is not None]
    assert text.count("As corrected:") == len(printed)


def test_errata_equivalent_forms_and_measured_errors(odd_files):
    toy = flat(documents.render(chapter(TOY, TOY.modules[0])))
    assert r"{Erratum, seen in a translation only} A sign slip.\par As printed:" in toy
    assert r"\formula{}{r = 1 + \exp (-x)}" in toy
    assert r"equivalent form.\par \formula{}{r = \frac{1}{\sqrt{x^{2} + 1} + x}}" in toy
    measured = flat(odd_files["odd.tex"].decode())
    assert re.search(
        r"\\texttt\{long\\ub\{\}sum\}\} unverified & proved .*? & \de-1\d \\\\", measured
    )


def test_evidence_is_counted_by_kind(odd):
    law, values = (evidence_of(TOY.find(f"toy.{name}")[1]) for name in ("fitted_law", "looked_up"))
    assert (law.dimensions, law.limits, law.computed, law.unverified) == ("empirical", 1, 0, False)
    assert (values.dimensions, values.computed, values.published) == ("proved", 2, 0)
    assert evidence_of(odd.find("odd.long_sum")[1]).unverified


def test_a_symbol_that_stops_tex_is_quoted():
    require(shutil.which("pdflatex"), "pdflatex")
    text = rb"\documentclass{article}\begin{document}$\nosuch$\end{document}"
    with pytest.raises(pdf.TexError, match=r"(?s)Undefined control sequence.*nosuch"):
        pdf.typeset("a", {"a.tex": text})
