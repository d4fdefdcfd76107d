"""The alignments in shapes/alignments: a CONSTRUCT query, or a table of facts that code applies."""

import logging
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

import pyoxigraph as ox

from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.linked.rdf_files import RdfFile, read_rdf
from cimgraph.model.dataset import Dataset
from cimgraph.model.oxigraph import triples_of
from cimgraph.model.querying import QueryStore
from cimgraph.model.sparql.tokens import tokenize
from cimgraph.model.table import Table
from cimgraph.resources import SHAPES
from cimgraph.terms import Triple
from cimgraph.text import printable

ALIGN = "urn:cimgraph:alignment#"
ALIGNMENTS = ("cim-versions", "dcat", "geosparql", "qudt", "sosa")

_FOLDER = SHAPES / "alignments"


def aligned(name: str, dataset: Dataset, own: Sequence[Table]) -> tuple[Table, dict[str, str]]:
    """The alignment's graph and prefixes. The user's `own` graphs extend its table."""
    query = _FOLDER / f"{name}.rq"
    if query.exists():
        return constructed(query.read_text(encoding="utf-8"), query.name, Dataset(dataset.parts))
    shipped = shipped_table(name)
    return _applier(name)(dataset, [shipped.table, *own]), shipped.prefixes


def shipped_table(name: str) -> RdfFile:
    path = _FOLDER / f"{name}.ttl"
    return read_rdf(Source(path.name, path), ALIGN[:-1] + "/" + name, name.replace("-", ""))


def constructed(query: str, file: str, dataset: Dataset) -> tuple[Table, dict[str, str]]:
    """What a CONSTRUCT query gives, and its prefixes. It runs once for each family, whose namespace `cim:` then is."""
    if not any(token.key == "CONSTRUCT" for token in tokenize(query)):
        raise InputError("only a CONSTRUCT query can add to a model", file=file)
    triples: list[Triple] = []
    for assembly in dataset.assemblies:
        one_family = Dataset(assembly.parts, (), dataset.additions, dataset.joining)
        try:
            found = QueryStore(one_family).query(query)
        except InputError as error:
            raise InputError(error.cause.partition("; allow it")[0], file=file, line=error.line) from None
        triples += triples_of(ox.parse(found.serialize("turtle"), ox.RdfFormat.TURTLE, lenient=True))
    return Table.from_triples(sorted(set(triples), key=repr)), dict(_declared_prefixes(query))


def warn(message: str) -> None:
    """Goes to standard error, unless the program has set up logging."""
    logging.getLogger("cimgraph").warning("cimgraph: warning: %s", printable(message))


def _declared_prefixes(query: str) -> Iterator[tuple[str, str]]:
    tokens = tokenize(query)
    for keyword, prefix, iri in zip(tokens, islice(tokens, 1, None), islice(tokens, 2, None), strict=False):
        if keyword.key == "PREFIX" and ":" in iri.text:
            yield prefix.text[:-1], iri.text[1:-1]


def _applier(name: str) -> Callable[[Dataset, Sequence[Table]], Table]:
    # These build on this module, so they are imported on use.
    from cimgraph.linked import geometries, units, versions

    return {"cim-versions": versions.restated, "geosparql": geometries.geosparql, "qudt": units.quantities}[name]
