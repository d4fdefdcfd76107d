"""Sharing out what a difference model adds, when it supersedes several documents."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence

from cimgraph.differences.conflicts import Said
from cimgraph.differences.facts import Fact, Facts
from cimgraph.model.document import Part
from cimgraph.profiles.families import Profile
from cimgraph.rdf.terms import TYPE


def routed(
    added: Said,
    removed: Said,
    targets: Sequence[Part],
    held: Mapping[Part, Said],
    facts: Mapping[Part, Facts],
    profile_uris: Sequence[str],
) -> dict[Part, list[Fact]]:
    """A value goes where the one it replaces was; else to the document whose profile and authority fit."""
    if len(targets) == 1:
        return {targets[0]: list(added)}
    by_object: dict[Hashable, list[Fact]] = {}
    for fact in added:
        by_object.setdefault(fact.subject, []).append(fact)
    router = _Router(removed, _profiles(targets, profile_uris), held, facts, by_object)
    shares: dict[Part, list[Fact]] = {part: [] for part in targets}
    for subject, said in by_object.items():
        for part, share in router.shares(subject, said).items():
            shares[part] += share
    return shares


def _profiles(targets: Sequence[Part], uris: Sequence[str]) -> dict[Part, list[Profile]]:
    """A profile that the difference model names and no document has yet goes with those that are most like it."""
    profiles = {part: part.profiles for part in targets}
    family = targets[0].family
    for new in family.profiles.values() if family else ():
        if not set(new.uris).isdisjoint(uris) and not any(new in part.profiles for part in targets):
            classes = new.vocabulary.classes.keys()
            likeness = {
                part: max((len(classes & each.vocabulary.classes.keys()) for each in part.profiles), default=0)
                for part in targets
            }
            for part in targets:
                profiles[part] += [new] * (likeness[part] == max(likeness.values()))
    return profiles


class _Router:
    def __init__(
        self,
        removed: Said,
        targets: Mapping[Part, list[Profile]],
        held: Mapping[Part, Said],
        facts: Mapping[Part, Facts],
        by_object: Mapping[Hashable, list[Fact]],
    ) -> None:
        self._targets = targets
        self._held = held
        self._facts = facts
        self._by_object = by_object
        self._vacated = {part: {fact[:2] for fact in held[part] if fact in removed} for part in targets}
        self._classes: dict[Hashable, list[Fact]] = {}
        for fact in (fact for part in held for fact in held[part] if fact.property == TYPE and fact not in removed):
            self._classes.setdefault(fact.subject, []).append(fact)
        self._used = {
            part: {*(name for name, _ in part.document.body.columns), *part.document.body.types.values}
            for part in targets
        }

    def shares(self, subject: Hashable, said: list[Fact]) -> dict[Part, list[Fact]]:
        authorities = self._authorities(subject)
        classes = [fact for fact in said if fact.property == TYPE]

        def places(fact: Fact) -> list[Part]:
            def fit(part: Part) -> tuple[int, ...]:
                return (
                    self._takes(part, fact),
                    sum(self._takes(part, each) and not is_described(part, str(each.value)) for each in classes),
                    subject in self._facts[part].subjects,
                    subject in part.defined,
                    not part.is_boundary,
                    authorities[part.authority],
                )

            return (
                [part for part in self._targets if fact in self._held[part]]
                or [part for part in self._targets if fact[:2] in self._vacated[part]]
                or [max(self._targets, key=fit)]
            )

        shares: dict[Part, list[Fact]] = {}
        for fact in said:
            for part in places(fact):
                shares.setdefault(part, []).append(fact)
        for part, share in shares.items():
            if subject not in self._facts[part].subjects:
                share += self._introduction(part, share, said, classes or self._classes.get(subject, []))
        return shares

    def _introduction(self, part: Part, share: list[Fact], said: list[Fact], classes: list[Fact]) -> list[Fact]:
        """A document that first speaks of an object gives its class, and repeats what its profile requires."""
        own = [fact for fact in share if fact.property == TYPE]
        own = own or sorted(classes, key=lambda fact: not self._takes(part, fact))[:1]
        required = {
            each.iri
            for profile in part.profiles
            for fact in own
            for each in profile.vocabulary.properties_of(str(fact.value))
            if each.min
        }
        return [fact for fact in (*own, *(each for each in said if each.property in required)) if fact not in share]

    def _takes(self, part: Part, fact: Fact) -> bool:
        vocabularies = [profile.vocabulary for profile in self._targets[part]]
        if fact.property != TYPE:
            return fact.property in self._used[part] or any(fact.property in each.properties for each in vocabularies)
        class_ = str(fact.value)
        known = (each.classes[class_] for each in vocabularies if class_ in each.classes)
        return class_ in self._used[part] or any(each.concrete for each in known)

    def _authorities(self, subject: Hashable) -> Counter[str | None]:
        """Those that own the object or, for a new one, the nearest objects that it leads to."""
        frontier, seen = {subject}, {subject}
        while frontier:
            owners = (part for part in self._facts for each in frontier if each in part.defined)
            if found := Counter(part.authority for part in owners if not part.is_boundary):
                return found
            frontier = {fact.value for each in frontier for fact in self._by_object.get(each, ())} - seen
            seen |= frontier
        return Counter()


def is_described(part: Part, class_: str) -> bool:
    """Whether the document's profiles only add to objects of the class, which others define."""
    known = [each.vocabulary.classes[class_] for each in part.profiles if class_ in each.vocabulary.classes]
    return part.table.overriding or (bool(known) and all(each.described for each in known))
