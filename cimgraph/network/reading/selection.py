"""A merged model as the calculations read it."""

from collections import defaultdict
from collections.abc import Iterator
from copy import copy
from functools import cached_property

from cimgraph.cimxml.identifiers import usual_reference
from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.columns import Columns
from cimgraph.network.reading.numbers import finite_number
from cimgraph.network.reading.queries import ANY_CIM, constructed, constructs, facts_read_by, iris_in, text_of_query
from cimgraph.rdf.arrays import NO_CODES, Codes, Index, distinct, joined, union
from cimgraph.rdf.dictionary import is_node
from cimgraph.rdf.oxigraph import Row
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE, XSD, Literal, local_name, text_of
from cimgraph.sparql.evaluation import solve

_LOWEST_VOLTS, _HIGHEST_KILOVOLTS = 100, 1500


class Selection:
    """A query is named by its file in queries/derive, such as `markers`. It may read what CONSTRUCT queries state."""

    def __init__(self, merged: MergedModel) -> None:
        self.merged = merged
        self.cim = merged.prefixes.get("cim", "")
        self.has_boundary_tp = merged.family is not None and "TPBD" in merged.family.profiles
        self.is_feeder = merged.family is not None and "TP" not in merged.family.profiles
        self.dictionary = merged.graph.dictionary
        self._graph = merged.graph
        self._constructed: dict[str, Table] = {}
        self._instances: dict[tuple[str, ...], frozenset[str]] = {}

    def of_nothing(self) -> "Selection":
        """One in which every query has no rows, for when the answers would go unused."""
        empty = copy(self)
        empty.cim, empty._instances = "", {}
        return empty

    def columns(self, query: str, *keys: str, last_wins: bool = False) -> Columns:
        return Columns(self._solved(query), self.dictionary, keys, last_wins=last_wins)

    def rows(self, query: str) -> list[Row]:
        return list(zip(*map(self.dictionary.terms, self._solved(query).values()), strict=True))

    def pairs(self, query: str) -> dict[str, str]:
        """The two columns of the query, where both are nodes."""
        return self.mapping(*(self._solved(query).values() or (NO_CODES, NO_CODES)))

    def mapping(self, keys: Codes, values: Codes) -> dict[str, str]:
        kept = is_node(keys) & is_node(values)
        return dict(zip(self.dictionary.texts(keys[kept]), self.dictionary.texts(values[kept]), strict=True))

    def constructed(self, query: str) -> Table:
        """The facts of a CONSTRUCT query. They join the merged graph."""
        if query not in self._constructed:
            can_run = (self.cim or "cim:" not in text_of_query(query)) and self._prepare(query)
            self._constructed[query] = constructed(self._graph, query) if can_run else Table({})
            self._graph.add(self._constructed[query])
        return self._constructed[query]

    def _solved(self, query: str) -> dict[str, Codes]:
        if self.cim and self._prepare(query):
            return solve(self._graph, text_of_query(query))
        return defaultdict(lambda: NO_CODES)

    def _prepare(self, query: str) -> bool:
        """State the facts that the query reads. The result says whether it names anything that the model has."""
        for term in sorted(facts_read_by(query) & constructs().keys()):
            self.constructed(constructs()[term])
        iris = iris_in(query, self.cim or ANY_CIM)
        return TYPE in iris or any(map(self._graph.has, iris - {SUBCLASS_OF}))

    def written(self, attribute: str) -> Iterator[tuple[Codes, Codes]]:
        """The subjects and values of an attribute in each document that has it, as they are written."""
        tables = (document.table for document in self.merged.documents)
        return (table.codes(self.cim + attribute) for table in tables if self.cim + attribute in table.properties)

    def instance_codes(self, *classes: str) -> Codes:
        return union(self._graph.instance_codes(self.cim + name) for name in classes) if self.cim else NO_CODES

    def instances(self, *classes: str) -> frozenset[str]:
        if classes not in self._instances:
            self._instances[classes] = frozenset(self.dictionary.texts(self.instance_codes(*classes)))
        return self._instances[classes]

    def is_known(self, subject: str) -> bool:
        return subject in self._known

    @cached_property
    def _known(self) -> frozenset[str]:
        return frozenset(self.dictionary.texts(self._graph.pairs(TYPE).subjects))

    def are_in_one_document(self, *subjects: str) -> bool:
        codes = self.dictionary.of_nodes(subjects)
        return any(defined.has(codes).all() for defined in self._defined)

    @cached_property
    def _defined(self) -> list[Index]:
        return [Index(document.defined_codes) for document in self.merged.documents]

    def class_of(self, subject: str) -> str:
        classes = [local_name(text_of(each)) for each in self._graph.values(subject, TYPE)]
        return min(classes, key=lambda name: len(self.instance_codes(name)), default="")

    def given_name(self, subject: str) -> str:
        return self._names.get(subject, "").strip()

    @cached_property
    def _names(self) -> dict[str, str]:
        found = self._solved("names")
        return dict(zip(self.dictionary.texts(found["object"]), self.dictionary.texts(found["name"]), strict=True))

    def name_of(self, subject: str) -> str:
        """The object's name, else its identifier."""
        return self.given_name(subject) or usual_reference(subject).removeprefix("#")

    def is_named(self, subject: str) -> bool:
        return bool(self.given_name(subject))

    @cached_property
    def container_of(self) -> dict[str, str]:
        return self.mapping(*self.constructed("containers").codes(NET + "container"))

    def containers_of(self, subject: str) -> Iterator[str]:
        """From the innermost outwards."""
        seen = {subject}
        while (subject := self.container_of.get(subject, subject)) not in seen:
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
        written = {str(base): text_of(value or "").strip() for base, value in self.rows("base-voltage-values")}
        # There may be no vocabulary to type them.
        numbers = ((base, finite_number(Literal(text, XSD + "double"))) for base, text in written.items())
        return {base: number for base, number in numbers if number is not None and number > 0}

    @cached_property
    def boundary_codes(self) -> Codes:
        """The boundary points, and all else that a boundary document defines."""
        defined = (document.defined_codes for document in self.merged.documents if document.is_boundary)
        return distinct(joined((self._solved("boundary-nodes")["node"], *defined)))

    @cached_property
    def boundary(self) -> frozenset[str]:
        return frozenset(self.dictionary.texts(self.boundary_codes))


@once_per_model
def selection_of(merged: MergedModel) -> Selection:
    return Selection(merged)
