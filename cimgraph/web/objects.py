"""Finding objects, and all that the documents say about one."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import compress
from pathlib import PurePath
from typing import NamedTuple

from cimgraph.cimxml.identifiers import iri_of, usual_reference
from cimgraph.cimxml.namespaces import ID
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.model.locator import NAME_PROPERTIES, Locator
from cimgraph.rdf.statements import NODE, Column
from cimgraph.rdf.terms import RDFS, TYPE, Term, compact, local_name, namespace_of, text_of
from cimgraph.text import folded

_ALIASES = ("IdentifiedObject.mRID", "IdentifiedObject.aliasName", "IdentifiedObject.energyIdentCodeEic")
_CONTAINERS = (
    "OperationalLimit.OperationalLimitSet",
    "OperationalLimitSet.Terminal",
    "Terminal.ConductingEquipment",
    "RatioTapChanger.TransformerEnd",
    "PhaseTapChanger.TransformerEnd",
    "PowerTransformerEnd.PowerTransformer",
    "TransformerWinding.MemberOf_PowerTransformer",
    "Equipment.EquipmentContainer",
    "Equipment.MemberOf_EquipmentContainer",
    "ConnectivityNode.ConnectivityNodeContainer",
    "TopologicalNode.ConnectivityNodeContainer",
    "Bay.VoltageLevel",
    "Bay.MemberOf_VoltageLevel",
    "VoltageLevel.Substation",
    "VoltageLevel.MemberOf_Substation",
    "Substation.Region",
    "Line.Region",
    "SubGeographicalRegion.Region",
)
_SHORTEST_ID_PIECE = 4


class Said(NamedTuple):
    """A statement about an object."""

    property: str
    value: Term
    written: str
    unit: str
    file: str
    line: int | None
    source: str  # in short: the document's profile
    is_overridden: bool = False


class Objects:
    """Only reads the statements, so any number of threads may use it."""

    def __init__(self, dataset: Dataset) -> None:
        self._dataset = dataset
        self._locator = Locator(dataset.documents)
        self._columns: list[tuple[Document, str, str, Column]] = [
            (document, property_, kind, column)
            for document in dataset.documents
            for statements in (document.parsed.body, *([document.header.statements] if document.header else []))
            for (property_, kind), column in statements.columns.items()
        ]
        self._namespaces = set(dataset.prefixes.values())
        self._properties = list(dict.fromkeys((document, property_) for document, property_, _, _ in self._columns))

    def prepare(self) -> None:
        """Index now what the first page needs, before background work competes for the interpreter."""
        _ = self.class_counts, self.names

    def short(self, iri: str) -> str:
        """A term as people write it."""
        return compact(iri, self._dataset.prefixes).removeprefix("cim:")

    @cached_property
    def classes(self) -> dict[str, str]:
        """The most specific class of each object, headers and the user's own objects included."""
        found: dict[str, str] = {}
        for table in self._dataset.additions.values():
            subjects, classes = table.columns(TYPE)
            found.update(zip(map(str, subjects), map(text_of, classes), strict=True))
        depths: dict[str, int] = {}
        for document, property_, _, column in self._columns:
            if property_ == TYPE:
                vocabulary = document.family.vocabulary if document.family else None
                depths |= {each: len(vocabulary.ancestors(each)) if vocabulary else 0 for each in set(column.values)}
                for subject, class_ in zip(column.subjects, column.values, strict=True):
                    if subject not in found or depths[class_] > depths.get(found[subject], -1):
                        found[subject] = class_
        return found

    @cached_property
    def class_counts(self) -> Counter[str]:
        """Without the headers."""
        headers = {
            document.header.iri for document in self._dataset.documents if document.header
        } - self._dataset.reused_header_ids
        return Counter(self.classes.values()) - Counter(self.classes.get(each, "") for each in headers)

    @cached_property
    def names(self) -> dict[str, str]:
        found: dict[str, str] = {
            document.header.iri: PurePath(document.file).name for document in self._dataset.documents if document.header
        }
        for table in self._dataset.additions.values():
            found.update((str(subject), text_of(label)) for subject, label in table.relation(RDFS + "label"))
        for _, property_, _, column in reversed(self._columns):
            if local_name(property_) in NAME_PROPERTIES:
                found.update(pair for pair in zip(column.subjects, column.values, strict=True) if pair[1].strip())
        return found

    def label(self, iri: str) -> str:
        return self.names.get(iri) or self.identifier(iri)

    def identifier(self, iri: str) -> str:
        return usual_reference(iri).removeprefix("#")

    def holders(self, iri: str) -> list[str]:
        """What the object is part of, the outermost first."""
        found = [iri]
        while (holder := self._holders.get(found[0])) and holder not in found:
            found.insert(0, holder)
        return found[:-1]

    def class_name(self, iri: str) -> str:
        return self.short(self.classes[iri]) if iri in self.classes else ""

    def is_term(self, iri: str) -> bool:
        """Whether it belongs to a vocabulary, as classes and enumeration literals do, and so has no page."""
        return iri not in self.classes and not iri.startswith(ID) and namespace_of(iri) in self._namespaces

    def is_link(self, said: Said) -> bool:
        return isinstance(said.value, str) and not self.is_term(said.value)

    def identified(self, text: str) -> str | None:
        """The object that has this identifier, however it is written."""
        candidates = text, iri_of(text), iri_of("_" + text), iri_of(text.removeprefix("_"))
        return next(filter(self.classes.__contains__, candidates), None)

    def search(self, text: str) -> list[str]:
        """The best first: the identifier or the whole name, its start, all words in it, a piece of an identifier."""
        wanted = " ".join(folded(text).split())
        first, *others = wanted.split() or [""]
        named = [pair for pair in self._folded_names if first in pair[0] and all(each in pair[0] for each in others)]
        named.sort(key=lambda pair: (pair[0] != wanted, not pair[0].startswith(wanted), wanted not in pair[0], pair[0]))
        found = [*filter(None, [self.identified(text.strip())]), *(iri for _, iri in named)]
        if len(piece := wanted.lstrip("#_")) >= _SHORTEST_ID_PIECE:
            found += (iri for identifier, iri in self._folded_identifiers if piece in identifier)
        return list(dict.fromkeys(found))

    def said_about(self, iri: str) -> list[Said]:
        """In the order of the documents and their lines."""
        places = [
            (property_, place)
            for document, property_ in self._properties
            for place in self._locator.statements(iri, property_, document)
        ]
        overriding = {property_ for property_, place in places if place.holder.table.overriding} - {TYPE}
        places.sort(key=lambda pair: (iri not in pair[1].holder.defined, pair[1].document.file, pair[1].line))
        said = []
        for property_, (document, line, written, value, holder) in places:
            known = holder.family.vocabulary.properties.get(property_) if holder.family else None
            is_overridden = property_ in overriding and not holder.table.overriding
            source = next(iter(holder.keywords), "line")
            said.append(
                Said(property_, value, written, known.unit if known else "", document.file, line, source, is_overridden)
            )
        return [*said, *self._added_about(iri)]

    def referrers(self, iri: str) -> dict[str, list[str]]:
        """The objects that refer to this one, by property."""
        found: dict[str, list[str]] = {}
        for _, property_, kind, column in self._columns:
            if kind == NODE and property_ != TYPE and iri in column.values:
                found.setdefault(property_, []).extend(compress(column.subjects, map(iri.__eq__, column.values)))
        for table in self._dataset.additions.values():
            for property_ in table.properties:
                if subjects := table.relation(property_).inverse[iri]:
                    found.setdefault(property_, []).extend(map(str, subjects))
        return {property_: sorted(set(found[property_]), key=self.order) for property_ in sorted(found, key=local_name)}

    def order(self, iri: str) -> tuple[str, str, str]:
        return self.classes.get(iri, ""), self.names.get(iri, ""), iri

    def _added_about(self, iri: str) -> Iterator[Said]:
        for name, table in self._dataset.additions.items():
            origin = self._dataset.joining.origins.get(name)
            file, source = (origin.file, "joined") if origin else (name, "inferred")
            for property_ in table.properties:
                for value in table.relation(property_)[iri]:
                    yield Said(property_, value, text_of(value), "", file, None, source)

    @cached_property
    def _holders(self) -> dict[str, str]:
        found: dict[str, str] = {}
        for _, property_, kind, column in self._columns:
            if kind == NODE and local_name(property_) in _CONTAINERS:
                found.update(zip(column.subjects, column.values, strict=True))
        return found

    @cached_property
    def _folded_names(self) -> list[tuple[str, str]]:
        return [(folded(name), iri) for iri, name in self.names.items()]

    @cached_property
    def _folded_identifiers(self) -> list[tuple[str, str]]:
        found = [(folded(usual_reference(iri)), iri) for iri in self.classes]
        for _, property_, _, column in self._columns:
            if local_name(property_) in _ALIASES:
                found += ((folded(text), iri) for iri, text, _ in column if text not in iri)
        return found
