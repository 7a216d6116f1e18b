"""Link lists as registers and planners keep them. The right values are worked out here."""

import errno
import io
import math
import re
from pathlib import Path

import openpyxl
import pytest

from command import on_file, run
from radiospec import p530_12, p838_3
from radiospec_tools import calculate
from radiospec_tools.catalogue import find
from radiospec_tools.files.writers import distinct
from radiospec_tools.units import BadValue
from radiospec_tools.values import read_one

GAMMA = "calc p838_3.specific_attenuation_db_per_km --rain-rate-mm-per-h 42"
RESULT, LOSS = "specific_attenuation_db_per_km", "calc p525_5.free_space_loss_db"
MULTIPATH = "calc p530_12.multipath_percent --fade-depth-db 35 --distance-km 30 --frequency-ghz 11"
MULTIPATH += " --refractivity-gradient-n-per-km -300 --terrain-roughness-m 50 --rx-altitude-m 90"
LATITUDE, LONGITUDE = find("p2001_6.distance_km").inputs[:2]


def gamma(tilt):
    value = p838_3.specific_attenuation_db_per_km(
        frequency_ghz=18, rain_rate_mm_per_h=42, tilt_deg=tilt
    )
    return pytest.approx(value)


def loss(km, ghz):
    return pytest.approx(20 * math.log10(4 * math.pi * km * ghz * 1e12 / 299_792_458), abs=1e-6)


def last(done):
    """The first row's result, which stands before the status and the notes."""
    assert done.status == 0, done.err
    return float([*done.rows[0].values()][-3])


def advised(done):
    return " ".join(re.findall(r'--column "[^"]*"', done.err))


@pytest.mark.parametrize(
    "text",
    [
        "33.51S", "S 33.51", "-33,51", "33°30'36\"S", "33º 30′ 36″ south", "33 30 36.0 s",
        "-33:30:36", "33-30-36S", "33S30'36''", "33°30.6'S", "333036S", "3330.600S", "-33d30m36s",
        "-33.51 deg S", "-3.351E+01",
    ],
)  # fmt: skip
def test_a_coordinate_in_any_notation(text):
    assert read_one(LATITUDE, text) == pytest.approx(-33.51)


def test_longitudes():
    texts = {"-0 30 0": -0.5, "2E30": 2.5, "1063000W": -106.5, "2e1": 20}
    assert {text: read_one(LONGITUDE, text) for text in texts} == texts


@pytest.mark.parametrize("text", ["33 61 0 N", "33.5 30 N", "33E", "-33N", "N33S", "33D30M36S"])
def test_a_doubtful_coordinate_is_refused(text):
    with pytest.raises(BadValue):
        read_one(LATITUDE, text)


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("tx_lat_degrees,tx_lat_minutes,tx_lat_seconds,tx_lat_direction", "1,30,36,S"),
        ("TX_LAT_N_S,TX_LAT_DEG,TX_LAT_MIN,TX_LAT_SEC", "S,1,30,36"),
        ("Tx Lat (deg),Min,Sec,N/S", "1,30,36,South"),
        ("TX_LAT,TX_LATMIN,TX_LATSEC,TX_LATH", "1,30,36,S"),
        ("tx_lat_d,tx_lat_m,tx_lat_s", "-1,30,36"),
        ("Tx Lat °,Tx Lat ',Tx Lat ''", "-1,30,36"),
        ("tx_lat_deg,tx_lat_arcmin,tx_lat_arcsec", "-1,30,36"),
        ("tx_lat,,,", "1,30,36,S"),
        ("tx_lat_deg,tx_lat_min", "-1,30.6"),
        ("tx_lat,height,tx_ns", "1.51,20,S"),
        ("Latitude S1,direction", "1 30 36 S,45"),
        ("tx_lat (°S),h (m)", "1.51,20"),
    ],
)
def test_a_coordinate_in_several_columns(header, cells):
    line = "calc p2001_6.distance_km --tx-lon 5 --rx-lon 5 --rx-lat 1"
    done = on_file(line, f"{header}\n{cells}\n")
    assert last(done) == pytest.approx(math.radians(2.51) * 6371)


def test_seconds_are_not_south():
    line = "calc p2001_6.distance_km --tx-lon 5 --rx-lon 5 --rx-lat 1"
    on_file(line, "whole,tx_lat_s,tx_lat_minutes\n1,36,30\n").refused("only a part")


def test_words_for_a_polarisation():
    words = {"Vert": 90, "hor.": 0, "Dual": 0, "V+H": 0, "XPIC": 0, "RHCP": 45, "slant": 45}
    done = on_file(f"{GAMMA} --frequency-ghz 18", "\n".join(["Polarization (H/V)", *words]))
    assert done.numbers(RESULT) == [*map(gamma, words.values())]
    assert ["both" in row["calc_notes"] for row in done.rows] == [0, 0, 1, 1, 1, 0, 0]
    assert run(f"{GAMMA} --frequency-ghz 18 --polarisation V --json").json["results"] == {
        RESULT: gamma(90)
    }


def test_an_antennas_tilt_is_no_polarisation():
    line = f"{GAMMA} --frequency-ghz 18"
    done = on_file(line, "Tilt (deg),POLARISATION\n-0.7,V\n")
    assert last(done) == gamma(90) and "antenna's tilt" in done.err
    on_file(line, "pol\n1\n2\n").refused("seems to be a code")
    on_file(line, "Azimuth,Tilt (deg)\n10,0\n").refused("antenna's tilt", "--tilt-deg")
    foreign = "Tilt (deg),Polaryzacja\n0,V\n"
    assert last(on_file(f"{line} {advised(on_file(line, foreign))}", foreign)) == gamma(90)
    assert last(on_file(line, "tilt_rad\n0.2\n")) == gamma(math.degrees(0.2))
    done = on_file(f"{GAMMA} --tilt-deg H", "frequency_ghz,pol\n18,V\n")
    assert last(done) == gamma(0) and "'pol' is not read" in done.err


@pytest.mark.parametrize(
    "content",
    [
        "id,distance,frequency\n,[m],[MHz]\nA,12400,18000",
        "id,distance,frequency\nunits,m,MHz\nA,12400,18000",
        "Distance,Unit,Frequency,Frequency Type\n12400,m,18000,MHz",
        "distance_km,type,frequency_ghz\n12.4,M,18",
        'distance_km,frequency_mhz\n12.4,"18,000"',
    ],
)
def test_a_unit_wherever_it_stands(content):
    assert last(on_file(LOSS, content)) == loss(12.4, 18)


@pytest.mark.parametrize(
    ("content", "units"),
    [
        ("Distance (km),Frequency (MHz) S1\n1.852,18000", ()),
        ("Path length (m),Feeder length (m),freq_mhz_a\n1852,30,18000", ()),
        ("distance,frequency\n1852,18000", ("MHz", "m")),
        ("Length,frequency\n1852,18000", ("MHz", "m")),
        ("Distance (nm),frequency_ghz\n1,18", ("nmi",)),
    ],
)
def test_advice_followed_to_the_letter(content, units):
    (refusal := on_file(LOSS, content)).refused()
    flags = advised(refusal)
    for unit in units:
        name = "frequency_ghz" if unit == "MHz" else "distance_km"
        flags = re.sub(rf"({name}=[^:]*):UNIT", rf"\1:{unit}", flags)
    assert last(on_file(f"{LOSS} {flags}", content)) == loss(1.852, 18)


@pytest.mark.parametrize(
    ("content", "flags"),
    [
        ("Tx altitude (ft AMSL)\n1000", ""),
        ("tx_altitude_ft_asl\n1000", ""),
        ("Tx ground elevation (m),Tx antenna height (ft AGL)\n274.32,100", ""),
        ("G [m npm],M [m npt]\n274.8,30", "--column tx_altitude_m=G+M"),
        ("G,M\n900,100", "--column tx_altitude_m=G+M:ft"),
    ],
)
def test_an_altitude(content, flags):
    expected = p530_12.multipath_percent(
        fade_depth_db=35, distance_km=30, frequency_ghz=11, tx_altitude_m=304.8, rx_altitude_m=90,
        refractivity_gradient_n_per_km=-300, terrain_roughness_m=50,
    )  # fmt: skip
    assert last(on_file(f"{MULTIPATH} {flags}", content)) == pytest.approx(expected)


@pytest.mark.parametrize("flags", ["", "--column 'tx_altitude_m=Tx altitude (m AGL):m'"])
def test_a_mast_is_no_altitude(flags):
    on_file(f"{MULTIPATH} {flags}", "Tx altitude (m AGL)\n30").refused("sea level", "GROUND+MAST")


def test_a_distance_that_disagrees_with_the_sites():
    line = "calc p530_19.rain_attenuation_db --time-percent 0.01 --rain-rate-mm-per-h 30"
    line += " --frequency-ghz 18 --tilt-deg V --tx-lat 50 --tx-lon 8 --rx-lon 8"
    done = on_file(line, "rx_lat,distance_km\n50.1,11.1\n50.2,11.1\n")
    assert [row["calc_status"] for row in done.rows] == ["ok", "warning"]
    assert "between the sites" in run(f"{line} --rx-lat 50.2 --distance-km 11.1").err


def saved(*rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(data)
    return data.getvalue()


def test_a_formula_with_no_saved_value_is_no_blank():
    header = ["distance_km", "frequency_ghz", "other"]
    on_file(LOSS, saved(header, ["=1+2", 18])).refused("row 2", "no saved value")
    assert last(on_file(LOSS, saved(header, [3, 18, "=1+2"]))) == loss(3, 18)


def test_csv_from_a_workbook_has_one_decimal_mark():
    done = on_file(LOSS, saved(["distance_km", "frequency_ghz"], [12.25, 18], ["7,5", 18]))
    assert "12,25;18;" in done.out and "." not in done.out


@pytest.mark.parametrize(
    ("header", "site", "marked"),
    [("site", "Öckerö", True), ("ID", "a", True), ("site", "a", False)],
)
def test_csv_is_marked_where_excel_needs_it(header, site, marked):
    on_file(f"{LOSS} --frequency-ghz 18 -o out.csv", f"{header},distance_km\n{site},3\n")
    assert Path("out.csv").read_text("utf-8").startswith("\ufeff" * marked + header)


def test_a_full_disk_names_the_file(monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    done = run(f"{LOSS} --frequency-ghz 18 --distance-km 3 -o out.csv")
    done.refused("out.csv cannot be written: No space")


def test_keys_for_very_many_columns():
    assert distinct(["", "a", *["A"] * 16_382], ["a_2"])[-1] == "A_16384"


@pytest.mark.parametrize(
    ("function", "name", "text", "value"),
    [
        ("p525_5.received_power_dbw", "field_strength_db_uv_per_m", "1 mV/m", 60),
        ("p525_5.received_power_dbw", "field_strength_db_uv_per_m", "54 dBuV/m", 54),
        ("p525_5.received_power_dbw", "field_strength_db_uv_per_m", "-6 dBmV/m", 54),
        ("p525_5.flux_density_of_field_w_per_m2", "field_strength_v_per_m", "60 dBµV/m", 1e-3),
        ("sa1014_2.link_budget", "bit_rate_bit_per_s", "21.6 kb/s", 21_600),
        ("sa1014_2.link_budget", "bit_rate_bit_per_s", "2 mbps", 2e6),
        ("p530_19.path_clearance", "k_factor", "4/3", 4 / 3),
    ],
)
def test_ordinary_spellings(function, name, text, value):
    quantity = next(q for q in find(function).inputs if q.name == name)
    assert read_one(quantity, text) == pytest.approx(value)


def test_a_list_or_a_decimal_comma():
    wall = "calc p1238_4.wall_coefficients --frequency-ghz 5 --incidence-deg 0 --permittivity 7"
    assert "read as 2 layers" in run(f"{wall} --thickness-m '12,5 mm'").err
    run(f"{wall} --thickness-m 0,0125").refused("decimals with a point")


def test_python_takes_the_flags_and_gives_advice_as_keywords():
    links = {"Length": ["1,852"], "Frequency": [18000], "Frequency unit": ["MHz"]}
    with pytest.raises(ValueError, match=re.escape("columns={'distance_km': 'Length:UNIT'}")):
        calculate("p525_5.free_space_loss_db", links)
    out = calculate(
        "p525_5.free_space_loss_db", links, columns={"distance_km": "Length:km"}, decimal="comma"
    )
    assert [*out.values()][-3][0] == loss(1.852, 18)
    out = calculate(
        GAMMA.split()[1], {"frequency_ghz": [18]}, rain_rate_mm_per_h=42, polarisation="V"
    )
    assert out[RESULT][0] == gamma(90)
