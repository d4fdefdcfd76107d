"""Sharing out what a difference model adds, when it supersedes several documents."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence

from cimgraph.differences.conflicts import Said
from cimgraph.differences.facts import Fact, Facts
from cimgraph.model.document import Document
from cimgraph.profiles.families import Profile
from cimgraph.rdf.terms import TYPE


def routed(
    added: Said,
    removed: Said,
    targets: Sequence[Document],
    held: Mapping[Document, Said],
    facts: Mapping[Document, Facts],
    profile_uris: Sequence[str],
) -> dict[Document, list[Fact]]:
    """A value goes where the one it replaces was; else to the document whose profile and authority fit."""
    if len(targets) == 1:
        return {targets[0]: list(added)}
    by_object: dict[Hashable, list[Fact]] = {}
    for fact in added:
        by_object.setdefault(fact.subject, []).append(fact)
    router = _Router(removed, _profiles(targets, profile_uris), held, facts, by_object)
    shares: dict[Document, list[Fact]] = {document: [] for document in targets}
    for subject, said in by_object.items():
        for document, share in router.shares(subject, said).items():
            shares[document] += share
    return shares


def _profiles(targets: Sequence[Document], uris: Sequence[str]) -> dict[Document, list[Profile]]:
    """A profile that the difference model names and no document has yet goes with those that are most like it."""
    profiles = {document: document.profiles for document in targets}
    family = targets[0].family
    for new in family.profiles.values() if family else ():
        if not set(new.uris).isdisjoint(uris) and not any(new in document.profiles for document in targets):
            classes = new.vocabulary.classes.keys()
            likeness = {
                document: max((len(classes & each.vocabulary.classes.keys()) for each in document.profiles), default=0)
                for document in targets
            }
            for document in targets:
                profiles[document] += [new] * (likeness[document] == max(likeness.values()))
    return profiles


class _Router:
    def __init__(
        self,
        removed: Said,
        targets: Mapping[Document, list[Profile]],
        held: Mapping[Document, Said],
        facts: Mapping[Document, Facts],
        by_object: Mapping[Hashable, list[Fact]],
    ) -> None:
        self._targets = targets
        self._held = held
        self._facts = facts
        self._by_object = by_object
        self._vacated = {document: {fact[:2] for fact in held[document] if fact in removed} for document in targets}
        self._classes: dict[Hashable, list[Fact]] = {}
        for fact in (
            fact for document in held for fact in held[document] if fact.property == TYPE and fact not in removed
        ):
            self._classes.setdefault(fact.subject, []).append(fact)
        self._used = {
            document: {*(name for name, _ in document.parsed.body.columns), *document.parsed.body.types.values}
            for document in targets
        }

    def shares(self, subject: Hashable, said: list[Fact]) -> dict[Document, list[Fact]]:
        authorities = self._authorities(subject)
        classes = [fact for fact in said if fact.property == TYPE]

        def places(fact: Fact) -> list[Document]:
            def fit(document: Document) -> tuple[int, ...]:
                return (
                    self._takes(document, fact),
                    sum(
                        self._takes(document, each) and not is_described(document, str(each.value)) for each in classes
                    ),
                    subject in self._facts[document].subjects,
                    subject in document.defined,
                    not document.is_boundary,
                    authorities[document.authority],
                )

            return (
                [document for document in self._targets if fact in self._held[document]]
                or [document for document in self._targets if fact[:2] in self._vacated[document]]
                or [max(self._targets, key=fit)]
            )

        shares: dict[Document, list[Fact]] = {}
        for fact in said:
            for document in places(fact):
                shares.setdefault(document, []).append(fact)
        for document, share in shares.items():
            if subject not in self._facts[document].subjects:
                share += self._introduction(document, share, said, classes or self._classes.get(subject, []))
        return shares

    def _introduction(self, document: Document, share: list[Fact], said: list[Fact], classes: list[Fact]) -> list[Fact]:
        """A document that first speaks of an object gives its class, and repeats what its profile requires."""
        own = [fact for fact in share if fact.property == TYPE]
        own = own or sorted(classes, key=lambda fact: not self._takes(document, fact))[:1]
        required = {
            each.iri
            for profile in document.profiles
            for fact in own
            for each in profile.vocabulary.properties_of(str(fact.value))
            if each.min
        }
        return [fact for fact in (*own, *(each for each in said if each.property in required)) if fact not in share]

    def _takes(self, document: Document, fact: Fact) -> bool:
        vocabularies = [profile.vocabulary for profile in self._targets[document]]
        if fact.property != TYPE:
            return fact.property in self._used[document] or any(
                fact.property in each.properties for each in vocabularies
            )
        class_ = str(fact.value)
        known = (each.classes[class_] for each in vocabularies if class_ in each.classes)
        return class_ in self._used[document] or any(each.concrete for each in known)

    def _authorities(self, subject: Hashable) -> Counter[str | None]:
        """Those that own the object or, for a new one, the nearest objects that it leads to."""
        frontier, seen = {subject}, {subject}
        while frontier:
            owners = (document for document in self._facts for each in frontier if each in document.defined)
            if found := Counter(document.authority for document in owners if not document.is_boundary):
                return found
            frontier = {fact.value for each in frontier for fact in self._by_object.get(each, ())} - seen
            seen |= frontier
        return Counter()


def is_described(document: Document, class_: str) -> bool:
    """Whether the document's profiles only add to objects of the class, which others define."""
    known = [each.vocabulary.classes[class_] for each in document.profiles if class_ in each.vocabulary.classes]
    return document.table.overriding or (bool(known) and all(each.described for each in known))
