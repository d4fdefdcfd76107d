"""The axioms that inference applies, with their hierarchies closed by owlrl."""

from collections.abc import Iterable, Iterator
from functools import cached_property

import owlrl  # type: ignore[import-untyped]

from cimgraph.linked.handover import graph_of
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.terms import OWL, RDF, RDFS, SUBCLASS_OF, TYPE, XSD, Term, Triple, is_blank
from cimgraph.shacl.rdflib_view import term_of

SUBPROPERTY_OF, DOMAIN, RANGE = RDFS + "subPropertyOf", RDFS + "domain", RDFS + "range"
SAME_AS, INVERSE_OF, THING = OWL + "sameAs", OWL + "inverseOf", OWL + "Thing"
HIERARCHY = (SUBCLASS_OF, SUBPROPERTY_OF, OWL + "equivalentClass", OWL + "equivalentProperty")
RDFS_AXIOMS = frozenset({SUBCLASS_OF, SUBPROPERTY_OF, DOMAIN, RANGE})
_CONSTRUCTORS = ("intersectionOf", "unionOf", "onProperty", "someValuesFrom", "allValuesFrom", "hasValue")
_OTHER_AXIOMS = (
    *("inverseOf", "propertyChainAxiom", "hasKey", "oneOf", "maxCardinality", "maxQualifiedCardinality", "onClass"),
    *("complementOf", "disjointWith", "propertyDisjointWith", "members", "distinctMembers"),
    *("sourceIndividual", "assertionProperty", "targetIndividual", "targetValue"),
)
LIST_LINKS = (RDF + "first", RDF + "rest")
_CLOSED = (*HIERARCHY, *(OWL + name for name in _CONSTRUCTORS), *LIST_LINKS)
OWL_AXIOMS = frozenset({*RDFS_AXIOMS, *_CLOSED, *(OWL + name for name in _OTHER_AXIOMS)})
_W3C = (RDF, RDFS, OWL, XSD)


class Schema:
    """The axioms in a graph. Without `owl`, it has only those of RDFS."""

    def __init__(self, graph: Graph, *, owl: bool) -> None:
        self.graph = graph
        self.owl = owl
        self.predicates = OWL_AXIOMS if owl else RDFS_AXIOMS

    def stated(self, axiom: str) -> Relation:
        return self.graph.relation(axiom) if axiom in self.predicates else Relation()

    def of_kind(self, kind: str) -> list[Term]:
        """The members of one of OWL's own classes, such as TransitiveProperty."""
        return self.graph.members.get(OWL + kind, []) if self.owl else []

    def listed(self, axiom: str) -> Iterator[tuple[Term, list[Term]]]:
        """The axiom's subjects, each with the items of its list."""
        first, rest = self.stated(RDF + "first").one, self.stated(RDF + "rest").one
        for subject, cell in self.stated(OWL + axiom):
            cells: dict[Term, Term] = {}
            while cell in first and cell not in cells:
                cells[cell] = first[cell]
                cell = rest.get(cell, "")
            if cells:
                yield subject, list(cells.values())

    def restrictions(self, kind: str) -> Iterator[tuple[Term, Term, Term]]:
        """Each restriction of that kind, with its property and its argument."""
        properties = self.stated(OWL + "onProperty")
        return ((node, each, argument) for node, argument in self.stated(OWL + kind) for each in properties[node])

    @cached_property
    def closed(self) -> dict[str, Relation]:
        """The hierarchies of classes and properties. Facts about individuals stay out, since owlrl is slow on them."""
        axioms = [(str(subject), name, value) for name in _CLOSED for subject, value in self.stated(name)]
        restricted = self.stated(OWL + "onProperty").values
        axioms += ((str(each), TYPE, OWL + "Class") for each in self.of_kind("Class"))
        for kind in "ObjectProperty", "DatatypeProperty":
            axioms += ((str(each), TYPE, OWL + kind) for each in self.of_kind(kind) if each in restricted)
        found = closure(axioms, owl=self.owl, schema_only=True)
        return {name: Relation.of((s, o) for s, p, o in found if p == name) for name in HIERARCHY}


def closure(triples: Iterable[Triple], *, owl: bool, schema_only: bool = False) -> list[Triple]:
    """All that owlrl infers, with what it was given, in a stable order."""
    graph = graph_of(triples)
    semantics = (owlrl.OWLRL_Semantics if owl else owlrl.RDFS_Semantics)(graph, False, False, False)
    semantics.add_error = lambda message: None  # its errors are bare text; `inconsistencies` finds the objects
    if owl and schema_only:
        semantics.rules = semantics._schema_vocabulary  # the scm rules; the others would only take time
    semantics.closure()
    found = ((term_of(subject), term_of(property_), term_of(value)) for subject, property_, value in graph)
    return sorted(((s, p, o) for s, p, o in found if isinstance(s, str) and isinstance(p, str)), key=repr)


def is_built_in(term: Term) -> bool:
    return isinstance(term, str) and term.startswith(_W3C)


def is_worth_stating(triple: Triple) -> bool:
    """False for what holds of everything, for anonymous classes and properties, and for widened domains and ranges."""
    subject, property_, value = triple
    if is_blank(property_) or property_ in (DOMAIN, RANGE) or is_built_in(subject):
        return False
    if property_ == TYPE:
        return is_named_class(value)
    if property_ in HIERARCHY:
        return subject != value and not is_blank(subject) and is_named_class(value)
    return property_ != SAME_AS or subject != value


def is_named_class(term: Term) -> bool:
    return isinstance(term, str) and not is_blank(term) and term not in (THING, RDFS + "Resource", RDF + "Property")
