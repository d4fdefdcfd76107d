"""The nodes that stand for the steps of tap changers."""

from urllib.parse import quote

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.arrays import Codes


def step_nodes(merged: MergedModel, changers: Codes, numbers: Integers) -> Integers:
    dictionary = selection_of(merged).dictionary
    iris = dictionary.texts(changers)
    quoted = {iri: quote(iri, safe=":") for iri in set(iris)}
    return dictionary.codes(
        f"urn:cimgraph:step:{quoted[iri]}:{each}" for iri, each in zip(iris, numbers.tolist(), strict=True)
    )
