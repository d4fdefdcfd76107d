"""Whatever a user's shape asks for is evaluated as its standard says, or is listed under not_run."""

import json

import pytest

import cimgraph
from tests.support.cimxml import cimxml
from tests.support.engines import ENGINES

PREFIXES = """PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX cim: <http://iec.ch/TC57/CIM100#> PREFIX : <urn:mine#>
PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> PREFIX owl: <http://www.w3.org/2002/07/owl#>
PREFIX dash: <http://datashapes.org/dash#> PREFIX net: <urn:cimgraph:network#>
"""
NAME, R = "cim:IdentifiedObject.name", "cim:ACLineSegment.r"
TERMINALS = "[ sh:inversePath cim:Terminal.ConductingEquipment ]"
CHAIN = 9
BODY = """
<cim:ACLineSegment rdf:ID="long"><cim:IdentifiedObject.name>East\nWest</cim:IdentifiedObject.name>
  <cim:ACLineSegment.r>0.30</cim:ACLineSegment.r></cim:ACLineSegment>
<cim:ACLineSegment rdf:ID="spare"><cim:IdentifiedObject.name>a.b</cim:IdentifiedObject.name>
  <cim:ACLineSegment.r>7</cim:ACLineSegment.r></cim:ACLineSegment>
<cim:Terminal rdf:ID="one"><cim:Terminal.ConductingEquipment rdf:resource="#long"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber></cim:Terminal>
<cim:Terminal rdf:ID="two"><cim:Terminal.ConductingEquipment rdf:resource="#long"/></cim:Terminal>
""" + "".join(
    f'<cim:Bay rdf:ID="b{n}"><cim:Bay.VoltageLevel rdf:resource="#b{(n + 1) % CHAIN}"/></cim:Bay>' for n in range(CHAIN)
)


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("model") / "grid.xml"
    path.write_text(cimxml(BODY))
    return cimgraph.load(path, family="cgmes3")


@pytest.fixture(params=ENGINES)
def validate(request, model, tmp_path):
    def run(turtle):
        (tmp_path / "mine.ttl").write_text(PREFIXES + turtle)
        return model.validate(shapes=tmp_path, builtin=False, engine=request.param)

    return run


def on_lines(constraint):
    return f":mine sh:targetClass cim:ACLineSegment ; {constraint} ."


def on_path(path, constraint):
    return on_lines(f"sh:property [ sh:path {path} ; {constraint} ]")


def by_query(query):
    return on_lines(f'sh:sparql [ sh:select """{query}""" ]')


def component(validator, parameters="[ sh:path :limit ]"):
    return f":Limit a sh:ConstraintComponent ; sh:parameter {parameters} ; {validator} ."


def counting(having):
    return component(f'sh:propertyValidator [ sh:select "{having}" ]')


def blamed(report):
    assert report.not_run == ()
    return sorted(each.focus.rpartition("#")[2] for each in report.findings)


@pytest.mark.parametrize(
    ("turtle", "reason"),
    [
        (on_path(NAME, "sh:singleLine true"), "sh:singleLine is not evaluated"),
        (on_path(NAME, "sh:someValue [ sh:hasValue 1 ]"), "sh:someValue is not evaluated"),
        (on_path(NAME, f"sh:subsetOf {R}"), "sh:subsetOf is not evaluated"),
        (on_path(NAME, "dash:singleLine true"), "dash:singleLine is not evaluated"),
        (on_path(NAME, "sh:inventedTomorrow 1"), "sh:inventedTomorrow is not evaluated"),
        (on_path(NAME, "sh:js [ sh:jsFunctionName 'f' ]"), "sh:js is not evaluated"),
        (on_path(TERMINALS, "sh:node [ sh:or ( [ sh:rule [] ] [ sh:class :A ] ) ]"), "sh:rule is not evaluated"),
        (on_path(":derived", "sh:values [ sh:path :other ] ; sh:minCount 1"), "sh:values is not evaluated"),
        (on_path(TERMINALS, "sh:class ( cim:Terminal cim:Bay )"), "sh:class is evaluated only with one IRI"),
        (on_path(R, "sh:datatype ( xsd:float xsd:double )"), "sh:datatype is evaluated only with one IRI"),
        (on_path(R, "sh:nodeKind ( sh:IRI sh:Literal )"), "six node kinds"),
        (on_path(R, "sh:nodeKind sh:literal"), "six node kinds"),
        (on_path(R, f"sh:equals ( {R} {R} )"), "one property"),
        (on_path(R, "sh:in 7"), "a list"),
        (on_path(R, "sh:node :misspelt"), "a shape that is defined"),
        (on_path(R, "sh:and :misspelt"), "a list of shapes"),
        (on_path(R, "sh:qualifiedMinCount 3"), "needs a sh:qualifiedValueShape"),
        (on_path(R, "sh:severity sh:Trace"), "sh:severity is evaluated only"),
        (on_path(NAME, "sh:pattern 'z' ; sh:flags 'u'"), "the flag 'u'"),
        (on_path(NAME, "sh:pattern '[a-z-[ab]]'"), "subtracts"),
        (on_lines("sh:closed sh:ByTypes"), "true or false"),
        (on_lines("sh:deactivated [ sh:path :off ]"), "true or false"),
        (on_lines("sh:select 'SELECT $this {}'"), "belongs under sh:sparql"),
        (on_lines("sh:expression [ sh:path :a ; sh:nodes :b ]"), "sh:nodes is not evaluated"),
        (":mine sh:targetWhere [ sh:class cim:Bay ] ; sh:class :A .", "sh:targetWhere is not evaluated"),
        (":mine sh:targetWhere [ sh:class cim:Bay ] . :other sh:targetClass cim:Bay .", "sh:targetWhere"),
        (":mine sh:targetNode [ sh:select 'SELECT ?this {}' ] ; sh:class :A .", "an IRI or a literal"),
        (":mine sh:target [ a sh:JSTarget ; sh:jsFunctionName 'f' ] ; sh:class :A .", "only with a sh:select"),
        (":mine a sh:ShapeClass ; sh:class :A .", "sh:ShapeClass is not evaluated"),
        (":mine sh:entailment <http://www.w3.org/ns/entailment/RDFS> . :a sh:targetNode :b .", "is not applied"),
        (by_query(f"SELECT $this {{ $this {NAME} ?n FILTER REGEX(?n, 'E(?=a)') }}"), "regular expression"),
        (by_query(f"SELECT $this {{ $this {NAME} ?n FILTER(REPLACE(?n, 'a', '', 'g') != ?n) }}"), "with flags 'g'"),
        (by_query("SELECT $this { GRAPH ?g { $this a ?class } }"), "one merged graph"),
        (on_lines(":limit 1") + component("sh:validator [ sh:jsFunctionName 'f' ]"), "exactly one sh:select"),
        # What is left of these would pass every node, and the negation would then blame every node.
        (on_path(NAME, "sh:not [ sh:singleLine true ]"), "sh:singleLine"),
        (on_lines(f"sh:not [ sh:node [ sh:property [ sh:path {NAME} ; sh:singleLine true ] ] ]"), "sh:singleLine"),
        (on_path(NAME, "sh:xone ( [ sh:singleLine true ] [ sh:minLength 1 ] )"), "sh:singleLine"),
        (on_path(NAME, "sh:qualifiedValueShape [ sh:singleLine true ] ; sh:qualifiedMaxCount 0"), "sh:singleLine"),
    ],
)
def test_what_is_not_evaluated_is_listed_and_blames_nobody(validate, turtle, reason):
    report = validate(turtle)
    assert [(each.rule, reason in each.reason) for each in report.not_run] == [("mine", True)]
    assert (report.findings, report.exit_status) == ((), 3)


def test_the_rest_of_a_shape_still_runs(validate):
    report = validate(on_path(NAME, "sh:singleLine true ; sh:maxLength 3"))
    assert ([each.value for each in report.findings], len(report.not_run)) == (["East\nWest"], 1)


MOST = counting("SELECT $this { $this $PATH ?v } GROUP BY $this HAVING (COUNT(?v) > $limit)")
LEAST = counting("SELECT (COUNT(?v) AS ?n) { $this $PATH ?v } HAVING (COUNT(?v) < $limit)")
UNLIKE = component('sh:validator [ sh:ask "ASK { FILTER(STR($value) != $limit) }" ]')
ALL_IN_CHAIN = """:mine sh:targetNode <urn:cimgraph:id#b0> ; sh:node :link .
    :link sh:property [ sh:path cim:Bay.VoltageLevel ; sh:node :link ] ;"""


@pytest.mark.parametrize(
    ("turtle", "objects"),
    [
        (on_path(NAME, "sh:singleLine true ; sh:deactivated true"), []),
        (on_lines("sh:not [ sh:class :A ; sh:deactivated false ; sh:order 1 ; sh:defaultValue 2 ]"), []),
        (":o sh:entailment <http://www.w3.org/ns/entailment/Simple> . :a sh:targetNode :b .", []),
        (":unused a sh:NodeShape ; sh:or ( :a :b ) . :other sh:targetNode :c .", []),
        ("cim:Terminal a owl:Class, sh:NodeShape ; sh:class :A .", ["one", "two"]),
        # The flags of XPath
        (on_path(NAME, "sh:not [ sh:pattern 'East.West' ; sh:flags 's' ]"), ["long"]),
        (on_path(NAME, "sh:not [ sh:pattern 'East.West' ]"), []),
        (on_path(NAME, "sh:pattern '^ east . WEST $' ; sh:flags 'xsi'"), ["spare"]),
        (on_path(NAME, "sh:pattern 'a[ ]?[.] b' ; sh:flags 'x'"), ["long"]),
        (on_path(NAME, "sh:pattern 'A.' ; sh:flags 'qi'"), ["long"]),
        # An xsd:float is one in a query too.
        (by_query(f"SELECT $this {{ $this {R} ?r FILTER(?r = '0.3'^^xsd:float) }}"), ["long"]),
        (by_query(f"SELECT $this {{ $this {R} ?r FILTER(?r = xsd:float('0.3')) }}"), ["long"]),
        (by_query(f"SELECT $this {{ $this {R} ?r FILTER(?r = STRDT('0.3', DATATYPE(?r))) }}"), ["long"]),
        (by_query(f"SELECT $this {{ $this {R} '0.3'^^xsd:float }}"), ["long"]),
        (by_query(f"SELECT $this {{ $this {R} ?r FILTER(datatype(?r) != xsd:float) }}"), []),
        (by_query(f"SELECT $this {{ $this {R} ?r FILTER(DATATYPE(?r) != xsd:double) }}"), ["long", "spare"]),
        (by_query(f"SELECT $this {{ $this {NAME} ?n FILTER(DATATYPE(?n) != xsd:string) }}"), []),
        (
            f":mine sh:target [ sh:select 'SELECT ?this {{ ?s {R} ?this }}' ] ;"
            " sh:datatype xsd:float ; sh:maxLength 3 .",
            ["0.30"],
        ),
        # HAVING sees variables that are no keys of the group.
        (on_path(TERMINALS, ":limit 1") + MOST, ["long"]),
        (on_path(TERMINALS, ":limit 2") + MOST, []),
        (on_path(TERMINALS, ":limit 1") + LEAST, ["spare"]),
        (
            by_query(
                f"SELECT $this {{ $this {R} ?r ; ^cim:Terminal.ConductingEquipment ?t }}"
                " GROUP BY $this HAVING (BOUND(?r) && COUNT(?t) > ?r)"
            ),
            ["long"],
        ),
        (on_path(NAME, ":limit 'a.b', 'East\\nWest'") + UNLIKE, ["long", "spare"]),
        (on_path(NAME, "sh:not [ :limit 'a.b' ]") + UNLIKE, ["long"]),
        # Nothing is pre-bound in a target.
        (
            ":mine sh:class :A ; sh:target [ sh:select"
            " 'SELECT ?this { VALUES ?c { cim:Terminal } ?this a ?c"
            " MINUS { ?this cim:ACDCTerminal.sequenceNumber [] } }' ] .",
            ["two"],
        ),
        (
            ":Of a sh:SPARQLTargetType ; sh:parameter [ sh:path :kind ] ; sh:select 'SELECT ?this { ?this a $kind }' ."
            ":mine sh:class :A ; sh:target [ a :Of ; :kind cim:Terminal ] .",
            ["one", "two"],
        ),
        # A recursive shape is followed to the end, and around a circle only once.
        (ALL_IN_CHAIN + f"sh:not [ sh:hasValue <urn:cimgraph:id#b{CHAIN - 1}> ] .", ["b0"]),
        (ALL_IN_CHAIN + "sh:class cim:Bay .", []),
    ],
)
def test_what_is_evaluated_blames_the_right_objects(validate, turtle, objects):
    assert blamed(validate(turtle)) == objects


def test_a_component_words_each_finding_with_its_own_values(validate):
    longest = (
        'sh:validator [ sh:ask "ASK { FILTER(STRLEN($value) <= $limit) }" ; sh:message "{$value}: over {$limit}" ]'
    )
    report = validate(on_path(NAME, ":limit 2") + component(longest))
    assert [each.message for each in report.findings] == ["East\nWest: over 2", "a.b: over 2"]


def test_a_finding_about_no_object_has_a_place_in_sarif(validate):
    report = validate(":mine sh:targetNode cim:Line ; sh:path [ sh:inversePath rdf:type ] ; sh:minCount 1 .")
    ((location,),) = (result["locations"] for result in json.loads(report.serialize("sarif"))["runs"][0]["results"])
    assert location["physicalLocation"]["artifactLocation"]["uri"].endswith("grid.xml")
