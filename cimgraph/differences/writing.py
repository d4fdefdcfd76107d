"""Writing down a comparison as difference models (IEC 61970-552)."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from pathlib import PurePosixPath

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.identifiers import UUID_PREFIX, usual_reference
from cimgraph.cimxml.namespaces import DM, MD
from cimgraph.cimxml.parsed import Difference, ParsedFile
from cimgraph.cimxml.saving import file_names
from cimgraph.cimxml.sources import Source
from cimgraph.differences.applying import with_differences_applied
from cimgraph.differences.comparison import Change, Pair, compare
from cimgraph.differences.conflicts import ConflictError
from cimgraph.differences.facts import Fact, Facts
from cimgraph.differences.superseding import PROFILE, SUPERSEDES, made_id, model_id, role
from cimgraph.errors import InputError
from cimgraph.model.changed_files import last_line
from cimgraph.model.document import Document
from cimgraph.rdf.statements import NODE, Statement, Statements
from cimgraph.rdf.terms import TYPE, is_blank


def difference_models(pairs: Sequence[Pair], *, as_one: bool = False) -> list[ParsedFile]:
    """One for each changed document, or one for all. Each is tried out, so that applying it gives the new model."""
    for pair in pairs:
        if not pair.is_matched:
            lone = (*pair.old, *pair.new)[0]
            cause = "this document has no counterpart, and a difference model cannot add or remove a document"
            raise InputError(cause, file=lone.file)
    changed = [pair for pair in pairs if pair.change]
    groups = [changed or list(pairs)] if as_one else [[pair] for pair in changed]
    names = file_names(PurePosixPath(group[0].new[0].file).stem + "_DIFF.xml" for group in groups)
    parsed_files = [_document(group, name) for group, name in zip(groups, names, strict=True)]
    if not _reproduces(pairs, parsed_files):
        if as_one and len(changed) > 1:
            raise InputError("one difference model cannot tell these documents apart; write to a folder or a .zip")
        raise InputError("these changes cannot be written as difference models; do two documents share an identifier?")
    return parsed_files


def _reproduces(pairs: Sequence[Pair], parsed_files: list[ParsedFile]) -> bool:
    try:
        results = with_differences_applied([*(pair.old[0] for pair in pairs), *map(Document.detected, parsed_files)])
    except ConflictError:
        return False
    return not any(compare([result], pair.new)[0].change for result, pair in zip(results, pairs, strict=True))


def _document(pairs: Sequence[Pair], name: str) -> ParsedFile:
    reverse, forward = _Section(), _Section()
    namespaces = {"dm": DM, "md": MD}
    for pair in pairs:
        change, old, new = pair.change, pair.old[0].parsed, pair.new[0].parsed
        objects, slots = _restated(change)
        for section, facts, said, parsed_file in (
            (reverse, change.old, change.before, old),
            (forward, change.new, change.after, new),
        ):
            chosen = {fact: rows[0] for fact, rows in said.items() if fact.subject in objects or fact[:2] in slots}
            section.add(chosen, facts, parsed_file, objects)
        namespaces = old.namespaces | new.namespaces | namespaces
    difference = Difference(reverse=reverse.finished(), forward=forward.finished())
    return ParsedFile(Source.from_bytes(name, b""), header=_header(pairs), difference=difference, namespaces=namespaces)


def _restated(change: Change) -> tuple[set[Hashable], set[tuple[Hashable, ...]]]:
    """The objects given in full, because they come, go or change their class; and the other changed properties."""
    facts = [*change.removed, *change.added]
    return {fact.subject for fact in facts if fact.property == TYPE}, {fact[:2] for fact in facts}


class _Section:
    """The reverse or the forward statements. Lines only give the order."""

    def __init__(self) -> None:
        self._statements = Statements()
        self._seen: set[Fact] = set()
        self._elements: dict[str, tuple[bool, str, int]] = {}
        self._shift = 0

    def add(
        self, chosen: Mapping[Fact, Statement], facts: Facts, parsed_file: ParsedFile, whole: set[Hashable]
    ) -> None:
        said = [statement for fact, statement in chosen.items() if fact not in self._seen]
        self._seen.update(chosen)
        body = parsed_file.body

        def own(node: str) -> str:
            return f"{node}x{self._shift}" if is_blank(node) else node

        for subject, property_, value, kind, line in dict.fromkeys((*said, *facts.within(said))):
            self._statements.add(
                own(subject), property_, own(value) if kind == NODE else value, kind, line + self._shift
            )
        subjects = {statement.subject for statement in chosen.values()}
        for is_id, column in (False, body.descriptions), (True, body.definitions):
            for subject, written, line in column:
                if subject in subjects and is_id and subject in whole:
                    self._elements[subject] = True, written, line + self._shift
                elif subject in subjects:
                    about = usual_reference(subject) if is_id or parsed_file.base else written
                    self._elements.setdefault(subject, (False, about, line + self._shift))
        if not parsed_file.base:
            self._statements.spellings = body.spellings | self._statements.spellings
        self._shift += last_line(parsed_file)

    def finished(self) -> Statements:
        for subject, (is_id, written, line) in self._elements.items():
            (self._statements.definitions if is_id else self._statements.descriptions).add(subject, written, line)
        return self._statements


def _header(pairs: Sequence[Pair]) -> Header:
    """The new document's header under its identifier; for several documents, what their headers agree on."""
    olds, news = [pair.old[0] for pair in pairs], [pair.new[0] for pair in pairs]
    iri = model_id(news[0])
    if not news[0].header or is_blank(news[0].header.iri) or iri in map(model_id, olds):
        iri = made_id(*(document.parsed.sha256 for document in (*olds, *news)), *map(model_id, olds))
    said = [dict.fromkeys(_plain_values(document)) for document in news]
    kept = [each for values in said for each in values if role(each) in PROFILE or all(each in one for one in said)]
    kept += (Statement("", MD + "Model.Supersedes", model_id(document), NODE, 0) for document in olds)
    statements = Statements()
    statements.descriptions.add(iri, iri, 1)
    statements.add(iri, TYPE, DM + "DifferenceModel", NODE, 1)
    for line, (_, property_, value, kind, _) in enumerate(dict.fromkeys(kept), 2):
        statements.add(iri, property_, value, kind, line)
        if kind == NODE and value.startswith(UUID_PREFIX):
            statements.spellings[value] = value
    return Header(iri, DM + "DifferenceModel", 1, statements)


def _plain_values(document: Document) -> Iterable[Statement]:
    header = document.header
    for each in sorted(header.statements, key=lambda each: each.line) if header else ():
        is_own = header and each.subject == header.iri and not (each.kind == NODE and is_blank(each.value))
        if is_own and each.property != TYPE and role(each) not in SUPERSEDES:
            yield each._replace(subject="", line=0)
