"""radiospec plot, and the plots of the specification."""

import numpy as np
import pytest

import made_up_maps as made_up
from radiospec import p530_12, p1238_4
from radiospec_tools.analysis import drawing, sweeps
from radiospec_tools.analysis.specification import is_plotted
from radiospec_tools.catalogue import Function
from radiospec_tools.cli import main
from support import LIBRARY

RAIN = {
    "--time-percent": "0.01", "--distance-km": "1:80", "--frequency-ghz": "10,18",
    "--rain-rate-mm-per-h": "42", "--tilt-deg": "V", "--latitude-deg": "50",
}  # fmt: skip


def plot(out, **changes):
    flags = RAIN | {f"--{key.replace('_', '-')}": text for key, text in changes.items()}
    return main(["plot", "p530_12.rain_attenuation_db", "-o", str(out), *sum(flags.items(), ())])


def test_curves_are_the_librarys_with_units_and_the_range_of_validity(
    tmp_path, monkeypatch, capsys
):
    figures, save = [], drawing.saved
    monkeypatch.setattr(drawing, "saved", lambda f, kind: figures.append(f) or save(f, kind))
    assert plot(tmp_path / "a.png", distance_km="1000:80000 m") == 0
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert "distance_km is outside its range of validity" in capsys.readouterr().err
    (axes,) = figures[0].axes
    assert axes.get_xlabel() == "Path length (km)" and axes.get_ylabel().endswith("(dB)")
    assert [(shade.get_x(), shade.get_width()) for shade in axes.patches] == [(60, 20)]
    x, y = next(line for line in axes.lines if line.get_label() == "frequency_ghz = 18").get_data()
    assert np.isnan(y[x > 60]).all()
    expected = p530_12.rain_attenuation_db(
        time_percent=0.01, distance_km=x[x <= 60], frequency_ghz=18, rain_rate_mm_per_h=42,
        tilt_deg=90, latitude_deg=50,
    )  # fmt: skip
    np.testing.assert_allclose(y[x <= 60], expected, rtol=1e-12)
    assert [line.get_linestyle() for line in axes.lines] == ["-", "--", "-", "--", "--"]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"distance_km": "20"}, "exactly one input as FROM:TO"),
        ({"latitude_deg": "0:50"}, "exactly one input as FROM:TO"),
        ({"distance_km": "80:1"}, "lesser first"),
        ({"distance_km": "1:far"}, "expected a number"),
        ({"tilt_deg": "H,V"}, "only one input may be a list"),
        ({"distance_km": "-9:-1"}, "distance_km must be above 0"),
        ({"result": "loss"}, "choose from attenuation_db"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_written(changes, said, tmp_path, capsys):
    assert plot(tmp_path / "a.svg", **changes) == 1
    assert said in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_a_declaration_chooses_its_plot(odd, odd_code):
    definition = odd.modules[0].definitions[-1]
    sweep = sweeps.standard(Function.of(getattr(odd_code, definition.name)), definition)
    assert (sweep.swept.name, sweep.limits, sweep.family) == ("y", (10, 50), "x")
    assert 1.5 in sweep.members and len(sweep.members) > 1


@pytest.mark.parametrize(
    "name",
    [
        "p530_12.multipath_percent",
        "p530_12.rain_attenuation_db",
        "p530_19.rain_attenuation_db",
        "p676_13.specific_attenuation_db_per_km",
        "p838_3.specific_attenuation_db_per_km",
        "p1238_4.path_loss_db",
        "p1238_4.wall_coefficients",
        "p2109_2.entry_loss_db",
        "sa1014_2.link_budget",
        "sa1742.transmit_gain_dbi",
    ],
)
def test_main_methods_have_a_plot(name, function_of):
    module, definition = LIBRARY.find(name)
    function = function_of(module, definition)
    assert is_plotted(definition)
    for curve in sweeps.standard(Function.of(function), definition).curves():
        assert np.nanmax(curve.y) > np.nanmin(curve.y)


@pytest.fixture
def plotted(tmp_path, monkeypatch):
    """Run the command, and give the points of its first curve."""
    figures = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(drawing, "saved", lambda figure, kind: figures.append(figure) or b"")

    def points(line):
        assert main(["plot", *line.split()]) == 0
        return figures[-1].axes[0].lines[0].get_data()

    return points


def test_a_swept_coordinate_moves_what_is_derived_from_it(plotted, tmp_path, monkeypatch):
    monkeypatch.setenv("RADIOSPEC_DATA", made_up.put_all(tmp_path))
    link = "p530_12.rain_attenuation_db --time-percent 0.01 --frequency-ghz 18 --tilt-deg V"
    x, y = plotted(f"{link} --tx-lat 57 --tx-lon 12 --rx-lat 57.1:57.4 --rx-lon 12")
    centre = (57 + x) / 2
    expected = p530_12.rain_attenuation_db(
        time_percent=0.01, frequency_ghz=18, tilt_deg=90, latitude_deg=centre,
        distance_km=np.radians(x - 57) * 6371, rain_rate_mm_per_h=made_up.RAIN.at(centre, 12),
    )  # fmt: skip
    np.testing.assert_allclose(y, expected, rtol=1e-9)


def test_plot_and_explain_take_layers_from_a_file(plotted, tmp_path, capsys):
    (tmp_path / "wall.csv").write_text("permittivity,thickness_mm\n6.76-0.09j,4\n1,16\n")
    wall = "p1238_4.wall_coefficients --along wall.csv --frequency-ghz 5.2 --incidence-deg"
    x, y = plotted(f"{wall} 0:60")
    expected = p1238_4.wall_coefficients(
        permittivity=[6.76 - 0.09j, 1], thickness_m=[0.004, 0.016], frequency_ghz=5.2,
        incidence_deg=x,
    ).reflection_n  # fmt: skip
    np.testing.assert_allclose(y, abs(expected), rtol=1e-12)
    assert main(["explain", *wall.split(), "60"]) == 0
    assert f"reflection_n = {expected[-1].real:.7g}" in capsys.readouterr().out
