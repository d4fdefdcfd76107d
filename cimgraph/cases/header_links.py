"""How documents relate by their headers: which builds on which, and which are alternatives to each other."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import takewhile
from operator import eq

from cimgraph.cases.entries import Entry


class HeaderLinks:
    """With `by_folder`, folders are separate deliveries rather than one user's choice of files."""

    def __init__(self, entries: Sequence[Entry], *, by_folder: bool = False) -> None:
        self._entries = entries
        self._by_folder = by_folder
        self._replaced: dict[tuple[Entry, Entry], bool] = {}
        self._by_id: dict[str, dict[str, list[Entry]]] = defaultdict(dict)  # then by folder
        self._equipment_ids: dict[str, set[str]] = defaultdict(set)  # by folder
        self._bases: dict[Entry, list[Entry]] = {}
        self._rivals: dict[frozenset[Entry], bool] = {}
        self._outline = lru_cache(4)(Entry.outline)
        for entry in entries:
            if entry.id:
                self._by_id[entry.id].setdefault(entry.folder, []).append(entry)
                if entry.is_equipment:
                    self._equipment_ids[entry.folder].add(entry.id)

    def are_apart(self, one: str, other: str) -> bool:
        """Two folders that each hold the same equipment model lend each other nothing."""
        return one != other and not self._equipment_ids[one].isdisjoint(self._equipment_ids[other])

    def closure(self, entry: Entry, among: Collection[Entry] = ()) -> list[Entry]:
        """The document and all that it builds on. Of equally near namesakes, one of `among` is taken."""
        found = [entry]
        for each in found:
            for model in (*each.dependencies, *(each.supersedes if each.is_difference else ())):
                namesakes = self._nearest(model, each)
                if namesakes and not any(namesake in found for namesake in namesakes):
                    found.append(next((namesake for namesake in namesakes if namesake in among), namesakes[0]))
        return found

    def _nearest(self, model: str, asker: Entry) -> list[Entry]:
        folders = self._by_id.get(model, {})
        found = [each for each in folders.get(asker.folder, ()) if each is not asker]
        if not found:
            others = [name for name in folders if name != asker.folder and not self.are_apart(name, asker.folder)]
            best = max((nearness(name, asker.folder) for name in others), default=None)
            found = [each for name in others if nearness(name, asker.folder) == best for each in folders[name]]
        # Some tools give every hour's documents, and every version of them, the same identifiers.
        found = [each for each in found if each.time == asker.time] or found
        return sorted(found, key=lambda each: (each.version == asker.version, each.version_order), reverse=True)

    def changes_time(self, entry: Entry) -> bool:
        """Whether it is a difference model that turns a state into that of another scenario time."""
        if not (entry.is_difference and entry.time):
            return False
        chain = [entry]
        for link in chain:
            bases = (base for model in link.supersedes for base in self._nearest(model, link)[:1])
            chain += [base for base in bases if base not in chain] if link.is_difference else []
        times = {each.time for each in chain if each.id in entry.supersedes and each.time}
        return bool(times) and entry.time not in times and any(each.is_state for each in chain)

    def equipment_of(self, entry: Entry) -> list[Entry]:
        if entry not in self._bases:
            self._bases[entry] = [each for each in self.closure(entry) if each.is_equipment]
        return self._bases[entry]

    def authorities_of(self, entry: Entry) -> set[str | None]:
        """An assembled topology or solution also speaks for those whose equipment it builds on."""
        bases: Iterable[Entry] = self.equipment_of(entry) if entry.is_state else ()
        return {entry.authority, *(each.authority for each in bases)}

    def exclude_each_other(self, one: Entry, other: Entry) -> bool:
        """Whether the two cannot be in one case."""
        return self.are_rivals(one, other) and not (self.replaces(one, other) or self.replaces(other, one))

    def replaces(self, new: Entry, old: Entry) -> bool:
        """Whether `new` supersedes `old`, and no case of its own rests on `old`."""
        if not new.supersedes or new.is_difference or new.is_boundary or (self._by_folder and new.folder != old.folder):
            return False
        if (new, old) not in self._replaced:
            is_heir = old in self._predecessors(new) and new not in self._predecessors(old)
            self._replaced[new, old] = is_heir and not self._has_own_case(old, new)
        return self._replaced[new, old]

    def _predecessors(self, entry: Entry) -> list[Entry]:
        """Some tools let each hour supersede the one before, so a chain is followed only within one time."""
        chain = [entry]
        for link in chain:
            models = link.supersedes if link.time == entry.time else ()
            earlier = (each for model in models if model != link.id for each in self._nearest(model, link))
            chain += [each for each in earlier if each not in chain]
        return chain[1:]

    def _has_own_case(self, old: Entry, new: Entry) -> bool:
        on_old, on_new = self._users[old], self._users[new]
        only_on_old = on_old - on_new - {new}
        if any(one.is_difference or any(self.are_rivals(one, other) for other in on_new) for one in only_on_old):
            return True
        is_other_time = bool(old.time and new.time and old.time != new.time)
        return is_other_time and on_old.isdisjoint(on_new) and (old.is_state or bool(only_on_old))

    @cached_property
    def _users(self) -> dict[Entry, set[Entry]]:
        """All that builds on each document."""
        users: dict[Entry, set[Entry]] = defaultdict(set)
        for entry in self._entries:
            for base in self.closure(entry)[1:]:
                users[base].add(entry)
        return users

    def are_rivals(self, one: Entry, other: Entry) -> bool:
        if one is other or one.namespace != other.namespace or one.is_difference != other.is_difference:
            return False
        if one.is_difference:
            return not set(one.supersedes).isdisjoint(other.supersedes)
        if one.keywords.isdisjoint(other.keywords):
            return False
        pair = frozenset((one, other))
        if pair not in self._rivals:
            self._rivals[pair] = self._are_rivals(one, other)
        return self._rivals[pair]

    def _are_rivals(self, one: Entry, other: Entry) -> bool:
        is_namesake = one.id is not None and one.id == other.id
        is_same_authority = one.authority == other.authority
        if one.authority and other.authority and not is_same_authority:
            if self.authorities_of(one).isdisjoint(self.authorities_of(other)):
                return False
        elif one.id in other.supersedes or other.id in one.supersedes:
            return True
        if is_same_authority and not one.is_equipment and one.time and other.time and one.time != other.time:
            return True
        if self._by_folder and one.folder != other.folder and (is_namesake or (is_same_authority and one.authority)):
            return True
        # The headers leave it open: a new version, or one profile in two files, or a wrong profile in a header.
        is_solution = "SV" in one.keywords
        contents = set(one.sample.keywords), set(other.sample.keywords)
        if all(contents) and contents[0].isdisjoint(contents[1]):
            return False
        if one.sample_outline.repeats(other.sample_outline, is_solution=is_solution):
            return True
        return self._outline(one).repeats(self._outline(other), is_solution=is_solution)


def nearness(one: str, other: str) -> tuple[int, int]:
    """Greater for folders that share more of their path, then for those with fewer steps between them."""
    steps = one.split("/"), other.split("/")
    shared = sum(takewhile(bool, map(eq, *steps)))
    return shared, 2 * shared - sum(map(len, steps))
