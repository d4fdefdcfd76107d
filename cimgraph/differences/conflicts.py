"""Whether the statements of a difference model fit the model."""

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from cimgraph.differences.facts import Fact, Facts
from cimgraph.errors import InputError
from cimgraph.model.document import Document
from cimgraph.model.locator import Locator
from cimgraph.rdf.statements import NODE, Statement, Statements
from cimgraph.rdf.terms import TYPE, is_blank, local_name
from cimgraph.text import counted

Said = Mapping[Fact, list[Statement]]
_LISTED = 20


class Conflict(NamedTuple):
    line: int
    message: str


class ConflictError(InputError):
    """Its text lists the first conflicts on one line; `conflicts` has them all."""

    def __init__(self, file: str, conflicts: Iterable[Conflict]) -> None:
        self.conflicts = sorted(set(conflicts))
        self.summary = f"{counted(len(self.conflicts), 'conflict')} with the model"
        listed = "; ".join(f"line {line}: {message}" for line, message in self.conflicts[:_LISTED])
        listed += "; `cimgraph apply` lists the rest" * (len(self.conflicts) > _LISTED)
        super().__init__(f"{self.summary}: {listed}", file=file)

    def __reduce__(self) -> tuple[type["ConflictError"], tuple[str | None, list[Conflict]]]:
        return ConflictError, (self.file, self.conflicts)


class Conflicts:
    """`held` is what each document says about the objects that the difference model names."""

    def __init__(
        self, held: Mapping[Document, Said], facts: Mapping[Document, Facts], targets: Sequence[Document]
    ) -> None:
        self._held = held
        self._facts = facts
        self._targets = targets
        self._locator = Locator(list(held))

    def unmet(self, what: str, wanted: Said, documents: Iterable[Document]) -> Iterator[Conflict]:
        there = {fact: rows for document in documents for fact, rows in self._held[document].items()}
        values = _by_slot(there)
        absent: set[str] = set()
        for fact, (statement, *_) in sorted(wanted.items(), key=lambda item: item[1][0].line):
            if fact in there or statement.subject in absent:
                continue
            found = " and ".join(map(_shown, values.get(fact[:2], ()))) or "no value there"
            if not self._exists(statement.subject):
                found = "no such object"
                absent.add(statement.subject)
            name = "the class" if fact.property == TYPE else local_name(fact.property)
            message = f"{what} expects {name} of {self._object(statement.subject)} to be {_shown(statement)}"
            yield Conflict(statement.line, f"{message}, but the model has {found}")

    def absent_objects(self, preconditions: Statements) -> Iterator[Conflict]:
        described = {statement.subject for statement in preconditions}
        for subject, _, line in (*preconditions.definitions, *preconditions.descriptions):
            if subject not in described and not self._exists(subject):
                yield Conflict(line, f"a precondition expects the object {subject}, but the model has no such object")

    def remnants(self, removed: Said, deleted: Mapping[Hashable, int]) -> Iterator[Conflict]:
        """Deleting an object takes all that is said of it, or the deletion could not be undone."""
        for document in self._targets:
            for fact, (statement, *_) in self._held[document].items():
                if fact.subject in deleted and fact not in removed:
                    message = f"{self._object(statement.subject)} is deleted, but not its {local_name(fact.property)}"
                    yield Conflict(deleted[fact.subject], f"{message} {_shown(statement)}")

    def collisions(self, removed: Said, added: Said, section: Statements) -> Iterator[Conflict]:
        """What is added must not be there already in another form."""
        unmet = self._unmet_slots(removed)
        first: dict[str, int] = {}
        for number, (subject, _, line) in enumerate(section.definitions):
            if first.setdefault(subject, number) != number:
                yield Conflict(line, f"{subject} is added a second time")
        for document in self._targets:
            staying = _by_slot({fact: rows for fact, rows in self._held[document].items() if fact not in removed})
            for subject, _, line in section.definitions:
                if subject in document.defined and (subject, TYPE) in staying:
                    yield Conflict(line, f"{self._object(subject)} is added, but the model has it already")
            known = document.family.vocabulary.properties if document.family else {}
            for fact, (statement, *_) in added.items():
                is_single = fact.property in known and known[fact.property].max == 1
                is_taken = fact[:2] in staying and fact[:2] not in unmet  # an unmet reverse statement says so already
                if is_single and is_taken and not any(fact in self._held[each] for each in self._targets):
                    message = f"{local_name(fact.property)} of {self._object(statement.subject)} is set to "
                    present = _shown(staying[fact[:2]][0])
                    yield Conflict(statement.line, f"{message}{_shown(statement)}, but its value {present} stays")

    def in_the_way(self, removed: Said, added: Said, section: Statements, deleted: Collection[Hashable]) -> Said:
        """What must go as well if the difference model is to win every conflict."""
        found: dict[Fact, list[Statement]] = {}
        set_anew, unmet = _by_slot(added), self._unmet_slots(removed)
        for document in self._targets:
            replaced = {*deleted, *(subject for subject in section.definitions.subjects if subject in document.defined)}
            known = document.family.vocabulary.properties if document.family else {}
            values = _by_slot(self._held[document])
            for fact, rows in self._held[document].items():
                if fact.property in known:
                    is_single = known[fact.property].max == 1
                else:
                    is_single = fact[:2] in unmet and len(values[fact[:2]]) == 1
                if fact.subject in replaced or (is_single and fact[:2] in set_anew):
                    found[fact] = rows
        return found

    def _unmet_slots(self, removed: Said) -> set[tuple[Hashable, ...]]:
        return {fact[:2] for fact in removed if not any(fact in self._held[document] for document in self._targets)}

    def _exists(self, subject: str) -> bool:
        return any(subject in facts.subjects for facts in self._facts.values())

    def _object(self, subject: str) -> str:
        class_, name = self._locator.class_of(subject), self._locator.name_of(subject)
        return " ".join(filter(None, (class_ and local_name(class_), name and repr(name), subject)))


def _by_slot(said: Said) -> dict[tuple[Hashable, ...], list[Statement]]:
    slots: dict[tuple[Hashable, ...], list[Statement]] = {}
    for fact, rows in said.items():
        slots.setdefault(fact[:2], []).append(rows[0])
    return slots


def _shown(statement: Statement) -> str:
    if statement.kind != NODE:
        return repr(statement.value)
    return "a compound value" if is_blank(statement.value) else local_name(statement.value)
