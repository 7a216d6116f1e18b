"""calc reads a table however it was saved, and asks where it would have to guess."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from command import on_file, run
from radiospec import p530_12, p1238_4

RAIN = "calc p530_12.rain_attenuation_db --time-percent 0.01 --rain-rate-mm-per-h 30"
RAIN += " --latitude-deg 57"
ONLY_DISTANCE = f"{RAIN} --frequency-ghz 18 --tilt-deg V"
CELLS = [
    ["site", "distance_km", "frequency_ghz", "tilt_deg"],
    ["Öckerö", "12.5", "18", "V"],
    ["Zürich", "7.125", "38.528", "0"],
]


def rain(distance, frequency=18, tilt=90, time=0.01):
    return pytest.approx(
        p530_12.rain_attenuation_db(
            time_percent=time,
            distance_km=distance,
            frequency_ghz=frequency,
            rain_rate_mm_per_h=30,
            tilt_deg=tilt,
            latitude_deg=57,
        ),
        rel=1e-12,
    )


def saved(delimiter=",", mark=".", end="\n", quote=""):
    rows = (delimiter.join(quote + c.replace(".", mark) + quote for c in row) for row in CELLS)
    return end.join(rows) + end


def book(**sheets):
    made, data = openpyxl.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = made.create_sheet(title)
        for row in rows:
            sheet.append(row)
    made.save(data)
    return data.getvalue()


def results(line, content):
    done = on_file(f"{line} --json", content)
    assert done.status == 0, done.err
    return [row["attenuation_db"] for row in done.json]


TYPED = [CELLS[0], ["Öckerö", 12.5, 18, "V"], ["Zürich", 7.125, 38.528, 0]]
WAYS = {
    **{
        name: saved().encode(name)
        for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "semicolon": saved(";"),
    "decimal comma": saved(";", ",", "\r\n").encode("cp1252"),
    "unicode text": saved("\t", ",", "\r\n").encode("utf-16"),
    "bars": saved("|"),
    "quoted commas": saved(",", ",", quote='"'),
    "spaces and quotes": saved(", ", quote='"'),
    "old mac": saved(end="\r"),
    "no last line end": saved().rstrip(),
    "trailing delimiters": saved(end=",,\n"),
    "blank rows": "\n,,,\n" + saved(end="\n \n,,,\n"),
    "title": "Distance, frequency and tilt of links\nfrequency_ghz,18 and 38\n\n" + saved(";"),
    "sep line": "sep=;\n" + saved(";", ","),
    "header's case": saved().replace("distance_km,freq", " Distance KM ,FREQ"),
    "wrapped header": saved().replace("distance_km", '"Distance\n(km)"'),
    "workbook": book(links=TYPED),
    "workbook of text": book(links=CELLS),
    "workbook with more": book(about=[["Read me"]], links=[["Links"], [], *TYPED]),
}


@pytest.mark.parametrize("way", WAYS)
def test_every_way_of_saving_reads_alike(way):
    rows = on_file(f"{RAIN} --json", WAYS[way]).json
    assert [row["attenuation_db"] for row in rows] == [rain(12.5), rain(7.125, 38.528, 0)]
    assert [row["site"] for row in rows] == ["Öckerö", "Zürich"]


@pytest.mark.parametrize("way", ["unicode text", "workbook"])
def test_standard_input(way, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(WAYS[way])))
    assert run(f"{RAIN} - --json").json[0]["attenuation_db"] == rain(12.5)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("distance_m", "1500"),
        ("DISTANCE_M", "1500"),
        ("Distance (m)", "1500"),
        ("distance [metres]", "1500"),
        ("Distance in m", "1500"),
        ("distance / m", "1500"),
        ("distanceKm", "1.5"),
        ("distance_km (km)", "1.5"),
        ("distance", "1500 m"),
        ("distance_mi", "1.5 km"),
        ("distance_m", "1 500"),
        ("distance_m", "1'500.0"),
        ("distance_m", '"1,500.0"'),
        ("distance_m", "1.5E+03"),
    ],
)
def test_a_unit_in_the_header_or_the_cell(header, cell):
    assert results(ONLY_DISTANCE, f"id,{header}\na,{cell}\n") == [rain(1.5)]


@pytest.mark.parametrize(
    ("header", "said"),
    [
        ("distance", "'distance' names no unit"),
        ("Distance (s)", "'s' cannot be converted to km"),
        ("Distance (Mm)", "ambiguous"),
        ("distance_km (m)", "cannot be converted"),
        ("distance_link", "also needs"),
        ("length", "--column INPUT=HEADER:UNIT"),
        ("distance_km,Distance_KM", "could each be distance_km"),
        ("distance_m,distance_mi", "could each be distance_km"),
    ],
)
def test_a_header_in_doubt_is_refused(header, said):
    on_file(ONLY_DISTANCE, f"{header},x\n1500,3\n").refused(said)


def test_a_default_does_not_hide_a_column_without_a_unit():
    line = "calc p838_3.specific_attenuation_db_per_km --rain-rate-mm-per-h 30 --tilt-deg H"
    on_file(line, "frequency_ghz,elevation\n18,30\n").refused("'elevation' names no unit")
    done = on_file(line, "frequency_ghz,elevation_m\n18,30\n")
    assert done.status == 0 and "not taken for elevation_deg" in done.err
    assert "not taken for" in on_file(line, "frequency_ghz,elevaton_deg\n18,30\n").err
    on_file(line, "frequency_ghz,Elevation (Grad°)\n18,30\n").refused("cannot be converted")


def test_a_fraction_in_percent_is_converted(toy_package):
    done = on_file(f"calc toy.too_large --source {toy_package.__path__[0]}", "x (%)\n50\n")
    assert done.numbers("share_percent") == [50]


def test_columns_of_other_names():
    content = "cml_id,frequency,polarization,length\n1,28206.5,v,691.44\n2,38528.0,h,614.55\n"
    line = f"{RAIN} --column frequency_ghz=frequency:MHz --column tilt-deg=Polarization"
    done = on_file(f"{line} --column distance_km=length:m", content)
    assert done.numbers("attenuation_db") == [rain(0.69144, 28.2065), rain(0.61455, 38.528, 0)]
    assert done.err == ""
    assert (
        "'length' is taken to be km" in on_file(f"{line} --column distance_km=length", content).err
    )
    on_file(f"{line} --column distance_km=lenght:m", content).refused("did you mean length")
    on_file(f"{line} --column distance=length:m", content).refused("did you mean distance_km")


@pytest.mark.parametrize("mapping", ["Path (m)", "path", "len_m", "a:b:m"])
def test_a_mapped_header_keeps_its_unit(mapping):
    content = "Path (m),len_m,a:b\n1500,1500,1500\n"
    assert results(f"{ONLY_DISTANCE} --column 'distance_km={mapping}'", content) == [rain(1.5)]


def test_a_flag_and_a_column_do_not_compete():
    on_file(f"{RAIN} --frequency-ghz 23", saved()).refused("--column frequency_ghz=")
    assert results(f"{RAIN} --frequency-ghz 23 --column frequency_ghz=", saved())[0] == rain(
        12.5, 23
    )


@pytest.mark.parametrize(
    ("cells", "flag", "metres"),
    [
        ("1,500", "--decimal comma", [1.5]),
        ("1,500", "--decimal point", [1500]),
        ("1.500", "--decimal ,", [1500]),
        ("1,500 2,5", "", [1.5, 2.5]),
        ("1.500 2.500,5", "", [1500, 2500.5]),
        ("1,500 2,500.5", "", [1500, 2500.5]),
        ("0,500 2.5", "", [0.5, 2.5]),
    ],
)
def test_decimal_marks_that_are_settled(cells, flag, metres):
    content = "id;distance_m\n" + "".join(f"a;{cell}\n" for cell in cells.split())
    assert results(f"{ONLY_DISTANCE} {flag}", content) == [rain(m / 1000) for m in metres]


@pytest.mark.parametrize(
    "content",
    [
        "id;distance_m\na;1,500\n",
        "id\tdistance_m\na\t1.500\n",
        'id,distance_m\na,"1,500"\nb,2.5\n',
        "id;distance_m\na;1.500\nb;2,5\n",
        "id;distance_m\n1.2;1.500\n",
    ],
)
def test_decimal_marks_in_doubt(content):
    on_file(f"{ONLY_DISTANCE} --keep-going", content).refused("row 2", "1.500 or 1500", "--decimal")


def test_late_evidence_against_the_decimal_mark_is_not_ignored():
    content = "id,distance_m\n" + "a,1.500\n" * 9000 + 'b,"2.500,5"\n'
    on_file(ONLY_DISTANCE, content).refused("--decimal")


def test_one_column_with_decimal_commas():
    assert results(ONLY_DISTANCE, "distance_km\n12,5\n") == [rain(12.5)]
    assert results(ONLY_DISTANCE, "distance_km\n7.125\n") == [rain(7.125)]


def test_a_code_page_is_told_or_asked_for():
    late = "site,distance_km\n" + "a,1\n" * 20000 + "Łódź,2\n"
    assert "line 20002, is not UTF-8" in on_file(ONLY_DISTANCE, late.encode("cp1250")).err
    done = on_file(f"{ONLY_DISTANCE} --encoding cp1250", late.encode("cp1250"))
    assert done.rows[-1]["site"] == "Łódź" and done.err == ""
    on_file(RAIN, saved().encode() + "é,1,2,3".encode("cp1252")).refused("line 4", "--encoding")
    on_file(f"{RAIN} --encoding klingon", saved()).refused("klingon is not known")


def test_a_workbooks_percentage_is_what_it_shows():
    made, data = openpyxl.Workbook(), io.BytesIO()
    for row in (["distance_km", "Time (%)"], [5, 0.001], [5, 0.1]):
        made.active.append(row)
    made.active["B2"].number_format = "0.00%"
    made.save(data)
    line = ONLY_DISTANCE.replace("--time-percent 0.01", "")
    assert results(line, data.getvalue()) == [rain(5, time=0.1)] * 2


def test_two_likely_sheets_need_a_choice():
    content = book(north=TYPED[:2], south=[TYPED[0], TYPED[2]])
    on_file(RAIN, content).refused("'north', 'south'", "--sheet")
    assert results(f"{RAIN} --sheet South", content) == [rain(7.125, 38.528, 0)]


def test_what_is_passed_over_is_told():
    assert "the header is row 3" in on_file(RAIN, "Links\n\n" + saved()).err
    assert "sheet 'links'" in on_file(RAIN, book(old=[["distance_km"], [1]], links=TYPED)).err


def test_limits():
    on_file(RAIN, "x" * 1_000_001).refused("more than 1000000 characters")
    with zipfile.ZipFile("big.xlsx", "w") as archive:
        archive.writestr("xl/sharedStrings.xml", "")
        archive.infolist()[0].file_size = 200_000_001
    run(RAIN, "big.xlsx").refused("200 MB unpacked")
    with open("big.xlsx", "r+b") as file:
        file.truncate(25_000_001)
    run(RAIN, "big.xlsx").refused("25 MB")


def test_an_endless_line_on_standard_input_is_refused(monkeypatch):
    class Endless:
        buffer = property(lambda self: self)

        def read(self, size):
            return b"x" * size

    monkeypatch.setattr("sys.stdin", Endless())
    run(f"{RAIN} -").refused("more than 1000000 characters")


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", ".xls"),
        (WAYS["workbook"][:999], "cannot be read as an .xlsx"),
        (WAYS["utf-16"][:-1], "cut short"),
        (saved().replace("Öck", '"Öck'), 'row 2: a cell opens with "'),
    ],
    ids=range(6),
)
def test_what_is_no_table(content, said):
    on_file(RAIN, content).refused(said)


def test_a_file_that_is_not_there():
    run(RAIN, "absent.csv").refused("absent.csv: No such file")


WALL = "calc p1238_4.wall_coefficients --incidence-deg 30"


def wall(frequency, permittivity, thickness):
    found = p1238_4.wall_coefficients(
        frequency_ghz=frequency, incidence_deg=30, permittivity=permittivity, thickness_m=thickness
    )
    return pytest.approx(found.reflection_n.imag)


def test_lists_in_cells_may_differ_in_length():
    content = 'frequency_ghz,permittivity,thickness_mm\n5,7-0.2j 1 7,"4,16,4"\n2,[3],100\n'
    done = on_file(f"{WALL} --keep-going", content + "5,1;2,1 2 3\n5,,4\n")
    expected = [wall(5, [7 - 0.2j, 1, 7], [0.004, 0.016, 0.004]), wall(2, [3], [0.1]), None, None]
    assert done.numbers("reflection_n_imag") == expected
    assert [row["calc_status"] for row in done.rows] == ["ok", "ok", "error", "missing"]
    on_file(WALL, 'frequency_ghz,permittivity,thickness_mm\n5,7,"4,5"\n').refused(
        "one number or two"
    )


def test_a_file_along_an_axis():
    Path("wall.csv").write_text("permittivity;t\n7-0,2j;4,5\n1;16\n")
    line = f"{WALL} --along wall.csv --column thickness_m=t:mm"
    expected = [wall(f, [7 - 0.2j, 1], [0.0045, 0.016]) for f in (2, 5)]
    assert on_file(line, "frequency_ghz\n2\n5\n").numbers("reflection_n_imag") == expected
    one = run(f"{line} --frequency-ghz 2 --json").json["results"]
    assert one["reflection_n"]["imag"] == expected[0]
    run(f"{line} --column frequency_ghz=t").refused("--along cannot give")
    on_file(line, "frequency_ghz,permittivity\n2,3\n").refused("permittivity is given twice")
    by_rows = f"{WALL} wall.csv --frequency-ghz 2 --column thickness_m=t:mm --decimal comma"
    assert "--along" in run(by_rows).err
    for cell, said in (("-1", "must be at least 0"), ("", "is missing")):
        Path("wall.csv").write_text(f"permittivity;t\n7;4\n1;{cell}\n")
        run(f"{line} --frequency-ghz 2").refused("wall.csv, row 3, column 't'", said)
