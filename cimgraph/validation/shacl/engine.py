"""Running shapes on a graph: screened, or exhaustively as the reference."""

import os
from collections.abc import Callable, Iterable, Iterator, Set
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Literal, TypeAlias

from cimgraph.model.graph import Graph
from cimgraph.terms import SH, Term
from cimgraph.validation.shacl.core_screen import CoreScreen
from cimgraph.validation.shacl.paths import path_of
from cimgraph.validation.shacl.results import SPARQL_COMPONENT, Outcome, Result
from cimgraph.validation.shacl.shapes import ShapeError, Shapes
from cimgraph.validation.shacl.sparql import Constraint, Solution, Sparql

if TYPE_CHECKING:
    from cimgraph.validation.shacl.judge import Judge

EngineName: TypeAlias = Literal["screened", "exhaustive"]
_Solutions: TypeAlias = dict[Term, list[Solution]]

# pySHACL compares each solution of a focus node with all before it. Past this many, the exact screen reports.
CONFIRMED_SOLUTIONS = 200


def check(
    shapes: Shapes,
    graph: Graph,
    roots: Iterable[str] | None = None,
    *,
    engine: EngineName = "screened",
    strict: bool = True,
    time_limit: float = 60,
) -> Outcome:
    """Validate the targets of the `roots`, by default of all shapes. A shape that fails stops no other."""
    run = _Run(shapes, graph, Sparql(shapes, graph, strict=strict, time_limit=time_limit))
    (run.screened if engine == "screened" else run.exhaustive)(shapes.roots if roots is None else roots)
    return run.outcome


class _Run:
    def __init__(self, shapes: Shapes, graph: Graph, sparql: Sparql) -> None:
        self.shapes = shapes
        self.graph = graph
        self.sparql = sparql
        self.screen = CoreScreen(shapes, graph)
        self.outcome = Outcome()

    @cached_property
    def judge(self) -> "Judge":
        from cimgraph.validation.shacl.judge import Judge

        return Judge(self.shapes, self.graph, self.sparql)

    @contextmanager
    def failing_alone(self, node: str) -> Iterator[None]:
        try:
            yield
        except ShapeError as error:
            self.outcome.failures.setdefault(node, str(error))

    def exhaustive(self, roots: Iterable[str]) -> None:
        """pySHACL visits every target. Only where it gives up is the shape taken apart, to lose no more than needed."""
        for root in roots:
            with self.failing_alone(root):
                focus = self.targets(root, self.judge.targets)
                try:
                    for node in focus:
                        self.outcome.results += self.judge.whole(root, [node])
                except ShapeError:
                    self.in_parts(self.foci([(root, focus)]), lambda _shape, _parameter, nodes: nodes, self.one_by_one)

    def screened(self, roots: Iterable[str]) -> None:
        targeted = []
        for root in roots:
            with self.failing_alone(root):
                targeted.append((root, self.targets(root, self.declared_targets)))
        self.in_parts(self.foci(targeted), self.screen.suspects, self.sparql.for_all)

    def one_by_one(self, constraint: Constraint, focus: Set[Term]) -> _Solutions:
        return {node: found for node in focus if (found := self.sparql.for_one(constraint, node))}

    def in_parts(
        self,
        foci: dict[str, Set[Term]],
        suspects_of: Callable[[str, str, Set[Term]], Set[Term]],
        solve: Callable[[Constraint, Set[Term]], _Solutions],
    ) -> None:
        # Oxigraph works without the interpreter lock, so the queries run beside the Core screens.
        pool = ThreadPoolExecutor(os.cpu_count())
        try:
            queries: dict[Constraint, Future[_Solutions]] = {
                constraint: pool.submit(solve, constraint, focus)
                for shape, focus in foci.items()
                if not self.screen.is_opaque(shape)
                for constraint in self.sparql.constraints(shape)
            }
            for shape, focus in foci.items():
                self.core(shape, focus, suspects_of)
            for constraint, query in queries.items():
                with self.failing_alone(constraint.node):
                    self.confirm(constraint, query.result())
        finally:
            pool.shutdown(wait=False, cancel_futures=True)

    def core(self, shape: str, focus: Set[Term], suspects_of: Callable[[str, str, Set[Term]], Set[Term]]) -> None:
        if self.screen.is_opaque(shape):
            with self.failing_alone(shape):
                self.outcome.results += self.judge.whole(shape, focus)
            return
        for parameter in self.screen.parameters(shape):
            if parameter == SH + "sparql" or (parameter == SH + "property" and self.is_flat(shape)):
                continue
            with self.failing_alone(shape):
                if suspects := suspects_of(shape, parameter, focus):
                    self.outcome.results += self.judge.parameter(shape, parameter, suspects)

    def confirm(self, constraint: Constraint, solutions: _Solutions) -> None:
        confirmed: _Solutions = {}
        room = CONFIRMED_SOLUTIONS
        for focus, found in solutions.items():
            if len(found) <= room:
                confirmed[focus] = found
                room -= len(found)
            else:
                self.outcome.results += (self.result_of(constraint, solution) for solution in found)
        if confirmed:
            self.outcome.results += self.judge.constraint(constraint, confirmed)

    def result_of(self, constraint: Constraint, solution: Solution) -> Result:
        """SHACL 5.3.2."""
        variables = {name: term for name, term in solution.items() if name not in ("this", "value", "path")}
        focus, is_node_shape = solution["this"], SH + "path" not in self.shapes[constraint.shape]
        value = solution.get("value", focus if is_node_shape else None)
        return Result(
            constraint.shape, SPARQL_COMPONENT, focus, value, solution.get("path"), constraint.node, variables
        )

    def targets(self, root: str, declared: Callable[[str], set[Term]]) -> Set[Term]:
        if SH + "js" in self.shapes[root] or SH + "rule" in self.shapes[root]:
            self.outcome.failures[root] = "sh:rule and sh:js are not supported"
        return declared(root)

    def declared_targets(self, root: str) -> set[Term]:
        """SHACL 2.1.3, and the SPARQL targets of SHACL-AF."""
        shapes, graph = self.shapes, self.graph
        classes = [*shapes.all(root, SH + "targetClass"), *([root] if shapes.is_class(root) else [])]
        found = set(shapes.all(root, SH + "targetNode")).union(*map(graph.instances, classes))
        found.update(*(graph.relation(str(name)).one for name in shapes.all(root, SH + "targetSubjectsOf")))
        found.update(*(graph.relation(str(name)).values for name in shapes.all(root, SH + "targetObjectsOf")))
        for target in shapes.all(root, SH + "target"):
            found |= self.sparql.targets(target) if shapes.all(target, SH + "select") else self.judge.targets(root)
        return found

    def is_flat(self, shape: str) -> bool:
        """Whether its property shapes can be run like targeted shapes: a node shape passes its focus on unchanged."""
        return SH + "path" not in self.shapes[shape]

    def foci(self, targeted: Iterable[tuple[str, Set[Term]]]) -> dict[str, Set[Term]]:
        """The focus nodes of each shape. A property shape that many classes share is run once for all of them."""
        gathered: dict[str, list[Set[Term]]] = {}
        for root, focus in targeted:
            if not focus:
                continue
            gathered.setdefault(root, []).append(focus)
            if self.is_flat(root) and not self.screen.is_opaque(root):
                for child in map(str, self.shapes.all(root, SH + "property")):
                    if SH + "path" not in self.shapes[child]:
                        self.outcome.failures[child] = "a value of sh:property is not defined or has no sh:path"
                    elif not self.shapes.is_deactivated(child):
                        gathered.setdefault(child, []).append(focus)
        unions: dict[tuple[int, ...], Set[Term]] = {}
        foci = {}
        for shape, sets in gathered.items():
            with self.failing_alone(shape):
                path_of(self.shapes, shape)  # refuses an ill-formed path
                key = tuple(map(id, sets))
                if key not in unions:
                    unions[key] = sets[0] if len(sets) == 1 else set().union(*sets)
                foci[shape] = unions[key]
        return foci
