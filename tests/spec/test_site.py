"""The HTML specification, opened from a folder in a browser that has no network."""

import re
import shutil

import pytest

from radiospec_codegen.backends.html import site
from radiospec_codegen.backends.typeset import overviews
from radiospec_codegen.backends.typeset.chapters import chapter
from support import LIBRARY, TOY, require

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


@pytest.fixture(scope="module")
def files():
    chapters = [chapter(library, m) for library in (LIBRARY, TOY) for m in library.modules]
    front = overviews.front_page(LIBRARY, LIBRARY.modules)
    return site.files([front, *chapters, overviews.errata(LIBRARY, LIBRARY.modules)])


@pytest.fixture(scope="module")
def visit(files, odd_files, tmp_path_factory):
    require(shutil.which("chromium"), "chromium")
    from playwright.sync_api import sync_playwright

    folder, faults = tmp_path_factory.mktemp("site"), []
    for name, content in {**files, **{f"odd/{k}": v for k, v in odd_files.items()}}.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page = browser.new_context(offline=True).new_page()
        page.on("pageerror", faults.append)
        page.on("requestfailed", lambda request: faults.append(request.url))

        def go(address):
            page.goto(f"{folder.as_uri()}/{address}")
            page.evaluate("document.fonts.ready")
            return page

        yield go
        browser.close()
    assert faults == []


def test_every_link_and_symbol_leads_to_one_place(files):
    pages = {name: content.decode() for name, content in files.items() if name.endswith(".html")}
    places = {name: re.findall(r' id="([^"]+)"', text) for name, text in pages.items()}
    for name, text in pages.items():
        assert len(set(places[name])) == len(places[name]), name
        assert "<merror>" not in text, re.findall("<merror>.*?</merror>", text)
        for url in set(re.findall(r'(?:href|src)="([^"]+)"', text)):
            file, _, anchor = url.partition("#")
            assert (file or name) in files, (name, url)
            assert not anchor or anchor in places[file or name], (name, url)


def test_search_finds_an_equation_by_its_number_or_its_words(visit):
    page = visit("index.html")
    page.fill("#search", "no such thing at all xyz")
    assert page.inner_text("#results") == "Nothing found"
    page.fill("#search", "530-12 rain attenuation")
    assert "rain_attenuation_db" in page.inner_text("#results")
    page.fill("#search", "p530_12 (33)")
    page.press("#search", "Enter")
    page.wait_for_url(re.compile(r"p530_12\.html#"))
    assert page.inner_text("h3:target").startswith("(33)")


def test_a_symbol_leads_to_its_definition(visit):
    page = visit("toy.html#eq-28")
    formula = page.locator("h3:has(#eq-28) ~ .formula").first
    formula.locator('[data-meaning="A span"]').click()
    assert page.inner_text("tr:has(:target)").count("span_km") == 1
    formula.locator('[data-href="#fitted_law"]').click()
    assert page.inner_text("h3:target").startswith("(27)")


def test_formulas_are_typeset_in_the_font_of_the_site(visit):
    page = visit("toy.html")
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"]
    cases = page.locator("h3:has(#eq-23) ~ .formula").first
    brace, table = cases.locator("mo", has_text="{"), cases.locator("mtable").first
    assert brace.bounding_box()["height"] > 0.9 * table.bounding_box()["height"] > 60


def test_special_characters_stay_text_and_the_plot_shows(visit, odd):
    page = visit("odd/odd.html")
    assert page.inner_text("main").count(odd.modules[0].edition.title) >= 12
    assert page.locator("b").count() == 0
    assert page.evaluate("document.querySelector('figure img').naturalWidth") > 0
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert page.evaluate(
        "[...document.querySelectorAll('.maths')].every(e => e.scrollWidth <= e.clientWidth)"
    )
