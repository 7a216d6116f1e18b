import os

import pytest
from hypothesis import HealthCheck, Phase, settings

from radiospec_codegen.evidence.evaluators import compiled
from support import LIBRARY, TOY

_COMMON = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile(
    "quick", derandomize=True, max_examples=10, phases=[Phase.generate], **_COMMON
)
settings.register_profile("thorough", max_examples=300, **_COMMON)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


@pytest.fixture(scope="session")
def toy_package():
    with compiled(TOY, TOY.modules) as package:
        yield package


@pytest.fixture(scope="session")
def toy(toy_package):
    """The module that uses every construct of the language."""
    return toy_package.toy


@pytest.fixture
def function_of(toy_package):
    """Gives the generated function of a shipped or a toy definition."""
    import radiospec

    def find(module, definition):
        package = radiospec if module in LIBRARY.modules else toy_package
        return getattr(getattr(package, module.name), definition.name)

    return find
