"""Faults of the files themselves, of which the graph keeps no evidence. shapes/rules/files.ttl describes them."""

import re
import string
from collections.abc import Iterator, Mapping

from cimgraph.cimxml.identifiers import UUID_PREFIX
from cimgraph.cimxml.namespaces import ID
from cimgraph.differences.superseding import header_of
from cimgraph.model.changed_files import appended_to
from cimgraph.model.document import Document
from cimgraph.model.locator import Locator
from cimgraph.model.merged import MergedModel
from cimgraph.profiles.families import Family
from cimgraph.rdf.arrays import Codes, Index, among, joined, only
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.rdf.terms import is_blank, local_name
from cimgraph.text import counted
from cimgraph.validation.files.class_checks import UNDEFINED_OBJECT, class_flaws, is_shared_by_about
from cimgraph.validation.findings import Evidence, Finding, Rule

__all__ = ["UNDEFINED_OBJECT", "FileChecks"]

_LONGEST_ID = 60
_NAME_CHARACTERS = str.maketrans("", "", string.ascii_letters + string.digits + "_.-")
_bad_start = re.compile("\n[0-9.-]").search
_is_xml_name = re.compile(r"[^\W\d][\w.\u00b7-]*").fullmatch


class FileChecks:
    def __init__(self, merged: MergedModel, family: Family, rules: Mapping[str, Rule], locator: Locator) -> None:
        self._merged = merged
        self._family = family
        self._rules = rules
        self._locator = locator

    def __iter__(self) -> Iterator[Finding]:
        documents = self._merged.documents
        for document in documents:
            for flaw in document.parsed.flaws:
                yield from self._found(flaw.rule, flaw.message, document, flaw.line, flaw.focus, flaw.value)
            yield from self._header(document)
            yield from self._malformed_ids(document)
            for shift, difference in appended_to(document.parsed) if document.keywords == ("SV",) else ():
                message = "This difference model changes a solution; expected the new SV in full."
                yield from self._found("456-sv-in-full", message, document, shift + header_of(difference).line)
        yield from self._other_namespaces(documents)
        yield from self._repeated_ids(documents)
        yield from self._reused_header_ids(documents)
        yield from self._undefined_objects(documents)
        for document, (rule, message, line, focus, value) in class_flaws(self._merged, self._family):
            yield from self._found(rule, message, document, line, focus, value)

    def _other_namespaces(self, documents: list[Document]) -> Iterator[Finding]:
        family = self._family
        checked = [document for document in documents if document.keywords]
        users = [document for document in checked if document.parsed.moved_from or not family.is_standard]
        if not users:
            return
        standard = family.namespace_sets[0].namespaces
        used = {family.namespaces["cim"]}.union(*(document.parsed.moved_from for document in users))
        first, *others = sorted(
            used - set(standard.values()), key=lambda each: (each != family.namespaces["cim"], each)
        )
        title = next((f", {each.title}" for each in family.namespace_sets if each.namespaces["cim"] == first), "")
        message = (
            f"The model uses {first}{title}{''.join(f', and {each}' for each in others)}. "
            f"It was checked as {family.title}, whose own namespace is {standard['cim']}."
        )
        header = users[0].header
        yield from self._found("other-namespace", message, users[0], header.line if header else 1, None, first)

    def _header(self, document: Document) -> Iterator[Finding]:
        header, detection = document.header, document.detection
        if header is None:
            if self._family.header_required:
                yield from self._found(
                    "header-missing", "The document has no header; expected md:FullModel.", document, 1
                )
        elif detection.mismatch:
            message = f"Checked by its content, because {detection.mismatch}."
            yield from self._found("header-profile", message, document, header.line_of(header.profiles[0]), header.iri)

    def _malformed_ids(self, document: Document) -> Iterator[Finding]:
        body = document.parsed.body
        if not _are_plain(body.definitions.values):
            for subject, text, line in body.definitions:
                if text[:1].isdigit():
                    message = "The rdf:ID starts with a digit; expected a letter or an underscore."
                    yield from self._found("452-id-first-character", message, document, line, subject, text)
                elif not _is_xml_name(text):
                    message = "The rdf:ID is not an XML name; expected only letters, digits, _, - and full stops."
                    yield from self._found("malformed-id", message, document, line, subject, text)
                elif len(text) > _LONGEST_ID:
                    message = f"The rdf:ID has {len(text)} characters; expected at most {_LONGEST_ID}."
                    yield from self._found("452-id-length", message, document, line, subject, text)
        if self._family.uuid_required:
            elements = body.definitions or body.descriptions
            for subject, text, line in (
                () if _are_uuids(document.table.dictionary, document.defined_codes) else elements
            ):
                is_other = subject.startswith(ID) or len(subject) != len(UUID_PREFIX) + 36
                if is_other and subject in document.defined and (not body.definitions or _is_well_formed(text)):
                    message = "The identifier is not a UUID; expected 8-4-4-4-12 hexadecimal digits."
                    yield from self._found("id-not-uuid", message, document, line, subject, text)

    def _repeated_ids(self, documents: list[Document]) -> Iterator[Finding]:
        # Only a profile tells whether rdf:about defines an object or adds to it.
        documents = [document for document in documents if document.keywords or document.parsed.body.definitions]
        everywhere = joined(
            each.parsed.body.definitions.subject_codes if each.parsed.body.definitions else each.defined_codes
            for each in documents
        )
        repeated = everywhere[Index(everywhere).counts(everywhere) > 1]

        def rows(document: Document) -> Iterator[tuple[str, str, int]]:
            elements = document.parsed.body.definitions or document.parsed.body.descriptions
            return elements.rows(among(elements.subject_codes, only(document.defined_codes, repeated)))

        first: dict[str, tuple[Document, int]] = {}
        versions: set[tuple[Document, Document]] = set()  # of one boundary, whose repeats are all one fault
        for document in documents:
            is_by_id = bool(document.parsed.body.definitions)
            for subject, text, line in rows(document):
                if subject not in first:
                    first[subject] = document, line
                    continue
                earlier, earlier_line = first[subject]
                if (earlier, document) in versions:
                    continue
                # rdf:about may be repeated at will, and state variables need be unique only in their document.
                if (earlier is document and is_by_id) or (earlier is not document and _must_differ(earlier, document)):
                    message = f"The identifier is defined already at {earlier.file}:{earlier_line}; expected it once."
                    if earlier is not document and document.is_boundary and earlier.keywords == document.keywords:
                        versions.add((earlier, document))
                        message += (
                            f" The two boundaries share {counted(len(earlier.defined & document.defined), 'object')}."
                        )
                    yield from self._found("452-id-unique", message, document, line, subject, text)

    def _reused_header_ids(self, documents: list[Document]) -> Iterator[Finding]:
        seen: dict[str, Document] = {}
        for document in documents:
            if (header := document.header) is None or is_blank(header.iri):
                continue
            users = [other.file for other in documents if other.defines(header.iri)]
            if (earlier := seen.setdefault(header.iri, document)) is not document or users:
                user = f"an object in {users[0]}" if users else f"the header of {earlier.file}"
                message = f"The model's identifier is also that of {user}; expected one of its own."
                yield from self._found("header-id-reused", message, document, header.line, header.iri)

    def _undefined_objects(self, documents: list[Document]) -> Iterator[Finding]:
        defined = joined(document.defined_codes for document in documents)
        for document in documents:
            if not document.keywords or is_shared_by_about(document):
                continue
            descriptions = document.parsed.body.descriptions
            for subject, text, line in descriptions.rows(~among(descriptions.subject_codes, defined)):
                message = "The object is described here, but no supplied document defines it."
                yield from self._found(UNDEFINED_OBJECT, message, document, line, subject, text)

    def _found(
        self, rule: str, message: str, document: Document, line: int, focus: str | None = None, value: str | None = None
    ) -> Iterator[Finding]:
        if rule not in self._rules:
            return
        class_ = self._locator.class_of(focus) if focus else None
        yield Finding(
            rule=rule,
            severity=self._rules[rule].severity,
            message=message,
            focus=focus,
            class_name=class_ and local_name(class_),
            name=self._locator.name_of(focus) if focus else None,
            value=value,
            file=document.file,
            line=line,
            evidence=Evidence("", "", focus, None, class_) if rule == UNDEFINED_OBJECT and focus else None,
        )


def _are_plain(identifiers: list[str]) -> bool:
    """Quick, for all at once: whether they are well formed and ASCII."""
    text = "\n" + "\n".join(identifiers)
    is_short = all(1 <= length <= _LONGEST_ID for length in set(map(len, identifiers)))
    return is_short and len(text.translate(_NAME_CHARACTERS)) == max(len(identifiers), 1) and not _bad_start(text)


def _are_uuids(dictionary: Dictionary, objects: Codes) -> bool:
    iris = dictionary.texts(objects)
    return set(map(len, iris)) <= {len(UUID_PREFIX) + 36} and ID not in "".join(iris)


def _is_well_formed(identifier: str) -> bool:
    return len(identifier) <= _LONGEST_ID and bool(_is_xml_name(identifier))


def _must_differ(one: Document, other: Document) -> bool:
    if "SV" in one.keywords and "SV" in other.keywords:
        return False
    return not all(profile.merged for profile in (*one.profiles, *other.profiles)) or bool(
        one.parsed.body.definitions and other.parsed.body.definitions
    )
