"""Groups nodes into buses."""

from collections.abc import Iterable

from .network import Busbar, Network, Node, Switch


def bus_names(network: Network) -> dict[Node, str]:
    """The topological node of each node. A retained switch keeps its two sides apart."""
    return _merge(network, (switch for switch in network.all(Switch) if not switch.open and not switch.retained))


def electrical_bus_names(network: Network) -> dict[Node, str]:
    """The same with every closed switch merged, as the power flow needs it."""
    return _merge(network, (switch for switch in network.all(Switch) if not switch.open))


def _merge(network: Network, switches: Iterable[Switch]) -> dict[Node, str]:
    names = {node: node.name for node in network.nodes}
    names.update({busbar.nodes[0]: busbar.bus_name for busbar in network.all(Busbar)})
    marked = {busbar.bus_name for busbar in network.all(Busbar)}
    for switch in switches:
        kept, dropped = sorted((names[node] for node in switch.nodes), key=lambda name: name not in marked)
        names = {node: kept if name == dropped else name for node, name in names.items()}
    return names
