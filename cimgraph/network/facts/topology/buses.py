"""Buses and islands as `net:` facts."""

from collections.abc import Callable
from functools import partial

from cimgraph.model.merged import MergedModel
from cimgraph.network.buses import Network, network_of
from cimgraph.network.facts._tables import Pairs, table_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Literal

_PAIRS: dict[str, Callable[[Network], Pairs]] = {
    "bus": lambda net: net.ac.bus_of.items(),
    "island": lambda net: ((bus.id, bus.island) for bus in net.ac.buses.values()),
    "dcBus": lambda net: net.dc.bus_of.items(),
    "dcIsland": lambda net: ((bus.id, bus.island) for bus in net.dc.buses.values()),
    "name": lambda net: ((bus.id, Literal(bus.name)) for bus in (net.ac.buses | net.dc.buses).values()),
    "nominalVoltage": lambda net: ((bus.id, bus.nominal_voltage) for bus in net.ac.buses.values()),
    "substation": lambda net: ((bus.id, bus.substation) for bus in (net.ac.buses | net.dc.buses).values()),
    "boundary": lambda net: ((bus.id, bus.boundary) for bus in net.ac.buses.values()),
    "energised": lambda net: ((each.id, each.energised) for each in (net.ac.islands | net.dc.islands).values()),
    "angleReference": lambda net: ((island.id, island.angle_reference) for island in net.ac.islands.values()),
    "openEnd": lambda net: ((terminal, True) for terminal in net.ac.open_ends),
}
TERMS = frozenset(_PAIRS)
READS = ("connections",)


def facts(merged: MergedModel) -> Table:
    network = network_of(merged)
    return table_of({term: partial(pairs, network) for term, pairs in _PAIRS.items()})
