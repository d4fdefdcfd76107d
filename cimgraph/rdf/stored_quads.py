"""A graph as N-Quads for a store on disk."""

from collections.abc import Iterable, Iterator

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import stored_form
from cimgraph.rdf.terms import ntriples

_ROWS_PER_TEXT = 20_000


def stored_quads(name: str | None, graph: Graph, properties: Iterable[str] | None = None) -> Iterator[str]:
    """Texts of whole lines, none of them empty. The name None is the default graph."""
    end = f" <{name}> .\n" if name else " .\n"
    for property_ in graph.properties if properties is None else properties:
        subjects, values = graph.columns(property_)
        for start in range(0, len(subjects), _ROWS_PER_TEXT):
            rows = slice(start, start + _ROWS_PER_TEXT)
            rests = {value: f" <{property_}> {stored_form(value)}{end}" for value in set(values[rows])}
            yield "".join(map(str.__add__, map(ntriples, subjects[rows]), map(rests.__getitem__, values[rows])))
