"""Buses and islands as `net:` facts."""

from collections.abc import Callable, Iterable
from functools import partial

from cimgraph.model.assembly import Assembly
from cimgraph.model.literals import literal_of
from cimgraph.model.table import Columns, Table
from cimgraph.network.buses import Network, network_of
from cimgraph.terms import NET, Term

_FLAGS = {state: literal_of(state) for state in (False, True)}

_PAIRS: dict[str, Callable[[Network], Iterable[tuple[Term, Term | None]]]] = {
    "bus": lambda net: net.ac.bus_of.items(),
    "island": lambda net: ((bus.id, bus.island) for bus in net.ac.buses.values()),
    "dcBus": lambda net: net.dc.bus_of.items(),
    "dcIsland": lambda net: ((bus.id, bus.island) for bus in net.dc.buses.values()),
    "name": lambda net: ((bus.id, literal_of(bus.name)) for bus in (net.ac.buses | net.dc.buses).values()),
    "nominalVoltage": lambda net: (
        (bus.id, literal_of(bus.nominal_voltage)) for bus in net.ac.buses.values() if bus.nominal_voltage
    ),
    "substation": lambda net: ((bus.id, bus.substation) for bus in (net.ac.buses | net.dc.buses).values()),
    "boundary": lambda net: ((bus.id, _FLAGS[bus.boundary]) for bus in net.ac.buses.values()),
    "energised": lambda net: ((each.id, _FLAGS[each.energised]) for each in (net.ac.islands | net.dc.islands).values()),
    "angleReference": lambda net: ((island.id, island.angle_reference) for island in net.ac.islands.values()),
    "openEnd": lambda net: ((terminal, _FLAGS[True]) for terminal in net.ac.open_ends),
}
TERMS = frozenset(_PAIRS)


def facts(assembly: Assembly) -> Table:
    network = network_of(assembly)
    return Table({NET + term: partial(_columns, network, term) for term in _PAIRS}, on_request=True)


def _columns(network: Network, term: str) -> Columns:
    pairs = [(subject, value) for subject, value in _PAIRS[term](network) if value is not None]
    return [subject for subject, _ in pairs], [value for _, value in pairs]
