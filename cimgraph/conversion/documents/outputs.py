"""The documents that a conversion writes, and which of them takes what a draft has for a profile."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from cimgraph.conversion.columns import subjects_of
from cimgraph.conversion.drafts import Draft, Drafts
from cimgraph.rdf.arrays import Codes, among, joined
from cimgraph.rdf.statements import NODE, Statements

# These may share a file, so a document of one of them is the source of the others.
EQUIPMENT_PROFILES = ("EQ", "OP", "SC")


@dataclass(eq=False)
class Output:
    sources: list[Draft]
    keywords: tuple[str, ...]  # none, if the profile is unknown
    is_main: bool = True  # the successor of its sources, rather than a document that was split off
    body: Statements = field(default_factory=Statements)
    is_changed: bool = False

    @cached_property
    def subjects(self) -> Codes:
        return subjects_of(self.body)

    @cached_property
    def references(self) -> Codes:
        return joined(column.value_codes(NODE) for (_, kind), column in self.body.columns.items() if kind == NODE)


class Outputs:
    """One for each draft; or, if it `splits`, one for each profile of a draft."""

    def __init__(self, drafts: Drafts, *, splits: bool) -> None:
        self._drafts, self._splits = drafts, splits
        self._outputs: dict[tuple[Draft, str], Output | None] = {}
        self.main: dict[Draft, Output | None] = {}
        for draft in drafts:
            self.main[draft] = main = Output([draft], draft.keywords[:1] if splits else draft.keywords)
            for keyword in draft.keywords:
                own = main if keyword in main.keywords else Output([draft], (keyword,), is_main=False)
                self._outputs[draft, keyword] = own
        if splits:
            self._absorb_boundary_topology()

    def __iter__(self) -> Iterator[Output]:
        found = dict.fromkeys(filter(None, (*self.main.values(), *self._outputs.values())))
        order = list(self._drafts)
        return iter(sorted(found, key=lambda output: order.index(output.sources[0])))

    def of(self, draft: Draft, keyword: str) -> Output | None:
        """None if no document of that profile goes with the draft."""
        if (draft, keyword) not in self._outputs:
            self._outputs[draft, keyword] = self._find(draft, keyword)
        return self._outputs[draft, keyword]

    def _find(self, draft: Draft, keyword: str) -> Output | None:
        is_equipment = keyword in EQUIPMENT_PROFILES
        if is_equipment and draft.source.is_boundary:
            return self.main[draft]
        others = [each for each in self._drafts if keyword in each.keywords and not each.source.is_boundary]
        if "EQ" in draft.keywords and is_equipment:  # the EQ of another authority is no place for it
            others = [each for each in others if "EQ" not in each.keywords]
        if partner := self._partner(draft, others):
            return self._outputs[partner, keyword]
        if not is_equipment or set(draft.keywords).isdisjoint(EQUIPMENT_PROFILES):
            return None
        return Output([draft], (keyword,), is_main=False) if self._splits else self.main[draft]

    def _partner(self, draft: Draft, others: list[Draft]) -> Draft | None:
        """The one that has most objects in common with the draft, else one that the headers link to it."""

        def closeness(other: Draft) -> tuple[int, bool]:
            shared = int(among(other.mentioned, draft.source.defined_codes).sum())
            shared = shared or int(among(draft.mentioned, other.source.defined_codes).sum())
            return shared, draft in self._drafts.dependencies(other) or other in self._drafts.dependencies(draft)

        ranks = {other: closeness(other) for other in others}
        return max((other for other in others if any(ranks[other])), key=ranks.__getitem__, default=None)

    def _absorb_boundary_topology(self) -> None:
        """Without a boundary TP, the boundary's nodes must be in a TP that all authorities share."""
        boundary = [draft for draft in self._drafts if "TP" in draft.keywords and draft.source.is_boundary]
        inner = [draft for draft in self._drafts if "TP" in draft.keywords and not draft.source.is_boundary]
        if boundary:
            whole = Output([*inner, *boundary], ("TP",)) if inner else None
            for draft in (*inner, *boundary):
                self._outputs[draft, "TP"] = whole
                if draft.keywords[0] == "TP":
                    self.main[draft] = whole
