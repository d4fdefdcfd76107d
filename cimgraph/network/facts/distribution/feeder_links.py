"""Associations that distribution models spell differently, or write at either end, each as one `net:` term."""

from functools import partial

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import Pairs, table_of
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.rdf.table import Table

_LINES = ("perLength", "matrix", "conductorInfo", "wireOf", "wireType")
_PLACES = ("location", "pointOf", "coordinatesOf")
_TRANSFORMERS = ("windingOf", "bank", "transformerInfo", "windingInfo", "windingInfoOf", "windingImpedance")
TERMS = frozenset((*_LINES, *_PLACES, *_TRANSFORMERS, "testedWinding", "tapWinding", "tapControl"))


def facts(merged: MergedModel) -> Table:
    selection = selection_of(merged)
    return table_of({term: partial(_pairs, selection, term) for term in sorted(TERMS)})


def _pairs(selection: Selection, term: str) -> Pairs:
    stated = selection[term].relation
    yield from stated
    if term == "windingInfo":
        rows = selection.rows("winding-infos")
        yield from ((winding, info) for winding, info in rows if winding and winding not in stated.one)
