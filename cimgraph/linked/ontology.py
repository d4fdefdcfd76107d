"""Vocabularies and their equivalences as OWL, in Turtle."""

from collections.abc import Iterable, Iterator, Mapping

import pyoxigraph as ox

from cimgraph.cimxml.namespaces import PREFIXES
from cimgraph.conversion.equivalences import Equivalences
from cimgraph.linked.alignments.shipped import shipped_table
from cimgraph.linked.alignments.units import QUDT, Units
from cimgraph.profiles.families import Family
from cimgraph.profiles.vocabulary import ANY_CLASS, Property, Vocabulary
from cimgraph.rdf.oxigraph import to_oxigraph
from cimgraph.rdf.terms import OWL, RDF, RDFS, SUBCLASS_OF, TYPE, Literal, Term, Triple, local_name


def family_ontology(family: Family) -> str:
    alignment = shipped_table("qudt")
    units = Units([alignment.table]).of_attributes(family)
    triples = [
        *_heading(family.name, family.title),
        *_axioms(family.vocabulary),
        *((iri, QUDT + "hasUnit", unit) for iri, unit in units.items()),
    ]
    triples += [(QUDT + "hasUnit", TYPE, OWL + "AnnotationProperty")] * bool(units)
    return _turtle(triples, {name: alignment.prefixes[name] for name in ("qudt", "unit")} | family.namespaces)


def vocabulary_ontology(vocabulary: Vocabulary) -> str:
    return _turtle([*_heading("imported", vocabulary.keyword or "Imported vocabulary"), *_axioms(vocabulary)], {})


def equivalence_ontology() -> str:
    curated = shipped_table("cim-versions")
    heading = _heading("cim-versions", "Equivalences between CIM versions")
    return _turtle([*heading, *Equivalences([curated.table]).axioms], curated.prefixes)


def _heading(name: str, title: str) -> list[Triple]:
    iri = f"urn:cimgraph:ontology:{name}"
    return [(iri, TYPE, OWL + "Ontology"), (iri, RDFS + "label", Literal(title))]


def _axioms(vocabulary: Vocabulary) -> Iterator[Triple]:
    for iri, class_ in vocabulary.classes.items():
        if iri != ANY_CLASS:
            yield from _declared(iri, "Class")
            yield from ((iri, SUBCLASS_OF, parent) for parent in class_.parents)
    for number, (iri, literals) in enumerate(vocabulary.enumerations.items()):
        yield from _declared(iri, "Class")
        for literal in literals:
            yield from _declared(literal, "NamedIndividual")
            yield literal, TYPE, iri
        cells = [*(f"_:e{number}x{position}" for position in range(len(literals))), RDF + "nil"]
        yield from [(iri, OWL + "oneOf", cells[0])] * bool(literals)
        for cell, literal, rest in zip(cells, literals, cells[1:], strict=False):
            yield from ((cell, RDF + "first", literal), (cell, RDF + "rest", rest))
    for each in vocabulary.properties.values():
        yield from _property_axioms(each)


def _property_axioms(each: Property) -> Iterator[Triple]:
    """Without multiplicities: in OWL they would merge objects and invent values, where CIM means a check."""
    is_attribute = each.kind == "attribute"
    yield from _declared(each.iri, "DatatypeProperty" if is_attribute else "ObjectProperty")
    for axiom, class_ in ("domain", each.domain), ("range", each.datatype if is_attribute else each.range):
        if class_ and class_ != ANY_CLASS:
            yield each.iri, RDFS + axiom, class_
    if each.inverse:
        yield each.iri, OWL + "inverseOf", each.inverse


def _declared(iri: str, kind: str) -> list[tuple[str, str, Term]]:
    return [(iri, TYPE, OWL + kind), (iri, RDFS + "label", Literal(local_name(iri)))]


def _turtle(triples: Iterable[Triple], prefixes: Mapping[str, str]) -> str:
    ordered = sorted(dict.fromkeys(triples), key=lambda triple: (triple[0].startswith("_:"), triple[0]))
    statements = (ox.Triple(*map(to_oxigraph, triple)) for triple in ordered)  # type: ignore[arg-type]
    usual = {name: PREFIXES[name] for name in ("rdf", "rdfs", "owl", "xsd")}
    return (ox.serialize(statements, format=ox.RdfFormat.TURTLE, prefixes={**usual, **prefixes}) or b"").decode()
