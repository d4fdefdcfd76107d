"""A model restated in the terms of the other CIM versions."""

from collections.abc import Sequence
from functools import partial

from cimgraph.conversion.equivalences import Equivalences
from cimgraph.model.dataset import Dataset
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.table import Columns, Table
from cimgraph.rdf.terms import TYPE, Term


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
