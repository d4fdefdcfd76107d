"""Comparing two models by identifier, whatever the order of their statements and the spelling of their numbers."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath

from cimgraph.differences.facts import Facts, datatypes_of
from cimgraph.model.document import Document
from cimgraph.rdf.statements import Statements
from cimgraph.rdf.terms import TYPE

_HEADER = "urn:cimgraph:header"


class Change:
    """`before` and `after` hold all facts of the objects that are written differently."""

    def __init__(self, old: Statements, new: Statements, datatypes: Mapping[str, str]) -> None:
        self.old, self.new = Facts(old, datatypes), Facts(new, datatypes)
        suspects = self.old.owners | self.new.owners
        for key in old.columns.keys() | new.columns.keys():
            one, other = old.columns.get(key), new.columns.get(key)
            if one and other and one.subjects == other.subjects and one.values == other.values:
                continue
            rows = [set(zip(each.subjects, each.values, strict=True)) if each else set() for each in (one, other)]
            suspects.update(subject for subject, _ in rows[0] ^ rows[1])
        self.before, self.after = self.old.about(suspects), self.new.about(suspects)
        self.removed = {fact: rows[0] for fact, rows in self.before.items() if fact not in self.after}
        self.added = {fact: rows[0] for fact, rows in self.after.items() if fact not in self.before}

    def __bool__(self) -> bool:
        return bool(self.removed or self.added)


@dataclass(eq=False)
class Pair:
    """A document and its counterpart, or all the documents that have none, merged."""

    old: Sequence[Document]
    new: Sequence[Document]
    datatypes: Mapping[str, str]
    is_matched: bool

    @cached_property
    def change(self) -> Change:
        return Change(_merged(self.old), _merged(self.new), self.datatypes)

    @cached_property
    def header_change(self) -> Change:
        """Apart from the identifier."""
        family = self.new[0].family
        return Change(_header(self.old[0]), _header(self.new[0]), family.header_vocabulary.datatypes if family else {})


def compare(old: Sequence[Document], new: Sequence[Document]) -> list[Pair]:
    datatypes = datatypes_of([*old, *new])
    matches: dict[Document, Document] = {}
    for key in _KEYS:
        free = [document for document in new if document not in matches.values()]
        for one, other in _closest([document for document in old if document not in matches], free, key):
            if one not in matches and other not in matches.values():
                matches[one] = other
    if len(old) == len(new) == 1:
        matches = {old[0]: new[0]}
    pairs = [Pair([document], [matches[document]], datatypes, True) for document in old if document in matches]
    gone, come = (
        [document for document in old if document not in matches],
        [document for document in new if document not in matches.values()],
    )
    return pairs + [Pair(gone, come, datatypes, False)] * bool(gone or come)


def _identifier(document: Document) -> Hashable:
    return document.header and document.header.iri


def _file_name(document: Document) -> Hashable:
    return PurePosixPath(document.file).name


# What makes two documents counterparts, the surest first. None never matches.
_KEYS: tuple[Callable[[Document], Hashable], ...] = (
    lambda document: _identifier(document) and (_identifier(document), document.keywords),
    lambda document: (_file_name(document), document.keywords, document.authority),
    lambda document: (document.keywords, document.authority),
    lambda document: document.keywords,
    _identifier,
    _file_name,
)


def _closest(
    old: list[Document], new: list[Document], key: Callable[[Document], Hashable]
) -> Iterator[tuple[Document, Document]]:
    """Those with the same key; among several, those that share most objects first."""
    candidates = [(one, other) for one in old for other in new if key(one) is not None and key(one) == key(other)]
    if len(candidates) > len({key(one) for one, _ in candidates}):
        objects = {document: set(document.parsed.body.types.subjects) for pair in candidates for document in pair}
        candidates.sort(key=lambda pair: -len(objects[pair[0]] & objects[pair[1]]))
    return iter(candidates)


def _merged(documents: Sequence[Document]) -> Statements:
    if len(documents) == 1:
        return documents[0].parsed.body
    merged = Statements()
    for document in documents:
        merged.extend(document.parsed.body)
    return merged


def _header(document: Document) -> Statements:
    statements = Statements()
    if header := document.header:
        for subject, property_, value, kind, line in header.statements:
            if subject != header.iri or property_ != TYPE:
                statements.add(_HEADER if subject == header.iri else subject, property_, value, kind, line)
    return statements
