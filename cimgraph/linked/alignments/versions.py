"""A model restated in the terms of the other CIM versions."""

from collections.abc import Iterator, Sequence
from functools import partial

from cimgraph.linked.alignments.shipped import ALIGN
from cimgraph.model.dataset import Dataset
from cimgraph.profiles.families import families
from cimgraph.rdf.graph import Graph, reachable
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.table import Columns, Table
from cimgraph.rdf.terms import OWL, RDFS, TYPE, Term, Triple, local_name, namespace_of

_CLASS, _PROPERTY, _LITERAL = OWL + "equivalentClass", OWL + "equivalentProperty", OWL + "sameAs"
_NARROWER = RDFS + "subPropertyOf"


class Equivalences:
    """Terms of one name and kind are equivalent, unless `tables` set one apart; they add the renamed ones too."""

    def __init__(self, tables: Sequence[Table]) -> None:
        stated = Graph(tables)
        self.versions: dict[Term, str] = {}  # the CIM namespace that each term goes with
        self.enumerated: set[str] = set()
        self.axioms: list[Triple] = []
        apart = stated.relation(TYPE).inverse[ALIGN + "FalseFriend"]
        namesakes: dict[tuple[str, str, str], dict[str, None]] = {}
        for iri, axiom, kind in self._terms():
            if iri not in apart:
                namesakes.setdefault((axiom, local_name(iri), kind), {})[iri] = None
        for (axiom, _, _), (first, *others) in namesakes.items():
            self.axioms += ((first, axiom, other) for other in others)
        for axiom in (_CLASS, _PROPERTY, _LITERAL, _NARROWER):
            pairs = (pair for pair in stated.relation(axiom) if all(term in self.versions for term in pair))
            self.axioms += ((str(one), axiom, other) for one, other in pairs)
        backwards = [(other, one) for one, axiom, other in self.axioms if axiom != _NARROWER]
        self._implies = Relation.of([*((one, other) for one, _, other in self.axioms), *backwards])

    def counterparts(self, term: Term) -> list[str]:
        return sorted(map(str, reachable(self._implies, {term}) - {term}))

    def _terms(self) -> Iterator[tuple[str, str, str]]:
        for family in sorted(families().values(), key=lambda each: -each.priority):
            known = family.vocabulary
            terms = [(iri, _CLASS, "") for iri in known.classes]
            terms += ((iri, _PROPERTY, each.kind) for iri, each in known.properties.items())
            for iri, literals in known.enumerations.items():
                terms += ((literal, _LITERAL, "") for literal in literals)
                terms.append((iri, _CLASS, ""))
            self.versions |= {iri: family.namespaces["cim"] for iri, _, _ in terms if namespace_of(iri) != RDFS}
            self.enumerated.update(iri for iri, each in known.properties.items() if each.kind == "enumeration")
            yield from terms


def restated(dataset: Dataset, tables: Sequence[Table]) -> Table:
    """The facts themselves, not the axioms: a reasoner would mix the versions' hierarchies and enumerations."""
    equivalences = Equivalences(tables)
    model = Graph(document.table for document in dataset.documents)
    sources: dict[str, list[str]] = {TYPE: [TYPE]}
    for property_ in model.properties:
        for counterpart in equivalences.counterparts(property_):
            sources.setdefault(counterpart, []).append(property_)
    return Table({name: partial(_column, model, equivalences, name, each) for name, each in sources.items()})


def _column(model: Graph, equivalences: Equivalences, target: str, sources: list[str]) -> Columns:
    pairs: list[tuple[Term, Term]] = []
    for source in sources:
        relation = model.relation(source)
        if target == TYPE:
            classes = {class_: equivalences.counterparts(class_) for class_ in relation.values}
            pairs += ((subject, each) for subject, class_ in relation for each in classes[class_])
        elif target in equivalences.enumerated:
            literals = {value: _literal_for(target, value, equivalences) for value in relation.values}
            pairs += ((subject, literals[value]) for subject, value in relation)
        else:
            pairs += relation
    return Relation.of(pairs).columns()


def _literal_for(property_: str, literal: Term, equivalences: Equivalences) -> Term:
    """The literal of the property's own version, if that has one."""
    versions = equivalences.versions
    candidates = (literal, *equivalences.counterparts(literal))
    return next((each for each in candidates if versions.get(each) == versions[property_]), literal)
