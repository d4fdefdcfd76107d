"""Each value with its QUDT unit."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import repeat
from typing import NamedTuple

from cimgraph.linked.alignments.shipped import ALIGN
from cimgraph.linked.warning import warn
from cimgraph.model.dataset import Dataset
from cimgraph.model.merged import MergedModel
from cimgraph.profiles.families import Family
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.literals import number_of
from cimgraph.rdf.table import Columns, Table
from cimgraph.rdf.terms import Term, Triple, local_name, text_of

QUDT = "http://qudt.org/schema/qudt/"
_OF, _QUANTITY = "urn:cimgraph:alignment:of#", "urn:cimgraph:quantity:"
_HAS_UNIT, _HAS_QUANTITY, _VALUE, _ATTRIBUTE = (
    QUDT + "hasUnit",
    QUDT + "hasQuantity",
    QUDT + "value",
    ALIGN + "attribute",
)


class _Attribute(NamedTuple):
    graph: Graph
    iri: str
    unit: Term


class Units:
    """Looks units up in the alignment's tables; a later table wins."""

    def __init__(self, tables: Sequence[Table]) -> None:
        self._facts = Graph(tables)
        symbols = (pair for table in tables for pair in table.relation(ALIGN + "symbol"))
        self.by_symbol = {text_of(symbol): unit for unit, symbol in symbols}
        self._conventions = [pair for table in tables for pair in table.relation(ALIGN + "family")]

    def of_attributes(self, family: Family, highest_voltage: float | None = None) -> dict[str, Term]:
        conventions = [node for node, name in reversed(self._conventions) if text_of(name) == family.name]
        if highest_voltage is not None:
            conventions = [node for node in conventions if self._fits(node, family, highest_voltage, conventions)]
        units = {}
        for each in family.vocabulary.properties.values():
            if each.cim_datatype:
                stated = [self._facts.relation(_OF + local_name(name)) for name in (each.iri, each.cim_datatype)]
                found = (unit for node in conventions for relation in stated for unit in relation[node])
                unit = next(found, None) or self.by_symbol.get(each.unit)
                if unit and unit != ALIGN + "none":
                    units[each.iri] = unit
        return units

    def _fits(self, convention: Term, family: Family, highest_voltage: float, all_: list[Term]) -> bool:
        if highest_voltage >= (number_of(self._facts.relation(ALIGN + "voltagesReach").one.get(convention)) or 0):
            return True
        if self._facts.relation(_OF + "Voltage").subjects.isdisjoint(all_[: all_.index(convention)]):
            warn(
                f"{family.title} prescribes volts, but the highest voltage here is {highest_voltage:g}, so voltages,"
                " powers and lengths get no unit; state their units in a file of your own"
            )
        return False


def quantities(dataset: Dataset, tables: Sequence[Table]) -> Table:
    """A node for each value, since one attribute is in kV in one family and in V in another."""
    units = Units(tables)
    attributes: list[_Attribute] = []
    measurements: list[Triple] = []
    for merged in dataset.merged_models:
        if merged.family:
            graph = Graph(document.table for document in merged.documents)
            found = units.of_attributes(merged.family, _highest_voltage(graph))
            attributes += (_Attribute(graph, iri, unit) for iri, unit in found.items() if graph.has(iri))
            measurements += _measurement_units(merged, graph, units)
    factors = (triple for triple in tables[0] if triple[1].startswith(QUDT))  # the user's own are there already
    ready = Table.from_triples([*measurements, *factors])
    names = (_HAS_QUANTITY, _ATTRIBUTE, _VALUE, _HAS_UNIT)
    makers = {name: partial(ready.columns, name) for name in ready.properties}
    return Table(makers | {name: partial(_column, name, attributes, ready) for name in names})


def _column(name: str, attributes: list[_Attribute], ready: Table) -> Columns:
    subjects, values = map(list, ready.columns(name))
    for graph, iri, unit in attributes:
        owners, numbers = graph.relation(iri).columns()
        nodes = [f"{_QUANTITY}{local_name(iri)}:{owner}" for owner in owners]
        subjects += owners if name == _HAS_QUANTITY else nodes
        if name in (_HAS_QUANTITY, _VALUE):
            values += nodes if name == _HAS_QUANTITY else numbers
        else:
            values += repeat(unit if name == _HAS_UNIT else iri, len(nodes))
    return subjects, values


def _highest_voltage(graph: Graph) -> float | None:
    """Of the nominal and rated ones: a file in kV may give its regulators' settings in volts."""
    relations = (graph.relation(name) for name in graph.properties if name.endswith((".nominalVoltage", ".ratedU")))
    return max(filter(None, (number_of(value) for each in relations for value in each.values)), default=None)


def _measurement_units(merged: MergedModel, graph: Graph, units: Units) -> Iterator[Triple]:
    cim = merged.prefixes["cim"]
    multipliers = graph.relation(cim + "Measurement.unitMultiplier").one
    for measurement, symbol in graph.relation(cim + "Measurement.unitSymbol"):
        multiplier = text_of(multipliers.get(measurement, "")).rpartition(".")[2].replace("none", "")
        if unit := units.by_symbol.get(multiplier + text_of(symbol).rpartition(".")[2]):
            yield str(measurement), _HAS_UNIT, unit
