import pytest

from radiospec_codegen.evidence.evaluators import compiled
from radiospec_codegen.model.loading import load
from radiospec_tools.analysis import specification
from support import ROOT


@pytest.fixture(scope="session")
def odd():
    """A library of what is hard to typeset."""
    return load(ROOT / "tests" / "data" / "odd_equations")


@pytest.fixture(scope="session")
def odd_code(odd):
    with compiled(odd, odd.modules) as package:
        yield package.odd


@pytest.fixture(scope="session")
def odd_files(odd):
    return specification.render(odd, odd.modules, ["tex", "html"])
