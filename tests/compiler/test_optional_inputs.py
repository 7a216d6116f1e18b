"""An equation file keeps its meaning when a definition that it names gains an optional input."""

import pytest

from radiospec_codegen.evidence.evaluators import compiled
from radiospec_codegen.model.loading import load

SOURCE = """
from radiospec_codegen.language import *

x, k, y, z = (quantity(s, s, "", s, typical=(1, 2)) for s in "xkyz")
base = equation(None, y, k * x, name="base", defaults={k: 3})
equation(None, z, base + 1, name="unlisted")
equation(None, z, base + 1, name="listed", inputs=[x])
procedure("method", "A method.", inputs=[x], steps=[base, let(z, y + 1)])
reuse(base, None, name="copy", inputs=[x])
equation(None, z, base + 1, name="demanded", inputs=[x, k])
equation(None, z, base + k, name="own_use")
"""


@pytest.fixture(scope="module")
def module(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project") / "growing_equations"
    (folder / "main").mkdir(parents=True)
    (folder / "__init__.py").touch()
    (folder / "main" / "__init__.py").write_text(
        "from radiospec_codegen.language import edition\nedition('None', 'Growing')"
    )
    (folder / "main" / "laws.py").write_text(SOURCE)
    library = load(folder)
    with compiled(library, library.modules) as package:
        yield package.main


@pytest.mark.parametrize(
    ("name", "added"), [("unlisted", 1), ("listed", 1), ("method", 1), ("copy", 0)]
)
def test_the_option_is_taken_over_with_its_default(module, name, added):
    function = getattr(module, name)
    assert (function(x=2), function(x=2, k=5)) == (6 + added, 10 + added)


@pytest.mark.parametrize("name", ["demanded", "own_use"])
def test_an_input_that_the_author_lists_or_uses_stays_required(module, name):
    with pytest.raises(TypeError, match="'k'"):
        getattr(module, name)(x=2)
