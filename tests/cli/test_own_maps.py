"""Maps and fallbacks are declarations: they work in a library that is not about radio."""

from pathlib import Path

from command import on_file, run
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


def test_an_optional_input_is_filled_once_its_map_is_stored():
    module = Path("garden_equations/soil")
    module.mkdir(parents=True)
    (module.parent / "__init__.py").write_text('"""A garden."""')
    (module / "__init__.py").write_text(
        'from radiospec_codegen.language import edition\n\nedition("Survey 1", "Soil")'
    )
    (module / "beds.py").write_text(SOIL)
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
