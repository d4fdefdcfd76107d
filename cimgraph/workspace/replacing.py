"""Which documents of a workspace give way to new ones."""

from pathlib import PurePosixPath

from cimgraph.cases.entries import Entry
from cimgraph.cases.header_links import HeaderLinks

_SAME_GRID = 0.9  # the share of the smaller document that the other must speak of too


def outdated(held: list[Entry], new: list[Entry]) -> dict[Entry, Entry]:
    """The new documents that came late, each with the held one that is a later version of it."""
    links = HeaderLinks([*held, *new])

    def is_later(old: Entry, entry: Entry) -> bool:
        if entry.is_difference:  # its result has come in full
            return not old.is_difference and entry.id is not None and entry.id in (old.id, *old.supersedes)
        if old.is_difference or old.authority != entry.authority or not _is_same_place(entry, old):
            return False
        if old.id in entry.supersedes and old.id != entry.id:
            return False
        is_higher = old.version.isdecimal() and entry.version.isdecimal() and old.version_order > entry.version_order
        return (is_higher or (entry.id in old.supersedes and old.id != entry.id)) and links.are_rivals(entry, old)

    late = {entry: old for entry in new if (old := next((each for each in held if is_later(each, entry)), None))}
    # What was built on a late document must not displace what was built on its successor.
    for entry in [each for each in new if each not in late] if late else ():
        successors = {late[base] for base in links.closure(entry) if base in late}
        rivals = (old for old in held if successors and _is_same_place(entry, old) and links.are_rivals(entry, old))
        if rival := next((old for old in rivals if not successors.isdisjoint(links.closure(old))), None):
            late[entry] = rival
    return late


def _is_same_place(entry: Entry, old: Entry) -> bool:
    return entry.time == old.time or (old.id == entry.id and not old.is_state)


def successors_of(held: list[Entry], new: list[Entry], *, at_any_time: bool) -> dict[str, Entry]:
    """The names of the documents that give way, each with the new one that takes its place."""
    links = HeaderLinks([*held, *new])

    def replaces(entry: Entry, old: Entry) -> bool:
        if not (entry.has_header and old.has_header):
            return not (entry.has_header or old.has_header) and _repeats(entry, old)
        if entry.is_difference or old.is_difference:
            return entry.is_difference and old.is_difference and entry.id == old.id and entry.time == old.time
        if not ((at_any_time or _is_same_place(entry, old)) and links.are_rivals(entry, old)):
            return False
        is_only_known_by_name = entry.authority == old.authority and not links.equipment_of(entry)
        return old.id in entry.supersedes or is_only_known_by_name or is_covered(old)

    def is_covered(old: Entry) -> bool:
        """An assembled state gives way only when there is a new one for each authority that it speaks for."""
        owners = {base.authority for base in links.equipment_of(old)} if old.is_state else set()
        heirs = (each for each in new if (at_any_time or each.time == old.time) and links.are_rivals(each, old))
        return not owners.difference(*map(links.authorities_of, heirs))

    found = {old: entry for old in held if (entry := next((each for each in new if replaces(each, old)), None))}
    # Equipment of another time stays for as long as a state of its authority builds on it.
    bases = {
        (base, state in found)
        for state in held
        if state.is_state
        for base in links.equipment_of(state)
        if base.authority == state.authority
    }
    for old in held:
        if not (old in found or old.is_state or old.is_difference or (old, False) in bases):
            heirs = (each for each in new if (old, True) in bases or old.id in each.supersedes)
            if heir := next((each for each in heirs if links.are_rivals(each, old)), None):
                found[old] = heir
    found |= _orphans(held, new, found)
    return {old.file: entry for old, entry in found.items()}


def _orphans(held: list[Entry], new: list[Entry], leaving: dict[Entry, Entry]) -> dict[Entry, Entry]:
    """Difference models go with the models that they supersede, unless a new document has such a model's identifier."""
    supplied = {entry.id for entry in new}
    found: dict[Entry, Entry] = {}
    waiting = [old for old in held if old.is_difference and old.supersedes and old not in leaving]
    while True:
        heirs = {old.id: heir for old, heir in (leaving | found).items() if old.id not in supplied}
        going = [old for old in waiting if old not in found and heirs.keys() >= set(old.supersedes)]
        if not going:
            return found
        found |= {old: heirs[old.supersedes[0]] for old in going}


def _repeats(entry: Entry, old: Entry) -> bool:
    """For documents without header."""
    if entry.file == old.file:
        return True
    is_namesake = PurePosixPath(entry.file).name == PurePosixPath(old.file).name
    is_solution = "SV" in entry.sample.keywords
    if not (is_namesake or entry.sample.keywords == old.sample.keywords):
        return False
    if not entry.sample_outline.repeats(old.sample_outline, is_solution=is_solution):
        return False
    # Different grids may share a catalogue, and tools number the state variables of every grid alike.
    ours, theirs = (each.targets if is_solution else each.objects for each in (entry.outline(), old.outline()))
    return len(ours & theirs) >= _SAME_GRID * min(len(ours), len(theirs))
