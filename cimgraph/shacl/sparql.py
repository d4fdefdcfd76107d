"""The screen for SHACL-SPARQL: one query for all targets, with its joins pinned."""

from collections.abc import Set
from dataclasses import replace
from functools import partial

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.terms import Term
from cimgraph.shacl.narrowing import candidates, objects_of_any_property, read_only_of_this
from cimgraph.shacl.queries import Constraint, Data, Queries, Solution, binding, reads_this
from cimgraph.shacl.shapes import Shapes
from cimgraph.sparql.pinning import pinned
from cimgraph.sparql.store import store_for, store_references_to
from cimgraph.sparql.syntax import Block, Expression, Group, Query, Select
from cimgraph.sparql.tokens import tokenize


class Sparql(Queries):
    def __init__(self, shapes: Shapes, graph: Graph, *, strict: bool, time_limit: float) -> None:
        data = Data(graph.prefixes, graph.triples, partial(store_for, graph))
        super().__init__(shapes, data, strict=strict, time_limit=time_limit)
        self._graph = graph

    def _target_solutions(self, query: Query) -> list[Solution]:
        where, blanks = pinned(query), list[Term]()
        if (nodes := objects_of_any_property(self._graph, query)) is not None:  # spares loading the whole graph
            if not nodes:
                return []
            store_references_to(self._graph, nodes, but=query.iris)  # those are stored whole
            query = replace(query, reads_any_property=False)
            where = f"{{ {binding('this', nodes, blanks)} LATERAL {where} }}"
        return self.solutions(query, "\n".join((query.prologue, query.body.head, where, query.body.tail)), blanks)

    def for_each(self, constraint: Constraint, focus: Set[Term]) -> dict[Term, list[Solution]]:
        """The solutions of every focus node that has any, by a query for each."""
        return {node: found for node in focus if (found := self.for_one(constraint, node))}

    def for_all(self, constraint: Constraint, focus: Set[Term]) -> dict[Term, list[Solution]]:
        """The solutions of every focus node that has any, by one query with its joins pinned."""
        query = self.parsed(self.text(constraint))
        body, blanks = query.body, list[Term]()
        if not (focus := candidates(self._graph, query, focus)):
            return {}
        if len(focus) > 1 and not reads_this(query):
            found = self.for_one(constraint, next(iter(focus)))
            return {node: [solution | {"this": node} for solution in found] for node in focus if found}
        is_selected = "?this" in body.variables
        if not _can_run_for_all(query):
            return self.for_each(constraint, focus)
        targets = binding("this", focus, blanks)
        if body.is_row_wise:
            head = body.head if is_selected or "*" in body.head.split() else _also_selecting_this(body.head)
            text = f"{query.prologue}\n{head} {pinned(query, '?this', targets)}\n{body.tail}"
        else:
            where = pinned(query, "?this")
            text = f"{query.prologue}\nSELECT * {{ {targets} LATERAL {{ {body.head} {where}\n{body.tail} }} }}"
        by_focus: dict[Term, list[Solution]] = {}
        store = store_for(self._graph, query, dict.fromkeys(read_only_of_this(query, self._graph.prefixes), focus))
        for solution in self.solutions(query, text, blanks, store):
            by_focus.setdefault(solution["this"], []).append(solution)
        return by_focus


def _can_run_for_all(query: Query) -> bool:
    body = query.body
    subqueries = (element for element in body.where.walk() if isinstance(element, Select))
    if any("?this" in each.where.variables - each.variables for each in subqueries):  # SHACL leaves this undefined
        return False
    expressions = (element for element in body.where.walk() if isinstance(element, Expression))
    tested = (each for found in expressions for part in found.parts if isinstance(part, Group) for each in part.walk())
    if any(isinstance(each, Select) or (isinstance(each, Block) and each.keyword == "MINUS") for each in tested):
        return False  # within EXISTS, Oxigraph's answer to these depends on its plan
    has_focus_column = "?this" in body.variables or body.is_row_wise
    return query.form == "SELECT" and has_focus_column and "?currentShape" not in body.where.variables


def _also_selecting_this(head: str) -> str:
    tokens = tokenize(head)
    end = tokens[-1].start if tokens[-1].key == "WHERE" else len(head)
    return f"{head[:end]} ?this"
