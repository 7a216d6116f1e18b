"""The points of the one line in a GPX, KML or KMZ file."""

import re
import zipfile
from typing import IO
from xml.etree import ElementTree

from ..errors import UsageError
from .workbook import LARGEST_UNPACKED

HEADER = ["latitude", "longitude", "altitude (m)"]


def points(name: str, raw: IO[bytes]) -> list[list[str]] | None:
    """A row for each point, or None if the file is of another kind."""
    raw.seek(0)
    try:
        if name.lower().endswith(".kmz"):
            archive = zipfile.ZipFile(raw)
            raw = archive.open(next((n for n in archive.namelist() if n.endswith(".kml")), ".kml"))
        start = raw.read(4096)
        if not re.match(rb"(?s)\W*<(.*<)?(\w+:)?(gpx|kml)\b", start.replace(b"\0", b"")):
            return None
        root = ElementTree.fromstring(start.lstrip() + raw.read(LARGEST_UNPACKED))
    except (ElementTree.ParseError, zipfile.BadZipFile, LookupError, ValueError) as error:
        raise UsageError(f"{name} cannot be read as GPX or KML ({error})") from None
    lines = _gpx(root) if root.tag.endswith("gpx") else _kml(name, root)
    if len(lines := [line for line in lines if line]) != 1:
        raise UsageError(f"{name} has {len(lines)} lines or tracks: save the path alone")
    if not any(height.strip("-0. \n") for _, _, height in lines[0]):
        raise UsageError(f"{name} has no altitudes, or only zeros: export it with the terrain's")
    return lines[0]


def _gpx(root: ElementTree.Element) -> list[list[list[str]]]:
    lines = [line.findall(".//{*}trkpt") for line in root.findall("{*}trk")]
    lines = lines or [line.findall("{*}rtept") for line in root.findall("{*}rte")]
    return [
        [[p.get("lat", ""), p.get("lon", ""), p.findtext("{*}ele", "")] for p in line]
        for line in lines or [root.findall("{*}wpt")]
    ]


def _kml(name: str, root: ElementTree.Element) -> list[list[list[str]]]:
    lines = []
    for line in [*root.findall(".//{*}LineString"), *root.findall(".//{*}Track")]:
        if "relative" in line.findtext("{*}altitudeMode", ""):
            raise UsageError(f"{name} has heights above the ground: export absolute altitudes")
        tuples = re.sub(r"\s*,\s*", ",", line.findtext("{*}coordinates", "")).split()
        found = [text.split(",") for text in tuples]
        found += [(point.text or "").split() for point in line.findall("{*}coord")]
        lines.append([[lat, lon, z] for lon, lat, z, *_ in ([*p, "", "", ""] for p in found)])
    return lines
