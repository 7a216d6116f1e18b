"""Profiles as GIS tools, GPS tools and planners export them."""

import math
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from command import run
from radiospec_tools import read_profile

CLEARANCE = "calc p530_19.path_clearance --frequency-ghz 8 --tx-altitude-m 190 --rx-altitude-m 180"
CLEARANCE += " --json --along p.txt"
HEIGHTS, STEP = [120, 131, 110], math.radians(0.04) * 6371
POINTS = [(f"{47 + 0.04 * n:.2f}", height) for n, height in enumerate(HEIGHTS)]
GPX = '<gpx xmlns="http://www.topografix.com/GPX/1/1"><trk><trkseg>{}</trkseg></trk></gpx>'.format(
    "".join(f'<trkpt lat="{lat}" lon="9"><ele>{z}</ele></trkpt>' for lat, z in POINTS)
)
LINE = " ".join(f"9,{lat},{z}" for lat, z in POINTS)
LINE = f"<Placemark><LineString><coordinates>{LINE}</coordinates></LineString></Placemark>"
KML = f'<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">{LINE}</kml>'
HEADER = "profile_distance_km,profile_altitude_m"


def read(text, **how):
    Path("p.txt").write_text(text, "utf-8")
    return [
        values.tolist() for values in dict(sorted(read_profile("p.txt", **how).items())).values()
    ]


@pytest.mark.parametrize(
    "text",
    [
        "distance_km altitude_m\n0 120\n4.5 131\n9 110\n",
        "# Distance (m)   Elevation (m)\n  0  120\n  4500  131\n  9000  110\n",
        "Range (km);Terrain Height (m AMSL)\n0;120\n4,5;131\n9;110\n",
        "dist,z\nm,m\n0,120\n4500,131\n9000,110\n",
    ],
)
def test_usual_headers_and_delimiters(text):
    assert read(text) == [HEIGHTS, [0, 4.5, 9]]


@pytest.mark.parametrize(
    "text", [GPX, KML, "lat,lon,h (m)\n" + "".join(f"{lat},9,{z}\n" for lat, z in POINTS)]
)
def test_coordinates_stand_for_distances(text):
    assert read(text) == [HEIGHTS, pytest.approx([0, STEP, 2 * STEP])]


def test_kmz_and_a_named_sheet():
    with zipfile.ZipFile("p.kmz", "w") as archive:
        archive.writestr("doc.kml", KML)
    assert read_profile("p.kmz")["profile_altitude_m"].tolist() == HEIGHTS
    book = openpyxl.Workbook()
    for title, height in (("one", 1), ("two", 2)):
        sheet = book.create_sheet(title)
        for row in (HEADER.split(","), [0, height], [3, height]):
            sheet.append(row)
    book.save("p.xlsx")
    assert read_profile("p.xlsx", sheet="two")["profile_altitude_m"].tolist() == [2, 2]


def test_cover_is_read_or_told_of():
    text = "Range (mi.),Elevation (ft),Obstruction Height (ft)\n0,100,\n1,100,50\n2,100,\n"
    assert read(text)[1] == pytest.approx([0, 15.24, 0])
    with pytest.warns(UserWarning, match="'Forest height.*not taken for profile_cover_m"):
        read(f"{HEADER},Forest height (m)\n0,120,0\n9,110,0\n")


@pytest.mark.parametrize("gap", ["\t", " ", ","])
def test_with_no_header_the_first_point_is_kept(gap):
    columns = {"profile_distance_km": "column_1:m", "profile_altitude_m": "column_2:m"}
    text = "0.0 120\n4500.0 131\n9000.0 110\n".replace(" ", gap)
    with pytest.raises(ValueError, match="'column_1', 'column_2'"):
        read(text)
    assert read(text, columns=columns) == [HEIGHTS, [0, 4.5, 9]]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"{HEADER}\n0,120\n4,-9999\n9,110", "row 3.*void"),
        (f"{HEADER}\n0,120\n4,32767\n9,110", "row 3.*void"),
        (f"n,{HEADER}\na,0,120\nb,9,110\nTotal,9,230", "row 4.*total"),
        (f"{HEADER}\n0,120\n4,131\n9,110\n13,361", "row 5.*total"),
        (GPX.replace('47.04" lon="9', '47.04" lon="9.1'), "no straight path"),
        (GPX.replace("<ele>131</ele>", ""), "row 2.*missing"),
        (re.sub(r",1\d\d", ",0", KML), "only zeros"),
        (KML.replace(LINE, 2 * LINE), "2 lines"),
        (KML.replace("<coord", "<altitudeMode>relativeToGround</altitudeMode><coord"), "above the"),
        (GPX[:-9], "cannot be read as GPX"),
    ],
    ids=range(10),
)
def test_nonsense_is_refused(text, said):
    with pytest.raises(ValueError, match=said):
        read(text)


@pytest.mark.parametrize("header", [HEADER, "distance,elevation"])
def test_advice_on_metres_followed_to_the_letter(header):
    Path("p.txt").write_text(f"{header}\n0,120\n4500,131\n9000,110\n")
    (refusal := run(CLEARANCE)).refused()
    flags = " ".join(re.findall(r'--column "[^"]*"', refusal.err)).replace("UNIT", "m")
    inputs = run(f"{CLEARANCE} {flags}").json["inputs"]
    assert [inputs["profile_distance_km"], inputs["profile_altitude_m"]] == [[0, 4.5, 9], HEIGHTS]
