"""Finding the case of documents that have no header."""

from collections import defaultdict

from cimgraph.cases.draft import CaseDraft
from cimgraph.cases.entries import STATE_PROFILES, Entry
from cimgraph.cases.header_links import nearness


def place_headerless(entries: list[Entry], groups: list[CaseDraft]) -> None:
    """Only the folder says where they belong. A file that cannot be read spoils no more than one case."""
    homes: dict[str, list[CaseDraft]] = defaultdict(list)
    for each in groups:
        homes[each.folder].append(each)
    headerless: list[CaseDraft] = []
    for entry in sorted(entries, key=lambda entry: not entry.is_readable):
        found = homes[entry.folder]
        if not found or (len(found) > 1 and not entry.is_readable):
            found = [CaseDraft(entry.folder)]
            groups += found
            if entry.is_readable:
                homes[entry.folder] = found
                headerless += found
        for each in found:
            each.add([entry])
    if len(headerless) < 2:
        return
    lent = _lent_equipment(headerless) | _lent_boundaries(headerless)
    groups[:] = [each for each in groups if each not in lent]


def _lent_equipment(headerless: list[CaseDraft]) -> set[CaseDraft]:
    """A folder of states builds on the equipment that lies, without states, in the nearest folder above it."""
    keywords = {each: {word for entry in each.members for word in entry.sample.keywords} for each in headerless}
    lenders = [each for each in headerless if "EQ" in keywords[each] and STATE_PROFILES.isdisjoint(keywords[each])]
    lent = set()
    for each in (each for each in headerless if "EQ" not in keywords[each] and STATE_PROFILES & keywords[each]):
        if above := [other for other in lenders if each.folder.startswith(other.folder + "/") or not other.folder]:
            lent.add(nearest := max(above, key=lambda other: len(other.folder)))
            each.add(nearest.members)
    return lent


def _lent_boundaries(headerless: list[CaseDraft]) -> set[CaseDraft]:
    shared = [each for each in headerless if all(entry.sample.is_boundary for entry in each.members)]
    lent = set()
    for each in headerless if shared else ():
        families = {entry.sample.family for entry in each.members}
        fitting = [other for other in shared if any(entry.sample.family in families for entry in other.members)]
        if fitting and not any(entry.sample.is_boundary for entry in each.members):
            lent.add(nearest := max(fitting, key=lambda other: nearness(other.folder, each.folder)))
            each.add(nearest.members)
    return lent
