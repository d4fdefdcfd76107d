"""The reference engine: the whole graph in Oxigraph and pySHACL on every target, with no screen or rewritten join."""

import threading
from collections.abc import Callable, Iterable, Iterator, Set
from functools import cache, cached_property, lru_cache, partial
from typing import NamedTuple

import pyoxigraph as ox

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import from_oxigraph, stored_form, to_oxigraph
from cimgraph.rdf.terms import SH, STRING, Literal, Term, Triple, ntriples
from cimgraph.shacl.components import uses_components
from cimgraph.shacl.judge import Judge
from cimgraph.shacl.paths import path_of
from cimgraph.shacl.queries import Constraint, Data, Queries, Store
from cimgraph.shacl.results import Outcome, Result
from cimgraph.shacl.shapes import ShapeError, Shapes
from cimgraph.shacl.support import CONSTRAINTS
from cimgraph.sparql.execution.session import Answer, Request, answer_of, evaluate
from cimgraph.sparql.execution.stoppable import Deadline
from cimgraph.sparql.syntax import Query

_WRITTEN = "urn:cimgraph:written:"
_KEPT_PATTERNS = 4096
_ON_REQUEST = ox.NamedNode("urn:cimgraph:graph:on-request")


class Reference:
    """A copy of a graph's triples, in two stores.

    Oxigraph rewrites the literals that it knows: `1.50` becomes `1.5`, and the illegal `inf` becomes legal. Queries
    need those values. SHACL Core judges the written forms, so its store has them under datatypes that mean nothing.
    Nothing is copied until it is needed: for queries the whole graph, for SHACL Core one property at a time.
    """

    def __init__(self, graph: Graph) -> None:
        self._prefixes = graph.prefixes
        self._source = graph.triples
        self._written = ox.Store()
        self._kinds: dict[tuple[str, str], str] = {}
        self._by_stand_in: dict[str, tuple[str, str]] = {}
        self._public = set(graph.properties)
        self._uncopied = dict.fromkeys(graph.properties)
        self._requested: dict[str, list[ox.Quad]] = {}  # the properties that only those see who name them
        self._shown: set[str] = set()

    def check(
        self,
        shapes: Shapes,
        roots: Iterable[str] | None = None,
        *,
        strict: bool = True,
        time_limit: float = 60,
        excluded: Set[Term] = frozenset(),
    ) -> Outcome:
        """Validate the targets of the `roots`, by default of all shapes. A shape that fails stops no other."""
        # pySHACL asks for the same classes and superclasses again and again.
        triples = lru_cache(_KEPT_PATTERNS)(lambda *pattern: list(self._triples(*pattern)))
        data = Data(self._prefixes, triples, self._datatypes, self._store_for)
        run = _Run(shapes, data, Queries(shapes, data, strict=strict, time_limit=time_limit))
        for root in shapes.roots if roots is None else roots:
            run.validate(root, excluded)
        return run.outcome

    @cached_property
    def _values(self) -> ox.Store:
        store = ox.Store()
        store.extend(_quads(self._source(None, None, None), stored_form))
        return store

    def _triples(self, subject: Term | None, property_: str | None, value: Term | None) -> Iterator[Triple]:
        if isinstance(subject, Literal):
            return
        for name in list(self._uncopied) if property_ is None else [property_]:
            if name in self._uncopied:
                self._written.extend(_quads(self._source(None, name, None), self._hidden_form))
                del self._uncopied[name]
        is_requested = property_ is not None and bool(self._request(property_))
        try:
            pattern = [
                None if term is None else to_oxigraph(self._hidden(term)) for term in (subject, property_, value)
            ]
        except ValueError:  # no store holds an invalid IRI
            return
        for quad in self._written.quads_for_pattern(*pattern, _ON_REQUEST if is_requested else ox.DefaultGraph()):  # type: ignore[arg-type,call-arg]
            found = from_oxigraph(quad.object)
            if isinstance(found, Literal) and found.datatype != STRING:
                found = Literal(found.text, *self._by_stand_in[found.datatype])
            yield str(from_oxigraph(quad.subject)), quad.predicate.value, found

    def _datatypes(self, property_: str | None) -> set[str]:
        return {value.datatype for _, _, value in self._triples(None, property_, None) if isinstance(value, Literal)}

    def _store_for(self, query: Query) -> Store:
        named = set(filter(self._request, query.iris))
        for name in named - self._shown:
            self._values.extend(self._requested[name])
        for name in self._shown - named if query.reads_any_property else ():
            for quad in self._requested[name]:
                self._values.remove(quad)
        self._shown = named if query.reads_any_property else self._shown | named
        return _OwnStore(self._values)

    def _request(self, property_: str) -> list[ox.Quad]:
        if property_ in self._public:
            return []
        if property_ not in self._requested:
            triples = list(self._source(None, property_, None))
            self._requested[property_] = list(_quads(triples, stored_form))
            hidden = _quads(triples, self._hidden_form)
            self._written.extend(ox.Quad(each.subject, each.predicate, each.object, _ON_REQUEST) for each in hidden)
        return self._requested[property_]

    def _hidden(self, term: Term) -> Term:
        if isinstance(term, str) or term.datatype == STRING:
            return term
        kind = term.datatype, term.language
        if kind not in self._kinds:
            self._kinds[kind] = f"{_WRITTEN}{len(self._kinds)}"
            self._by_stand_in[self._kinds[kind]] = kind
        return Literal(term.text, self._kinds[kind])

    def _hidden_form(self, term: Term) -> str:
        return ntriples(self._hidden(term))


def _quads(triples: Iterable[Triple], form: Callable[[Term], str]) -> Iterable[ox.Quad]:
    spelt = cache(form)
    text = "".join([f"{spelt(subject)} <{name}> {spelt(value)} .\n" for subject, name, value in triples])
    return ox.parse(text, ox.RdfFormat.N_TRIPLES, lenient=True)


class _OwnStore(NamedTuple):
    """In this process, as pySHACL asks once for each focus node. A late query is abandoned in its thread."""

    store: ox.Store

    def answer(self, request: Request, deadline: Deadline) -> Answer:
        outcome: list[Answer | Exception] = []

        def run() -> None:
            try:
                outcome.append(answer_of(evaluate(self.store, request)))
            except Exception as error:
                outcome.append(error)

        thread = threading.Thread(target=run, daemon=True)
        thread.start()
        while not outcome:
            deadline.check()
            thread.join(0.05)
        if isinstance(outcome[0], Exception):
            raise outcome[0]
        return outcome[0]


class _Run:
    def __init__(self, shapes: Shapes, data: Data, queries: Queries) -> None:
        self.outcome = Outcome()
        self._shapes = shapes
        self._queries = queries
        self._judge = Judge(shapes, data.triples, queries)

    def validate(self, root: str, excluded: Set[Term]) -> None:
        try:
            focus = self._judge.targets(root) - excluded
        except ShapeError as error:
            self.outcome.failures[root] = str(error)
            return
        if focus:
            self._validate(root, focus)

    def _validate(self, shape: str, focus: Set[Term]) -> None:
        """If pySHACL gives up on the whole shape, it gets each constraint alone, so that less is lost."""
        shapes, judge = self._shapes, self._judge
        is_divisible = False
        try:
            path_of(shapes, shape)  # refuses an ill-formed path
            is_divisible = SH + "expression" not in shapes[shape] and not uses_components(shapes, shape)
            self.outcome.results += judge.whole(shape, focus)
        except ShapeError as error:
            if is_divisible:
                self._validate_in_parts(shape, focus)
            else:
                self.outcome.failures[shape] = str(error)

    def _validate_in_parts(self, shape: str, focus: Set[Term]) -> None:
        shapes, judge = self._shapes, self._judge
        for parameter in filter(CONSTRAINTS.__contains__, shapes[shape]):
            if parameter == SH + "sparql":
                for constraint in self._queries.constraints(shape):
                    self._attempt(constraint.node, partial(self._by_query, constraint, focus))
            elif parameter == SH + "property" and SH + "path" not in shapes[shape]:
                for child in map(str, shapes.all(shape, parameter)):
                    if SH + "path" in shapes[child]:
                        self._validate(child, focus)
                    else:
                        self.outcome.failures[child] = "a value of sh:property is not defined or has no sh:path"
            else:
                self._attempt(shape, partial(judge.parameter, shape, parameter, focus))

    def _by_query(self, constraint: Constraint, focus: Set[Term]) -> list[Result]:
        return self._judge.constraint(constraint, {node: self._queries.for_one(constraint, node) for node in focus})

    def _attempt(self, node: str, work: Callable[[], list[Result]]) -> None:
        try:
            self.outcome.results += work()
        except ShapeError as error:
            self.outcome.failures.setdefault(node, str(error))
