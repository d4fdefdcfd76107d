"""TP: the buses of the assembled grid."""

from .boundary import base_voltage, topological_node
from .buses import bus_names
from .document import CGMES2, Document, Ref
from .network import Network


def write(document: Document, network: Network) -> None:
    buses = bus_names(network)
    own = {node: name for node, name in buses.items() if document.version is not CGMES2 or not node.on_boundary}
    for name, node in {name: node for node, name in own.items()}.items():
        properties = {
            "TopologicalNode.BaseVoltage": base_voltage(node.kv),
            "TopologicalNode.ConnectivityNodeContainer": Ref(node.container.name),
        }
        document.define("TopologicalNode", name, properties, key=topological_node(name).key)
    for node, name in own.items():
        document.extend("ConnectivityNode", node.name, {"ConnectivityNode.TopologicalNode": topological_node(name)})
    for part in network.equipment:
        for terminal in part.terminals:
            bus = topological_node(buses[terminal.node])
            document.extend("Terminal", terminal.name, {"Terminal.TopologicalNode": bus})
