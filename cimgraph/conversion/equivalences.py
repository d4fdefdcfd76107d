"""Which terms of different CIM versions mean the same."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

import pyoxigraph as ox

from cimgraph.profiles.families import Family, families
from cimgraph.rdf.graph import Graph, reachable
from cimgraph.rdf.oxigraph import triples_of
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import OWL, RDFS, TYPE, Term, Triple, local_name, namespace_of
from cimgraph.resources import SHAPES

_CLASS, _PROPERTY, _LITERAL = OWL + "equivalentClass", OWL + "equivalentProperty", OWL + "sameAs"
_FALSE_FRIEND = "urn:cimgraph:alignment#FalseFriend"
_NARROWER = RDFS + "subPropertyOf"


class Equivalences:
    """Terms of one name and kind are equivalent, unless `tables` set one apart; they add the renamed ones too."""

    def __init__(self, tables: Sequence[Table], among: Iterable[Family] = ()) -> None:
        stated = Graph(tables)
        self.versions: dict[Term, str] = {}  # the CIM namespace that each term goes with
        self.enumerated: set[str] = set()
        self.axioms: list[Triple] = []
        apart = stated.relation(TYPE).inverse[_FALSE_FRIEND]
        namesakes: dict[tuple[str, str, str], dict[str, None]] = {}
        for iri, axiom, kind in self._terms(among or families().values()):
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

    def _terms(self, among: Iterable[Family]) -> Iterator[tuple[str, str, str]]:
        for family in sorted(among, key=lambda each: -each.priority):
            known = family.vocabulary
            terms = [(iri, _CLASS, "") for iri in known.classes]
            terms += ((iri, _PROPERTY, each.kind) for iri, each in known.properties.items())
            for iri, literals in known.enumerations.items():
                terms += ((literal, _LITERAL, "") for literal in literals)
                terms.append((iri, _CLASS, ""))
            self.versions |= {iri: family.namespaces["cim"] for iri, _, _ in terms if namespace_of(iri) != RDFS}
            self.enumerated.update(iri for iri, each in known.properties.items() if each.kind == "enumeration")
            yield from terms


@cache
def shipped_equivalences(*among: Family) -> Equivalences:
    quads = ox.parse(path=SHAPES / "alignments" / "cim-versions.ttl")
    return Equivalences([Table.from_triples(triples_of(quads))], among)
