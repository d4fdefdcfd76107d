"""A merged model as the calculations read it."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from typing import Any

from cimgraph.cimxml.identifiers import usual_reference
from cimgraph.model.merged import MergedModel
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.numbers import finite_number, plain_value
from cimgraph.network.reading.queries import constants, select
from cimgraph.network.reading.role import Role
from cimgraph.rdf.oxigraph import Row
from cimgraph.rdf.terms import TYPE, XSD, Literal, local_name, text_of

_ROLE_TABLES = ("connections", "feeders", "state")
_LOWEST_VOLTS, _HIGHEST_KILOVOLTS = 100, 1500


class Selection:
    """`selection[name]` is a role of queries/derive/roles. A query is named by its file, such as `markers`."""

    def __init__(self, merged: MergedModel) -> None:
        self.merged = merged
        self.cim = merged.prefixes.get("cim", "")
        self.has_boundary_tp = merged.family is not None and "TPBD" in merged.family.profiles
        self.is_feeder = merged.family is not None and "TP" not in merged.family.profiles
        self._graph = merged.graph
        self._roles: dict[str, Role] = {}
        self._instances: dict[tuple[str, ...], frozenset[str]] = {}

    def __getitem__(self, role: str) -> Role:
        if role not in self._roles:
            vocabulary = self.merged.family.vocabulary.properties if self.merged.family else {}
            self._roles[role] = Role(self._graph, _spellings(self.cim)[role] if self.cim else (), vocabulary)
        return self._roles[role]

    def rows(self, query: str) -> list[Row]:
        return select(self._graph, query) if self.cim else []

    def plain_rows(self, query: str) -> list[tuple[Any, ...]]:
        """Each cell as its `plain_value`, and None where a variable is unbound."""
        rows = self.rows(query)
        values = {term: plain_value(term) for term in set().union(*rows)}
        return [tuple(map(values.__getitem__, row)) for row in rows]

    def pairs(self, query: str) -> dict[str, str]:
        return {key: value for key, value in self.rows(query) if isinstance(key, str) and isinstance(value, str)}

    def constants(self, query: str) -> Sequence[tuple[str, ...]]:
        return constants(query, self.cim) if self.cim else ()

    def instances(self, *classes: str) -> frozenset[str]:
        if classes not in self._instances:
            found = (map(str, self._graph.instances(self.cim + name)) for name in classes)
            self._instances[classes] = frozenset().union(*found)
        return self._instances[classes]

    def is_known(self, subject: str) -> bool:
        return subject in self._graph.relation(TYPE).one

    def are_in_one_document(self, *subjects: str) -> bool:
        return any(document.defined.issuperset(subjects) for document in self.merged.documents)

    def class_of(self, subject: str) -> str:
        classes = [local_name(text_of(each)) for each in self._graph.relation(TYPE)[subject]]
        return min(classes, key=lambda name: len(self.instances(name)), default="")

    def given_name(self, subject: str) -> str:
        return text_of(self["name"].values.get(subject, "")).strip()

    def name_of(self, subject: str) -> str:
        """The object's name, else its identifier."""
        return self.given_name(subject) or usual_reference(subject).removeprefix("#")

    def is_named(self, subject: str) -> bool:
        return bool(self.given_name(subject))

    def containers_of(self, subject: str) -> Iterator[str]:
        """From the innermost outwards."""
        containers, seen = self["container"].references, {subject}
        while (subject := containers.get(subject, subject)) not in seen:
            seen.add(subject)
            yield subject

    def substation_of(self, subject: str) -> str | None:
        return next(filter(self.instances("Substation").__contains__, self.containers_of(subject)), None)

    @cached_property
    def kilovolts(self) -> dict[str, float]:
        """By BaseVoltage. Transmission models give kV and distribution models V, and neither says so."""
        written = self["nominalVoltage"].values.items()  # perhaps without a vocabulary to type them
        numbers = ((base, finite_number(Literal(text_of(value).strip(), XSD + "double"))) for base, value in written)
        given = {base: number for base, number in numbers if number is not None and number > 0}
        levels = sorted(given.values())
        in_volts = bool(levels) and levels[0] >= _LOWEST_VOLTS and (self.is_feeder or levels[-1] > _HIGHEST_KILOVOLTS)
        return {base: number / 1000 for base, number in given.items()} if in_volts else given

    @cached_property
    def boundary(self) -> frozenset[str]:
        """The boundary points, and all else that a boundary document defines."""
        marked = (str(node) for (node,) in self.rows("boundary-nodes"))
        return frozenset(marked).union(
            *(document.defined for document in self.merged.documents if document.is_boundary)
        )


@once_per_model
def selection_of(merged: MergedModel) -> Selection:
    return Selection(merged)


@cache
def _spellings(cim: str) -> dict[str, list[str]]:
    roles: dict[str, list[str]] = {}
    for table in _ROLE_TABLES:
        for role, property_ in constants(table, cim):
            roles.setdefault(role, []).append(property_)
    return roles
