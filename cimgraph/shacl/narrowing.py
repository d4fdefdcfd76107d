"""Using the graph's columns to rule out values of `$this` before a query runs, or anything is loaded for it."""

import operator
import re
from collections.abc import Mapping, Set

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.literals import number_of
from cimgraph.rdf.terms import STRING, Literal, Term, text_of
from cimgraph.sparql.conditions import implied_conditions
from cimgraph.sparql.parser import named_iris
from cimgraph.sparql.syntax import Block, Element, Expression, Group, Pattern, Query, Select
from cimgraph.sparql.tokens import tokenize

_PLAIN_STEP = re.compile(r"(\^?)<([^>]+)>")  # as the parser spells a property or its inverse
_OPERATORS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "!=": operator.ne,
}
_BOUND = re.compile(r"bound\((\?\w+)\)")
_DIGITS_OF_A_FLOAT = 15
_COMPARISON = re.compile(
    r"(?:strlen\((?P<measured>\?\w+)\)|(?P<value>\?\w+))(?P<operator>[<>]=?|!?=)(?P<limit>-?\d{1,7}(?:\.\d{1,7})?)"
)


def candidates(graph: Graph, query: Query, nodes: Set[Term]) -> Set[Term]:
    """Those of the nodes for which the query may have a solution."""
    if not query.body.is_row_wise and "GROUP" not in query.body.tail.upper():
        return nodes  # an aggregate over no rows is still a row
    conditions = _conditions(query)
    if any(_is_never_bound(graph, query, found[1]) for found in filter(None, map(_BOUND.fullmatch, conditions))):
        return frozenset()
    if needs_literal_focus(query):
        nodes = {node for node in nodes if not isinstance(node, str)}
    for element in query.body.where.elements:
        if isinstance(element, Pattern):
            nodes = _with_fitting_value(graph, element, _matching(graph, element, nodes), conditions)
        elif isinstance(element, Expression):
            others = (other.variables for other in query.body.where.elements if other is not element)
            nodes = _passing(graph, element, nodes, frozenset({"?this"}).union(*others))
    return nodes


def read_only_of_this(query: Query, prefixes: Mapping[str, str]) -> set[str]:
    """The properties that the query reads of `$this` and of nothing else."""
    elements = list(query.body.where.walk())
    has_another_this = any(isinstance(each, Select) and "?this" not in each.variables for each in elements)
    if has_another_this or query.reads_any_property or query.has_empty_path or "MINUS" in query.keywords:
        return set()
    own: set[str] = set()
    others: set[str] = set()
    for pattern in (element for element in elements if isinstance(element, Pattern)):
        for position, step in enumerate(pattern.steps):
            is_own = pattern.subject == "?this" and position == 0 and _PLAIN_STEP.fullmatch(step) and step[0] != "^"
            (own if is_own else others).update(_properties_in(step, query, prefixes))
    return own - others


def _properties_in(step: str, query: Query, prefixes: Mapping[str, str]) -> Set[str]:
    plain = _PLAIN_STEP.fullmatch(step)
    return {plain[2]} if plain else named_iris(f"{query.prologue} {step}", prefixes)


def needs_literal_focus(query: Query) -> bool:
    return "isliteral(?this)" in _conditions(query)


def objects_of_any_property(graph: Graph, query: Query) -> Set[Term] | None:
    """For a query that starts `?s ?p ?this` and names all else that it reads, the values that `?this` may have."""
    first, *others = [*query.body.where.walk(), None]
    if not (isinstance(first, Pattern) and first.object == "?this" and _is_wildcard(first) and query.body.is_row_wise):
        return None
    if any(map(_is_wildcard, others)) or query.has_empty_path or "BASE" in query.keywords:
        return None
    if {"isiri(?this)", "isuri(?this)"}.isdisjoint(_conditions(query)):
        return None
    return candidates(graph, query, graph.referenced_nodes())


def _is_never_bound(graph: Graph, query: Query, variable: str) -> bool:
    """Whether only patterns bind the variable, and each needs a property that the graph lacks."""
    for element in query.body.where.walk():
        if isinstance(element, Pattern) and variable in element.variables:
            if all(graph.has(step[2]) for step in filter(None, map(_PLAIN_STEP.fullmatch, element.steps))):
                return False
        elif isinstance(element, Expression):
            if element.assigns == variable:
                return False
        elif variable in element.variables and not (isinstance(element, Block) and element.keyword in ("", "OPTIONAL")):
            return False
    return variable not in ("?this", "?currentShape")


def _matching(graph: Graph, pattern: Pattern, nodes: Set[Term]) -> Set[Term]:
    step = _PLAIN_STEP.fullmatch(pattern.steps[0])
    if step is None:
        return nodes
    if not graph.has(step[2]):
        return frozenset()
    if pattern.subject == "?this":
        is_subject = not step[1]
    elif pattern.object == "?this" and len(pattern.steps) == 1:
        is_subject = bool(step[1])
    else:
        return nodes
    relation = graph.relation(step[2])
    return relation.subjects_among(nodes) if is_subject else relation.values & nodes


def _with_fitting_value(graph: Graph, pattern: Pattern, nodes: Set[Term], conditions: list[str]) -> Set[Term]:
    """For `$this property ?value` and a filter that compares the value, or its length, with a number."""
    step = _PLAIN_STEP.fullmatch("/".join(pattern.steps))
    if not step or step[1] or pattern.subject != "?this":
        return nodes
    for found in filter(None, map(_COMPARISON.fullmatch, conditions)):
        if pattern.object == (found["measured"] or found["value"]):
            relation, holds, limit = graph.relation(step[2]), _OPERATORS[found["operator"]], float(found["limit"])
            measure = _length_of if found["measured"] else number_of
            sizes = ((value, measure(value)) for value in relation.values_of(nodes))
            # A decimal or a huge integer may differ from the limit and yet be equal to it as a float.
            fitting = {
                value
                for value, size in sizes
                if size is None or holds(size, limit) or (size == limit and _is_long(value, measure))
            }
            nodes = relation.subjects_with(fitting, nodes)
    return nodes


def _length_of(value: Term) -> float | None:
    return len(value.text) if isinstance(value, Literal) and value.datatype == STRING else None


def _is_long(value: Term, measure: object) -> bool:
    return measure is number_of and len(text_of(value)) > _DIGITS_OF_A_FLOAT


def _passing(graph: Graph, condition: Expression, nodes: Set[Term], bound: Set[str]) -> Set[Term]:
    match condition.parts:
        case (str(keywords), Group((Pattern("?this", (step,), other),)), "") if other[0] == "?" and other not in bound:
            plain = _PLAIN_STEP.fullmatch(step)
            if keywords.upper().split() == ["FILTER", "NOT", "EXISTS"] and plain and not plain[1]:
                return nodes - graph.relation(plain[2]).subjects_among(nodes)
    return nodes


def _conditions(query: Query) -> list[str]:
    filters = (element for element in query.body.where.elements if isinstance(element, Expression))
    found = (each for filter_ in filters for each in implied_conditions(filter_))
    spelt = (tokenize(each.text) for each in found)
    return ["".join(token.key.lower() or token.text.replace("$", "?", 1) for token in tokens) for tokens in spelt]


def _is_wildcard(element: Element | None) -> bool:
    return isinstance(element, Pattern) and any(step.startswith("?") or "!" in step for step in element.steps)
