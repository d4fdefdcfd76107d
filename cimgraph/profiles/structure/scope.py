"""What some profiles of a family say about the terms that some data uses."""

from collections.abc import Iterable, Iterator, Mapping, Set
from functools import cache
from typing import TypeAlias

from cimgraph.profiles.families import Family, Profile
from cimgraph.profiles.spelling import near_namespace, near_term, split_term
from cimgraph.profiles.vocabulary import Property, is_iri, merge
from cimgraph.rdf.terms import TYPE, local_name

Used: TypeAlias = Mapping[str, Set[str]]  # the properties that occur on each class; "" stands for untyped objects


class Scope:
    def __init__(self, family: Family, keywords: Iterable[str], used: Used) -> None:
        self.family = family
        self.known = family.vocabulary
        self.profiles = [family.profiles[keyword] for keyword in dict.fromkeys(keywords)]
        self.declared = merge([*(profile.vocabulary for profile in self.profiles), *family.extensions])
        self.classes = sorted(filter(is_iri, used))
        self.users: dict[str, list[str]] = {}  # the classes on which each property occurs
        for class_ in sorted(used):
            for iri in sorted(filter(is_iri, used[class_] - {TYPE})):
                self.users.setdefault(iri, []).append(class_)
        own = set(family.namespaces.values())
        self.intended_namespace = cache(lambda each: each if each in own else near_namespace(each, own))

    def is_foreign(self, iri: str) -> bool:
        """Whether the term belongs to an extension that we know nothing about."""
        return not self.intended_namespace(split_term(iri)[0])

    def definition(self, iri: str) -> Property | None:
        """The property as the profiles in scope have it, else as the family has it."""
        in_profile = any(iri in profile.vocabulary.properties for profile in self.profiles)
        return (self.declared if in_profile else self.known).properties.get(iri)

    def definitions(self) -> Iterator[Property]:
        """The known properties that occur."""
        return filter(None, map(self.definition, sorted(self.users)))

    def is_extension_class(self, iri: str) -> bool:
        return any(iri in each.classes for each in self.family.extensions) and not any(
            iri in profile.vocabulary.classes for profile in self.family.profiles.values()
        )

    def counterpart(self, iri: str, profile: Profile) -> str:
        """The profile's class that governs objects of this class; empty if the profile has no place for them."""
        classes, known = profile.vocabulary.classes, self.known.classes.get(iri)
        if iri in classes and (classes[iri].concrete or classes[iri].compound):
            return iri
        if not (known and known.concrete):
            return ""
        inherits = self.is_extension_class(iri)
        for ancestor in filter(None, map(classes.get, (iri, *self.known.ancestors(iri)))):
            if inherits or _adds_to(profile, ancestor.iri):
                return ancestor.iri
        return ""

    def defines(self, profiles: Iterable[Profile], iri: str) -> bool:
        """Whether one of the profiles creates objects of this class or a subclass."""
        return any(
            each.concrete and not each.described and self.known.is_a(each.iri, iri)
            for profile in profiles
            if not profile.overrides
            for each in profile.vocabulary.classes.values()
        )

    def required(self, profiles: Iterable[Profile]) -> dict[Property, list[str]]:
        """The occurring classes that must have each property."""
        identity = self.family.namespaces["cim"] + "IdentifiedObject"
        due: dict[str, tuple[Property, list[str]]] = {}
        for profile in profiles:
            vocabulary = profile.vocabulary
            for iri in self.classes:
                counterpart = self.counterpart(iri, profile)
                if counterpart and counterpart not in vocabulary.annexes:
                    # A document that only adds to an object need not repeat its name and mRID.
                    adds = _adds_to(profile, counterpart)
                    for each in vocabulary.properties_of(counterpart):
                        if each.min and each.written and not (adds and each.domain == identity):
                            due.setdefault(each.iri, (each, []))[1].append(iri)
        return dict(due.values())

    def required_by_extensions(self) -> dict[Property, list[str]]:
        identity = self.family.namespaces["cim"] + "IdentifiedObject"
        standard = {each.iri: classes for each, classes in self.required(self.profiles).items()}
        due = {}
        for extension in self.family.extensions:
            for each in extension.properties.values():
                if each.min and each.written:
                    classes = [iri for iri in self.classes if self.known.is_a(iri, each.domain)]
                    if each.domain == identity and each.iri.startswith(identity):  # restated for its own classes
                        classes = list(filter(self.is_extension_class, classes))
                    if classes := [iri for iri in classes if iri not in standard.get(each.iri, ())]:
                        due[each] = classes
        return due

    def fits(self, class_: str, end: Property) -> bool:
        """False only where the class is known not to have the property."""
        known = self.known.classes.get(class_)
        if known is None or self.known.is_a(class_, end.domain):
            return True
        return not known.concrete and self.known.is_a(end.domain, class_)  # the fault is the abstract class

    def meant_property(self, iri: str, class_: str) -> str:
        """The property of the class that a misspelt or misplaced one stands for, or empty."""
        known = self.known
        ends = known.properties_of(class_) if class_ in known.classes else known.properties.values()
        candidates = [each.iri for each in ends if each.written]
        if iri in known.properties:  # spelt right, so only the same name under another class is a hint
            member = local_name(iri).rpartition(".")[2]
            candidates = [each for each in candidates if each.endswith("." + member)]
        return near_term(iri, candidates)

    def stand_ins(self) -> dict[str, list[str]]:
        """For each property, the faulty ones that stand for it in the data."""
        found: dict[str, list[str]] = {}
        for iri, classes in self.users.items():
            end = self.known.properties.get(iri)
            if end or not self.is_foreign(iri):
                faulty = (class_ for class_ in classes if not end or not self.fits(class_, end))
                for meant in {self.meant_property(iri, class_) for class_ in faulty} - {""}:
                    # A property that is right elsewhere could hide a true gap there.
                    if not end or not any(self.known.is_a(each, end.domain) for each in classes):
                        found.setdefault(meant, []).append(iri)
        return found


def _adds_to(profile: Profile, iri: str) -> bool:
    """Whether the profile gives values to objects of the class that another profile defines."""
    class_ = profile.vocabulary.classes[iri]
    return class_.described or profile.overrides if class_.concrete else iri in profile.vocabulary.annexes
