"""Stand-ins for ITU's maps, which may not be shipped: smooth fields with a known value anywhere."""

import io
import zipfile
from pathlib import Path
from typing import NamedTuple

import numpy as np

from radiospec_codegen.reference.functions import NoResult


class MadeUp(NamedTuple):
    """The layout is typed from the Recommendations, not taken from the declarations."""

    name: str
    file: str
    first_latitude: int
    first_longitude: int
    step: float
    middle: float
    scale: float

    def at(self, latitude, longitude):
        """Bilinear in each cell, and different at mirrored latitudes and longitudes."""
        east = np.interp(np.mod(longitude, 360), [0, 90, 180, 270, 360], [0, 1, 0.5, -0.7, 0])
        north = np.asarray(latitude) / 90
        return self.middle + self.scale * (0.5 * north + 0.3 * east + 0.2 * north * east)

    def nodes(self):
        count = round(180 / self.step)
        latitudes = np.linspace(self.first_latitude, -self.first_latitude, count + 1)
        longitudes = self.first_longitude + np.linspace(0, 360, 2 * count + 1)
        return self.at(latitudes[:, None], longitudes)


RAIN = MadeUp("p837_r001", "R001.TXT", -90, -180, 0.125, 50, 40)
ISOTHERM = MadeUp("p839_h0", "h0.txt", 90, 0, 1.5, 3, 2)
FINE_GRADIENT = MadeUp("p453_dn1", "DN65m_01d00_v1.txt", 90, 0, 0.75, -300, 100)
COARSE_GRADIENT = MadeUp("p453_10_dn1", "dndz_01.txt", 90, 0, 1.5, -500, 100)
LOG_K = MadeUp("p530_log_k", "LogK.csv", 90, -180, 0.25, -5, 1)
RISE = MadeUp("p530_dn75", "dN75.csv", 90, -180, 0.25, 20, 15)
ALL = [RAIN, ISOTHERM, FINE_GRADIENT, COARSE_GRADIENT, LOG_K, RISE]
READERS = {
    "p837_8.mapped_rain_rate_mm_per_h": RAIN.at,
    "p839_4.mapped_isotherm_height_km": ISOTHERM.at,
    "p839_4.mapped_rain_height_m": lambda *at: 1000 * ISOTHERM.at(*at) + 360,
    "p453_14.mapped_refractivity_gradient_n_per_km": FINE_GRADIENT.at,
    "p453_10.mapped_refractivity_gradient_n_per_km": COARSE_GRADIENT.at,
    "p530_19.mapped_log_geoclimatic_factor": LOG_K.at,
    "p530_19.mapped_geoclimatic_factor": lambda *at: 10 ** LOG_K.at(*at),
    "p530_19.mapped_refractivity_rise_n": RISE.at,
}
"""What each function that reads a map gives on these."""
TOY_NODES = np.array([[1, 2, 4, 7], [2.5, 3, 6, 8], [3, 5, 6.5, 9.5]])
"""The grid `levels` of the toy equations. It rises along its rows and its columns."""


def node(name, row, column):
    """The value at a node of any of these maps, for the reference."""
    if name == "levels":
        if not (0 <= row < 3 and 0 <= column < 4):
            raise NoResult("the node is beyond the grid")
        return float(TOY_NODES[row, column])
    item = next(item for item in ALL if item.name == name)
    latitude = item.first_latitude * (1 - row * item.step / 90)
    return float(item.at(latitude, item.first_longitude + column * item.step))


def put(folder, name, values):
    """Store a map as docs/maps.md describes, without the command."""
    path = Path(folder) / "maps" / "v1" / f"{name}.npy"
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        np.save(file, np.asarray(values, "<f8"))
        file.write(b'{"format": 1}\n')
    return path


def put_all(folder):
    for item in ALL:
        put(folder, item.name, item.nodes())
    put(folder, "levels", TOY_NODES)
    return str(folder)


def text(values, separator="\t", newline="\r\n"):
    return "".join(separator.join(f"{x:.3f}" for x in row) + newline for row in values.tolist())


def zipped(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()
