"""The queries in the folders of queries/derive. No two of them have the same name.

Those in `facts` are CONSTRUCT queries that state `net:` terms. If the opening comment has the line `# @functional`,
each subject keeps one value of each term, the last, even if a faulty model gives it several.
Those in `voltages` are the CONSTRUCT queries of one stage. All others are SELECT queries.
"""

from collections.abc import Mapping
from functools import cache, partial
from pathlib import Path

import pyoxigraph as ox

from cimgraph.cimxml.namespaces import NET, PREFIXES
from cimgraph.rdf.arrays import group
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import triples_of
from cimgraph.rdf.table import CodeColumns, Table
from cimgraph.resources import QUERIES
from cimgraph.sparql.evaluation import UnsupportedError, construct
from cimgraph.sparql.parser import named_iris

ANY_CIM = "urn:cimgraph:cim#"


@cache
def text_of_query(name: str) -> str:
    return _paths()[name].read_text(encoding="utf-8")


@cache
def iris_in(name: str, cim: str) -> frozenset[str]:
    return named_iris(text_of_query(name), {**PREFIXES, "cim": cim})


@cache
def constructs() -> Mapping[str, str]:
    """The CONSTRUCT query that states each term, by the term's IRI."""
    names = [name for name, path in _paths().items() if path.parent.name == "facts"]
    templates = {name: text_of_query(name).partition("WHERE")[0] for name in names}
    return {term: name for name, template in templates.items() for term in named_iris(template, PREFIXES)}


@cache
def facts_read_by(name: str) -> frozenset[str]:
    """The IRIs of the `net:` terms that the query rests on."""
    return frozenset(iri for iri in iris_in(name, ANY_CIM) if iri.startswith(NET) and constructs().get(iri) != name)


def constructed(graph: Graph, name: str) -> Table:
    text = text_of_query(name)
    try:
        table = construct(graph, text)
    except UnsupportedError:  # the joins do not calculate with every value that a faulty model may have
        from cimgraph.sparql.answering import answer_on

        triples = ox.parse(answer_on(graph, text).content, ox.RdfFormat.N_TRIPLES, lenient=True)
        table = Table.from_triples(triples_of(triples), on_request=True)
    if "# @functional" not in text.splitlines():
        return table
    return Table.from_codes({term: partial(_last_values, table, term) for term in table.properties}, on_request=True)


def _last_values(table: Table, term: str) -> CodeColumns:
    subjects, values = (column[::-1] for column in table.codes(term))
    rows = group(subjects)[1][::-1]
    return subjects[rows], values[rows]


@cache
def _paths() -> Mapping[str, Path]:
    return {path.stem: path for path in sorted(QUERIES.glob("derive/*/*.rq"))}
