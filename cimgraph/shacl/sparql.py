"""The screen for SHACL-SPARQL: joins on the columns list the suspects, and Oxigraph confirms them."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import TypeVar

import numpy as np

from cimgraph.rdf.arrays import Codes, among, distinct
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.pairs import Pairs
from cimgraph.rdf.stored_quads import quads_of
from cimgraph.rdf.terms import Term
from cimgraph.rdf.values import by_value, stored_code
from cimgraph.shacl.queries import Constraint, Data, Queries, Solution, binding, query_text, reads_this, whole_text
from cimgraph.shacl.shapes import ShapeError, Shapes
from cimgraph.sparql.dialect import for_oxigraph
from cimgraph.sparql.evaluation import UnsupportedError, reachable_statements
from cimgraph.sparql.evaluation.algebra import Select
from cimgraph.sparql.evaluation.evaluator import ONE_ROW, Evaluator
from cimgraph.sparql.evaluation.reading import algebra_of
from cimgraph.sparql.evaluation.solutions import Solutions
from cimgraph.sparql.execution.stoppable import StoppableStore, TimeLimitError
from cimgraph.sparql.floats import with_floats_as_stored
from cimgraph.sparql.pinning import pinned, pinned_query
from cimgraph.sparql.store import class_closure, readable_quads
from cimgraph.sparql.syntax import Block, Expression, Group, Query
from cimgraph.sparql.syntax import Select as Subquery
from cimgraph.sparql.tokens import tokenize

T = TypeVar("T")

_THIS = "?this"


class Sparql(Queries):
    """A query that the joins do not understand runs on Oxigraph alone, with every property that it can read."""

    def __init__(
        self, shapes: Shapes, graph: Graph, *, strict: bool, time_limit: float, is_trusted: bool = False
    ) -> None:
        """A trusted query is known to be valid, and so is checked only if it has suspects."""
        self._is_trusted = is_trusted
        whole = _LastStore(graph)
        super().__init__(
            shapes, Data(graph.prefixes, graph.triples, graph.datatypes, whole), strict=strict, time_limit=time_limit
        )
        self._graph = graph
        self._whole = whole

    def forget(self) -> None:
        self._floating.clear()
        self._whole.last = None

    def for_one(self, constraint: Constraint, focus: Term) -> list[Solution]:
        return self.for_all(constraint, self._graph.dictionary.codes([focus])).get(focus, [])

    def for_all(self, constraint: Constraint, focus: Codes) -> dict[Term, list[Solution]]:
        """The solutions of every focus node that has any."""
        if self._is_trusted and self._has_no_suspect(constraint, focus):
            return {}
        query, dictionary = self.parsed(self.text(constraint)), self._graph.dictionary
        if query.form != "SELECT":
            raise ShapeError("the query must be a SELECT")
        if len(focus) > 1 and not reads_this(query):
            found = self.for_one(constraint, dictionary.bound_terms(focus[:1])[0])
            nodes = dictionary.bound_terms(focus) if found else ()
            return {node: [solution | {"this": node} for solution in found] for node in nodes}
        try:
            algebra, values = self._algebra(query), by_value(dictionary, focus)
            having = self._screened(partial(self._answer, algebra, self._given(constraint, query, distinct(values))))
            focus = focus[among(values, having[_THIS])]
            if not len(focus):
                return {}
            given = self._given(constraint, query, distinct(by_value(dictionary, focus))).columns
            reached = self._screened(partial(reachable_statements, self._graph, algebra, given, self._time_limit))
        except UnsupportedError:
            return self._on_oxigraph(constraint, query, focus, self._whole(query))
        with StoppableStore(partial(self._quads, query, reached)) as store:
            return self._on_oxigraph(constraint, query, focus, store)

    def _has_no_suspect(self, constraint: Constraint, focus: Codes) -> bool:
        text, graph = for_oxigraph(query_text(self._shapes, constraint.node, constraint.shape)), self._graph
        if text != with_floats_as_stored(text, graph.prefixes) or "currentShape" in text:
            return False
        with suppress(UnsupportedError):
            if _THIS in (algebra := algebra_of(text, graph.prefixes)).where.variables:
                given = Solutions({_THIS: by_value(graph.dictionary, focus)}, len(focus))
                return not self._screened(partial(self._answer, algebra, given)).size
        return False

    def _target_solutions(self, query: Query) -> list[Solution]:
        try:
            found = self._screened(partial(self._answer, self._algebra(query), ONE_ROW))[_THIS]
        except UnsupportedError:
            return self.solutions(query, pinned_query(query))
        return [{"this": node} for node in self._graph.dictionary.terms(distinct(found)) if node is not None]

    def _algebra(self, query: Query) -> Select:
        return algebra_of(self.as_stored(query, whole_text(query)), self._graph.prefixes)

    def _given(self, constraint: Constraint, query: Query, focus: Codes) -> Solutions:
        given = Solutions({_THIS: focus}, len(focus))
        if "?currentShape" not in query.body.where.variables:
            return given
        return given.with_column("?currentShape", np.full(len(focus), self._graph.dictionary.code(constraint.shape)))

    def _answer(self, algebra: Select, given: Solutions) -> Solutions:
        return Evaluator(self._graph, time_limit=self._time_limit).answer(algebra, given)

    def _screened(self, work: Callable[[], T]) -> T:
        try:
            return work()
        except TimeoutError:
            raise ShapeError(str(TimeLimitError(self._time_limit))) from None

    def _quads(self, query: Query, statements: Mapping[str, Pairs]) -> Iterator[str]:
        dictionary = self._graph.dictionary
        texts = (text for name, of in statements.items() for text in quads_of(dictionary, name, of.subjects, of.values))
        yield "".join((*texts, *class_closure(self._graph, query)))

    def _on_oxigraph(
        self, constraint: Constraint, query: Query, focus: Codes, store: StoppableStore
    ) -> dict[Term, list[Solution]]:
        """By one query with its joins pinned, where that cannot change the answer."""
        dictionary, body = self._graph.dictionary, query.body
        values = by_value(dictionary, focus)
        nodes = dictionary.bound_terms(focus)
        if not _can_run_for_all(query):
            each = ({"this": node, "currentShape": constraint.shape} for node in nodes)
            found = [self.bound(self.text(constraint), given, store) for given in each]
        else:
            targets = binding("this", dictionary.bound_terms(distinct(values)))
            if body.is_row_wise:
                is_selected = _THIS in body.variables or "*" in body.head.split()
                head = body.head if is_selected else _also_selecting_this(body.head)
                text = f"{head} {pinned(query, _THIS, targets)}\n{body.tail}"
            else:
                text = f"SELECT * {{ {targets} LATERAL {{ {body.head} {pinned(query, _THIS)}\n{body.tail} }} }}"
            by_focus: dict[int, list[Solution]] = {}
            for solution in self.solutions(query, f"{query.prologue}\n{text}", store):
                by_focus.setdefault(stored_code(dictionary, solution["this"]), []).append(solution)
            found = [by_focus.get(value, []) for value in values.tolist()]
        return {node: [each | {"this": node} for each in own] for node, own in zip(nodes, found, strict=True) if own}


class _LastStore:
    """Keeps one store, as a validator runs its query once for each value."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self.last: tuple[object, StoppableStore] | None = None

    def __call__(self, query: Query) -> StoppableStore:
        key = query.iris, query.reads_any_property, query.has_empty_path
        if self.last is None or self.last[0] != key:
            self.last = key, StoppableStore(partial(readable_quads, self._graph, query))
        return self.last[1]


def _can_run_for_all(query: Query) -> bool:
    body = query.body
    subqueries = (element for element in body.where.walk() if isinstance(element, Subquery))
    if any(_THIS in each.where.variables - each.variables for each in subqueries):  # SHACL leaves this undefined
        return False
    expressions = (element for element in body.where.walk() if isinstance(element, Expression))
    tested = (each for found in expressions for part in found.parts if isinstance(part, Group) for each in part.walk())
    if any(isinstance(each, Subquery) or (isinstance(each, Block) and each.keyword == "MINUS") for each in tested):
        return False  # within EXISTS, Oxigraph's answer to these depends on its plan
    return (_THIS in body.variables or body.is_row_wise) and "?currentShape" not in body.where.variables


def _also_selecting_this(head: str) -> str:
    tokens = tokenize(head)
    end = tokens[-1].start if tokens[-1].key == "WHERE" else len(head)
    return f"{head[:end]} ?this"
