"""Applying and undoing difference models (IEC 61970-552)."""

import hashlib
import re
from array import array
from collections.abc import Callable, Hashable, Iterable, Sequence, Set
from itertools import chain
from operator import attrgetter

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.identifiers import usual_reference
from cimgraph.differences.conflicts import Conflict, ConflictError, Conflicts, Said
from cimgraph.differences.facts import Fact, Facts, datatypes_of
from cimgraph.differences.routing import is_described, routed
from cimgraph.differences.superseding import (
    header_of,
    in_order,
    is_result,
    next_header,
    previous_header,
    results_of,
    role,
    superseded,
)
from cimgraph.errors import InputError
from cimgraph.model.changed_files import ChangedFile, appended_to, file_header, file_sha256, last_line
from cimgraph.model.document import Document
from cimgraph.rdf.statements import NODE, Column, Statement, Statements
from cimgraph.rdf.terms import TYPE, is_blank, namespace_of
from cimgraph.text import counted

_is_like_a_section = re.compile("forward|reverse|precond").search


def with_differences_applied(
    documents: list[Document],
    *,
    undo: bool = False,
    overrule: Callable[[ConflictError], None] | None = None,
    warn: Callable[[str], None] | None = None,
) -> list[Document]:
    """The full models, each changed by the difference models among the documents, which stay as they are.

    Conflicts are raised. With `overrule`, they are passed to it instead, and the difference model wins them.
    """
    differences = list(in_order(document for document in documents if document.parsed.difference))
    models = [document for document in documents if not document.parsed.difference]
    if differences and not models:
        raise InputError(
            "a difference model cannot be used alone; add the model that it supersedes", file=documents[0].file
        )
    for difference in reversed(differences) if undo else differences:
        application = _Application(models, difference, undo=undo)
        models = application.result(overrule)
        if warn and (doubt := application.doubt()):
            warn(doubt)
    return models


class _Application:
    def __init__(self, documents: Sequence[Document], difference: Document, *, undo: bool) -> None:
        sections = difference.parsed.difference
        assert sections is not None
        if stray := _stray_statement(difference):
            cause = "this statement stands outside the forward and reverse differences, so it cannot be applied"
            raise InputError(cause, file=difference.file, line=stray.line)
        self._documents, self._difference, self._undo = documents, difference, undo
        self._earlier_ids = results_of(documents, difference) if undo else {}
        self._targets = list(self._earlier_ids) if undo else superseded(documents, difference)
        datatypes = datatypes_of([difference, *documents])
        self._conditions = Facts(sections.preconditions, datatypes)
        reverse, forward = Facts(sections.reverse, datatypes), Facts(sections.forward, datatypes)
        self._old, self._new = (forward, reverse) if undo else (reverse, forward)
        named = self._conditions.subjects | reverse.subjects | forward.subjects
        self._facts = {document: Facts(document.parsed.body, datatypes) for document in documents}
        self._held = {document: facts.about(named) for document, facts in self._facts.items()}
        self._removed, self._added = self._old.about(named), self._new.about(named)
        self._reclassed = {fact.subject for fact in self._added if fact.property == TYPE}

    def result(self, overrule: Callable[[ConflictError], None] | None) -> list[Document]:
        conflicts = Conflicts(self._held, self._facts, self._targets)
        if found := self._found_by(conflicts):
            error = ConflictError(self._difference.file, found)
            if overrule is None:
                raise error
            overrule(error)
            self._removed |= conflicts.in_the_way(self._removed, self._added, self._new.statements, self._deleted())
        header = header_of(self._difference)
        shares = routed(self._added, self._removed, self._targets, self._held, self._facts, header.profiles)
        touched = [
            document
            for document in self._targets
            if shares[document] or self._held[document].keys() & self._removed.keys()
        ]
        targets = self._targets if header.supersedes or not touched else touched
        changed = {document: self._changed(document, shares[document], targets) for document in targets}
        return [changed.get(document, document) for document in self._documents]

    def doubt(self) -> str:
        """Why undoing may not give the earlier model back; empty if nothing speaks against it."""
        file, header = self._difference.file, header_of(self._difference)
        if self._undo:
            others = [
                document.file
                for document, earlier in self._earlier_ids.items()
                if earlier and not is_result(document, header)
            ]
            return (
                f"{file}: {others[0]} supersedes the same model, but may be another change's result" if others else ""
            )
        known = [
            rows[0].line
            for fact, rows in self._added.items()
            if fact.property != TYPE and fact not in self._removed
            if any(fact in self._held[document] for document in self._targets)
        ]
        if not known:
            return ""
        said = counted(len(known), "forward statement")
        return f"{file}:{min(known)}: the model holds {said} already, which --undo would remove too"

    def _found_by(self, conflicts: Conflicts) -> list[Conflict]:
        conditions = self._conditions.about(self._conditions.subjects)
        if self._undo:  # those that the difference itself ended cannot hold afterwards
            conditions = {fact: rows for fact, rows in conditions.items() if fact not in self._added}
        # An element may be named for a class that only another document states.
        labels = {fact: rows for fact, rows in self._removed.items() if fact.property == TYPE and fact in self._added}
        removed = {fact: rows for fact, rows in self._removed.items() if fact not in labels}
        what = "a forward statement" if self._undo else "a reverse statement"
        return [
            *conflicts.unmet("a precondition", conditions, self._documents),
            *(() if self._undo else conflicts.absent_objects(self._conditions.statements)),
            *conflicts.unmet(what, labels, self._documents),
            *conflicts.unmet(what, removed, self._targets),
            *conflicts.remnants(self._removed, self._deleted()),
            *conflicts.collisions(self._removed, self._added, self._new.statements),
        ]

    def _deleted(self) -> dict[Hashable, int]:
        """Objects that lose their class, unless that only names the rdf:about element around other statements."""
        labelled = {fact.subject for fact in self._removed if fact.property != TYPE}
        labelled -= set(self._old.statements.definitions.subjects)
        kept = self._reclassed | labelled
        classes = ((fact, rows) for fact, rows in self._removed.items() if fact.property == TYPE)
        return {fact.subject: rows[0].line for fact, rows in classes if fact.subject not in kept}

    def _changed(self, document: Document, share: list[Fact], targets: list[Document]) -> Document:
        base, source = document.parsed, self._difference.parsed
        shift = last_line(base)
        body = self._without(document, self._leaving(document), share)
        self._add(body, document, share, shift)
        parsed_file = ChangedFile(
            base.source,
            body,
            self._header(document, share, targets, shift),
            namespaces=self._namespaces(document, body),
            base=base.base,
            sha256=hashlib.sha256(f"{base.sha256} {source.sha256} {self._undo}".encode()).hexdigest(),
            flaws=[*base.flaws, *(flaw._replace(line=flaw.line + shift) for flaw in source.flaws)],
            joined=base.joined,
            written_names=base.written_names,
            moved_from=base.moved_from,
            appended=(*appended_to(base), (shift, self._difference)),
            file_sha256=file_sha256(base),
            file_header=file_header(base),
        )
        result = Document.detected(parsed_file, document.family)
        return result if result.keywords else Document(parsed_file, document.detection)

    def _leaving(self, document: Document) -> Said:
        held = self._held[document]
        remaining = {fact.subject for fact in held if fact not in self._removed} - self._reclassed
        return {
            fact: rows
            for fact, rows in held.items()
            if fact in self._removed and fact not in self._added
            if fact.property != TYPE or fact.subject not in remaining
        }

    def _without(self, document: Document, leaving: Said, share: list[Fact]) -> Statements:
        old, facts = document.parsed.body, self._facts[document]
        gone = set(chain.from_iterable(leaving.values()))
        if inside := set(facts.within(gone)):  # a compound stays while anything else holds it
            holders = (each for each in old if each not in gone and each not in inside)
            gone |= inside - set(facts.within(holders))
        body = Statements(spellings=dict(old.spellings))
        affected = {(each.property, each.kind) for each in gone}
        for (name, kind), column in old.columns.items():
            if (name, kind) in affected:
                kept = _column(row for row in column if Statement(row[0], name, row[1], kind, row[2]) not in gone)
            else:
                kept = Column(column.subjects[:], column.values[:], array("I", column.lines))
            if kept:
                body.columns[name, kind] = kept
        staying = {fact.subject for fact in self._held[document] if fact not in leaving}
        staying |= {fact.subject for fact in share} - self._reclassed
        emptied = {fact.subject for fact in leaving} - staying
        body.definitions = _column(row for row in old.definitions if row[0] not in emptied)
        body.descriptions = _column(row for row in old.descriptions if row[0] not in emptied)
        return body

    def _add(self, body: Statements, document: Document, share: list[Fact], shift: int) -> None:
        section = self._new.statements
        elements = {row[0]: row for row in (*section.descriptions, *section.definitions)}
        classed = set(body.types.subjects)
        # A class in both sections only names the elements, and may be another document's.
        labels = {fact for fact in share if fact.property == TYPE and fact in self._removed and fact.subject in classed}
        said = [
            self._statement(fact, elements) for fact in share if fact not in self._held[document] and fact not in labels
        ]

        def own(node: str) -> str:
            """Labels follow from owner and property, so an old compound may have the label of a new one."""
            return f"{node}x{shift}" if is_blank(node) else node

        for subject, property_, value, kind, line in dict.fromkeys((*said, *self._new.within(said))):
            body.add(own(subject), property_, own(value) if kind == NODE else value, kind, line + shift)
            if kind == NODE and value in section.spellings and not self._difference.parsed.base:
                body.spellings.setdefault(value, section.spellings[value])
        present = {*body.definitions.subjects, *body.descriptions.subjects}
        classes = {each.subject: each.value for each in said if each.property == TYPE}
        by_id = set(section.definitions.subjects)
        for subject in dict.fromkeys(each.subject for each in said):
            if subject in present or subject not in elements:
                continue
            _, written, line = elements[subject]
            is_id = self._is_definition(document, subject, classes.get(subject), by_id)
            if is_id != (subject in by_id) or self._difference.parsed.base:
                written = usual_reference(subject)
                is_id = is_id and written.startswith("#")
                written = written[1:] if is_id else written
            (body.definitions if is_id else body.descriptions).add(subject, written, line + shift)

    def _statement(self, fact: Fact, elements: dict[str, tuple[str, str, int]]) -> Statement:
        if fact in self._added:
            return self._added[fact][0]
        subject = str(fact.subject)  # a class taken over from another document
        return Statement(subject, TYPE, str(fact.value), NODE, elements[subject][2] if subject in elements else 1)

    def _is_definition(self, document: Document, subject: str, class_: str | None, by_id: Set[str]) -> bool:
        """Many difference models write rdf:about throughout, and some documents do; the document's habit decides."""
        uses_ids = bool(document.parsed.body.definitions)
        if not uses_ids and document.defined:
            return False
        if subject in by_id and len(self._targets) == 1:
            return True
        if class_ is None or is_described(document, class_):
            return False
        if by_id:
            return subject in by_id
        return uses_ids and not any(subject in other.defined for other in self._documents if other is not document)

    def _header(self, document: Document, share: list[Fact], targets: list[Document], shift: int) -> Header | None:
        if document.header is None:
            return None
        if self._undo:
            earlier = self._earlier_ids[document]
            return previous_header(document.header, earlier) if earlier else document.header
        return next_header(
            document.header,
            header_of(self._difference),
            is_first=document is targets[0],
            is_only=len(targets) == 1,
            profiles=self._further_profiles(document, share),
            shift=shift,
        )

    def _further_profiles(self, document: Document, share: list[Fact]) -> set[str]:
        """Difference models often name wrong profiles, so one counts only if the added statements bear it out."""
        declared = {uri for each in self._targets if each.header for uri in each.header.profiles}
        beyond = {fact.property for fact in share}.difference(
            *(each.vocabulary.properties for each in document.profiles)
        )
        return {
            uri
            for profile in (document.family.profiles.values() if document.family else ())
            if profile in document.profiles or not beyond.isdisjoint(profile.vocabulary.properties)
            for uri in profile.uris
        } - declared

    def _namespaces(self, document: Document, body: Statements) -> dict[str, str]:
        terms = {*(name for name, _ in body.columns), *body.types.values}
        offered = self._difference.parsed.namespaces.items()
        own = document.parsed.namespaces
        return own | {p: iri for p, iri in offered if p not in own and any(term.startswith(iri) for term in terms)}


def _stray_statement(difference: Document) -> Statement | None:
    """One after the header, or one in it that a misspelt section holds."""
    header = header_of(difference)

    def is_stray(statement: Statement) -> bool:
        is_of_differences = namespace_of(statement.property) == namespace_of(header.type)
        name = role(statement)
        is_section = bool(is_of_differences or _is_like_a_section(name)) and not name.startswith("model.")
        return is_section and statement.subject == header.iri and statement.kind == NODE

    strays = chain(difference.parsed.body, filter(is_stray, header.statements))
    return min(strays, key=attrgetter("line"), default=None)


def _column(rows: Iterable[tuple[str, str, int]]) -> Column:
    column = Column()
    for row in rows:
        column.add(*row)
    return column
