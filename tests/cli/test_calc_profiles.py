"""Terrain profiles, in the layouts in which they are handed round."""

from pathlib import Path

import pytest

from command import run
from radiospec import p530_19

CLEARANCE = "calc p530_19.path_clearance --along profile.csv --frequency-ghz 8 --json"
CLEARANCE += " --tx-altitude-m 160 --rx-altitude-m 150"
POINTS = "0,120,2,10,4\n4.5,131,4,15,4\n9,110,2,0,4\n"
DATA_BANK = (
    "made up\nTx LAT:,50\nFirst Point TX or RX:,T\nTot. Path Length(km):,9\nTx site name:,A\n#\n"
    "Distance from first point,Gnd hgt a.m.s.l.,Coverage Code,Ground cover height,Radio Met Code\n"
    "[km],[m],(1-water/sea 2-open/rural),[m],(1 3 4)\n"
    f"{{Begin of Profile}}\nNumber of Points:,3\n{POINTS}{{End of Profile}}\n#\n"
    "Frequency,Tx antenna height,,,,,\n[MHz],[m],,,,,\n{Begin of Measurements}\n95,60,,7,1,,\n"
)
EXPECTED = p530_19.path_clearance(
    profile_distance_km=[0, 4.5, 9],
    profile_altitude_m=[120, 131, 110],
    profile_cover_m=[10, 15, 0],
    frequency_ghz=8,
    tx_altitude_m=160,
    rx_altitude_m=150,
)._asdict()


def on_profile(text, more=""):
    Path("profile.csv").write_text(text)
    return run(f"{CLEARANCE} {more}")


def test_the_data_bank_layout_is_read_as_it_is():
    assert on_profile(DATA_BANK).json["results"] == EXPECTED


def test_a_row_of_units_converts():
    text = "profile_distance,profile_altitude,profile_cover\n(m),[m],[m]\n"
    done = on_profile(f"{text}0,120,10\n4500,131,15\n9000,110,0\n")
    assert done.json["results"] == pytest.approx(EXPECTED)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (DATA_BANK.replace("RX:,T", "RX:,R"), "starts at the receiver"),
        (DATA_BANK.replace("Points:,3", "Points:,4"), "has 4 points, but has 3"),
        (DATA_BANK.partition("{End")[0], "cut short"),
    ],
    ids=["reversed", "miscounted", "cut"],
)
def test_a_doubtful_data_bank_file_is_refused(text, said):
    on_profile(text).refused(said)


def test_terse_headers_are_read_and_the_cover_is_not_lost():
    text = f"d (km),h(m),zone,Ground Cover Height (m),code\n{POINTS}"
    assert on_profile(text).json["results"] == EXPECTED
    named = "--column profile_distance_km=d --column profile_altitude_m=h"
    assert on_profile(text, named).json["results"] == EXPECTED


def test_a_profile_given_as_a_list_of_links_is_sent_to_along():
    Path("profile.csv").write_text("d (km),h(m)\n0,120\n4.5,131\n9,110\n")
    run(CLEARANCE.replace("--along ", "")).refused("the points of one calculation", "--along")
