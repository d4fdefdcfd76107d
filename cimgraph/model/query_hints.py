"""Hints for a query that names a class or property which cannot match anything."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from cimgraph.cimxml.namespaces import DOC, NET
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE, compact, local_name, namespace_of
from cimgraph.sparql.planning.statistics import Statistics
from cimgraph.sparql.planning.terms import NamedTerms
from cimgraph.text import printable

if TYPE_CHECKING:
    from cimgraph.model.dataset import Dataset

_MOST_HINTS = 10


class KnownTerms(NamedTuple):
    """What the model and its vocabulary have. A workspace stores this as JSON."""

    classes: Mapping[str, list[str]]  # with their superclasses
    properties: Mapping[str, str]  # with the inverse, where files state only that
    literals: list[str]  # of enumerations
    namespaces: list[str]  # those that hold only terms, and no objects

    @classmethod
    def of(cls, dataset: "Dataset", derived: Iterable[str] = ()) -> "KnownTerms":
        vocabularies = [merged.family.vocabulary for merged in dataset.merged_models if merged.family]
        tables = [table for each in dataset.documents for table in (each.table, each.header_table)]
        tables += (*dataset.additions.values(), *(merged.document_facts for merged in dataset.merged_models))
        properties = {
            iri: "" if each.written else each.inverse
            for vocabulary in vocabularies
            for iri, each in vocabulary.properties.items()
        }
        properties |= dict.fromkeys([TYPE, SUBCLASS_OF, *derived], "")
        return cls(
            {iri: list(vocabulary.ancestors(iri)) for vocabulary in vocabularies for iri in vocabulary.classes},
            properties | {name: "" for table in tables for name in table.properties},
            [iri for vocabulary in vocabularies for literals in vocabulary.enumerations.values() for iri in literals],
            sorted({DOC, NET, *(name for vocabulary in vocabularies for name in vocabulary.namespaces)}),
        )


def hints(
    named: NamedTerms, statistics: Statistics, known_terms: Callable[[], KnownTerms], prefixes: Mapping[str, str]
) -> tuple[str, ...]:
    """`statistics` hold those of rdf:type, and of the properties that the query names."""
    types = statistics.get(TYPE)
    used = types.by_value if types else {}
    values = {iri for name in named.properties if name in statistics for iri in statistics[name].by_value}
    suspects = NamedTerms(
        tuple(iri for iri in named.properties if iri not in statistics),
        tuple(iri for iri in named.classes if iri not in used and (used or not types)),  # else they are too many
        tuple(iri for iri in named.others if iri not in used and iri not in values),
    )
    found = islice(_faults(suspects, known_terms(), used, prefixes) if any(suspects) else (), _MOST_HINTS)
    return tuple(printable(f"{compact(iri, prefixes)} {words}") for iri, words in found)


def _faults(
    suspects: NamedTerms, known: KnownTerms, used: Collection[str], prefixes: Mapping[str, str]
) -> Iterator[tuple[str, str]]:
    for iri in suspects.properties:
        if iri not in known.properties:
            yield iri, _unknown(iri, "property", list(known.properties), prefixes)
        elif inverse := known.properties[iri]:
            yield iri, f"is not written in files; follow it the other way, with ^{compact(inverse, prefixes)}"
    for iri in suspects.classes:
        if iri not in known.classes:
            yield iri, _unknown(iri, "class", [*known.classes, *used], prefixes)
        elif any(iri in known.classes.get(each, ()) for each in used):
            yield iri, f"has objects only in its subclasses; write a/rdfs:subClassOf* {compact(iri, prefixes)}"
    terms = {*known.classes, *known.literals, *known.properties}
    for iri in suspects.others:
        if iri not in terms and namespace_of(iri) in known.namespaces:
            yield iri, _unknown(iri, "term", [*known.classes, *known.literals], prefixes)


def _unknown(iri: str, kind: str, candidates: list[str], prefixes: Mapping[str, str]) -> str:
    from cimgraph.profiles.spelling import near_term

    own = [each for each in candidates if namespace_of(each) == namespace_of(iri)]
    same_name = [each for each in candidates if local_name(each) == local_name(iri)]
    near = min(same_name, default="") or near_term(iri, own) or near_term(iri, candidates)
    return f"is not a {kind} of the model or its vocabulary" + (
        f"; did you mean {compact(near, prefixes)}?" if near else ""
    )
