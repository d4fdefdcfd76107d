"""Warnings about the values that a query rests on and cannot read."""

from collections.abc import Iterator
from math import isfinite

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.locator import Locator
from cimgraph.model.merged import MergedModel
from cimgraph.network.facts import iris_behind
from cimgraph.network.reading.numbers import flag_of
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.literals import NUMERIC, is_well_formed, number_of
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.terms import XSD, Literal, Term, local_name, text_of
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
            values = merged.graph.relation(attribute)
            faults = _faulty_flags(values) if datatype == _BOOLEAN else _faulty_numbers(values)
            for subjects, fault in (*faults, _lacking(merged, attribute) if attribute in summed else ([], "")):
                if subjects:
                    yield _warning(merged, attribute, sorted(map(str, subjects)), fault)


def _faulty_numbers(values: Relation) -> Iterator[tuple[list[Term], str]]:
    faulty = {each for each in values.values if (number := number_of(each)) is None or not isfinite(number)}
    yield _having(values, faulty), "is {}, which is no usable number. " + _LEFT_EMPTY
    several = [subject for subject, found in values.many.items() if len(set(map(number_of, found))) > 1]
    yield several, "has several values. " + _LEFT_EMPTY


def _faulty_flags(values: Relation) -> Iterator[tuple[list[Term], str]]:
    faulty = {each for each in values.values if not (isinstance(each, Literal) and is_well_formed(each))}
    plain = {each for each in faulty if flag_of(each) is not None}
    yield _having(values, plain), "is {}; expected true or false, in lower case. It is read as if it were."
    yield _having(values, faulty - plain), "is {}; expected true or false. The answer may be wrong there."
    yield list(values.many), "has several values. The answer may be wrong there."


def _having(values: Relation, wanted: set[Term]) -> list[Term]:
    return list({subject for subject, value in values if value in wanted}) if wanted else []


def _lacking(merged: MergedModel, attribute: str) -> tuple[list[Term], str]:
    """The objects that must have the attribute, where others do have it."""
    required = merged.family.vocabulary.properties.get(attribute) if merged.family else None
    owners = merged.graph.instances(required.domain) if required and required.min else frozenset()
    return list(owners - merged.graph.relation(attribute).subjects), "is missing. Totals may leave it out."


def _warning(merged: MergedModel, attribute: str, subjects: list[str], fault: str) -> str:
    first, selection, locator = subjects[0], selection_of(merged), Locator(merged.documents)
    value = merged.graph.relation(attribute).one.get(first)
    place = locator.statement(first, attribute, value) or locator.element(first)
    where = f"{place.document.file}:{place.line}: " if place else ""
    shown = fault.format(f'"{text_of(value or "")[:_LONGEST_VALUE]}"')
    others = f" The same holds for {counted(len(subjects) - 1, 'more object')}." if subjects[1:] else ""
    owner = f'{selection.class_of(first)} "{selection.name_of(first)}"'
    return printable(f"{where}{local_name(attribute)} of {owner} {shown}{others}")
