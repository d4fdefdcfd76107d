"""`net:label`: the name of each object, else its identifier."""

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import Column, Terms, table_of_columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.arrays import distinct
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import TYPE

TERMS = frozenset({"label"})


def facts(merged: MergedModel) -> Table:
    selection, objects = selection_of(merged), distinct(merged.graph.pairs(TYPE).subjects)
    labels = selection.dictionary.of_texts(list(map(selection.name_of, selection.dictionary.texts(objects))))
    return table_of_columns(merged, {"label": lambda: Column(objects, Terms(labels))})
