"""Warnings about the values that a query rests on and cannot read."""

from collections.abc import Iterator

import numpy as np

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.locator import Locator
from cimgraph.model.merged import MergedModel
from cimgraph.network.facts import iris_behind
from cimgraph.network.reading.columns import LARGEST
from cimgraph.network.reading.numbers import flag_of
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.arrays import NO_CODES, Codes, positions, without
from cimgraph.rdf.dictionary import FALSE, TRUE
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.literals import NUMERIC
from cimgraph.rdf.terms import XSD, local_name, text_of
from cimgraph.sparql.parser import named_iris
from cimgraph.text import counted, printable

_BOOLEAN = XSD + "boolean"
_SUMMED = frozenset(NET + term for term in ("scheduledP", "outputP", "capacity"))
_LONGEST_VALUE = 40
_LEFT_EMPTY = "What depends on it is left empty."


def unreadable_values(merged: MergedModel, query: str) -> Iterator[str]:
    """One for each attribute and kind of fault, at the first object that has it."""
    cim, named = merged.prefixes["cim"], named_iris(query, merged.graph.prefixes)
    summed = iris_behind(named & _SUMMED, cim) if "SUM(" in query else set()
    types = {id(document.datatypes): document.datatypes for document in merged.documents}.values()
    for attribute in sorted(filter(merged.graph.has, iris_behind(named, cim))):
        datatype = next(filter(None, (each.get(attribute) for each in types)), None)
        if datatype == _BOOLEAN or datatype in NUMERIC:
            faults = (_faulty_flags if datatype == _BOOLEAN else _faulty_numbers)(merged.graph, attribute)
            for subjects, fault in (*faults, _lacking(merged, attribute) if attribute in summed else (NO_CODES, "")):
                if len(subjects):
                    yield _warning(merged, attribute, sorted(set(merged.graph.dictionary.texts(subjects))), fault)


def _faulty_numbers(graph: Graph, attribute: str) -> Iterator[tuple[Codes, str]]:
    pairs = graph.pairs(attribute)
    numbers = graph.dictionary.numbers(pairs.values)
    is_usable = abs(numbers) < LARGEST
    yield pairs.subjects[~is_usable], "is {}, which is not a usable number. " + _LEFT_EMPTY
    subjects, numbers = pairs.subjects[is_usable], numbers[is_usable]
    yield subjects[numbers != numbers[positions(subjects, subjects)]], "has several values. " + _LEFT_EMPTY


def _faulty_flags(graph: Graph, attribute: str) -> Iterator[tuple[Codes, str]]:
    pairs = graph.pairs(attribute)
    is_faulty = (pairs.values != TRUE) & (pairs.values != FALSE)
    subjects = pairs.subjects[is_faulty]
    is_plain = np.array([flag_of(each) is not None for each in graph.dictionary.terms(pairs.values[is_faulty])], bool)
    yield subjects[is_plain], "is {}; expected true or false, in lower case. It is read that way."
    yield subjects[~is_plain], "is {}; expected true or false. The answer may be wrong there."
    yield pairs.subjects[pairs.index.counts(pairs.subjects) > 1], "has several values. The answer may be wrong there."


def _lacking(merged: MergedModel, attribute: str) -> tuple[Codes, str]:
    """The objects that must have the attribute, where others do have it."""
    required = merged.family.vocabulary.properties.get(attribute) if merged.family else None
    owners = merged.graph.instance_codes(required.domain) if required and required.min else NO_CODES
    return without(owners, merged.graph.pairs(attribute).subjects), "is missing. Totals may leave it out."


def _warning(merged: MergedModel, attribute: str, subjects: list[str], fault: str) -> str:
    first, selection, locator = subjects[0], selection_of(merged), Locator(merged.documents)
    value = next(iter(merged.graph.values(first, attribute)), None)
    place = locator.statement(first, attribute, value) or locator.element(first)
    where = f"{place.document.file}:{place.line}: " if place else ""
    shown = fault.format(f'"{text_of(value or "")[:_LONGEST_VALUE]}"')
    others = f" The same holds for {counted(len(subjects) - 1, 'more object')}." if subjects[1:] else ""
    owner = f'{selection.class_of(first)} "{selection.name_of(first)}"'
    return printable(f"{where}{local_name(attribute)} of {owner} {shown}{others}")
