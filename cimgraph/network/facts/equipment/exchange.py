"""How the documents of an exchange fit together: which builds on which, and what each leaves out.

| Fact | Meaning |
|---|---|
| `?object net:ofBoundary true` | it is a boundary document, or one defines it |
| `?object net:outsideOf "SSH"` | no supplied SSH (or TP, or SV) answers for the document that defines it |
| `?object net:lacksHypothesis "Switch.open"` | SSH answers for it, but omits it or gives it too general a class |
| `?document net:buildsOn ?other` | it describes or refers to objects that the other defines |
| `?document net:leftOutOf "SV"` | an equipment document for which no supplied SSH (or TP, or SV) answers |
| `?document net:redefines ?other` | both are boundary documents, and define some of the same objects |
| `?object net:crossing ?reference` | a reference out of the boundary, or from one authority's equipment to another's |
| `?reference net:crossingProperty ?p; net:crossingTarget ?target` | what that reference is |
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from itertools import chain, combinations, count

import numpy as np

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.document import Document
from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers, picked
from cimgraph.network.reading.selection import selection_of
from cimgraph.profiles.vocabulary import Property, Vocabulary
from cimgraph.rdf.arrays import Codes, Index, Mask, among, joined, without
from cimgraph.rdf.dictionary import TRUE
from cimgraph.rdf.statements import NODE
from cimgraph.rdf.table import CodeColumns, Table
from cimgraph.rdf.terms import TYPE, Literal, Triple, local_name

TERMS = (
    "ofBoundary",
    "outsideOf",
    "lacksHypothesis",
    "buildsOn",
    "leftOutOf",
    "redefines",
    "crossing",
    "crossingProperty",
    "crossingTarget",
)
_STATE_PROFILES = ("SSH", "TP", "SV")


def facts(merged: MergedModel) -> Table:
    exchange = _Exchange(merged)
    few = Table.from_triples(chain(exchange.of_documents(), exchange.lacking(), exchange.crossings()))
    makers: dict[str, Callable[[], CodeColumns]] = {name: partial(few.codes, name) for name in few.properties}
    makers |= {NET + "ofBoundary": exchange.of_boundary, NET + "outsideOf": exchange.outside}
    return Table.from_codes(makers, on_request=True)


class _Exchange:
    def __init__(self, merged: MergedModel) -> None:
        self._merged, self._names, self._dictionary = merged, merged.names, merged.graph.dictionary
        self._boundaries = [each for each in merged.documents if each.is_boundary or _is_common_data(each)]
        self._regions = [each for each in merged.documents if "EQ" in each.keywords and each not in self._boundaries]
        # Of several documents that define an object, its owner is a boundary document, else the last.
        self._ranked = sorted(merged.documents, key=self._boundaries.__contains__)[::-1]
        defined = [each.defined_codes for each in self._ranked]
        self._defined, self._owner = Index(joined(defined)), np.repeat(np.arange(len(defined)), list(map(len, defined)))

    def of_boundary(self) -> CodeColumns:
        names = self._dictionary.codes([self._names[each] for each in self._boundaries])
        subjects = joined((names, *(each.defined_codes for each in self._boundaries)))
        return subjects, np.full(len(subjects), TRUE)

    def outside(self) -> CodeColumns:
        objects = [document.defined_codes for document, _ in self._left_out]
        keywords = self._dictionary.of_texts([keyword for _, keyword in self._left_out])
        return joined(objects), keywords.repeat(list(map(len, objects)))

    def of_documents(self) -> Iterator[Triple]:
        names = self._names
        for earlier, later in combinations(self._boundaries, 2):
            if among(earlier.defined_codes, later.defined_codes).any():
                yield names[later], NET + "redefines", names[earlier]
        for document, uses in self._uses.items():
            yield from ((names[document], NET + "buildsOn", names[used]) for used in uses if used is not document)
        yield from ((names[document], NET + "leftOutOf", Literal(keyword)) for document, keyword in self._left_out)

    def lacking(self) -> Iterator[Triple]:
        family, states = self._merged.family, self._states("SSH")
        if family and states:
            answered_for = [region for region in self._regions if (region, "SSH") not in self._left_out]
            yield from self._lacking(family.profiles["SSH"].vocabulary, family.vocabulary, states, answered_for)

    def crossings(self) -> Iterator[Triple]:
        numbers = count(1)
        for document, uses in self._uses.items():
            foreign = [used for used in uses if used not in self._boundaries and _is_foreign(document, used)]
            for property_, subjects, targets in _references(document) if foreign else ():
                crosses = self._is_owned(targets, foreign)
                for subject, target in zip(
                    *(self._dictionary.texts(each[crosses]) for each in (subjects, targets)), strict=True
                ):
                    reference = f"{NET}crossing-{next(numbers)}"
                    yield subject, NET + "crossing", reference
                    yield reference, NET + "crossingProperty", property_
                    yield reference, NET + "crossingTarget", target

    def _states(self, keyword: str) -> list[Document]:
        return [document for document in self._merged.documents if keyword in document.keywords]

    @cached_property
    def _left_out(self) -> list[tuple[Document, str]]:
        found = []
        for keyword in filter(self._states, _STATE_PROFILES):
            covered = {region for state in self._states(keyword) for region in self._regions_of(state)}
            found += [(each, keyword) for each in (*self._boundaries, *self._regions) if each not in covered]
        return found

    def _owners(self, objects: Codes) -> Integers:
        """Positions among the ranked documents."""
        return picked(self._owner, self._defined.first(objects), -1)

    def _is_owned(self, objects: Codes, documents: Iterable[Document]) -> Mask:
        return np.isin(self._owners(objects), list(map(self._ranked.index, documents)))

    @cached_property
    def _uses(self) -> dict[Document, Counter[Document]]:
        """How often each document describes or refers to the objects of each."""
        uses = {}
        for document in self._merged.documents:
            targets = (each for *_, each in _references(document))
            owners = self._owners(joined((document.parsed.body.descriptions.subject_codes, *targets)))
            counts = np.bincount(owners + 1, minlength=len(self._ranked) + 1)[1:].tolist()
            uses[document] = +Counter(dict(zip(self._ranked, counts, strict=True)))
        return uses

    def _regions_of(self, state: Document) -> list[Document]:
        """The equipment documents that a state answers for. Mentioning a few of a neighbour's objects is not that."""
        uses = self._uses[state]
        most = max((uses[region] for region in self._regions), default=0)
        named = set(state.header.dependencies if state.header else ())

        def is_covered(region: Document) -> bool:
            if region is state or (uses[region] and uses[region] == most):
                return True
            if "SV" in state.keywords:  # it is a solution of all that it mentions
                return uses[region] > 0
            is_named = region.header is not None and not named.isdisjoint(region.header.model_ids)
            return is_named or uses[region] * 10 > len(region.defined_codes)

        return list(filter(is_covered, self._regions))

    def _lacking(
        self, profile: Vocabulary, whole: Vocabulary, states: list[Document], regions: list[Document]
    ) -> Iterator[Triple]:
        graph = self._merged.graph
        lacking: dict[str, list[Property]] = {}
        for required in profile.properties.values():
            # An object's identity comes from EQ, whose own rules judge it.
            if required.min and required.written and local_name(required.domain) != "IdentifiedObject":
                subjects = without(graph.instance_codes(required.domain), graph.pairs(required.iri).subjects)
                for subject in (
                    self._dictionary.texts(subjects[self._is_owned(subjects, regions)]) if len(subjects) else ()
                ):
                    lacking.setdefault(subject, []).append(required)
        written: dict[str, str] = {}
        for state in states if lacking else ():
            subjects, classes = state.table.codes(TYPE)
            is_lacking = among(subjects, self._dictionary.of_nodes(list(lacking)))
            written |= selection_of(self._merged).mapping(subjects[is_lacking], classes[is_lacking])
        for subject in sorted(lacking):
            class_ = written.get(subject)
            # What the class written in SSH requires is judged there. A superclass is right if SSH has no better class.
            better = (str(own) for own in graph.values(subject, TYPE) if own != class_ and own in profile.classes)
            if class_ and not any(whole.is_a(own, class_) for own in better):
                continue
            names = [local_name(each.iri) for each in lacking[subject] if not whole.is_a(class_ or "", each.domain)]
            if names:
                yield subject, NET + "lacksHypothesis", Literal(", ".join(sorted(names)))


def _references(document: Document) -> Iterator[tuple[str, Codes, Codes]]:
    for (property_, kind), column in document.parsed.body.columns.items():
        if kind == NODE and property_ != TYPE:
            yield property_, column.subject_codes, column.value_codes(NODE)


def _is_common_data(document: Document) -> bool:
    """IEC 61970-452 has no boundary profile: its boundary is an equipment document without equipment."""
    if document.family is None or "EQ" not in document.keywords:
        return False
    ancestors = document.family.vocabulary.ancestors
    classes = (class_ for class_ in document.parsed.body.types.value_counts() if local_name(class_) != "Junction")
    return all(local_name(above) != "ConductingEquipment" for class_ in classes for above in ancestors(class_))


def _is_foreign(document: Document, used: Document) -> bool:
    if document.is_boundary:
        return True
    is_equipment = "EQ" in document.keywords and "EQ" in used.keywords
    return is_equipment and None not in (document.authority, used.authority) and document.authority != used.authority
