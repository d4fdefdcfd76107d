"""The screen for SHACL-SPARQL: joins on the columns list the suspects, and Oxigraph confirms them."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from cimgraph.rdf.arrays import Codes, among, distinct
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.pairs import Pairs
from cimgraph.rdf.stored_quads import quads_of, stored_quads
from cimgraph.rdf.terms import TYPE, Term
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
from cimgraph.sparql.syntax import Block, Expression, Group, Query
from cimgraph.sparql.syntax import Select as Subquery
from cimgraph.sparql.tokens import tokenize

if TYPE_CHECKING:  # most models have no suspects, and need no planner
    from cimgraph.sparql.planning.statistics import Statistics

T = TypeVar("T")

_THIS = "?this"
_FEWEST_TO_PLAN = 200  # statements. On fewer, planning takes longer than any plan.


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
            return self._on_oxigraph(constraint, query, focus, self._whole(query), self._named_pairs(query))
        with StoppableStore(partial(self._quads, reached)) as store:
            return self._on_oxigraph(constraint, query, focus, store, reached)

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
            from cimgraph.sparql.planning import planned

            statistics = self._statistics(self._named_pairs(query))
            return self.solutions(query, planned(whole_text(query), self._graph.prefixes, statistics))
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

    def _quads(self, statements: Mapping[str, Pairs]) -> Iterator[str]:
        dictionary = self._graph.dictionary
        texts = (text for name, of in statements.items() for text in quads_of(dictionary, name, of.subjects, of.values))
        yield "".join(texts)

    def _named_pairs(self, query: Query) -> dict[str, Pairs]:
        return {name: self._graph.pairs(name) for name in filter(self._graph.has, query.iris)}

    def _statistics(self, statements: Mapping[str, Pairs]) -> "Statistics":
        from cimgraph.sparql.planning.counting import counted

        return {name: counted(self._graph.dictionary, [pairs]) for name, pairs in statements.items()}

    def _on_oxigraph(
        self, constraint: Constraint, query: Query, focus: Codes, store: StoppableStore, held: Mapping[str, Pairs]
    ) -> dict[Term, list[Solution]]:
        """By one query for all, where that cannot change the answer. `held` is what the store has of its properties."""
        dictionary = self._graph.dictionary
        values = by_value(dictionary, focus)
        nodes = dictionary.bound_terms(focus)
        if not _can_run_for_all(query):
            each = ({"this": node, "currentShape": constraint.shape} for node in nodes)
            found = [self.bound(self.text(constraint), given, store) for given in each]
        else:
            text = self._for_each(query, dictionary.bound_terms(distinct(values)), held)
            by_focus: dict[int, list[Solution]] = {}
            for solution in self.solutions(query, text, store):
                by_focus.setdefault(stored_code(dictionary, solution["this"]), []).append(solution)
            found = [by_focus.get(value, []) for value in values.tolist()]
        return {node: [each | {"this": node} for each in own] for node, own in zip(nodes, found, strict=True) if own}

    def _for_each(self, query: Query, focus: list[Term], held: Mapping[str, Pairs]) -> str:
        body, targets = query.body, binding("this", focus)
        head = body.head if _THIS in body.variables or "*" in body.head.split() else _also_selecting_this(body.head)
        select, plan = f"{head} {body.where.text}\n{body.tail}", None
        if query.reads_any_property or sum(map(len, held.values())) >= _FEWEST_TO_PLAN:
            from cimgraph.sparql.planning.pre_binding import planned_for_each

            text = f"{query.prologue}\n{select}"
            plan = planned_for_each(text, self._graph.prefixes, self._statistics(held), _THIS, targets, len(focus))
        if plan is None and body.is_row_wise:
            plan = f"{query.prologue}\n{head} {{ {targets} LATERAL {body.where.text} }}\n{body.tail}"
        return plan or f"{query.prologue}\nSELECT * {{ {targets} LATERAL {{ {select} }} }}"


class _LastStore:
    """Keeps one store, as a validator runs its query once for each value."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self.last: tuple[object, StoppableStore] | None = None

    def __call__(self, query: Query) -> StoppableStore:
        key = query.iris, query.reads_any_property, query.has_empty_path
        if self.last is None or self.last[0] != key:
            self.last = key, StoppableStore(partial(_readable_quads, self._graph, query))
        return self.last[1]


def _readable_quads(graph: Graph, query: Query) -> Iterator[str]:
    wanted = set(query.iris)
    if query.reads_any_property:
        wanted.update(graph.properties)
    if query.has_empty_path:  # such a path matches only nodes that the store knows
        wanted.add(TYPE)
    return stored_quads(None, graph, sorted(filter(graph.has, wanted)))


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
