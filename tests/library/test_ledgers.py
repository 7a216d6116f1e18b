"""Every declared budget adds up, and prints as a table."""

import math
import random
import xml.etree.ElementTree as ET
from types import SimpleNamespace

import numpy as np
import pytest

import radiospec
from radiospec._runtime import Ledger
from radiospec_codegen.backends.examples import resolved
from radiospec_codegen.language import DeclarationError, axis, line, quantity
from radiospec_codegen.model.sampling import sample
from radiospec_codegen.reference.evaluation import Reference
from support import LIBRARY, example_inputs

BUDGETS = pytest.mark.parametrize(
    ("module", "definition"),
    [pytest.param(m, d, id=f"{m.name}.{d.name}") for m, d in LIBRARY if d.ledger],
)
LEDGER = Ledger(
    ("heading", "Signal <in>", "", ""),
    ("add", "Power", "power", "dBW"),
    ("subtract", "Loss", "loss", "dB"),
    ("total", "Level", "level", "dBW"),
    ("heading", "Notes", "", ""),
    ("note", "Photons", "photons", ""),
    ("note", "Closes", "closes", ""),
)


def result(**changes):
    fields = {"power": 13.2, "loss": 290.354, "level": -277.154, "photons": 1.234567e-7}
    return SimpleNamespace(**{**fields, "closes": True, **changes})


def totals(definition, values):
    """Each total's label and value, and the sum of the lines above it."""
    terms = []
    for item in definition.ledger:
        if item.role == "heading":
            terms = []
        elif item.role == "total":
            yield item.label, getattr(values, item.quantity.key), math.fsum(terms)
        elif item.role != "note":
            value = getattr(values, item.quantity.key)
            terms.append(value if item.role == "add" else -value)


@BUDGETS
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_totals_close(module, definition, function_of):
    function, draw, closed = function_of(module, definition), random.Random(1).random, set()
    points = (resolved(Reference(20), sample(definition, draw)) for _ in range(20))
    drawn = [{q.key: value for q, value in point.items()} for point in points if point]
    for inputs in (example_inputs(definition), *drawn):
        try:
            values = function(**inputs)
        except ValueError:
            continue
        for place, (label, total, summed) in enumerate(totals(definition, values)):
            if not math.isnan(total + summed):
                assert total == pytest.approx(summed, rel=1e-9, abs=0), (label, inputs)
                closed.add(place)
    assert len(closed) == sum(item.role == "total" for item in definition.ledger)


@BUDGETS
def test_results_print_every_line(module, definition):
    function = getattr(getattr(radiospec, module.name), definition.name)
    values = function(**example_inputs(definition))
    labels = [row[0].text for row in ET.fromstring(values._repr_html_())]
    assert labels == [item.label for item in definition.ledger]
    assert all(label in str(values) for label in labels)


def test_text_adds_up_as_it_stands():
    assert LEDGER.text(result()).splitlines() == [
        "Signal <in>",
        "  Power        +13.20  dBW",
        "  Loss        -290.35  dB",
        "           ----------",
        "= Level       -277.15  dBW",
        "",
        "Notes",
        "  Photons  1.2346e-07",
        "  Closes          yes",
    ]


@pytest.mark.parametrize(
    ("loss", "shown"), [(0.0, "0.00"), (0.001, "0.00"), (math.nan, "n/a"), (math.inf, "-inf")]
)
def test_odd_values(loss, shown):
    assert LEDGER.text(result(loss=loss)).splitlines()[2].split() == ["Loss", shown, "dB"]


@pytest.mark.parametrize(
    ("shape", "head", "cells"),
    [
        ((0,), "0 cases", ""),
        ((1,), "1 case [0]", "0.00"),
        ((2, 1), "2 cases [0, 0] [1, 0]", "0.00 -1.00"),
        ((5,), "5 cases [0] [1] [2] [3] [4]", "0.00 -1.00 -2.00 -3.00 -4.00"),
        ((20, 5), "100 cases [0, 0] [0, 1] ... [19, 3] [19, 4]", "0.00 -1.00 ... -98.00 -99.00"),
    ],
)
def test_arrays_have_a_column_a_case(shape, head, cells):
    values = result(loss=np.arange(math.prod(shape), dtype=float).reshape(shape))
    lines = LEDGER.text(values).splitlines()
    assert lines[0].split() == head.split()
    assert lines[3].split() == ["Loss", *cells.split(), "dB"]
    assert [cell.text for cell in ET.fromstring(LEDGER.html(values))[3]] == lines[3].split()


def test_html_is_escaped_and_marks_totals():
    rows = ET.fromstring(LEDGER.html(result()))
    assert rows[0][0].text == "Signal <in>"
    assert [row[0].text for row in rows if "bold" in row.get("style", "")] == ["Level"]


@pytest.mark.parametrize(
    ("role", "options", "message"),
    [
        ("plus", {}, "no role"),
        ("heading", {}, "shows no quantity"),
        ("add", None, "every other line one"),
        ("add", {"axis": axis("hops")}, "one real number"),
        ("note", {"kind": "complex"}, "one real number"),
    ],
)
def test_a_line_that_cannot_be_printed_is_refused(role, options, message):
    shown = None if options is None else quantity("G", "gain", "dB", "A gain", **options)
    with pytest.raises(DeclarationError, match=message):
        line(role, "Gain", shown)
