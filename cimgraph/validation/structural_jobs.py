"""The structural shapes that a model needs: those of the terms that it uses."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from functools import lru_cache
from typing import TypeAlias
from weakref import WeakKeyDictionary

import numpy as np

from cimgraph.model.document import Document
from cimgraph.model.merged import MergedModel
from cimgraph.profiles import structure
from cimgraph.profiles.families import Family
from cimgraph.profiles.structure.values import HOLLOW_VALUES, hollow_values
from cimgraph.rdf.arrays import among, distinct, group, joined
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.literals import NUMERIC
from cimgraph.rdf.statements import NODE
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import TYPE
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.jobs import Job
from cimgraph.validation.rules.rule_files import rules_by_root

_Frozen: TypeAlias = tuple[tuple[str, frozenset[str]], ...]

# The cases that share a file share its table, which is made for one family.
_contents: WeakKeyDictionary[Table, tuple[_Frozen, _Frozen]] = WeakKeyDictionary()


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
        if document.table not in _contents:
            terms = _used_terms(graph, document.table.properties)
            _contents[document.table] = _frozen(terms), _frozen(_notable_values(document, family))
        used, values = _contents[document.table]
        yield Job("structure", _document_shapes(family, document.keywords, used, values), graph, within=document)
        for class_, properties in used:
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
        classes = _class_combinations(merged.graph)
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
    types = graph.pairs(TYPE)
    used: dict[str, set[str]] = {str(class_): set() for class_ in graph.classes}
    for property_ in properties:
        if property_ != TYPE:
            subjects = graph.pairs(property_).subjects
            rows, classes = types.join(subjects)
            has_classless = np.count_nonzero(np.diff(rows, prepend=-1)) < len(subjects)
            for class_ in (*map(str, graph.dictionary.terms(distinct(classes))), *[""] * bool(has_classless)):
                used.setdefault(class_, set()).add(property_)
    return used


def _class_combinations(graph: Graph) -> tuple[tuple[str, ...], ...]:
    """The classes that one object has together."""
    types = graph.pairs(TYPE)
    counts = types.index.counts(types.subjects)
    with_two = distinct(types.subjects[counts == 2])
    examples = with_two[group(*types.join(with_two)[1].reshape(-1, 2).T)[1]]
    subjects = graph.dictionary.bound_terms(joined((examples, distinct(types.subjects[counts > 2]))))
    return tuple(sorted({tuple(map(str, graph.values(subject, TYPE))) for subject in subjects}))


def _notable_values(document: Document, family: Family) -> dict[str, set[str]]:
    known, dictionary = family.vocabulary.properties, document.table.dictionary
    found: dict[str, set[str]] = {}
    for (name, kind), column in document.parsed.body.columns.items():
        if name not in known:
            continue
        if kind == NODE and known[name].kind == "enumeration":
            found[name] = set(column.value_counts())
        elif kind != NODE and known[name].kind == "attribute":
            texts = column.value_codes(kind)
            may_be_hollow = among(texts, dictionary.of_texts(list(HOLLOW_VALUES)))
            if known[name].datatype in NUMERIC:
                may_be_hollow |= ~np.isfinite(dictionary.plain_numbers(texts))
            if may_be_hollow.any() and (
                hollow := hollow_values(known[name], dictionary.texts(distinct(texts[may_be_hollow])))
            ):
                found.setdefault(name, set()).update(hollow)
    return found
