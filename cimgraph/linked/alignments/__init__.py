"""The alignments in shapes/alignments: a CONSTRUCT query, or a table of facts that code applies."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

import pyoxigraph as ox

from cimgraph.cimxml.sources import Source as Source
from cimgraph.errors import InputError
from cimgraph.linked.alignments.geometries import geosparql
from cimgraph.linked.alignments.shipped import FOLDER, shipped_table
from cimgraph.linked.alignments.units import quantities
from cimgraph.linked.alignments.versions import restated
from cimgraph.linked.rdf_files import RdfFile as RdfFile
from cimgraph.linked.rdf_files import read_rdf as read_rdf
from cimgraph.model.dataset import Dataset
from cimgraph.model.querying import QueryStore
from cimgraph.rdf.oxigraph import triples_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Triple
from cimgraph.resources import SHAPES as SHAPES
from cimgraph.sparql.tokens import tokenize
from cimgraph.text import printable as printable

ALIGNMENTS = ("cim-versions", "dcat", "geosparql", "qudt", "sosa")

_APPLIERS: dict[str, Callable[[Dataset, Sequence[Table]], Table]] = {
    "cim-versions": restated,
    "geosparql": geosparql,
    "qudt": quantities,
}


def aligned(name: str, dataset: Dataset, own: Sequence[Table]) -> tuple[Table, dict[str, str]]:
    """The alignment's graph and prefixes. The user's `own` graphs extend its table."""
    query = FOLDER / f"{name}.rq"
    if query.exists():
        return constructed(query.read_text(encoding="utf-8"), query.name, Dataset(dataset.documents))
    shipped = shipped_table(name)
    return _APPLIERS[name](dataset, [shipped.table, *own]), shipped.prefixes


def constructed(query: str, file: str, dataset: Dataset) -> tuple[Table, dict[str, str]]:
    """What a CONSTRUCT query gives, and its prefixes. It runs once for each family, whose namespace `cim:` then is."""
    if not any(token.key == "CONSTRUCT" for token in tokenize(query)):
        raise InputError("only a CONSTRUCT query can add to a model", file=file)
    triples: list[Triple] = []
    for merged in dataset.merged_models:
        one_family = Dataset(merged.documents, (), dataset.additions, dataset.joining)
        try:
            found = QueryStore(one_family).query(query)
        except InputError as error:
            raise InputError(error.cause.partition("; allow it")[0], file=file, line=error.line) from None
        triples += triples_of(ox.parse(found.serialize("turtle"), ox.RdfFormat.TURTLE, lenient=True))
    return Table.from_triples(sorted(set(triples), key=repr)), dict(_declared_prefixes(query))


def _declared_prefixes(query: str) -> Iterator[tuple[str, str]]:
    tokens = tokenize(query)
    for keyword, prefix, iri in zip(tokens, islice(tokens, 1, None), islice(tokens, 2, None), strict=False):
        if keyword.key == "PREFIX" and ":" in iri.text:
            yield prefix.text[:-1], iri.text[1:-1]
