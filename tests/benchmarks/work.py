"""The work items, and the inputs that they are timed on."""

import dataclasses
import functools
import importlib
import math

import numpy as np

LAYERS = 5
LINK = {
    "distance_km": (10, 60), "frequency_ghz": (4, 18), "tx_altitude_m": (100, 400),
    "rx_altitude_m": (100, 400), "refractivity_gradient_n_per_km": (-450, -150),
    "terrain_roughness_m": (20, 200),
}  # fmt: skip
RAIN = {"rain_rate_mm_per_h": (10, 120), "tilt_deg": (0, 90)}
TELESCOPE = {"diameter_m": (0.2, 0.5), "wavelength_m": (0.85e-6, 1.55e-6)}
LOSS = (-3, -0.5)


@dataclasses.dataclass(frozen=True)
class Work:
    """`ranges` has the inputs in the peers' order. Wide ones are drawn on a log scale."""

    name: str
    path: str
    ranges: dict
    fixed: dict = dataclasses.field(default_factory=dict)
    layered: tuple = ()

    @functools.cached_property
    def function(self):
        module, name = self.path.split(".")
        return getattr(importlib.import_module(f"radiospec.{module}"), name)

    def inputs(self, size, shape="arrays", seed=0):
        """Every input an array; the first one swept; or the first two on a grid."""
        rng, side = np.random.default_rng(seed), math.isqrt(size)
        leading = {"arrays": [(size,)] * 99, "swept": [(size,)], "grid": [(side, 1), (side,)]}
        shapes = iter(leading.get(shape, []))
        values = {}
        for name, (low, high) in self.ranges.items():
            extent = next(shapes, ()) + (LAYERS,) * (name in self.layered)
            if isinstance(low, complex):
                value = rng.uniform(low.real, high.real, extent) + 1j * rng.uniform(
                    high.imag, low.imag, extent
                )
            elif low > 0 and high >= 100 * low:
                value = np.exp(rng.uniform(math.log(low), math.log(high), extent))
            else:
                value = rng.uniform(low, high, extent)
            values[name] = value if extent and shape != "scalar" else np.asarray(value).tolist()
        return values


WORK = [
    Work("multipath", "p530_12.multipath_percent", {"fade_depth_db": (0, 50), **LINK}),
    Work(
        "multipath_inverse", "p530_12.multipath_fade_depth_db", {"time_percent": (1e-5, 10), **LINK}
    ),
    Work(
        "rain",
        "p530_12.rain_attenuation_db",
        {
            "time_percent": (0.001, 1),
            "distance_km": (1, 60),
            "frequency_ghz": (6, 40),
            **RAIN,
            "latitude_deg": (-60, 60),
        },
    ),
    Work(
        "wet_snow",
        "p530_12.wet_snow_factor",
        {
            "distance_km": (1, 60),
            "tx_altitude_m": (0, 2000),
            "rx_altitude_m": (0, 2000),
            "mean_rain_height_m": (500, 4500),
        },
    ),
    Work(
        "availability",
        "p530_12.link_availability",
        {
            **LINK,
            "frequency_ghz": (8, 18),
            "latitude_deg": (-60, 60),
            **RAIN,
            "tx_power_dbm": (20, 30),
            "tx_gain_dbi": (36, 44),
            "rx_gain_dbi": (36, 44),
            "rx_threshold_dbm": (-80, -68),
            "minimum_phase_width_ghz": (0.02, 0.04),
            "minimum_phase_depth_db": (12, 25),
            "antenna_xpd_db": (28, 40),
            "carrier_to_interference_db": (15, 25),
        },
    ),
    Work(
        "gases",
        "p676_13.specific_attenuation_db_per_km",
        {
            "frequency_ghz": (1, 350),
            "dry_pressure_hpa": (600, 1030),
            "temperature_k": (250, 310),
            "vapour_density_g_per_m3": (1, 20),
        },
    ),
    Work(
        "wall",
        "p1238_4.wall_coefficients",
        {
            "frequency_ghz": (1, 30),
            "incidence_deg": (0, 85),
            "permittivity": (2 - 0.01j, 7 - 0.8j),
            "thickness_m": (0.005, 0.1),
        },
        layered=("permittivity", "thickness_m"),
    ),
    Work(
        "gain",
        "sa1742.transmit_gain_dbi",
        {
            **TELESCOPE,
            "truncation_ratio": (1, 1.3),
            "obscuration_ratio": (0.1, 0.3),
            "off_axis_rad": (1e-7, 1e-1),
        },
    ),
    Work(
        "envelope",
        "sa1742.transmit_envelope_dbi",
        {
            "off_axis_deg": (1e-5, 10),
            **TELESCOPE,
            "obscuration_ratio": (0.1, 0.3),
            "field_stop_deg": (0.5, 2),
        },
    ),
    Work(
        "optical_budget",
        "sa1742.link_budget",
        {
            "tx_power_w": (1, 10),
            "wavelength_m": (1.05e-6, 1.07e-6),
            "distance_km": (7e7, 4e8),
            "tx_diameter_m": (0.2, 0.5),
            "rx_diameter_m": (1, 10),
            "rx_obscuration_ratio": (0.1, 0.3),
            "tx_loss_db": LOSS,
            "rx_loss_db": LOSS,
            "pointing_loss_db": LOSS,
            "atmospheric_loss_db": LOSS,
            "field_of_view_rad": (1e-5, 5e-5),
            "filter_width_um": (1e-4, 1e-3),
            "slot_time_s": (1e-9, 4e-9),
        },
        fixed={"sky": "normal_day", "planet": "mars", "slots_per_word": 256},
    ),
    Work(
        "radio_budget",
        "sa1014_2.link_budget",
        {
            "distance_km": (1e8, 5e9),
            "frequency_ghz": (2, 35),
            "tx_power_dbw": (10, 20),
            "tx_gain_dbi": (36, 60),
            "rx_gain_dbi": (62, 84),
            "noise_temperature_k": (20, 80),
            "bit_rate_bit_per_s": (1e2, 1e6),
            "required_eb_n0_db": (1, 5),
            "tx_loss_db": (0, 1),
            "atmospheric_loss_db": (0, 0.1),
            "data_share_db": (-1, -0.3),
            "carrier_share_db": (-20, -13),
            "carrier_bandwidth_hz": (1, 30),
            "required_carrier_snr_db": (10, 20),
        },
    ),
]
