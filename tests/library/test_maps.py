"""The functions that read maps, on made-up ones."""

import numpy as np
import pytest

import made_up_maps as made_up
import radiospec
from made_up_maps import READERS
from radiospec import p839_4, p2001_6
from radiospec_codegen.backends.examples import contains
from radiospec_codegen.reference.evaluation import Reference
from support import LIBRARY

LATITUDES = np.array([-90, -89.99, -33.94, 0, 3.133, 51.5, 89.99, 90])
LONGITUDES = np.array([-180, -179.99, -80.22, -0.14, -1e-15, 0, 101.7, 179.99, 180, 279.78, 360])


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("RADIOSPEC_DATA", str(tmp_path))
    return tmp_path


def read(name, latitude, longitude):
    module, function = name.split(".")
    code = getattr(getattr(radiospec, module), function)
    return code(latitude_deg=latitude, longitude_deg=longitude)


def height(latitude=10, longitude=20):
    return p839_4.mapped_isotherm_height_km(latitude_deg=latitude, longitude_deg=longitude)


def test_every_function_that_reads_a_map_is_tested_here():
    assert {f"{m.name}.{d.name}" for m, d in LIBRARY if contains(d, "grid")} == set(READERS)


@pytest.mark.parametrize("name", READERS)
def test_poles_date_line_and_both_conventions(name, with_maps):
    expected = READERS[name](LATITUDES[:, None], LONGITUDES)
    np.testing.assert_allclose(read(name, LATITUDES[:, None], LONGITUDES), expected, 1e-12)
    singly = [[read(name, y, x) for x in LONGITUDES.tolist()] for y in LATITUDES.tolist()]
    assert type(singly[0][0]) is float
    np.testing.assert_allclose(singly, expected, 1e-12)


@pytest.mark.parametrize("name", READERS)
def test_the_written_form_agrees(name):
    definition = LIBRARY.find(name)[1]
    for point in [(-33.94, -80.22), (90, 180), (-90, 360)]:
        (value,) = Reference(grids=made_up.node)(
            definition, dict(zip(definition.inputs, point, strict=True))
        ).values()
        assert float(value) == pytest.approx(READERS[name](*point), rel=1e-12)


def test_only_the_four_nearest_nodes_count(folder):
    nodes = np.zeros((121, 241))
    nodes[20, 4] = 8  # 60° N, 6° E
    made_up.put(folder, "p839_h0", nodes)
    found = height([60, 60.75, 59.625, 61.5, 60], [6, 6, 5.25, 6, 7.5])
    np.testing.assert_allclose(found, [8, 4, 3, 0, 0], atol=1e-12)


@pytest.mark.filterwarnings("error")
def test_missing_coordinates_and_empty_arrays(with_maps):
    found = height([10, np.nan, 10], [20, 20, np.nan])
    np.testing.assert_allclose(found, [made_up.ISOTHERM.at(10, 20), np.nan, np.nan])
    assert np.isnan(height(np.nan)) and height([]).shape == (0,)


@pytest.mark.parametrize(
    ("point", "name"),
    [((91, 0), "latitude"), ((0, 361), "longitude"), ((0, [0, -np.inf]), "longitude")],
)
def test_impossible_coordinates(point, name, with_maps):
    with pytest.raises(ValueError, match=f"{name}_deg"):
        height(*point)


@pytest.mark.parametrize("latitude", [10, [10, 20]])
def test_a_missing_map_says_what_to_do(latitude, folder):
    with pytest.raises(FileNotFoundError, match=r"h0\.txt of ITU-R P\.839-4.*radiospec maps add"):
        height(latitude)
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize("keep", [0, 5, 60, 5000])
def test_a_file_cut_short_is_not_read(keep, folder):
    path = made_up.put(folder, "p839_h0", np.ones((121, 241)))
    path.write_bytes(path.read_bytes()[:keep])
    with pytest.raises(OSError, match="is damaged"):
        height()


def test_a_file_of_another_shape_is_not_read(folder):
    made_up.put(folder, "p839_h0", np.ones((241, 121)))
    with pytest.raises(OSError, match="is damaged"):
        height()


def test_a_running_program_sees_a_replaced_map(folder):
    path = made_up.put(folder, "p839_h0", np.full((121, 241), 2))
    assert height() == pytest.approx(2)
    made_up.put(folder / "next", "p839_h0", np.full((121, 241), 5)).replace(path)
    assert height() == pytest.approx(5)


@pytest.mark.parametrize(
    ("platform", "variables", "expected"),
    [
        ("linux", {}, "home/.local/share"),
        ("linux", {"XDG_DATA_HOME": "xdg"}, "xdg"),
        ("darwin", {}, "home/Library/Application Support"),
        ("win32", {"LOCALAPPDATA": "local"}, "local"),
    ],
)
def test_the_usual_data_folder(platform, variables, expected, tmp_path, monkeypatch):
    height_of = p839_4.mapped_isotherm_height_km
    made_up.put(tmp_path / expected / "radiospec", "p839_h0", np.full((121, 241), 4))
    for name in ("RADIOSPEC_DATA", "XDG_DATA_HOME"):
        monkeypatch.delenv(name, raising=False)
    for name, place in {"HOME": "home", "USERPROFILE": "home", **variables}.items():
        monkeypatch.setenv(name, str(tmp_path / place))
    monkeypatch.setattr("sys.platform", platform)
    assert height_of(latitude_deg=1, longitude_deg=2) == pytest.approx(4)


def sites(*values):
    names = ("tx_latitude_deg", "tx_longitude_deg", "rx_latitude_deg", "rx_longitude_deg")
    return dict(zip(names, values, strict=True))


@pytest.mark.parametrize(
    ("ends", "centre", "degrees"),
    [
        ((0, 179, 0, -177), (0, -179), 4),
        ((0, 358, 0, 4), (0, 1), 6),
        ((0, 350, 0, -12), (0, -11), 2),
        ((88, 10, 89, -170), (89.5, 10), 3),
        ((90, 0, 80, 77), (85, 77), 10),
        ((10, 20, 10.000001, 20), (10.0000005, 20), 1e-6),
    ],
)
def test_centre_and_length_of_a_path(ends, centre, degrees):
    assert p2001_6.path_centre(**sites(*ends)) == pytest.approx(centre, abs=1e-10)
    assert p2001_6.distance_km(**sites(*ends)) == pytest.approx(np.radians(degrees) * 6371, 1e-8)


def test_opposite_sites_have_no_centre():
    with pytest.raises(ValueError, match="opposite"):
        p2001_6.path_centre(**sites(10, 20, -10, -160))
