"""Statistics from the columns of graphs."""

from collections.abc import Iterable, Sequence

import numpy as np

from cimgraph.rdf.arrays import Codes, joined
from cimgraph.rdf.dictionary import IRI_TAG, STRING_TAG, Dictionary, tags_of
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.pairs import Pairs
from cimgraph.sparql.planning.statistics import PropertyStatistics

_MOST_VALUES_LISTED = 1_000  # enough for classes and enumerations


def statistics_of(graphs: Sequence[Graph], properties: Iterable[str]) -> dict[str, PropertyStatistics]:
    """Of those of the properties that the graphs have."""
    holders = {name: [graph for graph in graphs if graph.has(name)] for name in properties}
    return {name: _counted(name, own) for name, own in holders.items() if own}


def _counted(property_: str, graphs: list[Graph]) -> PropertyStatistics:
    found = counted(graphs[0].dictionary, [graph.pairs(property_) for graph in graphs])
    # A value that is overridden is still in the graph of its own table.
    columns = (table.codes(property_)[1] for graph in graphs for table in graph.tables)
    return found._replace(is_plain=all(map(_is_plain, columns)))


def counted(dictionary: Dictionary, pairs: Sequence[Pairs]) -> PropertyStatistics:
    values, counts = np.unique(joined(each.values for each in pairs), return_counts=True)
    is_listed = (tags_of(values) == IRI_TAG) & (len(values) <= _MOST_VALUES_LISTED)
    return PropertyStatistics(
        statements=sum(map(len, pairs)),
        subjects=sum(len(each.index) for each in pairs),
        values=len(values),
        is_plain=_is_plain(values),
        by_value=dict(sorted(zip(dictionary.texts(values[is_listed]), counts[is_listed].tolist(), strict=True))),
    )


def _is_plain(codes: Codes) -> bool:
    return bool((tags_of(codes) <= STRING_TAG).all())
