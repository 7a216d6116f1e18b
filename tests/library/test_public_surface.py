"""The names that users' programs rely on, and the equations that each module accounts for."""

import inspect
import json
import re

import pytest

import radiospec
from support import radiospec as command

LINK = (
    "distance_km frequency_ghz tx_altitude_m rx_altitude_m "
    "refractivity_gradient_n_per_km terrain_roughness_m"
)
RAIN = "distance_km frequency_ghz rain_rate_mm_per_h tilt_deg"
ENVELOPE = "off_axis_deg diameter_m wavelength_m obscuration_ratio field_stop_deg"
# The parameters that a call needs, then after a slash some that it may add.
SIGNATURES = {
    "p530_12.multipath_percent": f"fade_depth_db {LINK}",
    "p530_12.multipath_annual_percent": f"fade_depth_db {LINK} latitude_deg",
    "p530_12.multipath_fade_depth_db": f"time_percent {LINK}",
    "p530_12.enhancement_percent": "enhancement_db fade_depth_001_db",
    "p530_12.rain_attenuation_db": f"time_percent {RAIN} latitude_deg",
    "p530_12.rain_percent": f"attenuation_db {RAIN} latitude_deg",
    "p530_12.wet_snow_factor": "distance_km tx_altitude_m rx_altitude_m mean_rain_height_m",
    "p838_3.specific_attenuation_db_per_km": (
        "frequency_ghz rain_rate_mm_per_h tilt_deg / elevation_deg"
    ),
    "p530_19.multipath_percent": (
        "fade_depth_db distance_km frequency_ghz tx_altitude_m rx_altitude_m "
        "mean_terrain_altitude_m log_geoclimatic_factor refractivity_rise_n"
    ),
    "p530_19.rain_attenuation_db": f"time_percent {RAIN}",
    "p676_13.specific_attenuation_db_per_km": (
        "frequency_ghz dry_pressure_hpa temperature_k vapour_density_g_per_m3"
    ),
    "p2109_2.entry_loss_db": "frequency_ghz probability_percent building / elevation_deg",
    "p1238_4.path_loss_db": "frequency_mhz distance_m building / floors",
    "p1238_4.wall_coefficients": "frequency_ghz incidence_deg permittivity thickness_m",
    "sa1742.transmit_gain_dbi": (
        "diameter_m wavelength_m truncation_ratio obscuration_ratio / off_axis_rad"
    ),
    "sa1742.transmit_envelope_dbi": ENVELOPE,
    "sa1742.receive_envelope_dbi": ENVELOPE,
    "sa1014_2.free_space_loss_db": "distance_km frequency_ghz",
}
LAST_NUMBERS = {"p530_12": 134, "p530_19": 177, "sa1742": 26, "p1238_4": 20, "p838_3": 5}


@pytest.mark.parametrize(("path", "names"), SIGNATURES.items(), ids=SIGNATURES)
def test_fixed_signatures(path, names):
    module, name = path.split(".")
    parameters = inspect.signature(getattr(getattr(radiospec, module), name)).parameters.values()
    needed, _, optional = (set(part.split()) for part in names.partition("/"))
    assert {p.name for p in parameters if p.default is p.empty} == needed
    assert optional <= {p.name for p in parameters}
    assert {p.kind for p in parameters} == {inspect.Parameter.KEYWORD_ONLY}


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
