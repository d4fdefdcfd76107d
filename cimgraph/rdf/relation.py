"""The values of one property or path, by subject."""

from collections.abc import Collection, Iterable, Iterator, Sequence, Set
from functools import cached_property
from itertools import chain, compress
from operator import ne

from cimgraph.rdf.terms import Term


class Relation:
    """A set of (subject, value) pairs, shaped for the usual case of one value for each subject."""

    def __init__(self, subjects: Sequence[Term] = (), values: Sequence[Term] = ()) -> None:
        self.one: dict[Term, Term] = dict(zip(subjects, values, strict=True))  # one of each subject's values
        self.many: dict[Term, dict[Term, None]] = {}  # all values, in order, of the subjects that have several
        if len(self.one) < len(subjects):
            one, many = self.one, self.many
            others = map(ne, map(one.__getitem__, subjects), values)
            for subject, value in compress(zip(subjects, values, strict=True), others):
                if subject in many:
                    many[subject][value] = None
                else:
                    many[subject] = {value: None}
            for subject, found in many.items():
                found[one[subject]] = None

    @classmethod
    def of(cls, pairs: Iterable[tuple[Term, Term]]) -> "Relation":
        return cls(*zip(*pairs, strict=True))

    def __getitem__(self, subject: Term) -> Collection[Term]:
        if subject in self.many:
            return self.many[subject].keys()
        return (self.one[subject],) if subject in self.one else ()

    def __iter__(self) -> Iterator[tuple[Term, Term]]:
        return zip(*self.columns(), strict=True)

    def __bool__(self) -> bool:
        return bool(self.one)

    def columns(self) -> tuple[list[Term], list[Term]]:
        subjects, values = list(self.one), list(self.one.values())
        for subject, found in self.many.items():
            others = list(found)[:-1]
            subjects += [subject] * len(others)
            values += others
        return subjects, values

    @cached_property
    def inverse(self) -> "Relation":
        subjects, values = self.columns()
        return Relation(values, subjects)

    @cached_property
    def subjects(self) -> frozenset[Term]:
        return frozenset(self.one)

    @cached_property
    def values(self) -> frozenset[Term]:
        return frozenset(chain(self.one.values(), *self.many.values()))

    def values_of(self, subjects: Set[Term]) -> Set[Term]:
        if subjects is self.__dict__.get("subjects"):
            return self.values
        if len(subjects) < len(self.one):
            found = set(map(self.one.__getitem__, filter(self.one.__contains__, subjects)))
        else:
            found = set(compress(self.one.values(), map(subjects.__contains__, self.one)))
        found.update(*(self.many[subject] for subject in self.many.keys() & subjects))
        return found
