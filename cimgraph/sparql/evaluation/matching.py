"""Matching one triple pattern against a graph's columns, for all solutions so far at once."""

from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np

from cimgraph.rdf.arrays import Codes, Rows, among, distinct, joined, stable_order
from cimgraph.rdf.dictionary import is_node
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.pairs import Pairs
from cimgraph.rdf.paths import Path, inverted, may_stay, properties_in, walk
from cimgraph.rdf.table import CodeColumns
from cimgraph.rdf.terms import Term
from cimgraph.rdf.values import value_code
from cimgraph.sparql.evaluation.algebra import Triple, UnsupportedError, is_variable
from cimgraph.sparql.evaluation.solutions import MOST_ROWS, NO_SOLUTIONS, Solutions, join, stacked

# Oxigraph lets a path of length zero match only nodes that its store knows. This property makes them known.
KNOWN_NODE = "urn:cimgraph:known-node"
_ROW = "?#row"
_FEW = 100


class Matcher:
    """With `is_recording`, it notes each statement that it finds. On those alone the query has the same answer."""

    def __init__(self, graph: Graph, *, is_recording: bool = False) -> None:
        self._graph = graph
        self._found: dict[str, list[CodeColumns]] | None = defaultdict(list) if is_recording else None
        self._has_read_any_property = False

    def statements(self) -> dict[str, Pairs]:
        found = self._found or {}
        if self._has_read_any_property and KNOWN_NODE in found:
            raise UnsupportedError("a variable as property beside a path of length zero")
        return {name: Pairs.of(*map(joined, zip(*parts, strict=True))) for name, parts in found.items()}

    def can_match(self, triple: Triple) -> bool:
        return not isinstance(triple.path, str) or is_variable(triple.path) or self._graph.has(triple.path)

    def size(self, triple: Triple) -> int:
        """About how many statements match it when no variable is bound."""
        if is_variable(triple.path):
            return MOST_ROWS
        if not isinstance(triple.path, str):  # a walk from a constant, such as to a class's subclasses, reaches few
            return MOST_ROWS if is_variable(triple.subject) and is_variable(triple.object) else _FEW
        pairs = self._pairs(triple.path)
        for term, column in (triple.object, pairs.values), (triple.subject, pairs.subjects):
            if not is_variable(term):
                return int(np.count_nonzero(column == self._code(term)))
        return len(pairs)

    def match(
        self, triple: Triple, solutions: Solutions, thin: Callable[[Solutions], Solutions] | None = None
    ) -> Solutions:
        """With a variable as property, `thin` gets each property's rows, so that the whole graph never piles up."""
        if is_variable(triple.path):
            each = self._with_each_property(triple, solutions)
            return self._in_order(solutions, map(thin, each) if thin else each)
        ends = triple.subject, triple.object
        for start, end, path in (*ends, triple.path), (*ends[::-1], inverted(triple.path)):
            if is_variable(start) and solutions.binds(str(start)):
                rows, found = self._walk(path, solutions[str(start)])
                if is_variable(end):
                    return solutions.take_in_order(rows).extended({str(end): found})
                return solutions.take_in_order(rows[found == self._code(end)])
        for name in sorted(triple.variables):
            if (is_bound := solutions[name] != 0).any():
                numbered = solutions.with_column(_ROW, solutions.columns.get(_ROW, np.arange(solutions.size)))
                parts = (self.match(triple, numbered.where(rows)) for rows in (is_bound, ~is_bound))
                return self._in_order(solutions, parts)
        return join(solutions, self._alone(triple))

    def _in_order(self, before: Solutions, parts: Iterator[Solutions]) -> Solutions:
        found = stacked(list(parts))
        if not found.size:
            return NO_SOLUTIONS
        return found if _ROW in before.columns else found.take(stable_order(found[_ROW])).without(_ROW)

    def _with_each_property(self, triple: Triple, solutions: Solutions) -> Iterator[Solutions]:
        self._has_read_any_property = True
        graph, variable = self._graph, str(triple.path)
        solutions = solutions.with_column(_ROW, np.arange(solutions.size))
        names = graph.properties
        if solutions.binds(variable):
            names = list(filter(graph.has, graph.dictionary.texts(distinct(solutions[variable]))))
        for name in names:
            if self._may_have_an_end(name, triple, solutions):
                own = solutions.extended({variable: np.full(solutions.size, self._code(name))})
                yield self.match(Triple(triple.subject, name, triple.object), own)

    def _may_have_an_end(self, name: str, triple: Triple, solutions: Solutions) -> bool:
        """Spares indexing each property."""
        if not (is_variable(triple.object) and solutions.binds(str(triple.object))):
            return True
        wanted = solutions[str(triple.object)]
        return not is_node(wanted).all() or bool(among(self._graph.references(name), wanted).any())

    def _alone(self, triple: Triple) -> Solutions:
        subject, path, object_ = triple.subject, triple.path, triple.object
        if is_variable(subject) and not is_variable(object_):
            subject, path, object_ = object_, inverted(path), subject
        if not is_variable(subject):
            starts = np.array([self._code(subject)])
        elif isinstance(path, str):
            pairs = self._pairs(path)
            self._note(path, pairs.subjects, pairs.values)
            return Solutions({str(subject): pairs.subjects}, len(pairs)).extended({str(object_): pairs.values})
        elif may_stay(path):
            raise UnsupportedError("a path of length zero between unbound variables")
        else:
            columns = map(self._pairs, properties_in(path))
            starts = distinct(joined(side for pairs in columns for side in (pairs.subjects, pairs.values)))
        rows, ends = self._walk(path, starts)
        found = Solutions({str(subject): starts[rows]} if is_variable(subject) else {}, len(rows))
        return (
            found.extended({str(object_): ends}) if is_variable(object_) else found.where(ends == self._code(object_))
        )

    def _walk(self, path: Path, starts: Codes) -> tuple[Rows, Codes]:
        if self._found is not None and may_stay(path):
            self._note(KNOWN_NODE, np.full(len(starts), self._code(KNOWN_NODE)), starts)
        return walk(self._step, path, starts)

    def _step(self, name: str, is_forwards: bool, nodes: Codes) -> tuple[Rows, Codes]:
        pairs = self._pairs(name)
        rows, ends = (pairs if is_forwards else pairs.inverse).join(nodes, MOST_ROWS)
        if self._found is not None:
            self._note(name, *((nodes[rows], ends) if is_forwards else (ends, nodes[rows])))
        return rows, ends

    def _note(self, name: str, subjects: Codes, values: Codes) -> None:
        if self._found is not None and len(subjects):
            self._found[name].append((subjects, values))

    def _pairs(self, name: str) -> Pairs:
        return self._graph.pairs(name).by_value(self._graph.dictionary)

    def _code(self, term: Term) -> int:
        return value_code(self._graph.dictionary, term)
