import json
import re

import pytest
import rdflib
import shapely

import cimgraph
from cimgraph.api import dataset_of
from cimgraph.conversion.equivalences import Equivalences
from cimgraph.errors import InputError
from cimgraph.linked.alignments.shipped import shipped_table
from cimgraph.linked.geojson import geojson
from cimgraph.rdf.terms import OWL
from tests.linked.joined import GRID, rows, turtle
from tests.support.cimxml import cimxml

IN_SI = """SELECT DISTINCT (?value * ?factor AS ?si) {{ ?q align:attribute cim:{} ; qudt:value ?value ;
    qudt:hasUnit/qudt:conversionMultiplier ?factor }}"""
CIM16 = "http://iec.ch/TC57/2013/CIM-schema-cim16#"


def in_si(model, attribute):
    return {value for (value,) in rows(model, IN_SI.format(attribute))}


def test_units_follow_each_familys_multipliers(data):
    cgmes, iec, feeder = (
        cimgraph.load(data / name / "clean", with_files="qudt")
        for name in ("cgmes3", "iec61970", "cim100-distribution")
    )
    assert max(in_si(cgmes, "BaseVoltage.nominalVoltage")) == 400_000
    assert 80_000 in in_si(cgmes, "Conductor.length") == in_si(iec, "Conductor.length")  # in km and in m
    written = {value for (value,) in rows(feeder, "SELECT ?p { ?load cim:EnergyConsumer.p ?p }")}
    assert written and in_si(feeder, "EnergyConsumer.p") == written
    assert cgmes.query('ASK { ?m cim:IdentifiedObject.name "Tie 400 Aldermoor P" ; qudt:hasUnit unit:MegaW }')


def test_one_attribute_has_two_units_in_two_families(data):
    files = data / "cgmes3/clean/nordheim_EQ.xml", data / "cim100-distribution/clean"
    query = "SELECT DISTINCT ?unit { ?q align:attribute cim:Conductor.length ; qudt:hasUnit ?unit }"
    found = rows(cimgraph.load(*files, with_files="qudt"), query)
    assert {unit.rpartition("/")[2] for (unit,) in found} == {"KiloM", "M"}


def test_kilovolts_in_a_family_of_volts_get_no_unit_until_it_is_stated(shared, write, caplog):
    feeder = shared / "models/distribution/ieee13-cim14"
    assert not in_si(cimgraph.load(feeder, with_files="qudt"), "EnergySource.nominalVoltage")
    assert "prescribes volts" in caplog.text
    caplog.clear()
    own = '[] align:family "iec61968-11" ; <urn:cimgraph:alignment:of#Voltage> <http://qudt.org/vocab/unit/KiloV> .'
    model = cimgraph.load(feeder, with_files=["qudt", write("units.ttl", turtle(own))])
    assert 115_000 in in_si(model, "EnergySource.nominalVoltage") and not caplog.text


def located(system, *points):
    body = '<cim:Location rdf:ID="L"><cim:Location.PowerSystemResources rdf:resource="#S"/>'
    body += '<cim:Location.CoordinateSystem rdf:resource="#C"/>' * bool(system) + "</cim:Location>"
    body += f'<cim:CoordinateSystem rdf:ID="C"><cim:CoordinateSystem.crsUrn>{system}</cim:CoordinateSystem.crsUrn>'
    body += "</cim:CoordinateSystem>"
    for index, point in enumerate(points):
        values = zip(("xPosition", "yPosition", "sequenceNumber", "groupNumber"), point, strict=False)
        body += f'<cim:PositionPoint rdf:ID="P{index}"><cim:PositionPoint.Location rdf:resource="#L"/>'
        body += "".join(f"<cim:PositionPoint.{name}>{value}</cim:PositionPoint.{name}>" for name, value in values)
        body += "</cim:PositionPoint>"
    return cimxml(body)


def wkt_of(model):
    ((literal,),) = rows(model, "SELECT ?wkt { id:S geo:hasGeometry/geo:asWKT ?wkt }")
    system, _, text = literal.partition(" ")
    return system, shapely.from_wkt(text)


@pytest.mark.parametrize(
    ("system", "points", "expected"),
    [
        ("urn:ogc:def:crs:EPSG::4326", [(4.3, 50.8)], "POINT (4.3 50.8)"),
        ("EPSG::4326", [(3, 3, 10), (1, 1, 1), (2, 2, 2)], "LINESTRING (1 1, 2 2, 3 3)"),
        ("WGS 84", [(1, 1, 1, 1), (2, 2, 1, 2)], "MULTIPOINT (1 1, 2 2)"),
        ("CRS84", [(1, 1, 1, 1), (2, 2, 2, 1), (3, 3, 1, 2), (4, 4, 2, 2)], "MULTILINESTRING ((1 1, 2 2), (3 3, 4 4))"),
        (
            "EPSG:4326",
            [(1, 1, 1, 1), (3, 3, 1, 2), (4, 4, 2, 2)],
            "GEOMETRYCOLLECTION (POINT (1 1), LINESTRING (3 3, 4 4))",
        ),
        # The origins that define these systems; the second has its northing as the first axis.
        ("http://www.opengis.net/def/crs/EPSG/0/32632", [(500_000, 0)], "POINT (9 0)"),
        ("urn:ogc:def:crs:EPSG:6.6:3035", [(4_321_000, 3_210_000)], "POINT (10 52)"),
    ],
)
def test_geometries_are_longitude_and_latitude(write, system, points, expected):
    model = cimgraph.load(write("gl.xml", located(system, *points)), with_files="geosparql")
    text, notes = geojson(dataset_of(model))
    assert wkt_of(model) == ("<http://www.opengis.net/def/crs/OGC/1.3/CRS84>", shapely.from_wkt(expected))
    assert shapely.from_geojson(text).geoms[0] == shapely.from_wkt(expected) and not notes


@pytest.mark.parametrize(
    ("system", "point", "reason"),
    [
        ("", (4, 50), "no coordinate system is named"),
        ("OpenDSSLocalBusCoordinates", (4, 50), "not an EPSG coordinate system"),
        ("EPSG:999999", (4, 50), "no conversion"),
        ("EPSG:4326", (50, 120), "out of range"),
    ],
)
def test_other_coordinates_are_never_labelled_wgs84(write, caplog, system, point, reason):
    model = cimgraph.load(write("gl.xml", located(system, point)), with_files="geosparql")
    assert wkt_of(model) == ("<urn:cimgraph:crs:unplaced>", shapely.Point(point))
    assert reason in caplog.text and not model.query("ASK { ?g geo:asGeoJSON ?json }")
    with pytest.raises(InputError, match=reason):
        geojson(dataset_of(model))


def test_a_route_with_an_unreadable_point_is_left_out(write, caplog):
    model = cimgraph.load(write("gl.xml", located("EPSG:4326", (1, 1, 1), ("2,5", 2, 2))), with_files="geosparql")
    assert "not a number" in caplog.text and not model.query("ASK { ?g geo:asWKT ?wkt }")


def test_a_user_can_say_what_a_system_is(write):
    own = write("crs.ttl", turtle('<http://www.opengis.net/def/crs/EPSG/0/32632> align:crsName "" .'))
    model = cimgraph.load(write("gl.xml", located("", (500_000, 0))), with_files=own)
    assert json.loads(geojson(dataset_of(model))[0])["features"][0]["geometry"]["coordinates"] == [9, 0]


def test_entsoes_microgrid_lies_in_the_low_countries(shared):
    features = json.loads(geojson(dataset_of(cimgraph.load(shared / "models/cgmes3/microgrid")))[0])["features"]
    assert [each["properties"]["class"] for each in features] == ["ACLineSegment"] * 12
    assert all(
        shapely.box(2.5, 49.5, 7.3, 53.6).contains(shapely.geometry.shape(each["geometry"])) for each in features
    )


def test_headers_become_a_catalogue(data):
    query = """SELECT ?by ?issued ?time ?profile ?needed {
        ?d a dcat:Dataset, prov:Entity ; dcterms:title "nordheim_GL.xml" ;
        prov:wasAttributedTo ?by ; dcterms:issued ?issued ; dcterms:temporal/dcat:startDate ?time ; dcat:version "1" ;
        dcterms:conformsTo ?profile ; dcterms:requires/dcterms:title ?needed FILTER (isIRI(?by) && isIRI(?profile)) }"""
    assert rows(cimgraph.load(data / "cgmes3/clean", with_files="dcat"), query) == [
        (
            *("http://nordheim.example/planning", "2026-01-13T18:00:00Z", "2026-01-14T10:30:00Z"),
            *("http://iec.ch/TC57/ns/CIM/GeographicalLocation-EU/3.0", "nordheim_EQ.xml"),
        )
    ]


MEASURED = """<cim:Analog rdf:ID="M"><cim:Measurement.PowerSystemResource rdf:resource="#K"/></cim:Analog>
<cim:AnalogValue rdf:ID="V"><cim:AnalogValue.Analog rdf:resource="#M"/>
<cim:AnalogValue.value>12.5</cim:AnalogValue.value>
<cim:MeasurementValue.timeStamp>2026-01-14T10:30:00Z</cim:MeasurementValue.timeStamp>
<cim:MeasurementValue.MeasurementValueSource rdf:resource="#SCADA"/></cim:AnalogValue>"""


def test_measured_values_become_observations(write):
    model = cimgraph.load(write("op.xml", cimxml(MEASURED, cim=CIM16)), with_files="sosa")
    query = """SELECT ?result ?time {
        id:V a sosa:Observation ; sosa:observedProperty id:M ; sosa:hasFeatureOfInterest id:K ;
        sosa:hasSimpleResult ?result ; sosa:resultTime ?time . id:K ssn:hasProperty id:M }"""
    assert rows(model, query) == [(12.5, "2026-01-14T10:30:00Z")]


def test_foreign_terms_are_in_the_lists_that_rdflib_makes_from_the_ontologies(data):
    folder = data.parent / "shapes/alignments"
    text = "".join(path.read_text() for path in folder.glob("*.rq"))
    known = {prefix: getattr(rdflib, prefix.upper()) for prefix in ("dcat", "dcterms", "prov", "sosa", "ssn")}
    used = [(known[prefix], name) for prefix, name in re.findall(rf"\b({'|'.join(known)}):(\w+)", text)]
    graph = cimgraph.load(data / "cgmes3/clean/nordheim_GL.xml", with_files="geosparql").to_rdflib()
    geo = rdflib.namespace.GEO
    used += {(geo, term.fragment) for triple in graph for term in triple if term.startswith(str(geo))}
    assert len(used) > 30
    newer = {(rdflib.DCAT, "version")}  # of DCAT 3; rdflib lists DCAT 2
    assert {(space, name) for space, name in used if name not in space.__annotations__} <= newer


def test_a_construct_query_is_an_alignment_of_your_own(write):
    query = "PREFIX my: <urn:my:> CONSTRUCT { ?s my:opens [ my:named ?n ] } { ?s cim:IdentifiedObject.name ?n }"
    model = cimgraph.load(write("grid.xml", GRID), with_files=write("own.rq", query))
    assert rows(model, "SELECT ?n { id:K my:opens/my:named ?n }") == [("K1",)]


def test_one_query_spans_three_cim_versions(data):
    files = [
        data / "entsoe-profile1/clean/nordheim_EQ.xml",
        data / "cgmes2/clean/estravia_EQ.xml",
        data / "cgmes3/clean/nordheim_EQ.xml",
    ]
    lines = "?line a {0}:ACLineSegment ; {0}:IdentifiedObject.name ?name ; {0}:{1}.x ?x"
    apart = [
        rows(cimgraph.load(file), f"SELECT ?line ?name ?x {{ {lines.format('cim', owner)} }}")
        for file, owner in zip(files, ("Conductor", "ACLineSegment", "ACLineSegment"), strict=True)
    ]
    model = cimgraph.load(*files, with_files="cim-versions")
    for version, owner in ("cim100", "ACLineSegment"), ("cim16", "ACLineSegment"), ("cim14", "Conductor"):
        together = rows(model, f"SELECT ?line ?name ?x {{ {lines.format(version, owner)} }}")
        assert all(apart) and sorted(together) == sorted(row for each in apart for row in each)


def test_restated_facts_use_their_own_versions_literals_and_hierarchy(data):
    model = cimgraph.load(data / "entsoe-profile1/clean/nordheim_EQ.xml", with_files="cim-versions", infer="owl-rl")
    kinds = rows(model, "SELECT DISTINCT ?kind { ?m a cim100:RotatingMachine ; cim100:SynchronousMachine.type ?kind }")
    assert kinds and all(kind.startswith("http://iec.ch/TC57/CIM100#SynchronousMachineKind.") for (kind,) in kinds)
    assert model.query("ASK { ?t cim100:PowerTransformer.PowerTransformerEnd [ a cim14:ConductingEquipment ] }")
    assert not model.query("ASK { ?end a cim100:PowerTransformerEnd, cim100:ConductingEquipment }")


def test_each_curated_rename_joins_two_known_terms():
    curated = shipped_table("cim-versions").table
    generated = Equivalences([])
    assert [each for each in curated if not {each[0], each[2]} <= generated.versions.keys()] == []
    assert [each for each in curated if each[2] in generated.counterparts(each[0])] == []


def test_a_user_can_set_a_term_apart(write):
    own = write("own.ttl", turtle("cim:Switch.normalOpen a align:FalseFriend ."))
    model = cimgraph.load(write("grid.xml", GRID), with_files=["cim-versions", own])
    assert model.query("ASK { id:K a cim16:Breaker FILTER NOT EXISTS { id:K cim16:Switch.normalOpen ?open } }")


def test_the_equivalences_export_as_owl(cli):
    graph = rdflib.Graph().parse(data=cli("vocabulary", "--equivalences").out)
    same = rdflib.URIRef(OWL + "equivalentClass")
    found = set(graph.objects(rdflib.URIRef(CIM16 + "Breaker"), (same | ~same) * "+"))
    assert {each.split("/")[-1] for each in found} == {
        f"{version}#Breaker" for version in ("CIM-schema-cim14", "CIM-schema-cim15", "CIM-schema-cim16", "CIM100")
    }
