"""Comparing two models by identifier, whatever the order of their statements and the spelling of their numbers."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath

from cimgraph.differences.facts import Facts, datatypes_of
from cimgraph.model.document import Part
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

    old: Sequence[Part]
    new: Sequence[Part]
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


def compare(old: Sequence[Part], new: Sequence[Part]) -> list[Pair]:
    datatypes = datatypes_of([*old, *new])
    matches: dict[Part, Part] = {}
    for key in _KEYS:
        free = [part for part in new if part not in matches.values()]
        for one, other in _closest([part for part in old if part not in matches], free, key):
            if one not in matches and other not in matches.values():
                matches[one] = other
    if len(old) == len(new) == 1:
        matches = {old[0]: new[0]}
    pairs = [Pair([part], [matches[part]], datatypes, True) for part in old if part in matches]
    gone, come = [part for part in old if part not in matches], [part for part in new if part not in matches.values()]
    return pairs + [Pair(gone, come, datatypes, False)] * bool(gone or come)


def _identifier(part: Part) -> Hashable:
    return part.header and part.header.iri


def _file_name(part: Part) -> Hashable:
    return PurePosixPath(part.file).name


# What makes two documents counterparts, the surest first. None never matches.
_KEYS: tuple[Callable[[Part], Hashable], ...] = (
    lambda part: _identifier(part) and (_identifier(part), part.keywords),
    lambda part: (_file_name(part), part.keywords, part.authority),
    lambda part: (part.keywords, part.authority),
    lambda part: part.keywords,
    _identifier,
    _file_name,
)


def _closest(old: list[Part], new: list[Part], key: Callable[[Part], Hashable]) -> Iterator[tuple[Part, Part]]:
    """Those with the same key; among several, those that share most objects first."""
    candidates = [(one, other) for one in old for other in new if key(one) is not None and key(one) == key(other)]
    if len(candidates) > len({key(one) for one, _ in candidates}):
        objects = {part: set(part.document.body.types.subjects) for pair in candidates for part in pair}
        candidates.sort(key=lambda pair: -len(objects[pair[0]] & objects[pair[1]]))
    return iter(candidates)


def _merged(parts: Sequence[Part]) -> Statements:
    if len(parts) == 1:
        return parts[0].document.body
    merged = Statements()
    for part in parts:
        merged.extend(part.document.body)
    return merged


def _header(part: Part) -> Statements:
    statements = Statements()
    if header := part.header:
        for subject, property_, value, kind, line in header.statements:
            if subject != header.iri or property_ != TYPE:
                statements.add(_HEADER if subject == header.iri else subject, property_, value, kind, line)
    return statements
