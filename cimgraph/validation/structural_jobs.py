"""The structural shapes that a model needs: those of the terms that it uses."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from functools import lru_cache
from typing import TypeAlias

from cimgraph.model.document import Document
from cimgraph.model.merged import MergedModel
from cimgraph.profiles import structure
from cimgraph.profiles.families import Family
from cimgraph.profiles.structure.values import hollow_values
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.statements import NODE
from cimgraph.rdf.terms import TYPE
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.jobs import Job
from cimgraph.validation.rules.rule_files import rules_by_root

_Frozen: TypeAlias = tuple[tuple[str, frozenset[str]], ...]


def structural_jobs(merged: MergedModel, family: Family, is_selected: Callable[[str], bool]) -> Iterator[Job]:
    selected = {rule.id for rule in structure.STRUCTURAL_RULES if is_selected(rule.id)}
    for job in _all_jobs(merged, family) if selected else ():
        if len(selected) < len(structure.STRUCTURAL_RULES):
            rules = rules_by_root(job.shapes, family.name)
            job.roots = [root for root in rules if any(rule.id in selected for rule in rules[root])]
        yield job


def _all_jobs(merged: MergedModel, family: Family) -> Iterator[Job]:
    """Cardinalities and values are judged in each document, references in the merged model."""
    used_anywhere: dict[str, set[str]] = {}
    for document in merged.documents:
        if not document.keywords:
            continue
        graph = merged.graph_of([document])
        used = _used_terms(graph, document.table.properties)
        shapes = _document_shapes(family, document.keywords, _frozen(used), _frozen(_notable_values(document, family)))
        yield Job("structure", shapes, graph, within=document)
        for class_, properties in used.items():
            used_anywhere.setdefault(class_, set()).update(properties)
        if document.header:
            graph = Graph([document.header_table], merged.prefixes)
            yield Job(
                "structure",
                _header_shapes(family, _frozen(_used_terms(graph, graph.properties))),
                graph,
                within=document,
            )
    if used_anywhere:
        combinations = set(map(tuple, merged.graph.relation(TYPE).many.values()))
        classes = tuple(sorted(tuple(map(str, each)) for each in combinations))
        yield Job("structure", _model_shapes(family, merged.keywords, _frozen(used_anywhere), classes), merged.graph)


# The cases of a batch use much the same terms.
@lru_cache(maxsize=64)
def _document_shapes(family: Family, keywords: tuple[str, ...], used: _Frozen, values: _Frozen) -> Shapes:
    return Shapes.parse(structure.document_shapes(family, keywords, dict(used), values=dict(values)), "document.ttl")


@lru_cache(maxsize=64)
def _header_shapes(family: Family, used: _Frozen) -> Shapes:
    return Shapes.parse(structure.header_shapes(family, dict(used)), "header.ttl")


@lru_cache(maxsize=16)
def _model_shapes(
    family: Family, keywords: frozenset[str], used: _Frozen, classes: tuple[tuple[str, ...], ...]
) -> Shapes:
    return Shapes.parse(structure.model_shapes(family, keywords, dict(used), combinations=classes), "model.ttl")


def _frozen(sets: Mapping[str, Set[str]]) -> _Frozen:
    return tuple((key, frozenset(sets[key])) for key in sorted(sets))


def _used_terms(graph: Graph, properties: Iterable[str]) -> dict[str, set[str]]:
    """The properties that each class occurs with; under "" those of objects without a class."""
    types = graph.relation(TYPE)
    used: dict[str, set[str]] = {str(class_): set() for class_ in graph.members}
    for property_ in properties:
        if property_ != TYPE:
            subjects = graph.relation(property_).one.keys()
            classes = set(map(types.one.get, subjects))
            classes.update(*(types.many[subject] for subject in types.many.keys() & subjects))
            for class_ in classes:
                used.setdefault(str(class_ or ""), set()).add(property_)
    return used


def _notable_values(document: Document, family: Family) -> dict[str, set[str]]:
    known = family.vocabulary.properties
    found: dict[str, set[str]] = {}
    for (name, kind), column in document.parsed.body.columns.items():
        if name not in known:
            continue
        if kind == NODE and known[name].kind == "enumeration":
            found[name] = set(column.values)
        elif kind != NODE and known[name].kind == "attribute" and (hollow := hollow_values(known[name], column.values)):
            found.setdefault(name, set()).update(hollow)
    return found
