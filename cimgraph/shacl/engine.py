"""The screened engine: lists the suspects of each constraint, and has pySHACL judge only those."""

from collections.abc import Iterable, Iterator, Set
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import cached_property, partial
from typing import TYPE_CHECKING, TypeAlias

from cimgraph.cores import usable_cores
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.terms import SH, Term
from cimgraph.shacl.core_screen import CoreScreen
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


@contextmanager
def query_pool() -> Iterator[Executor]:
    """Oxigraph works without the interpreter lock, so its queries run beside the Core screens."""
    pool = ThreadPoolExecutor(2 * usable_cores())  # some wait for their properties to be loaded
    try:
        yield pool
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


class Check:
    """Validates the targets of some shapes on one graph: `start`, then `finish`. A shape that fails stops no other."""

    def __init__(
        self,
        shapes: Shapes,
        graph: Graph,
        *,
        strict: bool = True,
        time_limit: float = 60,
        excluded: Set[Term] = frozenset(),
    ) -> None:
        self._shapes = shapes
        self._graph = graph
        self._excluded = excluded
        self._sparql = Sparql(shapes, graph, strict=strict, time_limit=time_limit)
        self._screen = CoreScreen(shapes, graph)
        self._outcome = Outcome()
        self._foci: dict[str, Set[Term]] = {}
        self._queries: list[tuple[Constraint, Future[_Solutions]]] = []

    def start(self, pool: Executor, roots: Iterable[str] | None = None) -> "Check":
        """Find the targets of the `roots`, by default of all shapes, and set their queries going."""
        roots = list(self._shapes.roots if roots is None else roots)
        # A SPARQL target would keep us waiting for the store now, when there is other work to do.
        late = [root for root in roots if SH + "target" in self._shapes[root]]
        self._start(pool, [root for root in roots if root not in late])
        self._start_late = partial(self._start, pool, late)
        return self

    def _start(self, pool: Executor, roots: list[str]) -> None:
        targeted = []
        for root in roots:
            with self._failing_alone(root):
                focus = self._targets(root)
                focus = focus - self._excluded if self._excluded else focus
                if focus:
                    targeted.append((root, focus))
        self._foci = self._flattened(targeted)
        for shape, focus in self._foci.items():
            for constraint in () if self._screen.is_opaque(shape) else self._sparql.constraints(shape):
                self._queries.append((constraint, pool.submit(self._sparql.for_all, constraint, focus)))

    def screen(self) -> None:
        """Do the part that need not wait for the queries."""
        for shape, focus in self._foci.items():
            self._check_core(shape, focus)
        self._foci = {}

    def finish(self) -> Outcome:
        self.screen()
        self._start_late()
        self.screen()
        for constraint, query in self._queries:
            with self._failing_alone(constraint.node):
                self._confirm(constraint, query.result())
        return self._outcome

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

    def _check_core(self, shape: str, focus: Set[Term]) -> None:
        if self._screen.is_opaque(shape):
            with self._failing_alone(shape):
                self._outcome.results += self._judge.whole(shape, focus)
            return
        for parameter in self._screen.parameters(shape):
            if parameter == SH + "sparql" or (parameter == SH + "property" and self._is_node_shape(shape)):
                continue
            if suspects := self._screen.suspects(shape, parameter, focus):
                with self._failing_alone(shape):
                    self._outcome.results += self._judge.parameter(shape, parameter, suspects)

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

    def _targets(self, root: str) -> Set[Term]:
        """SHACL 2.1.3, and the SPARQL targets of SHACL-AF."""
        shapes, graph = self._shapes, self._graph
        classes = [*shapes.all(root, SH + "targetClass"), *([root] if shapes.is_class(root) else [])]
        found: list[Set[Term]] = [set(shapes.all(root, SH + "targetNode")), *map(graph.instances, classes)]
        found += (graph.relation(str(name)).subjects for name in shapes.all(root, SH + "targetSubjectsOf"))
        found += (graph.relation(str(name)).values for name in shapes.all(root, SH + "targetObjectsOf"))
        found += map(self._sparql.targets, shapes.all(root, SH + "target"))
        return _union([nodes for nodes in found if nodes])

    def _is_node_shape(self, shape: str) -> bool:
        return SH + "path" not in self._shapes[shape]

    def _flattened(self, targeted: Iterable[tuple[str, Set[Term]]]) -> dict[str, Set[Term]]:
        """The focus nodes of each shape. A property shape that many classes share is run once for all of them."""
        gathered: dict[str, list[Set[Term]]] = {}
        for root, focus in targeted:
            gathered.setdefault(root, []).append(focus)
            if self._is_node_shape(root) and not self._screen.is_opaque(root):
                for child in map(str, self._shapes.all(root, SH + "property")):
                    if self._is_node_shape(child):
                        self._outcome.failures[child] = "a value of sh:property is not defined or has no sh:path"
                    elif not self._shapes.is_deactivated(child):
                        gathered.setdefault(child, []).append(focus)
        unions: dict[tuple[int, ...], Set[Term]] = {}
        foci = {}
        for shape, sets in gathered.items():
            with self._failing_alone(shape):
                path_of(self._shapes, shape)  # refuses an ill-formed path
                key = tuple(map(id, sets))
                if key not in unions:
                    unions[key] = _union(sets)
                foci[shape] = unions[key]
        return foci


def _union(sets: list[Set[Term]]) -> Set[Term]:
    return sets[0] if len(sets) == 1 else frozenset().union(*sets)
