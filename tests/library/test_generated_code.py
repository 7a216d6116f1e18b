"""People must be able to read the generated code: each equation once, in short bodies."""

import ast
import re
from pathlib import Path

import numpy as np
import pytest

import radiospec
from radiospec import p525_5, p530_19
from radiospec._runtime import calls
from radiospec_codegen.backends.python.parts import parts
from support import LIBRARY

PACKAGE = Path(radiospec.__file__).parent
SOURCES = {path: path.read_text("utf-8") for x in ("*.py", "*.pyi") for path in PACKAGE.rglob(x)}


def test_a_definition_takes_at_most_115_lines():
    """The count has the docstrings, the stubs and the run time in it."""
    lines = sum(text.count("\n") for text in SOURCES.values())
    assert 50 < lines / len(list(LIBRARY)) <= 115


def test_no_body_is_longer_than_200_lines():
    lengths = {
        f"{path.parent.name}.{node.name}": node.end_lineno - node.body[0].lineno + 1
        for path, text in SOURCES.items()
        for node in ast.parse(text).body
        if isinstance(node, ast.FunctionDef) and node.name.startswith("_")
    }
    assert len(lengths) > 500
    assert {name: length for name, length in lengths.items() if length > 200} == {}


def test_the_fit_of_p838_is_in_that_module_alone():
    """0.10008 is a coefficient of its Table 1."""
    homes = {path.parent.name for path, text in SOURCES.items() if "0.10008" in text}
    assert homes == {"p838_3"}


def test_availability_reads_as_the_steps_of_the_method():
    text = SOURCES[PACKAGE / "p530_19" / "whole_link.py"]
    body = text[text.index("def _availability(") :].partition("\n\n\n")[0]
    steps = re.findall(r"^    (\w+) = ", body, re.MULTILINE)
    method = ["received_level_dbm", "margin_db", "clear_air_outage", "precipitation_outage"]
    method += ["annual_outage_percent", "availability_percent"]
    assert [step for step in steps if step in method] == method


def test_a_long_kernel_is_cut_without_changing_what_it_gives():
    statements = [[f"v{n} = {f'v{n - 1}' if n else 'x'} + {n}"] for n in range(400)]
    returned = {"total": "v299 + y", **{f"over {n}": f"v{n} > y" for n in range(200, 400)}}
    cut = parts("_f", ["x", "y"], statements, returned, 1)
    assert [part.name for part in cut[:3]] == ["_f", "_f__steps_2", "_f__conditions"]
    scope = {}
    for part in cut:
        lines = [*part.lines, f"return {{{', '.join(part.entries)}}}"]
        exec("\n ".join([f"def {part.name}({', '.join(part.parameters)}):", *lines]), scope)
    found = scope["_f"](1, 45_000)
    assert list(found) == list(returned) and found.pop("total") == 1 + 299 * 150 + 45_000
    assert list(found.values()) == [1 + n * (n + 1) // 2 > 45_000 for n in range(200, 400)]


@pytest.mark.parametrize(
    ("function", "inputs"),
    [
        (p525_5.free_space_loss_db, {"distance_km": 10, "frequency_ghz": 8.0}),
        (
            p530_19.precipitation_outage,
            {"distance_km": 10, "frequency_ghz": 23, "rain_rate_mm_per_h": 42, "tilt_deg": 90}
            | {"fade_margin_db": 30},
        ),
    ],
)
def test_plain_numbers_are_computed_without_arrays(function, inputs, monkeypatch):
    expected = function(**{name: [x] for name, x in inputs.items()})
    monkeypatch.setattr(calls, "_results", None)
    np.testing.assert_allclose(np.ravel(function(**inputs)), np.ravel(expected), 1e-12)
    with pytest.raises(TypeError):
        function(**{name: [x] for name, x in inputs.items()})
