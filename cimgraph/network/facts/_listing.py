"""What the stages behind the named queries share: the queries of queries/derive/listing."""

from typing import NamedTuple

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts import derive
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.queries import iris_in
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.rdf.oxigraph import Row


class End(NamedTuple):
    iri: str
    terminal: str | None
    info: str | None  # its data sheet


def prepared(merged: MergedModel, query: str) -> Selection:
    """With the derived facts that the query reads."""
    selection = selection_of(merged)
    if selection.is_feeder:  # the derived terms in these queries are spellings that only distribution models have
        derive(merged, iris_in(query, selection.cim))
    return selection


def listed(merged: MergedModel, query: str) -> list[Row]:
    return prepared(merged, query).rows(query)


@once_per_model
def ends_of(merged: MergedModel) -> dict[str, list[End]]:
    """In order, by transformer or tank."""
    found: dict[str, dict[str, End]] = {}
    for transformer, end, terminal, info in listed(merged, "ends"):
        links = (each if isinstance(each, str) else None for each in (terminal, info))
        if isinstance(transformer, str):
            found.setdefault(transformer, {}).setdefault(str(end), End(str(end), *links))
    return {transformer: list(ends.values()) for transformer, ends in found.items()}
