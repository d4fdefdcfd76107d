"""Finding the header of each graph. CIM JSON-LD describes a graph from outside it, in the default graph."""

from collections.abc import Iterable

from cimgraph.cimxml.header import is_header_class
from cimgraph.cimxml.identifiers import iri_of, is_cim_iri
from cimgraph.cimxml.other_syntaxes.parser import DEFAULT_GRAPH
from cimgraph.rdf.statements import NODE, Statement
from cimgraph.rdf.terms import TYPE, is_blank


def with_headers_inside(graphs: dict[str, list[Statement]]) -> dict[str, list[Statement]]:
    """A header goes to the graph that has its name, or to the only graph. One without any graph gets an empty one."""
    default = graphs.get(DEFAULT_GRAPH, [])
    named = {name: statements for name, statements in graphs.items() if name != DEFAULT_GRAPH}
    headers = list(dict.fromkeys(each.subject for each in header_types(default)))
    owned = {header: header_nodes([header], default) for header in headers} if named else {}
    if not owned:
        return graphs
    taken = set[str]().union(*owned.values())
    rest = [each for each in default if each.subject not in taken]
    homes = {name if is_blank(name) else iri_of(name): name for name in named}
    if len(headers) == len(named) == 1 and not rest and not header_types(*named.values()):
        homes = {headers[0]: next(iter(named))}
    for header, nodes in owned.items():
        said = [each for each in default if each.subject in nodes]
        if header in homes or not rest:
            name = homes.get(header, header)
            named[name] = said + named.get(name, [])
        else:
            rest += said
    return {DEFAULT_GRAPH: rest} | named


def header_types(statements: Iterable[Statement]) -> list[Statement]:
    """Those that make their subject a header. A dataset that a header only refers to, such as its series, is none."""
    typed = [each for each in statements if each.property == TYPE and is_header_class(each.value)]
    subjects = {each.subject for each in typed}
    if len(subjects) < 2:
        return typed
    described = {each.subject for each in statements if each.subject in subjects and each.property != TYPE}
    return [each for each in typed if each.subject in described] or typed


def header_nodes(headers: Iterable[str], statements: list[Statement]) -> set[str]:
    """The headers, and what they hold or describe on the way: a period, a publisher, a licence."""
    links: dict[str, list[str]] = {}
    objects: set[str] = set()
    for subject, property_, value, kind, _ in statements:
        links.setdefault(subject, [])
        if property_ == TYPE:
            if is_cim_iri(value) or is_header_class(value):
                objects.add(subject)
        elif kind == NODE:
            links[subject].append(value)
        if is_cim_iri(property_):
            objects.add(subject)
    found = list(headers)
    for node in found:
        found += (each for each in links.pop(node, ()) if is_blank(each) or (each in links and each not in objects))
    return set(found)
