"""From a CIM coordinate system to longitude and latitude in WGS84."""

import re
from collections.abc import Callable, Sequence
from math import isfinite
from typing import TypeAlias

Point: TypeAlias = tuple[float, float]
Conversion: TypeAlias = Callable[[Sequence[Point]], list[Point]]

_EPSG = re.compile(
    r"(?:urn:(?:x-)?ogc:def:(?:crs|uom):|https?://www\.opengis\.net/def/crs/)?EPSG[:/](?:[\d.]*[:/])?(\d{1,9})", re.I
)
_CRS84 = re.compile(
    r"(?:urn:ogc:def:crs:|https?://www\.opengis\.net/def/crs/)?(?:OGC[:/](?:[\d.]*[:/])?)?CRS:?84", re.I
)
_WGS84_CODES = (4326, 4979)


class UnplacedError(Exception):
    """Says why positions have no known place on Earth."""


def conversion(system: str) -> Conversion:
    """In CIM, x is the longitude or easting, whatever order of axes the system defines."""
    code = _EPSG.fullmatch(system)
    if _CRS84.fullmatch(system) or (code and int(code[1]) in _WGS84_CODES):
        return _on_earth
    if not code:
        raise UnplacedError(
            f"{system!r} is not an EPSG coordinate system" if system else "no coordinate system is named"
        )
    try:
        import pyproj
    except ImportError:
        raise UnplacedError(f"converting EPSG:{code[1]} needs pyproj: run `pip install pyproj`") from None
    pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]
    try:
        source = pyproj.CRS.from_epsg(code[1])
        if not (source.is_projected or source.is_geographic):
            raise UnplacedError(f"EPSG:{code[1]} is not a system of map coordinates")
        transformer = pyproj.Transformer.from_crs(source, "OGC:CRS84", always_xy=True, allow_ballpark=False)
    except pyproj.exceptions.ProjError:
        raise UnplacedError(f"no conversion from EPSG:{code[1]} to WGS84 is known") from None
    # Eight decimals are a millimetre.
    return lambda points: _on_earth([(round(x, 8), round(y, 8)) for x, y in transformer.itransform(points)])


def _on_earth(points: Sequence[Point]) -> list[Point]:
    if not all(isfinite(x) and abs(x) <= 180 and abs(y) <= 90 for x, y in points):
        raise UnplacedError("the positions are out of range for their coordinate system")
    return list(points)
