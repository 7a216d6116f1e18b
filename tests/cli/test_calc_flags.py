"""calc with flags alone."""

import numpy as np
import pytest

from command import run
from radiospec import p530_12, p838_3, p1238_4
from radiospec_tools.catalogue import Quantity
from radiospec_tools.units import BadValue
from radiospec_tools.values import read_one

RAIN = "calc p838_3.specific_attenuation_db_per_km --rain-rate-mm-per-h 42"


@pytest.fixture
def toy_calc(toy_package):
    return lambda line: run(f"calc toy.{line} --source", toy_package.__path__[0])


def test_one_result_is_the_librarys():
    expected = p838_3.specific_attenuation_db_per_km(
        frequency_ghz=18, rain_rate_mm_per_h=42, tilt_deg=90, elevation_deg=-1e-3
    )
    line = f"{RAIN} --frequency_ghz '18000 MHz' --tilt-deg v --elevation-deg -1e-3"
    assert run(line) == (0, f"specific_attenuation_db_per_km = {expected:.7g}\n", "")
    report = run(line, "--json").json
    assert report["results"] == {"specific_attenuation_db_per_km": pytest.approx(expected)}
    assert report["inputs"]["elevation_deg"] == -0.001 and report["status"] == "ok"


def quantity(unit, **facts):
    return Quantity("x", "x", unit, "", **{"domain": {"low": 0}, **facts})


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("12 mi", "km", 19.312128),
        ("500M", "km", 0.5),
        ("38528 mhz", "GHz", 38.528),
        ("1.064 µm", "m", 1.064e-6),
        ("2 in/hr", "mm/h", 50.8),
        ("−47°", "deg", -47),
        ("1 rad", "deg", 57.29577951308232),
        ("0.01%", "%", 0.01),
        ("5 %", "", 0.05),
        ("0.001 fraction", "%", 0.1),
        ("30 dBm", "dBW", 0),
        ("100 W", "dBm", 50),
        ("20 dBW", "W", 100),
        ("3 dB", "dBi", 3),
        ("15 °C", "K", 288.15),
        ("212 degF", "degC", 100),
        ("-300 N-units/km", "N_unit/km", -300),
        ("0.0075 kg/m³", "g/m^3", 7.5),
        ("2 S/m", "mS/m", 2000),
        ("2 mW", "W", 0.002),
        ("2 MW", "W", 2e6),
        ("１２", "km", 12),
    ],
)
def test_units_are_converted(text, unit, value):
    assert read_one(quantity(unit), text) == pytest.approx(value, rel=1e-12, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("12 s", "km"),
        ("12,5", "km"),
        ("10²", "km"),
        ("1_000", "km"),
        ("nan", "km"),
        ("", "km"),
        ("3 dB", "dBW"),
        ("3 dB", ""),
        ("18 mHz", "GHz"),
        ("5 mw", "W"),
        ("12 NM", "km"),
        ("1/2", "km"),
        ("1/0", ""),
        ("2*3 km", "km"),
        ("1 m**9**9**9", "km"),
        ("10-20", "km"),
        ("12-", ""),
        ("12 1", ""),
        ("57° 1", "deg"),
    ],
)
def test_what_is_no_such_value_is_refused(text, unit):
    with pytest.raises(BadValue):
        read_one(quantity(unit), text)


def test_celsius_is_not_taken_for_a_difference():
    with pytest.raises(BadValue):
        read_one(quantity("K", domain={}), "15 °C")


@pytest.mark.parametrize(
    ("text", "value"),
    [("7-0.2j", 7 - 0.2j), ("(7 - j0.2)", 7 - 0.2j), ("-1e-3i", -1e-3j), ("7", 7), ("1+j", 1 + 1j)],
)
def test_complex_values(text, value):
    assert read_one(quantity("", kind="complex"), text) == value


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ("--frequency-ghz -3 --tilt-deg 0", "frequency_ghz must be above 0 [frequency_ghz = -3]"),
        ("--frequency-ghz 18 --tilt-deg X", "--tilt-deg 'X': expected a number or one of H, V, C"),
        ("--frequency-ghz '5 km' --tilt-deg 0", "'km' cannot be converted to GHz"),
        ("--frequency-ghz 18", "--tilt-deg"),
        ("--frequency-ghz 18 --frequency-ghz 23 --tilt-deg 0", "given twice"),
        ("--frequency-ghz 18 --column tilt_deg=pol", "needs a file"),
    ],
)
def test_mistakes_are_named(flags, said):
    run(f"{RAIN} {flags}").refused(said)


def test_outside_validity_gives_the_value_and_a_warning():
    done = run(f"{RAIN} --frequency-ghz 0.5 --tilt-deg H --json")
    assert done.status == 0 and done.json["status"] == "warning"
    assert "range of validity, 1 to 1000 GHz" in done.err


def test_no_result_fails(toy_calc):
    done = toy_calc("guarded --y 3 --json")
    assert (done.status, done.json["results"]) == (1, {"r": None}) and "y is above 2" in done.err
    toy_calc("guarded --y -3").refused("y is below -2")


def test_a_negative_number_is_a_value():
    link = {"distance_km": 40, "frequency_ghz": 8, "tx_altitude_m": 150, "rx_altitude_m": 100}
    link |= {"fade_depth_db": 35, "refractivity_gradient_n_per_km": -300, "terrain_roughness_m": 50}
    line = " ".join(f"--{name.replace('_', '-')} {value}" for name, value in link.items())
    results = run(f"calc p530_12.multipath_percent {line} --json").json["results"]
    assert results["worst_month_percent"] == pytest.approx(p530_12.multipath_percent(**link))


def test_lists_along_an_axis():
    wall = "calc p1238_4.wall_coefficients --frequency-ghz 5 --incidence-deg 30 --json"
    done = run(f"{wall} --permittivity 7-0.2j,1,7-0.2j --thickness-m '4,16,4 mm'")
    expected = p1238_4.wall_coefficients(
        frequency_ghz=5,
        incidence_deg=30,
        permittivity=[7 - 0.2j, 1, 7 - 0.2j],
        thickness_m=[0.004, 0.016, 0.004],
    )
    assert complex(**done.json["results"]["reflection_p"]) == pytest.approx(expected.reflection_p)
    run(f"{wall} --permittivity 7,1,7 --thickness-m 1,2").refused("thickness_m has 2 layers")


def test_options_lists_and_budgets(toy_calc, toy):
    assert toy_calc("looked_up --colour RED --x 2").out == "gain_db = 10\n"
    toy_calc("looked_up --colour reed --x 2").refused("did you mean red")
    assert toy_calc("normalised --v 1,3").out == "t = 0.25, 0.75\n"
    assert toy_calc("constant").out == "r = 6.283185\n"
    assert toy_calc("budget --x 3 --y 2").out == f"{toy.budget(x=3, y=2)}\n"
    assert toy_calc("budget --x 3 --json").json["results"] == {"r": 3, "u": None, "is_big": True}


def test_random_draws_repeat_with_the_seed(toy_calc):
    drawn = toy_calc("noisy --x 1 --y 2 --seed 7 --draws 5").numbers("r")
    assert drawn == pytest.approx(1 + 2 * np.random.default_rng(7).standard_normal(5))
    first = toy_calc("noisy --x 1 --y 2")
    assert toy_calc(f"noisy --x 1 --y 2 --seed {first.err.split()[2]}").out == first.out
