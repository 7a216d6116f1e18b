import os

import pytest
from hypothesis import HealthCheck, Phase, settings

import made_up_maps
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


@pytest.fixture(scope="session")
def made_up_store(tmp_path_factory):
    return made_up_maps.put_all(tmp_path_factory.mktemp("data"))


@pytest.fixture
def with_maps(made_up_store, monkeypatch):
    monkeypatch.setenv("RADIOSPEC_DATA", made_up_store)


@pytest.fixture
def function_of(toy_package, with_maps):
    """Gives the generated function of a shipped or a toy definition, which finds made-up maps."""
    import radiospec

    def find(module, definition):
        package = radiospec if module in LIBRARY.modules else toy_package
        return getattr(getattr(package, module.name), definition.name)

    return find
