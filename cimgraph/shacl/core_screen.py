"""Screens for SHACL Core: set operations on whole columns that list the suspects of a constraint."""

import operator
from collections.abc import Callable, Iterator, Set
from itertools import filterfalse
from typing import TypeAlias

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.terms import SH, Term
from cimgraph.shacl.components import uses_components
from cimgraph.shacl.paths import Path, follow, path_of, reached
from cimgraph.shacl.shapes import ShapeError, Shapes
from cimgraph.shacl.value_tests import VALUE_PARAMETERS, compare, value_test, whole_number

Nodes: TypeAlias = Set[Term]

_NONE: Nodes = frozenset()
_LOGICAL = frozenset(SH + name for name in ("node", "property", "not", "and", "or", "xone"))
_ORDERED = {SH + "lessThan": operator.lt, SH + "lessThanOrEquals": operator.le}
_REPEATABLE = _LOGICAL | {*_ORDERED, *(SH + name for name in ("class", "hasValue", "equals", "disjoint"))}
_OTHERS = ("minCount", "maxCount", "closed", "qualifiedValueShape", "languageIn", "uniqueLang", "sparql")
PARAMETERS = VALUE_PARAMETERS | _REPEATABLE | {SH + name for name in _OTHERS}


class CoreScreen:
    """Lists too many suspects where it is unsure, never too few.

    Under sh:not the error must lean the other way, so every screen also works with `sure`: it then lists only nodes
    that certainly break the constraint.
    """

    def __init__(self, shapes: Shapes, graph: Graph) -> None:
        self._shapes = shapes
        self._graph = graph
        self._open: set[Term] = set()
        self._last_path: tuple[Path, Nodes, Relation] | None = None
        self._column_verdicts: dict[tuple[str, str, Term, bool], Nodes] = {}

    def is_opaque(self, shape: Term) -> bool:
        """Whether the shape has a constraint of a kind that is not known here."""
        return SH + "expression" in self._shapes[shape] or uses_components(self._shapes, str(shape))

    def parameters(self, shape: Term) -> Iterator[str]:
        return filter(PARAMETERS.__contains__, self._shapes[shape])

    def suspects(self, shape: Term, parameter: str, focus: Nodes, *, sure: bool = False) -> Nodes:
        arguments = self._shapes.all(shape, parameter)
        try:
            if len(arguments) == 1:
                return self._breaking(shape, parameter, arguments[0], focus, sure)
            if parameter in _REPEATABLE:
                return set().union(*(self._breaking(shape, parameter, each, focus, sure) for each in arguments))
        except ShapeError:
            pass
        return _NONE if sure else focus

    def _failing(self, shape: Term, focus: Nodes, sure: bool) -> Nodes:
        """The nodes that do not conform to a nested shape."""
        if not focus or self._shapes.is_deactivated(shape):
            return _NONE
        if shape in self._open or self.is_opaque(shape):
            return _NONE if sure else focus
        self._open.add(shape)
        try:
            return set().union(*(self.suspects(shape, name, focus, sure=sure) for name in self.parameters(shape)))
        finally:
            self._open.discard(shape)

    def _relation(self, shape: Term, focus: Nodes) -> Relation | None:
        path = path_of(self._shapes, shape)
        if path is None or isinstance(path, str):
            return None if path is None else self._graph.relation(path)
        if not (self._last_path and self._last_path[0] == path and self._last_path[1] is focus):
            self._last_path = path, focus, follow(self._graph, path, focus)
        return self._last_path[2]

    def _breaking(self, shape: Term, parameter: str, argument: Term, focus: Nodes, sure: bool) -> Nodes:
        if parameter in VALUE_PARAMETERS or parameter in _LOGICAL or parameter in (SH + "class", SH + "closed"):
            bad = self._bad_values_on_path(shape, parameter, argument, focus, sure)
            relation = self._relation(shape, focus) if bad else None
            return bad if relation is None else relation.subjects_with(bad, focus)
        relation = self._relation(shape, focus)
        if relation is None:
            if parameter == SH + "hasValue":
                return focus - {argument}
            raise ShapeError("not screened")
        if parameter == SH + "minCount":
            return _with_fewer(relation, focus, whole_number(argument))
        if parameter == SH + "maxCount":
            return _with_more(relation, focus, whole_number(argument))
        if parameter == SH + "hasValue":
            return focus - relation.subjects_with({argument}, focus)
        if parameter == SH + "qualifiedValueShape":
            return self._qualified(shape, argument, relation, focus, sure)
        if isinstance(argument, str) and parameter in _REPEATABLE:
            return _pair_breakers(parameter, relation, self._graph.relation(argument), focus, sure)
        raise ShapeError("not screened")

    def _bad_values_on_path(self, shape: Term, parameter: str, argument: Term, focus: Nodes, sure: bool) -> Nodes:
        """Each distinct value is tested once, and nearly always all pass, so who has them need not be known yet."""
        path = path_of(self._shapes, shape)
        if isinstance(path, str) and parameter in (SH + "datatype", SH + "nodeKind"):  # many shapes ask the same
            key = path, parameter, argument, sure
            if key not in self._column_verdicts:
                values = self._graph.relation(path).values
                self._column_verdicts[key] = self._bad_values(shape, parameter, argument, values, sure)
            return self._column_verdicts[key]
        return self._bad_values(
            shape, parameter, argument, focus if path is None else reached(self._graph, path, focus), sure
        )

    def _bad_values(self, shape: Term, parameter: str, argument: Term, values: Nodes, sure: bool) -> Nodes:
        if parameter == SH + "class":
            return values - self._graph.instances(argument)
        if parameter == SH + "closed":
            return self._not_closed(shape, values, sure)
        if parameter in _LOGICAL:
            return self._logical(parameter.removeprefix(SH), argument, values, sure)
        test = value_test(self._shapes, shape, parameter, argument)
        return {value for value in values if test(value) is False} if sure else set(filterfalse(test, values))

    def _logical(self, operator_: str, argument: Term, values: Nodes, sure: bool) -> Nodes:
        if operator_ in ("node", "property"):
            return self._failing(argument, values, sure)
        if operator_ == "not":
            return values - self._failing(argument, values, not sure)
        members = self._shapes.items(argument)
        if operator_ == "and":
            return set().union(*(self._failing(member, values, sure) for member in members))
        if operator_ == "or":
            for member in members:
                values = self._failing(member, values, sure)
            return values
        may_fail = [self._failing(member, values, False) for member in members]
        fail = [self._failing(member, values, True) for member in members]

        def conforming(failing: list[Nodes]) -> Callable[[Term], int]:
            return lambda value: sum(value not in nodes for nodes in failing)

        return _outside(values, conforming(may_fail), conforming(fail), range(1, 2), sure)

    def _qualified(self, shape: Term, member: Term, relation: Relation, focus: Nodes, sure: bool) -> Nodes:
        shapes = self._shapes
        minimum, maximum = shapes.one(shape, SH + "qualifiedMinCount"), shapes.one(shape, SH + "qualifiedMaxCount")
        if sure or shapes.all(shape, SH + "qualifiedValueShapesDisjoint"):
            raise ShapeError("not screened")
        allowed = range(whole_number(minimum) if minimum else 0, whole_number(maximum) + 1 if maximum else 2**62)
        values = relation.values_of(focus)

        def conforming(failing: Nodes) -> Callable[[Term], int]:
            return lambda node: sum(value not in failing for value in relation[node])

        at_least, at_most = (conforming(self._failing(member, values, certain)) for certain in (False, True))
        return _outside(focus, at_least, at_most, allowed, sure)

    def _not_closed(self, shape: Term, values: Nodes, sure: bool) -> Nodes:
        shapes = self._shapes
        if sure or shapes.text(shape, SH + "closed") != "true":
            raise ShapeError("not screened")
        allowed = {shapes.one(child, SH + "path") for child in shapes.all(shape, SH + "property")}
        allowed.update(*map(shapes.items, shapes.all(shape, SH + "ignoredProperties")))
        others = (self._graph.relation(name) for name in self._graph.properties if name not in allowed)
        return set().union(*(relation.subjects_among(values) for relation in others))


def _with_fewer(relation: Relation, focus: Nodes, minimum: int) -> Nodes:
    if minimum <= 1:
        return set(filterfalse(relation.one.__contains__, focus)) if minimum else _NONE
    return focus - _with_more(relation, focus, minimum - 1)


def _with_more(relation: Relation, focus: Nodes, maximum: int) -> Nodes:
    if maximum == 0:
        return relation.subjects_among(focus)
    return {node for node in relation.many.keys() & focus if len(relation.many[node]) > maximum}


def _outside(
    nodes: Nodes, at_least: Callable[[Term], int], at_most: Callable[[Term], int], allowed: range, sure: bool
) -> Nodes:
    """The nodes whose count, known only within bounds, may be (or with `sure`, is) outside the allowed range."""
    if sure:
        return {node for node in nodes if at_least(node) >= allowed.stop or at_most(node) < allowed.start}
    return {node for node in nodes if at_least(node) not in allowed or at_most(node) not in allowed}


def _pair_breakers(parameter: str, own: Relation, other: Relation, focus: Nodes, sure: bool) -> Nodes:
    if parameter == SH + "equals":
        return {node for node in focus if set(own[node]) != set(other[node])}
    both = other.subjects_among(own.subjects_among(focus))
    if parameter == SH + "disjoint":
        return {node for node in both if not set(own[node]).isdisjoint(other[node])}
    holds, breaking = _ORDERED[parameter], (False,) if sure else (False, None)
    return {node for node in both if any(compare(a, b, holds) in breaking for a in own[node] for b in other[node])}
