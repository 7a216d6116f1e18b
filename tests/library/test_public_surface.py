"""What the modules export, and the equations that each of them accounts for."""

import inspect
import json
import re

import pytest

import radiospec
from support import radiospec as command

LAST_NUMBERS = {"p530_12": 134, "p530_19": 177, "sa1742": 26, "p1238_4": 20, "p838_3": 5}


@pytest.fixture(scope="module")
def listing():
    return json.loads(command("list", "--json").stdout)


@pytest.mark.parametrize(("module", "last"), LAST_NUMBERS.items())
def test_every_number_of_the_source_is_accounted_for(listing, module, last):
    numbers = (n for entry in listing if entry["module"] == module for n in entry["equations"])
    assert {int(re.match(r"\d+", number)[0]) for number in numbers} == set(range(1, last + 1))


def test_every_listed_function_is_exported(listing):
    for entry in listing:
        module = getattr(radiospec, entry["module"])
        assert entry["name"] in module.__all__ and callable(getattr(module, entry["name"]))


def test_the_distances_to_an_obstacle_have_one_name():
    for module in (radiospec.p526_16, radiospec.p530_12, radiospec.p530_19):
        names = inspect.signature(module.fresnel_radius_m).parameters
        assert {"tx_obstacle_distance_km", "rx_obstacle_distance_km"} <= names.keys()
