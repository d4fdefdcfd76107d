"""The screened engine: lists the suspects of each constraint, and has pySHACL judge only those."""

from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

from cimgraph.rdf.arrays import NO_CODES, Codes, distinct, union, without
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.terms import SH, Term
from cimgraph.shacl.core_screen import CoreScreen
from cimgraph.shacl.memory import Memory, WatchedGraph
from cimgraph.shacl.paths import path_of
from cimgraph.shacl.queries import Constraint, Solution
from cimgraph.shacl.results import SPARQL_COMPONENT, Outcome, Result
from cimgraph.shacl.shapes import ShapeError, Shapes
from cimgraph.shacl.sparql import Sparql

if TYPE_CHECKING:
    from cimgraph.shacl.judge import Judge

_Solutions: TypeAlias = dict[Term, list[Solution]]

# pySHACL compares each solution of a focus node with all before it. Past this many, the exact screen reports.
CONFIRMED_SOLUTIONS = 200


class Check:
    """Validates the targets of some shapes on one graph. A shape that fails stops no other."""

    def __init__(
        self,
        shapes: Shapes,
        graph: Graph,
        *,
        strict: bool = True,
        is_trusted: bool = False,
        time_limit: float = 60,
        excluded: Codes = NO_CODES,
        memory: Memory | None = None,
        scope: Hashable = None,
    ) -> None:
        """`scope` tells apart the graphs of one model in the `memory`."""
        graph = WatchedGraph(graph) if memory else graph
        self._memory, self._scope = memory, (shapes, strict, scope, frozenset(graph.prefixes.items()))
        self._shapes = shapes
        self._graph = graph
        self._excluded = excluded
        self._sparql = Sparql(shapes, graph, strict=strict, time_limit=time_limit, is_trusted=is_trusted)
        self._screen = CoreScreen(shapes, graph, self._breaking_queries)
        self._outcome = Outcome()

    def run(self, roots: Iterable[str] | None = None) -> Outcome:
        """Of the `roots`, by default of all shapes."""
        targeted = []
        for root in self._shapes.roots if roots is None else roots:
            with self._failing_alone(root):
                if len(focus := self._targets(root)):
                    targeted.append((root, focus))
        for shape, focus in self._flattened(targeted):
            if self._memory and isinstance(self._graph, WatchedGraph):
                self._check_or_recall(shape, focus, self._memory, self._graph)
            else:
                self._check(shape, focus)
        return self._outcome

    def _check(self, shape: str, focus: Codes) -> None:
        self._check_core(shape, focus)
        for constraint in () if self._screen.is_opaque(shape) else self._sparql.constraints(shape):
            with self._failing_alone(constraint.node):
                self._confirm(constraint, self._sparql.for_all(constraint, focus))

    def _check_or_recall(self, shape: str, focus: Codes, memory: Memory, graph: WatchedGraph) -> None:
        results = memory.recall((self._scope, shape), graph, focus)
        if results is None:
            whole, self._outcome = self._outcome, Outcome()
            # What they have kept from other shapes would hide what this one reads.
            self._screen.forget()
            self._sparql.forget()
            graph.reads.clear()
            self._check(shape, focus)
            (results, failures), self._outcome = (self._outcome.results, self._outcome.failures), whole
            whole.failures = failures | whole.failures
            if not failures:
                memory.keep((self._scope, shape), graph, focus, results)
        self._outcome.results += results

    def _breaking_queries(self, shape: Term, focus: Codes) -> Codes:
        found = (self._sparql.for_all(constraint, focus) for constraint in self._sparql.constraints(str(shape)))
        return union([self._graph.dictionary.codes(list(each)) for each in found])

    @cached_property
    def _judge(self) -> "Judge":
        from cimgraph.shacl.judge import Judge

        return Judge(self._shapes, self._graph.triples, self._sparql)

    @contextmanager
    def _failing_alone(self, node: str) -> Iterator[None]:
        try:
            yield
        except ShapeError as error:
            self._outcome.failures.setdefault(node, str(error))

    def _check_core(self, shape: str, focus: Codes) -> None:
        terms = self._graph.dictionary.bound_terms
        if self._screen.is_opaque(shape):
            with self._failing_alone(shape):
                self._outcome.results += self._judge.whole(shape, terms(focus))
            return
        for parameter in self._screen.parameters(shape):
            if parameter == SH + "sparql" or (parameter == SH + "property" and self._is_node_shape(shape)):
                continue
            if len(suspects := self._screen.suspects(shape, parameter, focus)):
                with self._failing_alone(shape):
                    self._outcome.results += self._judge.parameter(shape, parameter, terms(suspects))

    def _confirm(self, constraint: Constraint, solutions: _Solutions) -> None:
        confirmed: _Solutions = {}
        room = CONFIRMED_SOLUTIONS
        for focus, found in solutions.items():
            if len(found) <= room:
                confirmed[focus] = found
                room -= len(found)
            else:
                self._outcome.results += (self._result_of(constraint, solution) for solution in found)
        if confirmed:
            self._outcome.results += self._judge.constraint(constraint, confirmed)

    def _result_of(self, constraint: Constraint, solution: Solution) -> Result:
        """SHACL 5.3.2."""
        variables = {name: term for name, term in solution.items() if name not in ("this", "value", "path")}
        shape, focus = constraint.shape, solution["this"]
        value = solution.get("value", focus if self._is_node_shape(shape) else None)
        return Result(shape, SPARQL_COMPONENT, focus, value, solution.get("path"), constraint.node, variables)

    def _targets(self, root: str) -> Codes:
        """SHACL 2.1.3, and the SPARQL targets of SHACL-AF."""
        shapes, graph, codes = self._shapes, self._graph, self._graph.dictionary.codes
        classes = [*shapes.all(root, SH + "targetClass"), *([root] if shapes.is_class(root) else [])]
        found = list(map(graph.instance_codes, classes))
        found += [codes(nodes)] if (nodes := shapes.all(root, SH + "targetNode")) else []
        found += (distinct(graph.pairs(str(name)).subjects) for name in shapes.all(root, SH + "targetSubjectsOf"))
        found += (distinct(graph.pairs(str(name)).values) for name in shapes.all(root, SH + "targetObjectsOf"))
        found += (codes(sorted(self._sparql.targets(each), key=str)) for each in shapes.all(root, SH + "target"))
        return without(union(found), self._excluded)

    def _is_node_shape(self, shape: str) -> bool:
        return SH + "path" not in self._shapes[shape]

    def _flattened(self, targeted: Iterable[tuple[str, Codes]]) -> Iterator[tuple[str, Codes]]:
        """The focus nodes of each shape. A property shape that many classes share is run once for all of them."""
        gathered: dict[str, list[Codes]] = {}
        for root, focus in targeted:
            gathered.setdefault(root, []).append(focus)
            if self._is_node_shape(root) and not self._screen.is_opaque(root):
                for child in map(str, self._shapes.all(root, SH + "property")):
                    if self._is_node_shape(child):
                        self._outcome.failures[child] = "a value of sh:property is not defined or has no sh:path"
                    elif not self._shapes.is_deactivated(child):
                        gathered.setdefault(child, []).append(focus)
        unions: dict[tuple[int, ...], Codes] = {}
        for shape, sets in gathered.items():
            try:
                path_of(self._shapes, shape)
            except ShapeError as error:
                self._outcome.failures.setdefault(shape, str(error))
                continue
            key = tuple(map(id, sets))
            if key not in unions:
                unions[key] = union(sets)
            yield shape, unions[key]
