"""radiospec_tools, as a script or a notebook uses it."""

import subprocess
import sys
from pathlib import Path

import astropy.units as u
import numpy as np
import pandas as pd
import pint
import pytest
from astropy.table import Column

import made_up_maps as made_up
from command import run
from radiospec import p530_12, p530_19, p838_3, p839_4, p1238_4, p2109_2
from radiospec_tools import add_maps, calculate, read_profile

GAMMA, RESULT = p838_3.specific_attenuation_db_per_km, "specific_attenuation_db_per_km"
RAIN = {"rain_rate_mm_per_h": 42, "tilt_deg": 90}
LINK = {"time_percent": 0.01, "rain_rate_mm_per_h": 30, "latitude_deg": 57}
LINKS = "link,Distance (m),Frequency (MHz),tilt\n007,12400,18000,V\nB,71000,7500,H\nC,,23000,V\n"
LINKS += "D,5000,-1,V\n"

pytestmark = pytest.mark.filterwarnings("error")


def test_a_data_frame_keeps_its_index_and_columns_and_is_not_changed():
    frame = pd.DataFrame({"id": [7, 8], "frequency_ghz": [18.123456789012345, 23]}, index=[5, 5])
    before = frame.copy()
    out = calculate(GAMMA, frame, **RAIN)
    assert list(out) == ["id", "frequency_ghz", RESULT, "calc_status", "calc_notes"]
    pd.testing.assert_frame_equal(out[list(frame)], before)
    pd.testing.assert_frame_equal(frame, before)
    assert list(out[RESULT]) == list(GAMMA(frequency_ghz=frame.frequency_ghz.to_numpy(), **RAIN))


@pytest.mark.parametrize("load", [str, Path, pd.read_csv, lambda p: pd.read_csv(p).to_dict("list")])
def test_every_kind_of_table_gives_what_the_command_gives(load, capsys):
    Path("in.csv").write_text(LINKS)
    out = calculate("p530_12.rain_attenuation_db", load("in.csv"), **LINK)
    assert capsys.readouterr() == ("", "")
    flags = [f"--{name}={value}" for name, value in LINK.items()]
    done = run("calc p530_12.rain_attenuation_db in.csv --keep-going", *flags)
    assert list(out) == list(done.rows[0])
    assert list(out["calc_status"]) == ["ok", "warning", "missing", "error"]
    for name in ("link", "calc_notes"):
        assert list(out[name]) == [row[name] for row in done.rows]
    expected = np.array(done.numbers("attenuation_db"), float)
    np.testing.assert_array_equal(out["attenuation_db"], expected)


@pytest.mark.parametrize(
    "column",
    [
        [18, None],
        pd.array([18, None], "Int64"),
        np.ma.array([18, -999], mask=[False, True]),
        ["18000 MHz", "n/a"],
        [18000, np.nan] * u.MHz,
        Column([18000, np.nan], unit="MHz"),
        pint.Quantity([18000, np.nan], "MHz"),
    ],
    ids=lambda column: type(column).__name__,
)
def test_units_and_missing_values_are_kept(column):
    out = calculate(GAMMA, {"frequency_ghz": column}, rain_rate_mm_per_h=42, tilt_deg="V")
    assert out[RESULT][0] == GAMMA(frequency_ghz=[18], **RAIN)[0] and np.isnan(out[RESULT][1])
    assert list(out["calc_status"]) == ["ok", "missing"]


def test_an_input_for_every_row_may_carry_a_unit():
    table = {"tilt_deg": [90]}
    for rate in ("4.2 cm/h", 4.2 * u.cm / u.h, pint.Quantity(4.2, "cm/hour")):
        out = calculate(GAMMA, table, frequency_ghz=18, rain_rate_mm_per_h=rate)
        assert out[RESULT] == pytest.approx([GAMMA(frequency_ghz=18, **RAIN)], rel=1e-14)


def test_rows_hold_lists_of_different_lengths_and_results_are_complex():
    walls = {"permittivity": [[6.76 - 0.09j, 1, 6.76 - 0.09j], [7 - 0.85j]]}
    walls["thickness_m"] = [np.array([0.004, 0.016, 0.004]), [0.2]]
    wave = {"frequency_ghz": 5.2, "incidence_deg": 30}
    out = calculate(p1238_4.wall_coefficients, pd.DataFrame(walls), **wave)
    for row in (0, 1):
        one = p1238_4.wall_coefficients(**{k: v[row] for k, v in walls.items()}, **wave)
        assert out.reflection_n[row] == pytest.approx(one.reflection_n, rel=1e-12)


def test_a_truth_value_is_a_bool_and_missing_where_an_input_is():
    function = run("show --json p530_19.availability").json
    inputs = {q["name"]: q["example"] for q in function["inputs"] if "example" in q}
    length, expected = inputs.pop("distance_km"), p530_19.availability
    out = calculate(expected, {"distance_km": [length]}, **inputs)
    assert out["rain_is_extrapolated"].dtype == bool
    out = calculate(expected, {"distance_km": [length, None]}, **inputs)
    first, second = out["rain_is_extrapolated"]
    assert type(first) is bool and np.isnan(second)


def test_random_draws_follow_the_generator():
    name = "p2109_2.random_entry_loss_db"
    inputs = {"building": "traditional"}
    table = {"frequency_ghz": [2.0, 3.0]}
    out = calculate(name, table, rng=np.random.default_rng(1), **inputs)
    expected = p2109_2.random_entry_loss_db(**table, **inputs, rng=np.random.default_rng(1))
    np.testing.assert_array_equal(list(out.values())[1], expected)
    with pytest.raises(ValueError, match="rng must be"):
        calculate(name, table, **inputs)


def test_a_table_without_rows_gives_columns_without_rows():
    out = calculate(GAMMA, pd.DataFrame({"frequency_ghz": []}), **RAIN)
    assert out.shape == (0, 4)


def test_a_column_named_as_a_result_is_kept_and_the_caller_is_warned():
    with pytest.warns(UserWarning, match=f"{RESULT}_2$") as caught:
        out = calculate(GAMMA, {"frequency_ghz": [18], RESULT: [9]}, **RAIN)
    assert out[RESULT] == [9] and out[f"{RESULT}_2"] > 3 and caught[0].filename == __file__


@pytest.mark.parametrize(
    ("function", "table", "changes", "error", "said"),
    [
        (len, {"frequency_ghz": [1]}, {}, TypeError, "expected a generated function"),
        ("p838_3.specific_atenuation", {"x": [1]}, {}, ValueError, "did you mean"),
        (GAMMA, [18, 23], {}, TypeError, "expected a DataFrame"),
        (GAMMA, {"frequency_ghz": 18}, {}, TypeError, "a value for each row"),
        (GAMMA, {"frequency_ghz": [1], "id": [1, 2]}, {}, ValueError, "'id' has 2"),
        (GAMMA, {"f": [1]}, {}, ValueError, r"needs\n  frequency_ghz .*\n.* are 'f'"),
        (GAMMA, {"frequency": [1]}, {}, ValueError, "names no unit"),
        (GAMMA, {"frequency_ghz": [1]}, {"frequency_ghz": 2}, ValueError, "given twice"),
        (GAMMA, {"frequency_ghz": [1]}, {"tilt": 2}, TypeError, "did you mean tilt_deg"),
        (GAMMA, {"frequency_ghz": [1]}, {"tilt_deg": [2]}, TypeError, "make it a column"),
        (GAMMA, {"frequency_ghz": [1]}, {"tilt_deg": "X"}, ValueError, "tilt_deg 'X'"),
        (GAMMA, {"frequency_ghz": [1]}, {"rain_rate_mm_per_h": -1}, ValueError, "at least 0"),
        (GAMMA, "absent.csv", {}, FileNotFoundError, "absent.csv"),
    ],
)
def test_a_mistake_is_named_without_the_commands_flags(function, table, changes, error, said):
    with pytest.raises(error, match=said) as caught:
        calculate(function, table, **RAIN | changes)
    assert "--" not in str(caught.value)


def test_added_maps_fill_the_blanks_of_a_table():
    np.savetxt("h0.txt", made_up.ISOTHERM.nodes())
    with pytest.warns(UserWarning, match="differ from the published"):
        (entry,) = add_maps("h0.txt")
    assert entry in run("maps --json").json["maps"] and entry["state"] == "stored"
    sites = {"tx_lat": 57.6, "tx_lon": 12, "rx_lat": 57.8, "rx_lon": 12}
    frame = pd.DataFrame({**sites, "mean_rain_height_m": [np.nan, 900]}, index=["A", "B"])
    out = calculate(p530_12.wet_snow_factor, frame, tx_altitude_m=600, rx_altitude_m=750)
    height = p839_4.mapped_rain_height_m(latitude_deg=57.7, longitude_deg=12)
    assert list(out.mean_rain_height_m) == pytest.approx([height, 900])
    assert list(out.distance_km) == pytest.approx([np.radians(0.2) * 6371] * 2)
    assert list(out.calc_notes) == ["mean_rain_height_m is derived", ""]
    assert np.isnan(frame.mean_rain_height_m["A"])


def test_a_file_that_is_no_map_is_refused():
    Path("h0.txt").write_text("1 2\n3 4\n")
    with pytest.raises(ValueError, match="not 121 of 241"):
        add_maps(Path("h0.txt"))
    assert not Path("data").exists()


def test_a_profile_is_ready_to_pass_on():
    Path("p.csv").write_text("profile_distance (m);profile_altitude_m\n0;120\n4500;131,5\n9000;110")
    profile = read_profile(Path("p.csv"))
    assert {name: list(values) for name, values in profile.items()} == {
        "profile_distance_km": [0, 4.5, 9],
        "profile_altitude_m": [120, 131.5, 110],
    }
    link = {"frequency_ghz": 8, "rx_altitude_m": 150}
    expected = p530_19.path_clearance(**profile, **link, tx_altitude_m=160)._asdict()
    out = calculate(p530_19.path_clearance, {"tx_altitude_m": [160]}, **profile, **link)
    assert {name: out[name][0] for name in expected} == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("p,q\n0,120\n", "no column for profile_distance_km, profile_altitude_m"),
        ("profile_distance_km,profile_altitude_m\n0,120\n1,\n", "row 3.* is missing"),
    ],
)
def test_a_bad_profile_is_refused(text, said):
    Path("p.csv").write_text(text)
    with pytest.raises(ValueError, match=said):
        read_profile("p.csv")


def test_calculate_needs_neither_pandas_nor_the_compiler():
    script = f"""
import sys
sys.modules.update(dict.fromkeys(["pandas", "sympy", "pint", "jinja2"]))
from radiospec_tools import calculate
print(*calculate("p838_3.{RESULT}", {{"frequency_ghz": [18]}}, **{RAIN})["calc_status"])
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout == "ok\n", done.stderr
