"""pySHACL as the judge. Importing it is slow, so this module is loaded only when there is something to judge."""

import logging
import warnings
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

import rdflib
from pyshacl.constraints import CONSTRAINT_PARAMETERS_MAP
from pyshacl.constraints.constraint_component import ConstraintComponent
from pyshacl.errors import ConstraintLoadWarning
from pyshacl.pytypes import SHACLExecutor
from pyshacl.shape import Shape
from pyshacl.shapes_graph import ShapesGraph
from rdflib import paths as rdflib_paths
from rdflib.query import Result as RdflibResult
from rdflib.term import Node

from cimgraph.rdf.paths import Path
from cimgraph.rdf.terms import SH, Literal, Term, Triple
from cimgraph.shacl.components import component_results, uses_components
from cimgraph.shacl.paths import path_of, with_simple_inverses
from cimgraph.shacl.queries import Constraint, Match, Queries, Solution
from cimgraph.shacl.rdflib_view import Nodes, View, term_of
from cimgraph.shacl.results import Result
from cimgraph.shacl.shapes import ShapeError, Shapes

# pySHACL checks a query with regular expressions that take `cim:Equipment.inService` for SERVICE. So it gets this
# stand-in for each sh:sparql constraint, and the graph runs the real query, checked by a parser.
_STAND_IN = "urn:cimgraph:constraint:"
_SPARQL = rdflib.URIRef(SH + "sparql")
_DEEPEST, _MOST_RECURSIONS = 120, 10_000
_LOGGER = logging.Logger("cimgraph.pyshacl", logging.CRITICAL)


class Judge:
    """Each method raises ShapeError if pySHACL refuses the shape."""

    def __init__(self, shapes: Shapes, triples: Match, queries: Queries) -> None:
        self._shapes = shapes
        self._queries = queries
        self._open: set[tuple[Node, Node]] = set()  # each shape that is being judged inside another, with its node
        self._open_shapes: Counter[Node] = Counter()
        self._recursions = 0
        self._nodes = Nodes()
        self._constraints: dict[Constraint, int] = {}
        self._by_number: list[Constraint] = []
        self._only: tuple[Constraint, dict[Term, list[Solution]]] | None = None
        self._data = _DataGraph(View(triples, self._nodes), self)
        self._shapes_graph = _LazyShapesGraph(_ShapeTriples(View(self._shape_triples, self._nodes)), logger=_LOGGER)
        self._shapes_graph.shapes_read = shapes
        self._executor = SHACLExecutor(advanced_mode=True)

    def targets(self, shape: str) -> set[Term]:
        with _as_shape_error():
            found = set(map(term_of, self._shape(shape).focus_nodes(self._data)))  # type: ignore[no-untyped-call]
        return found.union(*map(self._queries.targets, self._shapes.all(shape, SH + "target")))

    def whole(self, shape: str, focus: Iterable[Term]) -> list[Result]:
        """All constraints of the shape."""
        with _as_shape_error():
            _, reports = self._shape(shape).validate(self._executor, self._data, focus=self._focus(focus))
            return [result for _, result, _ in reports]

    def parameter(self, shape: str, parameter: str, focus: Iterable[Term]) -> list[Result]:
        """The constraints of one kind."""
        with _as_shape_error():
            owner = self._shape(shape)
            try:
                component = CONSTRAINT_PARAMETERS_MAP[rdflib.URIRef(parameter)](owner)
            except ConstraintLoadWarning:  # SHACL ignores a constraint that lacks a parameter
                return []
            values = owner.value_nodes(self._data, self._focus(focus))
            _, reports = component.evaluate(self._executor, self._data, values, [owner, component])
            return [result for _, result, _ in reports]

    def constraint(self, constraint: Constraint, solutions: dict[Term, list[Solution]]) -> list[Result]:
        """One SPARQL constraint, on focus nodes whose solutions are known already."""
        self._only = constraint, solutions
        try:
            return self.parameter(constraint.shape, SH + "sparql", solutions)
        finally:
            self._only = None

    def answer(self, text: str, bindings: dict[str, Term]) -> list[Solution]:
        if self._only:
            return self._only[1][bindings["this"]]
        return self._queries.for_one(self.stood_in_for(text), bindings["this"])

    def stood_in_for(self, text: str) -> Constraint:
        return self._by_number[int(text.rpartition(_STAND_IN)[2])]

    def misread_values(self, shape: Term, focus: Collection[Node]) -> dict[Node, set[Node]] | None:
        path = path_of(self._shapes, shape)
        if path is None or with_simple_inverses(path) == path:
            return None
        steps = _rdflib_path(with_simple_inverses(path))
        return {node: set(self._data.objects(node, steps)) for node in focus}

    def by_own_components(self, shape: Shape, focus: Any) -> list[Result]:
        node = str(term_of(shape.node))
        if not uses_components(self._shapes, node):
            return []
        found = shape.value_nodes(self._data, focus)
        values = {term_of(each): list(map(term_of, nodes)) for each, nodes in found.items()}
        return list(component_results(self._shapes, node, values, self._queries))

    @contextmanager
    def nested(self, shape: Node, node: Node) -> Iterator[bool]:
        """Gives False where a circle in the data leads back to a question that is still open."""
        if (shape, node) in self._open:
            yield False
            return
        self._recursions = self._recursions + bool(self._open_shapes[shape]) if self._open else 0
        if len(self._open) > _DEEPEST or self._recursions > _MOST_RECURSIONS:
            raise ShapeError("the shape refers to itself, and the data is nested too deeply to follow it")
        self._open.add((shape, node))
        self._open_shapes[shape] += 1
        try:
            yield True
        finally:
            self._open.remove((shape, node))
            self._open_shapes[shape] -= 1

    def node(self, term: Term) -> Node:
        return self._nodes[term]

    def _focus(self, terms: Iterable[Term]) -> list[Any]:
        return list(map(self._nodes.__getitem__, terms))

    def _shape(self, node: str) -> Shape:
        return self._shapes_graph.lookup_shape_from_node(self._nodes[node])

    def _shape_triples(self, subject: Term | None, property_: str | None, value: Term | None) -> Iterator[Triple]:
        if isinstance(subject, str) and subject.startswith(_STAND_IN):
            if property_ == SH + "select":
                yield subject, SH + "select", Literal(f" $this {subject}")
        elif isinstance(subject, str) and property_ == SH + "sparql":
            for constraint in [self._only[0]] if self._only else self._queries.constraints(subject):
                if constraint not in self._constraints:
                    self._constraints[constraint] = len(self._by_number)
                    self._by_number.append(constraint)
                yield subject, SH + "sparql", f"{_STAND_IN}{self._constraints[constraint]}"
        else:
            for triple in self._shapes.triples(subject, property_, value):
                if triple[1] != SH + "sparql" or not self._shapes.is_deactivated(triple[2]):
                    yield triple


class _ShapeTriples(rdflib.Graph):
    """pySHACL reads a shape anew for each node that it judges, so the answers are kept."""

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self._answers: dict[Any, list[Any]] = {}

    def triples(self, triple: Any) -> Any:
        if triple[1] == _SPARQL:  # which constraints a shape has depends on `Judge.constraint`
            return super().triples(triple)
        if (found := self._answers.get(triple)) is None:
            found = self._answers[triple] = list(super().triples(triple))
        return iter(found)


class _LazyShapesGraph(ShapesGraph):
    """Loads a shape when it is used, so that an ill-formed one stops no other."""

    shapes_read: Shapes

    def lookup_shape_from_node(self, node: Any) -> Shape:
        if node not in self._node_shape_cache:
            paths: list[Any] = list(self.graph.objects(node, rdflib.SH.path))
            if len(paths) > 1:
                raise ShapeError("a shape has more than one sh:path")
            shape = _Shape(self, node, p=bool(paths), path=paths[0] if paths else None, logger=self.logger)
            shape.set_advanced(True)  # type: ignore[no-untyped-call]
            self._node_shape_cache[node] = shape
        return self._node_shape_cache[node]


def _rdflib_path(path: Path) -> Any:
    if isinstance(path, str):
        return rdflib.URIRef(path)
    parts = list(map(_rdflib_path, path.parts))
    if path.operator in "*+?":
        return rdflib_paths.MulPath(parts[0], path.operator)  # type: ignore[arg-type]
    kinds = {"/": rdflib_paths.SequencePath, "|": rdflib_paths.AlternativePath, "^": rdflib_paths.InvPath}
    return kinds[path.operator](*parts)


class _Shape(Shape):
    def validate(self, executor: Any, target_graph: Any, focus: Any = None, _evaluation_path: Any = None) -> Any:
        """pySHACL gets no path of the shapes above: it would take a recursive shape for met after a few levels."""
        judge = target_graph.judge
        with nullcontext(True) if isinstance(focus, list) else judge.nested(self.node, focus) as is_new:
            if self.deactivated or not is_new:
                return True, []
            conforms, reports = super().validate(executor, target_graph, focus)
            own = judge.by_own_components(self, focus)
            return conforms and not own, reports + [("", result, []) for result in own]

    def find_custom_constraints(self) -> set[Any]:
        return set()

    def advanced_target(self) -> dict[Any, Any]:
        return {}

    def implicit_class_targets(self) -> list[Any]:
        """pySHACL overlooks a shape that is an owl:Class."""
        return [self.node] if self.sg.shapes_read.is_class(str(term_of(self.node))) else []  # type: ignore[attr-defined]

    def value_nodes(self, target_graph: Any, focus: Any, sparql_mode: bool = False, debug: bool = False) -> Any:
        """pySHACL follows the inverse of a sequence in the wrong order, so such a path is followed here."""
        nodes = focus if isinstance(focus, tuple | list | set) else [focus]
        return target_graph.judge.misread_values(term_of(self.node), nodes) or super().value_nodes(target_graph, focus)


class _DataGraph(rdflib.Graph):
    def __init__(self, store: View, judge: Judge) -> None:
        super().__init__(store, bind_namespaces="none")
        self.judge = judge

    def query(self, query_object: Any, *_arguments: Any, **options: Any) -> RdflibResult:
        bindings = {str(name): term_of(node) for name, node in (options.get("initBindings") or {}).items()}
        solutions = self.judge.answer(query_object, bindings)
        result = RdflibResult("SELECT")
        result.vars = [rdflib.Variable(name) for name in sorted({name for row in solutions for name in row})]
        result.bindings = [
            {rdflib.Variable(name): self.judge.node(term) for name, term in row.items()}  # type: ignore[misc]
            for row in solutions
        ]
        return result


@contextmanager
def _as_shape_error() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except ShapeError:
        raise
    except Exception as error:  # ill-formed shapes reach every kind of error inside pySHACL
        reason = getattr(error, "message", None) or str(error) or type(error).__name__
        raise ShapeError(f"pySHACL refused it: {str(reason).splitlines()[0]}") from error


def _plain_results(original: Callable[..., Any]) -> Callable[..., Any]:
    """For our graphs only, pySHACL hands over each result as it is.

    Its own method spends most of the time of a faulty model on prose, and fails on a value with a backslash.
    """

    def make_v_result(
        self: Any,
        datagraph: Any,
        focus_node: Any,
        value_node: Any = None,
        result_path: Any = None,
        constraint_component: Any = None,
        source_constraint: Any = None,
        extra_messages: Any = None,
        bound_vars: Any = None,
    ) -> Any:
        if not isinstance(datagraph, _DataGraph):
            given = result_path, constraint_component, source_constraint, extra_messages, bound_vars
            return original(self, datagraph, focus_node, value_node, *given)
        solution = bound_vars[3] if isinstance(bound_vars, tuple) and len(bound_vars) == 4 else bound_vars
        is_stand_in = source_constraint is not None and source_constraint.startswith(_STAND_IN)
        result = Result(
            str(term_of(self.shape.node)),
            str(constraint_component or self.shacl_constraint_component),
            term_of(focus_node),
            None if value_node is None else term_of(value_node),
            None if result_path is None else term_of(result_path),
            datagraph.judge.stood_in_for(source_constraint).node if is_stand_in else None,
            {name: term_of(node) for name, node in solution.items()} if isinstance(solution, dict) else None,
            min(map(str, extra_messages or ()), default=None),
        )
        return "", result, []

    return make_v_result


ConstraintComponent.make_v_result = _plain_results(ConstraintComponent.make_v_result)  # type: ignore[method-assign]
