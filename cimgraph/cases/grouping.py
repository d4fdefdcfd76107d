"""Sorting documents into cases by their headers.

A case grows from a document that no case holds yet: first all that it depends on, then each further document that
belongs with these and is no alternative to one of them. So a document may be in many cases, and each is in one.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import combinations, filterfalse

from cimgraph.cases.case import Case, iso_time, name_for
from cimgraph.cases.draft import CaseDraft
from cimgraph.cases.entries import Entry
from cimgraph.cases.header_links import HeaderLinks, nearness
from cimgraph.cases.headerless import place_headerless

__all__ = ["CaseDraft", "cases_of", "group"]

_GROWING_ORDER = ("SV", "TP", "SSH", "EQ")


def group(entries: Sequence[Entry], *, by_folder: bool = False, every_time: bool = False) -> list[CaseDraft]:
    """The cases in order of time, each with its documents in the order given.

    With `by_folder` the documents are an intake: those in different folders are merged only if their headers tie them
    together. Otherwise they are a user's choice, and all one case unless something speaks against it.

    With `every_time`, a difference model that takes a state to another time starts a case, and its base keeps one.
    """
    if not entries:
        return []
    with_header = [entry for entry in entries if entry.has_header]
    links = HeaderLinks(with_header, by_folder=by_folder)
    groups = _Grouping(with_header, links, by_folder=by_folder, every_time=every_time).groups()
    if not by_folder and _are_one(groups, links):
        groups = [CaseDraft(entries[0].folder, next((each.time for each in groups if each.time), None))]
        groups[0].add(entries)
    else:
        place_headerless([entry for entry in entries if not entry.has_header], groups)
    position = {entry: number for number, entry in enumerate(entries)}
    for each in groups:
        each.members = dict.fromkeys(sorted(each.members, key=position.__getitem__))
        each.time = each.time or max(
            (entry.time for entry in each.members if entry.time and not entry.is_boundary), default=None
        )
    return sorted(groups, key=lambda each: (each.time is None, each.time or 0, each.folder))


def cases_of(groups: Sequence[CaseDraft], names: Iterable[str | None] | None = None) -> list[Case]:
    """Named by scenario time unless `names` says otherwise. A name that is taken gets -2, -3 and so on."""
    cases, taken = [], set()
    for each, given in zip(groups, names or [None] * len(groups), strict=True):
        name = stem = given or (name_for(each.time) if each.time else "undated")
        number = 1
        while name.casefold() in taken:
            number += 1
            name = f"{stem}-{number}"
        taken.add(name.casefold())
        owners = [entry for entry in each.members if entry.is_equipment] or each.members
        cases.append(
            Case(
                name,
                iso_time(each.time),
                tuple(sorted({entry.authority for entry in owners if entry.authority})),
                tuple(entry.file for entry in each.members),
                tuple(entry.id for entry in each.members),
            )
        )
    return cases


def _are_one(groups: list[CaseDraft], links: HeaderLinks) -> bool:
    if len(groups) < 2:
        return True
    if len({each.time for each in groups if each.time}) > 1:
        return False
    pairs = ((one, other) for a, b in combinations(groups, 2) for one in a.members for other in b.members)
    return not any(links.exclude_each_other(one, other) for one, other in pairs)


class _Grouping:
    def __init__(self, entries: Sequence[Entry], links: HeaderLinks, *, by_folder: bool, every_time: bool) -> None:
        self._links = links
        self._entries = sorted(entries, key=_growing_order)
        self._placed: set[Entry] = set()
        self._superseded = {model for entry in entries for model in entry.supersedes}
        self._named = {model for entry in entries for model in entry.dependencies}
        states = [entry for entry in entries if entry.is_state]
        self._later_states = set(filter(links.changes_time, entries)) if every_time else set()
        self._in_use = {base for entry in states for base in links.equipment_of(entry)}
        self._state_authorities = {entry.authority for entry in states}
        self._states_at = Counter(entry.time for entry in states)
        self._equipment_folders = {entry.folder for entry in entries if entry.is_equipment}
        # In an intake, a folder with its own equipment and boundary is a whole delivery.
        self._whole = self._equipment_folders & {entry.folder for entry in entries if entry.is_boundary and by_folder}
        # An authority is a series, in one folder or in all (None), if it has a profile for several times.
        moments = {
            (folder, entry.authority, keyword, entry.time)
            for entry in states
            for keyword in entry.keywords
            for folder in (entry.folder, None)
        }
        self._series = {key[:2] for key, count in Counter(moment[:3] for moment in moments).items() if count > 1}
        # By folder, then by the time that a case must have to take them; None for any.
        self._offers: dict[str, dict[datetime | None, list[Entry]]] = defaultdict(lambda: defaultdict(list))
        for entry in self._entries:
            is_bound = entry.is_state and (entry.folder, entry.authority) in self._series
            self._offers[entry.folder][entry.time if is_bound else None].append(entry)

    def groups(self) -> list[CaseDraft]:
        groups: list[CaseDraft] = []
        for entry in self._entries:
            if entry not in self._placed:
                # A spare copy of a boundary in use is no case.
                if entry.is_boundary and (holder := _holder_of_copy(entry, groups)):
                    holder.add([entry])
                else:
                    groups.append(self._grown(entry))
                    self._placed.update(groups[-1].members)
        return _without_parts(groups)

    def _grown(self, seed: Entry) -> CaseDraft:
        case = CaseDraft(seed.folder, seed.time if seed in self._later_states else None)
        case.add(self._links.closure(seed))
        size = 0
        while size < len(case.members):  # a new member may tie in a document that was passed over
            size = len(case.members)
            candidates = [entry for entry in self._offered(case) if entry not in case.members]
            candidates.sort(key=lambda entry: entry in self._placed)
            candidates.sort(key=lambda entry: nearness(entry.folder, case.folder), reverse=True)
            candidates.sort(key=lambda entry: (_growing_order(entry)[0], entry.time != (case.time or seed.time)))
            for entry in candidates:
                if entry not in case.members and self._is_wanted(entry, case):
                    self._offer(entry, case)
        return case

    def _offered(self, case: CaseDraft) -> Iterator[Entry]:
        is_whole = case.folder in self._whole
        for folder, by_time in self._offers.items():
            is_own_case = is_whole and folder in self._whole and folder not in case.folders
            if not is_own_case and not self._links.are_apart(folder, case.folder):
                for time in {None, case.time} if case.time else by_time:
                    yield from (entry for entry in by_time.get(time, ()) if self._is_wanted(entry, case))

    def _is_wanted(self, entry: Entry, case: CaseDraft) -> bool:
        """Whether its time and its place allow it; its ties and rivals are for `_offer`."""
        if entry.supersedes and any(self._links.replaces(entry, member) for member in case.members):
            return True
        if entry.id in self._superseded and any(self._links.replaces(member, entry) for member in case.members):
            return True
        if entry in self._later_states:
            return entry.time == case.time and entry.id not in self._named
        if entry.is_difference:  # one that a document depends on holds only with that document
            return entry.id not in self._named and not case.models.isdisjoint(entry.supersedes)
        if entry.is_boundary:
            is_on_offer = entry.folder in case.folders or entry.folder not in self._equipment_folders
            return is_on_offer and not any(keyword in entry.keywords for _, keyword in case.slots)
        if entry.is_state:
            if entry.time == case.time or not (entry.time and case.time):
                return True
            # A slip in one header's time is for the rules to report. A time that others share is another case's.
            return (
                self._states_at[entry.time] == 1
                and (entry.folder == case.folder or (None, entry.authority) not in self._series)
                and entry.authority in case.authorities
                and not case.has_place_of(entry)
            )
        for base in self._links.equipment_of(entry):
            has_states = base in self._in_use or base.authority in self._state_authorities
            is_lacking = base.authority in case.authorities and not case.has_place_of(base)
            if has_states and not is_lacking and base.id not in case.models:
                return False
        return True

    def _offer(self, entry: Entry, case: CaseDraft) -> None:
        if entry.namespace and {member.namespace for member in case.members}.isdisjoint((entry.namespace, None)):
            return
        closure = self._links.closure(entry, case.members)
        new = [each for each in closure if each not in case.members]
        rivals = self._links.exclude_each_other
        # Authorities may differ in their boundary, which a rule reports. A boundary that none uses stays alone.
        contenders = [each for each in new if not (each.is_boundary and case.authorities)]
        if self._is_tied(closure, case) and not any(
            rivals(each, member) for each in contenders for member in case.members
        ):
            case.add(new)

    def _is_tied(self, closure: list[Entry], case: CaseDraft) -> bool:
        entry = closure[0]
        if entry.folder == case.folder or (entry.authority and entry.authority in case.authorities):
            return True
        if entry.is_boundary:  # stands in for one that is named but absent
            supplied = {member.id for member in case.members}
            named = {model for member in case.members if member.is_equipment for model in member.dependencies}
            return entry.folder in case.folders or not named <= supplied
        if self._links.equipment_of(entry) and not any(each.is_state for each in closure) and not case.time:
            # Equipment models alone, each in its folder, have no moment in common.
            return any(each in case.members for each in closure if not each.is_boundary)
        if any(model in case.models for each in closure for model in (each.id, *each.dependencies)):
            return True
        ours, theirs = (self._shared_boundaries(entries) for entries in (case.members, closure))
        return any(self._links.are_rivals(one, other) for one in ours for other in theirs)

    def _shared_boundaries(self, entries: Iterable[Entry]) -> list[Entry]:
        return [each for each in entries if each.is_boundary and each.folder not in self._equipment_folders]


def _without_parts(groups: list[CaseDraft]) -> list[CaseDraft]:
    """A later case may have found a tie to all the documents of an earlier one."""
    holders: dict[Entry, list[CaseDraft]] = defaultdict(list)
    for each in groups:
        for entry in each.members:
            holders[entry].append(each)

    def is_part(one: CaseDraft) -> bool:
        candidates = min((holders[entry] for entry in one.members), key=len)
        return any(one.time == other.time and one.members.keys() < other.members.keys() for other in candidates)

    return list(filterfalse(is_part, groups))


def _holder_of_copy(entry: Entry, groups: Iterable[CaseDraft]) -> CaseDraft | None:
    namesakes = ((each, member) for each in groups for member in each.members if member.id == entry.id)
    return next((each for each, member in namesakes if member.sha256 == entry.sha256), None)


def _growing_order(entry: Entry) -> tuple[int, int, str]:
    """Those that depend on most come first, and an earlier version before a later."""
    ranks = (rank for rank, keyword in enumerate(_GROWING_ORDER) if keyword in entry.keywords)
    rank = 6 if entry.is_boundary else 5 if entry.is_difference else next(ranks, 4)
    return rank, *entry.version_order
