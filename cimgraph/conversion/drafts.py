"""A model while it is being converted: one draft for each document that was read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from cimgraph.conversion.columns import about
from cimgraph.conversion.mapping import Step
from cimgraph.conversion.record import Record
from cimgraph.model.document import Document
from cimgraph.profiles.families import Family
from cimgraph.rdf.arrays import Codes, distinct, joined
from cimgraph.rdf.statements import NODE, Statements


@dataclass(eq=False)
class Draft:
    source: Document
    keywords: tuple[str, ...]
    body: Statements
    # What was derived about the objects that this document defines. It is not yet in the document of its profile.
    derived: dict[Step, Statements] = field(default_factory=dict)
    # What the new version has no place for.
    dropped: Statements = field(default_factory=Statements)

    @property
    def sections(self) -> list[Statements]:
        return [self.body, *self.derived.values()]

    @cached_property
    def mentioned(self) -> Codes:
        """The objects that the source describes or refers to."""
        body = self.source.parsed.body
        references = (column.value_codes(NODE) for (_, kind), column in body.columns.items() if kind == NODE)
        return distinct(joined((body.descriptions.subject_codes, *references)))


class Drafts:
    """`family` is the one whose terms the drafts have now."""

    def __init__(self, documents: Sequence[Document], family: Family) -> None:
        self.family = family
        self._drafts = [Draft(each, _keywords(each, family), _copy(each.parsed.body)) for each in documents]
        self.owner_of: dict[str, Draft] = {}  # the draft that defines each object, or else describes it
        self.line_of: dict[str, int] = {}
        self.class_of: dict[str, str] = {}
        self.created: dict[str, str] = {}  # the IRI of each new object, by the name that the queries give it
        for draft in reversed(self._drafts):
            self.owner_of |= dict.fromkeys(draft.body.descriptions.subjects, draft)
        for draft in reversed(self._drafts):
            self.owner_of |= dict.fromkeys(draft.source.defined, draft)
        described = [draft.body.types for draft in self._drafts if draft.body.descriptions]
        defined = [about(draft.body.types, draft.source.defined) for draft in reversed(self._drafts)]
        for types in (*described, *defined):  # the definition comes last, and so it wins
            self.class_of.update(zip(types.subjects, types.values, strict=True))
            self.line_of.update(zip(types.subjects, types.lines, strict=True))
        self.record = Record(self.class_of)

    def __iter__(self) -> Iterator[Draft]:
        return iter(self._drafts)

    def supplies(self, keyword: str) -> bool:
        return any(keyword in draft.keywords for draft in self._drafts)

    def dependencies(self, draft: Draft) -> list[Draft]:
        """All that its header leads to, the nearest first."""
        by_id = {model: each for each in self if each.source.header for model in each.source.header.model_ids}
        found = [draft]
        for each in found:
            named = each.source.header.dependencies if each.source.header else ()
            found += (other for other in dict.fromkeys(map(by_id.get, named)) if other and other not in found)
        return found[1:]


def _keywords(document: Document, family: Family) -> tuple[str, ...]:
    """None for a side file, whose profile is not the family's."""
    is_own = document.family is not None and document.family.name == family.name
    return tuple(keyword for keyword in document.keywords if is_own and keyword in family.profiles)


def _copy(body: Statements) -> Statements:
    return Statements(dict(body.columns), body.definitions, body.descriptions, body.spellings)
