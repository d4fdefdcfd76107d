"""Answering SPARQL by joins on a graph's columns. What is not understood here goes to Oxigraph."""

from collections import defaultdict
from collections.abc import Mapping
from functools import partial

import numpy as np

from cimgraph.rdf.arrays import Codes, joined
from cimgraph.rdf.dictionary import is_node
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import Row, rows_of
from cimgraph.rdf.pairs import Pairs
from cimgraph.rdf.table import CodeColumns, Table
from cimgraph.rdf.terms import Term
from cimgraph.rdf.values import stored_code, value_code
from cimgraph.sparql.evaluation.algebra import Select, UnsupportedError, is_variable
from cimgraph.sparql.evaluation.evaluator import ONE_ROW, Evaluator
from cimgraph.sparql.evaluation.reading import algebra_of
from cimgraph.sparql.evaluation.solutions import Solutions

__all__ = ["UnsupportedError", "construct", "reachable_statements", "select", "solve"]


def solve(graph: Graph, query: str) -> dict[str, Codes]:
    """The answer to one of our own SELECT queries: a column for each variable, named without its `?`."""
    try:
        algebra = algebra_of(query, graph.prefixes)
        found = Evaluator(graph).answer(algebra)
        return {name[1:]: found[name] for name in algebra.names}
    except UnsupportedError:
        from cimgraph.sparql.answering import answer_on

        names, rows = rows_of(answer_on(graph, query).content)
        code = partial(stored_code, graph.dictionary)
        return {name: np.array([code(row[at]) for row in rows], np.int64) for at, name in enumerate(names)}


def select(graph: Graph, query: str) -> list[Row]:
    """The same as rows of terms, in the order selected."""
    return list(zip(*map(graph.dictionary.terms, solve(graph, query).values()), strict=True))


def construct(graph: Graph, query: str, *, on_request: bool = True) -> Table:
    """The statements of one of our own CONSTRUCT queries. Raises UnsupportedError."""
    algebra = algebra_of(query, graph.prefixes)
    found = Evaluator(graph).answer(algebra)

    def column(term: Term) -> Codes:
        return found[str(term)] if is_variable(term) else np.full(found.size, value_code(graph.dictionary, term))

    def made(ends: list[tuple[Term, Term]]) -> CodeColumns:
        subjects, values = (joined(map(column, side)) for side in zip(*ends, strict=True))
        return np.where(is_node(subjects), subjects, 0), values

    ends: dict[str, list[tuple[Term, Term]]] = defaultdict(list)
    for triple in algebra.template:
        if not isinstance(triple.path, str) or is_variable(triple.path):
            raise UnsupportedError("a template must name its properties")
        ends[triple.path].append((triple.subject, triple.object))
    return Table.from_codes({name: partial(made, each) for name, each in ends.items()}, on_request=on_request)


def reachable_statements(
    graph: Graph, query: Select, given: Mapping[str, Codes] | None = None, time_limit: float = np.inf
) -> dict[str, Pairs]:
    """Just the statements on which the query has the same answer as on the graph, by property.

    `given` are columns of pre-bound variables. Raises UnsupportedError, and TimeoutError.
    """
    evaluator = Evaluator(graph, is_recording=True, time_limit=time_limit)
    evaluator.answer(query, Solutions(given, len(next(iter(given.values())))) if given else ONE_ROW)
    return evaluator.matcher.statements()
