"""Which family and profiles a document belongs to: by its header, else by namespace and content."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from cimgraph.profiles.families import Family, Profile, families
from cimgraph.profiles.spelling import is_cim_namespace, near_namespace, split_term
from cimgraph.rdf.terms import RDF, local_name, namespace_of


@dataclass(frozen=True)
class Detection:
    family: Family | None = None
    profiles: tuple[str, ...] = ()  # empty: the document cannot be checked
    reason: str = ""  # why not
    mismatch: str = ""  # how the header contradicts the content, which then decides
    unknown_profile_uris: tuple[str, ...] = ()
    empty: bool = False  # the body holds nothing, so nothing in it can go unchecked


def detect(
    *,
    profile_uris: Iterable[str],
    classes: Mapping[str, int],
    properties: Mapping[str, int],
    family: Family | None = None,
    is_forced: bool = False,
) -> Detection:
    """`classes` and `properties` count the IRIs in the document's body.

    `family` is the only one to try. With `is_forced` its nearest profiles are taken, however little they explain.
    """
    uris = tuple(dict.fromkeys(uri.strip() for uri in profile_uris))
    content = _Content(classes, properties)
    known = [_listing(each, content.cim) for each in families().values()]
    candidates = [family] if family else sorted(known, key=lambda each: -each.priority)
    known_uris = {uri for each in (*known, *candidates) for profile in each.profiles.values() for uri in profile.uris}
    unknown = tuple(uri for uri in uris if uri not in known_uris)
    claimed = [(each, named) for each in candidates if (named := _named(each, uris))]

    if not content.terms:
        if claimed:
            return Detection(claimed[0][0], _keywords(claimed[0][1]), "", "", unknown, empty=True)
        boundary = _keywords(each for each in family.profiles.values() if each.boundary)[:1] if family else ()
        boundary = () if unknown else boundary
        reason = "" if boundary else "it holds no objects and names no known profile"
        return Detection(family, boundary, reason, "", unknown, empty=True)

    for each in () if family or claimed else known:
        if uri := next(filter(each.unsupported.__contains__, uris), None):
            reason = f"its profile {uri} is {each.unsupported[uri]}, for which cimgraph has no vocabulary"
            return Detection(None, (), reason, "", unknown)

    for claimant, named in claimed:
        if content.speaks(claimant, named):
            found = content.contradiction(claimant, named)
            mismatch = _mismatch(claimant, named, claimant, found) if found else ""
            return Detection(claimant, _keywords(found or named), "", mismatch, unknown)

    speakers = [each for each in candidates if content.speaks(each)]
    if not speakers:
        return Detection(family, (), content.namespace_fault(candidates, [each for each, _ in claimed]), "", unknown)
    best = max(speakers, key=content.fit) if len(speakers) > 1 else speakers[0]
    found = content.profiles(best, is_forced=is_forced)
    is_side_file = (
        bool(found and unknown) and not is_forced and len(unknown) == len(uris) and not content.is_whole(found)
    )
    if is_side_file or not found:
        reason = f"most of its content belongs to no profile of {best.title}"
        if is_side_file:
            reason = f"its content is not a document of {best.title}"
        if unknown:
            reason = f"its profile {', '.join(unknown)} is unknown, and {reason}"
        return Detection(best, (), reason, "", unknown)
    mismatch = _mismatch(*claimed[0], best, found) if claimed else ""
    return Detection(best, _keywords(found), "", mismatch, unknown)


def main_namespace(terms: Mapping[str, int], family: Family) -> str:
    """The document's CIM namespace; else one of any name, if most of its terms are called as the family's are."""
    content = _Content({}, terms)
    if content.cim or not content.terms:
        return content.cim
    return content.namespaces.most_common(1)[0][0] if content.is_like(family) else ""


def _listing(family: Family, cim: str) -> Family:
    return family.in_namespace(cim) if any(each.namespaces["cim"] == cim for each in family.namespace_sets) else family


@cache
def _local_names(family: Family) -> frozenset[str]:
    return frozenset(map(local_name, (*family.vocabulary.classes, *family.vocabulary.properties)))


def _named(family: Family, uris: tuple[str, ...]) -> list[Profile]:
    return [profile for profile in family.profiles.values() if not set(uris).isdisjoint(profile.uris)]


def _keywords(profiles: Iterable[Profile]) -> tuple[str, ...]:
    return tuple(profile.keyword for profile in profiles)


def _mismatch(claimant: Family, named: list[Profile], actual: Family, found: list[Profile]) -> str:
    return (
        f"the header declares {claimant.title} {', '.join(_keywords(named))}, "
        f"but the content is {actual.title} {', '.join(_keywords(found))}"
    )


class _Content:
    def __init__(self, classes: Mapping[str, int], properties: Mapping[str, int]) -> None:
        self.classes = classes
        self.terms = {iri: count for iri, count in (*classes.items(), *properties.items()) if not iri.startswith(RDF)}
        self.namespaces: Counter[str] = Counter()
        for iri, count in self.terms.items():
            self.namespaces[split_term(iri)[0]] += count
        self.cim = next((each for each, _ in self.namespaces.most_common() if is_cim_namespace(each)), "")

    def speaks(self, family: Family, named: Iterable[Profile] = ()) -> bool:
        """Whether the document is in the family's CIM version."""
        own = set(family.namespaces.values()).union(*(profile.vocabulary.namespaces for profile in named))
        return (
            self.cim in own if self.cim else 2 * sum(self.namespaces[each] for each in own) >= self.namespaces.total()
        )

    def namespace_fault(self, candidates: list[Family], claimed: list[Family]) -> str:
        namespace = self.cim or self.namespaces.most_common(1)[0][0]
        if len(candidates) == 1:
            return f"its namespace is {namespace}, but {candidates[0].title} uses {candidates[0].namespaces['cim']}"
        by_namespace = near_namespace(namespace, {each.namespaces["cim"] for each in candidates})
        names = {split_term(iri)[1] for iri in self.terms}

        def nearness(family: Family) -> tuple[bool, bool, int]:
            known = len(names & _local_names(family))
            return 20 * known >= 19 * most, family.namespaces["cim"] == by_namespace, family.priority

        most = max(len(names & _local_names(each)) for each in candidates)
        nearest = max(claimed or candidates, key=nearness)
        if not self.cim:
            hint = f", but its terms are like those of {nearest.title}; try --family {nearest.name}"
            return f"its namespace {namespace} is not a CIM namespace{hint * self.is_like(nearest)}"
        return (
            f"its namespace {namespace} is not that of a known CIM version; the nearest is {nearest.namespaces['cim']} "
            f"({nearest.title}). To check this unknown version anyway, try --family {nearest.name}"
        )

    def is_like(self, family: Family) -> bool:
        """Whether most terms have the names of the family's, in whatever namespace."""
        alike = (iri for iri in self.terms if split_term(iri)[1] in _local_names(family))
        return 2 * self.weight(alike) > self.weight(self.terms)

    def weight(self, terms: Iterable[str]) -> int:
        return sum(self.terms[iri] for iri in terms)

    def covered(self, *profiles: Profile) -> set[str]:
        vocabularies = [profile.vocabulary for profile in profiles]
        return {iri for iri in self.terms for each in vocabularies if iri in each.properties or iri in each.classes}

    def fit(self, family: Family) -> tuple[bool, int, int, int]:
        """After a marker, distinct terms count first: a few telling ones outweigh many names and terminals."""
        vocabulary = family.vocabulary
        known = [iri for iri in self.terms if iri in vocabulary.properties or iri in vocabulary.classes]
        covered = self.covered(*self.profiles(family))
        return (
            not self.classes.keys().isdisjoint(family.markers),
            len(known) + len(covered),
            self.weight(covered),
            family.priority,
        )

    def required(self, profile: Profile, *, beyond: set[str]) -> tuple[int, int]:
        """How many values the profile requires of these objects, and how many of them are missing."""
        due: Counter[str] = Counter()
        for iri, count in self.classes.items():
            for each in profile.vocabulary.properties_of(iri):
                if each.min and each.written and each.iri not in beyond:
                    due[each.iri] += count
        return due.total(), sum(max(0, count - self.terms.get(iri, 0)) for iri, count in due.items())

    def profiles(self, family: Family, *, is_forced: bool = False) -> list[Profile]:
        """The profiles that explain the content, or none if most of it stays unexplained."""
        cover = {profile: self.covered(profile) for profile in family.profiles.values()}

        def rank(profile: Profile) -> tuple[int, bool, int]:
            return self.weight(cover[profile]), profile.marker in self.classes, -self.required(profile, beyond=set())[1]

        first = max(cover, key=rank)
        chosen, covered = [first], cover.pop(first)
        # A boundary set and an authority's model never share a file.
        rest = [each for each in cover if each.boundary == first.boundary]
        while rest:
            profile = max(rest, key=lambda each: self.weight(cover[each] - covered))
            rest.remove(profile)
            due, missing = self.required(profile, beyond=covered)
            fits_an_object = not self.classes or not cover[profile].isdisjoint(self.classes)
            # A stray term does not bring in its whole profile.
            if cover[profile] - covered and fits_an_object and 2 * missing <= due:
                chosen.append(profile)
                covered |= cover[profile]
        if family.open:
            covered |= {iri for iri in self.terms if iri in family.vocabulary.classes}
            covered |= {iri for iri in self.terms if iri in family.vocabulary.properties}
        own = [iri for iri in self.terms if namespace_of(iri) in family.namespaces.values()]
        is_foreign = 2 * self.weight(covered) < self.weight(own) or (self.classes and covered.isdisjoint(self.classes))
        if not covered if is_forced else is_foreign:
            return []
        return [each for each in family.profiles.values() if each in chosen]

    def is_whole(self, profiles: list[Profile]) -> bool:
        """Whether it is a document of these profiles, and does not merely use some of their terms."""
        counts = [self.required(profile, beyond=set()) for profile in profiles]
        is_filled_in = 2 * sum(missing for _, missing in counts) <= sum(due for due, _ in counts)
        return is_filled_in and 2 * self.weight(self.covered(*profiles)) > self.weight(self.terms)

    def contradiction(self, family: Family, named: list[Profile]) -> list[Profile]:
        """The content's profiles if they are plainly others than the header names."""
        own = {iri for iri in self.terms if namespace_of(iri) in family.namespaces.values()}
        missed = self.weight(own - self.covered(*named))
        if 10 * missed <= self.weight(own):
            return []
        found = self.profiles(family)
        if set(named) <= set(found) or 2 * self.weight(own - self.covered(*found)) >= missed:
            return []
        return found
