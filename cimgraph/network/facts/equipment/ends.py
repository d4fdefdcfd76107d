"""The ends of each transformer in order, as `net:` facts."""

from functools import partial

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import ordinals
from cimgraph.network.facts._tables import Column, Terms, table_of_columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"end1", "end2", "end3", "endPlace"})
READS = ("ends",)


def facts(merged: MergedModel) -> Table:
    found = selection_of(merged).columns("ends", "transformer", "end")
    transformers, ends = found["transformer"], found["end"]
    place = ordinals(transformers)
    nth = {f"end{each}": partial(Column, transformers, Terms(ends), place == each) for each in (1, 2, 3)}
    return table_of_columns(merged, {**nth, "endPlace": partial(Column, ends, place)})
