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
from collections.abc import Iterator
from functools import cached_property
from itertools import chain, combinations, compress, count

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.document import Document
from cimgraph.model.merged import MergedModel
from cimgraph.profiles.vocabulary import Property, Vocabulary
from cimgraph.rdf.literals import literal_of
from cimgraph.rdf.statements import NODE
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import TYPE, Literal, Term, Triple, local_name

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
    found = chain(exchange.boundary(), exchange.sources(), exchange.coverage(), exchange.crossings())
    return Table.from_triples(found, on_request=True)


class _Exchange:
    def __init__(self, merged: MergedModel) -> None:
        self._merged = merged
        self._names = merged.names
        self._boundaries = [
            document for document in merged.documents if document.is_boundary or _is_common_data(document)
        ]
        self._regions = [
            document for document in merged.documents if "EQ" in document.keywords and document not in self._boundaries
        ]

    def boundary(self) -> Iterator[Triple]:
        for document in self._boundaries:
            members = (self._names[document], *sorted(document.defined))
            yield from ((subject, NET + "ofBoundary", literal_of(True)) for subject in members)
        for earlier, later in combinations(self._boundaries, 2):
            if not earlier.defined.isdisjoint(later.defined):
                yield self._names[later], NET + "redefines", self._names[earlier]

    def sources(self) -> Iterator[Triple]:
        for document, uses in self._uses.items():
            yield from (
                (self._names[document], NET + "buildsOn", self._names[used]) for used in uses if used is not document
            )

    def coverage(self) -> Iterator[Triple]:
        family = self._merged.family
        for keyword in _STATE_PROFILES:
            states = [document for document in self._merged.documents if keyword in document.keywords]
            if not (states and family):
                continue
            covered = {region for state in states for region in self._regions_of(state)}
            label = Literal(keyword)
            for document in (*self._boundaries, *self._regions):
                if document not in covered:
                    yield self._names[document], NET + "leftOutOf", label
                    yield from ((subject, NET + "outsideOf", label) for subject in sorted(document.defined))
            if keyword == "SSH":
                answered_for = [region for region in self._regions if region in covered]
                yield from self._lacking(family.profiles[keyword].vocabulary, family.vocabulary, states, answered_for)

    def crossings(self) -> Iterator[Triple]:
        numbers = count(1)
        for document, uses in self._uses.items():
            foreign = {used for used in uses if used not in self._boundaries and _is_foreign(document, used)}
            for property_, subjects, targets in _references(document) if foreign else ():
                for subject, target in zip(subjects, targets, strict=True):
                    if self._owners.get(target) in foreign:
                        reference = f"{NET}crossing-{next(numbers)}"
                        yield subject, NET + "crossing", reference
                        yield reference, NET + "crossingProperty", property_
                        yield reference, NET + "crossingTarget", target

    @cached_property
    def _owners(self) -> dict[str, Document]:
        """The document that defines each object; of several, a boundary document."""
        owners: dict[str, Document] = {}
        for document in sorted(self._merged.documents, key=self._boundaries.__contains__):
            owners.update(dict.fromkeys(document.defined, document))
        return owners

    @cached_property
    def _uses(self) -> dict[Document, Counter[Document]]:
        """How often each document describes or refers to the objects of each."""
        uses = {}
        for document in self._merged.documents:
            mentioned = chain(
                document.parsed.body.descriptions.subjects, *(targets for *_, targets in _references(document))
            )
            uses[document] = Counter(filter(None, map(self._owners.get, mentioned)))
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
            return is_named or uses[region] * 10 > len(region.defined)

        return list(filter(is_covered, self._regions))

    def _lacking(
        self, profile: Vocabulary, whole: Vocabulary, states: list[Document], regions: list[Document]
    ) -> Iterator[Triple]:
        graph = self._merged.graph
        lacking: dict[Term, list[Property]] = {}
        for required in profile.properties.values():
            # An object's identity comes from EQ, whose own rules judge it.
            if required.min and required.written and local_name(required.domain) != "IdentifiedObject":
                for subject in graph.instances(required.domain).difference(graph.relation(required.iri).one):
                    if self._owners.get(str(subject)) in regions:
                        lacking.setdefault(subject, []).append(required)
        written: dict[Term, str] = {}
        for state in states if lacking else ():
            types = state.parsed.body.types
            written.update(compress(zip(types.subjects, types.values, strict=True), map(lacking.get, types.subjects)))
        for subject in sorted(lacking):
            class_ = written.get(subject)
            # What the class written in SSH requires is judged there. A superclass is right if SSH has no better class.
            better = (str(own) for own in graph.relation(TYPE)[subject] if own != class_ and own in profile.classes)
            if class_ and not any(whole.is_a(own, class_) for own in better):
                continue
            names = [local_name(each.iri) for each in lacking[subject] if not whole.is_a(class_ or "", each.domain)]
            if names:
                yield str(subject), NET + "lacksHypothesis", Literal(", ".join(sorted(names)))


def _references(document: Document) -> Iterator[tuple[str, list[str], list[str]]]:
    for (property_, kind), column in document.parsed.body.columns.items():
        if kind == NODE and property_ != TYPE:
            yield property_, column.subjects, column.values


def _is_common_data(document: Document) -> bool:
    """IEC 61970-452 has no boundary profile: its boundary is an equipment document without equipment."""
    if document.family is None or "EQ" not in document.keywords:
        return False
    ancestors = document.family.vocabulary.ancestors
    classes = (class_ for class_ in set(document.parsed.body.types.values) if local_name(class_) != "Junction")
    return all(local_name(above) != "ConductingEquipment" for class_ in classes for above in ancestors(class_))


def _is_foreign(document: Document, used: Document) -> bool:
    if document.is_boundary:
        return True
    is_equipment = "EQ" in document.keywords and "EQ" in used.keywords
    return is_equipment and None not in (document.authority, used.authority) and document.authority != used.authority
