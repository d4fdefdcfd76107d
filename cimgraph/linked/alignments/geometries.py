"""Locations as geometries, and those as GeoSPARQL."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from cimgraph.linked.alignments.coordinates import Conversion, Point, UnplacedError, conversion
from cimgraph.linked.alignments.shipped import ALIGN
from cimgraph.linked.warning import warn
from cimgraph.model.dataset import Dataset
from cimgraph.model.merged import MergedModel
from cimgraph.network.reading.numbers import finite_number
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import Row
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import TYPE, XSD, Literal, Term, Triple, text_of
from cimgraph.resources import QUERIES
from cimgraph.sparql.evaluation import select

GEO, SF = "http://www.opengis.net/ont/geosparql#", "http://www.opengis.net/ont/sf#"
_CRS84, _UNPLACED = "http://www.opengis.net/def/crs/OGC/1.3/CRS84", "urn:cimgraph:crs:unplaced"


class Geometry(NamedTuple):
    location: str
    objects: tuple[str, ...]  # those that are there
    runs: list[list[Point]]  # one for each group of points
    unplaced: str  # why the points are as written, and not WGS84

    @property
    def kind(self) -> str:
        lengths = {min(len(run), 2) for run in self.runs}
        simple = "Point" if 1 in lengths else "LineString"
        return "GeometryCollection" if len(lengths) > 1 else simple if len(self.runs) == 1 else f"Multi{simple}"

    def wkt(self) -> str:
        if self.kind == "GeometryCollection":
            return f"GEOMETRYCOLLECTION({', '.join(part.wkt() for part in self._parts())})"
        text = ", ".join("(" + ", ".join(f"{x!r} {y!r}" for x, y in run) + ")" for run in self.runs)
        return self.kind.upper() + (text if len(self.runs) == 1 else f"({text})")

    def geojson(self) -> dict[str, Any]:
        if self.kind == "GeometryCollection":
            return {"type": self.kind, "geometries": [part.geojson() for part in self._parts()]}
        parts = [run[0] if len(run) == 1 else run for run in self.runs]
        return {"type": self.kind, "coordinates": parts[0] if len(parts) == 1 else parts}

    def _parts(self) -> list["Geometry"]:
        return [self._replace(runs=[run]) for run in self.runs]


def geometries(dataset: Dataset, tables: Sequence[Table]) -> tuple[list[Geometry], list[str]]:
    """With notes on the locations that could not be placed. `tables` say what the names of systems stand for."""
    aliases = (pair for table in tables for pair in table.relation(ALIGN + "crsName"))
    placer = _Placer({text_of(name).casefold(): text_of(system) for system, name in aliases})
    found = [each for merged in dataset.merged_models if "cim" in merged.prefixes for each in placer.of(merged)]
    total = len(found) + placer.unreadable
    reasons = Counter(each.unplaced for each in found if each.unplaced)
    reasons["a coordinate is missing or not a number"] = placer.unreadable
    return found, [f"{count} of {total} locations have no WGS84 position: {why}" for why, count in (+reasons).items()]


def geosparql(dataset: Dataset, tables: Sequence[Table]) -> Table:
    found, notes = geometries(dataset, tables)
    for note in notes:
        warn(note)
    return Table.from_triples(triple for each in found for triple in _triples(each))


def _triples(geometry: Geometry) -> Iterator[Triple]:
    node = f"urn:cimgraph:geometry:{geometry.location}"
    for feature in (geometry.location, *geometry.objects):
        yield feature, TYPE, GEO + "Feature"
        yield feature, GEO + "hasGeometry", node
    yield node, TYPE, GEO + "Geometry"
    yield node, TYPE, SF + geometry.kind
    # Without an IRI in front, a reader would take any coordinates for WGS84.
    system = _UNPLACED if geometry.unplaced else _CRS84
    yield node, GEO + "asWKT", Literal(f"<{system}> {geometry.wkt()}", GEO + "wktLiteral")
    if not geometry.unplaced:
        yield node, GEO + "asGeoJSON", Literal(json.dumps(geometry.geojson()), GEO + "geoJSONLiteral")


class _Placer:
    def __init__(self, aliases: dict[str, str]) -> None:
        self._aliases = aliases
        self._conversions: dict[str, Conversion | str] = {}
        self.unreadable = 0

    def of(self, merged: MergedModel) -> Iterator[Geometry]:
        graph = Graph((document.table for document in merged.documents), merged.prefixes)
        objects, systems = (Relation.of(_rows(graph, name)) for name in ("located", "systems"))
        points: dict[str, list[Row]] = {}
        for location, *point in _rows(graph, "points"):
            points.setdefault(location, []).append(tuple(point))
        for location, rows in sorted(points.items()):
            if runs := _runs(rows):
                there = tuple(sorted(map(text_of, objects[location])))
                yield self._placed(Geometry(location, there, runs, ""), systems[location])
            else:
                self.unreadable += 1

    def _placed(self, geometry: Geometry, systems: Iterable[Term]) -> Geometry:
        names = {text_of(system).strip() for system in systems} or {""}
        if len(names) > 1:
            return geometry._replace(unplaced="several coordinate systems are named")
        convert = self._conversion(names.pop())
        if isinstance(convert, str):
            return geometry._replace(unplaced=convert)
        try:
            return geometry._replace(runs=list(map(convert, geometry.runs)))
        except UnplacedError as reason:
            return geometry._replace(unplaced=str(reason))

    def _conversion(self, name: str) -> Conversion | str:
        if name not in self._conversions:
            try:
                self._conversions[name] = conversion(self._aliases.get(name.casefold(), name))
            except UnplacedError as reason:
                self._conversions[name] = str(reason)
        return self._conversions[name]


def _rows(graph: Graph, query: str) -> list[Any]:
    return select(graph, (QUERIES / "derive" / "linked" / f"{query}.rq").read_text(encoding="utf-8"))


def _runs(rows: list[Row]) -> list[list[Point]]:
    """Empty if a point cannot be read, since a route without it would be another route."""
    groups: dict[float, list[Point]] = {}
    for _, group, _, *written in sorted(rows, key=lambda row: (_number(row[1]) or 0, _number(row[2]) or 0, row[0])):
        x, y = map(_number, written)
        if x is None or y is None:
            return []
        groups.setdefault(_number(group) or 0, []).append((x, y))
    return list(groups.values())


def _number(term: Term | None) -> float | None:
    return finite_number(Literal(text_of(term or "").strip(), XSD + "double"))
