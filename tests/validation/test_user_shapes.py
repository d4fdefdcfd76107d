import pytest

import cimgraph
from cimgraph.shacl import engine
from tests.support.editing import Copy, put

PREFIXES = """PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX cim: <http://iec.ch/TC57/CIM100#> PREFIX : <urn:mine#>
PREFIX owl: <http://www.w3.org/2002/07/owl#> PREFIX cg: <urn:cimgraph:rule#> PREFIX setting: <urn:cimgraph:setting#>
"""
OPEN_SWITCHES = 4  # data/README.md
BOTH_ENGINES = pytest.mark.parametrize("engine_name", ["screened", "exhaustive"])


@pytest.fixture
def validate(data, tmp_path):
    def run(turtle, *edits, **options):
        (tmp_path / "mine.ttl").write_text(PREFIXES + turtle)
        return Copy(data / "cgmes3" / "clean", *edits).model().validate(shapes=tmp_path, builtin=False, **options)

    return run


def sparql(query, target="sh:targetClass cim:Switch", message="found"):
    return f'{target} ; sh:sparql [ sh:message "{message}" ; sh:select """{query}""" ] .'


@BOTH_ENGINES
@pytest.mark.parametrize(
    "shape",
    [
        "sh:targetClass cim:Switch ; sh:property [ sh:path cim:Switch.open ; sh:in (false) ] .",
        "a sh:NodeShape ; sh:target [ sh:select 'SELECT ?this { ?this cim:Switch.open true }' ] ; sh:class cim:Bay .",
        sparql("SELECT $this { $this cim:Switch.open true ; cim:Equipment.inService ?any }"),
        sparql("SELECT ?value { $this cim:Switch.open ?value FILTER(?value) }"),
        sparql("SELECT $this { FILTER EXISTS { $this cim:Switch.open true } } LIMIT 1"),
        sparql(
            "SELECT $this { $this cim:Switch.open true ; ^cim:Terminal.ConductingEquipment [] }"
            " GROUP BY $this HAVING (COUNT(*) = 2)"
        ),
    ],
)
def test_ways_to_find_the_open_switches(validate, shape, engine_name):
    report = validate(":closed " + shape, engine=engine_name)
    assert [(each.rule, each.class_name) for each in report.findings] == [("closed", "Disconnector")] * OPEN_SWITCHES
    assert report.not_run == ()


def test_past_the_confirmed_solutions_the_screen_reports_the_same(validate, monkeypatch):
    query = "SELECT $this ?path ?value ?name { $this ?path ?value ; cim:Switch.open ?name FILTER(?value = true) }"
    shapes = ":a " + sparql(query, message="{?name}") + ":b " + sparql("SELECT $this { $this cim:Switch.open true }")
    confirmed = validate(shapes, engine="exhaustive")
    monkeypatch.setattr(engine, "CONFIRMED_SOLUTIONS", 2)
    assert validate(shapes).findings == confirmed.findings != ()


def test_a_finding_quotes_the_written_value_and_its_line(validate, data, tmp_path):
    edit = put("ACLineSegment", "ACLineSegment.r", "-1.50E0")
    query = "SELECT $this ?value { $this $PATH ?value FILTER(?value < 0) }"
    shape = sparql(query, ":r sh:targetClass cim:Conductor ; sh:path cim:ACLineSegment.r", "r is {?value}")
    (finding,) = validate(shape, edit).findings
    lines = Copy(data / "cgmes3" / "clean", edit).files()[finding.file].decode().split("\n")
    assert (finding.value, finding.message, finding.property) == ("-1.50E0", "r is -1.50E0", "ACLineSegment.r")
    assert "-1.50E0" in lines[finding.line - 1]


@BOTH_ENGINES
@pytest.mark.parametrize(
    ("broken", "reason"),
    [
        (sparql("SELECT $this { $this a }"), "invalid SPARQL"),
        (sparql("SELECT $this { SERVICE <http://127.0.0.1:1/> { $this a ?c } }"), "SERVICE"),
        (sparql("SELECT $this { $this a ?c MINUS { $this a cim:Bay } }"), "MINUS"),
        ('sh:targetClass cim:Switch ; sh:property [ sh:path cim:Switch.open ; sh:minCount "x" ] .', "pySHACL refused"),
        ('sh:targetClass cim:Switch ; sh:pattern "(" .', "pySHACL refused"),
        ("sh:targetClass cim:Switch ; sh:property :undefined .", "not defined"),
        ("sh:targetClass cim:Switch ; sh:property [ sh:path cim:Switch.open ; sh:mincount 2 ] .", "sh:minCount?"),
        ("sh:targetClass cim:Switch ; sh:rule [ a sh:TripleRule ] .", "sh:rule"),
        ("owl:imports <http://127.0.0.1:1/more.ttl> .", "never fetched"),
    ],
)
def test_a_broken_shape_is_listed_and_stops_no_other(validate, broken, reason, engine_name):
    working = ":works sh:targetClass cim:Substation ; sh:severity sh:Warning ; sh:class cim:Bay ."
    report = validate(f":broken {broken} {working}", engine=engine_name)
    assert [reason in each.reason for each in report.not_run] == [True]
    assert (report.exit_status, report.conforms, report.counts["warning"]) == (3, False, 5)


def test_a_late_query_is_given_up(validate):
    query = "SELECT $this { ?a a ?x . ?b a ?y FILTER(STRLEN(CONCAT(STR(?a), STR(?b))) = 1) }"
    report = validate(":slow " + sparql(query, "sh:targetNode :all"), time_limit=0.001)
    assert [each.reason for each in report.not_run] == ["it did not finish within 0.001 s"]


def test_settings_and_needs(validate):
    shapes = """setting:km cg:default 1000 .
        :long sh:targetClass cim:Conductor ; sh:property [ sh:path cim:Conductor.length ; sh:maxInclusive setting:km ] .
        :dynamic cg:needs "DY" ; sh:targetClass cim:Conductor ; sh:class cim:Bay ."""
    assert validate(shapes).conforms
    assert validate(shapes).not_applicable == (("dynamic", "needs DY"),)
    assert {each.value for each in validate(shapes, settings={"km": 69}).findings} >= {"70"}


@pytest.mark.parametrize(
    ("turtle", "message"), [(":a :b .", r"mine.ttl:3: invalid Turtle"), (":a sh:class :b .", "no shape has a target")]
)
def test_unusable_shapes(validate, turtle, message):
    with pytest.raises(cimgraph.InputError, match=message):
        validate(turtle)


CIM16 = "http://iec.ch/TC57/2013/CIM-schema-cim16#"
SOUND = ":sound sh:targetClass cim:Switch ; sh:nodeKind sh:IRI ."


@pytest.mark.parametrize(
    ("target", "beside", "reason"),
    [
        ("sh:targetClass cim:Braeker", "", "did you mean Breaker?"),
        ("sh:targetClass cim:Braeker", SOUND, "did you mean Breaker?"),
        ("sh:targetSubjectsOf cim:Switch.opne", SOUND, "did you mean Switch.open?"),
        (f"sh:targetClass <{CIM16}Breaker>", "", "but the model uses http://iec.ch/TC57/CIM100#"),
        ("sh:targetClass <http://iec.ch/TC57/CIM100Breaker>", "", "but the model uses http://iec.ch/TC57/CIM100#"),
    ],
)
def test_a_shape_whose_target_can_match_nothing_is_not_run(validate, target, beside, reason):
    report = validate(f":idle {target} ; sh:class cim:Bay . {beside}")
    assert (report.exit_status, [(each.rule, reason in each.reason) for each in report.not_run]) == (
        3,
        [("idle", True)],
    )


@pytest.mark.parametrize(
    "constraint",
    [
        "sh:path cim:Switch.opne ; sh:in (false)",
        "sh:path ( [ sh:inversePath cim:Terminal.ConductingEquipment ] cim:Switch.opne ) ; sh:maxCount 1",
        "sh:path cim:Switch.normalOpen ; sh:disjoint cim:Switch.opne",
    ],
)
def test_a_shape_that_reads_a_misspelt_property_is_not_run(validate, constraint):
    report = validate(f":idle sh:targetClass cim:Switch ; sh:property [ {constraint} ] .")
    assert (report.exit_status, ["did you mean Switch.open?" in each.reason for each in report.not_run]) == (3, [True])


@pytest.mark.parametrize(
    "path", [f"<{CIM16}Switch.open>", "<https://iec.ch/TC57/CIM100#Switch.open>", "cim:IdentifiedObject.shortName"]
)
def test_a_shape_that_reads_a_property_in_another_namespace_is_not_run(validate, path):
    assert (
        validate(f":idle sh:targetClass cim:Switch ; sh:property [ sh:path {path} ; sh:maxCount 1 ] .").exit_status == 3
    )


MISSPELT = "sh:path cim:Switch.opne ; sh:minCount 1"


@pytest.mark.parametrize(
    "turtle",
    [
        f":a sh:targetClass cim:Switch ; sh:not [ {MISSPELT} ] .",
        f":a sh:targetClass cim:Switch ; sh:property [ {MISSPELT} ; sh:deactivated true ] .",
        f':a sh:targetClass cim:Switch ; cg:family "cgmes2" ; sh:property [ {MISSPELT} ] . {SOUND}',
        f":a sh:targetClass cim:Switch ; sh:path [ sh:alternativePath (cim:Switch.open <{CIM16}Switch.open>) ] .",
        f":a sh:targetClass <{CIM16}Switch> ; sh:property [ sh:path <{CIM16}Switch.open> ; sh:maxCount 1 ] . {SOUND}",
        ":a sh:targetClass cim:Switch ; sh:property [ sh:path cim:Switch.opne ; sh:maxCount 0 ] .",
        ":a sh:targetClass cim:Switch ; sh:property [ sh:path :mine ; sh:maxCount 1 ] .",
        ":a sh:targetClass cim:Switch ; sh:property [ sh:path cim:ACLineSegment.r0 ; sh:maxCount 1 ] .",
        ":a sh:targetClass cim:VsConverter ; sh:class cim:Bay .",
        ":a sh:targetClass :Mine ; sh:class cim:Bay .",
        f":a sh:targetClass <{CIM16}Breaker> ; sh:class cim:Bay . {SOUND}",
        f":a sh:targetClass <{CIM16}Breaker>, cim:Breaker ; sh:nodeKind sh:IRI .",
    ],
)
def test_a_class_without_objects_or_a_file_for_two_versions_is_no_fault(validate, turtle):
    assert validate(turtle).conforms
