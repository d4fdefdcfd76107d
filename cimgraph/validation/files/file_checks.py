"""Faults of the files themselves, of which the graph keeps no evidence. shapes/rules/files.ttl describes them."""

import re
from collections.abc import Iterator, Mapping

from cimgraph.cimxml.identifiers import UUID_PREFIX
from cimgraph.cimxml.namespaces import ID
from cimgraph.differences.superseding import header_of
from cimgraph.model.changed_documents import appended_to
from cimgraph.model.document import Part
from cimgraph.model.locator import Locator
from cimgraph.model.merged import Assembly
from cimgraph.profiles.families import Family
from cimgraph.rdf.terms import is_blank, local_name
from cimgraph.text import counted
from cimgraph.validation.files.class_checks import UNDEFINED_OBJECT, class_flaws, is_shared_by_about
from cimgraph.validation.findings import Evidence, Finding, Rule

__all__ = ["UNDEFINED_OBJECT", "FileChecks"]

_LONGEST_ID = 60
_is_xml_name = re.compile(r"[^\W\d][\w.\u00b7-]*").fullmatch


class FileChecks:
    def __init__(self, assembly: Assembly, family: Family, rules: Mapping[str, Rule], locator: Locator) -> None:
        self._assembly = assembly
        self._family = family
        self._rules = rules
        self._locator = locator

    def __iter__(self) -> Iterator[Finding]:
        parts = self._assembly.parts
        for part in parts:
            for flaw in part.document.flaws:
                yield from self._found(flaw.rule, flaw.message, part, flaw.line, flaw.focus, flaw.value)
            yield from self._header(part)
            yield from self._malformed_ids(part)
            for shift, difference in appended_to(part.document) if part.keywords == ("SV",) else ():
                message = "This difference model changes a solution; expected the new SV in full."
                yield from self._found("456-sv-in-full", message, part, shift + header_of(difference).line)
        yield from self._repeated_ids(parts)
        yield from self._reused_header_ids(parts)
        yield from self._undefined_objects(parts)
        for part, (rule, message, line, focus, value) in class_flaws(self._assembly, self._family):
            yield from self._found(rule, message, part, line, focus, value)

    def _header(self, part: Part) -> Iterator[Finding]:
        header, detection = part.header, part.detection
        if header is None:
            if self._family.header_required:
                yield from self._found("header-missing", "The document has no header; expected md:FullModel.", part, 1)
        elif detection.mismatch:
            message = f"Checked by its content, because {detection.mismatch}."
            yield from self._found("header-profile", message, part, header.line_of(header.profiles[0]), header.iri)

    def _malformed_ids(self, part: Part) -> Iterator[Finding]:
        body = part.document.body
        written = body.definitions.values
        if not all(map(_is_xml_name, written)) or max(map(len, written), default=0) > _LONGEST_ID:
            for subject, text, line in body.definitions:
                if text[:1].isdigit():
                    message = "The rdf:ID starts with a digit; expected a letter or an underscore."
                    yield from self._found("452-id-first-character", message, part, line, subject, text)
                elif not _is_xml_name(text):
                    message = "The rdf:ID is no XML name; expected only letters, digits, _, - and full stops."
                    yield from self._found("malformed-id", message, part, line, subject, text)
                elif len(text) > _LONGEST_ID:
                    message = f"The rdf:ID has {len(text)} characters; expected at most {_LONGEST_ID}."
                    yield from self._found("452-id-length", message, part, line, subject, text)
        if self._family.uuid_required:
            for subject, text, line in (*body.definitions, *(() if body.definitions else body.descriptions)):
                is_other = subject.startswith(ID) or len(subject) != len(UUID_PREFIX) + 36
                if is_other and subject in part.defined and (not body.definitions or _is_well_formed(text)):
                    message = "The identifier is no UUID; expected 8-4-4-4-12 hexadecimal digits."
                    yield from self._found("id-not-uuid", message, part, line, subject, text)

    def _repeated_ids(self, parts: list[Part]) -> Iterator[Finding]:
        def rows(part: Part) -> Iterator[tuple[str, str, int]]:
            body = part.document.body
            return (
                iter(body.definitions) if body.definitions else (r for r in body.descriptions if r[0] in part.defined)
            )

        total = sum(len(part.document.body.definitions) or len(part.defined) for part in parts)
        if total == len(frozenset().union(*(part.defined for part in parts))):
            return
        first: dict[str, tuple[Part, int]] = {}
        versions: set[tuple[Part, Part]] = set()  # of one boundary, whose repeats are all one fault
        for part in parts:
            is_by_id = bool(part.document.body.definitions)
            for subject, text, line in rows(part):
                if subject not in first:
                    first[subject] = part, line
                    continue
                earlier, earlier_line = first[subject]
                if (earlier, part) in versions:
                    continue
                # rdf:about may be repeated at will, and state variables need be unique only in their document.
                if (earlier is part and is_by_id) or (earlier is not part and _must_differ(earlier, part)):
                    message = f"The identifier is defined already at {earlier.file}:{earlier_line}; expected it once."
                    if earlier is not part and part.is_boundary and earlier.keywords == part.keywords:
                        versions.add((earlier, part))
                        message += (
                            f" The two boundaries share {counted(len(earlier.defined & part.defined), 'object')}."
                        )
                    yield from self._found("452-id-unique", message, part, line, subject, text)

    def _reused_header_ids(self, parts: list[Part]) -> Iterator[Finding]:
        seen: dict[str, Part] = {}
        for part in parts:
            if (header := part.header) is None or is_blank(header.iri):
                continue
            users = [other.file for other in parts if header.iri in other.defined]
            if (earlier := seen.setdefault(header.iri, part)) is not part or users:
                user = f"an object in {users[0]}" if users else f"the header of {earlier.file}"
                message = f"The model's identifier is also that of {user}; expected one of its own."
                yield from self._found("header-id-reused", message, part, header.line, header.iri)

    def _undefined_objects(self, parts: list[Part]) -> Iterator[Finding]:
        for part in parts:
            if not part.keywords or is_shared_by_about(part):
                continue
            descriptions = part.document.body.descriptions
            undefined = set(descriptions.subjects)
            for other in parts:
                undefined -= other.defined
            for subject, text, line in descriptions if undefined else ():
                if subject in undefined:
                    message = "The object is described here, but no supplied document defines it."
                    yield from self._found(UNDEFINED_OBJECT, message, part, line, subject, text)

    def _found(
        self, rule: str, message: str, part: Part, line: int, focus: str | None = None, value: str | None = None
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
            file=part.file,
            line=line,
            evidence=Evidence("", "", focus, None, class_) if rule == UNDEFINED_OBJECT and focus else None,
        )


def _is_well_formed(identifier: str) -> bool:
    return len(identifier) <= _LONGEST_ID and bool(_is_xml_name(identifier))


def _must_differ(one: Part, other: Part) -> bool:
    if "SV" in one.keywords and "SV" in other.keywords:
        return False
    return not all(profile.merged for profile in (*one.profiles, *other.profiles)) or bool(
        one.document.body.definitions and other.document.body.definitions
    )
