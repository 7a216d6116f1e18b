"""Maps and fallbacks are declarations: they work in a library that is not about radio."""

from pathlib import Path

import numpy as np

import made_up_maps
from command import on_file, run
from radiospec_codegen.evidence.evaluators import compiled
from radiospec_codegen.model.loading import load
from support import radiospec

SOIL = """
from radiospec_codegen.language import *

bed = quantity("n", "bed", "", "Number of the bed", kind="integer", domain=between(0, 2))
depth = quantity("h", "depth", "m", "Depth of the soil", typical=(1, 2))
top = quantity("t", "top", "m", "Height of the surface", typical=(1, 2))
rock = quantity("r", "rock", "m", "Height of the rock")
DEPTHS = grid("depths", depth, (2, 3), files=["depths.txt"], source="the survey")
surveyed = equation(None, depth, DEPTHS[1, bed])
equation(
    None, rock, Piecewise((top - depth, given(depth)), (top, otherwise)), defaults={depth: None}
)
fallback(depth, surveyed)
"""


def write_garden(text):
    module = Path("garden_equations/soil")
    module.mkdir(parents=True)
    (module.parent / "__init__.py").write_text('"""A garden."""')
    (module / "__init__.py").write_text(
        'from radiospec_codegen.language import edition\n\nedition("Survey 1", "Soil")'
    )
    (module / "beds.py").write_text(text)


def test_an_optional_input_is_filled_once_its_map_is_stored():
    write_garden(SOIL)
    built = radiospec("build", "garden_equations")
    assert built.returncode == 0, built.stderr

    line, beds = "calc soil.rock_m --top-m 10", "name,bed\na,2\nb,\n"
    before = on_file(line, beds)
    assert before.numbers("rock_m") == [10, 10]
    assert "depth_m is left out: the map depths.txt" in before.err

    Path("depths.txt").write_text("1 2 3\n4 5 6\n")
    assert run("maps add depths.txt").status == 0
    after = on_file(line, beds)
    assert after.numbers("depth_m") == [6, None] and after.numbers("rock_m") == [4, 10]


def test_a_large_call_at_one_place_sees_a_replaced_map(tmp_path, monkeypatch):
    write_garden(f"{SOIL}equation(None, rock, top - DEPTHS[1, bed], name='surveyed_rock_m')")
    garden, tops = load(Path("garden_equations").resolve()), np.full(300_000, 10.0)
    with compiled(garden, garden.modules) as package:
        for depth in (6.0, 7.0):
            monkeypatch.setenv("RADIOSPEC_DATA", str(tmp_path / str(depth)))
            made_up_maps.put(tmp_path / str(depth), "depths", np.full((2, 3), depth))
            assert (package.soil.surveyed_rock_m(top_m=tops, bed=2) == 10 - depth).all()
