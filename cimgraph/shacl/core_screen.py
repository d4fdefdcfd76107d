"""Screens for SHACL Core: joins on whole columns that list the suspects of a constraint."""

import operator
from collections.abc import Callable, Iterator
from typing import TypeAlias

import numpy as np

from cimgraph.rdf.arrays import NO_CODES, Codes, Index, Mask, Rows, among, distinct, joined, only, union, without
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.paths import Path, follow
from cimgraph.rdf.terms import SH, Term
from cimgraph.shacl.components import uses_components
from cimgraph.shacl.paths import path_of
from cimgraph.shacl.shapes import ShapeError, Shapes
from cimgraph.shacl.value_tests import VALUE_PARAMETERS, bad_values, compare, whole_number

Nodes: TypeAlias = Codes  # each once

_LOGICAL = frozenset(SH + name for name in ("node", "property", "not", "and", "or", "xone"))
_OF_EACH_VALUE = VALUE_PARAMETERS | _LOGICAL | {SH + "class", SH + "closed"}
_ORDERED = {SH + "lessThan": operator.lt, SH + "lessThanOrEquals": operator.le}
_REPEATABLE = _LOGICAL | {*_ORDERED, *(SH + name for name in ("class", "hasValue", "equals", "disjoint"))}
_OTHERS = ("minCount", "maxCount", "closed", "qualifiedValueShape", "languageIn", "uniqueLang", "sparql")
PARAMETERS = VALUE_PARAMETERS | _REPEATABLE | {SH + name for name in _OTHERS}


class CoreScreen:
    """Lists too many suspects where it is unsure, never too few.

    Under sh:not the error must lean the other way, so every screen also works with `sure`: it then lists only nodes
    that certainly break the constraint. `breaking_queries` gives the nodes that break a shape's SPARQL constraints.
    """

    def __init__(self, shapes: Shapes, graph: Graph, breaking_queries: Callable[[Term, Nodes], Nodes]) -> None:
        self._shapes = shapes
        self._graph = graph
        self._dictionary = graph.dictionary
        self._breaking_queries = breaking_queries
        self._open: set[Term] = set()
        self._last_path: tuple[Path, Nodes, tuple[Rows, Codes]] | None = None
        self._column_verdicts: dict[tuple[str, str, Term, bool], Nodes] = {}

    def forget(self) -> None:
        self._last_path, self._column_verdicts = None, {}

    def is_opaque(self, shape: Term) -> bool:
        """Whether the shape has a constraint of a kind that is not known here."""
        return SH + "expression" in self._shapes[shape] or uses_components(self._shapes, str(shape))

    def parameters(self, shape: Term) -> Iterator[str]:
        return filter(PARAMETERS.__contains__, self._shapes[shape])

    def suspects(self, shape: Term, parameter: str, focus: Nodes, *, sure: bool = False) -> Nodes:
        arguments = self._shapes.all(shape, parameter)
        try:
            if parameter == SH + "sparql":
                return self._breaking_queries(shape, focus)
            if len(arguments) == 1:
                return self._breaking(shape, parameter, arguments[0], focus, sure)
            if parameter in _REPEATABLE:
                return union([self._breaking(shape, parameter, each, focus, sure) for each in arguments])
        except ShapeError:
            pass
        return NO_CODES if sure else focus

    def _failing(self, shape: Term, focus: Nodes, sure: bool) -> Nodes:
        """The nodes that do not conform to a nested shape."""
        if not len(focus) or self._shapes.is_deactivated(shape):
            return NO_CODES
        if shape in self._open or self.is_opaque(shape):
            return NO_CODES if sure else focus
        self._open.add(shape)
        try:
            return union([self.suspects(shape, name, focus, sure=sure) for name in self.parameters(shape)])
        finally:
            self._open.discard(shape)

    def _values(self, path: Path | None, focus: Nodes) -> tuple[Rows, Codes]:
        """The value nodes, each with the row of its focus node."""
        if path is None:
            return np.arange(len(focus)), focus
        if not (self._last_path and self._last_path[1] is focus and self._last_path[0] == path):
            self._last_path = path, focus, follow(self._graph, path, focus)
        return self._last_path[2]

    def _breaking(self, shape: Term, parameter: str, argument: Term, focus: Nodes, sure: bool) -> Nodes:
        path = path_of(self._shapes, shape)
        if parameter in _OF_EACH_VALUE:
            bad = self._bad_values_on(path, shape, parameter, argument, focus, sure)
            if path is None or not len(bad):
                return bad
            rows, values = self._values(path, focus)
            return focus[distinct(rows[among(values, bad)])]
        if parameter == SH + "hasValue":
            rows, values = self._values(path, focus)
            return without(focus, focus[rows[self._dictionary.written(values) == self._dictionary.code(argument)]])
        if path is None:
            raise ShapeError("not screened")
        if parameter in (SH + "minCount", SH + "maxCount"):
            return self._miscounted(path, focus, whole_number(argument), is_minimum=parameter == SH + "minCount")
        if parameter == SH + "qualifiedValueShape":
            return focus[self._qualified(shape, argument, path, focus, sure)]
        if isinstance(argument, str) and parameter in _REPEATABLE:
            return focus[distinct(self._pair_breakers(parameter, path, argument, focus, sure))]
        raise ShapeError("not screened")

    def _miscounted(self, path: Path, focus: Nodes, limit: int, *, is_minimum: bool) -> Nodes:
        if isinstance(path, str):
            index = self._graph.pairs(path).index
            if (limit == 0) if is_minimum else (limit > 0 and index.is_unique):
                return NO_CODES
            counts = index.counts(focus)
        else:
            counts = _counts(self._values(path, focus)[0], focus)
        return focus[counts < limit if is_minimum else counts > limit]

    def _bad_values_on(
        self, path: Path | None, shape: Term, parameter: str, argument: Term, focus: Nodes, sure: bool
    ) -> Nodes:
        """Each distinct value is tested once, and nearly always all pass, so who has them need not be known yet."""
        if isinstance(path, str) and parameter in (SH + "datatype", SH + "nodeKind"):  # many shapes ask the same
            key = path, parameter, argument, sure
            if key not in self._column_verdicts:
                values = self._graph.pairs(path).values
                self._column_verdicts[key] = self._bad_values(shape, parameter, argument, values, sure)
            return self._column_verdicts[key]
        values = self._values(path, focus)[1]
        if parameter not in VALUE_PARAMETERS and path is not None:
            values = distinct(values)
        return self._bad_values(shape, parameter, argument, values, sure)

    def _bad_values(self, shape: Term, parameter: str, argument: Term, values: Codes, sure: bool) -> Nodes:
        if parameter == SH + "class":
            return without(values, self._graph.instance_codes(argument)) if len(values) else values
        if parameter == SH + "closed":
            return self._not_closed(shape, values, sure)
        if parameter in _LOGICAL:
            return self._logical(parameter.removeprefix(SH), argument, values, sure)
        return bad_values(self._dictionary, self._shapes, shape, parameter, argument, values, sure=sure)

    def _logical(self, operator_: str, argument: Term, values: Nodes, sure: bool) -> Nodes:
        if operator_ in ("node", "property"):
            return self._failing(argument, values, sure)
        if operator_ == "not":
            return without(values, self._failing(argument, values, not sure))
        members = self._shapes.items(argument)
        if operator_ == "and":
            return union([self._failing(member, values, sure) for member in members])
        if operator_ == "or":
            for member in members:
                values = self._failing(member, values, sure)
            return values

        def conforming(certain: bool) -> Rows:
            kept = ((~among(values, self._failing(member, values, certain))).nonzero()[0] for member in members)
            return _counts(joined(kept), values)

        return values[_outside(conforming(False), conforming(True), 1, 1, sure)]

    def _qualified(self, shape: Term, member: Term, path: Path, focus: Nodes, sure: bool) -> Mask:
        shapes = self._shapes
        minimum, maximum = shapes.one(shape, SH + "qualifiedMinCount"), shapes.one(shape, SH + "qualifiedMaxCount")
        if sure or shapes.all(shape, SH + "qualifiedValueShapesDisjoint"):
            raise ShapeError("not screened")
        rows, values = self._values(path, focus)
        failing = (self._failing(member, distinct(values), certain) for certain in (False, True))
        at_least, at_most = (_counts(rows[~among(values, each)], focus) for each in failing)
        least, most = whole_number(minimum) if minimum else 0, whole_number(maximum) if maximum else len(rows)
        return _outside(at_least, at_most, least, most, sure)

    def _not_closed(self, shape: Term, values: Nodes, sure: bool) -> Nodes:
        shapes = self._shapes
        if sure or shapes.text(shape, SH + "closed") != "true":
            raise ShapeError("not screened")
        allowed = {shapes.one(child, SH + "path") for child in shapes.all(shape, SH + "property")}
        allowed.update(*map(shapes.items, shapes.all(shape, SH + "ignoredProperties")))
        others = (self._graph.pairs(name) for name in self._graph.properties if name not in allowed)
        return union([only(values, pairs.subjects) for pairs in others])

    def _pair_breakers(self, parameter: str, path: Path, other: str, focus: Nodes, sure: bool) -> Rows:
        dictionary = self._dictionary
        (rows, values), (other_rows, other_values) = self._values(path, focus), self._graph.pairs(other).join(focus)
        own, theirs = Index(other_rows).join(rows)
        left, right = values[own], other_values[theirs]
        if parameter in _ORDERED:
            holds, breaking = _ORDERED[parameter], (False,) if sure else (False, None)
            unsure = (~(dictionary.numbers(left) < dictionary.numbers(right))).nonzero()[0]
            pairs = zip(dictionary.bound_terms(left[unsure]), dictionary.bound_terms(right[unsure]), strict=True)
            return rows[own[unsure[[compare(one, limit, holds) in breaking for one, limit in pairs]]]]
        shared: Rows = rows[own[dictionary.written(left) == dictionary.written(right)]]
        if parameter == SH + "disjoint":
            return shared
        return np.flatnonzero(2 * _counts(shared, focus) != _counts(rows, focus) + _counts(other_rows, focus))


def _counts(rows: Rows, focus: Nodes) -> Rows:
    return np.bincount(rows, minlength=len(focus))


def _outside(at_least: Rows, at_most: Rows, least: int, most: int, sure: bool) -> Mask:
    """Where a count that is known only within bounds may be, or with `sure` is, outside what is allowed."""
    return (at_least > most) | (at_most < least) if sure else (at_least < least) | (at_most > most)
