"""The SPARQL 1.1 Service Description."""

from collections.abc import Iterable, Iterator

import pyoxigraph as ox

from cimgraph.rdf.terms import TYPE

_SD = "http://www.w3.org/ns/sparql-service-description#"
_FORMAT = "http://www.w3.org/ns/formats/"
_FORMATS = (
    *(f"SPARQL_Results_{name}" for name in ("JSON", "XML", "CSV", "TSV")),
    *("Turtle", "N-Triples", "RDF_XML", "JSON-LD"),
)


def service_description(address: str, graph_names: Iterable[str], media_type: str) -> bytes:
    triples = (
        ox.Triple(subject, ox.NamedNode(name), ox.NamedNode(value) if isinstance(value, str) else value)
        for subject, name, value in _statements(address, graph_names)
    )
    format_ = ox.RdfFormat.from_media_type(media_type)
    return ox.serialize(triples, format=format_, prefixes={"sd": _SD, "formats": _FORMAT}) or b""


def _statements(address: str, graph_names: Iterable[str]) -> Iterator[tuple[ox.BlankNode, str, ox.BlankNode | str]]:
    service, dataset, merged = map(ox.BlankNode, ("service", "dataset", "model"))
    graphs = {name: ox.BlankNode(f"graph{number}") for number, name in enumerate(graph_names, 1)}
    yield service, TYPE, _SD + "Service"
    yield service, _SD + "endpoint", address
    yield service, _SD + "supportedLanguage", _SD + "SPARQL11Query"
    yield from ((service, _SD + "resultFormat", _FORMAT + name) for name in _FORMATS)
    yield service, _SD + "defaultDataset", dataset
    yield dataset, TYPE, _SD + "Dataset"
    yield dataset, _SD + "defaultGraph", merged
    yield from ((dataset, _SD + "namedGraph", graph) for graph in graphs.values())
    yield merged, TYPE, _SD + "Graph"
    for name, graph in graphs.items():
        yield graph, TYPE, _SD + "NamedGraph"
        yield graph, _SD + "name", name
