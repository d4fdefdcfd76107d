"""Using the graph's columns to rule out values of `$this` before a query runs, or anything is loaded for it."""

import re
from collections.abc import Set

from cimgraph.model.graph import Graph
from cimgraph.model.sparql.conditions import implied_conditions
from cimgraph.model.sparql.syntax import Element, Expression, Group, Pattern, Query
from cimgraph.terms import Term

_PLAIN_STEP = re.compile(r"(\^?)<([^>]+)>")  # as the parser spells a property or its inverse


def candidates(graph: Graph, query: Query, nodes: Set[Term]) -> Set[Term]:
    """Those of the nodes for which the query may have a solution."""
    if not query.body.is_row_wise and "GROUP" not in query.body.tail.upper():
        return nodes  # an aggregate over no rows is still a row
    if needs_literal_focus(query):
        nodes = {node for node in nodes if not isinstance(node, str)}
    for element in query.body.where.elements:
        if isinstance(element, Pattern):
            nodes = _matching(graph, element, nodes)
        elif isinstance(element, Expression):
            others = (other.variables for other in query.body.where.elements if other is not element)
            nodes = _passing(graph, element, nodes, frozenset({"?this"}).union(*others))
    return nodes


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
    return ["".join(each.text.split()).lower().replace("$", "?") for each in found]


def _is_wildcard(element: Element | None) -> bool:
    return isinstance(element, Pattern) and any(step.startswith("?") or "!" in step for step in element.steps)
