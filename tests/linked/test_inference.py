import owlrl
import pytest
import rdflib
from hypothesis import given, settings
from hypothesis import strategies as st

import cimgraph
from cimgraph.api import dataset_of
from cimgraph.errors import InputError
from cimgraph.linked import inference
from cimgraph.linked.handover import graph_of
from cimgraph.linked.inference.schema import is_worth_stating
from cimgraph.model.joined_graphs import INFERRED_GRAPH
from cimgraph.shacl.rdflib_view import term_of
from tests.linked.joined import GRID, turtle

SEMANTICS = {"rdfs": owlrl.RDFS_Semantics, "owl-rl": owlrl.OWLRL_Semantics}


def compared_with_owlrl(model, regime):
    """Asserts that full owlrl infers the same, and gives its errors."""
    dataset = dataset_of(model)
    ours = dataset.additions.pop(INFERRED_GRAPH)
    stated = set(inference.premises(dataset).triples(None, None, None))
    graph = graph_of(stated)
    reasoner = SEMANTICS[regime](graph, False, False, False)
    errors = []
    reasoner.add_error = errors.append
    reasoner.closure()
    theirs = {tuple(map(term_of, each)) for each in graph if not isinstance(each[0], rdflib.Literal)}
    assert set(ours) == set(filter(is_worth_stating, theirs - stated))
    assert bool(dataset.joining.inconsistencies and dataset.joining.inconsistencies()) == bool(errors)
    return errors


@pytest.fixture(scope="module")
def join(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inference")
    (folder / "grid.xml").write_text(GRID)

    def load(text, infer="owl-rl"):
        (folder / "own.ttl").write_text(turtle(text))
        return cimgraph.load(folder / "grid.xml", with_files=folder / "own.ttl", infer=infer)

    return load


@pytest.fixture
def in_bulk_only(monkeypatch):
    monkeypatch.setenv("CIMGRAPH_MAX_SLOW_INFERENCE_TRIPLES", "1")


ENTAILMENTS = {
    "subclass": (":x a :A .", "id:K a cim:Switch, cim:Equipment"),
    "inverse": (":x a :A .", "id:K cim:ConductingEquipment.Terminals id:T"),
    "own superclass": ("cim:Switch rdfs:subClassOf :A .", "id:K a :A . cim:Breaker rdfs:subClassOf :A"),
    "equivalent class": (":A owl:equivalentClass cim:Breaker . :x a :A .", ":x a cim:Switch . id:K a :A"),
    "equivalent inverse": (":p owl:equivalentProperty cim:ConductingEquipment.Terminals .", "id:K :p id:T"),
    "subproperty": ("cim:IdentifiedObject.name rdfs:subPropertyOf rdfs:label .", 'id:K rdfs:label "K1"'),
    "domain and range": (":p rdfs:domain :A ; rdfs:range cim:Line . :x :p :y .", ":x a :A . :y a cim:IdentifiedObject"),
    "same": (":x owl:sameAs id:K ; :p 1 .", 'id:K :p 1 . :x cim:IdentifiedObject.name "K1" ; a cim:Switch'),
    "subproperty of same": (":is rdfs:subPropertyOf owl:sameAs . :x :is id:K .", ":x a cim:Switch"),
    "chain": (":p owl:propertyChainAxiom ( :q cim:ConductingEquipment.Terminals ) . :x :q id:K .", ":x :p id:T"),
    "transitive": (":p a owl:TransitiveProperty, owl:SymmetricProperty . :x :p :y . :z :p :y .", ":x :p :z"),
    "functional": (":p a owl:FunctionalProperty . :x :p :y, id:K .", ":y a cim:Breaker"),
    "inverse functional": (
        "cim:IdentifiedObject.name a owl:InverseFunctionalProperty . :x cim:IdentifiedObject.name 'K1' .",
        ":x owl:sameAs id:K",
    ),
    "key": (
        ":A owl:hasKey ( :p :q ) . :x a :A ; :p 1 ; :q 2 . :y a :A ; :p 1 ; :q 2 . :z a :A ; :p 3 ; :q 2 .",
        ":x owl:sameAs :y",
    ),
    "some": ("[ owl:onProperty :p ; owl:someValuesFrom cim:Switch ] rdfs:subClassOf :A . :x :p id:K .", ":x a :A"),
    "some literal": (
        "[ owl:onProperty :p ; owl:someValuesFrom xsd:decimal ] rdfs:subClassOf :A . :x :p 1 .",
        ":x a :A",
    ),
    "all": (":A rdfs:subClassOf [ owl:onProperty :p ; owl:allValuesFrom :B ] . :x a :A ; :p :y .", ":y a :B"),
    "value": (
        ":A owl:equivalentClass [ owl:onProperty cim:Switch.normalOpen ; owl:hasValue true ] . :x a :A .",
        "id:K a :A . :x cim:Switch.normalOpen true",
    ),
    "intersection": (":A owl:intersectionOf ( :B cim:Switch ) . id:K a :B . :x a :A .", "id:K a :A . :x a :B"),
    "list": ("[ owl:onProperty rdf:first ; owl:hasValue :y ] rdfs:subClassOf :A . :x rdf:first :y .", ":x a :A"),
    "union": (":A owl:unionOf ( :B cim:Switch ) .", "id:K a :A"),
    "one of": (":A owl:oneOf ( id:K ) . :x owl:sameAs id:K .", ":x a :A"),
    "at most one": (
        "[ owl:onProperty :p ; owl:maxCardinality 1 ] owl:equivalentClass :A . :x a :A ; :p :y, :z .",
        ":y owl:sameAs :z",
    ),
    "at most one of a class": (
        ":A rdfs:subClassOf [ owl:onProperty :p ; owl:maxQualifiedCardinality 1 ; owl:onClass cim:Switch ] ."
        " :x a :A ; :p :y, :z, id:K . :y a cim:Switch .",
        ":y owl:sameAs id:K FILTER NOT EXISTS { :z owl:sameAs id:K }",
    ),
}


@pytest.mark.parametrize(("text", "entailed"), ENTAILMENTS.values(), ids=ENTAILMENTS)
def test_each_construct_is_applied_in_bulk_as_by_owlrl(join, in_bulk_only, text, entailed):
    assert not join(text, None).query(f"ASK {{ {entailed} }}")
    model = join(text)
    assert model.query(f"ASK {{ {entailed} }}")
    assert not compared_with_owlrl(model, "owl-rl")


CONTRADICTIONS = {
    "disjoint": (":A owl:disjointWith cim:Switch . :x a :A .", ":x a cim:Breaker ."),
    "all disjoint": ("[] a owl:AllDisjointClasses ; owl:members ( :A :B :C ) . :x a :A .", ":x a :C ."),
    "complement": (":A rdfs:subClassOf [ owl:complementOf :B ] . :x a :A .", ":x a :B ."),
    "nothing": (":A rdfs:subClassOf owl:Nothing .", ":x a :A ."),
    "different": (":x owl:differentFrom :y . :p a owl:FunctionalProperty . :z :p :x .", ":z :p :y ."),
    "all different": ("[] a owl:AllDifferent ; owl:distinctMembers ( :x :y :z ) .", ":x owl:sameAs :y ."),
    "irreflexive": (":p a owl:IrreflexiveProperty . :x :p :y .", ":x :p :x ."),
    "asymmetric": (":p a owl:AsymmetricProperty . :x :p :y .", ":y :p :x ."),
    "disjoint properties": (":p owl:propertyDisjointWith :q . :x :p :y ; :q :z .", ":x :q :y ."),
    "negative assertion": (
        "[] owl:sourceIndividual :x ; owl:assertionProperty :p ; owl:targetIndividual :y . :x :p :z .",
        ":x :p :y .",
    ),
    "none allowed": (":A rdfs:subClassOf [ owl:onProperty :p ; owl:maxCardinality 0 ] . :x a :A .", ":x :p :y ."),
}


@pytest.mark.parametrize(("consistent", "clash"), CONTRADICTIONS.values(), ids=CONTRADICTIONS)
def test_each_contradiction_is_found_as_by_owlrl(join, in_bulk_only, consistent, clash):
    assert dataset_of(join(consistent)).joining.inconsistencies() == []
    model = join(consistent + clash)
    assert [each.focus for each in dataset_of(model).joining.inconsistencies()] == ["http://own.example/x"]
    assert compared_with_owlrl(model, "owl-rl")


def test_where_owlrl_departs_from_the_specification_we_do_not(join):
    """prp-key needs every property of the key, and eq-diff3 holds for the last member too."""
    assert not join(":A owl:hasKey ( :p :q ) . :x a :A ; :p 1 ; :q 2 . :y a :A ; :p 1 .").query(
        "ASK { :x owl:sameAs :y }"
    )
    model = join("[] a owl:AllDifferent ; owl:distinctMembers ( :x :y ) . :x owl:sameAs :y .")
    assert len(dataset_of(model).joining.inconsistencies()) == 1


def test_a_functional_attribute_has_one_value_however_it_is_spelt(join):
    def messages(values):
        found = dataset_of(join(f":p a owl:FunctionalProperty . :x :p {values} .")).joining.inconsistencies()
        return [each.message for each in found]

    assert messages('1, 1.0, "01"^^xsd:int') == []
    assert messages("1, 2") == ["It has 1 and 2 as :p; expected one."]


AXIOMS = [
    "{A} rdfs:subClassOf {B}",
    "{A} owl:equivalentClass {B}",
    "{A} owl:disjointWith {B}",
    "{A} a owl:Class",
    "{p} rdfs:subPropertyOf {q}",
    "{p} owl:equivalentProperty {q}",
    "{p} owl:inverseOf {q}",
    "{p} rdfs:domain {A}",
    "{p} rdfs:range {A}",
    "{p} a owl:TransitiveProperty",
    "{p} a owl:SymmetricProperty",
    "{p} a owl:FunctionalProperty",
    "{p} a owl:InverseFunctionalProperty",
    "{p} owl:propertyChainAxiom ( {q} {p} )",
    "{A} owl:equivalentClass [ owl:onProperty {p} ; owl:someValuesFrom {B} ]",
    "{A} rdfs:subClassOf [ owl:onProperty {p} ; owl:allValuesFrom {B} ]",
    "{A} owl:equivalentClass [ owl:onProperty {p} ; owl:hasValue {x} ]",
    ":A owl:equivalentClass [ owl:intersectionOf ( {A} {B} ) ]",
    "{x} owl:sameAs {y}",
]


def statements(forms, least, most):
    classes = st.sampled_from([":A", ":B", ":C", "cim:Switch"])
    properties = st.sampled_from([":p", ":q", "cim:Terminal.ConductingEquipment"])
    individuals = st.sampled_from([":x", ":y", ":z", "id:K"])
    terms = {"A": classes, "B": classes, "p": properties, "q": properties, "x": individuals, "y": individuals}
    return st.lists(st.builds(str.format, st.sampled_from(forms), **terms), min_size=least, max_size=most)


@settings(max_examples=30)
@given(
    statements(AXIOMS, 3, 7),
    statements(["{x} a {A}", "{x} {p} {y}"], 3, 6),
    st.sampled_from(["owl-rl", "owl-rl", "rdfs"]),
)
def test_any_mix_of_axioms_gives_what_owlrl_gives(join, axioms, facts, regime):
    compared_with_owlrl(join(" .\n".join([*axioms, *facts, ""]), regime), regime)


@pytest.mark.parametrize("regime", SEMANTICS)
def test_a_whole_document_gives_what_owlrl_gives(data, regime):
    files = [data / "cgmes3/clean/boundary_EQBD.xml", data / "cgmes3/clean/nordheim_GL.xml"]
    own = [data / "assets/ontology.ttl", data / "assets/register.ttl"]
    compared_with_owlrl(cimgraph.load(*files, with_files=own, infer=regime), regime)


def test_rdfs_knows_no_inverse(join):
    model = join(":x a :A .", "rdfs")
    assert model.query("ASK { GRAPH <urn:cimgraph:graph:inferred> { id:K a cim:Equipment } }")
    assert not model.query("ASK { ?s cim:ConductingEquipment.Terminals ?o }")


SLOW = {
    "rdf:type": (":isA rdfs:subPropertyOf rdf:type . :x :isA cim:Breaker .", ":x a cim:Breaker"),
    "rdfs:subClassOf": (":kindOf rdfs:subPropertyOf rdfs:subClassOf . cim:Switch :kindOf :A .", "id:K a :A"),
    "owl:SymmetricProperty": (":M rdfs:subClassOf owl:SymmetricProperty . :p a :M . :x :p :y .", ":y :p :x"),
    "owl:sameAs on the class": (":A owl:sameAs cim:Switch .", "id:K a :A"),
}


@pytest.mark.parametrize("construct", SLOW)
def test_axioms_about_axioms_take_the_slow_path_or_are_refused(join, monkeypatch, construct):
    text, entailed = SLOW[construct]
    assert join(text).query(f"ASK {{ {entailed} }}")
    monkeypatch.setenv("CIMGRAPH_MAX_SLOW_INFERENCE_TRIPLES", "5")
    with pytest.raises(InputError, match=f"{construct}.*CIMGRAPH_MAX_SLOW_INFERENCE_TRIPLES"):
        join(text)
