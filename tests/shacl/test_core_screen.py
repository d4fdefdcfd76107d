"""On random shapes and graphs, the screens lose nothing that pySHACL finds."""

from hypothesis import given, settings
from hypothesis import strategies as st

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SH, SUBCLASS_OF, TYPE, XSD, Literal
from cimgraph.shacl.shapes import Shapes
from tests.support.engines import ENGINES, outcome_of

NODES = ["urn:x#a", "urn:x#b", "urn:x#c", "_:d"]
LITERALS = [
    Literal("ab"),
    Literal("1", XSD + "integer"),
    Literal("1.0", XSD + "float"),
    Literal("-2.5", XSD + "float"),
    Literal("NaN", XSD + "float"),
    Literal("1,5", XSD + "float"),
    Literal("true", XSD + "boolean"),
]
LEAVES = [
    "sh:class :a",
    "sh:datatype xsd:float",
    "sh:datatype xsd:string",
    "sh:nodeKind sh:IRI",
    "sh:minInclusive 1",
    "sh:maxExclusive 1.0",
    "sh:maxLength 2",
    'sh:pattern "^A" ; sh:flags "i"',
    'sh:in (:a 1 "ab")',
    "sh:hasValue :b",
    "sh:equals :p",
    "sh:disjoint :q",
    "sh:closed true ; sh:ignoredProperties (:p rdf:type)",
]
PATHS = [":p", ":q", "[ sh:inversePath :p ]", "(:p :q)", "[ sh:alternativePath (:p :q) ]", "[ sh:oneOrMorePath :p ]"]
PATHS += ["([ sh:zeroOrMorePath :q ] :p)", "[ sh:zeroOrOnePath :p ]", "[ sh:inversePath (:p :q) ]"]
COUNTS = ["sh:minCount 1", "sh:minCount 2", "sh:maxCount 0", "sh:maxCount 1"]


def nested(inner):
    on_path = st.one_of(
        inner,
        st.sampled_from(COUNTS),
        st.builds(
            "sh:qualifiedValueShape [ {} ] ; sh:qualified{}Count 1".format, inner, st.sampled_from(["Min", "Max"])
        ),
    )
    return st.one_of(
        st.builds("sh:property [ sh:path {} ; {} ]".format, st.sampled_from(PATHS), on_path),
        st.builds("sh:{} [ {} ]".format, st.sampled_from(["not", "node"]), inner),
        st.builds("sh:{} ([ {} ] [ {} ])".format, st.sampled_from(["or", "and", "xone"]), inner, inner),
    )


nodes = st.sampled_from(NODES)
links = st.tuples(nodes, st.sampled_from(["urn:x#p", "urn:x#q"]), st.sampled_from(NODES + LITERALS))
classes = st.tuples(nodes, st.sampled_from([TYPE, SUBCLASS_OF]), nodes)


@settings(max_examples=600)
@given(
    st.lists(links | links | classes, min_size=6, max_size=14),
    st.recursive(st.sampled_from(LEAVES), nested, max_leaves=4),
)
def test_both_engines_agree(triples, constraint):
    prefixes = f"PREFIX : <urn:x#> PREFIX sh: <{SH}> PREFIX xsd: <{XSD}> PREFIX rdf: <{TYPE[:-4]}>"
    shapes = Shapes.parse(f"{prefixes} :shape sh:targetSubjectsOf :p ; sh:targetObjectsOf :q ; {constraint} .", "s.ttl")
    graph = Graph([Table.from_triples(triples)])
    screened, exhaustive = (outcome_of(shapes, graph, engine) for engine in ENGINES)
    assert screened.failures == exhaustive.failures == {}
    assert set(screened.results) == set(exhaustive.results)


def test_the_inverse_of_a_sequence_is_followed_backwards():
    """SHACL 2.3.1.4; pySHACL alone keeps the order of the steps."""
    shape = f"PREFIX : <urn:x#> PREFIX sh: <{SH}> :s sh:targetNode :c ; sh:path [ sh:inversePath (:p :q) ] ; sh:in () ."
    graph = Graph([Table.from_triples([("urn:x#a", "urn:x#p", "urn:x#b"), ("urn:x#b", "urn:x#q", "urn:x#c")])])
    for engine in ENGINES:
        outcome = outcome_of(Shapes.parse(shape, "s.ttl"), graph, engine)
        assert [result.value for result in outcome.results] == ["urn:x#a"]
