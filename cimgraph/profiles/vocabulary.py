"""The facts of a profile: classes, inheritance, properties, multiplicities, enumerations and units."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Literal, NamedTuple, TypeAlias

from cimgraph.errors import InputError
from cimgraph.rdf.terms import RDFS, STRING, namespace_of

_ABSOLUTE_IRI = re.compile(r'[A-Za-z][A-Za-z0-9+.-]*:[^\x00-\x20<>"{}|^`\\]*')
Kind: TypeAlias = Literal["attribute", "enumeration", "reference", "compound"]

ANY_CLASS = RDFS + "Resource"  # the domain of a property that names none


class Class(NamedTuple):
    iri: str
    parents: tuple[str, ...] = ()
    concrete: bool = False
    described: bool = False  # the profile only adds to objects that another profile defines
    compound: bool = False  # a nested value without an identity


class Quantity(NamedTuple):
    """A CIM datatype, such as ActivePower."""

    datatype: str
    unit: str = ""


class Property(NamedTuple):
    iri: str
    domain: str
    range: str  # a class, an enumeration, a CIM datatype or an XSD datatype
    kind: Kind
    min: int = 0
    max: int | None = 1  # None: unbounded
    datatype: str = ""  # XSD; attributes only
    unit: str = ""
    inverse: str = ""
    inverse_min: int = 0
    inverse_max: int | None = None
    written: bool = True  # False: files state the inverse instead

    @property
    def cim_datatype(self) -> str:
        return self.range if self.kind == "attribute" and self.range != self.datatype else ""

    def reversed(self, *, written: bool) -> "Property":
        """The other end of an association."""
        return Property(
            self.inverse,
            self.range,
            self.domain,
            "reference",
            self.inverse_min,
            self.inverse_max,
            inverse=self.iri,
            inverse_min=self.min,
            inverse_max=self.max,
            written=written,
        )


@dataclass(frozen=True, repr=False)
class Vocabulary:
    classes: dict[str, Class] = field(default_factory=dict)
    properties: dict[str, Property] = field(default_factory=dict)
    enumerations: dict[str, tuple[str, ...]] = field(default_factory=dict)
    quantities: dict[str, Quantity] = field(default_factory=dict)
    keyword: str = ""  # with `uris`: how headers name the profile, if the vocabulary says so
    uris: tuple[str, ...] = ()
    _ancestors: dict[str, tuple[str, ...]] = field(default_factory=dict, init=False, compare=False)

    def ancestors(self, iri: str) -> tuple[str, ...]:
        """The superclasses, nearest first, without the class itself."""
        if iri not in self._ancestors:
            line = [iri]
            for member in line:
                if member in self.classes:
                    line += [parent for parent in self.classes[member].parents if parent not in line]
            self._ancestors[iri] = tuple(line[1:])
        return self._ancestors[iri]

    def is_a(self, iri: str, ancestor: str) -> bool:
        return ancestor in (iri, ANY_CLASS) or ancestor in self.ancestors(iri)

    def properties_of(self, iri: str) -> list[Property]:
        """The properties of a class, inherited ones included."""
        return [each for owner in (iri, *self.ancestors(iri)) for each in self._by_domain.get(owner, ())]

    @cached_property
    def datatypes(self) -> dict[str, str]:
        """The XSD datatype of each attribute."""
        return {iri: each.datatype for iri, each in self.properties.items() if each.datatype}

    @cached_property
    def annexes(self) -> frozenset[str]:
        """Classes that have properties here but no concrete class to carry them: other profiles' objects do."""
        concrete = (iri for iri, each in self.classes.items() if each.concrete or each.compound)
        carried = {member for iri in concrete for member in (iri, *self.ancestors(iri))}
        return frozenset(each.domain for each in self.properties.values() if each.written) - carried

    @cached_property
    def namespaces(self) -> frozenset[str]:
        return frozenset(map(namespace_of, (*self.classes, *self.properties, *self.enumerations))) - {RDFS}

    @cached_property
    def _by_domain(self) -> dict[str, list[Property]]:
        index: dict[str, list[Property]] = {}
        for each in self.properties.values():
            index.setdefault(each.domain, []).append(each)
        return index


def merge(vocabularies: Iterable[Vocabulary]) -> Vocabulary:
    """The union of the vocabularies. Where they differ on a multiplicity, the wider one holds."""
    parts = list(vocabularies)
    if len(parts) == 1:
        return parts[0]
    merged = Vocabulary()
    for part in parts:
        for iri, new_class in part.classes.items():
            known_class = merged.classes.get(iri)
            merged.classes[iri] = _merge_class(known_class, new_class) if known_class else new_class
        for iri, new in part.properties.items():
            known = merged.properties.get(iri)
            merged.properties[iri] = _merge_property(known, new) if known and known != new else new
        for iri, literals in part.enumerations.items():
            merged.enumerations[iri] = tuple(dict.fromkeys(merged.enumerations.get(iri, ()) + literals))
        for iri, quantity in part.quantities.items():
            merged.quantities.setdefault(iri, quantity)
    # A profile may skip levels of the hierarchy; another one then names the nearer parent.
    for iri, each in merged.classes.items():
        if len(each.parents) > 1:
            farther = {ancestor for parent in each.parents for ancestor in merged.ancestors(parent)}
            merged.classes[iri] = each._replace(parents=tuple(p for p in each.parents if p not in farther))
    return resolved(merged)


def resolved(vocabulary: Vocabulary) -> Vocabulary:
    """The vocabulary with each property's kind, datatype and unit taken from the declaration of its range."""
    properties = dict(vocabulary.properties)
    for iri, each in vocabulary.properties.items():
        if quantity := vocabulary.quantities.get(each.range):
            if (each.datatype, each.unit) != quantity:
                properties[iri] = each._replace(kind="attribute", datatype=quantity.datatype, unit=quantity.unit)
        elif each.range in vocabulary.enumerations:
            if each.kind != "enumeration":
                properties[iri] = each._replace(kind="enumeration", datatype="")
        elif each.range in vocabulary.classes and vocabulary.classes[each.range].compound:
            properties[iri] = each._replace(kind="compound", datatype="")
        elif each.kind == "attribute" and not each.datatype:
            properties[iri] = each._replace(datatype=STRING)
    return replace(vocabulary, properties=properties)


def additions(whole: Vocabulary, core: Vocabulary) -> Vocabulary:
    """What `whole` adds to `core`, as a profile of its own that describes the core's objects."""
    properties = {iri: each for iri, each in whole.properties.items() if iri not in core.properties}
    owners = {each.domain for each in properties.values() if each.written}
    defined = {iri for iri, each in core.classes.items() if each.concrete}
    new = {iri for iri, each in whole.classes.items() if each.concrete} - defined
    described = {iri for iri in defined if owners.intersection((iri, *whole.ancestors(iri)))}
    inherited = (each for iri in new for each in whole.properties_of(iri) if each.written)
    properties |= {iri: whole.properties[iri] for each in inherited for iri in (each.iri, each.inverse) if iri}
    needed = new | described | {each.domain for each in properties.values()}
    needed |= {ancestor for iri in needed for ancestor in whole.ancestors(iri)}
    classes = {
        iri: each._replace(
            concrete=iri in new or iri in described,
            # Where the core lacks a class's ancestors, their values come with the addition.
            described=iri in described and core.ancestors(iri) == whole.ancestors(iri),
        )
        for iri, each in whole.classes.items()
        if iri in needed
    }
    ranges = {each.range for each in properties.values()}
    return Vocabulary(
        classes,
        properties,
        {iri: literals for iri, literals in whole.enumerations.items() if iri in ranges},
        {iri: quantity for iri, quantity in whole.quantities.items() if iri in ranges},
    )


def _merge_class(one: Class, other: Class) -> Class:
    exchanged = [each for each in (one, other) if each.concrete] or [one, other]
    return Class(
        one.iri,
        tuple(dict.fromkeys(one.parents + other.parents)),
        one.concrete or other.concrete,
        all(each.described for each in exchanged),
        one.compound or other.compound,
    )


def _merge_property(one: Property, other: Property) -> Property:
    def wider(first: int | None, second: int | None) -> int | None:
        return None if first is None or second is None else max(first, second)

    return one._replace(
        min=min(one.min, other.min),
        max=wider(one.max, other.max),
        inverse=one.inverse or other.inverse,
        inverse_min=min(one.inverse_min, other.inverse_min),
        inverse_max=wider(one.inverse_max, other.inverse_max),
        written=one.written or other.written,
    )


def is_iri(text: str) -> bool:
    return _ABSOLUTE_IRI.fullmatch(text) is not None


@cache
def multiplicity(text: str) -> tuple[int, int | None]:
    """
    >>> multiplicity("0..n"), multiplicity("1")
    ((0, None), (1, 1))
    """
    match = re.fullmatch(r"(?:(\d{1,9})\.\.)?(?:(\d{1,9})|[n*])", text, re.ASCII)
    if match:
        low, high = int(match[1] or match[2] or 0), int(match[2]) if match[2] else None
        if high is None or low <= high:
            return low, high
    raise InputError(f"'{text}' is not a multiplicity such as 0..1 or 1..n")
