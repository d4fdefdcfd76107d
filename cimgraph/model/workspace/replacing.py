"""Which documents of a workspace give way to new ones."""

from pathlib import PurePosixPath

from cimgraph.model.entries import Entry
from cimgraph.model.lineage import Lineage


def outdated(held: list[Entry], new: list[Entry]) -> dict[Entry, Entry]:
    """The new documents that came late, each with the held one that is a later version of it."""
    lineage = Lineage([*held, *new])

    def is_later(old: Entry, entry: Entry) -> bool:
        if old.is_difference or entry.is_difference or (old.authority, old.time) != (entry.authority, entry.time):
            return False
        if old.id in entry.supersedes and old.id != entry.id:
            return False
        is_higher = old.version.isdecimal() and entry.version.isdecimal() and old.version_order > entry.version_order
        return (is_higher or (entry.id in old.supersedes and old.id != entry.id)) and lineage.are_rivals(entry, old)

    return {entry: old for entry in new if (old := next((each for each in held if is_later(each, entry)), None))}


def successors_of(held: list[Entry], new: list[Entry], *, at_any_time: bool) -> dict[str, Entry]:
    """The names of the documents that give way, each with the new one that takes its place."""
    lineage = Lineage([*held, *new])

    def replaces(entry: Entry, old: Entry) -> bool:
        if not (entry.has_header and old.has_header):
            return not (entry.has_header or old.has_header) and _repeats(entry, old)
        if entry.is_difference or old.is_difference:
            return entry.is_difference and old.is_difference and entry.id == old.id and entry.time == old.time
        is_same_model = old.id == entry.id and not old.is_state
        is_due = at_any_time or is_same_model or entry.time == old.time
        return is_due and lineage.are_rivals(entry, old) and (entry.authority == old.authority or is_covered(old))

    def is_covered(old: Entry) -> bool:
        """An assembled state gives way only when there is a new one for each authority that it speaks for."""
        owners = {base.authority for base in lineage.equipment_of(old)} if old.is_state else set()
        heirs = (each for each in new if (at_any_time or each.time == old.time) and lineage.are_rivals(each, old))
        return not owners.difference(*map(lineage.authorities_of, heirs))

    found = {old: entry for old in held if (entry := next((each for each in new if replaces(each, old)), None))}
    # Equipment of another time stays for as long as a state of its authority builds on it.
    bases = {
        (base, state in found)
        for state in held
        if state.is_state
        for base in lineage.equipment_of(state)
        if base.authority == state.authority
    }
    for old in held:
        if not (old in found or old.is_state or old.is_difference or (old, False) in bases):
            heirs = (each for each in new if (old, True) in bases or old.id in each.supersedes)
            if heir := next((each for each in heirs if lineage.are_rivals(each, old)), None):
                found[old] = heir
    found |= _absorbed(held, new, {old.id for old in found})
    return {old.file: entry for old, entry in found.items()}


def _absorbed(held: list[Entry], new: list[Entry], leaving: set[str | None]) -> dict[Entry, Entry]:
    """Difference models go with their base when a full model arrives that is their result or supersedes it."""
    differences = {old.id: old for old in held if old.is_difference and old.supersedes}
    found: dict[Entry, Entry] = {}
    for entry in (each for each in new if not each.is_difference):
        chain = [entry.id, *entry.supersedes]
        for model in chain:
            chain += (
                [each for each in differences[model].supersedes if each not in chain] if model in differences else []
            )
        links = [differences[model] for model in chain if model in differences]
        if all(model in differences or model in leaving for link in links for model in link.supersedes):
            found |= dict.fromkeys(links, entry)
    return found


def _repeats(entry: Entry, old: Entry) -> bool:
    """For documents without header."""
    is_alike = PurePosixPath(entry.file).name == PurePosixPath(old.file).name or (
        entry.sample.keywords == old.sample.keywords
    )
    if "SV" in entry.sample.keywords:  # tools number the state variables of every grid alike
        return entry.file == old.file or (is_alike and entry.sample_outline.refers_like(old.sample_outline))
    return entry.file == old.file or (is_alike and entry.sample_outline.repeats(old.sample_outline, is_solution=False))
