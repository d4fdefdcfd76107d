"""GL: a point for each substation and a route for each line, with longitude as x and latitude as y."""

from .document import Document, Ref
from .network import Authority, LineSegment, Network, Node


def write(document: Document, network: Network, authority: Authority) -> None:
    wgs84 = {"CoordinateSystem.crsUrn": "urn:ogc:def:crs:EPSG::4326"}
    system = document.define("CoordinateSystem", "WGS84", wgs84, key=f"{authority.name} WGS84")
    routes = {place.name: [(place.longitude, place.latitude)] for place in network.substations(authority)}
    for segment in network.all(LineSegment, authority):
        routes[segment.name] = [_position(network, node) for node in segment.nodes]
    for name, points in routes.items():
        properties = {"Location.CoordinateSystem": system, "Location.PowerSystemResources": Ref(name)}
        location = document.define("Location", f"{name} location", properties)
        for number, (longitude, latitude) in enumerate(points, 1):
            point = {
                "PositionPoint.Location": location,
                "PositionPoint.sequenceNumber": number,
                "PositionPoint.xPosition": round(longitude, 4),
                "PositionPoint.yPosition": round(latitude, 4),
            }
            document.define_unnamed("PositionPoint", f"{name} point {number}", point)


def _position(network: Network, node: Node) -> tuple[float, float]:
    if not node.on_boundary:
        return node.container.substation.longitude, node.container.substation.latitude
    first, second = (segment for segment in network.all(LineSegment) if node in segment.nodes)
    share = first.length / (first.length + second.length)
    (x1, y1), (x2, y2) = _position(network, first.nodes[0]), _position(network, second.nodes[0])
    return x1 + share * (x2 - x1), y1 + share * (y2 - y1)
