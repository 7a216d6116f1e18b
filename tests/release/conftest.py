import pytest

pytest.register_assert_rewrite("release.holding")


@pytest.fixture(scope="session")
def released_store(tmp_path_factory):
    """Made-up maps, as the release's `maps add` stored them."""
    from release.holding import unpack

    return unpack("store", tmp_path_factory.mktemp("store"))


@pytest.fixture(autouse=True)
def _with_the_released_store(released_store, monkeypatch):
    monkeypatch.setenv("RADIOSPEC_DATA", str(released_store))
