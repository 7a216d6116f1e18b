"""What an engineer is told after an everyday slip."""

import pytest

import radiospec
from radiospec import p530_12, p530_19, sa1742

RAIN = {"distance_km": 2.6, "frequency_ghz": 22.5, "rain_rate_mm_per_h": 42, "tilt_deg": 90}
LINK = {
    **RAIN, "distance_km": 20, "tx_altitude_m": 210, "rx_altitude_m": 95,
    "mean_terrain_altitude_m": 60, "log_geoclimatic_factor": -4.9, "refractivity_rise_n": 20,
    "tx_power_dbm": 20, "tx_gain_dbi": 38, "rx_gain_dbi": 38, "rx_threshold_dbm": -72,
}  # fmt: skip


@pytest.mark.parametrize(("module", "more"), [(p530_12, {"latitude_deg": 50}), (p530_19, {})])
def test_a_margin_beyond_the_rain_curve_is_told_of_no_inner_quantity(module, more):
    with pytest.warns(radiospec.NoResultWarning, match="is NaN: the attenuation must be") as told:
        module.rain_percent(attenuation_db=[10, 30, 100], **RAIN, **more)
    assert "exponent" not in str(told[0].message)


def test_a_range_that_holds_in_one_branch_has_its_unit_and_its_own_input():
    with pytest.warns(radiospec.ValidityWarning, match=r"8 to 35 GHz \(.*\) \[frequency_ghz = 6\]"):
        p530_19.link_availability(
            **{**LINK, "frequency_ghz": 6}, antenna_xpd_db=30, carrier_to_interference_db=25
        )


@pytest.mark.parametrize(
    ("slip", "hint"),
    [
        ({"temperature_k": 15}, "not degrees Celsius"),
        ({"dry_pressure_hpa": 101325}, "not Pa"),
        ({"minimum_phase_width_ghz": 28, "minimum_phase_depth_db": 20}, "28 MHz is 0.028"),
    ],
)
def test_a_figure_in_the_data_sheets_unit_is_refused(slip, hint):
    with pytest.raises(ValueError, match=hint):
        p530_19.link_availability(**LINK, **slip)


@pytest.mark.parametrize("wavelength", [0.85, 1.064, 1550])
def test_a_wavelength_in_micrometres_or_nanometres_is_refused(wavelength):
    with pytest.raises(ValueError, match="it is in metres"):
        sa1742.transmit_gain_dbi(
            diameter_m=0.3, wavelength_m=wavelength, truncation_ratio=1.12, obscuration_ratio=0
        )
