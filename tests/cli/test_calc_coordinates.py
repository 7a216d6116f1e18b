"""calc fills in what a link's coordinates can give, and nothing that the user gave."""

import math

import openpyxl
import pytest

import made_up_maps as made_up
from command import on_file, run
from radiospec import p530_12
from radiospec_codegen.language import DeclarationError, fallback
from radiospec_tools.catalogue import find, packages
from support import LIBRARY

RAIN = "calc p530_12.rain_attenuation_db --time-percent 0.01 --frequency-ghz 18 --tilt-deg V"
HEADER = "site_0_lon,site_0_lat,site_1_lon,site_1_lat"
# On one meridian, so that the centre and the length are plain.
SITES, CENTRE, LENGTH = "12,57.6,12,57.8", (57.7, 12), math.radians(0.2) * 6371
FLAGS = "--tx-latitude-deg 57.6 --tx-longitude-deg 12 --rx-lat 57.8 --site-1-lon 12"
RATE = float(made_up.RAIN.at(*CENTRE))


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    return made_up.put_all(tmp_path_factory.mktemp("data"))


@pytest.fixture
def with_maps(_in_an_empty_folder, store, monkeypatch):
    monkeypatch.setenv("RADIOSPEC_DATA", store)


def attenuation(rate=RATE, distance=LENGTH, latitude=CENTRE[0]):
    value = p530_12.rain_attenuation_db(
        time_percent=0.01, frequency_ghz=18, tilt_deg=90,
        rain_rate_mm_per_h=rate, distance_km=distance, latitude_deg=latitude,
    )  # fmt: skip
    return pytest.approx(value)


@pytest.mark.parametrize(
    "header",
    [
        HEADER,
        "tx_longitude_deg,tx_latitude_deg,rx_longitude_deg,rx_latitude_deg",
        "TX Lon,TX Lat,RX Longitude,RX Latitude",
        "Site A lon (deg),Site A lat (deg),site_b_lon_deg,site_b_lat_deg",
    ],
)
def test_a_list_of_sites_is_enough(header, with_maps):
    outcome = on_file(RAIN, f"{header}\n{SITES}\n")
    assert outcome.numbers("attenuation_db") == [attenuation()]
    for name, value in {
        "distance_km": LENGTH,
        "latitude_deg": 57.7,
        "rain_rate_mm_per_h": RATE,
    }.items():
        assert outcome.numbers(name) == [pytest.approx(value)] and name in outcome.err
    assert outcome.rows[0]["calc_status"] == "ok"


def test_flags_give_sites_too(with_maps):
    report = run(f"{RAIN} {FLAGS} --json").json
    assert report["results"]["attenuation_db"] == attenuation()
    assert report["inputs"]["rain_rate_mm_per_h"] == pytest.approx(RATE)
    assert "distance_km = 22.23899 (derived)" in run(f"{RAIN} {FLAGS}").out
    hub = on_file(f"{RAIN} --tx-lat 57.6 --tx-lon 12", "rx_lat,rx_lon\n57.8,12\n")
    assert hub.numbers("attenuation_db") == [attenuation()]


def test_a_flag_wins_and_needs_no_map():
    outcome = on_file(f"{RAIN} --rain-rate-mm-per-h 33", f"{HEADER}\n{SITES}\n")
    assert outcome.numbers("attenuation_db") == [attenuation(rate=33)]


def test_a_cell_wins_and_a_blank_is_filled_where_it_stands(with_maps):
    rows = [f"{SITES},0,9000", f"{SITES},,", ",,,,33,9000", "12,,12,57.8,,9000"]
    content = "\n".join([f"{HEADER},rain_rate_mm_per_h,distance_m", *rows])
    outcome = on_file(f"{RAIN} --latitude-deg 57.7", content)
    assert outcome.numbers("attenuation_db") == [0, attenuation(), attenuation(33, 9), None]
    assert outcome.numbers("rain_rate_mm_per_h") == [0, pytest.approx(RATE), 33, None]
    assert [row["calc_status"] for row in outcome.rows] == ["warning", "ok", "ok", "missing"]
    assert "rain_rate_mm_per_h is derived" in outcome.rows[1]["calc_notes"]
    number, unit = outcome.rows[1]["distance_m"].split()
    assert (float(number), unit) == (pytest.approx(LENGTH), "km")


def test_a_filled_cell_keeps_the_form_of_its_file(with_maps):
    content = f"{HEADER},rain_rate_mm_per_h\n{SITES},\n".replace(",", ";").replace(".", ",")
    cell = on_file(RAIN, content).out.splitlines()[1].split(";")[4]
    assert "." not in cell and float(cell.replace(",", ".")) == pytest.approx(RATE)
    assert on_file(f"{RAIN} -o out.xlsx", content).status == 0
    assert openpyxl.load_workbook("out.xlsx").active["E2"].value == pytest.approx(RATE)


def test_full_columns_need_neither_maps_nor_readable_coordinates():
    content = f"{HEADER},rain_rate_mm_per_h,distance_km,latitude_deg\n?,57°36'N,,,33,9,57.7\n"
    outcome = on_file(RAIN, content)
    assert outcome.numbers("attenuation_db") == [attenuation(33, 9)] and outcome.status == 0


def test_a_latitude_alone_does_not_move_the_map_but_a_point_does(with_maps):
    outcome = on_file(RAIN, f"{HEADER},lat,lon\n{SITES},10,\n{SITES},10,-70\n")
    there = float(made_up.RAIN.at(10, -70))
    assert outcome.numbers("attenuation_db") == [
        attenuation(latitude=10),
        attenuation(there, latitude=10),
    ]


def test_a_missing_map_says_what_to_do():
    on_file(RAIN, f"{HEADER}\n{SITES}\n").refused(
        "--rain-rate-mm-per-h", "R001.TXT", "radiospec maps add"
    )
    run(RAIN).refused("can be derived from --tx-latitude-deg")


def test_bad_coordinates_are_named_by_row(with_maps):
    content = f"{HEADER}\n{SITES}\n12,157.6,12,57.8\n12,north,12,57.8\n12,57.6,12,57.6\n"
    on_file(RAIN, content).refused("row 3", "row 4", "site_0_lat", "157.6")
    outcome = on_file(f"{RAIN} --keep-going", content)
    assert [row["calc_status"] for row in outcome.rows] == ["ok", "error", "error", "error"]
    assert "distance_km must be above 0" in outcome.rows[3]["calc_notes"]
    assert outcome.numbers("attenuation_db") == [attenuation(), None, None, None]
    run(f"{RAIN} {FLAGS.replace('57.6', '157.6')}").refused("tx_latitude_deg", "157.6")


ALTITUDES = "--tx-altitude-m 90 --rx-altitude-m 70"
MULTIPATH = f"multipath_percent --fade-depth-db 30 --frequency-ghz 8 {ALTITUDES}"


@pytest.mark.parametrize(
    ("line", "name", "source"),
    [
        (
            f"p530_12.{MULTIPATH} --terrain-roughness-m 50",
            "refractivity_gradient_n_per_km",
            made_up.COARSE_GRADIENT,
        ),
        (
            f"p530_17.{MULTIPATH} --terrain-roughness-m 50",
            "refractivity_gradient_n_per_km",
            made_up.FINE_GRADIENT,
        ),
        (
            f"p530_19.{MULTIPATH} --mean-terrain-altitude-m 20",
            "log_geoclimatic_factor",
            made_up.LOG_K,
        ),
        (f"p530_19.{MULTIPATH} --mean-terrain-altitude-m 20", "refractivity_rise_n", made_up.RISE),
        ("p839_4.rain_height_km", "isotherm_height_km", made_up.ISOTHERM),
    ],
)
def test_each_edition_reads_its_own_map(line, name, source, with_maps):
    inputs = run(f"calc {line} {FLAGS} --json").json["inputs"]
    assert inputs[name] == pytest.approx(source.at(*CENTRE))


def test_every_climate_input_of_p530_has_a_fallback():
    names = {
        "distance_km", "latitude_deg", "rain_rate_mm_per_h", "mean_rain_height_m",
        "refractivity_gradient_n_per_km", "log_geoclimatic_factor", "refractivity_rise_n",
    }  # fmt: skip
    lacking = [
        f"{function} {quantity.name}"
        for module in ("p530_12", "p530_17", "p530_19")
        for function in packages()[-1].functions(module).values()
        for quantity in function.inputs
        if quantity.name in names and not quantity.fallbacks
    ]
    assert lacking == []


def test_another_quantity_of_the_same_name_is_not_filled():
    assert not any(q.fallbacks for q in find("p838_3.specific_attenuation_db_per_km").inputs)


def test_a_fallback_must_give_its_quantity():
    centre, length = (LIBRARY.find(f"p2001_6.{name}")[1] for name in ("path_centre", "distance_km"))
    with pytest.raises(DeclarationError, match="gives distance_km"):
        fallback(length.outputs[0], centre)


SHORT_HOPS = "calc p530_19.availability --frequency-ghz 38 --tilt-deg V --fade-margin-db 35"


def test_a_short_hop_asks_for_no_map_that_it_does_not_need():
    (row,) = on_file(SHORT_HOPS, f"{HEADER},rain_rate_mm_per_h\n12,57.7,12,57.72,30\n").rows
    assert (row["calc_status"], row["calc_notes"]) == ("ok", "")
    assert 99.99 < float(row["availability_percent"]) < 100


def test_the_rain_height_is_read_only_for_links_that_can_count_wet_snow(with_maps):
    links = f"{HEADER},rain_probability_percent\n12,57.7,12,57.72,5\n12,57.7,12,57.72,\n"
    outcome = on_file(f"{SHORT_HOPS} --tx-altitude-m 60 --rx-altitude-m 70", links)
    assert [row["wet_snow_is_counted"].lower() for row in outcome.rows] == ["true", "false"]
    assert [row["calc_status"] for row in outcome.rows] == ["ok", "ok"]
    assert [height is None for height in outcome.numbers("mean_rain_height_m")] == [False, True]


def test_explain_leaves_out_what_calc_leaves_out_for_want_of_a_map():
    inputs = run("show --json p530_19.availability").json["inputs"]
    given = {q["name"]: q["example"] for q in inputs if "example" in q}
    given |= {"rain_probability_percent": 5, "latitude_deg": 57, "longitude_deg": 12}
    flags = [f"--{name}={value}" for name, value in given.items() if name != "mean_rain_height_m"]
    one, worked = (run(f"{name} p530_19.availability", *flags) for name in ("calc", "explain"))
    assert "mean_rain_height_m is left out" in one.err and "is left out" in worked.err
    result = next(line for line in one.out.splitlines() if line.startswith("availability_percent"))
    assert worked.status == one.status == 0 and result in worked.out
