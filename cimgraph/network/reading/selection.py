"""A merged model as the calculations read it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from copy import copy
from functools import cache, cached_property

import numpy as np

from cimgraph.cimxml.identifiers import usual_reference
from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.columns import Columns
from cimgraph.network.reading.numbers import finite_number
from cimgraph.network.reading.queries import constants, select, variables_of
from cimgraph.network.reading.role import Role
from cimgraph.network.reading.terms import Dictionary
from cimgraph.rdf.oxigraph import Row
from cimgraph.rdf.terms import TYPE, XSD, Literal, local_name, text_of

_ROLE_TABLES = ("connections", "feeders")
_LOWEST_VOLTS, _HIGHEST_KILOVOLTS = 100, 1500


class Selection:
    """`selection[name]` is a role of queries/derive/roles. A query is named by its file, such as `markers`."""

    def __init__(self, merged: MergedModel) -> None:
        self.merged = merged
        self.cim = merged.prefixes.get("cim", "")
        self.has_boundary_tp = merged.family is not None and "TPBD" in merged.family.profiles
        self.is_feeder = merged.family is not None and "TP" not in merged.family.profiles
        self.dictionary = Dictionary()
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

    def columns(self, query: str, *keys: str) -> Columns:
        codes: dict[str, Integers] = defaultdict(lambda: np.zeros(0, dtype=np.int64))
        if rows := self.rows(query):
            cells = map(self.dictionary.codes, zip(*rows, strict=True))
            codes = dict(zip(variables_of(query), cells, strict=True))
        return Columns(codes, self.dictionary, keys)

    def of_nothing(self) -> "Selection":
        """One in which every query has no rows, for when the answers would go unused."""
        empty = copy(self)
        empty.cim, empty._instances = "", {}
        return empty

    def written(self, attribute: str) -> Iterator[tuple[Integers, Integers]]:
        """The subjects and values of an attribute in each document that has it, as they are written."""
        for document in self.merged.documents:
            subjects, values = document.table.columns(self.cim + attribute)
            if subjects:
                yield self.dictionary.codes(subjects), self.dictionary.codes(values)

    def instance_codes(self, *classes: str) -> Integers:
        return self.dictionary.codes(sorted(self.instances(*classes)))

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
        """By BaseVoltage."""
        return {base: number / 1000 if self.is_in_volts else number for base, number in self._base_voltages.items()}

    @cached_property
    def is_in_volts(self) -> bool:
        """Transmission models give kV and distribution models V, and neither says so."""
        levels = sorted(self._base_voltages.values())
        return bool(levels) and levels[0] >= _LOWEST_VOLTS and (self.is_feeder or levels[-1] > _HIGHEST_KILOVOLTS)

    @cached_property
    def _base_voltages(self) -> dict[str, float]:
        written = self["nominalVoltage"].values.items()  # perhaps without a vocabulary to type them
        numbers = ((base, finite_number(Literal(text_of(value).strip(), XSD + "double"))) for base, value in written)
        return {base: number for base, number in numbers if number is not None and number > 0}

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
