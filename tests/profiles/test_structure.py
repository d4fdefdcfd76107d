from dataclasses import replace

import pytest
import rdflib
from rdflib import RDF, RDFS, URIRef

from cimgraph.profiles.families import family
from cimgraph.profiles.spelling import near_term
from cimgraph.profiles.structure import STRUCTURAL_RULES, document_shapes, header_shapes, model_shapes, portable_shapes
from cimgraph.profiles.structure.values import HOLLOW_VALUES
from cimgraph.profiles.vocabulary_file import parse

CGMES2, CGMES3 = family("cgmes2"), family("cgmes3")
NAMED = ':IdentifiedObject.name "n"'
BASE = f"x:a a :BaseVoltage; {NAMED}"
VOLTAGE = f'{BASE}; :BaseVoltage.nominalVoltage "400"'
TERMINAL = f"x:a a :Terminal; {NAMED}; :Terminal.ConductingEquipment x:b"
LOAD = f"x:a a :EnergyConsumer; {NAMED}"
REGION = f"x:a a :SubGeographicalRegion; {NAMED}"

# Profiles, data, and the one finding on x:a with a part of its message (None: no finding).
DOCUMENT_CASES = [
    ("EQ", VOLTAGE, None, ""),
    ("EQ", BASE, "required-value", "nominalVoltage is required"),
    ("EQ", f'{BASE}; :BaseVoltage.nominalVoltage "NaN"', "non-finite-value", "a finite number"),
    ("EQ", 'x:a a :GeographicalRegion; :IdentifiedObject.name ""', "empty-value", "name is empty"),
    ("EQ", TERMINAL, None, ""),
    ("EQ OP", TERMINAL, "required-value", "Terminal.ConnectivityNode"),
    ("SSH", 'x:a a :Breaker; :Switch.open "true"', None, ""),
    ("SSH", "x:a a :Breaker", "required-value", "Switch.open"),
    ("EQ", f'{VOLTAGE}, "380"', "repeated-value", "at most 1 value"),
    ("EQ", f'{BASE}; :BaseVoltage.nominalVoltage "4,5"', "datatype", "a number such as 1.5 or 2E-3, in kV"),
    ("EQ", f"{BASE}; :BaseVoltage.nominalVoltage x:b", "datatype", "a number"),
    ("EQ", f"{VOLTAGE}; :IdentifiedObject.description x:b", "datatype", "must be text"),
    ("EQ", f'{REGION}; :SubGeographicalRegion.Region "b"', "datatype", "must be a reference"),
    ("EQ", f"{TERMINAL}; :Terminal.phases :PhaseCode.ABC", None, ""),
    ("EQ", f"{TERMINAL}; :Terminal.phases :UnitSymbol.Hz", "enumeration", "PhaseCode"),
    ("EQ", f'{TERMINAL}; :Terminal.phases "ABC"', "enumeration", "PhaseCode"),
    ("EQ", f"{TERMINAL}; :Terminal.phases :PhaseCode.abc", "enumeration", "Did you mean PhaseCode.ABC?"),
    ("EQ", f'x:a a :Conductor; {NAMED}; :ACLineSegment.r "1"', "abstract-class", "ACLineSegment"),
    ("EQ", f"x:a a :ConductingEquipment; {NAMED}. x:b a :Junction; {NAMED}", "abstract-class", "such as"),
    ("EQ", f'x:a a :Braeker; {NAMED}; :Switch.normalOpen "true"', "unknown-class", "Did you mean Breaker?"),
    (
        "EQ",
        "x:a a <http://iec.ch/TC57/2012/CIM-schema-cim16#Breaker>",
        "unknown-class",
        "namespace http://iec.ch/TC57/2013",
    ),
    ("EQ", f'{VOLTAGE}; x:BaseVoltage.colour "red". x:b a x:Thing; {NAMED}', None, ""),
    ("EQ", f'{BASE}; :BaseVoltage.nominalVoltge "4"', "unknown-property", "Did you mean BaseVoltage.nominalVoltage?"),
    ("EQ", f'{VOLTAGE}; :IdentifiedObject.shortName "s"', "unknown-property", "namespace http://entsoe.eu"),
    ("EQ", f'{VOLTAGE}; :ACLineSegment.r "1"', "unknown-property", "belongs to ACLineSegment, not to BaseVoltage"),
    ("SSH", 'x:a a :Breaker; :Breaker.open "true"', "unknown-property", "Did you mean Switch.open?"),
    (
        "EQ",
        f"{LOAD}; :ConformLoad.LoadGroup x:g. x:b a :ConformLoad; {NAMED}; :ConformLoad.LoadGroup x:g",
        "unknown-property",
        "not to EnergyConsumer",
    ),
    (
        "EQ",
        f"x:b a :SubGeographicalRegion; {NAMED}. x:a a :GeographicalRegion; {NAMED}; :GeographicalRegion.Regions x:b",
        "association-direction",
        "expected SubGeographicalRegion.Region",
    ),
    ("EQ", f'{LOAD}; :EnergyConsumer.p "1"', "outside-profile", "belongs to profile SSH, but this document is EQ"),
    ("DY", "x:a a :ConformLoad; :EnergyConsumer.LoadDynamics x:b", None, ""),
    ("EQ SSH", f'{LOAD}; :EnergyConsumer.p "1"; :EnergyConsumer.q "1"', None, ""),
    ("EQ", f"x:a a :Bay; {NAMED}; :Bay.VoltageLevel x:b", "outside-profile", "Class Bay belongs to profile OP"),
    (
        "SV",
        '[] a :SvVoltage; :SvVoltage.v "1"; :SvVoltage.angle "0"; :SvVoltage.TopologicalNode x:a. ' * 2 + "x:c a x:C",
        "inverse-cardinality",
        "at most 1 reference",
    ),
]
UNIT = "x:m a :SynchronousMachine; :RotatingMachine.GeneratingUnit x:a"
FLOW = ":SvPowerFlow.Terminal x:a"
MODEL_CASES = [
    ("EQ", f"{TERMINAL}. x:b a :Breaker", None, ""),
    ("EQ", TERMINAL, "dangling-reference", "no document defines"),
    ("EQ", f"{TERMINAL}. x:b a :Substation", "reference-class", "of class ConductingEquipment"),
    ("EQ", f"{TERMINAL}. x:b a :Braeker", None, ""),
    ("EQ", f"{TERMINAL}. x:b a x:VendorBreaker", None, ""),
    ("EQ", 'x:a a :Terminal; :Terminal.ConductingEquipment "b"', None, ""),
    ("SV", "x:a a :SvPowerFlow; :SvPowerFlow.Terminal x:t", "dangling-reference", "Terminal"),
    ("EQ SV", "x:a a :SvPowerFlow; :SvPowerFlow.Terminal x:t", "dangling-reference", "Terminal"),
    ("EQ", f"x:a a :HydroGeneratingUnit. {UNIT}", None, ""),
    ("EQ", "x:a a :HydroGeneratingUnit", "inverse-cardinality", "at least 1 reference"),
    ("SSH", "x:a a :HydroGeneratingUnit", None, ""),
    ("EQ SV", f"x:a a :Terminal. x:f {FLOW}. x:g {FLOW}", "inverse-cardinality", "at most 1 reference"),
    ("SV", "x:a a :TopologicalNode. x:v :SvVoltage.TopologicalNode x:a. x:w :SvVoltage.TopologicalNode x:a", None, ""),
    ("EQ SSH", 'x:a a :Breaker, :Switch; :Switch.open "true"', None, ""),
    ("EQ SSH", 'x:a a :Breaker, :EnergyConsumer; :EnergyConsumer.p "1"', "conflicting-class", "Breaker and EnergyCon"),
]
HEADER = """x:a a md:FullModel; md:Model.description "d"; md:Model.modelingAuthoritySet "urn:a"; md:Model.version "1";
    md:Model.profile "urn:p", "urn:q"; md:Model.scenarioTime "2030-01-01T00:00:00Z"; md:Model.DependentOn x:b"""


@pytest.fixture
def check(graph_of, judge):
    def run(shapes, family, profiles, turtle, *, hollow=False):
        data = graph_of(family, turtle + " .")
        used, values = {}, {}
        for subject, predicate, value in data:
            for class_ in list(data.objects(subject, RDF.type)) or [""]:
                used.setdefault(str(class_), set()).add(str(predicate))
            if isinstance(value, URIRef) or (hollow and str(value) in HOLLOW_VALUES):
                values.setdefault(str(predicate), set()).add(str(value))
        for iri in used:
            for member in (iri, *family.vocabulary.ancestors(iri)):
                for parent in family.vocabulary.ancestors(member)[:1]:
                    data.add((URIRef(member), RDFS.subClassOf, URIRef(parent)))
        if shapes is header_shapes:
            return judge(data, shapes(family, used))
        combinations = [set(map(str, data.objects(subject, RDF.type))) for subject in data.subjects(RDF.type)]
        options = {"values": values} if shapes is document_shapes else {"combinations": combinations}
        return judge(data, shapes(family, profiles.split(), used, **options))

    return run


def assert_only(findings, rule, part=""):
    assert [finding[:2] for finding in findings] == ([(rule, "a")] if rule else [])
    assert all(part in message for _, _, message in findings)


@pytest.mark.parametrize(("profiles", "turtle", "rule", "part"), DOCUMENT_CASES)
def test_document(check, profiles, turtle, rule, part):
    assert_only(check(document_shapes, CGMES2, profiles, turtle, hollow=True), rule, part)


@pytest.mark.parametrize(("profiles", "turtle", "rule", "part"), MODEL_CASES)
def test_model(check, profiles, turtle, rule, part):
    assert_only(check(model_shapes, CGMES2, profiles, turtle), rule, part)


def test_every_rule_has_a_case():
    assert {case[2] for case in DOCUMENT_CASES + MODEL_CASES} - {None} == {rule.id for rule in STRUCTURAL_RULES}


@pytest.mark.parametrize(
    ("rest", "rule"),
    [
        ('; md:Model.created "2030-01-01T00:00:00"', None),
        ("", "required-value"),
        ('; md:Model.created "2030-01-01"', "datatype"),
        ('; md:Model.craeted "2030-01-01T00:00:00"', "unknown-property"),
    ],
)
def test_header(check, rest, rule):
    assert_only(check(header_shapes, CGMES3, "", HEADER + rest), rule)


def test_an_optional_header_requires_nothing(check):
    assert check(header_shapes, replace(CGMES3, header_required=False), "", HEADER) == []


@pytest.mark.parametrize(
    ("datatype", "legal", "illegal"),
    [
        (
            "float",
            ["1", "-1.", "+.5", "1e-3", " 2.5E+10 ", "-INF"],
            ["", "inf", "1_0", "1e", ".", "1 2", "0x1", "1\\n2"],
        ),
        ("decimal", ["1.50"], ["1e3"]),
        ("integer", ["007", "-3"], ["1.0", ""]),
        ("boolean", ["true", "0"], ["True", "yes", "truefalse"]),
        (
            "dateTime",
            ["2024-02-29T23:59:59.5+01:00", "2000-02-29T24:00:00"],
            ["2023-02-29T00:00:00", "1900-02-29T00:00:00", "2024-04-31T00:00:00", "2024-01-01T10:00Z", "2024-01-01"],
        ),
        ("date", ["2024-12-31"], ["2024-13-01"]),
        ("time", ["08:30:00Z"], ["8:30"]),
        ("gMonthDay", ["--02-29", "12-31"], ["--02-30"]),
        ("duration", ["PT15M", "-P1Y2DT0.5S"], ["P", "P1DT", "15M"]),
    ],
)
def test_written_forms_are_those_of_xml_schema(check, datatype, legal, illegal):
    extended = CGMES2.extended(
        parse(f"prefix x http://example.org/x#\nclass x:C concrete\nattribute x:v 0..n xsd:{datatype}")
    )
    turtle = ". ".join(f'x:n{number} x:v "{text}"' for number, text in enumerate(illegal + legal))
    findings = check(document_shapes, extended, "EQ", turtle)
    assert [finding[:2] for finding in findings] == [("datatype", f"n{number}") for number in range(len(illegal))]


@pytest.mark.parametrize("class_", ["Equipment", "ACLineSegment"])
def test_ssh_may_describe_any_equipment(check, class_):
    assert check(document_shapes, CGMES3, "SSH", f'x:a a :{class_}; :Equipment.inService "true"') == []
    assert_only(check(document_shapes, CGMES3, "SSH", f"x:a a :{class_}"), "required-value", "inService")


@pytest.mark.parametrize(("text", "rule"), [("1E3", None), ("NaN", "datatype"), ("-INF", "datatype")])
def test_cgmes3_numbers_are_finite(check, text, rule):
    assert_only(check(document_shapes, CGMES3, "SSH", f'x:a a :CurrentLimit; :CurrentLimit.value "{text}"'), rule)


@pytest.mark.parametrize(
    ("written", "meant"),
    [("bhc", "bch"), ("bh", "bch"), ("rr", "r"), ("X", "x"), ("lenght", "length"), ("z", ""), ("colour", "")],
)
def test_hints_for_short_names(written, meant):
    cim = CGMES2.namespaces["cim"]
    candidates = [end.iri for end in CGMES2.vocabulary.properties_of(cim + "ACLineSegment")]
    assert near_term(f"{cim}ACLineSegment.{written}", candidates).rpartition(".")[2] == meant


def test_only_a_boundary_node_may_lack_terminals(check):
    node = "x:a a :TopologicalNode. x:c a :ConnectivityNode; :ConnectivityNode.TopologicalNode x:a"
    assert_only(check(model_shapes, CGMES3, "EQ TP", node), "inverse-cardinality")
    assert check(model_shapes, CGMES3, "EQ TP", f"{node}. x:p eu:BoundaryPoint.ConnectivityNode x:c") == []


def test_an_open_family_allows_terms_of_other_profiles(check):
    assert check(document_shapes, replace(CGMES2, open=True), "EQ", f'{LOAD}; :EnergyConsumer.p "1"') == []


@pytest.mark.parametrize(("turtle", "rule"), [(BASE, "required-value"), (f'{VOLTAGE}, "1"', "repeated-value")])
def test_a_merged_profile_is_counted_on_the_model(check, turtle, rule):
    merged = replace(CGMES2, profiles={"EQ": replace(CGMES2.profiles["EQ"], merged=True)})
    assert check(document_shapes, merged, "EQ", turtle) == []
    assert_only(check(model_shapes, merged, "EQ", turtle), rule)


EXTENSION = """prefix cim http://iec.ch/TC57/2013/CIM-schema-cim16#
prefix x http://example.org/x#
class BaseVoltage
  attribute x:BaseVoltage.highest 1..1 Voltage
class x:Tap concrete extends Junction
"""


@pytest.mark.parametrize(
    ("shapes", "turtle", "rule"),
    [
        (document_shapes, f'{VOLTAGE}; x:BaseVoltage.highest "420". x:b a x:Tap; {NAMED}', None),
        (document_shapes, f'{VOLTAGE}; x:BaseVoltage.highest "high"', "datatype"),
        (document_shapes, f'{VOLTAGE}; x:BaseVoltage.higest "420"', "unknown-property"),
        (document_shapes, "x:a a x:Tap", "required-value"),
        (model_shapes, VOLTAGE, "required-value"),
    ],
)
def test_extension(check, shapes, turtle, rule):
    assert_only(check(shapes, CGMES2.extended(parse(EXTENSION)), "EQ", turtle), rule)


def test_portable_shapes_need_neither_hierarchy_nor_datatypes(graph_of, judge):
    shapes = portable_shapes(CGMES2, "SV")
    turtle = """x:ok a :SvPowerFlow; :SvPowerFlow.p "1"; :SvPowerFlow.q "2"; :SvPowerFlow.Terminal x:t; x:own "1".
        x:bad a :SvPowerFlow; :SvPowerFlow.p "one"; :SvPowerFlow.r "2"; :SvPowerFlow.Terminal x:b.
        x:s a :SvStatus; :SvStatus.inService "true"; :SvStatus.ConductingEquipment x:b.
        x:lost a :SvStatus; :SvStatus.inService "true"; :SvStatus.ConductingEquipment x:nothing.
        x:typo a :SvVoltag. x:abstract a :ACDCConverter. x:foreign a x:Thing. x:t a :Terminal. x:b a :Breaker."""
    data = graph_of(CGMES2, turtle)
    assert [finding[:2] for finding in judge(data, shapes["cgmes2-SV-document.ttl"])] == [
        ("abstract-class", "abstract"),
        ("datatype", "bad"),
        ("outside-profile", "b"),
        ("outside-profile", "t"),
        ("required-value", "bad"),
        ("unknown-class", "typo"),
        ("unknown-property", "bad"),
    ]
    assert [finding[:2] for finding in judge(data, shapes["cgmes2-SV-model.ttl"])] == [
        ("dangling-reference", "lost"),
        ("reference-class", "bad"),
    ]


@pytest.mark.parametrize("profile", ["SSH", "GL"])
def test_portable_shapes_pass_a_conformity_model_read_as_plain_rdf(shared, judge, profile):
    path = max((shared / "models/cgmes3/microgrid").glob(f"*_{profile}_001.xml"))
    data = rdflib.Graph().parse(path, format="xml")
    assert len(data) > 100
    assert judge(data, portable_shapes(CGMES3, profile)[f"cgmes3-{profile}-document.ttl"]) == []
    assert judge(data, portable_shapes(CGMES3, "header")["cgmes3-header.ttl"]) == []
