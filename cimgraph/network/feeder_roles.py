"""A distribution model's values under names that are the same for every CIM version."""

import math
from functools import cache, cached_property

from cimgraph.model.assembly import Assembly
from cimgraph.model.literals import number_of, python_value
from cimgraph.model.oxigraph import Row
from cimgraph.model.relation import Relation
from cimgraph.resources import QUERIES
from cimgraph.terms import Term, local_name, text_of


class Roles:
    """Runs the queries of queries/feeders, and reads the columns that roles.rq names."""

    def __init__(self, assembly: Assembly) -> None:
        self._graph = assembly.graph
        self._cim = assembly.prefixes.get("cim", "")
        self._vocabulary = assembly.family.vocabulary.properties if assembly.family else {}
        self._relations: dict[str, Relation] = {}

    def rows(self, query: str) -> list[Row]:
        return self._graph.select(_query(query)) if self._cim else []

    def instances(self, class_: str) -> frozenset[Term]:
        return self._graph.instances(self._cim + class_)

    def __getitem__(self, role: str) -> Relation:
        if role not in self._relations:
            subjects: list[Term] = []
            values: list[Term] = []
            for property_ in self._properties.get(role, ()):
                near, far = self._graph.columns(property_)
                subjects += near
                values += far
                if (known := self._vocabulary.get(property_)) and known.inverse:
                    for value, subject in self._graph.relation(known.inverse):
                        if isinstance(subject, str):
                            subjects.append(subject)
                            values.append(value)
            self._relations[role] = Relation(subjects, values)
        return self._relations[role]

    def reference(self, role: str, subject: Term) -> str | None:
        value = self[role].one.get(subject)
        return value if isinstance(value, str) else None

    def referrers(self, role: str, target: Term) -> list[str]:
        return sorted(map(str, self[role].inverse[target]))

    def flag(self, role: str, subject: Term) -> bool | None:
        value = python_value(self[role].one.get(subject))
        return value if isinstance(value, bool) else None

    def number(self, role: str, subject: Term) -> float | None:
        return finite_number(self[role].one.get(subject))

    def literal(self, role: str, subject: Term) -> str:
        """The name of an enumeration's literal, such as `AN` for `PhaseCode.AN`; empty if there is none."""
        return local_name(self.reference(role, subject) or "").rpartition(".")[2]

    @cached_property
    def _properties(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for role, property_ in self.rows("roles"):
            found.setdefault(text_of(role or ""), []).append(str(property_))
        return found


def finite_number(term: Term | None) -> float | None:
    number = number_of(term)
    return number if number is not None and math.isfinite(number) else None


@cache
def _query(name: str) -> str:
    return (QUERIES / "feeders" / f"{name}.rq").read_text(encoding="utf-8")
