"""The numbers of an object's terminals or ends as one sorted text, such as "1, 2", which a shape can match and quote.

There is no fact where one of the numbers is missing or illegible.
"""

from collections.abc import Iterator
from functools import cache

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.rdf.literals import number_of
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Literal, Term, Triple

# The term, the reference from what is numbered to its owner, and the number.
_NUMBERINGS = (
    ("terminalNumbers", "Terminal.ConductingEquipment", "ACDCTerminal.sequenceNumber"),
    ("terminalNumbers", "DCTerminal.DCConductingEquipment", "ACDCTerminal.sequenceNumber"),
    ("converterDcTerminalNumbers", "ACDCConverterDCTerminal.DCConductingEquipment", "ACDCTerminal.sequenceNumber"),
    ("endNumbers", "PowerTransformerEnd.PowerTransformer", "TransformerEnd.endNumber"),
)
TERMS = frozenset(term for term, _, _ in _NUMBERINGS)


def facts(merged: MergedModel) -> Table:
    cim, relation = merged.prefixes["cim"], merged.graph.relation
    triples = (
        triple
        for term, owner, number in _NUMBERINGS
        for triple in _numberings(NET + term, relation(cim + owner), relation(cim + number))
    )
    return Table.from_triples(triples, on_request=True)


def _numberings(term: str, owners: Relation, numbers: Relation) -> Iterator[Triple]:
    by_owner: dict[Term, tuple[Term | None, ...]] = {}
    for numbered, owner in owners.one.items():
        by_owner[owner] = (*by_owner.get(owner, ()), numbers.one.get(numbered))
    listed = cache(_listed)
    for owner, written in by_owner.items():
        if isinstance(owner, str) and (text := listed(written)):
            yield owner, term, text


def _listed(written: tuple[Term | None, ...]) -> Literal | None:
    numbers = [number for number in map(number_of, written) if number is not None]
    return Literal(", ".join(f"{number:g}" for number in sorted(numbers))) if len(numbers) == len(written) else None
