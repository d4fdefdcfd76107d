"""A document of a model: what it is, and its statements as typed RDF."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from weakref import WeakKeyDictionary

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.profiles.detection import Detection, detect
from cimgraph.profiles.families import Family, Profile, families
from cimgraph.rdf.arrays import Codes, Index, among, distinct
from cimgraph.rdf.statements import Statements
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import TYPE, local_name

# The cases that share a file share what it was found to be, its typed columns and their indexes.
_detections: WeakKeyDictionary[ParsedFile, dict[tuple[Family | None, bool], Detection]] = WeakKeyDictionary()
_tables: WeakKeyDictionary[ParsedFile, dict[tuple[Family | None, bool], Table]] = WeakKeyDictionary()


@dataclass(eq=False)
class Document:
    parsed: ParsedFile
    detection: Detection

    @classmethod
    def detected(cls, parsed_file: ParsedFile, family: Family | None = None, *, is_forced: bool = False) -> "Document":
        detections, key = _detections.setdefault(parsed_file, {}), (family, is_forced)
        if key not in detections:
            detections[key] = _detection(parsed_file, family, is_forced)
        return cls(parsed_file, detections[key])

    @property
    def file(self) -> str:
        return self.parsed.file

    @property
    def header(self) -> Header | None:
        return self.parsed.header

    @property
    def family(self) -> Family | None:
        return self.detection.family

    @property
    def keywords(self) -> tuple[str, ...]:
        """The profiles' keywords, such as EQ; none if the document cannot be checked."""
        return self.detection.profiles

    @property
    def has_unknown_profile(self) -> bool:
        """Whether its header names profiles, and none of them is known."""
        named = self.header.profiles if self.header else ()
        return bool(named) and len(self.detection.unknown_profile_uris) == len(named)

    @property
    def profiles(self) -> list[Profile]:
        return [self.family.profiles[keyword] for keyword in self.keywords] if self.family else []

    @property
    def authority(self) -> str | None:
        return self.header.authority if self.header else None

    @property
    def is_boundary(self) -> bool:
        return any(profile.boundary for profile in self.profiles)

    @cached_property
    def datatypes(self) -> Mapping[str, str]:
        if self.family:
            return self.family.vocabulary.datatypes
        # An attribute keeps its type from one CIM version to the next, so an unknown version can borrow by name.
        by_name: dict[str, str] = {}
        for family in sorted(families().values(), key=lambda family: family.priority):
            by_name |= {local_name(iri): datatype for iri, datatype in family.vocabulary.datatypes.items()}
        return {iri: by_name[local_name(iri)] for iri, _ in self.parsed.body.columns if local_name(iri) in by_name}

    @cached_property
    def table(self) -> Table:
        overriding = any(profile.overrides for profile in self.profiles)
        tables, key = _tables.setdefault(self.parsed, {}), (self.family, overriding)
        if key not in tables:
            tables[key] = Table.from_statements(self.parsed.body, self.datatypes, overriding=overriding)
        return tables[key]

    @cached_property
    def header_table(self) -> Table:
        family = self.family or next(iter(families().values()))
        statements = self.header.statements if self.header else Statements()
        return Table.from_statements(statements, family.header_vocabulary.datatypes)

    @cached_property
    def defined_codes(self) -> Codes:
        """The objects that originate here: by rdf:ID, or by rdf:about with a class that the profile defines."""
        body = self.parsed.body
        if not body.descriptions or body.definitions or self.table.overriding:
            return distinct(body.definitions.subject_codes)
        subjects, types = self.table.codes(TYPE)
        classes = [each for profile in self.profiles for each in profile.vocabulary.classes.values()]
        if not any(each.described for each in classes):
            return distinct(subjects)
        own = self.table.dictionary.codes(each.iri for each in classes if each.concrete and not each.described)
        return distinct(subjects[among(types, own)])

    def defines(self, subject: str) -> bool:
        return bool(self._defined_index.rows_of(self.table.dictionary.code(subject)))

    @cached_property
    def _defined_index(self) -> Index:
        return Index(self.defined_codes)

    @cached_property
    def defined(self) -> frozenset[str]:
        return frozenset(self.table.dictionary.texts(self.defined_codes))


def _detection(parsed_file: ParsedFile, family: Family | None, is_forced: bool) -> Detection:
    body = parsed_file.difference.forward if parsed_file.difference else parsed_file.body
    properties: Counter[str] = Counter()
    for (property_, _), column in body.columns.items():
        if property_ != TYPE:
            properties[property_] += len(column)
    uris = parsed_file.header.profiles if parsed_file.header else ()
    classes = body.types.value_counts()
    return detect(profile_uris=uris, classes=classes, properties=properties, family=family, is_forced=is_forced)
