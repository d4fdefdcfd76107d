"""The documents of a case while it is being put together."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime

from cimgraph.cases.entries import Entry


@dataclass(eq=False)
class CaseDraft:
    folder: str  # of the document that it grew from
    time: datetime | None = None  # of its state
    members: dict[Entry, None] = field(default_factory=dict)
    # What the members have, to look up:
    folders: set[str] = field(default_factory=set)
    authorities: set[str | None] = field(default_factory=set)
    models: set[str] = field(default_factory=set)  # their identifiers, and those that they depend on
    slots: set[tuple[str | None, str]] = field(default_factory=set)  # authority and profile

    def add(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            self.members[entry] = None
            self.folders.add(entry.folder)
            self.models.update(entry.dependencies, [entry.id] if entry.id else [])
            self.slots.update((entry.authority, keyword) for keyword in entry.keywords)
            if not entry.is_boundary:
                self.authorities.add(entry.authority)
            if entry.is_state:
                self.time = self.time or entry.time

    def has_place_of(self, entry: Entry) -> bool:
        return any((entry.authority, keyword) in self.slots for keyword in entry.keywords)
