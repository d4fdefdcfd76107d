"""Running the queries that stand in the folders of queries/derive. No two of them have the same name."""

from collections.abc import Sequence
from functools import cache, partial

import pyoxigraph as ox

from cimgraph.cimxml.namespaces import PREFIXES
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import Row
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE
from cimgraph.resources import QUERIES
from cimgraph.sparql import store
from cimgraph.sparql.parser import named_iris


@cache
def iris_in(query: str, cim: str) -> frozenset[str]:
    return named_iris(_text(query), {**PREFIXES, "cim": cim})


def select(graph: Graph, query: str) -> list[Row]:
    """`a` finds the instances of subclasses too. A query that names nothing of the model has no rows."""
    iris = iris_in(query, graph.prefixes["cim"])
    properties = list(filter(graph.has, iris - {TYPE}))
    types = [(str(each), TYPE, class_) for class_ in iris for each in graph.instances(class_)] if TYPE in iris else []
    if not (properties or types):
        return []
    if TYPE in iris and SUBCLASS_OF not in iris:  # a graph of its own saves loading the type of every object
        columns = Table({name: partial(graph.columns, name) for name in properties})
        graph = Graph([Table.from_triples(types), columns], graph.prefixes)
    return store.select(graph, _text(query))


@cache
def variables_of(query: str) -> list[str]:
    solutions = ox.Store().query(_text(query), prefixes={**PREFIXES, "cim": "urn:cim#"})
    assert isinstance(solutions, ox.QuerySolutions)
    return [each.value for each in solutions.variables]


@cache
def constants(query: str, cim: str) -> Sequence[tuple[str, ...]]:
    """The rows of a query that is only a table of values. On a model it would load every property that it names."""
    solutions = ox.Store().query(_text(query), prefixes={"cim": cim})
    assert isinstance(solutions, ox.QuerySolutions)
    return [tuple(cell.value for cell in row) for row in solutions]


@cache
def _text(query: str) -> str:
    (path,) = QUERIES.glob(f"derive/*/{query}.rq")
    return path.read_text(encoding="utf-8")
